"""What the datasheets say about the parts around each chip. Not every chip has a row."""

from dataclasses import dataclass, field, replace
from itertools import pairwise

type ByVolts = dict[float, float]


@dataclass(frozen=True, kw_only=True)
class Circuit:
    """A chip's application circuit. With no `vdd_ohms`, the LEDs are inside the chip."""

    volts: tuple[float, float]
    logic_high_v: float = 3.5
    vdd_ohms: ByVolts = field(default_factory=dict)
    needs_zener: bool = False
    data_ohms: dict[float, str] = field(default_factory=dict)
    """Up to each voltage."""
    longest_hop_m: ByVolts = field(default_factory=dict)
    """Up to each voltage."""
    output_v: float = 1.0
    """What to leave across an output that is on."""
    switch_ohms: float | None = None
    """An output's resistance, if it is a plain switch and the LED's resistor sets the current."""
    max_ma: float | None = None


_TM1804 = Circuit(
    volts=(5, 24),
    logic_high_v=3.8,
    vdd_ohms={5: 0, 6: 330, 9: 1200, 12: 2400, 24: 6800},
    data_ohms={24: "100 to 200 Ω"},
    switch_ohms=13,
    max_ma=45,
)
# Between the rows of the datasheet's table this follows its rule, (supply - 5.5 V) / 10 mA.
_TM1804B = Circuit(
    volts=(5, 24),
    vdd_ohms={5: 0, 5.5: 0, 6: 50, 9: 350, 12: 650, 23.5: 1800, 24: 1800},
    data_ohms={24: "100 Ω"},
    output_v=1.5,
)
_FIVE_VOLT_LED = Circuit(volts=(4.5, 5.3))

CIRCUITS = {
    "tm1803": replace(_TM1804, needs_zener=True),
    "tm1804": _TM1804,
    "tm1804_slow": _TM1804,
    "tm1804b": _TM1804B,
    "tm1923": _TM1804B,
    "tc1903": Circuit(
        volts=(5, 24),
        vdd_ohms={5: 33, 6: 100, 9: 470, 12: 1000, 15: 1500, 18: 2000, 24: 3000},
        data_ohms={5: "none", 12: "180 Ω", 24: "470 Ω"},
        longest_hop_m={5: 30, 12: 10, 24: 5},
    ),
    "ws2811": Circuit(volts=(5, 24), vdd_ohms={5: 100, 12: 2700}, data_ohms={24: "33 Ω"}),
    "ucs1903": Circuit(volts=(5, 12), vdd_ohms={6: 1000, 9: 4000, 12: 7000}),
    "ws2812b": _FIVE_VOLT_LED,
    "sk6812": _FIVE_VOLT_LED,
    "sk6812_rgbw": replace(_FIVE_VOLT_LED, logic_high_v=3.4),
    "ws2815": Circuit(volts=(9.5, 13.5)),
}


def between(table: ByVolts, volts: float) -> float | None:
    """Return a table's figure, on a straight line between its rows. None outside it."""
    for low, high in pairwise(table):
        if low <= volts <= high:
            return table[low] + (table[high] - table[low]) * (volts - low) / (high - low)
    return None


def up_to[T](table: dict[float, T], volts: float) -> T | None:
    """Return the figure of the first row that reaches this voltage."""
    return next((figure for limit, figure in table.items() if volts <= limit), None)
