"""Finding a board again when it has come back under another port name."""

from collections.abc import Callable

from homeassistant.components import usb
from homeassistant.core import HomeAssistant, callback

from ..bridge.connection import Connection


async def async_ports_of_board(hass: HomeAssistant, bridge_id: str) -> list[str]:
    """Return the USB ports with the board's serial number, so that nobody else's port is ever opened."""
    return [
        port.device for port in await usb.async_scan_serial_ports(hass) if port.serial_number == bridge_id
    ]


def retry_on_plug_in(hass: HomeAssistant, connection: Connection) -> Callable[[], None]:
    @callback
    def ports_changed(added: set[usb.USBDevice], _removed: set[usb.USBDevice]) -> None:
        if added:
            connection.retry_now()

    return usb.async_register_port_event_callback(hass, ports_changed)
