"""A group has no look of its own: it reports its members, and commands them."""

from collections.abc import Callable, Mapping, Set
from dataclasses import fields, replace
from statistics import fmean

from ..model.colour import MAX_BRIGHTNESS, WHITE, Rgb
from ..model.layout import Group
from .gamut import Gamut
from .look import Command, Look, RunningEffect

type _Colour = tuple[Rgb, int | None, tuple[int, ...] | None]


def summary(group: Group, looks: Mapping[str, Look], gamuts: Mapping[str, Gamut]) -> tuple[Look, bool]:
    """Return the look that a group reports, and whether its members agree in effect and in on or off."""
    lit = [look for look in looks.values() if look.on]
    if not lit:
        return Look(), True
    coloured = [
        (gamut, gamut.fit(look))
        for member, look in looks.items()
        if look.on and (gamut := gamuts[member]).has_temperature
    ]
    brightnesses = [look.brightness for look in lit]
    effects = {look.effect and (look.effect.label, look.effect.group) for look in lit}
    alike = len(lit) == len(looks) and len(effects) == 1
    rgb, kelvin, channels = _common_colour(coloured) or (*_mean_colour([look for _, look in coloured]), None)
    # Where members keep their ratio, the brightest is the one that can follow the slider all the way.
    brightness = max(brightnesses) if group.lit_only else int(fmean(brightnesses))
    return Look(True, brightness, rgb, kelvin, lit[0].effect if alike else None, channels), alike


def _colour_of(look: Look) -> _Colour:
    return look.rgb, look.kelvin, look.channels


def _common_colour(members: list[tuple[Gamut, Look]]) -> _Colour | None:
    """Return the colour that, commanded to all, would give each member its own: each shows what it can."""
    by_gamut = dict(members)
    if any(_colour_of(look) != _colour_of(by_gamut[gamut]) for gamut, look in members):
        return None
    for wanted in by_gamut.values():
        if all(_colour_of(gamut.fit(wanted)) == _colour_of(look) for gamut, look in by_gamut.items()):
            return _colour_of(wanted)
    return None if members else (WHITE, None, None)


def _mean_colour(looks: list[Look]) -> tuple[Rgb, int | None]:
    red, green, blue = (int(fmean(channel)) for channel in zip(*(look.rgb for look in looks), strict=True))
    kelvins = [look.kelvin for look in looks if look.kelvin]
    return (red, green, blue), int(fmean(kelvins)) if len(kelvins) == len(looks) else None


def is_restoring(command: Command) -> bool:
    """Tell whether a command names both an effect and a brightness, as a scene's does."""
    return command.on and command.sets_effect and command.brightness is not None


def reports(group: Group, look: Look, command: Command, *, any_effect: bool = False) -> bool:
    """Tell whether a group with this summary already reports all that a restoring command names."""

    def named(effect: RunningEffect | None) -> tuple[str, str] | None:
        # Members that each run an effect by themselves are reported like a run across the group.
        return (effect.label, effect.group or group.id) if effect else None

    if command.kelvin is not None:
        same_colour = look.kelvin == command.kelvin
    else:
        same_colour = command.rgb is None or _colour_of(look) == (command.rgb, None, command.channels)
    same_effect = any_effect or named(look.effect) == named(command.effect)
    return look.on and look.brightness == command.brightness and same_colour and same_effect


def restoring_commands(
    looks: Mapping[str, Look], command: Command, settled: Set[str], *, is_reported: bool
) -> dict[str, Command]:
    """Return what a scene's command to a group means for the members that the scene has not settled."""
    looks = {member: look for member, look in looks.items() if member not in settled}
    if is_reported:
        # No look changes. Members that show just this still hear it, since it ends their fades and sweeps.
        return {member: command for member, look in looks.items() if look.after(command, 0.0) == look}
    return dict.fromkeys(looks, _as_one_run(looks, command))


def with_additions(command: Command, added: Command) -> Command:
    """Return a command with all that another one names in place of its own."""
    if added.sets_colour:
        command = replace(command, rgb=None, kelvin=None, channels=None, asks_for_white=False)
    named = {
        each.name: value for each in fields(added) if (value := getattr(added, each.name)) != each.default
    }
    return replace(command, **(named | {"effect": added.effect} if added.sets_effect else named))


def _as_one_run(looks: Mapping[str, Look], command: Command) -> Command:
    """A run across the group is one run: it can't go on in some members and begin in others."""
    if command.effect and not all(look.runs(command.effect) for look in looks.values()):
        return replace(command, restarts_effect=True)
    return command


def member_commands(
    group: Group, looks: Mapping[str, Look], command: Command, is_present: Callable[[str], bool]
) -> dict[str, Command]:
    """Return what a command to a group means for each member that it reaches."""
    command = _as_one_run(looks, command)
    lit = {member: look for member, look in looks.items() if look.on}
    # A scene always names an effect, and must restore every member.
    adjusts = command.on and not command.sets_effect and (command.brightness or command.sets_colour)
    # The group reports only the members that are there, so only those can be what the user adjusts.
    seen = [look.brightness for member, look in lit.items() if group.lit_only and is_present(member)]
    if not (seen and adjusts):
        return dict.fromkeys(looks, command)
    if command.brightness is None:
        return dict.fromkeys(lit, command)
    factor = command.brightness / max(seen)
    return {
        member: replace(command, brightness=min(max(round(look.brightness * factor), 1), MAX_BRIGHTNESS))
        for member, look in lit.items()
    }
