"""WLED's effects as our nearest. Expected paces and layouts are worked out from WLED's own formulas."""

from dataclasses import replace
import json
import random
from string import Formatter

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import (
    BUILT_IN,
    PALETTES,
    Palette,
    make_call,
    parse_effect,
)
from custom_components.pixel_chain.engine.effects.wled.looks import NearestLook, nearest_look
from custom_components.pixel_chain.engine.effects.wled.palettes import NEAREST
from custom_components.pixel_chain.engine.effects.wled.table import ROWS
from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.model.shapes import Matrix
from custom_components.pixel_chain.engine.model.space import matrix_space
from workbench.paths import INTEGRATION

from .painting import film, moments, whole

RED, GREEN, BLUE, BLACK = [255, 0, 0], [0, 255, 0], [0, 0, 255], [0, 0, 0]
IDS = sorted(set(range(220)) - {142, 169, 170, 171})
OLD = {"sx": 128, "ix": 128, "pal": 0, "sel": True, "rev": False}
"""Keys that WLED 0.13 saves."""
LIBRARY = replace(BUILT_IN, palettes={**PALETTES, "Mine, too": Palette(((1, 2, 3),), "Mine, too")})
MESSAGES = json.loads((INTEGRATION / "translations/en.json").read_bytes())["exceptions"]


def look(pixels=60, is_matrix=False, has_white=False, **seg):
    own = {1: "Mine, too", 2: "Gone"}
    return nearest_look(
        seg, pixels=pixels, is_matrix=is_matrix, has_white=has_white, own_palettes=own, library=LIBRARY
    )


def said(result):
    return [remark.key.removeprefix("wled_look_") for remark in result.remarks]


def letters(text, pixels, at_s=0.0):
    """Return the strip as a letter for each pixel."""
    (frame,) = film(text, [whole(pixels)], [at_s], start_s=0.0)
    return "".join("rgb"[pixel.argmax()] if pixel.any() else "." for pixel in frame.T)


def test_every_id_and_palette_has_its_row():
    assert sorted({row.id for row in ROWS.values()}) == IDS
    assert sorted(NEAREST) == [1, *range(6, 72)]
    assert {ours for _, ours in NEAREST.values()} <= PALETTES.keys()


@pytest.mark.parametrize("pixels", [1, 30, 300, 256])
def test_every_effect_lights_something_at_any_slider(pixels):
    is_matrix = pixels == 256
    strip = replace(whole(256), space=matrix_space(Matrix(16, 16))) if is_matrix else whole(pixels)
    segments = [{"fx": fx, "bm": 0} for fx in IDS] + [{"fx": fx, **OLD} for fx in (48, 53, 77, 114)]
    texts = {make_call(name).text for name, row in ROWS.items() if row.ours}
    for segment in segments:
        for slider in (0, 128, 255):
            result = look(
                pixels, is_matrix, **segment | {"sx": slider, "ix": slider, "col": [RED, BLACK, BLUE]}
            )
            # Percent at 0, and above 200, is dark in WLED too.
            assert result.level == 1 or segment["fx"] == 98, segment
            texts.add(result.effect)
    for text in texts - {None}:
        assert parse_effect(text).text == text
        times = moments(text, 400) * 10
        assert any(film(text, [strip], some).max() > 0.1 for some in (times[::80], times)), text


def test_only_what_flashes_becomes_an_alarm_and_only_what_ends_runs_once():
    calls = [
        (fx, parse_effect(text))
        for fx in IDS
        for sx in (0, 60, 128, 255)
        if (text := look(fx=fx, sx=sx).effect)
    ]
    calls += [(row.id, parse_effect(row.ours)) for row in ROWS.values() if row.ours]
    assert {fx for fx, call in calls if call.flashes_fast} == {25}
    assert {fx for fx, call in calls if call.run_s} == {104}
    assert look(fx=23, sx=128).effect.startswith("Blink(")


@pytest.mark.parametrize(
    ("seg", "period_s"),
    [
        ({"fx": 1, "sx": 128}, 2.586),
        ({"fx": 1, "sx": 230}, 0.546),
        ({"fx": 2, "sx": 128}, 65.536 / 26),
        ({"fx": 8, "sx": 0}, 65.536 / 2),
        ({"fx": 9, "sx": 128}, 65.536 / 34),
        ({"fx": 15, "sx": 64}, 2.048),
        ({"fx": 28, "sx": 128}, 65.536 / 33),
        ({"fx": 37, "sx": 105, "ix": 32}, 0.2 * 6),
        ({"fx": 41, "sx": 40}, 65.536 / 11),
        ({"fx": 46, "sx": 128}, 65.536 / 33),
        ({"fx": 54, "sx": 230, "ix": 16}, 0.1 * 6),
        ({"fx": 65, "sx": 128}, 65.536 / 17),
        ({"fx": 100, "sx": 160}, 1),
    ],
)
def test_a_round_takes_as_long_as_in_wled(seg, period_s):
    text = look(**seg, col=[RED, BLACK, BLUE]).effect
    frames = film(text, [whole(60)], np.arange(600) * period_s / 200)[:, 0, 7]
    differences = [np.abs(frames[lag : lag + 200] - frames[:200]).mean() for lag in range(30, 300)]
    assert 30 + np.argmin(differences) == pytest.approx(200, abs=4)


