"""A bridge's layout lives in its subentries: an item's id is the subentry's id, and its name the title.

What this release can't read is kept through every edit: unknown types, unknown keys and damaged subentries.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
import logging
from types import MappingProxyType
from typing import Any
from weakref import WeakKeyDictionary

from homeassistant.config_entries import ConfigEntry, ConfigSubentry, ConfigSubentryDataWithId
from homeassistant.core import HomeAssistant, callback

from ..core.errors import message
from ..core.store import DAMAGE, Json
from ..engine.document.edits import lost_chains
from ..engine.document.fields import Kind
from ..engine.document.kinds import CHAINS, KINDS, SUPPLIES
from ..engine.model.layout import Chain, Item, Layout, Segment, Supply
from .items import decode, encode

_LOGGER = logging.getLogger(__name__)

SAFE_AMPS = 0.5
"""The limit of a supply whose own can't be read. Even a USB port gives this much."""


_NOTE = "deleted_chain"
_KINDS = {kind.name: kind for kind in KINDS}


@dataclass(frozen=True, slots=True)
class _Decoded:
    """A subentry's title and data, and the item that they gave."""

    title: str
    data: Mapping[str, Any]
    item: Item | None
    is_readable: bool
    is_mended: bool = False
    """Whether the item leaves out a stored value that can't apply. The next edit writes it anew."""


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
            _KINDS[entry.subentries[item_id].subentry_type].items(layout)[item_id] = decoded.item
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
        item = decode(_KINDS[subentry.subentry_type], subentry.subentry_id, title, data)
    except DAMAGE as error:
        _LOGGER.error("Could not read the %s %s: %r", subentry.subentry_type, title, error)
        stand_in = _stand_in(subentry) if subentry.subentry_type == SUPPLIES.name else None
        return _Decoded(title, data, stand_in, is_readable=False)
    # Release 1.1.0 kept a matrix that had been changed to a line, whatever pixels the line had.
    if isinstance(item, Segment) and not item.fits_its_shape:
        return _Decoded(title, data, replace(item, shape=None), is_readable=True, is_mended=True)
    return _Decoded(title, data, item, is_readable=True)


def _stand_in(subentry: ConfigSubentry) -> Supply:
    """Return a bare limit for an unreadable supply. Without one, its chains could overload it."""
    try:
        return decode(SUPPLIES, subentry.subentry_id, subentry.title, {"amps": subentry.data["amps"]})
    except DAMAGE:
        return Supply(id=subentry.subentry_id, name=subentry.title, amps=SAFE_AMPS)


def _notes(entry: ConfigEntry) -> dict[str | None, ConfigSubentry]:
    return {each.unique_id: each for each in entry.subentries.values() if each.subentry_type == _NOTE}


def deleted_chains(entry: ConfigEntry) -> dict[str, Chain]:
    """Return the chains that have a note, as they were, by id."""
    chains = {}
    for chain_id, note in _notes(entry).items():
        with suppress(*DAMAGE):
            chains[str(chain_id)] = decode(CHAINS, str(chain_id), note.data["name"], note.data["chain"])
    return chains


@callback
def note_deleted_chains(hass: HomeAssistant, entry: ConfigEntry, before: Layout) -> None:
    """Add a note for each chain of `before` that has left segments behind. Remove those that have none.

    Home Assistant deletes a chain without asking us. A note says so on the integration's page, which lists
    only subentries, and keeps the chain's settings.
    """
    notes = _notes(entry)
    if not notes and before.chains.keys() <= entry.subentries.keys():
        return
    lost = lost_chains(layout_of(entry)).keys() - entry.subentries.keys()
    for chain_id, note in notes.items():
        if chain_id not in lost:
            hass.config_entries.async_remove_subentry(entry, note.subentry_id)
    for chain in before.chains.values():
        if chain.id in lost and chain.id not in notes:
            note = ConfigSubentry(
                subentry_type=_NOTE,
                unique_id=chain.id,
                title=message("chain_deleted", name=chain.name),
                data=MappingProxyType({"name": chain.name, "chain": encode(CHAINS, chain)}),
            )
            hass.config_entries.async_add_subentry(entry, note)


def subentries_of(layout: Layout) -> Iterator[ConfigSubentryDataWithId]:
    for subentry_type, kind in _KINDS.items():
        for item in kind.items(layout).values():
            yield _subentry(subentry_type, item, encode(kind, item))


def _subentry(subentry_type: str, item: Item, data: Json) -> ConfigSubentryDataWithId:
    return ConfigSubentryDataWithId(
        subentry_id=item.id, subentry_type=subentry_type, title=item.name, data=data, unique_id=None
    )


def changes_for(entry: ConfigEntry, layout: Layout) -> SubentryChanges:
    """Return what has to change for an entry to hold a layout that has been checked."""
    stored, written, kept = _decoded(entry), [], set()
    for subentry_type, kind in _KINDS.items():
        for item in kind.items(layout).values():
            kept.add(item.id)
            if (former := stored.get(item.id)) is None:
                written.append(_subentry(subentry_type, item, encode(kind, item)))
            elif former.item != item or former.is_mended:
                written.append(_subentry(subentry_type, item, _changed_data(kind, former, item)))
    removed = [item_id for item_id, former in stored.items() if former.is_readable and item_id not in kept]
    return SubentryChanges(written, removed)


def _changed_data(kind: Kind[Any], former: _Decoded, item: Item) -> Json:
    """Keep what a later release has stored: its own keys, and its additions to a value that stays."""
    before = encode(kind, former.item) if former.item and former.is_readable else {}
    after = encode(kind, item)
    data = {key: value for key, value in former.data.items() if key in after or key not in before}
    return data | {
        key: value
        for key, value in after.items()
        if value is None or key not in before or before[key] != value
    }
