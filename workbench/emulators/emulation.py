"""What the emulated bridges share: a pseudo-terminal to be reached on, `--frames` and `--buttons`."""

import argparse
import asyncio
from collections.abc import Callable
import json
import os
from pathlib import Path
import re
import signal
import time
import tty
from typing import Self

from ..tools import WorkbenchError, say

_LONGEST_LINE = 80


def add_link_argument(parser: argparse.ArgumentParser, help_text: str | None = None) -> None:
    """Add `--link`."""
    help_text = help_text or "becomes a link to the serial port once the bridge is ready"
    parser.add_argument("--link", type=Path, required=True, metavar="PATH", help=help_text)


def add_frames_argument(parser: argparse.ArgumentParser) -> None:
    """Add `--frames`."""
    help_text = "append a JSON line whenever what an output latches changes"
    parser.add_argument("--frames", type=Path, metavar="FILE", help=help_text)


def add_buttons_argument(parser: argparse.ArgumentParser) -> None:
    """Add `--buttons`."""
    help_text = "make a named pipe that takes lines such as `1 down` and `1 up`"
    parser.add_argument("--buttons", type=Path, metavar="PATH", help=help_text)


def stop_event() -> asyncio.Event:
    """Return an event that SIGINT, SIGTERM and SIGHUP set."""
    stop = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        asyncio.get_running_loop().add_signal_handler(number, stop.set)
    return stop


class PseudoTerminal:
    """A serial port whose far end is `fd`, which doesn't block. `publish` makes it appear at `link`."""

    def __init__(self, link: Path) -> None:
        if link.exists() and not link.is_symlink():
            raise WorkbenchError(f"{link} exists and is not a link, so it was left alone")
        self.link = link
        # Holding the port's own end open too keeps `fd` readable while no client has it.
        self.fd, self._port_fd = os.openpty()
        tty.setraw(self._port_fd)
        os.set_blocking(self.fd, False)
        self.port = Path(os.ttyname(self._port_fd))

    def publish(self) -> None:
        """Point the link at the port in one step, replacing one that an earlier run left."""
        draft = self.link.with_name(f".{self.link.name}.{os.getpid()}")
        try:
            self.link.parent.mkdir(parents=True, exist_ok=True)
            draft.symlink_to(self.port)
            draft.replace(self.link)
        except OSError as error:
            raise WorkbenchError(f"Cannot make the link {self.link}: {error.strerror}") from error

    def read(self) -> bytes:
        """Return what the client has written, which may be nothing."""
        try:
            return os.read(self.fd, 65536)
        except BlockingIOError:
            return b""

    def write(self, data: bytes) -> int:
        """Write what fits, and return how much. The rest is dropped, as a board drops unread replies."""
        try:
            return os.write(self.fd, data)
        except BlockingIOError:
            return 0

    def close(self) -> None:
        """Unplug: remove the link, unless another run has taken it, and hang up."""
        if self.link.is_symlink() and self.link.readlink() == self.port:
            self.link.unlink()
        os.close(self.fd)
        os.close(self._port_fd)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class ButtonPipe:
    """The named pipe of `--buttons`. Without a path it does nothing."""

    def __init__(self, path: Path | None, pins: int) -> None:
        self._path, self._pins, self._rest = path, pins, b""
        if path is None:
            return
        if path.exists() and not path.is_fifo():
            raise WorkbenchError(f"{path} exists and is not a named pipe, so it was left alone")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            if not path.exists():
                os.mkfifo(path, 0o600)
            # Open for writing too, so that the pipe doesn't end when a writer leaves.
            self._fd = os.open(path, os.O_RDWR | os.O_NONBLOCK)
        except OSError as error:
            raise WorkbenchError(f"Cannot make the pipe {path}: {error.strerror}") from error

    def listen(self, on_button: Callable[[int, bool], None]) -> None:
        """Call back from the running loop with each line's pin, from 1, and whether it is down."""
        if self._path:
            asyncio.get_running_loop().add_reader(self._fd, self._read, on_button)

    def _read(self, on_button: Callable[[int, bool], None]) -> None:
        *lines, rest = (self._rest + os.read(self._fd, 4096)).split(b"\n")
        self._rest = rest[:_LONGEST_LINE]
        for line in lines:
            text = line.decode("utf-8-sig", errors="replace").strip().lower()
            match = re.fullmatch(r"([0-9]{1,3})\s+(down|up)", text)
            if match and 1 <= int(match[1]) <= self._pins:
                on_button(int(match[1]), match[2] == "down")
            elif text:
                say(f"Ignored {text[:_LONGEST_LINE]!r}: write a pin from 1 to {self._pins}, then down or up.")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._path:
            os.close(self._fd)
            self._path.unlink(missing_ok=True)


class FrameLog:
    """Appends a JSON line whenever what an output latches changes. Without a path it does nothing."""

    def __init__(self, path: Path | None) -> None:
        self._started_s = time.monotonic()
        self._last: dict[int, bytes] = {}
        try:
            if path:
                path.parent.mkdir(parents=True, exist_ok=True)
            # Unbuffered, so that a reader never meets half a line.
            self._file = path.open("ab", buffering=0) if path else None
        except OSError as error:
            raise WorkbenchError(f"Cannot write to {path}: {error.strerror}") from error

    def record(self, output: int, data: bytes, time_s: float | None = None) -> None:
        """Note what an output (from 1) latches. The time is by default that since the log was opened."""
        if self._file is None or self._last.get(output) == data:
            return
        self._last[output] = bytes(data)
        if time_s is None:
            time_s = time.monotonic() - self._started_s
        line = json.dumps({"t": round(time_s, 6), "output": output, "data": data.hex()})
        self._file.write(f"{line}\n".encode())

    def close(self) -> None:
        """Close the file."""
        if self._file:
            self._file.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
