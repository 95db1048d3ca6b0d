"""Values as people type them."""

import pytest

from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.parsing import typed


def refusal(parse, *args):
    with pytest.raises(InputError) as caught:
        parse(*args)
    return caught.value.key


@pytest.mark.parametrize(
    "value",
    [
        2.5,
        "2.5",
        "2,5",
        " 2,5 ",
        "2,5 A",
        "2.5amps",
        "2500 mA",
        "+2.5",
        "25e-1",
        "2.500",
        "2,500",
        "\uff12.\uff15",
    ],
)
def test_amps_in_any_spelling(value):
    assert typed.parse_number(value, "amps", 0, 1000, typed.AMPS) == 2.5


@pytest.mark.parametrize(
    "value", [1024, 1024.0, "1024", "1,024", "1.024", "1 024", "1\u202f024", "1'024", "1024 px"]
)
def test_a_count_in_any_spelling(value):
    assert typed.parse_whole(value, "pixels", 1, 2048, typed.PIXELS) == 1024


@pytest.mark.parametrize(
    ("value", "key"),
    [
        (float("nan"), "not_a_number"),
        (float("inf"), "not_a_number"),
        ("nan", "not_a_number"),
        (True, "not_a_number"),
        ([1], "not_a_number"),
        ("", "not_a_number"),
        ("2,5,1", "not_a_number"),
        ("2 5", "not_a_number"),
        ("5 V", "not_a_number"),
        ("9" * 5000, "not_a_number"),
        ("1e999", "out_of_range"),
        (10**400, "out_of_range"),
        (-1, "out_of_range"),
        ("1,500", "ambiguous_number"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_no_number_is_refused(value, key):
    assert refusal(typed.parse_number, value, "idle_ma", 0, 10_000, typed.MILLIAMPS) == key


def test_a_fraction_is_no_count():
    assert refusal(typed.parse_whole, "2,5", "pixels", 1, 2048) == "not_whole"


@pytest.mark.parametrize("value", ["0,35 µs", "0.35us", "350 ns", "0.350 µs"])
def test_times_as_datasheets_print_them(value):
    assert typed.parse_whole(value, "t0h_ns", 1, 10_000, typed.NANOSECONDS) == 350


@pytest.mark.parametrize(
    ("value", "chip"),
    [
        ("TM1804B", "tm1804b"),
        (" tm-1804 b", "tm1804b"),
        ("TM1804 slow", "tm1804_slow"),
        ("TM1804 (SET open)", "tm1804"),
    ],
)
def test_chips(value, chip):
    assert typed.parse_chip(value, "chip") == chip


@pytest.mark.parametrize(
    ("value", "order"),
    [
        ("GRB", "grb"),
        ("g-r-b ", "grb"),
        (["G", "R", "B"], "grb"),
        ("GRBW", "grbw"),
        ("Mono", "www"),
        ("Tied", "tied"),
    ],
)
def test_orders(value, order):
    assert typed.parse_order(value, "order") == order


@pytest.mark.parametrize("value", ["rg", "rgg", "rgbww", "", 3])
def test_what_is_no_order_is_refused(value):
    assert refusal(typed.parse_order, value, "order") == "unknown_order"


@pytest.mark.parametrize(
    "value",
    [
        [1, 0.8, 0.7],
        "1, 0.8, 0.7",
        "1,0.8,0.7",
        "1; 0,8; 0,7",
        "1;0,8;0,7",
        "1, 0,8, 0,7",
        "100 % 80% 70%",
        "[1 .8 .7]",
    ],
)
def test_a_balance_in_any_spelling(value):
    assert typed.parse_balance(value, "white_balance") == (1, 0.8, 0.7)


@pytest.mark.parametrize(
    ("value", "key"),
    [
        ([1, 0, 8, 0, 7], "not_a_balance"),
        ([0, 0, 0], "not_a_balance"),
        (1, "not_a_balance"),
        ([255, 200, 180], "out_of_range"),
    ],
)
def test_what_is_no_balance_is_refused(value, key):
    assert refusal(typed.parse_balance, value, "white_balance") == key


@pytest.mark.parametrize(
    ("value", "name"),
    [
        ("  Desk\xa0 left\n", "Desk left"),
        (12, "12"),
        ("Ku\u0308che", "K\xfcche"),
        ("<b>&</b>", "<b>&</b>"),
        ("a\ud800", "a"),
    ],
    ids=ascii,
)
def test_names(value, name):
    assert typed.parse_name(value, "name") == name


@pytest.mark.parametrize(
    ("value", "key"), [(" \u200b", "missing_value"), (True, "not_text"), ("x" * 101, "text_too_long")]
)
def test_what_is_no_name_is_refused(value, key):
    assert refusal(typed.parse_name, value, "name") == key


def test_a_message_quotes_little_of_a_huge_value():
    value = ["x"] * 10
    for _ in range(30):
        value = [value] * 10
    assert len(typed.short_repr(value)) <= 60
