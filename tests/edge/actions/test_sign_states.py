"""A sign writes an entity's state as people read it, and takes its image from Home Assistant's picker."""

from base64 import b64decode
from datetime import timedelta

from aiohttp import FormData
from homeassistant.helpers.translation import async_load_integrations
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest

from tests.support.lights import act, colours, layout, on, refused

GOLD_PIXEL_GIF = "R0lGODlhAQABAIAAAP/XAAAAACwAAAAAAQABAAACAkQBADs="


@pytest.fixture
async def is_written(hass, clock, board, add_bridge):
    """Return what tells whether the sign of `entity=` shows just what a second sign makes of a text."""
    signs = {
        "Sign": {"pixels": "1-640", "shape": {"matrix": "80x8"}},
        "Model": {"pixels": "641-1280", "shape": {"matrix": "80x8"}},
    }
    await add_bridge(layout(signs, pixels=1280, gamma=1))
    await on(hass, "sign model", brightness=255, rgb_color=[255, 255, 255])

    async def is_written(text):
        await act(hass, "set_effect", "model", effect="Text", text=text)
        return colours(board)[:640] == colours(board)[640:]

    return is_written


async def test_a_timestamp_is_in_local_time_and_loses_its_date_on_the_day(hass, clock, is_written):
    await hass.config.async_set_time_zone("Asia/Kolkata")
    midnight = dt_util.start_of_local_day() + timedelta(days=1)
    # India is five and a half hours ahead.
    hass.states.async_set(
        "sensor.alarm", f"{midnight:%Y-%m-%d}T02:00:00+00:00", {"device_class": "timestamp"}
    )
    await act(hass, "set_effect", "sign", effect="Text", entity="sensor.alarm")
    assert await is_written(f"{midnight:%Y-%m-%d} 07:30")
    clock.stall((midnight - dt_util.now()).total_seconds())
    await clock.advance(2)
    assert await is_written("07:30")


@pytest.mark.parametrize(("language", "word"), [("en", "Open"), ("de", "Geöffnet"), ("zh-Hans", "on")])
async def test_a_state_has_its_name_if_the_font_has_the_letters(hass, is_written, language, word):
    hass.config.language = language
    await async_load_integrations(hass, {"binary_sensor"})
    hass.states.async_set("binary_sensor.door", "on", {"device_class": "door"})
    await act(hass, "set_effect", "sign", effect="Text", entity="binary_sensor.door")
    assert await is_written(word)


async def test_an_image_is_saved_from_the_pickers_image_upload(
    hass, board, add_bridge, hass_client, tmp_path
):
    hass.config.config_dir = str(tmp_path)
    for component in ("image_upload", "media_source"):
        assert await async_setup_component(hass, component, {})
    await add_bridge(layout({"Sign": {"pixels": "1-4", "shape": {"matrix": "2x2"}}}, pixels=4, gamma=1))
    form = FormData()
    form.add_field("file", b64decode(GOLD_PIXEL_GIF), filename="gold.gif", content_type="image/gif")
    uploaded = await (await (await hass_client()).post("/api/image/upload", data=form)).json()

    def picked(image_id):
        return {
            "media_content_id": f"media-source://image_upload/{image_id}",
            "media_content_type": "image/gif",
        }

    await act(hass, "save_image", name="Gold", media=picked(uploaded["id"]))
    await on(hass, "sign", effect="Image(image=Gold)", brightness=255)
    assert colours(board) == ["ffd700"] * 4
    for unknown in ("0" * 32, f"../image/{uploaded['id']}", ""):
        with refused("media_not_found", field="Media"):
            await act(hass, "save_image", name="Gone", media=picked(unknown))
