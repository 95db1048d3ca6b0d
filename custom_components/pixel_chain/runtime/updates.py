"""Telling entities that what they report has changed. The runtime knows no entity: they subscribe here."""

from collections.abc import Callable, Mapping

from homeassistant.core import Context

from .layouts import Layouts


class LightUpdates:
    """One listener for each segment or group."""

    def __init__(self, layouts: Layouts) -> None:
        self._layouts = layouts
        self._listeners: dict[str, Callable[[Context | None], None]] = {}

    def subscribe(self, item_id: str, listener: Callable[[Context | None], None]) -> Callable[[], None]:
        """Return what ends the subscription."""
        self._listeners[item_id] = listener

        def remove() -> None:
            if self._listeners.get(item_id) is listener:
                del self._listeners[item_id]

        return remove

    def notify(self, changed: Mapping[str, Context | None]) -> None:
        """Tell these lights and their groups, each with the context that changed it."""
        topology = self._layouts.topology
        groups = {
            group: context for item, context in changed.items() for group in topology.groups_of.get(item, ())
        }
        for item_id, context in {**changed, **groups}.items():
            if (listener := self._listeners.get(item_id)) and item_id in topology.members:
                listener(context)

    def notify_all(self) -> None:
        self.notify(dict.fromkeys(self._listeners))
