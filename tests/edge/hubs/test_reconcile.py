"""Changes of the layout reach the running lights with no reload, and disturb no other."""

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import numpy as np
import pytest

from tests.support.lights import act, colours, film, layout, on, shown, state

THREE = layout({"A": "1-3", "B": "4-6", "C": {"pixels": "7-9", "area": "Hall"}})


def subentry(entry, title):
    return next(each for each in entry.subentries.values() if each.title == title)


async def test_the_others_keep_ids_areas_and_looks_and_do_not_blink(hass, board, add_bridge):
    entry = await add_bridge(THREE)
    await on(hass, "a b")
    await on(hass, "c", effect="Gradient", brightness=40)
    light, picture, reported = (
        er.async_get(hass).async_get("light.c"),
        shown(board)[6:9],
        hass.states.get("light.c"),
    )
    del board.frames[:]

    renamed = {"Renamed": {"id": subentry(entry, "B").subentry_id, "pixels": "5-1"}}
    await act(hass, "set_layout", layout=layout({"New": "10-20", "C": "7-9"} | renamed, pixels=20))
    assert all((np.frombuffer(frame[1], np.uint8)[18:27] == picture.ravel()).all() for frame in board.frames)
    assert colours(board)[:6] + colours(board)[9:] == ["ffffff"] * 5 + ["000000"] * 12
    assert (er.async_get(hass).async_get("light.c"), hass.states.get("light.c")) == (light, reported)
    assert dr.async_get(hass).async_get(light.device_id).area_id == "hall"
    assert {light.entity_id: light.name for light in hass.states.async_all("light")} == {
        "light.b": "Renamed",
        "light.c": "C",
        "light.new": "New",
    }
    assert board.opens == 1


async def test_a_fade_goes_on_through_a_change(hass, clock, board, add_bridge):
    await add_bridge(THREE)
    await on(hass, "c", brightness=20, transition=10)
    await clock.advance(5)
    await on(hass, "c", brightness=60, transition=10)
    await clock.advance(2)
    await act(hass, "set_layout", layout=layout({"C": "7-9"}))
    await clock.advance(9)
    assert (np.diff(film(board), axis=0) >= 0).all()


async def test_a_segment_that_loses_its_chain_is_kept_unavailable(hass, board, add_bridge):
    entry = await add_bridge(THREE)
    await on(hass, "a")
    chain = next(each for each in entry.subentries.values() if each.subentry_type == "chain")
    hass.config_entries.async_remove_subentry(entry, chain.subentry_id)
    await hass.async_block_till_done()
    await entry.runtime_data.async_settle()
    assert (state(hass, "a")["state"], shown(board).any()) == ("unavailable", False)
    await act(hass, "set_layout", layout=THREE)
    assert (state(hass, "a")["state"], shown(board).any()) == ("off", False)


async def test_a_light_follows_its_strip_to_a_single_colour(hass, add_bridge):
    await add_bridge(THREE)
    await on(hass, "a", color_temp_kelvin=3000)
    await act(hass, "set_layout", layout=layout({"A": "1-3"}, order="www"))
    assert (state(hass, "a")["supported_color_modes"], state(hass, "a")["color_mode"]) == (
        ["brightness"],
        "brightness",
    )


async def test_an_entry_loads_while_its_bridge_is_away(hass, clock, board, add_bridge):
    board.unplug()
    await add_bridge(THREE)
    assert state(hass, "a")["state"] == "unavailable"
    board.plug()
    await clock.advance(5)
    assert state(hass, "a")["state"] == "off"


@pytest.mark.parametrize("action", ["get_layout", "get_frame", "set_layout"])
async def test_a_bridges_actions_need_permission(hass, hass_read_only_user, add_bridge, action):
    await add_bridge(THREE)
    hass_read_only_user.mock_policy({"entities": {"entity_ids": {"light.a": True}}})
    reads = action != "set_layout"
    with pytest.raises(Unauthorized):
        await hass.services.async_call(
            "pixel_chain",
            action,
            {} if reads else {"layout": THREE},
            True,
            Context(user_id=hass_read_only_user.id),
            return_response=reads,
        )
