"""A bridge in another process, as a host that speaks the raw protocol and a watcher of its pins see it."""

from collections import defaultdict
from contextlib import contextmanager
import json
import os
import select
import signal
import subprocess
import sys
import time

from custom_components.pixel_chain.bridge.messages import Configure, GetStatus, Hello, Shown, TimingMade
from custom_components.pixel_chain.bridge.protocol import SEQUENCE_MASK, Parser, encode, encode_frame
from custom_components.pixel_chain.engine.model.chips import FAST
from workbench.paths import ROOT

PATIENCE_S = 90


def wait_until(condition, what, patience_s=PATIENCE_S):
    deadline = time.monotonic() + patience_s
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.005)
    return result


class FrameFile:
    """Follows the file that `--frames` writes."""

    def __init__(self, path):
        self._path = path
        self._position = 0
        self._latched = defaultdict(list)

    def timed(self, output):
        """Each change of what an output latches, as (seconds, bytes)."""
        with self._path.open("rb") as file:
            file.seek(self._position)
            lines = file.read().split(b"\n")[:-1]
        for line in lines:
            self._position += len(line) + 1
            record = json.loads(line)
            self._latched[record["output"]].append((record["t"], bytes.fromhex(record["data"])))
        return self._latched[output]

    def history(self, output):
        return [data for _, data in self.timed(output)]

    def wait_for(self, output, data):
        """Wait until this is the last that an output has latched."""
        wait_until(lambda: self.history(output)[-1:] == [data], f"{data[:24].hex()}… on output {output}")


class Rig:
    """`write(bytes)` sends to the bridge; `read(seconds)` returns what has come, or b"" after that time."""

    def __init__(self, write, read, frames_path, buttons_path=None):
        self.write = write
        self._buttons_path = buttons_path
        self._read = read
        self.frames = FrameFile(frames_path)
        self.parser = Parser()
        self.unread = []
        self.sequence = 0

    def next(self):
        self.sequence = (self.sequence + 1) & SEQUENCE_MASK
        return self.sequence

    def reply(self, sequence):
        """Take the first reply with this number, waiting if need be."""
        deadline = time.monotonic() + PATIENCE_S
        while not (found := [each for each in self.unread if each.sequence == sequence]):
            assert time.monotonic() < deadline, f"no reply to {sequence}, only {self.unread}"
            self.unread += self.parser.feed(self._read(0.2))
        self.unread.remove(found[0])
        return found[0]

    def send(self, message):
        self.write(encode(message))
        return self.reply(message.sequence)

    def ask(self, kind, *fields):
        return self.send(kind(self.next(), *fields))

    def set_button(self, pin, down):
        self._buttons_path.write_text(f"{pin} {'down' if down else 'up'}\n")

    def hello(self):
        return self.ask(Hello)

    def status(self):
        return self.ask(GetStatus)

    def configure(self, output, length_bytes, timing=FAST, bytes_per_pixel=3):
        made = self.ask(Configure, output, timing, length_bytes, bytes_per_pixel)
        assert isinstance(made, TimingMade), made
        return made.timing

    def offer(self, frame):
        """Send a frame, and return its number."""
        self.write(encode_frame(self.next(), frame))
        return self.sequence

    def show(self, frame):
        sequence = self.offer(frame)
        assert self.reply(sequence) == Shown(sequence)


@contextmanager
def rig_on_port(port, frames_path, buttons_path=None):
    fd = os.open(port, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)

    def write(data):
        while data:
            assert select.select([], [fd], [], PATIENCE_S)[1], "the bridge has stopped reading"
            data = data[os.write(fd, data) :]

    def read(timeout_s):
        return os.read(fd, 65536) if select.select([fd], [], [], timeout_s)[0] else b""

    try:
        yield Rig(write, read, frames_path, buttons_path)
    finally:
        os.close(fd)


class Emulation:
    """`pixel-chain emulate KIND`, running in a folder of its own for the length of a `with`."""

    def __init__(self, kind, folder, *options):
        self.port = folder / "port"
        self.frames_path = folder / "frames.jsonl"
        self.buttons_path = folder / "buttons"
        self._log = folder / "emulator.log"
        self._arguments = ["emulate", kind, "--link", self.port, "--frames", self.frames_path, *options]
        self._arguments += "--buttons", self.buttons_path

    def __enter__(self):
        with self._log.open("wb") as log:
            command = [sys.executable, "-m", "workbench", *self._arguments]
            self.process = subprocess.Popen(command, cwd=ROOT, stdout=log, stderr=log)
        try:
            # The first run also downloads and builds.
            wait_until(lambda: self.port.exists() or self.process.poll() is not None, "the port", 280)
            assert self.port.exists(), self._log.read_text()
        except BaseException:
            self.__exit__()
            raise
        return self

    def rig(self):
        return rig_on_port(self.port, self.frames_path, self.buttons_path)

    def stop(self):
        """Press Ctrl-C, and return all that was printed."""
        self.process.send_signal(signal.SIGINT)
        assert self.process.wait(PATIENCE_S) == 0, self._log.read_text()
        return self._log.read_text()

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
