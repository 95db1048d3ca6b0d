"""The host's side of "Without a host" in docs/dev/protocol.md: the fallback, the buttons and the handover."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable, Mapping, Set
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
import logging

from . import messages as m
from .client import BridgeLink
from .fallback import Fallback, Zone
from .link import Frame, Link, LinkError
from .messages import Gesture, ZoneState
from .protocol import SEQUENCE_MASK, is_after

_LOGGER = logging.getLogger(__name__)

ASK_IF_SAVED_S = 5.0
_SAME_BOOT_S = 3.0
"""Two estimates of a bridge's start that differ by less are of the same start."""


@dataclass(frozen=True, slots=True)
class Handover:
    """What a bridge has done without us: whether each zone is lit now, by its key."""

    switched: Mapping[str, bool]
    """By a button, or by a motion sensor's timer."""
    started: Mapping[str, bool]
    """By its `power_on`, when the bridge got power."""
    timed: frozenset[str]
    """The zones that motion has lit, and that are to go dark again."""
    ago_s: Mapping[str, float]
    """How long ago each zone of `switched` and `started` was."""


async def _ignore(*_: object) -> None:
    """Stand in for a callback that nobody has set."""


class Standalone:
    """Keeps a bridge ready to do without us, through all its sessions.

    The setters may be called at any time. Until `set_fallback` is, the bridge's buttons are its own affair.
    """

    def __init__(self) -> None:
        self.active: frozenset[int] = frozenset()
        """The pins that are pressed, closed or sensing motion."""
        self.faulty: frozenset[int] = frozenset()
        """The pins that the bridge ignores for now, as stuck or noisy."""
        self.error: LinkError | None = None
        """Why the bridge doesn't have the fallback."""
        self.on_change: Callable[[], None] = lambda: None
        """Called when the active pins, the faulty pins or the reason above has changed."""
        self.on_gesture: Callable[[int, Gesture], Awaitable[None]] = _ignore
        """Awaited once for each gesture, in order. After a second the bridge acts by itself."""
        self.on_handover: Callable[[Handover], Awaitable[None]] = _ignore
        """Awaited before the first frame of a session, so it must not wait for one."""
        self._fallback: Fallback | None = None
        self._resting: Frame = {}
        self._lit: Set[str] = frozenset()
        self._timed: Set[str] = frozenset()
        self._session: _Session | None = None
        self._tasks: set[asyncio.Task[None]] = set()
        self._finders: list[asyncio.Future[int]] = []
        self._adopted: tuple[int, bytes, float] | None = None

    def set_fallback(self, fallback: Fallback) -> None:
        if fallback != self._fallback:
            self._fallback = fallback
            self._wake()

    def set_resting(self, frame: Frame) -> None:
        """Set the picture for when we have gone, in the form that `Connection.show` takes."""
        self._resting = dict(frame)
        if self._session and self._session.is_configured:
            self._session.link.set_resting(self._resting)

    def set_lit(self, lit: Set[str], timed: Set[str] = frozenset()) -> None:
        """Say which zones are on, and which of those motion has lit."""
        if (lit, timed) != (self._lit, self._timed):
            self._lit, self._timed = frozenset(lit), frozenset(timed)
            self._wake()

    async def flush(self) -> None:
        """Wait until the bridge has all that was set, or is away."""
        if session := self._session:
            await session.idle.wait()
            await session.link.resting.settled.wait()

    async def find_pin(self) -> int:
        """Wait until somebody uses a pin, and return it. That gesture still goes to `on_gesture`."""
        found: asyncio.Future[int] = asyncio.get_running_loop().create_future()
        self._finders.append(found)
        self._wake()
        try:
            return await found
        finally:
            self._finders.remove(found)
            self._wake()

    def attach(self, link: Link) -> None:
        """Note that a session has begun. Only `Connection` calls this and the five methods that follow."""
        if isinstance(link, BridgeLink) and link.info.can_rest:
            self._session = _Session(link)
            self._tasks.add(
                task := asyncio.create_task(self._serve(self._session), name="Pixel Chain buttons")
            )
            task.add_done_callback(self._tasks.discard)

    async def handed_over(self) -> None:
        """Wait until frames may be sent."""
        if self._session:
            await self._session.handed_over.wait()

    def outputs_changing(self) -> None:
        if self._session:
            self._session.is_configured = False

    def outputs_ready(self) -> None:
        if self._session:
            self._session.is_configured = True
            self._session.link.set_resting(self._resting)

    def detach(self) -> None:
        # The task is not cancelled, since it may be half way through a gesture.
        if session := self._session:
            self._session = None
            session.release()

    async def stop(self) -> None:
        self.detach()
        for task in self._tasks:
            task.cancel()
        if self._tasks:
            await asyncio.wait(self._tasks)

    def _wake(self) -> None:
        if self._session:
            self._session.wake()

    async def _serve(self, session: _Session) -> None:
        try:
            while self._session is session:
                session.woken.clear()
                session.link.await_presses(bool(self._finders or (self._fallback and self._fallback.buttons)))
                if await self._step(session):
                    continue
                session.handed_over.set()
                session.idle.set()
                is_saving = session.report and session.report.saving == m.Saving.WAITING
                with suppress(TimeoutError):
                    async with asyncio.timeout(ASK_IF_SAVED_S if is_saving else None):
                        await session.woken.wait()
                        continue
                await session.ask(m.GetReport)
        except LinkError as error:
            session.link.end(error)
        except Exception:
            _LOGGER.exception("Unexpected error in a bridge's fallback")
        finally:
            session.release()

    async def _step(self, session: _Session) -> bool:
        """Do the most urgent thing, and tell whether there was one."""
        report = session.report
        if report:
            self._publish(report, session)
        if session.is_late:
            # The bridge may have acted by itself meanwhile. It then refuses, and the handover tells the rest.
            await session.ask(m.GetReport)
            session.is_late = False
        elif report and report.attended and report.changes != session.changes:
            await self._deliver(report, session)
        elif self._fallback is not session.offered and self._fallback:
            await self._offer(self._fallback, session)
        elif report is None:
            return False
        elif not report.attended:
            await self._hand_over(report, session)
        elif report.events or self._zones(session) != session.told:
            await self._attend(session)
        else:
            return False
        return True

    async def _offer(self, fallback: Fallback, session: _Session) -> None:
        """Send the fallback. If it is refused, send only its buttons.

        The old one may light the wrong pixels, and with none, every pin would be read as a toggle switch.
        """
        link, data = session.link, fallback.encode()
        session.offered, session.refusal, session.told = fallback, None, None
        try:
            if len(data) > (room := link.info.fallback_bytes):
                raise LinkError("fallback_has_no_room", link.device, size=len(data), room=room)
            await session.ask(partial(m.SetFallback, data=data))
        except LinkError as error:
            if link.error:
                raise
            buttons = {pin: each for pin, each in fallback.buttons.items() if pin in link.info.buttons}
            session.refusal, fallback = error, Fallback(buttons=buttons)
            await session.ask(partial(m.SetFallback, data=fallback.encode()))
        session.zones = fallback.zones

    async def _hand_over(self, report: m.Report, session: _Session) -> None:
        # If the link broke during the last handover, the same report comes again. To adopt it twice would
        # undo what has been asked for since.
        uptime_s = session.link.stats.uptime_s
        booted_s = asyncio.get_running_loop().time() - uptime_s
        before, self._adopted = self._adopted, (report.changes, report.zones, booted_s)
        is_repeat = before and before[:2] == self._adopted[:2] and booted_s - before[2] < _SAME_BOOT_S
        await _call(self.on_handover(_handover(() if is_repeat else session.zones, report, uptime_s)))
        session.changes = report.changes
        await self._attend(session)
        self._adopted = None

    async def _deliver(self, report: m.Report, session: _Session) -> None:
        new = (report.changes - session.changes) & SEQUENCE_MASK
        session.changes = report.changes
        for pin, number in report.events[-new:]:
            if number in (Gesture.PRESS, Gesture.CLICK, Gesture.ACTIVE, Gesture.INACTIVE):
                for found in self._finders:
                    if not found.done():
                        found.set_result(pin)
            if number in Gesture and number != Gesture.NONE and self._session is session:
                await _call(self.on_gesture(pin, Gesture(number)))

    def _zones(self, session: _Session) -> bytes:
        lit, timed = self._lit, self._timed
        keys = (zone.key for zone in session.zones)
        return bytes(ZoneState.LIT | ZoneState.TIMED * (key in timed) if key in lit else 0 for key in keys)

    async def _attend(self, session: _Session) -> None:
        session.told = self._zones(session)
        await session.ask(partial(m.Attend, changes=session.changes, zones=session.told))

    def _publish(self, report: m.Report, session: _Session) -> None:
        error = session.refusal
        if report.saving == m.Saving.FAILED:
            error = LinkError("fallback_not_saved", session.link.device)
        if (report.active, report.faulty, str(error)) != (self.active, self.faulty, str(self.error)):
            self.active, self.faulty, self.error = report.active, report.faulty, error
            try:
                self.on_change()
            except Exception:
                _LOGGER.exception("Error in a listener of the buttons")


