"""Adding up what a supply delivers, for its sensors."""

from collections.abc import Callable
from dataclasses import dataclass, field


@dataclass(slots=True)
class Meter:
    """A supply's estimated load, as of the last frame. It outlives changes of the layout."""

    current_ma: float = 0.0
    power_w: float = 0.0
    limiting: bool = False
    switched_on: bool = True
    """False while its relay is open."""
    ready: bool = True
    """False until its relay has closed and the voltage has settled. Its chains are sent black."""
    changed_s: float = 0.0
    waiting: set[Callable[[], None]] = field(default_factory=set)
    """Sensors to call at the next change. Each is called once, so later frames cost them nothing."""
    _charge_mah: float = 0.0
    _energy_wh: float = 0.0

    def charge_mah(self, now_s: float) -> float:
        return self._charge_mah + self.current_ma * self._steady_h(now_s)

    def energy_wh(self, now_s: float) -> float:
        """Return the energy since this meter was made."""
        return self._energy_wh + self.power_w * self._steady_h(now_s)

    def _steady_h(self, now_s: float) -> float:
        return max(now_s - self.changed_s, 0.0) / 3600

    def record(self, now_s: float, current_ma: float, power_w: float, limiting: bool) -> None:
        load = (current_ma, power_w, limiting) if self.switched_on else (0.0, 0.0, False)
        if load != (self.current_ma, self.power_w, self.limiting):
            self._charge_mah, self._energy_wh = self.charge_mah(now_s), self.energy_wh(now_s)
            self.changed_s = now_s
            self.current_ma, self.power_w, self.limiting = load
            while self.waiting:
                self.waiting.pop()()
