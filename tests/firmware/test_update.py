"""Updates by the raw protocol: both UF2s in their emulators with a model of the flash, and the C core."""

from contextlib import suppress
import json
import random
from types import SimpleNamespace
from zlib import crc32

import pytest

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge import update_messages as u
from custom_components.pixel_chain.bridge.fallback import Fallback, PowerOn, Span, Zone
from custom_components.pixel_chain.bridge.firmware_image import BOARDS, PICO, PICO_2
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.bridge.protocol import Parser, encode, encode_frame
from custom_components.pixel_chain.engine.model.chips import FAST, Timing
from workbench.cli import main

from .conformance_update import RP2040, reach, stage_image
from .host_port import core_rig, run_core
from .images import boots, flash_with, old_image, released_image
from .pico import longest_quiet_ms
from .rig import Emulation, wait_until
from .test_protocol import _damaged
from .waveform import DATASHEETS, FAST_CHIPS, read_vcd

# Pins that mostly rest make the emulator many times faster.
RESTFUL = Timing(330, 920, 1250, 10_000_000)
PIXELS = {n: bytes([n, 0xC0, 0x55]) for n in range(1, 9)}
LIT_AT_POWER_ON = Fallback(
    dict.fromkeys(PIXELS, OutputConfig(RESTFUL, 3)),
    (Zone("hall", PowerOn.ON, spans=(Span(8, 0, 1, b"lit"),)),),
)


def target_of(link):
    """None while the board restarts."""
    with suppress(FileNotFoundError):
        return link.readlink()


def light_all(rig):
    for output in PIXELS:
        rig.configure(output, 3, RESTFUL)
    rig.show(PIXELS)


@pytest.fixture(scope="module", params=BOARDS.values(), ids=BOARDS)
def run(request, tmp_path_factory):
    """A board is offered the other chip's image, then updated from an older firmware, and restarts."""
    board, folder = request.param, tmp_path_factory.mktemp("update")
    seen = SimpleNamespace(board=board, old=old_image(board).data, new=released_image(board).data)
    other = released_image(PICO_2 if board is PICO else PICO).data[:4096]
    (folder / "flash").write_bytes(flash_with(seen.old))
    files = ("--flash", folder / "flash", "--flash-log", folder / "log", "--vcd", folder / "pins.vcd")
    with Emulation(board.id, folder, "--id", "0123456789abcdef", *files) as emulation:
        port = emulation.port.readlink()
        with emulation.rig() as rig:
            seen.before = rig.hello()
            light_all(rig)
            rig.ask(m.SetFallback, LIT_AT_POWER_ON.encode())
            seen.other_chip = stage_image(rig, other, family=board.family)
            assert stage_image(rig, seen.new, family=board.family).stage == u.Stage.VERIFIED
            seen.wrong_crc = rig.ask(u.Install, crc32(seen.new) ^ 1)
            seen.while_staged = (folder / "flash").read_bytes()
            rig.ask(u.Install, crc32(seen.new))
            seen.second_begin = rig.ask(u.BeginUpdate, board.family, 256, 0)
            rig.show({1: b"new"})
            # The link stays open meanwhile, or the next port might get this one's name.
            wait_until(lambda: target_of(emulation.port) not in (None, port), "the restart")
        # The dark of the restart may have come by now.
        seen.latched = [[data for data in rig.frames.history(n) if any(data)] for n in PIXELS]
        with emulation.rig() as rig:
            seen.after = rig.hello()
            seen.restarted = rig.status().configured, rig.ask(m.GetReport).zones
            rig.configure(1, 3, FAST)
            rig.show({1: PIXELS[1]})
            rig.frames.wait_for(1, PIXELS[1])
        seen.printed = emulation.stop()
    seen.last_on_8 = rig.frames.history(8)[-1]
    seen.traces = read_vcd(folder / "pins.vcd")
    records = map(json.loads, (folder / "log").read_text().splitlines())
    seen.writes = [(each["address"], bytes.fromhex(each["data"])) for each in records]
    seen.flash = (folder / "flash").read_bytes()
    return seen


def test_it_restarts_with_the_new_firmware_and_the_same_id(run):
    assert (run.before.firmware, run.after.firmware) == ("1.0.9", released_image(run.board).version)
    assert (run.before.id, run.after.id) == ("0123456789ABCDEF",) * 2
    assert run.after.model == run.board.model
    assert run.flash.startswith(run.new)
    assert "Pixel Chain bridge 0123456789ABCDEF is on" in run.printed  # as USB names it


def test_it_keeps_its_fallback_and_the_restart_is_no_power_on(run):
    assert (run.restarted, run.last_on_8) == ((set(PIXELS), b"\0"), bytes(3))


def test_nothing_but_a_verified_image_touches_the_firmware(run):
    assert (run.other_chip.stage, run.other_chip.failure) == (u.Stage.FAILED, u.UpdateReason.WRONG_CHIP)
    assert run.wrong_crc.reason == u.UpdateReason.DAMAGED
    assert run.second_begin.reason == u.UpdateReason.OUT_OF_ORDER
    assert run.while_staged.startswith(run.old)


def test_the_pins_go_on_through_an_erase_of_400_ms(run):
    assert longest_quiet_ms(run.printed) < 12  # of which the reset is 10
    assert run.latched[0][-2:] == [PIXELS[1], b"new"]
    assert [history[-1] for history in run.latched[1:]] == list(PIXELS.values())[1:]


def test_the_new_firmware_keeps_the_datasheets_timing(run):
    for chip in FAST_CHIPS:
        assert run.traces["out1"].frames(DATASHEETS[chip])[-1] == PIXELS[1]


