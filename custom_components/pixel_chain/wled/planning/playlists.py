"""WLED's playlists. If lights show different things in one, each gets its own, and a scene starts all."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...engine.effects import Library, parse_effect
from ...engine.effects.playlist_steps import MAX_STEPS_IN_ALL, End, Entry, Playlist
from ...engine.effects.read_playlist import write_playlist
from ...engine.model.colour import MAX_BRIGHTNESS
from ...engine.model.layout import Layout
from .items import Items
from .pictures import DARK_STEP, OFF, PLAIN_STEP, Picture, Shown, State, brightness_of
from .places import group_of
from .presets import WledPreset
from .report import Report, Thing
from .running_order import RunningOrder, named_in, read_running_order
from .shelf import Shelf

_MOST_LIGHTS = 8
"""Beyond this, one playlist of WLED would crowd the library."""


class _Look(NamedTuple):
    """What a light shows at one step."""

    text: str
    brightness: int | None = None
    """As `Entry` has it: None where the text's own is right."""
    has_own_length: bool = False
    """Whether that would count in place of the playlist's `duration`."""


type _Looks = tuple[_Look, ...]

_DARK = _Look(DARK_STEP)


class _Inner(NamedTuple):
    """A playlist that is in the library, and so may be a step."""

    name: str
    order: RunningOrder
    sets_brightness: bool


@dataclass(frozen=True, slots=True)
class _Score:
    """Works out what each of our lights shows at each step of one playlist."""

    preset: WledPreset
    order: RunningOrder
    items: Items
    inner: Mapping[int, _Inner]
    library: Library

    @property
    def _pictures(self) -> list[Picture]:
        numbers = {step.preset for step in self.order.steps} - self.inner.keys()
        return [self.items.pictures[number] for number in numbers]

    @property
    def sets_brightness(self) -> bool:
        """Whether its steps set the board's brightness. Ours are shares, so the light is then set to full."""
        inner = (self.inner[step.preset] for step in self.order.steps if step.preset in self.inner)
        return any(each.brightness for each in self._pictures) or any(each.sets_brightness for each in inner)

    @property
    def brightness(self) -> int | None:
        return MAX_BRIGHTNESS if self.sets_brightness else self.preset.brightness

    @property
    def has_effect_across_lights(self) -> bool:
        shown = (each for picture in self._pictures for each in picture.by_segment.values())
        return any(each.look.effect and each.place and each.place.group for each in shown)

    def by_light(self) -> dict[_Looks, list[str]]:
        """Return each list of looks with the segments that play it."""
        if all(self.items.is_for_any_light(each) or not each.main.place for each in self._pictures):
            return {self.looks(None): list(self.items.everywhere)}
        lights: dict[_Looks, list[str]] = {}
        for segment in self.items.everywhere:
            if looks := self.looks(segment):
                lights.setdefault(looks, []).append(segment)
        return lights

    def looks(self, segment: str | None) -> _Looks:
        """Return a segment's looks, which are none if no step sets it. With no segment, the main one's."""
        numbers = [step.preset for step in self.order.steps]
        own = {number: self._shown(number, segment) for number in set(numbers) - self.inner.keys()}
        if segment and not any(own.values()) and self.inner.keys().isdisjoint(numbers):
            return ()
        texts = {number: self._look(number, each) for number, each in own.items() if each and each.has_look}
        looks: list[_Look] = []
        look, share, is_dark, master = _Look(PLAIN_STEP), 1.0, False, None
        # A preset leaves as it is what it doesn't set. Go round twice: the first step follows the last.
        for at, number in enumerate((*numbers, *numbers)):
            if at == len(numbers) and self.sets_brightness and not self.order.repeats:
                master = self.preset.brightness or master
            if inner := self.inner.get(number):
                looks.append(_Look(inner.name, None if inner.sets_brightness else master, True))
                continue
            master = self.items.pictures[number].brightness or master
            if shown := own[number]:
                look, share, is_dark = texts.get(number, look), shown.share, shown.brightness == 0
            brightness = brightness_of(master, share)
            is_right = brightness == (look.brightness or MAX_BRIGHTNESS)
            looks.append(_DARK if is_dark else look._replace(brightness=None if is_right else brightness))
        return tuple(looks[len(numbers) :])

    def _shown(self, number: int, segment: str | None) -> Shown | None:
        picture = self.items.pictures[number]
        if not picture.has_segments:
            return None
        # A preset that has no place of its own is for any light.
        is_for_all = segment is None or (number in self.items.names and not picture.main.place)
        return picture.by_segment.get(segment or "", picture.main if is_for_all else None)

    def _look(self, number: int, shown: Shown) -> _Look:
        """Return a step's text, with the brightness that it has by itself."""
        effect = shown.look.effect
        runs_once = bool(effect and parse_effect(effect, self.library.without_presets).run_s)
        if name := self.items.names.get(number):
            return _Look(name, self.items.pictures[number].main.brightness, runs_once)
        return _Look(shown.step(self.library), None, runs_once)

    def playlist(self, looks: _Looks) -> Playlist:
        """Return it with these looks. The commonest times become the playlist's own."""
        order, end = self.order, self.order.end
        if end is End.STAY and not (order.repeats or order.shuffles) and looks[-1] == _DARK:
            end = End.OFF
        ((duration_s, _),) = Counter(step.duration_s for step in order.steps).most_common(1)
        ((fade_s, _),) = Counter(step.fade_s for step in order.steps).most_common(1)
        entries = tuple(
            Entry(
                look.text,
                step.duration_s if step.duration_s != duration_s or look.has_own_length else None,
                step.fade_s if step.fade_s != fade_s else None,
                look.brightness,
            )
            for look, step in zip(looks, order.steps, strict=True)
        )
        return Playlist(entries, duration_s, fade_s, order.shuffles, order.repeats, self.brightness, end)


