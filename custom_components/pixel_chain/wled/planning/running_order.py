"""The running order of a WLED playlist: which preset plays for how long, and how it ends."""

from collections import Counter
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...engine.effects.playlist_steps import LONGEST_STEP_S, MAX_STEPS, Entry, Playlist
from .values import Json, flag, listed, whole

_USUAL_TENTHS = {"dur": 100, "transition": 7}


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

    def playlist(self, texts: Sequence[str]) -> Playlist:
        """Return it with a text for each step. The commonest times become the playlist's own."""
        ((duration_s, _),) = Counter(step.duration_s for step in self.steps).most_common(1)
        ((fade_s, _),) = Counter(step.fade_s for step in self.steps).most_common(1)
        entries = (
            Entry(
                text,
                None if step.duration_s == duration_s else step.duration_s,
                None if step.fade_s == fade_s else step.fade_s,
            )
            for text, step in zip(texts, self.steps, strict=True)
        )
        return Playlist(tuple(entries), duration_s, fade_s, self.shuffles, self.repeats)


def named_in(playlist: Json) -> set[int]:
    """Return the numbers of the presets and playlists that a playlist starts."""
    return {step.preset for step in _steps(playlist)} | {_ending(playlist)} - {0}


def read_running_order(
    playlist: Json, presets: Container[int], inner: Mapping[int, RunningOrder]
) -> RunningOrder | None:
    """Read the steps that name one of these presets or playlists. Return None if there is none."""

    def is_known(number: int) -> bool:
        return number in presets or number in inner

    def timed(step: Step) -> Step:
        """WLED plays an inner playlist to its end, whatever time the step has."""
        return step._replace(duration_s=inner[step.preset].length_s) if step.preset in inner else step

    given = _steps(playlist)
    steps = [timed(step) for step in given if is_known(step.preset)]
    if not steps:
        return None
    remarks = ["wled_steps_missing"] if len(steps) < len(given) else []
    if any(step.preset in inner and inner[step.preset].repeats for step in steps):
        remarks.append("wled_inner_endless")
    rounds = _rounds(playlist)
    shuffles = rounds < 0 or flag(playlist.get("r"))
    if rounds <= 0:
        return RunningOrder(steps, shuffles, True, LONGEST_STEP_S, remarks)

    length_s = min(round(rounds * sum(step.duration_s for step in steps), 1), LONGEST_STEP_S)
    end = _ending(playlist)
    ending = [timed(steps[-1]._replace(preset=end))] if end and is_known(end) else []
    room = 0 if shuffles else (MAX_STEPS - len(ending)) // len(steps)
    is_ending_lost = bool(end) and not (ending and room)
    if is_ending_lost or rounds > max(room, 1):
        remarks.append("wled_ending_differs")
    return RunningOrder(
        steps * min(rounds, room) + ending if room else steps, shuffles, False, length_s, remarks
    )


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
