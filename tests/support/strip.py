"""A model of a chain of driver chips: what a strip shows for a waveform at its DIN. Time is an argument."""

from math import inf

from custom_components.pixel_chain.engine.model.chips import Chip, Timing

DEMO_AFTER_S = 0.02
DEMO_STEP_S = 1.0
"""The datasheets give the demo's states, but not its pace."""
DEMO_STATES = ("000", "100", "010", "110", "001", "101", "011")

_INVERTED = bytes(255 - value for value in range(256))


class Strip:
    """Chips of one kind, each keeping the first bits that reach it and passing on the rest.

    Without a `chip`, they read any timing correctly.
    """

    def __init__(self, chip: Chip | None, pixels: int, bytes_per_pixel: int = 3) -> None:
        self._chip = chip
        self._pixels = pixels
        self._bytes_per_pixel = bytes_per_pixel
        self.power_up()

    def power_up(self, now_s: float = 0.0) -> None:
        """Start as the chips do when their supply comes on."""
        white = self._chip is not None and self._chip.white_at_power_up
        self._latched = bytearray(b"\xff" if white else b"\0") * (self._pixels * self._bytes_per_pixel)
        self._quiet_since_s = now_s

    def drive(self, timing: Timing, data: bytes) -> None:
        """Have DIN repeat this frame from now on."""
        self._quiet_since_s = inf
        if self._chip is not None and timing.reset_ns < self._chip.windows.reset_ns[0]:
            return  # With no low long enough to latch on, the outputs never change.
        # A chip that got only some of its bits keeps what it had, as do all behind it.
        length = min(len(data) - len(data) % self._bytes_per_pixel, len(self._latched))
        self._latched[:length] = self._read(timing, data[:length])

    def fall_quiet(self, now_s: float) -> None:
        """Have DIN stay low from now on."""
        self._quiet_since_s = min(self._quiet_since_s, now_s)

    def shown(self, now_s: float = 0.0) -> bytes:
        """Return the level of every channel, in wire order."""
        demo_s = now_s - self._quiet_since_s - DEMO_AFTER_S
        if self._chip is None or not self._chip.demo_when_quiet or demo_s <= 0:
            return bytes(self._latched)
        state = DEMO_STATES[int(demo_s / DEMO_STEP_S) % len(DEMO_STATES)]
        return bytes(255 * int(channel) for channel in state) * self._pixels

    def _read(self, timing: Timing, data: bytes) -> bytes:
        """Return the bytes as the chips read them: they tell 0 from 1 only by how long a pulse is high."""
        if self._chip is None or self._chip.windows.t0h_ns[1] == inf:
            return data
        threshold_ns = (self._chip.windows.t0h_ns[1] + self._chip.windows.t1h_ns[0]) / 2
        zero, one = timing.t0h_ns > threshold_ns, timing.t1h_ns > threshold_ns
        if zero == one:
            return (b"\xff" if one else b"\0") * len(data)
        return data if one else data.translate(_INVERTED)
