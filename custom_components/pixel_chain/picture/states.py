"""Every segment's state, kept through restarts and power cuts."""

import asyncio
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from math import inf
from typing import Any

from homeassistant.core import Context, HomeAssistant

from ..const import DOMAIN
from ..core.clock import Clock
from ..core.listeners import Listeners
from ..core.store import VersionedStore
from ..engine.effects.recall import is_missing
from ..engine.model.colour import BLACK
from ..engine.model.layout import AtStart
from ..engine.render.dimming import Dimmer, is_long_fade
from ..engine.state.delay import Delay
from ..engine.state.look import Command, Look, RunningEffect
from ..engine.state.segment_state import SegmentState
from ..engine.state.sweep import Sweeps
from ..layout.layouts import Layouts
from ..library.library import HomeLibrary
from .batch import Batch
from .looks_store import LooksStore, StoredLooks

RESTART_S = 10.0
"""The shortest restart. A fade to off that ends within this time is saved as off."""
SHORT_ABSENCE_S = 300.0
"""A bridge that is back within this time has lost no command. A router takes a few minutes to restart."""
_CLOCK_SLACK_S = 1.0
"""A clock that is behind by less than this has only been corrected, and is still trusted."""
_DARK = SegmentState()


@dataclass(slots=True)
class Changes:
    """The segments whose new states are still to be shown."""

    contexts: dict[str, Context | None] = field(default_factory=dict)
    """Each of them, with the context that changed it."""
    restarted: set[str] = field(default_factory=set)
    """Those whose fades begin again, and don't go on from what shows."""


