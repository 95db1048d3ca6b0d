"""Adding or changing an input: first its protocol, then that protocol's own form."""

from dataclasses import replace
from functools import partialmethod
from typing import override

from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector
import probatio

from ..engine.document.inputs import make_input
from ..engine.inputs.protocol import Kind
from ..engine.inputs.protocols import INPUT_PROTOCOLS
from ..engine.model.errors import InputError, PixelChainError
from ..engine.model.layout import Layout
from ..engine.parsing.typed import parse_name
from ..home import get_home
from ..layout.registries import light_entity_ids
from ..layout.subentries import layout_of
from .form import Dropdown, Fields, Result, Text, Values, as_typed
from .sendspin import SendspinSteps


def _menu_place(name: str) -> tuple[bool, bool]:
    """List pixels first, then real sound, then the made-up track."""
    return INPUT_PROTOCOLS[name].kind is Kind.SOUND, name == "demo_track"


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

    def _lights(self, layout: Layout) -> dict[str, str]:
        """Return the entity ids of this bridge's lights, and of the input's own if that has moved away."""
        former = layout.inputs.get(self.item_id)
        ids = [*layout.segments, *layout.groups, *([former.light] if former and former.light else [])]
        return light_entity_ids(self.hass, ids)

    @override
    def fields(self, layout: Layout) -> Fields:
        protocol = INPUT_PROTOCOLS[self._protocol]
        fields: Fields = {probatio.Required("name"): Text()}
        if protocol.kind is Kind.PIXELS:
            if not (lights := list(self._lights(layout).values())):
                raise AbortFlow("no_segments")
            config = selector.EntitySelectorConfig(include_entities=lights)
            fields[probatio.Required("light")] = selector.EntitySelector(config)
        # The form's description asks for the sender, and the other settings rarely need a change.
        for key, setting in sorted(protocol.settings.items(), key=lambda each: each[0] != "sender"):
            marker = probatio.Required if setting.is_required else probatio.Optional
            labels = {each: each.upper() for each in setting.choices}
            fields[marker(key)] = Dropdown(labels) if labels else Text(setting.unit)
        return fields

    @override
    def first_values(self, layout: Layout) -> Values:
        values = {key: setting.default for key, setting in INPUT_PROTOCOLS[self._protocol].settings.items()}
        if former := layout.inputs.get(self.item_id):
            values |= {**former.settings, "name": former.name}
            values["light"] = self._lights(layout).get(former.light or "")
        return {
            key: as_typed(value) if isinstance(value, int | float) else value
            for key, value in values.items()
            if value is not None
        }

    @override
    def edit(self, layout: Layout, values: Values) -> Layout:
        given = {key: value for key, value in values.items() if key != "name"} | {"protocol": self._protocol}
        if "light" in given:
            ids = {light: key for key, light in self._lights(layout).items()}
            if given["light"] not in ids:
                raise InputError("unknown_input_light", field="light", value=given["light"])
            given["light"] = ids[given["light"]]
        item = make_input(self.item_id, parse_name(values["name"], "name"), given, "")
        former = layout.inputs.get(item.id)
        if INPUT_PROTOCOLS[item.protocol].decoder and (
            not former or former.settings["port"] != item.settings["port"]
        ):
            get_home(self.hass).inputs.ports.check_free(item.settings["port"])
        return replace(layout, inputs=layout.inputs | {item.id: item})


for _id in INPUT_PROTOCOLS:
    setattr(InputFlow, f"async_step_{_id}", partialmethod(InputFlow.async_protocol_step, _id))
