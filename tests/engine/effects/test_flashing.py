"""No more than three flashes in a second, unless a setting asks for them.

A flash is a pair of opposing changes by a tenth of full light, as in WCAG 2.2's success criterion 2.3.1. We
count them over each light as a whole, in luminance and in each channel.
"""

from dataclasses import replace
import random

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import (
    BUILT_IN,
    EFFECTS,
    PALETTES,
    EffectCall,
    Painter,
    Placement,
    make_call,
)
from custom_components.pixel_chain.engine.effects.formula.compiler import compile_formula
from custom_components.pixel_chain.engine.effects.formula.effect import formula_effect
from custom_components.pixel_chain.engine.effects.playlist import Schedule, Step, playlist_effect
from custom_components.pixel_chain.engine.effects.recall import PLAIN
from custom_components.pixel_chain.engine.effects.signals import BANDS, Signals
from custom_components.pixel_chain.engine.effects.sound.hearing import Hearing, Reading
from custom_components.pixel_chain.engine.effects.sound.track import PreviewSignals
from custom_components.pixel_chain.engine.effects.wled.looks import nearest_look
from custom_components.pixel_chain.engine.effects.wled.table import ROWS
from custom_components.pixel_chain.engine.model.animation import Animation
from custom_components.pixel_chain.engine.model.pixel_map import PixelMap
from custom_components.pixel_chain.engine.model.space import map_space

from .flashes import brightness, matrix, most_flashes, ring, shaped, tree, turns_of
from .painting import NOW, WHITE, whole

FRAMES_PER_S = 50
LINES = [whole(pixels, seed=pixels) for pixels in (1, 2, 3, 4, 5, 7, 8, 10, 15, 30, 60)]
SHAPES = [
    ring(4),
    ring(7),
    ring(16),
    matrix(2, 2),
    matrix(3, 2),
    matrix(5, 5),
    matrix(16, 16),
    tree(6),
    tree(50),
]
LISTENERS = [name for name, effect in EFFECTS.items() if effect.listens]


def frames_of(call, strips, seconds, start_s=NOW, **options):
    painter, started_s = Painter(call, strips, **options), np.array([start_s])
    times = start_s + np.arange(seconds * FRAMES_PER_S) / FRAMES_PER_S
    return np.array([painter.paint(time_s, WHITE, started_s) for time_s in times.tolist()])


def flashes(call, strips=LINES, seconds=3, start_s=NOW):
    call = make_call(call) if isinstance(call, str) else call
    return most_flashes(brightness(frames_of(call, strips, seconds, start_s), strips), FRAMES_PER_S)


class Drummer(Signals):
    """Real hearing, of hits in random bands at about this rate."""

    def __init__(self, per_s, seed=None):
        self._hearing, self._per_s, self._heard_s = Hearing(finds_beats=True), per_s, 0
        self._chance = None if seed is None else np.random.default_rng(seed)

    def sound(self, source, time_s):
        if time_s > self._heard_s:
            self._heard_s = time_s
            if self._chance is None:
                bands = np.full(BANDS, 1.0 if (time_s - NOW) * self._per_s % 1 < 0.25 else 0.02)
            else:
                is_hit = self._chance.random() < self._per_s / FRAMES_PER_S
                bands = self._chance.random(BANDS) ** 3 * (1 if is_hit else 0.05)
            self._hearing.add(Reading(float(bands.max()), bands), time_s, time_s)
        return self._hearing.at(time_s)


def hearing(text, signals):
    return replace(make_call(text), signals=signals)


def image(frames, durations_ms, **settings):
    library = replace(BUILT_IN, images={"It": Animation.of(np.asarray(frames, np.uint8), durations_ms)})
    return make_call("Image", library, image="It", **settings)


def formula(text, **settings):
    return make_call(
        "It", replace(BUILT_IN, effects={"It": formula_effect("It", compile_formula(text))}), **settings
    )


def playlist(*steps, shuffles=False, repeats=True):
    return EffectCall(playlist_effect("It", Schedule(steps, shuffles, repeats)))


def black_and_white(length_ms):
    return [Step(PLAIN, length_ms, 0, rgb) for rgb in ((0, 0, 0), (255, 255, 255))]


BLACK_AND_WHITE = np.array([0, 255]).repeat(48).reshape(2, 4, 4, 3)


@pytest.mark.parametrize(
    ("call", "count"),
    [
        (make_call("Strobe(speed=3.2)"), 8),
        (make_call("Blink(speed=5)"), 5),
        (make_call("Breathe(speed=20)"), 4),
        (hearing("Pulse(flashing=true)", Drummer(8)), 8),
        (image(BLACK_AND_WHITE, (40, 40), flashing=True), 12.5),
        (formula("color * (frac(t * 6) < 0.5)", flashing=True), 6),
        (playlist(*black_and_white(100)), 5),
        (playlist(Step(playlist(Step(make_call("Blink(speed=5)"), 9000, 0)), 9000, 0)), 5),
    ],
    ids=lambda value: getattr(value, "text", value),
)
def test_fast_flashes_come_when_a_setting_asks_for_them(call, count):
    assert call.flashes_fast
    assert flashes(call) == pytest.approx(count, abs=0.5)


