"""Keeps a receiver for each input of the loaded bridges."""

from collections.abc import Callable, Iterable, Mapping, Set
from functools import partial

from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..core.clock import Clock
from ..core.errors import as_markdown
from ..core.listeners import Listeners
from ..engine.document.inputs import needs_light
from ..engine.parsing.spelling import find, fold
from ..engine.state.topology import Topology
from ..layout.layouts import Layouts
from ..library.collection import MAX_FORMER_NAMES
from .ports import UdpPorts
from .receiver import Handler, Receiver
from .store import InputsStore, StoredInputs

_PORT_BUSY = "input_port_busy"
_NO_LIGHT = "input_without_light"


def _sound_names(topology: Topology) -> dict[str, str]:
    inputs = (item for layout in topology.layouts.values() for item in layout.inputs.values())
    return {item.id: item.name for item in inputs if not needs_light(item)}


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

    @property
    def former_names(self) -> Mapping[str, list[str]]:
        return self._stored.former_names

    def keep_off(self, input_ids: Iterable[str]) -> None:
        """Switch off inputs that a restore brings. They need not exist yet."""
        if more := set(input_ids) - self._stored.switched_off:
            self._stored.switched_off |= more
            self.store.save_soon()
            self.renew()

    def add_former_names(self, names: Mapping[str, list[str]]) -> None:
        """Take more names that sound inputs have had, by their ids."""
        if names:
            had = self._stored.former_names
            self._stored.former_names = had | {
                key: list(dict.fromkeys((*former, *had.get(key, ())))) for key, former in names.items()
            }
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

    def note_renames(self, before: Topology) -> None:
        """Keep each sound input's former names, until another takes one. Call it before `renew`."""
        earlier, present = _sound_names(before), _sound_names(self._layouts.topology)
        in_use, former_names = set(map(fold, present.values())), {}
        for key, name in present.items():
            had = (*self._stored.former_names.get(key, ()), earlier.get(key, name))
            if free := [each for each in had if fold(each) not in in_use]:
                former_names[key] = free[-MAX_FORMER_NAMES:]
        if former_names != self._stored.former_names:
            self._stored.former_names = former_names
            self.store.save_soon()

    def is_former_name(self, name: str) -> bool:
        return any(find(name, names) for names in self._stored.former_names.values())

    def renew(self) -> None:
        """Catch up with the layouts."""
        topology = self._layouts.topology
        layouts = (layout for bridge, layout in topology.layouts.items() if bridge in self._bridges)
        wanted = {key: item for layout in layouts for key, item in layout.inputs.items()}
        for key in self.receivers.keys() - wanted.keys():
            self.receivers.pop(key).stop()
            for kind in (_PORT_BUSY, _NO_LIGHT):
                ir.async_delete_issue(self._hass, DOMAIN, f"{kind}_{key}")
        for key, item in wanted.items():
            if (receiver := self.receivers.get(key)) is None:
                receiver = self.receivers[key] = Receiver(item, self._clock, self.ports, self._handler)
                receiver.on_change(partial(self._report, receiver))
            receiver.folded_names = set(map(fold, (item.name, *self._stored.former_names.get(key, ()))))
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
