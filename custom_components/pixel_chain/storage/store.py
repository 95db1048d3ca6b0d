"""Files in `.storage`. One that is damaged is kept beside the new one, and a repair says so."""

from collections.abc import Callable
from contextlib import suppress
import logging
from pathlib import Path
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util

from ..const import DOMAIN

_LOGGER = logging.getLogger(__name__)

VERSION = 1
SAVE_DELAY_S = 2.0
"""The most that a power cut can lose. A shorter time would wear an SD card for little."""
DAMAGE = (AttributeError, KeyError, TypeError, ValueError)
"""What reading data of the wrong shape raises."""

type Json = dict[str, Any]


class KeptStore:
    def __init__(self, hass: HomeAssistant, name: str, dump: Callable[[], Json]) -> None:
        self._hass = hass
        self._store = Store[Json](hass, VERSION, f"{DOMAIN}.{name}", atomic_writes=True)
        self._dump = dump
        self._save_waits = False

    async def async_load(self, read: Callable[[Json], bool]) -> None:
        """Give the data to `read`, which takes what it can and tells whether that was all."""
        copy_key = f"{self._store.key}.damaged.{dt_util.utcnow():%Y%m%d%H%M%S}"
        path = Path(self._store.path)
        try:
            # Home Assistant itself keeps and reports a file that isn't JSON.
            data = await self._store.async_load()
        except (*DAMAGE, HomeAssistantError, NotImplementedError):
            with suppress(OSError):
                await self._hass.async_add_executor_job(path.rename, path.with_name(copy_key))
        else:
            with suppress(*DAMAGE):
                if data is None or read(data):
                    return
            await Store[Any](self._hass, VERSION, copy_key, atomic_writes=True).async_save(data)
            self.save_soon()
        _LOGGER.error("Could not read all of %s; it is kept as %s", path, copy_key)
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            f"damaged_store_{self._store.key}",
            is_fixable=True,
            is_persistent=True,
            severity=ir.IssueSeverity.ERROR,
            translation_key="damaged_store",
            translation_placeholders={"file": self._store.key, "copy": copy_key},
        )

    def save_soon(self) -> None:
        # Asking again would put the write off, and a busy automation would put it off for ever.
        if not self._save_waits:
            self._save_waits = True
            self._store.async_delay_save(self._data, SAVE_DELAY_S)

    def _data(self) -> Json:
        self._save_waits = False
        return self._dump()
