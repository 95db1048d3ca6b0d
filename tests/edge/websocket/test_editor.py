"""Marking a selection on the strip, and saving segments."""

import asyncio

from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest

from tests.support.lights import act, colours, layout, off, on, state
from tests.support.udp import reserved_port

from .conftest import plug_in

RED, BLUE, DARK = "ff0000", "0000ff", "000000"
ROOM = layout(
    {"Desk": {"pixels": "1-4", "at_start": "on"}, "Shelf": "5-8"},
    groups={"Office": ["Shelf", "Desk"], "Reading": ["Shelf"]},
)


class Editor:
    def __init__(self, card, bridge):
        self.card = card
        self.ids = {segment["name"]: segment["id"] for segment in bridge["segments"]}
        self._bridge = bridge

    def run(self, first, last):
        return {"chain": self._bridge["chains"][0]["id"], "first": first, "last": last}

    def segment(self, name, first, last, **fields):
        known = {"id": self.ids[name]} if name in self.ids else {}
        return {**known, "name": name, "parts": [self.run(first, last)], **fields}

    def saving(self, *segments):
        return {
            "config_entry_id": self._bridge["id"],
            "revision": self._bridge["revision"],
            "segments": segments,
        }

    async def save_anyway(self, saving):
        """Return what the first Save is told, once a second has accepted that."""
        told = (await self.card.ask("save", **saving))["consequences"]
        assert await self.card.ask("save", **saving, accepted=told) is None
        return told

    def marking(self, *runs, editor=1):
        marks = [{"run": self.run(*run), "rgb_color": [0, 0, 255]} for run in runs]
        return {"config_entry_id": self._bridge["id"], "editor": editor, "marks": marks}


@pytest.fixture
async def entry(hass, clock, add_bridge):
    entry = await add_bridge(ROOM)
    await on(hass, "desk", rgb_color=[255, 0, 0])
    return entry


@pytest.fixture
async def open_editor(entry, open_card):
    async def connect():
        card = await open_card()
        event = await card.watch()
        await card.unsubscribe(event)
        return Editor(card, event["bridges"][0])

    return connect


@pytest.fixture
async def editor(open_editor):
    return await open_editor()


async def stored(hass, entry):
    return (await act(hass, "get_layout", config_entry_id=entry.entry_id))["layout"]


def by_name(items, field):
    return {item["name"]: item.get(field) for item in items}


async def test_marks_show_until_they_are_replaced_or_ended(hass, clock, editor, board):
    await editor.card.ask("mark", **editor.marking((3, 5), (10, 10)))
    await clock.advance(0.1)
    assert colours(board) == [RED] * 2 + [BLUE] * 3 + [DARK] * 4 + [BLUE]
    assert state(hass, "shelf")["state"] == "off"

    await editor.card.ask("mark", **editor.marking((1, 1)))
    await editor.card.ask("mark", **editor.marking((9, 9), editor=2))
    await editor.card.ask("mark", **editor.marking(editor=2))
    await clock.advance(0.1)
    assert colours(board) == [BLUE] + [RED] * 3 + [DARK] * 6


async def test_marks_end_with_the_connection(hass, clock, editor, board):
    await editor.card.ask("mark", **editor.marking((1, 10)))
    await clock.advance(0.1)
    assert colours(board) == [BLUE] * 10

    await editor.card.client.close()
    while hass.data["websocket_api.connections"]:  # noqa: ASYNC110
        await asyncio.sleep(0)
    await clock.advance(0.1)

    assert colours(board) == [RED] * 4 + [DARK] * 6


async def test_marks_that_are_not_renewed_end(clock, editor, board):
    await editor.card.ask("mark", **editor.marking((1, 10)))
    for expected in (BLUE, BLUE, RED):
        await editor.card.news(within_s=21)
        assert colours(board)[0] == expected


async def test_marks_beyond_the_chain_are_refused(editor):
    assert await editor.card.refusal("mark", **editor.marking((9, 11))) == "card_layout_changed"


async def test_only_admins_edit(hass, entry, editor, open_card, resident, board):
    before = await stored(hass, entry)
    card = await open_card(resident)

    assert await card.refusal("mark", **editor.marking((1, 10))) == "unauthorized"
    assert await card.refusal("save", **editor.saving(editor.segment("Shelf", 1, 10))) == "unauthorized"
    assert await stored(hass, entry) == before
    assert BLUE not in colours(board)


