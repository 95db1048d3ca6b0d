"""A bridge's life without its host, and the handover: `Connection` against the virtual bridge."""

import asyncio
from contextlib import asynccontextmanager
from dataclasses import replace
from itertools import pairwise
import random

import pytest

from custom_components.pixel_chain.bridge.fallback import (
    NO_FALLBACK,
    Button,
    ButtonKind,
    Fallback,
    PowerOn,
    Span,
    Zone,
)
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.bridge.links import open_link
from custom_components.pixel_chain.bridge.messages import Gesture, OutputLimits
from custom_components.pixel_chain.engine.model.chips import CHIPS, FAST
from tests.support.board import Board
from tests.support.fake_clock import on_fake_clock
from tests.support.far_board import FarBoard

from .owner import BLUE, GREEN, RED, Owner, connected

WARM, DARK = b"\xff\xa0\x40", bytes(3)
HALL = Zone("hall", buttons=frozenset({1, 2, 3}), spans=(Span(1, 0, 1, WARM),))
BUTTONS = {1: Button(ButtonKind.PUSH), 2: Button(ButtonKind.SWITCH), 3: Button(ButtonKind.MOTION, 60)}
FALLBACK = Fallback({1: OutputConfig(FAST, 6)}, (HALL,), BUTTONS)


class Home(Owner):
    """Has a hall light on the first pixel, which a click toggles. The second pixel is always green."""

    def __init__(self, board, fallback=FALLBACK, dark_after_s=0):
        super().__init__(board.device, board.id)
        self.gestures, self.handovers = [], []
        self.standalone.on_gesture, self.standalone.on_handover = self._act, self._adopt
        self.standalone.set_fallback(fallback)
        self.configure(FALLBACK.outputs, dark_after_s)
        self.set_hall(DARK)

    def set_hall(self, pixel):
        self.hall = pixel
        self.show({1: pixel + GREEN})
        self.standalone.set_resting({1: pixel + GREEN})
        self.standalone.set_lit(set() if pixel == DARK else {"hall"})

    async def _act(self, pin, gesture):
        self.gestures.append((pin, gesture))
        if gesture is Gesture.CLICK:
            self.set_hall(BLUE if self.hall == DARK else DARK)

    async def _adopt(self, handover):
        self.handovers.append(handover)
        if (lit := {**handover.started, **handover.switched}.get("hall")) is not None:
            self.set_hall(WARM if lit else DARK)


@asynccontextmanager
async def at_home(board, **options):
    home = Home(board, **options)
    await home.start()
    await home.standalone.flush()
    await asyncio.sleep(0.1)  # for the pins to settle
    try:
        yield home
    finally:
        await home.stop()


async def press(board, pin=1, seconds=0.1):
    for down in (True, False):
        board.set_button(pin, down)
        board.catch_up()
        await asyncio.sleep(seconds if down else 0.5)


def record(board):
    """Return a list that gets the time and the bytes of each change on output 1."""
    changes, drive = [(board.now_s(), board.shown(1))], board.bridge.on_sending

    def note(output, timing, data, time_s):
        if output == 1 and data != changes[-1][1]:
            changes.append((time_s, data))
        drive(output, timing, data, time_s)

    board.bridge.on_sending = note
    return changes


@on_fake_clock
async def test_a_flash_gives_way_to_the_resting_picture_and_comes_back_with_the_host():
    with Board() as board:
        async with at_home(board) as home:
            home.set_hall(BLUE)
            await home.deliver({1: RED * 2})
            await asyncio.sleep(60)
            board.unplug()
            await asyncio.sleep(8)
            assert board.shown(1) == RED * 2
            await asyncio.sleep(2.1)
            assert board.shown(1) == BLUE + GREEN
            board.plug()
            await asyncio.sleep(2)
            assert board.shown(1) == RED * 2


@on_fake_clock
async def test_each_kind_of_button_tells_its_gestures_once():
    with Board() as board:
        async with at_home(board) as home:
            found = asyncio.create_task(home.standalone.find_pin())
            for pin, seconds in ((5, 0.3), (1, 0.1), (1, 2), (3, 1)):
                await press(board, pin, seconds)
            board.set_button(2, True)
            await asyncio.sleep(5)
            assert [(pin, gesture.name) for pin, gesture in home.gestures] == [
                *((5, "ACTIVE"), (5, "INACTIVE")),
                *((1, "PRESS"), (1, "CLICK")),
                *((1, "PRESS"), (1, "HOLD"), (1, "RELEASE")),
                *((3, "ACTIVE"), (3, "INACTIVE"), (2, "ACTIVE")),
            ]
            assert (found.result(), home.standalone.active) == (5, {2})
            assert (board.shown(1), board.opens) == (BLUE + GREEN, 1)


