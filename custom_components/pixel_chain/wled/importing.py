"""An import from WLED: planned and checked whole, and then committed."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from hashlib import sha256
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_RESTORED, CONF_DEVICE, CONF_ID, Platform
from homeassistant.core import DOMAIN as HOMEASSISTANT
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.util.ulid import ulid_now

from ..bridge.foreign import ddp
from ..const import DOMAIN
from ..editing.change import BridgeSettings, Change, NewBridge
from ..editing.commit import UnconfirmedError, get_editor
from ..editing.consequences import Consequences
from ..engine.model.errors import InputError
from ..engine.parsing.typed import tidy
from ..library.collection import Collection
from ..library.library import HomeLibrary
from .destination import Destination
from .planning.files import WledFiles
from .planning.outputs import read_outputs
from .planning.plan import Plan, make_plan
from .planning.report import Report, Section, Thing
from .planning.shelf import SavedKind, Shelf

_KINDS = {
    Thing.PALETTE: "palettes",
    Thing.PRESET: "presets",
    Thing.PLAYLIST: "playlists",
    Thing.SCENE: "scenes",
    Thing.MAP: "maps",
}


@dataclass(frozen=True, slots=True)
class Outcome:
    """What an import would do, or has done."""

    title: str
    """The bridge's."""
    report: Report
    consequences: Consequences
    entry: ConfigEntry | None
    """None for a bridge that is yet to be added."""


@dataclass(frozen=True, slots=True)
class _Planned:
    title: str
    device: str
    report: Report
    change: Change


class OutdatedPreviewError(Exception):
    """The import would no longer do what its preview has said. Nothing has changed."""


@dataclass(frozen=True, slots=True)
class WledImport:
    """One board's files, and where they are to go."""

    hass: HomeAssistant
    library: HomeLibrary
    files: WledFiles
    destination: Destination
    keep_mine: bool = False
    """Whether an item that would replace one of the home's gets another name."""
    first_output: int | None = None

    async def async_preview(self) -> Outcome:
        """Return what applying would do, or raise what it would. Nothing changes."""
        plans: list[_Planned] = []
        consequences = await get_editor(self.hass).async_preview(partial(self._async_change, plans, None))
        return Outcome(plans[-1].title, plans[-1].report, consequences, self.destination.entry)

    async def async_apply(self, previewed: Outcome | None = None) -> Outcome:
        """Import, and switch nothing on. Raise `OutdatedPreviewError` if it is no longer as previewed."""
        plans: list[_Planned] = []
        accepted = previewed.consequences.sentences() if previewed else None
        try:
            done = await get_editor(self.hass).async_commit(
                partial(self._async_change, plans, previewed), accepted
            )
        except UnconfirmedError:
            raise OutdatedPreviewError from None
        planned, entry = plans[-1], self.destination.entry or done.entries[0]
        if planned.device != self.destination.device and self.destination.entry:
            self.hass.config_entries.async_update_entry(
                entry, data={**entry.data, CONF_DEVICE: planned.device}
            )
            await self.hass.config_entries.async_reload(entry.entry_id)
        return Outcome(planned.title, planned.report, done.consequences, entry)

    async def _async_change(self, plans: list[_Planned], previewed: Outcome | None) -> Change:
        """Plan anew, and add the plan to `plans`. The editor calls it again if the home changes meanwhile."""
        plans.append(planned := await self._async_plan())
        if previewed and previewed.report != planned.report:
            raise OutdatedPreviewError
        return planned.change

    async def _async_plan(self) -> _Planned:
        hass, destination, entry = self.hass, self.destination, self.destination.entry
        target, contents = destination.target(hass, self.first_output), self.library.contents
        is_in_scenes_file, report = _scenes_file_check(hass, destination.entry_id), Report()

        def plan_it() -> tuple[Plan, Shelf]:
            saved = {thing: _saved(contents.collections[key]) for thing, key in _KINDS.items()}
            shelf = Shelf(contents.library, saved, is_in_scenes_file, report, keep_mine=self.keep_mine)
            return make_plan(self.files, target, shelf, report, ulid_now), shelf

        plan, shelf = await hass.async_add_executor_job(plan_it)
        title, device, bridges = entry.title if entry else plan.board, self._device(plan), {}
        if not entry:
            if not plan.layout.chains:
                raise self._no_chain(runs_wled=target.runs_wled)
            await destination.async_check_new(hass, plan.layout)
            bridges[destination.entry_id] = BridgeSettings(title, {}, NewBridge(destination.info.id, device))
        change = Change(
            {destination.entry_id: plan.layout},
            bridges,
            shelf.lists,
            heirs={old: list(plan.layout.groups[group].segments) for group, old in plan.heirs.items()},
            successors={old: group for group, old in plan.heirs.items()},
        )
        about_bridge = self._bridge_report(title, plan, runs_wled=target.runs_wled)
        return _Planned(title, device, replace(report, lines=about_bridge.lines | report.lines), change)

    def _device(self, plan: Plan) -> str:
        """Only `cfg.json` tells the outputs, so without it a DDP board keeps its pace."""
        device = self.destination.device
        is_known = device.startswith("ddp://") and read_outputs(self.files.config)
        return ddp.with_longest_output(device, plan.longest_output) if is_known else device

    def _bridge_report(self, title: str, plan: Plan, *, runs_wled: bool) -> Report:
        report, is_new = Report(), not self.destination.entry
        if is_new:
            report.say(Section.ADDED, Thing.BRIDGE, title, "wled_bridge_board" if runs_wled else None)
        elif runs_wled:
            report.say(Section.UNCHANGED, Thing.BRIDGE, title, "wled_bridge_taken_for_board")
        if not is_new and self._device(plan) != self.destination.device:
            key = "wled_bridge_paced" if plan.longest_output else "wled_bridge_unpaced"
            report.say(Section.REPLACED, Thing.BRIDGE, title, key, count=plan.longest_output)
        return report

    def _no_chain(self, *, runs_wled: bool) -> InputError:
        if runs_wled:
            return InputError("wled_no_length")
        if labels := dict.fromkeys(output.label for output in read_outputs(self.files.config)):
            return InputError("wled_chips_unknown", chips=", ".join(labels))
        return InputError("wled_no_chain")


def _scenes_file_check(hass: HomeAssistant, entry_id: str) -> Callable[[str], bool]:
    """Release 1.1.0 wrote scenes into `scenes.yaml`. Tell by a scene's name whether it is still there."""
    present = {
        each.unique_id
        for each in er.async_get(hass).entities.values()
        if (each.domain, each.platform) == (Platform.SCENE, HOMEASSISTANT)
        and (
            each.disabled
            or ((state := hass.states.get(each.entity_id)) and ATTR_RESTORED not in state.attributes)
        )
    }
    return lambda name: f"{DOMAIN}_{sha256(f'{entry_id} {tidy(name)}'.encode()).hexdigest()[:16]}" in present


def _saved(collection: Collection[Any]) -> SavedKind:
    kind = collection.kind

    def fields(_name: str, item: object) -> dict[str, Any]:
        return {key: value for key, value in kind.to_fields(item).items() if key != CONF_ID}

    def is_free(name: str) -> bool:
        try:
            kind.check_new_name(name, collection.library)
        except InputError:
            return False
        return True

    return SavedKind(kind.key, collection.items.mapped(fields), kind.limit, is_free)
