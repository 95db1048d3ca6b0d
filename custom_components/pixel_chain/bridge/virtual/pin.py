"""One button's pin on the virtual bridge: levels go in, gestures come out. `pc_pin.c` does the same."""

from math import inf

from ..fallback import Button, ButtonKind
from ..messages import Gesture

DEBOUNCE_S = 0.03
HOLD_S = 0.5
STUCK_S = 15.0
LEAST_GAP_S = 0.17
"""Between two switchings, so that a light flashes less than three times a second."""
LONGEST_BOUNCE_S = 0.15
COST_OF_SWITCHING_S = 0.5
MOST_DEBT_S = 4.0
CALM_S = 5.0


class Pin:
    """`button` is None for a pin that the fallback doesn't name, which is read as a switch."""

    def __init__(self, level: bool, now_s: float) -> None:
        self.button: Button | None = None
        self.active = self._level = level
        self.is_noisy = self.is_stuck = self._is_down = self._is_held = False
        self.edge_s = now_s
        """When `active` last changed."""
        self._started_s = now_s
        self._changed_s = self._bouncing_since_s = self._switched_s = self._paid_s = -inf

    def set_button(self, button: Button | None, now_s: float) -> None:
        """A new kind ends any push. The pin keeps its level, so an edge just before or after still counts."""
        kind, self.button = self.kind, button
        if self.kind is not kind:
            self._is_down, self.is_stuck, self.edge_s = False, False, now_s

    @property
    def kind(self) -> ButtonKind:
        return self.button.kind if self.button else ButtonKind.SWITCH

    @property
    def due_s(self) -> float:
        if self.is_noisy:
            return self._changed_s + CALM_S
        settled_s = self._changed_s + DEBOUNCE_S
        is_pushed = self.active and self.kind is ButtonKind.PUSH
        if is_pushed and not self._level:
            return settled_s
        if self._level != self.active:
            return max(settled_s, self._switched_s + LEAST_GAP_S)
        if is_pushed and not self.is_stuck:
            return self.edge_s + (HOLD_S if self._is_down and not self._is_held else STUCK_S)
        return inf

    def set_level(self, level: bool, now_s: float) -> Gesture | None:
        if now_s - self._started_s < DEBOUNCE_S:
            self.active = self._level = level  # the level at the start is no gesture
        if level == self._level:
            return None
        if now_s - self._changed_s >= DEBOUNCE_S:
            self._bouncing_since_s = now_s
        self._level, self._changed_s = level, now_s
        if not self.is_noisy and now_s - self._bouncing_since_s > LONGEST_BOUNCE_S:
            return self._mute(now_s)
        return None

    def step(self, now_s: float) -> Gesture:
        """Do what is due."""
        if self.is_noisy:
            # The level at which it has calmed down is no gesture.
            self.active, self.edge_s, self._paid_s = self._level, now_s, now_s
            self.is_noisy = False
            return Gesture.NONE
        if self._level == self.active:
            if self._is_down and not self._is_held:
                self._is_held = True
                return Gesture.HOLD
            self.is_stuck = True
            return self._let_go(Gesture.RELEASE)
        if self.kind is ButtonKind.PUSH and self.active:
            self.active = self.is_stuck = False
            return self._let_go(Gesture.RELEASE if self._is_held else Gesture.CLICK)
        self._paid_s = max(self._paid_s, now_s) + COST_OF_SWITCHING_S
        if self._paid_s - now_s > MOST_DEBT_S:
            return self._mute(now_s)
        self.active, self.edge_s, self._switched_s = self._level, now_s, now_s
        if self.kind is ButtonKind.PUSH:
            self._is_down, self._is_held = True, False
            return Gesture.PRESS
        return Gesture.ACTIVE if self.active else Gesture.INACTIVE

    def _let_go(self, gesture: Gesture) -> Gesture:
        was_down, self._is_down = self._is_down, False
        return gesture if was_down else Gesture.NONE

    def _mute(self, now_s: float) -> Gesture:
        was_moving = self.active and self.kind is ButtonKind.MOTION
        self.active, self.is_noisy, self.is_stuck, self.edge_s = False, True, False, now_s
        return Gesture.INACTIVE if was_moving else self._let_go(Gesture.RELEASE)
