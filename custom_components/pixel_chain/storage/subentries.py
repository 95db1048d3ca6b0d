"""A bridge's layout lives in its subentries: an item's id is the subentry's id, and its name the title."""

from collections.abc import Iterator
from types import MappingProxyType

from homeassistant.config_entries import (
    ConfigEntry,
    ConfigSubentry,
    ConfigSubentryDataWithId,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.ulid import ulid_now

from ..const import SUBENTRY_CHAIN, SUBENTRY_GROUP, SUBENTRY_SEGMENT, SUBENTRY_SUPPLY
from ..engine.document.checks import check_layout
from ..engine.document.read import Item, read_document
from ..engine.document.stored import from_stored, to_stored
from ..engine.document.text import load_text
from ..engine.model.layout import Chain, Group, Layout, Segment, Supply


def layout_of(entry: ConfigEntry) -> Layout:
    """Return the stored layout. Its references may dangle."""

    def items[T: Item](kind: type[T], subentry_type: str) -> dict[str, T]:
        return {
            subentry.subentry_id: from_stored(kind, subentry.subentry_id, subentry.title, subentry.data)
            for subentry in entry.subentries.values()
            if subentry.subentry_type == subentry_type
        }

    return Layout(
        chains=items(Chain, SUBENTRY_CHAIN),
        supplies=items(Supply, SUBENTRY_SUPPLY),
        segments=items(Segment, SUBENTRY_SEGMENT),
        groups=items(Group, SUBENTRY_GROUP),
    )


def subentries_of(layout: Layout) -> Iterator[ConfigSubentryDataWithId]:
    for subentry_type, items in (
        (SUBENTRY_SUPPLY, layout.supplies),
        (SUBENTRY_CHAIN, layout.chains),
        (SUBENTRY_SEGMENT, layout.segments),
        (SUBENTRY_GROUP, layout.groups),
    ):
        for item in items.values():
            yield ConfigSubentryDataWithId(
                subentry_id=item.id,
                subentry_type=subentry_type,
                title=item.name,
                data=to_stored(item),
                unique_id=None,
            )


def subentries_for(document: object) -> list[ConfigSubentryDataWithId]:
    """Return the subentries of a fresh entry with this layout."""
    layout, _ = read_document(
        load_text(document) if isinstance(document, str) else document, Layout(), ulid_now, {}
    )
    check_layout(layout, Layout())
    return list(subentries_of(layout))


@callback
def write_layout(hass: HomeAssistant, entry: ConfigEntry, layout: Layout) -> None:
    """Make the subentries those of a layout that has been checked."""
    wanted = {subentry["subentry_id"]: subentry for subentry in subentries_of(layout)}
    for subentry_id in [subentry_id for subentry_id in entry.subentries if subentry_id not in wanted]:
        hass.config_entries.async_remove_subentry(entry, subentry_id)
    for subentry_id, subentry in wanted.items():
        title, data = subentry["title"], MappingProxyType(dict(subentry["data"]))
        if stored := entry.subentries.get(subentry_id):
            hass.config_entries.async_update_subentry(entry, stored, title=title, data=subentry["data"])
        else:
            kind = subentry["subentry_type"]
            new = ConfigSubentry(
                subentry_id=subentry_id, subentry_type=kind, title=title, data=data, unique_id=None
            )
            hass.config_entries.async_add_subentry(entry, new)
