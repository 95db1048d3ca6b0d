"""What a change does beyond what was asked for. Forms, the card, a restore and the import show it first."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..core.errors import as_markdown, message
from ..engine.document.fields import Kind
from ..engine.document.kinds import BUTTONS, CHAINS, INPUTS, SUPPLIES
from ..engine.document.paintings import spoilt_paintings
from ..engine.document.splice import Splice
from ..engine.model.errors import PixelChainError
from ..engine.model.layout import Group, Layout, Run, Segment
from ..engine.parsing.pixels import pixels_along
from ..layout.registries import light_entity_id, present_name
from ..library.contents import LibraryChange
from ..library.paintings import PaintingKind
from .change import Change

type Layouts = Mapping[str, Layout]

_OTHER_KINDS: tuple[Kind[Any], ...] = (CHAINS, SUPPLIES, INPUTS, BUTTONS)
_MOST_NAMED = 20
"""In one sentence. The rest are counted."""


class DeletedLight(NamedTuple):
    """A light that goes."""

    name: str
    entity_id: str | None


class Shortened(NamedTuple):
    """A segment that loses some of its pixels."""

    name: str
    had: int
    keeps: tuple[Run, ...]


@dataclass(frozen=True, slots=True)
class Consequences:
    """Each list of texts holds names, as the user knows them."""

    layouts_replaced: list[str]
    lights_deleted: list[DeletedLight]
    groups_emptied: list[DeletedLight]
    items_deleted: list[str]
    shortened: list[Shortened]
    switched_off: list[str]
    inputs_orphaned: list[str]
    inputs_keeping_half: list[str]
    supplies_orphaned: list[str]
    library_replaced: list[str]
    paintings_spoilt: list[str]
    scenes_losing_a_light: list[str]
    scenes_keeping_half: list[str]

    def sentences(self, escape: Callable[[str], str] = str) -> list[str]:
        return [message(each.key, **each.placeholders) for each in self.messages(escape)]

    def as_markdown(self) -> str:
        return "\n".join(f"- {each}" for each in self.sentences(as_markdown))

    def messages(self, escape: Callable[[str], str] = str) -> Iterator[PixelChainError]:
        for key, names in (
            ("will_replace_layouts", self.layouts_replaced),
            ("will_delete_lights", [light.name for light in self.lights_deleted]),
            ("will_empty_groups", [group.name for group in self.groups_emptied]),
            ("will_delete_items", self.items_deleted),
            ("will_switch_off", self.switched_off),
            ("will_orphan_inputs", self.inputs_orphaned),
            ("will_halve_inputs", self.inputs_keeping_half),
            ("will_orphan_supplies", self.supplies_orphaned),
            ("will_replace_library_items", self.library_replaced),
            ("will_spoil_paintings", self.paintings_spoilt),
            ("will_break_scenes", self.scenes_losing_a_light),
            ("will_halve_scenes", self.scenes_keeping_half),
        ):
            if names:
                listed, more = ", ".join(map(escape, names[:_MOST_NAMED])), len(names) - _MOST_NAMED
                if more > 0:
                    listed = message("names_and_more", names=listed, count=more)
                yield PixelChainError(key, names=listed)
        for name, had, keeps in self.shortened:
            about = {"name": escape(name), "had": had, "count": sum(map(len, keeps))}
            if len(keeps) == 1 and len(keeps[0]) > 1:
                yield PixelChainError("will_keep_range", **about, first=keeps[0].first, last=keeps[0].last)
            else:
                yield PixelChainError("will_keep_some", **about)


def gained_pixels(before: Layouts, after: Layouts, splice: Splice | None) -> dict[str, set[str | None]]:
    """For each segment that gets pixels which it didn't show, return who had them. None is nobody."""
    gains: dict[str, set[str | None]] = {}
    for bridge, layout in after.items():
        former = before.get(bridge, Layout())
        if (layout.chains, layout.segments) != (former.chains, former.segments):
            owners = dict(_wired_pixels(former, splice))
            for pixel, segment_id in _wired_pixels(layout):
                if (owner := owners.get(pixel)) != segment_id:
                    gains.setdefault(segment_id, set()).add(owner)
    return gains


