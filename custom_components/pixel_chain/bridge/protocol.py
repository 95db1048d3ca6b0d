"""The bridge protocol of docs/dev/protocol.md, both ways: messages to bytes and back, with no I/O."""

from collections.abc import Mapping
from dataclasses import replace
import struct
from zlib import crc32

from ..engine.model.chips import PLAIN, Line, Timing
from . import messages as m
from .fields import (
    PLAIN_SHAPE,
    SETTINGS,
    U8,
    U16,
    U32,
    Reader,
    Shape,
    counted,
    figures,
    framing_bytes,
    mask_of,
    numbers_in,
)
from .messages import VERSION, Capability, Kind, Message, Reason
from .update_messages import UPDATE_KINDS, UpdateMessage

MAX_OUTPUTS = 8
MAX_CHUNK_BYTES = 4096
MAX_FRAMES_IN_FLIGHT = 2
POWER_UP_BYTES = 6144
"""The zeros that an output sends while it is not configured."""
MOST_AHEAD_US = 2_000_000
MOST_BEHIND_US = 1_000_000
MAX_PERIOD_NS = 10_000
RESET_RANGE_NS = (1_000, 15_000_000)
SEQUENCE_MASK = 0xFFFF_FFFF
FIRST_REPLY_KIND = 0x80

_END, _ESC = b"\xc0", b"\xdb"
_ESCAPED_END, _ESCAPED_ESC = b"\xdb\xdc", b"\xdb\xdd"

_HEADER = struct.Struct("<BI")
_CHUNK_HEADER = struct.Struct("<BIBH")
_CHUNK = struct.Struct("<BH")
_COMMIT_ROW = struct.Struct("<BI")
_OUTPUT_TIMING = struct.Struct("<B4I")
_IDENTITY = struct.Struct("<IIB")
_OUTPUT_LIMITS = struct.Struct("<H4I")
_STATUS = struct.Struct("<Q5IBB")
_QUEUE = struct.Struct("<QI")
_CLOCK = struct.Struct("<QIB")
_PAIR = struct.Struct("<BB")
_ATTEND = struct.Struct("<IH")
_REPORT = struct.Struct("<I4BH")

MAX_MESSAGE_BYTES = _CHUNK_HEADER.size + MAX_CHUNK_BYTES + U32.size
_MAX_ESCAPED_BYTES = 2 * MAX_MESSAGE_BYTES
_INTACT_CRC = crc32(U32.pack(crc32(b"")))  # the CRC of any bytes with their own CRC appended
_ANY_TIMING = Timing(0, 0, 0, 0)


def is_after(sequence: int, other: int) -> bool:
    """Return whether one sequence number is later than another, allowing for the wrap."""
    return 0 < (sequence - other) & SEQUENCE_MASK < 1 << 31


def is_valid_timing(timing: Timing) -> bool:
    """Return whether the protocol allows a timing. A bridge may still be unable to make it."""
    return (
        0 < timing.t0h_ns < timing.t1h_ns < timing.period_ns <= MAX_PERIOD_NS
        and RESET_RANGE_NS[0] <= timing.reset_ns <= RESET_RANGE_NS[1]
    )


def encode(message: Message) -> bytes:
    """Return one message as it goes on the link. A number too big for its field raises `struct.error`."""
    kind, payload = _payload(message)
    return _END + _packet(_HEADER.pack(kind, message.sequence), payload) + _END


def encode_frame(
    sequence: int, frame: Mapping[int, bytes], due_us: int | None = None, follows: int = 0
) -> bytes:
    """Return a frame as it goes on the link: its chunks, and a `Commit`, or with a time a `Queue`."""
    if due_us is None:
        return _frame(Kind.COMMIT, sequence, frame)
    return _frame(Kind.QUEUE, sequence, frame, _QUEUE.pack(due_us, follows))


def encode_resting(sequence: int, frame: Mapping[int, bytes]) -> bytes:
    """Return a resting picture as it goes on the link: its chunks, and a `Rest`."""
    return _frame(Kind.REST, sequence, frame)


