"""The running order of a WLED playlist: which preset plays for how long, and how it ends."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...engine.effects.playlist_steps import LONGEST_STEP_S, MAX_STEPS, End
from ...engine.parsing.wled_values import Json, flag, listed, whole
from .pictures import Picture

_USUAL_TENTHS = {"dur": 100, "transition": 7}
_SHORTEST_S = 0.2
"""Shorter steps could flash more than three times a second."""
_EARLIER_PRESET = 255
"""As an `end`, it stands for the preset from before the playlist."""


class Step(NamedTuple):
    """A step of WLED's playlist."""

    preset: int
    duration_s: float
    fade_s: float


@dataclass(frozen=True, slots=True)
class RunningOrder:
    """A playlist's steps, with its rounds and its ending written out."""

    steps: Sequence[Step]
    shuffles: bool
    repeats: bool
    length_s: float
    """How long it runs as a step of another playlist, where WLED leaves out its ending."""
    remarks: Sequence[str]
    end: End = End.STAY
    halts: bool = False
    """Whether a step switches the board off. WLED then goes no further, nor in a playlist that holds it."""


def named_in(playlist: Json) -> set[int]:
    """Return the numbers of the presets and playlists that a playlist starts."""
    return {step.preset for step in _steps(playlist)} | {_ending(playlist)} - {0}


def read_running_order(
    playlist: Json, pictures: Mapping[int, Picture], inner: Mapping[int, RunningOrder]
) -> RunningOrder | None:
    """Read the steps that name one of these presets or playlists. Return None if there is none."""

    def halts(step: Step) -> bool:
        return inner[step.preset].halts if step.preset in inner else pictures[step.preset].brightness == 0

    def timed(step: Step) -> Step:
        """WLED plays an inner playlist to its end, whatever time the step has."""
        length_s = inner[step.preset].length_s if step.preset in inner else step.duration_s
        return step._replace(duration_s=max(length_s, _SHORTEST_S))

    given = _steps(playlist)
    known = [step for step in given if step.preset in pictures or step.preset in inner]
    if not known:
        return None
    steps, rounds = list(map(timed, known)), _rounds(playlist)
    shuffles = rounds < 0 or flag(playlist.get("r"))
    remarks = ["wled_steps_missing"] if len(steps) < len(given) else []
    if any(step.preset not in inner and step.duration_s < _SHORTEST_S for step in known):
        remarks.append("wled_steps_slowed")
    if any(step.preset in inner and inner[step.preset].repeats for step in steps):
        remarks.append("wled_inner_endless")

    if halting := next(filter(halts, steps), None):
        at = steps.index(halting)
        remarks += ["wled_halts_when_off"] if shuffles or at < len(steps) - 1 else []
        last = halting if halting.preset in inner else _fade_out(halting)
        steps = ([step for step in steps if not halts(step)] or [last]) if shuffles else [*steps[:at], last]
        return RunningOrder(steps, shuffles, False, _length_s(steps), remarks, End.OFF, halts=True)
    if rounds <= 0:
        return RunningOrder(steps, shuffles, True, LONGEST_STEP_S, remarks)

    ending, end = _last_step(steps[-1]._replace(preset=_ending(playlist)), pictures, inner)
    room = 0 if shuffles else (MAX_STEPS - len(ending)) // len(steps)
    is_ending_lost = bool(_ending(playlist)) and end is End.STAY and not (ending and room)
    remarks += ["wled_ending_differs"] if is_ending_lost else []
    remarks += ["wled_fewer_rounds"] if rounds > max(room, 1) else []
    written_out = steps * min(rounds, room) + ending if room else steps
    return RunningOrder(written_out, shuffles, False, _length_s(steps, rounds), remarks, end)


def _last_step(
    step: Step, pictures: Mapping[int, Picture], inner: Mapping[int, RunningOrder]
) -> tuple[list[Step], End]:
    """Return the step that shows a playlist's `end`, if one does, and what follows it."""
    if step.preset in inner:
        order = inner[step.preset]
        length_s = LONGEST_STEP_S if order.repeats else _length_s(order.steps)
        return [step._replace(duration_s=length_s)], order.end
    if step.preset in pictures:
        picture = pictures[step.preset]
        is_dark = all(each.brightness == 0 for each in (picture.main, *picture.by_segment.values()))
        return ([_fade_out(step)], End.OFF) if is_dark else ([step], End.STAY)
    return [], End.BACK if step.preset == _EARLIER_PRESET else End.STAY


def _fade_out(step: Step) -> Step:
    return step._replace(duration_s=max(step.fade_s, _SHORTEST_S))


def _length_s(steps: Sequence[Step], rounds: int = 1) -> float:
    return min(round(rounds * sum(step.duration_s for step in steps), 1), LONGEST_STEP_S)


def _rounds(playlist: Json) -> int:
    """0 is for ever, and -1 for ever and shuffled."""
    return whole(playlist.get("repeat"), 0, low=-1)


def _ending(playlist: Json) -> int:
    """Return the preset that follows the last round, or 0."""
    return whole(playlist.get("end"), 0) if _rounds(playlist) > 0 else 0


def _steps(playlist: Json) -> list[Step]:
    """Times are in tenths of a second, and the last of a list holds for all further steps."""

    def seconds(key: str, at: int) -> float:
        times = listed(playlist.get(key)) or [playlist.get(key)]
        return whole(times[min(at, len(times) - 1)], _USUAL_TENTHS[key], high=LONGEST_STEP_S * 10) / 10

    return [
        # A step with no time stays until it is skipped.
        Step(whole(number, 0), seconds("dur", at) or LONGEST_STEP_S, seconds("transition", at))
        for at, number in enumerate(listed(playlist.get("ps"))[:MAX_STEPS])
    ]
