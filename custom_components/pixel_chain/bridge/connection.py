"""Keeps a bridge showing the newest frame, and reconnects after any fault."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
import logging
from math import inf
from typing import cast

from ..engine.model.chips import Timing
from .configuring import configure_outputs
from .finder import Finder
from .link import BridgeInfo, Frame, Link, LinkError, LinkStats, OutputConfig, OutputInfo, redact
from .ports import is_url
from .standalone import Standalone

_LOGGER = logging.getLogger(__name__)

RETRY_PORT_S = 1.0
RETRY_ADDRESS_S = 2.0
# A lost session is reopened at once, unless the one before it was lost within this time too.
SETTLED_AFTER_S = 5.0

_ANY_OUTPUT = OutputInfo("", 0)


class _NumberedFrame(dict[int, bytes]):
    """A frame with the number of the `show` call that it came from, so that `delivered` can wait for it."""

    __slots__ = ("number",)
    number: int


def _numbered(frame: Frame, number: int) -> _NumberedFrame:
    copy = _NumberedFrame(frame)
    copy.number = number
    return copy


def _notify(listener: Callable[[], None]) -> None:
    """Call a listener and log its errors. Raised, they could close a whole ESPHome device's connection."""
    try:
        listener()
    except Exception:
        _LOGGER.exception("Error in a listener of the link")


