"""From a `Layout` to its document."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import asdict
import json
from typing import Any

from ..model.layout import Item, Layout, LightId, Members, Parts, SupplyId
from ..parsing.pixels import format_pixels
from ..parsing.typed import MAX_NAME_LENGTH, tidy
from .fields import Kind
from .kinds import CHAINS, GROUPS, KINDS, SEGMENTS, SUPPLIES
from .names import LightNames, is_light_id
from .read import VERSION

type Json = dict[str, Any]

_MAX_REFERENCE_LENGTH = 300
"""Of a name with its escapes. Each group repeats its members' names, and the text has a limit."""


def write_document(
    layout: Layout, lights: Mapping[str, str], names: Mapping[str, LightNames] | None = None
) -> Json:
    """Return the document. `lights` gives the entity id of every segment in the home.

    Values that are the default are left out, and so are references to what has been deleted.
    """
    supplies = _references(layout.supplies)
    segments = {**lights, **_references(layout.segments)}
    all_lights = {**lights, **_references({**layout.segments, **layout.groups})}

    def called(key: str | None, known: Mapping[str, str]) -> str | None:
        """A light that is still awaited keeps its entity id."""
        return key and known.get(key, key if is_light_id(key) else None)

    writers: dict[object, Callable[[Any], object]] = {
        SupplyId: supplies.get,
        Parts: lambda parts: format_pixels(parts, layout.chains),
        Members: lambda keys: [name for key in keys if (name := called(key, segments))],
        LightId: lambda key: called(key, all_lights),
    }

    def written(kind: Kind[Any], item: Item) -> Json:
        values = {"id": item.id, "name": item.name} | {
            field.key: writers[field.type](value) if field.type in writers else field.write(value)
            for field, value in kind.values_of(item)
            if value != field.default
        }
        if names and item.id in names:
            values |= asdict(names[item.id])
        return {key: value for key, value in values.items() if value is not None}

    document: Json = {"version": VERSION}
    document |= {kind.section: [] for kind in (CHAINS, SUPPLIES, SEGMENTS, GROUPS)}
    for kind in KINDS:
        if items := kind.items(layout):
            document[kind.section] = [written(kind, item) for item in items.values()]
    document["chains"].sort(key=lambda chain: chain["output"])
    return document


def _references(items: Mapping[str, Item]) -> dict[str, str]:
    """Call each item by its name, or by its id if the name is blank, very long, or not its alone."""
    uses = Counter(tidy(item.name) for item in items.values())

    def will_do(name: str) -> bool:
        is_short = len(name) <= MAX_NAME_LENGTH and len(json.dumps(name)) <= _MAX_REFERENCE_LENGTH
        return is_short and bool(tidy(name)) and uses[tidy(name)] == 1

    return {item.id: item.name if will_do(item.name) else item.id for item in items.values()}
