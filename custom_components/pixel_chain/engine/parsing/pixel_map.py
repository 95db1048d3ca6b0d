"""From the text of a map's file to a `PixelMap`, and the short form in which one is kept."""

from base64 import b64decode, b64encode
from collections.abc import Mapping
import csv
import json
from typing import Any

import numpy as np

from ..model.arrays import Doubles
from ..model.errors import InputError
from ..model.pixel_map import MAX_POINTS, PixelMap
from ..model.shapes import MAX_SIDE
from .map_formats import FORMATS, Places
from .text import file_text
from .typed import parse_whole

MAX_MAP_BYTES = 2_000_000
_MAX_COORDINATE = 1e12
_PITCH_SAMPLES = 200
_MALFORMED = (ValueError, TypeError, LookupError, AttributeError, RecursionError, csv.Error)


def read_map(data: object) -> PixelMap:
    """Read a file's bytes or text, or the list or object that YAML has made of its text."""
    try:
        text = _text(data)
        if len(text) > MAX_MAP_BYTES:
            raise InputError("text_too_long", field="data", limit=MAX_MAP_BYTES)
        text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").strip()
        if text.startswith("```"):
            raise InputError("text_has_fence", line=1)
        if places := next(filter(None, (read(text) for read in FORMATS)), None):
            return _map_of(places)
    except InputError:
        raise
    except _MALFORMED:
        pass
    raise InputError("map_unknown_format")


def _text(data: object) -> str:
    if isinstance(data, bytes):
        return file_text(data)
    return data if isinstance(data, str) else json.dumps(data)


def _map_of(places: Places) -> PixelMap:
    sums, counts = np.zeros((MAX_POINTS, 3)), np.zeros(MAX_POINTS)
    for led, point in places.leds:
        if led >= MAX_POINTS:
            raise InputError("map_too_many_points", count=led + 1, limit=MAX_POINTS)
        # A grid may name an LED in several cells: it is in their middle.
        sums[led] += point
        counts[led] += 1
    known = np.flatnonzero(counts)
    placed = np.full((known[-1] + 1 if len(known) else 0, 3), np.nan)
    placed[known] = sums[known] / counts[known, None]
    return map_of_points(placed, places.grid)


def map_of_points(placed: Doubles, grid: tuple[int, int] | None = None) -> PixelMap:
    """Make a map of (N, 3) places in any unit. An LED without one has NaN."""
    points = placed[known := ~np.isnan(placed[:, 0])]
    if not (np.abs(points) < _MAX_COORDINATE).all():
        raise InputError("map_unknown_format")
    if len(np.unique(points, axis=0)) < 2:
        raise InputError("map_has_no_points")
    scaled = placed.copy()
    scaled[known] = points if grid else _in_pitches(points)
    return PixelMap.of(scaled, grid)


def _in_pitches(points: Doubles) -> Doubles:
    """Scale a map so that neighbours are about 1 apart, as on a matrix: effects count in pixels."""
    points = points - points.min(axis=0)
    distinct = np.unique(points, axis=0)
    samples = distinct[:: -(-len(distinct) // _PITCH_SAMPLES)]
    nearest = [np.partition(((distinct - each) ** 2).sum(axis=1), 1)[1] for each in samples]
    pitch = max(np.sqrt(np.median(nearest)), points.max() / min(len(distinct) - 1, MAX_SIDE))
    scaled: Doubles = points / pitch
    return scaled


def pack_map(pixel_map: PixelMap) -> dict[str, Any]:
    """Return what stores and documents hold: float32, little-endian, in Base64."""
    grid = {"grid": list(pixel_map.grid)} if pixel_map.grid else {}
    return {"packed": b64encode(pixel_map.packed).decode(), **grid}


def unpack_map(fields: Mapping[str, Any]) -> PixelMap:
    try:
        grid = None
        if fields.get("grid"):
            columns, rows = (parse_whole(side, "grid", 1, MAX_MAP_BYTES) for side in fields["grid"])
            grid = columns, rows
        pixel_map = PixelMap(b64decode(fields["packed"], validate=True), grid)
        known = pixel_map.points[~np.isnan(pixel_map.points[:, 0])]
        most = (grid[0] - 1, grid[1] - 1, 0) if grid else MAX_SIDE
        if len(known) and len(pixel_map.points) <= MAX_POINTS and ((known >= 0) & (known <= most)).all():
            return pixel_map
    except _MALFORMED:
        pass
    raise InputError("map_unknown_format")
