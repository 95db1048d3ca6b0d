"""Mapping by camera: from the bytes of the pattern, through videos of them, to a map."""

import asyncio
from http import HTTPStatus
from pathlib import Path
import re
from tempfile import gettempdir
from unittest.mock import patch

from aiohttp import FormData
from homeassistant.components import file_upload
import numpy as np
import pytest

from custom_components.pixel_chain.engine.parsing.pixel_map import unpack_map
from custom_components.pixel_chain.mapping import video
from tests.support.lights import act, layout, off, on, refused, shown, state
from workbench.bench.footage import Phone, distances, wound_tree, write_video
from workbench.paths import ROOT

SMALL = Phone(size=(160, 240), rate=12, spot=0.7)
PORCH = layout({"Left": "1-20", "Right": "40-21"}, groups={"Porch": ["Left", "Right"]}, pixels=40)
SQUARE = "[[0, 0], [1, 0], [1, 1], [0, 1]]"
PANEL_UPLOAD = "/api/pixel_chain/video"
_SAMPLE_S = 0.05


@pytest.fixture
def media(hass, tmp_path):
    hass.config.media_dirs = {"local": str(tmp_path)}
    return tmp_path


async def record(clock, board, seconds):
    """Return the strip's bytes as time goes by: samples, pixels, channels."""
    samples = []
    for _ in range(round(seconds / _SAMPLE_S)):
        await clock.advance(_SAMPLE_S)
        samples.append(shown(board))
    return np.array(samples)


def replaying(samples):
    is_lit = samples.any(axis=2)
    return lambda times: is_lit[(times / _SAMPLE_S).astype(int), np.arange(len(times))]


async def maps(hass):
    return {
        each["name"]: unpack_map(each)
        for each in (await act(hass, "get_backup"))["backup"]["library"]["maps"]
    }


async def upload(client, content, url="/api/file_upload"):
    form = FormData()
    form.add_field("file", content, filename="home.mp4")
    return (await (await client.post(url, data=form)).json())["file_id"]


def uploads():
    return list(Path(gettempdir(), file_upload.TEMP_DIR_NAME).iterdir())


def stills(times, size=(64, 64)):
    return ((time_s, np.zeros(size, np.uint8)) for time_s in times)


async def test_the_pattern_is_dim_slow_and_no_state_and_ends_by_itself(hass, clock, board, add_bridge):
    await add_bridge(PORCH)
    await on(hass, "left", rgb_color=[255, 0, 0], brightness=255)
    before, states = shown(board), state(hass, "porch")
    samples = []
    # Asking again and again adds no flash.
    for _ in range(20):
        await act(hass, "show_map_pattern", "porch left")
        samples.extend(await record(clock, board, 0.15))
    is_lit = np.array(samples).any(axis=2)
    changes = (is_lit[1:] != is_lit[:-1]).cumsum(axis=0)
    assert (changes[20:] - changes[:-20]).max() <= 4
    assert changes[-1].min() >= 5
    assert 0 < np.max(samples) < 32
    assert state(hass, "porch") == states
    await clock.advance(120)
    assert (shown(board) == before).all()


async def test_the_pattern_is_limited_and_ends_with_an_off(hass, clock, board, add_bridge):
    supply = {"name": "Plug", "amps": 0.3}
    await add_bridge(
        layout({"Tree": "1-36", "Star": "37", "Pot": "38-40"}, pixels=40, supplies=[supply], supply="Plug")
    )
    await on(hass, "tree", rgb_color=[255, 255, 255], brightness=255)
    most = shown(board).sum()
    await act(hass, "show_map_pattern", "tree", brightness=255)
    assert most / 3 < (await record(clock, board, 1)).sum(axis=(1, 2)).max() <= 1.2 * most
    await act(hass, "show_map_pattern", "tree", every=4)
    assert np.flatnonzero((await record(clock, board, 1)).any(axis=(0, 2))).tolist() == list(range(0, 36, 4))
    await off(hass, "tree")
    assert not (await record(clock, board, 1)).any()
    with refused("camera_one_light"):
        await act(hass, "show_map_pattern", "tree pot")
    with refused("camera_light_size", count="1"):
        await act(hass, "show_map_pattern", "star")


