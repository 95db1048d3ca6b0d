"""An import from WLED: planned and checked whole, and then applied in one step."""

import asyncio
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import partial

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.ulid import ulid_now

from ..const import DOMAIN
from ..editing.editing import async_commit, edit_locks
from ..editing.journal import BridgeSettings, LayoutChange
from ..editing.restore import async_stop_ignoring
from ..engine.document.checks import check_layout
from ..engine.effects import Library
from ..engine.model.errors import InputError, PixelChainError
from ..engine.model.layout import Layout
from ..engine.parsing.pixels import pixels_along
from ..engine.parsing.typed import free_name
from ..home import get_home
from ..layout.registries import light_entity_ids, light_names, light_settings, with_entry_ids
from ..layout.subentries import SubentryChanges, changes_for, layout_of, subentries_of
from ..library.collection import Collection
from .destination import Destination
from .planning.files import WledFiles
from .planning.items import Scene
from .planning.plan import Plan, board_name, make_plan
from .planning.report import Report, Section, Thing, outcome
from .planning.shelf import SavedKind, Shelf
from .scenes_file import SceneConfig, async_write_scenes, is_included, read_scenes, scene_id

_IMPORTING: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_importing")
_KINDS = {Thing.PALETTE: "palettes", Thing.PRESET: "presets", Thing.PLAYLIST: "playlists", Thing.MAP: "maps"}


@dataclass(slots=True)
class _Prepared:
    """A checked import."""

    change: LayoutChange
    before: Layout
    scenes: list[Scene]
    """Those that are new or changed."""
    report: Report
    growing: list[str]
    """The segments that get pixels which they didn't have."""


