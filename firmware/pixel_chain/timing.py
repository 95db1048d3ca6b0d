"""The engine's chip table, and the waveform that an ESP32 makes for each chip. Knows nothing of ESPHome."""

from dataclasses import replace
from difflib import get_close_matches
from functools import cache
from importlib.util import module_from_spec, spec_from_file_location
from itertools import product
from pathlib import Path
import sys
from typing import Any
from unicodedata import normalize

# ESPHome runs in a Python of its own, which can't import the integration. This one file needs nothing else.
# `firmware` is inside the integration in a release, and beside `custom_components` in the repository.
_ABOVE = Path(__file__).resolve().parents[2]
_INTEGRATION = _ABOVE if (_ABOVE / "engine").is_dir() else _ABOVE / "custom_components/pixel_chain"
TABLE = _INTEGRATION / "engine/model/chips.py"

# The RMT cuts each high and low down to whole ticks of 12.5 ns. Two ticks are whole nanoseconds, so a time on
# this grid comes out exactly as it is written, and as Home Assistant is told.
STEP_NS = 25
LONGEST_PERIOD_NS = 10_000
SHORTEST_RESET_NS = 300_000
LONGEST_RESET_NS = 15_000_000
BIT_TIMES = ("t0h_ns", "t1h_ns", "period_ns")

# `Chip` and `Timing` of the table.
type Chip = Any
type Timing = Any


@cache
def chips() -> dict[str, Chip]:
    """Return the table, by id."""
    spec = spec_from_file_location("pixel_chain_chips", TABLE)
    if not (TABLE.is_file() and spec and spec.loader):
        raise ValueError(f"The chip table {TABLE} is missing. Copy all of Pixel Chain, not only 'firmware'.")
    module = sys.modules[spec.name] = module_from_spec(spec)
    spec.loader.exec_module(module)
    return dict(module.CHIPS)


def _plain(name: str) -> str:
    return "".join(filter(str.isalnum, normalize("NFKC", name).casefold()))


def find_chip(name: str) -> Chip:
    """Return the chip with this id or label, in any case and with any separators."""
    by_name = {
        _plain(text): chip for chip in chips().values() for text in (*chip.aliases, chip.label, chip.id)
    }
    if chip := by_name.get(_plain(name)):
        return chip
    nearest = get_close_matches(_plain(name), by_name, n=1)
    hint = f" Did you mean '{by_name[nearest[0]].id}'?" if nearest else ""
    raise ValueError(
        f"Unknown chip '{name}'.{hint} The chips are: {', '.join(chips())}. For any other, keep a WLED "
        "board and drive it over DDP."
    )


def is_clocked(chip: Chip) -> bool:
    return bool(chip.framing.line.name == "CLOCKED")


def idles_high(chip: Chip) -> bool:
    return bool(chip.framing.line.name == "IDLE_HIGH")


def needs_fast_repeats(chip: Chip) -> bool:
    """Tell whether a chip may light by itself when its input is quiet. An unknown chip may."""
    return bool(chip.demo_when_quiet or chip.white_at_power_up or chip.id in ("fast", "custom"))


def _is_waveform(timing: Timing) -> bool:
    return bool(0 < timing.t0h_ns < timing.t1h_ns < timing.period_ns <= LONGEST_PERIOD_NS)


def made_timing(chip: Chip, overrides: dict[str, int]) -> Timing:
    """Return the timing on the grid that is nearest to the wanted one and inside the chip's windows."""
    if is_clocked(chip) and (period_ns := overrides.get("period_ns")):
        overrides = {"t0h_ns": period_ns // 4, "t1h_ns": period_ns * 3 // 4} | overrides
    wanted = replace(chip.timing, **overrides)
    # A reset only has a minimum, so lengthening it is always safe.
    wanted = replace(wanted, reset_ns=max(wanted.reset_ns, SHORTEST_RESET_NS))
    if not _is_waveform(wanted):
        raise ValueError(
            f"t0h_ns ({wanted.t0h_ns}) must be less than t1h_ns ({wanted.t1h_ns}), "
            f"and that less than period_ns ({wanted.period_ns})."
        )
    if violation := chip.windows.violation(wanted):
        figure, value_ns, (least_ns, most_ns) = violation
        accepted = f"at least {least_ns}" if value_ns < least_ns else f"at most {most_ns}"
        raise ValueError(
            f"{chip.label} needs a {figure} of {accepted} ns, not {value_ns}. "
            "To send it anyway, write 'chip: custom'."
        )

    below = (getattr(wanted, name) // STEP_NS * STEP_NS for name in BIT_TIMES)
    corners = product(*((time_ns, time_ns + STEP_NS) for time_ns in below))
    candidates = (replace(wanted, **dict(zip(BIT_TIMES, times, strict=True))) for times in corners)
    fitting = [timing for timing in candidates if _is_waveform(timing) and not chip.windows.violation(timing)]
    if not fitting:
        raise ValueError(f"No timing near this one suits {chip.label} in the ESP32's steps of {STEP_NS} ns.")
    return min(fitting, key=lambda made: sum(abs(getattr(made, n) - getattr(wanted, n)) for n in BIT_TIMES))
