"""What is wired to a bridge, and how it is divided into lights. References are ids.

An item's attributes are the only declaration of its fields. The subentry, the document and the form are made
from each one's type, `Key` and default: see `document/fields.py`. A field without a default is required.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Annotated, Any

from .chips import CHIPS, Framing, Timing
from .colour import COLDEST_KELVIN, WARMEST_KELVIN, Rgb
from .shapes import GroupShape, Matrix, Shape

MAX_OUTPUTS = 8
MAX_PIXELS = 2048
MAX_SEGMENTS = 256
MAX_BUTTONS = 8

USUAL_GAMMA = 2.2
USUAL_FLOOR = 4

ORDER_MONO = "www"
"""A single-colour strip: a chip's three outputs get the same byte."""
ORDER_TIED = "tied"
"""A single-colour strip whose chips have their three outputs tied together: 765 steps."""
SINGLE_COLOUR_ORDERS = (ORDER_MONO, ORDER_TIED)

# Each of these names has its own reader, and its own control in a form.
type Balance = tuple[float, float, float]
type Whites = tuple[int, ...]
type Order = str
type ChipId = str
type AreaName = str
type RelayId = str
"""The entity id or the registry id of a switch."""
type SupplyId = str
type LightId = str
"""The id of a segment or a group."""
type Members = tuple[str, ...]
type Parts = tuple[Run | Gap, ...]


@dataclass(frozen=True, slots=True)
class Key:
    """What a field's type and default don't say about it."""

    low: float = 0
    high: float = 0
    unit: str | None = None
    section: str | None = None
    """The folded part of the form that holds it. A field that is a dataclass is a section by itself."""
    called: str | None = None
    """Its key in documents and forms, if that is not the attribute's name."""
    is_initial: bool = False
    """Whether it only says how a light begins. Home Assistant's registries hold it from then on."""
    inner: Mapping[str, Key] = field(default_factory=dict)
    """The keys of a dataclass that can't declare its own."""


# What the bridge protocol can ask for. `chips.py` imports nothing of ours, because ESPHome loads it too.
_TIMING_KEYS = dict.fromkeys(("t0h_ns", "t1h_ns", "period_ns"), Key(1, 10_000, "ns")) | {
    "reset_ns": Key(1_000, 15_000_000, "ns")
}


class AtStart(StrEnum):
    """What a segment does when Home Assistant starts, or when its bridge gets power."""

    RESTORE = "restore"
    OFF = "off"
    ON = "on"


@dataclass(frozen=True, slots=True, kw_only=True)
class Chain:
    """The chips on one output. Where a figure is None, the chip's own holds."""

    id: str
    name: str
    output: Annotated[int, Key(1, MAX_OUTPUTS)]
    chip: ChipId
    pixels: Annotated[int, Key(1, MAX_PIXELS, "px")]
    order: Order = "rgb"
    white_kelvin: Annotated[Whites, Key(unit="K")] = ()
    """The temperatures of its white LEDs, the warm one first."""
    gamma: Annotated[float, Key(0.5, 5, section="colour")] = USUAL_GAMMA
    white_balance: Annotated[Balance, Key(section="colour")] = (1.0, 1.0, 1.0)
    floor: Annotated[int, Key(1, 128, section="colour")] = USUAL_FLOOR
    max_brightness: Annotated[float, Key(1, 100, "%", section="colour")] = 100.0
    """Full brightness shows as this would on a chain with no limit."""
    direct_white: Annotated[bool, Key(section="colour")] = False
    volts: Annotated[float, Key(1, 60, "V", section="power")] = 5.0
    supply: Annotated[SupplyId | None, Key(section="power")] = None
    channel_ma: Annotated[float | None, Key(0.1, 10_000, "mA", section="power")] = None
    idle_ma: Annotated[float | None, Key(0, 1_000, "mA", section="power")] = None
    timing: Annotated[Timing | None, Key(inner=_TIMING_KEYS)] = None

    def order_of(self, segment: Segment | None) -> str:
        """Return the channel order of a segment's pixels on this chain, or of those in no segment."""
        return (segment and segment.order) or self.order

    @property
    def channels(self) -> int:
        return 3 if self.order in SINGLE_COLOUR_ORDERS else len(self.order)

    @property
    def bytes_per_pixel(self) -> int:
        return CHIPS[self.chip].bytes_for(self.channels)

    @property
    def length_bytes(self) -> int:
        return self.pixels * self.bytes_per_pixel

    @property
    def wanted_timing(self) -> Timing:
        return self.timing or CHIPS[self.chip].timing

    @property
    def framing(self) -> Framing:
        chip = CHIPS[self.chip]
        return chip.framing_at(self.channel_ma or chip.channel_ma)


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
class FallbackLook:
    """How a bridge lights a segment by itself. What is None is that of a full warm white."""

    brightness_pct: Annotated[float | None, Key(0.4, 100, "%")] = None
    color_temp_kelvin: Annotated[int | None, Key(WARMEST_KELVIN, COLDEST_KELVIN, "K")] = None
    rgb_color: Rgb | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Segment:
    """The pixels of one light."""

    id: str
    name: str
    parts: Annotated[Parts, Key(called="pixels")]
    shape: Annotated[Shape | None, Key(section="more")] = None
    centre: Annotated[int | None, Key(1, MAX_OUTPUTS * MAX_PIXELS, section="more")] = None
    """The pixel at which effects fold, counted from 1 along the light. Gaps don't count."""
    at_start: Annotated[AtStart, Key(section="more")] = AtStart.RESTORE
    power_on: Annotated[AtStart, Key(section="more")] = AtStart.RESTORE
    fallback: FallbackLook | None = None
    night_light: Annotated[bool, Key(section="more")] = False
    """Whether its lowest brightnesses light fewer pixels."""
    keep_effect: Annotated[bool, Key(section="more")] = False
    """Whether a colour temperature leaves a running effect alone."""
    order: Annotated[Order | None, Key(section="more")] = None
    white_balance: Annotated[Balance | None, Key(section="more")] = None
    area: Annotated[AreaName | None, Key(is_initial=True)] = None
    hidden: Annotated[bool, Key(section="more", is_initial=True)] = False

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

    @property
    def fits_its_shape(self) -> bool:
        """False for a matrix of another size. Whether a map fits depends on the library."""
        return not isinstance(self.shape, Matrix) or self.shape.columns * self.shape.rows == self.span


