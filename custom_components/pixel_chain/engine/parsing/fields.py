"""The fields of a mapping, however their names are typed."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..model.errors import InputError
from .spelling import find
from .typed import is_blank, shown


def given_fields(fields: Mapping[Any, object], known: Sequence[str], field: str) -> dict[str, object]:
    """Return the fields that have a value, under their proper names. `field` is what holds them."""
    given = {}
    for key, value in fields.items():
        if (name := find(shown(key), known)) is None:
            raise InputError("unknown_key", field=field, key=shown(key), choices=", ".join(known))
        if not is_blank(value):
            given[name] = value
    return given
