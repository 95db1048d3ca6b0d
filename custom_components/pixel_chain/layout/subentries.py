"""A bridge's layout lives in its subentries: an item's id is the subentry's id, and its name the title.

What this release can't read is kept through every edit: unknown types, unknown keys and damaged subentries.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
import logging
from types import MappingProxyType
from typing import Any
from weakref import WeakKeyDictionary

from homeassistant.config_entries import ConfigEntry, ConfigSubentry, ConfigSubentryDataWithId
from homeassistant.core import HomeAssistant, callback

from ..const import SUBENTRY_CHAIN, SUBENTRY_GROUP, SUBENTRY_INPUT, SUBENTRY_SEGMENT, SUBENTRY_SUPPLY
from ..core.store import DAMAGE, Json
from ..engine.document.read import Item
from ..engine.model.layout import Layout, Supply
from . import items

_LOGGER = logging.getLogger(__name__)

SAFE_AMPS = 0.5
"""The limit of a supply whose own can't be read. Even a USB port gives this much."""


@dataclass(frozen=True, slots=True)
class _Kind:
    """One type of subentry: where its items are in a `Layout`, and how their data is written and read."""

    section: Callable[[Layout], dict[str, Any]]
    encode: Callable[[Any], Json]
    decode: Callable[[str, str, items.Data], Item]


_KINDS = {
    SUBENTRY_SUPPLY: _Kind(lambda layout: layout.supplies, items.encode_supply, items.decode_supply),
    SUBENTRY_CHAIN: _Kind(lambda layout: layout.chains, items.encode_chain, items.decode_chain),
    SUBENTRY_SEGMENT: _Kind(lambda layout: layout.segments, items.encode_segment, items.decode_segment),
    SUBENTRY_GROUP: _Kind(lambda layout: layout.groups, items.encode_group, items.decode_group),
    SUBENTRY_INPUT: _Kind(lambda layout: layout.inputs, items.encode_input, items.decode_input),
}


@dataclass(frozen=True, slots=True)
class _Decoded:
    """A subentry's title and data, and the item that they gave."""

    title: str
    data: items.Data
    item: Item | None
    is_readable: bool


@dataclass(frozen=True, slots=True)
class SubentryChanges:
    """What turns an entry's subentries into those of a new layout. Applying it twice does no harm."""

    written: list[ConfigSubentryDataWithId]
    removed: list[str]


# Layouts are read at every edit, and decoding a large one takes a tenth of a second.
_DECODED: WeakKeyDictionary[ConfigEntry, dict[str, _Decoded]] = WeakKeyDictionary()


def layout_of(entry: ConfigEntry) -> Layout:
    """Return the stored layout, without the items that can't be read. Its references may dangle."""
    layout = Layout()
    for item_id, decoded in _decoded(entry).items():
        if decoded.item is not None:
            _KINDS[entry.subentries[item_id].subentry_type].section(layout)[item_id] = decoded.item
    return layout


def unreadable_subentries(entry: ConfigEntry) -> dict[str, ConfigSubentry]:
    """Return the subentries of a known type whose data can't be used, by id."""
    return {key: entry.subentries[key] for key, decoded in _decoded(entry).items() if not decoded.is_readable}


def _decoded(entry: ConfigEntry) -> dict[str, _Decoded]:
    before, now = _DECODED.get(entry, {}), {}
    for item_id, subentry in entry.subentries.items():
        if subentry.subentry_type in _KINDS:
            known = before.get(item_id)
            is_current = known is not None and known.data is subentry.data and known.title == subentry.title
            now[item_id] = known if known and is_current else _decode(subentry)
    _DECODED[entry] = now
    return now


def _decode(subentry: ConfigSubentry) -> _Decoded:
    title, data = subentry.title, subentry.data
    try:
        item = _KINDS[subentry.subentry_type].decode(subentry.subentry_id, title, data)
    except DAMAGE as error:
        _LOGGER.error("Could not read the %s %s: %r", subentry.subentry_type, title, error)
        stand_in = _stand_in(subentry) if subentry.subentry_type == SUBENTRY_SUPPLY else None
        return _Decoded(title, data, stand_in, is_readable=False)
    return _Decoded(title, data, item, is_readable=True)


def _stand_in(subentry: ConfigSubentry) -> Supply:
    """Return a bare limit for an unreadable supply. Without one, its chains could overload it."""
    try:
        return items.decode_supply(subentry.subentry_id, subentry.title, {"amps": subentry.data["amps"]})
    except DAMAGE:
        return Supply(id=subentry.subentry_id, name=subentry.title, amps=SAFE_AMPS)


def subentries_of(layout: Layout) -> Iterator[ConfigSubentryDataWithId]:
    for subentry_type, kind in _KINDS.items():
        for item in kind.section(layout).values():
            yield _subentry(subentry_type, item, kind.encode(item))


def _subentry(subentry_type: str, item: Item, data: Json) -> ConfigSubentryDataWithId:
    return ConfigSubentryDataWithId(
        subentry_id=item.id, subentry_type=subentry_type, title=item.name, data=data, unique_id=None
    )


def changes_for(entry: ConfigEntry, layout: Layout) -> SubentryChanges:
    """Return what has to change for an entry to hold a layout that has been checked."""
    stored, written, kept = _decoded(entry), [], set()
    for subentry_type, kind in _KINDS.items():
        for item in kind.section(layout).values():
            kept.add(item.id)
            if (former := stored.get(item.id)) is None:
                written.append(_subentry(subentry_type, item, kind.encode(item)))
            elif former.item != item:
                # Only the keys that change are written, so what a later release has added to others stays.
                before = kind.encode(former.item) if former.is_readable else {}
                changed = {
                    key: value
                    for key, value in kind.encode(item).items()
                    if key not in before or before[key] != value
                }
                written.append(_subentry(subentry_type, item, {**former.data, **changed}))
    removed = [item_id for item_id, former in stored.items() if former.is_readable and item_id not in kept]
    return SubentryChanges(written, removed)


@callback
def apply_changes(hass: HomeAssistant, entry: ConfigEntry, changes: SubentryChanges) -> None:
    for subentry_id in changes.removed:
        if subentry_id in entry.subentries:
            hass.config_entries.async_remove_subentry(entry, subentry_id)
    for subentry in changes.written:
        title, data = subentry["title"], dict(subentry["data"])
        if stored := entry.subentries.get(subentry["subentry_id"]):
            hass.config_entries.async_update_subentry(entry, stored, title=title, data=data)
        else:
            new = ConfigSubentry(
                subentry_id=subentry["subentry_id"],
                subentry_type=subentry["subentry_type"],
                title=title,
                data=MappingProxyType(data),
                unique_id=None,
            )
            hass.config_entries.async_add_subentry(entry, new)


@callback
def write_layout(hass: HomeAssistant, entry: ConfigEntry, layout: Layout) -> None:
    """Make the subentries those of a layout that has been checked."""
    apply_changes(hass, entry, changes_for(entry, layout))
