"""Finds a light's LEDs in one video: steadies its steps, and reads a word at every pixel that blinks."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..model.arrays import Doubles, Flags, Floats, Indices
from ..model.errors import InputError
from .code import BITS, STEPS, signatures
from .pictures import Grey, blurred, sampled, shrunk
from .rhythm import ADVISED_S, Rhythm
from .steadying import STILL, Steadier, Warp, laid_on, places_of, steadied, steadied_at

SIDE = 1920
"""Longer frames are shrunk to this."""
_MIDDLE = STEPS // 2
"""The step whose view the others are brought to."""
_PARALLAX = 0.015
"""The part of the picture by which LEDs may move against the room from one step to the next."""
_FAINTEST = 8
"""The least by which an LED must change its pixels, of 255."""
_MOST_PIXELS = 500_000
_CLEAR = 0.25
"""The part of a word's usual contrast that each of its bits must have, all but one."""
_GLOW = 0.15
"""What has less than this part of the usual LED's contrast is only lit by a hidden one."""
_WHITE = 240
_GLARE = 0.25
"""The part of an LED's surroundings that may be pure white, and no LED's own."""
_POOR, _USELESS = 0.7, 0.25
"""Parts of the blinking pixels that could be read."""
_FEWEST = 0.1
"""The part of the LEDs that a video must show."""


@dataclass(frozen=True, slots=True)
class View:
    """What one video shows."""

    points: Doubles
    """(LEDs, 2): to the right of the picture's centre and above it, in longer sides. NaN if not found."""
    picture: Grey
    advice: InputError | None
    """What to change, if many LEDs were seen but could not be read."""


def read_view(
    frames: Iterable[tuple[int, Grey]], rhythm: Rhythm, words: Indices, progress: Callable[[float], None]
) -> View:
    """`frames` are those that the rhythm names, with their numbers. `progress` may raise, to cancel."""
    steps = list(_step_pictures(frames, rhythm))
    picture = _all_lit(steps)
    _steady(steps, picture, lambda done: progress(0.55 * done))
    steps = _without_room(steps)
    # When the camera sways, the LEDs move against the room. So now they are followed by themselves.
    warps: dict[int, Warp] = {}
    for at, warp in _follow(steps, Steadier(np.maximum(steps[_MIDDLE], steps[_MIDDLE + 1]), _PARALLAX)):
        progress(0.55 + 0.35 * len(warps) / STEPS)
        warps[at] = warp
    pixels, blinks = _blinking(steps, warps)
    places = places_of(pixels, picture.shape)
    contrasts = np.empty((BITS, len(pixels)), np.int16)
    for bit in range(BITS):
        first, second = (steadied_at(steps[at], warps[at], places) for at in (2 * bit, 2 * bit + 1))
        contrasts[bit] = first - second
    del steps
    progress(1)

    leds, strengths = _read_words(contrasts, words)
    # An LED outshines the things that it lights up, though these may blink more clearly.
    weights = strengths * (picture.flat[pixels] / 255) ** 3 + 1e-6
    points = _centres(leds, strengths, weights, places, len(words))
    is_glared = _in_glare(points, picture, pixels[leds >= 0])
    glare = is_glared.sum() / max((~np.isnan(points[:, 0])).sum(), 1)
    points[is_glared] = np.nan
    points = without_strays(points)

    found = np.flatnonzero(~np.isnan(points[:, 0]))
    read = (leds[blinks > np.quantile(blinks, 0.99) / 2] >= 0).mean() * (1 - glare) if len(found) > 1 else 0
    advice = (
        _trouble(rhythm, glare > 0.2 or (picture.flat[pixels] > _WHITE).mean() > 0.7)
        if read < _POOR
        else None
    )
    if advice and (read < _USELESS or glare > 0.5):
        raise advice
    # The pattern may have lit only every second LED, or fewer.
    if len(found) < _FEWEST * len(words) / np.gcd.reduce(found):
        raise advice or InputError("camera_few_found", found=len(found), count=len(words))
    height, width = picture.shape
    return View((points + 0.5 - (width / 2, height / 2)) * (1, -1) / max(width, height), picture, advice)


