"""Keeps a receiver for each input of the loaded bridges."""

from collections.abc import Callable, Iterable, Set
from functools import partial

from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..core.clock import Clock
from ..core.errors import as_markdown
from ..core.listeners import Listeners
from ..engine.document.inputs import needs_light
from ..engine.parsing.spelling import fold
from ..layout.layouts import Layouts
from .ports import UdpPorts
from .receiver import Handler, Receiver
from .store import InputsStore, StoredInputs

_PORT_BUSY = "input_port_busy"
_NO_LIGHT = "input_without_light"


class Inputs:
    """The home's receivers by the ids of their inputs, their switches, and their repairs."""

    def __init__(self, hass: HomeAssistant, clock: Clock, layouts: Layouts) -> None:
        self._hass, self._clock, self._layouts = hass, clock, layouts
        self.ports = UdpPorts(hass)
        self.receivers: dict[str, Receiver] = {}
        self.handlers: dict[str, Callable[[Receiver], Handler]] = {}
        """What makes an input's handler: by its protocol, or else by its protocol's kind."""
        self.on_switch = Listeners[str]()
        """Told the id of an input that has been switched on or off."""
        self._bridges: set[str] = set()
        self._stored = StoredInputs()
        self.store = InputsStore(hass, lambda: self._stored)

    async def async_load(self) -> None:
        await self.ports.async_load()
        self._stored = await self.store.async_load() or self._stored
        self._layouts.add_former_names(self._stored.former_names)

    def start_bridge(self, entry_id: str) -> Callable[[], None]:
        """Run a bridge's inputs, and return what stops them."""
        self._bridges.add(entry_id)
        self.renew()
        return partial(self._stop_bridge, entry_id)

    def _stop_bridge(self, entry_id: str) -> None:
        self._bridges.discard(entry_id)
        self.renew()

    def stop(self) -> None:
        self._bridges.clear()
        self.renew()

    @property
    def switched_off(self) -> Set[str]:
        return self._stored.switched_off

    def keep_off(self, input_ids: Iterable[str]) -> None:
        """Switch off inputs that a restore brings. They need not exist yet."""
        if more := set(input_ids) - self._stored.switched_off:
            self._stored.switched_off |= more
            self.store.save_soon()
            self.renew()

    def switch(self, input_id: str, *, on: bool) -> None:
        """Switch an input. One that is off holds no port."""
        known = {key for layout in self._layouts.topology.layouts.values() for key in layout.inputs}
        before = self._stored.switched_off
        off = (before - {input_id} if on else before | {input_id}) & known
        if off != before:
            self._stored.switched_off = off
            self.on_switch.notify(input_id)
            self.store.save_soon()
            self.renew()

    def renew(self) -> None:
        """Catch up with the layouts."""
        topology = self._layouts.topology
        layouts = (layout for bridge, layout in topology.layouts.items() if bridge in self._bridges)
        wanted = {key: item for layout in layouts for key, item in layout.inputs.items()}
        in_use = {fold(item.name) for item in wanted.values() if not needs_light(item)}
        for key in self.receivers.keys() - wanted.keys():
            self.receivers.pop(key).stop()
            for kind in (_PORT_BUSY, _NO_LIGHT):
                ir.async_delete_issue(self._hass, DOMAIN, f"{kind}_{key}")
        for key, item in wanted.items():
            if (receiver := self.receivers.get(key)) is None:
                receiver = self.receivers[key] = Receiver(item, self._clock, self.ports, self._handler)
                receiver.on_change(partial(self._report, receiver))
            # A former name holds until another input takes it.
            receiver.folded_names = {*map(fold, topology.names[key])} - in_use | {fold(item.name)}
            pixels = topology.stream_length(item.light or "")
            receiver.configure(item, pixels, is_on=key not in self._stored.switched_off)
            self._report(receiver)

    def _handler(self, receiver: Receiver) -> Handler:
        make = self.handlers.get(receiver.input.protocol) or self.handlers.get(receiver.protocol.kind)
        return make(receiver) if make else Handler()

    def _report(self, receiver: Receiver) -> None:
        item, error = receiver.input, receiver.error
        lacks_light = receiver.is_on and needs_light(item) and not receiver.pixels
        for kind, is_present in ((_PORT_BUSY, error is not None), (_NO_LIGHT, lacks_light)):
            if not is_present:
                ir.async_delete_issue(self._hass, DOMAIN, f"{kind}_{item.id}")
                continue
            ir.async_create_issue(
                self._hass,
                DOMAIN,
                f"{kind}_{item.id}",
                is_fixable=False,
                severity=ir.IssueSeverity.ERROR,
                translation_key=kind,
                translation_placeholders={
                    "input": as_markdown(item.name),
                    **(error.placeholders if error else {}),
                },
            )
