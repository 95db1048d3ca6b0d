"""What a user can set on our entities and devices, such as ids, names and labels: as data, and back.

An entity goes by its unique id, and a device by its identifier. Both begin with the id of their item.
"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, split_entity_id
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import label_registry as lr
from homeassistant.helpers.entity_platform import async_get_platforms

from ..const import DOMAIN
from ..core.store import Json

type _Entry = er.RegistryEntry | dr.DeviceEntry

USUAL_DEVICE: Json = {"name": None, "area": None, "labels": [], "disabled": False}
USUAL_ENTITY: Json = USUAL_DEVICE | {"icon": None, "aliases": [None], "hidden": False, "options": {}}
"""The alias None stands for the entity's own name."""

_WANTED_AT = "wanted_at"
_DISABLED_BY_CHOICE = ("user", "integration")
"""The other causes follow from a device or a bridge that is disabled."""


@dataclass(frozen=True, slots=True)
class RegistrySettings:
    """Some of the keys of `USUAL_ENTITY` or `USUAL_DEVICE` for each, and perhaps an `entity_id`."""

    entities: dict[str, Json] = field(default_factory=dict)
    devices: dict[str, Json] = field(default_factory=dict)

    def add_light(
        self,
        item_id: str,
        *,
        area: str | None,
        hidden: bool | None,
        entity_id: str | None,
        entity_name: str | None,
        device_name: str | None,
    ) -> None:
        """Add what a layout document says of a light. None leaves a setting, and "" removes it."""
        for settings, given in (
            (self.entities, {"entity_id": entity_id, "name": entity_name, "hidden": hidden}),
            (self.devices, {"name": device_name, "area": area}),
        ):
            said = {key: None if value == "" else value for key, value in given.items() if value is not None}
            settings.setdefault(item_id, {}).update(said)

    def drop_other_names(self, item_id: str) -> None:
        """Remove the names that a light has been given in Home Assistant, unless these settings give some."""
        self.entities.setdefault(item_id, {}).setdefault("name", None)
        self.devices.setdefault(item_id, {}).setdefault("name", None)

    def with_ids(self, ids: Mapping[str, str]) -> RegistrySettings:
        """Return the same settings, for items that have got other ids."""

        def renamed(settings: dict[str, Json]) -> dict[str, Json]:
            parts = ((key.partition("_"), each) for key, each in settings.items())
            return {ids.get(item, item) + mark + rest: dict(each) for (item, mark, rest), each in parts}

        return RegistrySettings(renamed(self.entities), renamed(self.devices))


