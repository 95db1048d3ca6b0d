"""The layouts of all bridges, loaded or not: a group keeps its length while a bridge is away."""

from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from ..engine.state.topology import Topology
from ..storage.subentries import layout_of
from .listeners import Listeners


class Layouts:
    """Holds the present topology, and tells when it is replaced."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self.topology = Topology({}, {})
        self._group_names: dict[str, list[str]] = {}
        self.on_change = Listeners[Topology]()
        """Told the topology that was replaced."""
        self.by_document = False
        """Whether the last change came from a whole document, and not from a form or the card."""

    def start(self, group_names: dict[str, list[str]]) -> None:
        """Read the entries, given the names that each group has had."""
        self._group_names = group_names
        self.refresh()

    def refresh(self, removed_entry_id: str | None = None, *, by_document: bool = False) -> None:
        """Read the entries again. Home Assistant still lists one that it is removing."""
        layouts = {
            entry.entry_id: layout_of(entry)
            for entry in self._hass.config_entries.async_entries(DOMAIN)
            if entry.entry_id != removed_entry_id
        }
        if layouts != self.topology.layouts:
            before, self.topology = self.topology, Topology(layouts, self._group_names)
            self._group_names = self.topology.group_names
            self.by_document = by_document
            self.on_change.notify(before)