async def test_a_split_keeps_the_light_and_passes_on_its_settings_groups_and_look(hass, entry, editor, board):
    er.async_get(hass).async_update_entity("light.desk", new_entity_id="light.mine")
    await hass.async_block_till_done()
    halves = [
        editor.segment("Left", 1, 2, id=editor.ids["Desk"]),
        editor.segment("  Right   half ", 4, 3, split_from=editor.ids["Desk"]),
    ]

    await editor.card.ask("save", **editor.saving(*halves, editor.segment("Shelf", 5, 8)))

    saved = await stored(hass, entry)
    assert by_name(saved["segments"], "pixels") == {"Left": "1/1-2", "Right half": "1/4-3", "Shelf": "1/5-8"}
    assert by_name(saved["segments"], "at_start")["Right half"] == "on"
    assert by_name(saved["groups"], "segments")["Office"] == ["Shelf", "Left", "Right half"]
    assert state(hass, "mine")["friendly_name"] == "Left"
    assert state(hass, "right_half")["rgb_color"] == (255, 0, 0)
    assert colours(board) == [RED] * 4 + [DARK] * 6


async def test_a_joined_segment_takes_the_others_place_in_groups(hass, entry, editor):
    saving = editor.saving(editor.segment("Desk", 1, 8, joined=[editor.ids["Shelf"]]))
    assert await editor.save_anyway(saving) == [
        "Lights that will be deleted: Shelf.",
        "Lights that will be switched off, so that their new pixels start dark: Desk.",
    ]

    assert by_name((await stored(hass, entry))["groups"], "segments") == {
        "Office": ["Desk"],
        "Reading": ["Desk"],
    }
    assert hass.states.get("light.shelf") is None


@pytest.mark.parametrize(
    ("third", "key"),
    [
        (lambda editor: editor.segment("New", 8, 9), "overlap"),
        (lambda editor: editor.segment("New", 9, 11), "past_chain_end"),
        (lambda editor: editor.segment(" shelf", 9, 10), "duplicate_name"),
        (lambda editor: editor.segment("  ", 9, 10), "missing_value"),
        (lambda editor: editor.segment("x" * 1000, 9, 10), "text_too_long"),
        (lambda editor: editor.segment("New", 0, 1), "invalid_format"),
        (lambda editor: editor.segment("New", 9, 10, id="unknown"), "card_layout_changed"),
        (lambda editor: editor.segment("New", 9, 10, id=editor.ids["Desk"]), "card_layout_changed"),
        (lambda _: {"name": "New", "parts": [{"gap": 2}]}, "card_no_pixels"),
        (lambda _: {"name": "New", "parts": [{"chain": "none", "first": 1, "last": 1}]}, "card_no_pixels"),
    ],
)
async def test_one_bad_segment_saves_none(hass, entry, editor, caplog, third, key):
    before = await stored(hass, entry)
    good = [editor.segment("Desk", 1, 2), editor.segment("Shelf", 3, 8)]

    assert await editor.card.refusal("save", **editor.saving(*good, third(editor))) == key
    assert await stored(hass, entry) == before
    assert "Traceback" not in caplog.text


async def test_a_split_reaches_the_groups_of_other_bridges(hass, editor, add_bridge, second_board):
    other = await add_bridge(layout({"Far": "1-5"}), second_board, title="Other")
    document = layout({"Far": "1-5"}, groups={"Across": ["light.desk", "Far"]})
    await act(hass, "set_layout", config_entry_id=other.entry_id, layout=document)
    halves = [editor.segment("Desk", 1, 2), editor.segment("Right", 3, 4, split_from=editor.ids["Desk"])]

    await editor.card.ask("save", **editor.saving(*halves, editor.segment("Shelf", 5, 8)))

    assert state(hass, "across")["group_entities"] == ["light.desk", "light.right", "light.far"]


async def test_a_group_that_is_emptied_is_named_and_removed(hass, editor):
    told = await editor.save_anyway(editor.saving(editor.segment("Desk", 1, 4)))
    assert told[1] == "Groups that will be deleted, since no segment is left in them: Reading."
    assert set(hass.states.async_entity_ids("light")) == {"light.desk", "light.office"}


