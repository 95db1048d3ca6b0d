"""The guided white balance, which may follow the form of a chain or a segment."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import override

from homeassistant.core import callback
import probatio

from ..bridge.link import LinkError
from ..editing.change import Change
from ..editing.commit import get_editor
from ..engine.model.errors import PixelChainError
from ..engine.model.layout import Balance, Layout, Run
from ..engine.output.guide import TINTS, WhiteGuide
from ..layout.subentries import layout_of
from .form import Fields, Result, Values, as_typed, choices
from .item_form import DeclaredFlow
from .probes import HubProber

_RIGHT = "right"
# Bright enough to judge, and a third of the current of full white.
_WHITE = (160, 160, 160)


class WhiteSteps(DeclaredFlow):
    """Shows white and corrects the tint that the user reports, until it looks right."""

    _white: WhiteGuide

    @abstractmethod
    def sample(self, layout: Layout) -> tuple[Sequence[Run], Balance]:
        """Return the pixels to judge by, and the balance that they have."""

    @abstractmethod
    def with_balance(self, layout: Layout, balance: Balance) -> Layout: ...

    @override
    async def async_changed(self, values: Values) -> Result:
        if not values.get("match_white"):
            return await super().async_changed(values)
        self._white = WhiteGuide(self.sample(layout_of(self.entry))[1])
        return await self.async_step_white()

    async def async_step_white(self, user_input: Values | None = None) -> Result:
        entry, white = self.entry, self._white
        hub, error = entry.runtime_data, None
        if not hub.connection.available:
            error = LinkError("not_connected", entry.data["device"])
        elif user_input and user_input["tint"] == _RIGHT:
            try:
                await get_editor(self.hass).async_commit(self._async_balanced)
            except PixelChainError as failure:
                return self._show_white(failure)
            return await super().async_changed({})
        elif user_input:
            white.see(user_input["tint"])
        runs, _ = self.sample(layout_of(entry))
        HubProber(entry, self.flow_id).mark([(run, _WHITE) for run in runs], white.balance)
        return self._show_white(error)

    async def _async_balanced(self) -> Change:
        return Change({self.entry.entry_id: self.with_balance(layout_of(self.entry), self._white.balance)})

    def _show_white(self, error: PixelChainError | None) -> Result:
        fields: Fields = {probatio.Required("tint"): choices((_RIGHT, *TINTS), "tint")}
        return self.show("white", fields, error=error, balance=str(as_typed(self._white.balance)))

    @callback
    @override
    def async_remove(self) -> None:
        super().async_remove()
        if entry := self.hass.config_entries.async_get_entry(self._entry_id):
            HubProber(entry, self.flow_id).end()
