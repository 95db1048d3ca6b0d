"""Each bridge's firmware: its version, and an update or the instructions for one."""

from contextlib import suppress
from typing import Any, override

from awesomeversion import AwesomeVersionException
from homeassistant.components.update import UpdateDeviceClass, UpdateEntity, UpdateEntityFeature
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.translation import async_get_translations

from .bridge.firmware_image import BOARDS, FIRMWARE_VERSION, Board
from .bridge.links import is_foreign
from .const import DOMAIN
from .core.errors import translated
from .entity import PixelChainEntity
from .flows.firmware_file import firmware_links
from .hubs.firmware import async_update, board_of, is_carried
from .hubs.hub import Hub, PixelChainConfigEntry

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelChainConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    if not is_foreign(entry.data[CONF_DEVICE]):
        carried = await hass.async_add_executor_job(
            lambda: {board for board in BOARDS.values() if is_carried(board.uf2_name)}
        )
        async_add_entities([FirmwareUpdate(entry.runtime_data, carried)])


class FirmwareUpdate(PixelChainEntity, UpdateEntity):
    """The firmware of a bridge. Home Assistant lets only admins install."""

    _attr_device_class = UpdateDeviceClass.FIRMWARE
    _attr_latest_version = FIRMWARE_VERSION
    _board: Board | None = None

    def __init__(self, hub: Hub, carried: set[Board]) -> None:
        super().__init__(hub, None, "firmware")
        self._carried = carried
        self._links = firmware_links(hub.hass)
        self._read()

    @override
    async def async_added_to_hass(self) -> None:
        self._read()
        self.async_on_remove(self.hub.on_availability(self._publish))

    def _read(self) -> None:
        info = self.hub.connection.info
        self._board = board_of(info) if info else None
        self._attr_installed_version = (info.firmware or None) if info else None
        self._attr_supported_features = UpdateEntityFeature.RELEASE_NOTES
        if info and info.can_update and self._board in self._carried:
            self._attr_supported_features |= UpdateEntityFeature.INSTALL | UpdateEntityFeature.PROGRESS

    def _publish(self) -> None:
        if not self.hub.closed:
            self._read()
            self.async_write_ha_state()

    @property
    @override
    def available(self) -> bool:
        """The restart is part of an update, so its progress stays in view."""
        return self.hub.connection.available or bool(self.in_progress)

    @override
    def version_is_newer(self, latest_version: str, installed_version: str) -> bool:
        """Somebody's own firmware, with a version that isn't a number, is not outdated."""
        with suppress(AwesomeVersionException):
            return super().version_is_newer(latest_version, installed_version)
        return False

    def _notes_key(self) -> str:
        if UpdateEntityFeature.INSTALL in self.supported_features:
            return "notes_install"
        if self._board:
            return "notes_by_hand" if self._board in self._carried else "notes_not_carried"
        info = self.hub.connection.info
        return "notes_esphome" if info and info.model.startswith("ESPHome") else "notes_own_port"

    @override
    async def async_release_notes(self) -> str | None:
        """Return how to update this bridge, if it is outdated."""
        if not self.installed_version or not self.version_is_newer(FIRMWARE_VERSION, self.installed_version):
            return None
        texts = await async_get_translations(self.hass, self.hass.config.language, "exceptions", {DOMAIN})
        values = dict(self._links)
        if board := self._board:
            values |= {"link": values[f"{board.id}_link"], "drive": board.drive, "board": board.id}
        return texts[f"component.{DOMAIN}.exceptions.{self._notes_key()}.message"].format_map(values)

    @override
    async def async_install(self, version: str | None, backup: bool, **kwargs: Any) -> None:
        assert self._board
        self._attr_in_progress = True
        self._show_progress(0)
        try:
            with translated():
                await async_update(self.hub, self._board, self._show_progress)
        finally:
            self._attr_update_percentage = None

    def _show_progress(self, share: float) -> None:
        # In steps of 5 %, since the recorder stores each.
        if (percentage := int(share * 20) * 5) != self._attr_update_percentage:
            self._attr_update_percentage = percentage
            self._publish()
