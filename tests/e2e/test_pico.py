"""From `light.turn_on` in a real Home Assistant, over a pseudo-terminal, to the pins of the emulated UF2."""

import signal

import pytest

from tests.firmware.pico import best_rate, let_run, longest_quiet_ms
from tests.firmware.rig import Emulation, FrameFile, wait_until
from tests.firmware.waveform import DATASHEETS, FAST_CHIPS, SLOW_CHIPS, read_vcd
from tests.support.real_ha import ApiError, real_ha

# Chip, channel order and pixels of each output; then the bytes of one pixel of [255, 128, output].
CHAINS = {
    1: ("tm1804b", "rgb", 1024, "ff8001"),
    2: ("tm1803", "grb", 512, "80ff02"),
    3: ("tm1804", "bgr", 3, "0380ff"),
    4: ("tm1804_slow", "rbg", 4, "ff0480"),
    5: ("tm1923", "gbr", 5, "8005ff"),
    6: ("tc1903", "brg", 6, "06ff80"),
    7: ("fast", "rgb", 7, "ff8007"),
    8: ("slow", "rgb", 8, "ff8008"),
}
READ_BY = {"fast": FAST_CHIPS, "slow": SLOW_CHIPS}
LAYOUT = {
    "version": 1,
    "chains": [
        {"output": output, "chip": chip, "order": order, "pixels": pixels, "gamma": 1}
        for output, (chip, order, pixels, _) in CHAINS.items()
    ],
    "segments": [{"name": f"Out {n}", "pixels": f"{n}/1-{chain[2]}"} for n, chain in CHAINS.items()],
}


def expected(output):
    _, _, pixels, pixel = CHAINS[output]
    return bytes.fromhex(pixel) * pixels


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Animate two long chains, light all eight, kill Home Assistant, and trace the pins well after."""
    folder = tmp_path_factory.mktemp("pico")
    with Emulation("pico", folder, "--vcd", folder / "pins.vcd") as emulation:
        frames = FrameFile(emulation.frames_path)
        with real_ha(folder / "config") as ha:
            entry_id = ha.add_bridge(str(emulation.port), chip="tm1804b", pixels=10)
            ha.call("pixel_chain.set_layout", config_entry_id=entry_id, layout=LAYOUT)
            ha.call("light.turn_on", entity_id=["light.out_1", "light.out_2"], effect="Rainbow")
            # The Pico's time goes on while a loaded machine holds HA up, so one good second is enough.
            wait_until(lambda: min(best_rate(frames, 1), best_rate(frames, 2)) >= 30, "30 frames a second")
            for n in CHAINS:
                colour = {"rgb_color": [255, 128, n], "brightness": 255, "effect": "off", "transition": 0}
                ha.call("light.turn_on", entity_id=f"light.out_{n}", **colour)
            for n in CHAINS:
                frames.wait_for(n, expected(n))
            ha.stop(signal.SIGKILL)
        with emulation.rig() as rig:
            rig.hello()
            let_run(rig, 300)
            status = rig.status()
        printed = emulation.stop()
    return read_vcd(folder / "pins.vcd"), frames, status, printed


@pytest.mark.parametrize("output", CHAINS, ids=[chain[0] for chain in CHAINS.values()])
def test_the_pin_repeats_the_colour_inside_the_datasheets_windows(run, output):
    chip = CHAINS[output][0]
    for reader in READ_BY.get(chip, [chip]):
        assert set(run[0][f"out{output}"].frames(DATASHEETS[reader])) == {expected(output)}


def test_no_pin_is_quiet_for_20_ms_with_or_without_home_assistant(run):
    _, _, status, printed = run
    assert longest_quiet_ms(printed) < 20
    assert (status.long_quiets, status.crc_errors) == (0, 0)


@pytest.mark.parametrize("output", [1, 2])
def test_an_effect_gets_thirty_new_frames_a_second_on_1024_fast_and_512_slow_pixels(run, output):
    assert 30 <= best_rate(run[1], output) < 1 / 0.03072  # the wire's own limit


def test_a_five_byte_chain_is_right_at_the_pin(tmp_path):
    chain = {"output": 1, "chip": "ws2805", "pixels": 7, "white_kelvin": [2500, 5000]}
    segments = [{"name": "Worktop", "pixels": "1-4"}, {"name": "Plinth", "pixels": "5-7"}]
    # Green, red, blue, warm, cold. 4000 K is 250 mireds: three quarters of the way from 400 to 200.
    wanted = bytes([0, 0, 0, 64, 191]) * 4 + bytes([0, 255, 0, 0, 0]) * 3
    with Emulation("pico", tmp_path, "--vcd", tmp_path / "pins.vcd") as emulation:
        with real_ha(tmp_path / "config") as ha:
            bridge = {"config_entry_id": ha.add_bridge(str(emulation.port), chip="ws2805", pixels=7)}
            ha.call("pixel_chain.set_layout", layout={"chains": [chain], "segments": segments}, **bridge)
            ha.call("light.turn_on", entity_id="light.worktop", color_temp_kelvin=4000)
            ha.call("light.turn_on", entity_id="light.plinth", rgb_color=[255, 0, 0])
            FrameFile(emulation.frames_path).wait_for(1, wanted)
            ha.stop(signal.SIGKILL)
        with emulation.rig() as rig:
            rig.hello()
            let_run(rig, 300)
        emulation.stop()
    assert set(read_vcd(tmp_path / "pins.vcd")["out1"].frames(DATASHEETS["ws2805"])) == {wanted}


def test_a_timing_that_the_pico_cannot_make_changes_nothing(tmp_path):
    chain = {"output": 1, "chip": "custom", "pixels": 3}
    timing = {"t0h_ns": 100, "t1h_ns": 200, "period_ns": 300}
    with Emulation("pico", tmp_path) as emulation, real_ha(tmp_path / "config") as ha:
        bridge = {"config_entry_id": ha.add_bridge(str(emulation.port), chip="tm1804b", pixels=10)}
        before = ha.call("pixel_chain.get_layout", response=True, **bridge)

        with pytest.raises(ApiError, match="make that timing on output 1"):
            ha.call("pixel_chain.set_layout", layout={"chains": [chain | {"timing": timing}]}, **bridge)

        assert ha.call("pixel_chain.get_layout", response=True, **bridge) == before
