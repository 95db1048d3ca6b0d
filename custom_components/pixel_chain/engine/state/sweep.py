"""Commands that reach a group's members one after another."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import inf

from .delay import Delay
from .look import Command


@dataclass(eq=False, slots=True)
class Sweep[T]:
    """One command on its way along a group."""

    command: Command
    origin: T
    members: frozenset[str]
    started_s: float
    due_s: dict[str, float]
    """When each member that is still waiting has its turn."""


class Sweeps[T]:
    """The running sweeps. `T` says who asked for one."""

    def __init__(self) -> None:
        self._running: list[Sweep[T]] = []

    def start(self, members: Sequence[str], command: Command, origin: T, now_s: float, step_s: float) -> None:
        """Begin a sweep. If an on and an off sweep meet, on wins, so nobody is left on a dark stair."""
        due_s = {member: now_s + place * step_s for place, member in enumerate(members)}
        for other in self._running:
            if command.on and not other.command.on:
                _drop(other.due_s, members)
            elif other.command.on and not command.on and _overtakes(due_s, other.due_s):
                _drop(due_s, other.members)
        self._running.append(Sweep(command, origin, frozenset(members), now_s, due_s))

    def delay(self, delay: Delay) -> None:
        for sweep in self._running:
            if sweep.members & delay.segments and (late_s := delay.moved(sweep.started_s) - sweep.started_s):
                sweep.started_s = delay.until_s
                sweep.due_s = {member: due_s + late_s for member, due_s in sweep.due_s.items()}

    def cancel(self, member: str) -> None:
        for sweep in self._running:
            sweep.due_s.pop(member, None)

    def take_due(self, now_s: float) -> list[tuple[str, Command, T]]:
        """Remove the steps whose time has come, and return them in order."""
        steps = [
            (due_s, order, member, sweep)
            for order, sweep in enumerate(self._running)
            for member, due_s in sweep.due_s.items()
            if due_s <= now_s
        ]
        steps.sort(key=lambda step: step[:2])
        taken = []
        latest: dict[str, int] = {}
        for _, order, member, sweep in steps:
            # A newer sweep's step replaces what older sweeps still have for this member.
            if order > (before := latest.get(member, -1)):
                latest[member] = order
                if before < 0 or self._running[before].command != sweep.command:
                    taken.append((member, sweep.command, sweep.origin))
        for order, sweep in enumerate(self._running):
            _drop(
                sweep.due_s,
                [member for member in latest.keys() & sweep.due_s.keys() if order <= latest[member]],
            )
        self._running = [sweep for sweep in self._running if sweep.due_s]
        return taken

    def pending(self, member: str) -> list[Command]:
        return [sweep.command for sweep in self._running if member in sweep.due_s]

    @property
    def next_s(self) -> float:
        return min((due_s for sweep in self._running for due_s in sweep.due_s.values()), default=inf)


def _drop(due_s: dict[str, float], members: Iterable[str]) -> None:
    for member in members:
        due_s.pop(member, None)


def _overtakes(due_s: dict[str, float], other_due_s: dict[str, float]) -> bool:
    return any(due_s[member] <= other_due_s[member] for member in due_s.keys() & other_due_s.keys())
