"""Matches a sentence in one language against the home's present names."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..engine.parsing.spelling import nearest
from .language import Language, by_own_words, by_words
from .names import Names, Target
from .requests import Request, Verb

if TYPE_CHECKING:
    from hassil import RecognizeResult, SlotList


class Listener:
    """Make it outside the event loop. It is replaced when a name changes."""

    def __init__(self, language: Language, names: Names) -> None:
        from hassil import TextSlotList, WildcardSlotList

        self.language, self._names = language, names
        self._effects = by_own_words(names.effects, language.effects)
        self._palettes = by_own_words(names.palettes, language.palettes)
        lists: dict[str, Mapping[str, Any]] = {
            "target": by_words((target.name, target) for target in names.targets),
            "effect": by_own_words(names.effects, {}) | self._effects,
            "palette": by_own_words(names.palettes, {}) | self._palettes,
        }
        self._lists: dict[str, SlotList] = {
            key: TextSlotList.from_tuples(each.items(), allow_template=False) for key, each in lists.items()
        }
        self._lists["words"] = WildcardSlotList("words")
        self.may_hear("")  # The first match parses the sentences.

    @cached_property
    def templates(self) -> list[str]:
        return self.language.templates(self._names)

    def may_hear(self, text: str) -> bool:
        """Tell quickly whether a sentence is in this language and about a light of ours."""
        return any(self._readings(text, numbers=self._lists["words"]))

    def is_about_other_light(self, text: str) -> bool:
        """Tell whether we could only read a sentence by taking another light's name for an unknown effect."""
        if not self._names.has_other_light_in(text):
            return False
        unknown = [
            " ".join(slot.text for slot in each.entities_list if slot.is_wildcard and slot.name != "number")
            for each in self._readings(text, numbers=self._lists["words"])
        ]
        return all(unknown) and any(map(self._names.has_other_light_in, unknown))

    def understand(self, text: str) -> tuple[Request, Target] | None:
        """Say which words the trigger has heard. This may block, to load a language's numbers."""
        from hassil import RangeSlotList

        readings = self._readings(text, numbers=RangeSlotList("numbers", 1, 200))
        if (best := min(readings, key=_doubt, default=None)) is None:
            return None
        slots = {
            key: slot.value.strip(" -") if slot.is_wildcard else slot.value
            for key, slot in best.entities.items()
        }
        meant = slots.pop("target")
        return Request(Verb(best.intent.name), **slots), meant

    def nearest_name(self, said: str, *, is_palette: bool) -> str | None:
        """Return the name that was probably meant, as this language says it."""
        return nearest(said, self._palettes if is_palette else self._effects)

    def _readings(self, text: str, numbers: SlotList) -> Iterable[RecognizeResult]:
        from hassil import recognize_all

        return recognize_all(text, self.language.intents, self._lists | {"numbers": numbers})


def _doubt(reading: RecognizeResult) -> tuple[int, int]:
    """The best reading leaves the least unknown, and then has the longest names."""
    unknown = sum(len(slot.text) for slot in reading.entities_list if slot.is_wildcard)
    return unknown, -sum(len(slot.text.strip()) for slot in reading.entities_list)
