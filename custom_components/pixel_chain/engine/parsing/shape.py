"""Shapes as people write them, and as documents and subentries hold them."""

from collections.abc import Mapping
import re
from typing import Any

from ..model.errors import InputError
from ..model.shapes import (
    MAX_SIDE,
    MAX_TURNS,
    Corner,
    Direction,
    GroupShape,
    Mapped,
    Matrix,
    Ring,
    Shape,
    Tree,
    Wiring,
)
from . import typed
from .fields import given_fields, values_of

_WIRING_KEYS = ("start", "direction", "zigzag")
_PANEL = "panel_"
_MATRIX_KEYS = ("matrix", *_WIRING_KEYS, "panels", *(_PANEL + key for key in (*_WIRING_KEYS, "turned")))
_SIZE = re.compile(r"(?:matrix:? ?)?(\d{1,9}) ?(?:[x*,\N{MULTIPLICATION SIGN}]|by) ?(\d{1,9})")
_OTHER_WORDS = {"row": "rows", "horizontal": "rows", "column": "columns", "vertical": "columns"}


def parse_shape(value: object, field: str) -> Shape | None:
    """Read a segment's shape: `line`, `ring`, `32x8`, `{matrix: 32x8, zigzag: true}`, `{tree: 12}`."""
    if not isinstance(value, Mapping):
        word = typed.squeezed(value)
        if word in ("line", "ring"):
            return Ring() if word == "ring" else None
        if not _SIZE.fullmatch(typed.tidy(typed.short_repr(value))):
            raise InputError("shape_unknown", field=field, value=typed.short_repr(value))
        value = {"matrix": value}
    if values_of(value, "map"):
        return _mapped(value, field)
    if values_of(value, "tree"):
        return _tree(given_fields(value, ("tree", "start"), field), field)
    given = given_fields(value, _MATRIX_KEYS, field)
    if "matrix" not in given:
        raise InputError("shape_unknown", field=field, value=typed.short_repr(value))
    columns, rows = parse_size(given["matrix"], f"{field}: matrix")
    across, down = parse_size(given.get("panels", "1x1"), f"{field}: panels")
    if columns % across or rows % down:
        raise InputError(
            "shape_panels_uneven", field=field, size=f"{columns}x{rows}", panels=f"{across}x{down}"
        )
    turned = typed.parse_flag(given.get("panel_turned", False), f"{field}: panel_turned")
    wiring, panel_wiring = _wiring(given, field), _wiring(given, field, _PANEL)
    if across == down == 1:
        return Matrix(columns, rows, wiring)
    return Matrix(columns, rows, wiring, (across, down), panel_wiring, turned)


def _mapped(value: Mapping[Any, object], field: str) -> Mapped:
    return Mapped(typed.parse_name(given_fields(value, ("map",), field).get("map"), f"{field}: map"))


def parse_group_shape(value: object, field: str) -> GroupShape | None:
    """Read a group's shape: `line`, `rows`, `{direction: rows, start: bottom left}`, `{map: Porch}`."""
    if isinstance(value, Mapping):
        if values_of(value, "map"):
            return _mapped(value, field)
        return _wiring(given_fields(value, _WIRING_KEYS, field), field)
    word = typed.parse_choice(_OTHER_WORDS.get(typed.squeezed(value), value), field, ("line", *Direction))
    return None if word == "line" else Wiring(direction=Direction(word))


def parse_size(value: object, field: str) -> tuple[int, int]:
    """Read a width and a height: `32x8`, `32 by 8`, `[32, 8]`."""
    if not (match := _SIZE.fullmatch(typed.tidy(typed.short_repr(value)).strip("[]()\"' "))):
        raise InputError("shape_size_invalid", field=field, value=typed.short_repr(value))
    width, height = (typed.parse_whole(side, field, 1, MAX_SIDE) for side in match.groups())
    return width, height


def parse_turns(value: object, field: str) -> float:
    return round(typed.parse_number(value, field, 0.5, MAX_TURNS, {"turn": 1, "turns": 1}), 2)


def _tree(given: Mapping[str, object], field: str) -> Tree:
    start = typed.parse_choice(given.get("start", "bottom"), f"{field}: start", ("bottom", "top"))
    return Tree(parse_turns(given.get("tree", ""), f"{field}: tree"), start == "top")


def _wiring(given: Mapping[str, object], field: str, prefix: str = "") -> Wiring:
    start = given.get(f"{prefix}start", Corner.TOP_LEFT.value)
    direction = given.get(f"{prefix}direction", Direction.ROWS.value)
    direction = _OTHER_WORDS.get(typed.squeezed(direction), direction)
    return Wiring(
        Corner(typed.parse_choice(start, f"{field}: {prefix}start", Corner)),
        Direction(typed.parse_choice(direction, f"{field}: {prefix}direction", Direction)),
        typed.parse_flag(given.get(f"{prefix}zigzag", False), f"{field}: {prefix}zigzag"),
    )


def write_shape(shape: Shape | None) -> str | dict[str, Any] | None:
    """Return what `parse_shape` turns back into this shape."""
    match shape:
        case Ring():
            return "ring"
        case Tree(turns, starts_at_top):
            return {
                "tree": int(turns) if turns % 1 == 0 else turns,
                "start": "top" if starts_at_top else "bottom",
            }
        case Mapped(name):
            return {"map": name}
        case Matrix():
            written = {"matrix": f"{shape.columns}x{shape.rows}", **_write_wiring(shape.wiring)}
            if shape.panels != (1, 1):
                written["panels"] = "{}x{}".format(*shape.panels)
                written |= _write_wiring(shape.panel_wiring, _PANEL) | {"panel_turned": shape.panel_turned}
            return written
        case None:
            return None


def write_group_shape(shape: GroupShape | None) -> dict[str, Any] | None:
    if isinstance(shape, Mapped):
        return {"map": shape.name}
    return _write_wiring(shape) if shape else None


def _write_wiring(wiring: Wiring, prefix: str = "") -> dict[str, Any]:
    values = (wiring.start.value, wiring.direction.value, wiring.zigzag)
    return {prefix + key: value for key, value in zip(_WIRING_KEYS, values, strict=True)}