@pytest.mark.parametrize("name", [name for name, effect in EFFECTS.items() if effect.moves])
def test_no_effect_flashes_fast_as_it_comes(name):
    call, chance = hearing(name, PreviewSignals()), random.Random(name)
    assert call.flashes_fast == (name in ("Siren", "Strobe"))
    assert flashes(call, [*LINES, chance.choice(SHAPES)], 8, NOW + chance.randrange(10_000)) <= 3


@pytest.mark.parametrize(
    ("name", "light"),
    [("Chase", whole(15)), ("Chase", ring(7)), ("Icicles", whole(8)), ("Rain", matrix(3, 2))],
)
def test_small_lights_on_which_an_effect_would_flicker_are_calm(name, light):
    unlimited = frames_of(make_call(name), [light], 20, is_guarded=True)
    assert most_flashes(brightness(unlimited, [light]), FRAMES_PER_S) > 3
    assert flashes(name, [light], 20) <= 3


def mapped(*places):
    points = np.array([(x, y, 0) for x, y in places], float)
    return shaped(map_space(PixelMap.of(points), np.arange(len(points)), len(points)))


WINDOW_FRAME = mapped(
    *((x, y) for x in range(101) for y in (0, 50)), *((x, y) for x in (0, 100) for y in range(1, 50))
)
BUSH_AND_TAIL = mapped(*(divmod(at, 17) for at in range(289)), *((at, at) for at in range(20, 108, 8)))


@pytest.mark.parametrize(
    ("text", "light"),
    [
        ("Marquee(speed=10)", WINDOW_FRAME),
        ("Pinwheel(speed=10)", BUSH_AND_TAIL),
        ("Interference(speed=3.25)", replace(whole(30, 3), centre=1)),
    ],
)
def test_so_are_large_lights_whose_pixels_lie_unevenly(text, light):
    unlimited = frames_of(make_call(text), [light], 10, is_guarded=True)
    assert most_flashes(brightness(unlimited, [light]), FRAMES_PER_S) > 3
    assert flashes(text, [light], 10) <= 3


def some_settings(effect, chance):
    choices = {
        "speed": round(min(effect.top_calm_speed, 20) * chance.choice([0.3, 0.5, 1, 1]), 2),
        "size": chance.choice([1, 2, 7, 30, 2000]),
        "intensity": chance.choice([0, 0.2, 1]),
        "background": chance.choice(["white", "blue"]),
        "reverse": True,
        "mirror": True,
        "angle": chance.randrange(360),
        "duration": chance.choice([0.5, 2]),
        "text": chance.choice(["minimum 11:11", "H H H H H H"]),
        **chance.choice([{"palette": chance.choice(list(PALETTES))}, {"colors": "white black " * 8}]),
    }
    share = chance.choice([0, 0.5, 0.5])
    return {
        name: value
        for name, value in choices.items()
        if name in effect.settings and (name == "speed" or chance.random() < share)
    }


@pytest.mark.parametrize("name", EFFECTS)
def test_settings_that_are_not_said_to_flash_fast_never_do(name):
    chance = random.Random(name)
    for strips in (LINES, [chance.choice(SHAPES)], [whole(chance.randrange(30, 100))]):
        call = replace(make_call(name, **some_settings(EFFECTS[name], chance)), signals=PreviewSignals())
        assert not call.lifts_flash_limit
        assert flashes(call, strips, 3, NOW + chance.randrange(10_000)) <= 3, call.text


@pytest.mark.parametrize("text", ["Comet(speed=2, palette=Ocean)", "Fire(palette=Ice)", "Strobe(speed=0.5)"])
def test_everyday_tunings_are_not_fast_flashers(text):
    assert not make_call(text).flashes_fast


@pytest.mark.parametrize(
    "call",
    [
        make_call("Strobe"),
        make_call("Blink(speed=2.9, colors=red blue)"),
        make_call('Text(text="minimum 11:11, and so on")'),
        hearing("Beat", PreviewSignals()),
        image(BLACK_AND_WHITE, (20, 380)),
        formula("hsv(x + t)"),
        playlist(*black_and_white(200)),
    ],
    ids=lambda call: call.text,
)
def test_frames_within_the_limit_are_left_alone(call):
    strips = [whole(60), matrix(32, 8)]
    assert np.array_equal(frames_of(call, strips, 4), frames_of(call, strips, 4, is_guarded=True))


@pytest.mark.parametrize("name", LISTENERS)
def test_no_sound_makes_an_effect_flash_fast(name):
    for drummer in (Drummer(8), Drummer(4), Drummer(6, seed=1), Drummer(20, seed=2)):
        assert flashes(hearing(name, drummer), [*LINES, matrix(8, 8)], 4) <= 3


