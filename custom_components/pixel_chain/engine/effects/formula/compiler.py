"""From a formula's text to steps. Only what is listed here and in `functions.py` can be expressed."""

import ast
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import pairwise
from operator import or_

from ...model.errors import InputError
from ...parsing.spelling import find, suggestion
from ...parsing.typed import ENTITY_ID, short_repr
from ..palettes import PALETTES, Palette
from .functions import CHOICE, FUNCTIONS, IN_FLOAT64, KEEP_SMALL_PARTS, OPERATORS, SQUARE, Function
from .inputs import INPUTS, Input, state_of
from .lines import Line, lines_of
from .steps import MOMENT, Step, Varies

MAX_LENGTH = 4000
MAX_COST = 600
"""In simple operations on all pixels, such as an addition. At the limit, 8192 pixels take 2 to 5 ms."""
_LARGEST = 1e12


@dataclass(frozen=True, slots=True)
class Formula:
    """A checked formula. Two with the same text are equal."""

    source: str
    steps: tuple[Step, ...] = field(compare=False, repr=False)
    result: int = field(compare=False, repr=False)
    palette: Palette | None = field(compare=False, repr=False)
    """The palette that its text names, if any."""
    cost: int = field(compare=False)
    entities: frozenset[str] = field(compare=False)
    """Those that its text names in `state()`."""

    @property
    def varies(self) -> Varies:
        return self.steps[self.result - 1].varies


def compile_formula(text: str) -> Formula:
    """Check a formula. An error's `line` and `column`, if it has them, count from 1."""
    if len(text) > MAX_LENGTH:
        raise InputError("formula_too_long", most=MAX_LENGTH)
    source = "\n".join(line.rstrip() for line in text.splitlines())
    if not (lines := list(lines_of(source))):
        raise InputError("formula_empty")
    compiler = _Compiler(lines[0])
    results = [compiler.add_line(line, is_last=line is lines[-1]) for line in lines]
    if not compiler.step(results[-1]).is_colour:
        raise InputError("formula_needs_colour", **lines[-1].place(0))
    steps, entities = tuple(compiler.steps), frozenset(compiler.entities)
    if compiler.needs_float64:
        steps = tuple(step._replace(run=IN_FLOAT64.get(step.run, step.run)) for step in steps)
    return Formula(source.strip("\n"), steps, results[-1], compiler.palette, compiler.cost, entities)


