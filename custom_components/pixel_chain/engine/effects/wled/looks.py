"""Our nearest to the look of one segment of a WLED preset."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import ceil, isqrt
from types import MappingProxyType

from ...model.colour import Rgb
from ...parsing.spelling import find
from ..call import EffectCall
from ..catalogue import Effect
from ..library import EFFECTS, Library
from ..setting_types import Number
from . import palettes
from .blocks import BLOCKS, Blocks, as_pattern, roughly, single_pixels
from .matrix_effects import FOR_MATRICES
from .remarks import Remark, Remarks
from .row import Row
from .segment import BLACK, NEWEST_RELEASE, Colour, Segment, scaled
from .signs import sign_for
from .sliders import Sliders
from .table import row_of

__all__ = ["NearestLook", "Remark", "nearest_look"]

_PATTERN_PIXELS_PER_S = 4
_NEARLY_FULL = 0.8
_BY_PIXEL = ("Confetti", "Fairy Lights", "Glimmer", "Glitter", "Twinkle")
"""Effects that draw single pixels, unless `size` makes blocks of them."""


@dataclass(frozen=True)
class NearestLook:
    """What a light of ours is to show."""

    effect: str | None = None
    """None is the plain colour."""
    rgb: Rgb | None = None
    kelvin: int | None = None
    level: float = 1.0
    """The share of the brightness that lay in WLED's colours. At 0 the look is dark."""
    remarks: tuple[Remark, ...] = ()


def nearest_look(
    seg: Mapping[str, object],
    *,
    pixels: int,
    is_matrix: bool,
    has_white: bool,
    own_palettes: Mapping[int, str],
    library: Library,
) -> NearestLook:
    """Convert a segment, but for its bounds, `on` and `bri`. What can't be used gives a remark.

    `own_palettes` leads from the number of a custom palette's file to its name in the library.
    """
    remarks = Remarks()
    segment = Segment(seg, has_white, remarks)
    look = _Conversion(segment, max(pixels, 1), is_matrix, own_palettes, library, remarks).look()
    return replace(look, remarks=tuple(remarks))


