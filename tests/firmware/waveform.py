"""Reads a pin's trace as a chip would, with windows typed from the datasheets rather than from the engine."""

from dataclasses import dataclass
from math import inf

import numpy as np

ANY = (0, inf)
ROUNDING_NS = 1


@dataclass(frozen=True)
class Datasheet:
    t0h: tuple
    t1h: tuple
    period: tuple
    reset: tuple
    t0l: tuple = ANY
    t1l: tuple = ANY


# 2500 ns has no stated tolerance: 4 % is the project's rule.
DATASHEETS = {
    "tm1803": Datasheet((500, 900), (1600, 2000), (2400, 2600), (24_000, inf)),
    "tm1804_slow": Datasheet((600, 780), (1300, 2000), (2400, 2600), (40_000, inf)),
    "tm1804": Datasheet((300, 390), (650, 1000), (1250, 2500), (40_000, inf)),
    "tm1804b": Datasheet((310, 410), (650, 1000), (1250, 2500), (200_000, 20_000_000)),
    "tm1923": Datasheet((250, 410), (650, 1000), (1250, 2500), (200_000, 20_000_000)),
    "tc1903": Datasheet((250, 350), (850, 950), ANY, (80_000, inf), (850, 950), (250, 350)),
    "ws2805": Datasheet((220, 380), (580, 1000), (1250, inf), (280_000, inf), (580, 1000), (580, 1000)),
    # Second-hand typical figures. We hold the pins to them within 50 ns, and to a WS2812's within 150.
    "tm1814": Datasheet((310, 410), (670, 770), (1250, 1300), (200_000, 20_000_000)),
    "tm1914": Datasheet((310, 410), (670, 770), (1250, 1300), (200_000, 20_000_000)),
    "sm16825": Datasheet((250, 550), (650, 950), (1100, 1400), (280_000, inf)),
    "ucs8904": Datasheet((250, 550), (650, 950), (1100, 1400), (280_000, inf)),
}
FAST_CHIPS = ("tm1804", "tm1804b", "tm1923", "tc1903")
SLOW_CHIPS = ("tm1803", "tm1804_slow")


class Trace:
    """One pin of a VCD file. Pulse n is high for `high[n]` ns and then low for `low[n]`."""

    def __init__(self, edges, end_ns):
        self.edges, self.end_ns = edges, end_ns
        self.rises, falls = np.array(edges[::2]), np.array(edges[1::2])
        self.high = falls - self.rises[: len(falls)]
        self.low = np.append(self.rises[1:], end_ns)[: len(falls)] - falls

    def inverted(self):
        """Return a line that idles high upside down. Its first edge is only its level at the start."""
        return Trace(self.edges[1:], self.end_ns)

    def is_high(self, times_ns):
        return np.searchsorted(self.edges, times_ns, side="right") % 2 == 1

    def clocked_frames(self, clock, latch_ns):
        """Return this pin's frames, read as the clock rises. It must be steady for 50 ns round that."""
        bits = self.is_high(clock.rises)
        ends = np.flatnonzero(clock.low[:-1] >= latch_ns) + 1
        for shift_ns in (-50, 50):
            assert (self.is_high(clock.rises + shift_ns) == bits).all()
        assert not (np.diff(ends) % 8).any()
        return [np.packbits(frame).tobytes() for frame in np.split(bits, ends)[:-1]]

    def frames(self, sheet):
        """Return the bytes of each whole frame, having held every one of its pulses against the windows."""
        frames, start = [], 0
        # The last low is cut short by the end of the trace.
        for last in np.flatnonzero(self.low[:-1] >= sheet.reset[0]):
            high, low = self.high[start : last + 1], self.low[start : last + 1]
            one = high > sheet.t0h[1] + ROUNDING_NS
            for name, values in (
                ("t0h", high[~one]),
                ("t1h", high[one]),
                ("period", (high + low)[:-1]),
                ("t0l", low[:-1][~one[:-1]]),
                ("t1l", low[:-1][one[:-1]]),
                ("reset", low[-1:]),
            ):
                least, most = getattr(sheet, name)
                outside = values[(values < least - ROUNDING_NS) | (values > most + ROUNDING_NS)]
                assert not outside.size, f"{name} of {outside[0]} ns is outside {least} to {most}"
            assert len(one) % 8 == 0
            frames.append(np.packbits(one).tobytes())
            start = last + 1
        assert frames, "no whole frame"
        return frames


def read_vcd(path):
    """Return each pin's `Trace` by its name."""
    header, _, body = path.read_text().partition("$enddefinitions $end")
    assert "$timescale 1 ns $end" in header
    names = {words[3]: words[4] for words in map(str.split, header.splitlines()) if words[0] == "$var"}
    edges = {code: [] for code in names}
    now_ns = 0
    for word in body.split():
        if word[0] == "#":
            now_ns = int(word[1:])
        elif int(word[0]) != len(pin := edges[word[1:]]) % 2:
            pin.append(now_ns)
    return {names[code]: Trace(times, now_ns) for code, times in edges.items()}
