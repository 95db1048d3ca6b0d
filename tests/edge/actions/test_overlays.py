"""Overlays draw over the looks, and are no state."""

import asyncio

import pytest

from tests.support.lights import act, colours, film, layout, off, on, refused, shown, state

RED, BLUE = [255, 0, 0], [0, 0, 255]
LETTERS = {"000000": ".", "ff0000": "r", "00ff00": "g", "0000ff": "b", "ffffff": "w"}


@pytest.fixture
async def strip(hass, clock, board, add_bridge):
    """Return what spells the strip, with a letter for each pure colour."""
    segments = {"Desk": "1-4", "Shelf": "8-7, gap 5, 6-5"}
    await add_bridge(layout(segments, groups={"Office": ["Desk", "Shelf"]}, pixels=8, gamma=1))
    return lambda: "".join(LETTERS.get(colour, "?") for colour in colours(board))


async def test_when_it_ends_the_look_of_that_time_shows(hass, clock, strip):
    await act(hass, "overlay", "desk", rgb_color=RED, duration=5)
    assert (strip(), state(hass, "desk")["state"]) == ("rrrr....", "off")
    await on(hass, "office", rgb_color=BLUE)
    await clock.advance(4.9)
    assert strip() == "rrrrbbbb"
    await clock.advance(0.2)
    assert strip() == "bbbbbbbb"


@pytest.mark.parametrize(
    ("target", "fields", "expected"),
    [
        ("shelf", {"pixels": "1, 3"}, ".....w.w"),
        ("office", {"pixels": " 4 – 5 ", "rgb_color": "red"}, "...r...r"),  # noqa: RUF001
        ("desk shelf", {"pixels": 1}, "w......w"),
        ("desk", {"colors": [RED, "#00ff00", "blue"]}, "rgb....."),
        ("desk", {"pixels": "4-1", "colors": "red, blue"}, "brbr...."),
        ("office", {"level": 75}, "wwww..ww"),
        ("desk", {"level": 15, "minimum": 10, "maximum": 20, "rgb_color": BLUE}, "bb......"),
        ("desk", {"level": 400, "colors": [RED, BLUE]}, "r??b...."),
        ("desk", {"level": 0}, "........"),
    ],
)
async def test_pixels_count_within_the_target(hass, strip, target, fields, expected):
    await act(hass, "overlay", target, **fields)
    assert strip() == expected


async def test_opacity_and_brightness(hass, board, strip):
    await on(hass, "desk", rgb_color=[0, 0, 200])
    await act(hass, "overlay", "desk", rgb_color=[100, 0, 0], opacity="25 %")
    await act(hass, "overlay", "shelf", brightness=1)
    assert colours(board) == ["190096"] * 4 + ["040404"] * 4


async def test_an_effect_moves_over_a_light_that_is_off(hass, clock, board, strip):
    await act(hass, "overlay", "shelf", effect="Rainbow", duration="00:00:01")
    await clock.advance(3)
    assert (len(board.frames) > 50, film(board)[:, :4].any(), strip()) == (True, False, "........")


async def test_priority_names_and_clearing(hass, strip):
    await act(hass, "overlay", "office", name="Alarm", rgb_color=RED, pixels="3-6", priority=5)
    await act(hass, "overlay", "office", name="rain", rgb_color=BLUE)
    assert strip() == "bbrrbbrr"
    await act(hass, "overlay", "desk", name="rain", pixels="1")
    assert strip() == "w.rrbbrr"
    await act(hass, "clear_overlay", "shelf", name=" ALARM")
    assert strip() == "w.rrbbbb"
    await act(hass, "clear_overlay", "office")
    assert strip() == "........"


async def test_turning_off_ends_all_but_persistent_ones(hass, strip):
    await act(hass, "overlay", "office", name="passing", rgb_color=BLUE)
    await act(hass, "overlay", "desk", name="staying", pixels="1", persistent=True)
    await off(hass, "desk")
    assert strip() == "w...bbbb"


