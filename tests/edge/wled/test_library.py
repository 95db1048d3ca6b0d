"""WLED's presets, palettes and playlists in the library, and its scenes in `scenes.yaml`."""

from unittest.mock import patch

from homeassistant.util.file import WriteError
import pytest

from tests.support.flows import get_layout, set_layout
from tests.support.lights import act, colours, layout, on, refused, restart, state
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
    saved_scenes,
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
    file = presets(preset("Tiles", seg(0, 10, rpt=True, bri="~5")), playlist("Show", [1]) | {"bri": 9})
    answer = await import_wled(hass, presets=file)
    assert "bri=~5, rpt" in note(answer, "approximate", "Tiles")
    assert "not imported: bri" in note(answer, "approximate", "Show")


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
        ({"ps": [1, 4], "dur": 10}, [R, DARK, R, DARK, R, DARK]),
        # WLED comes back from an inner playlist when that ends, whatever time the step has.
        ({"ps": [1, 5], "dur": 10}, [R, G, B, G, B, G]),
        ({"ps": [1, 6], "dur": 10}, [R, G, B, R, G, B]),
        ({"ps": [1], "dur": 10, "repeat": 1, "end": 9}, [R, B, G, B, G, B]),
        ({"ps": [2, 4, 7], "dur": 10}, [G, DARK, G, G, DARK, G]),
    ],
)
async def test_a_playlist_keeps_its_times_and_its_ending(hass, bridge, clock, board, keys, expected):
    others = ROUGE, VERT, BLEU, {"n": "Dark", "on": False}, playlist("Inner", [2, 3], dur=10)
    others += playlist("Once", [2, 3], dur=10, repeat=1, end=1), {"n": "Back on", "on": True}
    last = playlist("Last", [3, 2], dur=10)
    await import_wled(hass, presets=presets(*others, playlist("Show", None, **keys), last))
    await on(hass, "strip", effect="Show", brightness=255)
    assert await seen(clock, board, 6) == expected


async def test_a_playlist_keeps_its_fade_and_its_shuffle(hass, bridge):
    await import_wled(
        hass, presets=presets(ROUGE, VERT, playlist("Show", [1, 2], dur=300, transition=15, r=1))
    )
    fields = {"steps": ["Rouge", "Vert"], "duration": 30, "fade": 1.5, "shuffle": True, "repeat": True}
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


async def test_the_users_scenes_and_comments_stay(hass, bridge, tmp_path):
    mine = "# Mine\n- id: '1'\n  name: Mine\n  entities: {light.other: 'on'}\n"
    (tmp_path / "scenes.yaml").write_text(mine)
    await import_wled(hass, presets=presets(SPLIT | {"n": "x: {{ 1 }} # !secret"}))
    assert (tmp_path / "scenes.yaml").read_text().startswith(mine)
    assert sorted(each.name for each in hass.states.async_all("scene")) == ["Mine", "x: {{ 1 }} # !secret"]


async def test_the_first_scene_logs_no_error(hass, bridge, tmp_path, caplog):
    (tmp_path / "scenes.yaml").write_text("# Mine\n[]\n")
    await import_wled(hass, presets=presets(SPLIT))
    assert (tmp_path / "scenes.yaml").read_text().startswith("# Mine\n- id")
    assert [each.message for each in caplog.records if each.levelname == "ERROR"] == []


async def test_a_changed_scene_is_replaced_unless_the_user_keeps_theirs(hass, bridge, board):
    await import_wled(hass, presets=presets(SPLIT))
    changed = presets(preset("Split", seg(0, 5, GREEN), seg(5, 10, BLUE)))
    assert named(await import_wled(hass, presets=changed, keep_mine=True), "left_out") == ["scene Split"]
    assert named(await import_wled(hass, presets=changed), "replaced") == ["scene Split"]
    await play_scene(hass, "Split")
    assert (len(saved_scenes(hass)), colours(board)[0]) == (1, G)


@pytest.mark.parametrize("text", ["- [", "a: 1", "- name: !secret name"])
async def test_a_scenes_file_that_we_could_spoil_is_left_alone(hass, bridge, tmp_path, text):
    (tmp_path / "scenes.yaml").write_text(text)
    answer = await import_wled(hass, presets=presets(SPLIT, ROUGE))
    assert "scenes.yaml" in note(answer, "left_out", "Split")
    assert ((tmp_path / "scenes.yaml").read_text(), "preset Rouge" in named(answer, "added")) == (text, True)


@pytest.mark.parametrize("apply", [False, True])
async def test_a_home_that_does_not_load_scenes_is_told_how(hass, bridge, tmp_path, apply):
    (tmp_path / "configuration.yaml").write_text("# scene: !include scenes.yaml\nscene:\n")
    assert "!include" in note(await import_wled(hass, presets=presets(SPLIT), apply=apply), "to_do", "WLED")


async def test_a_second_import_adds_the_scenes_that_could_not_be_written(hass, bridge):
    target = "custom_components.pixel_chain.wled.scenes_file.write_utf8_file_atomic"
    with patch(target, side_effect=WriteError("disk full")), refused("wled_scenes_not_saved"):
        await import_wled(hass, presets=presets(SPLIT))
    assert named(await import_wled(hass, presets=presets(SPLIT)), "added") == ["scene Split"]