class Connection:
    """The connection to one bridge, which opens a new session whenever one is lost.

    `configure` and `show` may be called at any time, and take effect whenever the bridge can be reached.
    An output that the bridge refuses is left out, and `error` says why while the others go on.
    """

    def __init__(
        self,
        device: str,
        bridge_id: str,
        *,
        on_change: Callable[[], None],
        on_acknowledged: Callable[[], None],
        other_ports: Callable[[], Awaitable[list[str]]] | None = None,
        describe: Callable[[LinkError], str] = str,
    ) -> None:
        """`describe` puts an error into words for the log."""
        self.device = device
        self._describe = describe
        self.info: BridgeInfo | None = None
        self.available = False
        self.error: LinkError | None = None
        self.stats = LinkStats()
        self.timings: dict[int, Timing] = {}
        self.acknowledged: Frame = {}
        self.on_status: Callable[[], None] = lambda: None
        """Called when a heartbeat has renewed `stats`."""
        self.may_let_go: Callable[[], bool] = lambda: False
        """See `Link.may_let_go`."""
        self.is_expected_away: Callable[[], bool] = lambda: False
        """Whether we have cut the bridge's power ourselves, so that its absence is nothing for the log."""
        self.on_outdated: Callable[[], None] = lambda: None
        """Called when queued frames have been lost. It must `show` the present frame."""
        self.wire_s = 0.0
        """The time of a frame on the slowest output."""
        self.standalone = Standalone()
        self._on_change = on_change
        self._on_acknowledged = on_acknowledged
        self._finder = Finder(device, bridge_id, other_ports)
        self._task: asyncio.Task[None] | None = None
        self._tried = asyncio.Event()
        self._wake = asyncio.Event()
        self._link: Link | None = None
        self._ready_link: Link | None = None  # the link, while it is configured as wanted
        self._settings: tuple[dict[int, OutputConfig], float] | None = None
        self._refused: dict[int, LinkError] = {}
        self._has_queued = self._warned = False
        self._wanted: _NumberedFrame | None = None
        self._sent: _NumberedFrame | None = None
        self._acknowledged_earlier: Frame = self.acknowledged  # the last frame of earlier sessions
        self._wanted_number = self._shown_number = self._refused_number = 0
        self._waiters: list[tuple[int, asyncio.Future[None]]] = []

    @property
    def link(self) -> Link | None:
        """The session that is open, if one is."""
        return self._link

    @property
    def frame_interval_s(self) -> float:
        """The longer of the wire's and the link's time for a frame."""
        return max(self.wire_s, self._link.link_s) if self._link else self.wire_s

    @property
    def busy(self) -> bool:
        """Whether a frame shown now would have to wait."""
        return self._ready_link is None or not self._ready_link.room

    async def start(self) -> None:
        """Make the first attempt, whose outcome is in `available` and `error`, and then keep trying."""
        if self._task is None:
            self._tried.clear()
            # Not one of Home Assistant's background tasks: those are cancelled before our last frame is due.
            self._task = asyncio.create_task(self._run(), name=f"Pixel Chain link to {redact(self.device)}")
            self._task.add_done_callback(self._ended)
        await self._tried.wait()

    def _ended(self, _: asyncio.Task[None]) -> None:
        # The task may be cancelled from outside, as at a shutdown. Release everyone who waits for it.
        self._ready_link, self.available = None, False
        self._fail_waiters(LinkError("not_connected", self.device))
        self._tried.set()

    async def stop(self) -> None:
        """Free the port. Nothing changes on the pins."""
        task, self._task, link = self._task, None, self._link
        if link:
            link.on_lost = link.on_room = link.on_outdated = lambda: None
            link.on_acknowledged = lambda _: None
        self._ready_link, self.available = None, False
        self._fail_waiters(LinkError("not_connected", self.device))
        if task:
            task.cancel()
            await asyncio.wait([task])
        await self.standalone.stop()
        if link:
            await link.close()  # The task may have been cancelled while it was closing it.

    def retry_now(self) -> None:
        """Look for an absent bridge without delay: a port has appeared."""
        self._finder.port_appeared()
        self._wake.set()

    async def try_timing(self, output: int, timing: Timing) -> Timing:
        """Return the timing that the bridge would make of this one. Nothing changes."""
        if self._link is None or self._link.error:
            raise self._unavailable_error()
        return await self._link.try_timing(output, timing)

    def configure(self, outputs: Mapping[int, OutputConfig], dark_after_s: float) -> None:
        """Set the outputs, and how long after our last message the bridge goes dark. Call `show` next."""
        if (settings := (dict(outputs), dark_after_s)) != self._settings:
            self._settings = settings
            self._ready_link = self._wanted = None
            self.standalone.outputs_changing()
            self._measure_wire()
            if self._link:
                self._wake.set()

    def show(self, frame: Frame) -> None:
        """Write a frame of every configured output now, or let it replace the one that is waiting.

        It also replaces all that is queued.
        """
        if self._link and self._link.has_queued:
            self._sent = None
        elif frame == self._wanted:
            return
        self._wanted_number += 1
        before = self._wanted
        if self._refused and (before is None or any(frame.get(n) != before.get(n) for n in self._refused)):
            self._refused_number = self._wanted_number
        self._wanted = _numbered(frame, self._wanted_number)
        self._flush()

    def frames_ahead(self, interval_s: float) -> int:
        """Return how many frames the bridge can keep for later, or 0 if each must be shown in its turn."""
        return self._ready_link.frames_ahead(interval_s) if self._ready_link and not self._refused else 0

    def queue(self, frame: Frame, due_s: float, interval_s: float) -> bool:
        """Have a frame follow at a time of the event loop's, if there is room. `flush_queue` writes it."""
        link = self._ready_link
        if link is None or self._sent is None or self._sent.number != self._wanted_number:
            return False
        if frame != self._wanted:
            if not link.queue(numbered := _numbered(frame, self._wanted_number), due_s, interval_s):
                return False
            self._wanted = self._sent = numbered
            self._has_queued = True
        return True

    def flush_queue(self) -> None:
        if link := self._link:
            link.flush_queue()

    def defer_replies(self, defer: bool) -> None:
        """Leave acknowledgements unread until `collect_replies`, which is due with the next frame.

        Waking the process for one costs more than drawing a frame. They are still read at once while
        a caller waits in `delivered`, or the link is busy.
        """
        if link := self._link:
            link.defer_replies(defer and not (self._waiters or self.busy))

    def collect_replies(self) -> None:
        if link := self._link:
            link.collect_replies()

    async def delivered(self) -> None:
        """Wait until the last frame given to `show`, or a later one, is acknowledged."""
        self.defer_replies(False)
        number = self._wanted_number
        if self._shown_number < number:
            if not self.available:
                raise self._unavailable_error()
            waiter = number, asyncio.get_running_loop().create_future()
            self._waiters.append(waiter)
            await waiter[1]
        if self._refused and self._refused_number >= number:
            raise next(iter(self._refused.values())).with_traceback(None)

    def _flush(self) -> None:
        link, frame, sent = self._ready_link, self._wanted, self._sent
        if link is None or frame is None or frame is sent or not link.room:
            return
        if self._refused:
            frame = _numbered({n: data for n, data in frame.items() if n not in self._refused}, frame.number)
        if sent is not None and frame == sent:
            # The waiting frame equals the one last sent, so let that one's acknowledgement count for both.
            sent.number = frame.number
            if sent is self.acknowledged:
                self._note_shown(frame.number)
            return
        self._sent = frame
        if frame:
            link.send(frame)
        else:
            self._acknowledge(frame)

    def _acknowledge(self, frame: Frame) -> None:
        if (number := cast("_NumberedFrame", frame).number) >= self._shown_number:
            self.acknowledged = frame
            self._note_shown(number)
        self._flush()
        if not self.available and self._ready_link:
            self._set_available()
        _notify(self._on_acknowledged)

    def _note_shown(self, number: int) -> None:
        self._shown_number = number
        while self._waiters and self._waiters[0][0] <= number:
            if not (waiter := self._waiters.pop(0)[1]).done():
                waiter.set_result(None)

    def _fail_waiters(self, error: LinkError) -> None:
        waiters, self._waiters = self._waiters, []
        for _, waiter in waiters:
            if not waiter.done():
                waiter.set_exception(error)

    def _unavailable_error(self) -> LinkError:
        error = None if self.available else self.error
        return (error or LinkError("not_connected", self.device)).with_traceback(None)

    async def _run(self) -> None:
        loop = asyncio.get_running_loop()
        last_loss_s = -inf
        while True:
            self._wake.clear()
            try:
                await self._serve(await self._finder.find())
            except LinkError as error:
                self._set_unavailable(error)
            except Exception:
                _LOGGER.exception("Unexpected error on the link to %s", redact(self.device))
                self._set_unavailable(LinkError("not_connected", self.device))
            else:
                settled, last_loss_s = loop.time() - last_loss_s > SETTLED_AFTER_S, loop.time()
                if settled:
                    continue
                self._wake.clear()
            with suppress(TimeoutError):
                async with asyncio.timeout(RETRY_ADDRESS_S if is_url(self.device) else RETRY_PORT_S):
                    await self._wake.wait()

    async def _serve(self, link: Link) -> None:
        """Use a session until it ends."""
        self._link = link
        try:
            self._attach(link)
            self.standalone.attach(link)
            while link.error is None:
                self._wake.clear()
                if self._ready_link is None:
                    await self._apply_settings(link)
                else:
                    await self._wake.wait()
        except LinkError as error:
            link.end(error)
        finally:
            self._ready_link = None
            self.standalone.detach()
            await link.close()
            self._link = None

    def _attach(self, link: Link) -> None:
        stats, fresh = self.stats, link.stats
        stats.reconnects += self.info is not None
        stats.frames_shown, stats.uptime_s = fresh.frames_shown, fresh.uptime_s
        stats.longest_quiet_s, stats.long_quiets = fresh.longest_quiet_s, fresh.long_quiets
        link.stats, self._acknowledged_earlier = stats, self.acknowledged
        link.on_acknowledged, link.on_room, link.on_lost = self._acknowledge, self._flush, self._lost
        link.may_let_go = self.may_let_go
        link.on_outdated = lambda: _notify(self.on_outdated)
        link.on_status = lambda: _notify(self.on_status)
        if (self.device, self.info) != (self._finder.device, link.info):
            self.device, self.info = self._finder.device, link.info
            _notify(self._on_change)

    async def _apply_settings(self, link: Link) -> None:
        await self.standalone.handed_over()
        if link.error:
            return
        if settings := self._settings:
            self.timings, refused = await configure_outputs(link, settings[0], self.timings)
            await link.set_dark_after(settings[1])
            if settings is not self._settings or link.error:
                return
            for output in refused.keys() - self._refused.keys():
                _LOGGER.warning("Output %d stays dark: %s", output, self._describe(refused[output]))
            self._refused, self._refused_number = refused, self._wanted_number
            self._measure_wire()
        if self._has_queued:
            # The bridge has played on meanwhile, so the frame that waits here would be a step back.
            self._has_queued = False
            _notify(self.on_outdated)
        self._ready_link, self._sent = link, None
        if self._wanted is not None:
            # Send a copy: `_flush` and `_lost` compare frames by identity, and must not mistake an earlier
            # acknowledgement for this one.
            self._wanted = _numbered(self._wanted, self._wanted_number)
        self._flush()
        self.standalone.outputs_ready()
        # A bridge that was away becomes available only when it acknowledges a frame, if there is one.
        if self._ready_link and (self.available or self._wanted is None):
            self._set_available()

    def _measure_wire(self) -> None:
        outputs = self.info.outputs if self.info else {}
        configs = self._settings[0] if self._settings else {}
        times = [outputs.get(n, _ANY_OUTPUT).frame_s(c.timing, c.wire_bytes) for n, c in configs.items()]
        self.wire_s = max(times, default=0.0)

    def _lost(self) -> None:
        self._ready_link = None
        self.standalone.detach()
        self._wake.set()
        if (link := self._link) is None or link.error is None:
            return
        # Reconnect without reporting the bridge as unavailable. But do report it if this session showed no
        # frame, or a fault that repeats would stay hidden.
        if link.reopen_quietly and (
            self._wanted is None or self.acknowledged is not self._acknowledged_earlier
        ):
            _LOGGER.debug("Reopening the link: %s", link.error)
        else:
            self._set_unavailable(link.error)

    def _set_available(self) -> None:
        if self._warned:
            self._warned = False
            _LOGGER.info("The bridge on %s is back", redact(self.device))
        self._set_state(True, next(iter(self._refused.values()), None))

    def _set_unavailable(self, error: LinkError) -> None:
        if not self._warned and not self.is_expected_away():
            self._warned = True
            _LOGGER.warning("A bridge is unavailable: %s", self._describe(error))
        _LOGGER.debug("No session with the bridge: %s", error)
        self._fail_waiters(error)
        self._set_state(False, error)

    def _set_state(self, available: bool, error: LinkError | None) -> None:
        changed = (available, str(error)) != (self.available, str(self.error))
        self.available, self.error = available, error
        self._tried.set()
        if changed:
            _notify(self._on_change)
