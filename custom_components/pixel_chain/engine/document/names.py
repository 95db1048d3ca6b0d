"""The entity id and the names that a user has given a light in Home Assistant, as a document holds them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
import re
from typing import Any

from ..model.errors import InputError
from ..model.layout import Group, Layout, Segment
from ..parsing import typed
from .fields import registry_name

_LIGHT = re.compile(r"light\.[a-z0-9]+(?:_[a-z0-9]+)*")
MAX_ENTITY_ID_LENGTH = 255


@dataclass(frozen=True, slots=True)
class LightNames:
    """What a light is called, where that doesn't follow from the name of its segment or group."""

    entity_id: str | None = None
    entity_name: str | None = None
    device_name: str | None = None


def is_light_id(text: str) -> bool:
    """Tell whether this is a light's entity id. A group holds one in place of a member that it waits for."""
    return len(text) <= MAX_ENTITY_ID_LENGTH and _LIGHT.fullmatch(text) is not None


def is_awaiting(light: Segment | Group) -> bool:
    """Tell whether a light waits for a member, so that its number of pixels is not yet known."""
    return isinstance(light, Group) and any(map(is_light_id, light.segments))


def awaited_members(layout: Layout) -> set[str]:
    """Return the entity ids that a layout's groups wait for."""
    members = set[str]().union(*(group.segments for group in layout.groups.values()))
    return set(filter(is_light_id, members))


def _entity_id(value: object, field: str) -> str:
    text = typed.tidy(value[: 4 * MAX_ENTITY_ID_LENGTH]) if isinstance(value, str) else ""
    if not is_light_id(text):
        raise InputError("not_a_light_id", field=field, value=typed.short_repr(value))
    return text


NAME_FIELDS = {"entity_id": _entity_id, "entity_name": registry_name, "device_name": registry_name}


def take_names(values: Mapping[str, Any], emptied: Collection[str]) -> LightNames:
    """Return the names that an item gives. One that it gives with no value is "", which removes it."""
    entity_name, device_name = (
        values.get(key, "" if key in emptied else None) for key in ("entity_name", "device_name")
    )
    return LightNames(values.get("entity_id"), entity_name, device_name)
