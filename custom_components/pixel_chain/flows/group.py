"""Adding or changing a group."""

from typing import override

from homeassistant.core import valid_entity_id
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector
import probatio

from ..engine.document import edits
from ..engine.model.errors import InputError
from ..engine.model.layout import Group, Layout
from ..engine.model.shapes import Direction, Wiring
from ..engine.parsing.shape import parse_group_shape, write_group_shape
from ..layout.names import name_to_store, shown_name
from ..layout.registries import area_name, segment_lights
from .form import Dropdown, Fields, Text, Values, collapsed
from .item import ItemFlow
from .shape import LINE, as_key, wiring_fields


def _shape(given: Values) -> Wiring | None:
    return None if given.get("direction", LINE) == LINE else parse_group_shape(given, "shape")


def _shape_values(wiring: Wiring | None) -> Values:
    written = write_group_shape(wiring) or {"direction": LINE, "start": Wiring().start.value}
    return written | {"start": as_key(written["start"])}


class GroupFlow(ItemFlow):
    """Adds or changes a group."""

    def _lights(self) -> dict[str, str]:
        return {key: light for key, light in segment_lights(self.hass).items() if valid_entity_id(light)}

    @override
    def fields(self, layout: Layout) -> Fields:
        if not (lights := list(self._lights().values())):
            raise AbortFlow("no_segments")
        former = layout.groups.get(self.item_id)
        fields: Fields = {
            probatio.Required("name"): Text(),
            probatio.Required("segments"): selector.EntitySelector(
                selector.EntitySelectorConfig(include_entities=lights, multiple=True, reorder=True)
            ),
            probatio.Optional(
                "lit_only", default=bool(former and former.lit_only)
            ): selector.BooleanSelector(),
            probatio.Optional(
                "keep_effect", default=bool(former and former.keep_effect)
            ): selector.BooleanSelector(),
        }
        if not former:
            fields[probatio.Optional("area")] = selector.AreaSelector()
        shape: Fields = {
            probatio.Optional("direction"): Dropdown(
                {each: each for each in (LINE, *map(str, Direction))}, "group_way"
            ),
            **{key: field for key, field in wiring_fields().items() if key != "direction"},
        }
        return fields | {probatio.Optional("shape"): collapsed(shape)}

    @override
    def first_values(self, layout: Layout) -> Values:
        if not (former := layout.groups.get(self.item_id)):
            return {"shape": _shape_values(None)}
        lights = self._lights()
        members = [lights[key] for key in former.segments if key in lights]
        return {
            "name": shown_name(self.hass, former),
            "segments": members,
            "shape": _shape_values(former.shape),
        }

    @override
    def edit(self, layout: Layout, values: Values) -> Layout:
        former = layout.groups.get(self.item_id)
        name = name_to_store(self.hass, former, values["name"])
        if not values["segments"]:
            raise InputError("missing_value", field="segments")
        segment_ids = {light: key for key, light in self._lights().items()}
        if unknown := [light for light in values["segments"] if light not in segment_ids]:
            raise InputError("unknown_segment", field="segments", value=unknown[0])
        group = Group(
            id=self.item_id,
            name=name,
            segments=tuple(segment_ids[light] for light in values["segments"]),
            shape=_shape(values["shape"]) if "shape" in values else former.shape if former else None,
            lit_only=values["lit_only"],
            keep_effect=values["keep_effect"],
            area=former.area if former else area_name(self.hass, values.get("area")),
        )
        return edits.with_group(layout, group)
