"""Each blueprint on a light that was left in some state, through restarts and reloads, and by Run actions."""

from datetime import timedelta
import json
import shutil

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest

from custom_components.pixel_chain import blueprints
from tests.support.lights import layout, off, on, shown, state
from workbench.paths import ROOT

DESK = layout({"Desk": "1-10"}, gamma=1)
SAMPLES = ROOT / "tests/released/samples"
LEFT_WITH = ({"effect": "Twinkle"}, {"effect": "Fire"}, {"brightness": 1, "rgb_color": [0, 0, 255]})
INTERRUPTIONS = ("restart", "save", "save with no id", "disable and enable", "reload the bridge")


async def automation(hass, action):
    await hass.services.async_call("automation", action, {"entity_id": "automation.test"})


def later(hass, seconds, action):
    """Act in the course of `clock.advance`. That ends only when all tasks have, so it must outlast a run."""
    hass.loop.call_later(seconds, action)


async def test_the_stair_has_its_own_look(hass, board, stair):
    await stair(5, bottom="on")
    wanted = shown(board).tolist()
    for fields, switched_off in zip(LEFT_WITH, ("stair", "step_2", "stair"), strict=True):
        await stair(0.1, bottom="off")
        await on(hass, "stair", **fields)
        await off(hass, switched_off)
        await stair(4, bottom="on")
        assert (shown(board).tolist(), state(hass, "stair")["effect"]) == (wanted, "off"), fields


def watch(hass, board, *seconds):
    """Return a list that gets how many pixels are lit at each of these times."""
    seen = []
    for each in seconds:
        later(hass, each, lambda: seen.append(int(shown(board).any(axis=1).sum())))
    return seen


@pytest.mark.parametrize("how", INTERRUPTIONS)
async def test_the_stair_goes_out_after_an_interrupted_wait(hass, board, stair, interrupt, how):
    await stair(5, bottom="on")
    await stair(10, bottom="off")
    await interrupt(how)
    seen = watch(hass, board, 15)
    assert (await stair(40), seen) == ("....", [4])


async def test_the_stair_stays_lit_for_somebody_who_comes_after_a_restart(hass, stair, interrupt):
    await stair(5, bottom="on")
    await stair(10, bottom="off")
    await interrupt("restart")
    later(hass, 20, lambda: hass.states.async_set("binary_sensor.top", "on"))
    assert await stair(100) == "####"
    assert await stair(35, top="off") == "...."


async def test_saving_another_automation_leaves_a_stair_alone(hass, stair):
    await stair(60)
    await on(hass, "stair")
    await hass.services.async_call("automation", "reload", blocking=True)
    assert await stair(60) == "####"


async def test_run_actions_lights_the_stair_for_its_time_even_by_day(hass, board, stair):
    await stair(1, dark="off")
    await automation(hass, "trigger")
    seen = watch(hass, board, 0.8, 29)
    assert (await stair(40), seen) == ("....", [1, 4])


@pytest.fixture
async def dimmer(hass, clock, add_bridge, automate):
    """Return what holds the button for a time."""
    await add_bridge(DESK)
    hass.states.async_set("binary_sensor.wall", "off")
    await automate("dimmer_button", button="binary_sensor.wall", lights=["light.desk"], duration=4)

    async def hold(seconds):
        hass.states.async_set("binary_sensor.wall", "on")
        later(hass, seconds, lambda: hass.states.async_set("binary_sensor.wall", "off"))
        await clock.advance(seconds + 5)

    return hold


async def test_run_actions_toggles_the_dimmers_lights(hass, clock, board, dimmer):
    for lit in (True, False):
        await automation(hass, "trigger")
        await clock.advance(1)
        assert shown(board).all() == lit


async def test_the_dimmer_keeps_an_effect_and_rises_from_the_lowest(hass, board, dimmer):
    await on(hass, "desk", effect="Flag", brightness=1)
    await dimmer(0.1)
    assert not shown(board).any()
    await dimmer(0.1)
    assert shown(board).any(axis=1).all()
    await dimmer(2.4)
    assert (state(hass, "desk")["effect"], state(hass, "desk")["brightness"]) == (
        "Flag",
        pytest.approx(128, abs=4),
    )


async def test_a_save_while_the_dimmer_is_held_leaves_it_lit_and_working(hass, board, dimmer, interrupt):
    await on(hass, "desk", brightness=255)
    later(hass, 1, lambda: hass.async_create_task(interrupt("save")))
    await dimmer(2)
    assert shown(board).any(axis=1).all()
    await dimmer(0.1)
    assert not shown(board).any()


@pytest.fixture
async def alarm(hass, clock, add_bridge, automate):
    """A sunrise of 3 minutes that is due in 2. Its light was left with an effect, at brightness 1."""
    await add_bridge(DESK)
    await on(hass, "desk", effect="Twinkle", brightness=1)
    await off(hass, "desk")
    wake_time = (dt_util.now() + timedelta(minutes=5)).strftime("%H:%M:00")
    await automate("sunrise_alarm", lights=["light.desk"], wake_time=wake_time, minutes=3)


def look(hass):
    return [state(hass, "desk").get(key) for key in ("effect", "brightness")]


