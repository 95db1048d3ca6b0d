"""The websocket commands of 1.0.0, with all their fields and the keys of their answers."""

from base64 import b64decode

import pytest

from tests.support.lights import act, colours, on

from .home import get_layout, lost


class Client:
    """Asks over Home Assistant's websocket, and keeps the events that arrive meanwhile."""

    def __init__(self, socket, clock):
        self._socket, self._clock, self._events = socket, clock, []

    async def _send(self, kind, **fields):
        await self._socket.send_json_auto_id({"type": kind, **fields})
        while (message := await self._socket.receive_json())["type"] == "event":
            self._events.append(message["event"])
        return message

    async def ask(self, command, **fields):
        answer = await self._send(f"pixel_chain/card/{command}", **fields)
        assert answer["success"], answer
        return answer["result"]

    async def event(self):
        await self._clock.advance(1.1)
        await self._send("ping")
        return self._events.pop(0)


@pytest.fixture
async def client(hass, clock, room, hass_ws_client):
    return Client(await hass_ws_client(hass), clock)


async def test_watch_and_next(hass, room, client):
    await act(hass, "save_preset", name="Reef", effect="Ocean")
    await client.ask("watch", config_entry_id=room, outputs=[1])
    event = await client.event()
    layout = await get_layout(hass, room)
    chain, (desk, shelf) = layout["chains"][0]["id"], layout["segments"]
    bridge = {
        "id": room,
        "name": "House",
        "loaded": True,
        "available": True,
        "chains": [{"id": chain, "name": "LED strip", "output": 1, "pixels": 4}],
        "segments": [
            {"id": desk["id"], "name": "Desk", "light": "light.desk"},
            {"id": shelf["id"], "parts": [{"chain": chain, "first": 3, "last": 4}]},
        ],
        "groups": [{"id": layout["groups"][0]["id"], "name": "Office", "light": "light.office"}],
    }
    assert lost({"bridges": [bridge], "presets": [{"name": "Reef", "text": "Ocean"}]}, event) == []
    assert event["protocol"] >= 1

    await on(hass, "desk", rgb_color=(255, 0, 0), brightness=255)
    await client.ask("next", stream=event["stream"])
    assert b64decode((await client.event())["pixels"][room]["1"]).hex() == "ff0000" * 2 + "000000" * 2


async def test_effects(client):
    listed = await client.ask("effects")
    effects = {effect["name"]: effect for effect in listed["effects"]}
    assert lost({"kind": "once", "run_s": 2, "colours": None}, effects["Wipe"]) == []
    assert lost({"kind": "festive", "colours": [[255, 0, 0], [0, 32, 255]]}, effects["Siren"]) == []
    assert all(setting in effects["Wipe"]["settings"] for setting in ("reverse", "duration"))
    assert effects["Wipe"]["description"]
    palettes = {palette["name"]: palette["colours"] for palette in listed["palettes"]}
    assert palettes["Police"] == [[255, 0, 0], [0, 32, 255]]
    assert listed["most_colours"] >= 16


async def test_read_effect(client):
    read = await client.ask("read_effect", text="comet(speed=2, colors=red, reverse) @ Office")
    settings = {"speed": 2, "colors": [[255, 0, 0]], "reverse": True}
    text = "Comet(speed=2, colors=ff0000, reverse=true)"
    assert lost({"name": "Comet", "text": text, "settings": settings}, read) == []


async def test_thumbnails(client):
    await client.ask("thumbnails", effects=["Ombre"], rgb_color=[0, 255, 0], moving=False)
    picture = b64decode((await client.event())["pictures"]["Ombre"])
    assert [any(picture[channel::3]) for channel in range(3)] == [False, True, False]


async def test_mark(hass, clock, room, board, client):
    run = {"chain": (await get_layout(hass, room))["chains"][0]["id"], "first": 2, "last": 3}
    for marks, lit in (([{"run": run, "rgb_color": [0, 0, 255]}], "0000ff"), ([], "000000")):
        await client.ask("mark", config_entry_id=room, editor=1, marks=marks)
        await clock.advance(0.1)
        assert colours(board) == ["000000", lit, lit, "000000"]


async def test_save(hass, room, client):
    await client.ask("watch")
    (bridge,) = (await client.event())["bridges"]
    desk, shelf = (segment["id"] for segment in bridge["segments"])

    def run(first, last):
        return {"chain": bridge["chains"][0]["id"], "first": first, "last": last}

    segments = [
        {"id": desk, "name": "Bench", "parts": [run(2, 2), {"gap": 2}, run(4, 3)], "joined": [shelf]},
        {"split_from": desk, "name": "Lamp", "parts": [run(1, 1)]},
    ]
    await client.ask("save", config_entry_id=room, revision=bridge["revision"], segments=segments)
    saved = {segment["name"]: segment["pixels"] for segment in (await get_layout(hass, room))["segments"]}
    assert saved == {"Bench": "1/2, gap 2, 4-3", "Lamp": "1/1"}
