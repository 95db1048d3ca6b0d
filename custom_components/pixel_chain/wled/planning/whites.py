"""What a segment's white channel and its `cct` mean, which depends on the board's LEDs."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.model.layout import Layout
from ...engine.model.leds import USUAL_WHITES
from .outputs import Output
from .values import Json, flag, mapping, whole

_COLDEST = 255
"""A `cct` above this is in kelvin."""


@dataclass(frozen=True, slots=True)
class Whites:
    """A board's white LEDs."""

    has_white: bool
    shows_cct: bool
    kelvins: Sequence[int] = ()
    """Of the warm and the cold LED, if it has both."""

    def as_shown(self, seg: Json) -> Json:
        """Return a segment with the `cct` that the board shows, if any."""
        if not self.shows_cct:
            return {key: value for key, value in seg.items() if key != "cct"}
        if not self.kelvins or (cct := whole(seg.get("cct"), None)) is None or cct > _COLDEST:
            return seg
        # WLED goes evenly from one LED to the other, and so do our mireds.
        (warm, cold), share = self.kelvins, cct / _COLDEST
        return {**seg, "cct": round(1 / ((1 - share) / warm + share / cold))}


def read_whites(config: Json | None, outputs: Sequence[Output], layout: Layout) -> Whites:
    if not outputs:
        # Trust the presets: WLED saves a white channel only if it has one.
        return Whites(has_white=True, shows_cct=True)
    if any(output.has_two_whites for output in outputs):
        known = (chain.white_kelvin for chain in layout.chains.values() if len(chain.white_kelvin) == 2)
        return Whites(has_white=True, shows_cct=True, kelvins=next(known, USUAL_WHITES))
    # Other LEDs follow `cct` only with the setting "White Balance correction".
    return Whites(any(output.has_white for output in outputs), flag(mapping(config, "hw", "led").get("cct")))
