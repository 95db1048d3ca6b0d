"""The guided set-up and the guided white balance, with a simulated user in front of the chip model."""

from datetime import timedelta

from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.pixel_chain.bridge.messages import OutputLimits
from custom_components.pixel_chain.engine.model.chips import Timing
from tests.support.flows import Flow, get_layout, item_id, turn_on
from tests.support.onlooker import Onlooker

DESK = {
    "chains": [{"name": "Wall", "output": 1, "chip": "tm1804b", "pixels": 2}],
    "segments": [{"name": "Desk", "pixels": "1-2"}],
}
RED = bytes([255, 0, 0])


@pytest.fixture(params=["first flow", "chain flow"])
def begin(request, hass, board, add_bridge):
    """Return the guide's first question about output 2, in either flow."""

    async def begin():
        if request.param == "first flow":
            flow = await (await Flow.config(hass)).send(device=board.device)
        else:
            flow = await Flow.item(hass, await add_bridge(DESK), "chain")
        return await flow.submit(name="Found", output="2", chip="unknown")

    return begin


async def answer_all(flow, board, output, user):
    while flow.step != "found":
        shown = board.shown(output)
        await flow.send(
            **({"spots": user.spots(shown)} if flow.step == "guide_count" else {"seen": user.colour(shown)})
        )


@pytest.mark.parametrize(
    ("chip", "leds", "pixels"), [("tc1903", "brg", 300), ("tm1803", "gbr", 37), ("sk6812_rgbw", "grbw", 144)]
)
async def test_the_guide_ends_in_a_light_that_shows_red_for_red(hass, board, begin, chip, leds, pixels):
    board.wire(2, chip, pixels, len(leds))
    flow, user = await begin(), Onlooker(leds)
    await answer_all(flow, board, 2, user)
    assert user.brightest <= 48
    assert not any(board.shown(2))
    assert (await flow.submit()).step == "create_entry"
    await turn_on(hass, "light.found")
    assert board.shown(2) == bytes(255 * (led == "r") for led in leds) * pixels


async def test_a_question_has_no_answer_filled_in(board, begin):
    board.wire(2, "tc1903", 30)
    flow = await (await begin()).submit()
    assert (flow.step, flow.errors) == ("guide_lit", {"base": "guide_unanswered"})
    await flow.close()


@pytest.mark.parametrize("how", ["closed", "forgotten"])
async def test_an_abandoned_guide_cleans_up(hass, board, begin, how):
    board.wire(2, "tm1803", 30)
    flow = await (await begin()).send(seen="nothing")
    assert any(board.shown(2))
    if how == "closed":
        await flow.close()
    else:
        async_fire_time_changed(hass, dt_util.utcnow() + timedelta(minutes=11))
        await hass.async_block_till_done()
    assert (any(board.shown(2)), board.config(2)) == (False, None)
    assert board.is_open == bool(hass.config_entries.async_entries("pixel_chain"))


async def test_a_forgotten_guide_does_not_keep_its_port_from_a_new_flow(hass, board):
    await (await (await Flow.config(hass)).send(device=board.device)).send(chip="unknown")
    flow = await (await Flow.config(hass)).send(device=board.device)
    assert (await flow.send(chip="fast", pixels=1)).step == "create_entry"


async def test_a_dead_strip_leads_to_the_wiring_and_then_afresh(hass, board, begin):
    flow = await (await (await begin()).send(seen="nothing")).send(seen="nothing")
    assert flow.step == "guide_trouble"
    board.wire(2, "tm1923", 8)
    await answer_all(await flow.send(), board, 2, Onlooker("rgb"))
    assert (flow.values["chip"], flow.values["pixels"]) == ("fast", 8)


async def test_the_guide_goes_on_after_the_board_was_unplugged(hass, board):
    board.wire(1, "tm1923", 8)
    flow = await (await (await Flow.config(hass)).send(device=board.device)).send(chip="unknown")
    board.unplug()
    assert (await flow.send(seen="green")).step == "guide_interrupted"
    board.plug()
    await answer_all(await flow.send(), board, 1, Onlooker("grb"))
    assert flow.values["order"] == "grb"


async def test_more_spots_than_are_lit_are_refused(hass, begin):
    flow = await (await (await begin()).send(seen="white")).send(seen="white")
    assert (await flow.send(spots=21)).errors == {"spots": "out_of_range"}
    await flow.close()


async def test_the_guide_keeps_to_what_the_board_has_left_and_disturbs_no_light(hass, make_board, add_bridge):
    board = make_board(outputs=[OutputLimits("", 900, Timing(350, 725, 1250))] * 2, max_total_bytes=306)
    board.wire(2, "tm1804b", 60)
    entry = await add_bridge(DESK, board)
    await turn_on(hass, "light.desk")
    flow = await (await Flow.item(hass, entry, "chain")).submit(chip="unknown")
    await answer_all(flow, board, 2, Onlooker("rgb"))
    assert board.shown(1) == RED * 2
    assert flow.values["pixels"] == 60
    assert (await flow.submit()).step == "create_entry"


