"""Durations as people type them."""

from datetime import timedelta

import pytest

from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.parsing.duration import parse_duration


@pytest.mark.parametrize(
    "value",
    [
        90,
        " 90 ",
        "'90s'",
        "9e1 s",
        "90 000 ms",
        "1,5 Minutes",
        "1m30s",
        "1min and30s",
        "1 minute 30 seconds",
        "1 min, and 30 s",
        "0:01:30",
        timedelta(seconds=90),
        {"hours": 0, "minutes": "1", "seconds": 30},
    ],
)
def test_ninety_seconds_in_any_spelling(value):
    assert parse_duration(value, "Delay", 0, 3600) == 90


@pytest.mark.parametrize(
    ("value", "key", "quoted"),
    [
        ("1:30", "not_a_number", "1:30"),
        ("1 min 30", "not_a_number", "1 min 30"),
        ("1 min 2 moons", "not_a_number", "1 min 2 moons"),
        ("-1 min 90 s", "not_a_number", "-1 min 90 s"),
        ("", "not_a_number", ""),
        ({}, "not_a_number", ""),
        ({"moons": 1}, "not_a_number", "moons: 1"),
        ({"minutes": 2, "seconds": -30}, "not_a_number", "2 minutes -30 seconds"),
        ("1,500", "ambiguous_number", "1,500"),
        ("-5 s", "out_of_range", "-5 s"),
        ({"hours": 2, "minutes": 0}, "out_of_range", "2 hours"),
    ],
)
def test_a_refusal_quotes_the_whole_value(value, key, quoted):
    with pytest.raises(InputError) as caught:
        parse_duration(value, "Delay", 0, 3600)
    assert (caught.value.key, caught.value.placeholders["value"]) == (key, quoted)
