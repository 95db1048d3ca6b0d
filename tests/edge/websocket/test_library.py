"""What the card asks before it changes the library, and how nothing is lost by a slip."""

import asyncio

from custom_components.pixel_chain.library.library import KINDS
from tests.support.lights import act, colours, layout, off, on, restart, take_scene

SCENES = [{"entity_id": "scene.taken", "name": "taken"}]


async def test_the_server_says_what_a_name_would_replace(hass, open_card, add_bridge, hass_read_only_user):
    await add_bridge(layout({"Desk": "1-10"}))
    card = await open_card()
    await act(hass, "save_preset", name="Night light", effect="Candle")
    await on(hass, "desk", effect="Night light")
    await take_scene(hass, "desk")

    async def check(name):
        answer = await card.ask("check_name", kind="presets", name=name)
        return answer["replaces"], answer["former_name_of"], answer["scenes"]

    assert await check("Nightlight") == ("Night light", None, SCENES)
    assert await check("Dawn chorus") == (None, None, [])
    await act(hass, "rename_preset", name="Night light", new_name="Glow worm")
    assert await check("Nightlight") == (None, "Glow worm", SCENES)
    assert await card.refusal("check_name", kind="presets", name="Comet") == "preset_name_taken"
    item = await card.ask("library_item", kind="presets", name="Night light")
    assert (item["name"], item["fields"]) == ("Glow worm", {"effect": "Candle"})
    assert await card.ask("check_delete", kind="presets", name="Night light") == {"scenes": SCENES}
    assert await card.refusal("library_item", kind="pictures", name="Glow worm") == "invalid_format"
    onlooker = await open_card(hass_read_only_user)
    for command in ("check_name", "library_item"):
        assert await onlooker.refusal(command, kind="presets", name="x") == "unauthorized"


async def library(hass):
    return (await act(hass, "get_backup"))["backup"]["library"]


async def binned(card):
    return [(each["name"], each["deleted"]) for each in await card.ask("bin")]


async def bring_back(card, name):
    each = next(each for each in await card.ask("bin") if each["name"] == name)
    return (await card.ask("bring_back", kind=each["kind"], item=each["id"]))["name"]


async def test_of_two_who_save_one_playlist_the_later_gets_a_conflict(hass, open_card, add_bridge):
    await add_bridge(layout({"Desk": "1-10"}))
    cards = [await open_card(), await open_card()]
    await act(hass, "save_playlist", name="Evening", steps=["Fire"])
    opened = {"kind": "playlists", "name": "Evening"}
    opened["revision"] = (await cards[0].ask("library_item", **opened))["revision"]
    await act(hass, "rename_playlist", name="Evening", new_name="Dusk")

    steps = ["Comet", "Candle"]
    answers = await asyncio.gather(
        *(
            card.send("pixel_chain/card/save_draft", **opened, fields={"steps": [step]})
            for card, step in zip(cards, steps, strict=True)
        )
    )
    won = [each["success"] for each in answers].index(True)
    assert answers[1 - won]["error"]["translation_key"] == "library_item_changed"
    assert [(each["name"], each["steps"]) for each in (await library(hass))["playlists"]] == [
        ("Dusk", [steps[won]])
    ]
    await act(hass, "delete_playlist", name="Dusk")
    assert await cards[0].refusal("save_draft", **opened, fields={"steps": steps}) == "library_item_changed"


async def test_a_deleted_item_of_every_kind_comes_back(hass, clock, board, open_card, add_bridge):
    await add_bridge(layout({"Desk": "1-2"}, gamma=1))
    items = {
        "palette": {"colors": "red red"},
        "image": {"data": "R0lGODlhAQABAIAAAP/XAAAAACwAAAAAAQABAAACAkQBADs="},
        "formula": {"formula": "hsv(x)"},
        "painting": {"colors": "red blue"},
        "preset": {"effect": "Flag(palette=My palette)"},
        "playlist": {"steps": ["My preset"]},
        "scene": {"entity_id": "light.desk"},
        "map": {"data": "[[0, 0], [1, 1]]"},
    }
    assert list(items) == [kind.singular for kind in KINDS]
    for kind, fields in items.items():
        if kind == "scene":
            await on(hass, "desk", effect="My playlist", brightness=255)
        await act(hass, f"save_{kind}", name=f"Old {kind}", **fields)
        await act(hass, f"rename_{kind}", name=f"Old {kind}", new_name=f"My {kind}")
    await act(hass, "rename_palette", name="My palette", new_name="Other")
    await act(hass, "rename_palette", name="Other", new_name="My palette")
    before, card = await library(hass), await open_card()
    assert await binned(card) == []
    assert await card.refusal("check_delete", kind="palettes", name="My palette") == "library_item_in_use"

    await off(hass, "desk")
    for kind in reversed(items):
        await act(hass, f"delete_{kind}", name=f"My {kind}")
    assert await library(hass) == {}
    assert await binned(card) == [(f"My {kind}", True) for kind in items]
    for kind in items:
        await bring_back(card, f"My {kind}")
    assert (await library(hass), await binned(card), colours(board)[0]) == (before, [], "000000")
    await hass.async_block_till_done()
    await hass.services.async_call("scene", "turn_on", {"entity_id": "scene.old_scene"}, True)
    assert colours(board)[0] == "ff0000"

    await act(hass, "delete_image", name="My image")
    await restart(hass, clock)
    await bring_back(card, "My image")
    assert await library(hass) == before


async def test_what_is_replaced_in_any_way_is_kept_for_30_days(
    hass, clock, open_card, add_bridge, resident, guest, hass_storage
):
    await add_bridge(document := layout({"Desk": "1-2"}))

    async def saved():
        (preset,) = (await library(hass))["presets"]
        return preset["name"], preset["effect"]

    await act(hass, "save_preset", name="Reef", effect="Fire")
    backup = await act(hass, "get_backup")
    await act(hass, "set_layout", layout=document | {"presets": [{"name": "Reef", "effect": "Comet"}]})
    await act(hass, "restore_backup", **backup)
    await act(hass, "save_preset", name="Reef", effect="Fire")
    await act(hass, "rename_preset", name="Reef", new_name="Lagoon")
    await act(hass, "save_palette", name="Sea", colors="navy")
    await act(hass, "delete_palette", name="Sea")
    card, limited = await open_card(resident), await open_card(guest(entity_ids={"light.desk": True}))
    assert (await binned(card), await binned(limited)) == ([("Reef", False)] * 2, [])
    newest = {"kind": "presets", "item": (await card.ask("bin"))[0]["id"]}
    assert await limited.refusal("bring_back", **newest) == "unauthorized"
    assert (await bring_back(card, "Reef"), await saved()) == ("Lagoon", ("Lagoon", "Comet"))
    assert await card.refusal("bring_back", **newest) == "library_bin_item_gone"

    for speed in range(2, 27):
        await act(hass, "save_preset", name="Lagoon", effect="Comet", speed=speed / 2)
    versions = [each for each in await card.ask("bin") if each["name"] == "Lagoon"]
    assert len(versions) == 20
    await card.ask("bring_back", kind="presets", item=versions[-1]["id"])
    assert await saved() == ("Lagoon", "Fire")

    await restart(hass, clock, down_s=29 * 24 * 3600)
    assert await binned(await open_card(resident))
    await restart(hass, clock, down_s=24 * 3600 + 1)
    await clock.advance(3)
    await hass.async_block_till_done()
    assert await binned(await open_card(resident)) == []
    assert "bin" not in hass_storage["pixel_chain.presets"]["data"]
