"""The bridge protocol of docs/protocol.md, in both directions: messages to bytes and back, with no I/O."""

from collections.abc import Mapping
import struct
from zlib import crc32

from ..engine.model.chips import Timing
from .messages import (
    VERSION,
    Capability,
    Chunk,
    Clock,
    Commit,
    Configure,
    Done,
    GetClock,
    GetStatus,
    Hello,
    Identity,
    Kind,
    Message,
    OtherVersion,
    OutputLimits,
    Queue,
    Reason,
    Refused,
    SetSilence,
    Shown,
    Status,
    TimingMade,
    TryTiming,
    Unreadable,
)
from .update_messages import UPDATE_KINDS, UpdateMessage

MAX_OUTPUTS = 8
MAX_CHUNK_BYTES = 4096
MAX_FRAMES_IN_FLIGHT = 2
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
_U8 = struct.Struct("<B")
_U32 = struct.Struct("<I")
_CHUNK = struct.Struct("<BH")
_COMMIT_ROW = struct.Struct("<BI")
_OUTPUT_TIMING = struct.Struct("<B4I")
_CONFIGURE = struct.Struct("<B4IHB")
_IDENTITY = struct.Struct("<IIB")
_OUTPUT_LIMITS = struct.Struct("<H4I")
_STATUS = struct.Struct("<Q5IBB")
_QUEUE = struct.Struct("<QI")
_CLOCK = struct.Struct("<QIB")
_REFUSED = struct.Struct("<BB")

MAX_MESSAGE_BYTES = _CHUNK_HEADER.size + MAX_CHUNK_BYTES + _U32.size
_MAX_ESCAPED_BYTES = 2 * MAX_MESSAGE_BYTES
_INTACT_CRC = crc32(_U32.pack(crc32(b"")))  # the CRC of any bytes with their own CRC appended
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
    packets = [b""]
    kind, timing = (Kind.COMMIT, b"") if due_us is None else (Kind.QUEUE, _QUEUE.pack(due_us, follows))
    rows = [timing, _U8.pack(len(frame))]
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
                _HEADER.size + _U32.size <= len(body) <= MAX_MESSAGE_BYTES
                and len(packet) - len(body) == packet.count(_ESC)
                and crc32(body) == _INTACT_CRC
            ):
                messages.append(_decode(body))
            else:
                self.damaged += 1
        return messages


def _packet(header: bytes, payload: bytes) -> bytes:
    body = b"".join((header, payload, _U32.pack(crc32(payload, crc32(header)))))
    return body.replace(_ESC, _ESCAPED_ESC).replace(_END, _ESCAPED_END)


def _figures(timing: Timing) -> tuple[int, int, int, int]:
    return timing.t0h_ns, timing.t1h_ns, timing.period_ns, timing.reset_ns


def _text(text: str) -> bytes:
    raw = text.encode()
    return _U8.pack(len(raw)) + raw


def _rows(crcs: Mapping[int, int]) -> bytes:
    return _U8.pack(len(crcs)) + b"".join(_COMMIT_ROW.pack(*row) for row in crcs.items())


def _payload(message: Message) -> tuple[int, bytes]:
    match message:
        case Shown():
            return Kind.SHOWN, b""
        case GetStatus():
            return Kind.GET_STATUS, b""
        case GetClock():
            return Kind.GET_CLOCK, b""
        case Clock(_, now_us, pool_bytes, pool_frames):
            return Kind.CLOCK, _CLOCK.pack(now_us, pool_bytes, pool_frames)
        case Done():
            return Kind.DONE, b""
        case Hello(_, version):
            return Kind.HELLO, _U8.pack(version)
        case OtherVersion(_, version):
            return Kind.IDENTITY, _U8.pack(version)
        case TryTiming(_, output, timing):
            return Kind.TRY_TIMING, _OUTPUT_TIMING.pack(output, *_figures(timing))
        case TimingMade(_, output, timing):
            return Kind.TIMING_MADE, _OUTPUT_TIMING.pack(output, *_figures(timing))
        case Configure(_, output, timing, length_bytes, bytes_per_pixel):
            return Kind.CONFIGURE, _CONFIGURE.pack(output, *_figures(timing), length_bytes, bytes_per_pixel)
        case SetSilence(_, dark_after_ms):
            return Kind.SET_SILENCE, _U32.pack(dark_after_ms)
        case Chunk(_, output, offset, data):
            return Kind.CHUNK, _CHUNK.pack(output, offset) + data
        case Commit(_, crcs):
            return Kind.COMMIT, _rows(crcs)
        case Queue(_, due_us, follows, crcs):
            return Kind.QUEUE, _QUEUE.pack(due_us, follows) + _rows(crcs)
        case Refused(_, reason, output):
            return Kind.REFUSED, _REFUSED.pack(reason, output)
        case Identity():
            return Kind.IDENTITY, _identity_payload(message)
        case Status():
            return Kind.STATUS, _status_payload(message)
        case UpdateMessage():
            return message.KIND, message.payload()
    raise TypeError(f"{type(message).__name__} can't be sent")


