"""From a document to a `Layout`. Items keep the ids that they have in the current one."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any, NamedTuple

from ..model.errors import InputError
from ..model.layout import (
    Chain,
    Group,
    Input,
    Item,
    Layout,
    LightId,
    Members,
    Parts,
    Segment,
    SupplyId,
)
from ..parsing import typed
from ..parsing.fields import as_list, field_of, given_fields, read_fields, values_of, with_proper_keys
from ..parsing.pixels import format_pixels, parse_pixels
from ..parsing.spelling import nearest
from ..parsing.wled_files import kind_of
from .checks import MAX_MEMBERS, MAX_RUNS, check_outputs
from .fields import Kind
from .inputs import needs_light
from .kinds import CHAINS, GROUPS, KINDS, SEGMENTS, SUPPLIES
from .names import NAME_FIELDS, LightNames, is_light_id, take_names

VERSION = 1
_SECTIONS = ("version", *(kind.section for kind in KINDS))


class Extras(NamedTuple):
    """What a document holds beside its layout."""

    library: dict[str, object]
    """The lists of presets and the like, as given, by their keys."""
    names: dict[str, LightNames]
    """By the id of the segment or group."""


class Unreadable(NamedTuple):
    """A stored item that can't be read. A document may replace it, as it would any item."""

    section: str
    id: str
    name: str


@dataclass(slots=True)
class _Listed:
    """An item of the document, on its way to an id."""

    given_id: str | None
    given_name: object
    values: dict[str, Any]
    emptied: set[str]
    """The keys that it gives with no value."""
    names: LightNames
    id: str = ""
    name: str = ""
    has_blank_name: bool = False
    is_restored: bool = False
    """Whether it has an id that this bridge doesn't know, as the items of a backup have on a new bridge."""


def read_document(
    document: object,
    current: Layout,
    new_id: Callable[[], str],
    lights: Mapping[str, str],
    unreadable: Collection[Unreadable] = (),
    *,
    library_keys: Collection[str] = ("presets",),
    claim_id: Callable[[str], bool] | None = None,
    group_lights: Mapping[str, str] | None = None,
) -> tuple[Layout, Extras]:
    """Return the layout that a document describes, and what else it holds.

    `lights` gives the entity id of every segment in the home. The result still needs `check_layout`.
    `claim_id` is for a backup of the whole home: it tells whether a new item may keep its id from there.
    `group_lights` gives the entity ids of the bridge's groups, by which an input may name one.
    """
    if isinstance(document, Mapping) and list(document) == ["layout"]:
        document = document["layout"]  # The whole answer of `get_layout`.
    if not isinstance(document, Mapping):
        raise InputError("not_a_layout", value=typed.short_repr(document or ""))
    # Check the version first: a later version's new keys would otherwise be reported as unknown.
    for value in values_of(document, "version"):
        if (version := typed.parse_whole(value, "version", 1, 10**9)) > VERSION:
            raise InputError("newer_version", version=version, supported=VERSION)
    if not values_of(document, "chains") and kind_of(document):
        raise InputError("wled_file_for_import")
    sections = given_fields(document, (*_SECTIONS, *library_keys), "layout")
    # Require the chains, so that a fragment or the wrong file can't wipe a bridge.
    if "chains" not in sections:
        raise InputError("chains_missing")
    listed = {kind: _list_items(kind, sections.get(kind.section, [])) for kind in KINDS}
    reader = _Reader(listed, current, new_id, lights, group_lights or {}, claim_id)
    layout = reader.read(unreadable)
    names = {item.id: item.names for item in (*listed[SEGMENTS], *listed[GROUPS])}
    return layout, Extras({key: value for key, value in sections.items() if key not in _SECTIONS}, names)


def _list_items(kind: Kind[Any], items: object) -> list[_Listed]:
    """Read all that can be read of each item without the others."""
    name_keys = NAME_FIELDS if kind in (SEGMENTS, GROUPS) else {}
    listed = []
    for number, item in enumerate(as_list(items, kind.section, kind.limit), 1):
        name = next(iter(values_of(item, "name")), None)
        owner = f"{kind.section} #{number}" if typed.is_blank(name) else typed.short_repr(name)
        given = with_proper_keys(item, ("id", "name", *kind.fields, *name_keys), owner)
        given_id = None if typed.is_blank(given.get("id")) else typed.short_repr(given["id"]).strip().upper()
        emptied = {key for key, value in given.items() if typed.is_blank(value)}
        names = read_fields({key: given.get(key) for key in name_keys}, name_keys, owner)
        listed.append(
            _Listed(
                given_id=given_id,
                given_name=None if typed.is_blank(name) else name,
                values=kind.read(given, owner),
                emptied=emptied,
                names=take_names(names, emptied),
                has_blank_name=isinstance(name, str) and not typed.tidy(name),
            )
        )
    return listed


