"""Texts, clocks, images and streams on a matrix, read off the wire."""

from base64 import b64encode
from datetime import UTC, datetime
from io import BytesIO
import json
import struct
from types import SimpleNamespace
from unittest.mock import patch
import zlib

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.util.yaml import dump
import numpy as np
from PIL import Image, ImageFile
import pytest

from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.engine.model.animation import Animation
from custom_components.pixel_chain.library.image_files import read_base64_image
from tests.support.lights import act, layout, on, refused, restart, shown, state

WHITE = {"brightness": 255, "rgb_color": [255, 255, 255]}
# As the font 5x8 draws them.
HI = ["#..#..#.", "#..#....", "####.##.", "#..#..#.", "#..#..#.", "#..#.###"]


def sign(columns=32, rows=8):
    shape = {"matrix": f"{columns}x{rows}", "direction": "columns", "zigzag": True}
    return layout({"Sign": {"pixels": f"1-{columns * rows}", "shape": shape}}, pixels=columns * rows, gamma=1)


def picture(board, rows=8):
    """Undo the wiring, which runs down the first column and up the second."""
    columns = shown(board).reshape(-1, rows, 3).copy()
    columns[1::2] = columns[1::2, ::-1]
    return columns.transpose(1, 0, 2)


def dots(board, rows=8):
    """Return the smallest box around what is lit."""
    lit = picture(board, rows).any(axis=2)
    row, column = np.nonzero(lit)
    box = lit[row.min() : row.max() + 1, column.min() : column.max() + 1]
    return ["".join("#" if dot else "." for dot in line) for line in box]


async def dots_of(hass, board, text):
    await act(hass, "set_effect", "sign", effect="Text", text=text)
    return dots(board)


def encoded(*frames, kind="PNG", **options):
    file = BytesIO()
    frames[0].save(file, kind, save_all=True, append_images=frames[1:], **options)
    return b64encode(file.getvalue()).decode()


async def test_a_text_stands_if_it_fits_and_else_scrolls(hass, clock, board, add_bridge):
    await add_bridge(sign())
    await on(hass, "sign", effect='text(TEXT = " Hi\r\n")', **WHITE)
    assert (dots(board), state(hass, "sign")["effect"]) == (HI, 'Text(text="Hi")')
    del board.frames[:]
    await clock.advance(5)
    assert not board.frames

    await act(hass, "set_effect", "sign", text="Hi, the tea is ready")
    start = picture(board)
    await clock.advance(1.3)
    assert (picture(board)[:, :-3] == start[:, 3:]).all()
    assert len(board.frames) == 4

    letters = ["e", "é", "è", "λ", "ж", "?", "{{1}}", "1"]
    drawn = [tuple(await dots_of(hass, board, each)) for each in letters]
    assert len(set(drawn)) == len(letters)
    assert await dots_of(hass, board, "e\N{COMBINING ACUTE ACCENT}") == list(drawn[1])
    with refused("sign_text_too_long", most="200"):
        await act(hass, "set_effect", "sign", text="a" * 201)
    with refused("sign_entity_invalid"):
        await act(hass, "set_effect", "sign", entity="the garden")


@pytest.mark.parametrize("rows", [5, 6, 7, 8])
async def test_signs_as_phones_and_sensors_write_them(hass, board, add_bridge, rows):
    await add_bridge(sign(rows=rows))
    await on(hass, "sign", **WHITE)

    async def drawn(text):
        await act(hass, "set_effect", "sign", effect="Text", text=text)
        return dots(board, rows)

    for typed, plain in [("❤️", "♥"), ("\N{MINUS SIGN}5", "-5"), ("⬆️", "↑"), ("⅓", "1/3"), ("✅", "✓")]:
        assert await drawn(typed) == await drawn(plain) != await drawn("?")
    assert await drawn("↗️") == [".####", "...##", "..#.#", ".#..#", "#...."]
    assert await drawn("↘") == (await drawn("↗"))[::-1]