class _Session:
    """What one session has told its bridge, and heard from it."""

    def __init__(self, link: BridgeLink) -> None:
        self.link = link
        self.is_configured = self._is_over = False
        self.woken, self.idle, self.handed_over = asyncio.Event(), asyncio.Event(), asyncio.Event()
        self.offered: Fallback | None = None
        self.refusal: LinkError | None = None
        self.zones: tuple[Zone, ...] = ()
        self.told: bytes | None = None
        self.report: m.Report | None = None
        self.changes = 0
        """How many of the bridge's changes we have acted on."""
        self.is_late = False
        """Whether the bridge has had to repeat a report before we came to it."""
        link.on_report = self._hear

    def wake(self) -> None:
        if not self._is_over:
            self.idle.clear()
            self.woken.set()

    def release(self) -> None:
        self._is_over = True
        for event in (self.woken, self.idle, self.handed_over):
            event.set()

    async def ask(self, request: Callable[[int], m.Message]) -> None:
        report = await self.link.ask_report(request)
        if not (self.report and is_after(self.report.changes, report.changes)):
            self.report = report

    def _hear(self, report: m.Report) -> None:
        # Only a report with news counts: the link may repeat an old one.
        if self.report and report.attended and is_after(report.changes, self.report.changes):
            self.report = report
            self.wake()
        elif self.report and self.report.attended and self.changes != report.changes == self.report.changes:
            self.is_late = True


def _handover(zones: Iterable[Zone], report: m.Report, uptime_s: float) -> Handover:
    switched, started, timed, ago_s = {}, {}, set(), {}
    pin_ago_s = {pin: ago_ms / 1000 for pin, ago_ms in enumerate(report.switched_ago_ms, 1)}
    for zone, state in zip(zones, report.zones, strict=False):
        if state & ZoneState.SWITCHED:
            switched[zone.key] = bool(state & ZoneState.LIT)
            ago_s[zone.key] = min((pin_ago_s.get(pin, 0.0) for pin in zone.buttons), default=0.0)
        elif state & ZoneState.STARTED:
            started[zone.key], ago_s[zone.key] = bool(state & ZoneState.LIT), uptime_s
        if state & ZoneState.TIMED:
            timed.add(zone.key)
    return Handover(switched, started, frozenset(timed), ago_s)


async def _call(callback: Awaitable[None]) -> None:
    try:
        await callback
    except Exception:
        _LOGGER.exception("Error in a listener of the buttons")
