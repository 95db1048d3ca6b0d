"""Matrices, rings and groups as rows: each pixel on the wire shows its own place."""

import numpy as np

from tests.support.lights import act, layout, on, refused, shown

# The cells of a matrix of 3 x 2 are    a b c
#                                       d e f
WIRINGS = {
    ("top left", "rows", False): "abcdef",
    ("top left", "rows", True): "abcfed",
    ("top left", "columns", False): "adbecf",
    ("top left", "columns", True): "adebcf",
    ("top right", "rows", False): "cbafed",
    ("top right", "rows", True): "cbadef",
    ("top right", "columns", False): "cfbead",
    ("top right", "columns", True): "cfebad",
    ("bottom left", "rows", False): "defabc",
    ("bottom left", "rows", True): "defcba",
    ("bottom left", "columns", False): "daebfc",
    ("bottom left", "columns", True): "dabefc",
    ("bottom right", "rows", False): "fedcba",
    ("bottom right", "rows", True): "fedabc",
    ("bottom right", "columns", False): "fcebda",
    ("bottom right", "columns", True): "fcbeda",
}


async def show_places(hass, lights):
    await act(hass, "save_formula", name="Places", formula="rgb(x, y, z)")
    await on(hass, lights, effect="Places", brightness=255)


def cells(wire, columns, rows):
    """Name the cell that each pixel says it is in, by letters that run row by row from the top left."""
    column, row = np.rint(wire[:, 0] / 255 * (columns - 1)), np.rint((1 - wire[:, 1] / 255) * (rows - 1))
    return "".join(chr(ord("a") + int(cell)) for cell in row * columns + column)


async def test_every_wiring_of_a_matrix(hass, board, add_bridge):
    segments = {
        f"M{n}": {
            "pixels": f"{n * 6 + 1}-{n * 6 + 6}",
            "shape": {"matrix": "3x2", "start": start, "direction": direction, "zigzag": zigzag},
        }
        for n, (start, direction, zigzag) in enumerate(WIRINGS)
    }
    await add_bridge(layout(segments, pixels=96, gamma=1))
    await show_places(hass, " ".join(segments).lower())
    assert [cells(wire, 3, 2) for wire in np.split(shown(board), 16)] == list(WIRINGS.values())


async def test_panels_on_two_outputs_and_a_ring(hass, board, add_bridge):
    # a b | c d      The lower panels are upside down, and the wire comes back through them.
    # e f | g h
    # i j | k l
    # m n | o p
    shape = {"Matrix": "4 X 4", "zigzag": "yes", "panels": "2x2", "panel_zigzag": True, "panel_turned": True}
    document = layout(
        {"Sign": {"pixels": "1/1-8, 2/1-8", "shape": shape}, "Dial": {"pixels": "1/9-12", "shape": " Ring"}},
        pixels=12,
        gamma=1,
    )
    document["chains"].append({"output": 2, "chip": "tm1804b", "pixels": 8, "gamma": 1})
    await add_bridge(document)
    await show_places(hass, "sign dial")
    assert cells(np.concatenate([shown(board)[:8], shown(board, 2)]), 4, 4) == "abfecdhg" + "poklnmij"
    assert cells(shown(board)[8:], 3, 3) == "bfhd"


async def test_a_group_as_rows_spans_bridges(hass, board, second_board, add_bridge):
    await add_bridge(layout({"Top": "1-1"}, pixels=1, gamma=1), second_board, title="Upstairs")
    stair = {"segments": ["Low", "Middle"], "shape": {"start": "bottom left", "zigzag": True}}
    entry = await add_bridge(
        layout({"Low": "1-3", "Middle": "4-6"}, groups={"Stair": stair}, pixels=6, gamma=1)
    )
    document = (await act(hass, "get_layout", config_entry_id=entry.entry_id))["layout"]
    document["groups"][0]["segments"].append("light.top")
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=document)
    await show_places(hass, "stair")
    assert (cells(shown(board), 3, 3), cells(shown(second_board), 3, 3)) == ("ghifed", "b")


async def test_a_shape_that_does_not_fit_says_both_numbers(hass, add_bridge):
    entry = await add_bridge(layout({"Sign": "1-10"}))
    for shape, key, placeholders in [
        ("4x3", "shape_does_not_fit", {"count": "10", "needed": "12"}),
        ({"matrix": "5x2", "panels": "2x1"}, "shape_panels_uneven", {"size": "5x2"}),
        ({"matrix": "five"}, "shape_size_invalid", {}),
        ({"matrix": "5x2", "start": "middle"}, "unknown_choice", {}),
        ("blob", "shape_unknown", {}),
    ]:
        with refused(key, **placeholders):
            document = layout({"Sign": {"pixels": "1-10", "shape": shape}})
            await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=document)


async def test_a_formula_is_turned_and_reversed_like_any_effect(hass, board, add_bridge):
    segments = {
        "Sign": {"pixels": "1-4", "shape": {"matrix": "2x2"}},
        "Dial": {"pixels": "5-8", "shape": "ring"},
    }
    await add_bridge(layout(segments, pixels=8, gamma=1))
    await act(hass, "save_formula", name="Marks", formula="rgb(x > 0.9, y > 0.9, i == 1)")

    async def marks(settings):
        await on(hass, "sign dial", effect=f"Marks({settings})", brightness=255, transition=0)
        return ["".join(mark for mark, lit in zip("xyi", each, strict=True) if lit) for each in shown(board)]

    # The matrix row by row, and then the ring clockwise from its top.
    assert await marks("") == await marks("angle=0") == ["yi", "xy", "", "x", "yi", "x", "", ""]
    assert await marks("angle=90") == ["xyi", "x", "y", "", "", "yi", "x", ""]
    assert await marks("reverse") == ["xy", "y", "x", "i", "y", "", "", "xi"]