class SegmentStates:
    """Holds and stores the states, and notes which have changed. Others show them."""

    def __init__(
        self, hass: HomeAssistant, clock: Clock, batch: Batch, layouts: Layouts, library: HomeLibrary
    ) -> None:
        self._hass = hass
        self._clock, self._batch, self._layouts, self._library = clock, batch, layouts, library
        self._states: dict[str, SegmentState] = {}
        self._changes = Changes()
        self.command_counts = Counter[str]()
        """How many commands each segment has had. A change that nobody commanded isn't counted."""
        self.on_command = Listeners[str, Command]()
        """Told each command, with its segment."""
        self.on_split = Listeners[str, str]()
        """Told each segment that is about to be added, and the one that it is split from."""
        self.sweeps = Sweeps[Context | None]()
        self.names: dict[str, list[str]] = {}
        """Every name that a group has had. Old scenes hold them."""
        self.undelivered: dict[str, float] = {}
        """When each segment was asked to light up, until its bridge has shown that. They are saved as off."""
        self.commanded_s: dict[str, float] = {}
        """When each segment had its last command. That wins over an earlier press that its bridge reports."""
        self.timed: set[str] = set()
        """The segments that motion has lit, and that are to go off again. They are saved as off."""
        self.on_expiry = Listeners[list[str]]()
        """Told the segments that were switched off again, since their bridge stayed away."""
        self.left_to_streams: dict[str, set[str]] = {}
        """For each input whose stream was switched off on some segments, those that it may still cover."""
        self.store = LooksStore(hass, self._to_store)
        self.saving: asyncio.Task[None] | None = None
        """The latest write that `save_now` has begun."""
        self._due_stores: set[VersionedStore[Any]] = set()
        self._saved_dark_s: dict[str, float] = {}
        """When each segment would go dark if Home Assistant started from what is saved."""

    def __getitem__(self, segment_id: str) -> SegmentState:
        return self._states.get(segment_id, _DARK)

    def look(self, segment_id: str) -> Look:
        return self._states.get(segment_id, _DARK).look

    def dimmer(self, segment_id: str, now_s: float) -> Dimmer:
        return Dimmer(self._layouts.topology, segment_id, self[segment_id], now_s)

    def in_long_fades(self, segment_ids: Iterable[str]) -> dict[str, int]:
        """Return the brightness that shows, for those of these segments that are in a long fade."""
        now_s = self._clock.now()
        return {
            segment_id: max(round(self.dimmer(segment_id, now_s).brightness), 1)
            for segment_id in segment_ids
            if is_long_fade(self[segment_id].brightness_ramp, now_s)
        }

    def lasting(self, segment_id: str, now_s: float) -> SegmentState:
        """Return the state that outlasts a restart: a sweep that is cut short counts as done."""
        state = self[segment_id]
        for command in self.sweeps.pending(segment_id):
            state = state.after(self._layouts.topology.fit(segment_id, command), now_s)
        return state

    def apply(self, segment_id: str, command: Command, context: Context | None, now_s: float) -> None:
        command = self._layouts.topology.fit(segment_id, command)
        if command.on:
            self.expect_delivery((segment_id,))
        self._set(segment_id, self.dimmer(segment_id, now_s).after(command))
        self._changes.contexts[segment_id] = context
        self.command_counts[segment_id] += 1
        self.commanded_s[segment_id] = now_s
        self.on_command.notify(segment_id, command)

    def darken(self, segment_ids: Iterable[str]) -> None:
        """Switch segments off with no fade, and drop the steps of sweeps that they wait for."""
        for segment_id in segment_ids:
            self.sweeps.cancel(segment_id)
            self._replace(segment_id, self[segment_id].darkened())

    def end_fades(self, segment_ids: Iterable[str]) -> None:
        for segment_id in segment_ids:
            look = self.look(segment_id)
            self._replace(segment_id, SegmentState(look, look.effect if look.on else None))
            self._changes.restarted.add(segment_id)

    def end_fast_flashing(self, segment_ids: Iterable[str]) -> None:
        for segment_id in segment_ids:
            if any(effect.call.flashes_fast for effect in self[segment_id].effects):
                self._replace(segment_id, self[segment_id].steadied())

    def expect_delivery(self, item_ids: Iterable[str]) -> None:
        """Note that light is asked for. Segments that are off now go off again unless it arrives in time."""
        segments, is_first = self._layouts.topology.segments, not self.undelivered
        for item_id in item_ids:
            if item_id in segments and not self.look(item_id).on:
                self.undelivered[item_id] = self._clock.now()
        if is_first:
            self._plan_expiry()

    def confirm_delivery(self, segment_ids: Iterable[str]) -> None:
        delivered = [each for each in segment_ids if self.undelivered.pop(each, None) is not None]
        if any(self.look(each).on for each in delivered):
            self.store.save_soon()
        self._plan_expiry()

    def _plan_expiry(self) -> None:
        due_s = min(self.undelivered.values(), default=inf) + SHORT_ABSENCE_S
        self._clock.set((self, "expiry"), due_s, partial(self._batch.soon, self._expire))

    def _expire(self, now_s: float) -> None:
        # A timer may fire a little early.
        expired = [each for each, at_s in self.undelivered.items() if now_s - at_s > SHORT_ABSENCE_S - 1]
        self.darken(expired)
        self.confirm_delivery(expired)
        self.on_expiry.notify(expired)

    def inherit(self, origins: Mapping[str, str]) -> None:
        """Give segments that are about to be added the states of those that they are split from."""
        for segment_id, origin in origins.items():
            self._replace(segment_id, self.lasting(origin, self._clock.now()))
            if origin in self.undelivered:
                self.undelivered[segment_id] = self.undelivered[origin]
            if origin in self.timed:
                self.timed.add(segment_id)
            self.on_split.notify(segment_id, origin)

    def take_changes(self) -> Changes:
        self._keep_runs_in_step()
        changes, self._changes = self._changes, Changes()
        return changes

    def _keep_runs_in_step(self) -> None:
        """Give the members that run one effect across a group one phase: that of those already running it."""
        changed, members = self._changes.contexts, self._layouts.topology.members
        effects = (self.look(segment_id).effect for segment_id in changed)
        for group_id in {effect.group for effect in effects if effect and effect.group}:
            running = {
                member: look.effect
                for member in members.get(group_id, ())
                if (look := self.look(member)).on and look.effect and look.effect.group == group_id
            }
            self._start_playlists_together(running)
            if not any(effect.phase_s for effect in running.values()):
                continue
            phases: dict[str, float] = {}
            for member in sorted(running, key=lambda each: (each in changed, not running[each].phase_s)):
                effect = running[member]
                if (phase_s := phases.setdefault(effect.call.text, effect.phase_s)) != effect.phase_s:
                    self._replace(member, self[member].in_phase(phase_s))

    def _start_playlists_together(self, running: Mapping[str, RunningEffect]) -> None:
        """A member that joins a group's playlist, as by a scene, takes up the step that the others show."""
        playlists = {member: effect for member, effect in running.items() if effect.call.effect.timeline}
        changed, starts_s = self._changes.contexts, dict[str, float]()
        for member in sorted(playlists, key=lambda each: (each in changed, playlists[each].started_s)):
            effect = playlists[member]
            if (started_s := starts_s.setdefault(effect.call.text, effect.started_s)) != effect.started_s:
                self._replace(member, self[member].started_at(started_s))

    def delay(self, delay: Delay) -> None:
        for segment_id in delay.segments:
            if (state := self[segment_id]).look.on and (moved := state.retimed(delay.moved)) != state:
                self._replace(segment_id, moved)
                self._changes.restarted.add(segment_id)

    def _replace(self, segment_id: str, state: SegmentState) -> None:
        self._set(segment_id, state)
        self._changes.contexts.setdefault(segment_id, None)

    def _set(self, segment_id: str, state: SegmentState) -> None:
        if (ends_s := state.look.ends_s) != inf or self.look(segment_id).ends_s != inf:
            end = partial(self._end_effect, segment_id, state.look.effect)
            self._clock.set((self, segment_id), ends_s, partial(self._batch.soon, end))
        self._states[segment_id] = state
        if not state.look.on:
            self.timed.discard(segment_id)
        if state.ends_dark_s() < self._saved_dark_s.get(segment_id, -inf):
            self.save_now()
        else:
            self.store.save_soon()

    def save_now(self, store: VersionedStore[Any] | None = None) -> None:
        """Write the looks, or another store, in the loop's next turn: a crash must not undo an "off"."""
        if not self._due_stores:
            self.saving = self._hass.async_create_task(self._async_save(), f"{DOMAIN} looks", False)
        self._due_stores.add(store or self.store)

    async def _async_save(self) -> None:
        stores, self._due_stores = self._due_stores, set()
        for store in stores:
            await store.async_save()

    def _end_effect(self, segment_id: str, ended: RunningEffect | None, now_s: float) -> None:
        """Make a plain look of an effect that has run once, unless a command has just replaced it."""
        look = self.look(segment_id)
        if look.effect == ended and (ending := look.ending()):
            self._set(segment_id, self[segment_id].after(ending, now_s))
            self._changes.contexts[segment_id] = None

    def start(self) -> None:
        """Bring the stored states to where they should be, now that Home Assistant is starting."""
        now_s = self._clock.now()
        for segment in self._layouts.topology.segments.values():
            state = self[segment.id]
            if state.look.ends_s <= now_s and (ending := state.look.ending()):
                state = state.after(self._layouts.topology.fit(segment.id, ending), now_s)
            if segment.at_start != AtStart.RESTORE:
                command = Command(on=segment.at_start == AtStart.ON)
                state = state.after(command, now_s)
                self.expect_delivery([segment.id] if command.on else [])
                self.on_command.notify(segment.id, command)
            if state is not _DARK:
                self._set(segment.id, state)
        self.end_fast_flashing(self._states)

    def renew(self) -> None:
        """Bring the states up to date with the presets, groups and segments that there are."""
        topology, now_s = self._layouts.topology, self._clock.now()
        for segment_id in self._states.keys() - topology.segments.keys():
            self._set(segment_id, _DARK)
            del self._states[segment_id], self.command_counts[segment_id]
            self.undelivered.pop(segment_id, None)
            self.commanded_s.pop(segment_id, None)
        if self.names != topology.names:
            self.names = topology.names
            self.store.save_soon()
        for segment_id, state in list(self._states.items()):
            if state.look.rgb == BLACK and not topology.gamuts[segment_id].has_colours:
                self._replace(segment_id, state.without_black())
        for segment_id, state in list(self._states.items()):
            if state.look.effect or state.showing or state.leaving:
                renewed = state.with_effects(partial(self._retuned, segment_id, now_s))
                if not renewed.look.on:
                    # Its preset may have become one that runs once, whose end would switch it on.
                    renewed = replace(renewed, look=renewed.look.switched_off())
                elif _returns_flashing(state.look.effect, renewed.look.effect):
                    renewed = renewed.steadied()
                if renewed != state or _preset(renewed) != _preset(state):
                    self._replace(segment_id, renewed)

    def _retuned(self, segment_id: str, now_s: float, effect: RunningEffect) -> RunningEffect:
        return self.renewed(segment_id, effect).going_on_from(effect, now_s)

    def renewed(self, segment_id: str, effect: RunningEffect) -> RunningEffect:
        """Return an effect as the library and its group are now. What it names may be gone."""
        if effect.group not in self._layouts.topology.groups_of.get(segment_id, ()):
            effect = replace(effect, group=None)
        preset, call = self._library.look_up(effect.preset, effect.call.text)
        started_s = (effect.started_s or self._clock.now()) if call.has_start else 0.0
        return replace(effect, call=call, started_s=started_s, preset=preset)

    async def async_load(self) -> None:
        if (stored := await self.store.async_load()) is None:
            return
        # A machine without a clock battery may wake in the past, and then nobody knows how long it was off.
        # What was going dark counts as dark, and all else goes on from where it was saved.
        lost_s = max(stored.saved_s - self._clock.now(), 0.0)
        for segment_id, stored_state in stored.segments.items():
            state = stored_state.with_effects(self._with_signals)
            is_over = lost_s > _CLOCK_SLACK_S and state.ends_dark_s() != inf
            self._states[segment_id] = (
                state.darkened() if is_over else state.retimed(lambda start_s: start_s - lost_s)
            )
            self._saved_dark_s[segment_id] = state.ends_dark_s()
        self.commanded_s = {key: at_s - lost_s for key, at_s in stored.switched_off_s.items()}
        self.names, self.left_to_streams = stored.names, stored.left_to_streams

    def _with_signals(self, effect: RunningEffect) -> RunningEffect:
        """Let a stored effect read the house again. `renew` wouldn't, since it sees no difference."""
        return replace(effect, call=replace(effect.call, signals=self._library.current.signals))

    def _to_store(self) -> StoredLooks:
        now_s = self._clock.now()
        segments = {segment_id: self.lasting(segment_id, now_s) for segment_id in self._states}
        ends_s, provisional = [], self.undelivered.keys() | self.timed
        for segment_id, state in segments.items():
            if segment_id in provisional or now_s < state.ends_dark_s() <= now_s + RESTART_S:
                segments[segment_id] = state.darkened()
            else:
                effect = state.look.effect
                played_s = effect.started_s + effect.call.length_s if effect else inf
                ends_s += [end_s for end_s in (state.settles_s, played_s) if now_s < end_s]
        # Write again when fades and playlists end, so that a clock which wakes too early replays none.
        self._clock.set((self, "settled"), min(ends_s, default=inf), self.store.save_soon)
        self._saved_dark_s = {segment_id: state.ends_dark_s() for segment_id, state in segments.items()}
        switched_off_s = {key: at_s for key, at_s in self.commanded_s.items() if not self.look(key).on}
        return StoredLooks(now_s, segments, self.names, self.left_to_streams, switched_off_s)


def _returns_flashing(before: RunningEffect | None, now: RunningEffect | None) -> bool:
    """Tell whether an effect that was deleted is back, and would flash fast on a light that was steady."""
    return bool(before and now and is_missing(before.call) and now.call.flashes_fast)


def _preset(state: SegmentState) -> str | None:
    return state.look.effect.preset if state.look.effect else None
