"""Whatever happens, in whatever order: nothing is lit, and no relay closes, unless somebody has asked."""

import random

from homeassistant.helpers import intent
from homeassistant.setup import async_setup_component
import pytest

from tests.support.flows import item_id
from tests.support.lights import act, off, on, pixels, restart, shown, state

PLACES = {"a": (1, 0), "b": (1, 2), "c": (1, 4), "d": (2, 0)}
"""Each segment's output, and the first of the two pixels that only it ever has."""
GROUPS = {"all": "abd", "pair": "ab"}
BEHIND_RELAY = set("abc")
EFFECTS = ["off", "Mine", "Gradient", "Strobe", "Wipe(duration=1s)", "Sunset(duration=1s)"]


class House:
    """Does random things, and keeps its own account of what has been asked for."""

    def __init__(self, hass, clock, board, plug, seed):
        self.hass, self.clock, self.board, self.plug = hass, clock, board, plug
        self.pick = random.Random(seed).choice
        self.entry = None
        self.has_c = True
        self.pixels_of_d = None
        self.asked = set()
        self.dark_from_s = dict.fromkeys(PLACES, 0.0)
        self.opened_by_hand = False
        self.just_asked = set()
        self.may_close = False

    def document(self):
        relay = {"relay": "switch.plug", "relay_on_delay_s": 0.2, "relay_off_delay_s": self.pick([1, 5])}
        names = [name for name in PLACES if name != "c" or self.has_c]
        document = {
            "chains": [
                {"name": "Near", "output": 1, "chip": "tm1804b", "pixels": 6, "supply": "Hall"},
                {"name": "Far", "output": 2, "chip": "tm1804b", "pixels": 2},
            ],
            "supplies": [{"name": "Hall", "amps": self.pick([4, 5]), **relay}],
            "segments": [
                {"name": name, "pixels": f"{output}/{first + 1}-{first + self.pick([1, 2])}"}
                for name in names
                for output, first in [PLACES[name]]
            ],
            "groups": [{"name": name, "segments": list(members)} for name, members in GROUPS.items()],
        }
        self.pixels_of_d = document["segments"][-1]["pixels"]
        return document

    def target(self):
        name = self.pick([*GROUPS, *(name for name in PLACES if name != "c" or self.has_c)])
        return name, set(GROUPS.get(name, name))

    def ask(self, segments):
        self.asked |= segments
        self.just_asked |= segments
        if segments & BEHIND_RELAY:
            self.opened_by_hand, self.may_close = False, True

    def dismiss(self, segments, fade_s=0):
        for segment in segments - self.must_be_dark():
            self.dark_from_s[segment] = self.clock.elapsed_s + fade_s + 0.01 * bool(fade_s)
        self.asked -= segments

    def must_be_dark(self):
        return {name for name in PLACES.keys() - self.asked if self.dark_from_s[name] <= self.clock.elapsed_s}

    async def say(self, name, effect):
        slots = {"name": {"value": name}, "effect": {"value": effect}}
        await intent.async_handle(self.hass, "test", "PixelChainSetEffect", slots)

    async def switch_on(self):
        name, segments = self.target()
        self.ask(segments)
        effect = self.pick([{}, {"effect": self.pick(EFFECTS)}])
        await on(self.hass, name, transition=self.pick([0, 0, 1]), **effect)

    async def switch_off(self):
        (name, segments), fade_s = self.target(), self.pick([0, 0, 1, 14])
        self.dismiss(segments, fade_s)
        await off(self.hass, name, transition=fade_s)

    async def start_effect_by_voice(self):
        name, segments = self.target()
        self.ask(segments)
        await self.say(name, "gradient")

    async def stop_effect_by_voice(self):
        name, segments = self.target()
        shows_effect = {each for each in segments if state(self.hass, each)["effect"] not in (None, "off")}
        self.ask(shows_effect & self.asked)
        await self.say(name, "off")

    async def edit_layout(self):
        self.has_c = self.pick([True, True, False])
        if not self.has_c:
            self.dismiss({"c"})
        await act(self.hass, "set_layout", layout=self.document())

    async def replace_chain(self):
        self.hass.config_entries.async_remove_subentry(self.entry, item_id(self.entry, "chain", "Far"))
        await self.clock.advance(0)
        former = self.pixels_of_d
        await self.edit_layout()
        # A document that gives it back the very pixels that it had only undoes the loss.
        if self.pixels_of_d != former:
            self.dismiss({"d"})

    async def edit_library(self):
        if self.pick([True, False]):
            await act(self.hass, "delete_preset", name="Mine")
        await act(self.hass, "save_preset", name="Mine", effect=self.pick(EFFECTS[2:]))

    async def work_relay_by_hand(self):
        self.opened_by_hand = self.plug.is_on
        self.plug.set(on=not self.plug.is_on)

    async def reboot_plug(self):
        self.plug.set(available=False)
        await self.clock.advance(0.1)
        self.plug.set(on=False)

    async def reload(self):
        await self.hass.config_entries.async_reload(self.entry.entry_id)

    async def restart(self):
        if power_cut := self.pick([True, False]):
            await self.clock.advance(2.1)  # What is younger than that may be lost.
        self.clock.unix_offset_s += self.pick([0, 0, -86400, 86400])
        await restart(self.hass, self.clock, down_s=self.pick([0, 60]), power_cut=power_cut)

    async def correct_clock(self):
        self.clock.unix_offset_s += self.pick([-86400, 86400])

    async def wait(self):
        await self.clock.advance(self.pick([1, 2.5]))

    async def step(self):
        common = [self.switch_on, self.switch_off, self.switch_off, self.work_relay_by_hand, self.restart]
        rare = [self.start_effect_by_voice, self.stop_effect_by_voice, self.edit_layout, self.replace_chain]
        rare += [self.edit_library, self.reboot_plug, self.reload, self.correct_clock, self.wait]
        dark, self.just_asked = self.must_be_dark(), set()
        self.may_close = bool(self.asked & BEHIND_RELAY) and not self.opened_by_hand
        del self.board.frames[:], self.plug.calls[:]

        await (action := self.pick(common * 2 + rare))()
        await self.clock.advance(0.05)

        for name in dark - self.just_asked:
            output, first = PLACES[name]
            frames = [pixels(frame[output]) for frame in self.board.frames if output in frame]
            assert not any(frame[first : first + 2].any() for frame in frames), (action.__name__, name)
        for name in PLACES.keys() - self.asked:
            assert not self.hass.states.is_state(f"light.{name}", "on"), (action.__name__, name)
        assert self.may_close or "on" not in self.plug.calls, action.__name__


@pytest.mark.parametrize("seed", range(3))
async def test_nothing_is_lit_and_no_relay_closes_unasked(hass, clock, board, plug, add_bridge, seed):
    assert await async_setup_component(hass, "intent", {})
    house = House(hass, clock, board, plug, seed)
    house.entry = await add_bridge(house.document())
    await act(hass, "save_preset", name="Mine", effect="Gradient")
    for _ in range(120):
        await house.step()

    await on(hass, "all", effect="off")
    await clock.advance(1)
    assert plug.is_on
    assert shown(board)[0].all(), "what is asked for is still lit"
