"""A real Home Assistant and the emulated Pico: it stops, the wall works the light, and it adopts that."""

import signal

from tests.firmware.pico import longest_quiet_ms
from tests.firmware.rig import Emulation, FrameFile, wait_until
from tests.support.real_ha import real_ha

LAYOUT = {
    "chains": [{"output": 1, "chip": "tm1804b", "pixels": 3, "gamma": 1}],
    "segments": [
        {"name": "Hall", "pixels": "1", "power_on": "on", "fallback": {"color_name": "red"}},
        {"name": "Stair", "pixels": "2", "power_on": "on", "fallback": {"color_name": "lime"}},
        {"name": "Shelf", "pixels": "3"},
    ],
    "buttons": [{"name": "Door", "pin": 1, "light": "Stair"}],
}


pixels = bytes.fromhex


def press(button, frames, shown):
    button.write_text("1 down\n")
    frames.wait_for(1, shown)
    button.write_text("1 up\n")


def test_power_a_press_and_the_return_of_home_assistant(tmp_path):
    button = tmp_path / "buttons"
    options = "--flash", tmp_path / "flash", "--buttons", button
    with real_ha(tmp_path / "config") as ha:
        with Emulation("pico", tmp_path, *options) as pico:
            frames = FrameFile(pico.frames_path)
            entry_id = ha.add_bridge(str(pico.port), chip="tm1804b", pixels=3)
            ha.call("pixel_chain.set_layout", config_entry_id=entry_id, layout=LAYOUT)
            ha.call("light.turn_on", entity_id="light.stair", rgb_color=[0, 0, 255])
            frames.wait_for(1, pixels("000000 0000ff 000000"))
            # A stored span ends with its pixel's bytes: the stair's begins at pixel 1, and has one.
            span = pixels("0100 0100 00ff00")
            wait_until(lambda: span in (tmp_path / "flash").read_bytes(), "the fallback to be saved")
            assert ha.stop(signal.SIGTERM) == 0
            pico.stop()

        pico.frames_path.unlink()
        with Emulation("pico", tmp_path, *options) as pico:
            frames = FrameFile(pico.frames_path)
            frames.wait_for(1, pixels("ff0000 00ff00 000000"))
            assert frames.timed(1)[-1][0] < 0.1
            press(button, frames, pixels("ff0000 000000 000000"))
            before = frames.history(1)

            ha.start()
            wait_until(lambda: ha.frame(entry_id).get(1) == before[-1], "the first frame")
            hall, stair = ha.state("light.hall"), ha.state("light.stair")
            assert (hall["state"], hall["attributes"]["rgb_color"], stair["state"]) == (
                "on",
                [255, 0, 0],
                "off",
            )
            assert frames.history(1) == before, "nothing has blinked"

            press(button, frames, pixels("ff0000 0000ff 000000"))
            wait_until(lambda: ha.state("light.stair")["state"] == "on", "the press to be reported")
            assert longest_quiet_ms(pico.stop()) < 20
