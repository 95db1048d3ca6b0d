"""The limit of three flashes a second, from actions and packets to the bytes that a bridge shows."""

from base64 import b64encode
from io import BytesIO

import numpy as np
from PIL import Image
import pytest

from tests.edge.inputs.test_sound import packet
from tests.engine.effects.flashes import most_flashes
from tests.support.lights import act, layout, on, shown

FRAMES_PER_S = 50


@pytest.fixture
async def watch(clock, add_bridge, board, sender):
    microphone = {"name": "Mic", "protocol": "wled_audio", "port": sender.port}
    await add_bridge(layout({"Desk": "1-16"}, pixels=16) | {"inputs": [microphone]})

    async def watch(seconds=2.5, hits_per_s=0):
        """Return the flashes in the worst second."""
        light = []
        for frame in range(round(seconds * FRAMES_PER_S)):
            if hits_per_s:
                level = 250 if frame / FRAMES_PER_S * hits_per_s % 1 < 0.3 else 5
                await sender.send(packet(level, dict.fromkeys(range(16), level)))
            await clock.advance(1 / FRAMES_PER_S)
            light.append(shown(board).mean(axis=0) / 255)
        return most_flashes(np.array(light), FRAMES_PER_S)

    return watch


async def test_strobe_is_fast_only_at_a_higher_speed(hass, watch):
    await on(hass, "desk", effect="Strobe", brightness=255, transition=0)
    assert 2 <= await watch() <= 3
    await on(hass, "desk", effect="Strobe(speed=3.2)", transition=0)
    assert await watch(1.5) >= 7.5


@pytest.mark.parametrize("effect", ["Pulse", "Spectrum", "Colour Organ", "Meter"])
async def test_fast_music_flashes_fast_only_if_that_is_allowed(hass, watch, effect):
    await on(hass, "desk", effect=effect, brightness=255, transition=0)
    assert 2 <= await watch(hits_per_s=8) <= 3
    await on(hass, "desk", effect=f"{effect}(flashing=true)", transition=0)
    assert await watch(1.5, hits_per_s=8) > 5


async def test_a_black_and_white_gif_is_limited_on_a_light_and_in_an_overlay(hass, watch):
    black, white, file = Image.new("L", (4, 4), 0), Image.new("L", (4, 4), 255), BytesIO()
    black.save(file, "GIF", save_all=True, append_images=[white], duration=20, loop=0)
    await act(hass, "save_image", name="Flicker", data=b64encode(file.getvalue()).decode())
    await on(hass, "desk", effect='Image(image="Flicker", flashing=true)', brightness=255, transition=0)
    assert await watch(1.5) > 10
    await on(hass, "desk", effect='Image(image="Flicker")', transition=0)
    assert 2 <= await watch() <= 3
    await act(hass, "overlay", "desk", effect='Image(image="Flicker")', duration=10)
    assert 2 <= await watch() <= 3


async def test_flashes_and_flashing_overlays_keep_the_limit(hass, watch):
    await on(hass, "desk", flash="long", brightness=255)
    assert 1 <= await watch() <= 3
    await act(hass, "overlay", "desk", effect="Strobe", flashes=10)
    assert 1 <= await watch(4) <= 3


async def test_a_last_step_that_was_held_back_still_comes(hass, board, watch):
    steps = [{"effect": "Blink(speed=2.9)", "duration": 1}, "white", "black", "white", "black", "red"]
    await act(hass, "save_playlist", name="Fanfare", steps=steps, duration=0.1, repeat=False)
    await on(hass, "desk", effect="Fanfare", brightness=255, transition=0)
    assert await watch() <= 3
    assert shown(board)[0].tolist() == [255, 0, 0]
