"""The types of setting. Each reads a value as it was typed, and writes it in one spelling."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from itertools import groupby
from math import inf
from typing import Any, Protocol, Self, override

from ..model.animation import Animation
from ..model.colour import Rgb
from ..model.errors import InputError
from ..parsing import words as other_words
from ..parsing.colour import parse_colour, parse_colours
from ..parsing.duration import parse_duration, short_duration, write_duration
from ..parsing.spelling import find, fold, suggestion
from ..parsing.typed import Units, bare, parse_flag, parse_name, read_number, short_repr, within
from .palettes import MEDIA_PLAYER, Palette, album_palette
from .quoting import quoted

MAX_TEXT = 500
"""The characters of an effect's text, with all its settings."""
MAX_REPEATED_COLOURS = 256


class Choices(Protocol):
    """The part of the library that a setting's value can name."""

    @property
    def palettes(self) -> Mapping[str, Palette]: ...

    @property
    def images(self) -> Mapping[str, Animation]: ...


@dataclass(frozen=True)
class Setting[T](ABC):
    """Something that a user can change about an effect."""

    name: str
    """The name in an effect's text and in actions. Scenes store it, so it can never change."""
    _: KW_ONLY
    label: str
    """What forms and messages call it."""
    meaning: str
    """A few words that follow the range in the manual and in the language model's prompt."""
    example: str
    """An effect's text that uses it."""
    default: T | None = None
    """What an effect gets if none is given. An effect's text leaves this value out."""
    other_names: tuple[str, ...] = ()

    def with_default(self, default: T | None) -> Self:
        """Return this setting for an effect that has a default of its own."""
        return replace(self, default=default)

    @property
    def hint(self) -> str:
        return f"{self.accepts}, {self.meaning}"

    @abstractmethod
    def read(self, value: object, choices: Choices) -> T:
        """Check a value from an effect's text or from an action's field."""

    @abstractmethod
    def write(self, value: T) -> str:
        """Return the value as it stands in an effect's text."""

    def to_json(self, value: T) -> Any:
        """Return the value as an action's field holds it."""
        return value

    @property
    @abstractmethod
    def accepts(self) -> str:
        """The values that it takes, in words."""

    @property
    @abstractmethod
    def shape(self) -> dict[str, Any]:
        """The type and the range, for the card."""


@dataclass(frozen=True, kw_only=True)
class Number(Setting[float]):
    """A number in a range, kept to three decimals."""

    least: float
    most: float
    units: Units = field(default_factory=dict, hash=False)
    error_key: str | None = None
    """A message of its own, in place of those for any number."""

    @override
    def read(self, value: object, choices: Choices) -> float:
        try:
            # With no upper limit, `1,500` is always refused as ambiguous, and never taken for 1.5.
            number = read_number(value, self.label, inf, self.units)
            return round(within(number, value, self.label, self.least, self.most), 3)
        except InputError:
            if self.error_key is None:
                raise
            raise InputError(
                self.error_key, value=short_repr(value), least=self.least, most=self.most
            ) from None

    @override
    def write(self, value: float) -> str:
        return f"{value:.3f}".rstrip("0").rstrip(".")

    @property
    @override
    def accepts(self) -> str:
        return f"{self.least:g} to {self.most:g}"

    @property
    @override
    def shape(self) -> dict[str, Any]:
        return {"type": "number", "least": self.least, "most": self.most}


@dataclass(frozen=True, kw_only=True)
class Duration(Setting[float]):
    """A time in seconds, kept to a millisecond."""

    least_s: float
    most_s: float

    @override
    def read(self, value: object, choices: Choices) -> float:
        try:
            return round(parse_duration(value, self.label, self.least_s, self.most_s), 3)
        except InputError:
            raise InputError(
                "effect_duration_invalid",
                field=self.label,
                value=short_duration(value),
                least=write_duration(self.least_s),
                most=write_duration(self.most_s),
            ) from None

    @override
    def write(self, value: float) -> str:
        return write_duration(value)

    @property
    @override
    def accepts(self) -> str:
        return f"{write_duration(self.least_s)} to {write_duration(self.most_s)}"

    @property
    @override
    def shape(self) -> dict[str, Any]:
        return {"type": "duration", "least": self.least_s, "most": self.most_s}


