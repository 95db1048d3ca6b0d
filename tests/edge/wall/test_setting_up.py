"""Forms, refusals, backups, and leaving a bridge."""

from homeassistant.helpers import issue_registry as ir
import pytest

from custom_components.pixel_chain.bridge.virtual.standalone import FALLBACK_BYTES
from tests.edge.wall.conftest import DARK, FALLBACK, hall
from tests.support.flows import Flow, get_layout, set_layout
from tests.support.lights import act, colours, layout, on, refused, restart, shown, state


async def test_the_form_finds_the_pin_by_a_press(hass, clock, board, add_bridge, press):
    entry = await add_bridge(hall())
    flow = await (await Flow.item(hass, entry, "button")).choose("find")
    await clock.advance(121)
    assert (await flow.refresh()).errors == {"pin": "no_press_seen"}

    flow = await (await Flow.item(hass, entry, "button")).choose("find")
    await clock.advance(1)
    await press(3)
    assert (await flow.refresh()).values["pin"] == "3"
    assert (await flow.submit(name="Door", light="light.hall")).step == "create_entry"
    await clock.advance(1)
    await press(3)
    assert state(hass, "hall")["state"] == "on"

    flow = await (await Flow.item(hass, entry, "button")).choose("details")
    assert (await flow.submit(name="Twin", pin="3")).errors == {"pin": "pin_taken"}


@pytest.mark.parametrize(
    "look",
    [
        {},
        {"color_temp_kelvin": 4000, "brightness_pct": 60},
        {"brightness": 7, "color_name": "orange"},
        {"hs_color": [200, 80], "brightness": 128},
        {"rgb_color": [1, 2, 3]},
    ],
    ids=str,
)
@pytest.mark.parametrize("chip", ["sk6812_rgbw", "apa102"])
async def test_a_fallback_looks_as_the_same_fields_do_in_turn_on(hass, clock, board, add_bridge, chip, look):
    await add_bridge(layout({"Hall": {"pixels": "2-4, 9-7", "power_on": "on", "fallback": look}}, chip=chip))
    await on(hass, "hall", **(look or {"color_temp_kelvin": 2700}))
    await clock.advance(11)
    wanted = board.shown(1)
    board.unplug()
    board.power_cycle()
    assert any(wanted)
    assert max(abs(one - other) for one, other in zip(board.shown(1), wanted, strict=True)) <= 1


async def test_what_cannot_work_is_refused(hass, clock, add_bridge):
    entry = await add_bridge(hall())
    with refused("fallback_given_twice"):
        await set_layout(hass, entry, hall(fallback={"color_name": "red", "color_temp_kelvin": 3000}))
    scattered = ", ".join(map(str, range(1, 1200, 2)))
    with refused("fallback_too_big", room=str(FALLBACK_BYTES)) as raised:
        await set_layout(hass, entry, layout({"Hall": {"pixels": scattered, "power_on": "on"}}, pixels=1200))
    assert int(raised.value.translation_placeholders["size"]) > 600 * 9


async def test_old_firmware_goes_on_working_and_says_what_it_lacks(hass, clock, old_board, add_bridge):
    entry = await add_bridge(hall("push"), old_board)
    await on(hass, "hall")
    assert shown(old_board).all()
    (issue,) = ir.async_get(hass).issues.values()
    assert "Wall 1 needs newer firmware" in issue.translation_placeholders["reason"]
    assert hass.states.get("event.wall_1").state == "unavailable"
    assert (await Flow.item(hass, entry, "button")).step == "firmware_has_no_buttons"
    with refused("firmware_cannot_stand_alone", item="Hall"):
        await set_layout(hass, entry, hall("push", power_on="on"))
    await set_layout(hass, entry, hall())
    assert not ir.async_get(hass).issues


async def test_a_backup_brings_it_all_back(hass, clock, add_bridge):
    entry = await add_bridge(hall("push", {"kind": "motion", "on_time_s": 5}, power_on="on"))
    before, backup = await get_layout(hass, entry), await act(hass, "get_backup")
    await set_layout(hass, entry, layout({"Other": "1-2"}))
    await act(hass, "restore_backup", backup=backup)
    await restart(hass, clock)
    assert await get_layout(hass, entry) == before
    assert hass.states.get("binary_sensor.wall_2").state == "off"


@pytest.mark.parametrize("how", ["deleted", "replaced"])
async def test_a_board_that_is_left_forgets_its_fallback(
    hass, clock, board, second_board, add_bridge, press, how
):
    entry = await add_bridge(hall("push", power_on="on"))
    await clock.advance(11)
    assert board.bridge.flash
    if how == "deleted":
        await hass.config_entries.async_remove(entry.entry_id)
    else:
        flow = await Flow.config(hass, "reconfigure", entry_id=entry.entry_id)
        await (await flow.submit(device=second_board.device)).submit()
    await clock.advance(11)
    for each in (board, second_board):
        each.unplug()
        each.power_cycle()
    await press()
    assert colours(board) == DARK
    assert not board.bridge.flash
    assert (colours(second_board) == FALLBACK) == (how == "replaced")
