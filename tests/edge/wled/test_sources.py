"""Where the files come from: as text, from a board, or given to `set_layout` by mistake."""

import asyncio
from copy import deepcopy
import json
import random
import socket
from unittest.mock import patch

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.wled import board as fetching
from tests.support.flows import get_layout, pixels_by_name, set_layout
from tests.support.lights import layout, refused
from tests.support.wled import config, import_wled, named, output, playlist, preset, presets, seg, wled_board

PRESETS = presets(preset("Café", seg(0, 10)))
TEXT = json.dumps(PRESETS, indent=2, ensure_ascii=False)
LIVE = {"state": {"on": True, "ledmap": 0, "seg": [seg(0, 4, id=0, n="Door"), seg(4, 10, id=1)]}, "info": {}}
BOARD = {"/json": LIVE, "/cfg.json": config(output(10)), "/presets.json": PRESETS}


@pytest.mark.parametrize(
    "given",
    [
        TEXT,
        "\ufeff" + TEXT.replace("\n", "\r\n"),
        TEXT + "&",
        {int(key): value for key, value in PRESETS.items()},
    ],
)
@pytest.mark.parametrize("field", ["presets", "config"])
async def test_a_file_is_read_however_it_is_saved_and_in_any_field(hass, bridge, field, given):
    assert named(await import_wled(hass, **{field: given}, apply=False), "added") == ["preset Café"]


@pytest.mark.parametrize(
    ("fields", "key"),
    [
        ({"presets": TEXT[:-40]}, "wled_file_cut_off"),
        ({"presets": TEXT[: TEXT.index("Caf") + 2]}, "wled_file_cut_off"),
        ({"presets": TEXT.replace('"on": true', '"on" true')}, "json_file_invalid"),
        ({"presets": TEXT + " " * 2_000_000}, "wled_file_too_large"),
        ({"presets": {"1": {"n": "x" * 2_000_000}}}, "wled_file_too_large"),
        ({"presets": {str(number): {} for number in range(300)}}, "too_many"),
        ({"presets": "<html>Not found</html>"}, "wled_file_unknown"),
        ({"presets": "[" * 100_000}, "wled_file_unknown"),
        ({"config": {"chains": []}}, "wled_file_unknown"),
        ({"config": PRESETS, "presets": PRESETS}, "wled_file_twice"),
        ({"presets": " "}, "wled_nothing_given"),
        ({"address": "ftp://127.0.0.1"}, "wled_address_invalid"),
        ({"address": "my board"}, "wled_address_invalid"),
    ],
)
async def test_a_bad_file_gets_a_message_and_nothing_changes(hass, bridge, fields, key):
    before = await get_layout(hass, bridge)
    with refused(key):
        await import_wled(
            hass, **{"ledmap": {"map": [1, 0]}} if key.startswith("wled_file") else {}, **fields
        )
    assert await get_layout(hass, bridge) == before


def _spoil(value, chance):
    """Put something odd in place of one value, somewhere within an object."""
    while True:
        key = chance.choice(list(value) if isinstance(value, dict) else range(len(value)))
        if not isinstance(value[key], dict | list) or not value[key] or chance.random() < 0.15:
            value[key] = deepcopy(
                chance.choice([None, "~", "r", -1, 0, 1.5, 10**12, True, [], [[]], {}, "x" * 300])
            )
            return
        value = value[key]


async def test_odd_values_give_a_report_or_a_message(hass, bridge):
    panels = {"panels": [{"w": 4, "h": 2, "x": 0, "y": 0, "s": True}]}
    whole = {
        "config": config(output(8, skip=1, rev=True, ledma=30, maxpwr=100), output(4, 8), matrix=panels),
        "presets": presets(
            preset(
                "A",
                seg(0, 4, fx=28, sx=9, pal=255, spc=1, of=1, stopY=2, n="L"),
                seg(8, 12, id=1),
                transition=1,
            ),
            playlist("B", [1, 1], repeat=2, end=1, r=0),
            {"win": "FX=1&CL=h00"},
        ),
        "ledmap": {"map": [3, 2, -1, 0], "width": 2, "height": 2},
        "palettes": {"palette": [0, 1, 2, 3, 255, 4, 5, 6]},
    }
    chance, reports = random.Random(1), 0
    for _ in range(100):
        files = {
            key: deepcopy(file) for key, file in whole.items() if key == "presets" or chance.random() < 0.6
        }
        for _ in range(3):
            _spoil(chance.choice(list(files.values())), chance)
        try:
            await import_wled(hass, apply=False, **files)
            reports += 1
        except HomeAssistantError as error:
            assert error.translation_key in ("wled_file_unknown", "wled_panels_unreadable"), files  # noqa: PT017
    assert reports > 60


