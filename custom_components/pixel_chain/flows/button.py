"""Adding or changing a button. A new one's pin can be found by pressing it."""

import asyncio
from contextlib import suppress
from typing import override

from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import AbortFlow
import probatio

from ..bridge.link import BridgeInfo, LinkError
from ..engine.document.fields import Field
from ..engine.document.kinds import BUTTONS
from ..engine.model.errors import InputError, PixelChainError
from ..engine.model.layout import Layout, LightId
from ..layout.subentries import layout_of
from .form import Dropdown, Result, Values
from .item_form import Control, DeclaredFlow, ItemForm

_SEARCH_S = 120
"""Enough to walk to the button."""


class _ButtonForm(ItemForm):
    """Offers the bridge's pins by their markings."""

    def __init__(self, hass: HomeAssistant, layout: Layout, item_id: str, info: BridgeInfo | None) -> None:
        super().__init__(hass, BUTTONS, layout, item_id)
        self._pins = ({self.former.pin: ""} if self.former else {}) | (dict(info.buttons) if info else {})

    @override
    def control(self, field: Field) -> Control:
        if field.key == "pin":
            labels = {
                str(pin): f"{pin}: {label}" if label else str(pin)
                for pin, label in sorted(self._pins.items())
            }
            return Control(Dropdown(labels), show=lambda pin: pin and str(pin))
        if field.type is LightId and not self._offered_lights(field):
            return Control(None)
        control = super().control(field)
        return control._replace(marker=probatio.Required(field.key)) if field.choices else control


class ButtonFlow(DeclaredFlow):
    """Adds or changes a button."""

    _search: asyncio.Task[int | None] | None = None

    @override
    def form(self, layout: Layout) -> ItemForm:
        return _ButtonForm(self.hass, layout, self.item_id, self.entry.runtime_data.connection.info)

    @override
    def show_item_form(self, values: Values, error: PixelChainError | None = None) -> Result:
        step = "reconfigure" if self.item_id in self.entry.subentries else "details"
        return self.show(step, self.fields(layout_of(self.entry)), values, error)

    @override
    async def async_step_user(self, user_input: Values | None = None) -> Result:
        connection = self.entry.runtime_data.connection
        if (info := connection.info) is None:
            raise AbortFlow("bridge_away")
        if not info.makes_waveform:
            raise AbortFlow("board_has_no_buttons")
        if not info.fallback_bytes:
            raise AbortFlow("firmware_has_no_buttons")
        if info.buttons.keys() <= {button.pin for button in layout_of(self.entry).buttons.values()}:
            raise AbortFlow("no_free_pin")
        if not connection.available:
            return await self.async_step_details()
        return self.async_show_menu(step_id="user", menu_options=["find", "details"])

    async def async_step_details(self, user_input: Values | None = None) -> Result:
        if user_input is not None or self._search is None:
            return await super().async_step_user(user_input)
        values = self.first_values(layout_of(self.entry))
        if pin := self._search.result():
            return self.show_item_form(values | {"pin": str(pin)})
        return self.show_item_form(values, InputError("no_press_seen", field="pin"))

    async def async_step_find(self, user_input: Values | None = None) -> Result:
        if self._search is None:
            self._search = self.hass.async_create_background_task(self._async_find_pin(), "finding a pin")
        if self._search.done():
            return self.async_show_progress_done(next_step_id="details")
        return self.async_show_progress(step_id="find", progress_action="press", progress_task=self._search)

    async def _async_find_pin(self) -> int | None:
        hub = self.entry.runtime_data
        with suppress(TimeoutError, LinkError), hub.player.keeping_bridge_powered():
            async with asyncio.timeout(_SEARCH_S):
                return await hub.connection.standalone.find_pin()
        return None