@on_fake_clock
async def test_the_host_adopts_what_the_wall_did_without_a_blink():
    with Board() as board:
        async with at_home(board):
            pass
        changes, started_s = record(board), board.now_s()
        await press(board)
        await asyncio.sleep(99.4)
        async with at_home(board) as home:
            await asyncio.sleep(30)
            assert changes[1:] == [(pytest.approx(started_s + 0.03), WARM + GREEN)]
            assert home.gestures == []
            assert home.handovers[0].switched == {"hall": True}
            assert home.handovers[0].ago_s["hall"] == pytest.approx(100, abs=0.2)
        async with at_home(board) as home:
            assert home.handovers[0].switched == {}


@on_fake_clock
async def test_motion_turns_off_only_what_it_has_lit():
    with Board() as board:
        async with at_home(board):
            pass
        await press(board, 3, 100)
        await asyncio.sleep(59)
        assert board.shown(1) == WARM + GREEN
        await asyncio.sleep(1)
        assert board.shown(1) == DARK + GREEN
        await press(board, 1)
        await press(board, 3)
        await asyncio.sleep(600)
        assert board.shown(1) == WARM + GREEN


@pytest.mark.parametrize(
    ("power_on", "powered_on", "started"),
    [
        (PowerOn.ON, True, {"hall": True}),
        (PowerOn.ON, False, {}),
        (PowerOn.OFF, True, {"hall": False}),
        (PowerOn.RESTORE, True, {}),
    ],
)
@on_fake_clock
async def test_only_a_real_power_on_starts_a_zone(power_on, powered_on, started):
    fallback = replace(FALLBACK, zones=(replace(HALL, power_on=power_on),))
    with Board() as board:
        async with at_home(board, fallback=fallback) as home:
            home.set_hall(BLUE)
        board.reboot(powered_on)
        assert board.shown(1) == (WARM if started.get("hall") else DARK) + DARK
        # The zone has another place in this fallback, and keeps its state.
        async with at_home(board, fallback=replace(fallback, zones=(Zone("new"), *fallback.zones))) as home:
            assert home.handovers[0].started == started


@on_fake_clock
async def test_going_dark_spares_only_what_the_wall_has_lit():
    with Board() as board:
        async with at_home(board, dark_after_s=20):
            pass
        await press(board)
        await asyncio.sleep(21)
        assert board.shown(1) == WARM + DARK


@pytest.mark.parametrize("seed", range(4))
@on_fake_clock
async def test_every_press_toggles_once_while_the_link_comes_and_goes(seed):
    chance, lit = random.Random(seed), False
    with FarBoard(delay_s=0.02) as board:

        def fail(pipes):
            for pipe in (board.to_board, board.to_host):
                pipe.mangle = (lambda _: b"") if pipe in pipes else (lambda data: data)

        async with at_home(board) as home:
            for _ in range(25):
                broken = chance.choice([[board.to_board], [board.to_host], [board.to_board, board.to_host]])
                loop, at_s = asyncio.get_running_loop(), chance.uniform(0, 0.7)
                loop.call_later(at_s, fail, broken)
                loop.call_later(at_s + chance.choice([0.05, 0.3, 0.9, 1.1, 3, 7, 12]), fail, [])
                await asyncio.sleep(0.3)
                for _ in range(chance.randint(1, 3)):
                    await press(board)
                    lit = not lit
                await asyncio.sleep(22)
                assert (home.hall != DARK, board.shown(1)) == (lit, home.hall + GREEN)
            assert any(each.switched for each in home.handovers)


@on_fake_clock
async def test_a_press_that_the_bridge_has_acted_on_is_not_delivered_late():
    with Board() as board:
        async with at_home(board) as home:
            # As when Home Assistant hangs: the reports wait in the port, and are then read in one go.
            held, board.transport.reply = [], lambda data: held.append(data)
            for _ in range(4):
                await press(board)
            del board.transport.reply
            board.transport.reply(b"".join(held))
            await asyncio.sleep(3)
            assert (home.gestures, home.handovers[-1].switched) == ([], {"hall": False})


