"""What one user may see of one bridge."""

from collections.abc import Mapping, Set
from dataclasses import asdict
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.exceptions import Unauthorized

from ..control.permissions import Caller
from ..engine.model.layout import Gap, Run
from ..engine.state.topology import Topology
from ..home import Home
from ..hubs.hub import Hub
from ..layout.registries import light_entity_id, present_name
from ..layout.subentries import layout_of
from .edits import revision_of
from .shapes import describe_shape, readable_shape

_PIXEL_BYTES = 3


def _part(part: Run | Gap) -> dict[str, Any]:
    return asdict(part) if isinstance(part, Run) else {"gap": part.pixels}


def _centre(centre: int | None) -> dict[str, int]:
    return {"centre": centre} if centre else {}


def _shape(topology: Topology, caller: Caller, item_id: str) -> dict[str, Any]:
    placement = readable_shape(topology, caller, item_id)
    return {"shape": describe_shape(placement)} if placement else {}


def _rights(caller: Caller, item_id: str) -> dict[str, Any]:
    try:
        if not caller.is_admin:
            caller.require_control([item_id])
    except Unauthorized:
        return {"read_only": True}
    return {}


class BridgeView:
    """A bridge as one user sees it. Make it anew when the layout, the registries or the rights change."""

    def __init__(self, home: Home, caller: Caller, entry: ConfigEntry, hub: Hub | None) -> None:
        layout = hub.layout if hub else layout_of(entry)
        hass, self._caller = home.hass, caller
        self._sees_all = caller.may_read_all

        lights = {item_id: light_entity_id(hass, item_id) for item_id in (*layout.segments, *layout.groups)}
        readable = set(filter(caller.may_read_light, lights))
        segments = [item for item in layout.segments.values() if item.id in readable]
        groups = [item for item in layout.groups.values() if item.id in readable]

        self._runs: dict[int, list[tuple[str, Run]]] = {}
        """By output, the runs of the user's lights, each with its segment."""
        for segment in filter(layout.is_wired, segments):
            for run in segment.runs:
                self._runs.setdefault(layout.chains[run.chain].output, []).append((segment.id, run))
        chains = [chain for chain in layout.chains.values() if self._sees_all or chain.output in self._runs]

        self.is_empty = not (self._sees_all or readable)
        self.description = {
            "id": entry.entry_id,
            "name": entry.title,
            "loaded": hub is not None,
            # A bridge whose relay is open counts as available, since a command powers it.
            "available": hub is not None and (hub.connection.available or hub.player.is_unplugged),
            "revision": revision_of(layout) if caller.is_admin else None,
            "chains": [
                {"id": chain.id, "name": chain.name, "output": chain.output, "pixels": chain.pixels}
                for chain in sorted(chains, key=lambda chain: chain.output)
            ],
            "segments": [
                {
                    "id": segment.id,
                    "name": present_name(hass, segment),
                    "light": lights[segment.id],
                    "parts": [_part(part) for part in segment.parts],
                    **_centre(segment.centre),
                    **_shape(home.topology, caller, segment.id),
                    **_rights(caller, segment.id),
                }
                for segment in segments
            ],
            "groups": [
                {
                    "id": group.id,
                    "name": present_name(hass, group),
                    "light": lights[group.id],
                    "segments": list(group.segments),
                    **_centre(group.centre),
                    **_shape(home.topology, caller, group.id),
                    **_rights(caller, group.id),
                }
                for group in groups
            ],
        }

    def withheld(self, hub: Hub) -> set[str]:
        """Return the segments whose pixels give away an entity that the user may not read."""
        entities = {} if self._sees_all else hub.player.entities_in_frame()
        return {
            segment_id for segment_id, its in entities.items() if not all(map(self._caller.may_read, its))
        }

    def pixels(self, seen: Mapping[int, bytes], withheld: Set[str]) -> Mapping[int, bytes]:
        """Return the outputs that hold the user's lights. Other pixels are black, as are those withheld."""
        if self._sees_all:
            return seen
        return {
            output: _only([run for segment_id, run in runs if segment_id not in withheld], seen[output])
            for output, runs in self._runs.items()
            if output in seen
        }


def _only(runs: list[Run], rgb: bytes) -> bytes:
    kept = bytearray(len(rgb))
    for run in runs:
        low, high = sorted((run.first, run.last))
        part = slice((low - 1) * _PIXEL_BYTES, high * _PIXEL_BYTES)
        kept[part] = rgb[part]
    return bytes(kept)