class _Reader:
    """Gives a document's items their ids, and turns the names by which they refer to each other into ids."""

    def __init__(
        self,
        listed: Mapping[Kind[Any], list[_Listed]],
        current: Layout,
        new_id: Callable[[], str],
        lights: Mapping[str, str],
        group_lights: Mapping[str, str],
        claim_id: Callable[[str], bool] | None,
    ) -> None:
        self._listed = listed
        self._current = current
        self._new_id = new_id
        self._lights = lights
        self._group_lights = group_lights
        self._claim_id = claim_id
        self._layout = Layout()
        self._parts_read = 0

    def read(self, unreadable: Collection[Unreadable]) -> Layout:
        for kind in KINDS:
            self._identify(kind, [each for each in unreadable if each.section == kind.section])
        for kind in KINDS:
            for item in self._listed[kind]:
                if made := self._make(kind, item):
                    kind.items(self._layout)[item.id] = made
            if kind is CHAINS:
                check_outputs(self._layout.chains.values())  # Pixels name their chain by its output.
        return self._layout

    def _identify(self, kind: Kind[Any], unreadable: list[Unreadable]) -> None:
        """Give each item its id and its name. Match by id, else by entity id, name, or a chain's output."""
        listed, section = self._listed[kind], kind.section
        given_ids = [item.given_id for item in listed if item.given_id]
        if repeated := next((given for given in given_ids if given_ids.count(given) > 1), None):
            raise InputError("duplicate_id", field=section, id=repeated)
        formers: list[Item | Unreadable] = [*unreadable, *kind.items(self._current).values()]
        unmatched = {former.id.upper(): former for former in formers}
        restored_names: list[str] = []
        for number, item in enumerate(listed, 1):
            if former := unmatched.pop(item.given_id or "", None):
                item.id = former.id
            item.is_restored = bool(item.given_id) and (not former or bool(self._claim_id))
            # Home Assistant lets a subentry take any title, and that must survive a backup.
            if former and item.given_name in (None, former.name):
                item.name = former.name
            elif item.is_restored and (item.has_blank_name or isinstance(item.given_name, str)):
                item.name = _restored_name(str(item.given_name or ""), kind, number, restored_names)
                restored_names.append(item.name)
            elif item.given_name is not None:
                item.name = typed.parse_name(item.given_name, field_of(section, "name"))
        by_light = {self._lights[each.id]: each for each in unmatched.values() if each.id in self._lights}
        for item in listed:
            if not item.id and (former := by_light.pop(item.names.entity_id or "", None)):
                item.id = unmatched.pop(former.id.upper()).id
                item.name = item.name or former.name
        by_name = {typed.tidy(former.name): former for former in reversed(unmatched.values())}
        for item in listed:
            if not item.id and item.name and (former := by_name.pop(typed.tidy(item.name), None)):
                item.id = unmatched.pop(former.id.upper()).id
        by_output = {former.output: former for former in unmatched.values() if isinstance(former, Chain)}
        for number, item in enumerate(listed, 1):
            if item.id:
                continue
            former = by_output.pop(item.values.get("output", 0), None)
            item.id = former.id if former else self._id_for(item)
            if not item.name and kind is not CHAINS:
                raise InputError("missing_value", field=field_of(f"{section} #{number}", "name"))
            usual = former.name if former else f"Chain {item.values.get('output')}"
            item.name = item.name or typed.free_name(usual, (other.name for other in listed))

    def _id_for(self, item: _Listed) -> str:
        if item.given_id and self._claim_id and self._claim_id(item.given_id):
            return item.given_id
        return self._new_id()

    def _make(self, kind: Kind[Any], item: _Listed) -> Item | None:
        former = kind.items(self._current).get(item.id)
        resolvers: dict[object, Callable[[object, str, _Listed], object]] = {
            SupplyId: self._supply,
            Parts: self._parts,
            Members: self._members,
            LightId: self._light,
        }
        values = dict(item.values)
        for key, field in kind.fields.items():
            if key in values and field.type in resolvers:
                values[key] = resolvers[field.type](values[key], field_of(item.name, key), item)
            elif former and field.declared.is_initial and key not in (*values, *item.emptied):
                values[key] = getattr(former, field.name)
        made: Item = kind.make(item.id, item.name, values)
        match made:
            # Release 1.1.0 kept a matrix that had been changed to a line, and its backups hold that.
            case Segment(fits_its_shape=False) if item.is_restored:
                return replace(made, shape=None)
            # A backup may hold a group whose members had all been deleted.
            case Group(segments=()) if item.is_restored:
                return None
            # An input whose light has been deleted is written without one, and must read back.
            case Input(light=None) if needs_light(made) and not item.is_restored:
                if not item.given_id or (former and former.light in (*self._lights, *self._current.groups)):
                    raise InputError("missing_value", field=field_of(item.name, "light"))
        return made

    def _supply(self, value: object, field: str, item: _Listed) -> str:
        return _Names(self._listed[SUPPLIES], {}).find(value, field, "unknown_supply")

    def _parts(self, value: object, field: str, item: _Listed) -> Parts:
        parts = parse_pixels(value, self._layout.chains, field)
        self._parts_read += len(parts)
        if self._parts_read > MAX_RUNS:
            raise InputError("too_many", field="pixels", count=self._parts_read, limit=MAX_RUNS)
        former = self._current.segments.get(item.id)
        return with_lost_chains(parts, former, self._layout) if former else parts

    def _members(self, value: object, field: str, item: _Listed) -> Members:
        if isinstance(value, str):
            value = [part for part in value.replace(";", ",").split(",") if part.strip()]
        former = self._current.groups.get(item.id)
        awaited, names = set(former.segments if former else ()), self._segment_names

        def member(reference: object) -> str:
            # A backup may name a light of a bridge that is restored later. Elsewhere that would be a typo.
            if (
                isinstance(reference, str)
                and (item.is_restored or reference in awaited)
                and names.is_unknown_light(reference)
            ):
                return reference
            return names.find(reference, field, "unknown_segment")

        return tuple(map(member, as_list(value, field, MAX_MEMBERS)))

    def _light(self, value: object, field: str, item: _Listed) -> str:
        # A backup may name a segment that has moved to another bridge, which is not known yet.
        former = self._current.light_users.get(item.id)
        may_wait = item.is_restored or (former and former.light == value)
        if may_wait and isinstance(value, str) and self._light_names.is_unknown_light(value):
            return value
        return self._light_names.find(value, field, "unknown_input_light")

    @cached_property
    def _segment_names(self) -> _Names:
        return _Names(self._listed[SEGMENTS], self._lights_after())

    @cached_property
    def _light_names(self) -> _Names:
        groups = [item for item in self._listed[GROUPS] if item.id in self._layout.groups]
        lights = {
            item.id: item.names.entity_id or self._group_lights.get(item.id, item.id) for item in groups
        }
        return _Names([*self._listed[SEGMENTS], *groups], self._lights_after() | lights)

    def _lights_after(self) -> dict[str, str]:
        """Return the segments' entity ids, as they will be once the document is applied."""
        segments = self._listed[SEGMENTS]
        given = {item.id: item.names.entity_id for item in segments if item.names.entity_id}
        deleted = self._current.segments.keys() - {item.id for item in segments}
        others = {
            key: light for key, light in self._lights.items() if key not in given and key not in deleted
        }
        return given | others


