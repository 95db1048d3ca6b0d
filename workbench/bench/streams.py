"""What a stream costs, how soon it shows, and what an idle or a flooded input costs."""

from collections.abc import Iterator
from random import Random
from statistics import median
import struct
from time import monotonic_ns

from custom_components.pixel_chain.engine.model.chips import FAST

from .measure import READINGS, Row, cpu_us_per_frame
from .rig import Rig
from .sender import free_port, sending

_PIXELS = 1024
_FRAMES_PER_S = 30
"""Just under the wire's rate, so that each frame finds the link idle."""
_QUIET_AFTER_S = 12
"""By then Home Assistant has saved its registries."""
_NOISE = Random(0).randbytes(3 * _PIXELS - 8)


def _packets(number: int) -> list[bytes]:
    """Cut a frame into DDP packets, as LedFx does. It begins with the time at which it leaves."""
    frame, packets = monotonic_ns().to_bytes(8) + _NOISE, []
    for start in range(0, len(frame), 1440):
        data, flags = frame[start : start + 1440], 0x41 if start + 1440 >= len(frame) else 0x40
        packets.append(struct.pack(">BBBBIH", flags, number % 15 + 1, 0x0B, 1, start, len(data)) + data)
    return packets


def _core_share(reading: dict[str, float]) -> float:
    return reading["cpu_s"] / reading["wall_s"]


def _idle_row(without: dict[str, float], idle: dict[str, float]) -> Row:
    return Row(
        "An input with no traffic",
        f"{idle['frames']} frames and {idle['state_writes']} state writes; Home Assistant takes "
        f"{_core_share(idle):.2%} of a core, and {_core_share(without):.2%} with the input switched off",
        "no frame, no state write, and within 0.1 % of a core",
        idle["frames"] == idle["state_writes"] == 0 and _core_share(idle) < _core_share(without) + 0.001,
        {"core_share": _core_share(idle), "core_share_without": _core_share(without)},
    )


def _delay_row(delays: dict[str, float]) -> Row:
    target_s = FAST.frame_s(3 * _PIXELS) / 4
    return Row(
        f"Packet to bytes written, {_PIXELS} pixels",
        f"{delays['median_s'] * 1e3:.1f} ms, and {delays['ninth_decile_s'] * 1e3:.1f} ms for nine in ten",
        f"within {target_s * 1e3:.1f} ms, a quarter of a frame",
        delays["median_s"] <= target_s,
        delays,
    )


def _cost_row(ours_us: float, peer_us: float) -> Row:
    return Row(
        f"A stream of {_PIXELS} pixels",
        f"{ours_us:.0f} µs a frame, {ours_us / peer_us:.1f} times the {peer_us:.0f} µs that LedFx takes",
        "at most 2 times",
        ours_us <= 2 * peer_us,
        {"cpu_us_per_frame": round(ours_us), "ledfx_cpu_us_per_frame": round(peer_us)},
    )


def streams(rig: Rig) -> Iterator[Row]:
    assert rig.peer
    port = free_port()
    stream = {"name": "Stream", "protocol": "ddp", "light": "b1 s0", "port": port}
    with rig.bridge(_PIXELS, 1, inputs=[stream]):
        rig.home.call("switch.turn_off", entity_id="switch.stream")
        without = rig.read("watch", seconds=3 * rig.seconds, after_s=_QUIET_AFTER_S)
        rig.home.call("switch.turn_on", entity_id="switch.stream")
        yield _idle_row(without, rig.read("watch", seconds=3 * rig.seconds, after_s=_QUIET_AFTER_S))

        ours, peers = [], []
        for _ in range(READINGS):
            peers.append(rig.peer.cpu_us_per_frame(_PIXELS, 1, rig.seconds))
            with sending(port, 1 / _FRAMES_PER_S, _packets):
                reading = rig.read("watch", seconds=rig.seconds, after_s=2)
            ours.append(cpu_us_per_frame(reading))
        yield _cost_row(median(ours), median(peers))

        with sending(port, 1 / _FRAMES_PER_S, _packets):
            yield _delay_row(rig.read("time_stream", seconds=rig.seconds))
        with sending(port, 0, _packets):
            share = _core_share(rig.read("watch", seconds=rig.seconds, after_s=1))
        result = f"Home Assistant takes {share:.0%} of a core"
        yield Row("A flood of frames", result, "at most 20 %", share <= 0.2, {"core_share": share})
