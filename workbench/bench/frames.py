"""What a frame costs, beside LedFx: the median of five pairs of readings."""

from collections.abc import Iterator
from itertools import cycle
from math import exp
from statistics import median
import struct
from time import monotonic

from custom_components.pixel_chain.engine.effects import EFFECTS

from .measure import LIMITING_AMPS, MOVING_GRADIENT, SAVED_AFTER_S, Row, cpu_us_per_frame, mix_effects
from .rig import Rig
from .sender import free_port, sending

_PAIRS = 5
_REGISTRIES_SAVED_S = 11
"""Home Assistant saves its registries 10 s after a change of layout, which is no cost of a frame."""
_SOUND_PACKETS_PER_S = 50


def _sound_packets(number: int) -> list[bytes]:
    """Return a packet of WLED's audio sync: a drum twice a second, and a tune that climbs."""
    beat, step = divmod(number, _SOUND_PACKETS_PER_S // 2)
    drum, note = 230 * exp(-step / 5), 4 + beat % 12
    bands = [int(max(drum * exp(-band / 2), 150 * exp(-abs(band - note)), 10)) for band in range(16)]
    level = max(bands)
    return [struct.pack("<6s2xffBB16s2xff", b"00002", level, level, not step, 0, bytes(bands), 0, 0)]


def _read(rig: Rig, not_before_s: float) -> dict[str, float]:
    return rig.read("watch_frames", seconds=rig.seconds, after_s=max(not_before_s - monotonic(), 0))


def _against_peer(rig: Rig, work: str, size: tuple[int, int], times: int, settles_s: float) -> Row:
    """Measure the picture that is running, and LedFx's gradient of this size, in turns."""
    assert rig.peer
    settled_s, pairs = monotonic() + settles_s, []
    with rig.peer.running(*size) as read_peer:
        for _ in range(_PAIRS):
            # Its frames come evenly, so a shorter reading does.
            peer_us = read_peer(rig.seconds / 2)
            pairs.append((_read(rig, settled_s), peer_us))
    ratios = sorted(peer_us / cpu_us_per_frame(reading) for reading, peer_us in pairs)
    figures = {
        "cpu_us_per_frame": round(median(cpu_us_per_frame(reading) for reading, _ in pairs)),
        "frames_per_s": round(median(reading["frames"] / reading["wall_s"] for reading, _ in pairs), 1),
        "limited_share": round(median(each["limited_frames"] / each["frames"] for each, _ in pairs), 2),
        "ledfx_cpu_us_per_frame": round(median(peer_us for _, peer_us in pairs)),
        "times_below": round(median(ratios), 2),
    }
    result = (
        f"{figures['cpu_us_per_frame']} µs a frame at {figures['frames_per_s']:.0f} frames/s; "
        f"LedFx takes {figures['ledfx_cpu_us_per_frame']} µs, {median(ratios):.1f} times as much "
        f"({ratios[0]:.1f} to {ratios[-1]:.1f})"
    )
    return Row(work, result, f"{times} times below", median(ratios) >= times, figures)


def _gradient(rig: Rig, lights: list[str], pixels: int, times: int) -> Row:
    rig.home.call("light.turn_on", entity_id=lights, effect=MOVING_GRADIENT)
    work = f"A moving gradient, {pixels} pixels in {len(lights)} segment{'s' * (len(lights) > 1)}"
    return _against_peer(rig, work, (pixels, len(lights)), times, _REGISTRIES_SAVED_S)


def _sixteen_bits(rig: Rig, eight_bits_us: float) -> Row:
    with rig.bridge(8192, 64, outputs=8, chip="ucs8903") as lights:
        rig.home.call("light.turn_on", entity_id=lights, effect=MOVING_GRADIENT)
        settled_s = monotonic() + _REGISTRIES_SAVED_S
        cost_us = round(median(cpu_us_per_frame(_read(rig, settled_s)) for _ in range(_PAIRS)))
    return Row(
        "That gradient on 8192 pixels of 16 bits",
        f"{cost_us} µs a frame, {cost_us / eight_bits_us:.1f} times that of 8 bits",
        "at most 2 times",
        cost_us <= 2 * eight_bits_us,
        {"cpu_us_per_frame": cost_us, "eight_bits_cpu_us_per_frame": eight_bits_us},
    )


def frames(rig: Rig) -> Iterator[Row]:
    for pixels, segments, outputs, times in ((1024, 1, 1, 4), (1024, 16, 1, 20), (8192, 64, 8, 20)):
        with rig.bridge(pixels, segments, outputs=outputs) as lights:
            yield (row := _gradient(rig, lights, pixels, times))
    yield _sixteen_bits(rig, row.figures["cpu_us_per_frame"])

    microphone = {"name": "Microphone", "protocol": "wled_audio", "port": (port := free_port())}
    with rig.bridge(8192, 64, outputs=8, amps=LIMITING_AMPS, inputs=[microphone]) as lights:
        mix_effects(rig, lights)
        work = "64 segments with different effects, fading and limited"
        yield _against_peer(rig, work, (8192, 64), 6, _REGISTRIES_SAVED_S)

        sound_effects = [name for name, effect in EFFECTS.items() if effect.category == "sound"]
        for light, name in zip(lights, cycle(sound_effects), strict=False):
            rig.home.call("light.turn_on", entity_id=light, effect=name, brightness=255, transition=0)
        with sending(port, 1 / _SOUND_PACKETS_PER_S, _sound_packets):
            work = "64 segments of sound effects, limited, with sound arriving"
            yield _against_peer(rig, work, (8192, 64), 3, SAVED_AFTER_S)
