"""WLED's playlists. If lights show different things in one, each gets its own, and a scene starts all."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...engine.effects import Library
from ...engine.effects.playlist_steps import MAX_STEPS_IN_ALL, Playlist
from ...engine.effects.read_playlist import write_playlist
from ...engine.model.colour import MAX_BRIGHTNESS
from ...engine.model.layout import Layout
from .items import Items
from .pictures import DARK_STEP, PLAIN_STEP, Picture, Shown, State
from .places import group_of
from .presets import WledPreset
from .report import Report, Thing
from .running_order import RunningOrder, named_in, read_running_order
from .shelf import Shelf

_MOST_LIGHTS = 8
"""Beyond this, one playlist of WLED would crowd the library."""
type Texts = tuple[str, ...]
"""The steps of one of our playlists."""


class Playlists:
    """Takes a board's playlists, once `Items` has taken the presets that they name."""

    def __init__(self, items: Items, layout: Layout, library: Library, shelf: Shelf, report: Report) -> None:
        self._items, self._layout, self._library = items, layout, library
        self._shelf, self._report = shelf, report
        self._names: dict[int, str] = {}
        self._orders: dict[int, RunningOrder] = {}
        """Of those that are in the library. Both are by WLED's numbers."""
        saved = shelf.saved[Thing.PLAYLIST].items
        self._step_counts = {name: len(fields["steps"]) for name, fields in saved.items()}

    def take(self, playlists: Sequence[WledPreset]) -> None:
        """Take the inner playlists first. Ours go three deep, so none holds one of its own level."""
        numbers = {each.number for each in playlists}
        holds = {each.number: named_in(each.playlist) & numbers - {each.number} for each in playlists}
        lowest = {number for number in numbers if not holds[number]}
        middle = {number for number in numbers - lowest if holds[number] <= lowest}
        for level in (lowest, middle, numbers - lowest - middle):
            inner = dict(self._orders)
            texts = StepTexts(self._items, dict(self._names), self._library)
            for playlist in (each for each in playlists if each.number in level):
                if order := read_running_order(playlist.playlist, self._items.pictures, inner):
                    self._take(playlist, order, texts)
                else:
                    self._report.left_out(Thing.PLAYLIST, playlist.name, "wled_playlist_empty")

    def _take(self, playlist: WledPreset, order: RunningOrder, texts: StepTexts) -> None:
        numbers = [step.preset for step in order.steps]
        lights = texts.by_light(numbers) or {texts.of(numbers): list(self._items.everywhere)}
        is_divided = list(map(len, lights.values())) != [len(self._items.everywhere)]
        remarks = list(order.remarks)
        if len(lights) > _MOST_LIGHTS:
            lights, is_divided = {texts.of(numbers): []}, False
            remarks.append("wled_main_segment_only")
        elif texts.is_simplified(numbers, is_divided=is_divided):
            remarks.append("wled_steps_simplified")

        if is_divided:
            thing, name = Thing.SCENE, self._add_scene(playlist.name, order, lights)
        else:
            thing, name = Thing.PLAYLIST, self._put(playlist.name, order.playlist(next(iter(lights))))
            remarks += ["wled_steps_dimmed"] if texts.is_dimmed(numbers) else []
        if name is None:
            return
        if not is_divided:
            self._names[playlist.number], self._orders[playlist.number] = name, order
        for key in remarks:
            self._report.approximate(thing, name, key)
        if unread := (*playlist.unread, *(["bri"] if playlist.brightness else [])):
            self._report.approximate(thing, name, "wled_keys_unread", keys=", ".join(unread))

    def _add_scene(
        self, wanted: str, order: RunningOrder, lights: Mapping[Texts, Sequence[str]]
    ) -> str | None:
        """Add a playlist for each list of steps, and a scene that starts them. Return the scene's name."""
        states: dict[str, State] = {}
        for texts, segments in lights.items():
            if set(texts) == {DARK_STEP}:
                states |= {segment: {"state": "off"} for segment in segments}
                continue
            group = group_of(self._layout, segments)
            light = group or self._layout.segments[segments[0]]
            if name := self._put(f"{wanted[:50]} {light.name[:30]}".strip(), order.playlist(texts)):
                effect = f"{name} @ {group.name}" if group and len(segments) > 1 else name
                # The steps hold the brightness.
                state = {"state": "on", "effect": effect, "brightness": MAX_BRIGHTNESS}
                states |= dict.fromkeys(segments, state)
        is_lit = any(state["state"] == "on" for state in states.values())
        has_no_room = not is_lit and any(set(texts) != {DARK_STEP} for texts in lights)
        return None if has_no_room else self._items.add_scene(wanted, states)

    def _put(self, wanted: str, playlist: Playlist) -> str | None:
        fields = write_playlist(playlist)
        future_name = self._shelf.name_for(Thing.PLAYLIST, wanted, fields)
        counts = self._step_counts | {future_name: len(playlist.entries)}
        if sum(counts.values()) > MAX_STEPS_IN_ALL:
            self._report.left_out(Thing.PLAYLIST, wanted, "wled_steps_full", limit=MAX_STEPS_IN_ALL)
            return None
        if name := self._shelf.put(Thing.PLAYLIST, wanted, fields):
            self._step_counts = counts
        return name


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