async def test_a_tree_is_mapped_flat_from_one_video_and_in_3d_from_four(
    hass, clock, board, add_bridge, media
):
    await add_bridge(layout({"Tree": "1-500"}, pixels=500))
    await act(hass, "show_map_pattern", "tree")
    lit, tree = replaying(await record(clock, board, 16)), wound_tree(500)
    names = ["front.mp4", "right.mov", "back.mkv", "left.mp4"]
    for number, (name, bearing, distance) in enumerate(
        zip(names, (0, 80, 185, 275), (1.1, 1.2, 1.3, 1.15), strict=True)
    ):
        phone = Phone(
            size=(270, 480),
            rate=12,
            spot=0.7,
            bearing=bearing,
            distance=distance,
            start_s=0.3 + 0.9 * number,
            seed=number,
        )
        write_video(media / name, phone.frames(tree, lit, phone.faces(tree)))

    await act(hass, "save_map", name="Flat", light="light.tree", videos=names[-1])
    await act(hass, "save_map", name="Round", light="light.tree", videos=names)
    saved = await maps(hass)
    assert np.nanmax(saved["Flat"].points[:, 2]) == 0
    # The tree is 0.7 high in the picture, so this is 1 % of its height.
    errors, is_visible = distances(saved["Flat"].points[:, :2], phone.sees(tree)), phone.faces(tree)
    assert (errors[is_visible] <= 0.007).mean() >= 0.85
    assert (errors > 0.007).sum() < 0.01 * is_visible.sum()
    assert np.median(distances(saved["Round"].filled(500).T, tree)) < 0.03
    assert all((media / name).exists() for name in names)


async def test_a_group_is_mapped_from_an_upload_that_is_sideways_and_in_hdr_hevc(
    hass, clock, board, add_bridge, media, hass_client
):
    entry = await add_bridge(PORCH)
    await act(hass, "show_map_pattern", "porch")
    lit, tree, client = replaying(await record(clock, board, 16)), wound_tree(40, 3), await hass_client()
    write_video(path := media / "porch.mov", SMALL.frames(tree, lit, True), hevc=True, sideways=True)
    await act(
        hass, "save_map", name="Porch", light="light.porch", videos=[await upload(client, path.read_bytes())]
    )
    assert uploads() == []
    saved = await maps(hass)
    in_group = SMALL.sees(tree)[[*range(20), *range(39, 19, -1)]]
    for axis, found in enumerate(saved["Porch"].filled(40)[:2]):
        assert np.corrcoef(found, in_group[:, axis])[0, 1] > 0.98

    with refused("camera_other_light", video="porch.mov"):
        await act(hass, "save_map", name="Porch", light="light.left", videos=["porch.mov"])
    assert await maps(hass) == saved

    # As the group's shape, it makes an effect run up both members at once.
    shaped = PORCH | {"groups": [PORCH["groups"][0] | {"shape": {"map": "Porch"}}]}
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=shaped)
    await act(hass, "clear_overlay", "porch", name="map pattern")
    await on(hass, "porch", effect="Gradient(colors=[black, red], angle=90)", brightness=255)
    assert np.corrcoef(shown(board)[:, 0], SMALL.sees(tree)[:, 1])[0, 1] > 0.8


async def test_a_groups_map_is_guarded_like_a_segments(hass, add_bridge):
    entry = await add_bridge(layout({"Left": "1-2", "Right": "3-4"}, groups={"Porch": ["Left", "Right"]}))
    await act(hass, "save_map", name="Square", data=SQUARE)

    async def set_layout(right, name):
        porch = {"segments": ["Left", "Right"], "shape": {"map": name}}
        wanted = layout({"Left": "1-2", "Right": right}, groups={"Porch": porch})
        await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=wanted)

    with refused("map_unknown"):
        await set_layout("3-4", "Circle")
    await set_layout("3-4", "Square")
    with refused("map_does_not_fit", item="Porch", count="5"):
        await set_layout("3-5", "Square")
    with refused("map_does_not_fit", item="Porch"):
        await act(hass, "save_map", name="Square", data="[[0, 0], [1, 1]]")
    with refused("map_in_use", users="Porch"):
        await act(hass, "delete_map", name="Square")
    await act(hass, "rename_map", name="Square", new_name="Frame")
    (group,) = (await act(hass, "get_layout", config_entry_id=entry.entry_id))["layout"]["groups"]
    assert group["shape"] == {"map": "Frame"}


