"""Formulas, from the action that saves one to the strip."""

from tests.support.lights import (
    act,
    apply_scene,
    colours,
    layout,
    off,
    on,
    refused,
    restart,
    state,
    take_scene,
)

DESK = layout({"Desk": "1-4"}, pixels=4)
RED, BLUE, DARK = "ff0000", "0000ff", "000000"
HALVES = "rgb(i <= 2, 0, i > 2)"


async def test_a_formula_is_an_effect_through_scenes_renames_and_restarts(hass, board, add_bridge, clock):
    await add_bridge(DESK)
    await act(hass, "save_formula", name="Halves", formula=HALVES)
    assert (state(hass, "desk")["state"], colours(board)) == ("off", [DARK] * 4)
    await on(hass, "desk", effect="halves(reverse)")
    assert colours(board) == [BLUE, BLUE, RED, RED]
    assert "Halves" in state(hass, "desk")["effect_list"]
    await take_scene(hass, "desk")

    await act(hass, "rename_formula", name="Halves", new_name="Two")
    assert state(hass, "desk")["effect"] == "Two(reverse=true)"
    await restart(hass, clock)
    assert colours(board) == [BLUE, BLUE, RED, RED]
    await on(hass, "desk", rgb_color=[255, 0, 0])
    assert colours(board) == [RED] * 4
    await apply_scene(hass)
    assert colours(board) == [BLUE, BLUE, RED, RED]

    await act(hass, "save_formula", name="two", formula="rgb(0, 0, i == 1)")
    await hass.async_block_till_done()
    assert colours(board) == [DARK, DARK, DARK, BLUE]
    await act(hass, "delete_formula", name="Two")
    await hass.async_block_till_done()
    assert (state(hass, "desk")["effect"], len(set(colours(board)))) == ("Two(reverse=true)", 1)


async def test_a_formula_that_reads_a_state_is_drawn_only_when_that_changes(hass, board, add_bridge, clock):
    await add_bridge(DESK)
    hass.states.async_set("sensor.tank", "1")
    await act(hass, "save_formula", name="Tank", formula='rgb(0, 0, i <= state("sensor.tank"))')
    await on(hass, "desk", effect="Tank")
    frames = len(board.frames)
    await clock.advance(5)
    assert (colours(board), len(board.frames)) == ([BLUE, DARK, DARK, DARK], frames)
    for level, expected in (("3", [BLUE] * 3 + [DARK]), ("unavailable", [DARK] * 4), ("4", [BLUE] * 4)):
        hass.states.async_set("sensor.tank", level)
        await clock.advance(0.1)
        assert colours(board) == expected

    await off(hass, "desk")
    hass.states.async_set("sensor.tank", "2")
    await clock.advance(0.1)
    assert colours(board) == [DARK] * 4
    await act(hass, "overlay", "desk", effect="Tank")
    hass.states.async_set("sensor.tank", "1")
    await clock.advance(0.1)
    assert colours(board) == [BLUE, DARK, DARK, DARK]


async def test_a_refused_formula_changes_nothing_and_a_backup_holds_the_good_one(hass, board, add_bridge):
    await add_bridge(DESK)
    await act(hass, "save_formula", name="Halves", formula=HALVES)
    await act(hass, "save_preset", name="Back", effect="Halves", reverse=True)
    with refused("formula_name_unknown", line="2", name="heet", nearest="heat"):
        await act(hass, "save_formula", name="Halves", formula="heat = x\npalette(heet)")
    for name in ("rainbow", "Back", "Off"):
        with refused("effect_name_taken"):
            await act(hass, "save_formula", name=name, formula=HALVES)
    with refused("effect_name_invalid"):
        await act(hass, "save_formula", name="A (b)", formula=HALVES)
    with refused("preset_name_taken"):
        await act(hass, "save_preset", name="halves", effect="Fire")

    backup = (await act(hass, "get_layout"))["layout"]
    assert backup["formulas"] == [{"name": "Halves", "formula": HALVES}]
    await act(hass, "delete_preset", name="Back")
    await act(hass, "delete_formula", name="Halves")
    await act(hass, "set_layout", layout=backup)
    await on(hass, "desk", effect="Back")
    assert colours(board) == [BLUE, BLUE, RED, RED]


async def test_a_backup_restores_presets_whose_formula_or_palette_is_gone(
    hass, hass_storage, clock, board, add_bridge
):
    await add_bridge(DESK)
    await act(hass, "save_formula", name="Halves", formula=HALVES)
    await act(hass, "save_palette", name="Harbour", colors="navy gold")
    await act(hass, "save_preset", name="Back", effect="Halves", reverse=True)
    await act(hass, "save_preset", name="Quay", effect="Gradient", palette="Harbour")
    # What a preset uses can't be deleted, but its file can be lost.
    await clock.advance(3)
    del hass_storage["pixel_chain.formulas"], hass_storage["pixel_chain.palettes"]
    await restart(hass, clock)
    backup, document = await act(hass, "get_backup"), (await act(hass, "get_layout"))["layout"]
    assert document["presets"] == [
        {"name": "Back", "effect": "Halves(reverse=true)"},
        {"name": "Quay", "effect": "Gradient(palette=Harbour)"},
    ]

    await act(hass, "set_layout", layout=document)
    for name in ("Back", "Quay"):
        await act(hass, "delete_preset", name=name)
    await act(hass, "restore_backup", **backup)
    assert (await act(hass, "get_layout"))["layout"] == document

    await act(hass, "save_formula", name="Halves", formula=HALVES)
    await on(hass, "desk", effect="Back")
    assert colours(board) == [BLUE, BLUE, RED, RED]


async def test_a_backup_restores_a_preset_that_is_older_than_the_effect_of_its_name(hass, add_bridge):
    async def restore(*presets):
        backup = {"pixel_chain_backup": 1, "bridges": [], "library": {"presets": list(presets)}}
        await act(hass, "restore_backup", backup=backup)

    await add_bridge(DESK)
    presets = [{"name": "Comet", "effect": "Fire"}, {"name": "Quick", "effect": "Comet(speed=2)"}]
    for _ in range(2):
        await restore(*(each | {"outdated": True} for each in presets))
        assert (await act(hass, "get_layout"))["layout"]["presets"] == presets
    written = (await act(hass, "get_backup"))["backup"]["library"]["presets"]
    assert [each.get("outdated") for each in written] == [True, True]
    with refused("preset_name_invalid"):
        await restore({"name": "A @ B", "effect": "Fire", "outdated": True})


async def test_an_overlay_follows_its_formula_and_outlasts_it(hass, clock, board, add_bridge):
    await add_bridge(DESK)
    await act(hass, "save_formula", name="Door", formula="rgb(1, 0, 0)")
    await act(hass, "overlay", "desk", effect="Door")
    await act(hass, "rename_formula", name="Door", new_name="Gate")
    await act(hass, "save_formula", name="Gate", formula=HALVES)
    await clock.advance(0.1)
    assert colours(board) == [RED, RED, BLUE, BLUE]
    await act(hass, "delete_formula", name="Gate")
    await clock.advance(2)
    assert colours(board) == [RED, RED, BLUE, BLUE]
