"""From a document to a `Layout`. Items keep the ids that they have in the current one."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

from ..model.errors import InputError
from ..model.layout import MAX_OUTPUTS, MAX_SEGMENTS, Chain, Gap, Group, Input, Layout, Run, Segment, Supply
from ..parsing import typed
from ..parsing.pixels import format_pixels, parse_pixels
from ..parsing.spelling import nearest
from . import fields
from .checks import MAX_GROUPS, MAX_MEMBERS, MAX_RUNS, MAX_SUPPLIES, check_outputs
from .fields import as_list, field_of, keyed, read_fields
from .inputs import MAX_INPUTS, any_input_fields, make_input, needs_light
from .names import NAME_FIELDS, LightNames, is_light_id, take_names
from .wled import kind_of, with_wled_segments

VERSION = 1
_SECTIONS = ("version", "chains", "supplies", "segments", "groups", "inputs")
_NOUNS = {
    "chains": "Chain",
    "supplies": "Supply",
    "segments": "Segment",
    "groups": "Group",
    "inputs": "Input",
}

type Item = Chain | Supply | Segment | Group | Input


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
    """Return the layout that a document or WLED's state describes, and what else it holds.

    `lights` gives the entity id of every segment in the home. The result still needs `check_layout`.
    `claim_id` is for a backup of the whole home: it tells whether a new item may keep its id from there.
    `group_lights` gives the entity ids of the bridge's groups, by which an input may name one.
    """
    if isinstance(document, Mapping) and list(document) == ["layout"]:
        document = document["layout"]  # The whole answer of `get_layout`.
    if not isinstance(document, Mapping):
        raise InputError("not_a_layout", value=typed.shown(document or ""))
    if is_from_wled(document):
        return with_wled_segments(document, current, new_id), Extras({}, {})
    # Check the version first: a later version's new keys would otherwise be reported as unknown.
    for key, value in document.items():
        if typed.squeezed(key) == "version" and (version := _version(value)) > VERSION:
            raise InputError("newer_version", version=version, supported=VERSION)
    sections = keyed(document, (*_SECTIONS, *library_keys), "layout")
    # Require the chains, so that a fragment or the wrong file can't wipe a bridge.
    if "chains" not in sections:
        raise InputError("chains_missing")
    return _Reader(sections, current, new_id, lights, unreadable, claim_id).read(group_lights or {})


def is_from_wled(document: Mapping[object, object]) -> bool:
    """A layout with a mistyped key, such as `palette`, is still a layout."""
    is_layout = "seg" not in document and any(typed.squeezed(key) == "chains" for key in document)
    return not is_layout and kind_of(document) is not None


def _version(value: object) -> int:
    return typed.parse_whole(value, "version", 1, 10**9)


class _Reader:
    """Reads the sections of one document."""

    def __init__(
        self,
        sections: Mapping[str, object],
        current: Layout,
        new_id: Callable[[], str],
        lights: Mapping[str, str],
        unreadable: Collection[Unreadable],
        claim_id: Callable[[str], bool] | None,
    ) -> None:
        self._claim_id = claim_id
        self._sections = sections
        self._current = current
        self._new_id = new_id
        self._lights = lights
        self._unreadable = unreadable

    def read(self, group_lights: Mapping[str, str]) -> tuple[Layout, Extras]:
        current = self._current
        supplies = self._listed("supplies", fields.SUPPLY, ("amps",), MAX_SUPPLIES)
        chains = self._listed("chains", fields.CHAIN, ("output", "chip", "pixels"), MAX_OUTPUTS)
        segments = self._listed("segments", {**fields.SEGMENT, **NAME_FIELDS}, ("pixels",), MAX_SEGMENTS)
        groups = self._listed("groups", {**fields.GROUP, **NAME_FIELDS}, (), MAX_GROUPS)
        self._identify(supplies, current.supplies, "supplies")
        self._identify(chains, current.chains, "chains")
        self._identify(segments, current.segments, "segments")
        self._identify(groups, current.groups, "groups")

        layout = Layout()
        for item in supplies:
            layout.supplies[item.id] = Supply(id=item.id, name=item.name, **item.values)
        for item in chains:
            if "supply" in item.values:
                field = field_of(item.name, "supply")
                item.values["supply"] = _Names(supplies, {}).find(
                    item.values["supply"], field, "unknown_supply"
                )
            layout.chains[item.id] = fields.make_chain(item.id, item.name, item.values)
        check_outputs(layout.chains.values())  # Pixels name their chain by its output.
        runs = 0
        for item in segments:
            layout.segments[item.id] = self._segment(item, layout)
            if (runs := runs + len(layout.segments[item.id].parts)) > MAX_RUNS:
                raise InputError("too_many", field="pixels", count=runs, limit=MAX_RUNS)
        members = _Names(segments, self._lights_after(segments))
        for item in groups:
            group = self._group(item, members)
            # A backup may hold a group whose members had all been deleted.
            if group.segments or not item.is_restored:
                layout.groups[item.id] = group
        inputs = self._listed("inputs", any_input_fields(), ("protocol",), MAX_INPUTS)
        self._identify(inputs, current.inputs, "inputs")
        if inputs:
            kept_groups = [item for item in groups if item.id in layout.groups]
            of_groups = {
                item.id: item.names.entity_id or group_lights.get(item.id, item.id) for item in kept_groups
            }
            lights = _Names([*segments, *kept_groups], self._lights_after(segments) | of_groups)
            layout.inputs.update((item.id, self._input(item, lights)) for item in inputs)
        names = {item.id: item.names for item in (*segments, *groups)}
        library = {key: value for key, value in self._sections.items() if key not in _SECTIONS}
        return layout, Extras(library, names)

    def _lights_after(self, segments: list[_Listed]) -> dict[str, str]:
        """Return the segments' entity ids, as they will be once the document is applied."""
        given = {item.id: item.names.entity_id for item in segments if item.names.entity_id}
        deleted = self._current.segments.keys() - {item.id for item in segments}
        others = {
            key: light for key, light in self._lights.items() if key not in given and key not in deleted
        }
        return given | others

    def _listed(
        self, section: str, table: fields.Fields, required: tuple[str, ...], limit: int
    ) -> list[_Listed]:
        listed = []
        for number, item in enumerate(as_list(self._sections.get(section, []), section, limit), 1):
            name = item.get("name") if isinstance(item, Mapping) else None
            owner = f"{section} #{number}" if typed.is_blank(name) else typed.shown(name)
            values = read_fields(
                item, {"id": fields.as_given, "name": fields.as_given, **table}, owner, required
            )
            given_id = typed.shown(values.pop("id")).strip().upper() if "id" in values else None
            listed.append(_Listed(given_id, values.pop("name", None), values, take_names(values)))
            listed[-1].has_blank_name = isinstance(name, str) and not typed.tidy(name)
        return listed

    def _identify(self, listed: list[_Listed], current: Mapping[str, Item], section: str) -> None:
        """Give each item its id and its name. Match by id, else by entity id, name, or a chain's output."""
        given_ids = [item.given_id for item in listed if item.given_id]
        if repeated := next((given for given in given_ids if given_ids.count(given) > 1), None):
            raise InputError("duplicate_id", field=section, id=repeated)
        formers: list[Item | Unreadable] = [each for each in self._unreadable if each.section == section]
        unmatched = {former.id.upper(): former for former in (*formers, *current.values())}
        restored_names: list[str] = []
        for number, item in enumerate(listed, 1):
            if former := unmatched.pop(item.given_id or "", None):
                item.id = former.id
            item.is_restored = bool(item.given_id) and (not former or bool(self._claim_id))
            # Home Assistant lets a subentry take any title, and that must survive a backup.
            if former and item.given_name in (None, former.name):
                item.name = former.name
            elif item.is_restored and (item.has_blank_name or isinstance(item.given_name, str)):
                item.name = _restored_name(str(item.given_name or ""), section, number, restored_names)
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
            if not item.name and section != "chains":
                raise InputError("missing_value", field=field_of(f"{section} #{number}", "name"))
            usual = former.name if former else f"Chain {item.values.get('output')}"
            item.name = item.name or typed.free_name(usual, (other.name for other in listed))

    def _id_for(self, item: _Listed) -> str:
        if item.given_id and self._claim_id and self._claim_id(item.given_id):
            return item.given_id
        return self._new_id()

    def _segment(self, item: _Listed, layout: Layout) -> Segment:
        parts = parse_pixels(item.values.pop("pixels"), layout.chains, field_of(item.name, "pixels"))
        if former := self._current.segments.get(item.id):
            item.values = {"area": former.area, "hidden": former.hidden} | item.values
            parts = with_lost_chains(parts, former, layout)
        return Segment(id=item.id, name=item.name, parts=parts, **item.values)

    def _group(self, item: _Listed, members: _Names) -> Group:
        field = field_of(item.name, "segments")
        given = item.values.pop("segments", None)
        if given is None:
            raise InputError("missing_value", field=field)
        if isinstance(given, str):
            given = [part for part in given.replace(";", ",").split(",") if part.strip()]
        former = self._current.groups.get(item.id)
        awaited = set(former.segments if former else ())

        def member(reference: object) -> str:
            # A backup may name a light of a bridge that is restored later. Elsewhere that would be a typo.
            if (
                isinstance(reference, str)
                and (item.is_restored or reference in awaited)
                and members.is_unknown_light(reference)
            ):
                return reference
            return members.find(reference, field, "unknown_segment")

        ids = tuple(map(member, as_list(given, field, MAX_MEMBERS)))
        group = Group(id=item.id, name=item.name, segments=ids, **item.values)
        return replace(group, area=group.area or former.area) if former else group

    def _input(self, item: _Listed, lights: _Names) -> Input:
        field = field_of(item.name, "light")
        made = make_input(item.id, item.name, item.values, item.name)
        if made.light is not None:
            # A backup may name a segment that has moved to another bridge, which is not known yet.
            if item.is_restored and isinstance(made.light, str) and lights.is_unknown_light(made.light):
                return made
            return replace(made, light=lights.find(made.light, field, "unknown_input_light"))
        # An input whose light has been deleted is written without one, and must read back.
        former = self._current.inputs.get(item.id)
        had_light = former and former.light in (*self._lights, *self._current.groups)
        if needs_light(made) and not item.is_restored and (had_light or not item.given_id):
            raise InputError("missing_value", field=field)
        return made


def _restored_name(title: str, section: str, number: int, taken: list[str]) -> str:
    """Make a name of any title that Home Assistant has let a subentry have."""
    if section == "groups":
        title = title.replace("@", " at ")
    try:
        name = typed.parse_name(title.strip()[: typed.MAX_NAME_LENGTH], field_of(section, "name"))
    except InputError:
        name = f"{_NOUNS[section]} {number}"
    return typed.free_name(name, taken)


def with_lost_chains(parts: tuple[Run | Gap, ...], former: Segment, layout: Layout) -> tuple[Run | Gap, ...]:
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
        text = reference[:1000] if isinstance(reference, str) else typed.shown(reference)
        if item_id := self._id_of(text):
            return item_id
        if meant := nearest(text, self._known):
            raise InputError("misspelt_name", field=field, value=typed.shown(text), nearest=meant)
        raise InputError(error, field=field, value=typed.shown(text))
