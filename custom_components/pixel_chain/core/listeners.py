"""A list of listeners."""

from collections.abc import Callable


class Listeners[*Ts]:
    """Functions to call when something happens. One may be removed while they are being called."""

    def __init__(self) -> None:
        self._listeners: dict[object, Callable[[*Ts], object]] = {}

    def __call__(self, listener: Callable[[*Ts], object]) -> Callable[[], None]:
        """Add a listener, and return what removes it."""
        key = object()
        self._listeners[key] = listener

        def remove() -> None:
            self._listeners.pop(key, None)

        return remove

    def notify(self, *news: *Ts) -> None:
        for key, listener in list(self._listeners.items()):
            if key in self._listeners:
                listener(*news)
