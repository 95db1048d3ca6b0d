"""A backup of the whole home, restored by the first form's upload or by the action."""

from contextlib import contextmanager
import json
import re
from unittest.mock import patch

from aiohttp import FormData
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry
import yaml

from custom_components.pixel_chain.bridge.link import without_secrets
from custom_components.pixel_chain.const import DOMAIN
from tests.support.disk import full_disk
from tests.support.flows import Flow, get_layout, item_id, set_layout
from tests.support.lights import act, colours, layout, on, refused, restart, shown, state

from .test_backup import lights, members

KEY = "c2VjcmV0c2VjcmV0c2VjcmV0c2VjcmV0c2VjcmV0cw=="


def saved(board, name, document, **more):
    return {"name": name, "board": board.id, "device": board.device, "layout": document, **more}


@pytest.fixture
def backup(board, second_board):
    """Written by hand, as version 1 is. Each bridge has a Desk, and each group a member on the other."""
    hall = layout(
        {"Desk": {"pixels": "1-5", "entity_id": "light.desk", "at_start": "on", "area": "Study"}},
        groups={"All": {"id": "01J0000000000000000000ALL0", "segments": ["light.night", "Desk"]}},
        supplies=[{"name": "Box", "amps": 5}],
        supply="Box",
    )
    attic = layout({"Desk": {"pixels": "10-1", "entity_id": "light.night", "hidden": True}})
    options = {"default_transition": 0, "silence_timeout": 90}
    return {
        "pixel_chain_backup": 1,
        "bridges": [saved(board, "Hall", hall, options=options), saved(second_board, "Attic", attic)],
        "library": {"presets": [{"name": "Calm", "effect": "Comet(speed=0.5)"}]},
    }


@pytest.fixture
async def upload(hass, hass_client, add_bridge):
    """Return what gives a file to the first form, as a browser does."""
    assert await async_setup_component(hass, "file_upload", {})
    # As a running Home Assistant does, let an integration that starts later add its routes.
    hass.http.app.router.freeze = lambda: None

    async def upload(content):
        flow, form = await Flow.config(hass), FormData()
        form.add_field(
            "file", content if isinstance(content, bytes) else json.dumps(content), filename="b.json"
        )
        answer = await (await (await hass_client()).post("/api/file_upload", data=form)).json()
        return await flow.submit(restore={"backup": answer["file_id"]})

    return upload


@pytest.fixture
async def restore(hass, add_bridge):
    assert await async_setup_component(hass, DOMAIN, {})

    async def restore(backup):
        answer = await hass.services.async_call(
            DOMAIN, "restore_backup", {"backup": backup}, True, return_response=True
        )
        await hass.async_block_till_done()
        return {bridge["name"]: bridge["connected"] for bridge in answer["bridges"]}

    return restore


def bridges(hass):
    return {entry.title: entry for entry in hass.config_entries.async_entries(DOMAIN)}


async def get_backup(hass, **fields):
    return (await act(hass, "get_backup", **fields))["backup"]


def comparable(backup):
    """A bridge that is added gets a new id, and an item that is here already keeps its own."""
    text = json.dumps(backup)
    for bridge in backup["bridges"]:
        text = text.replace(bridge["id"], bridge["board"])
        for section, items in bridge["layout"].items():
            for item in items if isinstance(items, list) else ():
                text = text.replace(item["id"], f"{bridge['board']} {section} {item['name'].encode().hex()}")
    same = json.loads(text)
    # A disabled bridge gets the devices on which nothing is set only once it is enabled.
    same["devices"] = [device for device in same["devices"] if device.keys() != {"id"}]
    layouts = (bridge["layout"] for bridge in same["bridges"])
    for listed in (*same.values(), *(section for each in layouts for section in each.values())):
        if isinstance(listed, list):
            listed.sort(key=lambda item: item["id"])
    return same


async def delete_all(hass):
    for entry in bridges(hass).values():
        await hass.config_entries.async_remove(entry.entry_id)


async def test_a_fresh_home_is_restored_by_one_upload_and_stays_dark(
    hass, board, second_board, upload, backup
):
    flow = await upload(yaml.safe_dump(backup).replace("\n", "\r\n").encode("utf-16"))
    assert flow.step == "backup_restored"
    assert lights(hass) == {
        "light.desk": ("Desk", "study", False, None),
        "light.night": ("Desk", None, True, None),
        "light.all": ("All", None, False, ["light.night", "light.desk"]),
    }
    assert bridges(hass)["Hall"].options == {"default_transition": 0, "silence_timeout": 90}
    frames = [data for each in (board, second_board) for frame in each.frames for data in frame.values()]
    assert (len(frames) > 1, any(map(any, frames))) == (True, False)
    assert "Calm" in state(hass, "all")["effect_list"]
    await on(hass, "all", rgb_color=[255, 0, 0])
    assert (colours(board), colours(second_board)) == (["ff0000"] * 5 + ["000000"] * 5, ["ff0000"] * 10)
    assert not ir.async_get(hass).issues


