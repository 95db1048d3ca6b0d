"""A user learns nothing of an entity that they may not read, through any item of the library.

Each seed builds a nested library, and notes which entities it has put into each item. A user who may read
only some then asks for every item in every way. They must be refused just those items that hold another
entity, and nothing that they are told may name such an entity.
"""

from base64 import b64decode
from contextlib import suppress
from dataclasses import dataclass
import json
from random import Random

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import intent
from homeassistant.setup import async_setup_component
import pytest

from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.library.library import KINDS
from tests.support.lights import act, layout, off, on, state

SENSORS = ("sensor.safe_code", "person.anna")
PLAYERS = ("media_player.den", "media_player.bedroom")
DESK = {"entity_id": "light.desk"}
LIGHTS = ("light.desk", "light.shelf")
ROOM = layout({"Desk": "1-5", "Shelf": "6-10"}, gamma=1)
GOLD_PIXEL_GIF = "R0lGODlhAQABAIAAAP/XAAAAACwAAAAAAQABAAACAkQBADs="
STILL = {"rgb_color": [255, 255, 255], "moving": False}


@dataclass
class Item:
    kind: str
    name: str
    entities: set
    fields: dict

    @property
    def is_effect(self):
        return self.kind in ("formula", "preset", "playlist")


def make_library(chance):
    """Return items in an order in which they can be saved. Most are built on earlier ones."""
    items = [
        Item("palette", "Harbour", set(), {"colors": "navy gold"}),
        Item("image", "Bell", set(), {"data": GOLD_PIXEL_GIF}),
        Item("map", "Spruce", set(), {"data": "[[0, 0], [1, 1]]"}),
        Item("painting", "Door", set(), {"colors": "red blue"}),
    ]

    def add(kind, entities, **fields):
        items.append(Item(kind, f"{kind.title()} {len(items)}", set(entities), fields))

    def pick(*kinds):
        return chance.choice([item for item in items if item.kind in kinds])

    def new_effect():
        sensor, player, formula = chance.choice(SENSORS), chance.choice(PLAYERS), pick("formula")
        return chance.choice(
            [
                ("Flag(palette=Harbour)", set()),
                (f"Text(entity={sensor.upper()})", {sensor}),
                (f"Flag(palette='{player.title()}')", {player}),
                (f"{formula.name}(speed=2)", formula.entities),
                (f"{formula.name}(palette={player})", formula.entities | {player}),
            ]
        )

    def saved_effect(*kinds):
        item = pick(*kinds)
        return item.name, item.entities

    add("formula", (), formula="hsv(x)")
    for sensor in SENSORS:
        text = chance.choice(['hsv(state("{}") / 7)', 'unused = state(" {} ")\nhsv(x)'])
        add("formula", [sensor], formula=text.format(sensor))
    for _ in range(4):
        text, entities = new_effect()
        add("preset", entities, effect=text)
    add("playlist", (), steps=["Flag"])
    for _ in range(3):
        steps = [saved_effect("playlist"), chance.choice([new_effect(), saved_effect("preset", "formula")])]
        add("playlist", steps[0][1] | steps[1][1], steps=[text for text, _ in steps])
    for _ in range(3):
        text, entities = chance.choice([new_effect(), saved_effect("preset", "playlist", "formula")])
        add("scene", entities, effect=text)
    return items


async def save(hass, item):
    if item.kind == "scene":
        await on(hass, "desk", **item.fields)
        await act(hass, "save_scene", "desk", name=item.name)
    else:
        await act(hass, f"save_{item.kind}", name=item.name, **item.fields)


def scene_id(item):
    return f"scene.{item.name.lower().replace(' ', '_')}"


class Asker:
    """Asks as one user, and keeps all that they are told. A refusal gives None."""

    def __init__(self, hass, user, card):
        self._hass, self._user, self.card = hass, user, card
        self.told = []

    async def _outcome(self, call):
        try:
            self.told.append(answer := await call)
        except HomeAssistantError as error:
            self.told += str(error), error.translation_placeholders
            if isinstance(error, Unauthorized) or isinstance(error.__cause__, Unauthorized):
                return None
            raise
        return answer or True

    async def action(self, name, /, **fields):
        domain, _, name = name.rpartition(".")
        context, answers = Context(self._user.id), name.startswith("get_")
        return await self._outcome(
            self._hass.services.async_call(domain or DOMAIN, name, fields, True, context, None, answers)
        )

    async def say(self, effect):
        slots = {"name": {"value": "Desk"}, "effect": {"value": effect}}
        context = Context(self._user.id)
        said = intent.async_handle(self._hass, "test", "PixelChainSetEffect", slots, context=context)
        return await self._outcome(said)

    async def command(self, name, /, **fields):
        self.told.append(answer := await self.card.send(f"{DOMAIN}/card/{name}", **fields))
        if not answer["success"]:
            assert answer["error"]["code"] == "unauthorized", answer
            return None
        return answer["result"] or True

    async def first_event(self, name, /, **fields):
        if await self.command(name, **fields) and (event := await self.card.news(within_s=0.01)):
            self.told.append(event)
            await self.card.unsubscribe(event)
            return event
        return None

    async def sees_pixels(self):
        pixels = (await self.first_event("watch"))["pixels"]
        return any(b64decode(next(iter(pixels.values()))["1"])[:15])


