"""Adding or changing a chain."""

from collections.abc import Sequence
from dataclasses import replace
from typing import override

from homeassistant.data_entry_flow import AbortFlow

from ..bridge.link import BridgeInfo, LinkError
from ..engine.document import edits
from ..engine.model.errors import PixelChainError
from ..engine.model.layout import Balance, Layout, Run
from ..layout.subentries import deleted_chains, layout_of
from .chain_form import ChainForm
from .form import Result, Values
from .guide import GuideSteps
from .probes import HubProber
from .white import WhiteSteps


class ChainFlow(GuideSteps, WhiteSteps):
    """Adds or changes a chain, with the guide and the white balance as further steps."""

    @override
    def form(self, layout: Layout) -> ChainForm:
        info = self.entry.runtime_data.connection.info
        form = ChainForm(self.hass, layout, self.item_id, info, deleted_chains(self.entry))
        if not form.outputs:
            raise AbortFlow("no_free_output" if info else "bridge_away")
        return form

    @override
    async def async_step_user(self, user_input: Values | None = None) -> Result:
        # Only a connected bridge can take a new chain. Say so before the user has filled in the form.
        if user_input is None and not self.entry.runtime_data.connection.available:
            raise AbortFlow("bridge_away")
        return await super().async_step_user(user_input)

    @override
    async def async_submit(self, values: Values) -> Result:
        form = self.form(layout_of(self.entry))
        values = form.with_adopted_settings(values)
        return await self.async_submit_chain(self.init_step, values, form.values().get("pixels"))

    @override
    def show_chain_form(self, step_id: str, values: Values, error: PixelChainError | None = None) -> Result:
        fields = self.form(layout_of(self.entry)).fields_showing(values)
        return self.show(step_id, fields, values, error)

    @override
    async def async_save_chain(self, values: Values) -> Result:
        return await self.async_save(values)

    @override
    def guided_bridge(self) -> tuple[BridgeInfo, Layout]:
        entry = self.entry
        if not (info := entry.runtime_data.connection.info):
            raise LinkError("not_connected", entry.data["device"])
        self._prober = HubProber(entry, self.flow_id)
        others = {key: chain for key, chain in layout_of(entry).chains.items() if key != self.item_id}
        return info, Layout(chains=others)

    @override
    def sample(self, layout: Layout) -> tuple[Sequence[Run], Balance]:
        chain = layout.chains[self.item_id]
        return [Run(chain.id, 1, chain.pixels)], chain.white_balance

    @override
    def with_balance(self, layout: Layout, balance: Balance) -> Layout:
        return edits.with_chain(layout, replace(layout.chains[self.item_id], white_balance=balance))
