"""An effect's text: read as people type it, written in one way, refused with a reason."""

from datetime import timedelta
import json
from pathlib import Path
import random
from string import Formatter

import pytest
import yaml

from custom_components.pixel_chain.engine.effects import (
    EFFECTS,
    PALETTES,
    Ending,
    Library,
    Palette,
    make_call,
    parse_effect,
    split_group,
)
from custom_components.pixel_chain.engine.model.errors import InputError

MESSAGES = yaml.safe_load((Path(__file__).parents[3] / "strings/en/effects.yaml").read_text())["exceptions"]
RED_BLUE = "Chase(colors=ff0000 0000ff)"


def refusal(function, *args, **kwargs):
    """Return the error, having checked that its message can be filled in, and is short."""
    with pytest.raises(InputError) as caught:
        function(*args, **kwargs)
    message = MESSAGES[caught.value.key]["message"]
    # The nearest name reaches a message inside its suggestion.
    given = caught.value.placeholders.keys() - {"nearest"}
    assert {field for _, field, _, _ in Formatter().parse(message) if field} == given
    assert len(message.format(**caught.value.placeholders)) < 200
    return caught.value


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("  COMET\r\n", "Comet"),
        ("Pattern(colors=2700K black*19)", "Pattern(colors=ffa757 000000*19)"),
        ("Pattern(colors=2,700 k, Black \u00d7 19; size=2)", "Pattern(colors=ffa757 000000*19, size=2)"),
        ("Pattern(colors=255 0 0 * 2 2.700K)", "Pattern(colors=ff0000 ff0000 ffa757)"),
        ("Pattern(colors=[(0,0,255)*9, orange red*8])", "Pattern(colors=0000ff*9 ff4500*8)"),
        ("Pattern(colors=red*2 light sea green*1, blue)", "Pattern(colors=ff0000 ff0000 20b2aa 0000ff)"),
        ("Comet(background=2700 Kelvin)", "Comet(background=ffa757)"),
        ("comet ( )", "Comet"),
        ("color_cycle", "Colour Cycle"),
        ("candy-cane", "Candy Cane"),
        ("Lava\u00a0Lamp", "Lava Lamp"),
        ("Comet(speed=1, reverse=no)", "Comet"),
        ("Gradient(speed=1.0)", "Gradient"),
        ("comet(PALETTE = ocean,Speed=2.0)", "Comet(speed=2, palette=Ocean)"),
        ("Comet(speed: 2; palette: 'Ocean',)", "Comet(speed=2, palette=Ocean)"),
        ("Comet(speed=2 palette=Ocean)", "Comet(speed=2, palette=Ocean)"),
        ("Comet(\n  speed=2,\n  palette=Ocean\n)", "Comet(speed=2, palette=Ocean)"),
        ("Comet(speed=2,5,palette=Ocean)", "Comet(speed=2.5, palette=Ocean)"),
        ("Comet(speed=0,125)", "Comet(speed=0.125)"),
        ("Comet(speed=.5x)", "Comet(speed=0.5)"),
        ("Comet(speed=150 %)", "Comet(speed=1.5)"),
        ("Comet(speed=20)", "Comet(speed=20)"),
        ("Comet(reverse)", "Comet(reverse=true)"),
        ("Comet(Reversed, speed=2)", "Comet(speed=2, reverse=true)"),
        ("Comet(reverse = ON)", "Comet(reverse=true)"),
        ("Chase(colors=red, blue)", RED_BLUE),
        ("Chase(Colours=Red and Blue)", RED_BLUE),
        ("Chase(colour=#F00/#0000FF)", RED_BLUE),
        ("Chase(colors=['red', \"blue\"])", RED_BLUE),
        ("Chase(colors=[[255, 0, 0], [0, 0, 255]])", RED_BLUE),
        ("Chase(colors=rgb(255,0,0) rgb(0 0 255))", RED_BLUE),
        ("Chase(colors=255,0,0; 0,0,255)", RED_BLUE),
        ("Chase(colors=[112233, 445566, 778899])", "Chase(colors=112233 445566 778899)"),
        ("Chase(colors=light sea green red)", "Chase(colors=20b2aa ff0000)"),
        ("Chase(colors=red blue, reverse)", "Chase(colors=ff0000 0000ff, reverse=true)"),
        ("Chase(colors=orange red)", "Chase(colors=ffa500 ff0000)"),
        ("Chase(colors=green yellow blue violet)", "Chase(colors=008000 ffff00 0000ff ee82ee)"),
        ("Chase(colors=orange red, blue)", "Chase(colors=ff4500 0000ff)"),
        ("Chase(colors=orangered, dark red)", "Chase(colors=ff4500 8b0000)"),
        ("Wipe(duration=30)", "Wipe(duration=30s)"),
        ("Wipe(duration=30 Seconds)", "Wipe(duration=30s)"),
        ("Wipe(duration=500ms)", "Wipe(duration=0.5s)"),
        ("Wipe(duration=5 min)", "Wipe(duration=5min)"),
        ("Wipe(duration=00:05:00)", "Wipe(duration=5min)"),
        ("Wipe(duration: 00:05:00, reverse)", "Wipe(reverse=true, duration=5min)"),
        ("Wipe(duration=1,5 h)", "Wipe(duration=90min)"),
        ("Wipe(duration=1 hour and 30 minutes)", "Wipe(duration=90min)"),
        ("Wipe(duration=1m30s)", "Wipe(duration=90s)"),
        ("Wipe(duration=86400)", "Wipe(duration=24h)"),
    ],
)
def test_text_is_read_as_typed(typed, text):
    assert parse_effect(typed).text == text
    assert parse_effect(typed) == parse_effect(text)