def torn(generator, before, after):
    """What a cut may leave: hardly begun, any mix of bits, all but one byte done, and done."""
    changing = [at for at in range(len(after)) if before[at] != after[at]] or [0]
    for at in (changing[0], generator.choice(changing), changing[-1]):
        yield before[:at] + after[at : at + 1] + before[at + 1 :]
        yield after[:at] + before[at : at + 1] + after[at + 1 :]
    old, new, mask = int.from_bytes(before), int.from_bytes(after), generator.getrandbits(8 * len(after))
    yield (old & ~mask | new & mask).to_bytes(len(after))
    yield after


def test_a_cut_at_any_moment_leaves_the_old_firmware_the_new_one_or_bootsel(run):
    generator, flash, outcomes = random.Random(1), bytearray(flash_with(run.old)), []
    for address, data in run.writes:
        place = slice(address, address + len(data))
        for state in torn(generator, bytes(flash[place]), data):
            flash[place] = state
            kept = "old" if flash.startswith(run.old) else "new" if flash.startswith(run.new) else "broken"
            outcomes.append(kept if boots(run.board, flash) else "bootsel")
    assert flash == run.flash
    assert list(dict.fromkeys(outcomes)) == ["old", "bootsel", "new"]


def test_the_boot_rom_refuses_an_image_that_lacks_only_its_key(run, tmp_path):
    flash = bytearray(flash_with(run.old))
    for address, data in run.writes[:-1]:
        flash[address : address + len(data)] = data
    assert 0 < sum(a != b for a, b in zip(flash, run.new, strict=False)) <= 4
    (tmp_path / "flash").write_bytes(flash)
    with pytest.raises(AssertionError, match="would wait in BOOTSEL"):
        Emulation(run.board.id, tmp_path, "--flash", tmp_path / "flash").__enter__()


def test_a_pico_that_loses_power_while_it_erases_starts_in_bootsel(tmp_path):
    data, files = (
        released_image(PICO).data[:512],
        ("--flash", tmp_path / "flash", "--flash-log", tmp_path / "log"),
    )
    with Emulation("pico", tmp_path, *files) as emulation, emulation.rig() as rig:
        rig.hello()
        stage_image(rig, data)
        rig.ask(u.Install, crc32(data))
        wait_until(lambda: '"address": 0, "data": "ffff' in (tmp_path / "log").read_text(), "the erase")
    assert (tmp_path / "flash").read_bytes()[:512] not in (data, b"\xff" * 512)
    emulation.port.unlink()
    with pytest.raises(AssertionError, match="would wait in BOOTSEL"):
        Emulation("pico", tmp_path, *files).__enter__()


def test_a_file_that_is_not_a_flash_is_left_alone(tmp_path, capsys):
    (tmp_path / "notes").write_text("mine")
    assert (
        main(["emulate", "pico", "--link", str(tmp_path / "port"), "--flash", str(tmp_path / "notes")]) == 1
    )
    assert "left alone" in capsys.readouterr().err
    assert (tmp_path / "notes").read_text() == "mine"


def test_flash_that_fails_is_reported_and_can_be_tried_again(tmp_path):
    with core_rig(tmp_path, "free") as rig:
        rig.hello()
        for second_page, outcome in ((b"WORN", (u.Stage.FAILED, 24)), (b"good", (u.Stage.INSTALLED, 0))):
            data = b"BOOT".ljust(256) + second_page.ljust(256)
            stage_image(rig, data)
            rig.ask(u.Install, crc32(data))
            status = reach(rig, u.Stage.FAILED, u.Stage.INSTALLED)
            assert (status.stage, status.failure) == outcome


def _hostile_updates(generator):
    """Yields whole updates, among frames, with requests that are lost, damaged, repeated or senseless."""
    numbers = iter(range(3, 10**6))
    for _ in range(150):
        data = generator.choice([b"BOOT", b"junk"]) + generator.randbytes(252)
        data += generator.choice([b"WORN", b"WORN", b"good"]).ljust(256 * generator.choice([1, 2, 17]))
        length = generator.choice([len(data)] * 6 + [0, 256, 16_384, 16_640, 2**32 - 256])
        requests = [(u.BeginUpdate, RP2040, length, crc32(data)), *[(u.GetUpdate,)] * 6]
        requests += [(u.UpdatePage, at, data[at : at + 256]) for at in range(0, len(data), 256) for _ in "12"]
        requests += [(u.UpdatePage, generator.getrandbits(32), data), *[(u.GetUpdate,)] * 6]
        requests += [(u.Install, crc32(data))] if b"WORN" in data[256:260] else [(u.Install, 0)]
        for kind, *fields in requests + [(u.GetUpdate,)] * 20:
            wire = encode(kind(next(numbers), *fields))
            yield _damaged(generator, wire) if generator.random() < 0.08 else wire
        yield encode_frame(next(numbers), {1: b"lit"})


@pytest.mark.parametrize("seed", range(2))
def test_the_core_survives_hostile_updates(seed, tmp_path):
    """`host_flash.c` aborts on any access that is out of place, out of order or too soon."""
    stream = encode(m.Hello(1)) + encode(m.Configure(2, 1, FAST, 3))
    wire, frames = run_core(stream + b"".join(_hostile_updates(random.Random(seed))), tmp_path)
    statuses = [reply for reply in Parser().feed(wire) if isinstance(reply, u.UpdateStatus)]
    assert {status.stage for status in statuses} == set(u.Stage) - {u.Stage.INSTALLED, u.Stage.IDLE} | (
        {statuses[0].stage} & {u.Stage.IDLE}
    )
    assert {status.failure for status in statuses} >= {
        0,
        u.UpdateReason.WRONG_CHIP,
        u.UpdateReason.FLASH_FAILED,
    }
    assert set(frames.history(1)) <= {bytes(6144), bytes(3), b"lit"}
