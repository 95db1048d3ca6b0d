"""A real ESPHome `host` node in a process of its own."""

import json
import os
import socket
import subprocess
from typing import NamedTuple

from tests.support.real_ha import sockets_allowed, wait_for
from workbench.emulators.emulate_esphome import DEFAULT_OUTPUTS, URL, NodeOutput, build_node, node_environment

MIXED_OUTPUTS = (NodeOutput("tm1804b", 1024), NodeOutput("tm1923", 30), NodeOutput("sk6812_rgbw", 40))


class Burst(NamedTuple):
    """One frame on a pin: when the light was given it, and when it began and ended."""

    called_ns: int
    begins_ns: int
    ends_ns: int


def _whole_lines(path):
    return path.read_text().split("\n")[:-1] if path.exists() else []


class Node:
    """It keeps its port through restarts. The records begin anew with each start.

    `of_pins` records every burst, and frames as the pin sends them: with the black after a chain's end.
    """

    def __init__(self, folder, outputs=DEFAULT_OUTPUTS, *, of_pins=False):
        self._program = build_node(outputs)
        self._link, self._bursts = folder / "link", folder / "bursts"
        self.frames_path = folder / "frames"
        pin_records = {"PIXEL_CHAIN_NODE_BURSTS": str(self._bursts), "PIXEL_CHAIN_NODE_WHOLE_FRAMES": "1"}
        self._environment = pin_records if of_pins else {}
        # Bound but not listening: the node can take the port, and nobody else is handed it.
        with sockets_allowed():
            self._reservation = socket.socket()
        self._reservation.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        self._reservation.bind(("127.0.0.1", 0))
        self.port = self._reservation.getsockname()[1]
        self.url = URL.format(port=self.port)

    def start(self):
        for path in (self._link, self._bursts, self.frames_path):
            path.unlink(missing_ok=True)
        with sockets_allowed():
            environment = node_environment(self._link, self.frames_path, self.port)
        self.process = subprocess.Popen([self._program], env=os.environ | environment | self._environment)
        wait_for(lambda: self._link.exists() or self.process.poll() is not None, "the node to listen")
        assert self.process.poll() is None

    def kill(self):
        self.process.kill()
        self.process.wait()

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
