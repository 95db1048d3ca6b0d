"""The actions' schemas. The engine's readers check each field, so a value is read alike everywhere.

A schema raises our own translated errors, which name a field by its label in the action's form.
"""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType, VolSchemaType
import probatio

from ..core.errors import translated
from ..core.labels import find_label
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import nearest
from ..engine.parsing.typed import shown

type Reader = Callable[[object, str], Any]
"""From a field's value and its label to the checked value. Raises `InputError`."""

_TARGET_KEYS = {str(key) for key in cv.ENTITY_SERVICE_FIELDS}
# Home Assistant's frontend adds this to a call with a target.
_FRONTEND_KEY = "metadata"


@dataclass(frozen=True)
class Field:
    """One field of an action."""

    read: Reader
    required: bool = False
    default: object = probatio.UNDEFINED
    may_be_empty: bool = False
    """Whether None, which an empty template gives, reaches the action as it is."""
    names_entity: bool = False
    """Whether the value is the id of an entity that the action reads. The caller must be allowed to."""


def optional(read: Reader) -> Field:
    """Return a field that may be left out, or left empty."""
    return Field(read, may_be_empty=True)


def read_text(value: object, label: str) -> str:
    """Read text as Home Assistant does: a number or a flag counts as its spelling."""
    if value is None:
        raise InputError("missing_value", field=label)
    try:
        return cv.string(value)
    except probatio.Invalid:
        raise InputError("not_text", field=label, value=shown(value)) from None


def _field_label(hass: HomeAssistant, action: str, key: str) -> str:
    """Return a field's label. One that is borrowed from `light.turn_on` may have a label only there."""
    return (
        find_label(hass, f"services.{action}.fields.{key}.name")
        or find_label(hass, f"services.turn_on.fields.{key}.name", Platform.LIGHT)
        or key
    )


@contextmanager
def labelled(call: ServiceCall) -> Iterator[None]:
    """Translate the errors of an action that runs, and name their field by its label."""
    with translated():
        try:
            yield
        except InputError as error:
            if (key := error.placeholders.get("field", "")) in call.data:
                error.placeholders["field"] = _field_label(call.hass, call.service, key)
            raise


def action_schema(
    hass: HomeAssistant,
    action: str,
    fields: Mapping[str, Field],
    *,
    has_target: bool = False,
    borrowed: VolDictType | None = None,
) -> VolSchemaType:
    """Return an action's schema. `borrowed` holds further fields, with Home Assistant's own validators."""
    checks = _Checks(hass, action, fields, borrowed or {}, has_target=has_target)
    schema = {key: check for key, check in (borrowed or {}).items() if key not in fields}
    for key, field in fields.items():
        marker = probatio.Required(key) if field.required else probatio.Optional(key, default=field.default)
        schema[marker] = checks.validator(key)
    return probatio.All(
        checks.check_keys, cv.make_entity_service_schema(schema) if has_target else probatio.Schema(schema)
    )


class _Checks:
    """Finds the faults of a call before probatio does, whose messages are written for developers."""

    def __init__(
        self,
        hass: HomeAssistant,
        action: str,
        fields: Mapping[str, Field],
        borrowed: VolDictType,
        *,
        has_target: bool,
    ) -> None:
        self._hass = hass
        self._action = action
        self._fields = fields
        self._borrowed = {str(key): check for key, check in borrowed.items() if key not in fields}
        self._exclusive = {
            str(key): key.group_of_exclusion for key in borrowed if isinstance(key, probatio.Exclusive)
        }
        self._has_target = has_target

    def _label(self, path: str, fallback: str) -> str:
        return find_label(self._hass, f"services.{self._action}.{path}") or fallback

    def _field_label(self, key: str) -> str:
        return _field_label(self._hass, self._action, key)

    def validator(self, key: str) -> Callable[[object], Any]:
        field = self._fields[key]

        def validate(value: object) -> Any:
            if value is None and field.may_be_empty:
                return None
            with translated():
                return field.read(value, self._field_label(key))

        return validate

    def check_keys(self, data: dict[str, Any]) -> dict[str, Any]:
        with translated():
            self._check_known(data)
            for key, field in self._fields.items():
                if field.required and key not in data:
                    raise InputError("missing_value", field=self._field_label(key))
            if self._has_target and _TARGET_KEYS.isdisjoint(data):
                raise InputError("action_needs_target", action=self._label("name", self._action))
            self._check_borrowed(data)
        return data

    def _check_known(self, keys: Collection[str]) -> None:
        known = [*self._fields, *self._borrowed]
        for key in keys:
            if key in known or (self._has_target and key in (*_TARGET_KEYS, _FRONTEND_KEY)):
                continue
            action = self._label("name", self._action)
            if meant := nearest(key, known):
                raise InputError("misspelt_key", field=action, key=shown(key), nearest=meant)
            raise InputError("unknown_key", field=action, key=shown(key), choices=", ".join(known))

    def _check_borrowed(self, data: Mapping[str, object]) -> None:
        first_in_group: dict[str, str] = {}
        for key, value in data.items():
            if (group := self._exclusive.get(key)) and first_in_group.setdefault(group, key) != key:
                first, second = self._field_label(first_in_group[group]), self._field_label(key)
                raise InputError("action_fields_conflict", first=first, second=second)
            if key in self._borrowed:
                try:
                    self._borrowed[key](value)
                except probatio.Invalid, OverflowError:
                    label = self._field_label(key)
                    raise InputError("action_value_invalid", field=label, value=shown(value)) from None
