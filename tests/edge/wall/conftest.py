"""A hall with a button, and the ways in which a bridge loses Home Assistant."""

import pytest

from tests.support.lights import layout

OWN, FALLBACK, DARK = ["0000ff"] * 2, ["ff0000"] * 2, ["000000"] * 2
"""The hall in the colour that a test gives it, in its fallback's, and off."""
BLUE = {"rgb_color": [0, 0, 255], "brightness": 255}


def hall(*buttons, **fields):
    """Return a layout of two pixels. A button is a kind, or all its fields. Their pins count from 1."""
    segment = {"pixels": "1-2", "fallback": {"color_name": "red"}, **fields}
    document = layout({"Hall": segment}, pixels=2, gamma=1)
    document["buttons"] = [
        {"name": f"Wall {pin}", "pin": pin, "light": "Hall"}
        | (each if isinstance(each, dict) else {"kind": each})
        for pin, each in enumerate(buttons, 1)
    ]
    return document


@pytest.fixture
def press(clock, board):
    async def press(pin=1, held_s=0.1, then_s=0.6):
        board.set_button(pin, True)
        await clock.advance(held_s)
        board.set_button(pin, False)
        await clock.advance(then_s)

    return press


@pytest.fixture
def come_back(clock, board):
    """Plug the board in again. `board.frames` then has what Home Assistant sends from there on."""

    async def come_back():
        del board.frames[:]
        board.plug()
        await clock.advance(3)

    return come_back
