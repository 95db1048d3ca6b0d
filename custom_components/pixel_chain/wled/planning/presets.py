"""WLED's presets, read as far as needs no knowledge of our bridge."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any
from urllib.parse import parse_qsl

from ...engine.model.colour import MAX_BRIGHTNESS
from ...engine.model.layout import MAX_SEGMENTS
from ...engine.parsing.typed import short_repr
from ...engine.parsing.wled_values import MAX_NUMBER, Json, flag, listed, mapping, name_in, varies, whole
from .files import MAX_PRESETS, WledFiles
from .grid import Bounds, Spacing, Turn

USUAL_FADE_S = 0.7
NOW = -1
"""Stands for a preset's number, for what the board shows now."""
_PASTED = MAX_PRESETS + 1
"""For a preset that is given by itself."""

_NAME_IS_CONTENT = (53, 122)
"""The effects Image and Scrolling Text, which show what a segment's name says."""
_READ_KEYS = {"n", "on", "bri", "seg", "mainseg", "playlist", "transition", "tt", "win"}
# A button's label, and what WLED's page adds when it saves a preset.
_EMPTY_KEYS = {"ql", "id", "v", "time", "ib", "sb", "sc", "o", "psave", "pd"}
# Another ledmap, and the style of a transition.
_UNREAD_UNLESS_0 = ("ledmap", "bs")
_SEGMENT_KEY_OF_COMMAND = {"FX": "fx", "SX": "sx", "IX": "ix", "FP": "pal", "RV": "rev", "MI": "mi"}
_FLAG_COMMANDS = ("RV", "MI")
# Repeat the segment along the strip, blend it with those below, and Loxone's two colours.
_UNREAD_SEGMENT_KEYS = ("rpt", "bm", "lx", "ly")
_COLOUR_COMMANDS = ("CL", "C2", "C3")


@dataclass(frozen=True, slots=True)
class Part:
    """One segment of a preset."""

    slot: int | None
    """Its id. None is for all segments."""
    bounds: Bounds | None
    """None if the preset leaves the segment where it is."""
    seg: Json

    @property
    def name(self) -> str | None:
        return None if self.seg.get("fx") in _NAME_IS_CONTENT else name_in(self.seg.get("n"))

    @property
    def is_woven(self) -> bool:
        return bool(self.bounds and self.bounds.spacing)

    @property
    def turn(self) -> Turn:
        offset = whole(self.seg.get("of"), 0, low=-MAX_NUMBER)
        return Turn(flag(self.seg.get("rev")), flag(self.seg.get("rY")), flag(self.seg.get("tp")), offset)

    @property
    def share(self) -> float:
        """Its part of the preset's brightness."""
        is_on = flag(self.seg.get("on"), default=True)
        return is_on * whole(self.seg.get("bri"), MAX_BRIGHTNESS, high=MAX_BRIGHTNESS) / MAX_BRIGHTNESS


@dataclass(frozen=True, slots=True, kw_only=True)
class WledPreset:
    """A preset, or the board's present state."""

    number: int
    name: str
    is_on: bool | None
    brightness: int | None
    parts: tuple[Part, ...]
    deletes_others: bool
    """Whether no segment outlasts it but its own. One saved with "Checked segments only" deletes none."""
    main_slot: int
    playlist: Json
    fade_s: float | None
    """None unless it differs from WLED's usual one, which stands for the bridge's."""
    unread: tuple[str, ...]
    """What else it does, as its keys and commands."""

    @property
    def places_all(self) -> bool:
        """Whether it says where its segments lie, so that all other pixels are dark."""
        return bool(self.parts) and all(part.bounds for part in self.parts)


def read_presets(files: WledFiles) -> list[WledPreset]:
    """Return the presets by number. Before them comes the board's state, if it is known."""
    numbered = {whole(key, None): given for key, given in (files.presets or {}).items()}
    numbered |= {NOW: files.state, _PASTED: files.one_preset}
    numbers = sorted(number for number in numbered if number is not None)
    return [_read(number, given) for number in numbers if (given := mapping(numbered[number]))]


