"""One pin of the virtual bridge: what it sends, and what it will switch to at its next frame boundaries."""

from collections import deque
from dataclasses import replace
from math import ceil

from ...engine.model.chips import FAST, Framing, Timing
from ..link import OutputConfig
from ..messages import OutputLimits
from ..protocol import POWER_UP_BYTES

POWER_UP = OutputConfig(FAST, POWER_UP_BYTES)


class Output:
    """One output pin. It repeats `sending` for ever, and only does work when that is about to change."""

    def __init__(self, limits: OutputLimits, now_s: float) -> None:
        self.limits = limits
        self.config: OutputConfig | None = None
        self.queue: deque[tuple[int, bytes]] = deque()
        """Committed frames that have not begun: their sequence numbers, and this output's bytes."""
        self.boundary_s: float | None = None
        """When `step` is due, if there is anything to switch to."""
        self._data = b""
        self._lit: OutputConfig | None = None
        self._painted: bytes | None = None
        self._began_s = now_s
        self._send(None)

    def start(self, config: OutputConfig, data: bytes) -> None:
        """Begin with these settings and pixels, in place of the black of power-up."""
        self.config = self._lit = replace(config, timing=self.limits.fixed_timing or config.timing)
        self._data = data
        self._send(self.config)

    def configure(self, config: OutputConfig | None, now_s: float) -> None:
        """Take a new timing and length, and keep the bytes that still mean the same."""
        same_pixels = config and self.config and _kind_of_pixel(config) == _kind_of_pixel(self.config)
        self.config = config
        self._refit(config.length_bytes if config and same_pixels else 0, now_s)

    def darken(self, now_s: float) -> None:
        """Turn black, and stay configured."""
        self._refit(0, now_s)

    def commit(self, sequence: int, data: bytes, now_s: float) -> None:
        """Send these bytes after those committed before."""
        self.queue.append((sequence, data))
        self._painted = None
        self._wake(now_s)

    def paint(self, data: bytes, now_s: float) -> None:
        """Send these bytes after all that is committed, unless another frame is committed first."""
        self._painted = data
        self._wake(now_s)

    @property
    def spare_bytes(self) -> int:
        """What each of a board's buffers for this output could lend to the pool."""
        if self.limits.fixed_timing:
            return 0
        return self.limits.max_bytes - (self.config.length_bytes if self.config else 0)

    def boundary_from(self, time_s: float) -> float:
        """Return the first frame boundary at or after a time, if nothing changes until then."""
        return self._began_s + max(ceil((time_s - self._began_s) / self._frame_s), 1) * self._frame_s

    def step(self, now_s: float, from_pool: bytes | None = None) -> None:
        """Begin the next frame."""
        if from_pool is not None:
            self._data = from_pool
        lit, length = self._lit, self.config.length_bytes if self.config else 0
        wiping = lit is not None and lit.length_bytes > length and not self.limits.fixed_timing
        if self.queue and not wiping:
            self._data = self.queue.popleft()[1]
        elif self._painted is not None and not wiping:
            self._data, self._painted = self._painted, None
        self._lit = None if wiping else self.config
        self._send(lit if wiping else self.config)
        self._began_s = now_s
        self.boundary_s = now_s + self._frame_s if wiping or self.queue or self._painted else None

    @property
    def _frame_s(self) -> float:
        timing, data = self.sending
        return timing.frame_s(len(data))

    def _send(self, config: OutputConfig | None) -> None:
        limits = self.limits
        if limits.fixed_timing:
            line, header_bytes, trailer_bytes, each = limits.fixed_shape
            framing = Framing(line, bytes(header_bytes), bytes(trailer_bytes), each)
            config = config or OutputConfig(limits.fixed_timing, 0, framing=framing)
        config = config or POWER_UP
        length, size = (
            limits.max_bytes if limits.fixed_timing else config.length_bytes,
            config.bytes_per_pixel,
        )
        self.line = config.framing.line
        self.pixels = self._data
        """What is sent between the header and the trailer."""
        if len(self._data) < length:
            self.pixels += config.framing.dark(length // size + 1, size)[len(self._data) : length]
        self.sending: tuple[Timing, bytes] = config.timing, config.framing.wrap(self.pixels, size)

    def _refit(self, kept_bytes: int, now_s: float) -> None:
        self._data = self._data[:kept_bytes]
        self._painted = self._painted and self._painted[:kept_bytes]
        self.queue = deque((sequence, data[:kept_bytes]) for sequence, data in self.queue)
        self._wake(now_s)

    def _wake(self, now_s: float) -> None:
        if self.boundary_s is None:
            self.boundary_s = self.boundary_from(now_s)


def _kind_of_pixel(config: OutputConfig) -> tuple[int, int, int]:
    return config.bytes_per_pixel, config.framing.pixel_mark, config.framing.line
