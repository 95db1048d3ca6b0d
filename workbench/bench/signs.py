"""What a scrolling text on 64 x 64 costs, beside LedFx's."""

from collections.abc import Iterator
from statistics import median

from .measure import READINGS, SAVED_AFTER_S, Row, cpu_us_per_frame
from .planes import SIDE, add_matrix
from .rig import Rig

_TEXT = "The quick brown fox jumps over the lazy dog, and runs on past the sleeping farmhouse"
_TIMES = 2


def signs(rig: Rig) -> Iterator[Row]:
    assert rig.peer
    entry_id = add_matrix(rig, "sign")
    ours_us, peers_us, rates = [], [], []
    # By turns, so that both see the same background load.
    for _ in range(READINGS):
        peers_us.append(rig.peer.text_cpu_us_per_frame(SIDE, _TEXT, rig.seconds))
        # Letters of this size can't be broken into lines that fit.
        rig.home.call("pixel_chain.set_effect", entity_id="light.sign", effect="Text", text=_TEXT, size=32)
        reading = rig.read("watch", seconds=rig.seconds, after_s=SAVED_AFTER_S)
        ours_us.append(cpu_us_per_frame(reading))
        rates.append(reading["frames"] / reading["wall_s"])
        rig.home.call("light.turn_off", entity_id="light.sign")
    rig.home.request("DELETE", f"/api/config/config_entries/entry/{entry_id}")
    our_us, peer_us = median(ours_us), median(peers_us)
    yield Row(
        f"A scrolling text on {SIDE} x {SIDE}",
        f"{our_us:.0f} µs a frame at {median(rates):.0f} frames/s; "
        f"LedFx takes {peer_us:.0f} µs, {peer_us / our_us:.1f} times as much",
        f"{_TIMES} times below",
        peer_us >= _TIMES * our_us,
        {"cpu_us_per_frame": round(our_us), "ledfx_cpu_us_per_frame": round(peer_us)},
    )