async def ways_to_ask(asker, item):
    """Return, by way, whether the user has got the item."""
    name, key = item.name, f"{item.kind}s"
    got = {"layout": name in json.dumps(await asker.action("get_layout"))}
    got["watch"] = name in json.dumps(await asker.first_event("watch"))
    if item.is_effect:
        got["catalogue"] = name in json.dumps(await asker.command("effects"))
        got["read_effect"] = await asker.command("read_effect", text=name)
        got["thumbnail"] = await asker.first_event("thumbnails", effects=[name], **STILL)
        got["typed thumbnail"] = await asker.first_event("thumbnails", effects=[f"{name.lower()}()"], **STILL)
        for action in ("light.turn_on", "set_effect", "sweep", "overlay"):
            got[action] = await asker.action(action, effect=name, **DESK)
        await asker.action("clear_overlay", **DESK)
        got["assist"] = await asker.say(name)
        draft = {"kind": "playlists", "fields": {"steps": ["Flag", name]}}
        got["check_draft"] = await asker.command("check_draft", **draft)
        got["preview"] = await asker.first_event("preview", **draft, **STILL)
        got["save_playlist"] = await asker.action("save_playlist", name="Mine", steps=f"Flag\n{name}")
        if got["save_playlist"]:
            await asker.action("delete_playlist", name="Mine")
    if item.kind == "scene":
        got["scene.turn_on"] = await asker.action("scene.turn_on", entity_id=scene_id(item))
    if item.kind in ("preset", "playlist", "scene"):
        got["library_item"] = await asker.command("library_item", kind=key, name=name)
        got["rename"] = await asker.action(f"rename_{item.kind}", name=name, new_name=name)
    if item.kind in ("preset", "playlist"):
        got["item's thumbnail"] = await asker.first_event(
            "thumbnails", effects=[], items=[f"{key} {name}"], **STILL
        )
    return got


async def ways_to_watch(hass, clock, asker, item):
    """Return, by way, whether the user has got at an item that an admin shows."""
    await off(hass, "desk")
    await clock.advance(1.1)
    await on(hass, "desk", effect=item.name, brightness=255, rgb_color=[255, 255, 255])
    got = {"pixels": await asker.sees_pixels(), "get_frame": await asker.action("get_frame")}
    if got.setdefault("save_scene", await asker.action("save_scene", name="Snapshot", **DESK)):
        await act(hass, "delete_scene", name="Snapshot")
    if item.kind != "playlist":
        got["tuning"] = await asker.action("set_effect", speed=1, **DESK)
    else:
        await asker.action("next_effect", **DESK)
        got["next step"] = state(hass, "desk")["effect"] == item.name
    return got


@pytest.fixture
async def make_asker(hass, clock, add_bridge, open_card, guest):
    for component in ("homeassistant", "intent"):
        assert await async_setup_component(hass, component, {})
    await add_bridge(ROOM)
    for entity_id in (*SENSORS, *PLAYERS):
        hass.states.async_set(entity_id, "4711")

    async def make(*entity_ids):
        user = guest(entity_ids=dict.fromkeys(entity_ids, True))
        return Asker(hass, user, await open_card(user))

    return make


