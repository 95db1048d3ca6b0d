"""A list of listeners."""

from collections.abc import Callable


class Listeners:
    def __init__(self) -> None:
        self._listeners: dict[object, Callable[[], object]] = {}

    def __call__(self, listener: Callable[[], object]) -> Callable[[], None]:
        """Add a listener, and return what removes it."""
        key = object()
        self._listeners[key] = listener

        def remove() -> None:
            self._listeners.pop(key, None)

        return remove

    def notify(self) -> None:
        for key, listener in list(self._listeners.items()):
            if key in self._listeners:
                listener()
