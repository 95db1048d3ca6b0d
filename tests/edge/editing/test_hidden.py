"""Hidden segments are shown again when no group stands for them."""

from tests.support.flows import item_id
from tests.support.lights import act
from tests.support.voice import DARK, HOUSE, WHITE, looks


async def light_the_hallway(hass):
    await hass.async_block_till_done()
    await hass.services.async_call("light", "turn_on", {"area_id": "hallway"}, True)


async def test_the_area_lights_the_steps_once_their_last_group_is_deleted(hass, board, add_bridge):
    spare = {"name": "Spare", "segments": HOUSE["groups"][0]["segments"]}
    entry = await add_bridge(HOUSE | {"groups": [*HOUSE["groups"], spare]})
    for group, stair in (("Stair", DARK), ("Spare", WHITE)):
        hass.config_entries.async_remove_subentry(entry, item_id(entry, "group", group))
        await light_the_hallway(hass)
        assert looks(board) == [DARK, DARK, stair]


async def test_a_document_may_keep_them_hidden(hass, board, add_bridge):
    await add_bridge(HOUSE)
    await act(hass, "set_layout", layout=HOUSE | {"groups": []})
    await light_the_hallway(hass)
    assert looks(board) == [DARK] * 3