class Playlists:
    """Takes a board's playlists, once `Items` has taken the presets that they name."""

    def __init__(self, items: Items, layout: Layout, library: Library, shelf: Shelf, report: Report) -> None:
        self._items, self._layout, self._library = items, layout, library
        self._shelf, self._report = shelf, report
        self._taken: dict[int, _Inner] = {}
        """By WLED's numbers."""
        saved = shelf.saved[Thing.PLAYLIST].items
        self._step_counts = {name: len(fields["steps"]) for name, fields in saved.items()}

    def take(self, playlists: Sequence[WledPreset]) -> None:
        """Take the inner playlists first. Ours go three deep, so none holds one of its own level."""
        numbers = {each.number for each in playlists}
        holds = {each.number: named_in(each.playlist) & numbers - {each.number} for each in playlists}
        lowest = {number for number in numbers if not holds[number]}
        middle = {number for number in numbers - lowest if holds[number] <= lowest}
        for level in (lowest, middle, numbers - lowest - middle):
            inner = dict(self._taken)
            orders = {number: each.order for number, each in inner.items()}
            for playlist in (each for each in playlists if each.number in level):
                if order := read_running_order(playlist.playlist, self._items.pictures, orders):
                    self._take(_Score(playlist, order, self._items, inner, self._library))
                else:
                    self._report.left_out(Thing.PLAYLIST, playlist.name, "wled_playlist_empty")

    def _take(self, score: _Score) -> None:
        preset, lights, remarks = score.preset, score.by_light(), list(score.order.remarks)
        if len(lights) > _MOST_LIGHTS:
            lights = {}
            remarks.append("wled_main_segment_only")
        if lights and list(map(len, lights.values())) != [len(self._items.everywhere)]:
            thing, name = Thing.SCENE, self._add_scene(score, lights)
            remarks += ["wled_steps_not_across"] if score.has_effect_across_lights else []
        else:
            looks = next(iter(lights), None) or score.looks(None)
            thing, name = Thing.PLAYLIST, self._put(preset.name, score.playlist(looks))
            if name:
                self._taken[preset.number] = _Inner(name, score.order, score.sets_brightness)
        if name is None:
            return
        for key in remarks:
            self._report.approximate(thing, name, key)
        if unread := (*preset.unread, *(["seg"] if preset.parts else [])):
            self._report.approximate(thing, name, "wled_keys_unread", keys=", ".join(unread))

    def _add_scene(self, score: _Score, lights: Mapping[_Looks, Sequence[str]]) -> str | None:
        """Add a playlist for each list of looks, and a scene that starts them. Return the scene's name."""
        states: dict[str, State] = {}
        wanted, is_any_missing = score.preset.name, False
        for looks, segments in lights.items():
            if set(looks) == {_DARK} and score.order.end is not End.BACK:
                states |= dict.fromkeys(segments, OFF)
                continue
            group = group_of(self._layout, segments)
            light = group or self._layout.segments[segments[0]]
            if name := self._put(f"{wanted[:50]} {light.name[:30]}".strip(), score.playlist(looks)):
                across = {"across": group.id} if group and len(segments) > 1 else {}
                brightness = {"brightness": score.brightness} if score.brightness else {}
                states |= {segment: {"effect": name, **across, **brightness} for segment in segments}
            else:
                is_any_missing = True
        is_useless = is_any_missing and all(state == OFF for state in states.values())
        return None if is_useless else self._items.add_scene(wanted, states)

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