# These give a secret of every kind, and playlists that another can still hold.
@pytest.mark.parametrize("seed", [21, 33])
async def test_a_user_gets_just_the_items_whose_entities_they_may_read(hass, clock, make_asker, seed):
    chance = Random(seed)
    items = make_library(chance)
    assert {item.kind for item in items} == {kind.singular for kind in KINDS}
    for item in items:
        await save(hass, item)
    await hass.async_block_till_done()
    readable = {chance.choice(SENSORS), chance.choice(PLAYERS)}
    asker = await make_asker(*LIGHTS, *readable, *(scene_id(item) for item in items if item.kind == "scene"))
    allowed = {item.name for item in items if item.entities <= readable}
    for kind in ("formula", "preset", "playlist", "scene"):
        assert any(item.kind == kind and item.name not in allowed for item in items), (
            f"the seed has no secret {kind}"
        )

    for item in items:
        got = await ways_to_ask(asker, item)
        if item.is_effect:
            got |= await ways_to_watch(hass, clock, asker, item)
        assert {way: bool(answer) for way, answer in got.items()} == dict.fromkeys(
            got, item.name in allowed
        ), item

    # A home's own effects come first in the list, so these steps pass them all.
    await on(hass, "desk", effect="off")
    for _ in range(sum(item.is_effect for item in items)):
        await asker.action("next_effect", **DESK)
        assert state(hass, "desk")["effect"] not in {item.name for item in items} - allowed

    for item in items:
        for mistake in (f"{item.name}(image=Bell)", f"{item.name}x", f"{item.name} @ Garden"):
            with suppress(HomeAssistantError):
                await asker.action("set_effect", effect=mistake, **DESK)
        with suppress(HomeAssistantError):
            await asker.action(f"delete_{item.kind}", name=item.name)

    told = json.dumps(asker.told, default=str).lower()
    assert all(entity_id in told for entity_id in readable)
    assert [secret for secret in (*SENSORS, *PLAYERS) if secret in told and secret not in readable] == []


async def test_a_scene_and_a_map_give_away_their_lights(hass, make_asker, add_bridge, second_board):
    await act(hass, "save_map", name="Spruce", data="[[0, 0], [1, 1]]")
    far = await add_bridge(layout({"Tree": "1-2"}), second_board)
    mapped = layout({"Tree": {"pixels": "1-2", "shape": {"map": "Spruce"}}})
    await act(hass, "set_layout", config_entry_id=far.entry_id, layout=mapped)
    await act(hass, "save_scene", "desk tree", name="Dusk")
    await hass.async_block_till_done()
    (near,) = (entry.entry_id for entry in hass.config_entries.async_entries(DOMAIN) if entry is not far)
    for more, kinds in (
        (["scene.dusk"], set()),
        (["light.tree"], {"maps"}),
        (["light.tree", "scene.dusk"], {"maps", "scenes"}),
    ):
        document = (await (await make_asker(*LIGHTS, *more)).action("get_layout", config_entry_id=near))[
            "layout"
        ]
        assert document.keys() & {"maps", "scenes"} == kinds


@pytest.mark.parametrize("overlay", [{"sensor": SENSORS[0]}, {"effect": f"Text(entity={SENSORS[0]})"}])
async def test_an_overlays_pixels_are_withheld_until_it_is_gone(hass, clock, make_asker, overlay):
    asker = await make_asker(*LIGHTS)
    await on(hass, "desk shelf", rgb_color=[255, 0, 0], brightness=255)
    await act(hass, "overlay", "desk", **overlay)

    def red_pixels(event):
        return b64decode(next(iter(event["pixels"].values()))["1"]).hex(" ", 3).split().count("ff0000")

    assert red_pixels(await asker.card.watch()) == 5
    await asker.action("clear_overlay", **DESK)
    # The acknowledged frame may still be one with the overlay.
    assert not await asker.action("get_frame")
    assert red_pixels(await asker.card.all_news()) == 10
    assert await asker.action("get_frame")


@pytest.mark.parametrize("way_out", [("light.turn_on", {"effect": "off"}), ("light.turn_off", {})])
async def test_a_frame_is_withheld_while_an_effect_fades_out(hass, clock, make_asker, way_out):
    asker, (action, fields) = await make_asker(*LIGHTS), way_out
    await on(hass, "desk", effect=f"Flag(palette={PLAYERS[0]})")
    await asker.action(action, transition=3, **fields, **DESK)
    await clock.advance(2.5)
    assert not await asker.action("get_frame")
    await clock.advance(2)
    assert await asker.action("get_frame")


async def test_the_last_frame_of_an_absent_bridge_stays_withheld(hass, clock, board, make_asker):
    asker = await make_asker(*LIGHTS)
    await act(hass, "overlay", "desk", sensor=SENSORS[0], duration=3)
    board.unplug()
    await clock.advance(6)
    assert not await asker.action("get_frame")


async def test_a_thumbnail_stops_with_the_right_to_read_it(hass, make_asker, guest, open_card):
    await act(hass, "save_formula", name="Code", formula=f'hsv(state("{SENSORS[0]}") / 7)')
    user = guest(entity_ids=dict.fromkeys((*LIGHTS, SENSORS[0]), True))
    card = await open_card(user)
    await card.ask("thumbnails", effects=["Code"], **STILL)
    assert await card.news()
    hass.states.async_set(SENSORS[0], "1")
    assert await card.news()
    user.groups = guest(entity_ids=dict.fromkeys(LIGHTS, True)).groups
    hass.states.async_set(SENSORS[0], "2")
    assert await card.news() is None
