"""`pixel-chain wiring` against the datasheets' tables and worked examples."""

from dataclasses import replace
import re
import shlex

import pytest

from custom_components.pixel_chain.engine.model.chips import CHIPS
from workbench.cli import main
from workbench.paths import ROOT


@pytest.fixture
def wiring(capsys):
    """Run the command, and return its rows by name."""

    def run(chip, volts, pixels=10, *more):
        assert main(["wiring", "--chip", chip, "--volts", str(volts), "--pixels", str(pixels), *more]) == 0
        return dict(re.findall(r"^  (\S.*?)  +(.*)$", capsys.readouterr().out, re.MULTILINE))

    return run


TM1804 = {5: "none", 6: "330 Ω", 9: "1.2 kΩ", 12: "2.4 kΩ", 24: "6.8 kΩ"}
TM1804B = {5: "none", 6: "50 Ω", 9: "350 Ω", 12: "650 Ω", 24: "1.8 kΩ"}
VDD_RESISTORS = {
    "tm1803": TM1804,
    "tm1804": TM1804,
    "tm1804_slow": TM1804,
    "tm1804b": TM1804B,
    "tm1923": TM1804B,
    "tc1903": {5: "33 Ω", 6: "100 Ω", 9: "470 Ω", 12: "1 kΩ", 15: "1.5 kΩ", 18: "2 kΩ", 24: "3 kΩ"},
    "ucs1903": {6: "1 kΩ", 9: "4 kΩ", 12: "7 kΩ"},
    "ws2811": {5: "100 Ω", 12: "2.7 kΩ"},
}


@pytest.mark.parametrize("chip", VDD_RESISTORS)
def test_vdd_resistors_are_the_datasheets(wiring, chip):
    assert {volts: wiring(chip, volts)["VDD resistor"] for volts in VDD_RESISTORS[chip]} == VDD_RESISTORS[
        chip
    ]


@pytest.mark.parametrize(
    ("volts", "resistor"), [(5.2, "none"), (7.5, "200 Ω"), (15, "950 Ω"), (18, "1.25 kΩ")]
)
def test_between_rows_tm1804b_follows_its_rule_of_10_ma_above_5_5_volts(wiring, volts, resistor):
    assert wiring("tm1804b", volts)["VDD resistor"] == resistor


def test_no_vdd_resistor_is_made_up_beyond_a_table(wiring):
    assert "gives none" in wiring("ws2811", 24)["VDD resistor"]


@pytest.mark.parametrize(
    ("chip", "volts", "resistor"),
    [
        ("tm1803", 12, "100 to 200 Ω"),
        ("tm1804", 5, "100 to 200 Ω"),
        ("tm1804b", 24, "100 Ω"),
        ("tm1923", 5, "100 Ω"),
        ("tc1903", 12, "180 Ω"),
        ("tc1903", 24, "470 Ω"),
    ],
)
def test_data_resistors_are_the_datasheets(wiring, chip, volts, resistor):
    assert wiring(chip, volts)["Data series resistor"] == resistor


@pytest.mark.parametrize("chip", ["tm1804b", "tm1923"])
def test_the_datasheets_worked_led_resistor(wiring, chip):
    assert wiring(chip, 24)["LED resistor, red"].startswith("583 Ω for 6 LEDs of 2 V")
    assert wiring(chip, 24, 1, "--leds", "6", "--led-volts", "2")["LED resistor, each colour"].startswith(
        "583 Ω"
    )


def test_led_resistors_of_the_other_circuits(wiring):
    # (12 V - 3 x 2 V - 1 V) / 17 mA, and (12 V - 3 x 2 V) / 20 mA - 13 ohms.
    assert wiring("tc1903", 12)["LED resistor, red"].startswith("294 Ω for 3 LEDs")
    assert wiring("tm1804", 12, 1, "--ma", "20")["LED resistor, red"].startswith("287 Ω for 3 LEDs")


def test_a_colour_with_too_many_leds_gets_no_negative_resistor(wiring):
    rows = wiring("tm1804b", 12, 1, "--leds", "4")
    assert rows["LED resistor, red"].startswith("139 Ω")
    assert rows["LED resistor, green, blue"] == "4 LEDs of 3 V need 13.5 V: use fewer"


