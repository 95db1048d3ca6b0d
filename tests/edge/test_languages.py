"""What a user types in their own language gives the same light, and the state stays English."""

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest

from tests.support.lights import act, colours, layout, on, state

DESK = layout({"Desk": "1-2"}, pixels=2, gamma=1)


@pytest.mark.parametrize(
    ("colors", "duration"),
    [
        ("rot blau", "20 Minuten"),
        ("Rot und Blau", "19 Min und 60 Sekunden"),
        ("rood en blauw", "20 minuten"),
        ("rouge et bleu", "20 minutes"),
        ("rojo y azul", "20 minutos"),
        ("红色、蓝色", "20分钟"),
    ],
)
async def test_colours_and_durations(hass, board, add_bridge, colors, duration):
    await add_bridge(DESK)
    await on(hass, "desk", effect=f"Flag(colors={colors})", brightness=255)
    assert colours(board) == ["ff0000", "0000ff"]
    await act(hass, "set_effect", "desk", effect="Sunrise", duration=duration)
    assert state(hass, "desk")["effect"] == "Sunrise(duration=20min)"


async def test_a_chinese_keyboard(hass, add_bridge):
    await add_bridge(DESK)
    await on(hass, "desk", effect="彗星\uff08速度=2\uff0c调色板=海洋\uff09")
    assert state(hass, "desk")["effect"] == "Comet(speed=2, palette=Ocean)"


@pytest.mark.parametrize("label", ["Twelve hours", "Zwölf Stunden", "Formato de 12 horas", "十二小时制"])
async def test_a_label_of_several_words(hass, add_bridge, label):
    await add_bridge(DESK)
    await on(hass, "desk", effect=f"Clock({label}=true)")
    assert state(hass, "desk")["effect"] == "Clock(twelve_hour=true)"
    await on(hass, "desk", effect=f'Text(text="A, {label}=1")')
    assert label in state(hass, "desk")["effect"]


async def test_an_effects_name_gives_way_to_a_preset_of_the_user(hass, add_bridge):
    await add_bridge(DESK)
    await on(hass, "desk", effect="kerze")
    assert state(hass, "desk")["effect"] == "Candle"
    await act(hass, "save_preset", name="Kerze", effect="Comet")
    await on(hass, "desk", effect="kerze")
    assert state(hass, "desk")["effect"] == "Kerze"


async def test_what_we_word_ourselves_is_in_the_homes_language(hass, add_bridge):
    hass.config.language = "de"
    await add_bridge(DESK)
    with pytest.raises(HomeAssistantError) as raised:
        await on(hass, "desk", effect="Stripes(size=viele)")
    assert raised.value.translation_placeholders["field"] == "Größe"
    with pytest.raises(HomeAssistantError) as raised:
        await on(hass, "desk", effect="Kerzee")
    assert raised.value.translation_placeholders["nearest"] == "Candle"
    assert "Did you" not in raised.value.translation_placeholders["suggestion"]


async def test_a_devices_model_is_in_the_homes_language(hass, add_bridge):
    hass.config.language = "de"
    await add_bridge(DESK | {"groups": [{"name": "Study", "segments": ["Desk"]}]})
    device_id = er.async_get(hass).async_get("light.study").device_id
    assert dr.async_get(hass).async_get(device_id).model == "Gruppe"
