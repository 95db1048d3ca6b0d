"""A palette that follows a media player's picture."""

from io import BytesIO
from unittest.mock import patch

from homeassistant.components.media_player import MediaPlayerEntity, MediaPlayerState
from homeassistant.setup import async_setup_component
from PIL import Image, ImageFile
import pytest

from custom_components.pixel_chain.engine.effects.album import album_colours
from tests.support.lights import act, colours, layout, on, state


def cover(background, stripe=None, size=(60, 60), kind="PNG", mode="RGB"):
    image, data = Image.new(mode, size, background), BytesIO()
    if stripe:
        image.paste(stripe, (0, 0, size[0], size[1] // 4))
    image.save(data, kind)
    return data.getvalue()


class Player(MediaPlayerEntity):
    _attr_name, _attr_should_poll, _attr_state = "Kitchen", False, MediaPlayerState.PLAYING
    picture, fetches = None, 0

    async def async_get_media_image(self):
        self.fetches += 1
        if isinstance(self.picture, Exception):
            raise self.picture
        return self.picture, "image/png"

    async def play(self, clock, picture):
        self.picture, self._attr_media_image_hash = picture, picture and str(hash(picture))
        self.async_write_ha_state()
        await clock.advance(0.5)  # Any quicker, and the flash limit would hold the picture back.


@pytest.mark.parametrize("in_playlist", [False, True])
async def test_the_colours_follow_the_picture(hass, clock, add_bridge, board, in_playlist):
    assert await async_setup_component(hass, "media_player", {})
    await hass.data["media_player"].async_add_entities([player := Player()])
    await add_bridge(layout({"Desk": "1-2"}, pixels=2))
    await on(hass, "desk", effect="Flag", brightness=255, transition=0)
    own, text = colours(board), "Flag(palette=media_player.kitchen)"
    await act(hass, "save_playlist", name="Dinner", steps=[text])
    await on(
        hass, "desk", effect="Dinner" if in_playlist else "flag(palette = Media_Player.Kitchen)", transition=0
    )
    assert (state(hass, "desk")["effect"], colours(board)) == ("Dinner" if in_playlist else text, own)

    await player.play(clock, cover("navy", "red"))
    assert colours(board) == ["ff0000", "0000ff"]
    await player.play(clock, cover("black", "green"))
    assert colours(board) == ["00ff00", "00ff00"]
    for nothing in (b"<svg/>", OSError("gone"), None):
        await player.play(clock, cover("grey"))
        assert colours(board) == ["ffffff", "ffffff"]
        await player.play(clock, nothing)
        assert colours(board) == own

    await on(hass, "desk", effect="off", transition=0)
    fetches = player.fetches
    await player.play(clock, cover("red"))
    assert player.fetches == fetches


def test_a_picture_past_a_limit_is_not_decoded():
    wide, small = cover(0, size=(4097, 4096), mode="1"), cover("red", kind="JPEG")
    assert album_colours(small) == ((255, 0, 0),)
    with patch.object(ImageFile.ImageFile, "load", side_effect=AssertionError):
        for data in (wide, small + bytes(10_000_000), cover("red", kind="TIFF")):
            assert album_colours(data) == ()


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP", "GIF", "BMP"])
def test_a_damaged_picture_raises_nothing(kind):
    whole = cover("navy", "red", (16, 16), kind)
    assert len(album_colours(whole)) >= 2
    for place in range(0, len(whole), len(whole) // 40 + 1):
        for data in (whole[:place], whole[:place] + b"\x7f" + whole[place + 1 :]):
            assert len(album_colours(data)) <= 4
