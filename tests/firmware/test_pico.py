"""The UF2 in the emulator, through the raw protocol: its pins, its rounding and its pace."""

from itertools import pairwise
import random
import re

import pytest

from custom_components.pixel_chain.bridge.messages import Reason, Refused, Shown, TryTiming
from custom_components.pixel_chain.engine.model.chips import CHIPS, FAST, SLOW, Timing
from workbench.cli import main

from .pico import best_rate, let_run, longest_quiet_ms
from .rig import Emulation
from .waveform import DATASHEETS, FAST_CHIPS, SLOW_CHIPS, Datasheet, read_vcd


@pytest.fixture(scope="module")
def pico(tmp_path_factory):
    with Emulation("pico", tmp_path_factory.mktemp("pico")) as emulation, emulation.rig() as rig:
        rig.hello()
        yield rig


def test_it_names_itself_and_its_pins(pico):
    identity = pico.hello()
    assert (identity.id, identity.model) == ("E66000000000C0DE", "Raspberry Pi Pico")
    assert [(each.pin, each.max_bytes) for each in identity.outputs] == [
        (f"GP{n}", 8192) for n in range(2, 10)
    ]


@pytest.mark.parametrize("chip", CHIPS.values(), ids=CHIPS)
def test_every_chip_is_inside_its_windows_after_rounding(pico, chip):
    assert chip.windows.violation(pico.ask(TryTiming, 1, chip.timing).timing) is None


@pytest.mark.parametrize(("longest_ns", "error_ns"), [(1250, 5), (2500, 9), (10_000, 34)])
def test_rounding_is_close_and_stable(pico, longest_ns, error_ns):
    generator = random.Random(longest_ns)
    for _ in range(50):
        period = generator.randint(max(400, longest_ns // 2), longest_ns)
        t0h = generator.randint(period // 10, period // 2)
        wanted = (t0h, generator.randint(t0h + period // 10, period * 9 // 10), period)
        made = pico.ask(TryTiming, 1, Timing(*wanted)).timing
        assert (made.t0h_ns, made.t1h_ns, made.period_ns) == pytest.approx(wanted, abs=error_ns)
        assert pico.ask(TryTiming, 1, made).timing == made


@pytest.mark.parametrize("timing", [Timing(100, 200, 399), Timing(3, 600, 1250), Timing(300, 1249, 1250)])
def test_a_timing_that_it_cannot_make_is_refused(pico, timing):
    assert pico.ask(TryTiming, 3, timing) == Refused(pico.sequence, Reason.BAD_TIMING, 3)


def test_from_power_up_every_pin_sends_black_that_suits_every_fast_chip(tmp_path):
    with Emulation("pico", tmp_path, "--vcd", tmp_path / "pins.vcd") as emulation:
        with emulation.rig() as rig:
            rig.frames.wait_for(8, bytes(6144))
        printed = emulation.stop()
    assert "Pixel Chain bridge E66000000000C0DE is on" in printed  # as USB names it
    assert not emulation.port.is_symlink()
    assert longest_quiet_ms(printed) < 5  # the wait for the first frame counts
    traces = read_vcd(tmp_path / "pins.vcd")
    assert list(traces) == [f"out{n}" for n in range(1, 9)]
    for trace in traces.values():
        for chip in FAST_CHIPS:
            assert set(trace.frames(DATASHEETS[chip])) == {bytes(6144)}
        with pytest.raises(AssertionError, match="t0h of 33"):
            trace.frames(DATASHEETS["tm1803"])
    # A clocked strip that is wired already, but not yet set up, must read no ones.
    for data, clock in pairwise(traces.values()):
        for shift_ns in (-200, 0, 200):
            assert not data.is_high(clock.rises + shift_ns).any()


def test_the_pins_carry_the_timing_that_it_reports(tmp_path):
    timings = [
        FAST,
        SLOW,
        Timing(360, 720, 2500),
        Timing(310, 655, 1258, 80_000),
        Timing(100, 250, 400, 50_000),
        Timing(500, 1200, 2500, 15_000_000),
        Timing(3000, 7000, 10_000),
        Timing(400, 800, 1250),
    ]
    generator = random.Random(3)
    frame = {n: generator.randbytes(8190 if n == 4 else 30) for n in range(1, 9)}
    options = ("--vcd", tmp_path / "pins.vcd", "--id", "0123456789abcdef")
    with Emulation("pico", tmp_path, *options) as emulation, emulation.rig() as rig:
        assert rig.hello().id == "0123456789ABCDEF"
        made = {n: rig.configure(n, len(frame[n]), timing) for n, timing in enumerate(timings, 1)}
        rig.show(frame)
        let_run(rig, 200)
        emulation.stop()
    traces = read_vcd(tmp_path / "pins.vcd")
    for n, timing in made.items():
        figures = (timing.t0h_ns, timing.t1h_ns, timing.period_ns)
        exact = Datasheet(*((ns, ns) for ns in figures), (timing.reset_ns, timing.reset_ns + 1_000_000))
        assert set(traces[f"out{n}"].frames(exact)) == {frame[n]}
        assert rig.frames.history(n)[-1] == frame[n]
    for output, chips in ((1, FAST_CHIPS), (2, SLOW_CHIPS)):
        for chip in chips:
            assert set(traces[f"out{output}"].frames(DATASHEETS[chip])) == {frame[output]}


def test_thirty_new_frames_a_second_on_1024_fast_and_512_slow_pixels(tmp_path):
    generator, frames, in_flight = random.Random(4), [], []
    with Emulation("pico", tmp_path, "--vcd", tmp_path / "pins.vcd") as emulation, emulation.rig() as rig:
        rig.hello()
        start_us = rig.status().longest_quiet_us  # the wait for the first frame, while the flash is read
        rig.configure(1, 3072, FAST)
        rig.configure(2, 1536, SLOW)
        # The Pico's time goes on while a loaded machine holds this test up, so allow for some bad seconds.
        while len(frames) < 35 or min(best_rate(rig.frames, 1), best_rate(rig.frames, 2)) < 30:
            assert len(frames) < 300
            if len(in_flight) == 2:
                assert isinstance(rig.reply(in_flight.pop(0)), Shown)
            frames.append({1: generator.randbytes(3072), 2: generator.randbytes(1536)})
            in_flight.append(rig.offer(frames[-1]))
        for output in (1, 2):
            rig.frames.wait_for(output, frames[-1][output])
        assert 300 < rig.status().longest_quiet_us <= max(start_us, 1000) < 2000
        assert longest_quiet_ms(emulation.stop()) < 5
    traces = read_vcd(tmp_path / "pins.vcd")
    for output, chip in ((1, "tm1804b"), (2, "tm1803")):
        assert rig.frames.history(output)[-len(frames) :] == [frame[output] for frame in frames]
        assert traces[f"out{output}"].frames(DATASHEETS[chip])[-1] == frames[-1][output]


def test_any_text_gives_an_id_of_its_own(tmp_path):
    with Emulation("pico", tmp_path, "--id", "kitchen") as emulation, emulation.rig() as rig:
        identity = rig.hello()
    assert re.fullmatch("[0-9A-F]{16}", identity.id)
    assert identity.id != "E66000000000C0DE"


def test_a_trace_that_cannot_be_written_is_refused_at_once(tmp_path, capsys):
    assert main(["emulate", "pico", "--link", str(tmp_path / "port"), "--vcd", str(tmp_path)]) == 1
    assert f"Cannot write to {tmp_path}" in capsys.readouterr().err