@pytest.mark.parametrize("pin", [1, 2, 3])
@pytest.mark.parametrize("mean_s", [0.002, 0.02, 0.06, 0.2])
@on_fake_clock
async def test_a_floating_pin_neither_flashes_nor_floods_and_works_again_once_calm(pin, mean_s):
    chance = random.Random(pin)

    async def float_for_a_while():
        for edge in range(2 * round(min(10 / mean_s, 300))):
            board.set_button(pin, edge % 2 == 0)
            await asyncio.sleep(chance.uniform(0, 2 * mean_s))

    with Board() as board:
        async with at_home(board) as home:
            await float_for_a_while()
            if (pin, mean_s) != (1, 0.2):  # two pushes a second could be a child's work
                assert (len(home.gestures) < 60, home.standalone.faulty) == (True, {pin})
            await asyncio.sleep(6)
            assert home.standalone.faulty == set()
            home.set_hall(DARK)
            await home.standalone.flush()
        changes = record(board)
        await float_for_a_while()
        assert all(later - earlier > 1 / 6 for (earlier, _), (later, _) in pairwise(changes[1:]))


@on_fake_clock
async def test_a_stuck_button_is_let_go_and_one_that_was_down_at_the_start_does_nothing():
    with Board() as board:
        board.set_button(1, True)
        async with at_home(board) as home:
            await asyncio.sleep(1)
            board.set_button(1, False)
            await asyncio.sleep(1)
            assert home.gestures == []
            board.set_button(1, True)
            await asyncio.sleep(16)
            assert [gesture.name for _, gesture in home.gestures] == ["PRESS", "HOLD", "RELEASE"]
            assert home.standalone.faulty == {1}


@on_fake_clock
async def test_the_flash_is_written_only_for_a_change_and_at_most_once_in_ten_seconds():
    with Board() as board:
        saves = []
        board.bridge.on_save = lambda: saves.append(board.now_s())
        for _ in range(2):
            async with at_home(board):
                await asyncio.sleep(15)
        assert len(saves) == 1
        async with at_home(board) as home:
            for seconds in range(25):
                home.standalone.set_fallback(
                    replace(FALLBACK, buttons={3: Button(ButtonKind.MOTION, seconds)})
                )
                await asyncio.sleep(1)
            await asyncio.sleep(10)
        assert len(saves) == 5
        assert Fallback.decode(board.bridge.flash[:-4]).buttons[3].seconds == 24
        link = await open_link(board.device)
        await link.erase_fallback()
        await link.close()
        await asyncio.sleep(10)
        board.power_cycle()
        assert (board.bridge.flash, board.config(1)) == (b"", None)


@pytest.mark.parametrize(
    ("fallback", "key", "placeholders"),
    [
        (
            replace(FALLBACK, zones=(replace(HALL, spans=HALL.spans * 500),)),
            "fallback_has_no_room",
            {"size": "4554", "room": "4080"},
        ),
        (replace(FALLBACK, outputs={1: OutputConfig(FAST, 9000)}), "fallback_refused", {}),
    ],
)
@on_fake_clock
async def test_a_refused_fallback_is_named_and_takes_the_old_one_with_it(fallback, key, placeholders):
    with Board() as board:
        async with at_home(board) as home:
            home.standalone.set_fallback(fallback)
            await asyncio.sleep(11)
            assert home.standalone.error.key == key
            assert home.standalone.error.placeholders.items() >= placeholders.items()
            assert Fallback.decode(board.bridge.flash[:-4]) == Fallback(buttons=BUTTONS)
            assert (board.shown(1), home.available) == (DARK + GREEN, True)
            home.standalone.set_fallback(NO_FALLBACK)
            await home.standalone.flush()
            assert home.standalone.error is None


@on_fake_clock
async def test_a_bridge_with_no_room_for_a_resting_picture_holds_its_frame():
    with Board(outputs=[OutputLimits("", 6)]) as board:
        async with at_home(board) as home:
            await home.deliver({1: RED * 2})
        await asyncio.sleep(30)
        assert board.shown(1) == RED * 2
        await press(board)
        assert board.shown(1) == WARM + DARK


@on_fake_clock
async def test_older_firmware_shows_plain_chips_and_names_the_others():
    board = Board(plays_ahead=False)
    async with connected(board, {1: RED}) as owner:
        owner.standalone.set_fallback(FALLBACK)
        owner.standalone.set_resting({1: BLUE})
        await owner.standalone.flush()
        owner.configure({1: OutputConfig(FAST, 3), 2: OutputConfig(FAST, 4, 4, CHIPS["tm1814"].framing)}, 0)
        owner.show({1: GREEN, 2: bytes(4)})
        await asyncio.sleep(1)
        assert (owner.error.key, board.config(2)) == ("framing_needs_update", None)
    await asyncio.sleep(30)
    assert (board.shown(1), board.bridge.flash) == (GREEN, b"")