@dataclass(frozen=True, slots=True)
class WledImport:
    """One board's files, and where they are to go."""

    hass: HomeAssistant
    files: WledFiles
    destination: Destination
    keep_mine: bool = False
    """Whether an item that would replace one of the home's gets another name."""

    @property
    def title(self) -> str:
        if self.destination.entry:
            return self.destination.entry.title
        entries = self.hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        return free_name(board_name(self.files), (entry.title for entry in entries))

    async def async_preview(self) -> Report:
        """Return what applying would do, or raise what it would. Nothing changes."""
        return (await self._async_prepare()).report

    async def async_apply(self, previewed: Report | None = None) -> Report | None:
        """Import, and switch nothing on. Return None, with nothing done, if it is no longer as previewed.

        The bridge and the library change all or nothing, also through a power cut. The scenes follow.
        """
        hass, entry = self.hass, self.destination.entry
        async with hass.data.setdefault(_IMPORTING, asyncio.Lock()), edit_locks(*filter(None, [entry])):
            while True:
                prepared = await self._async_prepare()
                if previewed not in (None, prepared.report):
                    return None
                if not entry:
                    await async_stop_ignoring(hass, self.destination.info.id)
                await self._async_darken(prepared.growing)
                if await async_commit(hass, [prepared.change], {entry: prepared.before} if entry else {}):
                    break
            if prepared.scenes and not await async_write_scenes(
                hass, await self._async_configs(prepared.scenes)
            ):
                prepared.report.to_do(Thing.SETTING, board_name(self.files), "wled_scenes_not_included")
            return prepared.report

    async def _async_darken(self, segment_ids: Sequence[str]) -> None:
        """Switch off the lights that gain pixels, on disk too, or those pixels would come on unasked."""
        states = get_home(self.hass).states
        if lit := [segment_id for segment_id in segment_ids if states.look(segment_id).on]:
            states.darken(lit)
            await states.store.async_save()

    async def _async_prepare(self) -> _Prepared:
        hass, destination, report = self.hass, self.destination, Report()
        entry, before, library = destination.entry, destination.layout, get_home(hass).library
        others = [
            layout_of(other) for other in hass.config_entries.async_entries(DOMAIN) if other is not entry
        ]
        groups = [group for other in others for group in other.groups.values()]
        used = {member for group in groups for member in group.segments}
        used |= {item.light for other in others for item in other.inputs.values() if item.light}
        saved = {thing: _saved(library.collection(key), library.current) for thing, key in _KINDS.items()}
        shelf = Shelf(library.current, saved, report, keep_mine=self.keep_mine)
        target = destination.target(hass)
        if not entry:
            report.say(
                Section.ADDED, Thing.BRIDGE, self.title, "wled_bridge_board" if target.runs_wled else None
            )
        elif target.runs_wled:
            report.say(Section.UNCHANGED, Thing.BRIDGE, self.title, "wled_bridge_taken_for_board")

        def plan_and_check() -> tuple[Plan, dict[str, list[dict[str, object]]]]:
            plan = make_plan(self.files, target, used, shelf, report, ulid_now)
            check_layout(plan.layout, before, groups)
            return plan, library.checked(shelf.lists)

        plan, items = await hass.async_add_executor_job(plan_and_check)
        layout = with_entry_ids(hass, plan.layout, before)
        if not entry and not layout.chains:
            raise InputError("wled_no_length" if target.runs_wled else "wled_no_chain")
        await destination.async_check(hass, layout)
        scenes = await self._async_scenes(plan, report)
        return _Prepared(self._change(plan, layout, items), before, scenes, report, _growing(before, layout))

    def _change(self, plan: Plan, layout: Layout, items: dict[str, list[dict[str, object]]]) -> LayoutChange:
        destination = self.destination
        if not (entry := destination.entry):
            bridge = BridgeSettings(self.title, destination.info.id, destination.device, {}, disabled=False)
            subentries = SubentryChanges(list(subentries_of(layout)), [])
            return LayoutChange(destination.entry_id, subentries, light_settings(layout, {}), items, bridge)
        former = light_names(self.hass, entry, destination.layout, always_entity_id=True)
        names = {group: former[segment] for group, segment in plan.heirs.items() if segment in former}
        lights = {key: each for key, each in light_settings(layout, names).items() if key not in former}
        return LayoutChange(entry.entry_id, changes_for(entry, layout), lights, items)

    async def _async_scenes(self, plan: Plan, report: Report) -> list[Scene]:
        """Say what becomes of each scene, and return those that are to be written."""
        hass, changed = self.hass, []
        if not plan.scenes:
            return []
        try:
            present = await hass.async_add_executor_job(read_scenes, hass)
            is_loaded = await hass.async_add_executor_job(is_included, hass)
        except PixelChainError as error:
            for scene in plan.scenes:
                report.left_out(Thing.SCENE, scene.name, error.key, **error.placeholders)
            return []
        for scene, config in zip(plan.scenes, await self._async_configs(plan.scenes), strict=True):
            section = outcome(present.get(config["id"], {}).get("entities"), config["entities"])
            if section is Section.REPLACED and self.keep_mine:
                report.left_out(Thing.SCENE, scene.name, "wled_scene_kept")
                continue
            report.say(section, Thing.SCENE, scene.name)
            changed += [scene] if section is not Section.UNCHANGED else []
        if changed and not is_loaded:
            report.to_do(Thing.SETTING, board_name(self.files), "wled_scenes_not_included")
        return changed

    async def _async_configs(self, scenes: Sequence[Scene]) -> list[SceneConfig]:
        """Return scenes as the file lists them. In a preview, a segment's id stands for its future light."""
        lights = light_entity_ids(self.hass, {segment for scene in scenes for segment in scene.states})

        def config(scene: Scene) -> SceneConfig:
            # A copy of each state, or YAML would write those that are alike as aliases.
            entities = {lights.get(key, key): deepcopy(state) for key, state in scene.states.items()}
            return {
                "id": scene_id(self.destination.entry_id, scene.name),
                "name": scene.name,
                "entities": entities,
            }

        return await self.hass.async_add_executor_job(list, map(config, scenes))


def _growing(before: Layout, layout: Layout) -> list[str]:
    return [
        now.id
        for now in layout.segments.values()
        if (former := before.segments.get(now.id))
        and now.parts != former.parts
        and not set(pixels_along(former)).issuperset(pixels_along(now))
    ]


def _saved(collection: Collection[object], library: Library) -> SavedKind:
    kind = collection.kind
    items = collection.items.mapped(lambda _, item: kind.to_fields(item))
    return SavedKind(kind.key, items, kind.limit, partial(_is_free, collection, library))


def _is_free(collection: Collection[object], library: Library, name: str) -> bool:
    try:
        collection.kind.check_new_name(name, library)
    except InputError:
        return False
    return True
