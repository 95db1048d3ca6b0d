"""What the effect picker asks for."""

from unittest.mock import patch

import pytest

from custom_components.pixel_chain.websocket.thumbnails import PIXELS, Thumbnail
from tests.support.lights import act, colours, layout, on, state

from .conftest import words

GREEN = [0, 255, 0]


@pytest.fixture
async def card(open_card, add_bridge, resident):
    await add_bridge(layout({"Desk": f"1-{PIXELS}"}, groups={"Office": ["Desk"]}, pixels=PIXELS, gamma=1))
    return await open_card(resident)


async def test_every_effect_of_a_light_is_listed_and_has_a_thumbnail(hass, card):
    names = [effect["name"] for effect in (await card.ask("effects"))["effects"]]
    assert set(names) > set(state(hass, "desk")["effect_list"]) - {"off"}

    for some in (names[first : first + 64] for first in range(0, len(names), 64)):
        await card.ask("thumbnails", effects=some, rgb_color=GREEN)
        event = await card.news(ask_for_next=False)
        assert {name: len(words(rgb)) for name, rgb in event["pictures"].items()} == dict.fromkeys(
            some, PIXELS
        )


async def test_a_thumbnail_is_what_a_strip_shows_and_a_still_one_is_sent_once(hass, card, board):
    text = "Gradient(colors=red blue)"
    await on(hass, "desk", effect=text, brightness=255, transition=0)
    await card.ask("thumbnails", effects=[text], rgb_color=GREEN)

    picture = words((await card.news())["pictures"][text])

    assert (picture[0], picture[-1]) == ("ff0000", "0000ff")
    pairs = zip(bytes.fromhex("".join(picture)), bytes.fromhex("".join(colours(board))), strict=True)
    assert max(abs(ours - strips) for ours, strips in pairs) <= 1
    assert await card.news() is None


async def test_thumbnails_move_in_the_lights_colour_and_long_ones_repeat(card):
    await card.ask("thumbnails", effects=["Comet", "Sunrise"], rgb_color=GREEN)
    events = [(await card.news())["pictures"] for _ in range(8)]

    comets = [words(pictures["Comet"]) for pictures in events if "Comet" in pictures]
    assert len({tuple(comet) for comet in comets}) > 4
    assert {(word[:2], word[4:]) for comet in comets for word in comet} == {("00", "00")}
    reds = [
        int(words(pictures["Sunrise"])[PIXELS // 2][:2], 16) for pictures in events if "Sunrise" in pictures
    ]
    assert min(reds) < 100 < 200 < max(reds)


async def test_a_presets_thumbnail_has_its_own_colour(hass, card):
    await hass.services.async_call(
        "pixel_chain",
        "save_preset",
        {"name": "Ember glow", "effect": "Breathe", "rgb_color": [255, 0, 0]},
        True,
    )
    await card.ask("thumbnails", effects=["Ember glow"], rgb_color=GREEN, moving=False)
    (colour,) = set(words((await card.news())["pictures"]["Ember glow"]))
    assert (colour[:2] != "00", colour[2:]) == (True, "0000")


async def test_thumbnails_can_stand_still(card):
    await card.ask("thumbnails", effects=["Rainbow"], rgb_color=GREEN, moving=False)
    assert len(set(words((await card.news())["pictures"]["Rainbow"]))) > PIXELS // 2
    assert await card.news() is None


async def test_a_failing_effect_spares_the_other_thumbnails(card, caplog):
    paint = Thumbnail.paint
    with patch.object(Thumbnail, "paint", lambda self, time_s: paint(self, time_s) if self.moves else 1 / 0):
        await card.ask("thumbnails", effects=["Gradient", "Rainbow"], rgb_color=GREEN)
        assert [list((await card.news())["pictures"]) for _ in range(2)] == [["Rainbow"]] * 2
    assert caplog.text.count("Gradient could not paint") == 1


async def test_bad_thumbnails_are_refused(card):
    assert await card.refusal("thumbnails", effects=["Comit"], rgb_color=GREEN) == "effect_unknown"
    assert await card.refusal("thumbnails", effects=["Comet"] * 65, rgb_color=GREEN) == "invalid_format"
    assert await card.refusal("thumbnails", effects=["Comet"], rgb_color=[0, 256, 0]) == "invalid_format"
    assert await card.news() is None


async def test_what_a_light_reports_is_read_back_into_settings(hass, card):
    await act(hass, "save_preset", name="Sea (calm)", effect="Comet", speed=0.5, palette="Ocean")
    await on(hass, "office", effect="Sea (calm)")

    call = await card.ask("read_effect", text=state(hass, "desk")["effect"])

    assert (call["name"], call["settings"]) == ("Comet", {"speed": 0.5, "palette": "Ocean"})
    assert await card.refusal("read_effect", text="Nothing of the kind") == "effect_unknown"


async def test_the_catalogue_gives_each_settings_type_range_and_default(card):
    catalogue = await card.ask("effects")
    settings = {setting["name"]: setting for setting in catalogue["settings"]}
    comet = next(effect for effect in catalogue["effects"] if effect["name"] == "Comet")

    assert settings["speed"] == {
        "name": "speed",
        "label": "Speed",
        "type": "number",
        "least": 0.01,
        "most": 20,
    }
    assert settings.keys() == {name for effect in catalogue["effects"] for name in effect["settings"]}
    assert comet["defaults"] == {
        "speed": 1,
        "reverse": False,
        "intensity": 0.5,
        "background": [0, 0, 0],
        "mirror": False,
    }
