"""Both UF2s with no host, at their pins: the fallback, buttons, every family of chips, and power cuts."""

from dataclasses import replace
import json
import random
import re
from types import SimpleNamespace

import pytest

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.fallback import Button, ButtonKind, Fallback, PowerOn, Span, Zone
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.engine.model.chips import CHIPS

from .host_port import run_core
from .pico import longest_quiet_ms
from .rig import Emulation, wait_until
from .test_update import torn
from .waveform import DATASHEETS, read_vcd

STORE = slice(224 * 1024, 256 * 1024)
# By output: the chip, a lit pixel, and from its wire facts a frame of that pixel and a dark one.
STRIPS = {
    1: ("tm1814", "40ffa001", "17171717 e8e8e8e8 {} 00000000"),  # (18 mA - 6.5) / 0.5 is 0x17
    2: ("tm1914", "ffa001", "fffff5 00000a {} 000000"),
    3: ("sm16825", "ffff a001 0203 0405 0607", "{} 0000 0000 0000 0000 0000 0000001f"),
    4: ("apa102", "ff01a0ff", "00000000 {} e0000000 00000000 00"),
    6: ("ws2801", "ffa001", "{} 000000"),
    8: ("ucs8904", "ffff a001 0203 0405", "{} 0000 0000 0000 0000"),
}
CLOCKED = (4, 6)


def frame_of(output, *, lit):
    chip, pixel, frame = STRIPS[output]
    dark = "e0000000" if chip == "apa102" else "00" * len(bytes.fromhex(pixel))
    return bytes.fromhex(frame.format(pixel if lit else dark))


def config_of(chip):
    # A long reset makes the emulator many times faster.
    timing = replace(chip.timing, reset_ns=3_000_000)
    return OutputConfig(timing, 2 * chip.bytes_per_pixel, chip.bytes_per_pixel, chip.framing)


SPANS = tuple(Span(output, 0, 1, bytes.fromhex(pixel)) for output, (_, pixel, _) in STRIPS.items())
FIRST = Fallback(
    {output: config_of(CHIPS[chip]) for output, (chip, _, _) in STRIPS.items()},
    (Zone("hall", PowerOn.ON, frozenset({1, 8}), SPANS),),
    {1: Button(ButtonKind.PUSH), 8: Button(ButtonKind.MOTION, 60)},
)
# It fills two pages, and stays dark at power-on.
SECOND = replace(FIRST, zones=(Zone("hall", spans=SPANS), *(Zone(str(n)) for n in range(20))))


def store(rig, fallback):
    rig.hello()
    assert isinstance(rig.ask(m.SetFallback, fallback.encode()), m.Report)
    wait_until(lambda: rig.ask(m.GetReport).saving == m.Saving.SAVED, "the flash")


@pytest.fixture(scope="module", params=["pico", "pico2"])
def run(request, tmp_path_factory):
    """A board is given a fallback and loses power. It starts alone, is switched, and gets another."""
    folder, seen = tmp_path_factory.mktemp("alone"), SimpleNamespace()
    files = ("--flash", folder / "flash", "--flash-log", folder / "log")
    with Emulation(request.param, folder, *files) as emulation, emulation.rig() as rig:
        seen.identity = rig.hello()
        store(rig, FIRST)
    seen.first_store = (folder / "flash").read_bytes()[STORE]
    for leftover in (emulation.port, emulation.frames_path):
        leftover.unlink()

    with (
        Emulation(request.param, folder, *files, "--vcd", folder / "pins.vcd") as emulation,
        emulation.rig() as rig,
    ):

        def wait_for(*, lit):
            for output in STRIPS:
                rig.frames.wait_for(output, frame_of(output, lit=lit))

        wait_for(lit=True)
        rig.hello()
        wait_until(lambda: rig.status().uptime_ms > 100, "the pins to settle")
        rig.set_button(1, True)
        wait_for(lit=False)
        rig.set_button(8, True)
        wait_for(lit=True)
        seen.report = rig.ask(m.GetReport)
        store(rig, FIRST)
        seen.unchanged_log = (folder / "log").read_text()
        store(rig, SECOND)
        seen.printed = emulation.stop()
    seen.latched = {output: rig.frames.timed(output) for output in range(1, 9)}
    seen.traces = read_vcd(folder / "pins.vcd")
    records = map(json.loads, (folder / "log").read_text().splitlines())
    seen.writes = [(each["address"] - STORE.start, bytes.fromhex(each["data"])) for each in records]
    seen.second_store = (folder / "flash").read_bytes()[STORE]
    return seen