def _restored_name(title: str, kind: Kind[Any], number: int, taken: list[str]) -> str:
    """Make a name of any title that Home Assistant has let a subentry have."""
    if kind is GROUPS:
        title = title.replace("@", " at ")
    try:
        name = typed.parse_name(title.strip()[: typed.MAX_NAME_LENGTH], "name")
    except InputError:
        name = f"{kind.name.capitalize()} {number}"
    return typed.free_name(name, taken)


def with_lost_chains(parts: Parts, former: Segment, layout: Layout) -> Parts:
    """Return a segment's former parts if they read the same: the notation can't name a deleted chain."""
    same = format_pixels(parts, layout.chains) == format_pixels(former.parts, layout.chains)
    return former.parts if same else parts


class _Names:
    """Finds the item that a reference means: by name, by id, or by its light's entity id."""

    def __init__(self, listed: list[_Listed], lights: Mapping[str, str]) -> None:
        self._known = [item.name for item in listed] + list(lights.values())
        pairs = [(entity_id, item_id) for item_id, entity_id in lights.items()]
        pairs += [(item_id, item_id) for item_id in lights]
        pairs += [(text, item.id) for item in listed for text in (item.given_id, item.name) if text]
        self._ids = {typed.tidy(text): item_id for text, item_id in pairs}
        # Groups can repeat the same few references a quarter of a million times.
        self._id_of = cache(lambda text: self._ids.get(typed.tidy(text)))
        self.is_unknown_light = cache(lambda text: is_light_id(text) and not self._id_of(text))

    def find(self, reference: object, field: str, error: str) -> str:
        text = reference[:1000] if isinstance(reference, str) else typed.short_repr(reference)
        if item_id := self._id_of(text):
            return item_id
        if meant := nearest(text, self._known):
            raise InputError("misspelt_name", field=field, value=typed.short_repr(text), nearest=meant)
        raise InputError(error, field=field, value=typed.short_repr(text))
