"""The stream that a visible card draws from: the bridges' layouts, and their pixels."""

from base64 import b64encode
from collections.abc import Callable
from functools import partial
from typing import Any

from homeassistant.components.websocket_api import ActiveConnection, websocket_command
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.device_registry import EVENT_DEVICE_REGISTRY_UPDATED
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity_registry import EVENT_ENTITY_REGISTRY_UPDATED
import probatio

from ..const import DOMAIN
from ..home import Home, get_home
from ..hubs.hub import Hub
from ..picture.frame_entities import LAG_S
from .library import describe_library
from .stream import PacedSubscription
from .view import BridgeView

PROTOCOL = 2
"""The version of the card's commands. A page that knows another one asks the user to reload it."""
_ON_SCREEN = probatio.All([str], probatio.Length(max=1024))


class Watch(PacedSubscription):
    """A visible card's subscription. An event holds what has changed: `bridges`, `library` and `pixels`."""

    def __init__(self, home: Home, connection: ActiveConnection, msg: dict[str, Any]) -> None:
        hass = home.hass
        super().__init__(hass, connection, msg["id"])
        self._home, self._caller = home, home.permissions.caller(connection.user)
        self._only_entry_id: str | None = msg.get("config_entry_id")
        self._outputs: list[int] | None = msg.get("outputs")
        self._on_screen: list[str] | None = msg.get("on_screen")
        self._permissions: object = None
        self._stale = True
        self._live: dict[str, tuple[Hub, BridgeView]] = {}
        self._with_new_frames: set[str] = set()
        self._sent_bridges: list[dict[str, Any]] | None = None
        self._sent_pixels: dict[tuple[str, int], bytes] = {}
        self._hub_listeners: list[Callable[[], None]] = []
        self._listeners = [
            async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._entry_changed),
            home.library.on_change(self._changed),
            # The registries hold the entity ids, and the areas and devices that decide a user's rights.
            hass.bus.async_listen(EVENT_ENTITY_REGISTRY_UPDATED, self._changed),
            hass.bus.async_listen(EVENT_DEVICE_REGISTRY_UPDATED, self._changed),
        ]
        self._sent_library: object = None
        self._sent_kinds: object = None

    def close(self) -> None:
        super().close()
        self._home.clock.cancel(self)
        for remove in (*self._listeners, *self._hub_listeners):
            remove()

    @callback
    def _entry_changed(self, _change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            self._changed()

    @callback
    def _changed(self, *_: object) -> None:
        self._stale = True
        self.announce()

    def _frame_shown(self, entry_id: str) -> None:
        self._with_new_frames.add(entry_id)
        self.announce()

    def show_only(self, outputs: list[str]) -> None:
        """Send pixels only for these, each a bridge's id and an output's number with a space between."""
        self._on_screen = outputs
        self._look_again()

    def _is_wanted(self, entry_id: str, output: int) -> bool:
        if self._on_screen is not None:
            return f"{entry_id} {output}" in self._on_screen
        return not self._outputs or output in self._outputs

    def _look_again(self) -> None:
        self._with_new_frames.update(self._live)
        self.announce()

    def make_event(self) -> dict[str, Any]:
        event: dict[str, Any] = {}
        # Home Assistant makes a new permissions object whenever a user's rights change.
        if self._stale or self._permissions is not self.connection.user.permissions:
            if (bridges := self._renew_views()) != self._sent_bridges:
                event["protocol"] = PROTOCOL
                event["bridges"] = self._sent_bridges = bridges
                self._sent_pixels.clear()
            library = self._home.library
            described = describe_library(library, self._caller)
            if bridges and (library.current is not self._sent_library or described != self._sent_kinds):
                self._sent_library, self._sent_kinds = library.current, described
                event["presets"] = [
                    {"name": name, "text": call.text}
                    for name, call in library.current.presets.items()
                    if self._caller.may_read_effect(call)
                ]
                event["library"] = described
        if pixels := self._new_pixels():
            event["pixels"] = pixels
        return event

    def _renew_views(self) -> list[dict[str, Any]]:
        self._stale = False
        self._permissions = self.connection.user.permissions
        while self._hub_listeners:
            self._hub_listeners.pop()()
        self._live.clear()

        bridges = []
        for entry in self.hass.config_entries.async_entries(DOMAIN, False, False):
            if self._only_entry_id not in (None, entry.entry_id):
                continue
            hub = self._home.hubs.get(entry.entry_id)
            view = BridgeView(self._home, self._caller, entry, hub)
            if hub:
                self._hub_listeners.append(hub.on_change(self._changed))
            if view.is_empty:
                continue
            bridges.append(view.description)
            if hub and hub.connection.available:
                self._hub_listeners.append(hub.on_frame(partial(self._frame_shown, entry.entry_id)))
                self._live[entry.entry_id] = hub, view
        self._with_new_frames = set(self._live)
        return bridges

    def _new_pixels(self) -> dict[str, dict[int, str]]:
        pixels: dict[str, dict[int, str]] = {}
        while self._with_new_frames:
            entry_id = self._with_new_frames.pop()
            hub, view = self._live[entry_id]
            if not any(self._is_wanted(entry_id, chain.output) for chain in hub.layout.chains.values()):
                continue
            seen = hub.seen()
            if withheld := view.withheld(hub):
                # Look again later, since withheld pixels may become readable with no new frame.
                self._home.clock.set(self, self._home.clock.now() + LAG_S, self._look_again)
            for output, rgb in view.pixels(seen, withheld).items():
                if self._is_wanted(entry_id, output) and rgb != self._sent_pixels.get((entry_id, output)):
                    self._sent_pixels[entry_id, output] = rgb
                    pixels.setdefault(entry_id, {})[output] = b64encode(rgb).decode()
        return pixels


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/watch",
        probatio.Optional("config_entry_id"): str,
        probatio.Optional("outputs"): [int],
        probatio.Optional("on_screen"): _ON_SCREEN,
    }
)
@callback
def handle_watch(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    Watch(get_home(hass), connection, msg).open()


@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/on_screen",
        probatio.Required("stream"): int,
        probatio.Required("outputs"): _ON_SCREEN,
    }
)
@callback
def handle_on_screen(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """The page has scrolled. It may have unsubscribed meanwhile, which is no error."""
    if isinstance(watch := connection.subscriptions.get(msg["stream"]), Watch):
        watch.show_only(msg["outputs"])
    connection.send_result(msg["id"])