@pytest.mark.parametrize(
    ("kind", "name", "section"), [("chain", "Wall", "chains"), ("segment", "Desk", "segments")]
)
async def test_a_blue_white_is_mended_by_eye(hass, board, add_bridge, kind, name, section):
    entry = await add_bridge(DESK)
    flow = await (await Flow.item(hass, entry, kind, name)).submit(match_white=True)
    # This strip's blue is half as strong again as it should be.
    for _ in range(2):
        red, _, blue = board.shown(1)[:3]
        assert blue * 1.5 > red * 1.1
        await flow.send(tint="blue")
    assert "white_balance" not in (await get_layout(hass, entry))[section][0]
    assert (await flow.send(tint="right")).step == "reconfigure_successful"
    assert not any(board.shown(1))
    await turn_on(hass, "light.desk", (255, 255, 255))
    red, green, blue = board.shown(1)[:3]
    assert red == green == 255 == pytest.approx(blue * 1.5, rel=0.1)


async def test_an_abandoned_white_balance_saves_nothing_and_gives_the_light_back(hass, board, add_bridge):
    entry = await add_bridge(DESK)
    await turn_on(hass, "light.desk")
    flow = await (await Flow.item(hass, entry, "chain", "Wall")).submit(match_white=True)
    await (await flow.send(tint="red")).close()
    assert board.shown(1) == RED * 2
    assert "white_balance" not in (await get_layout(hass, entry))["chains"][0]


async def test_the_guides_say_when_the_bridge_is_away(hass, board, add_bridge):
    entry = await add_bridge(DESK)
    white = await (await Flow.item(hass, entry, "chain", "Wall")).submit(match_white=True)
    guide = await Flow.item(hass, entry, "chain")
    board.unplug()
    await hass.async_block_till_done()
    assert (await white.send(tint="right")).errors == {"base": "not_connected"}
    await white.close()
    await guide.submit(chip="unknown")
    assert (guide.step, guide.errors) == ("guide_interrupted", {"base": "not_connected"})

    await hass.config_entries.async_reload(entry.entry_id)
    guide = await (await Flow.item(hass, entry, "chain", "Wall")).submit(chip="unknown")
    assert (guide.step, guide.errors) == ("reconfigure", {"base": "not_connected"})


async def test_a_white_that_cannot_be_saved_says_why(hass, add_bridge):
    entry = await add_bridge(DESK)
    flow = await (await Flow.item(hass, entry, "chain", "Wall")).submit(match_white=True)
    # As a hand-edited store might have it.
    desk = entry.subentries[item_id(entry, "segment", "Desk")]
    hass.config_entries.async_update_subentry(entry, desk, data={**desk.data, "order": "rgbw"})
    assert (await flow.send(tint="right")).errors == {"base": "order_mismatch"}
    await flow.close()


async def test_a_question_that_is_fetched_again_is_the_same(hass, begin):
    flow = await (await begin()).send(seen="nothing")
    manager = (
        hass.config_entries.flow
        if flow.result["handler"] == "pixel_chain"
        else hass.config_entries.subentries
    )
    assert (await manager.async_configure(flow.result["flow_id"]))["step_id"] == "guide_lit_slowly"
    await flow.close()


async def abandoned_guide(hass, entry, output="2"):
    return await (await Flow.item(hass, entry, "chain")).submit(name="Lost", output=output, chip="unknown")


async def test_a_chain_on_its_output_ends_an_abandoned_guide(hass, board, add_bridge):
    entry = await add_bridge(DESK)
    await abandoned_guide(hass, entry)
    await turn_on(hass, "light.desk")
    assert any(board.shown(2)), "a light elsewhere doesn't disturb the guide"
    await (await Flow.item(hass, entry, "chain")).submit(name="Bed", output="2", chip="fast", pixels=3)
    assert board.shown(2) == bytes(9)
    await turn_on(hass, "light.bed")
    assert board.shown(2) == RED * 3


async def test_a_new_guide_ends_an_abandoned_one(hass, board, add_bridge):
    entry = await add_bridge(DESK)
    first = await abandoned_guide(hass, entry)
    await abandoned_guide(hass, entry, "3")
    await first.close()
    assert (any(board.shown(2)), any(board.shown(3))) == (False, True)


@pytest.mark.parametrize("guide", [{"chip": "unknown"}, {"match_white": True}])
async def test_a_command_ends_an_abandoned_guide(hass, board, add_bridge, guide):
    entry = await add_bridge(DESK)
    await (await Flow.item(hass, entry, "chain", "Wall")).submit(**guide)
    assert any(board.shown(1))
    await hass.services.async_call("light", "turn_off", {"entity_id": "light.desk"}, True)
    assert not any(board.shown(1))
