"""Names and room in the home's library for what an import brings."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import count
import re
from typing import Any

from ...engine.effects import Library
from ...engine.parsing.spelling import Named, find, fold
from .report import Report, Section, Thing, outcome

type Fields = dict[str, Any]

_EFFECT_LIKE = (Thing.PRESET, Thing.PLAYLIST)
_MARKS = re.compile(r"[@=():,;\"]")


@dataclass(frozen=True, slots=True)
class SavedKind:
    """One kind of the library, as the home has it."""

    key: str
    items: Named[Fields]
    limit: int
    is_free: Callable[[str], bool]
    """Whether a new item may have this name."""


class Shelf:
    """Collects the items that are new or changed, as a layout document lists them."""

    def __init__(
        self,
        library: Library,
        saved: Mapping[Thing, SavedKind],
        is_in_scenes_file: Callable[[str], bool],
        report: Report,
        *,
        keep_mine: bool,
    ) -> None:
        self.library, self.saved, self.is_in_scenes_file = library, saved, is_in_scenes_file
        self.own_segments: set[str] = set()
        """Those on the board's pixels. Only a scene of these may be replaced."""
        self.lists: dict[str, list[Fields]] = {}
        self._report, self._keep_mine = report, keep_mine
        self._counts = {thing: len(kind.items) for thing, kind in saved.items()}
        self._used: set[tuple[Thing, str]] = set()

    def name_for(self, thing: Thing, wanted: str, fields: Fields) -> str:
        """Return the name under which an item would be saved: that of the one it replaces, or a free one."""
        kind = self.saved[thing]
        plain = " ".join(_MARKS.sub(" ", wanted).split())
        names = (f"{plain} WLED {number}".removesuffix(" 1").strip() for number in count(1))
        name = wanted
        while True:
            former = find(name, kind.items)
            is_usable = self._may_replace(thing, kind.items[former], fields) if former else kind.is_free(name)
            if is_usable and self._key(thing, former or name) not in self._used:
                return former or name
            name = next(names)

    def _may_replace(self, thing: Thing, former: Fields, fields: Fields) -> bool:
        if thing is Thing.SCENE and not self.own_segments >= former["lights"].keys():
            return False  # It is another board's, or the user's own.
        # Another bridge may use a map, so none is replaced.
        return former == fields or not (self._keep_mine or thing is Thing.MAP)

    def put(self, thing: Thing, wanted: str, fields: Fields) -> str | None:
        """Return the name that an item gets, or None if there is no room for it."""
        kind, name = self.saved[thing], self.name_for(thing, wanted, fields)
        section = outcome(kind.items.get(name), fields)
        if section is Section.ADDED:
            if self._counts[thing] >= kind.limit:
                self._report.left_out(thing, wanted, "wled_library_full", limit=kind.limit)
                return None
            self._counts[thing] += 1
        if section is not Section.UNCHANGED:
            self.lists.setdefault(kind.key, []).append({"name": name, **fields})
        self._used.add(self._key(thing, name))
        self._report.say(section, thing, name)
        if fold(name) != fold(wanted) and section is not Section.UNCHANGED and thing is not Thing.MAP:
            self._report.approximate(thing, name, "wled_renamed", name=wanted)
        return name

    @staticmethod
    def _key(thing: Thing, name: str) -> tuple[Thing, str]:
        return Thing.PRESET if thing in _EFFECT_LIKE else thing, fold(name)