def _frame(kind: Kind, sequence: int, frame: Mapping[int, bytes], first_fields: bytes = b"") -> bytes:
    packets = [b""]
    rows = [first_fields, U8.pack(len(frame))]
    for output, data in frame.items():
        for offset in range(0, len(data), MAX_CHUNK_BYTES):
            header = _CHUNK_HEADER.pack(Kind.CHUNK, sequence, output, offset)
            packets.append(_packet(header, data[offset : offset + MAX_CHUNK_BYTES]))
        rows.append(_COMMIT_ROW.pack(output, crc32(data)))
    packets += _packet(_HEADER.pack(kind, sequence), b"".join(rows)), b""
    return _END.join(packets)


class Parser:
    """Finds the messages in a stream of bytes. It never raises, and holds at most one message's bytes."""

    def __init__(self) -> None:
        self.damaged = 0
        """How many packets have been dropped: a bad CRC, a bad escape, too short or too long."""
        self._rest = b""

    def feed(self, data: bytes) -> list[Message]:
        """Return the intact messages that these bytes complete."""
        *packets, rest = (self._rest + data).split(_END)
        self._rest = rest[: _MAX_ESCAPED_BYTES + 1]  # enough to know that it is too long
        messages = []
        for packet in filter(None, packets):
            body = packet.replace(_ESCAPED_END, _END).replace(_ESCAPED_ESC, _ESC)
            if (
                _HEADER.size + U32.size <= len(body) <= MAX_MESSAGE_BYTES
                and len(packet) - len(body) == packet.count(_ESC)
                and crc32(body) == _INTACT_CRC
            ):
                messages.append(_decode(body))
            else:
                self.damaged += 1
        return messages


def _packet(header: bytes, payload: bytes) -> bytes:
    body = b"".join((header, payload, U32.pack(crc32(payload, crc32(header)))))
    return body.replace(_ESC, _ESCAPED_ESC).replace(_END, _ESCAPED_END)


def _rows(crcs: Mapping[int, int]) -> bytes:
    return U8.pack(len(crcs)) + b"".join(_COMMIT_ROW.pack(*row) for row in crcs.items())


def _payload(message: Message) -> tuple[int, bytes]:
    match message:
        case m.Shown():
            return Kind.SHOWN, b""
        case m.GetStatus():
            return Kind.GET_STATUS, b""
        case m.GetClock():
            return Kind.GET_CLOCK, b""
        case m.Clock(_, now_us, pool_bytes, pool_frames):
            return Kind.CLOCK, _CLOCK.pack(now_us, pool_bytes, pool_frames)
        case m.Done():
            return Kind.DONE, b""
        case m.Hello(_, version):
            return Kind.HELLO, U8.pack(version)
        case m.OtherVersion(_, version):
            return Kind.IDENTITY, U8.pack(version)
        case m.TryTiming(_, output, timing):
            return Kind.TRY_TIMING, _OUTPUT_TIMING.pack(output, *figures(timing))
        case m.TimingMade(_, output, timing):
            return Kind.TIMING_MADE, _OUTPUT_TIMING.pack(output, *figures(timing))
        case m.Configure(_, output, timing, length_bytes, bytes_per_pixel, framing):
            settings = SETTINGS.pack(output, *figures(timing), length_bytes, bytes_per_pixel)
            if framing == PLAIN:
                return Kind.CONFIGURE, settings
            return Kind.CONFIGURE_FRAMED, settings + framing_bytes(framing)
        case m.SetSilence(_, dark_after_ms):
            return Kind.SET_SILENCE, U32.pack(dark_after_ms)
        case m.Chunk(_, output, offset, data):
            return Kind.CHUNK, _CHUNK.pack(output, offset) + data
        case m.Commit(_, crcs):
            return Kind.COMMIT, _rows(crcs)
        case m.Queue(_, due_us, follows, crcs):
            return Kind.QUEUE, _QUEUE.pack(due_us, follows) + _rows(crcs)
        case m.Rest(_, crcs):
            return Kind.REST, _rows(crcs)
        case m.SetFallback(_, data):
            return Kind.SET_FALLBACK, U16.pack(len(data)) + data
        case m.GetReport():
            return Kind.GET_REPORT, b""
        case m.Attend(_, changes, zones):
            return Kind.ATTEND, _ATTEND.pack(changes, len(zones)) + zones
        case m.Leave():
            return Kind.LEAVE, b""
        case m.Report(_, changes, attended, saving, active, faulty, zones, events, ages):
            first = _REPORT.pack(changes, attended, saving, mask_of(active), mask_of(faulty), len(zones))
            lists = U8.pack(len(events)), *map(bytes, events), U8.pack(len(ages)), *map(U32.pack, ages)
            return Kind.REPORT, b"".join([first, zones, *lists])
        case m.Refused(_, reason, output):
            return Kind.REFUSED, _PAIR.pack(reason, output)
        case m.Identity():
            return Kind.IDENTITY, _identity_payload(message)
        case m.Status():
            return Kind.STATUS, _status_payload(message)
        case UpdateMessage():
            return message.KIND, message.payload()
    raise TypeError(f"{type(message).__name__} can't be sent")


