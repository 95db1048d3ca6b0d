"""Works out a bridge's time from its answers. No I/O; time is an argument."""

from math import inf

_DRIFT = 200e-6
"""How far two crystals may run apart. Each is good for about 50 in a million."""
_TOLERANCE_S = 0.005
_MOST_DOUBT_S = 0.3
_ANSWERS_TO_TRUST = 8
_LAST_US = 2**64 - 1


class BridgeClock:
    """Bounds on how far the bridge's clock is ahead of ours.

    The bridge read its clock after we asked and before we heard, so each answer gives both bounds. A delay
    only makes them wider, and so changes nothing. Between answers they widen by the possible drift.
    """

    def __init__(self) -> None:
        self._least_s, self._most_s = -inf, inf
        self._heard_s = 0.0
        self._answers_owed = 0

    @property
    def is_known(self) -> bool:
        """False for a clock that doesn't keep pace with ours, such as an emulator's."""
        return not self._answers_owed and self._most_s - self._least_s < _MOST_DOUBT_S

    def bridge_us(self, time_s: float) -> int:
        """Return one of our times on the bridge's clock."""
        return min(max(int((time_s + (self._least_s + self._most_s) / 2) * 1e6), 0), _LAST_US)

    def distrust(self) -> None:
        self._answers_owed = _ANSWERS_TO_TRUST

    def note(self, asked_s: float, bridge_us: int, heard_s: float) -> None:
        least_s, most_s = bridge_us / 1e6 - heard_s, bridge_us / 1e6 - asked_s
        drift_s, self._heard_s = abs(heard_s - self._heard_s) * _DRIFT, heard_s
        self._least_s = max(self._least_s - drift_s, least_s)
        self._most_s = min(self._most_s + drift_s, most_s)
        if self._least_s > self._most_s + _TOLERANCE_S:
            self.distrust()
        elif self._answers_owed:
            self._answers_owed -= 1
        if self._least_s > self._most_s:
            # The clock has moved further than we allowed for, so take the answer's bound on that side.
            self._least_s = self._most_s = min(self._least_s, most_s)
