"""Commands that arrive in one turn of the event loop are one batch: one frame for each bridge."""

import asyncio
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

from homeassistant.core import Context

from ..engine.state.group import member_commands
from ..engine.state.look import Command
from ..engine.state.sweep import Sweeps

if TYPE_CHECKING:
    from .home import Home
    from .hub import Hub

_EARLY_S = 0.001


@dataclass(slots=True)
class _Request:
    context_id: str | None
    width: int
    """A group's number of members; 0 for a segment."""
    apply: Callable[[float], Iterable[str]]
    """Makes the change, and returns the segments that it concerns."""
    closed: asyncio.Future[list[Hub]] | None


class Batch:
    def __init__(self, home: Home) -> None:
        self._home = home
        self._requests: list[_Request] = []
        self._changed: dict[str, Context | None] = {}
        self.sweeps = Sweeps[Context | None]()

    async def async_command(self, item_id: str, command: Command, context: Context | None) -> None:
        """Change a light's look, and return when its frame is acknowledged."""
        await self.async_apply(item_id, context, partial(self._command, item_id, command, context))

    async def async_sweep(
        self, item_id: str, command: Command, context: Context, step_s: float, *, from_end: bool
    ) -> None:
        """Start a sweep, and return when its first step is acknowledged."""

        def start(now_s: float) -> Iterable[str]:
            members = self._home.topology.members.get(item_id, ())[:: -1 if from_end else 1]
            self.sweeps.start(members, command, context, now_s, step_s)
            self._home.looks.store.save_soon()
            return members

        await self.async_apply(item_id, context, start)

    async def async_apply(
        self, item_id: str, context: Context | None, apply: Callable[[float], Iterable[str]]
    ) -> None:
        """Run `apply` when the batch closes, and wait for the bridges of the segments that it returns."""
        topology = self._home.topology
        width = len(topology.members[item_id]) if item_id in topology.groups else 0
        closed: asyncio.Future[list[Hub]] = self._home.hass.loop.create_future()
        self._add(_Request(context.id if context else None, width, apply, closed))
        for hub in await closed:
            await hub.connection.delivered()

    def end_effect(self, segment_id: str) -> None:
        """Make a plain look of an effect that has run once."""
        ended = self._home.looks.look(segment_id).effect

        def end(now_s: float) -> Iterable[str]:
            look = self._home.looks.look(segment_id)
            if look.effect == ended and (ending := look.ending()):
                self._change(segment_id, ending, None, now_s)
            return ()

        self._add(_Request(None, 0, end, None))

    def redraw(self) -> None:
        """Close a batch soon, for the sake of a sweep's step or an overlay."""
        self._add(_Request(None, 0, lambda _: (), None))

    def _add(self, request: _Request) -> None:
        if not self._requests:
            self._home.hass.loop.call_soon(self._close)
        self._requests.append(request)

    def _close(self) -> None:
        requests, self._requests = self._requests, []
        if len(requests) > 1:
            arrival: dict[str | None, int] = {}
            requests.sort(key=lambda each: (arrival.setdefault(each.context_id, len(arrival)), -each.width))
        home, now_s = self._home, self._home.clock.now()
        try:
            # A bridge that is known to be away gets its picture when it is back, and fails no group.
            hubs = [
                [hub for hub in home.hubs_of(request.apply(now_s)) if hub.connection.available]
                for request in requests
            ]
            for member, command, context in self.sweeps.take_due(now_s + _EARLY_S):
                # Its preset or its group may have changed since the sweep began.
                effect = command.effect and home.looks.renewed(member, command.effect)
                self._change(member, replace(command, effect=effect), context, now_s, ends_overlays=True)
            home.clock.set(self, self.sweeps.next_s, self.redraw)
            changed, self._changed = self._changed, {}
            home.show(changed, now_s)
        except Exception as error:
            waiting = [request.closed for request in requests if request.closed and not request.closed.done()]
            for closed in waiting:
                closed.set_exception(error)
            if not waiting:
                raise
            return
        for request, its_hubs in zip(requests, hubs, strict=True):
            if request.closed and not request.closed.done():
                request.closed.set_result(its_hubs)

    def _command(
        self, item_id: str, command: Command, context: Context | None, now_s: float
    ) -> Iterable[str]:
        home = self._home
        commands = {item_id: command}
        if group := home.topology.groups.get(item_id):
            looks = {member: home.looks.look(member) for member in home.topology.members[item_id]}
            commands = member_commands(group, looks, command, home.is_available)
        for member, its_command in commands.items():
            self.sweeps.cancel(member)
            self._change(member, its_command, context, now_s, ends_overlays=True)
        return commands

    def _change(
        self,
        segment_id: str,
        command: Command,
        context: Context | None,
        now_s: float,
        *,
        ends_overlays: bool = False,
    ) -> None:
        home = self._home
        if segment_id not in home.topology.segments:
            return
        if command.transition_s is None and (default_s := home.default_transition_s(segment_id)):
            command = replace(command, transition_s=default_s)
        home.looks.set(segment_id, home.looks.motion(segment_id).after(command, now_s))
        self._changed[segment_id] = context
        if ends_overlays and not command.on:
            home.overlays.clear([segment_id], keep_persistent=True)