def _read(number: int, given: Json) -> WledPreset:
    unread: list[str] = []
    if isinstance(command := given.get("win"), str):
        done, unread = _read_command(command)
        given = {**done, **given}
    unread += [
        short_repr(key)
        for key, value in given.items()
        if key not in _READ_KEYS | _EMPTY_KEYS and not (key in _UNREAD_UNLESS_0 and value == 0)
    ]
    brightness = whole(given.get("bri"), None, high=MAX_BRIGHTNESS)
    is_on = bool(given["on"]) if isinstance(given.get("on"), int) else None
    for key, read in (("on", is_on), ("bri", brightness)):
        if key in given and read is None:  # Such as "t" to toggle, or "~10" to step.
            unread.append(f"{key}={short_repr(given[key])}")
    parts = _read_parts(given.get("seg"))
    unread += dict.fromkeys(each for part in parts for each in _unread_of(part.seg))
    tenths = whole(given.get("tt"), whole(given.get("transition"), None))
    return WledPreset(
        number=number,
        name=name_in(given.get("n")) or ("WLED preset" if number == _PASTED else f"Preset {number}"),
        is_on=False if brightness == 0 else is_on,
        brightness=brightness or None,
        parts=tuple(part for part in parts if not _is_command(part.seg)),
        deletes_others=any(_is_deleted(mapping(seg)) for seg in listed(given.get("seg"))),
        main_slot=whole(given.get("mainseg"), 0),
        playlist=mapping(given, "playlist"),
        fade_s=None if tenths is None or tenths / 10 == USUAL_FADE_S else tenths / 10,
        unread=tuple(unread),
    )


def _is_command(seg: Json) -> bool:
    return all(map(varies, (value for key, value in seg.items() if key != "id"))) and "n" not in seg


def _unread_of(seg: Json) -> list[str]:
    """Return what a segment does that is neither a part of its look nor of its place."""
    varying = seg if _is_command(seg) else ("on", "bri")
    unread = [short_repr(f"{key}={seg[key]}") for key in varying if varies(seg.get(key))]
    return unread + [key for key in _UNREAD_SEGMENT_KEYS if seg.get(key)]


def _read_command(command: str) -> tuple[Json, list[str]]:
    """Return the state that a command of WLED's HTTP API sets, and the parts of it that set none."""
    state: dict[str, Any] = {}
    seg: dict[str, Any] = {}
    colours: list[object] = [[], [], []]
    channels: dict[str, int] = {}
    unread = []
    for key, text in parse_qsl(command[:1000], keep_blank_values=True):
        value = whole(text, None)
        if key in _COLOUR_COMMANDS and (colour := _command_colour(text)):
            colours[_COLOUR_COMMANDS.index(key)] = colour
        elif key == "T" and value in (0, 1):
            state["on"] = bool(value)
        elif key == "A" and value is not None:
            state["bri"] = value
        elif key in ("R", "G", "B", "W") and value is not None:
            channels[key] = value
            colours[0] = [channels.get(each, 0) for each in "RGBW"]
        elif key in _SEGMENT_KEY_OF_COMMAND and value is not None:
            seg[_SEGMENT_KEY_OF_COMMAND[key]] = bool(value) if key in _FLAG_COMMANDS else value
        elif key != "win":
            unread.append(short_repr(f"{key}={text}"))
    if any(colours):
        seg["col"] = colours
    return state | ({"seg": seg} if seg else {}), unread


def _command_colour(text: str) -> list[int] | None:
    """Read a number, in hex after `h` or `#`. Its four bytes are white, red, green and blue."""
    try:
        white, *rgb = (int(text[1:], 16) if text.startswith(("h", "H", "#")) else int(text)).to_bytes(4)
    except ValueError, OverflowError:
        return None
    return [*rgb, white]


def _read_parts(given: object) -> tuple[Part, ...]:
    if isinstance(given, Mapping):
        parts = [Part(whole(given.get("id"), None), _bounds(given), given)]
    else:
        segs = enumerate(map(mapping, listed(given)[:MAX_SEGMENTS]))
        parts = [Part(whole(seg.get("id"), slot), _bounds(seg), seg) for slot, seg in segs]
    parts = [part for part in parts if part.seg.keys() - {"id"} and not _is_deleted(part.seg)]
    parts.sort(key=lambda part: part.slot or 0)
    return tuple(_woven(part, parts) for part in parts)


def _is_deleted(seg: Json) -> bool:
    """`stop: 0` marks a slot that is not in use."""
    return whole(seg.get("stop"), None, low=-1) == 0


def _bounds(seg: Json) -> Bounds | None:
    start = whole(seg.get("start"), 0)
    stop = whole(seg.get("stop"), None) or (start + length if (length := whole(seg.get("len"), 0)) else None)
    if stop is None:
        return None
    return Bounds(start, stop, whole(seg.get("startY"), 0), whole(seg.get("stopY"), MAX_NUMBER))


def _woven(part: Part, parts: list[Part]) -> Part:
    """Spacing is only a look, unless another segment fills the spaces: then it shares out the pixels."""
    if not (own := part.bounds) or not (dark := whole(part.seg.get("spc"), 0)):
        return part
    others = (each.bounds for each in parts if each is not part and each.bounds)
    if not any(other.start < own.stop and own.start < other.stop for other in others):
        return part
    spacing = Spacing(whole(part.seg.get("grp"), 1, low=1), dark, part.turn.offset, part.turn.backwards)
    return replace(part, bounds=own._replace(spacing=spacing))
