"""Adding or changing a supply."""

from typing import override

from homeassistant.core import valid_entity_id
from homeassistant.helpers import selector
import probatio

from ..engine.document import edits
from ..engine.document.fields import RELAY_DOMAINS, SUPPLY, read_fields
from ..engine.model.layout import Chain, Layout, Supply
from ..engine.parsing.typed import parse_name
from ..layout.registries import relay_entity_id
from .form import Fields, Text, Values, as_typed, collapsed, flattened, options
from .item import ItemFlow

_DELAYS = ("relay_on_delay_s", "relay_off_delay_s")


class SupplyFlow(ItemFlow):
    """Adds or changes a supply, and chooses the chains that it feeds."""

    @override
    def fields(self, layout: Layout) -> Fields:
        fields: Fields = {probatio.Required("name"): Text(), probatio.Required("amps"): Text("A")}
        if chains := {chain.id: self._chain_label(layout, chain) for chain in layout.chains.values()}:
            # A new supply most likely feeds the chains that have none.
            fed = [
                chain.id
                for chain in layout.chains.values()
                if chain.supply == self.item_id
                or (self.item_id not in layout.supplies and chain.supply not in layout.supplies)
            ]
            fields[probatio.Optional("chains", default=fed)] = selector.SelectSelector(
                selector.SelectSelectorConfig(
                    options=options(chains), multiple=True, mode=selector.SelectSelectorMode.LIST
                )
            )
        relay = selector.EntitySelector(selector.EntitySelectorConfig(domain=list(RELAY_DOMAINS)))
        switching: Fields = {
            probatio.Optional("relay"): relay,
            **{probatio.Optional(key): Text("s") for key in _DELAYS},
        }
        return fields | {probatio.Optional("switching"): collapsed(switching)}

    def _chain_label(self, layout: Layout, chain: Chain) -> str:
        """Name the other supply that a chain would leave."""
        other = layout.supplies.get(chain.supply or "")
        return f"{chain.name} (now on {other.name})" if other and other.id != self.item_id else chain.name

    @override
    def first_values(self, layout: Layout) -> Values:
        former = layout.supplies.get(self.item_id)
        supply = former or Supply(id="", name="", amps=0)
        switching = {key: as_typed(getattr(supply, key)) for key in _DELAYS}
        if (relay := relay_entity_id(self.hass, supply)) and valid_entity_id(relay):
            switching["relay"] = relay
        return {"switching": switching} | (
            {"name": former.name, "amps": as_typed(former.amps)} if former else {}
        )

    @override
    def edit(self, layout: Layout, values: Values) -> Layout:
        given = flattened(self.first_values(layout) | values, "switching")
        read = read_fields({key: given.get(key) for key in SUPPLY}, SUPPLY, "", ("amps",))
        supply = Supply(id=self.item_id, name=parse_name(values["name"], "name"), **read)
        return edits.with_supply(layout, supply, values.get("chains", ()))
