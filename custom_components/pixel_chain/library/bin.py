"""The items that were deleted or replaced lately. They are stored with their kind, in the same write."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from homeassistant.helpers.json import json_bytes
from homeassistant.util import dt as dt_util
from homeassistant.util.ulid import ulid_now

from ..core.store import Json

KEPT_S = 30 * 24 * 3600
MAX_VERSIONS = 20
"""Of one item, so that an automation which saves a scene every minute pushes nothing else out."""
MAX_ITEMS = 2000
MAX_BYTES = 60_000_000
"""Both are for each kind, and leave room for all that a restore can replace."""


@dataclass(frozen=True, slots=True)
class Binned:
    """An item as it was."""

    id: str
    fields: Json
    """As a backup lists it, but with the ids of lights."""
    is_deleted: bool
    time_s: float
    size: int

    @classmethod
    def now(cls, fields: Json, *, is_deleted: bool) -> Self:
        return cls(ulid_now(), fields, is_deleted, dt_util.utcnow().timestamp(), len(json_bytes(fields)))

    @classmethod
    def from_json(cls, stored: Json) -> Self:
        fields = {**stored["item"], "name": str(stored["item"]["name"])}
        time_s, size = float(stored["time"]), len(json_bytes(fields))
        return cls(str(stored["id"]), fields, bool(stored["deleted"]), time_s, size)

    def to_json(self) -> Json:
        return {"id": self.id, "time": self.time_s, "deleted": self.is_deleted, "item": self.fields}

    @property
    def name(self) -> str:
        return str(self.fields["name"])


def still_kept(newest_first: Iterable[Binned]) -> tuple[Binned, ...]:
    """Leave out what is too old or past a limit. Of an item's many versions, the oldest always stays."""
    since_s = dt_util.utcnow().timestamp() - KEPT_S
    recent = [each for each in newest_first if each.time_s > since_s]
    oldest = {each.name: each for each in recent}
    kept, versions, room = list[Binned](), Counter[str](), MAX_BYTES
    for each in recent:
        versions[each.name] += 1
        is_wanted = versions[each.name] < MAX_VERSIONS or each is oldest[each.name]
        if is_wanted and (room := room - each.size) >= 0:
            kept.append(each)
    return tuple(kept[:MAX_ITEMS])