async def test_the_file_of_the_options_form_brings_back_the_same_home(
    hass, hass_client, hass_client_no_auth, hass_read_only_access_token, upload, backup
):
    assert await async_setup_component(hass, "config", {})
    await upload(backup)
    await hass.config_entries.async_set_disabled_by(bridges(hass)["Attic"].entry_id, ConfigEntryDisabler.USER)
    before, start = await get_backup(hass), {"handler": bridges(hass)["Hall"].entry_id}
    form = await (
        await (await hass_client()).post("/api/config/config_entries/options/flow", json=start)
    ).json()
    link = re.search('href="(.*?)"', form["description_placeholders"]["backup_link"])[1]
    anyone, reader = await hass_client_no_auth(), await hass_client(hass_read_only_access_token)
    assert [(await each.get(link.partition("?")[0])).status for each in (anyone, reader)] == [401, 401]
    file = await (await anyone.get(link)).read()
    await delete_all(hass)
    assert (await upload(file)).step == "backup_restored"
    assert comparable(await get_backup(hass)) == comparable(before)
    assert bridges(hass)["Attic"].disabled_by is ConfigEntryDisabler.USER


async def test_the_form_asks_before_it_replaces_a_layout(hass, second_board, add_bridge, upload, backup):
    mine = await add_bridge(layout({"Lamp": "1-10"}), title="Mine")
    flow = await upload(backup)
    assert (flow.step, "replaced: Mine." in flow.description, set(lights(hass))) == (
        "restore",
        True,
        {"light.lamp"},
    )
    assert (await flow.submit()).step == "backup_restored"
    assert (bridges(hass)["Hall"], set(lights(hass))) == (mine, {"light.desk", "light.night", "light.all"})


async def test_the_form_says_what_is_wrong_and_what_is_away(hass, board, upload, backup):
    assert (await upload(b"\x89PNG\r\n\x1a\n\0\0")).errors == {"base": "backup_refused"}
    assert "layout of one bridge" in (await upload({"layout": layout({})})).message
    assert "Update Pixel Chain" in (await upload({"pixel_chain_backup": 3, "new": 1})).message
    assert (await (await Flow.config(hass)).submit()).errors == {"device": "missing_value"}
    board.unplug()
    flow = await upload(backup)
    assert (flow.step, flow.result["description_placeholders"]) == (
        "backup_restored_away",
        {"bridges": "- Hall"},
    )


async def test_a_fault_anywhere_changes_nothing(hass, clock, board, restore, backup):
    text = json.dumps(backup)
    with refused("backup_bridge_refused", bridge="Attic") as raised:
        await restore(text.replace("10-1", "11-1"))
    assert "11" in raised.value.translation_placeholders["reason"]
    with refused("effect_unknown"):
        await restore(text.replace("Comet", "Xyzzy"))
    with refused("out_of_range"):
        await restore(text.replace('"silence_timeout": 90', '"Silence Timeout": 1000000'))
    with refused("duplicate_id"):
        await restore(backup | {"bridges": backup["bridges"][:1] * 2})
    with full_disk(), refused("layout_not_saved"):
        await restore(backup)
    await restart(hass, clock)
    assert (await get_backup(hass), board.opens) == (
        {"pixel_chain_backup": 2, "bridges": [], "library": {}, "entities": [], "devices": []},
        0,
    )


async def test_what_is_missing_or_taken_here_does_not_stop_it(hass, clock, board, restore, backup):
    """The board is away and was ignored, its relay is yet to come, and another light has an entity id."""
    MockConfigEntry(domain=DOMAIN, source="ignore", unique_id=board.id).add_to_hass(hass)
    backup["bridges"][0]["layout"]["supplies"][0]["relay"] = "input_boolean.later"
    hass.states.async_set("light.night", "on")
    board.unplug()
    assert await restore(backup) == {"Hall": False, "Attic": True}
    board.plug()
    await clock.advance(31)
    assert (members(hass, "all"), state(hass, "desk")["state"]) == (["light.night_2", "light.desk"], "off")
    assert (await get_layout(hass, bridges(hass)["Hall"]))["supplies"][0]["relay"] == "input_boolean.later"
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": {"later": {}}})
    await clock.advance(1)
    assert hass.states.get("input_boolean.later").state == "off"
    await on(hass, "desk")
    await clock.advance(1)
    assert (hass.states.get("input_boolean.later").state, shown(board).any()) == ("on", True)


