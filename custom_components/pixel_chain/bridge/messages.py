"""The messages of docs/dev/protocol.md as values. `protocol.py` turns them into bytes and back."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum, IntFlag

from ..engine.model.chips import PLAIN, Framing, Timing
from .fields import PLAIN_SHAPE, Shape

VERSION = 1


class Kind(IntEnum):
    """A message's first byte. Those from 0x80 go from the bridge to the host."""

    HELLO = 0x01
    TRY_TIMING = 0x02
    CONFIGURE = 0x03
    SET_SILENCE = 0x04
    CHUNK = 0x05
    COMMIT = 0x06
    GET_STATUS = 0x07
    GET_CLOCK = 0x08
    QUEUE = 0x09
    CONFIGURE_FRAMED = 0x0A
    REST = 0x20
    SET_FALLBACK = 0x21
    GET_REPORT = 0x22
    ATTEND = 0x23
    LEAVE = 0x24
    IDENTITY = 0x81
    TIMING_MADE = 0x82
    DONE = 0x84
    SHOWN = 0x86
    STATUS = 0x87
    CLOCK = 0x88
    REPORT = 0xA0
    REFUSED = 0xFF


class Reason(IntEnum):
    """Why a bridge refused a request."""

    UNKNOWN_MESSAGE = 1
    MALFORMED = 2
    NO_SESSION = 3
    STALE = 4
    BAD_OUTPUT = 5
    BAD_LENGTH = 6
    BAD_TIMING = 7
    NOT_CONFIGURED = 8
    INCOMPLETE = 9
    BUSY = 10
    OUT_OF_ORDER = 11
    TOO_EARLY = 12
    TOO_LATE = 13
    POOL_FULL = 14
    BAD_LINE = 15
    PIN_TAKEN = 16
    BAD_FALLBACK = 17


class Capability(IntFlag):
    """What a bridge can do beyond showing frames."""

    DARK_AFTER_SILENCE = 1
    PLAY_AHEAD = 2
    UPDATE = 4
    WIDE_PIXELS = 8
    """Five or six bytes a pixel."""
    FRAMING = 16
    """Other lines, headers and trailers, and up to ten bytes a pixel."""
    STANDALONE = 32
    """A resting picture, a fallback and buttons."""


class Gesture(IntEnum):
    """What has happened at a pin. A push button gives PRESS and CLICK, or PRESS, HOLD and RELEASE."""

    NONE = 0
    """The pin has only joined or left those that are active or faulty."""
    PRESS = 1
    CLICK = 2
    HOLD = 3
    RELEASE = 4
    ACTIVE = 5
    INACTIVE = 6
    TURN_ON = 7
    TURN_OFF = 8


class ZoneState(IntFlag):
    """How a zone of the fallback stands."""

    LIT = 1
    TIMED = 2
    """Motion has lit it, so it goes dark again."""
    SWITCHED = 4
    """A button or a timer has switched it, which no host has taken over yet."""
    STARTED = 8
    """Its `power_on` has switched it, which no host has taken over yet."""


class Saving(IntEnum):
    """Whether the fallback is in the flash."""

    SAVED = 0
    WAITING = 1
    FAILED = 2


@dataclass(frozen=True, slots=True)
class Message:
    """The base of all messages. A reply carries the sequence number of its request."""

    sequence: int


@dataclass(frozen=True, slots=True)
class Hello(Message):
    """Begins a session. Answered by `Identity`."""

    version: int = VERSION


@dataclass(frozen=True, slots=True)
class TryTiming(Message):
    """Asks what a timing would become, and changes nothing. Answered by `TimingMade`."""

    output: int
    timing: Timing


@dataclass(frozen=True, slots=True)
class Configure(Message):
    """Gives an output its timing and length. Answered by `TimingMade`."""

    output: int
    timing: Timing
    length_bytes: int
    bytes_per_pixel: int = 3
    framing: Framing = PLAIN

    @classmethod
    def release(cls, sequence: int, output: int) -> Configure:
        """Return the request that puts an output back to the black of power-up."""
        return cls(sequence, output, Timing(0, 0, 0, 0), 0)


@dataclass(frozen=True, slots=True)
class SetSilence(Message):
    """Says how long the host may be silent before the bridge goes dark; 0 is for ever. Answered by `Done`."""

    dark_after_ms: int