def _wired_pixels(layout: Layout, splice: Splice | None = None) -> Iterator[tuple[tuple[int, int], str]]:
    for segment in filter(layout.is_wired, layout.segments.values()):
        pixels = pixels_along(segment)
        for chain_id, pixel in filter(None, map(splice.moved, pixels)) if splice else pixels:
            yield (layout.chains[chain_id].output, pixel), segment.id


def consequences_of(
    hass: HomeAssistant,
    change: Change,
    before: Layouts,
    after: Layouts,
    switched_off: Collection[str],
    library: LibraryChange,
) -> Consequences:
    old, new, wanted = _together(before), _together(after), _together({**before, **change.layouts})
    lights: dict[str, Segment | Group] = {**old.segments, **old.groups}
    staying = new.segments.keys() | new.groups.keys() | change.successors.keys()
    deleted = {
        key: DeletedLight(present_name(hass, light), light_entity_id(hass, key))
        for key, light in lights.items()
        if key not in staying
    }
    split = {key for key in change.split_from.values() if key not in deleted}
    fed = [{chain.supply for chain in each.chains.values()} for each in (old, new)]
    return Consequences(
        layouts_replaced=[
            entry.title
            for key in change.bridges
            if (entry := hass.config_entries.async_get_entry(key)) and change.is_restore
        ],
        lights_deleted=[light for key, light in deleted.items() if key not in wanted.groups],
        groups_emptied=[light for key, light in deleted.items() if key in wanted.groups],
        items_deleted=[
            item.name
            for kind in _OTHER_KINDS
            for key, item in kind.items(old).items()
            if key not in kind.items(new)
        ],
        shortened=[
            Shortened(present_name(hass, former), former.pixels, segment.runs)
            for key, segment in new.segments.items()
            if (former := old.segments.get(key))
            and segment.pixels < former.pixels
            and key not in change.edited
            and not _follows_edited_chain(former, old, change.edited)
        ],
        switched_off=[
            present_name(hass, old.segments[key])
            for key in switched_off
            if key in old.segments and old.is_wired(old.segments[key])
        ],
        inputs_orphaned=[
            item.name
            for key, item in new.light_users.items()
            if (user := old.light_users.get(key)) and user.light in deleted and item.light not in staying
        ],
        inputs_keeping_half=[item.name for item in new.light_users.values() if item.light in split],
        supplies_orphaned=[
            supply.name
            for key, supply in new.supplies.items()
            if key in fed[0] and key not in fed[1] and key not in change.edited
        ],
        library_replaced=[name for names in library.replaced.values() for name in names],
        paintings_spoilt=spoilt_paintings(
            before, after, library.library.maps, library.after.collections[PaintingKind.key].items
        ),
        scenes_losing_a_light=_scenes_holding(hass, {light.entity_id for light in deleted.values()}),
        scenes_keeping_half=_scenes_holding(hass, {light_entity_id(hass, key) for key in split}),
    )


def _together(layouts: Layouts) -> Layout:
    """Return all bridges' items as one layout. Their ids are unique in the home."""
    return Layout(
        **{
            section: {key: item for each in layouts.values() for key, item in getattr(each, section).items()}
            for section in ("chains", "supplies", "segments", "groups", "inputs", "buttons")
        }
    )


def _follows_edited_chain(segment: Segment, layout: Layout, edited: Collection[str]) -> bool:
    """Whoever shortens a chain expects the segment that is all of it to get shorter."""
    return any(
        run.chain in edited and run.chain in layout.chains and len(run) == layout.chains[run.chain].pixels
        for run in segment.runs
    )


def _scenes_holding(hass: HomeAssistant, lights: set[str | None]) -> list[str]:
    """Return Home Assistant's own scenes that hold any of these lights. Ours follow a change."""
    return [
        scene.name
        for scene in hass.states.async_all(Platform.SCENE)
        if not lights.isdisjoint(scene.attributes.get(ATTR_ENTITY_ID, ()))
        and not ((entry := er.async_get(hass).async_get(scene.entity_id)) and entry.platform == DOMAIN)
    ]
