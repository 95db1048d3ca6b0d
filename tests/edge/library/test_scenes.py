"""Scenes of the library: exact for each segment, entities of their own, and whole through a backup."""

from homeassistant.auth.models import Group
from homeassistant.auth.permissions import PermissionLookup
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.discovery import async_load_platform
from homeassistant.helpers.entity_platform import async_get_platforms
import pytest
from pytest_homeassistant_custom_component.common import CLIENT_ID, MockUser

from custom_components.pixel_chain.const import DOMAIN
from tests.support.flows import get_layout, set_layout
from tests.support.helpers import add_helper
from tests.support.lights import act, colours, layout, off, on, refused, restart, state

SEGMENTS = {"Desk": "1-2", "Shelf": "3-4", "Door": "5-6"}
ROOM = layout(SEGMENTS, groups={"Office": ["Desk", "Shelf"]}, pixels=6, gamma=1)
RED, GREEN, BLUE, DARK = "ff0000", "00ff00", "0000ff", "000000"


async def save(hass, name, lights):
    await act(hass, "save_scene", lights, name=name)
    await hass.async_block_till_done()


async def activate(hass, name, context=None, **fields):
    await hass.services.async_call(
        "scene", "turn_on", {"entity_id": f"scene.{name}", **fields}, True, context
    )


async def write(hass, entry, *scenes, document=ROOM):
    await set_layout(hass, entry, document | {"scenes": list(scenes)})
    await hass.async_block_till_done()


async def listed(hass, entry):
    return {each["name"]: each["lights"] for each in (await get_layout(hass, entry)).get("scenes", [])}


async def restart_with_scenes(hass, clock):
    for platform in async_get_platforms(hass, DOMAIN):
        if platform.domain == "scene":
            await platform.async_reset()
    await restart(hass, clock)
    await async_load_platform(hass, "scene", DOMAIN, {}, {DOMAIN: {}})
    await hass.async_block_till_done()


def each_segment(board):
    return colours(board)[::2]


async def test_a_scene_of_an_unlike_group_is_exact_and_leaves_in_one_frame(hass, clock, add_bridge, board):
    await add_bridge(ROOM)
    await on(hass, "desk", rgb_color=[255, 0, 0], brightness=100)
    dim_red = each_segment(board)[0]
    await save(hass, "Late work", "office")
    await on(hass, "office door", effect="Flag(colors=blue)", brightness=255)
    await restart_with_scenes(hass, clock)
    before = len(board.frames)
    await activate(hass, "late_work")
    assert each_segment(board) == [dim_red, DARK, BLUE]
    assert len(board.frames) == before + 1
    assert hass.states.get("scene.late_work").name == "Late work"


async def test_an_effect_runs_across_its_group_again_and_channels_come_back(hass, clock, add_bridge, board):
    await add_bridge(
        layout(
            SEGMENTS,
            groups={"Office": ["Desk", "Shelf"]},
            pixels=6,
            chip="sk6812_rgbw",
            white_kelvin=3000,
            direct_white=True,
        )
    )
    await on(hass, "office", effect="Gradient(colors=red blue)")
    await on(hass, "door", rgbw_color=[10, 20, 30, 40])
    wanted = board.shown(1)
    await save(hass, "Both", "office door")
    await on(hass, "desk shelf door", effect="off", rgb_color=[0, 255, 0])
    await activate(hass, "both")
    assert board.shown(1) == wanted
    assert state(hass, "door")["rgbw_color"] == (10, 20, 30, 40)
    assert state(hass, "desk")["effect"].endswith("@ Office")


async def test_what_a_written_scene_leaves_out_stays(hass, clock, add_bridge, board):
    entry = await add_bridge(ROOM)
    lights = {"light.desk": {"rgb_color": "lime"}, "Shelf": {"brightness_pct": 100}, "light.door": False}
    await write(hass, entry, {"name": "Tint", "lights": lights})
    await on(hass, "desk shelf door", rgb_color=[255, 0, 0], brightness=20)
    level = each_segment(board)[0][:2]
    await activate(hass, "tint")
    assert each_segment(board) == [f"00{level}00", RED, DARK]


async def test_a_group_stands_for_its_members_and_a_listed_member_wins(hass, clock, add_bridge):
    entry = await add_bridge(ROOM)
    await write(
        hass, entry, {"name": "Run", "lights": {"light.shelf": "off", "light.office": {"effect": "comet"}}}
    )
    assert await listed(hass, entry) == {
        "Run": {"light.desk": {"effect": "Comet", "across": "light.office"}, "light.shelf": "off"}
    }


