"""Every action, intent, tool and websocket command, as a user who may only read and as one who has one light.

Whatever is registered needs a row in `TABLE`. The admin runs each row last, which shows that its fields are
good, and so that a refusal was for want of permission.
"""

from base64 import b64encode

from homeassistant.auth.models import Group
from homeassistant.auth.permissions import PermissionLookup
from homeassistant.core import Context, SupportsResponse
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent, llm
from homeassistant.setup import async_setup_component
import numpy as np
import pytest
from pytest_homeassistant_custom_component.common import CLIENT_ID, MockUser

from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.home import get_home
from custom_components.pixel_chain.websocket.edits import revision_of
from tests.support.lights import act, layout, on

ROOM = layout({"Desk": "1-5", "Shelf": "6-10"}, groups={"Office": ["Desk", "Shelf"]})
DESK, SHELF, OFFICE = ({"entity_id": f"light.{name}"} for name in ("desk", "shelf", "office"))
DRAFT = {"kind": "formulas", "fields": {"formula": "hsv(x)"}}

# The reader may read everything. The owner may use the desk, and the group but not its other member.
ONE_PIXEL_GIF = "R0lGODlhAQABAIAAAP/XAAAAACwAAAAAAQABAAACAkQBADs="
NEITHER, READER, OWNER, BOTH = (), ("reader",), ("owner",), ("reader", "owner")


def on_lights(name, **fields):
    """Return the rows of an action that changes its target."""
    return [(name, DESK | fields, OWNER), (name, SHELF | fields, NEITHER), (name, OFFICE | fields, NEITHER)]


def by_voice(name, **slots):
    who = {"Desk": OWNER, "Shelf": NEITHER, "Office": NEITHER}
    return [(name, {"name": light, **slots}, allowed) for light, allowed in who.items()]


def saving(entry):
    segments = [{"name": "All", "parts": [{"chain": chain_id(entry), "first": 1, "last": 10}]}]
    segments[0]["joined"] = list(entry.runtime_data.layout.segments)
    revision = revision_of(entry.runtime_data.layout)
    return {"config_entry_id": entry.entry_id, "revision": revision, "segments": segments}


def marking(entry):
    mark = {"run": {"chain": chain_id(entry), "first": 1, "last": 2}, "rgb_color": [0, 0, 255]}
    return {"config_entry_id": entry.entry_id, "editor": 1, "marks": [mark]}


def first_light(entry):
    return {"light": next(iter(entry.runtime_data.layout.segments))}


def last_binned(entry):
    return {"kind": "presets", "item": get_home(entry.runtime_data.hass).library.bin_of("presets")[0].id}


def centring(entry):
    light = next(iter(entry.runtime_data.layout.segments))
    return {"config_entry_id": entry.entry_id, "light": light, "centre": 2}


def splicing(entry):
    revision = revision_of(entry.runtime_data.layout)
    return {"config_entry_id": entry.entry_id, "revision": revision, "output": 1, "at": 1, "count": -1}


def chain_id(entry):
    return next(iter(entry.runtime_data.layout.chains))


# The way in; its fields, or what makes them from the config entry; and who may call it so. Rows run in order.
def filming(entry):
    layout = entry.runtime_data.layout
    desk = next(segment for segment in layout.segments.values() if segment.name == "Desk")
    points = b64encode(np.arange(3 * desk.pixels, dtype="<f4").tobytes()).decode()
    return {"light": "light.desk", "name": "Filmed", "points": points}


