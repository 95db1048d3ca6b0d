"""What a WLED preset shows on each of our segments."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...engine.effects import Library, make_call, parse_effect
from ...engine.effects.settings import COLORS, PALETTE
from ...engine.effects.wled.looks import NearestLook, Remark, nearest_look
from ...engine.model.colour import MAX_BRIGHTNESS, white_of
from .grid import Cells, Grid
from .outputs import Whites
from .places import Place, Places
from .presets import Part, WledPreset
from .values import flag
from .wishes import Segments

DARK_STEP = "#000000"
PLAIN_STEP = "off"
"""No effect: the light shows its own colour."""
_USUAL_PIXELS = 60
"""For a segment of unknown length."""

type State = dict[str, Any]
"""A light's state, as a scene holds it."""


@dataclass(frozen=True, slots=True)
class Shown:
    """What one segment of WLED shows, and where."""

    look: NearestLook
    brightness: int | None
    """0 is off, and None leaves it as it is."""
    place: Place | None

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
            return {"state": "off"}
        state = {"state": "on"} | self.fields()
        if self.look.effect and self.place and self.place.group:
            state["effect"] = f"{self.look.effect} @ {self.place.group}"
        elif self.has_look:
            state.setdefault("effect", "off")
        return state

    def step(self, library: Library) -> str:
        """Return it as a playlist's step, which has a colour only as a setting, and no brightness."""
        look = self.look
        rgb = white_of(look.kelvin) if look.kelvin else look.rgb
        if self.brightness == 0:
            return DARK_STEP
        if look.effect is None:
            share = (self.brightness or MAX_BRIGHTNESS) / MAX_BRIGHTNESS
            return f"#{bytes(round(channel * share) for channel in rgb).hex()}" if rgb else PLAIN_STEP
        call = parse_effect(look.effect, library.without_presets)
        if rgb and COLORS.name in call.effect.settings and not (call.get(COLORS) or call.get(PALETTE)):
            return make_call(look.effect, library.without_presets, colors=[rgb]).text
        return look.effect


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
            return Picture(dark, dict.fromkeys(everywhere, dark), False)
        if not preset.parts:
            lit = Shown(NearestLook(), preset.brightness, None)
            is_set = preset.is_on or preset.brightness
            return Picture(lit, dict.fromkeys(everywhere, lit), False) if is_set else None
        remarks: list[Remark] = []
        parts = self._segments.parts_of(preset)
        shown = [self._shown(preset, part, cells, remarks) for part, cells in parts]
        by_segment = dict.fromkeys(self._darkened(preset), dark)
        # WLED draws the segments in turn, and none that is off.
        for each in sorted(shown, key=lambda each: each.brightness != 0):
            by_segment |= dict.fromkeys(each.place.segments if each.place else (), each)

        def importance(at: int) -> tuple[bool, bool, int]:
            return shown[at].brightness != 0, parts[at][0].slot == preset.main_slot, len(parts[at][1])

        main = shown[max(range(len(shown)), key=importance)]
        homeless = sum(each.place is None for each in shown)
        return Picture(main, by_segment, len(preset.parts) == 1, tuple(remarks), homeless)

    def _darkened(self, preset: WledPreset) -> list[str]:
        """Return our segments that go dark, unless the preset lights them."""
        if not preset.places_all:
            return []
        places = filter(None, map(self._places.of, self._segments.left_alone(preset)))
        left_alone = {segment for place in places for segment in place.segments}
        return [segment for segment in self._places.all if segment not in left_alone]

    def _shown(self, preset: WledPreset, part: Part, cells: Cells, remarks: list[Remark]) -> Shown:
        place = self._places.of(cells) if cells else None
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
        share = part.share * look.level
        if share:
            remarks += look.remarks
            remarks += _remarks_on(part, place, look, len(cells), is_matrix=is_matrix)
        if preset.brightness is None and share == 1:
            return Shown(look, None, place)
        brightness = max(round((preset.brightness or MAX_BRIGHTNESS) * share), 1) if share else 0
        return Shown(look, brightness, place)


def _remarks_on(
    part: Part, place: Place | None, look: NearestLook, count: int, *, is_matrix: bool
) -> list[Remark]:
    if place is None:
        return []
    remarks = [] if place.is_exact else [Remark("wled_nearest_light")]
    own, ours = part.turn, place.turn
    if is_matrix:
        is_turned = (own.upside_down, own.transposed) != (ours.upside_down, ours.transposed)
        is_turned = is_turned or flag(part.seg.get("mY"))
    else:
        is_turned = not part.is_woven and own.offset % count != ours.offset
    return [*remarks, Remark("wled_not_turned")] if is_turned and look.effect else remarks