def test_only_tm1803_needs_a_zener(wiring):
    assert "Zener diode" in wiring("tm1803", 12)
    assert "Zener diode" not in wiring("tm1804", 12)


def test_tc1903s_peak_and_hops(wiring):
    assert wiring("tc1903", 12, 100)["At power-up"].startswith("5.30 A")  # 100 x (3 x 17 + 2) mA
    assert [wiring("tc1903", volts)["Longest hop between chips"] for volts in (5, 12, 24)] == [
        "30 m",
        "10 m",
        "5 m",
    ]
    assert "At power-up" not in wiring("tm1804b", 12)


def test_current_supply_feeds_and_fuse(wiring):
    rows = wiring("tm1804b", 12, 300)
    assert rows["All channels at full"].startswith("16.56 A, 198.7 W")  # 300 x (3 x 18 + 1.2) mA
    assert rows["Dark"] == "360 mA, 4.3 W"
    assert rows["Supply"] == "12 V, at least 20.7 A (249 W)"
    assert (rows["Feeds"], rows["Fuse"]) == ("at least 5, one for every 60 pixels", "5 A in each feed")


@pytest.mark.parametrize(
    ("chip", "pixels", "frame_ms"),
    [
        ("tm1804b", 400, 12),
        ("tm1804b", 800, 24),
        ("tm1923", 1000, 30),
        ("tm1803", 500, 30),
        ("sk6812_rgbw", 625, 26),
    ],
)
def test_frame_time_is_the_datasheets_plus_the_reset(wiring, chip, pixels, frame_ms):
    rate = wiring(chip, 5, pixels)["Frame rate"]
    assert rate.startswith(f"{1000 / (frame_ms + 0.3):.1f} frames/s on the wire ({frame_ms}.30 ms a frame)")


@pytest.mark.parametrize("pixels", [1, 2048])
@pytest.mark.parametrize("chip", CHIPS)
def test_every_chip_has_a_report(wiring, chip, pixels):
    assert {"Supply", "Fuse", "Frame rate"} <= wiring(chip, 12 if chip == "ws2815" else 5, pixels).keys()


def test_a_new_chip_needs_only_its_row(wiring, monkeypatch):
    monkeypatch.setitem(CHIPS, "new", replace(CHIPS["custom"], id="new", label="New"))
    assert wiring("new", 12, 100)["All channels at full"].startswith("6.10 A")


@pytest.mark.parametrize("typed", [(" TM1804B ", "7,5 V", "1,024"), ("Tm-1804b", "7.50v", "1024 px")])
def test_input_as_typed(wiring, typed):
    assert wiring(*typed) == wiring("tm1804b", 7.5, 1024)


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ("--chip tm1805 --volts 12 --pixels 1", "tm1804b"),
        ("--chip tm1804b --volts nan --pixels 1", "--volts"),
        ("--chip tm1804b --volts 36 --pixels 1", "5 to 24 V"),
        ("--chip tm1804b --volts 3.3 --pixels 1", "5 to 24 V"),
        ("--chip ws2812b --volts 12 --pixels 1", "4.5 to 5.3 V"),
        ("--chip tm1804b --volts 12 --pixels 0", "1 to 2048"),
        ("--chip tm1804b --volts 12 --pixels 2049", "1 to 2048"),
        ("--chip tm1804b --volts 12 --pixels 1.5", "whole"),
        ("--chip tm1804b --volts 12 --pixels 1 --leds 6 --led-volts 3", "need 19.5 V"),
        ("--chip tm1803 --volts 12 --pixels 1 --ma 60", "at most 45 mA"),
        ("--chip sk6812 --volts 5 --pixels 1 --leds 3", "LEDs inside"),
    ],
)
def test_bad_input_is_named_and_nothing_is_printed(capsys, arguments, named):
    assert main(["wiring", *arguments.split()]) == 1
    printed = capsys.readouterr()
    assert named in printed.err
    assert printed.out == ""


def test_the_example_in_the_docs_is_what_the_command_prints(capsys):
    page = (ROOT / "docs/wiring.md").read_text(encoding="utf-8")
    command, output = re.search(r"\$ scripts/pixel-chain (.*?)\n(.*?)```", page, re.DOTALL).groups()
    assert main(shlex.split(command)) == 0
    assert capsys.readouterr().out == output
