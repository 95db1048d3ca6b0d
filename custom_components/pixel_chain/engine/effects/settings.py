"""The settings that effects share.

A new setting is one declaration, here or beside the effect that needs it. Once an effect lists it under
`settings=`, the parser, the actions, the card's catalogue, the manual and the language model all know it.
"""

from .setting_types import Colours, Duration, Flag, Number, PaletteName

SPEED = Number(
    "speed",
    label="Speed",
    meaning="where 1 is the usual pace",
    example="Comet(speed=2, palette=Ocean)",
    default=1,
    least=0.01,
    most=20,
    units={"x": 1, "\N{MULTIPLICATION SIGN}": 1, "%": 0.01},
    error_key="effect_speed_invalid",
)
PALETTE = PaletteName(
    "palette", label="Palette", meaning="in place of the effect's own colours", example="Fire(palette=Ice)"
)
COLORS = Colours(
    "colors",
    label="Colours",
    meaning="in place of a palette",
    example="Chase(colors=red white)",
    other_names=("color",),
    most=16,
)
REVERSE = Flag(
    "reverse",
    label="Reverse",
    meaning="to run from the other end",
    example="Wipe(reverse=true)",
    other_names=("reversed",),
    error_key="effect_reverse_invalid",
)
DURATION = Duration(
    "duration",
    label="Duration",
    meaning="for an effect that runs once",
    example="Sunrise(duration=20min)",
    least_s=0.1,
    most_s=24 * 3600,
)

COMMON = (SPEED, PALETTE, COLORS, REVERSE, DURATION)
"""The settings that the painter applies, so that no effect has to."""