async def test_a_bar_follows_a_sensor_and_hides_without_a_number(hass, clock, board, strip):
    await act(hass, "overlay", "desk", sensor="sensor.tank", minimum=100, maximum=500)
    seen = [strip()]
    for level in ("300", "unavailable", "9000", "nan", "250"):
        hass.states.async_set("sensor.tank", level)
        await clock.advance(0)
        seen.append(strip()[:4])
    assert seen == ["........", "ww..", "....", "wwww", "....", "w?.."]
    assert shown(board)[1, 0] == pytest.approx(127.5, abs=1)


@pytest.mark.parametrize(
    ("fields", "key"),
    [
        ({"pixels": "5"}, "pixels_past_target"),
        ({"pixels": "0-3"}, "pixels_from_one"),
        ({"colors": []}, "overlay_colours_count"),
        ({"colors": [RED] * 100_000}, "overlay_colours_count"),
        ({"colors": [RED] * 5}, "overlay_colours_left_over"),
        ({"colors": [RED], "rgb_color": RED}, "overlay_conflict"),
        ({"rgb_color": [float("nan"), 0, 0]}, "colour_invalid"),
        ({"level": float("nan")}, "not_a_number"),
        ({"level": None}, "overlay_level_missing"),
        ({"maximum": 500}, "overlay_level_missing"),
        ({"minimum": 0, "maximum": 100}, "overlay_level_missing"),
        ({"level": 1, "minimum": 5, "maximum": 5}, "overlay_range_empty"),
        ({"level": 1, "sensor": "sensor.tank"}, "overlay_conflict"),
        ({"sensor": "the tank"}, "overlay_sensor_invalid"),
        ({"opacity": 2}, "out_of_range"),
        ({"duration": "inf"}, "effect_duration_invalid"),
        ({"effect": "Rainbo"}, "effect_unknown"),
    ],
)
async def test_bad_fields_draw_on_no_target(hass, clock, strip, fields, key):
    with refused(key):
        await act(hass, "overlay", "office desk", **fields)
    await clock.advance(0)
    assert strip() == "........"


async def test_a_light_has_room_for_sixteen(hass, strip):
    for number in range(16):
        await act(hass, "overlay", "desk", name=number)
    with refused("overlays_too_many_on_light", limit="16"):
        await act(hass, "overlay", "office", name="one more")
    await act(hass, "overlay", "desk", name="3", rgb_color=RED)
    assert strip() == "rrrr...."


async def test_a_home_has_room_for_256(hass, clock, board, add_bridge):
    await add_bridge(layout({f"S{number}": str(number + 1) for number in range(17)}, pixels=17, gamma=1))
    for number in range(256):
        await act(hass, "overlay", f"s{number % 16}", name=number)
    with refused("overlays_too_many", limit="256"):
        await act(hass, "overlay", "s16", name="one more")
    await act(hass, "overlay", "s0", name=0, rgb_color=RED)
    assert colours(board) == ["ff0000", *["ffffff"] * 15, "000000"]


async def test_the_limit_holds_for_calls_that_arrive_together(hass, strip):
    calls = [act(hass, "overlay", "desk", name=f"n{number}") for number in range(30)]
    outcomes = await asyncio.gather(*calls, act(hass, "overlay", "office", name="n0"), return_exceptions=True)
    refusals = [outcome and outcome.translation_key for outcome in outcomes]
    assert refusals == [None] * 16 + ["overlays_too_many_on_light"] * 14 + [None]
    await act(hass, "clear_overlay", "desk", name="n3")
    await act(hass, "overlay", "desk", name="next", rgb_color=RED)
    assert strip() == "rrrrwwww"


async def test_the_limit_of_the_home_holds_for_calls_that_arrive_together(hass, clock, add_bridge):
    await add_bridge(layout({f"S{n}": str(n + 1) for n in range(20)}, pixels=20))
    lights = " ".join(f"s{n}" for n in range(20))
    calls = [act(hass, "overlay", lights, name=f"n{number}") for number in range(14)]
    outcomes = await asyncio.gather(*calls, return_exceptions=True)
    assert [outcome and outcome.translation_key for outcome in outcomes] == [None] * 12 + [
        "overlays_too_many"
    ] * 2


