"""What the effect actions do with an area, and what `next_effect` leaves out."""

from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest

from tests.support.lights import act, colours, layout, off, on, state

FAST = "Strobe(speed=10)"


async def add_study(hass, add_bridge, **group):
    segments = {"Desk": "1-2", "Shelf": "3-4"}
    groups = {"Office": {"segments": ["Desk", "Shelf"], **group}}
    await add_bridge(layout(segments, groups=groups, pixels=4, gamma=1))
    area = ar.async_get(hass).async_get_or_create("Study")
    for name in ("desk", "shelf", "office"):
        device_id = er.async_get(hass).async_get(f"light.{name}").device_id
        dr.async_get(hass).async_update_device(device_id, area_id=area.id)


@pytest.mark.parametrize("lit_only", [False, True])
async def test_an_effect_on_an_area_runs_across_its_group(hass, clock, board, add_bridge, lit_only):
    await add_study(hass, add_bridge, lit_only=lit_only)
    await on(hass, "desk")
    await act(hass, "set_effect", area_id="study", effect="Flag", colors="red blue")
    assert colours(board) == ["ff0000", "ff0000", "0000ff", "0000ff"]


@pytest.mark.parametrize("effect", [{}, {"effect": None}, {"effect": ""}])
async def test_an_empty_effect_tunes(hass, clock, add_bridge, effect):
    await add_study(hass, add_bridge)
    await on(hass, "desk", effect="Comet")
    await act(hass, "set_effect", "desk", speed=2, **effect)
    assert state(hass, "desk")["effect"] == "Comet(speed=2)"


@pytest.mark.parametrize("order", [{}, {"previous": True}])
async def test_a_button_skips_what_flashes_fast_whatever_its_name(hass, clock, add_bridge, order):
    await add_study(hass, add_bridge)
    for name, effect in {"A": "Flag", "B": FAST, "C": "Blink(speed=20)", "D": "Comet"}.items():
        await act(hass, "save_preset", name=name, effect=effect)
    first, last = "DA" if order else "AD"
    await on(hass, "desk", effect=first)
    await act(hass, "next_effect", "desk", **order)
    assert state(hass, "desk")["effect"] == last


@pytest.mark.parametrize("order", [{}, {"previous": True}, {"random": True}])
async def test_a_button_skips_the_fast_steps_of_a_playlist(hass, clock, board, add_bridge, order):
    await add_study(hass, add_bridge)
    await act(hass, "save_playlist", name="Party", steps=["red", FAST, "blue", FAST], duration=60, fade=0)
    await on(hass, "desk", effect="Party", brightness=255)
    for expected in ("0000ff", "ff0000", "0000ff"):
        await act(hass, "next_effect", "desk", **order)
        assert colours(board)[0] == expected


async def test_a_button_brings_a_fast_playlist_to_no_other_light(hass, clock, add_bridge):
    await add_study(hass, add_bridge)
    await act(hass, "save_playlist", name="Party", steps=["red", "blue", FAST])
    await on(hass, "desk", effect="Party")
    await on(hass, "shelf")
    await act(hass, "next_effect", "office")
    assert "Party" not in state(hass, "shelf")["effect"]

    await on(hass, "desk", effect="Party")
    await off(hass, "desk")
    await act(hass, "next_effect", "desk")
    assert state(hass, "desk")["effect"] != "Party"