async def test_a_port_that_is_another_bridges_here_is_left_alone(
    hass, board, second_board, add_bridge, restore, backup
):
    await add_bridge(layout({"Lamp": "1"}), second_board, title="Mine")
    backup["bridges"] = [backup["bridges"][0] | {"device": second_board.device}]
    assert await restore(backup) == {"Hall": False}
    hall = bridges(hass)["Hall"]
    assert (hall.data["device"], state(hass, "lamp")["state"]) == ("/dev/no-port-chosen", "off")
    await (await Flow.config(hass, "reconfigure", entry_id=hall.entry_id)).submit(device=board.device)
    assert state(hass, "desk")["state"] == "off"


async def test_a_home_goes_back_to_its_backup_and_keeps_its_looks(hass, board, second_board, restore, backup):
    await restore(backup)
    before, (hall, attic) = await get_backup(hass), bridges(hass).values()
    registered = er.async_get(hass).async_get("light.desk").id
    await set_layout(hass, attic, layout({"Extra": "1-2"}))
    await on(hass, "desk", rgb_color=[0, 255, 0])
    flow = await Flow.item(hass, hall, "segment", "Desk")
    await flow.submit(chain=item_id(attic, "chain", "Chain 1"), pixels="6-10")
    hass.config_entries.async_update_entry(hall, title="Renamed", options={})
    assert await restore({"backup": before}) == {"Hall": True, "Attic": True}
    assert (await get_backup(hass), er.async_get(hass).async_get("light.desk").id) == (before, registered)
    assert (colours(board)[:6], shown(second_board).any()) == (["00ff00"] * 5 + ["000000"], False)


async def test_the_looks_of_a_deleted_home_do_not_light_the_restored_one(hass, clock, board, restore, backup):
    await restore(backup)
    await on(hass, "all")
    await clock.advance(60)
    before = await get_backup(hass)
    # Home Assistant doesn't start an integration for a bridge that is disabled, or to delete it.
    with patch("custom_components.pixel_chain.layout.layouts.Layouts.refresh"):
        await delete_all(hass)
    await restart(hass, clock)
    await restore(before)
    assert (state(hass, "all")["state"], shown(board).any()) == ("off", False)


@contextmanager
def power_cut_before_applying():
    with (
        patch(
            "custom_components.pixel_chain.editing.applying.Applier.async_apply", side_effect=InterruptedError
        ),
        patch("custom_components.pixel_chain.library.library.HomeLibrary.apply", return_value=True),
        pytest.raises(InterruptedError),
    ):
        yield


async def test_a_restore_that_is_cut_short_is_finished_at_the_next_start(hass, clock, restore, backup):
    with power_cut_before_applying():
        await restore(backup)
    assert not bridges(hass)
    await restart(hass, clock, power_cut=True)
    assert (members(hass, "all"), state(hass, "all")["state"]) == (["light.night", "light.desk"], "off")
    assert "Calm" in state(hass, "all")["effect_list"]


async def test_keys_are_in_a_backup_only_when_asked_for(hass, restore, backup):
    device = f"esphome://127.0.0.1:1/?port_name=leds&key={KEY}"
    backup["bridges"] = [backup["bridges"][1] | {"device": device, "disabled": True}]
    await restore(backup)
    plain = await get_backup(hass)
    assert plain["bridges"][0]["device"] == "esphome://127.0.0.1:1/?port_name=leds"
    await restore(plain)
    assert (await get_backup(hass, include_keys=True))["bridges"][0]["device"] == device


@pytest.mark.parametrize(
    ("device", "left"),
    [
        ("/dev/ttyACM0", "/dev/ttyACM0"),
        ("adalight:///dev/ttyUSB0?baudrate=500000", "adalight:///dev/ttyUSB0?baudrate=500000"),
        ("esphome://node/?noise_psk=abc%2B&password=x&port_name=a", "esphome://node/?port_name=a"),
        ("rfc2217://me:secret@host:7000", "rfc2217://host:7000"),
        ("esphome://node/?port_name=a;key=secret", "esphome://node/"),
    ],
)
def test_an_address_loses_only_its_secrets(device, left):
    assert without_secrets(device) == left