async def test_what_is_no_usable_video_is_refused_by_its_header(hass, add_bridge, media, hass_client):
    await add_bridge(PORCH)
    await act(hass, "save_map", name="Porch", data=SQUARE)
    saved, client = await maps(hass), await hass_client()
    write_video(media / "long.mp4", stills(range(0, 200, 10)))
    write_video(media / "wide.mp4", stills([0, 1], (64, 7680)))
    write_video(media / "fine.mp4", stills(range(15)))
    (media / "cut.mp4").write_bytes((media / "fine.mp4").read_bytes()[:500])
    (media / "empty.mp4").touch()
    (media / "list.mp4").write_text("ffconcat version 1.0\nfile fine.mp4\n")
    with (media / "huge.mp4").open("wb") as file:
        file.truncate(501_000_000)

    with patch.object(video, "read_video", side_effect=AssertionError):
        for key, names in {
            "camera_too_long": ["long.mp4"],
            "camera_too_large": ["wide.mp4", "huge.mp4"],
            "camera_not_a_video": ["cut.mp4", "empty.mp4", "list.mp4"],
            "media_not_found": ["missing.mp4"],
            "media_not_allowed": ["../fine.mp4", 7],
        }.items():
            for name in names:
                videos = ["fine.mp4", name, await upload(client, b"private")]
                with refused(key):
                    await act(hass, "save_map", name="Porch", light="light.porch", videos=videos)
                assert uploads() == []
        for key, fields in {
            "missing_value": {},
            "not_our_light": {"light": "light.kitchen"},
            "map_needs_one_source": {"light": "light.porch", "data": SQUARE},
        }.items():
            with refused(key):
                await act(hass, "save_map", name="Porch", videos=[await upload(client, b"private")], **fields)
            assert uploads() == []
        with refused("camera_video_count"):
            await act(hass, "save_map", name="Porch", light="light.porch")
    with refused("camera_not_seen", video="fine.mp4"):
        await act(hass, "save_map", name="Porch", light="light.porch", videos="fine.mp4")
    assert await maps(hass) == saved


async def test_cancelling_ends_the_decoding_and_the_upload_is_gone(
    hass, add_bridge, media, hass_client, hass_ws_client
):
    await add_bridge(PORCH)
    write_video(path := media / "dark.mp4", stills(range(15)))
    file_id, socket = await upload(await hass_client(), path.read_bytes()), await hass_ws_client(hass)
    ended, real_frames = asyncio.Event(), video._frames

    def endless(*arguments):
        try:
            while True:
                yield from real_frames(*arguments)
        finally:
            hass.loop.call_soon_threadsafe(ended.set)

    with patch.object(video, "_frames", endless):
        await socket.send_json(
            {"id": 1, "type": "pixel_chain/camera/read", "light": "light.porch", "file_id": file_id}
        )
        assert (await socket.receive_json())["success"]
        assert 0 <= (await socket.receive_json())["event"]["progress"] < 1
        assert uploads() == []
        await socket.send_json({"id": 2, "type": "unsubscribe_events", "subscription": 1})
        await ended.wait()
        await hass.async_block_till_done(wait_background_tasks=True)


async def test_a_video_that_no_page_comes_back_for_is_deleted(
    hass, clock, add_bridge, hass_client, hass_read_only_access_token
):
    await add_bridge(PORCH)
    resident = await hass_client(hass_read_only_access_token)
    assert (await resident.post(PANEL_UPLOAD)).status == HTTPStatus.UNAUTHORIZED
    await upload(await hass_client(), b"private", PANEL_UPLOAD)
    await clock.advance(290)
    assert len(uploads()) == 1
    await clock.advance(20)
    await hass.async_block_till_done()
    assert uploads() == []


async def test_the_panel_hears_a_refusal_that_takes_no_time(hass, add_bridge, hass_ws_client):
    await add_bridge(PORCH)
    socket = await hass_ws_client(hass)
    await socket.send_json_auto_id(
        {"type": "pixel_chain/camera/place", "light": "light.porch", "views": ["", ""]}
    )
    assert (await socket.receive_json())["success"]
    assert (await socket.receive_json())["event"]["error"]["translation_key"] == "camera_video_count"


def test_pyav_is_imported_only_for_a_video():
    at_the_top = re.compile(r"(?m)^(import av|from av\b|from \S*\.video |from \S+ import .*\bvideo\b)")
    importers = [
        path.name
        for path in (ROOT / "custom_components").rglob("*.py")
        if at_the_top.search(path.read_text())
    ]
    assert importers == ["video.py"]
