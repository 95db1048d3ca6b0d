"""Cutting and splicing a chain, and centres that stay on their LEDs."""

import pytest

from tests.support.flows import Flow, get_layout
from tests.support.lights import act, colours, layout, on, refused, shown, state

pytestmark = pytest.mark.usefixtures("clock")

HOUSE = layout(
    {
        "Roof": {"pixels": "1-8", "centre": 3},
        "Porch": {"pixels": "14-11, gap 2, 9", "center": "2"},
        "Door": "15",
    },
    groups={"House": {"segments": ["Roof", "Porch"], "centre": 11}},
    pixels=16,
    gamma=1,
)


async def splice(hass, action, at, **fields):
    data = {"output": 1, "at": at, **fields}
    answer = await hass.services.async_call(
        "pixel_chain", f"{action}_pixels", data, True, return_response=True
    )
    return " ".join(answer["consequences"])


async def lights(hass, entry):
    document = await get_layout(hass, entry)
    listed = (*document["segments"], *document["groups"])
    return [document["chains"][0]["pixels"], *((each.get("pixels"), each.get("centre")) for each in listed)]


async def peak(hass, board, name):
    """Return the number on the chain of the pixel at which a mirrored gradient ends."""
    await on(hass, name, effect="Gradient(mirror, colors=blue red)", brightness=255)
    return colours(board).index("ff0000") + 1


@pytest.mark.parametrize(
    ("action", "at", "count", "wanted"),
    [
        ("remove", 2, 1, [15, ("1/1-7", 2), ("1/13-10, gap 2, 8", 2), ("1/14", None), (None, 10)]),
        ("remove", 3, 2, [14, ("1/1-6", 2), ("1/12-9, gap 2, 7", 2), ("1/13", None), (None, 9)]),
        ("remove", 14, 2, [14, ("1/1-8", 3), ("1/13-11, gap 2, 9", 1), (None, 10)]),
        ("insert", 1, 2, [18, ("1/1-10", 5), ("1/16-13, gap 2, 11", 2), ("1/17", None), (None, 13)]),
        ("insert", 14, 1, [17, ("1/1-8", 3), ("1/15-11, gap 2, 9", 3), ("1/16", None), (None, 12)]),
        ("insert", 10, 1, [17, ("1/1-8", 3), ("1/15-12, gap 2, 9", 2), ("1/16", None), (None, 11)]),
        ("insert", 17, 1, [17, ("1/1-8", 3), ("1/14-11, gap 2, 9", 2), ("1/15", None), (None, 11)]),
    ],
)
async def test_boundaries_and_centres_stay_on_their_leds(hass, add_bridge, action, at, count, wanted):
    entry = await add_bridge(HOUSE)
    await splice(hass, action, at, count=count)
    assert await lights(hass, entry) == wanted


async def test_a_cut_leaves_the_picture_and_a_splice_lights_nothing(hass, board, add_bridge):
    await add_bridge(HOUSE)
    assert await peak(hass, board, "house") == 12
    await on(hass, "door", rgb_color=[0, 255, 0])
    assert "Roof will keep 7" in await splice(hass, "remove", 5)
    assert (len(colours(board)), colours(board).index("ff0000") + 1, colours(board)[13]) == (15, 11, "00ff00")

    board.frames.clear()
    assert "Roof" in await splice(hass, "insert", 2, count="3 px")
    assert [state(hass, name)["state"] for name in ("roof", "porch", "door")] == ["off", "on", "on"]
    assert not any(any(frame[1][3:12]) for frame in board.frames if len(frame[1]) == 18 * 3)
    assert (colours(board)[:10], colours(board)[16]) == (["000000"] * 10, "00ff00")
    assert await peak(hass, board, "roof") == 6


async def test_each_led_keeps_its_place_on_a_map_and_in_a_matrix(hass, board, add_bridge):
    entry = await add_bridge(layout({}, pixels=14, gamma=1))
    await act(hass, "save_map", name="Star", data="[[0, 0], [4, 1], [1, 2], [3, 3], [2, 4]]")
    await act(hass, "save_formula", name="Places", formula="rgb(x, y, 1)")
    star = {"shape": {"map": "Star"}}
    segments = {
        "A": {"pixels": "1-5", **star},
        "B": {"pixels": "6-10", **star},
        "C": {"pixels": "11-14", "shape": "2x2"},
    }
    await act(hass, "set_layout", layout=layout(segments, pixels=14, gamma=1))

    async def places():
        await on(hass, "a b c", effect="Places", brightness=255)
        return shown(board)

    first = await places()
    for at in (12, 8, 4):
        await splice(hass, "remove", at)
    assert await places() == pytest.approx(first[[0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13]], abs=1)
    shapes = [each["shape"].get("map") for each in (await get_layout(hass, entry))["segments"]]
    assert shapes == ["Star", "Star (2)", None]

    for at in (4, 8, 12):
        await splice(hass, "insert", at)
    first[[3, 7]] = (first[[2, 6]] + first[[4, 8]]) / 2
    assert await places() == pytest.approx(first, abs=2)


