"""WLED's audio sync and the made-up track, from packets to bytes."""

import logging
import random
import struct

import numpy as np
import pytest

from custom_components.pixel_chain.diagnostics import async_get_config_entry_diagnostics
from custom_components.pixel_chain.engine.inputs.protocol import Drop
from custom_components.pixel_chain.engine.inputs.protocols.wled_audio import WledAudioDecoder
from tests.support.flows import Flow, get_layout, set_layout
from tests.support.lights import act, apply_scene, layout, off, on, refused, restart, shown, state, take_scene


def packet(level=0.0, bands=None, *, peak=0, number=0):
    """Return WLED's `audioSyncPacket` of version 2, by the offsets in its source."""
    data = bytearray(b"00002".ljust(44, b"\0"))
    struct.pack_into("<ff", data, 8, level, level)
    data[16], data[17] = peak, number
    for band, value in (bands or {}).items():
        data[18 + band] = value
    return bytes(data)


@pytest.fixture
async def entry(clock, add_bridge, sender):
    microphone = {"name": "Den mic", "protocol": "wled_audio", "port": sender.port}
    return await add_bridge(layout({"Desk": "1-16"}, pixels=16) | {"inputs": [microphone]})


@pytest.fixture
def play(clock, sender):
    async def play(data, seconds=0.04):
        for _ in range(round(seconds / 0.04)):
            await sender.send(data)
            await clock.advance(0.04)

    return play


def lit(board):
    return np.flatnonzero(shown(board).any(axis=1)).tolist()


async def test_a_spectrum_has_low_notes_first_and_rests_in_silence(hass, clock, board, entry, play):
    await play(packet(200, {0: 254}))
    assert lit(board) == [], "Sound turns no light on"
    await on(hass, "desk", effect="Spectrum(idle=0)", brightness=255, transition=0)
    for band in (0, 9, 15):
        await play(packet(200, {band: 254}), 0.48)
        assert lit(board) == [band]
    await clock.advance(0.5)
    assert lit(board) == [], "A sender that stops leaves nothing standing"

    await act(hass, "set_effect", "desk", idle="50 %", transition=0)
    await clock.advance(4)
    calm, frames = shown(board), len(board.frames)
    assert calm.any(axis=1).all()
    assert 40 < calm.max() < 70, "Half, after gamma"
    await play(packet(2, dict.fromkeys(range(16), 2)), 0.4)
    await clock.advance(60)
    assert len(board.frames) == frames, "Neither a hiss nor no traffic needs frames"
    await play(packet(200, {4: 254}))
    assert lit(board) == [4]


@pytest.mark.parametrize("as_overlay", [False, True])
async def test_only_sound_keeps_other_effects_from_being_sent_ahead(
    hass, clock, board, entry, play, as_overlay
):
    document = await get_layout(hass, entry)
    document["segments"] = [{"name": "Left", "pixels": "1-8"}, {"name": "Right", "pixels": "9-16"}]
    await set_layout(hass, entry, document)
    await on(hass, "right", effect="Rainbow(speed=5)")
    if as_overlay:
        await act(hass, "overlay", "left", name="music", effect="Pulse(idle=0)")
    else:
        await on(hass, "left", effect="Pulse(idle=0)")
    for _ in range(2):
        await clock.advance(6)
        assert board.bridge.pool.frames
        assert lit(board) == list(range(8, 16))
        await play(packet(200))
        assert not board.bridge.pool.frames
        assert lit(board) == list(range(16)), "The first packet shows at once"


@pytest.mark.parametrize("as_overlay", [False, True])
@pytest.mark.parametrize("effect", ["Glow", "Party", "Night"])
async def test_what_moves_in_silence_too_is_then_sent_ahead(
    hass, clock, board, entry, play, effect, as_overlay
):
    await act(hass, "save_formula", name="Glow", formula="rgb(level, 0, wave(t + x))")
    await act(hass, "save_playlist", name="Party", steps=["Glow(source=Den mic)", "Pulse"], duration=60)
    await act(hass, "save_playlist", name="Night", steps=["Party"])
    if as_overlay:
        await act(hass, "overlay", "desk", effect=effect)
    else:
        await on(hass, "desk", effect=effect, brightness=255)
    for _ in range(2):
        await clock.advance(5)
        assert board.bridge.pool.frames
        assert shown(board)[:, 0].max() == 0
        await play(packet(200))
        assert not board.bridge.pool.frames
        assert shown(board)[:, 0].min() == 255, "The first packet shows at once"


async def test_the_picture_of_silence_follows_a_fade_of_colour(hass, clock, board, entry):
    await on(hass, "desk", effect="Pulse(idle=1)", rgb_color=[255, 0, 0], brightness=255)
    await on(hass, "desk", rgb_color=[0, 0, 255], transition=2)
    await clock.advance(1)
    red, _, blue = shown(board)[0].tolist()
    assert red == pytest.approx(blue, abs=4)
    assert red > 40


async def test_on_a_matrix_the_spectrum_is_bars(hass, board, entry, play):
    document = await get_layout(hass, entry)
    document["segments"][0]["shape"] = {"matrix": "4x4", "start": "top left", "zigzag": False}
    await set_layout(hass, entry, document)
    await on(hass, "desk", effect="Spectrum", brightness=255, transition=0)
    await play(packet(200, {0: 240, 15: 40}))
    assert lit(board) == [0, 4, 8, 11, 12, 15]