class _Compiler:
    """Turns each expression into steps, and returns the number of its result."""

    def __init__(self, line: Line) -> None:
        self.steps: list[Step] = []
        self.cost = 0
        self.palette: Palette | None = None
        self.entities: set[str] = set()
        self.needs_float64 = False
        self._line = line
        self._names: dict[str, int] = {}
        self._known: dict[Hashable, int] = {}
        """The results so far, by what they are: one that is written twice is worked out once."""

    def step(self, number: int) -> Step:
        return self.steps[number - 1]

    def add_line(self, line: Line, *, is_last: bool) -> int:
        self._line = line
        match statement := line.parse():
            case ast.Assign(targets=[ast.Name(id=name)], value=value):
                result = self._names[name] = self._value(value)
            case ast.Expr(value=value) if is_last:
                result = self._value(value)
            case _:
                raise InputError("formula_needs_name", **line.place_of(statement))
        if self.cost > MAX_COST:
            raise InputError("formula_too_costly", most=MAX_COST, **line.place(0))
        return result

    def _value(self, node: ast.expr) -> int:
        match node:
            case ast.Constant(value=int() | float() as number):
                if not abs(number) <= _LARGEST:
                    raise InputError("formula_number_too_large", **self._line.place_of(node))
                return self._input(number, Input(lambda _: float(number), Varies.NEVER))
            case ast.Name(id=name):
                return self._named(name, node)
            case ast.BinOp(left=left, op=ast.Pow(), right=ast.Constant(value=2)):
                return self._apply(SQUARE, [self._value(left)], node)
            case ast.BinOp(left=left, op=op, right=right) if type(op) in OPERATORS:
                return self._apply(OPERATORS[type(op)], [self._value(left), self._value(right)], node)
            case ast.UnaryOp(op=op, operand=operand) if type(op) in OPERATORS:
                return self._apply(OPERATORS[type(op)], [self._value(operand)], node)
            case ast.BoolOp(op=op, values=values):
                return self._joined(type(op), [self._value(value) for value in values], node)
            case ast.Compare(left=left, ops=ops, comparators=rest) if {*map(type, ops)} <= OPERATORS.keys():
                pairs = pairwise([self._value(value) for value in (left, *rest)])
                tests = [self._apply(OPERATORS[type(op)], next(pairs), node) for op in ops]
                return self._joined(ast.And, tests, node)
            case ast.IfExp(test=test, body=yes, orelse=no):
                chosen_by = self._value(test)
                self._need_numbers([chosen_by], test)
                return self._apply(CHOICE, [chosen_by, self._value(yes), self._value(no)], node)
            case ast.Call(func=ast.Name(id=name), args=args, keywords=[]):
                return self._call(name, args, node)
        text = short_repr(ast.get_source_segment(self._line.text, node))
        raise InputError("formula_not_allowed", text=text, **self._line.place_of(node))

    def _named(self, name: str, node: ast.expr) -> int:
        if name in self._names:
            return self._names[name]
        if name in INPUTS:
            return self._input(name, INPUTS[name])
        hint = suggestion(name, (*self._names, *INPUTS))
        raise InputError("formula_name_unknown", name=short_repr(name), **hint, **self._line.place_of(node))

    def _call(self, name: str, args: list[ast.expr], node: ast.expr) -> int:
        place = self._line.place_of(node)
        match name, args:
            case "state", [ast.Constant(value=str(typed))] if ENTITY_ID.fullmatch(typed.strip()):
                self.entities.add(typed.strip())
                return self._input(("state", typed.strip()), state_of(typed.strip()))
            case "state", _:
                raise InputError("formula_state_invalid", **place)
            case "palette", [along, ast.Constant(value=str(typed)) | ast.Name(id=typed)]:
                self._choose_palette(typed, place)
                args = [along]
        if (function := FUNCTIONS.get(name)) is None:
            hint = suggestion(name, (*FUNCTIONS, "state"))
            raise InputError("formula_function_unknown", name=short_repr(name), **hint, **place)
        if not function.least <= len(args) <= function.most:
            wanted = "\N{EN DASH}".join(map(str, sorted({function.least, function.most})))
            raise InputError("formula_value_count", name=name, wanted=wanted, count=len(args), **place)
        return self._apply(function, [self._value(arg) for arg in args], node, reads_moment=name == "palette")

    def _choose_palette(self, typed: str, place: dict[str, int]) -> None:
        if (name := find(typed, PALETTES)) is None:
            hint = suggestion(typed, PALETTES)
            raise InputError("formula_palette_unknown", name=short_repr(typed), **hint, **place)
        if self.palette not in (None, PALETTES[name]):
            raise InputError("formula_two_palettes", **place)
        self.palette = PALETTES[name]

    def _joined(self, operator: type[ast.AST], results: list[int], node: ast.expr) -> int:
        return reduce(lambda left, right: self._apply(OPERATORS[operator], [left, right], node), results)

    def _need_numbers(self, results: Sequence[int], node: ast.expr) -> None:
        if any(self.step(result).is_colour for result in results):
            raise InputError("formula_needs_number", **self._line.place_of(node))

    def _input(self, key: Hashable, source: Input) -> int:
        return self._add(key, Step(source.read, (MOMENT,), source.varies, source.is_colour), 1)

    def _apply(
        self, function: Function, results: Sequence[int], node: ast.expr, *, reads_moment: bool = False
    ) -> int:
        if not function.takes_colours:
            self._need_numbers(results, node)
        varies = reduce(or_, (self.step(result).varies for result in results))
        on_colours = any(self.step(result).is_colour for result in results)
        self.needs_float64 |= on_colours and function in KEEP_SMALL_PARTS
        takes = (MOMENT, *results) if reads_moment else tuple(results)
        cost = function.cost * (3 if on_colours else 1)
        # One value for all pixels costs little more than the call.
        cost = cost if Varies.PIXEL in varies else 1 + cost // 8
        step = Step(function.run, takes, varies, on_colours or function.gives_colour)
        return self._add((function, takes), step, cost)

    def _add(self, key: Hashable, step: Step, cost: int) -> int:
        if key not in self._known:
            self.steps.append(step)
            self._known[key] = len(self.steps)
            self.cost += cost
        return self._known[key]
