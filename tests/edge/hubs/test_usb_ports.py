"""A board that is plugged in is tried at once."""

from unittest.mock import patch

from tests.support.lights import layout, state


async def test_a_new_port_ends_the_wait_for_the_next_try(hass, clock, board, add_bridge):
    board.unplug()
    with patch("homeassistant.components.usb.async_register_port_event_callback") as register:
        register.return_value = lambda: None
        await add_bridge(layout({"Desk": "1-10"}))
    ports_changed = register.call_args.args[1]
    board.plug()
    ports_changed(set(), {"another device"})
    await clock.advance(0)
    assert state(hass, "desk")["state"] == "unavailable"
    ports_changed({"the board"}, set())
    await clock.advance(0)
    assert state(hass, "desk")["state"] == "off"
