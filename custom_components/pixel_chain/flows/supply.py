"""Adding or changing a supply."""

from typing import override

from homeassistant.helpers import selector
import probatio

from ..engine.document import edits
from ..engine.document.kinds import SUPPLIES
from ..engine.model.layout import Chain, Layout
from .form import Fields, Values, options
from .item_form import DeclaredFlow, ItemForm


class _SupplyForm(ItemForm):
    """Also chooses the chains that the supply feeds."""

    @override
    def extra_fields(self) -> Fields:
        chains = self.layout.chains.values()
        if not chains:
            return {}
        # A new supply most likely feeds the chains that have none.
        fed = [
            chain.id
            for chain in chains
            if chain.supply == self.item_id or (not self.former and chain.supply not in self.layout.supplies)
        ]
        config = selector.SelectSelectorConfig(
            options=options({chain.id: self._label(chain) for chain in chains}),
            multiple=True,
            mode=selector.SelectSelectorMode.LIST,
        )
        return {probatio.Optional("chains", default=fed): selector.SelectSelector(config)}

    def _label(self, chain: Chain) -> str:
        """Name the other supply that a chain would leave."""
        other = self.layout.supplies.get(chain.supply or "")
        return f"{chain.name} ({other.name})" if other and other.id != self.item_id else chain.name

    @override
    def edit(self, values: Values) -> Layout:
        return edits.with_supply(self.layout, self.read(values), values.get("chains", ()))


class SupplyFlow(DeclaredFlow):
    """Adds or changes a supply."""

    @override
    def form(self, layout: Layout) -> ItemForm:
        return _SupplyForm(self.hass, SUPPLIES, layout, self.item_id)