async def test_a_light_that_takes_lit_pixels_stays_on(hass, board, editor):
    await on(hass, "shelf", rgb_color=[0, 0, 255])
    saving = editor.saving(editor.segment("Desk", 1, 6), editor.segment("Shelf", 7, 8))
    assert await editor.card.ask("save", **saving) is None
    assert colours(board) == [RED] * 6 + [BLUE] * 2 + [DARK] * 2


async def test_an_input_and_a_scene_follow_a_join(hass, entry, open_editor):
    with reserved_port() as port:
        document = ROOM | {"inputs": [{"name": "TV", "protocol": "ddp", "light": "Shelf", "port": port}]}
        await act(
            hass, "set_layout", layout=document | {"scenes": [{"name": "Read", "lights": {"Shelf": "on"}}]}
        )
    editor = await open_editor()
    await editor.save_anyway(editor.saving(editor.segment("Desk", 1, 8, joined=[editor.ids["Shelf"]])))
    saved = await stored(hass, entry)
    assert (saved["inputs"][0]["light"], list(saved["scenes"][0]["lights"])) == ("Desk", ["light.desk"])


async def test_the_second_of_two_editors_is_refused(hass, entry, open_editor):
    first, second = await open_editor(), await open_editor()
    await first.card.ask("save", **first.saving(first.segment("Desk", 1, 3), first.segment("Shelf", 5, 8)))

    late = second.saving(second.segment("Desk", 1, 4), second.segment("Shelf", 5, 10))

    assert await second.card.refusal("save", **late) == "card_layout_changed"
    assert by_name((await stored(hass, entry))["segments"], "pixels") == {"Desk": "1/1-3", "Shelf": "1/5-8"}


async def test_a_change_that_the_editor_does_not_touch_is_kept(hass, entry, editor):
    document = await stored(hass, entry)
    document["chains"][0]["gamma"] = 1.8
    document["segments"][1]["at_start"] = "off"
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=document)

    await editor.card.ask(
        "save", **editor.saving(editor.segment("Desk", 1, 4), editor.segment("Shelf", 5, 10))
    )

    document["segments"][1]["pixels"] = "1/5-10"
    assert await stored(hass, entry) == document


async def test_segments_are_saved_while_the_board_is_away_but_not_while_unloaded(
    hass, clock, entry, editor, board
):
    halves = [editor.segment("Desk", 1, 2), editor.segment("Right", 3, 4, split_from=editor.ids["Desk"])]
    saving = editor.saving(*halves, editor.segment("Shelf", 5, 8))
    await hass.config_entries.async_unload(entry.entry_id)
    assert await editor.card.refusal("save", **saving) == "card_bridge_not_loaded"

    board.unplug()
    await hass.config_entries.async_setup(entry.entry_id)
    await editor.card.ask("save", **saving)

    assert state(hass, "right")["state"] == "on"
    await plug_in(hass, clock, entry, board)
    assert colours(board)[:2] == [RED] * 2


async def test_the_editor_shows_and_changes_the_name_given_in_home_assistant(hass, entry, open_editor):
    for typed in ("Bench", "Desk", "Table"):
        er.async_get(hass).async_update_entity("light.desk", name="Bench")
        editor = await open_editor()
        desk = editor.segment("Bench", 1, 4) | {"name": typed}
        assert "id" in desk
        # Home Assistant 2026.12 shows an entity's own name after its device's.
        assert (present_name := state(hass, "desk")["friendly_name"]) in ("Bench", "Desk Bench")
        await editor.card.ask("save", **editor.saving(desk, editor.segment("Shelf", 5, 8)))
        assert state(hass, "desk")["friendly_name"] == (present_name if typed == "Bench" else typed)


@pytest.mark.parametrize("away", [False, True])
async def test_the_new_half_of_a_dark_segment_is_like_the_other(hass, clock, entry, editor, board, away):
    await on(hass, "desk", color_temp_kelvin=2200, brightness=20)
    await off(hass, "desk")
    desk = er.async_get(hass).async_update_entity("light.desk", hidden_by=er.RegistryEntryHider.USER)
    dr.async_get(hass).async_update_device(desk.device_id, area_id=ar.async_get(hass).async_create("Den").id)
    await act(hass, "set_favorites", "desk", effects=["Fire", "Candle"])
    if away:
        board.unplug()
    halves = [editor.segment("Desk", 1, 2), editor.segment("Right", 3, 4, split_from=editor.ids["Desk"])]
    await editor.card.ask("save", **editor.saving(*halves, editor.segment("Shelf", 5, 8)))
    if away:
        await plug_in(hass, clock, entry, board)

    assert colours(board) == [DARK] * 10
    segments = (await stored(hass, entry))["segments"]
    assert (by_name(segments, "area")["Right"], by_name(segments, "hidden")["Right"]) == ("Den", True)
    await on(hass, "office")
    assert {"color_temp_kelvin": 2200, "brightness": 20}.items() <= state(hass, "right").items()
    assert colours(board)[2:4] == colours(board)[:2]
    assert state(hass, "right")["effect_list"] == ["off", "Fire", "Candle"]


