"""What makes an effect of a function that paints a sound."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from types import MappingProxyType

from ...model.arrays import Floats
from ..catalogue import Category, Effect, Paint, effect
from ..settings import FLASHING, IDLE, SOURCE, SPEED
from ..signals import Sound
from ..stage import Stage
from ..tables import clamp, look_up

type PaintSound = Callable[[Sound, Floats], Floats]
"""Like `Paint`, from a sound in place of the time."""


def sound_effect(
    name: str,
    *,
    palette: str | None = None,
    reversible: bool = True,
    mirrors: bool = True,
    size: float | None = None,
) -> Callable[[Callable[[Stage], PaintSound]], Effect]:
    """Like `effect`. It adds `source`, and the still picture of silence. The music sets the speed."""

    def make(build: Callable[[Stage], PaintSound]) -> Effect:
        made = effect(
            name,
            Category.SOUND,
            palette=palette,
            reversible=reversible,
            mirrors=mirrors,
            size=size,
            gaps=True,
            settings=[SOURCE, IDLE, FLASHING],
        )(wraps(build)(lambda stage: _listening(stage, build(stage))))
        settings = {key: setting for key, setting in made.settings.items() if key != SPEED.name}
        return replace(made, settings=MappingProxyType(settings), listens=True, rests_in_silence=True)

    return make


def _listening(stage: Stage, paint_sound: PaintSound) -> Paint:
    source, idle = stage.setting(SOURCE), stage.setting(IDLE)
    colours = look_up(stage.palette.ramp, stage.along) if stage.has_palette else None

    def paint(t: float, colour: Floats) -> Floats:
        sound = stage.signals.sound(source, t)
        if sound.presence == 1:
            return clamp(paint_sound(sound, colour))
        calm = (colour if colours is None else colours) * idle
        if sound.presence == 0:
            return calm
        return clamp(paint_sound(sound, colour) * sound.presence + calm * (1 - sound.presence))

    return paint