async def test_a_text_grows_with_the_panel(hass, board, add_bridge):
    await add_bridge(sign(16, 16))
    await on(hass, "sign", effect="Text(text=Hi)", **WHITE)
    assert dots(board, 16) == ["".join(2 * dot for dot in line) for line in HI for _ in range(2)]
    await act(hass, "set_effect", "sign", size=8)
    assert dots(board, 16) == HI


async def test_a_state_follows_its_entity_and_a_notice_hands_back(hass, clock, board, add_bridge):
    await add_bridge(sign())
    await on(hass, "sign", **WHITE)
    unknown, warm = await dots_of(hass, board, "--"), await dots_of(hass, board, "21°C")
    await on(hass, "sign", effect="Text(entity=Sensor.Out)")
    assert dots(board) == unknown
    hass.states.async_set("sensor.out", "21", {"unit_of_measurement": "°C"})
    await clock.advance(0.1)
    assert dots(board) == warm

    await act(hass, "overlay", "sign", text="Hi", duration=2)
    assert dots(board) == HI
    await clock.advance(2.1)
    assert dots(board) == warm

    hass.states.async_set("sensor.out", "far too long to fit")
    await clock.advance(0.1)
    before = picture(board)
    await clock.advance(0.2)
    assert (picture(board) != before).any()


@pytest.mark.parametrize("effect", ["Text(entity=sensor.out)", "Outside", "Round"])
async def test_a_state_is_still_followed_after_a_restart(hass, clock, board, add_bridge, effect):
    await add_bridge(sign())
    await act(hass, "save_preset", name="Outside", effect="Text", entity="sensor.out")
    await act(hass, "save_playlist", name="Round", steps=["Outside"])
    await on(hass, "sign", **WHITE)
    warm = await dots_of(hass, board, "21")
    await on(hass, "sign", effect=effect)
    await restart(hass, clock)
    hass.states.async_set("sensor.out", "21")
    await clock.advance(3)
    assert dots(board) == warm


async def test_only_who_may_read_an_entity_may_show_it(hass, add_bridge, hass_read_only_user):
    await add_bridge(sign())
    hass_read_only_user.mock_policy({"entities": {"entity_ids": {"light.sign": True, "sensor.out": True}}})
    context = Context(user_id=hass_read_only_user.id)
    await act(hass, "save_preset", name="Code", effect="Text", entity="sensor.code")
    await act(hass, "save_playlist", name="Round", steps=["Fire", "Code"])
    target = {"entity_id": "light.sign"}
    for domain, action, fields in [
        ("light", "turn_on", target | {"effect": "Text(entity=SENSOR.code)"}),
        ("light", "turn_on", target | {"effect": "Scrolling Text(entity=sensor.code)"}),
        ("light", "turn_on", target | {"effect": "round"}),
        (DOMAIN, "set_effect", target | {"effect": "Text", "entity": "sensor.code"}),
        (DOMAIN, "overlay", target | {"effect": "Code"}),
        (DOMAIN, "save_preset", {"name": "Mine", "effect": "Text", "entity": "sensor.code"}),
    ]:
        with pytest.raises(Unauthorized) as raised:
            await hass.services.async_call(domain, action, fields, True, context)
        assert raised.value.entity_id == "sensor.code" or action == "save_preset"
    await on(hass, "sign", context, effect="Text(entity=sensor.out)")
    assert state(hass, "sign")["state"] == "on"


@pytest.mark.parametrize("effect", ["Clock", "Round"])
async def test_the_clock_keeps_the_homes_time(hass, clock, board, add_bridge, effect):
    await hass.config.async_set_time_zone("Europe/Berlin")
    await add_bridge(sign())
    await act(hass, "save_playlist", name="Round", steps=["Clock"])
    await on(hass, "sign", **WHITE)
    minutes, three, ten = [await dots_of(hass, board, digits) for digits in ("59", "03", "10")]
    # Summer time begins two seconds later.
    ahead_s = datetime(2027, 3, 28, 0, 59, 58, tzinfo=UTC).timestamp() - hass.loop.time()
    system = SimpleNamespace(time=lambda: hass.loop.time() + ahead_s)
    with patch("custom_components.pixel_chain.inputs.signals.time", system):
        await on(hass, "sign", effect=effect)
        assert [line[-len(minutes[0]) :] for line in dots(board)] == minutes
        await clock.advance(2.2)
        assert [line[: len(three[0])] for line in dots(board)] == three
        await hass.config.async_update(time_zone="Asia/Tokyo")
        await clock.advance(0.1)
        assert [line[: len(ten[0])] for line in dots(board)] == ten


