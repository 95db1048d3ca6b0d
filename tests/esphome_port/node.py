"""A real ESPHome `host` node in a process of its own."""

from contextlib import contextmanager
import json
import os
from pathlib import Path
import socket
import subprocess
from typing import NamedTuple

import serialx

from custom_components.pixel_chain.bridge.links import open_link
from custom_components.pixel_chain.bridge.ports import MAX_WRITE_BYTES
from tests.firmware.rig import Rig
from tests.support.real_ha import sockets_allowed, wait_for
from workbench.emulators.emulate_esphome import (
    DEFAULT_OUTPUTS,
    PREFERENCES_FILE,
    URL,
    NodeOutput,
    build_node,
    node_environment,
)

MIXED_OUTPUTS = (
    NodeOutput("tm1804b", 1024),
    NodeOutput("tm1923", 30),
    NodeOutput("sk6812_rgbw", 40),
    NodeOutput("tm1814", 3),
    NodeOutput("sm16825", 2),
    NodeOutput("apa102", 17),
)
# The key of the preference that the node writes last, to make a fallback count.
INDEX_KEY = bytes.fromhex("22435850")


class Burst(NamedTuple):
    """One frame on a pin: when the light was given it, and when it began and ended."""

    called_ns: int
    begins_ns: int
    ends_ns: int


def _whole_lines(path):
    return path.read_text().split("\n")[:-1] if path.exists() else []


async def until_buttons_have_settled(url):
    """The level that a button has from the start, for the length of a debounce, is no press."""
    while True:
        link = await open_link(url)
        await link.close()
        if link.stats.uptime_s > 0.05:
            return


class Node:
    """It keeps its port and its flash through restarts. The records begin anew with each start.

    `of_pins` records every burst, and frames as the pin sends them: with the black after a chain's end.
    """

    def __init__(self, folder, outputs=DEFAULT_OUTPUTS, *, of_pins=False):
        self._program = build_node(outputs)
        self._link, self._bursts = folder / "link", folder / "bursts"
        self.frames_path = folder / "frames"
        self.flash, self.buttons_path = folder / PREFERENCES_FILE, folder / "buttons"
        os.mkfifo(self.buttons_path)
        pin_records = {"PIXEL_CHAIN_NODE_BURSTS": str(self._bursts), "PIXEL_CHAIN_NODE_WHOLE_FRAMES": "1"}
        self._environment = pin_records if of_pins else {}
        # Bound but not listening: the node can take the port, and nobody else is handed it.
        with sockets_allowed():
            self._reservation = socket.socket()
        self._reservation.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        self._reservation.bind(("127.0.0.1", 0))
        self.port = self._reservation.getsockname()[1]
        self.url = URL.format(port=self.port)

    def start(self, *, powered_on=True):
        for path in (self._link, self._bursts, self.frames_path):
            path.unlink(missing_ok=True)
        with sockets_allowed():
            environment = node_environment(
                self._link, self.frames_path, self.port, self.flash.parent, self.buttons_path
            )
        environment |= {} if powered_on else {"PIXEL_CHAIN_NODE_RESTARTED": "1"}
        self.process = subprocess.Popen([self._program], env=os.environ | environment | self._environment)
        wait_for(lambda: self._link.exists() or self.process.poll() is not None, "the node to listen")
        assert self.process.poll() is None

    def kill(self):
        self.process.kill()
        self.process.wait()

    def power_cycle(self):
        self.kill()
        self.start()

    def set_button(self, number, *, is_down):
        self.buttons_path.write_text(f"{number} {'down' if is_down else 'up'}\n")

    def pulse(self, number):
        """Turn a sensor on and off in one pass of the loop, as a remote control does."""
        self.buttons_path.write_text(f"{number} down\n{number} up\n")

    def wait_for_save(self, before=b""):
        """Wait until the flash names another fallback than it did when it held `before`."""

        def index_of(flash):
            return flash.partition(INDEX_KEY)[2]

        def is_saved():
            return self.flash.exists() and index_of(self.flash.read_bytes()) not in (b"", index_of(before))

        wait_for(is_saved, "the fallback to be saved")

    def loop_passes(self):
        """Each pass of the emulator's loop gives up the processor, which Linux counts."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split("voluntary_ctxt_switches:")[1].split()[0])

    def wait_to_show(self, data, output=1):
        wait_for(lambda: self.frames(output)[-1:] == [data], f"{data[:12].hex()}… on output {output}")

    @contextmanager
    def rig(self):
        """Speak the raw protocol, through ESPHome's own API and `serial_proxy`."""

        def write(data):
            for start in range(0, len(data), MAX_WRITE_BYTES):
                port.write(data[start : start + MAX_WRITE_BYTES])

        def read(timeout_s):
            buffer = bytearray(4096)
            return bytes(buffer[: port.readinto(buffer, timeout=timeout_s)])

        with sockets_allowed():
            port = serialx.serial_for_url(self.url, baudrate=115_200)
            port.open()
        try:
            yield Rig(write, read, self.frames_path, self.buttons_path)
        finally:
            port.close()

    def frames(self, output=1):
        """Return all that an output's chain has latched, without repeats."""
        lines = map(json.loads, _whole_lines(self.frames_path))
        return [bytes.fromhex(line["data"]) for line in lines if line["output"] == output]

    def shown(self, output=1):
        return self.frames(output)[-1]

    def bursts(self, output):
        rows = (list(map(int, line.split())) for line in _whole_lines(self._bursts))
        return [Burst(*times) for number, *times in rows if number == output]

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.kill()
        self._reservation.close()