async def test_the_sunrise_goes_on_through_a_restart_to_full_daylight(hass, clock, board, alarm, interrupt):
    await clock.advance(125)
    assert look(hass) == ["Sunrise(duration=3min)", 255]
    await interrupt("restart", down_s=170)
    await clock.advance(10)
    assert (look(hass), shown(board)[:, 0].tolist()) == (["off", 255], [255] * 10)


@pytest.mark.parametrize(("down_s", "effect"), [(60, None), (190, "Sunrise(duration=2min)"), (310, None)])
async def test_a_sunrise_that_was_missed_begins_late(hass, clock, alarm, interrupt, down_s, effect):
    await interrupt("restart", down_s=down_s)
    await clock.advance(1)
    assert look(hass)[0] == effect


@pytest.mark.parametrize("how", ["restart", "save", "reload the bridge"])
async def test_a_sunrise_that_was_switched_off_stays_off(hass, clock, board, alarm, interrupt, how):
    await clock.advance(125)
    await off(hass, "desk")
    await interrupt(how)
    await clock.advance(70)
    assert not shown(board).any()


async def test_run_actions_begins_a_whole_sunrise(hass, clock, alarm):
    await automation(hass, "trigger")
    await clock.advance(1)
    assert look(hass) == ["Sunrise(duration=3min)", 255]


async def test_the_doorbell_flashes_in_full_and_hands_back(
    hass, clock, board, add_bridge, automate, interrupt
):
    await add_bridge(DESK)
    hass.states.async_set("binary_sensor.bell", "off")
    await automate("doorbell_flash", doorbell="binary_sensor.bell", lights=["light.desk"], flashes=2)
    for fields, how in zip(LEFT_WITH, ("save", "restart", "restart"), strict=True):
        await on(hass, "desk", **fields)
        before = look(hass)
        await automation(hass, "trigger")
        await clock.advance(0.2)
        assert shown(board).tolist() == [[0, 96, 255]] * 10
        await interrupt(how)
        await clock.advance(2)
        assert (look(hass), [0, 96, 255] in shown(board).tolist()) == (before, False)


RED = {"brightness": 100, "colour": [255, 0, 0]}
OVERLAYS = {
    "sensor_gauge": {"sensor": "sensor.level", "brightness": 100, "start_colour": [255, 0, 0]},
    "kitchen_timer": {"timer": "timer.eggs", **RED},
    "following_spot": {"sensor": "sensor.distance", "presence": "binary_sensor.hall", "width": 300, **RED},
    "electricity_prices": {"sensor": "sensor.level", "brightness": 100},
}


@pytest.mark.parametrize("name", OVERLAYS)
async def test_a_standing_overlay_shows_whatever_happens(
    hass, clock, board, add_bridge, automate, interrupt, name
):
    async def is_drawn():
        await clock.advance(1)
        return shown(board)[0].tolist() == pytest.approx([90 if "prices" in name else 255, 0, 0], abs=1)

    await add_bridge(DESK)
    assert await async_setup_component(hass, "timer", {"timer": {"eggs": {"duration": 3600}}})
    await hass.services.async_call("timer", "start", {"entity_id": "timer.eggs"}, True)
    hass.states.async_set("sensor.level", "50", {"today": [9, 1]})
    hass.states.async_set("sensor.distance", "0")
    hass.states.async_set("binary_sensor.hall", "on")
    await automate(name, light="light.desk", **OVERLAYS[name])
    for fields in LEFT_WITH:
        await on(hass, "desk", **fields)
        assert await is_drawn(), fields
    await off(hass, "desk")
    await hass.services.async_call("pixel_chain", "clear_overlay", {"entity_id": "light.desk"}, True)
    assert not await is_drawn()
    await automation(hass, "trigger")
    assert await is_drawn()
    for how in sorted(INTERRUPTIONS):
        await interrupt(how)
        assert (await is_drawn(), state(hass, "desk")["state"]) == (True, "off"), how
    await hass.services.async_call("timer", "cancel", {"entity_id": "timer.eggs"}, True)


@pytest.mark.parametrize("has_record", [True, False])
async def test_an_automation_of_an_old_copy_is_mended_at_the_next_start(
    hass, hass_storage, clock, board, folder, stair, has_record
):
    hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await hass.async_block_till_done()
    del hass_storage["pixel_chain.blueprints"]
    if has_record:
        record = SAMPLES / "1.1.0/storage/pixel_chain.blueprints"
        hass_storage[record.name] = json.loads(record.read_text())
    shutil.copy(SAMPLES / "1.1.0/blueprints/motion_stair_light.yaml", folder)
    await hass.services.async_call("automation", "reload", blocking=True)
    await stair(5, bottom="on")
    await stair(10, bottom="off")
    blueprints.install_blueprints_soon(hass)
    await stair(40)
    await automation(hass, "trigger")
    seen = watch(hass, board, 5)
    assert (await stair(40), seen) == ("....", [4])


def test_every_released_blueprint_is_known():
    known = (blueprints.SOURCES / "released.txt").read_text().split()
    records = list(SAMPLES.glob("*/storage/pixel_chain.blueprints"))
    assert records
    for record in records:
        assert set(json.loads(record.read_text())["data"]["written"].values()) <= set(known), record
