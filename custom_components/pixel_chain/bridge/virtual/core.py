"""The bridge's side of docs/dev/protocol.md, with no I/O: bytes and the time go in, bytes come out."""

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import inf
from zlib import crc32

from ...engine.model.chips import Line, Timing
from ...engine.model.layout import MAX_OUTPUTS, MAX_PIXELS
from .. import messages as m
from ..fallback import Fallback
from ..fields import MAX_PIXEL_BYTES, Shape
from ..firmware_image import FIRMWARE_VERSION
from ..link import Frame, OutputConfig
from ..messages import Reason
from ..protocol import FIRST_REPLY_KIND, MAX_FRAMES_IN_FLIGHT, Parser, encode, is_after, is_valid_timing
from ..update_messages import UPDATE_KINDS, UPDATE_REQUESTS, UpdateMessage
from .output import POWER_UP, Output
from .pool import MAX_FRAMES, Pool
from .standalone import FALLBACK_BYTES, PINS, Standalone

MODEL = "Virtual bridge"
FIRMWARE = FIRMWARE_VERSION
CAPABILITIES = ~m.Capability.UPDATE
OUTPUTS = (m.OutputLimits("", MAX_PIXELS * 4),) * MAX_OUTPUTS
BUTTONS = ("",) * len(PINS)

_OBEYED_ONCE = m.Configure, m.SetSilence, m.Commit, m.Queue, m.Rest, m.SetFallback, m.Attend, m.Leave
_REQUESTS = *_OBEYED_ONCE, m.Hello, m.TryTiming, m.Chunk, m.GetClock, m.GetStatus, m.GetReport
_BUFFERS = MAX_FRAMES_IN_FLIGHT + 1


@dataclass(slots=True)
class _Draft:
    """A frame whose commit has not come."""

    sequence: int
    busy: bool
    parts: dict[int, bytes] = field(default_factory=dict)


