"""The chip table against figures typed from the datasheets. docs/dev/chip-data.md names each source."""

import ctypes
from dataclasses import astuple, replace
from math import floor, inf
import subprocess

import pytest

from custom_components.pixel_chain.engine.model.chips import CHIPS, Timing
from workbench.paths import FIRMWARE, ROOT


def about(typical, tolerance):
    return typical - tolerance, typical + tolerance


def sheet(t0h, t1h, *, reset_us, t0l=(0, inf), t1l=(0, inf), period=(0, inf), longest_reset_us=inf):
    reset = (reset_us * 1000, longest_reset_us * 1000)
    return {"t0h": t0h, "t1h": t1h, "t0l": t0l, "t1l": t1l, "period": period, "reset": reset}


def symmetric(t0h, t1h, t0l, t1l, tolerance, **rest):
    highs = about(t0h, tolerance), about(t1h, tolerance)
    return sheet(*highs, t0l=about(t0l, tolerance), t1l=about(t1l, tolerance), **rest)


TM_FAST = {"period": (1250, 2500), "reset_us": 200, "longest_reset_us": 20_000}

# Every revision that a chip's default timing is meant to suit.
DATASHEETS = {
    "tm1803": [sheet((500, 900), (1600, 2000), period=about(2500, 100), reset_us=24)],
    "tm1804_slow": [sheet((600, 780), (1300, 2000), period=about(2500, 100), reset_us=40)],
    "tm1804": [sheet((300, 390), (650, 1000), period=(1250, 2500), reset_us=40)],
    "tm1804b": [sheet((310, 410), (650, 1000), **TM_FAST)],
    "tm1923": [sheet((250, 410), (650, 1000), **TM_FAST)],
    "tc1903": [symmetric(300, 900, 900, 300, 50, reset_us=80)],
    "ws2811": [
        symmetric(500 / 2, 1200 / 2, 2000 / 2, 1300 / 2, 150, reset_us=50),
        sheet((220, 380), (580, 1000), t0l=(580, 1000), t1l=(580, 1000), reset_us=280),
    ],
    "ws2812b": [
        symmetric(350, 900, 900, 350, 150, period=about(1250, 150), reset_us=50),
        symmetric(400, 800, 850, 450, 150, period=about(1250, 600), reset_us=50),
        sheet((220, 380), (580, 1000), t0l=(580, 1000), t1l=(220, 420), reset_us=280),
    ],
    "ws2815": [sheet((220, 380), (580, 1600), t0l=(580, 1600), t1l=(220, 420), reset_us=280)],
    "ws2813": [
        sheet((300, 450), (750, 1000), t0l=(300, 1e5), t1l=(300, 1e5), period=about(1250, 300), reset_us=300),
        sheet((220, 380), (580, 1600), t0l=(580, 1600), t1l=(220, 420), reset_us=280),
    ],
    "ws2814": [
        sheet((220, 380), (580, 1000), t0l=(580, 1000), t1l=(580, 1000), period=(1250, inf), reset_us=280)
    ],
    "ws2805": [
        sheet((220, 380), (580, 1000), t0l=(580, 1000), t1l=(580, 1000), period=(1250, inf), reset_us=280)
    ],
    "fw1906": [sheet((310, 410), (650, 1000), period=(1250, 2500), reset_us=200)],
    "ucs1903": [symmetric(500 / 2, 2000 / 2, 2000 / 2, 500 / 2, 150, reset_us=24)],
    "sm16703": [
        symmetric(300, 900, 900, 300, 50, reset_us=80),
        sheet((200, 400), (800, 1000), t0l=(800, inf), t1l=(200, inf), reset_us=80),
    ],
    "sk6812": [symmetric(300, 600, 900, 600, 150, period=about(1250, 150), reset_us=80)],
    "sk6812_rgbw": [symmetric(300, 600, 900, 600, 150, period=about(1250, 600), reset_us=80)],
    "apa106": [symmetric(350, 1360, 1360, 350, 150, reset_us=50)],
    "ws2816": [sheet((200, 320), (520, 800), t0l=(800, 1200), t1l=(480, 1000), reset_us=280)],
}
DATASHEETS["fast"] = [DATASHEETS[chip][0] for chip in ("tm1804", "tm1804b", "tm1923", "tc1903")]
DATASHEETS["slow"] = [DATASHEETS[chip][0] for chip in ("tm1803", "tm1804_slow")]


def outside(timing, datasheets):
    figures = {
        "t0h": timing.t0h_ns,
        "t1h": timing.t1h_ns,
        "t0l": timing.period_ns - timing.t0h_ns,
        "t1l": timing.period_ns - timing.t1h_ns,
        "period": timing.period_ns,
        "reset": timing.reset_ns,
    }
    return [
        name for one in datasheets for name, (low, high) in one.items() if not low <= figures[name] <= high
    ]


@pytest.mark.parametrize("chip", DATASHEETS)
def test_windows_are_what_every_revision_accepts(chip):
    for name in ("t0h", "t1h", "t0l", "t1l", "period", "reset"):
        lows, highs = zip(*(one[name] for one in DATASHEETS[chip]), strict=True)
        assert getattr(CHIPS[chip].windows, f"{name}_ns") == (max(lows), min(highs)), name


@pytest.mark.parametrize("chip", ["ws2811", "ucs1903"])
def test_halved_timing_holds_even_if_the_tolerance_is_halved_too(chip):
    halved = {"ws2811": (250, 600, 1000, 650), "ucs1903": (250, 1000, 1000, 250)}[chip]
    assert outside(CHIPS[chip].timing, [symmetric(*halved, 75, reset_us=50)]) == []


