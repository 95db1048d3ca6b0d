"""How the fields that `model/layout.py` declares are read and written, by their types.

Subentries, documents and forms all go through these, so they can't disagree about a field.
"""

from collections.abc import Callable, Iterator, Mapping
import dataclasses
from dataclasses import MISSING, dataclass
from enum import StrEnum
from functools import partial
import re
from types import NoneType
from typing import Annotated, Any, Union, get_args, get_origin, get_type_hints

from ..model.colour import Rgb
from ..model.errors import InputError
from ..model.layout import (
    AreaName,
    Balance,
    ChipId,
    Key,
    Layout,
    LightId,
    Members,
    Order,
    Parts,
    RelayId,
    SupplyId,
    Whites,
)
from ..model.shapes import GroupShape, Shape
from ..parsing import typed
from ..parsing.colour import parse_colour
from ..parsing.duration import parse_duration
from ..parsing.fields import Parser, as_given, read_fields
from ..parsing.shape import parse_group_shape, parse_shape, write_group_shape, write_shape

RELAY_DOMAINS = ("switch", "input_boolean")
REFERENCES = (SupplyId, LightId, Members, Parts)
"""The types that refer to items. Subentries, documents and forms each name those in their own way."""

_MAX_REGISTRY_NAME_LENGTH = 1000
_UNITS = {
    "%": typed.PER_CENT,
    "A": typed.AMPS,
    "K": typed.KELVIN,
    "mA": typed.MILLIAMPS,
    "ns": typed.NANOSECONDS,
    "px": typed.PIXELS,
    "V": typed.VOLTS,
}


def _unchanged(value: object) -> object:
    return value


@dataclass(frozen=True, slots=True)
class Field:
    """One field of an item."""

    name: str
    """Of the attribute, and of the key in a subentry."""
    type: Any
    """As declared, without `| None`."""
    declared: Key
    default: Any
    read: Parser
    write: Callable[[Any], Any] = _unchanged
    """From a value other than None to the JSON that `read` turns back into it."""
    choices: tuple[str, ...] = ()
    inner: Mapping[str, Field] = dataclasses.field(default_factory=dict)
    """The fields of a value that is a dataclass. `read` returns those that are given, as a dict."""

    @property
    def key(self) -> str:
        """What documents and forms call it."""
        return self.declared.called or self.name

    @property
    def is_required(self) -> bool:
        return self.default is MISSING


def registry_name(value: object, field: str) -> str | None:
    """Read the name of an area, a device or an entity. Home Assistant takes any text, so none is refused."""
    if not isinstance(value, str):
        return typed.parse_name(value, field)
    text = value[:_MAX_REGISTRY_NAME_LENGTH]
    try:
        return typed.parse_name(text, field)
    except InputError as error:
        return text.encode(errors="replace").decode() if error.key == "text_too_long" else None


def _read_relay(value: object, field: str) -> str:
    relay = typed.tidy(value) if isinstance(value, str) and len(value) < 300 else ""
    if not re.fullmatch(rf"(?:{'|'.join(RELAY_DOMAINS)})\.\w+|[0-9a-f]{{32}}", relay):
        raise InputError("unknown_relay", field=field, value=typed.short_repr(value))
    return relay


def _read_choice(choices: type[StrEnum], value: object, field: str) -> StrEnum:
    # YAML reads a bare `on` or `off` as a flag.
    if isinstance(value, bool):
        value = "on" if value else "off"
    return choices(typed.parse_choice(value, field, choices))


_READ_AND_WRITE: dict[object, tuple[Parser, Callable[[Any], Any]]] = {
    bool: (typed.parse_flag, _unchanged),
    AreaName: (registry_name, _unchanged),
    Balance: (typed.parse_balance, list),
    ChipId: (typed.parse_chip, _unchanged),
    Order: (typed.parse_order, _unchanged),
    RelayId: (_read_relay, _unchanged),
    Rgb: (lambda value, _: parse_colour(value), list),
    Shape: (parse_shape, write_shape),
    Whites: (typed.parse_whites, lambda whites: whites[0] if len(whites) == 1 else list(whites)),
    GroupShape: (parse_group_shape, write_group_shape),
    **dict.fromkeys(REFERENCES, (as_given, _unchanged)),
}


