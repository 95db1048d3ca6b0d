"""Palettes of one's own, from the action that saves one to the strip."""

from tests.support.lights import act, apply_scene, colours, layout, on, refused, restart, state, take_scene

DESK = layout({"Desk": "1-5"}, pixels=5)
RED, BLUE = "ff0000", "0000ff"
FLAG = {"colors": "red red blue blue", "positions": [0, 0.6, 0.6, 1]}


async def test_a_palette_keeps_its_positions_through_scenes_renames_and_restarts(
    hass, board, add_bridge, clock
):
    await add_bridge(DESK)
    await act(hass, "save_palette", name="Flag", **FLAG)
    await act(hass, "save_preset", name="Banner", effect="Gradient", palette="flag")
    await on(hass, "desk", effect="Gradient(palette=FLAG)")
    assert colours(board) == [RED, RED, RED, BLUE, BLUE]
    await take_scene(hass, "desk")

    await act(hass, "rename_palette", name="Flag", new_name="Two Tone")
    await restart(hass, clock)
    assert state(hass, "desk")["effect"] == "Gradient(palette=Two Tone)"
    await act(hass, "save_palette", name="two tone", colors="red blue", positions="30%, 30%")
    await hass.async_block_till_done()
    assert colours(board) == [RED, RED, BLUE, BLUE, BLUE]
    await on(hass, "desk", effect="Banner")
    assert colours(board) == [RED, RED, BLUE, BLUE, BLUE]
    await on(hass, "desk", rgb_color=[255, 0, 0])
    await apply_scene(hass)
    assert colours(board) == [RED, RED, BLUE, BLUE, BLUE]

    with refused("library_item_in_use", name="Two Tone", users="Banner"):
        await act(hass, "delete_palette", name="Two Tone")
    await act(hass, "delete_preset", name="Banner")
    await act(hass, "delete_palette", name="Two Tone")
    await hass.async_block_till_done()
    assert (state(hass, "desk")["effect"], len(set(colours(board)))) == ("Gradient(palette=Two Tone)", 1)


async def test_positions_as_people_type_them_and_what_is_refused(hass, add_bridge):
    await add_bridge(DESK)
    saved = [{"name": "Flag", "colors": ["#ff0000", "#ffffff", "#0000ff"], "positions": [0, 0.5, 1]}]
    for typed in ("0 0.5 1", "0,0.5,1", "0; 0,5; 1", "[0, 0.5, 1]", "0 %\r\n50 %\r\n100 %", "0%,50%,100%"):
        await act(hass, "save_palette", name="Flag", colors="Red, White, Blue", positions=typed)
        assert (await act(hass, "get_layout"))["layout"]["palettes"] == saved, typed
    for key, fields in (
        ("palette_positions_count", {"positions": [0, 1]}),
        ("palette_positions_order", {"positions": [0, 1, 0.5, 1]}),
        ("palette_position_invalid", {"positions": "0 60 60 100"}),
        ("palette_colours_count", {"colors": ["red"] * 33}),
        ("colour_unknown", {"colors": "red rde blue blue"}),
        ("palette_name_taken", {"name": "ocean"}),
        ("palette_name_invalid", {"name": "Red, blue"}),
    ):
        with refused(key):
            await act(hass, "save_palette", **{"name": "Flag"} | FLAG | fields)
    with refused("library_item_unknown"):
        await act(hass, "delete_palette", name="Ocean")
    assert (await act(hass, "get_layout"))["layout"]["palettes"] == saved
