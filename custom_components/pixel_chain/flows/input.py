"""Adding or changing an input: first its protocol, then that protocol's own form."""

from functools import partialmethod
from typing import override

from homeassistant.core import HomeAssistant
import probatio

from ..engine.document.fields import Field
from ..engine.document.kinds import INPUTS
from ..engine.inputs.protocol import Kind
from ..engine.inputs.protocols import INPUT_PROTOCOLS
from ..engine.model.errors import PixelChainError
from ..engine.model.layout import Input, Layout, LightId
from ..home import get_home
from ..layout.subentries import layout_of
from .form import Dropdown, Result, Values
from .item_form import Control, ItemForm
from .sendspin import SendspinSteps


def _menu_place(name: str) -> tuple[bool, bool]:
    """List pixels first, then real sound, then the made-up track."""
    return INPUT_PROTOCOLS[name].kind is Kind.SOUND, name == "demo_track"


class _InputForm(ItemForm):
    """Asks for the settings of one protocol."""

    def __init__(self, hass: HomeAssistant, layout: Layout, item_id: str, protocol: str) -> None:
        super().__init__(hass, INPUTS, layout, item_id)
        self.fixed = {"protocol": protocol}
        # The form's description asks for the light and the sender. The rest rarely needs a change.
        fields = INPUTS.fields_for(self.fixed)
        self.declared = dict(sorted(fields.items(), key=lambda each: each[0] not in ("light", "sender")))

    @override
    def control(self, field: Field) -> Control:
        if field.choices:
            return Control(Dropdown({each: each.upper() for each in field.choices}))
        control = super().control(field)
        return control._replace(marker=probatio.Required(field.key)) if field.type is LightId else control

    @override
    def read(self, values: Values) -> Input:
        item: Input = super().read(values)
        if INPUT_PROTOCOLS[item.protocol].decoder and (
            not self.former or self.former.settings["port"] != item.settings["port"]
        ):
            get_home(self.hass).inputs.ports.check_free(item.settings["port"])
        return item


class InputFlow(SendspinSteps):
    """Adds or changes an input. Each protocol's step is named after it, and made from its settings."""

    _protocol: str

    @override
    async def async_step_user(self, user_input: Values | None = None) -> Result:
        if former := layout_of(self.entry).inputs.get(self.item_id):
            return await self.async_protocol_step(former.protocol)
        return self.async_show_menu(step_id="user", menu_options=sorted(INPUT_PROTOCOLS, key=_menu_place))

    async_step_reconfigure = async_step_user

    async def async_protocol_step(self, protocol: str, user_input: Values | None = None) -> Result:
        self._protocol = protocol
        return await super().async_step_user(user_input)

    @override
    async def async_submit(self, values: Values) -> Result:
        if self._protocol != "sendspin":
            return await super().async_submit(values)
        layout = layout_of(self.entry)
        try:
            item = self.edit(layout, values).inputs[self.item_id]
        except PixelChainError as error:
            return self.show_item_form(values, error)
        if (former := layout.inputs.get(item.id)) and former.settings["url"] == item.settings["url"]:
            return await super().async_submit(values)
        return await self.async_pair(item, values)

    @override
    def show_item_form(self, values: Values, error: PixelChainError | None = None) -> Result:
        return self.show(self._protocol, self.fields(layout_of(self.entry)), values, error)

    @override
    def closing_note(self, layout: Layout) -> tuple[str | None, dict[str, str]]:
        item = layout.inputs[self.item_id]
        if not item.light:
            return super().closing_note(layout)
        pixels = get_home(self.hass).topology.stream_length(item.light)
        return "stream", {"pixels": str(pixels), "port": str(item.settings["port"])}

    @override
    def form(self, layout: Layout) -> ItemForm:
        return _InputForm(self.hass, layout, self.item_id, self._protocol)


for _id in INPUT_PROTOCOLS:
    setattr(InputFlow, f"async_step_{_id}", partialmethod(InputFlow.async_protocol_step, _id))
