"""Colours agree with Home Assistant's own."""

from homeassistant.util import color
import pytest

from custom_components.pixel_chain.engine.model.colour import kelvin_to_rgb
from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.parsing.colour import parse_colour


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
