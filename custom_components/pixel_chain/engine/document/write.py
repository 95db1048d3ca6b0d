"""From a `Layout` to its document."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict, fields
from typing import Any

from ..model.layout import Layout, Segment, Supply
from ..parsing.pixels import format_pixels
from ..parsing.typed import tidy
from .read import VERSION, Item
from .stored import plain


def write_document(layout: Layout, lights: Mapping[str, str]) -> dict[str, Any]:
    """Return the document. `lights` gives the entity id of every segment in the home.

    Values that are the default are left out, and so are references to what has been deleted.
    """
    supplies = _references(layout.supplies)
    members = {**lights, **_references(layout.segments)}
    return {
        "version": VERSION,
        "chains": [
            _written(
                chain,
                order=chain.order,
                supply=supplies.get(chain.supply or ""),
                timing=asdict(chain.timing) if chain.timing else None,
            )
            for chain in sorted(layout.chains.values(), key=lambda chain: chain.output)
        ],
        "supplies": [_written(supply) for supply in layout.supplies.values()],
        "segments": [
            {"id": segment.id, "name": segment.name, "pixels": format_pixels(segment.parts, layout.chains)}
            | _written(segment, parts=None)
            for segment in layout.segments.values()
        ],
        "groups": [
            _written(group, segments=[members[member] for member in group.segments if member in members])
            for group in layout.groups.values()
        ],
    }


def _references(items: Mapping[str, Segment | Supply]) -> dict[str, str]:
    """Call each item by its name, or by its id where Home Assistant has let two share a name."""
    uses = Counter(tidy(item.name) for item in items.values())
    return {
        item.id: item.name if tidy(item.name) and uses[tidy(item.name)] == 1 else item.id
        for item in items.values()
    }


def _written(item: Item, **instead: object) -> dict[str, Any]:
    values = {
        field.name: instead.get(field.name, plain(getattr(item, field.name)))
        for field in fields(item)
        if field.name in instead or getattr(item, field.name) != field.default
    }
    return {key: value for key, value in values.items() if value is not None}