@pytest.mark.parametrize(
    ("effect", "settings", "text"),
    [
        ("comet", {"speed": 2, "palette": " ocean ", "reverse": False}, "Comet(speed=2, palette=Ocean)"),
        ("Comet", {"speed": "2,5", "reverse": "yes"}, "Comet(speed=2.5, reverse=true)"),
        ("Comet", {"speed": 1 / 3}, "Comet(speed=0.333)"),
        ("Comet(speed=2, palette=Ice)", {"speed": 3}, "Comet(speed=3, palette=Ice)"),
        ("Chase", {"colors": [[255, 0, 0], "blue"]}, RED_BLUE),
        ("Chase", {"colors": "red\nblue"}, RED_BLUE),
        ("Chase(palette=Ice)", {"colors": ("#ff0000", (0, 0, 255.0))}, RED_BLUE),
        ("Chase", {"colors": [255, 0, 0]}, "Chase(colors=ff0000)"),
        ("Wipe", {"duration": timedelta(minutes=5)}, "Wipe(duration=5min)"),
        ("Wipe", {"duration": {"hours": 0, "minutes": "1", "seconds": 2.5}}, "Wipe(duration=62.5s)"),
    ],
)
def test_an_actions_fields_make_the_same_call(effect, settings, text):
    assert make_call(effect, **settings).text == text


def test_any_call_comes_back_from_its_text_its_settings_and_a_scenes_yaml():
    rng = random.Random(1)
    values = {
        "speed": lambda: rng.choice([0.01, 20, 1.0004, rng.uniform(0.01, 20)]),
        "palette": lambda: rng.choice(list(PALETTES)),
        "colors": lambda: [
            [rng.choice([0, 0x11, 0x1E, rng.randrange(256)]) for _ in range(3)]
            for _ in range(rng.randint(1, 16))
        ],
        "size": lambda: rng.choice([1, 2000, rng.uniform(1, 2000)]),
        "intensity": lambda: rng.choice([0, 0.5, 1, rng.random()]),
        "background": lambda: [rng.choice([0, 0x11, 0x1E, rng.randrange(256)]) for _ in range(3)],
        "source": lambda: rng.choice(["Mic", "Tom's (new) mic, speed=2", '12" @ home', "reverse"]),
        "idle": lambda: rng.choice([0, 0.3, 1, rng.random()]),
        "text": lambda: rng.choice(["Tea, @ 5", 'a "b" \\', "in reverse", "(speed=2", "Ωμέγα"]),
        "entity": lambda: "sensor.outside",
        "image": lambda: None,
        "twelve_hour": lambda: rng.random() < 0.5,
        "angle": lambda: rng.choice([0, -360, 90, rng.uniform(-360, 360)]),
        "flashing": lambda: rng.random() < 0.5,
        "mirror": lambda: rng.random() < 0.5,
        "reverse": lambda: rng.random() < 0.5,
        "duration": lambda: rng.choice([0.1, 86400, 60 * rng.randint(1, 1440), rng.uniform(0.1, 86400)]),
    }
    for _ in range(1000):
        effect = rng.choice(list(EFFECTS.values()))
        given = {name: values[name]() for name in effect.settings if rng.random() < 0.6}
        if "palette" in given:
            given.pop("colors", None)
        call = make_call(effect.name, **given)
        assert {parse_effect(call.text), make_call(call.name, **json.loads(json.dumps(call.settings)))} == {
            call
        }
        assert yaml.safe_load(f"effect: {call.text}") == {"effect": call.text}


