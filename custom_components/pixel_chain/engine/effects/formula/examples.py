"""Formulas to start from. The card's editor offers them, and the manual prints them."""

from collections.abc import Mapping

EXAMPLES: Mapping[str, str] = {
    "Flames": """\
# Hottest at the bottom; on a strip, all of it glows
heat = noise(x * 8, y * 3 - t * 2) * (1 - y)
palette(heat, "Fire") * heat""",
    "Oil Slick": """\
# A plasma: three waves pass through one another
v = sin(x * 9 + t) + sin(y * 7 - t * 0.7) + sin((x + y) * 5 - t * 0.4)
palette(v / 4 + t / 9, "Neon")""",
    "Pendulum": """\
# A spot in the light's own colour swings to and fro
place = 0.5 + 0.45 * sin(t * 1.5)
color * smoothstep(0.15, 0, abs(x - place))""",
    "Barber Pole": """\
# Red, white, blue, white, three pixels each
band = floor((i - t * 4) / 3) % 4
rgb(band != 2, band % 2, band != 0)""",
    "Night Sky": """\
# One pixel in five is a star with a pace of its own
star = (random(i) < 0.2) * wave(t / (3 + 4 * random(i, 1))) ^ 2
mix(rgb(0, 0.05, 0.3), rgb(1, 0.95, 0.8), star)""",
    "Prism": """\
# Hues spread from the middle
hsv(outwards / 2 - t / 10, 0.9, 1)""",
    "Surf": """\
# The sea runs up the strip, with foam at its edge
edge = 0.35 + 0.5 * wave(t / 8) + 0.1 * noise(t / 3)
sea = palette(x / edge * 0.7, "Ocean") * (x < edge)
sea + smoothstep(0.06, 0, abs(x - edge))""",
    "Seconds": """\
# Fills up once a minute, at speed 1
filled = frac(t / 60) * n
color * max(clamp(filled - i + 1), 0.15)""",
    "Bass Bloom": """\
# Opens with the bass, and whitens on the beat
bloom = smoothstep(bass * 1.2, 0, outwards) if bass > 0 else 0
mix(palette(bloom, "Berry"), rgb(1, 1, 1), beat / 2) * max(bloom, 0.15)""",
    "Thermometer": """\
# From blue at 0 degrees to red at 30; put in a sensor of your own
warmth = state("sensor.outside_temperature") / 30
hsv(0.66 * (1 - x)) * max(x <= warmth, 0.15)""",
}
