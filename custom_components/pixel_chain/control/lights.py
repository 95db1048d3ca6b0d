"""Commands to lights. Each joins a batch, and returns when the bridges have acknowledged its frame."""

import asyncio
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from functools import cache

from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..engine.model.layout import Group
from ..engine.state.group import (
    is_restoring,
    member_commands,
    reports,
    restoring_commands,
    summary,
    with_additions,
)
from ..engine.state.look import Command, Look
from ..hubs.hub import Hub
from ..hubs.hubs import Hubs
from ..picture.overlays import Overlays
from ..picture.picture import Picture
from ..picture.updates import LightUpdates
from .announcer import Announcement, Announcer

_EARLY_S = 0.001
"""A timer may fire a little early, so a sweep's step that is this near counts as due."""
_MOST_TURNS_HELD = 32
"""An announcement takes about six turns. If another integration delays it more, the frame goes without."""

type _Call = tuple[list[str], Callable[[], dict[str, list[str]]]]
"""The lights of one call, and a cached function that divides their segments among them."""


class Lights:
    """Turns a command to a segment or a group into changes of states and layers."""

    def __init__(
        self, hass: HomeAssistant, picture: Picture, overlays: Overlays, hubs: Hubs, updates: LightUpdates
    ) -> None:
        self._hass, self._picture, self._overlays, self._hubs = hass, picture, overlays, hubs
        self._layouts, self._states, self._updates = picture.layouts, picture.states, updates
        self._announcer = Announcer(hass, picture.layouts)
        self._is_closing = False
        self._calls: dict[Hashable, _Call] = {}
        """The calls in the open batch."""
        self._switched_off: set[str] = set()
        """The segments whose overlays are still to be ended: it is quicker for many at once."""
        self._turn: tuple[int, Context | None] = (-1, None)
        """The batch and the context whose commands are being applied."""
        self._commanded: dict[str, Command | None] = {}
        """The segments that these commands have settled, and the last command of each."""
        self._added_to_sweep: dict[str, tuple[Context, Command]] = {}
        """By segment, what another integration has added to the sweep of this context."""
        picture.layers.on_request(self._states.expect_delivery)
        self._states.on_expiry(self._switched_off.update)
        picture.batch.on_own_change(self._close_batch_soon)

    async def async_command(
        self,
        item_id: str,
        command: Command,
        context: Context | None,
        *,
        announce: bool = True,
        was_mixed: bool = False,
    ) -> None:
        """Change a light's look. Other integrations need no announcement of a segment's `light.turn_on`."""
        announcement = self._announce(item_id, command, context) if announce else None
        left = None
        if command.sets_effect and not is_restoring(command):
            # The lights of one call differ only in the group across which the effect runs.
            left = self._claim((context and context.id, replace(command, effect=None)), item_id)

        def apply(now_s: float) -> Iterable[str]:
            commands = self._member_commands(item_id, command, context, was_mixed)
            kept = {member: commands[member] for member in left()} if left else commands
            self._carry_out(kept, context, announcement, now_s)
            return commands

        await self._async_submit(item_id, context, apply, last=is_restoring(command))

    async def async_sweep(
        self, item_id: str, command: Command, context: Context, step_s: float, *, from_end: bool
    ) -> None:
        """Start a sweep, and wait only for its first step."""
        announcement = self._announce(item_id, command, context, to_all=True)

        def start(now_s: float) -> Iterable[str]:
            members = self._members(item_id)[:: -1 if from_end else 1]
            self._states.sweeps.start(members, command, context, now_s, step_s)
            if command.on:
                self._states.store.save_soon()
            else:
                self._states.save_now()
            if announcement:
                announcement.is_applied = True
                for member, (added, _) in announcement.added.items():
                    self._added_to_sweep[member] = context, added
            return members

        await self._async_submit(item_id, context, start)

    async def async_flash(self, item_id: str, command: Command, blinks: int, context: Context | None) -> None:
        """Blink a light, in the command's colour and brightness or else in its own. Its look stays."""
        left = self._claim((context and context.id, "flash"), item_id)

        def flash(now_s: float) -> Iterable[str]:
            self._overlays.flash({each: self._states.look(each) for each in left()}, command, blinks, now_s)
            return self._members(item_id)

        await self.async_apply(item_id, context, flash)

    async def async_apply(
        self, item_id: str, context: Context | None, apply: Callable[[float], Iterable[str]]
    ) -> None:
        """Change a light's layers. `apply` gets the batch's time, and returns the segments concerned."""

        def in_order(now_s: float) -> Iterable[str]:
            self._end_overlays()
            return apply(now_s)

        await self._async_submit(item_id, context, in_order)

    async def _async_submit(
        self,
        item_id: str,
        context: Context | None,
        apply: Callable[[float], Iterable[str]],
        *,
        last: bool = False,
    ) -> None:
        """Groups go before segments, the wider first. Those that go `last` follow, the narrower first."""

        def connected_hubs(now_s: float) -> list[Hub]:
            # A bridge that is known to be away gets its picture when it is back, and fails no group.
            return [hub for hub in self._hubs.of(apply(now_s)) if hub.is_reachable]

        width = self._layouts.topology.width(item_id)
        shown_on = self._picture.batch.submit(connected_hubs, context, width if last else -width)
        self._close_batch_soon()
        earlier_save = self._states.saving
        hubs = await shown_on
        save = self._states.saving
        for hub in hubs:
            await hub.connection.delivered()
        if save and save is not earlier_save:
            await asyncio.shield(save)
        await self._updates.async_wait_for_state_writes()

    def _close_batch_soon(self) -> None:
        if not self._is_closing:
            self._is_closing = True
            self._hass.loop.call_soon(self._close_batch, _MOST_TURNS_HELD)

    def _close_batch(self, turns_left: int) -> None:
        """Make the batch's changes and show them, once other integrations have heard of them."""
        if turns_left and not all(call.done() for call in self._announcer.calls):
            self._hass.loop.call_soon(self._close_batch, turns_left - 1)
            return
        self._is_closing, self._calls, self._announcer.calls = False, {}, []
        now_s = self._picture.clock.now()
        with self._picture.batch.closing(now_s):
            self._step_sweeps(now_s)
            self._end_overlays()
            self._hubs.show(now_s)

    def _members(self, item_id: str) -> tuple[str, ...]:
        return self._layouts.topology.members.get(item_id, ())

    def _claim(self, call: Hashable, item_id: str) -> Callable[[], list[str]]:
        """Note one light of a call. When the batch closes, the result tells which members are left to it.

        A call to an area reaches a segment through every group that holds it. The narrowest light is applied
        last, so the work of the others would only be undone.
        """
        if call not in self._calls:
            new: list[str] = []
            self._calls[call] = new, cache(lambda: self._layouts.topology.divide(new, narrow_wins=True))
        lights, divided = self._calls[call]
        lights.append(item_id)
        return lambda: divided().get(item_id, [])

    def _looks(self, item_id: str) -> dict[str, Look]:
        members = self._members(item_id)
        return dict(zip(members, map(self._states.look, members), strict=True))

    def _announce(
        self, item_id: str, command: Command, context: Context | None, *, to_all: bool = False
    ) -> Announcement | None:
        if not command.on or context is None:
            return None
        reached: Iterable[str] = self._members(item_id)
        if (group := self._layouts.topology.groups.get(item_id)) and group.lit_only and not to_all:
            reached = member_commands(group, self._looks(item_id), command, self._hubs.is_present)
        return self._announcer.announce(reached, command, context)

    def _member_commands(
        self, item_id: str, command: Command, context: Context | None, was_mixed: bool
    ) -> dict[str, Command]:
        if self._turn != (turn := (self._picture.batch.number, context)):
            self._turn, self._commanded = turn, {}
        if (group := self._layouts.topology.groups.get(item_id)) is None:
            return {item_id: command}
        if is_restoring(command):
            return self._restoring(group, command, context, was_mixed)
        return member_commands(group, self._looks(item_id), command, self._hubs.is_present)

    def _carry_out(
        self,
        commands: dict[str, Command],
        context: Context | None,
        announcement: Announcement | None,
        now_s: float,
    ) -> None:
        additions = {}
        if announcement:
            announcement.is_applied, additions = True, announcement.added
        for member, its_command in commands.items():
            # A call to an area or to all lights reaches a segment once for each group that holds it.
            if self._commanded.get(member) != its_command:
                self._commanded[member] = its_command
                self._states.sweeps.cancel(member)
                if member in additions:
                    added, its_context = additions[member]
                    self._change(member, with_additions(its_command, added), its_context, now_s)
                else:
                    self._change(member, its_command, context, now_s)

    def _restoring(
        self, group: Group, command: Command, context: Context | None, was_mixed: bool
    ) -> dict[str, Command]:
        """Return what is left to do of a scene's command to a group, after the rest of the scene."""
        members = self._members(group.id)
        settled = self._commanded.keys() & members
        # Release 1.0 stored `Mixed` also for members that run one effect in different colours. That must
        # not end the effect of members that the scene holds too, but has skipped because they match.
        if was_mixed and group.id in (held := _lights_in_scene(self._hass, context)):
            settled |= held.intersection(members)
        if len(settled) == len(members):
            return {}
        looks = self._looks(group.id)
        look, alike = summary(group, self._hubs.reported_looks(members), self._layouts.topology.gamuts)
        # A snapshot holds a colour wherever there is one. Any other call is meant for every member.
        is_snapshot = command.sets_colour or not self._layouts.topology.gamuts[group.id].has_temperature
        any_effect = was_mixed and bool(settled)
        is_reported = (was_mixed or (alike and is_snapshot)) and reports(
            group, look, command, any_effect=any_effect
        )
        self._commanded |= dict.fromkeys(looks.keys() - settled)
        return restoring_commands(looks, command, settled, is_reported=is_reported)

    def _change(self, segment_id: str, command: Command, context: Context | None, now_s: float) -> None:
        if segment_id not in self._layouts.topology.segments:
            return
        hub = self._hubs.holding(segment_id)
        if command.transition_s is None and hub and (default_s := hub.default_transition_s):
            command = replace(command, transition_s=default_s)
        if segment_id in self._states.timed and not _is_adjustment(self._hass, command, context):
            self._states.timed.remove(segment_id)
        self._states.apply(segment_id, command, context, now_s)
        if not command.on:
            self._switched_off.add(segment_id)

    def _end_overlays(self) -> None:
        if self._switched_off:
            self._overlays.clear(self._switched_off, keep_persistent=True)
            self._switched_off.clear()

    def _step_sweeps(self, now_s: float) -> None:
        picture, sweeps = self._picture, self._states.sweeps
        for member, command, context in sweeps.take_due(now_s + _EARLY_S):
            sweep_context, added = self._added_to_sweep.pop(member, (None, None))
            step = (
                with_additions(command, added)
                if added and command.on and sweep_context is context
                else command
            )
            # Its preset or its group may have changed since the sweep began.
            effect = step.effect and self._states.renewed(member, step.effect)
            self._change(member, replace(step, effect=effect), context, now_s)
        picture.clock.set(self, sweeps.next_s, picture.batch.redraw)


def _is_adjustment(hass: HomeAssistant, command: Command, context: Context | None) -> bool:
    """Tell whether a program only tunes a light, as Adaptive Lighting does with every one that is on."""
    only_tunes = (command.brightness is not None or command.sets_colour) and not command.sets_effect
    return only_tunes and not (context and context.user_id) and not _lights_in_scene(hass, context)


def _lights_in_scene(hass: HomeAssistant, context: Context | None) -> set[str]:
    """Return the unique ids of the entities in the last scene that this context has turned on.

    Home Assistant calls only the lights that differ from the scene.
    """
    scenes = [scene for scene in hass.states.async_all(Platform.SCENE) if scene.context == context]
    if not scenes:
        return set()
    held = max(scenes, key=lambda scene: scene.last_updated).attributes.get(ATTR_ENTITY_ID, ())
    return {entity.unique_id for entity in map(er.async_get(hass).async_get, held) if entity}
