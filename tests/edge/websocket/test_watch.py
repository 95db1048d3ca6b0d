"""The stream of layouts and pixels."""

from itertools import count
from unittest.mock import patch

from homeassistant.auth.models import Group
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_chain.hubs.hub import Hub
from tests.support.lights import act, layout, on

from .conftest import plug_in, words

RED, BLUE, DARK = "ff0000", "0000ff", "000000"
ROOM = layout({"Desk": "1-4", "Shelf": "8-7, gap 3, 6-5"}, groups={"Office": ["Desk", "Shelf"]}, order="grb")


def strip(event, entry, output="1"):
    return words(event["pixels"][entry.entry_id][output])


async def test_the_first_event_holds_the_layout_and_the_pixels_in_rgb(hass, open_card, add_bridge):
    entry = await add_bridge(ROOM)
    await on(hass, "desk", rgb_color=[255, 0, 0])

    event = await (await open_card()).watch()

    (bridge,) = event["bridges"]
    (chain,) = bridge["chains"]
    assert (bridge["name"], bridge["available"], chain["output"], chain["pixels"]) == ("Bridge", True, 1, 10)
    assert [item["light"] for item in bridge["segments"]] == ["light.desk", "light.shelf"]
    assert [item["light"] for item in bridge["groups"]] == ["light.office"]
    assert bridge["segments"][1]["parts"] == [
        {"chain": chain["id"], "first": 8, "last": 7},
        {"gap": 3},
        {"chain": chain["id"], "first": 6, "last": 5},
    ]
    assert strip(event, entry) == [RED] * 4 + [DARK] * 6


async def test_only_what_has_changed_is_sent(hass, open_card, add_bridge):
    document = layout({"Desk": "1/1-10", "Shelf": "2/1-3"})
    document["chains"].append({"output": 2, "chip": "tm1804b", "pixels": 3})
    entry = await add_bridge(document)
    card = await open_card()
    await card.watch()
    assert await card.news() is None

    await on(hass, "shelf", rgb_color=[0, 0, 255])

    event = await card.news()
    assert "bridges" not in event
    assert list(event["pixels"][entry.entry_id]) == ["2"]
    assert strip(event, entry, "2") == [BLUE] * 3


async def test_only_the_outputs_on_screen_are_sent(hass, open_card, add_bridge):
    document = layout({"Desk": "1/1-10", "Shelf": "2/1-3"})
    document["chains"].append({"output": 2, "chip": "tm1804b", "pixels": 3})
    entry = await add_bridge(document)
    card = await open_card()
    first = await card.watch(on_screen=[])
    await on(hass, "desk", effect="Rainbow")
    await on(hass, "shelf", rgb_color=[0, 0, 255])
    assert ("pixels" in first, await card.news()) == (False, None)

    await card.ask("on_screen", stream=first["stream"], outputs=[f"{entry.entry_id} 2"])

    assert strip(await card.news(), entry, "2") == [BLUE] * 3
    assert await card.news() is None


async def test_pages_take_turns_within_one_share_of_the_loop(hass, clock, open_card, add_bridge):
    await add_bridge(ROOM)
    await on(hass, "office", effect="Rainbow")
    cards = [await open_card() for _ in range(3)]
    # Each event seems to take 10 ms, which is a twentieth of 0.2 s.
    with patch("custom_components.pixel_chain.websocket.stream.perf_counter", count(step=0.01).__next__):
        for card in cards:
            await card.ask("watch")
        served = []
        for _ in range(25):
            await clock.advance(0.05)
            served += [at for at, card in enumerate(cards) if await card.news(within_s=0)]
    assert served[:6] == [0, 1, 2, 0, 1, 2]
    assert len(served) <= 7


async def test_a_light_that_may_not_be_controlled_is_marked(open_card, add_bridge, guest):
    await add_bridge(ROOM)
    rights = {"light.desk": True, "light.shelf": {"read": True}, "light.office": True}
    (bridge,) = (await (await open_card(guest(entity_ids=rights))).watch())["bridges"]
    lights = [*bridge["segments"], *bridge["groups"]]
    assert [each["light"] for each in lights if each.get("read_only")] == ["light.shelf", "light.office"]


async def test_a_slow_browser_skips_to_the_latest_frame(hass, open_card, add_bridge):
    entry = await add_bridge(ROOM)
    card = await open_card()
    await card.ask("watch")
    first = await card.news(ask_for_next=False)

    await on(hass, "office", effect="Rainbow")
    assert await card.news(within_s=5) is None
    await on(hass, "office", effect="off", rgb_color=[0, 0, 255], transition=0)
    await card.ask("next", stream=first["stream"])

    assert strip(await card.news(), entry) == [BLUE] * 8 + [DARK] * 2
    assert await card.news() is None


async def test_the_largest_bridge_is_sent_less_often(hass, open_card, add_bridge):
    chains = [{"output": output, "chip": "tm1804b", "pixels": 2048} for output in range(1, 9)]
    pixels = ", ".join(f"{output}/1-2048" for output in range(1, 9))
    await add_bridge({"chains": chains, "segments": [{"name": "Roof", "pixels": pixels}]})
    card = await open_card()
    await card.ask("watch")
    first = await card.news(within_s=0)
    assert [len(words(rgb)) for bridge in first["pixels"].values() for rgb in bridge.values()] == [2048] * 8

    await act(hass, "set_effect", "roof", effect="Rainbow")

    # 65 kB at 500 kB/s.
    assert await card.news(within_s=0.125) is None
    assert "pixels" in await card.news()