@dataclass(frozen=True, kw_only=True)
class Flag(Setting[bool]):
    """True or false. In an effect's text, its name alone means true."""

    default: bool | None = False
    error_key: str | None = None
    """A message of its own, in place of the one for any flag."""

    @override
    def read(self, value: object, choices: Choices) -> bool:
        try:
            return parse_flag(value, self.label)
        except InputError:
            if self.error_key is None:
                raise
            raise InputError(self.error_key, value=short_repr(value)) from None

    @override
    def write(self, value: bool) -> str:
        return "true" if value else "false"

    @property
    @override
    def accepts(self) -> str:
        return "true or false"

    @property
    @override
    def shape(self) -> dict[str, Any]:
        return {"type": "flag"}


@dataclass(frozen=True, kw_only=True)
class PaletteName(Setting[Palette]):
    """One of the library's palettes. The value is the palette itself, so painting needs no library."""

    @override
    def read(self, value: object, choices: Choices) -> Palette:
        typed = short_repr(value).strip(" \"'")
        translated = other_words.PALETTES.get(bare(typed)) if isinstance(value, str) else None
        if name := find(typed, choices.palettes) or translated:
            return choices.palettes[name]
        if isinstance(value, str) and (player := MEDIA_PLAYER.fullmatch(value.strip(" \t\r\n\"'"))):
            return album_palette(player[0].lower())
        raise InputError("palette_unknown", name=typed, **suggestion(typed, choices.palettes))

    @override
    def write(self, value: Palette) -> str:
        return quoted(value.name)

    @override
    def to_json(self, value: Palette) -> str:
        return value.name

    @property
    @override
    def accepts(self) -> str:
        return "a palette's name or a media player's entity id"

    @property
    @override
    def shape(self) -> dict[str, Any]:
        return {"type": "palette"}


@dataclass(frozen=True, kw_only=True)
class Colours(Setting[tuple[Rgb, ...]]):
    """One or more colours, in order. Equal neighbours, as in `black*19`, count once towards `most`."""

    most: int

    @override
    def read(self, value: object, choices: Choices) -> tuple[Rgb, ...]:
        if isinstance(value, str) and len(value) > MAX_TEXT:
            raise InputError("effect_text_too_long", most=MAX_TEXT)
        colours = parse_colours(value, self.label, MAX_REPEATED_COLOURS, self._wrong_count)
        if len(list(groupby(colours))) > self.most:
            raise self._wrong_count(len(colours))
        return colours

    def _wrong_count(self, count: int) -> InputError:
        return InputError("effect_colours_count", count=count, most=self.most, repeated=MAX_REPEATED_COLOURS)

    @override
    def write(self, value: tuple[Rgb, ...]) -> str:
        # No "#": after a space it would start a comment in a scene's YAML.
        words = [bytes(colour).hex() for colour in value]
        if len(words) > self.most:
            runs = ((word, len(list(run))) for word, run in groupby(words))
            words = [word if count == 1 else f"{word}*{count}" for word, count in runs]
        return " ".join(words)

    @override
    def to_json(self, value: tuple[Rgb, ...]) -> list[list[int]]:
        return [list(colour) for colour in value]

    @property
    @override
    def accepts(self) -> str:
        return f"1 to {self.most} colours"

    @property
    @override
    def shape(self) -> dict[str, Any]:
        return {"type": "colours", "least": 1, "most": self.most}


@dataclass(frozen=True, kw_only=True)
class Colour(Setting[Rgb]):
    """One colour. `none` and `off` are black."""

    @override
    def read(self, value: object, choices: Choices) -> Rgb:
        is_none = isinstance(value, str) and fold(value) in ("none", "off")
        return (0, 0, 0) if is_none else parse_colour(value)

    @override
    def write(self, value: Rgb) -> str:
        return bytes(value).hex()

    @override
    def to_json(self, value: Rgb) -> list[int]:
        return list(value)

    @property
    @override
    def accepts(self) -> str:
        return "a colour"

    @property
    @override
    def shape(self) -> dict[str, Any]:
        return {"type": "colour"}


@dataclass(frozen=True, kw_only=True)
class InputName(Setting[str]):
    """The name of a sound input. Any is read, because a stored effect may outlast its input."""

    @override
    def read(self, value: object, choices: Choices) -> str:
        return parse_name(value, self.label)

    @override
    def write(self, value: str) -> str:
        return quoted(value)

    @property
    @override
    def accepts(self) -> str:
        return "a sound input's name"

    @property
    @override
    def shape(self) -> dict[str, Any]:
        return {"type": "source"}
