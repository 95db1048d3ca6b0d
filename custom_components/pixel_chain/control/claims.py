"""A call to an area reaches a segment through every group that holds it, and only the last of them counts."""

from collections.abc import Callable, Hashable
from functools import cache

from ..picture.batch import Batch

type _Members = dict[str, tuple[str, ...]]


class Claims:
    """Spares a batch the work that a later light of the same call would undo."""

    def __init__(self, batch: Batch) -> None:
        self._batch = batch
        self._batch_number = -1
        self._calls: dict[Hashable, tuple[_Members, Callable[[], dict[str, str]]]] = {}
        """For each call in the open batch: its lights' members, and `_last_lights` of them, cached."""

    def claim(self, call: Hashable, item_id: str, members: tuple[str, ...]) -> Callable[[], set[str]]:
        """Note one light of a call. When the batch closes, the result tells which members are left to it."""
        if self._batch_number != self._batch.number:
            self._batch_number, self._calls = self._batch.number, {}
        if call not in self._calls:
            new: _Members = {}
            self._calls[call] = new, cache(lambda: _last_lights(new))
        lights, last_lights = self._calls[call]
        lights[item_id] = members

        def left() -> set[str]:
            last = last_lights()
            return {member for member in members if last[member] == item_id}

        return left


def _last_lights(lights: _Members) -> dict[str, str]:
    """Return each segment's last light. In a batch, wider groups go first, and the segment itself last."""
    last: dict[str, str] = {}
    for item_id in sorted(lights, key=lambda each: (each in lights[each], -len(lights[each]))):
        last |= dict.fromkeys(lights[item_id], item_id)
    return last
