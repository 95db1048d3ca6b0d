"""WLED's presets, palettes and playlists in the library."""

from itertools import pairwise

import pytest

from tests.support.flows import get_layout, set_layout
from tests.support.lights import act, colours, layout, on, restart, state
from tests.support.wled import (
    BLUE,
    GREEN,
    RED,
    config,
    import_wled,
    named,
    note,
    output,
    play_scene,
    playlist,
    preset,
    presets,
    seg,
)

R, G, B, DARK = "ff0000", "00ff00", "0000ff", "000000"
ROUGE, VERT, BLEU = (
    preset(name, seg(0, 10, rgb)) for name, rgb in (("Rouge", RED), ("Vert", GREEN), ("Bleu", BLUE))
)
SPLIT = preset("Split", seg(0, 5), seg(5, 10, BLUE))


async def saved(hass, bridge, key):
    return {each.pop("name"): each for each in (await get_layout(hass, bridge)).get(key, [])}


async def seen(clock, board, seconds):
    """Return the first and the last pixel, half a second into each of the next seconds."""
    ends = []
    for _ in range(seconds):
        await clock.advance(0.5)
        ends.append(" ".join(dict.fromkeys(colours(board)[::9])))
        await clock.advance(0.5)
    return ends


async def test_a_preset_has_its_effect_colour_and_brightness(hass, bridge, clock):
    breathing = preset("Calm", seg(0, 10, [0, 128, 0], fx=2, sx=128, bri=128), bri=200)
    await import_wled(hass, presets=presets(breathing))
    await restart(hass, clock)
    await on(hass, "strip", effect="calm")
    light = state(hass, "strip")
    assert (light["effect"], light["rgb_color"], light["brightness"]) == ("Calm", (0, 255, 0), 50)
    assert (await saved(hass, bridge, "presets"))["Calm"]["effect"].startswith("Breathe")


@pytest.mark.parametrize(("sliders", "is_named"), [({"c1": 128, "o1": False}, False), ({"c1": 20}, True)])
async def test_sliders_that_we_lack_are_named_if_they_were_moved(hass, bridge, sliders, is_named):
    answer = await import_wled(hass, presets=presets(preset("Calm", seg(0, 10, fx=2, **sliders))))
    assert ("sliders" in note(answer, "left_out", "WLED")) is is_named


@pytest.mark.parametrize(
    ("pasted", "added"),
    [
        (preset("Short", seg(0, 4)), ["preset Short"]),
        ({"on": True, "seg": [seg(0, 4)]}, ["preset WLED preset"]),  # As WLED's page shows it.
        ({"on": True, "pl": -1, "seg": [seg(0, 10)]}, []),  # The board's state.
    ],
)
async def test_one_pasted_preset_is_imported_and_cuts_no_light(hass, bridge, pasted, added):
    answer = await import_wled(hass, presets=pasted)
    assert (named(answer, "added"), answer["replaced"]) == (added, [])


@pytest.mark.parametrize(
    "white", [preset("White", seg(0, 10, [0, 0, 0, 255])), {"n": "White", "win": "A=255&CL=hFF000000"}]
)
async def test_a_look_of_the_white_led_is_white_on_a_strip_that_has_none(hass, bridge, board, white):
    await import_wled(hass, presets=presets(white))
    await on(hass, "strip", effect="White")
    assert colours(board) == ["ffffff"] * 10


async def test_a_command_reverses_and_mirrors(hass, bridge):
    answer = await import_wled(hass, presets=presets({"n": "Both", "win": "FX=76&RV=1&MI=1"}))
    effect = (await saved(hass, bridge, "presets"))["Both"]["effect"]
    assert ("reverse" in effect, "mirror" in effect, answer["approximate"]) == (True, True, [])


@pytest.mark.parametrize(("given", "key"), [({"id": 0, "on": "t"}, "on=t"), ({"fx": "~"}, "fx=~")])
async def test_a_command_for_a_segment_makes_no_scene_that_switches_on(hass, bridge, given, key):
    answer = await import_wled(hass, presets=presets({"n": "Button", "seg": given}))
    assert (answer["added"], key in note(answer, "left_out", "Button")) == ([], True)


