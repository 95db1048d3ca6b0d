"""The commands and flags of `pixel-chain` 1.0.0."""

import shlex

import pytest

from workbench.cli import main


@pytest.mark.parametrize(
    "line",
    [
        *("demo", "firmware", "bench", "pictures", "release"),
        "demo --port 8124 --config folder --empty --pip",
        "emulate virtual --link port",
        "emulate virtual --link port --id mine --frames frames.jsonl",
        "emulate pico --link port",
        "emulate pico --link port --id 0123456789abcdef --frames frames.jsonl --vcd pins.vcd",
        "emulate esphome --link node",
        "emulate esphome --link node --frames frames.jsonl --port 6054",
        "firmware --out bridge.uf2",
        "wiring --chip tm1804b --volts 12 --pixels 100",
        "bench --json --only memory frames actions idle scaling --seconds 0.5 --frames 100",
        "pictures --docs docs",
        "release --out dist --build-only",
        "release --check wheel --check git --check zip --check oldest --check newest --tests 'tests -q'",
    ],
)
def test_a_command_line_is_understood(line, capsys):
    """These commands build or serve. A last, unknown flag stops each once the rest has been read."""
    with pytest.raises(SystemExit):
        main([*shlex.split(line), "--not-a-flag"])
    assert capsys.readouterr().err.endswith("unrecognized arguments: --not-a-flag\n")


def test_wiring_reckons_with_all_its_flags(capsys):
    flags = "--chip tm1804 --volts 12 --pixels 100 --leds 2 --led-volts 2.5 --ma 20"
    assert main(["wiring", *flags.split()]) == 0
    printed = capsys.readouterr().out
    # 300 channels of 20 mA, and 100 chips of 3 mA.
    assert "6.30 A, 75.6 W" in printed
    assert "2 LEDs of 2.5 V" in printed
