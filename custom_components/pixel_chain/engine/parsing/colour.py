"""Colours as people give them: by name, by temperature, or by their three parts."""

from collections.abc import Callable, Sequence
import re

from ..model.colour import Rgb, white_of
from ..model.errors import InputError
from . import words as other_words
from .spelling import fold, suggestion
from .typed import bare, short_repr

MAX_COLOUR_TEXT = 60
MAX_COLOURS_TEXT = 500
_LEAST_KELVIN, _MOST_KELVIN = 1000, 20_000

# The names of CSS, and in the last line those of lamps and the rest of Home Assistant's `color_name`.
_NAMES = """
    aliceblue=f0f8ff antiquewhite=faebd7 aqua=00ffff aquamarine=7fffd4 azure=f0ffff beige=f5f5dc
    bisque=ffe4c4 black=000000 blanchedalmond=ffebcd blue=0000ff blueviolet=8a2be2 brown=a52a2a
    burlywood=deb887 cadetblue=5f9ea0 chartreuse=7fff00 chocolate=d2691e coral=ff7f50
    cornflowerblue=6495ed cornsilk=fff8dc crimson=dc143c cyan=00ffff darkblue=00008b darkcyan=008b8b
    darkgoldenrod=b8860b darkgray=a9a9a9 darkgreen=006400 darkgrey=a9a9a9 darkkhaki=bdb76b
    darkmagenta=8b008b darkolivegreen=556b2f darkorange=ff8c00 darkorchid=9932cc darkred=8b0000
    darksalmon=e9967a darkseagreen=8fbc8f darkslateblue=483d8b darkslategray=2f4f4f darkslategrey=2f4f4f
    darkturquoise=00ced1 darkviolet=9400d3 deeppink=ff1493 deepskyblue=00bfff dimgray=696969
    dimgrey=696969 dodgerblue=1e90ff firebrick=b22222 floralwhite=fffaf0 forestgreen=228b22 fuchsia=ff00ff
    gainsboro=dcdcdc ghostwhite=f8f8ff gold=ffd700 goldenrod=daa520 gray=808080 green=008000
    greenyellow=adff2f grey=808080 honeydew=f0fff0 hotpink=ff69b4 indianred=cd5c5c indigo=4b0082
    ivory=fffff0 khaki=f0e68c lavender=e6e6fa lavenderblush=fff0f5 lawngreen=7cfc00 lemonchiffon=fffacd
    lightblue=add8e6 lightcoral=f08080 lightcyan=e0ffff lightgoldenrodyellow=fafad2 lightgray=d3d3d3
    lightgreen=90ee90 lightgrey=d3d3d3 lightpink=ffb6c1 lightsalmon=ffa07a lightseagreen=20b2aa
    lightskyblue=87cefa lightslategray=778899 lightslategrey=778899 lightsteelblue=b0c4de
    lightyellow=ffffe0 lime=00ff00 limegreen=32cd32 linen=faf0e6 magenta=ff00ff maroon=800000
    mediumaquamarine=66cdaa mediumblue=0000cd mediumorchid=ba55d3 mediumpurple=9370db
    mediumseagreen=3cb371 mediumslateblue=7b68ee mediumspringgreen=00fa9a mediumturquoise=48d1cc
    mediumvioletred=c71585 midnightblue=191970 mintcream=f5fffa mistyrose=ffe4e1 moccasin=ffe4b5
    navajowhite=ffdead navy=000080 oldlace=fdf5e6 olive=808000 olivedrab=6b8e23 orange=ffa500
    orangered=ff4500 orchid=da70d6 palegoldenrod=eee8aa palegreen=98fb98 paleturquoise=afeeee
    palevioletred=db7093 papayawhip=ffefd5 peachpuff=ffdab9 peru=cd853f pink=ffc0cb plum=dda0dd
    powderblue=b0e0e6 purple=800080 rebeccapurple=663399 red=ff0000 rosybrown=bc8f8f royalblue=4169e1
    saddlebrown=8b4513 salmon=fa8072 sandybrown=f4a460 seagreen=2e8b57 seashell=fff5ee sienna=a0522d
    silver=c0c0c0 skyblue=87ceeb slateblue=6a5acd slategray=708090 slategrey=708090 snow=fffafa
    springgreen=00ff7f steelblue=4682b4 tan=d2b48c teal=008080 thistle=d8bfd8 tomato=ff6347
    turquoise=40e0d0 violet=ee82ee wheat=f5deb3 white=ffffff whitesmoke=f5f5f5 yellow=ffff00
    yellowgreen=9acd32
    amber=ffbf00 warmwhite=ffa757 coolwhite=ffe4ce navyblue=000080 homeassistant=18bcf2
"""
NAMED_COLOURS = {match[1]: match[2] for match in re.finditer(r"(\w+)=(\w+)", _NAMES)}
_IN_ANY_LANGUAGE = {
    word: NAMED_COLOURS[name] for word, name in other_words.COLOURS.items() if name != "and"
} | NAMED_COLOURS
_AND = "|".join(["and", *(word for word, meant in other_words.COLOURS.items() if meant == "and")])

