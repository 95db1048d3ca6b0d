"""From a WLED board, in the first form: the board itself over DDP, or a bridge."""

import asyncio
import json

from aiohttp import FormData
import pytest

from custom_components.pixel_chain.bridge.foreign import ddp
from custom_components.pixel_chain.const import DOMAIN
from tests.support.flows import Flow, filled, get_layout, pixels_by_name
from tests.support.lights import act, colours, layout, on, refused, state
from tests.support.udp import udp_socket
from tests.support.wled import (
    BLUE,
    config,
    import_wled,
    named,
    note,
    output,
    play_scene,
    preset,
    presets,
    seg,
    wled_board,
)

HOST = "127.0.0.1"
PRESETS = presets(preset("<b>Flag</b>", seg(0, 2), seg(2, 4, BLUE)), preset("Rouge", seg(0, 4)))
CONFIG = config(output(4, order=0, rev=True, skip=1), maxpwr=2000) | {"if": {"live": {"no-gc": True}}}
LIVE = {"state": {"seg": [seg(0, 2), seg(2, 4)]}, "info": {}}


@pytest.fixture(autouse=True)
def _home(add_bridge, socket_enabled):
    """Every test here may add a bridge, and opens ports on loopback."""


@pytest.fixture
def ddp_port(monkeypatch):
    """Where a board at `HOST` gets its frames. Another program may have WLED's own port."""
    with udp_socket() as port:
        monkeypatch.setattr(ddp, "DEFAULT_PORT", port.getsockname()[1])
        port.setblocking(False)
        yield port


async def next_lit_frame(port):
    async with asyncio.timeout(30):
        while not any(data := (await asyncio.get_running_loop().sock_recv(port, 2000))[10:]):
            pass
    return data.hex(" ", 3)


@pytest.fixture
def upload(hass_client):
    async def upload(name, content):
        form = FormData()
        form.add_field("file", content if isinstance(content, str) else json.dumps(content), filename=name)
        return (await (await (await hass_client()).post("/api/file_upload", data=form)).json())["file_id"]

    return upload


async def begin(hass):
    return await (await Flow.config(hass)).submit(from_wled=True)


async def test_the_board_stays_as_it_is_and_gets_its_frames_over_ddp(hass, ddp_port):
    flow = await begin(hass)
    async with wled_board({"/json": LIVE, "/cfg.json": CONFIG, "/presets.json": PRESETS}) as board:
        await flow.submit(address=board.address)
    await flow.submit()
    assert flow.step == "wled_preview"
    assert "Scene **&#60;b&#62;Flag&#60;&#47;b&#62;**" in flow.description
    assert (hass.config_entries.async_entries(DOMAIN), flow.fields) == ([], {})
    with pytest.raises(BlockingIOError):
        ddp_port.recv(2000)

    await flow.submit()
    assert "Force max brightness" in filled("{to_do}", flow.result["description_placeholders"])
    (entry,) = hass.config_entries.async_entries(DOMAIN)
    assert (entry.title, entry.data["device"], state(hass, "porch")["state"]) == (
        "Porch",
        f"ddp://{HOST}",
        "off",
    )
    # WLED itself reverses, skips and orders the channels.
    await play_scene(hass, "<b>Flag</b>")
    assert await next_lit_frame(ddp_port) == "ff0000 ff0000 0000ff 0000ff"

    again = await import_wled(hass, address=HOST, config=CONFIG, presets=PRESETS)
    assert (again["config_entry_id"], again["added"], again["replaced"]) == (entry.entry_id, [], [])
    assert "bridge Porch" in named(again, "unchanged")


@pytest.mark.parametrize(
    ("live", "expected"), [({}, "ff0000 00ff00 0000ff"), ({"rlm": False}, "00ff00 0000ff ff0000")]
)
async def test_a_ledmap_is_applied_once_by_the_board_or_by_us(hass, ddp_port, add_bridge, live, expected):
    await add_bridge(layout({"Other": "1-10"}))
    await import_wled(
        hass, address=HOST, config=config(output(3)) | {"if": {"live": live}}, ledmap={"map": [2, 0, 1]}
    )
    await on(hass, "porch", effect="Pattern(colors=ff0000 00ff00 0000ff, size=1)", brightness=255)
    assert await next_lit_frame(ddp_port) == expected


