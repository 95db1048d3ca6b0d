"""How a light's pixels are arranged, if not in a line."""

from dataclasses import dataclass
from enum import StrEnum

MAX_SIDE = 2048
"""The most columns, and the most rows, of a matrix."""
MAX_TURNS = 200


class Corner(StrEnum):
    """Where a wire begins, seen from the front."""

    TOP_LEFT = "top left"
    TOP_RIGHT = "top right"
    BOTTOM_LEFT = "bottom left"
    BOTTOM_RIGHT = "bottom right"

    @property
    def is_right(self) -> bool:
        return self in (Corner.TOP_RIGHT, Corner.BOTTOM_RIGHT)

    @property
    def is_bottom(self) -> bool:
        return self in (Corner.BOTTOM_LEFT, Corner.BOTTOM_RIGHT)


class Direction(StrEnum):
    """Whether a wire runs along rows or along columns."""

    ROWS = "rows"
    COLUMNS = "columns"


@dataclass(frozen=True, slots=True)
class Wiring:
    """A way through a grid: of a panel's pixels, of a matrix's panels, or of a group's members."""

    start: Corner = Corner.TOP_LEFT
    direction: Direction = Direction.ROWS
    zigzag: bool = False
    """Whether every second row or column runs back."""


@dataclass(frozen=True, slots=True)
class Matrix:
    """A grid of equal panels. `columns` and `rows` count the pixels of the whole."""

    columns: int
    rows: int
    wiring: Wiring = Wiring()
    panels: tuple[int, int] = (1, 1)
    """How many across, and how many down."""
    panel_wiring: Wiring = Wiring()
    panel_turned: bool = False
    """Whether every second row or column of panels is upside down, which keeps their cables short."""


@dataclass(frozen=True, slots=True)
class Ring:
    """A circle that runs clockwise from its top."""


@dataclass(frozen=True, slots=True)
class Tree:
    """A string wound evenly round a cone."""

    turns: float
    starts_at_top: bool = False


@dataclass(frozen=True, slots=True)
class Mapped:
    """The places that a map of the library gives."""

    name: str


type Shape = Matrix | Ring | Tree | Mapped
type GroupShape = Wiring | Mapped