def test_blink_is_lit_for_the_share_that_its_intensity_says():
    frames = film(look(fx=1, sx=128, ix=64).effect, [whole(1)], np.arange(2586) / 100)
    assert frames.mean() == pytest.approx(0.25, abs=0.02)


@pytest.mark.parametrize(
    ("seg", "expected"),
    [
        ({"fx": 83, "sx": 1, "ix": 3}, "rrggggrrgggg"),
        ({"fx": 83, "sx": 0, "ix": 1, "mi": True}, "rggrggggrggr"),
        ({"fx": 83, "sx": 0, "ix": 1, "mi": True, "rev": True}, "ggrggrrggrgg"),
        ({"fx": 84, "ix": 32, "rev": True}, "bbggrrbbggrr"),
        ({"fx": 84, "ix": 0, "grp": 2, "spc": 1}, "rr.gg.bb.rr."),
        ({"fx": 0, "spc": 2}, "r..r..r..r.."),
        ({"fx": 37, "ix": 16, "grp": 2, "frz": True}, "rrrrggggrrrr"),
        ({"fx": 98, "ix": 25}, "rrrggggggggg"),
        ({"fx": 98, "ix": 175}, "gggggggggrrr"),
        ({"i": ["FF0000", BLUE, 4, 8, GREEN, "0000ff"]}, "rb..ggggb..."),
        ({"fx": 9, "i": [0, 3, RED], "grp": 2}, "rrrrrr......"),
    ],
)
def test_blocks_of_colour_are_exact(seg, expected):
    result = look(12, col=[RED, GREEN, BLUE], **seg)
    assert (letters(result.effect, 12), said(result)) == (expected, [])


def test_blocks_that_pattern_cannot_hold_get_a_remark():
    result = look(fx=83, sx=0, ix=40, col=[RED, GREEN])
    assert (set(letters(result.effect, 60)), said(result)) == ({"r", "g"}, ["blocks_rounded"])
    assert said(look(i=[0, RED, 31, BLUE])) == ["single_pixels"]


@pytest.mark.parametrize(
    ("fx", "way"), [(9, -1), (15, 1), (28, 1), (37, 1), (41, 1), (46, 1), (54, 1), (65, 1)]
)
def test_things_move_the_way_they_do_in_wled(fx, way):
    for rev in (False, True):
        text = look(fx=fx, sx=40, rev=rev, col=[RED, BLACK, BLUE]).effect
        before, after = film(text, [whole(60)], [0, 0.5]).transpose(0, 2, 1)
        misfit = {shift: np.abs(np.roll(before, shift, 0) - after).sum() for shift in (-1, 1)}
        assert min(misfit, key=misfit.get) == (-way if rev else way)


@pytest.mark.parametrize(
    ("seg", "expected"),
    [
        ({"col": [[128, 0, 0]]}, NearestLook(rgb=(255, 0, 0), level=128 / 255)),
        ({"fx": 0, "pal": 11, "col": ["00FF00"], "cct": 20}, NearestLook(rgb=(0, 255, 0))),
        ({"col": [{"b": 255}, None, []]}, NearestLook(rgb=(0, 0, 255))),
        ({"col": [2700]}, NearestLook(kelvin=2700)),
        ({"col": [0]}, NearestLook(level=0)),
        ({"col": [[], RED]}, NearestLook()),
        ({"cct": 3000}, NearestLook(kelvin=3000)),
        ({"col": [[0, 0, 0, 255]], "cct": 127}, NearestLook(rgb=(255, 255, 255))),
        ({"col": ["00000033"], "cct": 25}, NearestLook(kelvin=2700, level=0.2)),
        ({"col": [[255, 0, 0, 255]]}, NearestLook(rgb=(255, 186, 186))),
        ({"col": [[0, 0, 0, 255]], "has_white": False}, NearestLook(level=0)),
        ({"fx": 2, "col": [BLACK, BLACK]}, NearestLook(level=0)),
    ],
)
def test_plain_colours(seg, expected):
    assert look(**{"has_white": True} | seg) == expected


