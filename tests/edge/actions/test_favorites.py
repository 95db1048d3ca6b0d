"""A light's favourites, and what it offers without them."""

from homeassistant.auth.models import Group
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest
from pytest_homeassistant_custom_component.common import MockUser

from tests.support.lights import act, colours, layout, on, refused, restart, state

ROOM = layout({"Desk": "1-4", "Sign": {"pixels": "5-10", "shape": "3x2"}}, groups={"All": ["Desk", "Sign"]})


@pytest.fixture
async def entry(clock, add_bridge):
    return await add_bridge(ROOM)


def offered(hass, light="desk"):
    return state(hass, light)["effect_list"]


async def steps(hass, count, **fields):
    effects = []
    for _ in range(count):
        await act(hass, "next_effect", "desk", **fields)
        effects.append(state(hass, "desk")["effect"])
    return effects


async def test_a_light_lists_only_what_suits_it(hass, entry):
    await act(hass, "save_preset", name="Hello", effect="Text", text="Hello")
    signs = {"Clock", "Image", "Text", "Hello"}
    assert set(offered(hass, "sign")) - set(offered(hass)) == signs
    assert ("Candle" in offered(hass), "Spectrum" in offered(hass)) == (True, False)

    sound = {"inputs": [{"name": "Demo", "protocol": "demo_track"}]}
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=layout({"Desk": "1-4"}) | sound)
    assert "Spectrum" in offered(hass)
    shaped = layout({"Desk": {"pixels": "1-4", "shape": "2x2"}})
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=shaped)
    assert (signs <= set(offered(hass)), "Spectrum" in offered(hass)) == (True, False)


async def test_favourites_are_the_list_and_any_other_effect_still_works(hass, entry):
    usual = offered(hass)
    await act(hass, "set_favorites", "desk", effects=["rainbow", "off", "comet( speed = 2 )", "Rainbow"])
    assert offered(hass) == ["off", "Rainbow", "Comet(speed=2)"]
    assert (state(hass, "desk")["favorites"], offered(hass, "all")) == (offered(hass)[1:], usual)
    await on(hass, "desk", effect="Candle")
    assert offered(hass) == ["Candle", "off", "Rainbow", "Comet(speed=2)"]

    with refused("effect_unknown", name="Rainbwo"):
        await act(hass, "set_favorites", "desk", effects=["Fire", "Rainbwo"])
    with refused("too_many", limit="100"):
        await act(hass, "set_favorites", "desk", effects=["Fire"] * 101)
    assert state(hass, "desk")["favorites"] == ["Rainbow", "Comet(speed=2)"]
    await act(hass, "set_favorites", "desk", effects=["christmas"])
    await act(hass, "next_effect", "desk")
    assert (offered(hass), state(hass, "desk")["effect"]) == (["off", "Christmas"], "Christmas")
    await act(hass, "set_favorites", "desk", effects=[])
    await on(hass, "desk", effect="off")
    assert (offered(hass), "favorites" in state(hass, "desk")) == (usual, False)


async def test_next_effect_goes_round_the_favourites(hass, board, entry):
    await act(hass, "save_preset", name="Ruby", rgb_color=[255, 0, 0])
    await act(hass, "save_preset", name="Sea", rgb_color=[0, 0, 255])
    await act(hass, "save_playlist", name="Mix", steps=["Fire", "Candle"])
    await act(hass, "set_favorites", "desk", effects=["Ruby", "Sea", "Strobe", "Mix", "Sunset", "Flag"])
    for colour in ("ff0000", "0000ff"):
        await act(hass, "next_effect", "desk")
        assert colours(board)[0] == colour
    assert await steps(hass, 3) == ["Mix", "Flag", "off"]
    assert await steps(hass, 2, previous=True) == ["Flag", "Mix"]
    assert await steps(hass, 1, random=True) in (["Flag"], ["off"])

    await act(hass, "set_favorites", "desk", effects="Strobe")
    with refused("favorites_none_to_step_to"):
        await act(hass, "next_effect", "desk")


async def test_favourites_follow_the_library_and_outlast_a_restart_and_a_restore(hass, clock, board, entry):
    await act(hass, "save_preset", name="Calm", effect="Candle")
    await act(hass, "save_preset", name="Red", effect="Fire")
    await act(hass, "set_favorites", "desk", effects=["Calm", "Red", "Flag"])
    await act(hass, "rename_preset", name="Calm", new_name="Quiet")
    await act(hass, "save_preset", name="Calm", effect="Comet")
    await act(hass, "delete_preset", name="Red")
    assert offered(hass) == ["off", "Quiet", "Flag"]
    backup = await act(hass, "get_backup")
    await restart(hass, clock)
    assert offered(hass) == ["off", "Quiet", "Flag"]

    board.unplug()
    await clock.advance(310)
    await act(hass, "set_favorites", "desk", effects=["Fire"])
    assert offered(hass) == ["off", "Fire"]
    await act(hass, "restore_backup", **backup)
    await hass.async_block_till_done()
    assert offered(hass) == ["off", "Quiet", "Flag"]


async def test_a_guest_chooses_for_their_own_light_and_is_shown_no_secret(hass, entry):
    policy = {"entities": {"entity_ids": {"light.desk": True}}}
    guest = Context(user_id=MockUser(groups=[Group(name="Guests", policy=policy)]).add_to_hass(hass).id)
    hass.states.async_set("sensor.safe", "1234")
    secret = "Text(entity=sensor.safe)"

    async def as_guest(action, light="light.desk", **fields):
        await hass.services.async_call("pixel_chain", action, {"entity_id": light, **fields}, True, guest)

    for light, effect in (("light.sign", "Fire"), ("light.all", "Fire"), ("light.desk", secret)):
        with pytest.raises(Unauthorized):
            await as_guest("set_favorites", light, effects=[effect])
    await act(hass, "set_favorites", "desk", effects=[secret])
    await as_guest("set_favorites", effects=[secret, "Fire"])
    for _ in range(2):
        await as_guest("next_effect")
        assert state(hass, "desk")["effect"] == "Fire"