async def test_commands_are_read_where_they_set_a_look(hass, bridge, board):
    commands = {"Sea": "win&A=255&FX=0&CL=h0000FF", "Toggle": "T=2", "Next": "P1=1&P2=5&PL=~"}
    answer = await import_wled(
        hass, presets=presets(*({"n": name, "win": win} for name, win in commands.items()))
    )
    await on(hass, "strip", effect="Sea")
    assert colours(board) == [B] * 10
    assert ("T=2" in note(answer, "left_out", "Toggle"), "PL=~" in note(answer, "left_out", "Next")) == (
        True,
        True,
    )


async def test_what_a_preset_does_beside_its_look_is_named(hass, bridge):
    answer = await import_wled(hass, presets=presets(ROUGE | {"nl": {"on": True}, "ledmap": 2, "bri": "~10"}))
    assert "nl, ledmap, bri=~10" in note(answer, "approximate", "Rouge")
    file = presets(preset("Tiles", seg(0, 10, rpt=True, bri="~5")), playlist("Show", [1]) | {"tb": 9})
    answer = await import_wled(hass, presets=file)
    assert "bri=~5, rpt" in note(answer, "approximate", "Tiles")
    assert "not imported: tb" in note(answer, "approximate", "Show")


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["Fire", "off", "a=b @ c"], ["Fire WLED", "off WLED", "a b c WLED"]),
        (["Dusk", "dusk", "Dusk"], ["Dusk", "dusk WLED", "Dusk WLED 2"]),
        (["Comet (slow)", " ", None, 7], ["Comet slow WLED", "Preset 2", "Preset 3", "7"]),
    ],
)
async def test_every_preset_gets_a_name_that_works(hass, bridge, board, names, expected):
    file = presets(*(preset(name, seg(0, 10, [255, at, 0])) for at, name in enumerate(names)))
    await import_wled(hass, presets=file)
    for at, name in enumerate(expected):
        await on(hass, "strip", effect=name)
        assert state(hass, "strip")["rgb_color"] == (255, at, 0)
    assert (await import_wled(hass, presets=file))["added"] == []


async def test_a_preset_of_the_same_name_is_replaced_unless_the_user_keeps_theirs(hass, bridge):
    await act(hass, "save_preset", name="rouge", effect="Comet")
    file = presets(ROUGE, playlist("Show", [1]))
    assert named(await import_wled(hass, presets=file, apply=False), "replaced") == ["preset rouge"]
    for _ in range(2):
        assert (await import_wled(hass, presets=file, keep_mine=True))["replaced"] == []
        assert list(await saved(hass, bridge, "presets")) == ["rouge", "Rouge WLED"]
    assert (await saved(hass, bridge, "playlists"))["Show"]["steps"] == ["Rouge WLED"]


async def test_a_renamed_preset_is_not_imported_again(hass, bridge):
    await import_wled(hass, presets=presets(ROUGE))
    await act(hass, "rename_preset", name="Rouge", new_name="Alarm")
    assert named(await import_wled(hass, presets=presets(ROUGE)), "unchanged") == ["preset Alarm"]


async def test_a_full_library_takes_what_fits_and_playlists_still_play(hass, bridge, clock, board):
    full = [{"name": f"Mine {number}", "effect": "Comet"} for number in range(999)]
    await set_layout(hass, bridge, layout({"Strip": "1-10"}) | {"presets": full})
    answer = await import_wled(hass, presets=presets(ROUGE, VERT, playlist("Show", [1, 2], dur=10)))
    assert "1000" in note(answer, "left_out", "Vert")
    await on(hass, "strip", effect="Show", brightness=255)
    assert await seen(clock, board, 2) == [R, G]


@pytest.mark.parametrize("stops", [[0, "ff0000", 255, "0000FFff"], [0, 255, 0, 0, 255, 0, 0, 255]])
@pytest.mark.parametrize("as_given", [lambda file: [None, file], lambda file: {"palette1.json": file}])
async def test_a_custom_palette_is_saved_and_used(hass, bridge, stops, as_given):
    await import_wled(
        hass,
        config=config(output(10)),
        presets=presets(preset("Own", seg(0, 10, fx=65, pal=254))),
        palettes=as_given({"palette": stops}),
    )
    assert await saved(hass, bridge, "palettes") == {
        "Porch palette 1": {"colors": ["#ff0000", "#0000ff"], "positions": [0, 1]}
    }
    assert "palette=Porch palette 1" in (await saved(hass, bridge, "presets"))["Own"]["effect"]


