"""What opens or closes a relay besides its lights: a hand, a power cut, and the deletion of its supply."""

from homeassistant.helpers import entity_registry as er
import pytest

from tests.support.flows import item_id
from tests.support.lights import act, off, on, restart
from tests.support.plug import behind_relay, level


async def open_by_hand(hass, clock, plug, **look):
    await on(hass, "desk", **look)
    await clock.advance(3)
    plug.set(on=False)
    await clock.advance(0)
    del plug.calls[:]


async def test_only_a_command_overrules_the_hand(hass, clock, board, add_bridge, plug):
    entry = await add_bridge(behind_relay())
    await act(hass, "save_preset", name="Dawn", effect="Gradient")
    await open_by_hand(hass, clock, plug, effect="Dawn")

    async def reboot_plug():
        plug.set(available=False)
        await clock.advance(1)
        plug.set()

    async def rename_plug():
        er.async_get(hass).async_update_entity("switch.plug", new_entity_id="switch.mains")

    for change in (
        lambda: act(hass, "save_preset", name="Dawn", effect="Wipe", duration=1),
        lambda: act(hass, "set_layout", layout=behind_relay(amps=4)),
        lambda: hass.config_entries.async_reload(entry.entry_id),
        lambda: restart(hass, clock),
        lambda: restart(hass, clock, power_cut=True),
        reboot_plug,
        rename_plug,
        lambda: on(hass, "beside_desk"),
    ):
        await change()
        await clock.advance(15)
        assert plug.calls == []
    await on(hass, "desk")
    await clock.advance(2.1)
    assert (plug.calls, level(board)) == (["on"], 255)


async def test_an_overlay_overrules_the_hand(hass, clock, add_bridge, plug):
    await add_bridge(behind_relay())
    await open_by_hand(hass, clock, plug)
    await act(hass, "overlay", "desk", duration=1)
    await clock.advance(1)
    assert plug.calls == ["on"]


async def test_on_at_start_overrules_the_hand(hass, clock, add_bridge, plug):
    document = behind_relay()
    document["segments"][0]["at_start"] = "on"
    await add_bridge(document)
    await open_by_hand(hass, clock, plug)
    await restart(hass, clock)
    await clock.advance(1)
    assert plug.calls == ["on"]


async def test_a_plug_that_boots_into_on_is_opened_again(hass, clock, add_bridge, plug):
    await add_bridge(behind_relay())
    await open_by_hand(hass, clock, plug)
    plug.set(available=False)
    await clock.advance(1)
    plug.set(on=True)
    await clock.advance(1)
    assert plug.calls == ["off"]


@pytest.mark.parametrize(("lit", "calls"), [(True, ["on"]), (False, [])])
async def test_after_a_power_cut_it_closes_only_for_a_light_that_was_on(
    hass, clock, add_bridge, plug, lit, calls
):
    await add_bridge(behind_relay())
    await open_by_hand(hass, clock, plug)
    plug.set(on=True)
    await (on(hass, "beside_desk") if lit else off(hass, "desk"))
    await clock.advance(3)
    plug.set(on=False, available=False)
    await restart(hass, clock, down_s=600, power_cut=True)
    await clock.advance(5)
    plug.set()
    await clock.advance(60)
    assert plug.calls == calls


async def test_a_switch_that_returns_after_the_light_went_off_stays_open(hass, clock, add_bridge, plug):
    await add_bridge(behind_relay())
    plug.set(available=False)
    await on(hass, "desk")
    await off(hass, "desk")
    await clock.advance(5)
    plug.set()
    await clock.advance(60)
    assert plug.calls == []


async def delete_supply(hass, clock, entry):
    hass.config_entries.async_remove_subentry(entry, item_id(entry, "supply", "Hall"))
    await clock.advance(3)


async def test_deleting_the_supply_of_a_lit_light_closes_its_relay(hass, clock, board, add_bridge, plug):
    entry = await add_bridge(behind_relay())
    await open_by_hand(hass, clock, plug)
    await delete_supply(hass, clock, entry)
    assert (plug.calls, level(board)) == (["on"], 255)


async def test_the_relay_of_a_deleted_supply_is_closed_once_by_its_next_light(hass, clock, add_bridge, plug):
    entry = await add_bridge(behind_relay())
    await on(hass, "beside_desk")
    await delete_supply(hass, clock, entry)
    await restart(hass, clock)
    assert plug.calls == []
    for _ in range(2):
        await on(hass, "desk")
        await clock.advance(1)
        plug.set(on=False)
    assert plug.calls == ["on"]


async def test_the_switch_of_a_deleted_supply_may_be_put_to_other_use(hass, clock, add_bridge, plug):
    await delete_supply(hass, clock, await add_bridge(behind_relay()))
    for is_on in (True, False):
        plug.set(on=is_on)
        await clock.advance(1)
    await on(hass, "desk")
    await clock.advance(1)
    assert plug.calls == []