async def test_a_board_of_unknown_length_needs_its_config(hass, ddp_port, add_bridge):
    await add_bridge(layout({"Other": "1-10"}))
    with refused("wled_no_length"):
        await import_wled(hass, address=HOST, presets=presets({"n": "Dim", "bri": 5}))


async def test_a_board_keeps_chips_that_no_bridge_drives(hass, ddp_port, add_bridge):
    await add_bridge(layout({"Other": "1-10"}))
    answer = await import_wled(hass, address=HOST, config=config(output(1500, type=52), maxpwr=850))
    assert "left to WLED" in note(answer, "left_out", "Porch supply")
    await on(hass, "porch", rgb_color=BLUE, brightness=255)
    assert set((await next_lit_frame(ddp_port)).split()) == {"0000ff"}


async def test_uploaded_files_go_onto_a_new_bridge(hass, upload, board):
    flow = await begin(hass)
    palette = await upload("palette2.json", {"palette": [0, "ff0000", 255, "0000ff"]})
    files = {
        "config": await upload("p.json", PRESETS),
        "presets": await upload("c.json", CONFIG),
        "palette_1": palette,
    }
    await flow.submit(files=files)
    await flow.submit(destination="new_bridge")
    await flow.submit(device="/dev/nothing-here")
    assert (flow.step, "/dev/nothing-here" in flow.message) == ("wled_port", True)
    await flow.submit(device=board.device)
    assert ("Porch palette 2" in flow.description, board.frames) == (True, [])
    assert (await flow.submit()).step == "wled_imported"
    await play_scene(hass, "<b>Flag</b>")
    assert colours(board) == ["000000", "0000ff", "0000ff", "00ff00", "00ff00"]
    assert hass.config_entries.async_entries(DOMAIN)[0].unique_id == board.id


async def test_files_alone_need_the_boards_address(hass, upload, ddp_port):
    flow = await begin(hass)
    await flow.submit(files={"presets": await upload("presets.json", PRESETS)})
    await flow.submit()
    assert "no address" in (await flow.submit(address="not an address")).message
    await (await flow.submit(address=f"http://{HOST}/")).submit()
    assert (await get_layout(hass, hass.config_entries.async_entries(DOMAIN)[0]))["chains"][0]["pixels"] == 4


async def test_nothing_is_imported_that_the_preview_has_not_shown(hass, upload, add_bridge):
    entry = await add_bridge(layout({"Strip": "1-4"}), title="Hall")
    flow = await begin(hass)
    await flow.submit(files={"presets": await upload("presets.json", PRESETS)})
    assert flow.labels("destination")[2:] == ["Hall"]
    await flow.submit(destination=entry.entry_id)
    await act(hass, "save_preset", name="Rouge", effect="Comet")
    await flow.submit()
    assert (flow.errors, list(flow.fields)) == ({"base": "wled_preview_changed"}, ["keep_mine"])
    assert await pixels_by_name(hass, entry) == {"Strip": "1/1-4"}
    assert "Rouge WLED" in (await flow.submit(keep_mine=True)).description
    await flow.submit()
    assert [each["name"] for each in (await get_layout(hass, entry))["presets"]] == ["Rouge", "Rouge WLED"]


async def test_the_form_names_what_is_wrong(hass, upload, board):
    flow = await begin(hass)
    assert "at least one" in (await flow.submit()).message
    await flow.submit(files={"presets": await upload("wled_presets.json", json.dumps(PRESETS)[:-5])})
    assert flow.message.startswith("wled_presets.json is cut off")
    await flow.submit(files={"presets": await upload("presets.json", PRESETS)})
    await (await flow.submit(destination="new_bridge")).submit(device=board.device)
    assert "cfg.json" in flow.message


