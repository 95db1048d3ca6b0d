"""What every kind of link offers: one open session with a board. Outputs count from 1."""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
import re
from urllib.parse import unquote_plus

from ..engine.model.chips import PLAIN, Framing, Line, Timing
from ..engine.model.errors import PixelChainError
from .fields import Shape

type Frame = Mapping[int, bytes]
"""The bytes of each output, in wire order."""

_WIDEST_PLAIN_PIXEL_BYTES = 6
_HIDDEN = "REDACTED"
_SECRET_NAME = re.compile(r"key|pass|psk|token|secret|pwd", re.IGNORECASE)
_PARAMETER = re.compile(r"(?<=[?&;])([^=?&;]*)=([^&]*)")
_USER_INFO = re.compile(r"(?<=://)([^?]*)@")


def _is_secret(name: str) -> bool:
    return bool(_SECRET_NAME.search(re.sub(r"\s", "", unquote_plus(name))))


def redact(device: str) -> str:
    """Return a port or URL without its keys and passwords."""

    def hide(match: re.Match[str]) -> str:
        name, value = match.groups()
        # A mistyped separator leaves the key inside another parameter's value.
        return f"{name}={_HIDDEN if _is_secret(name) else _PARAMETER.sub(hide, value)}"

    return _USER_INFO.sub(f"{_HIDDEN}@", _PARAMETER.sub(hide, device))


def without_secrets(device: str) -> str:
    """Return a URL that still reaches its device, but lacks the keys and passwords."""
    address, _, query = _USER_INFO.sub("", device).partition("?")
    kept = [each for each in query.split("&") if each and redact(f"&{each}") == f"&{each}"]
    return redact(f"{address}?{'&'.join(kept)}" if kept else address)


def redact_text(text: str, device: str) -> str:
    """Return another library's message without the keys and passwords of `device`, which it may quote."""
    secrets = {value for name, value in _PARAMETER.findall(device) if _is_secret(name)}
    secrets.update(part for user in _USER_INFO.findall(device) for part in user.split(":", 1))
    secrets.update([unquote_plus(secret) for secret in secrets])
    text = text.replace(device, redact(device))
    for secret in sorted(filter(None, secrets), key=len, reverse=True):
        text = text.replace(secret, _HIDDEN)
    return text


class LinkError(PixelChainError):
    """A board can't be reached, or won't do what was asked. The keys are those of `strings/en/link.yaml`."""

    def __init__(self, key: str, /, device: str = "", **placeholders: object) -> None:
        super().__init__(key, device=redact(device), **placeholders)


@dataclass(frozen=True, slots=True)
class OutputInfo:
    """One output of a board. `pin` is its marking ("GP2"), or empty."""

    pin: str
    max_bytes: int
    fixed_timing: Timing | None = None
    fixed_shape: Shape | None = None
    """The line and the sizes of header and trailer, if the board decides them."""
    clock_output: int | None = None
    """The output whose pin is the clock of a clocked line here."""

    def takes(self, framing: Framing) -> bool:
        """Tell whether a framing has the shape that is fixed, if one is."""
        return self.fixed_shape in (None, Shape.of(framing))

    def frame_s(self, timing: Timing, length_bytes: int) -> float:
        """Return the time of a frame on the wire. With a fixed timing it always has its greatest length."""
        if self.fixed_timing:
            return self.fixed_timing.frame_s(self.max_bytes)
        return timing.frame_s(length_bytes)


@dataclass(frozen=True, slots=True)
class BridgeInfo:
    """A board's identity and limits.

    A board with a foreign protocol acknowledges no frame, and chooses its own timing.
    """

    id: str
    model: str
    firmware: str
    outputs: dict[int, OutputInfo]
    max_total_bytes: int | None = None
    acknowledges: bool = True
    makes_waveform: bool = True
    carries_white: bool = True
    carries_wide_pixels: bool = False
    """Whether a pixel may have five or six bytes."""
    can_update: bool = False
    carries_framing: bool = False
    """Whether an output may have a `Framing`, or pixels of seven to ten bytes."""
    fallback_bytes: int = 0
    """The room for a fallback. A board with none has no buttons and no resting picture either."""
    buttons: dict[int, str] = field(default_factory=dict)
    """The labels of the pins that take a button, by their numbers from 1."""

    @property
    def can_rest(self) -> bool:
        return self.fallback_bytes > 0


@dataclass(frozen=True, slots=True)
class OutputConfig:
    """What an output is to send."""

    timing: Timing
    length_bytes: int
    bytes_per_pixel: int = 3
    framing: Framing = PLAIN

    @property
    def wire_bytes(self) -> int:
        """The length of a frame with its header and its trailer."""
        return len(self.framing.wrap(bytes(self.length_bytes), self.bytes_per_pixel))


@dataclass(slots=True)
class LinkStats:
    """A link's counters.

    The board counts frames shown, uptime and quiets since its boot. A quiet is a pause on a data pin.
    """

    frames_sent: int = 0
    frames_shown: int = 0
    crc_errors: int = 0
    reconnects: int = 0
    uptime_s: float = 0.0
    longest_quiet_s: float = 0.0
    long_quiets: int = 0
    round_trip_s: float = 0.0


