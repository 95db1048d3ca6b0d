"""Finds how a matrix is wired, by lighting some of its pixels and asking where they are."""

from dataclasses import replace
from typing import NamedTuple

from ..model.shapes import Corner, Direction, Matrix, Wiring

NEAR, FAR = "near", "far"
SAME, OPPOSITE = "same", "opposite"


class WiringQuestion(NamedTuple):
    """What to ask, and the places along the wire to light meanwhile, from 0."""

    name: str
    answers: tuple[str, ...]
    red: range
    green: range = range(0)


class WiringGuide:
    """Asks for the corner, the way and the zigzag: of the panels if there are several, then of the pixels."""

    def __init__(self, matrix: Matrix) -> None:
        self.matrix = Matrix(matrix.columns, matrix.rows, panels=matrix.panels)
        across, down = matrix.panels
        self._panel = matrix.columns // across, matrix.rows // down
        self._open = [*_questions(across, down, "panel_"), *_questions(*self._panel, "")]
        if across > 1 and down > 1:
            self._open.append("panel_turned")
        self._settle_directions()

    def _settle_directions(self) -> None:
        """Set the direction of a single row or column, which the guide doesn't ask about."""
        pixels, panels = (
            Wiring(direction=Direction.COLUMNS if columns == 1 else Direction.ROWS)
            for columns, _ in (self._panel, self.matrix.panels)
        )
        has_panels = self.matrix.panels != (1, 1)
        self.matrix = replace(self.matrix, wiring=pixels, panel_wiring=panels if has_panels else Wiring())

    @property
    def question(self) -> WiringQuestion | None:
        """The next question, or None once `matrix` is known."""
        if not self._open:
            return None
        name, matrix = self._open[0], self.matrix
        of_panels = name.startswith("panel_")
        wiring, size = (matrix.panel_wiring, matrix.panels) if of_panels else (matrix.wiring, self._panel)
        step = self._panel[0] * self._panel[1] if of_panels else 1
        second_line = size[wiring.direction is Direction.COLUMNS] * step
        match name.removeprefix("panel_"):
            case "start":
                return WiringQuestion(name, tuple(Corner), range(step))
            case "direction":
                return WiringQuestion(name, tuple(Direction), range(step), range(step, min(size) * step))
            case "zigzag":
                return WiringQuestion(name, (NEAR, FAR), range(step), range(second_line, second_line + step))
            case _:
                return WiringQuestion(name, (SAME, OPPOSITE), range(1), range(second_line, second_line + 1))

    def see(self, answer: str) -> None:
        name = self._open.pop(0)
        of_panels = name.startswith("panel_")
        wiring = self.matrix.panel_wiring if of_panels else self.matrix.wiring
        match name.removeprefix("panel_"):
            case "start":
                wiring = replace(wiring, start=Corner(answer))
            case "direction":
                wiring = replace(wiring, direction=Direction(answer))
            case "zigzag":
                wiring = replace(wiring, zigzag=answer == FAR)
            case _:
                self.matrix = replace(self.matrix, panel_turned=answer == OPPOSITE)
        matrix = self.matrix
        self.matrix = replace(matrix, panel_wiring=wiring) if of_panels else replace(matrix, wiring=wiring)


def _questions(columns: int, rows: int, prefix: str) -> list[str]:
    if columns == rows == 1:
        return []
    names = ("start", "direction", "zigzag") if min(columns, rows) > 1 else ("start",)
    return [prefix + name for name in names]
