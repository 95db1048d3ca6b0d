"""The names that automations, scenes and dashboards hold: effects, palettes, chips and entity ids."""

from homeassistant.helpers import entity_registry as er
import pytest

from custom_components.pixel_chain.engine.effects.holidays import HOLIDAYS
from tests.support.lights import act, colours, on, state

from .home import ONE_PIXEL_GIF, room_layout, set_layout
from .sample import RELEASES, read

# For each setting, a value for `set_effect`, and how a light reports it.
SETTINGS = {
    "speed": (2, "2"),
    "palette": ("Berry", "Berry"),
    "colors": (["red", [0, 0, 255]], "ff0000 0000ff"),
    "reverse": (True, "true"),
    "duration": (300, "5min"),
    "size": (7, "7"),
    "intensity": (0.9, "0.9"),
    "background": ("navy", "000080"),
    "mirror": (True, "true"),
    "angle": (45, "45"),
    "source": ("Track", "Track"),
    "idle": (0.7, "0.7"),
    "flashing": (True, "true"),
    "twelve_hour": (True, "true"),
    "image": ("Dot", '"Dot"'),
    "text": ("Tea, @ 5", '"Tea, @ 5"'),
    "entity": ("sensor.outside", "sensor.outside"),
}
RED_BY_CHIP = {
    **dict.fromkeys(("tm1803", "tm1804", "tm1804_slow", "tm1804b", "tm1923", "tc1903"), "ff0000"),
    **dict.fromkeys(("ws2811", "ucs1903", "sm16703", "fast", "slow", "custom"), "ff0000"),
    **dict.fromkeys(("ws2812b", "ws2813", "ws2815", "sk6812"), "00ff00"),
    "sk6812_rgbw": "00ff0000",
    "ws2814": "00ff0000",
    "ws2805": "00ff000000",
    "fw1906": "00ff00000000",
}
DIAGNOSTICS = (
    "frames_sent frames_shown reconnects damaged_packets long_quiets longest_quiet round_trip uptime"
)


@pytest.mark.parametrize("release", RELEASES)
async def test_every_effect_takes_its_settings_in_its_name_and_as_fields(hass, room, release):
    effects = read(release, "effects.json")["effects"]
    await set_layout(hass, room, room_layout() | {"inputs": [{"name": "Track", "protocol": "demo_track"}]})
    await act(hass, "save_image", name="Dot", data=ONE_PIXEL_GIF)
    # A strip takes the signs and the holidays, but doesn't list them.
    assert effects.keys() - {"Clock", "Image", "Text", *HOLIDAYS} <= set(state(hass, "desk")["effect_list"])
    for effect, settings in effects.items():
        await on(hass, "desk", effect=effect)
        assert state(hass, "desk")["effect"] == effect
        # A holiday has settings of its own already, and its name leaves those out.
        for setting in () if effect in HOLIDAYS else settings.split():
            value, reported = SETTINGS[setting]
            text = f"{effect}({setting}={reported})"
            await on(hass, "desk", effect=text)
            await act(hass, "set_effect", "shelf", effect=effect, **{setting: value})
            assert [state(hass, name)["effect"] for name in ("desk", "shelf")] == [text, text]


@pytest.mark.parametrize("release", RELEASES)
async def test_every_palette_paints_a_picture_of_its_own(hass, room, board, release):
    palettes, pictures = read(release, "effects.json")["palettes"], set()
    for palette in palettes:
        await on(hass, "office", effect=f"Ombre(palette={palette})", brightness=255)
        assert state(hass, "office")["effect"] == f"Ombre(palette={palette})"
        pictures.add(board.shown(1))
    assert len(pictures) == len(palettes)


async def test_every_chip_shows_red_in_its_own_order(hass, clock, room, board):
    for chip, red in RED_BY_CHIP.items():
        await set_layout(hass, room, room_layout(chip=chip))
        await on(hass, "office", rgb_color=(255, 0, 0), brightness=255)
        await clock.advance(0.1)
        assert board.shown(1).hex() == red * 4, chip


async def test_a_new_home_gets_the_same_entity_ids(hass, room):
    assert set(hass.states.async_entity_ids()) >= {
        *("light.desk", "light.shelf", "light.office", "button.desk_identify", "button.shelf_identify"),
        *(
            "sensor.brick_current",
            "sensor.brick_power",
            "sensor.brick_energy",
            "binary_sensor.brick_limiting",
        ),
    }
    disabled = {f"sensor.pixel_chain_bridge_{name}" for name in DIAGNOSTICS.split()}
    assert disabled <= er.async_get(hass).entities.keys()


async def test_a_group_names_its_members_and_says_when_they_differ(hass, room, board):
    await on(hass, "office", effect="Flag(colors=red blue)", brightness=255)
    assert state(hass, "office")["group_entities"] == ["light.desk", "light.shelf"]
    assert state(hass, "desk")["effect"] == "Flag(colors=ff0000 0000ff) @ Office"
    assert colours(board) == ["ff0000", "ff0000", "0000ff", "0000ff"]
    await on(hass, "desk", effect="off")
    assert [state(hass, name)["effect"] for name in ("desk", "office")] == ["off", "Mixed"]