class Registries:
    """Our entities and devices. Make one for each use, since it doesn't follow what others change."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._entities, self._devices = er.async_get(hass), dr.async_get(hass)
        self._areas, self._labels = ar.async_get(hass), lr.async_get(hass)
        entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        self._entry_of = {key: entry for entry in entries for key in (entry.entry_id, *entry.subentries)}
        self.entities = {
            each.unique_id: each for each in self._entities.entities.values() if each.platform == DOMAIN
        }
        self.devices = {
            identifier: device
            for entry in entries
            for device in dr.async_entries_for_config_entry(self._devices, entry.entry_id)
            for domain, identifier in device.identifiers
            if domain == DOMAIN
        }

    def settings(self, entry: _Entry) -> Json:
        area = self._areas.async_get_area(entry.area_id or "")
        labels = map(self._labels.async_get_label, entry.labels)
        shared = {
            "area": area.name if area else None,
            "labels": sorted(label.name for label in labels if label),
            "disabled": entry.disabled_by in _DISABLED_BY_CHOICE,
        }
        if isinstance(entry, dr.DeviceEntry):
            return {"name": entry.name_by_user, **shared}
        return {
            "entity_id": entry.entity_id,
            "name": entry.name,
            **shared,
            "icon": entry.icon,
            "aliases": [alias if isinstance(alias, str) else None for alias in entry.aliases],
            "hidden": entry.hidden,
            "options": {domain: dict(options) for domain, options in entry.options.items()},
        }

    def changes(self, wanted: RegistrySettings) -> RegistrySettings:
        """Return the settings that would change something, each completed from what is set now."""
        now = {_WANTED_AT: datetime.now(UTC).timestamp()}

        def changed(settings: dict[str, Json], entries: Mapping[str, _Entry]) -> Iterator[tuple[str, Json]]:
            for key, each in settings.items():
                if key not in entries:
                    # Whether a new light is hidden is in its subentry too.
                    # A backup's empty labels count, since a deleted device comes back with those that it had.
                    if "labels" in each or any(value for name, value in each.items() if name != "hidden"):
                        yield key, each | now
                elif (present := self.settings(entries[key])) != (merged := present | self._possible(each)):
                    yield key, merged | now

        return RegistrySettings(
            dict(changed(wanted.entities, self.entities)), dict(changed(wanted.devices, self.devices))
        )

    def _possible(self, settings: Json) -> Json:
        """Leave out an entity id that belongs to another integration."""
        if (entity_id := settings.get("entity_id")) is None:
            return settings
        holder = self._entities.async_get(entity_id)
        is_possible = holder.platform == DOMAIN if holder else self._hass.states.async_available(entity_id)
        return {key: value for key, value in settings.items() if is_possible or key != "entity_id"}

    def lost(self, changes: RegistrySettings, other_items: Collection[str]) -> RegistrySettings:
        """At start: return the changes that a power cut has kept from reaching the registries' files.

        Whatever was modified after a change has it on disk, along with what the user has set since.
        `other_items` are those that exist, or will, though no bridge has them now.
        """

        def is_lost(key: str, settings: Json, entry: _Entry | None) -> bool:
            if entry is None:
                return (item_id := key.partition("_")[0]) in self._entry_of or item_id in other_items
            present = self.settings(entry)
            if all(present.get(key, value) == value for key, value in settings.items()):
                return False
            # Areas and labels have files of their own.
            dangles = (entry.area_id and not present["area"]) or len(entry.labels) > len(present["labels"])
            return bool(dangles) or entry.modified_at.timestamp() < float(settings[_WANTED_AT])

        return RegistrySettings(
            {
                key: each
                for key, each in changes.entities.items()
                if is_lost(key, each, self.entities.get(key))
            },
            {key: each for key, each in changes.devices.items() if is_lost(key, each, self.devices.get(key))},
        )

    def needs_hand_over(self, old_id: str, new_id: str) -> bool:
        entry = self._entry_of.get(new_id)
        held: list[_Entry | None] = [self.entities.get(old_id), self.devices.get(old_id)]
        return entry is not None and any(
            each and (each.config_entry_id, each.config_subentry_id) != (entry.entry_id, new_id)
            for each in held
        )

    def hand_over(self, old_id: str, new_id: str) -> None:
        """Give a light's entity and device, with all their settings, to a new item or on another bridge."""
        if not self.needs_hand_over(old_id, new_id):
            return
        entry, is_same = self._entry_of[new_id], old_id == new_id
        if (light := self.entities.get(old_id)) and (is_same or new_id not in self.entities):
            # It stays in the registry, and its new owner adds it again.
            for platform in async_get_platforms(self._hass, DOMAIN):
                if light.entity_id in platform.entities:
                    self._hass.async_create_task(platform.async_remove_entity(light.entity_id))
            self._entities.async_update_entity(
                light.entity_id, config_entry_id=entry.entry_id, config_subentry_id=new_id
            )
            if not is_same:
                self._entities.async_update_entity(light.entity_id, new_unique_id=new_id)
        if (device := self.devices.get(old_id)) and (is_same or new_id not in self.devices):
            bridge = self.devices.get(entry.entry_id)
            self._devices.async_update_device(
                device.id,
                new_identifiers={(DOMAIN, new_id)},
                new_config_entry_id=entry.entry_id,
                new_config_subentry_id=new_id,
                name=entry.subentries[new_id].title,
                via_device_id=bridge.id if bridge else None,
            )

    def apply(self, changes: RegistrySettings) -> Iterator[None]:
        """Set what `changes` has returned. It yields after each step, so that the caller can pause."""
        devices = {key: each for key, each in changes.devices.items() if key in self._entry_of}
        for item_id in devices:
            self._register_device(self._entry_of[item_id], item_id)
            yield
        # Two of ours may be swapping their ids.
        wanted_ids = {each["entity_id"]: key for key, each in changes.entities.items() if "entity_id" in each}
        for key in changes.entities.keys() & self.entities.keys():
            if wanted_ids.get((entity := self.entities[key]).entity_id, key) != key:
                spare = self._entities.async_get_available_entity_id(*split_entity_id(entity.entity_id))
                self.entities[key] = self._entities.async_update_entity(entity.entity_id, new_entity_id=spare)
                yield
        # Those that ask for an id go first, so that no other takes it.
        for key, settings in sorted(changes.entities.items(), key=lambda pair: "entity_id" not in pair[1]):
            if registered := self._registered_entity(key, settings):
                self._update_entity(registered, settings)
                yield
        # Last, since a device that is disabled disables the entities that it has by then.
        for item_id, settings in devices.items():
            device = self.devices[item_id]
            changed = self._shared_changes(device, settings, dr.DeviceEntryDisabler)
            changed |= {"name_by_user": settings["name"]} if "name" in settings else {}
            self._devices.async_update_device(device.id, **changed)
            yield

    def _register_device(self, entry: ConfigEntry, item_id: str) -> None:
        """With its present title, or the hub would take that for a rename and remove the user's name."""
        subentry = entry.subentries.get(item_id)
        self.devices[item_id] = self._devices.async_get_or_create(
            config_entry_id=entry.entry_id,
            config_subentry_id=item_id if subentry else None,
            identifiers={(DOMAIN, item_id)},
            name=subentry.title if subentry else entry.title,
        )

    def _registered_entity(self, unique_id: str, settings: Json) -> er.RegistryEntry | None:
        if known := self.entities.get(unique_id):
            return self._entities.async_get(known.id)
        item_id = unique_id.partition("_")[0]
        if (entry := self._entry_of.get(item_id)) is None:
            domain, _, object_id = settings.get("entity_id", "").partition(".")
            # A scene belongs to no bridge.
            if domain != Platform.SCENE:
                return None
            return self._entities.async_get_or_create(
                domain, DOMAIN, unique_id, suggested_object_id=object_id
            )
        subentry, device = entry.subentries.get(item_id), self.devices.get(item_id)
        title = subentry.title if subentry else entry.title
        domain, _, object_id = settings.get("entity_id", f"{Platform.LIGHT}.{title}").partition(".")
        return self._entities.async_get_or_create(
            domain,
            DOMAIN,
            unique_id,
            suggested_object_id=object_id,
            config_entry=entry,
            config_subentry_id=item_id if subentry else None,
            device_id=device.id if device else None,
            disabled_by=er.RegistryEntryDisabler.CONFIG_ENTRY if entry.disabled_by else None,
        )

    def _update_entity(self, entity: er.RegistryEntry, settings: Json) -> None:
        changed = self._shared_changes(entity, settings, er.RegistryEntryDisabler)
        changed |= {key: settings[key] for key in ("name", "icon") if key in settings}
        if "aliases" in settings:
            changed["aliases"] = [er.COMPUTED_NAME if each is None else each for each in settings["aliases"]]
        if settings.get("hidden", entity.hidden) != entity.hidden:
            changed["hidden_by"] = er.RegistryEntryHider.USER if settings["hidden"] else None
        options = settings.get("options", entity.options)
        for domain in options.keys() | entity.options.keys():
            self._entities.async_update_entity_options(entity.entity_id, domain, options.get(domain))
        wanted = settings.get("entity_id", entity.entity_id)
        is_free = not self._entities.async_is_registered(wanted) and self._hass.states.async_available(wanted)
        if is_free and wanted.startswith(f"{entity.domain}."):
            changed["new_entity_id"] = wanted
        self._entities.async_update_entity(entity.entity_id, **changed)

    def _shared_changes(
        self, entry: _Entry, settings: Json, disabler: type[er.RegistryEntryDisabler | dr.DeviceEntryDisabler]
    ) -> dict[str, Any]:
        changed: dict[str, Any] = {}
        if "area" in settings:
            changed["area_id"] = settings["area"] and self._areas.async_get_or_create(settings["area"]).id
        if "labels" in settings:
            changed["labels"] = {
                (self._labels.async_get_label_by_name(name) or self._labels.async_create(name)).label_id
                for name in settings["labels"]
            }
        was_disabled = entry.disabled_by in _DISABLED_BY_CHOICE
        if settings.get("disabled", was_disabled) != was_disabled:
            bridge = self._entry_of.get(entry.config_entry_id or "")
            with_bridge = disabler.CONFIG_ENTRY if bridge and bridge.disabled_by else None
            changed["disabled_by"] = disabler.USER if settings["disabled"] else with_bridge
        return changed