def _identity_payload(identity: Identity) -> bytes:
    parts = [
        _U8.pack(VERSION),
        _IDENTITY.pack(identity.capabilities, identity.max_total_bytes or 0, len(identity.outputs)),
        *map(_text, (identity.id, identity.model, identity.firmware)),
    ]
    for output in identity.outputs:
        timing = output.fixed_timing or _ANY_TIMING
        parts += _OUTPUT_LIMITS.pack(output.max_bytes, *_figures(timing)), _text(output.pin)
    return b"".join(parts)


def _status_payload(status: Status) -> bytes:
    counters = (status.frames_shown, status.crc_errors, status.longest_quiet_us, status.long_quiets)
    return _STATUS.pack(
        status.uptime_ms,
        *(counter & 0xFFFF_FFFF for counter in counters),
        status.last_shown,
        status.frames_waiting,
        sum(1 << (output - 1) for output in status.configured),
    )


class _Reader:
    """Takes fields from the front of a payload. Raises `struct.error` past its end."""

    def __init__(self, payload: bytes) -> None:
        self._payload = payload
        self._position = 0

    def take(self, fields: struct.Struct) -> tuple[int, ...]:
        values = fields.unpack_from(self._payload, self._position)
        self._position += fields.size
        return values

    def text(self) -> str:
        (length,) = self.take(_U8)
        (raw,) = struct.unpack_from(f"{length}s", self._payload, self._position)
        self._position += length
        return str(raw, errors="replace")

    def rest(self) -> bytes:
        return self._payload[self._position :]


def _decode(body: bytes) -> Message:
    kind, sequence = _HEADER.unpack_from(body)
    if kind == Kind.SHOWN:  # first, since one comes for every frame
        return Shown(sequence)
    try:
        return _read(kind, sequence, _Reader(body[_HEADER.size : -_U32.size]))
    except struct.error, ValueError:
        return Unreadable(sequence, kind, Reason.MALFORMED)


def _read(kind: int, sequence: int, reader: _Reader) -> Message:
    match kind:
        case Kind.CHUNK:
            output, offset = reader.take(_CHUNK)
            return Chunk(sequence, output, offset, reader.rest())
        case Kind.COMMIT:
            return Commit(sequence, _read_rows(reader, fewest=0))
        case Kind.QUEUE:
            due_us, follows = reader.take(_QUEUE)
            return Queue(sequence, due_us, follows, _read_rows(reader, fewest=1))
        case Kind.GET_CLOCK:
            return GetClock(sequence)
        case Kind.CLOCK:
            return Clock(sequence, *reader.take(_CLOCK))
        case Kind.GET_STATUS:
            return GetStatus(sequence)
        case Kind.DONE:
            return Done(sequence)
        case Kind.HELLO:
            return Hello(sequence, *reader.take(_U8))
        case Kind.SET_SILENCE:
            return SetSilence(sequence, *reader.take(_U32))
        case Kind.REFUSED:
            return Refused(sequence, *reader.take(_REFUSED))
        case Kind.TRY_TIMING | Kind.TIMING_MADE:
            output, *figures = reader.take(_OUTPUT_TIMING)
            return (TryTiming if kind == Kind.TRY_TIMING else TimingMade)(sequence, output, Timing(*figures))
        case Kind.CONFIGURE:
            output, *figures, length_bytes, bytes_per_pixel = reader.take(_CONFIGURE)
            return Configure(sequence, output, Timing(*figures), length_bytes, bytes_per_pixel)
        case Kind.IDENTITY:
            return _read_identity(sequence, reader)
        case Kind.STATUS:
            uptime_ms, shown, errors, quiet_us, quiets, last, waiting, mask = reader.take(_STATUS)
            configured = frozenset(bit + 1 for bit in range(MAX_OUTPUTS) if mask >> bit & 1)
            return Status(sequence, uptime_ms, shown, errors, quiet_us, quiets, last, waiting, configured)
    if update := UPDATE_KINDS.get(kind):
        return update(sequence, *reader.take(update.FIELDS))
    return Unreadable(sequence, kind, Reason.UNKNOWN_MESSAGE)


def _read_rows(reader: _Reader, fewest: int) -> dict[int, int]:
    (count,) = reader.take(_U8)
    crcs = {row[0]: row[1] for row in (reader.take(_COMMIT_ROW) for _ in range(count))}
    if not fewest <= count <= MAX_OUTPUTS or len(crcs) != count:
        raise ValueError("too few or too many outputs, or one of them twice")
    return crcs


def _read_identity(sequence: int, reader: _Reader) -> Identity | OtherVersion:
    (version,) = reader.take(_U8)
    if version != VERSION:
        return OtherVersion(sequence, version)
    capabilities, max_total_bytes, count = reader.take(_IDENTITY)
    bridge_id, model, firmware = reader.text(), reader.text(), reader.text()
    if not bridge_id or not 1 <= count <= MAX_OUTPUTS:
        raise ValueError("no id, or an impossible number of outputs")
    outputs = []
    for _ in range(count):
        max_bytes, *figures = reader.take(_OUTPUT_LIMITS)
        timing = Timing(*figures)
        outputs.append(OutputLimits(reader.text(), max_bytes, timing if timing.period_ns else None))
    known = Capability(capabilities & sum(Capability))
    return Identity(sequence, bridge_id, model, firmware, tuple(outputs), max_total_bytes or None, known)
