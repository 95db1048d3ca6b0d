"""Colours agree with Home Assistant's own."""

from homeassistant.util import color
import pytest

from custom_components.pixel_chain.engine.model.colour import kelvin_to_rgb
from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.parsing.colour import parse_colour, parse_colours


def test_a_temperature_has_home_assistants_colour():
    for kelvin in [*range(500, 10000, 25), 50000]:
        ours = [part * 255 for part in kelvin_to_rgb(kelvin)]
        assert ours == pytest.approx(color.color_temperature_to_rgb(kelvin))


def test_every_name_of_home_assistants_has_its_colour():
    assert {name: parse_colour(name) for name in color.COLORS} == color.COLORS


@pytest.mark.parametrize(
    "typed",
    [
        [255, 136, 0],
        (255.0, "136", 0),
        "#FF8800",
        " ff8800\n",
        "0xff8800",
        "#f80",
        "255,136,0",
        "RGB(255, 136, 0)",
        "[255 136 0]",
    ],
)
def test_a_colour_is_read_as_typed(typed):
    assert parse_colour(typed) == (255, 136, 0)


def test_a_name_is_read_as_typed():
    assert parse_colour(" Dark_Orange ") == (255, 140, 0)
    assert parse_colour("warm white") == tuple(round(part) for part in color.color_temperature_to_rgb(2700))


@pytest.mark.parametrize(
    "typed", ["", "#ff80", "1,2", None, 5, [], [1, 2, 3, 4], [0, 0, 256], [0, -1, 0], [True, 0, 0], "f" * 99]
)
def test_what_is_no_colour_is_refused(typed):
    with pytest.raises(InputError, match="colour_invalid"):
        parse_colour(typed)


@pytest.mark.parametrize(
    "typed", ["4000K", " 4000 k", "4,000 K", "4.000K", "4 000 Kelvin", "4000\u00b0K", "4000\u212a"]
)
def test_a_temperature_is_read_as_typed(typed):
    assert parse_colour(typed) == tuple(round(part) for part in color.color_temperature_to_rgb(4000))


def colours(typed):
    return parse_colours(typed, "colors", 20, lambda count: InputError(f"count_{count}"))


def test_a_colour_is_repeated_in_a_text_and_in_a_list():
    for typed in ("red black*19", ["red", " Black * 19"], [[255, 0, 0], "0, 0, 0\u00d719"]):
        assert colours(typed) == ((255, 0, 0), *[(0, 0, 0)] * 19)
    with pytest.raises(InputError, match="count_1999998"):
        colours("red*999999 blue*999999")


@pytest.mark.parametrize(
    "typed", ["999K", "27000K", "2700", "red*0", "red*", "*3", "red*2*3", "red*1.5", "red*-2", "3*red"]
)
def test_a_wrong_temperature_or_repeat_is_refused(typed):
    with pytest.raises(InputError, match="colour_invalid"):
        colours(typed)
