"""The base of foreign protocols, whose boards never answer and resume their own effects if we pause."""

from abc import abstractmethod
import asyncio
from dataclasses import dataclass
from typing import override

from ..engine.model.chips import Timing
from ..engine.model.layout import MAX_PIXELS
from .link import BridgeInfo, Frame, Link, LinkError, OutputConfig, OutputInfo

OUTPUT = 1
# WLED leaves live mode after 2.5 s, so one lost frame does no harm.
RESEND_S = 1.0
LEAST_GAP_S = 0.01
STUCK_AFTER_S = 5.0
# When a chain gets shorter, the pixels beyond its end are sent black this many times, since any one frame may
# be lost.
BLACKOUTS = 3


@dataclass(frozen=True, slots=True)
class _SharedOutput(OutputInfo):
    """Stands for all of a board's outputs. It drives them side by side, so the longest sets the time."""

    longest_pixels: int = MAX_PIXELS

    @override
    def frame_s(self, timing: Timing, length_bytes: int) -> float:
        # Exact for RGB. For RGBW, the link's own `link_s` is longer, and sets the pace.
        return timing.frame_s(min(length_bytes, 3 * self.longest_pixels))


class PacedLink(Link):
    """A link with one output. It writes no faster than the board can take, and repeats the frame when idle.

    A frame counts as acknowledged once it is written.
    """

    def __init__(
        self,
        device: str,
        bridge_id: str,
        model: str,
        *,
        carries_white: bool,
        longest_pixels: int = MAX_PIXELS,
    ) -> None:
        super().__init__(device)
        max_bytes = MAX_PIXELS * (4 if carries_white else 3)
        self.info = BridgeInfo(
            id=bridge_id,
            model=model,
            firmware="",
            outputs={OUTPUT: _SharedOutput("", max_bytes, longest_pixels=longest_pixels)},
            acknowledges=False,
            makes_waveform=False,
            carries_white=carries_white,
        )
        self._longest_pixels = longest_pixels
        self._config: OutputConfig | None = None
        self._data = b""
        self._lit_pixels = 0
        self._blackouts = 0
        self._black_frames = 0  # written in a row
        self._stuck_s = 0.0
        self._timer: asyncio.TimerHandle | None = None
        self._rested = asyncio.Event()

    @abstractmethod
    def write_frame(self, data: bytes, bytes_per_pixel: int) -> float:
        """Write one frame, and return how many seconds the link needs to carry it."""

    @abstractmethod
    def is_clogged(self) -> bool:
        """Tell whether some of the last frame is still waiting in this process."""

    @abstractmethod
    async def disconnect(self) -> None:
        """Free the port or socket."""

    async def try_timing(self, output: int, timing: Timing) -> Timing:
        self.check_config(output)
        return timing

    async def configure(self, output: int, config: OutputConfig | None) -> Timing | None:
        self.check_config(output, config)
        if self.error:
            raise self.error
        if config is not None:
            if config != self._config:
                self._data, self._blackouts = b"", BLACKOUTS
            self.configs[output] = self._config = config
            return config.timing
        if self.configs.pop(output, None):
            self._data, self._blackouts = b"", BLACKOUTS
            # Write the black now: the caller may close the link before the next repeat.
            while self._lit_pixels and not self.room and not self.error:
                await self._rested.wait()
            self._emit()
        return None

    async def set_dark_after(self, seconds: float) -> None:
        """Do nothing: the board's own firmware decides what follows a silence."""

    def send(self, frame: Frame) -> None:
        self._data = frame.get(OUTPUT, b"")
        if self._data:
            self.stats.frames_sent += 1
        self._emit()
        self._loop.call_soon(self._acknowledge, frame)

    async def close(self) -> None:
        finishing = self.error is None and self.is_clogged()
        self.error = self.error or LinkError("not_connected", self.device)
        self.room = False
        self._rested.set()
        self._cancel_timer()
        try:
            if finishing:
                # Let the frame finish. Otherwise the board would take the start of the next one for the
                # missing bytes.
                await asyncio.sleep(self.link_s)
        finally:
            await self.disconnect()

    def end(self, error: LinkError, *, reopen_quietly: bool = False) -> None:
        self._cancel_timer()
        self._rested.set()
        super().end(error, reopen_quietly=reopen_quietly)

    def rest(self, seconds: float) -> None:
        """Write nothing for so long."""
        if self.error is None:
            self.room = False
            self._rested.clear()
            self._cancel_timer()
            self._timer = self._loop.call_later(seconds, self._wake, seconds)

    def _acknowledge(self, frame: Frame) -> None:
        if self.error is None:
            self.on_acknowledged(frame)

    def _emit(self) -> None:
        if self._config is None or self.error:
            return
        step = self._config.bytes_per_pixel
        data = self._data.ljust(self._lit_pixels * step, b"\0")
        self._blackouts = max(self._blackouts - 1, 0)
        self._lit_pixels = len(data if self._blackouts else self._data) // step
        if data:
            self._black_frames = self._black_frames + 1 if data.count(0) == len(data) else 0
            # Add the link's time to the strip's: a small board can't receive while it drives its strip.
            strip_s = self._config.timing.frame_s(min(len(data), self._longest_pixels * step))
            busy_s = self.write_frame(data, step) + strip_s
            self.link_s = max(busy_s, LEAST_GAP_S)
            self.rest(self.link_s)

    def _wake(self, rested_s: float) -> None:
        if self.is_clogged():
            self._stuck_s += rested_s
            if self._stuck_s > STUCK_AFTER_S + self.link_s:
                self.end(LinkError("timed_out", self.device))
            self.rest(max(rested_s, LEAST_GAP_S))
            return
        self._stuck_s = 0.0
        self.room = True
        self._rested.set()
        self._timer = self._loop.call_later(max(RESEND_S - rested_s, 0), self._repeat)
        self.on_room()

    def _repeat(self) -> None:
        if self._black_frames >= BLACKOUTS and self.may_let_go():
            self._timer = self._loop.call_later(RESEND_S, self._repeat)
        else:
            self._emit()

    def _cancel_timer(self) -> None:
        if self._timer:
            self._timer.cancel()
