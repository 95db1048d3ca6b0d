"""What the benchmark measures, and the target for each figure."""

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import cycle
from time import sleep

from custom_components.pixel_chain.engine.effects import EFFECTS

from .rig import Rig

READINGS = 3
SAVED_AFTER_S = 6
"""By then the command that began a picture has been stored and recorded, which is no cost of its frames."""
MOVING_GRADIENT = "Flow"
LIMITING_AMPS = 30
_FRAMES_A_CALL = 5000


@dataclass(frozen=True)
class Row:
    """One line of the benchmark's table: what was measured, the result, and whether it meets its target."""

    work: str
    result: str
    target: str | None
    met: bool | None
    figures: dict[str, float]


def cpu_us_per_frame(reading: dict[str, float]) -> float:
    return reading["cpu_s"] / reading["frames"] * 1e6


def _middle(readings: list[dict[str, float]]) -> dict[str, float]:
    reading = sorted(readings, key=cpu_us_per_frame)[len(readings) // 2]
    return {
        "cpu_us_per_frame": round(cpu_us_per_frame(reading)),
        "frames_per_s": round(reading["frames"] / reading["wall_s"], 1),
        "core_share": round(reading["cpu_s"] / reading["wall_s"], 4),
        "limited_share": round(reading["limited_frames"] / reading["frames"], 2),
    }


def _frame_cost(rig: Rig) -> dict[str, float]:
    """Return the middle one of several readings of the running picture."""
    return _middle([rig.read("watch", seconds=rig.seconds) for _ in range(READINGS)])


def _gradient_cost(rig: Rig, pixels: int, segments: int, outputs: int) -> dict[str, float]:
    with rig.bridge(pixels, segments, outputs=outputs) as lights:
        rig.home.call("light.turn_on", entity_id=lights, effect=MOVING_GRADIENT)
        sleep(SAVED_AFTER_S)
        return _frame_cost(rig)


def mix_effects(rig: Rig, lights: list[str]) -> None:
    """Give each light another effect, and start a fade on all."""
    for light, (name, effect) in zip(lights, cycle(EFFECTS.items()), strict=False):
        rig.home.call(
            "light.turn_on", entity_id=light, effect=f"{name}(duration=10min)" if effect.run_s else name
        )
    rig.home.call("light.turn_on", entity_id=lights, brightness=150, transition=600)


def actions(rig: Rig) -> Iterator[Row]:
    with rig.bridge(1024, 64) as lights:
        for count in (1, 64):
            plain = [f"light.state_only_{number}" for number in range(count)]
            reading = rig.read(
                "time_actions", ours=lights[:count], plain=plain, rounds=round(20 * rig.seconds)
            )
            figures = {key: round(seconds * 1e6) for key, seconds in reading.items()}
            written, plain_us = figures["written"], figures["state_only"]
            cpu_ratio = figures["written_cpu"] / figures["state_only_cpu"]
            yield Row(
                f"Action to bytes written, {count} light{'s' * (count > 1)}",
                f"{written} µs, {written / plain_us:.1f} times the {plain_us} µs of lights that only "
                f"write their state; {cpu_ratio:.1f} times in the event loop's CPU time",
                "within 3 times",
                written <= 3 * plain_us,
                {f"{key}_us": value for key, value in figures.items()},
            )


def idle(rig: Rig) -> Iterator[Row]:
    with rig.bridge(8192, 64, outputs=8, amps=LIMITING_AMPS) as lights:
        rig.home.call("light.turn_on", entity_id=lights, color_temp_kelvin=2700)
        # Wait before measuring: the supply's sensors report that change late.
        reading = rig.read("watch", seconds=6 * rig.seconds, after_s=12)
    share = reading["cpu_s"] / reading["wall_s"]
    yield Row(
        "Nothing moving, 8192 pixels lit",
        f"{reading['frames']} frames and {reading['state_writes']} state writes "
        f"in {reading['wall_s']:.0f} s; Home Assistant takes {share:.2%} of a core",
        "no frame and no state write",
        reading["frames"] == reading["state_writes"] == 0,
        reading,
    )


def _growth(work: str, small: dict[str, float], large: dict[str, float], times: int) -> Row:
    before, after = small["cpu_us_per_frame"], large["cpu_us_per_frame"]
    return Row(
        work,
        f"from {before:.0f} to {after:.0f} µs a frame, {after / before:.1f} times",
        f"at most {times} times",
        after <= times * before,
        {"small_cpu_us_per_frame": before, "large_cpu_us_per_frame": after},
    )


def scaling(rig: Rig) -> Iterator[Row]:
    one = _gradient_cost(rig, 1024, 1, 1)
    with ExitStack() as bridges:
        lights = [bridges.enter_context(rig.bridge(1024, 1, number=number + 1))[0] for number in range(16)]
        rig.home.call("light.turn_on", entity_id=lights, effect=MOVING_GRADIENT)
        sleep(SAVED_AFTER_S)
        many = _frame_cost(rig)
    many["cpu_us_per_frame"] *= 16
    yield _growth("1 bridge of 1024 pixels, then 16", one, many, 16)
    few, more = (_gradient_cost(rig, pixels, 8, 8) for pixels in (1600, 16000))
    yield _growth("1600 pixels, then 16000", few, more, 10)
    few, more = (_gradient_cost(rig, 8192, segments, 8) for segments in (24, 240))
    yield _growth("24 segments, then 240", few, more, 10)


def whites(rig: Rig) -> Iterator[Row]:
    readings: dict[str, list[dict[str, float]]] = {"tm1804b": [], "ws2805": []}
    with ExitStack() as bridges:
        lights = {
            chip: bridges.enter_context(rig.bridge(8192, 64, outputs=8, number=number, chip=chip))
            for number, chip in enumerate(readings, 1)
        }
        # By turns, so that both see the same background load.
        for chip in [*readings] * READINGS:
            rig.home.call("light.turn_on", entity_id=lights[chip], effect=MOVING_GRADIENT)
            readings[chip].append(rig.read("watch", seconds=rig.seconds, after_s=SAVED_AFTER_S))
            rig.home.call("light.turn_off", entity_id=lights[chip])
    three, five = map(_middle, readings.values())
    yield _growth("8192 pixels of three channels, then of five", three, five, 2)


def memory(rig: Rig) -> Iterator[Row]:
    with rig.bridge(1, 1, device="virtual"):
        pass  # Load the code first, so that it is not counted as memory.
    rig.read("trace_memory")
    # Use the in-process bridge, although its memory is then counted too. An emulator sends frames in real
    # time, and would need an hour.
    with rig.bridge(8192, 64, outputs=8, amps=LIMITING_AMPS, device="virtual") as lights:
        mix_effects(rig, lights)
        rig.read("spin", frames=100)
        held_mb = rig.read("traced_memory")["bytes"] / 1e6
        first = last = rig.read("spin", frames=min(rig.frames, 1000))
        for done in range(0, rig.frames, _FRAMES_A_CALL):
            last = rig.read("spin", frames=min(rig.frames - done, _FRAMES_A_CALL))
    grown_mb = (last["resident_bytes"] - first["resident_bytes"]) / 1e6
    yield Row(
        "Memory for 8192 pixels in 64 segments with different effects",
        f"{held_mb:.1f} MB; the process grew by {grown_mb:.1f} MB over {rig.frames} frames",
        "under 20 MB, and flat",
        held_mb < 20 and grown_mb < 1,
        {"held_mb": round(held_mb, 2), "grown_mb": round(grown_mb, 2), "frames": rig.frames},
    )