async def test_a_palette_that_cannot_be_read_is_named(hass, bridge):
    answer = await import_wled(hass, palettes={"palette": [0, "red", 255, "blue"]})
    assert named(answer, "left_out") == ["palette WLED palette 0"]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"ps": [1, 2], "dur": [10, 20]}, [R, G, G, R, G, G]),
        ({"ps": [1, 0, 99, 2], "dur": [20]}, [R, R, G, G, R, R]),
        ({"ps": [1, 2], "dur": 10, "repeat": 2, "end": 3}, [R, G, R, G, B, B]),
        ({"ps": [1, 2], "dur": 10, "repeat": 1}, [R, G, G, G, G, G]),
        ({"ps": [1, 2], "dur": [10, 0]}, [R, G, G, G, G, G]),
        ({"ps": [1, 10], "dur": 10}, [R, DARK, R, DARK, R, DARK]),
        # WLED comes back from an inner playlist when that ends, whatever time the step has.
        ({"ps": [1, 5], "dur": 10}, [R, G, B, G, B, G]),
        ({"ps": [1, 6], "dur": 10}, [R, G, B, R, G, B]),
        ({"ps": [1], "dur": 10, "repeat": 1, "end": 9}, [R, B, G, B, G, B]),
        ({"ps": [2, 7, 1], "dur": 10}, [G, G, R, G, G, R]),
    ],
)
async def test_a_playlist_keeps_its_times_and_its_ending(hass, bridge, clock, board, keys, expected):
    others = ROUGE, VERT, BLEU, {"n": "Dark", "on": False}, playlist("Inner", [2, 3], dur=10)
    others += playlist("Once", [2, 3], dur=10, repeat=1, end=1), {"n": "Back on", "on": True}
    last = playlist("Last", [3, 2], dur=10)
    await import_wled(
        hass,
        presets=presets(
            *others, playlist("Show", None, **keys), last, preset("Pause", seg(0, 10, [0, 0, 0]))
        ),
    )
    await on(hass, "strip", effect="Show", brightness=255)
    assert await seen(clock, board, 6) == expected


async def test_a_playlist_keeps_its_fade_and_its_shuffle(hass, bridge):
    await import_wled(
        hass, presets=presets(ROUGE, VERT, playlist("Show", [1, 2], dur=300, transition=15, r=1))
    )
    fields = {"steps": ["Rouge", "Vert"], "duration": 30, "fade": 1.5, "shuffle": True, "repeat": True}
    fields |= {"brightness": 255}
    assert await saved(hass, bridge, "playlists") == {"Show": fields}


async def test_playlists_that_hold_each_other_or_nothing_are_named(hass, bridge):
    answer = await import_wled(hass, presets=presets(playlist("One", [2]), playlist("Two", [1, 3]), ROUGE))
    assert (named(answer, "left_out"), "skipped" in note(answer, "approximate", "Two")) == (
        ["playlist One"],
        True,
    )


async def test_playlists_that_end_in_each_other_stay_within_our_depth(hass, bridge):
    row = (playlist(f"List {number}", [1], repeat=1, end=number - 1) for number in range(2, 7))
    answer = await import_wled(hass, presets=presets(ROUGE, *row))
    assert len(answer["added"]) == 6
    assert named(answer, "approximate") == ["playlist List 5", "playlist List 6"]


async def test_a_playlist_leaves_alone_the_lights_that_its_presets_do(hass, bridge, clock, board):
    right, left = ({"seg": [{"id": slot, "col": [rgb]}]} for slot, rgb in ((1, GREEN), (0, BLUE)))
    await import_wled(hass, presets=presets(SPLIT, right, left, playlist("In turn", [1, 2, 3], dur=10)))
    await play_scene(hass, "In turn")
    assert await seen(clock, board, 3) == [f"{R} {B}", f"{R} {G}", f"{B} {G}"]


