"""The notation for pixels."""

import random

import pytest

from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.model.layout import Chain, Gap, Run
from custom_components.pixel_chain.engine.parsing.pixels import (
    format_pixels,
    parse_pixels,
    parse_pixels_within,
)

ONE = {"a": Chain(id="a", name="A", output=1, chip="fast", pixels=300)}
TWO = ONE | {"b": Chain(id="b", name="B", output=2, chip="fast", pixels=300)}


@pytest.mark.parametrize(
    "text",
    [
        "1-60",
        "1 \u2013 60",
        "1\u201460",
        "1..60",
        "1\u202660",
        "1 to 60",
        "1 TO 60",
        " 1-60, ",
        "1/1-60",
        "1 / 01-60",
        ["1-60"],
    ],
    ids=ascii,
)
def test_a_range_in_any_spelling(text):
    assert parse_pixels(text, ONE) == (Run("a", 1, 60),)


@pytest.mark.parametrize(
    "text", [" 1-30 ;61-90, ", "1-30,61-90", "1-30\r\n61-90", "1-30 and 61-90", "[1-30, 61-90]"]
)
def test_a_list_in_any_spelling(text):
    assert parse_pixels(text, ONE) == (Run("a", 1, 30), Run("a", 61, 90))


def test_an_output_holds_for_the_parts_after_it():
    assert parse_pixels("1/60-1, Gap 12, 2/45, 1-3", TWO) == (
        Run("a", 60, 1),
        Gap(12),
        Run("b", 45, 45),
        Run("b", 1, 3),
    )


def test_a_form_may_have_asked_for_the_chain():
    assert parse_pixels(45, TWO, chain_id="b") == (Run("b", 45, 45),)


@pytest.mark.parametrize(
    ("text", "chains", "key"),
    [
        ("0-59", ONE, "pixels_from_one"),
        ("59-0", ONE, "pixels_from_one"),
        ("1-60", TWO, "output_needed"),
        ("1-60", {}, "no_chains"),
        ("3/1-60", TWO, "no_chain_on_output"),
        ("2:45", TWO, "pixels_unreadable"),
        ("1-", ONE, "pixels_unreadable"),
        ("-5", ONE, "pixels_unreadable"),
        ("1-30-60", ONE, "pixels_unreadable"),
        ("1 - 30 - 60", ONE, "pixels_unreadable"),
        ("1.5", ONE, "pixels_unreadable"),
        ("1-1,024", ONE, "pixels_unreadable"),
        (float("nan"), ONE, "pixels_unreadable"),
        ([[1]], ONE, "pixels_unreadable"),
        ("gap 5", ONE, "missing_value"),
        ([], ONE, "missing_value"),
        ("1, gap 2049, 2", ONE, "gaps_too_long"),
        ("?/1-999999", ONE, "out_of_range"),
        ("1," * 60_000, ONE, "text_too_long"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_refusals(text, chains, key):
    with pytest.raises(InputError) as caught:
        parse_pixels(text, chains)
    assert caught.value.key == key


def test_what_is_written_reads_back():
    rng = random.Random(1)
    for _ in range(300):
        parts = [
            Run(rng.choice("ab"), rng.randint(1, 300), rng.randint(1, 300)) for _ in range(rng.randint(1, 5))
        ]
        parts.insert(rng.randint(0, len(parts)), Gap(rng.randint(1, 200)))
        assert parse_pixels(format_pixels(parts, TWO), TWO) == tuple(parts)


def test_pixels_within_a_light_count_from_zero_in_the_order_given():
    assert parse_pixels_within("3 to 1; 10", 10) == [2, 1, 0, 9]


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("11", "pixels_past_target"),
        ("0", "pixels_from_one"),
        ("1-5, 5", "pixels_repeated"),
        ("2/1", "pixels_not_plain"),
        ("1, gap 2", "pixels_not_plain"),
        (" ", "missing_value"),
    ],
)
def test_refusals_within_a_light(text, key):
    with pytest.raises(InputError) as caught:
        parse_pixels_within(text, 10)
    assert caught.value.key == key