async def test_the_call_s_transition_wins_over_the_scene_s(hass, clock, add_bridge, board):
    entry = await add_bridge(ROOM)
    await write(
        hass, entry, {"name": "Dawn", "transition": "100 s", "lights": {"Desk": {"rgb_color": "red"}}}
    )
    for fields, half_s in (({}, 50), ({"transition": 4}, 2)):
        await off(hass, "desk")
        await activate(hass, "dawn", **fields)
        await clock.advance(half_s)
        assert board.shown(1)[0] == pytest.approx(128, abs=6)


async def test_a_faulty_scene_is_refused_with_all_of_its_document(hass, add_bridge):
    entry = await add_bridge(ROOM)
    for error, lights in (
        ("scene_light_unknown", {"light.dsek": "on"}),
        ("scene_light_twice", {"light.desk": "on", "Desk": "off"}),
        ("scene_across_no_group", {"Desk": {"effect": "Comet", "across": "Door"}}),
        ("scene_channels_invalid", {"Desk": {"rgbw_color": [1, 2, 3]}}),
        ("effect_unknown", {"Desk": {"effect": "red"}}),
        ("misspelt_key", {"Desk": {"bright": 3}}),
        ("action_fields_conflict", {"Desk": {"rgb_color": "red", "color_temp_kelvin": 2700}}),
        ("not_a_mapping", ["light.desk"]),
        ("missing_value", {}),
    ):
        with refused(error):
            await write(
                hass, entry, {"name": "Good", "lights": {"Desk": "on"}}, {"name": "Bad", "lights": lights}
            )
    assert await listed(hass, entry) == {}


async def test_its_entity_keeps_its_settings_through_a_rename_and_a_new_save(hass, clock, add_bridge, board):
    entry = await add_bridge(ROOM)
    registry = er.async_get(hass)
    await save(hass, "Movie", "desk")
    registry.async_update_entity("scene.movie", icon="mdi:movie", new_entity_id="scene.cinema")
    registry.async_update_entity("light.desk", new_entity_id="light.table")
    await hass.async_block_till_done()
    await act(hass, "rename_scene", name="scene.cinema", new_name="Film")
    await on(hass, "table", rgb_color=[0, 0, 255])
    await save(hass, "film", "table")
    await off(hass, "table")
    await activate(hass, "cinema")
    assert each_segment(board)[0] == BLUE
    assert hass.states.get("scene.cinema").attributes == {"friendly_name": "Film", "icon": "mdi:movie"}

    await hass.config_entries.async_remove(entry.entry_id)
    await activate(hass, "cinema")
    await act(hass, "delete_scene", name="Film")
    await hass.async_block_till_done()
    assert (hass.states.async_entity_ids("scene"), registry.async_get("scene.cinema")) == ([], None)


async def test_what_it_uses_is_followed_and_can_t_be_deleted(hass, clock, add_bridge):
    entry = await add_bridge(ROOM)
    await act(hass, "save_palette", name="Bay", colors="navy gold")
    await act(hass, "save_preset", name="Red", effect="Comet")
    await on(hass, "desk", effect="Red")
    await on(hass, "shelf", effect="Fire(palette=Bay)")
    await save(hass, "Calm", "office")
    for kind, name in (("preset", "Red"), ("palette", "Bay")):
        with refused("library_item_in_use", users="Calm"):
            await act(hass, f"delete_{kind}", name=name)
        await act(hass, f"rename_{kind}", name=name, new_name=f"New {kind}")
    await act(hass, "save_preset", name="Red", effect="Candle")
    effects = [look["effect"] for look in (await listed(hass, entry))["Calm"].values()]
    assert effects == ["New preset", "Fire(palette=New palette)"]


async def test_a_deleted_segment_breaks_no_scene_and_its_name_lights_no_new_one(
    hass, clock, add_bridge, board
):
    entry = await add_bridge(ROOM)
    await on(hass, "desk door", rgb_color=[255, 0, 0])
    await save(hass, "Red", "desk door")
    await off(hass, "desk door")
    document = await get_layout(hass, entry)
    await set_layout(hass, entry, document | {"segments": document["segments"][:2]})
    await set_layout(hass, entry, ROOM)
    await activate(hass, "red")
    assert each_segment(board) == [RED, DARK, DARK]
    assert list((await listed(hass, entry))["Red"]) == ["light.desk"]