def test_sk6812_timing_suits_a_ws2812b_v5_as_the_docs_say():
    v5 = sheet((220, 380), (580, 1000), t0l=(580, 1000), t1l=(580, 1000), reset_us=280)
    assert outside(CHIPS["sk6812"].timing, [v5]) == []


@pytest.mark.parametrize("chip", ["ws2811", "sk6812", "sk6812_rgbw"])
@pytest.mark.parametrize("skew_ns", [-50, 50])
def test_the_highs_have_room_for_a_level_shifter(chip, skew_ns):
    later_sk6812 = sheet((200, 400), (620, 1000), reset_us=80)
    timing = CHIPS[chip].timing
    skewed = replace(timing, t0h_ns=timing.t0h_ns + skew_ns, t1h_ns=timing.t1h_ns + skew_ns)
    assert not {"t0h", "t1h"} & set(outside(skewed, [*DATASHEETS[chip], later_sk6812]))


def test_ws2815_timing_suits_the_ws2811_with_a_short_low_as_the_docs_say():
    edition = sheet((220, 380), (580, 1600), t0l=(580, 1600), t1l=(220, 420), reset_us=280)
    assert outside(CHIPS["ws2815"].timing, [edition]) == []


@pytest.mark.parametrize("chip", CHIPS)
@pytest.mark.parametrize("rounding", [round, floor])
def test_default_timing_survives_the_esp32s_steps(chip, rounding):
    wanted = CHIPS[chip].timing
    made = Timing(*(rounding(ns / 12.5) * 12.5 for ns in astuple(wanted)))
    assert CHIPS[chip].windows.violation(wanted) is None
    assert CHIPS[chip].windows.violation(made) is None


@pytest.fixture(scope="module")
def made_by_a_pico(tmp_path_factory):
    """The firmware's own rounding, compiled for this computer."""
    built = tmp_path_factory.mktemp("waveform") / "waveform.so"
    source, core = FIRMWARE / "pico/waveform.c", FIRMWARE / "pixel_chain_core"
    subprocess.run(["cc", "-shared", "-fPIC", "-I", core, source, "-o", built], check=True)
    library = ctypes.CDLL(str(built))
    library.waveform_fit.restype = ctypes.c_bool

    def make(wanted):
        timing, waveform = (ctypes.c_uint32 * 4)(*astuple(wanted)), (ctypes.c_uint32 * 16)()
        assert library.waveform_fit(timing, waveform)
        library.waveform_measure(waveform, timing)
        return Timing(*timing)

    return make


@pytest.mark.parametrize("chip", CHIPS)
def test_default_timing_survives_the_picos_clock(chip, made_by_a_pico):
    assert CHIPS[chip].windows.violation(made_by_a_pico(CHIPS[chip].timing)) is None


@pytest.mark.parametrize("chip", ["tm1803", "tm1804", "tc1903"])
def test_the_timing_that_peers_send_is_refused(chip):
    assert CHIPS[chip].windows.violation(Timing(400, 800, 1250))[:2] == ("T0H", 400)


def test_a_violation_names_the_figure_and_its_window():
    tc1903 = CHIPS["tc1903"]
    assert tc1903.windows.violation(replace(tc1903.timing, period_ns=1300)) == ("T0L", 980, (850, 950))
    assert tc1903.windows.violation(replace(tc1903.timing, reset_ns=50_000))[:2] == ("reset", 50_000)


@pytest.mark.parametrize(
    ("chip", "channel_ma", "idle_ma", "order"),
    [
        ("tm1803", 40, 3, "rgb"),
        ("tm1804", 40, 3, "rgb"),
        ("tm1804b", 18, 1.2, "rgb"),
        ("tm1923", 18, 1.65, "rgb"),
        ("tc1903", 17, 2, "rgb"),
        ("ws2811", 18.5, 0.7, "rgb"),
        ("ws2812b", 20, 0.7, "grb"),
        ("ws2815", 10, 2.1, "grb"),
        ("ws2813", 18, 0.7, "grb"),
        ("fw1906", 18, 3, "grbcwx"),
        ("ucs1903", 18, 2, "rgb"),
        ("sm16703", 17, 2, "rgb"),
        ("sk6812", 20, 1, "grb"),
        ("sk6812_rgbw", 20, 1, "grbw"),
    ],
)
def test_currents_and_order(chip, channel_ma, idle_ma, order):
    assert (CHIPS[chip].channel_ma, CHIPS[chip].idle_ma, CHIPS[chip].order) == (channel_ma, idle_ma, order)


@pytest.mark.parametrize(("chip", "pixels"), [("tm1804b", 1024), ("tm1803", 512)])
def test_the_datasheets_headline_of_30_frames_a_second(chip, pixels):
    assert CHIPS[chip].timing.frame_s(pixels * 3) == pytest.approx(0.03072 + 0.0003)


@pytest.mark.parametrize("chip", sorted(CHIPS.keys() - {"custom"}))
def test_the_docs_give_the_timing_that_is_sent(chip):
    timing = CHIPS[chip].timing
    row = f"| `{chip}` | {timing.t0h_ns} | {timing.t1h_ns} | {timing.period_ns} | {CHIPS[chip].order} |"
    assert row in (ROOT / "docs/dev/chip-data.md").read_text(encoding="utf-8")