_HEX = re.compile(r"(?:#|0x)?([0-9a-f]{6})")
_SHORT_HEX = re.compile(r"#([0-9a-f])([0-9a-f])([0-9a-f])")
_PARTS = re.compile(r"(?:rgb)?\s*[(\[]?\s*([0-9]+)[\s,;]+([0-9]+)[\s,;]+([0-9]+)\s*[)\]]?")
_KELVIN = re.compile(r"(?<!\w)([0-9]{1,2})[.,' ]?([0-9]{3})\s*\N{DEGREE SIGN}?k(?:elvin)?\b")
_TIMES = re.compile(r"\s*[*\N{MULTIPLICATION SIGN}]\s*")
_REPEATED = re.compile(r"([^*]+)\*([1-9][0-9]{0,5})")
_BRACKETED_PARTS = re.compile(r"(?:rgb\s*)?[(\[]\s*[0-9]{1,3}(?:[\s,;]+[0-9]{1,3})*\s*[)\]]")
_COLOUR_SEPARATOR = re.compile(rf"[,;/+|\n\uff0c\uff1b\u3001]|\b(?:{_AND})\b")
_COLOUR_WORD = re.compile(r"[^\s()\[\]\"']+")


def parse_colour(value: object) -> Rgb:
    """Read `[255, 128, 0]`, `"255, 128, 0"`, `"#ff8000"`, `"ff8000"`, `"#f80"`, `"2700K"` or a name."""
    if isinstance(value, str):
        return _from_text(value)
    if isinstance(value, Sequence) and len(value) == 3:
        red, green, blue = (_part(part, value) for part in value)
        return red, green, blue
    raise InputError("colour_invalid", value=short_repr(value))


def typed_kelvin(text: str) -> int | None:
    """Return the temperature, if the text is one that a light can be asked for."""
    match = _KELVIN.fullmatch(text.strip().lower())
    kelvin = int(match[1] + match[2]) if match else 0
    return kelvin if _LEAST_KELVIN <= kelvin <= _MOST_KELVIN else None


def _part(part: object, whole: object) -> int:
    if isinstance(part, str) and re.fullmatch(r"\s*[0-9]{1,3}\s*", part):
        part = int(part)
    if isinstance(part, bool) or not isinstance(part, int | float) or not 0 <= part <= 255:
        raise InputError("colour_invalid", value=short_repr(whole))
    return round(part)


def _named(text: str) -> str | None:
    return _IN_ANY_LANGUAGE.get(bare(text)) if fold(text).isalpha() else None


