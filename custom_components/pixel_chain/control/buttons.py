"""What a bridge's buttons do to their lights, and adopting what they did without Home Assistant."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import partial
from math import inf

from homeassistant.core import Context, HomeAssistant

from ..bridge.link import LinkError
from ..bridge.messages import Gesture
from ..bridge.standalone import Handover
from ..const import DOMAIN
from ..engine.model.layout import Button, ButtonKind
from ..engine.render.standby import fallback_command
from ..engine.state.look import Command
from ..hubs.hub import Hub
from ..hubs.hubs import Hubs
from ..picture.overlays import Overlays
from ..picture.picture import Picture
from ..picture.states import SHORT_ABSENCE_S
from .dimming import Dimming
from .lights import Lights

_ON, _OFF = Command(), Command(on=False)
_EARLY_S = 0.01
"""A timer may fire a little early."""


class Buttons:
    """The buttons of all bridges, since motion sensors on several may share a light."""

    def __init__(
        self,
        hass: HomeAssistant,
        picture: Picture,
        overlays: Overlays,
        hubs: Hubs,
        lights: Lights,
        dimming: Dimming,
    ) -> None:
        self._hass, self._picture, self._overlays = hass, picture, overlays
        self._hubs, self._lights, self._dimming = hubs, lights, dimming
        self._states, self._clock = picture.states, picture.clock
        self._lit_by_press: set[str] = set()
        """The push buttons whose present press has switched their light on."""
        self._lit_until_s: dict[str, float] = {}
        """For each motion sensor, when its light may go off. Never, while it sees motion."""

    def attach(self, hub: Hub) -> None:
        """Serve a bridge. This must come before its first session."""
        hub.connection.standalone.on_gesture = partial(self._async_gesture, hub)
        hub.connection.standalone.on_handover = partial(self._async_adopt, hub)
        hub.on_change(partial(self._follow_sensors, hub))
        hub.on_pins(partial(self._follow_sensors, hub))

    def _members(self, button: Button) -> tuple[str, ...]:
        return self._picture.layouts.topology.members.get(button.light or "", ())

    async def _async_gesture(self, hub: Hub, pin: int, gesture: Gesture) -> None:
        """Return once the states have changed: the bridge then takes the gesture for done."""
        button = next((each for each in hub.layout.buttons.values() if each.pin == pin), None)
        if button is None:
            return
        context = Context()
        hub.on_gesture.notify(button.id, gesture, context)
        members = self._members(button)
        dark = [each for each in members if not self._states.look(each).on]
        is_motion = button.kind is ButtonKind.MOTION and gesture in (Gesture.ACTIVE, Gesture.INACTIVE)
        if is_motion:
            is_moving = gesture is Gesture.ACTIVE
            self._lit_until_s[button.id] = inf if is_moving else self._clock.now() + button.on_time_s
            commands = dict.fromkeys(dark if is_moving else (), _ON)
        else:
            commands = self._commands_for(button, gesture, is_dark=len(dark) == len(members))
        if commands:
            self._send(commands, context)

            def finish(_: float) -> None:
                if is_motion:
                    self._states.timed.update(commands)
                else:
                    self._states.timed.difference_update(members)
                self._keep_switching(hub.layout.segments.keys() & members)

            # `finish` joins the commands' batch, and runs after them.
            await self._picture.batch.submit(finish, context, 1)
        self._plan_switching_off()

    def _keep_switching(self, segment_ids: Collection[str]) -> None:
        """Note that a bridge has switched these segments of its own. A crash must not undo that."""
        for key in segment_ids:
            # We may have heard of it late, and it must not win over a press that has followed it.
            self._states.commanded_s.pop(key, None)
        self._states.confirm_delivery(segment_ids)
        self._states.save_now()

    def _commands_for(self, button: Button, gesture: Gesture, *, is_dark: bool) -> dict[str, Command]:
        """A push button lights at once, but switches off only when let go, since it may be held to dim."""
        if not (button.light and (members := self._members(button))):
            return {}
        has_lit = button.id in self._lit_by_press
        self._lit_by_press.discard(button.id)
        match gesture:
            case Gesture.PRESS if is_dark:
                self._lit_by_press.add(button.id)
                return {button.light: _ON}
            case Gesture.CLICK if not has_lit:
                return {button.light: _ON if is_dark else _OFF}
            case Gesture.ACTIVE | Gesture.INACTIVE:
                return {button.light: _ON if is_dark else _OFF}
            case Gesture.TURN_ON | Gesture.TURN_OFF:
                return {button.light: _ON if gesture is Gesture.TURN_ON else _OFF}
            case Gesture.HOLD if not is_dark:
                return self._dimming.start(members)
            case Gesture.RELEASE:
                return self._dimming.stop([each for each in members if self._states.look(each).on])
        return {}

    def _send(self, commands: Mapping[str, Command], context: Context) -> None:
        """Put commands in the open batch. Nobody waits for their frame."""

        async def send(light: str, command: Command) -> None:
            with suppress(LinkError):
                await self._lights.async_command(light, command, context)

        for light, command in commands.items():
            self._hass.async_create_background_task(
                send(light, command), f"{DOMAIN} button", eager_start=True
            )

    def _follow_sensors(self, hub: Hub) -> None:
        """Go by the pins: motion may begin or end with no gesture, as between two sessions."""
        is_heard = hub.connection.available and not hub.closed
        active = hub.connection.standalone.active
        for key, button in hub.layout.buttons.items():
            if is_heard and button.kind is ButtonKind.MOTION and button.pin in active:
                self._lit_until_s[key] = inf
            elif self._lit_until_s.get(key) == inf:
                self._lit_until_s[key] = self._clock.now() + button.on_time_s
        self._plan_switching_off()

    def _switching_off_times(self) -> dict[str, float]:
        """Return when each segment that motion has lit goes off: after the last of its sensors."""
        times_s = dict.fromkeys(self._states.timed, 0.0)
        for layout in self._picture.layouts.topology.layouts.values() if times_s else ():
            for key, button in layout.buttons.items():
                if button.kind is ButtonKind.MOTION:
                    for member in times_s.keys() & self._members(button):
                        times_s[member] = max(times_s[member], self._lit_until_s.get(key, 0.0))
        return times_s

    def _plan_switching_off(self) -> None:
        # A bridge that is away does this itself, and tells us when it is back.
        times_s = {
            key: at_s for key, at_s in self._switching_off_times().items() if self._hubs.is_connected(key)
        }
        due = [key for key, at_s in times_s.items() if at_s <= self._clock.now() + _EARLY_S]
        self._send(dict.fromkeys(due, _OFF), Context())
        next_s = min((at_s for key, at_s in times_s.items() if key not in due), default=inf)
        self._clock.set(self, next_s, self._plan_switching_off)

    async def _async_adopt(self, hub: Hub, handover: Handover) -> None:
        """Before a session's first frame: take over what the bridge has done, unless a command came later."""
        states, now_s, segments = self._states, self._clock.now(), hub.layout.segments
        commands = self._adopted(hub, handover, now_s)
        for key, command in commands.items():
            states.sweeps.cancel(key)
            states.darken([key])
            states.apply(key, command, None, now_s)
            states.timed.discard(key)
        self._overlays.clear({key for key, each in commands.items() if not each.on}, keep_persistent=True)

        states.timed.update(key for key in commands.keys() & handover.timed if states.look(key).on)
        for key, button in hub.layout.buttons.items():
            if button.kind is ButtonKind.MOTION and not set(self._members(button)).isdisjoint(handover.timed):
                self._lit_until_s[key] = now_s + button.on_time_s
        states.darken(
            key for key, at_s in self._switching_off_times().items() if key in segments and at_s <= now_s
        )

        # These are lit already, so a fade from black would be a blink.
        states.end_fades(key for key, is_lit in handover.started.items() if is_lit and key in segments)
        hub.player.bridge_answered()
        if commands:
            hub.expect_return()
            self._keep_switching(commands)
        self._picture.show(now_s)
        hub.player.standby.states_changed(at_once=True)
        self._follow_sensors(hub)

    def _adopted(self, hub: Hub, handover: Handover, now_s: float) -> dict[str, Command]:
        states, segments = self._states, hub.layout.segments
        # The power came because a light was asked for, and that is the only light that is wanted.
        started = {} if hub.player.is_waking_bridge else handover.started
        # A command that is still waiting for its bridge was meant for after the power-on.
        waiting = {key for key in states.undelivered if states.look(key).on}
        done = {**{key: is_lit for key, is_lit in started.items() if key not in waiting}, **handover.switched}
        commands = {}
        for key in done.keys() & segments.keys():
            ago_s = handover.ago_s[key]
            is_latest = now_s - ago_s >= states.commanded_s.get(key, -inf)
            # Behind an open relay, a press lit nothing. It must not do so hours later.
            is_too_late = done[key] and ago_s > SHORT_ABSENCE_S and not hub.player.has_power(key)
            if is_latest and not is_too_late:
                commands[key] = (
                    fallback_command(segments[key]) if done[key] else Command(on=False, transition_s=0)
                )
        # What motion has lit is saved as off, in case the bridge forgets it too.
        for key in (segments.keys() & handover.timed) - done.keys():
            if not states.look(key).on and key not in states.commanded_s:
                commands[key] = Command(transition_s=0)
        return commands
