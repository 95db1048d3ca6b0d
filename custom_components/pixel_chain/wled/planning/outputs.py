"""WLED's outputs, as `cfg.json` lists them under `hw.led.ins`, and what their white LEDs show."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.model.layout import ORDER_MONO, Layout
from ...engine.model.leds import USUAL_WHITES
from ...engine.parsing.wled_values import Json, flag, listed, mapping, whole

USUAL_LED_MA = 55
_WS2815_LED_MA = 255
"""Not a current: it is how WLED marks a WS2815."""
_WS281X = 22
_WWA = 21
_HALF_SPEED = 24
_TWICE_AS_SLOW = {_HALF_SPEED, 26, 29, 34}
"""The others have 16 bits to a channel."""
_MAX_OUTPUTS = 64

_ORDERS = ("grb", "rgb", "brg", "rbg", "bgr", "gbr")
_SWAPPED_WITH_WHITE = {1: 2, 2: 0, 3: 1}
"""WLED's "swap W and B", "W and G" and "W and R" mean the places that those have in GRB."""
_SWAP_WHITES = 4

# By WLED's type: our chip, and the bytes that follow the three colours.
_CHIPS = {
    18: ("ws2811", None),
    19: ("ws2811", None),
    _WWA: ("ws2812b", ""),
    _WS281X: ("ws2812b", ""),
    23: ("ws2812b", ""),
    _HALF_SPEED: ("slow", ""),
    25: ("tm1829", ""),
    26: ("ucs8903", ""),
    27: ("apa106", ""),
    28: ("fw1906", "cwx"),
    29: ("ucs8904", "w"),
    30: ("sk6812_rgbw", "w"),
    31: ("tm1814", "w"),
    32: ("ws2805", "wc"),
    33: ("tm1914", ""),
    34: ("sm16825", "cw"),
    50: ("ws2801", ""),
    51: ("apa102", ""),
}
_WIRE_FOR_GRB = {25: "brg", 26: "rgb", 29: "rgbw", 31: "wrgb", 34: "rgb", 50: "rbg", 51: "bgr"}
"""By type: WLED's orders are those of a WS2812B, and it sends these chips' channels in other places."""
_SET_CURRENT_MA = {31: 22.5, 34: 10.2}
"""By type: the current that WLED tells a chip to drive."""
_THREE_LEDS_TO_A_CHIP = 19
_OTHER_LABELS = {
    40: "on/off",
    **dict.fromkeys(range(41, 48), "PWM"),
    52: "LPD8806",
    53: "P9813",
    54: "LPD6803",
    **dict.fromkeys(range(64, 72), "HUB75"),
    **dict.fromkeys(range(80, 96), "DDP/Art-Net"),
}
_WITH_WHITE = {18, 19, _WWA, 28, 29, 30, 31, 32, 34, 41, 42, 44, 45, 88, 89}
_WITH_TWO_WHITES = {_WWA, 28, 32, 34, 42, 45}
_COLDEST = 255
"""A `cct` above this is in kelvin."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Output:
    """One output. WLED numbers the LEDs of all outputs in one row, and this one has those from `start`."""

    number: int
    """From 1, as WLED's settings page counts."""
    start: int
    length: int
    type: int
    order_code: int
    backwards: bool
    skipped: int
    """LEDs before its first, which stay dark."""
    led_ma: int
    limit_ma: int
    pin: int
    clock_pin: int

    @property
    def label(self) -> str:
        return _OTHER_LABELS.get(self.type, str(self.type))

    @property
    def chip(self) -> str | None:
        """None if no bridge can drive it."""
        if (self.type, self.led_ma) == (_WS281X, _WS2815_LED_MA):
            return "ws2815"
        return _CHIPS[self.type][0] if self.type in _CHIPS else None

    @property
    def leds_to_a_pixel(self) -> int:
        return 3 if self.type == _THREE_LEDS_TO_A_CHIP else 1

    @property
    def pixels(self) -> int:
        """How many it has on the wire, skipped ones too."""
        return -(-self.length // self.leds_to_a_pixel) + self.skipped

    @property
    def wire_time(self) -> int:
        """How long its frame takes, in 8-bit pixels at 800 kHz."""
        return self.pixels * (2 if self.type in _TWICE_AS_SLOW else 1)

    @property
    def has_white(self) -> bool:
        return self.type in _WITH_WHITE

    @property
    def has_two_whites(self) -> bool:
        return self.type in _WITH_TWO_WHITES

    @property
    def order(self) -> str:
        """The order on the wire. Only for an output that has a chip."""
        swap, index = divmod(self.order_code, 16)
        if (whites := _CHIPS[self.type][1]) is None:
            return ORDER_MONO
        leds = list(_ORDERS[index if index < len(_ORDERS) else 0] + whites)
        if whites == "w" and (at := _SWAPPED_WITH_WHITE.get(swap)) is not None:
            leds[at], leds[3] = leds[3], leds[at]
        wire = _WIRE_FOR_GRB.get(self.type, "")
        leds[: len(wire)] = [leds["grbw".index(place)] for place in wire]
        order = "".join(leds)
        if self.type == _WWA:
            order = order.translate(str.maketrans("rgb", "wcx"))
        if swap == _SWAP_WHITES and self.has_two_whites:
            order = order.translate(str.maketrans("wc", "cw"))
        return order

    @property
    def channel_ma(self) -> float | None:
        """The current of one channel, if the user has told WLED one. WLED's figure is for a whole LED."""
        if self.type in _SET_CURRENT_MA:
            return _SET_CURRENT_MA[self.type]
        if self.led_ma in (0, USUAL_LED_MA, _WS2815_LED_MA):
            return None
        return round(self.led_ma / (4 if self.has_white else 3), 1)


def read_outputs(config: Json | None) -> list[Output]:
    """Return the outputs in the order of WLED's settings page."""
    led = mapping(config, "hw", "led")
    # Before 0.15, one figure stood for all outputs, and 0 there switched the limit off.
    common_ma = whole(led.get("ledma"), USUAL_LED_MA)
    outputs = []
    for number, given in enumerate(map(mapping, listed(led.get("ins"))[:_MAX_OUTPUTS]), 1):
        if length := whole(given.get("len"), 0):
            pin, clock_pin, *_ = *listed(given.get("pin")), None, None
            output = Output(
                number=number,
                start=whole(given.get("start"), 0),
                length=length,
                type=whole(given.get("type"), _WS281X) % 128,
                order_code=whole(given.get("order"), 0),
                backwards=flag(given.get("rev")),
                skipped=whole(given.get("skip"), int(given.get("skip") is True), high=255),
                led_ma=whole(given.get("ledma"), common_ma, high=255),
                limit_ma=whole(given.get("maxpwr"), 0),
                pin=whole(pin, 0),
                clock_pin=whole(clock_pin, 0),
            )
            outputs.append(output)
    return outputs


def common_limit_ma(config: Json | None) -> int:
    """Return the limit of all outputs together. With 0, each has its own."""
    return whole(mapping(config, "hw", "led").get("maxpwr"), 0, high=1_000_000)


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