class Link(ABC):
    """One open session with a board.

    A config flow awaits `configure` and `show`. `Connection` streams instead: it calls `send` while there is
    `room`, and learns the outcome through the two callbacks, so that a frame costs no task and no future.
    """

    info: BridgeInfo

    def __init__(self, device: str) -> None:
        self.device = device
        self.stats = LinkStats()
        self.configs: dict[int, OutputConfig] = {}
        self.configured_before: frozenset[int] = frozenset()
        """The outputs that earlier sessions have left configured."""
        self.error: LinkError | None = None
        """Why the session has ended; None while it lasts."""
        self.reopen_quietly = False
        """Whether the session ended on something that a new one is likely to mend at once."""
        self.room = True
        """Whether `send` may be called now."""
        self.link_s = 0.0
        """The time that the link has lately needed to carry one frame."""
        self.on_acknowledged: Callable[[Frame], None] = _ignore
        """Called with a frame given to `send` once it shows. Earlier ones that were lost are left out."""
        self.on_room: Callable[[], None] = _ignore
        """Called when `room` has come back without an acknowledgement."""
        self.on_outdated: Callable[[], None] = _ignore
        """Called when queued frames have been lost, and there is room for a frame to replace them."""
        self.on_status: Callable[[], None] = _ignore
        """Called when a heartbeat has renewed `stats`."""
        self.on_lost: Callable[[], None] = _ignore
        """Called once, when the session has ended other than by `close`."""
        self.may_let_go: Callable[[], bool] = lambda: False
        """Asked before black is repeated to a board with other firmware, which others may then use."""
        self._loop = asyncio.get_running_loop()

    @abstractmethod
    async def try_timing(self, output: int, timing: Timing) -> Timing:
        """Return the timing that the board would make of this one. Nothing changes."""

    @abstractmethod
    async def configure(self, output: int, config: OutputConfig | None) -> Timing | None:
        """Set an output up, and return the timing that it makes. None releases it, and it goes black."""

    @abstractmethod
    async def set_dark_after(self, seconds: float) -> None:
        """Have the board go dark if it hears nothing from us for this long. With 0 it holds its frame."""

    @abstractmethod
    def send(self, frame: Frame) -> None:
        """Write a frame of every configured output now. Failure comes through `on_lost`, never raised."""

    @abstractmethod
    async def close(self) -> None:
        """End the session and free the port. Nothing changes on the pins."""

    async def erase_fallback(self) -> None:  # noqa: B027
        """Have the board forget its fallback, if it keeps one."""

    def set_resting(self, frame: Frame) -> None:  # noqa: B027
        """Give the board a picture for when we have gone, if it keeps one. `configure` takes it back."""

    def frames_ahead(self, interval_s: float) -> int:
        """Return how many frames the board can keep for later, or 0 if each must be sent in its turn."""
        return 0

    def queue(self, frame: Frame, due_s: float, interval_s: float) -> bool:
        """Have a frame shown at a time of the event loop's, if there is room. `send` replaces all such."""
        return False

    def flush_queue(self) -> None:  # noqa: B027
        """Write the frames that `queue` has taken."""

    @property
    def has_queued(self) -> bool:
        """Whether a queued frame may be still to show."""
        return False

    def defer_replies(self, defer: bool) -> None:  # noqa: B027
        """Leave replies unread until `collect_replies`, on a link where that saves work."""

    def collect_replies(self) -> None:  # noqa: B027
        """Take the replies that have been left unread."""

    async def show(self, frame: Frame) -> None:
        """Show a frame, and return once it is acknowledged."""
        self._check_frame(frame)
        woken = asyncio.Event()
        shown: list[Frame] = []

        def acknowledged(which: Frame) -> None:
            shown.append(which)
            woken.set()

        self.on_acknowledged, self.on_room, self.on_lost = acknowledged, woken.set, woken.set
        sent = False
        while not any(which is frame for which in shown):
            if self.error:
                raise self.error
            if self.room and not sent:
                sent = True
                self.send(frame)
                continue
            await woken.wait()
            woken.clear()

    def _check_frame(self, frame: Frame) -> None:
        """Refuse a frame that doesn't fit the configuration, which is a fault of the caller's."""
        for output, data in frame.items():
            if output not in self.configs or len(data) != self.configs[output].length_bytes:
                raise ValueError(f"Output {output} is not configured for {len(data)} bytes")

    def check_config(self, output: int, config: OutputConfig | None = None) -> None:
        """Refuse an output or a length that the board doesn't have."""
        if (limits := self.info.outputs.get(output)) is None:
            raise LinkError("output_refused", self.device, output=output)
        if config:
            self._check_framing(output, config)
        if config and config.bytes_per_pixel > 4 and not self.info.carries_wide_pixels:
            if self.info.makes_waveform:
                raise LinkError("wide_pixels_need_update", self.device, firmware=self.info.firmware)
            raise LinkError("wide_pixels_refused", self.device)
        if config and config.length_bytes > limits.max_bytes:
            most = limits.max_bytes // config.bytes_per_pixel
            raise LinkError("length_refused", self.device, output=output, pixels=most)
        if config and config.bytes_per_pixel > 3 and not self.info.carries_white:
            raise LinkError("white_refused", self.device)

    def _check_framing(self, output: int, config: OutputConfig) -> None:
        info, limits, line = self.info, self.info.outputs[output], config.framing.line
        is_plain = config.framing == PLAIN and config.bytes_per_pixel <= _WIDEST_PLAIN_PIXEL_BYTES
        if not (is_plain or info.carries_framing):
            if info.makes_waveform:
                raise LinkError("framing_needs_update", self.device, firmware=info.firmware, output=output)
            raise LinkError("framing_refused", self.device)
        if not limits.takes(config.framing):
            raise LinkError("line_refused", self.device, output=output)
        if line is Line.CLOCKED and limits.fixed_shape is None and limits.clock_output is None:
            raise LinkError("clock_pin_missing", self.device, output=output)

    def end(self, error: LinkError, *, reopen_quietly: bool = False) -> None:
        """Note that the session has failed, and tell its user, who still has to `close` it."""
        if self.error is None:
            self.error, self.reopen_quietly, self.room = error, reopen_quietly, False
            self.on_lost()


def _ignore(*_: object) -> None:
    """Stand in for a callback that nobody has set."""