TABLE = [
    *on_lights("action light.turn_on", rgb_color=[0, 255, 0]),
    *on_lights("action light.turn_on", flash="short"),
    *on_lights("action light.turn_off"),
    *on_lights("action light.toggle"),
    *on_lights("action set_effect", effect="Flag"),
    ("action light.turn_on", DESK | {"effect": "Flag(palette=Media_Player.Den)"}, NEITHER),
    ("action set_effect", DESK | {"palette": "media_player.den"}, NEITHER),
    ("action overlay", DESK | {"effect": "Flag(palette='media_player.den')"}, NEITHER),
    *on_lights("action sweep", rgb_color=[0, 0, 255], step_time=0),
    *on_lights("action start_dimming", direction="up"),
    *on_lights("action stop_fade"),
    *on_lights("action overlay"),
    ("action overlay", DESK | {"sensor": "sensor.tank"}, NEITHER),
    ("action overlay", {"entity_id": ["light.desk", "light.office"], "rgb_color": [255, 0, 0]}, NEITHER),
    *on_lights("action show_map_pattern"),
    *on_lights("action clear_overlay"),
    *on_lights("action set_favorites", effects=[]),
    ("action save_preset", {"name": "Reef", "effect": "Strobe"}, NEITHER),
    ("action save_preset", {"name": "New", "effect": "Comet"}, NEITHER),
    ("action rename_preset", {"name": "New", "new_name": "Newer"}, NEITHER),
    ("action delete_preset", {"name": "Newer"}, NEITHER),
    ("action get_backup", {}, NEITHER),
    ("action restore_backup", {"backup": {"pixel_chain_backup": 1, "bridges": []}}, NEITHER),
    ("action import_wled", {"presets": {"1": {"n": "Ember", "seg": {"col": ["ff8000"]}}}}, NEITHER),
    *on_lights("action next_effect"),
    ("action save_playlist", {"name": "Evening", "steps": ["Fire"]}, NEITHER),
    ("action rename_playlist", {"name": "Evening", "new_name": "Dusk"}, NEITHER),
    ("action delete_playlist", {"name": "Dusk"}, NEITHER),
    ("action save_palette", {"name": "Harbour", "colors": "navy gold"}, NEITHER),
    ("action rename_palette", {"name": "Harbour", "new_name": "Marina"}, NEITHER),
    ("action delete_palette", {"name": "Marina"}, NEITHER),
    ("action save_map", {"name": "Spruce", "data": "[[0, 0], [1, 1]]"}, NEITHER),
    ("action rename_map", {"name": "Spruce", "new_name": "Fir"}, NEITHER),
    ("action delete_map", {"name": "Fir"}, NEITHER),
    ("action save_image", {"name": "Bell", "data": ONE_PIXEL_GIF}, NEITHER),
    ("action rename_image", {"name": "Bell", "new_name": "Chime"}, NEITHER),
    ("action delete_image", {"name": "Chime"}, NEITHER),
    ("action save_formula", {"name": "Hues", "formula": "hsv(x)"}, NEITHER),
    ("action rename_formula", {"name": "Hues", "new_name": "Prism"}, NEITHER),
    ("action delete_formula", {"name": "Prism"}, NEITHER),
    ("action save_painting", {"name": "Door", "colors": "red blue"}, NEITHER),
    ("action rename_painting", {"name": "Door", "new_name": "Porch"}, NEITHER),
    ("action delete_painting", {"name": "Porch"}, NEITHER),
    ("action save_scene", OFFICE | {"name": "Movie"}, NEITHER),
    ("action save_scene", DESK | {"name": "Own"}, OWNER),
    ("action rename_scene", {"name": "Movie", "new_name": "Film"}, NEITHER),
    ("action delete_scene", {"name": "Film"}, NEITHER),
    ("action get_frame", {}, READER),
    ("action get_layout", {}, READER),
    ("action set_layout", {"layout": ROOM}, NEITHER),
    *by_voice("intent PixelChainSetEffect", effect="Flag"),
    *by_voice("intent PixelChainSetEffect", effect="off"),
    *by_voice("tool pixel_chain__set_effect", effect="Flag"),
    ("tool pixel_chain__save", {"kind": "formula", "name": "Wash", "formula": "hsv(t)"}, NEITHER),
    (
        "tool pixel_chain__save",
        {"kind": "preset", "name": "Reef", "effect": "Fire", "replace": True},
        NEITHER,
    ),
    # `test_watch.py` shows that each user sees only their own lights.
    ("websocket card/watch", {}, BOTH),
    ("websocket card/next", {"stream": 1}, BOTH),
    ("websocket card/on_screen", {"stream": 1, "outputs": []}, BOTH),
    ("websocket card/effects", {}, BOTH),
    ("websocket card/read_effect", {"text": "Reef"}, BOTH),
    ("websocket card/thumbnails", {"effects": ["Reef"], "rgb_color": [255, 0, 0], "moving": False}, BOTH),
    ("websocket card/check_name", {"kind": "presets", "name": "Reef"}, NEITHER),
    ("websocket card/library_item", {"kind": "presets", "name": "Reef"}, NEITHER),
    ("websocket card/check_delete", {"kind": "presets", "name": "Reef"}, NEITHER),
    # `test_library.py` shows who is told what is in the bin.
    ("websocket card/bin", {}, BOTH),
    ("websocket card/bring_back", last_binned, NEITHER),
    ("websocket card/save_draft", DRAFT | {"name": "Wheel"}, NEITHER),
    ("websocket card/open_painting", first_light, NEITHER),
    ("websocket card/paint", lambda entry: first_light(entry) | {"fields": {"pixels": "AP8A"}}, NEITHER),
    ("websocket card/check_draft", DRAFT, NEITHER),
    ("websocket card/preview", DRAFT | {"rgb_color": [255, 0, 0], "moving": False}, NEITHER),
    ("websocket card/read_upload", {"kind": "maps", "data": "[[0, 0], [1, 1]]"}, NEITHER),
    *on_lights("action show_holiday", usual_look="Christmas", show_now=True),
    ("websocket card/mark", marking, NEITHER),
    ("action insert_pixels", {"output": 1, "at": 2}, NEITHER),
    ("action remove_pixels", {"output": 1, "at": 2}, NEITHER),
    ("websocket card/set_centre", centring, NEITHER),
    ("websocket card/splice", splicing, NEITHER),
    ("websocket card/save", saving, NEITHER),
    ("websocket camera/read", {"light": "light.desk", "file_id": "0" * 32}, NEITHER),
    ("websocket camera/place", {"light": "light.desk", "views": []}, NEITHER),
    ("websocket camera/save", filming, NEITHER),
]


