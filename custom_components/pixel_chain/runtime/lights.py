"""Commands to lights. Each joins a batch, and returns when the bridges have acknowledged its frame."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from homeassistant.core import Context

from ..engine.state.group import member_commands
from ..engine.state.look import Command
from .hub import Hub
from .hubs import Hubs
from .overlays import Overlays
from .sources import Sources

_EARLY_S = 0.001


class Lights:
    """Turns a command to a segment or a group into changes of states and layers."""

    def __init__(self, sources: Sources, overlays: Overlays, hubs: Hubs) -> None:
        self._sources, self._overlays, self._hubs = sources, overlays, hubs
        self._layouts, self._states = sources.layouts, sources.states
        self._switched_off: set[str] = set()
        """The segments whose overlays are still to be ended: it is quicker for many at once."""
        sources.batch.on_close(self._finish_batch)

    async def async_command(self, item_id: str, command: Command, context: Context | None) -> None:
        """Change a light's look."""
        await self._async_submit(item_id, context, partial(self._command, item_id, command, context))

    async def async_sweep(
        self, item_id: str, command: Command, context: Context, step_s: float, *, from_end: bool
    ) -> None:
        """Start a sweep, and wait only for its first step."""

        def start(now_s: float) -> Iterable[str]:
            members = self._members(item_id)[:: -1 if from_end else 1]
            self._states.sweeps.start(members, command, context, now_s, step_s)
            self._states.store.save_soon()
            return members

        await self._async_submit(item_id, context, start)

    async def async_flash(self, item_id: str, command: Command, blinks: int, context: Context | None) -> None:
        """Blink a light, in the command's colour and brightness or else in its own. Its look stays."""

        def flash(now_s: float) -> Iterable[str]:
            for member in self._members(item_id):
                self._overlays.flash(member, self._states.look(member), command, blinks, now_s)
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
        self, item_id: str, context: Context | None, apply: Callable[[float], Iterable[str]]
    ) -> None:
        def connected_hubs(now_s: float) -> list[Hub]:
            # A bridge that is known to be away gets its picture when it is back, and fails no group.
            return [hub for hub in self._hubs.of(apply(now_s)) if hub.connection.available]

        width = len(self._members(item_id)) if item_id in self._layouts.topology.groups else 0
        for hub in await self._sources.batch.submit(connected_hubs, context, width):
            await hub.connection.delivered()

    def _members(self, item_id: str) -> tuple[str, ...]:
        return self._layouts.topology.members.get(item_id, ())

    def _command(
        self, item_id: str, command: Command, context: Context | None, now_s: float
    ) -> Iterable[str]:
        commands = {item_id: command}
        if group := self._layouts.topology.groups.get(item_id):
            looks = {member: self._states.look(member) for member in self._members(item_id)}
            commands = member_commands(group, looks, command, self._hubs.is_available)
        for member, its_command in commands.items():
            self._states.sweeps.cancel(member)
            self._change(member, its_command, context, now_s)
        return commands

    def _change(self, segment_id: str, command: Command, context: Context | None, now_s: float) -> None:
        if segment_id not in self._layouts.topology.segments:
            return
        hub = self._hubs.holding(segment_id)
        if command.transition_s is None and hub and (default_s := hub.default_transition_s):
            command = replace(command, transition_s=default_s)
        self._states.apply(segment_id, command, context, now_s)
        if not command.on:
            self._switched_off.add(segment_id)

    def _end_overlays(self) -> None:
        if self._switched_off:
            self._overlays.clear(self._switched_off, keep_persistent=True)
            self._switched_off = set()

    def _finish_batch(self, now_s: float) -> None:
        sources, sweeps = self._sources, self._states.sweeps
        for member, command, context in sweeps.take_due(now_s + _EARLY_S):
            # Its preset or its group may have changed since the sweep began.
            effect = command.effect and self._states.renewed(member, command.effect)
            self._change(member, replace(command, effect=effect), context, now_s)
        sources.clock.set(self, sweeps.next_s, sources.batch.redraw)
        self._end_overlays()
        sources.show(now_s)