async def test_an_animation_plays_and_outlasts_a_restart(hass, clock, board, add_bridge, tmp_path):
    await add_bridge(sign(8, 8))
    first, second = Image.new("RGBA", (4, 2)), Image.new("RGBA", (4, 2), "blue")
    first.putpixel((0, 0), (255, 0, 0, 255))
    data = encoded(first, second, kind="GIF", duration=[500, 1000])
    await act(hass, "save_image", name="Bell", data=f"{data[:20]}\r\n{data[20:]}")
    await on(hass, "sign", effect="Image(image=bell)", brightness=255)
    expected = np.zeros((8, 8, 3))
    expected[2:4, :2] = 255, 0, 0
    assert (picture(board) == expected).all()
    await clock.advance(0.6)
    expected[2:6] = 0, 0, 255
    assert (picture(board) == expected).all()

    await act(hass, "rename_image", name="Bell", new_name="Chime")
    await restart(hass, clock)
    assert state(hass, "sign")["effect"] == 'Image(image="Chime")'
    assert (picture(board) == expected).all()

    hass.config.media_dirs = {"local": str(tmp_path)}
    Image.new("RGB", (600, 600), "lime").save(tmp_path / "green.png")
    await act(hass, "save_image", name="Chime", media="green.png")
    await clock.advance(0.1)
    assert (picture(board) == (0, 255, 0)).all()


RED, KEY, DARK = [255, 0, 0], [255, 0, 255], [0, 0, 0]


def gif(*frames):
    """Return a GIF of 2 x 1, whose background is the key colour. A frame is its disposal and its pixels."""
    content = b"GIF89a\2\0\1\0\x80\1\0" + bytes(RED + KEY)
    for disposal, pixels in frames:
        content += b"!\xf9\4" + bytes([disposal << 2 | ("." in pixels), 50, 0, 1, 0])
        # Codes of three bits: clear, a pixel, a pixel, the end. A full stop is the key, as transparent.
        codes = 4 | (pixels[0] != "r") << 3 | (pixels[1] != "r") << 6 | 5 << 9
        content += b",\0\0\0\0\2\0\1\0\0\2\2" + struct.pack("<H", codes) + b"\0"
    return content + b";"


def chunk(body):
    return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))


def grey_png(bits, row, key):
    header, pixels = struct.pack(">IIBBBBB", 2, 1, bits, 0, 0, 0, 0), zlib.compress(b"\0" + row)
    chunks = b"IHDR" + header, b"tRNS" + struct.pack(">H", key), b"IDAT" + pixels, b"IEND"
    return b"\x89PNG\r\n\x1a\n" + b"".join(map(chunk, chunks))


async def test_what_is_transparent_or_disposed_of_is_dark(hass, clock, board, add_bridge):
    await add_bridge(layout({"Sign": "1-2"}, pixels=2, gamma=1))
    for content, last in [
        (gif((2, "rr"), (0, "r.")), [RED, DARK]),
        (gif((3, "kk"), (0, "r.")), [RED, DARK]),
        (gif((1, "rk"), (3, "kr"), (0, "..")), [RED, KEY]),
        (gif((2, "kk"), (0, ".r"), (0, "r.")), [RED, RED]),
        (grey_png(4, b"\xf8", 15), [DARK, [0x88] * 3]),
        (grey_png(16, b"\xff\xff\x88\x88", 0xFFFF), [DARK, [0x88] * 3]),
    ]:
        await act(hass, "save_image", name="Test", data=b64encode(content).decode())
        await act(hass, "overlay", "sign", effect="Image(image=Test)", brightness=255, duration=2)
        await clock.advance(0.5 * content.count(b"!\xf9") - 0.25 if content[0] == ord("G") else 0.1)
        assert shown(board).tolist() == last, content
        await clock.advance(2)


