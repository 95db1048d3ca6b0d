"""What a backup keeps of the inputs and the groups, beside their layout."""

from contextlib import nullcontext
import json

import pytest

from tests.edge.editing.test_restore import comparable, power_cut_before_applying
from tests.support.flows import get_layout, set_layout
from tests.support.lights import act, layout, on, refused, restart, shown, state
from tests.support.udp import is_open


@pytest.fixture
async def backup(hass, clock, add_bridge, port):
    """A backup of a home that has renamed its group and its sound, and switched its stream off."""
    inputs = [
        {"name": "Track", "protocol": "demo_track"},
        {"name": "TV", "protocol": "ddp", "light": "Desk", "port": port},
    ]
    home = layout({"Desk": "1-5", "Shelf": "6-10"}, groups={"Room": ["Desk", "Shelf"]})
    entry = await add_bridge(home | {"inputs": inputs})
    await act(hass, "save_preset", name="Loud", effect="Spectrum(source=Track, idle=0)")
    document = await get_layout(hass, entry)
    document["inputs"][0]["name"], document["groups"][0]["name"] = "Music", "Study"
    await set_layout(hass, entry, document)
    await hass.services.async_call("switch", "turn_off", {"entity_id": "switch.tv"}, True)
    backup = (await act(hass, "get_backup"))["backup"]
    await hass.services.async_call("switch", "turn_on", {"entity_id": "switch.tv"}, True)
    await hass.config_entries.async_remove(entry.entry_id)
    return backup


@pytest.mark.parametrize("is_cut_short", [False, True])
async def test_an_input_stays_off_and_former_names_stay_valid(hass, clock, board, port, backup, is_cut_short):
    await clock.advance(60)
    with power_cut_before_applying() if is_cut_short else nullcontext():
        await act(hass, "restore_backup", backup=json.dumps(backup))
    if is_cut_short:
        await restart(hass, clock, power_cut=True)
    for _ in range(2):
        await hass.async_block_till_done()
        assert (hass.states.get("switch.tv").state, is_open(port)) == ("off", False)
        await on(hass, "desk", effect="Loud @ Room")
        await clock.advance(2)
        assert (state(hass, "desk")["effect"], shown(board).any()) == ("Loud @ Study", True)
        assert comparable((await act(hass, "get_backup"))["backup"]) == comparable(backup)
        await restart(hass, clock)


async def test_wrong_names_are_refused(hass, backup):
    for key, wrong, error in (
        ("former_group_names", ["Room"], "not_a_mapping"),
        ("former_input_names", {"Music": [["Track"]]}, "not_text"),
        ("inputs_off", ["TV"] * 65, "too_many"),
    ):
        with refused(error):
            await act(
                hass, "restore_backup", backup=backup | {"bridges": [backup["bridges"][0] | {key: wrong}]}
            )
