"""The formula language: what it computes, what it refuses, and that no text can do anything else."""

import colorsys
from dataclasses import replace
import math
import random

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import BUILT_IN, Painter, Placement, parse_effect
from custom_components.pixel_chain.engine.effects.formula import (
    EXAMPLES,
    FUNCTIONS,
    INPUTS,
    compile_formula,
    formula_effect,
)
from custom_components.pixel_chain.engine.effects.signals import Signals, Sound
from custom_components.pixel_chain.engine.model.errors import InputError
from workbench.paths import ROOT

NOW_S = 1_800_000_000.0
ORANGE = np.array([[1], [0.5], [0]], np.float32)
BLACK = [0, 0, 0]


class House(Signals):
    def sound(self, source, time_s):
        return Sound(0.1, 0.2, 0.3, 0.4, 0.5)

    def state(self, entity_id):
        return {"sensor.tank": "25", "switch.pump": "on", "sensor.outside_temperature": "18"}.get(entity_id)


def painter(text, settings="", pixels=5):
    library = replace(
        BUILT_IN, effects={"Own": formula_effect("Own", compile_formula(text))}, signals=House()
    )
    own = Painter(parse_effect(f"Own({settings})", library), [Placement(np.arange(pixels), pixels, 0)])
    return lambda time_s=NOW_S: own.paint(time_s, ORANGE, np.zeros(1))


def paint(text, settings="", time_s=NOW_S):
    return painter(text, settings)(time_s).T


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("frac(rgb(t / 3, t / 5, t / 7))", lambda t: [t / 3 % 1, t / 5 % 1, t / 7 % 1]),
        ("color * t % 1", lambda t: [t % 1, t / 2 % 1, 0]),
        ("frac(color + t)", lambda t: [t % 1, (t + 0.5) % 1, t % 1]),
        ("frac(hsv(0, 1, t))", lambda t: [t % 1, 0, 0]),
        ("rgb(t, t, t) - floor(t)", lambda t: [t % 1] * 3),
        ("frac(mix(color, rgb(2, 0.5, 0), t))", lambda t: [t % 1, 0.5, 0]),
        ('frac(palette(0, "Rainbow") * t)', lambda t: [t % 1, 0, 0]),
    ],
)
def test_a_colour_can_hold_the_time(text, expected):
    for time_s in (NOW_S + 0.25, NOW_S + 1.6):
        np.testing.assert_allclose(paint(text, time_s=time_s)[0], expected(time_s), atol=1e-5)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("x", [0, 0.25, 0.5, 0.75, 1]),
        ("i / n", [0.2, 0.4, 0.6, 0.8, 1]),
        ("y + z", 0),
        ("(x > 0.3) + (x > 0.3) - 1.5", [0, 0, 0.5, 0.5, 0.5]),
        ("1 < i <= 3", [0, 1, 1, 0, 0]),
        ("not i == 2 and i != 4 or i == 4", [1, 0, 1, 1, 1]),
        ("1 / x / 8 if x > 0 else 1", [1, 0.5, 0.25, 1 / 6, 0.125]),
        ("-i % 4 / 4", [0.75, 0.5, 0.25, 0, 0.75]),
        ("i // 2 / 2", [0, 0.5, 0.5, 1, 1]),
        ("2 * 0.5 ^ 3 + x ** 2 * 0", 0.25),
        ("sin(pi / 6)", 0.5),
        ("cos(pi / 3) * tan(pi / 4)", 0.5),
        ("atan2(1, 1)", math.pi / 4),
        ("hypot(0.3, 0.4)", 0.5),
        ("wave(x)", [0, 0.5, 1, 0.5, 0]),
        ("triangle(x / 2 + 3)", [0, 0.25, 0.5, 0.75, 1]),
        ("frac(-0.25) * abs(-1)", 0.75),
        ("(floor(2.5) + ceil(2.1) + round(2.5)) / 10", 0.8),
        ("sqrt(0.25) * exp(log(0.5)) * pow(2, 1)", 0.5),
        ("min(x, 0.6, 9) - max(x - 9, -9, 0)", [0, 0.25, 0.5, 0.6, 0.6]),
        ("clamp(x, 0.3, 0.6)", [0.3, 0.3, 0.5, 0.6, 0.6]),
        ("mix(0.2, 0.6, x)", [0.2, 0.3, 0.4, 0.5, 0.6]),
        ("smoothstep(0, 1, x)", [0, 0.15625, 0.5, 0.84375, 1]),
        ("level + bass * 2 - mid * treble + beat / 10", 0.43),
        ('state("sensor.tank") / 100 * state("switch.pump")', 0.25),
    ],
)
def test_arithmetic(expression, expected):
    assert paint(f"v = {expression}\nrgb(v, 0, 1)")[:, 0] == pytest.approx(expected, abs=1e-5)


