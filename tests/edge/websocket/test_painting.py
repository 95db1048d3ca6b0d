"""Paintings: on lights of every shape, live while they are drawn, and as effects once they are saved."""

from base64 import b64decode, b64encode

import numpy as np
import pytest

from tests.support.lights import (
    act,
    apply_scene,
    colours,
    layout,
    off,
    on,
    refused,
    restart,
    shown,
    state,
    take_scene,
)

from .conftest import words

R, G, B, K = "ff0000", "00ff00", "0000ff", "000000"
# The matrix is wired in zigzag from the top left. The map's wire goes from right to left.
ROOM = layout(
    {
        "Desk": "1-4",
        "Sign": {"pixels": "5-10", "shape": {"matrix": "3x2", "zigzag": True}},
        "Ring": {"pixels": "11-14", "shape": "ring"},
        "Tree": {"pixels": "15-17", "shape": {"map": "Spruce"}},
    },
    groups={"Line": ["Ring", "Desk"]},
    pixels=17,
    gamma=1,
)


@pytest.fixture
async def ids(hass, clock, add_bridge):
    entry = await add_bridge(layout({"Desk": "1-4"}))
    maps = [{"name": "Spruce", "data": "[[2.2, 0], [1.1, 3.3], [0, 0.4]]"}]
    await act(hass, "set_layout", layout=ROOM | {"maps": maps})
    return {each.title: key for key, each in entry.subentries.items()}


def tenths(board):
    """Return the desk's pixels in tenths of full light."""
    return np.rint(shown(board)[:4] / 25.5).tolist()


def packed(*cells):
    return b64encode(bytes.fromhex("".join(cells))).decode()


async def test_a_painting_is_an_effect_that_dims_and_that_scenes_restarts_and_backups_keep(
    hass, clock, board, ids
):
    await act(hass, "save_painting", name="Door", colors="red black*2 blue")
    await on(hass, "desk", effect="door", brightness=255)
    assert colours(board)[:4] == [R, K, K, B]
    await on(hass, "desk", brightness=51)
    dimmed = [[2, 0, 0], [0, 0, 0], [0, 0, 0], [0, 0, 2]]
    assert (tenths(board), state(hass, "desk")["effect"]) == (dimmed, "Door")
    await take_scene(hass, "desk")
    await on(hass, "desk", rgb_color=[0, 255, 0], brightness=255)
    assert colours(board)[:4] == [G] * 4
    await apply_scene(hass)
    await restart(hass, clock)
    assert tenths(board) == dimmed

    backup = await act(hass, "get_backup")
    await act(hass, "save_painting", name="Door", colors=["lime"])
    assert tenths(board) == [[0, 2, 0]] * 4
    await act(hass, "restore_backup", **backup)
    assert tenths(board) == dimmed


async def test_a_painting_is_stretched_to_another_light(hass, board, ids):
    await act(hass, "save_painting", name="Halves", colors="red blue")
    await act(hass, "save_painting", name="Corner", colors="red black lime blue black black", columns=3)
    await on(hass, "line", effect="Halves(reverse)")
    await on(hass, "sign", effect="Corner")
    assert colours(board)[:14] == [R] * 4 + [R, K, G, K, K, B] + [B] * 4
    assert ["Corner" in state(hass, each)["effect_list"] for each in ("sign", "desk")] == [True, False]

    for key, fields in (
        ("painting_row_unfinished", {"colors": "red*5", "columns": 3}),
        ("painting_colours_count", {"colors": "red*16385"}),
        ("colour_unknown", {"colors": "rde"}),
        ("effect_name_taken", {"colors": "red", "name": "Fire"}),
    ):
        with refused(key):
            await act(hass, "save_painting", **{"name": "Bad"} | fields)


async def test_each_dot_paints_its_pixel_live_and_once_saved(hass, clock, board, ids, open_card, resident):
    card = await open_card(resident)
    wires = {"Desk": range(4), "Sign": range(4, 10), "Ring": range(10, 14), "Tree": range(14, 17)}
    for name, wire in (wires | {"Line": [*wires["Ring"], *wires["Desk"]]}).items():
        opened = await card.ask("open_painting", light=ids[name])
        cells, drawn = words(opened["fields"]["pixels"]), [f"{dot + 1:02x}80ff" for dot in range(len(wire))]
        assert (set(cells), set(colours(board))) == ({K}, {K})
        for cell, colour in zip(np.frombuffer(b64decode(opened["cells"]), "<u2"), drawn, strict=True):
            cells[cell] = colour
        fields = opened["fields"] | {"pixels": packed(*cells)}

        await card.ask("paint", light=ids[name], fields=fields)
        await clock.advance(0.1)
        assert ([colours(board)[at] for at in wire], state(hass, name.lower())["state"]) == (drawn, "off")
        await card.ask("save_draft", kind="paintings", name=f"On {name}", fields=fields)
        await on(hass, name.lower(), effect=f"On {name}")
        await card.ask("paint", light=ids[name])
        await clock.advance(0.1)
        assert [colours(board)[at] for at in wire] == drawn
        assert (await card.ask("open_painting", light=ids[name], name=f"On {name}"))["fields"] == fields
        await off(hass, name.lower())


async def test_a_live_painting_dims_and_ends_with_an_off_or_its_page(hass, clock, board, ids, open_card):
    await on(hass, "desk", brightness=51, rgb_color=[0, 0, 255])
    await off(hass, "desk")
    for end in (lambda _: off(hass, "desk"), lambda card: card.client.close(), lambda _: clock.advance(600)):
        card = await open_card()
        await card.ask("paint", light=ids["Desk"], fields={"pixels": packed(R)})
        await clock.advance(0.1)
        assert tenths(board) == [[2, 0, 0]] * 4
        await end(card)
        await hass.async_block_till_done()
        await clock.advance(0.1)
        assert colours(board)[:4] == [K] * 4
    card = await open_card()
    assert await card.refusal("paint", light=ids["Desk"], fields={"pixels": "AAé"}) == "painting_damaged"
