"""A backup of the whole home: each bridge with its layout, the library, and the entities' settings."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
import re
from typing import Any

import orjson

from ..model.errors import InputError
from ..parsing import typed
from ..parsing.fields import Parser, as_given, as_list, field_of, given_fields, read_fields, values_of
from .checks import MAX_GROUPS
from .fields import registry_name
from .names import MAX_ENTITY_ID_LENGTH
from .options import read_options

BACKUP_VERSION = 2
MAX_BRIDGES = 64

_VERSION_KEY = "pixel_chain_backup"
_MAX_ADDRESS_LENGTH = 2000
_MAX_NAMES = 64
"""In one list: of a bridge's inputs, or of what an item has been called."""
_MAX_ENTITIES = MAX_BRIDGES * 1024
_ENTITY_ID = re.compile(
    r"(?:binary_sensor|button|event|light|scene|sensor|switch|update)\.[a-z0-9]+(?:_[a-z0-9]+)*"
)


@dataclass(frozen=True, slots=True, kw_only=True)
class SavedBridge:
    """One bridge of a backup."""

    id: str
    """That of its config entry. It may be empty."""
    name: str
    board: str
    device: str
    options: dict[str, Any]
    disabled: bool
    layout: object
    """As given, unread."""
    inputs_off: list[str] = field(default_factory=list)
    """The names of the inputs that are switched off."""
    former_group_names: dict[str, list[str]] = field(default_factory=dict)
    former_input_names: dict[str, list[str]] = field(default_factory=dict)
    """Both are by the present name. Scenes and presets may still hold the former ones."""

    @property
    def segment_ids(self) -> set[str]:
        return {given for given, _ in named_ids(self.layout, "segments")}


@dataclass(frozen=True, slots=True)
class Backup:
    """A backup whose frame has been read. The layouts and the library's lists are as given."""

    bridges: list[SavedBridge]
    library: dict[str, object]
    entities: dict[str, dict[str, Any]]
    devices: dict[str, dict[str, Any]]
    """What is set on each in Home Assistant, where it isn't as usual. By unique id, and by identifier."""


def named_ids(document: object, section: str) -> Iterator[tuple[str, str]]:
    """Yield the id and the name of each item in a list. A faulty list gives none, and is refused later."""
    for listed in values_of(document, section):
        for item in listed if isinstance(listed, list) else ():
            name = next(iter(values_of(item, "name")), "")
            for given in values_of(item, "id"):
                yield typed.short_repr(given).strip().upper(), name if isinstance(name, str) else ""


def _word(value: object, field: str) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise InputError("not_text", field=field, value=typed.short_repr(value))
    if len(text := str(value).strip()) > _MAX_ADDRESS_LENGTH:
        raise InputError("text_too_long", field=field, limit=_MAX_ADDRESS_LENGTH)
    return text.encode(errors="replace").decode()


def _names(value: object, field: str) -> list[str]:
    return [_word(name, field) for name in as_list(value, field, _MAX_NAMES)]


def _former_names(value: object, field: str) -> dict[str, list[str]]:
    if not isinstance(value, Mapping):
        raise InputError("not_a_mapping", field=field, value=typed.short_repr(value))
    if len(value) > MAX_GROUPS:
        raise InputError("too_many", field=field, count=len(value), limit=MAX_GROUPS)
    return {_word(name, field): _names(former, field) for name, former in value.items()}


_BRIDGE: Mapping[str, Parser] = {
    "id": _word,
    "name": registry_name,
    "board": _word,
    "device": _word,
    "options": read_options,
    "disabled": typed.parse_flag,
    "layout": as_given,
    "inputs_off": _names,
    "former_group_names": _former_names,
    "former_input_names": _former_names,
}


def _entity_id(value: object, field: str) -> str:
    if not _ENTITY_ID.fullmatch(text := _word(value, field)) or len(text) > MAX_ENTITY_ID_LENGTH:
        raise InputError("not_our_entity_id", field=field, value=typed.short_repr(value))
    return text


def _aliases(value: object, field: str) -> list[str | None]:
    return [None if each is None else _word(each, field) for each in as_list(value, field, _MAX_NAMES)]