@pytest.mark.parametrize(("width", "height", "count"), [(64, 64, 320), (32, 32, 900), (256, 8, 2)])
def test_an_animation_for_a_panel_is_kept_pixel_for_pixel(width, height, count):
    frames = np.zeros((count, height, width), np.uint8)
    frames.reshape(count, -1)[range(count), range(count)] = 255
    kept = read_base64_image(encoded(*map(Image.fromarray, frames), kind="GIF"))
    assert np.array_equal(Animation.from_fields(kept.to_fields()).frames[..., 0], frames)


def test_noise_is_shrunk_until_the_card_can_send_it_back():
    noise = np.random.default_rng(1).integers(0, 256, (70, 128, 128, 3), np.uint8)
    kept = read_base64_image(encoded(*map(Image.fromarray, noise), compress_level=0))
    assert (len(kept.frames), 90 < kept.width < 128) == (70, True)
    assert len(json.dumps(Animation.from_fields(kept.to_fields()).to_fields())) < 4_000_000


async def test_images_are_in_a_backup(hass, board, add_bridge):
    await add_bridge(sign(8, 8))
    await act(hass, "save_image", name="Red", data=encoded(Image.new("RGB", (1, 1), "red")))
    # Noise can't be compressed, so its lines are the longest.
    noise = np.random.default_rng(1).integers(0, 256, (16, 128, 128, 3), np.uint8)
    await act(hass, "save_image", name="Noise", data=encoded(*map(Image.fromarray, noise)))
    backup = dump((await act(hass, "get_backup"))["backup"])
    await act(hass, "delete_image", name="Red")
    with refused("image_unknown"):
        await on(hass, "sign", effect="Image(image=Red)")
    await act(hass, "restore_backup", backup=backup)
    await on(hass, "sign", effect="Image(image=Red)", brightness=255)
    assert (picture(board) == (255, 0, 0)).all()


async def test_a_bad_image_is_refused_before_it_is_decoded(hass, add_bridge):
    await add_bridge(sign(8, 8))
    header = chunk(b"IHDR" + struct.pack(">IIBBBBB", 60000, 60000, 8, 2, 0, 0, 0))
    huge = b64encode(b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT")).decode()
    long = encoded(*(Image.new("L", (1, 1), n % 2 * 255) for n in range(2049)), kind="GIF")
    with patch.object(ImageFile.ImageFile, "load", side_effect=AssertionError):
        for fields, key, placeholders in [
            ({"data": huge}, "image_too_large", {"width": "60000", "most": "4096"}),
            ({"data": long}, "image_too_long", {"count": "2049", "most": "2048"}),
            ({"data": "QUJD" * 3_400_000}, "media_too_large", {}),
            ({"data": "QUJD"}, "image_unreadable", {}),
            ({"data": "not base64!"}, "image_data_invalid", {}),
            ({"data": f"data:image/png;base64,{huge}"}, "image_data_invalid", {}),
            ({"data": huge, "media": "a.png"}, "image_needs_one_file", {}),
            ({}, "image_needs_one_file", {}),
        ]:
            with refused(key, **placeholders):
                await act(hass, "save_image", name="Bad", **fields)
    with refused("image_unreadable"):
        await act(hass, "save_image", name="Cut", data=encoded(Image.linear_gradient("L"))[:120])


@pytest.mark.parametrize("rows", [8, 2])
async def test_an_empty_text_shows_nothing(hass, clock, board, add_bridge, rows):
    await add_bridge(sign(rows=rows))
    await act(hass, "overlay", "sign", text=" ", duration=1)
    assert not shown(board).any()
    await clock.advance(2)
    await on(hass, "sign", effect="Text", **WHITE)
    assert shown(board).any()
    await act(hass, "set_effect", "sign", text="")
    await restart(hass, clock)
    assert (shown(board).any(), state(hass, "sign")["effect"]) == (False, 'Text(text="")')
    await act(hass, "set_effect", "sign", effect="Comet", text="", background="None")
    assert state(hass, "sign")["effect"] == "Comet"
