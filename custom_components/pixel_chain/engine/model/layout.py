"""What is wired to a bridge, and how it is divided into lights. References are ids."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from .chips import CHIPS, Timing
from .shapes import Shape, Wiring

MAX_OUTPUTS = 8
MAX_PIXELS = 2048
MAX_SEGMENTS = 256

USUAL_GAMMA = 2.2
USUAL_FLOOR = 4

ORDER_MONO = "www"
"""A single-colour strip: a chip's three outputs get the same byte."""
ORDER_TIED = "tied"
"""A single-colour strip whose chips have their three outputs tied together: 765 steps."""
SINGLE_COLOUR_ORDERS = (ORDER_MONO, ORDER_TIED)

type Balance = tuple[float, float, float]


class AtStart(StrEnum):
    """What a segment does when Home Assistant starts."""

    RESTORE = "restore"
    OFF = "off"
    ON = "on"


@dataclass(frozen=True, slots=True, kw_only=True)
class Chain:
    """The chips on one output. Where a figure is None, the chip's own holds."""

    id: str
    name: str
    output: int
    chip: str
    pixels: int
    order: str = "rgb"
    gamma: float = USUAL_GAMMA
    white_balance: Balance = (1.0, 1.0, 1.0)
    floor: int = USUAL_FLOOR
    volts: float = 5.0
    supply: str | None = None
    timing: Timing | None = None
    channel_ma: float | None = None
    idle_ma: float | None = None
    white_kelvin: tuple[int, ...] = ()
    """The temperatures of its white LEDs, the warm one first."""
    direct_white: bool = False
    max_brightness: float = 100.0
    """In per cent: full brightness shows as this would on a chain with no limit."""

    def order_of(self, segment: Segment | None) -> str:
        """Return the channel order of a segment's pixels on this chain, or of those in no segment."""
        return (segment and segment.order) or self.order

    @property
    def bytes_per_pixel(self) -> int:
        return 3 if self.order in SINGLE_COLOUR_ORDERS else len(self.order)

    @property
    def length_bytes(self) -> int:
        return self.pixels * self.bytes_per_pixel

    @property
    def wanted_timing(self) -> Timing:
        return self.timing or CHIPS[self.chip].timing


@dataclass(frozen=True, slots=True)
class Run:
    """Neighbouring pixels of a chain, counted from 1, ends included. Backwards if `first` is the greater."""

    chain: str
    first: int
    last: int

    def __len__(self) -> int:
        return abs(self.last - self.first) + 1


@dataclass(frozen=True, slots=True)
class Gap:
    """Room that effects cross unseen."""

    pixels: int

    def __len__(self) -> int:
        return self.pixels


@dataclass(frozen=True, slots=True, kw_only=True)
class Segment:
    """The pixels of one light. `area` and `hidden` only say how its device and entity begin."""

    id: str
    name: str
    parts: tuple[Run | Gap, ...]
    white_balance: Balance | None = None
    order: str | None = None
    at_start: AtStart = AtStart.RESTORE
    area: str | None = None
    hidden: bool = False
    night_light: bool = False
    """Whether its lowest brightnesses light fewer pixels."""
    keep_effect: bool = False
    """Whether a colour temperature leaves a running effect alone."""
    shape: Shape | None = None

    @property
    def runs(self) -> tuple[Run, ...]:
        return tuple(part for part in self.parts if isinstance(part, Run))

    @property
    def pixels(self) -> int:
        return sum(map(len, self.runs))

    @property
    def span(self) -> int:
        """Its length as an effect sees it: gaps included."""
        return sum(map(len, self.parts))


@dataclass(frozen=True, slots=True, kw_only=True)
class Group:
    """Segments of any bridges, in order. `area` only says where its device begins."""

    id: str
    name: str
    segments: tuple[str, ...]
    lit_only: bool = False
    keep_effect: bool = False
    area: str | None = None
    shape: Wiring | None = None
    """How its members lie side by side, if not end to end."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Supply:
    """A current limit shared by chains, perhaps behind a relay (a switch entity's id or registry id)."""

    id: str
    name: str
    amps: float
    relay: str | None = None
    relay_on_delay_s: float = 0.5
    relay_off_delay_s: float = 30.0


@dataclass(frozen=True, slots=True, kw_only=True)
class Input:
    """Pixels or sound that another program sends. `settings` has every key that its protocol declares."""

    id: str
    name: str
    protocol: str
    light: str | None = None
    """The segment or group that shows its pixels."""
    settings: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, kw_only=True)
class Layout:
    """One bridge's items by id. A reference may dangle: Home Assistant deletes subentries unasked."""

    chains: dict[str, Chain] = field(default_factory=dict)
    supplies: dict[str, Supply] = field(default_factory=dict)
    segments: dict[str, Segment] = field(default_factory=dict)
    groups: dict[str, Group] = field(default_factory=dict)
    inputs: dict[str, Input] = field(default_factory=dict)

    def is_wired(self, segment: Segment) -> bool:
        """Tell whether every pixel of the segment exists."""
        return all(
            run.chain in self.chains and max(run.first, run.last) <= self.chains[run.chain].pixels
            for run in segment.runs
        )
