"""A setting is one declaration, and a palette or an effect is whatever the library holds."""

from dataclasses import replace

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import (
    BUILT_IN,
    EFFECTS,
    Category,
    Library,
    Painter,
    Palette,
    make_call,
    parse_effect,
)
from custom_components.pixel_chain.engine.effects.catalogue import effect
from custom_components.pixel_chain.engine.effects.setting_types import Flag, Number
from custom_components.pixel_chain.engine.model.animation import Animation
from custom_components.pixel_chain.engine.model.errors import InputError

from .painting import WHITE, whole

LIT = Number("lit", label="Lit", meaning="pixels", example="Few(lit=3)", default=1, least=0, most=6)
INVERT = Flag("invert", label="Invert", meaning="to light the others", example="Few(invert)")


def first_pixels(stage):
    level = ((stage.place < stage.setting(LIT)) != stage.setting(INVERT)).astype(np.float32)
    return lambda t, colour: level * colour


FEW = effect("Few", Category.STILL, settings=[LIT, INVERT])(first_pixels)
MANY = effect("Many", Category.STILL, settings=[LIT.with_default(4), INVERT])(first_pixels)
WITH_IMAGE = Library(images={"Bell": Animation.of(np.zeros((1, 1, 1, 3), np.uint8), [100])})
LIBRARY = Library(effects={**EFFECTS, "Few": FEW, "Many": MANY})


def picture(call):
    return Painter(call, [whole(6)]).paint(0.0, WHITE, np.zeros(1))


@pytest.mark.parametrize(
    ("typed", "text", "lit"),
    [
        ("few", "Few", "#....."),
        ("many", "Many", "####.."),
        ("Many(lit=4, invert=no)", "Many", "####.."),
        ("Many(lit=1)", "Many(lit=1)", "#....."),
        ("Few(lit=0)", "Few(lit=0)", "......"),
        ("few(Invert; LIT = 2,0 reverse)", "Few(reverse=true, lit=2, invert=true)", "####.."),
    ],
)
def test_a_declared_setting_is_read_written_and_painted(typed, text, lit):
    call = parse_effect(typed, LIBRARY)
    assert (call.text, "".join("#" if red else "." for red in picture(call)[0])) == (text, lit)
    assert {parse_effect(text, LIBRARY), make_call(call.name, LIBRARY, **call.settings)} == {call}


@pytest.mark.parametrize(
    ("typed", "key", "placeholders"),
    [
        ("Few(lit=7)", "out_of_range", {"field": "Lit", "high": "6"}),
        ("Few(invert=perhaps)", "not_a_flag", {"field": "Invert"}),
        ("Few(invret)", "effect_setting_unknown", {"nearest": "invert"}),
        ("Comet(lit=3)", "effect_setting_unused", {"setting": "lit"}),
    ],
)
def test_a_declared_setting_is_checked(typed, key, placeholders):
    with pytest.raises(InputError) as caught:
        parse_effect(typed, LIBRARY)
    assert caught.value.key == key
    assert placeholders.items() <= caught.value.placeholders.items()


def test_a_palette_comes_from_the_library_that_is_handed_in():
    red, blue = (
        parse_effect("Flag(palette=club)", Library(palettes={"Club": Palette((colour,), "Club")}))
        for colour in ((255, 0, 0), (0, 0, 255))
    )
    assert (red.text, red.settings) == ("Flag(palette=Club)", {"palette": "Club"})
    assert (picture(red)[:, 0].tolist(), picture(blue)[:, 0].tolist()) == ([1, 0, 0], [0, 0, 1])
    assert red != blue
    with pytest.raises(InputError, match="palette_unknown"):
        parse_effect("Flag(palette=club)")


@pytest.mark.parametrize("name", BUILT_IN.settings)
def test_a_setting_has_a_true_example_and_one_meaning_in_all_effects(name):
    setting = BUILT_IN.settings[name]
    assert name in parse_effect(setting.example, WITH_IMAGE).settings
    declared = [each.settings[name] for each in EFFECTS.values() if name in each.settings]
    assert {replace(each, default=None) for each in declared} == {replace(setting, default=None)}
