"""A group has no look of its own: it reports its members, and commands them."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from statistics import fmean

from ..model.colour import MAX_BRIGHTNESS, WHITE, Rgb
from ..model.layout import Group
from .look import Command, Look


def summary(group: Group, looks: Mapping[str, Look], in_colour: set[str]) -> tuple[Look, bool]:
    """Return the look that a group reports, and whether commanding it would restore every member."""
    lit = [look for look in looks.values() if look.on]
    if not lit:
        return Look(), True
    coloured = [look for member, look in looks.items() if look.on and member in in_colour]
    colours = {(look.rgb, look.kelvin) for look in coloured}
    brightnesses = [look.brightness for look in lit]
    effects = {look.effect and (look.effect.label, look.effect.group) for look in lit}
    effect = lit[0].effect
    alike = (
        len(lit) == len(looks)
        and len(colours) <= 1
        and len(set(brightnesses)) == len(effects) == 1
        and (effect is None or effect.group == group.id)
    )
    rgb, kelvin = next(iter(colours), (WHITE, None)) if len(colours) <= 1 else _mean_colour(coloured)
    # Where members keep their ratio, the brightest is the one that can follow the slider all the way.
    brightness = max(brightnesses) if group.lit_only else int(fmean(brightnesses))
    return Look(True, brightness, rgb, kelvin, effect if alike else None), alike


def _mean_colour(looks: list[Look]) -> tuple[Rgb, int | None]:
    red, green, blue = (int(fmean(channel)) for channel in zip(*(look.rgb for look in looks), strict=True))
    kelvins = [look.kelvin for look in looks if look.kelvin]
    return (red, green, blue), int(fmean(kelvins)) if len(kelvins) == len(looks) else None


def member_commands(
    group: Group, looks: Mapping[str, Look], command: Command, is_available: Callable[[str], bool]
) -> dict[str, Command]:
    """Return what a command to a group means for each member that it reaches."""
    if command.effect and not all(command.effect.is_like(look.effect) for look in looks.values()):
        # A run across the group is one run: it can't go on in some members and begin in others.
        command = replace(command, restarts_effect=True)
    lit = {member: look for member, look in looks.items() if look.on}
    # A scene always names an effect, and must restore every member.
    adjusts = command.on and not command.sets_effect and (command.brightness or command.sets_colour)
    # The group reports only the members that are there, so only those can be what the user adjusts.
    seen = [look.brightness for member, look in lit.items() if group.lit_only and is_available(member)]
    if not (seen and adjusts):
        return dict.fromkeys(looks, command)
    if command.brightness is None:
        return dict.fromkeys(lit, command)
    factor = command.brightness / max(seen)
    return {
        member: replace(command, brightness=min(max(round(look.brightness * factor), 1), MAX_BRIGHTNESS))
        for member, look in lit.items()
    }