async def test_leds_that_no_bridge_drives_are_named(hass, upload, board):
    flow = await begin(hass)
    await flow.submit(files={"config": await upload("cfg.json", config(output(1500, type=52)))})
    await (await flow.submit(destination="new_bridge")).submit(device=board.device)
    assert ("LPD8806" in flow.message, "cfg.json" in flow.message) == (True, False)


async def test_a_first_output_is_previewed_and_a_second_import_says_that_nothing_changes(
    hass, upload, add_bridge
):
    entry = await add_bridge(layout({"Strip": "1-2"}, pixels=2))
    await on(hass, "strip")

    async def preview():
        flow = await begin(hass)
        await flow.submit(files={"config": await upload("cfg.json", CONFIG)})
        return await flow.submit(destination=entry.entry_id)

    flow = await preview()
    assert ("on output 2" in flow.description, flow.labels("first_output")[1:3]) == (
        True,
        ["1: Chain 1", "2: -"],
    )
    await flow.submit(first_output="1")
    assert ("on output 1" in flow.description, state(hass, "strip")["state"]) == (True, "on")
    assert "Strip" in flow.description.partition("###")[0]  # It will be switched off.
    assert (await flow.submit(first_output="1")).step == "wled_imported"
    assert (len((await get_layout(hass, entry))["chains"]), state(hass, "strip")["state"]) == (1, "off")
    flow = await preview()
    assert "Nothing changes" in flow.description
    assert (await flow.submit()).step == "wled_nothing_imported"


async def test_three_boards_of_the_usual_name_get_names_that_differ(hass, add_bridge, second_board, ddp_port):
    files = {"config": config(output(4), name="WLED"), "palettes": {"palette": [0, "ff0000", 255, "0000ff"]}}
    for board in (None, second_board):
        entry = await add_bridge(layout({}), board)
        await import_wled(hass, config_entry_id=entry.entry_id, **files)
    assert (await import_wled(hass, address=HOST, **files))["bridge"] == "WLED (3)"
    assert sorted(each.name for each in hass.states.async_all("light")) == ["WLED", "WLED (2)", "WLED (3)"]
    assert len((await get_layout(hass, entry))["palettes"]) == 3
    assert "note" in await import_wled(hass, config_entry_id=entry.entry_id, **files)


async def test_a_kept_board_is_paced_by_its_longest_output(hass, add_bridge, ddp_port):
    await add_bridge(layout({"Other": "1-10"}))

    async def frame_ms(*lengths, **keys):
        outputs = (output(length, sum(lengths[:at]), **keys) for at, length in enumerate(lengths))
        answer = await import_wled(hass, address=HOST, config=config(*outputs))
        await on(hass, "porch", rgb_color=BLUE)
        entry = hass.config_entries.async_get_entry(answer["config_entry_id"])
        return entry.runtime_data.connection.frame_interval_s * 1000

    # A pixel takes 30 µs, and the pause after a frame 0.3 ms.
    assert await frame_ms(500, 500, 500, 500) == pytest.approx(15.3, rel=0.05)
    assert await frame_ms(1000, 1000) == pytest.approx(30.3, rel=0.05)
    assert await frame_ms(500, 500, 500, 500, type=26) == pytest.approx(30.3, rel=0.05)  # 16 bits.
    assert await frame_ms(2000) == pytest.approx(60.3, rel=0.05)


@pytest.mark.parametrize(("tenths", "words"), [(650, "timeout is 65000"), (25, "set the timeout")])
async def test_the_preview_says_that_a_timeout_of_65000_sticks(hass, add_bridge, ddp_port, tenths, words):
    await add_bridge(layout({"Other": "1-10"}))
    file = config(output(4)) | {"if": {"live": {"timeout": tenths}}}
    said = note(await import_wled(hass, address=HOST, config=file, apply=False), "to_do", "Porch")
    assert (words in said, "until the board restarts" in said) == (True, True)
