"""An import from WLED: planned and checked whole, and then applied in one step."""

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import partial

from homeassistant.core import HomeAssistant
from homeassistant.util.ulid import ulid_now

from ..const import DOMAIN
from ..editing.change import BridgeSettings, Change, NewBridge
from ..editing.commit import get_editor
from ..engine.effects import Library
from ..engine.model.errors import InputError, PixelChainError
from ..engine.parsing.typed import free_name
from ..home import get_home
from ..layout.registries import light_entity_ids
from ..layout.subentries import layout_of
from ..library.collection import Collection
from .destination import Destination
from .planning.files import WledFiles
from .planning.items import Scene
from .planning.plan import Plan, board_name, make_plan
from .planning.report import Report, Section, Thing, outcome
from .planning.shelf import SavedKind, Shelf
from .scenes_file import SceneConfig, async_write_scenes, is_included, read_scenes, scene_id

_KINDS = {Thing.PALETTE: "palettes", Thing.PRESET: "presets", Thing.PLAYLIST: "playlists", Thing.MAP: "maps"}


@dataclass(slots=True)
class _Prepared:
    """A checked import."""

    change: Change
    scenes: list[Scene]
    """Those that are new or changed."""
    report: Report


class _OutdatedPreviewError(Exception):
    """The import would no longer do what its preview has said."""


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
        prepared = await self._async_prepare()

        async def make() -> Change:
            return prepared.change

        await get_editor(self.hass).async_preview(make)
        return prepared.report

    async def async_apply(self, previewed: Report | None = None) -> Report | None:
        """Import, and switch nothing on. Return None, with nothing done, if it is no longer as previewed."""
        hass, made = self.hass, list[_Prepared]()

        async def make() -> Change:
            made.append(await self._async_prepare())
            if previewed not in (None, made[-1].report):
                raise _OutdatedPreviewError
            return made[-1].change

        try:
            await get_editor(hass).async_commit(make)
        except _OutdatedPreviewError:
            return None
        prepared = made[-1]
        if prepared.scenes and not await async_write_scenes(hass, await self._async_configs(prepared.scenes)):
            prepared.report.to_do(Thing.SETTING, board_name(self.files), "wled_scenes_not_included")
        return prepared.report

    async def _async_prepare(self) -> _Prepared:
        hass, destination, report = self.hass, self.destination, Report()
        entry, library = destination.entry, get_home(hass).library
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

        plan = await hass.async_add_executor_job(make_plan, self.files, target, used, shelf, report, ulid_now)
        if not entry:
            if not plan.layout.chains:
                raise InputError("wled_no_length" if target.runs_wled else "wled_no_chain")
            await destination.async_check_new(hass, plan.layout)
        return _Prepared(self._change(plan, shelf), await self._async_scenes(plan, report), report)

    def _change(self, plan: Plan, shelf: Shelf) -> Change:
        destination, bridges = self.destination, {}
        if not destination.entry:
            new = NewBridge(destination.info.id, destination.device)
            bridges[destination.entry_id] = BridgeSettings(self.title, {}, new)
        return Change(
            {destination.entry_id: plan.layout},
            bridges,
            shelf.lists,
            heirs={
                segment: list(plan.layout.groups[group].segments) for group, segment in plan.heirs.items()
            },
            successors={segment: group for group, segment in plan.heirs.items()},
        )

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