async def test_a_group_on_another_bridge_keeps_its_map_and_its_centre(hass, board, second_board, add_bridge):
    entry = await add_bridge(layout({"Near": "1-3"}, pixels=3, gamma=1))
    far = await add_bridge(layout({"Far": "1-2"}, pixels=2), second_board)
    await act(hass, "save_map", name="Star", data="[[0, 0], [4, 1], [1, 2], [3, 3], [2, 4]]")
    await act(hass, "save_formula", name="Places", formula="rgb(x, y, 1)")
    star = {"segments": ["Far", "light.near"], "shape": {"map": "Star"}, "centre": 5}
    document = layout({"Far": "1-2"}, groups={"Star": star}, pixels=2)
    await act(hass, "set_layout", config_entry_id=far.entry_id, layout=document)
    await on(hass, "star", effect="Places", brightness=255)
    before = shown(board)
    assert "Star" in await splice(hass, "remove", 2, config_entry_id=entry.entry_id)
    assert shown(board) == pytest.approx(before[[0, 2]], abs=1)
    assert (await get_layout(hass, far))["groups"][0]["centre"] == 4


async def test_what_cannot_be_done_changes_nothing(hass, add_bridge):
    entry = await add_bridge(HOUSE)
    before = await get_layout(hass, entry)
    for key, action, at, fields in (
        ("splice_past_end", "remove", 16, {"count": 2}),
        ("splice_past_end", "insert", 18, {}),
        ("splice_wrong_length", "remove", 1, {"count": 16}),
        ("splice_wrong_length", "insert", 1, {"count": 2048}),
        ("no_chain_on_output", "remove", 1, {"output": 2}),
        ("out_of_range", "remove", 0, {}),
    ):
        with refused(key):
            await splice(hass, action, at, **fields)
    with refused("centre_past_end", count="8", pixel="9"):
        await act(hass, "set_layout", layout=layout({"Roof": {"pixels": "9-16", "centre": 9}}, pixels=16))
    assert await get_layout(hass, entry) == before


async def test_a_centre_in_the_forms(hass, board, add_bridge):
    entry = await add_bridge(HOUSE)
    assert await peak(hass, board, "roof") == 3
    flow = await (await Flow.item(hass, entry, "segment", "Roof")).submit(more={"centre": "9"})
    assert list(flow.errors.values()) == ["centre_past_end"]
    await flow.submit(more={"centre": "6"})
    assert colours(board).index("ff0000") + 1 == 6

    # A new segment takes the roof's first two pixels.
    await (await (await Flow.item(hass, entry, "segment")).submit(name="Gutter", pixels="1-2")).choose(
        "accept"
    )
    assert [await peak(hass, board, name) for name in ("roof", "house")] == [6, 12]
    await (await Flow.item(hass, entry, "group", "House")).submit(centre="1")
    assert await peak(hass, board, "house") == 3


SIX = "red lime blue yellow cyan magenta"
ZIGZAG = [{"name": "Zigzag", "data": "[[0, 0], [4, 1], [1, 2], [3, 3], [0, 4], [4, 5]]"}]


@pytest.mark.parametrize(
    ("segments", "groups", "painted"),
    [
        ({"Fir": {"pixels": "1-6", "shape": {"map": "Zigzag"}}}, {}, SIX),
        ({"Fir": {"pixels": "6-4, gap 1, 3-1", "shape": {"tree": 2}}}, {}, f"white {SIX}"),
        ({"A": "1-2", "B": "3-6"}, {"Fir": {"segments": ["B", "A"], "shape": {"map": "Zigzag"}}}, SIX),
    ],
)
async def test_a_painting_stays_on_the_leds_of_a_map_or_a_tree(
    hass, board, add_bridge, segments, groups, painted
):
    await add_bridge(layout({}, pixels=6))
    await act(hass, "set_layout", layout=layout(segments, groups=groups, pixels=6) | {"maps": ZIGZAG})
    await act(hass, "save_painting", name="Baubles", colors=painted)
    await act(hass, "save_painting", name="Halves", colors="red blue")
    await on(hass, "fir", effect="Baubles", brightness=255)
    drawn = colours(board)
    told = await splice(hass, "remove", 2)
    assert colours(board) == (kept := drawn[:1] + drawn[2:])
    assert ("Baubles" in told, "Halves" in told, "as drawn" in told) == (True, False, False)

    await splice(hass, "insert", 4, count=2)
    await on(hass, "fir")
    assert colours(board)[:3] + colours(board)[5:] == kept
    assert set(colours(board)[3:5]) <= set(kept[2:4])


async def test_a_painting_that_cannot_follow_its_tree_is_named(hass, board, add_bridge):
    fir = {"pixels": "1-6", "shape": {"tree": 2}}
    entry = await add_bridge(layout({"Fir": fir, "Shelf": "7-12"}, pixels=12))
    await act(hass, "save_painting", name="Baubles", colors=SIX)
    await on(hass, "shelf", effect="Baubles")
    drawn = colours(board)[6:]
    flow = await (await Flow.item(hass, entry, "segment", "Fir")).submit(pixels="1-5")
    await flow.submit()
    warning = "Paintings that will no longer look as drawn on a tree or a map: Baubles."
    assert warning in flow.result["description_placeholders"]["consequences"]
    assert warning in await splice(hass, "remove", 2)
    assert colours(board)[5:] == drawn
