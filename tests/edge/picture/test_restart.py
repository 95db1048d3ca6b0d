"""Looks survive restarts, power cuts and damage."""

import asyncio
import json
from pathlib import Path

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import issue_registry as ir
import pytest

from tests.support.flows import item_id
from tests.support.lights import act, colours, film, layout, off, on, restart, shown, state

TWO = layout({"Desk": "1-5", "Shelf": "6-10"}, groups={"Office": ["Desk", "Shelf"]}, gamma=1)
LOOKS = "pixel_chain.looks"


async def test_a_still_picture_never_changes(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await act(hass, "save_preset", name="Banner", effect="Gradient", colors=["red", "blue"])
    await on(hass, "office", effect="Banner", brightness=77)
    await on(hass, "desk", effect="off", color_temp_kelvin=3000)
    states, picture = [state(hass, name) for name in ("desk", "shelf", "office")], shown(board)
    del board.frames[:]
    await restart(hass, clock, down_s=30 * 86400)
    assert (film(board) == picture).all()
    assert [state(hass, name) for name in ("desk", "shelf", "office")] == states


async def test_off_is_kept_through_a_power_cut_on_a_busy_day(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await on(hass, "desk")
    await clock.advance(10)
    await off(hass, "desk")
    for step in range(10):
        await on(hass, "shelf", brightness=1 + step)
        await clock.advance(0.5)
    del board.frames[:]
    await restart(hass, clock, power_cut=True)
    board.power_cycle()
    await clock.advance(5)
    assert (state(hass, "desk")["state"], state(hass, "shelf")["state"]) == ("off", "on")
    assert not film(board)[:, :5].any()


async def test_a_fade_goes_on_from_where_it_should_be(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await on(hass, "desk", transition=100)
    await clock.advance(10)
    await restart(hass, clock, down_s=50, power_cut=True)
    assert shown(board)[:5].mean() == pytest.approx(0.6 * 255, abs=1)
    await restart(hass, clock, down_s=50)
    assert colours(board)[:5] == ["ffffff"] * 5


async def test_a_sunrise_goes_on_or_has_ended(hass, clock, board, second_board, add_bridge):
    await add_bridge(TWO)
    await act(hass, "set_effect", "desk", effect="Sunrise", duration=1000)
    await act(hass, "set_effect", "shelf", effect="Sunset", duration=100)
    await restart(hass, clock, down_s=600)
    assert (state(hass, "shelf")["state"], shown(board)[5:].max()) == ("off", 0)
    restarted = shown(board)

    await off(hass, "desk")
    await act(hass, "set_effect", "desk", effect="Sunrise", duration=1000)
    clock.stall(600)
    await clock.advance(0)
    assert restarted.mean() == pytest.approx(shown(board).mean(), rel=0.03)
    await restart(hass, clock, down_s=399)
    await clock.advance(2)
    assert {"state": "on", "effect": "off"}.items() <= state(hass, "desk").items()


async def test_a_clock_that_wakes_in_the_past_relights_nothing(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await on(hass, "desk")
    await off(hass, "desk", transition=4)
    await clock.advance(3)
    clock.unix_offset_s -= 86400
    await restart(hass, clock, power_cut=True)
    await clock.advance(2.1)
    assert not shown(board).any()


async def test_each_segment_chooses_what_it_does_at_start_but_not_at_a_reload(hass, clock, add_bridge):
    starts = {
        name: {"pixels": str(n), "at_start": name} for n, name in enumerate(("restore", "off", "on"), 1)
    }
    entry = await add_bridge(layout(starts))
    await on(hass, "restore off")
    await off(hass, "on")
    await hass.config_entries.async_reload(entry.entry_id)
    assert [state(hass, name)["state"] for name in starts] == ["on", "on", "off"]
    await restart(hass, clock)
    assert [state(hass, name)["state"] for name in starts] == ["on", "off", "on"]


@pytest.mark.parametrize(("options", "lit"), [({}, True), ({"silence_timeout": 60}, False)])
async def test_the_bridge_holds_or_goes_dark_when_we_fall_silent(
    hass, clock, board, add_bridge, options, lit
):
    entry = await add_bridge(TWO, options=options)
    await on(hass, "desk")
    await clock.advance(100)
    await hass.config_entries.async_unload(entry.entry_id)
    await clock.advance(50)
    assert shown(board).any()
    await clock.advance(20)
    assert shown(board).any() == lit


async def test_a_deleted_bridge_goes_dark_and_is_forgotten(hass, hass_storage, clock, board, add_bridge):
    entry = await add_bridge(TWO)
    await on(hass, "desk")
    await hass.config_entries.async_remove(entry.entry_id)
    await clock.advance(3)
    assert (shown(board).any(), board.is_open, hass_storage[LOOKS]["data"]["segments"]) == (False, False, {})


async def test_the_first_releases_files_open_whole(hass, hass_storage, clock, board, add_bridge):
    """The sample is frozen: a new format needs a migration and a sample of its own."""
    entry = await add_bridge(TWO)
    await clock.advance(3)
    sample = (Path(__file__).parent / "stored_v1.json").read_text()
    for subentry in entry.subentries.values():
        sample = sample.replace(f"<{subentry.title}>", subentry.subentry_id)
    hass_storage.update(json.loads(sample))
    clock.unix_offset_s += 1_800_000_050 - (clock.unix_offset_s + hass.loop.time())
    await restart(hass, clock, power_cut=True)
    assert shown(board)[:5].mean(axis=0) == pytest.approx([127.5, 0, 0], abs=1)
    assert {"effect": "Banner @ Office", "color_temp_kelvin": 2700}.items() <= state(hass, "shelf").items()
    await on(hass, "desk", effect="Banner @ Den")
    assert not ir.async_get(hass).issues


@pytest.mark.parametrize(
    "damage",
    [
        {"brightness": "bright"},
        {"rgb": [1, 2]},
        {"on": "yes"},
        {"effect": {"text": 5}},
        {"brightness_fade": [1]},
    ],
)
async def test_a_damaged_look_gives_a_repair_and_is_kept(
    hass, hass_storage, clock, board, add_bridge, damage
):
    await add_bridge(TWO)
    await on(hass, "desk")
    await on(hass, "shelf")
    await clock.advance(3)
    data = hass_storage[LOOKS]["data"]
    next(iter(data["segments"].values())).update(damage)
    await restart(hass, clock, power_cut=True)
    assert (state(hass, "desk")["state"], state(hass, "shelf")["state"]) == ("off", "on")
    issue = ir.async_get(hass).async_get_issue("pixel_chain", f"damaged_store_{LOOKS}")
    assert hass_storage[issue.translation_placeholders["copy"]]["data"] == data


async def test_a_hundred_reloads_leak_nothing(hass, clock, board, add_bridge):
    entry = await add_bridge(TWO | {"supplies": [{"name": "Hall", "amps": 5}]})
    await on(hass, "desk", effect="Rainbow")
    await on(hass, "shelf")

    async def held():
        await hass.config_entries.async_reload(entry.entry_id)
        await clock.advance(0.05)
        return len(asyncio.all_tasks()), hass.bus.async_listeners(), len(entry.update_listeners)

    await clock.advance(15)
    first, timers = await held(), len(clock.timers)
    for _ in range(98):
        await held()
    await clock.advance(15)
    assert (await held(), len(clock.timers) <= timers) == (first, True)
    assert (film(board)[3:, 5:] == 255).all(), "a still light doesn't blink"
    await hass.config_entries.async_unload(entry.entry_id)
    assert not board.is_open


async def test_the_frame_left_behind_holds_nothing_that_was_passing(hass, clock, board, add_bridge):
    entry = await add_bridge(layout({"A": "1", "B": "2", "C": "3", "D": "4"}, pixels=4, gamma=1))
    await on(hass, "a b c")
    await off(hass, "a", transition=3)
    await off(hass, "b", transition=3000)
    await act(hass, "overlay", "c d", rgb_color=[255, 0, 0], duration=5)
    hub = entry.runtime_data
    hub.mark("editor", [(segment.runs[0], (9, 9, 9)) for segment in hub.layout.segments.values()], 60)
    await hass.async_stop()
    assert (colours(board), board.is_open) == (["000000", "ffffff", "ffffff", "000000"], False)


async def test_a_disabled_bridge_is_dark_until_it_is_enabled(hass, clock, board, add_bridge):
    entry = await add_bridge(layout({"A": "1", "B": "2", "C": "3"}, pixels=3, gamma=1))
    await on(hass, "a b")
    await off(hass, "a", transition=3000)
    await on(hass, "c", flash="long")
    await hass.config_entries.async_set_disabled_by(entry.entry_id, ConfigEntryDisabler.USER)
    assert colours(board) == ["000000"] * 3
    await clock.advance(3000)
    await hass.config_entries.async_set_disabled_by(entry.entry_id, None)
    assert colours(board) == ["000000", "ffffff", "000000"]


@pytest.mark.parametrize(("stop_s", "behind_s"), [(60, 86400), (60, 50), (5, 86400)])
async def test_a_fade_to_off_never_plays_again(hass, clock, board, add_bridge, stop_s, behind_s):
    await add_bridge(TWO)
    await on(hass, "desk")
    await off(hass, "desk", transition=30)
    await on(hass, "shelf", effect="Sunset(duration=30s)")
    await clock.advance(stop_s)
    clock.unix_offset_s -= behind_s
    await restart(hass, clock)
    assert not shown(board).any()


async def test_a_fade_that_is_over_stays_over_when_the_clock_is_behind(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await on(hass, "desk", rgb_color=[255, 255, 255])
    await on(hass, "desk", rgb_color=[255, 0, 0], transition=30)
    await clock.advance(60)
    clock.unix_offset_s -= 86400
    await restart(hass, clock, power_cut=True)
    assert colours(board)[:5] == ["ff0000"] * 5


async def test_an_adopted_segment_stays_off_through_a_power_cut(hass, clock, board, add_bridge):
    entry = await add_bridge(TWO)
    await on(hass, "desk")
    hass.config_entries.async_remove_subentry(entry, item_id(entry, "chain", "Chain 1"))
    await clock.advance(3)
    await act(hass, "set_layout", layout=layout({"Desk": "2-9"}))
    await clock.advance(0)
    await restart(hass, clock, power_cut=True)
    assert (state(hass, "desk")["state"], shown(board).any()) == ("off", False)


async def test_a_playlist_that_is_over_stays_over_when_the_clock_is_behind(hass, clock, board, add_bridge):
    await add_bridge(layout({"Desk": "1-10"}))
    await act(hass, "save_playlist", name="Bed", steps=["Flag", "Gradient(colors=black)"], repeat=False)
    await on(hass, "desk", effect="Bed")
    assert any(board.shown(1))
    await clock.advance(600)
    clock.unix_offset_s -= 86400
    await restart(hass, clock, power_cut=True)
    assert (state(hass, "desk")["effect"], any(board.shown(1))) == ("Bed", False)
