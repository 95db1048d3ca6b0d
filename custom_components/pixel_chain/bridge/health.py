"""Tells a link that keeps failing from one that has had a bad moment."""

from collections import deque

from .link import LinkStats

NOISY_ERRORS = 10
NOISY_WINDOW_S = 600.0
QUIET_TIMES = 3
QUIET_WINDOW_S = 3600.0
BOOT_S = 60.0
"""Pauses this soon after boot are ignored: an ESP32 stalls a few times while it starts its Wi-Fi."""


class _Symptom:
    """A recurring fault. It begins with `times` events within `window_s`, and ends after as long without."""

    def __init__(self, times: int, window_s: float) -> None:
        self.present = False
        self._times, self._window_s = times, window_s
        self._seen_s: deque[float] = deque(maxlen=times)

    def note(self, count: int, now_s: float) -> None:
        seen_s = self._seen_s
        seen_s.extend([now_s] * min(count, self._times))
        while seen_s and now_s - seen_s[0] > self._window_s:
            seen_s.popleft()
        self.present = len(seen_s) == self._times or (self.present and bool(seen_s))


class Health:
    """Judges a link by its counters: `noise` is damaged packets, and `quiets` long pauses on a data pin."""

    def __init__(self) -> None:
        self.noise = _Symptom(NOISY_ERRORS, NOISY_WINDOW_S)
        self.quiets = _Symptom(QUIET_TIMES, QUIET_WINDOW_S)
        self._crc_errors = self._long_quiets = 0
        self._session: int | None = None

    def update(self, stats: LinkStats, now_s: float) -> bool:
        """Take the counters of a heartbeat, and tell whether a symptom has come or gone."""
        before = self.noise.present, self.quiets.present
        self.noise.note(stats.crc_errors - self._crc_errors, now_s)
        # The board counts from its power-up, so skip the first heartbeat of a session. Any rise counts as one
        # event, because a single stall, such as an update, can cause many pauses.
        watched = self._session == stats.reconnects and stats.uptime_s > BOOT_S
        self.quiets.note(watched and stats.long_quiets > self._long_quiets, now_s)
        self._crc_errors, self._long_quiets = stats.crc_errors, stats.long_quiets
        self._session = stats.reconnects
        return before != (self.noise.present, self.quiets.present)
