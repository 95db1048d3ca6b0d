"""The library knows a light by the id of its segment or group. Documents know it by its entity id."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from homeassistant.components.light import ENTITY_ID_FORMAT
from homeassistant.core import HomeAssistant
from homeassistant.util import slugify

from ..const import DOMAIN
from ..engine.model.layout import Group, Layout, Segment
from ..engine.parsing.typed import tidy
from ..layout.registries import light_entity_id
from ..layout.subentries import layout_of


@dataclass(frozen=True)
class KnownLights:
    """The segments and groups of a home at one moment. It may be used in any thread."""

    items: Mapping[str, Segment | Group] = field(default_factory=dict)
    entity_ids: Mapping[str, str] = field(default_factory=dict)
    """Both are by the item's id. If two share an entity id, it means the later one."""

    def find(self, reference: str) -> Segment | Group | None:
        """Return the light with this id, this entity id, or this name if no other has it."""
        return self.items.get(reference) or self._by_spelling.get(tidy(reference))

    @cached_property
    def _by_spelling(self) -> dict[str, Segment | Group | None]:
        by_name: dict[str, Segment | Group | None] = {}
        for item in self.items.values():
            by_name[tidy(item.name)] = None if tidy(item.name) in by_name else item
        # A light that has no entity yet will get its entity id from its name.
        coming = {
            ENTITY_ID_FORMAT.format(slugify(item.name)): item
            for item in self.items.values()
            if item.id not in self.entity_ids
        }
        return by_name | coming | {light: self.items.get(key) for key, light in self.entity_ids.items()}


def known_lights(
    hass: HomeAssistant, coming: Iterable[Layout] = (), entity_ids: Mapping[str, str] | None = None
) -> KnownLights:
    """Return the home's lights, with those of a document's layouts under the entity ids that it gives."""
    items: dict[str, Segment | Group] = {}
    for layout in (*map(layout_of, hass.config_entries.async_entries(DOMAIN)), *coming):
        items |= layout.segments | layout.groups
    given = entity_ids or {}
    present = {key: light for key in items if key not in given and (light := light_entity_id(hass, key))}
    return KnownLights(items, {**present, **given})
