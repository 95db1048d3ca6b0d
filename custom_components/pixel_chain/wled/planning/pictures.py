"""What a WLED preset shows on each of our segments."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...engine.effects import Library, make_call, parse_effect
from ...engine.effects.palettes import Palette
from ...engine.effects.settings import BACKGROUND, COLORS, PALETTE
from ...engine.effects.wled.looks import NearestLook, Remark, nearest_look
from ...engine.effects.wled.segment import scaled
from ...engine.model.colour import MAX_BRIGHTNESS, Rgb, white_of
from ...engine.model.layout import USUAL_FLOOR, USUAL_GAMMA
from ...engine.parsing.wled_values import flag
from .grid import Cells, Grid
from .outputs import Whites
from .places import Place, Places
from .presets import Part, WledPreset
from .wishes import Segments

DARK_STEP = "#000000"
PLAIN_STEP = "off"
"""No effect: the light shows its own colour."""
_USUAL_PIXELS = 60
"""For a segment of unknown length."""

_NEARLY_FULL = 0.9
_LEAST_LEVEL = 0.5
"""Less than this rounds to a byte of 0."""
_MOST_EXCESS = 1.5
"""How much too bright a segment may be beside the brightest."""

type State = dict[str, Any] | str
"""A light's look, as a scene holds it."""
OFF = "off"


@dataclass(frozen=True, slots=True)
class Shown:
    """What one segment of WLED shows, and where."""

    look: NearestLook
    brightness: int | None
    """0 is off, and None leaves it as it is."""
    place: Place | None
    share: float = 1.0
    """Its brightness, as a share of the board's."""

    @property
    def has_look(self) -> bool:
        return bool(self.look.effect or self.look.rgb or self.look.kelvin)

    @property
    def is_lit_look(self) -> bool:
        return self.has_look and self.brightness != 0

    def fields(self) -> dict[str, Any]:
        """Return it as a preset of the library."""
        look = self.look
        fields = {
            "effect": look.effect,
            "brightness": self.brightness,
            "rgb_color": look.rgb and list(look.rgb),
            "color_temp_kelvin": look.kelvin,
        }
        return {key: value for key, value in fields.items() if value is not None}

    def state(self) -> State:
        if self.brightness == 0:
            return OFF
        state = self.fields()
        if self.look.effect and self.place and self.place.group:
            state["across"] = self.place.group
        elif self.has_look:
            state.setdefault("effect", "off")
        return state

    def step(self, library: Library) -> str:
        """Return its look as a playlist's step, which has a colour only as a setting."""
        look = self.look
        rgb = white_of(look.kelvin) if look.kelvin else look.rgb
        if look.effect is None:
            return f"#{bytes(rgb).hex()}" if rgb else PLAIN_STEP
        call = parse_effect(look.effect, library.without_presets)
        if rgb and COLORS.name in call.effect.settings and not (call.get(COLORS) or call.get(PALETTE)):
            return make_call(look.effect, library.without_presets, colors=[rgb]).text
        return look.effect


class _Dimming(NamedTuple):
    """The two ways in which WLED dims a segment: by its own brightness, and by dark colours."""

    opacity: float
    colour_level: float

    @property
    def share(self) -> float:
        return self.opacity * self.colour_level

    @property
    def light(self) -> float:
        """WLED applies gamma to colours only."""
        light: float = self.opacity * self.colour_level**USUAL_GAMMA
        return light


@dataclass(frozen=True, slots=True)
class Picture:
    """A whole preset."""

    main: Shown
    """What its main segment shows, or else its largest lit one."""
    by_segment: Mapping[str, Shown]
    """Segments that it leaves as they are aren't among these."""
    is_one_look: bool
    """Whether it does no more than to give one light a look."""
    remarks: tuple[Remark, ...] = ()
    homeless: int = 0
    """How many of its segments lie nowhere on our bridge."""
    brightness: int | None = None
    """The whole board's. 0 switches it off."""
    has_segments: bool = True


