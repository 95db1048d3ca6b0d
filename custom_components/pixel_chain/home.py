"""Puts together the parts that belong to no one bridge. Each gets what it needs, and none gets the whole."""

from functools import partial

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .control.buttons import Buttons
from .control.colours import watch_light_calls
from .control.commands import CommandReader
from .control.dimming import Dimming
from .control.favorites import Favorites
from .control.holidays import OwnChoices
from .control.lights import Lights
from .control.permissions import Permissions
from .core.clock import Clock
from .engine.document.maps import maps_in_use
from .engine.inputs.protocol import Kind
from .engine.state.topology import Topology
from .hubs.hubs import Hubs
from .inputs.manager import Inputs
from .inputs.sendspin.keys import SendspinKeys
from .inputs.sendspin.source import SendspinSource
from .inputs.signals import HomeSignals
from .inputs.sound import DemoTrack, SoundSource
from .inputs.streams import Streams
from .layout.layouts import Layouts, TopologyChange
from .library.library import HomeLibrary
from .picture.batch import Batch
from .picture.layers import Layers
from .picture.overlays import Overlays
from .picture.picture import Picture
from .picture.states import SegmentStates
from .picture.updates import LightUpdates
from .power.relay_memory import RelayMemory

_HOME: HassKey[Home] = HassKey(DOMAIN)


def get_home(hass: HomeAssistant) -> Home:
    return hass.data[_HOME]


async def async_ensure_home(hass: HomeAssistant) -> None:
    """Start the integration. Home Assistant does that by itself only if it has an enabled bridge."""
    if not await async_setup_component(hass, DOMAIN, {}):
        raise HomeAssistantError(translation_domain=DOMAIN, translation_key="not_started")


class Home:
    """The running integration, as entities, actions and the card reach it."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.hass = hass
        self.clock = Clock(hass.loop)
        self.layouts = Layouts(hass)
        self.signals = HomeSignals(hass, self.clock)
        self.library = HomeLibrary(hass, self.signals)
        self.permissions = Permissions(hass, self.layouts, self.library)
        batch = self.batch = Batch(hass.loop)
        layers = self.layers = Layers(self.clock, batch)
        self.states = SegmentStates(hass, self.clock, batch, self.layouts, self.library)
        self._relay_memory = RelayMemory(hass, self.layouts, self.states, layers)
        self._picture = Picture(self.clock, batch, self.layouts, self.states, layers)
        self.overlays = Overlays(hass, self.clock, batch, self.layouts, layers)
        self.updates = LightUpdates(hass, self.layouts)
        self.hubs = Hubs(hass, self._picture, self._relay_memory, self.updates)
        self.inputs = Inputs(hass, self.clock, self.layouts)
        self._streams = Streams(self._picture, self.hubs, self.inputs)
        self.inputs.handlers[Kind.PIXELS] = self._streams.handler
        self.sendspin_keys = SendspinKeys(hass)
        self.inputs.handlers |= {
            Kind.SOUND: partial(SoundSource, self.signals.sounds),
            "demo_track": partial(DemoTrack, self.signals.sounds),
            "sendspin": partial(SendspinSource, hass, self.sendspin_keys, self.signals.sounds),
        }
        self.commands = CommandReader(self.layouts, self.library)
        self.favorites = Favorites(hass, self.layouts, self.library, self.commands, self.updates)
        self.own_choices = OwnChoices(hass, self.layouts, self.states)
        self.lights = Lights(hass, self._picture, self.overlays, self.hubs, self.updates)
        self.dimming = Dimming(self._picture, self.hubs)
        self.buttons = Buttons(hass, self._picture, self.overlays, self.hubs, self.lights, self.dimming)

    @property
    def topology(self) -> Topology:
        return self.layouts.topology

    async def async_start(self) -> None:
        await self.library.async_load()
        await self.states.async_load()
        await self._relay_memory.async_load()
        await self.inputs.async_load()
        await self.own_choices.async_load()
        self.hass.data[_HOME] = self
        self.layouts.on_change(self._layouts_changed)
        self.layouts.maps = self.library.current.maps
        self.layouts.start(self.states.names)
        self.states.start()
        self.own_choices.start()
        self.favorites.renew()
        self.library.on_change(self._library_changed)
        watch_light_calls(self.hass)
        self.signals.on_change(self.hubs.redraw_readers_soon)
        self.hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._stop)

    @callback
    def _stop(self, _: Event) -> None:
        self.inputs.stop()
        self.clock.stop()

    def _layouts_changed(self, change: TopologyChange) -> None:
        self.overlays.clear_resized(change.before)
        self.states.renew()
        self.hubs.apply_layouts()
        self.inputs.renew()
        self._streams.lay_out()

    def _library_changed(self) -> None:
        self.layouts.maps = self.library.current.maps
        if maps_in_use(self.topology.layouts.values(), self.layouts.maps) != self.topology.maps:
            self.layouts.refresh()
        self.states.renew()
        self.overlays.renew(self.library)
        self.hubs.show(self.clock.now())
        self.favorites.renew()
        self.updates.notify_all()
