"""Threads that have been told to end, and need a moment for it."""

from concurrent.futures.thread import _threads_queues
from contextlib import contextmanager
import threading

PATIENCE_S = 30


@contextmanager
def joining_new_threads():
    """At the end, wait for each thread that began meanwhile. An executor's are left to its shutdown."""
    before = set(threading.enumerate())
    yield
    for thread in set(threading.enumerate()) - before:
        if (
            thread.is_alive()
            and thread not in _threads_queues
            and not isinstance(thread, threading._DummyThread)
        ):
            thread.join(PATIENCE_S)
