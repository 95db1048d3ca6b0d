"""A supply's relay: closed before its lights start, and opened some time after the last is dark."""

from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING

from homeassistant.const import STATE_OFF

from ..engine.model.layout import Layout, Supply
from ..engine.output.power import Meter, chains_on
from ..engine.state.look import RunningEffect
from .registries import relay_entity_id
from .relay_switch import PATIENCE_S, use_switch

if TYPE_CHECKING:
    from .hub import Hub


class Relay:
    def __init__(self, hub: Hub, supply: Supply, meter: Meter) -> None:
        self.supply = supply
        self.needs_power = True
        """False once all has been dark for the off delay."""
        self._hub, self._home, self._meter = hub, hub.home, meter
        self._layout: Layout | None = None
        self._segments: set[str] = set()
        self._lit: dict[int, object] = {}
        """The motions and overlays that want light, by identity: every command makes a new one."""
        self._dark_from_s = inf
        self._asked_s: float | None = None
        """When light was first wanted that the supply couldn't give yet."""
        self.switch = use_switch(hub.hass, relay_entity_id(hub.hass, supply) or "", self)
        self._live = meter.ready = not self.switch.is_dead
        meter.switched_on = self.switch.state != STATE_OFF

    def stop(self) -> None:
        """Leave the switch as it is."""
        self.switch.leave(self)
        self._home.clock.cancel((self, "settle"))
        self._home.clock.cancel((self, "open"))
        self._meter.ready = self._meter.switched_on = True

    def follow_demand(self, now_s: float) -> None:
        """Close the relay for each new wish for light, or else plan its opening."""
        before, self._lit = self._lit, self._wishes()
        dark_from_s = inf
        if not self._lit:
            fades = [self._home.looks.motion(segment_id).brightness_ramp for segment_id in self._segments]
            dark_from_s = max([min(self._dark_from_s, now_s), *(fade.end_s for fade in fades if fade)])
            self._asked_s = None
        elif self._lit.keys() - before.keys():
            self._close(now_s)
        if dark_from_s != self._dark_from_s:
            self._dark_from_s = dark_from_s
            self._home.clock.set((self, "open"), dark_from_s + self.supply.relay_off_delay_s, self._open)

    def _wishes(self) -> dict[int, object]:
        home, picture, segments = self._home, self._hub.picture, self._fed_segments()
        wishes: list[object] = [motion for motion in map(home.looks.motion, segments) if motion.look.on]
        wishes += [each for each in home.overlays.in_order if each.fill and segments & each.offsets.keys()]
        wishes += [picture] if picture.is_marked else []
        return {id(wish): wish for wish in wishes}

    def _fed_segments(self) -> set[str]:
        if (layout := self._hub.layout) is not self._layout:
            self._layout, chains = layout, {chain.id for chain in chains_on(layout, self.supply.id)}
            self._segments = {
                segment.id
                for segment in layout.segments.values()
                if layout.is_wired(segment) and any(run.chain in chains for run in segment.runs)
            }
        return self._segments

    def _close(self, now_s: float) -> None:
        self.needs_power = True
        self.switch.follow_need()
        if not self._meter.ready:
            self._asked_s = self._asked_s or now_s
            self._hold_back(now_s, now_s + PATIENCE_S + self.supply.relay_on_delay_s)

    def _hold_back(self, now_s: float, until_s: float) -> None:
        """A wipe, a flash or a sweep could be over before the voltage is there."""
        looks = self._home.looks

        def held(playing: RunningEffect) -> RunningEffect:
            return replace(playing, started_s=until_s) if playing.started_s == now_s else playing

        for segment_id in self._segments:
            if looks.look(segment_id).ends_s != inf:
                looks.set(segment_id, looks.motion(segment_id).with_effects(held))
        self._lit = self._wishes()
        self._restart_overlays_and_sweeps(now_s, until_s)

    def _restart_overlays_and_sweeps(self, since_s: float, start_s: float) -> None:
        self._home.overlays.restart(self._segments, since_s, start_s)
        self._home.batch.sweeps.restart(self._segments, since_s, start_s)
        self._home.batch.redraw()

    def _open(self) -> None:
        self.needs_power = False
        if not any(user.needs_power for user in self.switch.users):
            self.switch.follow_need()

    def follow_switch(self) -> None:
        clock, meter, live = self._home.clock, self._meter, not self.switch.is_dead
        if live and not self._live:
            clock.set((self, "settle"), clock.now() + self.supply.relay_on_delay_s, self._settled)
        elif not live:
            clock.cancel((self, "settle"))
            meter.ready = False
        self._live, meter.switched_on = live, self.switch.state != STATE_OFF
        self._hub.picture.draw_now(clock.now())

    def _settled(self) -> None:
        """The voltage is there: start what was asked for meanwhile."""
        home, now_s, asked_s = self._home, self._home.clock.now(), self._asked_s
        self._meter.ready, self._asked_s = True, None
        if asked_s is not None:
            lit = [segment_id for segment_id in self._segments if home.looks.look(segment_id).on]
            for segment_id in lit:
                motion = home.looks.motion(segment_id)
                home.looks.set(segment_id, motion.retimed(lambda at_s: now_s if at_s >= asked_s else at_s))
            self._restart_overlays_and_sweeps(asked_s, now_s)
            home.show(dict.fromkeys(lit), now_s, afresh=True)
        self._hub.picture.draw_now(now_s)
