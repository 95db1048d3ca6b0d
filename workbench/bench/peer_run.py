"""Run by LedFx's own Python, with PIXELS SEGMENTS: what a rolling gradient costs it.

Each line of input asks for a reading of so many seconds. A third argument names another effect, as
JSON with the `rows` of a matrix, a `type` and a `config`.

Each segment is one of its virtuals, run by its own threads at its default rate. A frame is packed as for
Adalight and goes no further. No web server, audio or network is started.
"""

from importlib import import_module
import json
import os
import sys
import time
from types import SimpleNamespace
from typing import Any

# Speed 6 is 60 updates a second.
_GRADIENT = {"rows": 1, "type": "gradient", "config": {"speed": 6, "gradient_roll": 5}}


def _core() -> SimpleNamespace:
    """Return a stand-in for LedFx's core, with only what its devices, effects and virtuals need."""
    core = SimpleNamespace(dev_enabled=bool)
    core.config = {"devices": [], "virtuals": [], "global_brightness": 1.0}
    for name in ("events", "devices", "effects", "virtuals"):
        setattr(core, name, getattr(import_module(f"ledfx.{name}"), name.title())(core))
    return core


def _go_without_audio() -> None:
    """Its matrix effects would open a microphone, though they can do without."""
    listening, plain = (
        import_module("ledfx.effects.audio").AudioReactiveEffect,
        import_module("ledfx.effects").Effect,
    )
    listening.activate, listening.deactivate = plain.activate, plain.deactivate


def main(pixels: int, segments: int, effect: dict[str, Any]) -> None:
    if effect["rows"] > 1:
        _go_without_audio()
    core, pack = _core(), import_module("ledfx.devices.packets").build_adalight_packet
    fingerprints: list[int] = []

    def flush(frame: Any) -> None:
        fingerprints.append(hash(bytes(pack(frame, "RGB"))))

    device = core.devices.create(
        id="chain", type="dummy", ledfx=core, config={"name": "chain", "pixel_count": pixels}
    )
    device.flush = flush
    length = pixels // segments
    for first in range(0, length * segments, length):
        name = f"from-{first}"
        virtual = core.virtuals.create(
            id=name, ledfx=core, config={"name": name, "transition_time": 0, "rows": effect["rows"]}
        )
        virtual.update_segments([["chain", first, first + length - 1, False]])
        virtual.set_effect(core.effects.create(type=effect["type"], ledfx=core, config=effect["config"]))

    time.sleep(1)
    for line in sys.stdin:
        time.sleep(0.2)  # It may have been stopped until now.
        fingerprints.clear()
        started_s = time.process_time()
        time.sleep(float(line))
        cpu_s, frames = time.process_time() - started_s, list(fingerprints)
        reading = {"cpu_s": cpu_s, "frames": len(frames), "different_frames": len(set(frames))}
        print(json.dumps(reading), flush=True)
    os._exit(0)  # Stopping its threads one by one would take longer than the readings.


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]), json.loads(sys.argv[3]) if sys.argv[3:] else _GRADIENT)
