"""Effects and presets, as lights show and report them."""

from unittest.mock import patch

import numpy as np
import pytest
import yaml

from custom_components.pixel_chain.engine.effects import EFFECTS, PALETTES, Painter
from tests.support.lights import STRIP_EFFECTS, act, colours, film, layout, off, on, refused, shown, state
from workbench.paths import INTEGRATION

TWO = layout({"Desk": "1-30", "Shelf": "31-60"}, pixels=60)
BLUE = [0, 0, 255]


async def test_every_effect_shows_and_follows_the_brightness(hass, clock, board, add_bridge, caplog):
    await add_bridge(TWO)
    assert state(hass, "desk")["effect_list"] == ["off", *STRIP_EFFECTS]
    for name, effect in EFFECTS.items():
        del board.frames[:]
        await on(hass, "desk", effect=name, brightness=1, rgb_color=[255, 255, 255])
        assert state(hass, "desk")["effect"] == name
        for _ in range(20):
            clock.stall((effect.run_s or 20) / 22)
            await clock.advance(0.02)
        assert 1 <= film(board).max() <= 4, name
        assert not film(board)[:, 30:].any(), name
        await off(hass, "desk")
    assert "failed" not in caplog.text


async def test_settings_travel_in_the_name(hass, add_bridge):
    await add_bridge(TWO)
    await act(hass, "set_effect", "desk", effect="comet", speed="2", palette="ocean")
    assert state(hass, "desk")["effect"] == "Comet(speed=2, palette=Ocean)"
    await act(hass, "set_effect", "desk", effect="Chase", colors=[[255, 0, 0], "blue"], reverse=True)
    assert state(hass, "desk")["effect"] == "Chase(colors=ff0000 0000ff, reverse=true)"


async def test_an_unknown_effect_or_setting_names_the_nearest(hass, board, add_bridge):
    await add_bridge(TWO)
    with refused("effect_unknown", nearest="Candle"):
        await on(hass, "desk", effect="candel")
    with refused("effect_setting_unknown", nearest="speed"):
        await on(hass, "desk", effect="Comet(sped=2)")
    with refused("effect_text_too_long"):
        await on(hass, "desk", effect="Comet @ " + "x" * 1_000_000)
    assert (state(hass, "desk")["state"], shown(board).max()) == ("off", 0)