async def test_a_light_that_is_away_is_saved_and_switched_off(hass, clock, add_bridge, board):
    entry = await add_bridge(ROOM)
    board.unplug()
    await clock.advance(60)
    await save(hass, "Night", "desk door")
    assert await listed(hass, entry) == {"Night": {"light.desk": "off", "light.door": "off"}}
    board.plug()
    await clock.advance(60)
    await on(hass, "desk door", rgb_color=[255, 0, 0])
    board.unplug()
    await clock.advance(60)
    await activate(hass, "night")
    await clock.advance(3600)
    board.plug()
    await clock.advance(60)
    assert (each_segment(board), state(hass, "desk")["state"]) == ([DARK] * 3, "off")


async def test_only_our_lights_can_be_saved(hass, add_bridge):
    entry = await add_bridge(ROOM)
    await add_helper(hass, "Hall", "door hue")
    await save(hass, "Helped", "hall")
    assert await listed(hass, entry) == {"Helped": {"light.door": "off"}}
    with refused("scene_of_other_light", name="light.hue"):
        await save(hass, "Mixed", "desk hue")
    with refused("scene_needs_lights"):
        await act(hass, "save_scene", name="Empty", area_id="attic")


async def test_a_backup_brings_scenes_to_a_fresh_home_and_undoes_a_rename(hass, clock, add_bridge, board):
    entry = await add_bridge(ROOM)
    await on(hass, "office", effect="Gradient(colors=red blue)")
    wanted = board.shown(1)
    await save(hass, "Dusk", "office door")
    backup = (await act(hass, "get_backup"))["backup"]
    await act(hass, "rename_scene", name="Dusk", new_name="Evening")
    await act(hass, "restore_backup", backup=backup)
    assert list(await listed(hass, entry)) == ["Dusk"]

    await act(hass, "delete_scene", name="Dusk")
    await hass.config_entries.async_remove(entry.entry_id)
    await act(hass, "restore_backup", backup=backup)
    await hass.async_block_till_done()
    await on(hass, "door")
    await activate(hass, "dusk")
    assert board.shown(1) == wanted


async def test_a_scene_waits_for_the_lights_of_another_bridge(hass, clock, add_bridge, second_board):
    entry = await add_bridge(ROOM)
    lights = {"light.desk": "off", "light.roof": {"rgb_color": [0, 255, 0]}}
    await write(hass, entry, {"name": "Yard", "id": "01J000000000000000000YARD0", "lights": lights})
    await activate(hass, "yard")
    await act(hass, "restore_backup", backup=(await act(hass, "get_backup"))["backup"])
    await add_bridge(layout({"Roof": "1-10"}), second_board, title="Attic")
    er.async_get(hass).async_update_entity("light.roof", new_entity_id="light.eaves")
    await hass.async_block_till_done()
    await activate(hass, "yard")
    assert colours(second_board) == [GREEN] * 10


async def test_a_user_gets_no_further_through_a_scene(hass, clock, add_bridge, hass_ws_client):
    await add_bridge(ROOM)
    await save(hass, "Own", "desk")
    await save(hass, "Wide", "office")
    await act(hass, "save_formula", name="Spy", formula='hsv(state("person.anna"))')
    await on(hass, "desk", effect="Spy")
    await save(hass, "Secret", "desk")
    policy = {"entities": {"domains": {"scene": True}, "entity_ids": {"light.desk": True}}}
    user = MockUser(groups=[Group(name="Guests", policy=policy)]).add_to_hass(hass)
    user.perm_lookup = PermissionLookup(er.async_get(hass), dr.async_get(hass))
    context = Context(user_id=user.id)

    async def call(action, **fields):
        await hass.services.async_call(DOMAIN, f"{action}_scene", fields, True, context)

    with pytest.raises(Unauthorized):
        await call("save", name="Copy", entity_id="light.desk")
    await activate(hass, "own", context)
    for name in ("wide", "secret"):
        for attempt in (
            activate(hass, name, context),
            call("save", name=name, entity_id="light.desk"),
            call("rename", name=name, new_name="Mine"),
            call("delete", name=name),
        ):
            with pytest.raises(Unauthorized):
                await attempt
    assert state(hass, "desk")["state"] == "off"
    with refused("library_item_unknown", suggestion=""):
        await call("delete", name="Secrets")
    await call("save", name="Own", entity_id="light.desk")
    await call("rename", name="Own", new_name="Mine")

    token = hass.auth.async_create_access_token(await hass.auth.async_create_refresh_token(user, CLIENT_ID))
    client = await hass_ws_client(hass, token)
    await client.send_json_auto_id({"type": "pixel_chain/card/watch"})
    assert (await client.receive_json())["success"]
    kinds = {each["kind"]: each for each in (await client.receive_json())["event"]["library"]}
    assert [(each["name"], each["may_use"]) for each in kinds["scenes"]["items"]] == [("Mine", True)]
