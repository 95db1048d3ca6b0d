"""What effects cost on 64 x 64, beside LedFx's plasma."""

from collections.abc import Iterator
from statistics import median
from time import process_time

import numpy as np

from custom_components.pixel_chain.engine.effects import EFFECTS, EffectCall, Painter, Placement
from custom_components.pixel_chain.engine.model.shapes import Matrix
from custom_components.pixel_chain.engine.model.space import matrix_space

from .measure import READINGS, SAVED_AFTER_S, Row, cpu_us_per_frame
from .rig import Rig

SIDE, _OUTPUTS = 64, 8
_PLASMA = "Plasma"
_COSTLIEST = 2


def add_matrix(rig: Rig, name: str) -> str:
    """Add a bridge whose one light is a square matrix, and return its entry's id."""
    each, outputs = SIDE**2 // _OUTPUTS, range(1, _OUTPUTS + 1)
    pixels = ", ".join(f"{output}/1-{each}" for output in outputs)
    layout = {
        "chains": [{"output": output, "chip": "tm1804b", "pixels": each} for output in outputs],
        "segments": [{"name": name, "pixels": pixels, "shape": {"matrix": f"{SIDE}x{SIDE}"}}],
    }
    entry_id = rig.home.add_bridge(str(rig.emulate("virtual", name, "--id", name)), chip="tm1804b", pixels=1)
    rig.home.call("pixel_chain.set_layout", config_entry_id=entry_id, layout=layout)
    return entry_id


def _painting_s(call: EffectCall) -> float:
    """Return the CPU time of painting alone. All else in a frame is the same for every effect."""
    painter = Painter(call, [Placement(np.arange(SIDE**2), SIDE**2, 1, matrix_space(Matrix(SIDE, SIDE)))])
    colour, started_s, began_s = np.ones((3, 1), np.float32), np.zeros(1), process_time()
    for time_s in np.linspace(0, call.run_s or 20, 100).tolist():
        painter.paint(time_s, colour, started_s)
    return process_time() - began_s


def planes(rig: Rig) -> Iterator[Row]:
    assert rig.peer
    # Signs draw only when they change, and sound effects only while they hear something.
    moving = [each for each in EFFECTS.values() if each.moves and not (each.is_sign or each.listens)]
    costliest = sorted(moving, key=lambda each: _painting_s(EffectCall(each)))[-_COSTLIEST:]
    readings_us: dict[str, list[float]] = {_PLASMA: []} | {each.name: [] for each in costliest}
    entry_id, peers_us = add_matrix(rig, "plane"), []
    # By turns, so that all see the same background load.
    for _ in range(READINGS):
        peers_us.append(rig.peer.plasma_cpu_us_per_frame(SIDE, rig.seconds))
        for name, readings in readings_us.items():
            effect = f"{name}(duration=60)" if EFFECTS[name].run_s else name
            rig.home.call("light.turn_on", entity_id="light.plane", effect=effect)
            reading = rig.read("watch", seconds=rig.seconds, after_s=SAVED_AFTER_S)
            readings.append(cpu_us_per_frame(reading))
        rig.home.call("light.turn_off", entity_id="light.plane")
    rig.home.request("DELETE", f"/api/config/config_entries/entry/{entry_id}")
    ours_us, peer_us = {name: median(each) for name, each in readings_us.items()}, median(peers_us)
    worst = max(ours_us, key=ours_us.__getitem__)
    yield _row("A plasma", ours_us[_PLASMA], peer_us, 0.5)
    yield _row(f"The costliest effect ({worst})", ours_us[worst], peer_us, 2)


def _row(work: str, our_us: float, peer_us: float, most: float) -> Row:
    return Row(
        f"{work} on {SIDE} x {SIDE}",
        f"{our_us:.0f} µs a frame, {our_us / peer_us:.2f} times the {peer_us:.0f} µs of LedFx's plasma",
        f"at most {most} times",
        our_us <= most * peer_us,
        {"cpu_us_per_frame": round(our_us), "ledfx_cpu_us_per_frame": round(peer_us)},
    )
