"""A supply's sensors: their values, how seldom they write, and an energy that never falls."""

from collections import defaultdict
import time
from unittest.mock import patch

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE, EVENT_HOMEASSISTANT_STOP, EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.helpers import issue_registry as ir
import numpy as np
import pytest

from tests.support.lights import act, layout, off, on, restart

SENSORS = ["sensor.hall_current", "sensor.hall_power", "sensor.hall_energy", "binary_sensor.hall_limiting"]
# A TM1804B takes 3 * 18 mA at white, and 1.2 mA itself.
WHITE_W, DARK_W = 100 * 0.0552 * 12, 100 * 0.0012 * 12


def hall(limit_a=10):
    supplies = [{"name": "Hall", "amps": limit_a}]
    return layout({"Desk": "1-100"}, supplies=supplies, supply="Hall", pixels=100, volts=12)


@pytest.fixture(autouse=True)
def _slow_heartbeat():
    """Hours pass here, and a beat for each second would be all that takes time."""
    with (
        patch("custom_components.pixel_chain.bridge.client.HEARTBEAT_S", 100),
        patch("custom_components.pixel_chain.bridge.client.DEAD_AFTER_S", 500),
        patch("custom_components.pixel_chain.bridge.client.MAX_NOISE_BYTES_A_BEAT", 10**9),
        patch("custom_components.pixel_chain.bridge.client.STALLED_AFTER_S", 500),
        patch("custom_components.pixel_chain.bridge.virtual.standalone.REST_AFTER_S", 500),
    ):
        yield


@pytest.fixture
async def history(hass, clock):
    """Each entity's states so far, with their times. The clock starts ten minutes past an hour."""
    clock.stall((600 - time.time()) % 3600)
    states = defaultdict(list)

    @callback
    def note(event):
        if state := event.data["new_state"]:
            states[state.entity_id].append((time.time(), state.state))

    hass.bus.async_listen(EVENT_STATE_CHANGED, note)
    return states


def value(hass, name):
    return float(hass.states.get(f"sensor.hall_{name}").state)


def totals(history):
    return [float(state) for _, state in history["sensor.hall_energy"] if state != "unavailable"]


def kwh(watts, seconds):
    return pytest.approx(watts * seconds / 3.6e6, abs=2e-6, rel=1e-3)


async def test_chains_of_different_volts_add_up(hass, clock, add_bridge):
    document = hall()
    document["chains"].append({"output": 2, "chip": "tc1903", "pixels": 10, "volts": 5, "supply": "Hall"})
    document["segments"] = [{"name": "Desk", "pixels": "1/1-100, 2/1-5"}]
    await add_bridge(document)
    assert (value(hass, "current"), value(hass, "power")) == (0.14, 1.54)
    await on(hass, "desk", rgb_color=[255, 255, 0])
    await clock.advance(10.1)
    assert value(hass, "current") == pytest.approx(3.72 + 0.19)
    assert value(hass, "power") == pytest.approx(3.72 * 12 + 0.19 * 5)


async def test_they_suit_the_energy_dashboard(hass, add_bridge):
    await add_bridge(hall())
    keys = ("device_class", "state_class", "unit_of_measurement")
    assert [[hass.states.get(sensor).attributes[key] for key in keys] for sensor in SENSORS[:3]] == [
        ["current", "measurement", "A"],
        ["power", "measurement", "W"],
        ["energy", "total_increasing", "kWh"],
    ]


async def test_limiting_follows_the_dimming(hass, clock, add_bridge):
    await add_bridge(hall(2))
    for brightness, limiting in [(100, "off"), (255, "on"), (100, "off")]:
        await clock.advance(10)
        await on(hass, "desk", brightness=brightness)
        await clock.advance(1.1)
        assert hass.states.get("binary_sensor.hall_limiting").state == limiting
        assert (1.97 < value(hass, "current") <= 2) == (limiting == "on")


async def test_they_write_at_most_every_ten_seconds(hass, clock, history, add_bridge):
    await add_bridge(hall(3))
    for turn in range(20):
        await on(hass, "desk", brightness=255 - turn % 2 * 150 - turn)
        await clock.advance(3.3)
    await on(hass, "desk", brightness=30)
    await clock.advance(10.1)
    for sensor in SENSORS:
        times = [at_s for at_s, _ in history[sensor]]
        assert len(times) > 2
        assert np.diff(times).min() >= 10 - 1e-3
    assert value(hass, "current") < 0.3, "the last change is never dropped"


async def test_a_steady_lamp_writes_one_total_before_each_hour_ends(hass, clock, history, add_bridge):
    await add_bridge(hall())
    start_s = time.time()
    await on(hass, "desk")
    await clock.advance(11)
    history.clear()
    reported = hass.states.get("sensor.hall_power").last_reported
    assert len([timer for timer in clock.timers if "Clock" in repr(timer)]) == 1
    await clock.advance(3 * 3600)
    assert list(history) == ["sensor.hall_energy"]
    assert hass.states.get("sensor.hall_power").last_reported == reported
    assert len(history["sensor.hall_energy"]) == 3
    for at_s, total in history["sensor.hall_energy"]:
        assert at_s % 3600 > 3570
        assert float(total) == kwh(WHITE_W, at_s - start_s)


