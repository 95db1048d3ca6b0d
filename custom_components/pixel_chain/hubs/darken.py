"""Leaving a board for good, when its entry is deleted or moves to another."""

from contextlib import suppress

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE

from ..bridge.link import LinkError
from ..bridge.links import open_link
from ..layout.subentries import layout_of
from .standby import output_config


async def async_darken(entry: ConfigEntry) -> None:
    """Darken an unloaded entry's board and erase its fallback, if it can be reached. Nobody could later."""
    with suppress(LinkError):
        link = await open_link(entry.data[CONF_DEVICE], known_id=entry.unique_id)
        try:
            await link.erase_fallback()
            for chain in layout_of(entry).chains.values():
                if not link.info.acknowledges:
                    # A board with stock firmware has no black of its own.
                    await link.configure(chain.output, output_config(chain))
                    await link.show({chain.output: bytes(chain.length_bytes)})
                await link.configure(chain.output, None)
        finally:
            await link.close()
