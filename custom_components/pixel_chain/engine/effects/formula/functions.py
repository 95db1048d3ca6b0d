"""All that a formula can compute. A value that is not a number stays so, and its pixel ends up black.

Numbers are float64, because `t` is in the billions. What repeats first drops the whole turns, and only then
goes to float32, which is many times quicker.
"""

import ast
from collections.abc import Callable, Mapping
from functools import cache, lru_cache, partial, reduce
from math import tau
from typing import NamedTuple

import numpy as np

from ...model.arrays import Floats
from ..palettes import Palette
from ..tables import STEPS, chances, frozen
from .steps import Moment, Value

_LATTICE = 2**16
_STRIDES = (1, 317, 20_011)
"""How far one step along each axis goes in the table of random values. They are odd, so paths rarely meet."""
_HUE_STARTS = np.array([[0.0], [4.0], [2.0]], np.float32)


class Function(NamedTuple):
    """An operation, how many values it takes, and its cost in simple operations on all pixels."""

    run: Callable[..., Value]
    least: int
    most: int
    cost: int
    takes_colours: bool = False
    gives_colour: bool = False


def _frac(value: Value) -> Value:
    return value - np.floor(value)


def _angle(radians: Value) -> Value:
    return np.multiply(_frac(radians * (1 / tau)), tau, dtype=np.float32)


def _wide(value: Value) -> Value:
    return np.asarray(value, np.float64)


def _divide(value: Value, by: Value) -> Value:
    # Plain division by zero gives infinity, which `min` or `clamp` would turn into light.
    return np.divide(value, np.where(np.equal(by, 0), np.nan, by))


def _finite(value: Value) -> Value:
    """Make infinity no number, as `_divide` does."""
    return value + value * 0.0


def _power(base: Value, exponent: Value) -> Value:
    # NumPy gives 1 for a base of 1 or an exponent of 0, even if the other is not a number.
    return _finite(np.power(base, exponent)) + (base + exponent) * 0.0


def _clamp(value: Value, low: Value = 0.0, high: Value = 1.0) -> Value:
    return np.minimum(np.maximum(value, low), high)


def _smoothstep(low: Value, high: Value, value: Value) -> Value:
    share = _clamp(_divide(value - low, high - low))
    return share * share * (3 - 2 * share)


def _whole(value: Value) -> Value:
    return np.asarray(value).astype(np.int64)


@cache
def _lattice() -> Floats:
    # Laid down twice, so that a corner's neighbours need no wrapping of their own.
    return frozen(np.tile(chances(np.arange(_LATTICE), 11), 2))


def _noise(*axes: Value) -> Value:
    """Value noise: random at each whole place, and blended by S-bends between them."""
    corner, shares = 0, []
    for axis, stride in zip(axes, _STRIDES, strict=False):
        whole = np.floor(axis)
        part = np.asarray(axis - whole, np.float32)
        shares.append(part * part * (3 - 2 * part))
        corner = corner + _whole(whole) * stride
    corner = corner & _LATTICE - 1

    def blend(depth: int, offset: int) -> Value:
        if depth == len(axes):
            return _lattice()[offset:].take(corner)
        near = blend(depth + 1, offset)
        return near + (blend(depth + 1, offset + _STRIDES[depth]) - near) * shares[depth]

    return _wide(blend(0, 0))


def _random(*seeds: Value) -> Value:
    wholes = (np.atleast_1d(_whole(np.floor(seed))) for seed in seeds)
    mixed = reduce(lambda so_far, whole: _whole(chances(so_far, 5) * 2**31) + whole, wholes)
    # Adding 0 times the seeds keeps a seed that is not a number from becoming one.
    return chances(mixed, 13) + sum(seeds) * 0


def _rgb(*parts: Value, dtype: type = np.float32) -> Value:
    return np.array(np.broadcast_arrays(*map(np.atleast_1d, parts)), dtype)


def _hsv(hue: Value, saturation: Value = 1.0, value: Value = 1.0, *, dtype: type = np.float32) -> Value:
    sixths = _HUE_STARTS + np.multiply(_frac(hue), 6, dtype=np.float32)
    sixths -= np.float32(6) * (sixths >= 6)
    pure = _clamp(abs(sixths - 3) - 1)
    return np.multiply(1 + (pure - 1) * _clamp(np.asarray(saturation, np.float32)), value, dtype=dtype)


@lru_cache(maxsize=16)
def _there_and_back(palette: Palette) -> Floats:
    return frozen(np.hstack((palette.ramp, palette.ramp[:, ::-1])))


