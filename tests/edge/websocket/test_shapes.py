"""The places that the card is told of, and thumbnails in a light's shape."""

from base64 import b64decode

import numpy as np

from tests.support.lights import act, layout

from .conftest import words

SEGMENTS = {
    "Sign": {"pixels": "1-6", "shape": {"matrix": "3x2", "zigzag": True}},
    "Low": "7-8",
    "High": "9-10",
}
STAIR = {"Stair": {"segments": ["Low", "High"], "shape": {"start": "bottom left"}}}


def places(shape):
    """Return each pixel's distance from the left and from the bottom."""
    shares = np.frombuffer(b64decode(shape["places"]), "<u2").reshape(-1, 3) / 0xFFFF
    return np.rint(shares * shape["extent"])[:, :2].tolist()


async def lights_seen_by(card):
    (bridge,) = (await card.watch())["bridges"]
    await card.all_news()
    return {light["name"]: light for light in bridge["segments"] + bridge["groups"]}


async def test_a_user_gets_only_the_places_of_lights_that_they_may_read(open_card, add_bridge, guest):
    await add_bridge(layout(SEGMENTS, groups=STAIR))
    lights = await lights_seen_by(await open_card())
    assert places(lights["Sign"]["shape"]) == [[0, 1], [1, 1], [2, 1], [2, 0], [1, 0], [0, 0]]
    assert places(lights["Stair"]["shape"]) == [[0, 0], [1, 0], [0, 1], [1, 1]]
    assert "shape" not in lights["Low"]

    card = await open_card(guest(entity_ids={"light.stair": True, "light.low": True}))
    seen = await lights_seen_by(card)
    assert {name: "shape" in light for name, light in seen.items()} == {"Low": False, "Stair": False}
    for name in ("Sign", "Stair"):
        await card.ask("thumbnails", effects=["Gradient"], rgb_color=[0, 0, 255], shape_of=lights[name]["id"])
        assert (await card.all_news())["shapes"] == []


async def test_a_large_matrix_has_small_thumbnails_of_its_shape(hass, open_card, add_bridge):
    await add_bridge(layout({"Wall": {"pixels": "1-1024", "shape": "32x32"}}, pixels=1024))
    await act(hass, "save_formula", name="Places", formula="rgb(x, y, 0)")
    card = await open_card()
    wall = (await lights_seen_by(card))["Wall"]

    await card.ask("thumbnails", effects=["Places"], rgb_color=[0, 0, 255], shape_of=wall["id"])
    event = await card.news()

    ((shape, pictures),) = (each.values() for each in event["shapes"])
    assert (pictures, shape["extent"]) == (["Places"], [17, 16, 0])
    colours = dict(zip(map(tuple, places(shape)), words(event["pictures"]["Places"]), strict=True))
    assert [colours[corner] for corner in [(0, 0), (17, 0), (0, 16)]] == ["000000", "ff0000", "00ff00"]
