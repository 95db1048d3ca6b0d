"""What each of our lights shows at each step of a WLED playlist."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...engine.effects import Library
from ...engine.model.colour import MAX_BRIGHTNESS
from .items import Items
from .pictures import DARK_STEP, PLAIN_STEP, Picture, Shown

type Texts = tuple[str, ...]
"""The steps of one of our playlists."""


@dataclass(frozen=True, slots=True)
class StepTexts:
    """Writes the steps for some presets, which are given by WLED's numbers."""

    items: Items
    inner: Mapping[int, str]
    """The names of the playlists that may be steps."""
    library: Library

    def by_light(self, numbers: Sequence[int]) -> dict[Texts, list[str]] | None:
        """Return each list of steps with the segments that play it, or None if one list suits any light."""
        pictures = self._pictures(numbers).values()
        if all(self.items.is_for_any_light(each) or not each.main.place for each in pictures):
            return None
        lights: dict[Texts, list[str]] = {}
        for segment in self.items.everywhere:
            if texts := self.of(numbers, segment):
                lights.setdefault(texts, []).append(segment)
        return lights

    def of(self, numbers: Sequence[int], segment: str | None = None) -> Texts:
        """Return a segment's steps, which are none if no preset sets it. With no segment, the main one's."""
        own = {number: self._text(number, segment) for number in set(numbers)}
        texts: list[str] = []
        text, look = None, PLAIN_STEP
        # A preset leaves as it is what it doesn't set. Go round twice: the first step follows the last.
        for given in map(own.__getitem__, (*numbers, *numbers)):
            if given not in (None, DARK_STEP, PLAIN_STEP):
                look = given
            if text := look if given == PLAIN_STEP else given or text:
                texts.append(text)
        return tuple(texts[-len(numbers) :])

    def is_dimmed(self, numbers: Sequence[int]) -> bool:
        return any(_is_dimmed(picture.main) for picture in self._pictures(numbers).values())

    def is_simplified(self, numbers: Sequence[int], *, is_divided: bool) -> bool:
        """Only a preset gives an effect a brightness, and no effect runs across lights of two playlists."""
        for number, picture in self._pictures(numbers).items():
            for shown in (picture.main, *picture.by_segment.values()):
                is_colour = shown.has_look and not shown.look.effect
                if _is_dimmed(shown) and not is_colour and number not in self.items.names:
                    return True
                if is_divided and shown.look.effect and shown.place and shown.place.group:
                    return True
        return False

    def _pictures(self, numbers: Sequence[int]) -> dict[int, Picture]:
        return {number: self.items.pictures[number] for number in numbers if number not in self.inner}

    def _text(self, number: int, segment: str | None) -> str | None:
        if number in self.inner:
            return self.inner[number]
        picture = self.items.pictures[number]
        if (shown := picture.by_segment.get(segment) if segment else picture.main) is None:
            # A preset of the library that has no place of its own is for any light.
            return None if picture.main.place else self.items.names.get(number)
        if shown.brightness == 0:
            return DARK_STEP
        return self.items.names.get(number) or shown.step(self.library)


def _is_dimmed(shown: Shown) -> bool:
    return shown.brightness not in (None, 0, MAX_BRIGHTNESS)
