"""From a press of a bridge's button to the change on its output, with Home Assistant and without."""

from collections.abc import Iterator
from pathlib import Path
from random import Random
import signal
from statistics import median
from time import monotonic, sleep

from custom_components.pixel_chain.bridge.virtual.pin import DEBOUNCE_S
from custom_components.pixel_chain.bridge.virtual.standalone import REST_AFTER_S
from custom_components.pixel_chain.engine.model.chips import FAST

from ..tools import WorkbenchError
from .measure import Row
from .rig import Rig

_PIXELS = 1024
_FRAME_S = FAST.frame_s(_PIXELS * 3)
_PRESSES = 20
_HELD_S = 0.25
_PAUSE_S = 0.5
"""Quicker presses would count as a faulty pin."""


def _delay_s(buttons: Path, frames: Path, edge: str) -> float | None:
    """Return the time from an edge's debounce to the output's change, if that follows."""
    size, started_s = frames.stat().st_size, monotonic()
    buttons.write_text(f"1 {edge}\n")
    while monotonic() < started_s + _HELD_S:
        if frames.stat().st_size > size:
            delay_s = monotonic() - started_s - DEBOUNCE_S
            sleep(_FRAME_S)  # A long line reaches the file in parts, which must not count as another change.
            return delay_s
        sleep(0.0002)
    return None


def _row(work: str, most_frames: int, buttons: Path, frames: Path) -> Row:
    chance, delays_s = Random(1), []
    for _ in range(_PRESSES):
        sleep(_PAUSE_S + chance.uniform(0, _FRAME_S))
        # With Home Assistant a light goes off at the release, since the press might be a hold.
        found = [delay_s for edge in ("down", "up") if (delay_s := _delay_s(buttons, frames, edge))]
        if len(found) != 1:
            raise WorkbenchError(f"A press changed the output {len(found)} times.")
        delays_s += found
    usual_ms, longest_ms = median(delays_s) * 1000, max(delays_s) * 1000
    return Row(
        f"{work}, {_PIXELS} pixels",
        f"{usual_ms:.0f} ms after the debounce, and at most {longest_ms:.0f} ms",
        f"{most_frames * _FRAME_S * 1000:.0f} ms",
        max(delays_s) <= most_frames * _FRAME_S,
        {"median_ms": round(usual_ms, 1), "longest_ms": round(longest_ms, 1)},
    )


def presses(rig: Rig) -> Iterator[Row]:
    process, buttons, frames = rig.home.process, rig.folder / "buttons", rig.folder / "pressed.jsonl"
    assert process
    device = rig.emulate("virtual", "pressed", "--buttons", str(buttons), "--frames", str(frames))
    with rig.bridge(_PIXELS, 1, device=str(device), buttons=[{"name": "Wall", "pin": 1, "light": "b1 s0"}]):
        yield _row("A press to the output, through Home Assistant", 2, buttons, frames)
        process.send_signal(signal.SIGSTOP)
        try:
            sleep(REST_AFTER_S + 1)
            row = _row("A press to the output, without Home Assistant", 1, buttons, frames)
        finally:
            process.send_signal(signal.SIGCONT)
        yield row
