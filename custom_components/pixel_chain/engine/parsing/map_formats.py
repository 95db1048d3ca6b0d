"""The formats of maps. Each is one function, which returns None for a text that is not its own."""

from collections.abc import Callable, Iterator, Mapping
import csv
import json
import re
from typing import Any, NamedTuple
from xml.parsers import expat

from ..model.errors import InputError
from ..model.pixel_map import MAX_POINTS
from ..model.shapes import MAX_SIDE, Corner, Direction, Wiring
from ..model.space import walk
from .text import json_refusal, read_wled_json
from .typed import parse_whole, short_repr

type Point = tuple[float, float, float]

_SCRIPT_COMMENT = re.compile(r"//.*|/\*[\s\S]*?(?:\*/|\Z)")
# A spreadsheet's `#N/A` is no comment: dropping its line would shift every later LED. Nor is a column `#`.
_COMMENT_LINE = re.compile(r"(?m)^[ \t]*(?://|#(?!N/A|[A-Z/0]+[!?]|#*[,;\t])).*")
_SCRIPT = re.compile(r"\bfunction\b|=>")
_NUMBER = re.compile(r"[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?", re.IGNORECASE)
_WITH_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_COLUMN = re.compile(r"(index|[xyzuv])[ _]*[(\[]?(?:[mc]?m|px|in|ft)?\)?")
_SEPARATORS = ";\t|, "
_AROUND_CELLS = " \t'[]\xa0"


class Places(NamedTuple):
    """What a file says: each LED, from 0, and its place in any unit. x is right, y up and z back."""

    leds: Iterator[tuple[int, Point]]
    grid: tuple[int, int] | None = None


def _json_object(text: str) -> Mapping[str, Any] | None:
    if not re.search(r'\{\s*["\u201c/]', text):
        return None
    try:
        found = read_wled_json(text)
    except json.JSONDecodeError as error:
        raise json_refusal(error) from None
    return found if isinstance(found, Mapping) else None


