"""The entity id and the names that a user has given a light in Home Assistant, as a document holds them."""

from dataclasses import dataclass
import re
from typing import Any

from ..model.errors import InputError
from ..parsing import typed
from .fields import Fields, registry_name

_LIGHT = re.compile(r"light\.[a-z0-9]+(?:_[a-z0-9]+)*")
_MAX_ENTITY_ID_LENGTH = 255


@dataclass(frozen=True, slots=True)
class LightNames:
    """What a light is called, where that doesn't follow from the name of its segment or group."""

    entity_id: str | None = None
    entity_name: str | None = None
    device_name: str | None = None


def is_light_id(text: str) -> bool:
    """Tell whether this is a light's entity id. A group holds one in place of a member that it waits for."""
    return len(text) <= _MAX_ENTITY_ID_LENGTH and _LIGHT.fullmatch(text) is not None


def _entity_id(value: object, field: str) -> str:
    text = typed.tidy(value[: 4 * _MAX_ENTITY_ID_LENGTH]) if isinstance(value, str) else ""
    if not is_light_id(text):
        raise InputError("not_a_light_id", field=field, value=typed.shown(value))
    return text


NAME_FIELDS: Fields = {"entity_id": _entity_id, "entity_name": registry_name, "device_name": registry_name}


def take_names(values: dict[str, Any]) -> LightNames:
    """Remove a light's names from the values that an item gives, and return them."""
    return LightNames(
        values.pop("entity_id", None), values.pop("entity_name", None), values.pop("device_name", None)
    )
