"""`pixel_chain.journal`: a write-ahead log for `set_layout`, a restore, and a move between bridges.

Each of these changes five files or more. Its change is written here first, and is taken out only when
all of those are on disk. After a power cut in between, the next start applies the change again.
"""

from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
import logging
from typing import override

from homeassistant.config_entries import ConfigSubentryDataWithId
from homeassistant.core import HomeAssistant
from homeassistant.util.file import WriteError

from ..core.store import Json, VersionedStore
from ..engine.document.names import LightNames
from ..engine.model.errors import PixelChainError
from ..layout.subentries import SubentryChanges
from .core_files import async_write_core_files

_LOGGER = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class LightSettings:
    """What a document asks the registries to hold for one light. None leaves a setting as it is."""

    area: str | None
    hidden: bool | None
    names: LightNames


@dataclass(frozen=True, slots=True)
class BridgeSettings:
    """What a backup asks of a config entry. One that exists ignores `board`, `device` and `disabled`."""

    name: str
    board: str
    device: str
    options: Json
    disabled: bool
    inputs_off: list[str] = field(default_factory=list)
    former_group_names: dict[str, list[str]] = field(default_factory=dict)
    former_input_names: dict[str, list[str]] = field(default_factory=dict)
    """These three know the items by their ids."""


@dataclass(frozen=True, slots=True, eq=False)
class LayoutChange:
    """All that one layout document changes."""

    entry_id: str
    subentries: SubentryChanges
    lights: dict[str, LightSettings]
    """By the id of their segment or group."""
    library: dict[str, list[Json]]
    """What is added to the home's library, as a layout document lists it: the presets under `presets`."""
    bridge: BridgeSettings | None = None


class Journal(VersionedStore[list[LayoutChange]]):
    """Keeps the changes that may not be on disk in full yet. It is empty nearly all the time."""

    version = 1

    def __init__(self, hass: HomeAssistant, save_library: Callable[[], Awaitable[bool]]) -> None:
        super().__init__(hass, "journal", lambda: self._open)
        self._save_library = save_library
        self._open: list[LayoutChange] = []
        self._others_are_behind = False

    async def async_replay(self, apply: Callable[[list[LayoutChange]], None]) -> None:
        """At start: apply the changes that the last run left unfinished."""
        if changes := await self.async_load():
            apply(changes)
            self._others_are_behind = True
            await self.async_save()

    @asynccontextmanager
    async def recorded(self, changes: Sequence[LayoutChange]) -> AsyncIterator[None]:
        """Put changes on disk, let the caller apply them, and then write every file that they touch."""
        self._open += changes
        try:
            if not await self.async_save() and not self.is_read_only:
                raise PixelChainError("layout_not_saved")
            yield
        finally:
            self._open = [change for change in self._open if change not in changes]
            self._others_are_behind = True
            await self.async_save()

    @override
    async def async_before_write(self) -> None:
        # This write drops finished changes from the file. If it fails here they stay, and it is tried again.
        if not self._others_are_behind:
            return
        self._others_are_behind = False
        try:
            if not await self._save_library():
                raise WriteError("the library is not saved")
            await async_write_core_files(self._hass)
        except AttributeError:
            _LOGGER.exception("This Home Assistant can't be made to save at once, and will save by itself")
        except BaseException:
            self._others_are_behind = True
            raise

    @override
    def encode(self, value: list[LayoutChange]) -> Json:
        return {"changes": [_encode_change(change) for change in value]}

    @override
    def decode(self, data: Json) -> tuple[list[LayoutChange], bool]:
        return [_decode_change(change) for change in data["changes"]], True


def _encode_change(change: LayoutChange) -> Json:
    return {
        "entry_id": change.entry_id,
        "written": [
            {
                "id": each["subentry_id"],
                "type": each["subentry_type"],
                "title": each["title"],
                "data": each["data"],
            }
            for each in change.subentries.written
        ],
        "removed": change.subentries.removed,
        "lights": {
            item_id: {
                "area": light.area,
                "hidden": light.hidden,
                "entity_id": light.names.entity_id,
                "entity_name": light.names.entity_name,
                "device_name": light.names.device_name,
            }
            for item_id, light in change.lights.items()
        },
        "library": change.library,
        "bridge": change.bridge and _encode_bridge(change.bridge),
    }


def _encode_bridge(bridge: BridgeSettings) -> Json:
    return {
        "name": bridge.name,
        "board": bridge.board,
        "device": bridge.device,
        "options": bridge.options,
        "disabled": bridge.disabled,
        "inputs_off": bridge.inputs_off,
        "former_group_names": bridge.former_group_names,
        "former_input_names": bridge.former_input_names,
    }


def _decode_bridge(data: Json) -> BridgeSettings:
    return BridgeSettings(
        str(data["name"]),
        str(data["board"]),
        str(data["device"]),
        dict(data["options"]),
        bool(data["disabled"]),
        list(data.get("inputs_off", ())),
        dict(data.get("former_group_names", {})),
        dict(data.get("former_input_names", {})),
    )


def _decode_change(data: Json) -> LayoutChange:
    written = [
        ConfigSubentryDataWithId(
            subentry_id=str(each["id"]),
            subentry_type=str(each["type"]),
            title=str(each["title"]),
            data=dict(each["data"]),
            unique_id=None,
        )
        for each in data["written"]
    ]
    lights = {
        item_id: LightSettings(
            light["area"],
            light["hidden"],
            LightNames(light["entity_id"], light["entity_name"], light["device_name"]),
        )
        for item_id, light in data["lights"].items()
    }
    subentries = SubentryChanges(written, [str(item_id) for item_id in data["removed"]])
    bridge = _decode_bridge(data["bridge"]) if data.get("bridge") else None
    return LayoutChange(str(data["entry_id"]), subentries, lights, dict(data["library"]), bridge)
