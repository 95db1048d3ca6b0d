"""The layouts of all bridges, loaded or not: a group keeps its length while a bridge is away."""

from collections.abc import Mapping
from typing import NamedTuple

from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from ..core.listeners import Listeners
from ..engine.document.maps import maps_in_use
from ..engine.model.pixel_map import PixelMap
from ..engine.state.topology import Topology
from .subentries import layout_of


class TopologyChange(NamedTuple):
    """What the listeners of `Layouts` are told."""

    before: Topology


class Layouts:
    """Holds the present topology, and tells when it is replaced."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self.topology = Topology({}, {})
        self._names: dict[str, list[str]] = {}
        self.maps: Mapping[str, PixelMap] = {}
        """The library's maps. The next `refresh` puts those that are in use into the topology."""
        self.on_change = Listeners[TopologyChange]()

    def start(self, names: dict[str, list[str]]) -> None:
        """Read the entries, given the names that each group and input has had."""
        self.add_former_names(names)
        self.refresh()

    def add_former_names(self, names: Mapping[str, list[str]]) -> None:
        """Take more names that groups and inputs have had, by id. The next `refresh` puts them to use."""
        had = self._names
        self._names = had | {
            key: list(dict.fromkeys((*former, *had.get(key, ())))) for key, former in names.items()
        }

    def refresh(self) -> None:
        """Read the entries again."""
        entries = self._hass.config_entries.async_entries(DOMAIN)
        layouts = {entry.entry_id: layout_of(entry) for entry in entries}
        maps, present = maps_in_use(layouts.values(), self.maps), self.topology
        if (layouts, maps, self._names) != (present.layouts, present.maps, present.names):
            before, self.topology = self.topology, Topology(layouts, self._names, maps)
            self._names = self.topology.names
            self.on_change.notify(TopologyChange(before))
