"""The form of an item, made from the fields that its kind declares."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, override

from homeassistant.core import HomeAssistant, valid_entity_id
from homeassistant.data_entry_flow import AbortFlow, section
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import selector
import probatio

from ..engine.document.fields import RELAY_DOMAINS, Field, Kind
from ..engine.document.kinds import KINDS
from ..engine.model.errors import InputError
from ..engine.model.layout import AreaName, Layout, LightId, Order, RelayId, SupplyId
from ..engine.parsing.typed import is_blank
from ..layout.registries import area_name, light_entity_ids, name_to_store, present_name
from .form import Dropdown, Fields, Text, Values, as_typed, collapsed, flattened, one_of, orders
from .item import ItemFlow


def _unchanged(value: Any) -> Any:
    return value


class Control(NamedTuple):
    """How a form shows one field."""

    selector: Any
    """Or a section. None leaves the field out of the form."""
    show: Callable[[Any], Any] = _unchanged
    """From the item's value to the form's, or to None for an empty box."""
    take: Callable[[Any], Any] = _unchanged
    """From the form's value, which is not blank, to what the field reads. A reference becomes an id."""
    marker: probatio.Marker | None = None
    """For a field that the form requires, or fills in, other than its declaration says."""


class ItemForm:
    """Shows an item of a layout, or a new one, and reads it back. A subclass adds what a kind needs."""

    def __init__(self, hass: HomeAssistant, kind: Kind[Any], layout: Layout, item_id: str) -> None:
        self.hass, self.kind, self.layout, self.item_id = hass, kind, layout, item_id
        self.former: Any = kind.items(layout).get(item_id)
        self.declared: Mapping[str, Field] = kind.fields
        self.fixed: Values = {}
        """The values that the form doesn't ask for."""
        self._former_values = (
            {each.key: value for each, value in kind.values_of(self.former)} if self.former else {}
        )

    def control(self, field: Field) -> Control:
        """Return the control for a field's type."""
        if field.type is bool:
            return Control(selector.BooleanSelector())
        if field.type is Order:
            return Control(orders())
        if field.type is AreaName:
            return Control(selector.AreaSelector(), take=partial(area_name, self.hass))
        if field.type is RelayId:
            config = selector.EntitySelectorConfig(domain=list(RELAY_DOMAINS))
            return Control(selector.EntitySelector(config), show=self._relay_entity_id)
        if field.type is SupplyId:
            names = {supply.id: supply.name for supply in self.layout.supplies.values()}
            return Control(one_of(names) if names else None, show=lambda key: key if key in names else None)
        if field.type is LightId:
            return self._light_control(field)
        if field.inner:
            boxes: Fields = {
                probatio.Optional(key): self.control(each).selector for key, each in field.inner.items()
            }
            return Control(collapsed(boxes), show=partial(self._inner_values, field))
        if field.choices:
            return Control(Dropdown({choice: choice for choice in field.choices}, field.key), show=str)
        return Control(Text(field.declared.unit), show=as_typed)

    def _relay_entity_id(self, relay: str | None) -> str | None:
        entity_id = relay and er.async_resolve_entity_id(er.async_get(self.hass), relay)
        return entity_id if entity_id and valid_entity_id(entity_id) else None

    def _offered_lights(self, field: Field) -> dict[str, str]:
        """Return this bridge's lights, and the item's own if that has moved to another bridge."""
        own = self._former_values.get(field.key)
        return light_entity_ids(self.hass, [*self.layout.segments, *self.layout.groups, *filter(None, [own])])

    def _light_control(self, field: Field) -> Control:
        if not (lights := self._offered_lights(field)):
            raise AbortFlow("no_segments")
        ids = {light: key for key, light in lights.items()}

        def take(light: str) -> str:
            if light not in ids:
                raise InputError("unknown_input_light", field=field.key, value=light)
            return ids[light]

        config = selector.EntitySelectorConfig(include_entities=list(ids))
        return Control(selector.EntitySelector(config), lights.get, take)

    def _inner_values(self, field: Field, record: object) -> Values:
        written = field.write(record) if record else {}
        return {key: self.control(field.inner[key]).show(value) for key, value in written.items()}

    def _controls(self) -> Iterable[tuple[Field, Control]]:
        for key, field in self.declared.items():
            is_asked = key not in self.fixed and not (self.former and field.declared.is_initial)
            if is_asked and (control := self.control(field)).selector is not None:
                yield field, control

    def _value(self, field: Field) -> Any:
        return self._former_values.get(field.key, None if field.is_required else field.default)

    def fields(self) -> Fields:
        """Return the name, the fields that are in no section, `extra_fields`, and the sections."""
        name = self._present_name()
        parts: dict[str | None, Fields] = {
            None: {probatio.Required("name", default=name or probatio.UNDEFINED): Text()}
        }
        sections: dict[str, Any] = {}
        for field, control in self._controls():
            if isinstance(control.selector, section):
                sections[field.key] = control.selector
                continue
            marker = probatio.Required(field.key) if field.is_required else probatio.Optional(field.key)
            if field.type is bool:
                marker = probatio.Optional(field.key, default=self._value(field))
            parts.setdefault(field.declared.section, {})[control.marker or marker] = control.selector
        top = parts.pop(None) | self.extra_fields()
        sections = {str(key): collapsed(part) for key, part in parts.items()} | sections
        return top | {probatio.Optional(key): part for key, part in sections.items()}

    def _present_name(self) -> str | None:
        return present_name(self.hass, self.former) if self.former else self.usual_name()

    def usual_name(self) -> str | None:
        """Return the name that a new item is offered."""
        return None

    def extra_fields(self) -> Fields:
        """Return what the form asks beside the item's own fields."""
        return {}

    def values(self) -> Values:
        """Return what the form opens with."""
        values: Values = {"name": name} if (name := self._present_name()) else {}
        for field, control in self._controls():
            place = values.setdefault(field.declared.section, {}) if field.declared.section else values
            if (value := control.show(self._value(field))) is not None:
                place[field.key] = value
        return values

    def read(self, values: Values) -> Any:
        """Return the item. A box that is left out has been emptied. A whole section left out is kept."""
        sections = {key: part for key, part in self.values().items() if isinstance(part, dict)}
        given = flattened(
            sections | values, *filter(None, {each.declared.section for each in self.declared.values()})
        )
        taken = {
            field.key: control.take(given[field.key])
            for field, control in self._controls()
            if not is_blank(given.get(field.key))
        }
        initial = {
            key: value for key, value in self._former_values.items() if self.declared[key].declared.is_initial
        }
        read = self.kind.read(taken | self.fixed) | initial
        return self.kind.make(self.item_id, name_to_store(self.hass, self.former, values["name"]), read)

    def edit(self, values: Values) -> Layout:
        """Return the layout with the item as the form describes it."""
        items = self.kind.items(self.layout) | {self.item_id: self.read(values)}
        return replace(self.layout, **{self.kind.section: items})


class DeclaredFlow(ItemFlow):
    """Adds or changes an item with its `ItemForm`. A kind that needs nothing more can use it as it is."""

    def form(self, layout: Layout) -> ItemForm:
        kind = next(kind for kind in KINDS if kind.name == self._subentry_type)
        return ItemForm(self.hass, kind, layout, self.item_id)

    @override
    def fields(self, layout: Layout) -> Fields:
        return self.form(layout).fields()

    @override
    def first_values(self, layout: Layout) -> Values:
        return self.form(layout).values()

    @override
    def edit(self, layout: Layout, values: Values) -> Layout:
        return self.form(layout).edit(values)
