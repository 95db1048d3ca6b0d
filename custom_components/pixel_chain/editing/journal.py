"""`pixel_chain.journal`: every commit is written here first, so that a start can finish it after a power cut.

A commit changes Home Assistant's own files, and nothing tells us when those are on disk. So each part stays
here until a start finds it there. A later commit replaces the parts that it outdates.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..core.store import Json, VersionedStore
from ..engine.model.layout import Layout
from ..layout.registry_settings import Registries, RegistrySettings
from ..layout.subentries import SubentryChanges, changes_for, layout_of, subentries_of
from .change import BridgeSettings, NewBridge

REVISION = "revision"
"""The key in an entry's data that counts its commits. It is in one file with the subentries."""


@dataclass(frozen=True, slots=True)
class BridgeRecord:
    """A whole config entry. It is on disk once the entry has this revision."""

    revision: int
    name: str
    options: Json
    subentries: dict[str, Json]
    """The type, the title and the data of each."""
    new: NewBridge | None = None

    @classmethod
    def of(cls, entry: ConfigEntry | None, layout: Layout, settings: BridgeSettings | None) -> BridgeRecord:
        """Return the next revision of an entry, or the first of a new one."""
        changes = changes_for(entry, layout) if entry else SubentryChanges(list(subentries_of(layout)), [])
        subentries = {
            key: {"type": each.subentry_type, "title": each.title, "data": dict(each.data)}
            for key, each in (entry.subentries if entry else {}).items()
            if key not in changes.removed
        } | {
            each["subentry_id"]: {"type": each["subentry_type"], "title": each["title"], "data": each["data"]}
            for each in changes.written
        }
        if settings is None:
            assert entry is not None
            settings = BridgeSettings(entry.title, dict(entry.options))
        revision = entry.data.get(REVISION, 0) if entry else 0
        return cls(revision + 1, settings.name, settings.options, subentries, settings.new)


@dataclass(frozen=True, slots=True)
class StoreChanges:
    """What a commit changes in our own files. We know when those are written, and drop this then."""

    library: dict[str, list[Json]]
    dark: list[str]
    inputs_off: list[str]
    former_names: dict[str, list[str]]


@dataclass(frozen=True, slots=True)
class Record:
    """One commit, or several, as they are applied. Applying it twice does no harm."""

    bridges: dict[str, BridgeRecord] = field(default_factory=dict)
    registry: RegistrySettings = field(default_factory=RegistrySettings)
    successors: dict[str, str] = field(default_factory=dict)
    """As in `Change`. A segment that moves to another bridge is its own successor."""
    stores: list[StoreChanges] = field(default_factory=list)

    def followed_by(self, later: Record) -> Record:
        # A bridge that an earlier commit has added may not be on disk either.
        bridges = {
            key: replace(bridge, new=self.bridges[key].new) if key in self.bridges else bridge
            for key, bridge in later.bridges.items()
        }
        return Record(
            self.bridges | bridges,
            RegistrySettings(
                self.registry.entities | later.registry.entities,
                self.registry.devices | later.registry.devices,
            ),
            self.successors | later.successors,
            self.stores + later.stores,
        )

    def with_entry_ids(self, ids: Mapping[str, str]) -> Record:
        """Return it for the ids that Home Assistant has given new bridges."""
        bridges = {ids.get(key, key): bridge for key, bridge in self.bridges.items()}
        return replace(self, bridges=bridges, registry=self.registry.with_ids(ids))


def _keep_for_decode(data: Json) -> Json:
    """Version 1 holds differences. They are completed when decoded, from the entries."""
    return data


class Journal(VersionedStore[Record]):
    """Holds the record of all that may not be on disk yet."""

    version = 2
    migrations = {1: _keep_for_decode}  # noqa: RUF012

    def __init__(self, hass: HomeAssistant) -> None:
        super().__init__(hass, "journal", lambda: self.record)
        self.record = Record()

    async def async_open(self) -> None:
        self.record = await self.async_load() or Record()

    async def async_forget_bridge(self, entry_id: str) -> None:
        """Or the next start would take a deleted bridge for one that a power cut has lost."""
        if entry_id in self.record.bridges:
            bridges = {key: each for key, each in self.record.bridges.items() if key != entry_id}
            self.record = replace(self.record, bridges=bridges)
            await self.async_save()

    @override
    def encode(self, value: Record) -> Json:
        return {
            "bridges": {
                key: _fields(each) | {"new": each.new and _fields(each.new)}
                for key, each in value.bridges.items()
            },
            "registry": _fields(value.registry),
            "successors": value.successors,
            "stores": list(map(_fields, value.stores)),
        }

    @override
    def decode(self, data: Json) -> tuple[Record, bool]:
        if "changes" in data:
            return self._from_version_1(data["changes"]), True
        bridges = {
            key: BridgeRecord(**each | {"new": each["new"] and NewBridge(**each["new"])})
            for key, each in data["bridges"].items()
        }
        stores = [StoreChanges(**each) for each in data["stores"]]
        return Record(bridges, RegistrySettings(**data["registry"]), dict(data["successors"]), stores), True

    def _from_version_1(self, changes: list[Json]) -> Record:
        record = Record()
        for change in changes:
            given, entry_id = change.get("bridge") or {}, change["entry_id"]
            former_names = given.get("former_group_names", {}) | given.get("former_input_names", {})
            record.stores.append(
                StoreChanges(change["library"], [], given.get("inputs_off", []), former_names)
            )
            if entry_id in record.bridges:
                bridge = record.bridges[entry_id]
            elif entry := self._hass.config_entries.async_get_entry(entry_id):
                bridge = BridgeRecord.of(entry, layout_of(entry), None)
            elif given:
                bridge = BridgeRecord(
                    1, "", {}, {}, NewBridge(given["board"], given["device"], given["disabled"])
                )
            else:
                continue
            if given:
                bridge = replace(bridge, name=given["name"], options=given["options"])
            record.bridges[entry_id] = bridge
            for each in change["written"]:
                bridge.subentries[each["id"]] = {key: each[key] for key in ("type", "title", "data")}
                record.successors[each["id"]] = each["id"]
            for item_id in change["removed"]:
                bridge.subentries.pop(item_id, None)
            for item_id, light in change["lights"].items():
                record.registry.add_light(item_id, **light)
        return replace(record, registry=Registries(self._hass).changes(record.registry))


def _fields(item: Any) -> Json:
    """Unlike `asdict`, this doesn't copy a large library."""
    return {name: getattr(item, name) for name in item.__match_args__}
