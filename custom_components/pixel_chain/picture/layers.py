"""Every layer in the home, whatever its kind: where it lies, and when it ends."""

from collections.abc import Callable, Hashable, Iterable
from functools import partial
from itertools import count

from ..core.clock import Clock
from ..core.listeners import Listeners
from ..engine.render.layers import Layer
from ..engine.state.delay import Delay
from .batch import Batch


class Layers:
    """Holds the layers by key, and notes which segments and chains they have changed. Others show them."""

    def __init__(self, clock: Clock, batch: Batch) -> None:
        self._clock, self._batch = clock, batch
        self._layers: dict[Hashable, Layer] = {}
        self._arrival: dict[Hashable, int] = {}
        self._arrivals = count()
        self._keys_over: dict[str, set[Hashable]] = {}
        self._touched: set[str] = set()
        self._renewals: dict[Hashable, Callable[[], None]] = {}
        self.on_remove = Listeners[Hashable]()
        """Told the key of each layer that goes."""
        self.on_request = Listeners[Iterable[str]]()
        """Told the segments or chains of each new layer that somebody wants to see."""

    def get(self, key: Hashable) -> Layer | None:
        return self._layers.get(key)

    def over(self, item_ids: Iterable[str]) -> list[Layer]:
        """Return the layers on any of these segments or chains, from bottom to top."""
        if not self._layers:
            return []
        keys = set[Hashable]().union(*(self._keys_over.get(item_id, ()) for item_id in item_ids))
        layers = [self._layers[key] for key in keys]
        return sorted(layers, key=lambda layer: (layer.priority, self._arrival[layer.key]))

    def put(self, layer: Layer, *, is_request: bool = True) -> None:
        """Add a layer, or give it the place of the one with its key.

        A layer that is drawn with nobody asking is no request, and closes no relay that was opened by hand.
        """
        key = layer.key
        if before := self._layers.get(key):
            self._uncover(before)
        else:
            self._arrival[key] = next(self._arrivals)
            if is_request and layer.needs_power:
                self.on_request.notify(layer.covers)
        self._layers[key] = layer
        for item_id in layer.covers:
            self._keys_over.setdefault(item_id, set()).add(key)
        self._touched.update(layer.covers)
        self._clock.set((self, key), layer.ends_s, partial(self._expire, key))

    def renew_later(self, key: Hashable, renew: Callable[[], None]) -> None:
        """Have a layer replaced just before it is next shown: once, however many commands concern it."""
        self._renewals[key] = renew

    def remove(self, key: Hashable) -> None:
        self._renewals.pop(key, None)
        if layer := self._layers.pop(key, None):
            del self._arrival[key]
            self._uncover(layer)
            self._clock.cancel((self, key))
            self.on_remove.notify(key)

    def take_touched(self) -> set[str]:
        """Return the segments and chains whose layers have changed since the last call."""
        while self._renewals:
            self._renewals.popitem()[1]()
        touched, self._touched = self._touched, set()
        return touched

    def delay(self, delay: Delay) -> None:
        for layer in self.over(delay.segments):
            if (start_s := delay.moved(layer.started_s)) != layer.started_s:
                self.put(layer.starting_at(start_s))

    def _uncover(self, layer: Layer) -> None:
        for item_id in layer.covers:
            keys = self._keys_over[item_id]
            keys.discard(layer.key)
            if not keys:
                del self._keys_over[item_id]
        self._touched.update(layer.covers)

    def _expire(self, key: Hashable) -> None:
        self.remove(key)
        self._batch.redraw()