def _entity_options(value: object, field: str) -> object:
    """They go into Home Assistant's own file, which could not be saved if they weren't JSON."""
    if not isinstance(value, Mapping) or not all(isinstance(each, Mapping) for each in value.values()):
        raise InputError("not_a_mapping", field=field, value=typed.short_repr(value))
    try:
        return orjson.loads(orjson.dumps(value))
    except TypeError:
        raise InputError("not_a_mapping", field=field, value=typed.short_repr(value)) from None


_DEVICE: Mapping[str, Parser] = {
    "id": _word,
    "name": _word,
    "area": registry_name,
    "labels": lambda value, field: sorted(filter(None, _names(value, field))),
    "disabled": typed.parse_flag,
}
_ENTITY: Mapping[str, Parser] = {
    **_DEVICE,
    "entity_id": _entity_id,
    "icon": _word,
    "aliases": _aliases,
    "hidden": typed.parse_flag,
    "options": _entity_options,
}


def read_backup(document: object, library_keys: Collection[str]) -> Backup:
    """Read a backup, or the whole answer of `get_backup`."""
    if isinstance(document, Mapping) and list(document) == ["backup"]:
        document = document["backup"]
    if not (versions := values_of(document, _VERSION_KEY)):
        is_layout = values_of(document, "chains") or values_of(document, "layout")
        raise InputError("backup_is_layout" if is_layout else "not_a_backup")
    # Check the version first: a later version's new keys would otherwise be reported as unknown.
    if (version := typed.parse_whole(versions[0], _VERSION_KEY, 1, 10**9)) > BACKUP_VERSION:
        raise InputError("backup_newer", version=version, supported=BACKUP_VERSION)
    sections = given_fields(document, (_VERSION_KEY, "bridges", "library", "entities", "devices"), "backup")
    if "bridges" not in sections:
        raise InputError("missing_value", field="bridges")
    listed = as_list(sections["bridges"], "bridges", MAX_BRIDGES)
    bridges = [_bridge(item, number) for number, item in enumerate(listed, 1)]
    for key, ids in (("id", [each.id for each in bridges]), ("board", [each.board for each in bridges])):
        if repeated := next((given for given in ids if given and ids.count(given) > 1), None):
            raise InputError("duplicate_id", field=field_of("bridges", key), id=typed.short_repr(repeated))
    return Backup(
        bridges,
        given_fields(sections.get("library", {}), library_keys, "library"),
        _settings(sections.get("entities", []), _ENTITY, "entities"),
        _settings(sections.get("devices", []), _DEVICE, "devices"),
    )


def _settings(listed: object, parsers: Mapping[str, Parser], section: str) -> dict[str, dict[str, Any]]:
    by_id = {}
    for number, item in enumerate(as_list(listed, section, _MAX_ENTITIES), 1):
        values = read_fields(item, parsers, f"{section} #{number}", parsers.keys() & {"id", "entity_id"})
        item_id, mark, rest = values.pop("id").partition("_")
        by_id[item_id.upper() + mark + rest] = values
    return by_id


def _bridge(item: object, number: int) -> SavedBridge:
    values = read_fields(item, _BRIDGE, f"bridges #{number}", ("board", "device", "layout"))
    return SavedBridge(
        id=values.get("id", "").upper(),
        name=values.get("name") or f"Bridge {number}",
        board=values["board"],
        device=values["device"],
        options=values.get("options", {}),
        disabled=values.get("disabled", False),
        layout=values["layout"],
        inputs_off=values.get("inputs_off", []),
        former_group_names=values.get("former_group_names", {}),
        former_input_names=values.get("former_input_names", {}),
    )


def write_backup(backup: Backup) -> dict[str, Any]:
    bridges = [
        {
            "id": bridge.id,
            "name": bridge.name,
            "board": bridge.board,
            "device": bridge.device,
            "options": bridge.options,
            **_without_empty(
                disabled=bridge.disabled,
                inputs_off=bridge.inputs_off,
                former_group_names=bridge.former_group_names,
                former_input_names=bridge.former_input_names,
            ),
            "layout": bridge.layout,
        }
        for bridge in backup.bridges
    ]
    return {
        _VERSION_KEY: BACKUP_VERSION,
        "bridges": bridges,
        "library": backup.library,
        "entities": [{"id": key, **each} for key, each in sorted(backup.entities.items())],
        "devices": [{"id": key, **each} for key, each in sorted(backup.devices.items())],
    }


def _without_empty(**values: object) -> dict[str, object]:
    return {key: value for key, value in values.items() if value}