def from_palette(moment: Moment, along: Value) -> Value:
    """The first colour is at 0 and the last at 1. Beyond them it runs back and forth, with no seam."""
    entries = np.floor(np.atleast_1d(along) * STEPS)
    colours = _there_and_back(moment.palette).take(_whole(entries) & 2 * STEPS - 1, axis=1)
    return colours if np.isfinite(entries.sum()) else colours + entries * 0


def _test(compare: Callable[[Value, Value], Value]) -> Function:
    return Function(lambda left, right: compare(left, right) + (left + right) * 0.0, 2, 2, 4)


def _plain(run: Callable[..., Value], count: int, cost: int = 1) -> Function:
    return Function(run, count, count, cost, takes_colours=True)


FUNCTIONS: Mapping[str, Function] = {
    "rgb": Function(_rgb, 3, 3, 3, gives_colour=True),
    "hsv": Function(_hsv, 1, 3, 20, gives_colour=True),
    "palette": Function(from_palette, 1, 1, 10, gives_colour=True),
    "sin": Function(lambda radians: _wide(np.sin(_angle(radians))), 1, 1, 7),
    "cos": Function(lambda radians: _wide(np.cos(_angle(radians))), 1, 1, 7),
    "tan": Function(lambda radians: _wide(np.tan(_angle(radians))), 1, 1, 25),
    "atan2": Function(np.arctan2, 2, 2, 40),
    "hypot": Function(lambda *sides: np.sqrt(sum(side * side for side in sides)), 2, 3, 8),
    "wave": Function(lambda turns: 0.5 - 0.5 * _wide(np.cos(_angle(turns * tau))), 1, 1, 10),
    "triangle": Function(lambda turns: 1 - np.abs(2 * _frac(turns) - 1), 1, 1, 6),
    "noise": Function(_noise, 1, 3, 35),
    "random": Function(_random, 1, 3, 25),
    "abs": _plain(np.abs, 1),
    "floor": _plain(np.floor, 1),
    "ceil": _plain(np.ceil, 1),
    "round": _plain(lambda value: np.floor(value + 0.5), 1, 2),
    "frac": _plain(_frac, 1, 2),
    "sqrt": _plain(np.sqrt, 1, 3),
    "exp": _plain(lambda value: _finite(np.exp(value)), 1, 15),
    "log": _plain(lambda value: _finite(np.log(value)), 1, 15),
    "pow": _plain(_power, 2, 40),
    "min": Function(lambda *values: reduce(np.minimum, values), 2, 4, 3, takes_colours=True),
    "max": Function(lambda *values: reduce(np.maximum, values), 2, 4, 3, takes_colours=True),
    "clamp": Function(_clamp, 1, 3, 2, takes_colours=True),
    "mix": _plain(lambda start, end, share: start + (end - start) * share, 3, 3),
    "smoothstep": Function(_smoothstep, 3, 3, 10),
}

CHOICE = _plain(lambda test, yes, no: np.where(np.not_equal(test, 0), yes, no) + test * 0, 3, 6)
SQUARE = _plain(np.square, 1)
OPERATORS: Mapping[type[ast.AST], Function] = {
    ast.Add: _plain(np.add, 2),
    ast.Sub: _plain(np.subtract, 2),
    ast.Mult: _plain(np.multiply, 2),
    ast.Div: _plain(_divide, 2, 4),
    ast.FloorDiv: _plain(lambda value, by: np.floor(_divide(value, by)), 2, 5),
    ast.Mod: _plain(lambda value, by: value - np.floor(_divide(value, by)) * by, 2, 7),
    ast.Pow: FUNCTIONS["pow"],
    ast.USub: _plain(np.negative, 1),
    ast.UAdd: _plain(np.positive, 1),
    ast.Not: Function(lambda value: np.equal(value, 0) + value * 0.0, 1, 1, 3),
    ast.And: _test(np.logical_and),
    ast.Or: _test(np.logical_or),
    ast.Lt: _test(np.less),
    ast.LtE: _test(np.less_equal),
    ast.Gt: _test(np.greater),
    ast.GtE: _test(np.greater_equal),
    ast.Eq: _test(np.equal),
    ast.NotEq: _test(np.not_equal),
}

KEEP_SMALL_PARTS = {
    *(FUNCTIONS[name] for name in ("frac", "floor", "ceil", "round")),
    *(OPERATORS[operator] for operator in (ast.Mod, ast.FloorDiv, ast.Sub)),
}
"""What can bring a colour as large as `t` back between 0 and 1, after float32 has lost all its motion."""
IN_FLOAT64: Mapping[object, Callable[..., Value]] = {
    run: partial(run, dtype=np.float64) for run in (_rgb, _hsv)
}
"""The slower ways to make colours, for a formula that does that."""