def _step_pictures(frames: Iterable[tuple[int, Grey]], rhythm: Rhythm) -> Iterator[Grey]:
    coming, held = iter(frames), dict[int, Grey]()
    for numbers in rhythm.frames:
        held = {number: frame for number, frame in held.items() if number in numbers}
        while len(held) < len(numbers):
            number, frame = next(coming)
            held[number] = frame
        # Several frames even out noise, and the flicker with which LEDs are dimmed.
        first, *others = (held[number] for number in numbers)
        total = sum((laid_on(first, each)[0] for each in others), first.astype(np.uint16))
        yield (total // len(numbers)).astype(np.uint8)
    # This lets the decoder end, and give its memory back.
    next(coming, None)


def _exposure(step: Grey) -> float:
    return float(np.median(step[::8, ::8])) + 16


def _bytes(picture: Floats) -> Grey:
    return (picture + 0.5).clip(0, 255).astype(np.uint8)


def _all_lit(steps: list[Grey]) -> Grey:
    """Return the middle steps laid over each other."""
    picture = steps[_MIDDLE]
    # The two steps of a bit have no LED in common, so the first to be matched lie further apart.
    for at in (_MIDDLE + 2, _MIDDLE - 2, _MIDDLE + 1, _MIDDLE - 1):
        warp = Steadier(picture).warp_of(steps[at], STILL)
        picture = np.maximum(picture, _bytes(steadied(steps[at], warp)))
    return picture


def _follow(steps: list[Grey], steadier: Steadier) -> Iterator[tuple[int, Warp]]:
    """Go outwards from the middle, so that each step's neighbour gives a first guess."""
    warps = {_MIDDLE: STILL}
    for at in sorted(range(STEPS), key=lambda each: abs(each - _MIDDLE)):
        warps[at] = steadier.warp_of(steps[at], warps[at - int(np.sign(at - _MIDDLE))])
        yield at, warps[at]


def _steady(steps: list[Grey], picture: Grey, progress: Callable[[float], None]) -> None:
    """Give every step the view and the exposure of the middle one, in place."""
    exposure = _exposure(steps[_MIDDLE])
    for done, (at, warp) in enumerate(_follow(steps, Steadier(picture))):
        progress(done / STEPS)
        steps[at] = _bytes(steadied(steps[at], warp) * (exposure / _exposure(steps[at])))


def _without_room(steps: list[Grey]) -> list[Grey]:
    """Take from each step what the other step of its bit shows too, in place. Begin with a bit's first."""
    changes = [
        np.square(one[::2] - other[::2].astype(np.float32)).sum() for one, other in pairwise(steps[1:])
    ]
    # Every LED changes within a bit, and only half of them from one bit to the next.
    if np.median(changes[::2]) > np.median(changes[1::2]):
        steps = steps[1:] + steps[:1]
    for first, second in zip(steps[::2], steps[1::2], strict=True):
        room = np.minimum(first, second)
        first -= room
        second -= room
    return steps


def _blinking(steps: list[Grey], warps: Mapping[int, Warp]) -> tuple[Indices, Grey]:
    """Return the pixels that change in most of the middle bits, and by how much."""
    changes = [
        _bytes(np.maximum(*(steadied(steps[at], warps[at]) for at in (first, first + 1))))
        for first in (_MIDDLE - 2, _MIDDLE, _MIDDLE + 2)
    ]
    usual = np.maximum(np.minimum(*changes[:2]), np.minimum(np.maximum(*changes[:2]), changes[2])).ravel()
    least = np.partition(usual, -min(_MOST_PIXELS, usual.size))[-min(_MOST_PIXELS, usual.size)]
    if not len(pixels := np.flatnonzero(usual > max(_FAINTEST, least))):
        raise InputError("camera_not_seen")
    return pixels, usual[pixels]


def _read_words(contrasts: np.ndarray, words: Indices) -> tuple[Indices, Floats]:
    """Return which LED each place spells, or -1, and how clearly."""
    spelt = np.zeros(contrasts.shape[1], np.intp)
    for bit, row in enumerate(contrasts):
        spelt |= (row > 0).astype(np.intp) << bit
    sizes = np.abs(contrasts.T, order="C")
    weakest_bit = sizes.argmin(axis=1)
    sizes.sort(axis=1)
    strengths = sizes[:, 1].astype(np.float32)
    is_clear = (strengths >= _FAINTEST) & (strengths >= _CLEAR * sizes[:, BITS // 2])
    # One bit may be spoilt, as by a jolt. Words differ in four, so it can be tried both ways.
    mended = spelt ^ 1 << weakest_bit
    turn = _turn(np.unique(spelt[is_clear]), words)
    leds = _look_up(_turned(spelt, turn), words)
    leds = np.where(leds < 0, _look_up(_turned(mended, turn), words), leds)
    return np.where(is_clear, leds, -1), strengths


def _turned(spelt: Indices, turn: int) -> Indices:
    return (spelt << turn | spelt >> BITS - turn) % (1 << BITS)


def _look_up(spelt: Indices, words: Indices) -> Indices:
    order = np.argsort(words)
    leds = order[np.searchsorted(words, spelt, sorter=order) % len(words)]
    return np.where(words[leds] == spelt, leds, -1)


def _turn(spelt: Indices, words: Indices) -> int:
    """Return the bit with which the video begins: the one that makes words of what was spelt."""
    turns = [_turned(spelt, turn) for turn in range(BITS)]
    ours = [int(np.isin(each, words).sum()) for each in turns]
    of_any_light = max(np.bincount(signatures(each), minlength=1).max() for each in turns)
    if of_any_light > max(2 * max(ours), 6 + len(spelt) / 16):
        raise InputError("camera_other_light")
    return int(np.argmax(ours))


def _centres(leds: Indices, strengths: Floats, weights: Doubles, places: Floats, count: int) -> Doubles:
    """Return the middle of each LED's clearest spot. Leave it out if that is faint, or one of several."""
    points, peaks = np.full((count, 2), np.nan), np.zeros(count)
    read = np.flatnonzero(leds >= 0)
    read = read[np.lexsort((-weights[read], leds[read]))]
    for own in np.split(read, np.flatnonzero(np.diff(leds[read])) + 1):
        if len(own) < 2:
            continue
        led, peak = leds[own[0]], strengths[own].max()
        core = own[weights[own] >= 0.4 * weights[own[0]]]
        near = core[np.hypot(*(places[:, core] - places[:, core[:1]])) <= 2 + 2 * np.sqrt(len(core))]
        if len(near) >= 0.7 * len(core):
            points[led], peaks[led] = places[:, near] @ weights[near] / weights[near].sum(), peak
    if peaks.any():
        points[peaks < _GLOW * np.median(peaks[peaks > 0])] = np.nan
    return points


def without_strays(points: Doubles) -> Doubles:
    """Leave out LEDs that lie further from both their neighbours than the wire can reach: reflections."""
    found = np.flatnonzero(~np.isnan(points[:, 0]))
    if len(found) < 8:
        return points
    hops = np.linalg.norm(np.diff(points[found], axis=0), axis=1) / np.diff(found)
    too_far: Flags = hops > 3 * np.quantile(hops, 0.8)
    kept = points.copy()
    kept[found[np.r_[~too_far[1], too_far] & np.r_[too_far, ~too_far[-2]]]] = np.nan
    return kept


def _in_glare(points: Doubles, picture: Grey, read: Indices) -> Flags:
    """Return the LEDs whose spots run into others in pure white. Only their rims can be read."""
    unread = (picture > _WHITE).astype(np.uint8)
    unread.flat[read] = 0
    factor = -(-max(picture.shape) // 160)
    columns, rows = (np.nan_to_num(points.T).astype(np.float32) + 0.5) / factor - 0.5
    in_glare: Flags = (sampled(blurred(shrunk(unread, factor), 2), columns, rows) > _GLARE) & ~np.isnan(
        points[:, 0]
    )
    return in_glare


def _trouble(rhythm: Rhythm, is_glaring: bool) -> InputError:
    """Return the likeliest reason why LEDs could not be read."""
    if rhythm.is_shaky:
        return InputError("camera_too_shaky")
    if not rhythm.is_whole:
        return InputError("camera_too_short", seconds=ADVISED_S)
    return InputError("camera_too_bright" if is_glaring else "camera_too_dense")