def test_a_call_says_what_the_light_needs_to_know():
    assert parse_effect("Comet").uses_colour
    assert not parse_effect("Comet(palette=Ocean)").uses_colour
    assert not parse_effect("Gradient").moves
    assert (parse_effect("Comet").run_s, parse_effect("Comet").ending) == (None, None)
    assert parse_effect("Sunrise(duration=20 min)").run_s == 1200
    assert parse_effect("Sunrise").ending == Ending(on=True, kelvin=4000)
    assert parse_effect("Sunset").ending == Ending(on=False, kelvin=None)
    assert parse_effect("Wipe").ending == Ending(on=True, kelvin=None)


def test_a_preset_stands_for_its_call_and_takes_further_settings():
    cosy = parse_effect("Fire(speed=0.5, palette=Gold)")
    presets = Library(presets={"Cosy Evening": cosy, "Hall (night)": cosy, "Rain": cosy, "Küche": cosy})
    for typed in ("cosy  evening", "Hall (night)", "rain", "Rain", "KU\u0308CHE"):
        assert parse_effect(typed, presets) == cosy
    assert parse_effect("Hall (night)(speed=1)", presets).text == "Fire(palette=Gold)"
    assert parse_effect("Cosy Evening(colors=red)", presets).text == "Fire(speed=0.5, colors=ff0000)"
    assert make_call("cosy_evening", presets, speed=2).text == "Fire(speed=2, palette=Gold)"
    assert refusal(parse_effect, "Cozy Evning", presets).placeholders["nearest"] == "Cosy Evening"


def test_a_preset_named_nearly_like_an_effect_leaves_the_effects_own_text_alone():
    library = Library(presets={"comet": parse_effect("Fire")})
    assert parse_effect("Comet(speed=2)", library).text == "Comet(speed=2)"


@pytest.mark.parametrize(
    ("typed", "key", "nearest"),
    [
        ("Commet", "effect_unknown", "Comet"),
        ("rainbw(speed=2)", "effect_unknown", "Rainbow"),
        ("Breath", "effect_unknown", "Breathe"),
        ("Comet(palette=Ocaen)", "palette_unknown", "Ocean"),
        ("Comet(sped=2)", "effect_setting_unknown", "speed"),
        ("Comet(speed=2, pallete=Ice)", "effect_setting_unknown", "palette"),
        ("Comet(revers)", "effect_setting_unknown", "reverse"),
        ("Comet(speed=2, revers)", "effect_setting_unknown", "reverse"),
        ("Comet(colors=red, purpel)", "colour_unknown", "purple"),
    ],
)
def test_an_unknown_name_gets_the_nearest_right_one(typed, key, nearest):
    error = refusal(parse_effect, typed)
    assert (error.key, error.placeholders["nearest"]) == (key, nearest)