def test_it_names_its_buttons_and_its_room(run):
    assert run.identity.buttons == tuple(f"GP{n}" for n in (10, 11, 12, 13, 14, 26, 27, 28))
    assert run.identity.fallback_bytes == 4080
    assert run.identity.outputs[0].max_bytes == (16_384 if run.identity.model.endswith("2") else 8192)


def test_the_first_frame_after_power_on_is_the_fallback_within_100_ms(run):
    for output in STRIPS:
        time_s, data = run.latched[output][0]
        assert data == frame_of(output, lit=True)
        assert time_s < 0.1 - 0.064  # a board's crystal takes those 64 ms, and the emulator's none
    assert run.latched[5] == run.latched[7] == [], "they are clocks"


def test_a_press_and_then_motion_switch_it_within_a_frame_of_the_debounce(run):
    pressed_s = float(re.search(r"Button 1 is down at ([\d.]+) s", run.printed)[1])
    for output in STRIPS:
        assert [data for _, data in run.latched[output]] == [frame_of(output, lit=lit) for lit in (1, 0, 1)]
        # A look at the pins, the debounce, the frame under way, and its own until it is latched.
        assert 0.03 < run.latched[output][1][0] - pressed_s < 0.002 + 0.03 + 2 * 0.0036
    assert (run.report.active, run.report.zones) == ({1, 8}, b"\x07")


def test_each_family_reads_its_frame_from_the_edges(run):
    for output, (chip, _, _) in STRIPS.items():
        trace = run.traces[f"out{output}"]
        if output in CLOCKED:
            frames = trace.clocked_frames(run.traces[f"out{output + 1}"], latch_ns=500_000)
        else:
            frames = (trace.inverted() if chip.startswith("tm") else trace).frames(DATASHEETS[chip])
        assert set(frames[-3:]) == {frame_of(output, lit=True)}


def test_the_flash_is_written_only_for_a_change_and_the_pins_go_on(run):
    assert run.unchanged_log == ""
    assert run.writes
    assert longest_quiet_ms(run.printed) < 20


def start_with(stored, folder):
    """Return which fallback the core finds in a store."""
    (folder / "frames.jsonl").unlink(missing_ok=True)
    first = run_core(b"", folder, step_us=0, store=stored)[1].history(1)[0]
    return {frame_of(1, lit=True): "first", frame_of(1, lit=False): "second", bytes(6144): "none"}[first]


def test_a_cut_in_any_erase_or_write_leaves_the_old_fallback_or_the_new_one(run, tmp_path):
    chance, stored, outcomes = random.Random(1), bytearray(run.first_store), []
    assert start_with(bytes(stored), tmp_path) == "first"
    # The next sector still holds a fallback of long ago, whose header has been cleared.
    stored[run.writes[0][0] : run.writes[0][0] + 4096] = bytes(12) + chance.randbytes(4084)
    for address, data in run.writes:
        place = slice(address, address + len(data))
        for state in dict.fromkeys(torn(chance, bytes(stored[place]), data)):
            stored[place] = state
            outcomes.append(start_with(bytes(stored), tmp_path))
        stored[place] = data
    assert stored == run.second_store
    assert outcomes == sorted(outcomes)
    assert set(outcomes) == {"first", "second"}


def test_a_damaged_store_means_dark_and_not_the_fallback_before(run, tmp_path):
    start, length = run.writes[0][0], 12 + SECOND.size_bytes + 4
    for at in (0, 5, 11, 12, 100, length - 1):
        stored = bytearray(run.second_store)
        stored[start + at] ^= 0x10
        assert start_with(bytes(stored), tmp_path) == "none"
    assert start_with(random.Random(2).randbytes(len(stored)), tmp_path) == "none"
