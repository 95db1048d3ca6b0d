"""A light's shape as the card gets it, and the smaller copy of it that a thumbnail is painted on."""

from base64 import b64encode
from collections.abc import Iterable, Mapping
from dataclasses import replace
from math import ceil, sqrt
from typing import Any

import numpy as np

from ..control.permissions import Caller
from ..engine.effects import Placement
from ..engine.effects.painting import Painting
from ..engine.model.animation import Animation
from ..engine.model.pixel_map import PixelMap
from ..engine.model.shapes import Matrix
from ..engine.model.space import Space, map_space, matrix_space
from ..engine.state.topology import Topology

MAX_THUMBNAIL_PIXELS = 320
MAX_PREVIEW_PIXELS = 4096
_MAX_UINT16 = 0xFFFF


def readable_shape(topology: Topology, caller: Caller, item_id: str) -> Placement | None:
    """Return where a light's pixels are, or None for a line.

    A group's places give away those of its members, so the user must be allowed to read them all.
    """
    item = topology.segments.get(item_id) or topology.groups.get(item_id)
    if item is None or item.shape is None:
        return None
    if not all(caller.may_read_light(each) for each in (item_id, *topology.members[item_id])):
        return None
    placement = topology.whole_placement(item_id)
    return placement if placement.space else None


def describe_shape(placement: Placement) -> dict[str, Any] | None:
    """`places` has three little-endian uint16 a pixel, each a share of its `extent`, in base64."""
    if (space := placement.space) is None:
        return None
    shares = space.points[:, placement.index].T / np.maximum(space.extent, 1e-9)
    return {
        "kind": "grid" if space.is_grid else "ring" if space.is_ring else "map",
        "extent": [float(side) for side in space.extent],
        "places": b64encode(np.rint(shares.clip(0, 1) * _MAX_UINT16).astype("<u2").tobytes()).decode(),
    }


def _all_of(space: Space) -> Placement:
    places = space.points.shape[1]
    return Placement(np.arange(places), places, 0, space)


def _miniature(placement: Placement, most: int = MAX_THUMBNAIL_PIXELS) -> Placement:
    """Return the same shape with at most so many pixels: dozens of effects are painted on it at once."""
    space, count = placement.space, len(placement.index)
    if space is None or count <= most:
        return placement
    if not space.is_grid:
        # Not every nth pixel: on a string that winds evenly, those would all lie on one side.
        kept = np.sort(np.random.default_rng(0).permutation(count)[:most])
        even = placement.index[:: ceil(count / most)]
        return replace(placement, index=even if space.is_ring else placement.index[kept])
    shrink = sqrt(space.columns * space.rows / most)
    # Text needs about eight rows, so a long sign is shortened before it is made lower.
    rows = min(max(int(space.rows / shrink), min(space.rows, 8)), most // 2)
    columns = min(space.columns, most // rows)
    return _all_of(replace(matrix_space(Matrix(columns, rows)), heading=space.heading))


def has_shape(item: object) -> bool:
    return isinstance(item, PixelMap | Animation) or (isinstance(item, Painting) and item.rows > 1)


def item_shapes(items: Mapping[str, object], most: int = MAX_THUMBNAIL_PIXELS) -> dict[str, Placement]:
    """Return the shapes of those of the library's items that have one: maps, images and paintings."""
    spaces = {}
    for key, item in items.items():
        if isinstance(item, PixelMap):
            spaces[key] = map_space(item, np.arange(len(item.points)), len(item.points))
        elif isinstance(item, Animation):
            spaces[key] = matrix_space(Matrix(item.width, item.height))
        elif isinstance(item, Painting) and item.rows > 1:
            spaces[key] = matrix_space(Matrix(item.count // item.rows, item.rows))
    return {key: _miniature(_all_of(space), most) for key, space in spaces.items()}


def thumbnail_shapes(
    topology: Topology, caller: Caller, item_id: str, texts: Iterable[str]
) -> dict[str, Placement]:
    """Give each thumbnail a light's shape, unless that is a line."""
    light = readable_shape(topology, caller, item_id)
    return dict.fromkeys(texts, _miniature(light)) if light else {}


def describe_shapes(shapes: Mapping[str, Placement]) -> list[dict[str, Any]]:
    """Return each shape once, with the `pictures` that have it."""
    described: dict[int, dict[str, Any]] = {}
    for text, placement in shapes.items():
        if id(placement) not in described:
            described[id(placement)] = {"shape": describe_shape(placement), "pictures": []}
        described[id(placement)]["pictures"].append(text)
    return list(described.values())
