"""Mappings and lists as people write them. `owner` is what a message calls the mapping."""

from collections.abc import Callable, Collection, Mapping, Sequence
import re
from typing import Any

from ..model.errors import InputError
from .spelling import nearest
from .typed import is_blank, short_repr, squeezed

type Parser = Callable[[object, str], Any]
"""From a value as typed, and what a message calls it, to the checked value. Raises `InputError`."""


def as_given(value: object, field: str) -> object:
    """The parser of a value that is read later."""
    return value


def field_of(owner: str, key: str) -> str:
    """Return what a message calls a value. A form, which shows one item, names no owner."""
    return f"{owner}: {key}" if owner else key


def _spelling(key: object) -> str:
    return squeezed(key).replace("colour", "color").replace("centre", "center")


def with_proper_keys(item: object, keys: Collection[str], owner: str) -> dict[str, object]:
    """Return a mapping with `White Balance` as `white_balance`. Refuse an unknown or a repeated key."""
    if not isinstance(item, Mapping):
        raise InputError("not_a_mapping", field=owner, value=short_repr(item))
    by_spelling = {_spelling(key): key for key in keys}
    values: dict[str, object] = {}
    for given, value in item.items():
        if (key := by_spelling.get(_spelling(given))) is None:
            raise _unknown_key(short_repr(given), value, keys, owner)
        if key in values:
            raise InputError("repeated_key", key=key)
        values[key] = value
    return values


def _unknown_key(key: str, value: object, keys: Collection[str], owner: str) -> InputError:
    # Between braces, YAML makes `amps: 2,5` the value 2 and a key 5.
    if value is None and re.match(r"[0-9?]|gap", key):
        return InputError("needs_quotes", field=owner, key=key)
    if meant := nearest(key, keys):
        return InputError("misspelt_key", field=owner, key=key, nearest=meant)
    return InputError("unknown_key", field=owner, key=key, choices=", ".join(keys))


def given_fields(item: object, keys: Collection[str], owner: str) -> dict[str, object]:
    """Return the values that are not blank, under their proper keys."""
    return {key: value for key, value in with_proper_keys(item, keys, owner).items() if not is_blank(value)}


def read_fields(
    item: object, parsers: Mapping[str, Parser], owner: str, required: Collection[str] = ()
) -> dict[str, Any]:
    """Return the values that are not blank, each read by its parser."""
    values = given_fields(item, parsers, owner)
    for key in required:
        if key not in values:
            raise InputError("missing_value", field=field_of(owner, key))
    return {key: parsers[key](value, field_of(owner, key)) for key, value in values.items()}


def values_of(item: object, key: str) -> list[object]:
    """Return what a mapping has under any spelling of one key. Its other keys are not checked."""
    pairs = item.items() if isinstance(item, Mapping) else ()
    return [value for given, value in pairs if _spelling(given) == _spelling(key)]


def as_list(value: object, field: str, limit: int) -> Sequence[object]:
    if not isinstance(value, list | tuple):
        raise InputError("not_a_list", field=field, value=short_repr(value))
    if len(value) > limit:
        raise InputError("too_many", field=field, count=len(value), limit=limit)
    return value