@pytest.mark.parametrize(
    ("key", "texts"),
    {
        "effect_missing": ["", "  ", "(speed=2)"],
        "effect_text_invalid": [
            "Comet(speed=2",
            "Comet(speed=2))",
            "Comet speed=2",
            "Comet(2)",
            "Comet(Ocean)",
            "Comet(speed)",
        ],
        "effect_text_too_long": ["x" * 501, "Comet" + "(" * 10**6],
        "effect_setting_twice": ["Comet(speed=2, Speed=2)", "Comet(colors=red, colours=blue)"],
        "effect_setting_unused": [
            "Gradient(speed=2)",
            "Comet(duration=5)",
            "Wipe(speed=2)",
            "Wipe(palette=Ocean)",
            "Breathe(reverse)",
        ],
        "effect_palette_and_colours": ["Comet(palette=Ice, colors=red)"],
        "effect_speed_invalid": [
            f"Comet(speed={x})"
            for x in ("", "nan", "inf", "0", "-1", "20.1", "1e999", "9" * 400, "2, 5", "1,500")
        ],
        "effect_duration_invalid": [
            f"Wipe(duration={x})" for x in ("", "0", "nan", "-5s", "25h", "5:00", "1,500", "5 mon", "9" * 400)
        ],
        "effect_reverse_invalid": ["Comet(reverse=maybe)", "Comet(reverse=)"],
        "effect_colours_count": [
            "Comet(colors=)",
            "Comet(colors=[])",
            f"Comet(colors={'red blue ' * 9})",
            "Comet(colors=red*257)",
        ],
        "colour_invalid": [
            "Comet(colors=#12345)",
            "Comet(colors=(256, 0, 0))",
            "Comet(colors=255, 0)",
            "Comet(colors=(1, 2) (3, 4, 5, 6))",
        ],
    }.items(),
)
def test_bad_text_is_refused_with_its_reason(key, texts):
    assert [refusal(parse_effect, text).key for text in texts] == [key] * len(texts)


NO_NUMBERS = [float("nan"), float("inf"), -1, 10**5000, True, [], {}, "9" * 10**6, object()]


@pytest.mark.parametrize(
    ("setting", "key", "values"),
    [
        ("speed", "effect_speed_invalid", NO_NUMBERS),
        ("duration", "effect_duration_invalid", [*NO_NUMBERS, {"minutes": float("nan")}, {"moons": 1}]),
        ("reverse", "effect_reverse_invalid", [2, [], float("nan")]),
        ("palette", "palette_unknown", ["", 3, ["Ocean"], "x" * 10**6]),
        ("colors", "effect_colours_count", [[], "", ["red"] * 10**6]),
        ("colors", "colour_invalid", [5, {}, [None], [[1, 2]], [[0, float("nan"), 0]], [[10**5000, 0, 0]]]),
        ("colors", "effect_text_too_long", ["red " * 10**6]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_fields_are_refused_with_their_reason(setting, key, values):
    effect = "Wipe" if setting == "duration" else "Comet"
    assert [refusal(make_call, effect, **{setting: value}).key for value in values] == [key] * len(values)


def test_mangled_text_is_read_or_refused_and_nothing_else():
    rng, outcomes = random.Random(2), set()
    samples = [
        "Comet(speed=2.5, colors=[red, (1, 2, 3), #0af], reverse)",
        "Sunset(duration=1h 5 min, palette=Ice)",
    ]
    for _ in range(2000):
        text = list(rng.choice(samples))
        for _ in range(rng.randint(1, 3)):
            text[rng.randrange(len(text))] = rng.choice([*"()[]=:,;. #'\"-0e9\n\0²٣ß{}", "", "reverse"])
        try:
            call = parse_effect("".join(text))
        except InputError as error:
            outcomes.add(error.key)
        else:
            assert parse_effect(call.text) == call
            outcomes.add("read")
    assert "read" in outcomes
    assert outcomes - {"read"} <= set(MESSAGES)


@pytest.mark.parametrize("name", ["Tea, @ 5", "a) speed=2 (", 'say "hi" \\', "it's; reverse", "Deep Sea"])
def test_a_quoted_value_may_hold_anything(name):
    library = Library(palettes={name: Palette(((1, 2, 3),), name)})
    call = make_call("Comet", library, palette=name, reverse=True)
    assert split_group(f"{call.text}@Tom's @ 2") == (call.text, "Tom's @ 2")
    assert parse_effect(call.text, library) == call