def wled_ledmap(text: str) -> Places | None:
    """WLED's `ledmap.json`: the LED of each cell, row by row. With no size it only reorders a line."""
    if not isinstance(cells := (given := _json_object(text) or {}).get("map"), list):
        return None
    columns = len(cells)
    if given.get("width"):
        columns = parse_whole(given["width"], "width", 1, MAX_POINTS)
    elif given.get("height"):
        columns = -(-len(cells) // parse_whole(given["height"], "height", 1, MAX_POINTS))
    rows = -(-len(cells) // max(columns, 1))
    leds = (parse_whole(led, "map", -MAX_POINTS, 10**9) for led in cells)
    placed = ((led, (at % columns, rows - 1 - at // columns, 0)) for at, led in enumerate(leds) if led >= 0)
    return Places(placed, (columns, rows))


def _wled_wiring(flags: Mapping[str, Any], prefix: str = "") -> Wiring:
    bottom, right, vertical, zigzag = (bool(flags.get(prefix + key)) for key in "brvs")
    corner = Corner(f"{'bottom' if bottom else 'top'} {'right' if right else 'left'}")
    return Wiring(corner, Direction.COLUMNS if vertical else Direction.ROWS, zigzag)


def wled_panels(text: str) -> Places | None:
    """WLED's `cfg.json`."""
    matrix = _json_object(text) or {}
    for key in ("hw", "led", "matrix"):
        matrix = matrix.get(key, matrix)
    return panel_places(matrix)


def panel_places(matrix: Mapping[str, Any]) -> Places | None:
    """Read WLED's `matrix`. Early versions give one size for all panels, and how they are joined."""
    if not (panels := matrix.get("panels")):
        return None
    across, down = (parse_whole(matrix.get(key, 1), key, 1, 64) for key in ("mph", "mpv"))
    joined = walk(across, down, _wled_wiring(matrix, "p")).T.tolist()
    cells: list[tuple[int, int]] = []
    for number, panel in enumerate(panels):
        width, height = (parse_whole(panel.get(key, matrix.get(f"p{key}")), key, 1, MAX_SIDE) for key in "wh")
        if len(cells) + width * height > MAX_POINTS:
            raise InputError("map_too_many_points", count=len(cells) + width * height, limit=MAX_POINTS)
        column, row = joined[number % len(joined)]
        left = parse_whole(panel.get("x", column * width), "x", 0, MAX_SIDE)
        top = parse_whole(panel.get("y", row * height), "y", 0, MAX_SIDE)
        cells += [(left + x, top + y) for x, y in walk(width, height, _wled_wiring(panel)).T.tolist()]
    columns, rows = (max(axis) + 1 for axis in zip(*cells, strict=True))
    return Places(enumerate((x, rows - 1 - y, 0) for x, y in cells), (columns, rows))


def xlights_model(text: str) -> Places | None:
    """The first custom model of an `.xmodel`. Its declared size can be wrong, and so is not read."""
    if not text.startswith("<"):
        return None
    models: list[dict[str, str]] = []

    def refuse_doctype(*_: object) -> None:
        raise InputError("map_has_doctype")

    parser = expat.ParserCreate("utf-8")
    # Only a DOCTYPE can declare entities, which could name other files or grow without end.
    parser.StartDoctypeDeclHandler = refuse_doctype
    parser.StartElementHandler = lambda _, attributes: models.append(attributes)
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        line = text.split("\n")[error.lineno - 1]
        raise InputError("map_bad_line", line=error.lineno, value=short_repr(line[error.offset :])) from None
    for model in models:
        if compressed := model.get("CustomModelCompressed"):
            nodes = ([*map(int, node.split(",")), 0] for node in compressed.split(";") if node.strip())
            return Places((node - 1, (x, -y, z)) for node, y, x, z, *_ in nodes if node > 0)
        if layers := model.get("CustomModel"):
            return Places(
                (int(node) - 1, (x, -y, z))
                for z, layer in enumerate(layers.split("|"))
                for y, row in enumerate(layer.split(";"))
                for x, node in enumerate(row.split(","))
                if node.strip() and int(node) > 0
            )
    raise InputError("map_not_custom_model")


def pixelblaze(text: str) -> Places | None:
    """A list of `[x, y]` or `[x, y, z]`, in which y runs down."""
    bare = _SCRIPT_COMMENT.sub("", text).strip()
    if _SCRIPT.search(bare):
        raise InputError("map_is_script")
    if not re.match(r"\[\s*\[", bare):
        return None
    if not re.search(r"\][\s,]*\]\s*;?$", bare[-200:]):
        raise InputError("map_bad_line", line=text.count("\n") + 1, value=short_repr(bare[-30:]))

    def points() -> Iterator[Point]:
        for number, found in enumerate(re.finditer(r"\[([^\[\]]*)\]", bare), 1):
            numbers = _numbers([cell for cell in found[1].split(",") if cell.strip()])
            if numbers is None or len(numbers) not in (2, 3):
                raise InputError("map_bad_point", number=number, value=short_repr(found[0]))
            x, y, z, *_ = *numbers, 0.0
            yield x, -y, z

    return Places(enumerate(points()))


def _numbers(cells: list[str]) -> list[float] | None:
    cells = [cell.strip().replace("\N{MINUS SIGN}", "-") for cell in cells]
    if not all(len(cell) < 50 and _NUMBER.fullmatch(cell) for cell in cells):
        return None
    return [float(cell.replace(",", ".")) for cell in cells]


def _separator(lines: list[str]) -> str:
    """Return the one that gives the most numbers. `csv.Sniffer` would take decimal commas for separators."""
    filled = [line for line in lines if line.strip()]
    middle = filled[len(filled) // 2 :][:20]

    def numbers_found(separator: str) -> int:
        rows = csv.reader(middle, delimiter=separator, skipinitialspace=True)
        return sum(bool(_numbers([cell.strip(_AROUND_CELLS)])) for row in rows for cell in row)

    return max(_SEPARATORS, key=numbers_found)


def _rows(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """Yield the line number and the cells of each row that has any."""
    # Strict, or a quote that is never closed would swallow the rest of the LEDs.
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for row in reader:
            if any(cells := [cell.strip(_AROUND_CELLS) for cell in row]):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise InputError("map_bad_line", line=line, value=short_repr(lines[line - 1])) from None


def _table(text: str) -> tuple[list[str] | None, list[list[float]]]:
    """Return a table's header, if it has one, and its rows. Titles and other columns are passed over."""
    # Round brackets may hold a whole point. Around one number they would be a spreadsheet's minus.
    lines = re.sub(r"(?m)^ *\((.*)\),? *$", r"\1", _COMMENT_LINE.sub("", text)).split("\n")
    separator = _separator(lines)
    columns: dict[int, str] = {}
    rows: list[list[float]] = []
    written: list[str] = []
    for line, cells in _rows(lines, separator):
        named = {at: name[1] for at, cell in enumerate(cells) if (name := _COLUMN.fullmatch(cell.casefold()))}
        if len(named) > 1 and (not rows or named == columns):
            columns = named
            continue
        kept = [cells[at] for at in columns if at < len(cells)] if columns else [*filter(None, cells)]
        numbers = _numbers(kept)
        if numbers and len(numbers) == len(columns or (rows[0] if rows else numbers)):
            rows.append(numbers)
            written += kept
        elif rows or columns or any(_numbers([cell]) for cell in cells):
            raise InputError("map_bad_line", line=line, value=short_repr(", ".join(cells)))
        if len(rows) > MAX_POINTS:
            raise InputError("map_too_many_points", count=len(lines), limit=MAX_POINTS)
    _check_decimal_marks(written, separator)
    return list(columns.values()) or None, rows


def _check_decimal_marks(numbers: list[str], separator: str) -> None:
    """Refuse `1,250` or `1.250` where it may as well be over a thousand."""
    commas, points = ([number for number in numbers if mark in number] for mark in ",.")
    doubtful = [*filter(_WITH_THOUSANDS.fullmatch, points)] if commas else []
    # Without whole numbers beside them, either reading gives the same shape.
    if any(number.lstrip("-+0").isdecimal() for number in numbers):
        for marked in (commas, points if separator in ";\t" else []):
            doubtful += marked if all(map(_WITH_THOUSANDS.fullmatch, marked)) else []
    if doubtful:
        raise InputError("map_ambiguous_number", value=doubtful[0])


def marimapper(text: str) -> Places | None:
    """A table with the columns `index, x, y, z`, where y is up, or a camera's `index, u, v`."""
    header, rows = _table(text)
    if not header or "index" not in header:
        return None
    named = (dict(zip(header, row, strict=True)) for row in rows)
    return Places(
        (
            parse_whole(row["index"], "index", 0, 10**9),
            (row["u"], -row["v"], 0) if "u" in row else (row["x"], row["y"], -row.get("z", 0)),
        )
        for row in named
    )


def tree_coordinates(text: str) -> Places | None:
    """A line for each LED: `x, y, z`, where z is up, or `x, y`, where y is."""
    header, rows = _table(text)
    if header:
        rows = [[row[header.index(axis)] for axis in "xyz" if axis in header] for row in rows]
    if not rows or len(rows[0]) not in (2, 3):
        return None
    return Places(enumerate((row[0], row[-1], row[1] if len(row) == 3 else 0) for row in rows))


FORMATS: tuple[Callable[[str], Places | None], ...] = (
    xlights_model,
    wled_ledmap,
    wled_panels,
    pixelblaze,
    marimapper,
    tree_coordinates,
)
"""In the order in which they are tried."""
