"""The settings that effects share.

A new setting is one declaration, here or beside the effect that needs it. Once an effect lists it under
`settings=`, the parser, the actions, the card's catalogue, the manual and the language model all know it.
"""

from ..parsing.typed import SHARE
from .setting_types import Colour, Colours, Duration, Flag, InputName, Number, PaletteName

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
SIZE = Number(
    "size",
    label="Size",
    meaning="the pixels of one block, wave or spot",
    example="Stripes(size=3)",
    least=1,
    most=2000,
    units={"px": 1, "pixel": 1, "pixels": 1},
)
INTENSITY = Number(
    "intensity",
    label="Intensity",
    meaning="how much is lit, where 0.5 is usual",
    example="Twinkle(intensity=0.2)",
    default=0.5,
    least=0,
    most=1,
    units=SHARE,
)
BACKGROUND = Colour(
    "background",
    label="Background",
    meaning="for what the effect leaves dark",
    example="Comet(background=navy)",
    default=(0, 0, 0),
)
MIRROR = Flag(
    "mirror",
    label="Mirror",
    meaning="to run from both ends to the middle",
    example="Chase(mirror=true)",
    other_names=("mirrored",),
)
ANGLE = Number(
    "angle",
    label="Angle",
    meaning="the way over a matrix or a map in degrees, where 0 is to the right and 90 upwards",
    example="Rainbow(angle=45)",
    least=-360,
    most=360,
    units={"\N{DEGREE SIGN}": 1, "deg": 1, "degrees": 1},
)
SOURCE = InputName(
    "source",
    label="Sound source",
    meaning="in place of whichever hears something",
    example="Spectrum(source=Microphone)",
)
IDLE = Number(
    "idle",
    label="In silence",
    meaning="how brightly the colours stand in silence, where 0 is dark",
    example="Meter(idle=0)",
    default=0.3,
    least=0,
    most=1,
    units=SHARE,
)
FLASHING = Flag(
    "flashing",
    label="Fast flashing",
    meaning="to allow more than three flashes a second",
    example="Pulse(flashing=true)",
)

COMMON = (SPEED, PALETTE, COLORS, REVERSE, DURATION, SIZE, INTENSITY, BACKGROUND, MIRROR, ANGLE)
"""The settings that many effects take, in the order in which an effect's text lists them."""