class VirtualBridge:
    """A bridge in software. Unlike a board, it makes every valid timing exactly.

    With `wire_takes_time`, a frame waits for the one before it to end, as on a board, and the caller must
    call `advance` at `due_s`. Without it, a frame begins at once, and only queued frames and going dark are
    ever due.
    """

    def __init__(
        self,
        bridge_id: str,
        now_s: float = 0.0,
        *,
        outputs: Sequence[m.OutputLimits] = OUTPUTS,
        max_total_bytes: int | None = None,
        wire_takes_time: bool = False,
        extra_pool_bytes: int = 0,
        flash: bytes = b"",
    ) -> None:
        self.identity = m.Identity(
            0,
            bridge_id,
            MODEL,
            FIRMWARE,
            tuple(outputs),
            max_total_bytes,
            CAPABILITIES,
            FALLBACK_BYTES,
            BUTTONS,
        )
        self.flash = flash
        """The fallback as it is stored: its bytes and their CRC."""
        self.on_save: Callable[[], None] = lambda: None
        self._pressed: set[int] = set()
        self._extra_pool_bytes = extra_pool_bytes
        self.on_sending: Callable[[int, Timing, bytes, float], None] = lambda *_: None
        """Called with the output, its waveform and the time, whenever that may have changed."""
        self.on_commit: Callable[[Frame], None] = lambda _: None
        """Called with each committed frame, and with a queued one when its first output begins it."""
        self._wire_takes_time = wire_takes_time
        self.power_up(now_s)

    def power_up(self, now_s: float, *, powered_on: bool = True) -> None:
        """Forget all but the flash. Without `powered_on` it is a restart, as after an update."""
        self.outputs = {n: Output(limits, now_s) for n, limits in enumerate(self.identity.outputs, 1)}
        self.pool = Pool()
        self._parser = Parser()
        self._booted_s = self._now_s = now_s
        self._last_sequence: int | None = None  # None outside a session
        self._dark_after_s, self._is_dark = inf, True
        self._draft: _Draft | None = None
        self._unacknowledged: deque[int] = deque()
        self._frames_shown = self._last_shown = self._longest_quiet_ns = 0
        self.standalone = Standalone(
            self.outputs, self._pressed, now_s, suits=self._suits, take_pins=self._take_pins, save=self._save
        )
        self.standalone.start(self.flash, powered_on, now_s)
        for number in self.outputs:
            self._report(number, now_s)

    @property
    def due_s(self) -> float:
        """When `advance` must next be called; infinity if never."""
        return min(*map(self._next_step_s, self.outputs), self._own_step_s)

    def set_button(self, pin: int, down: bool, now_s: float) -> bytes:
        """Close or open a pin's contact, and return the bytes for the host."""
        replies = self.advance(now_s)
        (self._pressed.add if down else self._pressed.discard)(pin)
        self.standalone.set_level(pin, down, now_s)
        return replies + self.advance(now_s)

    def receive(self, data: bytes, now_s: float) -> bytes:
        """Take bytes from the host, and return those for it."""
        replies = [self.advance(now_s)]
        for message in self._parser.feed(data):
            unreadable = isinstance(message, m.Unreadable) and message.kind < FIRST_REPLY_KIND
            if unreadable or isinstance(message, (*_REQUESTS, *UPDATE_REQUESTS)):
                self.standalone.heard_s = now_s
                if reply := self._answer(message, now_s):
                    replies.append(encode(reply))
                if self._last_sequence is not None:
                    self.standalone.note_request()
        return b"".join([*replies, self.advance(now_s)])

    def advance(self, now_s: float) -> bytes:
        """Let time pass, and return the acknowledgements that have become due."""
        while (time_s := self._own_step_s) <= now_s:
            self._step_outputs(time_s)
            (self._go_dark if self._dark_s <= time_s else self.standalone.step)(time_s)
        self._step_outputs(now_s)
        shown = []
        while self._unacknowledged and not self._is_queued(self._unacknowledged[0]):
            shown.append(self._unacknowledged.popleft())
        if not self._unacknowledged:
            shown += self.pool.take_shown()
        if shown:
            self._last_shown = shown[-1]
            self._frames_shown += len(shown)
        reports, self.standalone.unasked = self.standalone.unasked, []
        return b"".join(map(encode, [*map(m.Shown, shown), *reports]))

    def _go_dark(self, now_s: float) -> None:
        self._last_sequence, self._is_dark = None, True
        for output in self.outputs.values():
            output.darken(now_s)
        self.standalone.go_dark(now_s)

    def _take_pins(self, was_attended: bool) -> None:
        # The host must learn that its picture has gone. One that has sent none yet loses nothing.
        if was_attended or self.pool.follows is not None:
            self._last_sequence = None
        self._draft, self.pool = None, Pool()

    def _save(self, stored: bytes) -> None:
        self.flash = stored
        self.on_save()

    def _uptime_us(self, now_s: float) -> int:
        return max(round((now_s - self._booted_s) * 1e6), 0)

    @property
    def _pool_bytes(self) -> int:
        """What is left for queued frames beside a resting picture; below 0 if not even that fits."""
        spare_bytes = _BUFFERS * sum(output.spare_bytes for output in self.outputs.values())
        return (
            self._extra_pool_bytes + spare_bytes - sum(each.length_bytes for each in self._configs.values())
        )

    @property
    def _configs(self) -> dict[int, OutputConfig]:
        return {number: output.config for number, output in self.outputs.items() if output.config}

    @property
    def _own_step_s(self) -> float:
        return max(min(self._dark_s, self.standalone.due_s), self._now_s)

    @property
    def _dark_s(self) -> float:
        return inf if self._is_dark else self.standalone.heard_s + self._dark_after_s

    def _is_queued(self, sequence: int) -> bool:
        return any(queued == sequence for output in self.outputs.values() for queued, _ in output.queue)

    def _next_step_s(self, number: int) -> float:
        output = self.outputs[number]
        if output.boundary_s is not None:
            return output.boundary_s if self._wire_takes_time else self._now_s
        if output.config is None or (due_us := self.pool.next_due_us(number)) is None:
            return inf
        # A frame that came late can't begin before it came.
        due_s = max(self._booted_s + due_us / 1e6, self._now_s)
        return output.boundary_from(due_s) if self._wire_takes_time else due_s

    def _step_outputs(self, now_s: float) -> None:
        while True:
            time_s, number = min((self._next_step_s(number), number) for number in self.outputs)
            if time_s > now_s:
                break
            output = self.outputs[number]
            queued = None if output.queue else self.pool.take(number, self._uptime_us(time_s))
            if queued and not queued.was_sent:
                queued.was_sent = True
                self.on_commit(queued.frame)
            output.step(time_s, queued.frame[number] if queued else None)
            self._report(number, time_s)
        self._now_s = now_s

    def _report(self, number: int, time_s: float) -> None:
        timing, data = self.outputs[number].sending
        self._longest_quiet_ns = max(self._longest_quiet_ns, timing.reset_ns)
        before = self.outputs.get(number - 1)
        is_clock = before and before.line is Line.CLOCKED and not before.limits.fixed_timing
        if self.outputs[number].config or not is_clock:
            self.on_sending(number, timing, data, time_s)

    def _answer(self, request: m.Message, now_s: float) -> m.Message | None:
        sequence = request.sequence
        match request:
            case m.Chunk():
                self._take_chunk(request)
                return None
            case m.Unreadable(_, kind, reason) if kind not in UPDATE_KINDS:
                return None if kind == m.Kind.CHUNK else m.Refused(sequence, reason)
            case m.Unreadable() | UpdateMessage():  # It has no flash to update.
                return m.Refused(sequence, Reason.UNKNOWN_MESSAGE)
            case m.Hello():
                self.standalone.begin_session(now_s)
                self._last_sequence, self._draft, self.pool.follows = sequence, None, None
                self._is_dark = False
                return replace(self.identity, sequence=sequence)
        if self._last_sequence is None:
            return m.Refused(sequence, Reason.NO_SESSION)
        if isinstance(request, _OBEYED_ONCE):
            if not is_after(sequence, self._last_sequence):
                return m.Refused(sequence, Reason.STALE)
            self._last_sequence = sequence
        match request:
            case m.Commit() | m.Queue() | m.Rest():
                return self._commit(request, now_s)
            case m.GetClock():
                return m.Clock(sequence, self._uptime_us(now_s), max(self._pool_bytes, 0), MAX_FRAMES)
            case m.Configure():
                return self._configure(request, now_s)
            case m.TryTiming(_, number, timing):
                return self._make_timing(sequence, number, timing)
            case m.SetSilence(_, dark_after_ms):
                self._dark_after_s = dark_after_ms / 1000 or inf
                return m.Done(sequence)
            case m.GetStatus():
                return self._status(sequence, now_s)
            case m.Leave():
                self.standalone.leave(now_s)
                return m.Done(sequence)
            case m.Attend() if not self.standalone.attend(request, now_s):
                return m.Refused(sequence, Reason.BAD_FALLBACK)
            case m.SetFallback(_, data) if len(data) > FALLBACK_BYTES or not self.standalone.set_fallback(
                data, now_s
            ):
                return m.Refused(sequence, Reason.BAD_FALLBACK)
        return self.standalone.report(sequence, now_s)

    def _make_timing(self, sequence: int, number: int, timing: Timing) -> m.TimingMade | m.Refused:
        if number not in self.outputs:
            return m.Refused(sequence, Reason.BAD_OUTPUT, number)
        if not is_valid_timing(timing):
            return m.Refused(sequence, Reason.BAD_TIMING, number)
        return m.TimingMade(sequence, number, self.outputs[number].limits.fixed_timing or timing)

    def _configure(self, request: m.Configure, now_s: float) -> m.Message:
        sequence, number, length = request.sequence, request.output, request.length_bytes
        config = OutputConfig(request.timing, length, request.bytes_per_pixel, request.framing)
        if length and (reason := self._fault(number, config, self._configs)):
            return m.Refused(sequence, reason, number)
        made = self._make_timing(sequence, number, request.timing if length else POWER_UP.timing)
        if isinstance(made, m.TimingMade):
            self._draft, self.pool = None, Pool()
            output, wanted = self.outputs[number], replace(config, timing=made.timing) if length else None
            if wanted != output.config:
                self.standalone.resting.clear()
            output.configure(wanted, now_s)
        return made

    def _fault(self, number: int, config: OutputConfig, others: Mapping[int, OutputConfig]) -> Reason | None:
        """Return why an output can't have these settings beside those of the others."""
        if number not in self.outputs:
            return Reason.BAD_OUTPUT
        limits, line, before = self.outputs[number].limits, config.framing.line, others.get(number - 1)
        if not (
            3 <= config.bytes_per_pixel <= MAX_PIXEL_BYTES
            and config.length_bytes % config.bytes_per_pixel == 0
            and 0 < config.length_bytes <= limits.max_bytes
            and sum(each.length_bytes for each in {**others, number: config}.values())
            <= (self.identity.max_total_bytes or inf)
        ):
            return Reason.BAD_LENGTH
        if not is_valid_timing(config.timing):
            return Reason.BAD_TIMING
        if limits.fixed_timing:
            return None if Shape.of(config.framing) == limits.fixed_shape else Reason.BAD_LINE
        if line is Line.CLOCKED and number + 1 not in self.outputs:
            return Reason.BAD_LINE
        if (line is Line.CLOCKED and number + 1 in others) or (
            before and before.framing.line is Line.CLOCKED
        ):
            return Reason.PIN_TAKEN
        return None

    def _suits(self, fallback: Fallback) -> bool:
        outputs = fallback.outputs
        return not any(self._fault(number, config, outputs) for number, config in outputs.items())

    def _draft_of(self, sequence: int) -> _Draft:
        if self._draft is None or self._draft.sequence != sequence:
            self._draft = _Draft(sequence, busy=len(self._unacknowledged) >= MAX_FRAMES_IN_FLIGHT)
        return self._draft

    def _take_chunk(self, chunk: m.Chunk) -> None:
        if self._last_sequence is None or not is_after(chunk.sequence, self._last_sequence):
            return
        parts = self._draft_of(chunk.sequence).parts
        config = self.outputs[chunk.output].config if chunk.output in self.outputs else None
        so_far = parts.get(chunk.output, b"")
        if config and chunk.offset == len(so_far) and chunk.offset + len(chunk.data) <= config.length_bytes:
            parts[chunk.output] = so_far + chunk.data

    def _commit(self, commit: m.Commit | m.Queue | m.Rest, now_s: float) -> m.Message | None:
        sequence = commit.sequence
        draft, self._draft = self._draft_of(sequence), None
        if draft.busy:
            return m.Refused(sequence, Reason.BUSY)
        for number, crc in commit.crcs.items():
            if number not in self.outputs:
                return m.Refused(sequence, Reason.BAD_OUTPUT, number)
            if (config := self.outputs[number].config) is None:
                return m.Refused(sequence, Reason.NOT_CONFIGURED, number)
            data = draft.parts.get(number, b"")
            if len(data) != config.length_bytes or crc32(data) != crc:
                return m.Refused(sequence, Reason.INCOMPLETE, number)
        frame = {number: draft.parts[number] for number in commit.crcs}
        if isinstance(commit, m.Rest):
            if self._pool_bytes < 0:
                return m.Refused(sequence, Reason.POOL_FULL)
            self.standalone.resting |= frame
            self.standalone.inherited -= frame.keys()
            return m.Done(sequence)
        if isinstance(commit, m.Queue):
            reason = self.pool.add(commit, frame, self._uptime_us(now_s), self._pool_bytes)
            return m.Refused(sequence, reason) if reason else None
        self.pool.frames.clear()
        self.pool.follows = sequence
        self.standalone.frame_committed(frame.keys())
        for number, data in frame.items():
            self.outputs[number].commit(sequence, data, now_s)
        self._unacknowledged.append(sequence)
        self.on_commit(frame)
        return None

    def _status(self, sequence: int, now_s: float) -> m.Status:
        return m.Status(
            sequence,
            uptime_ms=max(round((now_s - self._booted_s) * 1000), 0),
            frames_shown=self._frames_shown,
            crc_errors=self._parser.damaged,
            longest_quiet_us=self._longest_quiet_ns // 1000,
            long_quiets=0,
            last_shown=self._last_shown,
            frames_waiting=len(self._unacknowledged),
            configured=frozenset(self._configs),
        )