def _from_text(typed: str) -> Rgb:
    if len(typed) > MAX_COLOUR_TEXT:
        raise InputError("colour_invalid", value=short_repr(typed))
    text = typed.strip().strip("\"'").lower()
    name = fold(text)
    if match := _HEX.fullmatch(_named(text) or text):
        red, green, blue = bytes.fromhex(match[1])
    elif match := _SHORT_HEX.fullmatch(text):
        red, green, blue = (int(digit * 2, 16) for digit in match.groups())
    elif match := _PARTS.fullmatch(text):
        red, green, blue = (_part(part, typed) for part in match.groups())
    elif kelvin := typed_kelvin(text):
        red, green, blue = white_of(kelvin)
    elif name.isalpha():
        raise InputError("colour_unknown", name=short_repr(typed), **suggestion(name, NAMED_COLOURS))
    else:
        raise InputError("colour_invalid", value=short_repr(typed))
    return red, green, blue


def parse_colours(
    value: object, field: str, most: int, wrong_count: Callable[[int], InputError]
) -> tuple[Rgb, ...]:
    """Read a list or a text of 1 to `most` colours, in which `black*19` stands for 19 of them."""
    listed = _split(value, field)
    if not 1 <= len(listed) <= most:
        raise wrong_count(len(listed))
    runs = [_with_count(each) for each in listed]
    if (total := sum(count for _, count in runs)) > most:
        raise wrong_count(total)
    return tuple(rgb for colour, count in runs for rgb in [parse_colour(colour)] * count)


def _with_count(colour: object) -> tuple[object, int]:
    is_text = isinstance(colour, str) and len(colour) <= MAX_COLOUR_TEXT
    match = is_text and _REPEATED.fullmatch(_TIMES.sub("*", str(colour)).strip(" \"'"))
    return (match[1], int(match[2])) if match else (colour, 1)


def _split(value: object, field: str) -> Sequence[object]:
    """Return the unread colours of a list or a text. Three numbers, as in `[255, 0, 0]`, are one colour."""
    if isinstance(value, str):
        if len(value) > MAX_COLOURS_TEXT:
            raise InputError("text_too_long", field=field, limit=MAX_COLOURS_TEXT)
        return _split_text(value.lower())
    if not isinstance(value, Sequence):
        raise InputError("colour_invalid", value=short_repr(value))
    return [value] if len(value) == 3 and all(isinstance(part, int | float) for part in value) else value


def _split_text(text: str) -> list[str]:
    """Cut text into colours, keeping together `255, 0, 0`, `(255, 0, 0)`, `2,700 K` and `light sea green`."""
    text = _TIMES.sub(" *", _BRACKETED_PARTS.sub(_as_hex, _KELVIN.sub(r"\1\2k", text)))
    phrases = [words for piece in _COLOUR_SEPARATOR.split(text) if (words := _COLOUR_WORD.findall(piece))]
    colours: list[str] = []
    for words in phrases:
        # "orange red" alone is two colours; in "orange red, blue" it is one.
        whole = "".join(words)
        is_one = len(phrases) > 1 and _named(whole.partition("*")[0])
        for word in [whole] if is_one and not any("*" in word for word in words[:-1]) else words:
            if colours and word.startswith("*"):
                colours[-1] += word
            elif colours and _belongs_to(colours[-1], word):
                colours[-1] += f" {word}"
            else:
                colours.append(word)
    return colours


def _as_hex(parts: re.Match[str]) -> str:
    return f" {bytes(parse_colour(parts[0])).hex()} "


def _belongs_to(start: str, word: str) -> bool:
    """Whether a word goes on with an unfinished colour, such as `255 0` or `light sea`."""
    if re.fullmatch(r"[0-9]{1,3}( [0-9]{1,3}){1,2}", f"{start} {word}"):
        return True
    if _named(start):
        # French and Spanish say "blue dark".
        return bool(_named(start + word)) and not _begins_a_name(word)
    return _begins_a_name(start + word)


def _begins_a_name(text: str) -> bool:
    start = bare(text)
    return fold(text).isalpha() and any(name.startswith(start) for name in _IN_ANY_LANGUAGE)
