"""A backup of the whole home: each bridge with its layout document, and the library."""

import codecs
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
import json
from typing import Any

from ..model.errors import InputError
from ..parsing import typed
from . import fields
from .checks import MAX_GROUPS
from .fields import as_given, as_list, field_of, keyed, read_fields
from .options import read_options

BACKUP_VERSION = 1
MAX_BRIDGES = 64

_VERSION_KEY = "pixel_chain_backup"
_MAX_ADDRESS_LENGTH = 2000
_MAX_NAMES = 64
"""In one list: of a bridge's inputs, or of what an item has been called."""
_INDENTED_LEVELS = {"bridges": 4, "library": 2}
"""How deep the items lie under each key. Each takes one line."""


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
        """The ids that its layout gives to segments. A faulty layout gives none, and is refused later."""
        lists = _values_of(self.layout, "segments")
        segments = (item for listed in lists if isinstance(listed, list) for item in listed)
        return {typed.shown(given).strip().upper() for item in segments for given in _values_of(item, "id")}


@dataclass(frozen=True, slots=True)
class Backup:
    """A backup whose frame has been read. The layouts and the library's lists are as given."""

    bridges: list[SavedBridge]
    library: dict[str, object]


def _values_of(item: object, key: str) -> list[object]:
    pairs = item.items() if isinstance(item, Mapping) else ()
    return [value for given, value in pairs if typed.squeezed(given) == typed.squeezed(key)]


def _word(value: object, field: str) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise InputError("not_text", field=field, value=typed.shown(value))
    if len(text := str(value).strip()) > _MAX_ADDRESS_LENGTH:
        raise InputError("text_too_long", field=field, limit=_MAX_ADDRESS_LENGTH)
    return text.encode(errors="replace").decode()


def _names(value: object, field: str) -> list[str]:
    return [_word(name, field) for name in as_list(value, field, _MAX_NAMES)]


def _former_names(value: object, field: str) -> dict[str, list[str]]:
    if not isinstance(value, Mapping):
        raise InputError("not_a_mapping", field=field, value=typed.shown(value))
    if len(value) > MAX_GROUPS:
        raise InputError("too_many", field=field, count=len(value), limit=MAX_GROUPS)
    return {_word(name, field): _names(former, field) for name, former in value.items()}


_BRIDGE: fields.Fields = {
    "id": _word,
    "name": fields.registry_name,
    "board": _word,
    "device": _word,
    "options": read_options,
    "disabled": typed.parse_flag,
    "layout": as_given,
    "inputs_off": _names,
    "former_group_names": _former_names,
    "former_input_names": _former_names,
}


def read_backup(document: object, library_keys: Collection[str]) -> Backup:
    """Read a backup, or the whole answer of `get_backup`."""
    if isinstance(document, Mapping) and list(document) == ["backup"]:
        document = document["backup"]
    if not (versions := _values_of(document, _VERSION_KEY)):
        is_layout = _values_of(document, "chains") or _values_of(document, "layout")
        raise InputError("backup_is_layout" if is_layout else "not_a_backup")
    # Check the version first: a later version's new keys would otherwise be reported as unknown.
    if (version := typed.parse_whole(versions[0], _VERSION_KEY, 1, 10**9)) > BACKUP_VERSION:
        raise InputError("backup_newer", version=version, supported=BACKUP_VERSION)
    sections = keyed(document, (_VERSION_KEY, "bridges", "library"), "backup")
    if "bridges" not in sections:
        raise InputError("missing_value", field="bridges")
    listed = as_list(sections["bridges"], "bridges", MAX_BRIDGES)
    bridges = [_bridge(item, number) for number, item in enumerate(listed, 1)]
    for key, ids in (("id", [each.id for each in bridges]), ("board", [each.board for each in bridges])):
        if repeated := next((given for given in ids if given and ids.count(given) > 1), None):
            raise InputError("duplicate_id", field=field_of("bridges", key), id=typed.shown(repeated))
    return Backup(bridges, keyed(sections.get("library", {}), library_keys, "library"))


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
    return {_VERSION_KEY: BACKUP_VERSION, "bridges": bridges, "library": backup.library}


def _without_empty(**values: object) -> dict[str, object]:
    return {key: value for key, value in values.items() if value}


def backup_text(document: Mapping[str, Any]) -> str:
    """Return JSON with one item to a line, in ASCII, which survives any editor's encoding."""
    lines = [
        f"  {json.dumps(key)}: {_indented(value, _INDENTED_LEVELS.get(key, 0), '  ')}"
        for key, value in document.items()
    ]
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _indented(value: object, levels: int, indent: str) -> str:
    if not levels or not value or not isinstance(value, Mapping | list):
        return json.dumps(value)
    inner = f"{indent}  "
    if isinstance(value, Mapping):
        lines = [f"{json.dumps(key)}: {_indented(each, levels - 1, inner)}" for key, each in value.items()]
    else:
        lines = [_indented(each, levels - 1, inner) for each in value]
    opening, closing = "{}" if isinstance(value, Mapping) else "[]"
    return f"{opening}\n{inner}" + f",\n{inner}".join(lines) + f"\n{indent}{closing}"


def file_text(content: bytes) -> str:
    """Return the text of a file, in whichever encoding an editor has saved it."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace")
    if b"\0" in content[:2]:
        return content.decode("utf-16-le" if content[0] else "utf-16-be", errors="replace")
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")
