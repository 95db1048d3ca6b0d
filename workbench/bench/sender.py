"""Sends packets to an input over loopback, from the benchmark's own process."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
import socket
from threading import Event, Thread

_LOOPBACK = "127.0.0.1"


def free_port() -> int:
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind((_LOOPBACK, 0))
        return int(probe.getsockname()[1])


@contextmanager
def sending(port: int, interval_s: float, packets: Callable[[int], list[bytes]]) -> Iterator[None]:
    """Send `packets(0)`, `packets(1)` and so on, with this pause between them."""
    stop = Event()

    def send() -> None:
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            for number in count():
                for packet in packets(number):
                    sender.sendto(packet, (_LOOPBACK, port))
                if stop.wait(interval_s):
                    return

    (thread := Thread(target=send)).start()
    try:
        yield
    finally:
        stop.set()
        thread.join()
