"""WLED's custom palettes and presets become palettes, presets and scenes of the library."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import batched
import re

from ...engine.effects import Library
from ...engine.effects.own_palette import read_palette
from ...engine.model.errors import InputError
from ...engine.parsing.spelling import Named
from ...engine.parsing.typed import free_name
from ...engine.parsing.wled_values import listed, whole
from .files import WledFiles
from .pictures import Picture, Pictures, State
from .presets import WledPreset
from .report import Report, Section, Thing
from .shelf import Shelf

_LONGEST_FADE_S = 65.5
"""WLED keeps it in 16 bits of milliseconds."""
_LAST_POSITION = 255
_MOST_STOPS = 18
"""WLED reads no more."""
_HEX_COLOUR = re.compile(r"#?([0-9a-f]{6})(?:[0-9a-f]{2})?")


class Items:
    """Takes a board's presets, all but its playlists."""

    def __init__(self, everywhere: Sequence[str], shelf: Shelf, report: Report) -> None:
        self.pictures: dict[int, Picture] = {}
        self.names: dict[int, str] = {}
        """Of those that are in the library. Both are by WLED's numbers."""
        self.everywhere = everywhere
        self._scene_names: list[str] = []
        self._usual_lights: set[frozenset[str]] = set()
        self._shelf, self._report = shelf, report

    def take(self, presets: Sequence[WledPreset], pictures: Pictures) -> None:
        self.pictures = {each.number: picture for each in presets if (picture := pictures.of(each))}
        places = Counter(each.main.place for each in self.pictures.values() if each.is_one_look)
        usual = {frozenset(place.segments) for place, _ in places.most_common(1) if place and place.is_most}
        self._usual_lights = {frozenset(self.everywhere), *usual}
        for preset in presets:
            if picture := self.pictures.get(preset.number):
                self._take(preset, picture)
            elif preset.unread:
                self._report.left_out(
                    Thing.PRESET, preset.name, "wled_only_command", keys=", ".join(preset.unread)
                )
            else:
                self._report.left_out(Thing.PRESET, preset.name, "wled_preset_empty")

    def is_for_any_light(self, picture: Picture) -> bool:
        """Tell whether a preset is a look for the board's usual light, and not for some part of it."""
        place = picture.main.place
        return picture.is_one_look and (place is None or frozenset(place.segments) in self._usual_lights)

    def _is_scene(self, picture: Picture) -> bool:
        """Tell whether a preset needs our lights: to switch or dim them, or to say which shows what."""
        if not picture.main.is_lit_look:
            return bool(picture.by_segment)
        return any(each.place for each in picture.by_segment.values()) and not self.is_for_any_light(picture)

    def _take(self, preset: WledPreset, picture: Picture) -> None:
        if self._is_scene(picture):
            states = {segment: shown.state() for segment, shown in picture.by_segment.items()}
            if scene := self.add_scene(preset.name, states, preset.fade_s):
                if picture.homeless:
                    self._report.approximate(Thing.SCENE, scene, "wled_segment_nowhere")
                self._remark_on(Thing.SCENE, scene, preset, picture)
        elif not picture.main.is_lit_look:
            self._report.left_out(Thing.PRESET, preset.name, "wled_needs_lights")
        elif name := self._shelf.put(Thing.PRESET, preset.name, picture.main.fields()):
            self.names[preset.number] = name
            if not picture.is_one_look:
                self._report.approximate(Thing.PRESET, name, "wled_main_segment_only")
            if preset.fade_s is not None:
                self._report.approximate(Thing.PRESET, name, "wled_preset_fade")
            self._remark_on(Thing.PRESET, name, preset, picture)

    def _remark_on(self, thing: Thing, name: str, preset: WledPreset, picture: Picture) -> None:
        for remark in picture.remarks:
            self._report.approximate(thing, name, remark.key, **remark.placeholders)
        if preset.unread:
            self._report.approximate(thing, name, "wled_keys_unread", keys=", ".join(preset.unread))

    def add_scene(self, wanted: str, states: Mapping[str, State], fade_s: float | None = None) -> str | None:
        """Return the name that a scene gets, or None if it is not imported."""
        self._scene_names.append(name := free_name(wanted, self._scene_names))
        if self._shelf.is_in_scenes_file(name):
            self._report.say(Section.UNCHANGED, Thing.SCENE, name, "wled_scene_in_file")
            return None
        fade = {} if fade_s is None else {"transition": min(fade_s, _LONGEST_FADE_S)}
        return self._shelf.put(Thing.SCENE, name, {**fade, "lights": dict(states)})


def take_palettes(
    files: WledFiles, board: str, shelf: Shelf, report: Report
) -> tuple[dict[int, str], Library]:
    """Return the palettes' names by their files' numbers, and the library as it would be with them."""
    names, palettes = {}, {}
    prefix = " ".join(re.findall(r"\w+", board))[:25].strip()
    if not shelf.saved[Thing.PALETTE].is_free(f"{prefix} palette"):
        prefix = "WLED"
    for number, file in sorted(files.palettes.items()):
        wanted = f"{prefix} palette {number}".strip()
        stops = _stops(listed(file.get("palette")))
        colours = [colour for _, colour in stops]
        try:
            palette = read_palette(colours, [round(place / _LAST_POSITION, 4) for place, _ in stops])
        except InputError:
            report.left_out(Thing.PALETTE, wanted, "wled_palette_unreadable")
            continue
        if name := shelf.put(
            Thing.PALETTE, wanted, {"colors": colours, "positions": list(palette.positions)}
        ):
            names[number], palettes[name] = name, replace(palette, name=name)
    return names, replace(shelf.library, palettes=Named(palettes).added_to(shelf.library.palettes))


def _stops(values: list[object]) -> list[tuple[int, str]]:
    """Read positions that are each followed by a colour: as hex digits, or as three numbers."""
    is_hex = len(values) > 1 and isinstance(values[1], str)
    size = 2 if is_hex else 4
    stops = []
    for place, *colour in batched(values[: _MOST_STOPS * size], size, strict=False):
        if len(colour) < size - 1:
            break
        if not is_hex:
            digits = bytes(whole(channel, 0, high=255) for channel in colour).hex()
        elif found := _HEX_COLOUR.fullmatch(str(colour[0]).strip().lower()):
            digits = found[1]
        else:
            return []
        stops.append((whole(place, 0, high=_LAST_POSITION), f"#{digits}"))
    return sorted(stops, key=lambda stop: stop[0])