@dataclass(frozen=True, slots=True, kw_only=True)
class Group:
    """Segments of any bridges, in order."""

    id: str
    name: str
    segments: Members
    centre: Annotated[int | None, Key(1, 1_000_000)] = None
    lit_only: bool = False
    keep_effect: bool = False
    area: Annotated[AreaName | None, Key(is_initial=True)] = None
    shape: GroupShape | None = None
    """How its members lie side by side, or a map of all their pixels. None is end to end."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Supply:
    """A current limit shared by chains, perhaps behind a relay."""

    id: str
    name: str
    amps: Annotated[float, Key(0.01, 1_000, "A")]
    relay: Annotated[RelayId | None, Key(section="switching")] = None
    relay_on_delay_s: Annotated[float, Key(0, 60, "s", section="switching")] = 0.5
    relay_off_delay_s: Annotated[float, Key(0, 86_400, "s", section="switching")] = 30.0
    powers_bridge: Annotated[bool, Key(section="switching")] = False


@dataclass(frozen=True, slots=True, kw_only=True)
class Input:
    """Pixels or sound that another program sends. `settings` has every key that its protocol declares."""

    id: str
    name: str
    protocol: str
    light: LightId | None = None
    """The segment or group that shows its pixels."""
    settings: Mapping[str, Any] = field(default_factory=dict)


class ButtonKind(StrEnum):
    """What is wired to a pin."""

    PUSH = "push"
    SWITCH = "switch"
    MOTION = "motion"


@dataclass(frozen=True, slots=True, kw_only=True)
class Button:
    """A push button, a toggle switch or a motion sensor on one of the bridge's pins."""

    id: str
    name: str
    pin: Annotated[int, Key(1, MAX_BUTTONS)]
    kind: ButtonKind = ButtonKind.PUSH
    light: LightId | None = None
    on_time_s: Annotated[float, Key(1, 43_200, "s", section="motion")] = 120.0
    """How long its light stays on after the last motion."""


type Item = Chain | Supply | Segment | Group | Input | Button


@dataclass(frozen=True, slots=True, kw_only=True)
class Layout:
    """One bridge's items by id. A reference may dangle: Home Assistant deletes subentries unasked."""

    chains: dict[str, Chain] = field(default_factory=dict)
    supplies: dict[str, Supply] = field(default_factory=dict)
    segments: dict[str, Segment] = field(default_factory=dict)
    groups: dict[str, Group] = field(default_factory=dict)
    inputs: dict[str, Input] = field(default_factory=dict)
    buttons: dict[str, Button] = field(default_factory=dict)

    @property
    def light_users(self) -> dict[str, Input | Button]:
        """The items that may name one light."""
        return {**self.inputs, **self.buttons}

    def with_lights(self, change: Callable[[str], str]) -> Layout:
        """Return the layout with another light for each input and button that has one."""

        def changed[T: (Input, Button)](items: dict[str, T]) -> dict[str, T]:
            return {
                key: replace(each, light=each.light and change(each.light)) for key, each in items.items()
            }

        return replace(self, inputs=changed(self.inputs), buttons=changed(self.buttons))

    def is_wired(self, segment: Segment) -> bool:
        """Tell whether every pixel of the segment exists."""
        return all(
            run.chain in self.chains and max(run.first, run.last) <= self.chains[run.chain].pixels
            for run in segment.runs
        )