async def test_a_new_colour_tints_an_effect_or_ends_it(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await on(hass, "desk", effect="Comet")
    await on(hass, "shelf", effect="Rainbow")
    await on(hass, "desk shelf", rgb_color=BLUE)
    del board.frames[:]
    await clock.advance(5)
    assert (state(hass, "desk")["effect"], state(hass, "shelf")["effect"]) == ("Comet", "off")
    assert film(board)[:, :30].sum(axis=(0, 1)).argmax() == 2
    assert colours(board)[30:] == ["0000ff"] * 30


async def test_changing_effect_cross_fades(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    pictures = []
    for effect in ("Gradient(colors=red blue)", "Gradient(colors=lime black)"):
        await on(hass, "desk", effect=effect)
        pictures.append(shown(board))
    await on(hass, "desk", effect="Gradient(colors=red blue)", transition=4)
    await clock.advance(1)
    assert np.abs(shown(board) - (pictures[0] + 3 * pictures[1]) / 4).max() <= 3
    await clock.advance(3.1)
    assert (shown(board) == pictures[0]).all()


async def test_a_sunrise_starts_dark_and_ends_as_a_plain_look(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await on(hass, "desk")
    await off(hass, "desk")
    del board.frames[:]
    await act(hass, "set_effect", "desk", effect="Sunrise", duration=20)
    await clock.advance(19.9)
    assert (film(board)[0].max() <= 1, state(hass, "desk")["effect"]) == (True, "Sunrise(duration=20s)")
    last = shown(board)
    await clock.advance(0.2)
    assert {"state": "on", "effect": "off", "color_mode": "color_temp"}.items() <= state(hass, "desk").items()
    assert np.abs(shown(board) - last).max() <= 6


async def test_a_sunset_ends_off_and_is_forgotten(hass, clock, board, add_bridge):
    await add_bridge(TWO, options={"default_transition": 3})
    await act(hass, "set_effect", "desk", effect="Sunset", duration=5, transition=0)
    await clock.advance(5.1)
    assert (state(hass, "desk")["state"], shown(board).max()) == ("off", 0)
    await on(hass, "desk")
    assert state(hass, "desk")["effect"] == "off"


async def test_a_wipe_starts_afresh_after_off_but_not_when_repeated(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await on(hass, "desk", effect="Wipe(duration=10)")
    await clock.advance(5)
    half = shown(board).sum()
    await on(hass, "desk", effect="Wipe(duration=10)")
    assert shown(board).sum() >= half > 0
    await off(hass, "desk")
    await on(hass, "desk", effect="Wipe(duration=10)")
    assert not shown(board).any()
    await clock.advance(7)
    assert state(hass, "desk")["effect"] == "Wipe(duration=10s)", "the first run's end has no say"


async def test_an_effect_that_raises_takes_nothing_down(hass, clock, board, add_bridge, caplog):
    await add_bridge(TWO)
    paint = Painter.paint

    def failing(self, time_s, colour, started_s):
        return 1 / 0 if colour[0, 0] == 0 else paint(self, time_s, colour, started_s)

    with patch.object(Painter, "paint", failing):
        await on(hass, "desk", effect="Comet", rgb_color=BLUE)
        await on(hass, "shelf", effect="Rainbow")
        del board.frames[:]
        await clock.advance(1)
    assert (len(board.frames), colours(board)[:30]) == (pytest.approx(60, abs=2), ["0000ff"] * 30)
    assert sum("Comet failed" in record.message for record in caplog.records) == 1


async def test_a_preset_is_an_effect_of_every_light(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await act(hass, "save_preset", name=" Banner ", effect="Gradient", colors=["red", "blue"])
    assert "Banner" in state(hass, "shelf")["effect_list"]
    await on(hass, "desk", effect="banner")
    assert (state(hass, "desk")["effect"], shown(board)[0].argmax()) == ("Banner", 0)

    await act(hass, "save_preset", name="BANNER", effect="Banner", reverse=True)
    await clock.advance(0)
    assert (state(hass, "desk")["effect"], shown(board)[0].argmax()) == ("Banner", 2)

    picture = shown(board)
    await act(hass, "delete_preset", name="banner")
    assert state(hass, "desk")["effect"] == "Gradient(colors=ff0000 0000ff, reverse=true)"
    assert ("Banner" in state(hass, "desk")["effect_list"], (shown(board) == picture).all()) == (False, True)


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("comet", "preset_name_taken"),
        ("Mixed", "preset_name_taken"),
        ("OFF", "preset_name_taken"),
        ("Me @ home", "preset_name_invalid"),
        ("Comet(speed=2)", "preset_name_invalid"),
        ("--", "preset_name_invalid"),
        (" ", "missing_value"),
        ("x" * 101, "text_too_long"),
    ],
)
async def test_a_presets_name_must_not_read_as_something_else(hass, add_bridge, name, key):
    await add_bridge(TWO)
    with refused(key):
        await act(hass, "save_preset", name=name, effect="Comet")


async def test_presets_are_limited_and_deleted_by_their_name(hass, add_bridge):
    await add_bridge(TWO)
    with refused("library_item_unknown"):
        await act(hass, "delete_preset", name="Reef")
    many = [{"name": f"Mood {number}", "effect": "Comet"} for number in range(1000)]
    await act(hass, "set_layout", layout=TWO | {"presets": many})
    with refused("library_full", limit="1000"):
        await act(hass, "save_preset", name="One more", effect="Comet")
    with refused("library_item_unknown", nearest="Mood 170"):
        await act(hass, "delete_preset", name="Mod 170")
    assert (await act(hass, "get_layout"))["layout"]["presets"] == many


def test_the_actions_form_offers_every_palette():
    services = yaml.safe_load((INTEGRATION / "services.yaml").read_text())
    assert services["set_effect"]["fields"]["palette"]["selector"]["select"]["options"] == list(PALETTES)


async def test_a_preset_that_now_runs_once_lights_nothing(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await act(hass, "save_preset", name="Evening", effect="Candle")
    await on(hass, "desk shelf", effect="Evening")
    await off(hass, "desk")
    await off(hass, "shelf", transition=1)
    await act(hass, "save_preset", name="Evening", effect="Wipe")
    await clock.advance(5)
    assert (state(hass, "desk")["state"], state(hass, "shelf")["state"]) == ("off", "off")
    assert not shown(board).any()


async def test_off_without_quotes_ends_an_effect(hass, board, add_bridge):
    await add_bridge(TWO)
    await on(hass, "desk shelf", effect="Gradient", rgb_color=BLUE)
    await on(hass, "desk", **yaml.safe_load("effect: off"))
    await act(hass, "set_effect", "shelf", **yaml.safe_load("{effect: off, speed: }"))
    assert set(colours(board)) == {"0000ff"}
    with refused("preset_name_taken"):
        await act(hass, "save_preset", name=False, effect="Candle")


@pytest.mark.parametrize(
    ("presets", "key"),
    [
        ("Reef", "not_a_list"),
        (["Reef"], "not_a_mapping"),
        ([{"name": "Reef", "effect": ["Comet"]}], "not_text"),
        ([{"name": "Reef", "effect": "Comet", "sped": 2}], "effect_setting_unknown"),
        ([{"name": "Reef", "effect": "Comet"}, {"name": " reef", "effect": "Fire"}], "library_item_twice"),
        ([{"name": f"Reef {number}", "effect": "Comet"} for number in range(1001)], "library_full"),
    ],
)
async def test_bad_presets_in_a_backup_are_refused_whole(hass, add_bridge, presets, key):
    await add_bridge(TWO)
    with refused(key):
        await act(hass, "set_layout", layout=TWO | {"presets": presets})
    assert state(hass, "desk")["effect_list"] == ["off", *STRIP_EFFECTS]


async def test_without_an_effect_the_ones_that_run_are_tuned_and_nothing_is_lit(hass, board, add_bridge):
    segments = {"Desk": "1-4", "Shelf": "5-8", "Door": "9"}
    await add_bridge(layout(segments, groups={"Office": ["Desk", "Shelf"]}, pixels=9, gamma=1))
    await on(hass, "door", effect="Stripes")
    await off(hass, "door")
    with refused("effect_none_running"):
        await act(hass, "set_effect", "door", size=3)

    await on(hass, "office", effect='Stripes(colors="red, blue")', brightness=255)
    await act(hass, "set_effect", "office door", size=3)
    assert state(hass, "office")["effect"] == "Stripes(colors=ff0000 0000ff, size=3)"
    assert colours(board) == ["ff0000"] * 3 + ["0000ff"] * 3 + ["ff0000"] * 2 + ["000000"]

    await on(hass, "desk", effect="Comet")
    with refused("effect_setting_unused"):
        await act(hass, "set_effect", "office", speed=2)
    assert state(hass, "desk")["effect"] == "Comet"
    with refused("palette_unknown", name="Tea, (@ 5"):
        await on(hass, "desk", effect='Comet(palette="Tea, (@ 5") @ Office')
