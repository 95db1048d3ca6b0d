"""A library at its limits, and the files that the last release wrote."""

from homeassistant.components.recorder.db_schema import StateAttributes
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import Context
import numpy as np
from pytest_homeassistant_custom_component.common import CLIENT_ID, MockUser, async_capture_events

from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.engine.model.animation import Animation
from custom_components.pixel_chain.home import get_home
from tests.support.flows import get_layout, set_layout
from tests.support.lights import act, layout, on, refused, restart, state

DESK = layout({"Desk": "1-10"})


async def test_a_thousand_presets_are_offered_and_kept_out_of_the_recorder(hass, add_bridge):
    entry = await add_bridge(DESK)
    presets = [{"name": f"Imported preset {number}", "effect": "Comet"} for number in range(1000)]
    await set_layout(hass, entry, DESK | {"presets": presets})
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    await on(hass, "desk", effect="imported preset 999")
    assert "Imported preset 999" in state(hass, "desk")["effect_list"]
    recorded = StateAttributes.shared_attrs_bytes_from_event(changes[-1], None)
    assert b"Desk" in recorded
    assert b"Imported preset" not in recorded
    with refused("library_full", limit="1000"):
        await act(hass, "save_preset", name="One more", effect="Fire")


async def test_a_layout_with_large_images_can_be_sent_back(hass, add_bridge, hass_ws_client):
    entry = await add_bridge(DESK)
    noise = np.random.default_rng(1).integers(0, 256, (64, 64, 64, 3), np.uint8)
    images = [{"name": f"Noise {n}", **Animation.of(noise, [100] * 64).to_fields()} for n in range(7)]
    await set_layout(hass, entry, DESK | {"images": images})
    document = await get_layout(hass, entry)
    assert document["images"] == [
        images[0],
        *({"name": each["name"], "omitted": True} for each in images[1:]),
    ]

    client = await hass_ws_client(hass)
    call = {"type": "call_service", "domain": DOMAIN, "service": "set_layout"}
    await client.send_json_auto_id(call | {"service_data": {"layout": document}})
    assert (await client.receive_json())["success"]
    assert (await act(hass, "get_backup"))["backup"]["library"]["images"] == images
    await act(hass, "delete_image", name="Noise 6")
    with refused("library_item_omitted", name="Noise 6"):
        await set_layout(hass, entry, document)


async def test_images_have_a_limit_together(hass, add_bridge):
    entry = await add_bridge(DESK)
    long = Animation.of(np.zeros((512, 64, 64, 3), np.uint8), [100] * 512).to_fields()
    with refused("images_too_large"):
        await set_layout(hass, entry, DESK | {"images": [{"name": f"Long {n}", **long} for n in range(16)]})


async def test_a_prepared_change_names_what_it_replaces_and_never_undoes_a_later_one(hass, add_bridge):
    entry = await add_bridge(DESK)
    library = get_home(hass).library
    for name in ("Same", "Other"):
        await act(hass, "save_preset", name=name, effect="Comet")
    presets = [
        {"name": "same", "effect": "comet"},
        *({"name": n, "effect": "Fire"} for n in ("other", "New")),
    ]
    change = await hass.async_add_executor_job(library.prepare, {"presets": presets})
    assert change.replaced == {"presets": ["Other"]}
    await act(hass, "save_preset", name="Later", effect="Candle")
    assert not library.apply(change)
    assert library.apply(library.prepare(change.lists))
    saved = {each["name"]: each["effect"] for each in (await get_layout(hass, entry))["presets"]}
    assert saved == {"Same": "Comet", "Other": "Fire", "Later": "Candle", "New": "Fire"}


async def test_the_files_of_release_1_1_open_whole_and_are_written_anew(
    hass, hass_storage, clock, add_bridge
):
    no_look = {"former_names": [], "effect": None, "brightness": None, "rgb": None, "kelvin": None}
    step = {"effect": "Dim", "duration": None, "fade": 2.0}
    times = {"duration": 30.0, "fade": 0.0, "shuffle": False, "repeat": False}
    for key, version, items in (
        (
            "palettes",
            1,
            [{"name": "Bay", "former_names": ["Cove"], "colors": [[0, 0, 128]], "positions": []}],
        ),
        (
            "presets",
            3,
            [
                no_look | {"name": "Dim", "effect": "Fire(palette=Cove)", "brightness": 9, "rgb": [1, 2, 3]},
                no_look | {"name": "Warm", "kelvin": 2200},
            ],
        ),
        ("playlists", 1, [{"name": "Show", "former_names": [], "steps": [step], **times}]),
    ):
        hass_storage[f"{DOMAIN}.{key}"] = {"version": version, "key": f"{DOMAIN}.{key}", "data": {key: items}}
    await add_bridge(DESK)
    for _ in range(2):
        assert (await act(hass, "get_backup"))["backup"]["library"] == {
            "palettes": [{"name": "Bay", "former_names": ["Cove"], "colors": ["#000080"]}],
            "presets": [
                {"name": "Dim", "effect": "Fire(palette=Bay)", "brightness": 9, "rgb_color": [1, 2, 3]},
                {"name": "Warm", "color_temp_kelvin": 2200},
            ],
            "playlists": [{"name": "Show", "steps": [{"effect": "Dim", "fade": 2.0}], **times}],
        }
        await restart(hass, clock)
    assert hass_storage[f"{DOMAIN}.presets"]["data"]["presets"][0]["effect"] == "Fire(palette=Bay)"


async def test_only_admins_are_told_which_scenes_use_a_preset(hass, add_bridge, hass_ws_client):
    await add_bridge(DESK)
    await act(hass, "save_preset", name="Reef", effect="Comet")
    await on(hass, "desk", effect="Reef")
    await act(hass, "save_scene", "desk", name="Ours")
    await act(hass, "save_preset", name="Bay", effect="Fire")
    await on(hass, "desk", effect="Bay")
    await hass.async_block_till_done()
    await hass.services.async_call(
        "scene", "create", {"scene_id": "theirs", "snapshot_entities": "light.desk"}, True
    )
    user = MockUser(groups=[await hass.auth.async_get_group("system-users")]).add_to_hass(hass)
    token = hass.auth.async_create_access_token(await hass.auth.async_create_refresh_token(user, CLIENT_ID))
    for client, told in ((await hass_ws_client(hass), ["theirs"]), (await hass_ws_client(hass, token), [])):
        for command in ("check_delete", "check_name"):
            await client.send_json_auto_id(
                {"type": f"pixel_chain/card/{command}", "kind": "presets", "name": "Bay"}
            )
            assert [scene["name"] for scene in (await client.receive_json())["result"]["scenes"]] == told
    with refused("library_item_in_use_unnamed") as raised:
        await hass.services.async_call(
            DOMAIN, "delete_preset", {"name": "Reef"}, True, Context(user_id=user.id)
        )
    assert "Ours" not in str(raised.value)