def _number_reader(number_type: type, key: Key) -> Parser:
    if key.unit == "s":
        return partial(parse_duration, low=key.low, high=key.high)
    units = _UNITS[key.unit] if key.unit else None
    if number_type is int:
        return partial(typed.parse_whole, low=int(key.low), high=int(key.high), units=units)
    return partial(typed.parse_number, low=key.low, high=key.high, units=units)


def _field(name: str, hint: Any, key: Key, default: object) -> Field:
    if get_origin(hint) is Annotated:
        hint, key = get_args(hint)
    if get_origin(hint) is Union:
        (hint,) = (each for each in get_args(hint) if each is not NoneType)
    field = partial(Field, name, hint, key, default)
    if hint in _READ_AND_WRITE:
        return field(*_READ_AND_WRITE[hint])
    if hint in (int, float):
        return field(_number_reader(hint, key))
    if issubclass(hint, StrEnum):
        return field(partial(_read_choice, hint), str, choices=tuple(map(str, hint)))
    inner = {
        name: dataclasses.replace(each, default=None) for name, each in fields_of(hint, key.inner).items()
    }

    def write(record: object) -> dict[str, object]:
        values = ((each, getattr(record, each.name)) for each in inner.values())
        return {each.key: each.write(value) for each, value in values if value is not None}

    return field(lambda value, owner: read_values(value, inner, owner), write, inner=inner)


def fields_of(item_type: type, keys: Mapping[str, Key] | None = None) -> dict[str, Field]:
    """Return what a dataclass declares, by key and in order. An item's id and name are no fields."""
    hints = get_type_hints(item_type, include_extras=True)
    fields = (
        _field(each.name, hints[each.name], (keys or {}).get(each.name, Key()), each.default)
        for each in dataclasses.fields(item_type)
        if each.name not in ("id", "name")
    )
    return {field.key: field for field in fields}


def read_values(given: object, fields: Mapping[str, Field], owner: str) -> dict[str, Any]:
    parsers = {key: field.read for key, field in fields.items()}
    return read_fields(given, parsers, owner, [key for key, field in fields.items() if field.is_required])


class Kind[T]:
    """One kind of item, such as chains."""

    def __init__(self, name: str, section: str, item_type: type[T], limit: int) -> None:
        self.name = name
        """The type of its subentries."""
        self.section = section
        """Its list in a document, and its attribute of a `Layout`."""
        self.limit = limit
        self._item_type = item_type
        self.fields = self._declared_fields()

    def _declared_fields(self) -> dict[str, Field]:
        return fields_of(self._item_type)

    def items(self, layout: Layout) -> dict[str, T]:
        items: dict[str, T] = getattr(layout, self.section)
        return items

    def fields_for(self, given: Mapping[str, object], owner: str = "") -> Mapping[str, Field]:
        """Return the fields of an item that has these values."""
        return self.fields

    def read(self, given: Mapping[str, object], owner: str = "") -> dict[str, Any]:
        """Read the fields among these values, whose keys are spelt properly. References stay as given."""
        fields = self.fields_for(given, owner)
        return read_values({key: given.get(key) for key in fields}, fields, owner)

    def make(self, item_id: str, name: str, values: Mapping[str, Any]) -> T:
        """Return the item with values that have been read, and whose references are ids."""
        attributes: dict[str, Any] = {"id": item_id, "name": name}
        for key, value in values.items():
            field = self.fields[key]
            attributes[field.name] = (field.type(**value) if value else None) if field.inner else value
        return self._item_type(**attributes)

    def values_of(self, item: T) -> Iterator[tuple[Field, Any]]:
        return ((field, getattr(item, field.name)) for field in self.fields.values())