async def test_the_gain_follows_the_music(hass, clock, board, entry, play):
    await on(hass, "desk", effect="Pulse", rgb_color=[255, 0, 0], brightness=255, transition=0)
    await play(packet(240))
    assert shown(board).max() == 255
    await play(packet(40), 0.4)
    assert shown(board).max() < 10, "A quiet passage is dim"
    await clock.advance(12)
    await play(packet(40))
    assert shown(board).max() == 255, "A quiet song fills the range"


async def test_a_formula_hears_its_source_and_a_scene_keeps_that(hass, clock, board, entry, play):
    await (await (await Flow.item(hass, entry, "input")).choose("demo_track")).submit(name="Demo")
    await act(hass, "save_formula", name="Parts", formula="rgb(bass, beat, treble)")
    with refused("sound_source_unknown", name="Den mix"):
        await on(hass, "desk", effect="Parts(source=Den mix)")
    await on(hass, "desk", effect="Parts(source = den MIC)", brightness=255, transition=0)
    await take_scene(hass, "desk")
    await off(hass, "desk", transition=0)
    await apply_scene(hass, transition=0)
    assert state(hass, "desk")["effect"] == "Parts(source=den MIC)"
    await clock.advance(1)
    assert lit(board) == [], "The other input is not heard"
    await play(packet(100, {14: 200}))
    await clock.advance(0.5)
    await play(packet(200, {0: 254}))
    red, green, blue = shown(board)[0]
    assert (red, green > 150, blue) == (255, True, 0)
    await play(packet(200, {0: 254}), 0.8)
    assert shown(board)[0].tolist() == [255, 0, 0], "A held note is one beat"

    await on(hass, "desk", effect="Parts", transition=0)
    assert shown(board)[0].tolist() == [255, 0, 0], "A microphone goes before the made-up track"
    await clock.advance(4)
    board.frames.clear()
    await clock.advance(1)
    assert len({frame[1] for frame in board.frames}) > 20


async def test_no_more_than_three_beats_a_second_are_shown(hass, board, entry, play):
    await on(hass, "desk", effect="Beat(colors=white, idle=0)", brightness=255, transition=0)
    levels = []
    for step in range(75):
        await play(packet(250, {0: 254}, peak=1) if step % 3 == 0 else packet())
        levels.append(shown(board).max())
    assert 7 <= (np.diff([0, *levels]) > 0).sum() <= 9


async def test_bad_packets_are_counted_and_dropped(hass, board, entry, sender, caplog):
    await on(hass, "desk", effect="Pulse(idle=0)", transition=0)
    caplog.set_level(logging.INFO)
    caplog.clear()
    await sender.send(*(packet(number=number) for number in (254, 255, 0, 1)))
    loud = packet(200, number=2)
    bad = (loud[:43], loud + b"\0", b"00001" + loud[5:], packet(float("nan"), number=2))
    await sender.send(*bad, packet(200, number=1), packet(200, number=255))
    assert (lit(board), caplog.text) == ([], "")
    (counts,) = (await async_get_config_entry_diagnostics(hass, entry))["inputs"].values()
    assert counts["dropped"] == {"short": 1, "oversized": 1, "foreign": 2, "repeated": 1, "reordered": 1}


def test_no_packet_breaks_the_decoder():
    chance, decoder, read = random.Random(15), WledAudioDecoder({}, 0), 0
    for number in range(3000):
        data = (b"00002\0" + chance.randbytes(60))[chance.choice((0, 0, 0, 1)) :]
        result = decoder.read(data[: chance.choice((44, chance.randrange(66)))], ("", 0), number / 50)
        if not isinstance(result, Drop):
            read += 1
            assert all(0 <= value <= 1 for value in (result.level, *result.bands))
    assert read > 500


async def test_a_renamed_source_is_heard_until_another_takes_its_name(hass, clock, board, entry, play):
    async def rename(old, new):
        (item,) = (each for each in entry.subentries.values() if each.title == old)
        hass.config_entries.async_update_subentry(entry, item, title=new)
        await clock.advance(1)

    async def hears_microphone():
        await play(packet(200, {4: 254}), 0.48)
        return lit(board) == [4]

    await (await (await Flow.item(hass, entry, "input")).choose("demo_track")).submit(name="Demo")
    await on(hass, "desk", effect="Spectrum(source=Den mic, idle=0)", brightness=255, transition=0)
    await take_scene(hass, "desk")
    await rename("Den mic", "Hall mic")
    await rename("Hall mic", "Porch mic")
    assert await hears_microphone()
    await off(hass, "desk", transition=0)
    await apply_scene(hass, transition=0)
    assert await hears_microphone()
    await restart(hass, clock)
    assert await hears_microphone()

    await rename("Demo", "den MIC")
    assert len(lit(board)) > 1, "The track plays"
    assert not await hears_microphone()


async def test_an_effect_can_still_be_tuned_when_its_source_is_deleted(hass, entry):
    await on(hass, "desk", effect="Spectrum(source=Den mic)")
    await set_layout(hass, entry, await get_layout(hass, entry) | {"inputs": []})
    await act(hass, "set_effect", "desk", idle=0.75)
    assert "idle=0.75" in state(hass, "desk")["effect"]
    with refused("sound_source_unknown"):
        await act(hass, "set_effect", "desk", source="Hall mic")
