"""Every segment's look, kept through restarts and power cuts."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from math import inf
from typing import TYPE_CHECKING

from ..engine.model.layout import AtStart
from ..engine.state.look import Command, Look, RunningEffect
from ..engine.state.segment_state import SegmentState
from ..storage.looks import LooksStore, StoredLooks

if TYPE_CHECKING:
    from .home import Home

_DARK = SegmentState()


class Looks:
    def __init__(self, home: Home) -> None:
        self._home = home
        self._motions: dict[str, SegmentState] = {}
        self.group_names: dict[str, list[str]] = {}
        """Every name that a group has had. Old scenes hold them."""
        self.store = LooksStore(home.hass, self._to_store)

    def motion(self, segment_id: str) -> SegmentState:
        return self._motions.get(segment_id, _DARK)

    def look(self, segment_id: str) -> Look:
        return self._motions.get(segment_id, _DARK).look

    def lasting_motion(self, segment_id: str, now_s: float) -> SegmentState:
        """Return the motion that outlasts a restart: a sweep that is cut short counts as done."""
        motion = self.motion(segment_id)
        for command in self._home.batch.sweeps.pending(segment_id):
            motion = motion.after(command, now_s)
        return motion

    def set(self, segment_id: str, motion: SegmentState) -> None:
        """Keep a motion. Showing it is the caller's job."""
        if (ends_s := motion.look.ends_s) != inf or self.look(segment_id).ends_s != inf:
            self._home.clock.set((self, segment_id), ends_s, partial(self._home.batch.end_effect, segment_id))
        self._motions[segment_id] = motion
        self.store.save_soon()

    def start(self) -> None:
        """Bring the stored looks to where they should be, now that Home Assistant is starting."""
        now_s = self._home.clock.now()
        for segment in self._home.topology.segments.values():
            motion = self.motion(segment.id)
            if motion.look.ends_s <= now_s and (ending := motion.look.ending()):
                motion = motion.after(ending, now_s)
            if segment.at_start != AtStart.RESTORE:
                motion = motion.after(Command(on=segment.at_start == AtStart.ON), now_s)
            if motion is not _DARK:
                self.set(segment.id, motion)

    def follow_names(self) -> Iterable[str]:
        """Follow changes of presets, groups and segments. Return the segments whose effect has changed."""
        topology = self._home.topology
        for segment_id in self._motions.keys() - topology.segments.keys():
            self.set(segment_id, _DARK)
            del self._motions[segment_id]
        if self.group_names != topology.group_names:
            self.group_names = topology.group_names
            self.store.save_soon()
        changed = []
        for segment_id, motion in list(self._motions.items()):
            if motion.look.effect or motion.showing or motion.leaving:
                followed = motion.with_effects(partial(self.renewed, segment_id))
                if not followed.look.on:
                    # Its preset may have become one that runs once, whose end would switch it on.
                    followed = replace(followed, look=followed.look.switched_off())
                if followed != motion or _preset(followed) != _preset(motion):
                    self.set(segment_id, followed)
                    changed.append(segment_id)
        return changed

    def renewed(self, segment_id: str, playing: RunningEffect) -> RunningEffect:
        """Return an effect as its preset and its group are now. Either may be gone."""
        home = self._home
        if playing.group not in home.topology.groups_of.get(segment_id, ()):
            playing = replace(playing, group=None)
        if playing.preset is None or (call := home.presets.calls.get(playing.preset)) is None:
            return replace(playing, preset=None)
        started_s = (playing.started_s or home.clock.now()) if call.run_s else 0.0
        return replace(playing, call=call, started_s=started_s)

    async def async_load(self) -> None:
        if (stored := await self.store.async_load()) is None:
            return
        # A machine without a clock battery may wake in the past: a fade to off must not start again.
        lost_s = max(stored.saved_s - self._home.clock.now(), 0.0)
        for segment_id, motion in stored.segments.items():
            self._motions[segment_id] = motion.retimed(lambda start_s: start_s - lost_s)
        self.group_names = stored.group_names

    def _to_store(self) -> StoredLooks:
        now_s = self._home.clock.now()
        segments = {segment_id: self.lasting_motion(segment_id, now_s) for segment_id in self._motions}
        return StoredLooks(now_s, segments, self.group_names)


def _preset(motion: SegmentState) -> str | None:
    return motion.look.effect.preset if motion.look.effect else None
