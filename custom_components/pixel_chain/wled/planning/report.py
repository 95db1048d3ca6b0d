"""What an import would do, for the user to read first."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple


class Section(StrEnum):
    """A heading of the report."""

    ADDED = "added"
    REPLACED = "replaced"
    UNCHANGED = "unchanged"
    APPROXIMATE = "approximate"
    LEFT_OUT = "left_out"
    TO_DO = "to_do"


class Thing(StrEnum):
    """What a line of the report is about."""

    BRIDGE = "bridge"
    CHAIN = "chain"
    SUPPLY = "supply"
    SEGMENT = "segment"
    GROUP = "group"
    MAP = "map"
    PALETTE = "palette"
    PRESET = "preset"
    PLAYLIST = "playlist"
    SCENE = "scene"
    SETTING = "setting"


class Line(NamedTuple):
    """`key` names a message under `exceptions` in the translations, which says more or says why."""

    section: Section
    thing: Thing
    name: str
    key: str | None
    placeholders: tuple[tuple[str, str], ...]


@dataclass(slots=True)
class Report:
    """The lines of a report in the order in which they were first said."""

    lines: dict[Line, None] = field(default_factory=dict)

    @property
    def changes_anything(self) -> bool:
        return any(line.section in (Section.ADDED, Section.REPLACED) for line in self.lines)

    def say(
        self, section: Section, thing: Thing, name: str, key: str | None = None, /, **about: object
    ) -> None:
        placeholders = tuple((each, str(value)) for each, value in about.items())
        self.lines[Line(section, thing, name, key, placeholders)] = None

    def approximate(self, thing: Thing, name: str, key: str, /, **about: object) -> None:
        self.say(Section.APPROXIMATE, thing, name, key, **about)

    def left_out(self, thing: Thing, name: str, key: str, /, **about: object) -> None:
        self.say(Section.LEFT_OUT, thing, name, key, **about)

    def to_do(self, thing: Thing, name: str, key: str, /, **about: object) -> None:
        self.say(Section.TO_DO, thing, name, key, **about)


def outcome(former: object | None, new: object) -> Section:
    """Return the heading for an item that takes the place of `former`, if there was one."""
    if former is None:
        return Section.ADDED
    return Section.UNCHANGED if former == new else Section.REPLACED