async def test_a_split_names_the_buttons_that_keep_only_its_first_half(hass, add_bridge, open_card):
    buttons = [
        {"name": f"{light} switch", "pin": pin, "light": light}
        for pin, light in enumerate(("Desk", "Shelf", "Office"), 1)
    ]
    await add_bridge(ROOM | {"buttons": buttons})
    card = await open_card()
    editor = Editor(card, (await card.watch())["bridges"][0])
    halves = [editor.segment("Desk", 1, 2), editor.segment("Right", 3, 4, split_from=editor.ids["Desk"])]
    assert await editor.save_anyway(editor.saving(*halves, editor.segment("Shelf", 5, 8))) == [
        "Inputs and buttons that will control only the first half of what you split: Desk switch."
    ]


async def test_a_split_shows_in_no_frame_of_a_groups_effect(hass, clock, editor, board):
    await on(hass, "office", effect="Gradient(colors=red blue)")
    picture = colours(board)
    del board.frames[:]
    halves = [editor.segment("Desk", 1, 2), editor.segment("Right", 3, 4, split_from=editor.ids["Desk"])]
    await editor.card.ask("save", **editor.saving(*halves, editor.segment("Shelf", 5, 8)))
    await clock.advance(1)
    assert all(frame[1].hex(" ", 3).split() == picture for frame in board.frames)
    assert (colours(board), state(hass, "right")["effect"]) == (picture, state(hass, "desk")["effect"])


async def test_a_centre_stays_on_its_led_when_the_editor_moves_or_splits_its_segment(
    hass, entry, open_editor
):
    editor = await open_editor()
    await editor.card.ask("set_centre", config_entry_id=entry.entry_id, light=editor.ids["Shelf"], centre=3)
    back = editor.segment("Back", 10, 7, split_from=editor.ids["Shelf"])
    await editor.card.ask(
        "save", **editor.saving(editor.segment("Desk", 1, 4), editor.segment("Shelf", 5, 6), back)
    )
    segments = (await act(hass, "get_layout"))["layout"]["segments"]
    assert [each.get("centre") for each in segments] == [None, None, 4]


async def test_a_cut_is_shown_first_and_made_once(hass, entry, editor):
    cut = editor.saving() | {"output": 1, "at": 5, "count": -4}
    del cut["segments"]
    told = (await editor.card.ask("splice", **cut))["consequences"]
    assert ("Shelf" in told[0], state(hass, "shelf")["state"]) == (True, "off")
    assert await editor.card.ask("splice", **cut, accepted=told) is None
    assert await editor.card.refusal("splice", **cut, accepted=told) == "card_layout_changed"
    assert (await act(hass, "get_layout"))["layout"]["chains"][0]["pixels"] == 6


async def test_an_off_ends_marks_until_others_are_asked_for(hass, clock, editor, board):
    await editor.card.ask("mark", **editor.marking((1, 10)))
    await off(hass, "office")
    assert colours(board) == [DARK] * 10
    for last, wanted in ((10, DARK), (9, BLUE)):
        await editor.card.ask("mark", **editor.marking((1, last)))
        await clock.advance(0.1)
        assert colours(board)[0] == wanted


async def test_both_halves_of_a_holiday_light_go_off_when_it_is_split_at_night(hass, editor):
    await act(hass, "show_holiday", "reading", usual_look="2700K", show_now=True)
    halves = [editor.segment("Shelf", 5, 6), editor.segment("Top", 7, 8, split_from=editor.ids["Shelf"])]
    await editor.card.ask("save", **editor.saving(editor.segment("Desk", 1, 4), *halves))
    assert state(hass, "top")["state"] == "on"
    await act(hass, "show_holiday", "reading", usual_look="off")
    assert state(hass, "reading")["state"] == "off"