async def test_energy_counts_what_the_readings_miss(hass, clock, history, add_bridge):
    await add_bridge(hall())
    for _ in range(4):
        await on(hass, "desk")
        await clock.advance(0.5)
        await off(hass, "desk")
        await clock.advance(1.5)
    await clock.advance(2.1)
    assert value(hass, "power") == DARK_W
    assert value(hass, "energy") == kwh(WHITE_W * 0.2 + DARK_W * 0.8, 10)


async def test_a_moving_load_saves_its_total_every_five_minutes(hass, clock, history, add_bridge):
    await add_bridge(hall())
    with patch("custom_components.pixel_chain.hubs.frame_loop.FASTEST_S", 0.4):
        await on(hass, "desk", effect="Breathe")
        await clock.advance(620)
    assert 3 <= len(totals(history)) <= 6


async def test_a_moving_load_reads_as_its_mean(hass, clock, history, add_bridge):
    await add_bridge(hall())
    await clock.advance(0.1)
    await on(hass, "desk", flash="long")  # White for half of each second.
    await clock.advance(10)
    assert value(hass, "power") == pytest.approx((WHITE_W + DARK_W) / 2, rel=0.01)
    assert value(hass, "current") == pytest.approx((WHITE_W + DARK_W) / 2 / 12, rel=0.01)
    await clock.advance(10)
    assert value(hass, "power") == DARK_W


async def test_energy_goes_on_after_a_restart(hass, clock, history, add_bridge):
    await add_bridge(hall())
    await on(hass, "desk")
    await clock.advance(1000)
    await restart(hass, clock, down_s=500)
    assert value(hass, "energy") == kwh(WHITE_W, 1000), "nobody knows what shone meanwhile"
    await clock.advance(100)
    await off(hass, "desk")
    await clock.advance(2)
    assert value(hass, "energy") == kwh(WHITE_W, 1100)
    assert totals(history) == sorted(totals(history))


async def test_energy_is_saved_when_home_assistant_stops(hass, hass_storage, clock, history, add_bridge):
    await add_bridge(hall())
    await on(hass, "desk")
    await clock.advance(1000)
    for event in (EVENT_HOMEASSISTANT_STOP, EVENT_HOMEASSISTANT_FINAL_WRITE):
        hass.bus.async_fire(event)
        await hass.async_block_till_done()
    assert hass_storage[stored(hass_storage)[0]]["data"]["wh"] / 1000 == kwh(WHITE_W, 1000)


def stored(hass_storage):
    return [key for key in hass_storage if key.startswith("pixel_chain.energy.") and "damaged" not in key]


async def test_no_total_shows_before_it_is_saved(hass, hass_storage, clock, history, add_bridge):
    """So whenever the power is cut, the next start has at least what the recorder has seen."""
    await add_bridge(hall())
    pairs = []

    @callback
    def note(event):
        if event.data["entity_id"] == "sensor.hall_energy":
            saved = [hass_storage[key]["data"]["wh"] / 1000 for key in stored(hass_storage)]
            pairs.append((float(event.data["new_state"].state), round(sum(saved), 6)))

    remove = hass.bus.async_listen(EVENT_STATE_CHANGED, note)
    for brightness in (255, 100, 200):
        await on(hass, "desk", brightness=brightness)
        await clock.advance(2000)
    remove()
    assert len(pairs) >= 4
    assert all(shown == saved for shown, saved in pairs)


@pytest.mark.parametrize("damage", [{"wh": "many"}, {"wh": -1}, {"wh": "nan"}, {}])
async def test_a_damaged_total_starts_anew(hass, hass_storage, clock, add_bridge, damage):
    entry = await add_bridge(hall())
    await clock.advance(100)
    await hass.config_entries.async_unload(entry.entry_id)
    (key,) = stored(hass_storage)
    hass_storage[key]["data"] = damage
    await hass.config_entries.async_setup(entry.entry_id)
    assert value(hass, "energy") == 0
    assert ir.async_get(hass).async_get_issue("pixel_chain", f"damaged_store_{key}")


async def test_nothing_is_guessed_while_the_bridge_is_away(hass, clock, history, board, add_bridge):
    await add_bridge(hall())
    await on(hass, "desk")
    await clock.advance(100)
    board.unplug()
    await clock.advance(50)
    assert {hass.states.get(sensor).state for sensor in SENSORS} == {"unavailable"}
    board.plug()
    await clock.advance(2)
    assert value(hass, "power") == pytest.approx(WHITE_W)
    assert value(hass, "energy") == kwh(WHITE_W, 100)


async def test_they_come_and_go_with_their_supply(hass, hass_storage, clock, add_bridge):
    await add_bridge(layout({"Desk": "1-100"}, pixels=100))
    await act(hass, "set_layout", layout=hall())
    await on(hass, "desk")
    await clock.advance(11)
    await act(hass, "set_layout", layout=hall() | {"chains": [], "segments": []})
    await clock.advance(11)
    assert (value(hass, "power"), value(hass, "energy")) == (0, kwh(WHITE_W, 11))
    await act(hass, "set_layout", layout=layout({"Desk": "1-100"}, pixels=100))
    await clock.advance(11)
    assert [hass.states.get(sensor) for sensor in SENSORS] == [None] * 4
    assert stored(hass_storage) == []


async def test_removing_the_bridge_removes_its_totals(hass, hass_storage, clock, add_bridge):
    entry = await add_bridge(hall())
    await on(hass, "desk")
    await clock.advance(20)
    assert stored(hass_storage)
    await hass.config_entries.async_remove(entry.entry_id)
    await clock.advance(5)
    assert stored(hass_storage) == []