def test_a_fast_sound_still_shows_and_lights_that_join_it_later_fall_into_step():
    call, light = hearing("Pulse", Drummer(8)), [whole(10)]
    painters, frames = [Painter(call, light) for _ in range(3)], []
    for frame in range(8 * FRAMES_PER_S):
        joined = painters[: 1 + frame // 7]
        frames.append(
            np.hstack([each.paint(NOW + frame / FRAMES_PER_S, WHITE, np.zeros(1)) for each in joined])
        )
    assert 2 <= most_flashes(brightness(np.array(frames[4 * FRAMES_PER_S :]), [whole(30)]), FRAMES_PER_S) <= 3


def test_a_group_is_counted_as_one_light():
    members = [Placement(np.arange(start, start + 4), 16, 1) for start in range(0, 16, 4)]
    frames = frames_of(formula("color * (floor(t * 16) % 8 == floor((i - 1) / 4) * 2)"), members, 3)
    assert 1 <= most_flashes(brightness(frames, [whole(16)]), FRAMES_PER_S) <= 3


@pytest.mark.parametrize("seed", range(12))
def test_no_image_flashes_fast(seed):
    chance = np.random.default_rng(seed)
    count, side = chance.integers(2, 12), chance.choice([1, 2, 8])
    frames = chance.integers(0, 2, (count, side, side, 3)) * 255 if seed else BLACK_AND_WHITE
    call = image(
        frames, chance.choice([20, 20, 70, 150], len(frames)).tolist(), speed=int(chance.choice([1, 3]))
    )
    assert not call.flashes_fast
    assert flashes(call, [*LINES, matrix(8, 8), ring(12)]) <= 3


def test_a_flashing_image_keeps_moving_at_an_even_pace():
    frames = frames_of(image(BLACK_AND_WHITE, (20, 20)), [matrix(4, 4)], 6)
    turns = np.flatnonzero(turns_of(brightness(frames, [matrix(4, 4)]))[:, 0])
    assert np.diff(turns[turns > 2 * FRAMES_PER_S][::2]) / FRAMES_PER_S == pytest.approx(0.47, abs=0.04)


@pytest.mark.parametrize("text", ["color * (frac(t * 9) < 0.5)", "hsv(t * 7)", "color * random(t * 30, i)"])
def test_no_formula_flashes_fast(text):
    assert not formula(text).flashes_fast
    assert 2 <= flashes(formula(text)) <= 3


def test_frames_that_were_drawn_ahead_and_thrown_away_do_not_count():
    painter, shown = Painter(formula("color * (frac(t * 8) < 0.5)"), [whole(1)]), []
    for change in range(0, 300, 30):
        ahead = [painter.paint(NOW + frame / 50, WHITE, np.zeros(1)) for frame in range(change, change + 60)]
        shown += ahead[:30]
    assert 2 <= most_flashes(brightness(np.array(shown), [whole(1)]), FRAMES_PER_S) <= 3


@pytest.mark.parametrize("seed", range(20))
def test_a_playlist_that_is_not_said_to_flash_fast_never_does(seed):
    chance = random.Random(seed)

    def some_playlist(depth):
        calls = [PLAIN, PLAIN, *map(make_call, ("Blink(speed=2.9)", "Disco", "Wipe(duration=0.2)", "Candle"))]
        steps = [
            Step(
                chance.choice([*calls, some_playlist(depth - 1)] if depth else calls),
                chance.choice([180, 180, 250, 700]),
                chance.choice([0, 100]),
                chance.choice([(0, 0, 0), (255, 0, 0), (255, 255, 255)]),
            )
            for _ in range(chance.randint(2, 5))
        ]
        return playlist(*steps, shuffles=chance.random() < 0.3)

    call = some_playlist(1)
    assert not call.flashes_fast
    assert flashes(call, LINES[:4]) <= 3


def test_a_few_short_steps_do_not_make_a_playlist_a_fast_flasher():
    assert not playlist(*black_and_white(100), Step(PLAIN, 30_000, 0)).flashes_fast
    assert not playlist(*black_and_white(100) * 2, repeats=False).flashes_fast
    assert playlist(*black_and_white(100) * 4, repeats=False).flashes_fast


def imported(**segment):
    return nearest_look(
        segment, pixels=60, is_matrix=False, has_white=False, own_palettes={}, library=BUILT_IN
    )


def test_nothing_from_wled_lifts_the_limit():
    texts = {row.ours for row in ROWS.values()}
    texts |= {
        imported(fx=fx, sx=sx, ix=ix).effect for fx in range(220) for sx in (0, 128, 255) for ix in (0, 255)
    }
    assert [text for text in texts - {None} if make_call(text).lifts_flash_limit] == []


@pytest.mark.parametrize("segment", [{"fx": 1, "sx": 252}, {"fx": 23, "sx": 255}, {"fx": 63}])
def test_a_fast_preset_is_slowed_and_the_import_says_so(segment):
    look = imported(**segment, col=[[255, 255, 255]])
    assert "wled_look_slowed" in [remark.key for remark in look.remarks]
    assert 2 <= flashes(look.effect, seconds=6) <= 3
