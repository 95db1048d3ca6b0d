"""Adding or changing a group."""

from collections.abc import Mapping
from typing import override

from homeassistant.core import valid_entity_id
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector
import probatio

from ..engine.document.fields import Field
from ..engine.document.kinds import GROUPS
from ..engine.model.errors import InputError
from ..engine.model.layout import Layout, Members
from ..engine.model.pixel_map import PixelMap
from ..engine.model.shapes import Direction, GroupShape, Mapped, Wiring
from ..engine.parsing.shape import write_group_shape
from ..engine.parsing.spelling import find
from ..layout.registries import segment_lights
from .form import Dropdown, Values, collapsed
from .item_form import Control, DeclaredFlow, ItemForm
from .shape import LINE, MAP, as_key, saved_maps, wiring_fields


def _shape_control(maps: Mapping[str, PixelMap]) -> Control:
    def show(shape: GroupShape | None) -> Values:
        written = {"direction": LINE, "start": Wiring().start.value}
        if isinstance(shape, Mapped):
            written["direction"] = MAP + (find(shape.name, maps) or shape.name)
        else:
            written |= write_group_shape(shape) or {}
        return written | {"start": as_key(written["start"])}

    def take(given: Values) -> object:
        way = str(given.get("direction", LINE))
        return {"map": way.removeprefix(MAP)} if way.startswith(MAP) else None if way == LINE else given

    labels = {each: each for each in (LINE, *map(str, Direction))} | {MAP + name: name for name in maps}
    others = {key: box for key, box in wiring_fields().items() if key != "direction"}
    return Control(
        collapsed({probatio.Optional("direction"): Dropdown(labels, "group_way"), **others}), show, take
    )


class _GroupForm(ItemForm):
    """Offers the segments of all bridges."""

    @override
    def control(self, field: Field) -> Control:
        if field.type is Members:
            return self._members_control()
        return _shape_control(saved_maps(self.hass)) if field.type is GroupShape else super().control(field)

    def _members_control(self) -> Control:
        lights = {key: light for key, light in segment_lights(self.hass).items() if valid_entity_id(light)}
        if not lights:
            raise AbortFlow("no_segments")
        ids = {light: key for key, light in lights.items()}

        def take(chosen: list[str]) -> Members | None:
            if unknown := [light for light in chosen if light not in ids]:
                raise InputError("unknown_segment", field="segments", value=unknown[0])
            return tuple(ids[light] for light in chosen) or None

        config = selector.EntitySelectorConfig(include_entities=list(ids), multiple=True, reorder=True)
        return Control(
            selector.EntitySelector(config),
            lambda members: [lights[key] for key in members or () if key in lights] or None,
            take,
        )


class GroupFlow(DeclaredFlow):
    """Adds or changes a group."""

    @override
    def form(self, layout: Layout) -> ItemForm:
        return _GroupForm(self.hass, GROUPS, layout, self.item_id)