def test_hsv_is_the_usual_one():
    expected = [colorsys.hsv_to_rgb((x * 1.7 - 0.4) % 1, 0.8, 0.9) for x in (0, 0.25, 0.5, 0.75, 1)]
    assert paint("hsv(x * 1.7 - 0.4, 0.8, 0.9)") == pytest.approx(np.array(expected), abs=1e-5)


def test_it_takes_speed_palette_reverse_and_the_lights_colour():
    red, blue = [1, 0, 0], [0, 0, 1]
    ends = paint("palette(i - 2)", "colors=red blue")
    assert ends == pytest.approx(np.array([blue, red, blue, red, blue]), abs=0.01)
    assert paint('palette(0, "candy")')[0] == pytest.approx([1, 16 / 255, 16 / 255], abs=0.01)
    assert paint('palette(0, "candy")', "palette=Police")[0] == pytest.approx(red)
    assert paint("color * x", "reverse")[1].tolist() == [0.75, 0.375, 0]
    assert paint("rgb(frac(t), 0, 0)", "speed=2", NOW_S + 0.125)[0, 0] == 0.25


def test_time_keeps_its_fine_grain():
    for late_s in (0, 0.001, 0.002):
        expected = 0.5 + math.sin(3 * (NOW_S + late_s) + 1) / 2
        red = paint("rgb(0.5 + sin(3 * t + x) / 2, 0, 0)", time_s=NOW_S + late_s)[-1, 0]
        assert red == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("axes", ["x * 40 + t", "x * 40, t", "x * 40, y, t"])
def test_noise_is_smooth_and_fills_its_range(axes):
    at = painter(f"rgb(noise({axes}), random(i), random(i, 1))", pixels=2000)
    now, later = at(NOW_S + 0.3).copy(), at(NOW_S + 0.31)
    assert max(abs(np.diff(now[0])).max(), abs(later - now).max()) < 0.04
    assert np.ptp(now[0]) > 0.6
    assert now[1].mean() == pytest.approx(0.5, abs=0.03)
    assert abs(np.corrcoef(now[1], now[2])[0, 1]) < 0.1


@pytest.mark.parametrize(
    "bad",
    ["1 / x", "min(1 / x, 1)", "1 % x", "log(x)", "sqrt(x - 0.1)", "0 / x < 5", "x ^ -1", "noise(1 / x)"],
)
@pytest.mark.parametrize("colour", ["rgb(1, v, 1)", "palette(v)", "hsv(v)", "color + random(v)"])
def test_what_is_no_number_draws_black_on_its_own_pixel(bad, colour):
    picture = paint(f"v = {bad}\n{colour}")
    assert picture[0].tolist() == BLACK
    assert picture[1:].max(axis=1).min() > 0.9


@pytest.mark.parametrize(
    "bad", ["clamp(x ^ -1)", "max(log(x), 0)", "min(exp(800 - 800 * x), 1)", "1 ^ (1 / x)", "(1 / x) ^ 0"]
)
def test_no_function_makes_light_of_infinity(bad):
    assert paint(f"rgb(1, {bad}, 1)")[:, 0].tolist() == [0, 1, 1, 1, 1]


def test_a_palettes_name_needs_no_quotes():
    assert (paint("palette(x, Ice)") == paint('palette(x, "Ice")')).all()


def test_an_entity_without_a_number_draws_black():
    assert paint('rgb(1, 1, state("sensor.gone") > 3)').tolist() == [BLACK] * 5


@pytest.mark.parametrize(
    "typed",
    [
        "\ufeffV = X * 2 - 0.5\r\nRGB(v, V^2, 0)\r\n",
        "\n  # a note; and more\n\tv=x\xd72\u22120.5 # too\n\n  rgb( v , v ** 2 , 0 )  ",
        "v = x * 2 - .5; out = rgb(v, v * v, 0);",
        "```python\nv = x * 2 - 0.5\nrgb(v, v * v, 0)\n```",
    ],
)
def test_text_as_people_type_it(typed):
    assert (paint(typed) == paint("v = x * 2 - 0.5\nrgb(v, v * v, 0)")).all()


