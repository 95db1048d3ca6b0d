"""The host's side of docs/dev/protocol.md: one session with a bridge.

The heartbeat's timer measures every timeout. It counts its own beats rather than reading a clock, so a
stall of our event loop can't time the bridge out. A bridge answers in order, so the answer to a
heartbeat also shows which earlier requests and frames were lost.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from secrets import randbits

from ..engine.model.chips import Timing
from . import messages as m
from .identity import bridge_info
from .link import Frame, Link, LinkError, OutputConfig
from .messages import Reason
from .ports import Port
from .protocol import MAX_FRAMES_IN_FLIGHT, SEQUENCE_MASK, Parser, encode, is_after, is_valid_timing
from .resting import RestingPicture
from .schedule import Schedule
from .update_messages import KEY_OF_UPDATE_REASON, UpdateMessage, UpdateStatus
from .window import SendWindow, SentFrame

HEARTBEAT_S = 1.0
# A board that resets when its port opens hears nothing for up to 3 s.
HELLO_WAITS_S = (0.5, 0.5, 0.5, 0.5, 1.0, 1.0, 1.0)
DEAD_AFTER_S = 5.0
# We assume this speed, under half of 115200 baud, until we have measured the link.
SLOWEST_S_PER_BYTE = 1 / 5000
SPEED_MARGIN = 4
# A bridge that answers but shows no frame for this long has stalled. The limit is generous because an
# emulator runs far slower than a board.
STALLED_AFTER_S = 10.0
STALLED_AFTER_FRAMES = 200
POWER_UP_FRAME_S = 0.062
REQUEST_TRIES = 8
# A clock's pin is busy while its own chain is blacked out.
BUSY_WAIT_S = 0.25
RESENDS_AT_ONCE = 2
# A device that sends this many unasked bytes between two heartbeats is flooding us. A UART is too slow to
# reach the limit.
MAX_NOISE_BYTES_A_BEAT = 16_384
REPLY_BYTES = 64
REPORT_BYTES = 360
MAX_UNANSWERED_BEATS = 600
MAX_UNSENT_BYTES = 512 * 1024

# Shared by all sessions, so that a late reply to an earlier one matches nothing.
_sequences = count(randbits(32))


def _next_sequence() -> int:
    return next(_sequences) & SEQUENCE_MASK


class BridgeLink(Link):
    """A session over an open port. It is ready for use once `greet` has returned."""

    def __init__(self, device: str, port: Port) -> None:
        super().__init__(device)
        self._port = port
        self._parser = Parser()
        self._window = SendWindow()
        self._schedule: Schedule | None = None  # None for a bridge that can't play ahead
        self.resting = RestingPicture()
        self.on_report: Callable[[m.Report], None] = lambda _: None
        """Called with each Report that we have not asked for."""
        self._attends = self._awaits_presses = self._resting_has_waited = False
        self._hellos: set[int] = set()
        self._identity: asyncio.Future[m.Message | None] = self._loop.create_future()
        self._requests: dict[int, asyncio.Future[m.Message | None]] = {}
        self._beats: dict[int, float] = {}
        self._beat_s = HEARTBEAT_S
        self._heartbeat: asyncio.TimerHandle | None = None
        self._retry_timer: asyncio.TimerHandle | None = None
        self._can_go_dark = self._defers = False
        self._silent_s = self._stalled_s = self._last_trip_s = 0.0
        self._s_per_byte = SLOWEST_S_PER_BYTE
        self._noise_bytes = self._failures = 0
        self._crc_errors: int | None = None
        port.on_data = self._receive
        port.on_lost = lambda: self.end(LinkError("not_connected", device))

    async def greet(self, known_id: str | None) -> None:
        """Begin the session. A device that isn't the bridge that we want gets nothing but Hello."""
        for wait_s in HELLO_WAITS_S:
            self._hellos.add(self._write(m.Hello))
            await asyncio.wait([self._identity], timeout=wait_s)
            if self._identity.done():
                break
            self._noise_bytes = 0
        identity = self._identity.result() if self._identity.done() else None
        if isinstance(identity, m.OtherVersion):
            raise self._link_error("protocol_unsupported", version=identity.version, supported=m.VERSION)
        if not isinstance(identity, m.Identity):
            raise self.error if self.error and self._port.lost else self._link_error("not_a_bridge")
        if known_id not in (None, identity.id):
            raise self._link_error("wrong_bridge", found=identity.id, expected=known_id)
        self.info = bridge_info(identity)
        self._can_go_dark = m.Capability.DARK_AFTER_SILENCE in identity.capabilities
        if m.Capability.PLAY_AHEAD in identity.capabilities:
            self._schedule = Schedule(self._window, self._port, _next_sequence)
        self._set_heartbeat(HEARTBEAT_S)
        status = await self._ask(m.GetStatus, m.Status)
        self.configured_before = status.configured.intersection(self.info.outputs)
        self._update_stats(status)

    async def try_timing(self, output: int, timing: Timing) -> Timing:
        self.check_config(output)
        self._check_timing(output, timing)
        made = await self._ask(lambda sequence: m.TryTiming(sequence, output, timing), m.TimingMade)
        return made.timing

    async def configure(self, output: int, config: OutputConfig | None) -> Timing | None:
        self.check_config(output, config)
        self._window.outputs_changed()
        self.resting.outputs_changed()
        if self._schedule:
            self._schedule.outputs_changed()
        if config is None:
            self.configs.pop(output, None)
            await self._ask(lambda sequence: m.Configure.release(sequence, output), m.TimingMade)
            return None
        self._check_timing(output, config.timing)
        figures = output, config.timing, config.length_bytes, config.bytes_per_pixel, config.framing
        made = await self._ask(lambda sequence: m.Configure(sequence, *figures), m.TimingMade)
        self.configs[output] = config
        return made.timing

    async def set_dark_after(self, seconds: float) -> None:
        if self._can_go_dark:
            # Two beats in a row may be lost before the lights go out.
            beat_s = min(max(seconds / 3, 0.1), HEARTBEAT_S) if seconds else HEARTBEAT_S
            dark_after_ms = min(round(max(seconds, 3 * beat_s) * 1000), 0xFFFF_FFFF) if seconds else 0
            self._set_heartbeat(beat_s)
            await self._ask(lambda sequence: m.SetSilence(sequence, dark_after_ms), m.Done)

    async def ask_update(self, request: Callable[[int], UpdateMessage]) -> UpdateStatus:
        return await self._ask(request, UpdateStatus)

    async def ask_report(self, request: Callable[[int], m.Message]) -> m.Report:
        report = await self._ask(request, m.Report)
        self._attends = report.attended
        return report

    def await_presses(self, awaits: bool) -> None:
        """Say whether a Report may come that can't wait for the next frame."""
        self._awaits_presses = awaits
        self.defer_replies(self._defers)

    async def erase_fallback(self) -> None:
        if self.info.can_rest:
            await self.ask_report(lambda sequence: m.SetFallback(sequence, b""))

    def set_resting(self, frame: Frame) -> None:
        if self.info.can_rest:
            lengths = {n: config.length_bytes for n, config in self.configs.items()}
            self.resting.want({n: data for n, data in frame.items() if len(data) == lengths.get(n)})
            self._send_resting()

    @property
    def _is_full(self) -> bool:
        """A resting picture under way counts as a frame, so that it doesn't make a slow link lag."""
        return len(self._window.in_flight) + bool(self.resting.size_bytes) >= MAX_FRAMES_IN_FLIGHT

    def _send_resting(self) -> None:
        if self.resting.is_due and not (self._is_full or self.error):
            self._port.defer_reading(False)
            self._port.write(self.resting.encode(_next_sequence()))
            self._resting_has_waited = False
            self.room = self.room and not self._is_full

    def send(self, frame: Frame) -> None:
        window, sequence, now_s = self._window, _next_sequence(), self._loop.time()
        data = window.add_frame(sequence, frame, now_s)
        self.room = not self._is_full
        self.stats.frames_sent += 1
        if self._schedule:
            self._schedule.commit(sequence, frame, data, now_s)
        else:
            self._port.write(data)

    def frames_ahead(self, interval_s: float) -> int:
        return self._schedule.depth(interval_s) if self._schedule else 0

    def queue(self, frame: Frame, due_s: float, interval_s: float) -> bool:
        schedule = self._schedule if self.room and not self._window.must_resend else None
        taken = schedule is not None and schedule.add(frame, due_s, interval_s, self._loop.time())
        self.stats.frames_sent += taken
        return taken

    def flush_queue(self) -> None:
        if self._schedule:
            self._schedule.flush(self._loop.time())

    @property
    def has_queued(self) -> bool:
        return self._schedule is not None and self._schedule.is_waiting

    def defer_replies(self, defer: bool) -> None:
        self._defers = defer
        awaits = self._requests or self._beats or self._awaits_presses or self.resting.size_bytes
        self._port.defer_reading(defer and not awaits)

    def collect_replies(self) -> None:
        self._port.read_deferred()

    async def close(self) -> None:
        failed = self.error is not None
        self.on_lost = lambda: None
        if self._attends and not failed:
            self._write(m.Leave)
        self.end(self._link_error("not_connected"))
        await self._port.close(discard=failed or bool(self._window.in_flight))

    def end(self, error: LinkError, *, reopen_quietly: bool = False) -> None:
        self._port.on_data = lambda _: None
        for timer in filter(None, (self._heartbeat, self._retry_timer)):
            timer.cancel()
        for answer in (self._identity, *self._requests.values()):
            _resolve(answer, None)
        self.resting.give_up()
        super().end(error, reopen_quietly=reopen_quietly)

    def _link_error(self, key: str, **placeholders: object) -> LinkError:
        return LinkError(key, self.device, **placeholders)

    def _check_timing(self, output: int, timing: Timing) -> None:
        if not is_valid_timing(timing):
            raise self._link_error("timing_refused", output=output)

    def _write(self, request: Callable[[int], m.Message]) -> int:
        sequence = _next_sequence()
        self._port.defer_reading(False)
        self._port.write(encode(request(sequence)))
        return sequence

    async def _ask[Reply](self, request: Callable[[int], m.Message], expected: type[Reply]) -> Reply:
        """Send a request and return its reply. Every request is safe to repeat, so a lost one is resent."""
        reply = None
        for _ in range(REQUEST_TRIES):
            if reply or self.error:
                break
            sequence = self._write(request)
            if self.error is None:
                answer = self._requests[sequence] = self._loop.create_future()
                try:
                    reply = await answer
                finally:
                    del self._requests[sequence]
            if isinstance(reply, m.Refused) and reply.reason == Reason.BUSY:
                reply = None
                await asyncio.sleep(BUSY_WAIT_S)
        if isinstance(reply, m.Refused) and (key := _KEY_OF_REASON.get(reply.reason)):
            raise self._link_error(key, output=reply.output)
        if isinstance(reply, expected) and (
            not isinstance(reply, m.TimingMade) or is_valid_timing(reply.timing)
        ):
            return reply
        error = self.error or self._link_error("link_garbled")
        self.end(error)
        raise error

    def _receive(self, data: bytes) -> None:
        self._noise_bytes += len(data)
        if self._noise_bytes > MAX_NOISE_BYTES_A_BEAT:
            self.end(self._link_error("link_garbled"))
            return
        for message in self._parser.feed(data):
            if self.error is None and self._handle_reply(message):
                self._silent_s = 0.0
                allowed = REPORT_BYTES if type(message) is m.Report else REPLY_BYTES
                self._noise_bytes = max(self._noise_bytes - allowed, 0)

    def _handle_reply(self, reply: m.Message) -> bool:
        """Act on a reply, and tell whether we were waiting for it."""
        sequence, schedule = reply.sequence, self._schedule
        if type(reply) is m.Shown:
            return self._handle_shown(sequence, is_prompt=True)
        if type(reply) is m.Clock:
            return schedule is not None and schedule.take_answer(reply, self._loop.time())
        if isinstance(reply, m.Identity | m.OtherVersion):
            return self._handle_identity(reply)
        if type(reply) is m.Report and sequence not in self._requests:
            self.on_report(reply)
            return self._attends
        if self.resting.take_reply(reply):
            self._resting_ended()
            return True
        if isinstance(reply, m.Refused):
            was_frame = self._window.refuse(sequence) or (
                schedule and schedule.refuse(sequence, reply.reason)
            )
            if was_frame or sequence in self._beats | self._requests:
                if reply.reason in _SESSION_OVER:
                    self.end(self._link_error("bridge_restarted"), reopen_quietly=True)
                elif was_frame:
                    self._frame_failed(at_once=reply.reason == Reason.INCOMPLETE)
                    return True
        elif isinstance(reply, m.Status) and sequence in self._beats:
            self._handle_status(reply)
            return True
        elif not isinstance(reply, m.Status | m.TimingMade | m.Done | m.Report | UpdateStatus):
            return False
        return sequence in self._requests and _resolve(self._requests[sequence], reply)

    def _handle_shown(self, sequence: int, *, is_prompt: bool) -> bool:
        if self._schedule and (timed := self._schedule.acknowledge(sequence)):
            self._acknowledged(timed.frame)
            return True
        if sent := self._window.acknowledge(sequence):
            if self._schedule:
                self._schedule.forget_through(sequence)
            if is_prompt:
                self._measure_speed(sent)
            self._acknowledged(sent.frame)
        return sent is not None

    def _handle_identity(self, identity: m.Message) -> bool:
        if identity.sequence in self._hellos:
            self._hellos.remove(identity.sequence)
            return _resolve(self._identity, identity)
        if self._crc_errors is not None:
            # The link has duplicated one of our Hellos. That resets the bridge's sequence number, so it would
            # obey duplicates of old requests too. Start a new session.
            self.end(self._link_error("bridge_restarted"), reopen_quietly=True)
        return False

    def _handle_status(self, status: m.Status) -> None:
        asked_s, now_s = self._beats[status.sequence], self._loop.time()
        self.stats.round_trip_s = now_s - asked_s
        self._beats = {
            beat: time_s for beat, time_s in self._beats.items() if is_after(beat, status.sequence)
        }
        self._update_stats(status)
        self.on_status()
        if not status.configured.issuperset(self.configs):
            self.end(self._link_error("bridge_restarted"), reopen_quietly=True)
            return
        for sequence, answer in self._requests.items():
            if is_after(status.sequence, sequence):
                _resolve(answer, None)
        self.resting.take_status(status)
        self._resting_ended()
        self.defer_replies(self._defers)
        self._handle_shown(status.last_shown, is_prompt=False)
        lost_queued = self._schedule and self._schedule.take_status(status, asked_s, now_s, self._wire_s())
        if self._window.drop_lost(status) or lost_queued:
            self._frame_failed(at_once=True)

    def _update_stats(self, status: m.Status) -> None:
        stats = self.stats
        stats.frames_shown, stats.uptime_s = status.frames_shown, status.uptime_ms / 1000
        stats.longest_quiet_s, stats.long_quiets = status.longest_quiet_us / 1e6, status.long_quiets
        # What was damaged before the session, such as a boot message, says nothing about the link.
        errors = status.crc_errors + self._parser.damaged
        if self._crc_errors is not None:
            stats.crc_errors += max(errors - self._crc_errors, 0)
        self._crc_errors = errors

    def _measure_speed(self, sent: SentFrame) -> None:
        trip_s = self._loop.time() - sent.sent_s
        # Two frames are in flight at once, so each costs half a round trip. Taking the shorter of the last
        # two trips ignores a single stall.
        self.link_s = min(trip_s, self._last_trip_s) / 2
        self._last_trip_s = trip_s
        self._s_per_byte = trip_s / sent.size_bytes

    def _acknowledged(self, frame: Frame) -> None:
        self._stalled_s, self._failures = 0.0, 0
        self.room = not (self._retry_timer or self._is_full)
        # A frame that waits goes first, but only once: a stream always has one waiting.
        if self._resting_has_waited:
            self._send_resting()
        self.on_acknowledged(frame)
        self._resting_has_waited = self.resting.is_due
        self._send_resting()
        if self._window.must_resend:
            self._resume()

    def _resting_ended(self) -> None:
        """Use the room that a resting picture has left, if it had taken the last."""
        if not (self.room or self._is_full):
            self._resume()
        self._send_resting()

    def _frame_failed(self, *, at_once: bool) -> None:
        self._failures += 1
        if self._retry_timer or self.error:
            return
        if at_once and self._failures <= RESENDS_AT_ONCE:
            self._resume()
        else:
            self.room = False
            wait_s = min(self._failures * max(self._wire_s(), self.link_s), HEARTBEAT_S)
            self._retry_timer = self._loop.call_later(wait_s, self._retry)

    def _retry(self) -> None:
        self._retry_timer = None
        self._resume()

    def _resume(self) -> None:
        """After a loss, ask for a newer frame. If there is none, send the lost one again."""
        window = self._window
        self.room = not (self._is_full or self._retry_timer or self.error)
        if self.room:
            self.on_room()
        if self.room and window.must_resend and self._schedule and self._schedule.newest:
            window.newest = self._schedule.newest
            self.on_outdated()
        if self.room and window.must_resend and window.newest is not None:
            self.send(window.newest)

    def _wire_s(self) -> float:
        outputs = self.info.outputs
        times = [outputs[n].frame_s(config.timing, config.length_bytes) for n, config in self.configs.items()]
        return max([*times, POWER_UP_FRAME_S])

    def _set_heartbeat(self, beat_s: float) -> None:
        if self._heartbeat:
            self._heartbeat.cancel()
        if self.error is None:
            self._beat_s = beat_s
            self._heartbeat = self._loop.call_later(beat_s, self._send_heartbeat)

    def _send_heartbeat(self) -> None:
        self.collect_replies()  # or they would wake us again, just before the answer does
        if self.error:
            return
        window = self._window
        self._noise_bytes = 0
        self._silent_s += self._beat_s
        self._stalled_s = self._stalled_s + self._beat_s if window.in_flight or window.must_resend else 0.0
        under_way_bytes = window.size_bytes + self.resting.size_bytes
        carry_s = under_way_bytes * min(SPEED_MARGIN * self._s_per_byte, SLOWEST_S_PER_BYTE)
        if (
            self._silent_s > DEAD_AFTER_S + carry_s
            or self._stalled_s > STALLED_AFTER_S + carry_s + STALLED_AFTER_FRAMES * self._wire_s()
            or self._port.unsent_bytes > MAX_UNSENT_BYTES
        ):
            self.end(self._link_error("timed_out"))
            return
        self._heartbeat = self._loop.call_later(self._beat_s, self._send_heartbeat)
        self._beats[self._write(m.GetStatus)] = self._loop.time()
        if len(self._beats) > MAX_UNANSWERED_BEATS:
            self.end(self._link_error("link_garbled"))


_SESSION_OVER = (Reason.NO_SESSION, Reason.STALE, Reason.NOT_CONFIGURED)
_KEY_OF_REASON: dict[int, str] = KEY_OF_UPDATE_REASON | {
    Reason.BAD_OUTPUT: "output_refused",
    Reason.BAD_LENGTH: "total_refused",
    Reason.BAD_TIMING: "timing_refused",
    Reason.BAD_LINE: "line_refused",
    Reason.PIN_TAKEN: "clock_pin_taken",
    Reason.BAD_FALLBACK: "fallback_refused",
}


def _resolve(answer: asyncio.Future[m.Message | None], reply: m.Message | None) -> bool:
    with suppress(asyncio.InvalidStateError):
        answer.set_result(reply)
        return True
    return False
