"""What a formula costs beside a built-in effect of the same kind."""

from collections.abc import Iterator
from statistics import median

from custom_components.pixel_chain.engine.effects.formula.examples import EXAMPLES

from .measure import READINGS, SAVED_AFTER_S, Row, cpu_us_per_frame
from .rig import Rig

_FORMULA, _BUILT_IN = "Oil Slick", "Plasma"
_PIXELS = 8192
_MOST_TIMES = 2


def formulas(rig: Rig) -> Iterator[Row]:
    readings_us: dict[str, list[float]] = {_FORMULA: [], _BUILT_IN: []}
    rig.home.call("pixel_chain.save_formula", name=_FORMULA, formula=EXAMPLES[_FORMULA])
    with rig.bridge(_PIXELS, 8, outputs=8) as lights:
        # By turns, so that both see the same background load.
        for effect in [*readings_us] * READINGS:
            rig.home.call("light.turn_on", entity_id=lights, effect=effect)
            reading = rig.read("watch", seconds=rig.seconds, after_s=SAVED_AFTER_S)
            readings_us[effect].append(cpu_us_per_frame(reading))
    formula_us, built_in_us = map(median, readings_us.values())
    times = formula_us / built_in_us
    yield Row(
        f"A plasma written as a formula, {_PIXELS} pixels",
        f"{formula_us:.0f} µs a frame, {times:.1f} times the {built_in_us:.0f} µs of the built-in one",
        f"at most {_MOST_TIMES} times",
        times <= _MOST_TIMES,
        {"cpu_us_per_frame": round(formula_us), "built_in_cpu_us_per_frame": round(built_in_us)},
    )