async def test_a_light_that_is_dark_all_through_a_playlist_is_off(hass, bridge):
    halves = (preset(f"Half {rgb}", seg(0, 5, rgb), seg(5, 10, on=False)) for rgb in (RED, BLUE))
    await import_wled(hass, presets=presets(*halves, playlist("Show", [1, 2])))
    await play_scene(hass, "Show")
    assert [state(hass, f"wled_segment_{slot}")["state"] for slot in (0, 1)] == ["on", "off"]
    assert len(await saved(hass, bridge, "playlists")) == 1


async def test_a_playlist_of_scenes_plays_on_each_light(hass, bridge, clock, board):
    await import_wled(hass, presets=presets(SPLIT, VERT, playlist("Show", [1, 2], dur=10)))
    await play_scene(hass, "Show")
    assert await seen(clock, board, 3) == [f"{R} {B}", G, f"{R} {B}"]


OFF, BLACK = {"n": "Dark", "on": False}, preset("Black out", seg(0, 10, [0, 0, 0]))


@pytest.mark.parametrize(
    "keys",
    [
        {"ps": [1, 2], "repeat": 1, "end": 3},
        {"ps": [1, 2], "repeat": 1, "end": 3, "r": 1},
        {"ps": [1, 2], "repeat": 1, "end": 4},
        {"ps": [1], "repeat": 1, "end": 5},
        {"ps": [1, 4], "repeat": 1},
        # WLED's playlist goes no further while the board is off.
        {"ps": [1, 2, 3, 1]},
        {"ps": [1, 2, 3], "r": 1},
        {"ps": [1, 5, 1]},
    ],
)
async def test_a_playlist_that_ends_dark_switches_off(hass, bridge, clock, board, keys):
    others = ROUGE, VERT, OFF, BLACK, playlist("Inner", [2, 3], dur=10)
    await import_wled(hass, presets=presets(*others, playlist("Show", None, dur=10, **keys)))
    await on(hass, "strip", rgb_color=BLUE, brightness=255)
    await on(hass, "strip", effect="Show")
    first, _, *rest = await seen(clock, board, 6)
    assert (first in (R, G), rest, state(hass, "strip")["state"]) == (True, [DARK] * 4, "off")
    await on(hass, "strip")
    assert colours(board) == [B] * 10


async def test_a_playlist_that_ends_with_255_gives_the_earlier_look_back(hass, bridge, clock, board):
    night = preset("Night", seg(0, 10, BLUE), bri=26)
    answer = await import_wled(hass, presets=presets(ROUGE, night, playlist("Bell", [1], repeat=1, end=255)))
    await on(hass, "strip", effect="Night")
    before = colours(board)[0]
    await on(hass, "strip", effect="Bell")
    assert await seen(clock, board, 3) == [R, R, before]
    assert "playlist Bell" not in named(answer, "approximate")


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"ps": [1, 2], "dur": 1}, "slowed"),
        ({"ps": [1, 3, 2]}, "switches off"),
        ({"ps": [1, 2], "repeat": 60}, "fewer rounds"),
        ({"ps": [1, 2], "repeat": 1, "end": 99}, "last step"),
    ],
)
async def test_what_a_playlist_loses_is_named(hass, bridge, keys, words):
    answer = await import_wled(hass, presets=presets(ROUGE, VERT, OFF, playlist("Show", None, **keys)))
    assert words in note(answer, "approximate", "Show")


async def test_a_playlist_of_short_steps_flashes_at_most_three_times_a_second(hass, bridge, clock, board):
    await import_wled(hass, presets=presets(ROUGE, BLACK, playlist("Show", [1, 2], dur=1)))
    await on(hass, "strip", effect="Show")
    lit = []
    for _ in range(40):
        await clock.advance(0.05)
        lit.append(colours(board)[0] == R)
    assert 2 <= list(pairwise(lit)).count((False, True)) <= 6


async def test_a_home_takes_the_presets_of_a_full_board(hass, bridge):
    file = presets(*(preset(f"Look {at}", seg(0, 10, [255, at, 0])) for at in range(250)))
    answer = await import_wled(hass, presets=file)
    assert (len(answer["added"]), answer["left_out"]) == (250, [])