@pytest.mark.parametrize(
    ("seg", "settings", "rgb", "level"),
    [
        ({"fx": 2, "col": [[0, 51, 0], [0, 0, 17]]}, {"background": [0, 0, 85]}, (0, 255, 0), 0.2),
        ({"fx": 2, "col": [[51, 0, 0], BLUE]}, {"colors": [[51, 0, 0]], "background": BLUE}, None, 1),
        ({"fx": 2, "col": [BLACK, BLUE]}, {}, (0, 0, 255), 1),
        ({"fx": 2, "col": [RED], "pal": 2}, {}, (255, 0, 0), 1),
        ({"fx": 2, "col": [RED], "pal": 36}, {"palette": "Ice"}, None, 1),
        ({"fx": 111, "col": [RED]}, {"colors": [RED]}, None, 1),
        ({"fx": 111}, {}, None, 1),
        ({"fx": 115, "col": [RED, GREEN, BLUE], "pal": 4}, {"colors": [BLUE, GREEN, RED]}, None, 1),
        ({"fx": 115, "col": [RED, GREEN, BLACK], "pal": 5}, {"colors": [RED, GREEN]}, None, 1),
        ({"fx": 115, "col": [RED]}, {"palette": "Fairground"}, None, 1),
        ({"fx": 115, "pal": 254}, {"palette": "Mine, too"}, None, 1),
        ({"fx": 115, "pal": 199, "bm": 0}, {"palette": "Mine, too"}, None, 1),
        ({"fx": 63, "pal": 36}, {"palette": "Rainbow"}, None, 1),
    ],
)
def test_an_effects_colours(seg, settings, rgb, level):
    result = look(**seg)
    given = parse_effect(result.effect, LIBRARY).settings
    assert {key: given[key] for key in ("palette", "colors", "background") if key in given} == settings
    assert (result.rgb, result.level) == (rgb, level)


@pytest.mark.parametrize(
    ("seg", "effect", "remarks"),
    [
        ({"fx": "2"}, "Breathe", []),
        ({"fx": "1~5~"}, None, ["value_varies"]),
        ({"fx": 2, "sx": "~-10", "col": ["r"]}, "Breathe", ["value_varies"] * 2),
        ({"fx": [2], "col": "red"}, None, ["value_unreadable"] * 2),
        ({"fx": 250}, None, ["effect_unknown"]),
        ({"pal": 11}, None, ["no_effect"]),
        ({"fx": 2, "pal": 253}, "Breathe", ["palette_missing"]),
        ({"fx": 2, "pal": 254, "bm": 0}, "Breathe", ["palette_unknown"]),
        ({"fx": 2, "pal": 51, "spc": 1, "frz": True}, "Breathe", ["spacing", "frozen", "palette_near"]),
        ({"fx": 3}, "Paintbrush", ["effect_near"]),
        ({"fx": 132}, "Meter", ["needs_sound"]),
        ({"fx": 152}, "Helix", ["needs_matrix"]),
        ({"fx": 77, "c1": 128}, "Meteor", []),
        ({"fx": 77, "bm": 0}, None, ["effect_missing"]),
        ({"fx": 114, **OLD}, "Pattern", []),
        ({"fx": 104, "sx": 75}, "Sunset", []),
    ],
)
def test_remarks(seg, effect, remarks):
    result = look(**seg)
    assert (result.effect and result.effect.partition("(")[0], said(result)) == (effect, remarks)


@pytest.mark.parametrize(
    ("name", "words", "remarks"),
    [
        ('Tea, "@" (5) #1', 'Tea, "@" (5) #1', []),
        ("#HH0:#MM0", None, []),
        ("#DDMM", None, ["date"]),
        (None, None, ["date"]),
        ("It is #time", None, ["clock_words"]),
        ("Happy #DDDD", "Happy", ["date"]),
    ],
)
def test_scrolling_text_shows_the_segments_name(name, words, remarks):
    result = look(256, True, fx=122, n=name)
    call = parse_effect(result.effect)
    assert (call.name, call.settings.get("text")) == ("Text" if words else "Clock", words)
    assert said(result) == remarks


def test_any_segment_gives_a_valid_look_and_remarks_with_sentences():
    chance = random.Random(1)
    odd = [None, True, -1, 256, 1e400, float("nan"), 2.5, 10**30, "", "~", "r", "t", "\ud800", "9" * 5000]
    odd += [[], {}, [[]], [None], {"r": "x"}, [[1, "a"]], [[300]], ["fff"], [RED, 5, 10**30, BLUE], [True, 1]]
    keys = ["fx", "sx", "ix", "pal", "col", "cct", "o1", "mi", "rev", "n", "grp", "spc", "i", "frz", "bm"]
    for _ in range(1500):
        seg = {
            key: chance.choice([0, 1, 255, chance.randrange(256)]) for key in keys if chance.random() < 0.7
        }
        seg |= {"fx": chance.choice([0, 37, 83, 98, 122, *IDS[:: chance.randrange(1, 40)]])}
        seg |= {"col": [[chance.choice([0, 1, 255]) for _ in range(4)] for _ in range(3)]}
        seg |= {key: chance.choice(odd) for key in keys if chance.random() < 0.1}
        result = look(chance.choice([1, 2, 60, 5000]), chance.random() < 0.3, chance.random() < 0.5, **seg)
        assert result.effect is None or parse_effect(result.effect, LIBRARY).text == result.effect
        assert 0 <= result.level <= 1
        assert not (result.rgb and result.kelvin)
        for remark in result.remarks:
            needed = {name for _, name, _, _ in Formatter().parse(MESSAGES[remark.key]["message"]) if name}
            assert needed == remark.placeholders.keys()


def test_a_stored_text_is_never_read_by_wleds_names():
    for text in ("Lake", "Comet(palette=Atlantica)"):
        with pytest.raises(InputError):
            parse_effect(text)
