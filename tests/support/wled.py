"""Small WLED files, and a stand-in for a board on loopback."""

import asyncio
from contextlib import asynccontextmanager
import json

from aiohttp import web

from custom_components.pixel_chain.const import DOMAIN

RED, GREEN, BLUE = [255, 0, 0], [0, 255, 0], [0, 0, 255]
UNUSED = {"stop": 0}


def output(length, start=0, **keys):
    return {"start": start, "len": length, "pin": [16], "order": 1, "type": 22, **keys}


def config(*outputs, name="Porch", **led):
    return {"id": {"name": name}, "hw": {"led": {"maxpwr": 0, "ins": list(outputs), **led}}}


def seg(start, stop, colour=RED, **keys):
    return {"start": start, "stop": stop, "fx": 0, "col": [colour, [0, 0, 0], [0, 0, 0]], **keys}


def preset(name, *segs, **keys):
    return {"n": name, "on": True, "bri": 255, "seg": [*segs, UNUSED, UNUSED], **keys}


def playlist(name, numbers, **keys):
    return {"n": name, "on": True, "playlist": {"ps": numbers, "dur": 20, "transition": 0, **keys}}


def presets(*listed):
    return {"0": {}} | {str(number): each for number, each in enumerate(listed, 1)}


async def import_wled(hass, *, apply=True, **fields):
    answer = await hass.services.async_call(
        DOMAIN, "import_wled", {"apply": apply, **fields}, blocking=True, return_response=True
    )
    await hass.async_block_till_done()
    assert not [line for key in SECTIONS for line in answer[key] if "wled_" in line.get("note", "")]
    return answer


SECTIONS = ("added", "replaced", "unchanged", "approximate", "left_out", "to_do")


def named(answer, section):
    return [f"{line['kind']} {line['name']}" for line in answer[section]]


def note(answer, section, name):
    return " ".join(line["note"] for line in answer[section] if line["name"] == name)


async def play_scene(hass, name):
    (scene,) = (each for each in hass.states.async_all("scene") if each.name == name)
    await hass.services.async_call("scene", "turn_on", {"entity_id": scene.entity_id}, blocking=True)


class WledBoard:
    """Serves `files` by path: an object, bytes, a status, or None to hang. Others are not found."""

    def __init__(self, files):
        self.files, self.asked, self.address = files, [], None
        self.closing = asyncio.Event()

    async def answer(self, request):
        self.asked.append(f"{request.method} {request.path}")
        given = self.files.get(request.path, 404)
        if given is None:
            await self.closing.wait()
            given = 503
        if isinstance(given, int):
            return web.Response(status=given, headers={"Location": "/elsewhere"})
        return web.Response(body=given if isinstance(given, bytes) else json.dumps(given).encode())


@asynccontextmanager
async def wled_board(files):
    board, app = WledBoard(files), web.Application()
    app.router.add_route("*", "/{path:.*}", board.answer)
    runner = web.AppRunner(app)
    await runner.setup()
    try:
        await web.TCPSite(runner, "127.0.0.1", 0).start()
        board.address = f"127.0.0.1:{runner.addresses[0][1]}"
        yield board
    finally:
        board.closing.set()
        await runner.cleanup()