async def test_a_closed_card_costs_nothing(hass, clock, open_card, add_bridge):
    await add_bridge(ROOM)
    card = await open_card()
    await card.ask("next", stream=999)
    listeners = hass.bus.async_listeners()
    event = await card.watch()
    await card.unsubscribe(event)
    await card.ask("next", stream=event["stream"])

    with patch.object(Hub, "seen") as seen:
        await on(hass, "desk", effect="Rainbow")
        assert await card.news() is None
    seen.assert_not_called()
    for kind in (er.EVENT_ENTITY_REGISTRY_UPDATED, dr.EVENT_DEVICE_REGISTRY_UPDATED):
        assert hass.bus.async_listeners()[kind] == listeners[kind]


async def test_others_pixels_and_names_are_withheld(hass, second_board, open_card, add_bridge, guest):
    document = layout({"Desk": "1/4-2", "Secret": "1/5-10", "Safe": "2/1-3"}, groups={"Secrets": ["Secret"]})
    document["chains"].append({"name": "Secret chain", "output": 2, "chip": "tm1804b", "pixels": 3})
    entry = await add_bridge(document)
    await add_bridge(layout({"Cellar": "1-10"}), second_board, title="Secret bridge")
    await on(hass, "desk secret safe cellar", rgb_color=[255, 0, 0])
    card = await open_card(guest(entity_ids={"light.desk": {"read": True}}))

    event = await card.watch()

    assert [item["name"] for bridge in event["bridges"] for item in bridge["segments"]] == ["Desk"]
    assert "secret" not in str(event).lower()
    assert {key: list(outputs) for key, outputs in event["pixels"].items()} == {entry.entry_id: ["1"]}
    assert strip(event, entry) == [DARK] + [RED] * 3 + [DARK] * 6
    # Not even the moment of a change.
    await on(hass, "secret safe cellar", effect="Rainbow")
    assert await card.news() is None


async def test_rights_that_are_taken_away_end_the_frames(hass, open_card, add_bridge, guest):
    await add_bridge(ROOM)
    user = guest(entity_ids={"light.desk": {"read": True}})
    card = await open_card(user)
    assert "pixels" in await card.watch()

    user.groups = [Group(name="Nothing", policy={})]
    await on(hass, "desk", effect="Rainbow")

    event = await card.news()
    assert (event["bridges"], event.get("pixels")) == ([], None)
    assert await card.news() is None


async def test_rights_follow_a_light_into_an_area(hass, open_card, add_bridge, guest):
    entry = await add_bridge(ROOM)
    await on(hass, "office", rgb_color=[255, 0, 0])
    study = ar.async_get(hass).async_create("Study")
    card = await open_card(guest(area_ids={study.id: {"read": True}}))
    assert (await card.watch())["bridges"] == []

    device_id = er.async_get(hass).async_get("light.shelf").device_id
    dr.async_get(hass).async_update_device(device_id, area_id=study.id)

    assert strip(await card.news(), entry) == [DARK] * 4 + [RED] * 4 + [DARK] * 2


async def test_it_follows_renames_and_presets(hass, open_card, add_bridge, resident):
    await add_bridge(ROOM)
    card = await open_card(resident)
    assert (await card.watch())["presets"] == []

    er.async_get(hass).async_update_entity("light.desk", new_entity_id="light.table")
    assert (await card.news())["bridges"][0]["segments"][0]["light"] == "light.table"

    await act(hass, "save_preset", name="Quick", effect="Comet", speed=2)
    assert (await card.news())["presets"] == [{"name": "Quick", "text": "Comet(speed=2)"}]


async def test_it_outlives_a_reload_and_an_unplugging(hass, clock, open_card, add_bridge, board):
    entry = await add_bridge(ROOM)
    await on(hass, "desk", rgb_color=[255, 0, 0])
    card = await open_card()
    await card.watch()

    await hass.config_entries.async_unload(entry.entry_id)
    (bridge,) = (await card.news())["bridges"]
    assert (bridge["loaded"], len(bridge["segments"])) == (False, 2)
    await hass.config_entries.async_setup(entry.entry_id)
    await on(hass, "desk", rgb_color=[0, 0, 255])
    assert strip(await card.all_news(), entry)[0] == BLUE

    board.unplug()
    event = await card.news(within_s=10)
    assert (event["bridges"][0]["available"], event.get("pixels")) == (False, None)
    await plug_in(hass, clock, entry, board)
    await on(hass, "shelf", rgb_color=[255, 0, 0])
    assert strip(await card.all_news(), entry) == [BLUE] * 4 + [RED] * 4 + [DARK] * 2


async def test_bridges_come_and_go_and_a_card_may_choose(hass, second_board, open_card, add_bridge):
    first = await add_bridge(ROOM)
    everything, chosen = await open_card(), await open_card()
    await everything.watch()
    assert "pixels" not in await chosen.watch(config_entry_id=first.entry_id, outputs=[2])

    second = await add_bridge(layout({"Hall": "1-10"}), second_board, title="Second")
    assert [bridge["name"] for bridge in (await everything.all_news())["bridges"]] == ["Bridge", "Second"]
    await on(hass, "hall", rgb_color=[255, 0, 0])
    assert strip(await everything.all_news(), second) == [RED] * 10
    assert await chosen.news() is None

    await hass.config_entries.async_remove(first.entry_id)
    assert [bridge["name"] for bridge in (await everything.all_news())["bridges"]] == ["Second"]
    assert (await chosen.all_news())["bridges"] == []