class User:
    """Uses each way in as one user. A refusal raises `Unauthorized`."""

    def __init__(self, hass, user, client):
        self._hass, self._user, self._client = hass, user, client

    async def may(self, way, fields):
        kind, name = way.split()
        try:
            await getattr(self, kind)(name, dict(fields))
        except Unauthorized:
            return False
        except intent.IntentHandleError as error:
            if not isinstance(error.__cause__, Unauthorized):
                raise
            return False
        return True

    @property
    def _context(self):
        return Context(self._user.id)

    async def action(self, name, fields):
        domain, name = name.split(".") if "." in name else (DOMAIN, name)
        answers = self._hass.services.supports_response(domain, name) is SupportsResponse.ONLY
        await self._hass.services.async_call(domain, name, fields, True, self._context, None, answers)

    async def intent(self, name, fields):
        slots = {key: {"value": value} for key, value in fields.items()}
        await intent.async_handle(self._hass, "test", name, slots, context=self._context)

    async def tools(self):
        context = llm.LLMContext("test", self._context, "en", "conversation", None)
        return await llm.async_get_api(self._hass, "assist", context)

    async def tool(self, name, fields):
        api = await self.tools()
        (tool,) = (tool for tool in api.tools if tool.name == name)
        await tool.async_call(self._hass, llm.ToolInput(name, fields), api.llm_context)

    async def websocket(self, name, fields):
        await self._client.send_json_auto_id({"type": f"{DOMAIN}/{name}", **fields})
        while (answer := await self._client.receive_json())["type"] == "event":
            pass
        if answer.get("error", {}).get("code") == "unauthorized":
            raise Unauthorized
        assert answer["success"], answer


@pytest.fixture
async def entry(hass, clock, add_bridge):
    for component in ("homeassistant", "intent", "llm"):
        assert await async_setup_component(hass, component, {})
    hass.states.async_set("sensor.tank", "50")
    entry = await add_bridge(ROOM)
    await act(hass, "save_preset", name="Reef", effect="Flag")
    await on(hass, "office", effect="Reef")
    return entry


@pytest.fixture
def log_in(hass, entry, hass_ws_client):
    """Return what logs a user in: one that exists, or a new one who may use these entities and no others."""

    async def log_in(user=None, entities=()):
        if user is None:
            policy = {"entities": {"entity_ids": dict.fromkeys(entities, True)}}
            user = MockUser(groups=[Group(name="Guests", policy=policy)]).add_to_hass(hass)
            user.perm_lookup = PermissionLookup(er.async_get(hass), dr.async_get(hass))
        token = hass.auth.async_create_access_token(
            await hass.auth.async_create_refresh_token(user, CLIENT_ID)
        )
        return User(hass, user, await hass_ws_client(hass, token))

    return log_in


async def test_the_table_has_every_way_in(hass, log_in, hass_admin_user):
    tools = (await (await log_in(hass_admin_user)).tools()).tools
    intents = [each for each in intent.async_get(hass) if DOMAIN in type(each).__module__]
    commands = [name for name in hass.data["websocket_api"] if name.startswith(f"{DOMAIN}/")]
    assert {way for way, _, _ in TABLE if not way.startswith("action light.")} == {
        *(f"action {name}" for name in hass.services.async_services_for_domain(DOMAIN)),
        *(f"intent {each.intent_type}" for each in intents),
        *(f"tool {tool.name}" for tool in tools if tool.name.startswith(DOMAIN)),
        *(f"websocket {name.removeprefix(f'{DOMAIN}/')}" for name in commands),
    }