async def test_an_overlay_lasts_only_while_its_entity_is_on(hass, clock, board, add_bridge):
    await add_bridge(layout({"Desk": "1-10"}))
    for before, after, lit in (("off", "on", False), ("on", "on", True), ("on", "unavailable", False)):
        hass.states.async_set("binary_sensor.door", before)
        await act(hass, "overlay", "desk", while_on="binary_sensor.door")
        hass.states.async_set("binary_sensor.door", after, {"seen": 1})
        await clock.advance(0.1)
        assert any(board.shown(1)) == lit


async def test_flashes_take_the_place_of_a_duration(hass, add_bridge):
    await add_bridge(layout({"Desk": "1-10"}))
    with refused("overlay_conflict"):
        await act(hass, "overlay", "desk", flashes=2, duration=5)


async def test_of_the_lights_of_one_call_the_narrower_keep_their_overlays(hass, board, add_bridge):
    groups = {"All": ["A", "B", "C"], "Pair": ["A", "B"], "Twin": ["A", "B"]}
    await add_bridge(layout({"A": "1-2", "B": "3-4", "C": "5-6"}, groups=groups, pixels=6))
    for targets, lit in (("pair all twin", [0, 1]), ("a b pair c all", [0, 2, 4]), ("all b", [0, 1, 2])):
        await act(hass, "clear_overlay", "all")
        await act(hass, "overlay", targets, level=50)
        assert [at for at, colour in enumerate(colours(board)) if colour != "000000"] == lit


@pytest.mark.parametrize(
    ("brief", "meanwhile"),
    [
        ({"duration": 1, "rgb_color": RED}, "rrrr"),
        ({"flashes": 1, "pixels": "4", "priority": -1}, "...w"),
        ({"duration": 1, "level": 25}, "w..."),
        ({"while_on": "switch.bell", "rgb_color": RED}, "rrrr"),
    ],
)
async def test_with_no_names_a_bar_returns_after_a_timed_overlay(hass, clock, strip, brief, meanwhile):
    hass.states.async_set("switch.bell", "on")
    hass.states.async_set("sensor.tank", "75")
    await act(hass, "overlay", "office", sensor="sensor.tank", rgb_color=BLUE)
    await act(hass, "overlay", "desk", **brief)
    assert strip() == f"{meanwhile}..bb"
    hass.states.async_set("sensor.tank", "25")
    hass.states.async_set("switch.bell", "off")
    await clock.advance(1.1)
    assert strip() == "bb......"


async def test_unnamed_overlays_do_not_pile_up(hass, clock, strip):
    await act(hass, "overlay", "desk", rgb_color=BLUE)
    await act(hass, "overlay", "desk", level=50, duration=60)
    for seconds in range(30, 0, -1):
        await act(hass, "overlay", "desk", rgb_color=RED, duration=seconds)
    for wait_s, expected in ((0.5, "rrrr"), (1, "ww.."), (59, "bbbb")):
        await clock.advance(wait_s)
        assert strip() == f"{expected}...."

    for end in ({"action": "overlay", "level": 0}, {"action": "clear_overlay", "name": "overlay"}):
        await act(hass, "overlay", "desk", rgb_color=BLUE)
        await act(hass, "overlay", "desk", rgb_color=RED, duration=60)
        await act(hass, end.pop("action"), "desk", **end)
        assert strip() == "........"


async def test_a_bar_returns_on_the_member_that_a_timed_overlay_leaves(hass, strip):
    await act(hass, "overlay", "office", level=100, persistent=True)
    await act(hass, "overlay", "office", rgb_color=RED, duration=60)
    await off(hass, "desk")
    assert strip() == "wwwwrrrr"
