"""A supply's relay: closed before its lights start, and opened some time after the last is dark."""

from collections.abc import Callable, Hashable
from math import inf

from homeassistant.const import STATE_OFF
from homeassistant.core import HomeAssistant

from ..bridge.connection import Connection
from ..bridge.link import Link, LinkError
from ..engine.model.layout import Layout, Supply
from ..engine.output.power import chains_on
from ..engine.state.delay import Delay
from ..layout.registries import relay_entity_id
from ..picture.picture import Picture
from .meter import Meter
from .relay_memory import RelayMemory
from .relay_switch import PATIENCE_S, use_switch

_BRIDGE_START_S = 60.0
"""How long what was asked for is put off while a bridge starts and joins its network."""


class Relay:
    """Decides when one supply needs power, and holds its lights back until the voltage is there.

    A supply that powers the bridge is needed by all its lights, and they also wait for the bridge.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        picture: Picture,
        memory: RelayMemory,
        supply: Supply,
        meter: Meter,
        connection: Connection,
        redraw: Callable[[float], None],
    ) -> None:
        self.supply = supply
        self.needs_power = True
        """False once all has been dark for the off delay."""
        self._picture, self._clock, self._meter, self._redraw = picture, picture.clock, meter, redraw
        self._connection = connection
        self.is_waking_bridge = False
        """True from when it has closed the relay of an unpowered bridge until that has started."""
        self._link_at_opening: Link | None = None
        self._powers_buttons = False
        self._chains: set[str] = set()
        self._segments: set[str] = set()
        self._probing = False
        self._wishes: set[Hashable] = set()
        """The commands whose segments are still on, and the layers that need power."""
        self._answered: set[Hashable] = set()
        """The wishes for which the relay has been told to close."""
        self._dark_from_s = inf
        self._asked_s: float | None = None
        """When light was first wanted that the supply couldn't give yet."""
        self.switch = use_switch(hass, memory, relay_entity_id(hass, supply) or "", self)
        self._live = meter.ready = not self.switch.is_dead
        meter.switched_on = self.switch.state != STATE_OFF

    @property
    def wants_light(self) -> bool:
        return bool(self._wishes)

    def stop(self) -> None:
        """Leave the switch as it is."""
        self.switch.leave(self)
        self._clock.cancel((self, "settle"))
        self._clock.cancel((self, "open"))
        self._meter.ready = self._meter.switched_on = True

    def set_layout(self, layout: Layout) -> None:
        powers_bridge = self.supply.powers_bridge
        self._powers_buttons = powers_bridge and bool(layout.buttons)
        self._chains = {chain.id for chain in chains_on(layout, self.supply.id)}
        self._chains |= layout.chains.keys() if powers_bridge else set()
        self._segments = {
            segment.id
            for segment in layout.segments.values()
            if layout.is_wired(segment) and any(run.chain in self._chains for run in segment.runs)
        }

    def update(self, now_s: float, *, probing: bool) -> None:
        """Close the relay for each new wish for light, unless a hand holds it open, or else plan its opening.

        A probe may be on an output that has no chain yet, so it needs every supply of its bridge.
        """
        if probing and not self._probing:
            self.switch.release()
        self._probing = probing
        self._wishes = self._find_wishes()
        answered_before = self._answered
        self._answered = set() if self.switch.is_held_open else self._wishes
        dark_from_s = inf
        if not self._wishes:
            self.switch.drop_needless_closing()
            fades = [self._picture.states[segment_id].brightness_ramp for segment_id in self._segments]
            dark_from_s = max([min(self._dark_from_s, now_s), *(fade.end_s for fade in fades if fade)])
            self._asked_s = None
        else:
            self.needs_power = True
            if self._answered - answered_before:
                self._close(now_s)
        if dark_from_s != self._dark_from_s:
            self._dark_from_s = dark_from_s
            self._clock.set((self, "open"), dark_from_s + self.supply.relay_off_delay_s, self._open)

    def _find_wishes(self) -> set[Hashable]:
        states = self._picture.states
        wishes: set[Hashable] = {
            (item, states.command_counts[item]) for item in self._segments if states.look(item).on
        }
        layers = self._picture.layers.over(self._segments | self._chains)
        wishes |= {layer.key for layer in layers if layer.needs_power}
        if self._powers_buttons:
            wishes.add("buttons")
        return wishes | {"probe"} if self._probing else wishes

    def _close(self, now_s: float) -> None:
        self.switch.update()
        if not self._meter.ready:
            self._asked_s = self._asked_s or now_s
            self.is_waking_bridge |= self.supply.powers_bridge and self.switch.is_dead
            wait_s = _BRIDGE_START_S if self.supply.powers_bridge else 0.0
            # Put off wipes, flashes and sweeps, which could otherwise end before the voltage is there.
            self._delay(now_s, now_s + PATIENCE_S + self.supply.relay_on_delay_s + wait_s)

    def _delay(self, since_s: float, until_s: float) -> None:
        self._picture.delay(Delay(self._segments, since_s, until_s))

    def _open(self) -> None:
        self.needs_power = self.is_waking_bridge = False
        if not any(user.needs_power for user in self.switch.users):
            self.switch.update()

    def switch_changed(self) -> None:
        clock, meter, live = self._clock, self._meter, not self.switch.is_dead
        if live and not self._live:
            clock.set((self, "settle"), clock.now() + self.supply.relay_on_delay_s, self._voltage_came)
        elif not live:
            clock.cancel((self, "settle"))
            meter.ready = False
        if self.switch.is_held_open:
            self._answered, self._asked_s, self.is_waking_bridge = set(), None, False
            if self.supply.powers_bridge:
                self._picture.batch.soon(self._note_dark)
        was_on = meter.switched_on
        self._live, meter.switched_on = live, self.switch.state != STATE_OFF
        if self.supply.powers_bridge and was_on != meter.switched_on:
            self._plug_switched()
        self._redraw(clock.now())

    def _plug_switched(self) -> None:
        link = self._connection.link
        if not self._meter.switched_on:
            self._link_at_opening = link
            # Light may have been asked for while the plug was unavailable.
            self.is_waking_bridge |= self._asked_s is not None
        elif link and link is self._link_at_opening:
            # It would take seconds to miss the bridge, and until then the lights would not wait.
            link.end(LinkError("not_connected", link.device))

    def _note_dark(self, _: float) -> None:
        """A hand has pulled the bridge's plug, which has switched its lights off."""
        if self.switch.is_held_open:
            states = self._picture.states
            states.darken([each for each in self._segments if states.look(each).on])

    def _voltage_came(self) -> None:
        if self._connection.available or not self.supply.powers_bridge:
            self._settled()

    def bridge_answered(self) -> None:
        if self.supply.powers_bridge and self._live and not self._meter.ready:
            self._clock.cancel((self, "settle"))
            self._settled()

    def _settled(self) -> None:
        """The voltage is there: start what was asked for meanwhile."""
        now_s, asked_s = self._clock.now(), self._asked_s
        self._meter.ready, self._asked_s, self.is_waking_bridge = True, None, False
        if asked_s is not None:
            self._delay(asked_s, now_s)
            self._picture.show(now_s)
        self._redraw(now_s)