async def test_each_user_may_do_what_the_table_says(
    hass, board, log_in, entry, hass_read_only_user, hass_admin_user
):
    users = {
        "reader": await log_in(hass_read_only_user),
        "owner": await log_in(entities=["light.desk", "light.office"]),
    }
    admin = await log_in(hass_admin_user)

    async def everything():
        await hass.async_block_till_done()
        return board.shown(1), hass.states.async_all("light"), await act(hass, "get_layout")

    for way, given, allowed in TABLE:
        fields = given(entry) if callable(given) else given
        for name, user in users.items():
            before = await everything()
            assert await user.may(way, fields) == (name in allowed), (name, way, fields)
            assert name in allowed or await everything() == before, (name, way, fields)
        assert await admin.may(way, fields), (way, fields)


async def test_a_user_with_no_light_learns_nothing_of_the_library(log_in):
    stranger = await log_in(entities=["sensor.tank"])
    for way, fields, allowed in TABLE:
        if (
            allowed
            and not way.endswith(("card/watch", "card/next", "card/on_screen"))
            and not callable(fields)
        ):
            assert not await stranger.may(way, fields), way


async def test_permission_for_all_that_a_call_reaches_is_enough(log_in):
    user = await log_in(entities=["light.desk", "light.shelf", "light.office", "sensor.tank"])
    assert await user.may("action overlay", OFFICE | {"sensor": "sensor.tank"})
    assert await user.may("action light.turn_off", OFFICE)
    assert await user.may("action delete_preset", {"name": "Reef"})
    assert await user.may("action get_layout", {})


async def test_a_layout_names_members_on_other_bridges_and_relays(hass, log_in, add_bridge, second_board):
    hass.states.async_set("switch.plug", "on")
    supplies = [{"name": "Brick", "amps": 5, "relay": "switch.plug"}]
    far = await add_bridge(layout({"Far": "1"}), second_board)
    bridge = {"config_entry_id": far.entry_id}
    document = layout({"Far": "1"}, groups={"Both": ["Far", "light.desk"]}, supplies=supplies)
    await act(hass, "set_layout", layout=document, **bridge)
    needed = {"light.far", "light.both", "light.desk", "switch.plug"}
    for lacking in (None, *needed):
        user = await log_in(entities=needed - {lacking})
        assert await user.may("action get_layout", bridge) == (lacking is None), lacking


async def test_the_card_offers_only_the_players_that_may_be_read(hass, log_in):
    for name in ("den", "bedroom"):
        hass.states.async_set(f"media_player.{name}", "playing")
    user = await log_in(entities=["light.desk", "media_player.den"])
    await user._client.send_json_auto_id({"type": f"{DOMAIN}/card/effects"})
    assert (await user._client.receive_json())["result"]["players"] == {"media_player.den": "den"}
    assert await user.may("action set_effect", DESK | {"palette": "media_player.den"})
    assert not await user.may("action set_effect", DESK | {"palette": "media_player.bedroom"})


@pytest.mark.parametrize("secret", ["Text(entity=sensor.tank)", "Flow(palette=media_player.den)"])
async def test_no_saved_item_shows_what_the_user_may_not_read(hass, log_in, secret):
    await act(hass, "save_preset", name="Secret", effect=secret)
    await act(hass, "save_playlist", name="Inner", steps=["Flag", "Secret"])
    await act(hass, "save_playlist", name="Outer", steps=["Inner"])
    lights = ["light.desk", "light.shelf", "light.office"]
    user = await log_in(entities=lights)
    trusted = await log_in(entities=[*lights, "sensor.tank", "media_player.den"])

    await user._client.send_json_auto_id(
        {
            "type": f"{DOMAIN}/card/thumbnails",
            "effects": ["Flag", "Secret", secret, "Outer"],
            "items": ["presets Reef", "playlists Outer"],
            "rgb_color": [255, 0, 0],
            "moving": False,
        }
    )
    assert (await user._client.receive_json())["success"]
    assert set((await user._client.receive_json())["event"]["pictures"]) == {"Flag", "presets Reef"}

    for way, fields in (
        ("action light.turn_on", DESK | {"effect": "Secret"}),
        ("action set_effect", DESK | {"effect": "Outer"}),
        ("action overlay", DESK | {"effect": "Inner"}),
        ("action save_playlist", {"name": "Mine", "steps": f"Flag\n\n{secret}"}),
        ("action save_playlist", {"name": "Mine", "steps": "Flag\r\nSecret"}),
        ("action rename_playlist", {"name": "Outer", "new_name": "Awaited"}),
    ):
        assert (await user.may(way, fields), await trusted.may(way, fields)) == (False, True), (way, fields)