def _identity_payload(identity: m.Identity) -> bytes:
    parts = [
        U8.pack(VERSION),
        _IDENTITY.pack(identity.capabilities, identity.max_total_bytes or 0, len(identity.outputs)),
        *(counted(text.encode()) for text in (identity.id, identity.model, identity.firmware)),
    ]
    for output in identity.outputs:
        timing = output.fixed_timing or _ANY_TIMING
        parts += _OUTPUT_LIMITS.pack(output.max_bytes, *figures(timing)), counted(output.pin.encode())
    if Capability.FRAMING in identity.capabilities:
        parts += (bytes(output.fixed_shape) for output in identity.outputs)
    if Capability.STANDALONE in identity.capabilities:
        parts += U16.pack(identity.fallback_bytes), U8.pack(len(identity.buttons))
        parts += (counted(label.encode()) for label in identity.buttons)
    return b"".join(parts)


def _status_payload(status: m.Status) -> bytes:
    counters = (status.frames_shown, status.crc_errors, status.longest_quiet_us, status.long_quiets)
    return _STATUS.pack(
        status.uptime_ms,
        *(counter & 0xFFFF_FFFF for counter in counters),
        status.last_shown,
        status.frames_waiting,
        mask_of(status.configured),
    )


def _decode(body: bytes) -> Message:
    kind, sequence = _HEADER.unpack_from(body)
    if kind == Kind.SHOWN:  # first, since one comes for every frame
        return m.Shown(sequence)
    try:
        return _read(kind, sequence, Reader(body[_HEADER.size : -U32.size]))
    except struct.error, ValueError:
        return m.Unreadable(sequence, kind, Reason.MALFORMED)