@pytest.mark.parametrize(
    ("text", "key", "line", "column"),
    [
        ("a = 1\nb = (a +\nhsv(b)", "syntax", 2, 5),
        ("hsv(x ^ 2 ^ 2 + héat)", "name_unknown", 1, 17),
        ("hsv(a)\na = 1", "needs_name", 1, 1),
        ("a = 1;  hsv(sine(x))", "function_unknown", 1, 13),
        ("rgb(1, 1)", "value_count", 1, 1),
        ("x", "needs_colour", 1, 1),
        ("hsv(sin(color))", "needs_number", 1, 5),
        ("hsv(1e400)", "number_too_large", 1, 5),
        ("hsv(" + "9" * 400 + ")", "number_too_large", 1, 5),
        ("hsv(state(x))", "state_invalid", 1, 5),
        ('palette(x, "Fyre")', "palette_unknown", 1, 1),
        ('palette(x, "Fire") + palette(x, "Ice")', "two_palettes", 1, 22),
        ("hsv(" + "-" * 3000 + "x)", "too_deep", 1, 1),
        ("a = 0\n" + "a = noise(a + x, t)\n" * 60 + "hsv(a)", "too_costly", 18, 1),
        ("import os", "needs_name", 1, 1),
        ("while 1: pass", "needs_name", 1, 1),
        ("hsv(x.real)", "not_allowed", 1, 5),
        ("hsv(x[0])", "not_allowed", 1, 5),
        ("hsv((lambda: 1)())", "not_allowed", 1, 5),
        ("hsv([a for a in x])", "not_allowed", 1, 5),
        ("hsv(1 << 9)", "not_allowed", 1, 5),
        ("hsv(*x)", "not_allowed", 1, 5),
        ("hsv(hue=x)", "not_allowed", 1, 1),
        ('__import__("os")', "function_unknown", 1, 1),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_wrong_formula_is_refused_with_its_place(text, key, line, column):
    with pytest.raises(InputError) as raised:
        compile_formula(text)
    place = [int(raised.value.placeholders[name]) for name in ("line", "column")]
    assert (raised.value.key, place) == (f"formula_{key}", [line, column])


def assert_drawable(picture, pixels):
    assert (picture.shape, picture.dtype) == ((3, pixels), np.float32)
    assert 0 <= picture.min() <= picture.max() <= 1


def any_expression(chance, depth):
    if depth == 0 or chance.random() < 0.15:
        return chance.choice([*INPUTS, "0", "1", "-2.5", "1e12", "1e-300", 'state("sensor.gone")'])
    parts = [any_expression(chance, depth - 1) for _ in range(4)]
    if chance.random() < 0.5:
        name, function = chance.choice(list(FUNCTIONS.items()))
        return f"{name}({', '.join(parts[: chance.randint(function.least, function.most)])})"
    operator = chance.choice([*"+-*/%^<", "//", "==", "and", "or", f"if {parts[2]} else"])
    return f"({parts[0]} {operator} {parts[1]})"


@pytest.mark.filterwarnings("error")
def test_any_text_is_refused_or_draws():
    chance, drawn = random.Random(1), 0
    for _ in range(2500):
        text = f"color * {any_expression(chance, 2)}"
        if chance.random() < 0.4:
            letters = list(chance.choice([text, *EXAMPLES.values()]))
            for _ in range(chance.randint(1, 3)):
                letters[chance.randrange(len(letters))] = chance.choice("()=,.;#\"'\\\n\0 e9_é\ud800İ:[{j")
            text = "".join(letters)
        try:
            at = painter(text)
        except InputError:
            continue
        assert_drawable(at(), 5)
        drawn += 1
    assert drawn > 800


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_lights(name):
    picture = painter(EXAMPLES[name], pixels=60)(NOW_S + 7.3)
    assert_drawable(picture, 60)
    assert picture.max() > 0.4


@pytest.mark.parametrize("name", ["Pendulum", "Thermometer"])
def test_the_manuals_examples_are_the_editors(name):
    assert f"**{name}**\n\n```\n{EXAMPLES[name]}\n```" in (ROOT / "docs/formulas.md").read_text()


def test_the_manual_names_every_function_and_input():
    manual = (ROOT / "docs/formulas.md").read_text()
    assert [name for name in FUNCTIONS if f"`{name}(" not in manual] == []
    assert [name for name in INPUTS if f"`{name}`" not in manual] == []


def test_a_formula_reads_size_and_intensity_and_takes_a_background_and_a_mirror():
    text = "rgb(i <= size, intensity * (i == 1), 0)"
    assert paint(text).tolist() == [[1, 0.5, 0]] + [[1, 0, 0]] * 4
    shaped = paint(text, "size=2, intensity=25%, background=blue, mirror")
    assert shaped.tolist() == [[1, 0.25, 0], [1, 0, 0], [0, 0, 1], [1, 0, 0], [1, 0.25, 0]]