class Pictures:
    """Works out the picture of each preset of a board."""

    def __init__(
        self,
        segments: Segments,
        places: Places,
        grid: Grid,
        palettes: Mapping[int, str],
        library: Library,
        whites: Whites,
    ) -> None:
        self._segments, self._places, self._grid = segments, places, grid
        self._palettes, self._library, self._whites = palettes, library, whites

    def of(self, preset: WledPreset) -> Picture | None:
        """Return None for a preset that sets nothing that we could show."""
        dark = Shown(NearestLook(), 0, None)
        everywhere = self._places.all
        if preset.is_on is False:
            return Picture(dark, dict.fromkeys(everywhere, dark), False, brightness=0)
        if not preset.parts:
            lit = Shown(NearestLook(), preset.brightness, None)
            is_set = preset.is_on or preset.brightness
            picture = Picture(lit, dict.fromkeys(everywhere, lit), False, (), 0, preset.brightness, False)
            return picture if is_set else None
        parts = self._segments.parts_of(preset)
        shown = self._shown(preset, parts)
        by_segment = dict.fromkeys(self._darkened(preset), dark)
        # WLED draws the segments in turn, and none that is off.
        for each in sorted(shown, key=lambda each: each.brightness != 0):
            by_segment |= dict.fromkeys(each.place.segments if each.place else (), each)

        def importance(at: int) -> tuple[bool, bool, int]:
            return shown[at].brightness != 0, parts[at][0].slot == preset.main_slot, len(parts[at][1])

        main = shown[max(range(len(shown)), key=importance)]
        homeless = sum(each.place is None for each in shown)
        remarks = tuple(remark for each in shown if each.brightness != 0 for remark in each.look.remarks)
        return Picture(main, by_segment, len(preset.parts) == 1, remarks, homeless, preset.brightness)

    def _darkened(self, preset: WledPreset) -> list[str]:
        """Return our segments that go dark, unless the preset lights them."""
        if not preset.places_all:
            return []
        places = filter(None, map(self._places.of, self._segments.left_alone(preset)))
        left_alone = {segment for place in places for segment in place.segments}
        return [segment for segment in self._places.all if segment not in left_alone]

    def _look(self, part: Part, cells: Cells, place: Place | None) -> NearestLook:
        is_matrix = bool(cells) and self._grid.is_in_matrix(cells[0])
        seg = dict(self._whites.as_shown(part.seg))
        # A mirrored effect looks the same from either end.
        if place and "rev" in seg and not flag(seg.get("mi")):
            seg["rev"] = part.turn.backwards != place.turn.backwards
        if part.is_woven and place and place.is_exact:
            seg |= {"grp": 1, "spc": 0}
        look = nearest_look(
            seg,
            pixels=len(cells) or _USUAL_PIXELS,
            is_matrix=is_matrix,
            has_white=self._whites.has_white,
            own_palettes=self._palettes,
            library=self._library,
        )
        more = _remarks_on(part, place, look, len(cells), is_matrix=is_matrix)
        return replace(look, remarks=(*look.remarks, *more))

    def _shown(self, preset: WledPreset, parts: Sequence[tuple[Part, Cells]]) -> list[Shown]:
        """In WLED each segment has a share of the board's brightness. Our lights have only their own."""
        places = [self._places.of(cells) if cells else None for _, cells in parts]
        looks = [self._look(part, cells, place) for (part, cells), place in zip(parts, places, strict=True)]
        dims = [_Dimming(part.share, look.level) for (part, _), look in zip(parts, looks, strict=True)]
        brightest = max(dims, key=lambda each: each.light)
        return [
            self._dimmed(Shown(look, 0, place), preset.brightness, own, brightest)
            for look, place, own in zip(looks, places, dims, strict=True)
        ]

    def _dimmed(self, dark: Shown, master: int | None, own: _Dimming, brightest: _Dimming) -> Shown:
        if not own.share:
            return dark
        if master is None and own.share >= _NEARLY_FULL:
            return replace(dark, brightness=None)
        if master is None and dark.has_look:
            # The light keeps its brightness, as the board would.
            return replace(
                dark, look=_in_dimmer_colours(dark.look, own.share, self._library), brightness=None
            )
        plain = replace(dark, brightness=brightness_of(master, own.share), share=own.share)
        top = brightness_of(master, brightest.share)
        ratio = own.light / brightest.light
        if _level(top) * ratio < _LEAST_LEVEL:
            return dark
        if (
            _level(brightness_of(master, own.share)) <= _MOST_EXCESS * _level(top) * ratio
            or not dark.has_look
        ):
            return plain
        # No brightness goes below a chain's floor, so at a low one both segments would look alike.
        look = _in_dimmer_colours(dark.look, ratio ** (1 / USUAL_GAMMA), self._library)
        if look.effect == dark.look.effect:
            return replace(plain, look=look)
        return Shown(look, top, dark.place, brightest.share)


def brightness_of(master: int | None, share: float) -> int:
    return max(round((master or MAX_BRIGHTNESS) * share), 1)


def _level(brightness: int) -> float:
    """Return the byte that a brightness gives on a usual chain."""
    rise: float = ((brightness - 1) / (MAX_BRIGHTNESS - 1)) ** USUAL_GAMMA
    return USUAL_FLOOR + (255 - USUAL_FLOOR) * rise


def _in_dimmer_colours(look: NearestLook, factor: float, library: Library) -> NearestLook:
    """Dim a look by its colours, and not by the light's brightness. A plain colour becomes a Pattern."""
    call = parse_effect(look.effect or "Pattern", library.without_presets)
    rgb = white_of(look.kelvin) if look.kelvin else look.rgb
    colours = call.get(COLORS) or ((rgb,) if rgb else ())
    if look.effect and not call.get(COLORS) and (palette := call.get(PALETTE) or call.effect.palette):
        colours = _evenly_spaced(palette)
    if not colours or COLORS.name not in call.effect.settings:
        return replace(look, remarks=(*look.remarks, Remark("wled_not_dimmed")))
    values = {**call.values, COLORS.name: tuple(scaled(each, factor) for each in colours)}
    if background := call.get(BACKGROUND):
        values[BACKGROUND.name] = scaled(background, factor) if any(background) else None
    kept = {key: values[key] for key in call.effect.settings if values.get(key) is not None}
    kept.pop(PALETTE.name, None)
    return replace(look, effect=replace(call, values=kept).text)


def _evenly_spaced(palette: Palette) -> tuple[Rgb, ...]:
    if not palette.positions and len(palette.colours) <= COLORS.most:
        return palette.colours
    places = np.linspace(0, palette.ramp.shape[1] - 1, COLORS.most).astype(int)
    return tuple(scaled(each, 255) for each in palette.ramp[:, places].T.tolist())


def _remarks_on(
    part: Part, place: Place | None, look: NearestLook, count: int, *, is_matrix: bool
) -> list[Remark]:
    if place is None:
        return []
    remarks = [] if place.is_exact else [Remark("wled_nearest_light")]
    own, ours = part.turn, place.turn
    if is_matrix:
        is_turned = (own.upside_down, own.transposed) != (ours.upside_down, ours.transposed)
        is_turned = is_turned or flag(part.seg.get("mY")) or bool(part.seg.get("m12"))
    else:
        is_turned = not part.is_woven and own.offset % count != ours.offset
    return [*remarks, Remark("wled_not_turned")] if is_turned and look.effect else remarks
