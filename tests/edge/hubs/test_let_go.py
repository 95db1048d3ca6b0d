"""A board with other firmware is left to others while its lights are off, if its option says so."""

import asyncio
from types import SimpleNamespace

from tests.bridge.test_paced import AdalightBoard

DESK = {
    "chains": [{"output": 1, "chip": "ws2815", "pixels": 2, "order": "rgb"}],
    "segments": [{"name": "Desk", "pixels": "1/1-2"}],
}
BLACK = bytes(6)


async def set_option(hass, entry, value):
    form = await hass.config_entries.options.async_init(entry.entry_id)
    await hass.config_entries.options.async_configure(form["flow_id"], {"let_go_when_off": value})


async def test_black_is_sent_three_times_and_then_nothing(hass, clock, add_bridge):
    async def finished(work):
        task = asyncio.ensure_future(work)
        while not task.done():
            await clock.advance(0.1)
        return task.result()

    async def frames_in_10_s(action=None, **fields):
        board.pixels.clear()
        if action:
            await hass.services.async_call("light", action, {"entity_id": "light.desk", **fields})
        for _ in range(100):
            await clock.advance(0.1)
        return board.pixels

    with AdalightBoard() as board:
        entry = await finished(add_bridge(DESK, SimpleNamespace(id="a", device=f"adalight://{board.device}")))
        assert (await frames_in_10_s())[:8] == [BLACK] * 8
        await set_option(hass, entry, True)
        await frames_in_10_s()
        assert await frames_in_10_s() == []
        assert (await frames_in_10_s("turn_on", rgb_color=[255, 0, 0]))[:8] == [b"\xff\0\0" * 2] * 8
        assert await frames_in_10_s("turn_off") == [BLACK] * 3
        await set_option(hass, entry, False)
        assert (await frames_in_10_s())[:8] == [BLACK] * 8
        await finished(hass.config_entries.async_unload(entry.entry_id))


async def test_a_bridge_has_no_such_option(hass, add_bridge):
    form = await hass.config_entries.options.async_init((await add_bridge(DESK)).entry_id)
    assert "let_go_when_off" not in form["data_schema"].schema