@dataclass
class _Conversion:
    """The steps from one segment to its look."""

    segment: Segment
    pixels: int
    is_matrix: bool
    own_palettes: Mapping[int, str]
    library: Library
    remarks: Remarks

    def __post_init__(self) -> None:
        self._colours = self.segment.colours()
        self._group, self._gap = self.segment.number("grp") or 1, self.segment.number("spc") or 0
        self._pitch = self._group + self._gap
        self._mirror, self._reverse = bool(self.segment.flag("mi")), bool(self.segment.flag("rev"))

    def look(self) -> NearestLook:
        if painted := single_pixels(self.segment, self._length(self.pixels)):
            if not self.is_matrix and (pattern := as_pattern(self._spread(painted))):
                return self._pattern(*pattern)
            self.remarks.add("wled_look_single_pixels")
        if (row := self._row()) is None:
            return self._plain()
        sliders = self._sliders(row)
        palette_id = (self.segment.number("pal") or 0) if row.colouring.takes_palette else 0
        if row.name in BLOCKS and (look := self._blocks(row, BLOCKS[row.name](sliders), palette_id)):
            return look
        if row.effect is None:
            if self._gap:
                self.remarks.add("wled_look_spacing")
            if row.name not in BLOCKS:
                self.remarks.add("wled_look_effect_missing", effect=row.name)
            return self._plain()
        return self._effect(row, sliders, palette_id)

    def _row(self) -> Row | None:
        if (effect_id := self.segment.number("fx")) is None:
            if self.segment.fields.get("fx") is None and self.segment.fields.keys() & {"sx", "ix", "pal"}:
                self.remarks.add("wled_look_no_effect")
            return None
        if (row := row_of(effect_id, self.segment.release)) is None:
            self.remarks.add("wled_look_effect_unknown", number=effect_id)
        return row

    def _length(self, pixels: int) -> int:
        return ceil(pixels / self._pitch / (2 if self._mirror else 1))

    def _sliders(self, row: Row) -> Sliders:
        sx, ix = self.segment.number("sx"), self.segment.number("ix")
        return Sliders(
            sx=row.sx if sx is None else sx,
            ix=row.ix if ix is None else ix,
            usual_sx=row.sx,
            usual_ix=row.ix,
            usual_speed=float(row.settings.get("speed", 1)),
            pixels=self._length(isqrt(self.pixels) if self.is_matrix else self.pixels),
            is_matrix=self.is_matrix,
            # WLED 0.14 saves this box as cleared too, but has no use for it.
            is_shift_off=self.segment.release == NEWEST_RELEASE and self.segment.flag("o1") is False,
        )

    def _plain(self) -> NearestLook:
        if (colour := self._colours[0]) is None:
            return NearestLook(kelvin=self.segment.kelvin())
        return _in_colour(colour)

    def _spread(self, pixels: Sequence[Rgb]) -> list[Rgb]:
        return [each for pixel in pixels for each in [pixel] * self._group + [BLACK] * self._gap]

    def _blocks(self, row: Row, blocks: Blocks, palette_id: int) -> NearestLook | None:
        """Return the blocks as a Pattern, unless a palette colours them or their colours aren't known."""
        if palette_id not in (palettes.DEFAULT, palettes.FIRST_COLOUR) or self._colours[0] is None:
            return None
        # The dark pixels of a spaced segment stand still, and those of a Pattern would move.
        if self._gap and blocks.pixels_per_s:
            return None
        tile = [self._rgb(slot) for slot, length in blocks.lengths for _ in range(length)]
        if set(tile) == {self._rgb(0)} and not self._gap:
            return self._plain()
        # Twice shows how blocks repeat. Of those that stand still, only what is on the strip must be right.
        twice = tile * 2 if blocks.pixels_per_s else (tile * 2)[: self._length(self.pixels)]
        if (pattern := as_pattern(self._spread(twice))) is None:
            if self._gap:
                return None
            colours, size = roughly(tile)
            pattern = colours, size * self._group
            self.remarks.add("wled_look_blocks_rounded")
        is_frozen = self.segment.flag("frz")
        return self._pattern(*pattern, 0 if is_frozen else blocks.pixels_per_s * self._pitch)

    def _rgb(self, slot: int) -> Rgb:
        return colour.rgb if (colour := self._colours[slot]) else BLACK

    def _pattern(self, colours: Sequence[Rgb], size: int, pixels_per_s: float = 0) -> NearestLook:
        if len(set(colours)) == 1:
            return _in_colour(Colour(colours[0]))
        top = max(map(max, colours))
        settings: dict[str, object] = {"colors": [scaled(rgb, 255 / top) for rgb in colours], "size": size}
        if pixels_per_s:
            settings["speed"] = pixels_per_s / _PATTERN_PIXELS_PER_S
        return NearestLook(self._text(EFFECTS["Pattern"], settings), level=top / 255)

    def _effect(self, row: Row, sliders: Sliders, palette_id: int) -> NearestLook:
        settings: dict[str, object] = {**row.settings, **row.tune(sliders)}
        if row.effect == "Text":
            settings |= sign_for(self.segment.fields.get("n"), self.remarks)
        effect = EFFECTS[str(settings.pop("effect", row.effect))]
        if "size" in settings or (self._pitch > 1 and effect.name in _BY_PIXEL):
            settings["size"] = round(float(str(settings.get("size", 1))) * self._pitch, 1)
        if not row.is_equal or row.name in BLOCKS:
            self.remarks.add("wled_look_effect_near", effect=row.name, ours=effect.name)
        self._remark_on(row, effect)
        look = self._colour(row, effect, palette_id, settings)
        return replace(look, effect=self._text(effect, settings)) if look.level else look

    def _remark_on(self, row: Row, effect: Effect) -> None:
        if effect.listens:
            self.remarks.add("wled_look_needs_sound")
        if row in FOR_MATRICES and not self.is_matrix:
            self.remarks.add("wled_look_needs_matrix")
        if effect.name == "Image":
            self.remarks.add("wled_look_image")
        if self._gap:
            self.remarks.add("wled_look_spacing")
        if effect.moves and self.segment.flag("frz"):
            self.remarks.add("wled_look_frozen")

    def _colour(self, row: Row, effect: Effect, palette_id: int, settings: dict[str, object]) -> NearestLook:
        """Add the colours and the background to the settings, and return the rest of the look."""
        slots, palette = self._ink(row, palette_id)
        ground = row.colouring.background
        background = self._rgb(ground) if ground is not None and "background" in effect.settings else BLACK
        if palette or not slots or not any(self._colours[slot] for slot in slots):
            if palette:
                settings.pop("colors", None)
                settings["palette"] = palette
            settings["background"] = background
            return NearestLook()
        settings.pop("palette", None)
        colours = [self._colours[slot] or Colour(BLACK) for slot in slots]
        if not any(max(colour.rgb) for colour in colours):
            # Our effects can't draw in black, so the two change places.
            colours, background = [Colour(background)], BLACK
        if not (top := max(*background, *(max(colour.rgb) for colour in colours))):
            return NearestLook(level=0)
        settings["background"] = scaled(background, 255 / top)
        if len(set(colours)) == 1 and not effect.palette and max(colours[0].rgb) >= _NEARLY_FULL * top:
            settings.pop("colors", None)
            return replace(_in_colour(colours[0]), level=top / 255)
        settings["colors"] = [scaled(colour.rgb, 255 / top) for colour in colours]
        return NearestLook(level=top / 255)

    def _ink(self, row: Row, palette_id: int) -> tuple[tuple[int, ...], str | None]:
        """Return which of the segment's colours the effect paints with, or else our palette."""
        if palette_id in palettes.OF_COLOURS:
            _, slots = palettes.OF_COLOURS[palette_id]
            return slots[:2] if slots == (0, 1, 2) and self._rgb(2) == BLACK else slots, None
        if palette_id in palettes.NEAREST:
            name, ours = palettes.NEAREST[palette_id]
            if palette_id != palettes.RAINBOW:
                self.remarks.add("wled_look_palette_near", palette=name.lstrip("* "), ours=ours)
            return (), ours
        if palette_id != palettes.DEFAULT and (own := self._own_palette(palette_id)):
            return (), own
        usual = row.colouring.palette
        return row.colouring.colours, None if usual is None else palettes.NEAREST[usual][1]

    def _own_palette(self, palette_id: int) -> str | None:
        """Custom palettes count down from 255, and since WLED 16 from 200: add-ons have the ids above."""
        if palette_id > 200 and self.segment.release == NEWEST_RELEASE:
            self.remarks.add("wled_look_palette_unknown", number=palette_id)
            return None
        number = (255 if palette_id > 200 else 200) - palette_id
        if number in self.own_palettes and (name := find(self.own_palettes[number], self.library.palettes)):
            return name
        self.remarks.add("wled_look_palette_missing", file=f"palette{number}.json")
        return None

    def _text(self, effect: Effect, settings: dict[str, object]) -> str:
        """Write the effect with those settings that it takes, each held to its range."""
        settings["reverse"] = self._reverse != (settings.get("reverse") in (True, "true"))
        settings["mirror"] = self._mirror or settings.get("mirror", False)
        if float(str(settings.get("speed", 1))) > effect.top_calm_speed:
            settings["speed"] = effect.top_calm_speed
            self.remarks.add("wled_look_slowed")
        values = {}
        for name, setting in effect.settings.items():
            if (given := settings.get(name)) is None:
                continue
            if isinstance(setting, Number) and isinstance(given, int | float):
                given = round(min(max(given, setting.least), setting.most), 2 if given > 0.5 else 3)
            if (value := setting.read(given, self.library)) not in (setting.default, effect.palette):
                values[name] = value
        return EffectCall(effect, MappingProxyType(values)).text


def _in_colour(colour: Colour) -> NearestLook:
    if not (top := max(colour.rgb)):
        return NearestLook(level=0)
    rgb = None if colour.kelvin else scaled(colour.rgb, 255 / top)
    return NearestLook(rgb=rgb, kelvin=colour.kelvin, level=top / 255)