def _read(kind: int, sequence: int, reader: Reader) -> Message:
    match kind:
        case Kind.CHUNK:
            output, offset = reader.take(_CHUNK)
            return m.Chunk(sequence, output, offset, reader.rest())
        case Kind.COMMIT:
            return m.Commit(sequence, _read_rows(reader, fewest=0))
        case Kind.QUEUE:
            due_us, follows = reader.take(_QUEUE)
            return m.Queue(sequence, due_us, follows, _read_rows(reader, fewest=1))
        case Kind.GET_CLOCK:
            return m.GetClock(sequence)
        case Kind.CLOCK:
            return m.Clock(sequence, *reader.take(_CLOCK))
        case Kind.GET_STATUS:
            return m.GetStatus(sequence)
        case Kind.DONE:
            return m.Done(sequence)
        case Kind.HELLO:
            return m.Hello(sequence, *reader.take(U8))
        case Kind.SET_SILENCE:
            return m.SetSilence(sequence, *reader.take(U32))
        case Kind.REFUSED:
            return m.Refused(sequence, *reader.take(_PAIR))
        case Kind.TRY_TIMING | Kind.TIMING_MADE:
            output, *timing = reader.take(_OUTPUT_TIMING)
            return (m.TryTiming if kind == Kind.TRY_TIMING else m.TimingMade)(
                sequence, output, Timing(*timing)
            )
        case Kind.CONFIGURE | Kind.CONFIGURE_FRAMED:
            output, *timing, length_bytes, bytes_per_pixel = reader.take(SETTINGS)
            framing = PLAIN if kind == Kind.CONFIGURE else reader.framing()
            return m.Configure(sequence, output, Timing(*timing), length_bytes, bytes_per_pixel, framing)
        case Kind.REST:
            return m.Rest(sequence, _read_rows(reader, fewest=0))
        case Kind.SET_FALLBACK:
            return m.SetFallback(sequence, reader.raw(*reader.take(U16)))
        case Kind.GET_REPORT:
            return m.GetReport(sequence)
        case Kind.ATTEND:
            changes, count = reader.take(_ATTEND)
            return m.Attend(sequence, changes, reader.raw(count))
        case Kind.LEAVE:
            return m.Leave(sequence)
        case Kind.REPORT:
            return _read_report(sequence, reader)
        case Kind.IDENTITY:
            return _read_identity(sequence, reader)
        case Kind.STATUS:
            uptime_ms, shown, errors, quiet_us, quiets, last, waiting, mask = reader.take(_STATUS)
            configured = numbers_in(mask)
            return m.Status(sequence, uptime_ms, shown, errors, quiet_us, quiets, last, waiting, configured)
    if update := UPDATE_KINDS.get(kind):
        return update(sequence, *reader.take(update.FIELDS))
    return m.Unreadable(sequence, kind, Reason.UNKNOWN_MESSAGE)


def _read_rows(reader: Reader, fewest: int) -> dict[int, int]:
    (count,) = reader.take(U8)
    crcs = {row[0]: row[1] for row in (reader.take(_COMMIT_ROW) for _ in range(count))}
    if not fewest <= count <= MAX_OUTPUTS or len(crcs) != count:
        raise ValueError("too few or too many outputs, or one of them twice")
    return crcs


def _read_report(sequence: int, reader: Reader) -> m.Report:
    changes, attended, saving, active, faulty, count = reader.take(_REPORT)
    zones = reader.raw(count)
    events = tuple((row[0], row[1]) for row in [reader.take(_PAIR) for _ in range(*reader.take(U8))])
    ages = tuple(reader.take(U32)[0] for _ in range(*reader.take(U8)))
    pins = numbers_in(active), numbers_in(faulty)
    return m.Report(sequence, changes, bool(attended), saving, *pins, zones, events, ages)


def _read_identity(sequence: int, reader: Reader) -> m.Identity | m.OtherVersion:
    (version,) = reader.take(U8)
    if version != VERSION:
        return m.OtherVersion(sequence, version)
    capabilities, max_total_bytes, count = reader.take(_IDENTITY)
    bridge_id, model, firmware = reader.text(), reader.text(), reader.text()
    if not bridge_id or not 1 <= count <= MAX_OUTPUTS:
        raise ValueError("no id, or an impossible number of outputs")
    outputs = []
    for _ in range(count):
        max_bytes, *numbers = reader.take(_OUTPUT_LIMITS)
        timing = Timing(*numbers)
        outputs.append(m.OutputLimits(reader.text(), max_bytes, timing if timing.period_ns else None))
    known = Capability(capabilities & sum(Capability))
    if Capability.FRAMING in known:
        for index, output in enumerate(outputs):
            line, *sizes = reader.raw(len(PLAIN_SHAPE))
            outputs[index] = replace(output, fixed_shape=Shape(Line(line), *sizes))
    identity = m.Identity(
        sequence, bridge_id, model, firmware, tuple(outputs), max_total_bytes or None, known
    )
    if Capability.STANDALONE not in known:
        return identity
    (fallback_bytes,) = reader.take(U16)
    buttons = tuple(reader.text() for _ in range(*reader.take(U8)))
    return replace(identity, fallback_bytes=fallback_bytes, buttons=buttons)
