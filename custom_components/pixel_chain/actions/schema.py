"""The actions' schemas. The engine's parsers check each field, so a value is read alike everywhere.

They find the faults of a call before probatio does, whose messages are written for developers.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType, VolSchemaType
import probatio

from ..core.errors import find_label, translated
from ..engine.model.errors import InputError
from ..engine.parsing.fields import Parser, with_proper_keys
from ..engine.parsing.typed import short_repr

_TARGET_KEYS = {str(key) for key in cv.ENTITY_SERVICE_FIELDS}
_FRONTEND_KEY = "metadata"
"""Home Assistant's frontend adds this to a call with a target."""


@dataclass(frozen=True)
class Field:
    """One field of an action."""

    read: Parser
    required: bool = False
    default: object = probatio.UNDEFINED
    may_be_empty: bool = False
    """Whether None, which an empty template gives, reaches the action as it is."""


def optional(read: Parser) -> Field:
    """Return a field that may be left out, or left empty."""
    return Field(read, may_be_empty=True)


def read_text(value: object, field: str) -> str:
    """Read text as Home Assistant does: a number or a flag counts as its spelling."""
    if value is None:
        raise InputError("missing_value", field=field)
    try:
        return cv.string(value)
    except probatio.Invalid:
        raise InputError("not_text", field=field, value=short_repr(value)) from None


def action_schema(
    hass: HomeAssistant,
    action: str,
    fields: Mapping[str, Field],
    *,
    has_target: bool = False,
    borrowed: VolDictType | None = None,
) -> VolSchemaType:
    """Return an action's schema. `borrowed` holds further fields, with Home Assistant's own validators."""
    keys = list(dict.fromkeys((*fields, *map(str, borrowed or ()))))
    target_keys = {*_TARGET_KEYS, _FRONTEND_KEY} if has_target else set()

    def validate(data: Mapping[str, object]) -> dict[str, Any]:
        name = find_label(hass, f"services.{action}.name") or action
        target = {key: value for key, value in data.items() if key in target_keys}
        with translated(action):
            given = with_proper_keys({key: data[key] for key in data if key not in target}, keys, name)
            if has_target and _TARGET_KEYS.isdisjoint(target):
                raise InputError("action_needs_target", action=name)
            return target | _read_borrowed(borrowed or {}, fields, given) | _read_fields(fields, given)

    if has_target:
        return probatio.All(validate, cv.make_entity_service_schema({}, extra=probatio.ALLOW_EXTRA))
    return probatio.All(validate)


def _read_fields(fields: Mapping[str, Field], given: Mapping[str, object]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for key, field in fields.items():
        if (value := given.get(key, field.default)) is not probatio.UNDEFINED:
            values[key] = None if value is None and field.may_be_empty else field.read(value, key)
        elif field.required:
            raise InputError("missing_value", field=key)
    return values


def _read_borrowed(
    borrowed: VolDictType, fields: Mapping[str, Field], given: Mapping[str, object]
) -> dict[str, Any]:
    """Read the borrowed fields that `fields` doesn't replace. Those that it does still exclude others."""
    values: dict[str, Any] = {}
    first_in_group: dict[object, str] = {}
    markers = {str(marker): marker for marker in borrowed}
    for key, marker in ((key, markers[key]) for key in given if key in markers):
        group = marker.group_of_exclusion if isinstance(marker, probatio.Exclusive) else marker
        if first_in_group.setdefault(group, key) != key:
            raise InputError("action_fields_conflict", first=first_in_group[group], second=key)
        if key not in fields:
            try:
                values[key] = borrowed[marker](given[key])
            except probatio.Invalid, OverflowError:
                raise InputError("action_value_invalid", field=key, value=short_repr(given[key])) from None
    return values
