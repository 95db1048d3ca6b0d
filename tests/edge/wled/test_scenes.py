"""Presets of several segments become scenes of the library, and no file of the user's is written."""

from hashlib import sha256

from homeassistant.setup import async_setup_component
import pytest

from tests.support.flows import get_layout
from tests.support.lights import colours, layout, on
from tests.support.wled import BLUE, GREEN, import_wled, named, note, play_scene, preset, presets, seg

R, G, B = "ff0000", "00ff00", "0000ff"
SPLIT = preset("Split", seg(0, 5), seg(5, 10, BLUE))
CHANGED = preset("Split", seg(0, 5, GREEN), seg(5, 10, BLUE))


def scene_names(hass):
    return sorted(each.name for each in hass.states.async_all("scene"))


async def load_scenes_file(hass, folder, text):
    hass.config.config_dir = str(folder)
    (folder / "configuration.yaml").write_text("scene: !include scenes.yaml\n")
    (folder / "scenes.yaml").write_text(text)
    assert await async_setup_component(hass, "scene", {})
    await hass.services.async_call("scene", "reload", blocking=True)


async def test_the_users_file_and_snapshots_stay(hass, bridge, tmp_path):
    mine = "# Mine\n- {id: '1', name: Mine, entities: &lights {light.other: 'on'}}\n"
    await load_scenes_file(hass, tmp_path, mine)
    snapshot = {"scene_id": "snapshot", "snapshot_entities": ["light.strip"]}
    await hass.services.async_call("scene", "create", snapshot, blocking=True)
    before = (tmp_path / "scenes.yaml").stat()
    await import_wled(hass, presets=presets(SPLIT | {"n": "x: {{ 1 }} # !secret"}))
    after = (tmp_path / "scenes.yaml").stat()
    assert (after.st_ino, after.st_mtime_ns) == (before.st_ino, before.st_mtime_ns)
    assert scene_names(hass) == ["Mine", "snapshot", "x: {{ 1 }} # !secret"]


async def test_a_scene_that_1_1_0_imported_is_not_doubled_until_it_is_deleted(hass, bridge, tmp_path):
    scene_id = f"pixel_chain_{sha256(f'{bridge.entry_id} split'.encode()).hexdigest()[:16]}"
    await load_scenes_file(hass, tmp_path, f"- {{id: {scene_id}, name: Split, entities: {{}}}}")
    answer = await import_wled(hass, presets=presets(SPLIT))
    assert (scene_names(hass), "scenes.yaml" in note(answer, "unchanged", "Split")) == (["Split"], True)
    await load_scenes_file(hass, tmp_path, "[]")
    assert named(await import_wled(hass, presets=presets(SPLIT)), "added") == ["scene Split"]


@pytest.mark.parametrize(
    ("keep_mine", "names", "first"), [(False, ["Split"], G), (True, ["Split", "Split WLED"], R)]
)
async def test_a_changed_scene_is_replaced_unless_the_user_keeps_theirs(
    hass, bridge, board, keep_mine, names, first
):
    await import_wled(hass, presets=presets(SPLIT))
    await import_wled(hass, presets=presets(CHANGED), keep_mine=keep_mine)
    await play_scene(hass, "Split")
    assert (scene_names(hass), colours(board)[0]) == (names, first)


async def test_another_boards_scene_is_not_replaced(hass, bridge, board, add_bridge, second_board):
    other = await add_bridge(layout({"Far": "1-10"}), second_board)
    for _ in range(2):
        await import_wled(hass, config_entry_id=bridge.entry_id, presets=presets(SPLIT))
        await import_wled(hass, config_entry_id=other.entry_id, presets=presets(CHANGED))
    await play_scene(hass, "Split")
    await play_scene(hass, "Split WLED")
    assert (colours(board)[0], colours(second_board)[0], len(scene_names(hass))) == (R, G, 2)


async def test_a_scene_keeps_its_transition_and_a_preset_says_that_it_does_not(hass, bridge, board, clock):
    file = presets(SPLIT | {"transition": 40}, preset("Whole", seg(0, 10), transition=40))
    answer = await import_wled(hass, presets=file)
    assert named(answer, "approximate")[-1:] == ["preset Whole"]
    assert [each["transition"] for each in (await get_layout(hass, bridge))["scenes"]] == [4]
    await on(hass, "strip", rgb_color=GREEN, brightness=255)
    await play_scene(hass, "Split")
    await clock.advance(2)
    assert colours(board)[0] not in (R, G)
    await clock.advance(2.1)
    assert colours(board)[::9] == [R, B]
