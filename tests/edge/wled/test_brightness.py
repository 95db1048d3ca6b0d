"""WLED has one brightness for the board, of which each segment and each dark colour takes a share."""

import pytest

from tests.support.lights import colours, on, shown, state
from tests.support.wled import BLUE, RED, import_wled, note, play_scene, playlist, preset, presets, seg

RAINBOW, FIRE = {"fx": 9, "pal": 11}, {"fx": 66, "pal": 35}


def without_brightness(name, *segs):
    return {"n": name, "seg": list(segs)}


async def strongest(clock, board, pixels=slice(None)):
    """Return the highest byte of some pixels, over a second."""
    highest = 0
    for _ in range(5):
        await clock.advance(0.2)
        highest = max(highest, shown(board)[pixels].max())
    return highest


async def test_a_preset_without_a_brightness_leaves_the_lights(hass, bridge):
    await import_wled(hass, presets=presets(without_brightness("Tint", {"fx": 0, "col": [[100, 200, 250]]})))
    await on(hass, "strip", brightness=20)
    await on(hass, "strip", effect="Tint")
    assert (state(hass, "strip")["brightness"], state(hass, "strip")["rgb_color"]) == (20, (102, 204, 255))


@pytest.mark.parametrize(
    "look",
    [
        {"col": [[0, 0, 128]]},
        {"col": [BLUE], "bri": 128},
        {"fx": 83, "col": [[128, 0, 0], [0, 0, 128]]},
        RAINBOW | {"bri": 128},
        FIRE | {"bri": 128},
    ],
)
async def test_a_dim_look_without_a_brightness_is_a_share_of_the_lights(hass, bridge, board, clock, look):
    await import_wled(hass, presets=presets(without_brightness("Half", {"fx": 0} | look)))
    await on(hass, "strip", effect="Half", brightness=255)
    # With a gamma of 2.2, half is a byte of 56.
    assert 20 < await strongest(clock, board) <= 57
    await on(hass, "strip", brightness=20)
    await on(hass, "strip", effect="Half")
    assert state(hass, "strip")["brightness"] == 20


async def test_a_look_that_cannot_be_dimmed_is_named(hass, bridge):
    answer = await import_wled(hass, presets=presets(without_brightness("Mine", {"fx": 2, "bri": 9})))
    assert "dims" in note(answer, "approximate", "Mine")


@pytest.mark.parametrize("look", [{}, RAINBOW])
@pytest.mark.parametrize(("master", "opacity"), [(10, 1), (10, 64), (30, 50), (255, 1), (255, 20)])
async def test_a_dim_segment_is_as_much_dimmer_than_a_bright_one(
    hass, bridge, board, clock, look, master, opacity
):
    parts = preset("Parts", seg(0, 5, bri=opacity, **look), seg(5, 10, **look), bri=master)
    await import_wled(hass, presets=presets(parts))
    await play_scene(hass, "Parts")
    dim, bright = await strongest(clock, board, slice(5)), await strongest(clock, board, slice(5, 10))
    assert bright >= 4
    assert dim <= max(round(1.5 * bright * opacity / 255), opacity > 1)


async def test_a_night_light_stays_lit(hass, bridge, board):
    await import_wled(hass, presets=presets(preset("Night", seg(0, 10, [100, 0, 0]), bri=1)))
    await on(hass, "strip", effect="Night")
    assert shown(board)[:, 0].all()


@pytest.mark.parametrize(("brightness", "is_named"), [(255, False), (128, True)])
async def test_the_preview_says_that_the_scale_differs(hass, bridge, brightness, is_named):
    answer = await import_wled(hass, presets=presets(preset("Red", seg(0, 10), bri=brightness)))
    assert ("quarter" in note(answer, "approximate", "WLED")) is is_named


STEPS = (
    preset("Dim", seg(0, 10), bri=26),
    preset("Bright", seg(0, 10, BLUE), bri=200),
    without_brightness("Any", seg(0, 10, RED)),
    {"n": "Lower", "bri": 100},
)


@pytest.mark.parametrize(
    ("numbers", "keys", "expected"),
    [
        ([2, 1], {}, [(BLUE, 200), (RED, 26)]),
        ([2, 3, 4], {}, [(BLUE, 200), (RED, 200), (RED, 100)]),
        ([3, 3], {}, [(RED, 26), (RED, 26)]),
        ([3, 3], {"bri": 150}, [(RED, 150), (RED, 150)]),
    ],
)
async def test_a_playlists_steps_set_the_brightness_or_leave_it(
    hass, bridge, board, clock, numbers, keys, expected
):
    await import_wled(hass, presets=presets(*STEPS, playlist("Show", numbers) | keys))
    wanted = []
    for rgb, brightness in expected:
        await on(hass, "strip", rgb_color=rgb, brightness=brightness)
        wanted.append(shown(board)[0].tolist())
    await on(hass, "strip", effect="Dim")
    await on(hass, "strip", effect="Show")
    for each in wanted:
        await clock.advance(1)
        assert shown(board)[0].tolist() == pytest.approx(each, abs=1)
        await clock.advance(1)


async def test_each_light_of_a_playlist_keeps_its_effects_brightness(hass, bridge, board, clock):
    dim = preset("Dim", seg(0, 5, **RAINBOW), seg(5, 10, BLUE), bri=128)
    await import_wled(hass, presets=presets(dim, STEPS[1], playlist("Show", [1, 2])))
    await play_scene(hass, "Show")
    assert 20 < await strongest(clock, board, slice(5)) <= 59
    assert colours(board)[9] in ("00003a", "00003b")
