"""Shapes in the forms, and the guide that finds a matrix's wiring."""

from itertools import groupby

import numpy as np
import pytest

from tests.support.flows import Flow, get_layout
from tests.support.lights import act, layout, shown

# Where each pixel of the wire is, as the user sees it: four panels of 3 x 2, two of them upside down.
PANELS = np.array(
    [
        [18, 21, 22, 12, 15, 16],
        [19, 20, 23, 13, 14, 17],
        [11, 8, 7, 5, 2, 1],
        [10, 9, 6, 4, 3, 0],
    ]
)
ONE_PANEL = np.array([[3, 2, 1, 0], [7, 6, 5, 4], [11, 10, 9, 8]])


def answer(step, wall, wire):
    """Answer as someone would who looks at the wall."""
    red, green = (np.argwhere(wire[wall, channel] > 0) for channel in (0, 1))
    if step.endswith("start"):
        row, column = red.mean(axis=0) > (np.array(wall.shape) - 1) / 2
        return f"{'bottom' if row else 'top'}_{'right' if column else 'left'}"
    if step.endswith("direction"):
        return "rows" if set(red[:, 0]) == set(green[:, 0]) else "columns"
    if step.endswith("zigzag"):
        return "near" if np.abs(red[:, None] - green).sum(axis=2).min() == 1 else "far"
    return "same" if (red % (2, 3) == green % (2, 3)).all() else "opposite"


@pytest.mark.parametrize(("wall", "size", "panels"), [(PANELS, "6 x 4", "2x2"), (ONE_PANEL, "4x3", None)])
async def test_the_guide_finds_the_wiring(hass, board, add_bridge, wall, size, panels):
    entry = await add_bridge(layout({}, pixels=wall.size, gamma=1))
    flow = await Flow.item(hass, entry, "segment")
    await flow.submit(name="Sign", pixels=f"1-{wall.size}", more={"shape": "matrix"})
    await flow.submit(matrix="5x5")
    assert flow.errors == {"matrix": "shape_does_not_fit"}
    await flow.submit(matrix=size, panels=panels)
    await flow.submit()
    assert flow.errors == {"base": "guide_unanswered"}
    while flow.step.startswith("wiring_"):
        await flow.submit(answer=answer(flow.step, wall, shown(board)))
    assert flow.step == "create_entry"
    assert not shown(board).any()

    await act(hass, "save_formula", name="Places", formula="rgb(x, 1 - y, 0)")
    await act(hass, "set_effect", "sign", effect="Places")
    seen = shown(board)[wall]
    assert (np.diff(seen[..., 0], axis=1) > 0).all()
    assert (np.diff(seen[..., 1], axis=0) > 0).all()

    before = await get_layout(hass, entry)
    flow = await Flow.item(hass, entry, "segment", "Sign")
    await (await flow.submit()).submit()
    assert (flow.step, await get_layout(hass, entry)) == ("reconfigure_successful", before)


async def test_a_map_and_a_group_as_rows(hass, add_bridge):
    entry = await add_bridge(layout({"Low": "1-2", "High": "3-5"}, groups={"Stair": ["Low", "High"]}))
    await act(hass, "save_map", name="Pair", data="[[0, 0], [1, 1]]")
    flow = await (await Flow.item(hass, entry, "segment", "High")).submit(more={"shape": "map: Pair"})
    assert flow.errors == {"base": "map_does_not_fit"}
    await flow.submit(more={"shape": "ring"})
    await (await Flow.item(hass, entry, "segment", "Low")).submit(more={"shape": "map: Pair"})
    flow = await Flow.item(hass, entry, "group", "Stair")
    assert flow.values["shape"] == {"direction": "line", "start": "top_left"}
    await flow.submit(shape={"direction": "rows", "start": "bottom_left"})
    await (await Flow.item(hass, entry, "group", "Stair")).submit()

    document = await get_layout(hass, entry)
    assert [segment["shape"] for segment in document["segments"]] == [{"map": "Pair"}, "ring"]
    assert document["groups"][0]["shape"] == {"start": "bottom left", "direction": "rows", "zigzag": False}

    await act(hass, "save_map", name="Five", data="[[0, 0], [1, 1], [2, 2], [3, 1], [4, 0]]")
    flow = await (await Flow.item(hass, entry, "group", "Stair")).submit(shape={"direction": "map: Pair"})
    assert flow.errors == {"base": "map_does_not_fit"}
    await flow.submit(shape={"direction": "map: Five"})
    await (await Flow.item(hass, entry, "group", "Stair")).submit()
    assert (await get_layout(hass, entry))["groups"][0]["shape"] == {"map": "Five"}


@pytest.mark.parametrize("start", ["bottom", "top"])
async def test_a_wound_tree_and_the_picture_that_counts_its_turns(hass, board, add_bridge, start):
    entry = await add_bridge(layout({}, pixels=300, gamma=1))
    flow = await Flow.item(hass, entry, "segment")
    await flow.submit(name="Tree", pixels="1-300", more={"shape": "tree"})
    await flow.submit(turns="many")
    assert flow.errors == {"turns": "not_a_number"}
    await flow.submit(turns="6,0 turns", start=start)
    stretches = [(colour, len(list(run))) for colour, run in groupby(shown(board).argmax(axis=1).tolist())]
    assert (flow.step, [colour for colour, _ in stretches]) == ("tree", [0, 1, 2, 1, 2, 1, 2])
    lengths = [stretches[0][1] + stretches[1][1], *(length for _, length in stretches[2:])]
    upwards = slice(None, None, 1 if start == "bottom" else -1)
    # On a cone, each turn is shorter than the one below by the same length.
    assert np.diff(lengths[upwards]) == pytest.approx([-13.6] * 5, abs=2)

    await flow.submit(picture=False)
    assert not shown(board).any()
    assert (await get_layout(hass, entry))["segments"][0]["shape"] == {"tree": 6, "start": start}
    await act(hass, "save_formula", name="Places", formula="rgb(x, y, z)")
    await act(hass, "set_effect", "tree", effect="Places")
    x, y, z = shown(board)[upwards].T - np.array([[127.5], [0], [127.5]])
    assert (y[0], y[-1], np.diff(y).min() >= -1) == (0, 255, True)  # Dithering may cost a step.
    assert abs(np.diff(np.unwrap(np.arctan2(x, z))).sum()) / (2 * np.pi) == pytest.approx(6, abs=0.1)

    flow = await (await Flow.item(hass, entry, "segment", "Tree")).submit()
    assert flow.values == {"turns": "6", "start": start, "picture": False}