@dataclass(frozen=True, slots=True)
class Chunk(Message):
    """A part of one output's bytes. Never answered."""

    output: int
    offset: int
    data: bytes


@dataclass(frozen=True, slots=True)
class Commit(Message):
    """Ends a frame, with the CRC of each of its outputs. Answered by `Shown`."""

    crcs: Mapping[int, int]


@dataclass(frozen=True, slots=True)
class GetStatus(Message):
    """The heartbeat. Answered by `Status`."""


@dataclass(frozen=True, slots=True)
class GetClock(Message):
    """Asks for the bridge's time and the size of its pool. Answered by `Clock`."""


@dataclass(frozen=True, slots=True)
class Queue(Message):
    """Ends a frame that waits in the pool for its time. `follows` is the number of the last `Commit`."""

    due_us: int
    follows: int
    crcs: Mapping[int, int]


@dataclass(frozen=True, slots=True)
class Rest(Message):
    """Ends a frame that is kept for when the host has gone. Answered by `Done`."""

    crcs: Mapping[int, int]


@dataclass(frozen=True, slots=True)
class SetFallback(Message):
    """Replaces the fallback, or with no bytes erases it. Answered by `Report`."""

    data: bytes


@dataclass(frozen=True, slots=True)
class GetReport(Message):
    """Answered by `Report`."""


@dataclass(frozen=True, slots=True)
class Attend(Message):
    """Says how many changes the host has acted on, and each zone's `ZoneState`. Answered by `Report`."""

    changes: int
    zones: bytes


@dataclass(frozen=True, slots=True)
class Leave(Message):
    """Gives the buttons back to the bridge. Answered by `Done`."""


@dataclass(frozen=True, slots=True)
class Report(Message):
    """The zones and the pins. `events` are the last of the `changes`, each a pin and a `Gesture`."""

    changes: int
    attended: bool
    saving: int
    active: frozenset[int]
    faulty: frozenset[int]
    zones: bytes
    events: tuple[tuple[int, int], ...] = ()
    switched_ago_ms: tuple[int, ...] = ()
    """For each pin, the time since it last switched its zones."""


@dataclass(frozen=True, slots=True)
class OutputLimits:
    """One output, as `Identity` lists it."""

    pin: str
    max_bytes: int
    fixed_timing: Timing | None = None
    fixed_shape: Shape = PLAIN_SHAPE
    """It counts only with a fixed timing."""


@dataclass(frozen=True, slots=True)
class Identity(Message):
    """Who a bridge is and what it can do. `outputs[0]` is output 1."""

    id: str
    model: str
    firmware: str
    outputs: tuple[OutputLimits, ...]
    max_total_bytes: int | None = None
    capabilities: Capability = Capability.DARK_AFTER_SILENCE
    fallback_bytes: int = 0
    buttons: tuple[str, ...] = ()
    """The labels of the pins that take a button."""


@dataclass(frozen=True, slots=True)
class OtherVersion(Message):
    """The `Identity` of a bridge that speaks another version of the protocol."""

    version: int


@dataclass(frozen=True, slots=True)
class TimingMade(Message):
    """The waveform that an output really makes."""

    output: int
    timing: Timing


@dataclass(frozen=True, slots=True)
class Done(Message):
    """A setting has been taken."""


@dataclass(frozen=True, slots=True)
class Shown(Message):
    """Every output of a frame has begun to send it."""


@dataclass(frozen=True, slots=True)
class Status(Message):
    """A bridge's counters since power-up, and where its frames stand."""

    uptime_ms: int
    frames_shown: int
    crc_errors: int
    longest_quiet_us: int
    long_quiets: int
    last_shown: int
    frames_waiting: int
    configured: frozenset[int]


@dataclass(frozen=True, slots=True)
class Clock(Message):
    """The bridge's time since power-up, and what its pool holds when it is full."""

    now_us: int
    pool_bytes: int
    pool_frames: int


@dataclass(frozen=True, slots=True)
class Refused(Message):
    """A request changed nothing. `reason` is a `Reason`, unless the bridge is newer than we are."""

    reason: int
    output: int = 0


@dataclass(frozen=True, slots=True)
class Unreadable(Message):
    """An intact message of a kind that we don't know, or whose payload doesn't suit its kind."""

    kind: int
    reason: Reason
