"""Errors that a user gets to read."""


class PixelChainError(Exception):
    """Names a message under `exceptions` in the translations, and holds the values that it needs."""

    def __init__(self, key: str, /, **placeholders: object) -> None:
        self.key = key
        self.placeholders = {name: str(value) for name, value in placeholders.items()}
        details = ", ".join(f"{name}={value}" for name, value in self.placeholders.items())
        super().__init__(f"{key} ({details})" if details else key)


class InputError(PixelChainError, ValueError):
    """What the user gave can't be used. Nothing has changed."""