@pytest.fixture
async def unhurried(hass, add_bridge, socket_enabled):
    """A bridge on the real clock, which a web request needs."""
    return await add_bridge(layout({"Strip": "1-10"}))


@pytest.mark.parametrize("typed", ["{}", " HTTP://{}/settings/leds#top "])
async def test_a_board_is_asked_for_its_files_and_nothing_else(hass, unhurried, typed):
    palette = {"palette": [0, "ff0000", 255, "0000ff"]}
    files = BOARD | {
        "/json": LIVE | {"info": {"cpalcount": 2}},
        "/palette0.json": palette,
        "/palette1.json": palette,
    }
    async with wled_board(files) as board:
        answer = await import_wled(
            hass, address=typed.format(board.address), config_entry_id=unhurried.entry_id, first_output=1
        )
    assert await pixels_by_name(hass, unhurried) == {"Door": "1/1-4", "Porch Segment 1": "1/5-10"}
    assert named(answer, "added")[2:] == ["palette Porch palette 0", "palette Porch palette 1", "preset Café"]
    paths = "json cfg.json presets.json ledmap.json palette0.json palette1.json"
    assert board.asked == [f"GET /{path}" for path in paths.split()]


@pytest.mark.parametrize(
    ("files", "key"),
    [
        ({"/json": 404}, "wled_not_wled"),
        ({"/json": 302}, "wled_not_wled"),
        ({"/json": 401}, "wled_not_wled"),
        ({"/json": b"<html>My router</html>"}, "wled_not_wled"),
        ({"/json": {"temperature": 20}}, "wled_not_wled"),
        ({"/cfg.json": 401}, "wled_board_locked"),
        ({"/cfg.json": 404}, "wled_board_refuses"),
        ({"/presets.json": 503}, "wled_board_refuses"),
        ({"/presets.json": TEXT[:-9].encode()}, "wled_file_cut_off"),
        ({"/presets.json": TEXT.encode() + b" " * 3_000_000}, "wled_file_too_large"),
    ],
)
async def test_a_bad_board_gets_a_message(hass, unhurried, files, key):
    async with wled_board(BOARD | files) as board:
        with refused(key):
            await import_wled(hass, address=board.address)
    assert ("GET /elsewhere" in board.asked, len(hass.config_entries.async_entries(DOMAIN))) == (False, 1)


async def test_a_slow_board_gets_a_message(hass, unhurried):
    async with wled_board({"/json": None}) as board:
        with patch.object(fetching, "TIMEOUT_S", 0.05), refused("wled_board_slow"):
            await import_wled(hass, address=board.address)


async def test_an_absent_board_gets_a_message(hass, unhurried):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with refused("wled_board_absent"):
            await import_wled(hass, address=f"127.0.0.1:{deaf.getsockname()[1]}")


async def test_a_board_that_breaks_off_gets_a_message(hass, unhurried):
    async def answer(reader, writer):
        body = json.dumps(LIVE).encode()
        missing = 0 if b"GET /json " in await reader.readuntil(b"\r\n\r\n") else 100
        writer.write(b"HTTP/1.0 200 OK\r\nContent-Length: %d\r\n\r\n%s" % (len(body) + missing, body))
        writer.close()

    async with await asyncio.start_server(answer, "127.0.0.1") as server:
        with refused("wled_board_broke_off"):
            await import_wled(hass, address=f"127.0.0.1:{server.sockets[0].getsockname()[1]}")


@pytest.mark.parametrize(
    ("document", "key"),
    [
        (PRESETS, "wled_file_for_import"),
        (TEXT, "wled_file_for_import"),
        ({"state": {"seg": [{"start": 2, "stop": 5}]}}, "wled_file_for_import"),
        (config(output(10)), "wled_file_for_import"),
        ({"map": [1, 0]}, "wled_file_for_import"),
        ({"palette": [0, "ff0000"]}, "wled_file_for_import"),
        (playlist("Show", [1]), "wled_file_for_import"),
        (layout({}) | {"palette": []}, "misspelt_key"),
    ],
)
async def test_set_layout_points_wleds_files_to_the_import(hass, bridge, document, key):
    with refused(key):
        await set_layout(hass, bridge, document)
    assert await pixels_by_name(hass, bridge) == {"Strip": "1/1-10"}
