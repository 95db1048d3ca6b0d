"""The engine's and the bridge's errors, as Home Assistant shows them."""

from collections.abc import Iterator
from contextlib import contextmanager
import re

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers.translation import async_get_exception_message

from ..const import DOMAIN
from ..engine.model.errors import InputError, PixelChainError


def sentence(error: PixelChainError) -> str:
    """Return an error's message in English, without its last full stop."""
    return async_get_exception_message(DOMAIN, error.key, error.placeholders)


def plain(text: str) -> str:
    """Keep a name from being read as Markdown or HTML."""
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", text)


@contextmanager
def translated() -> Iterator[None]:
    try:
        yield
    except PixelChainError as error:
        kind = ServiceValidationError if isinstance(error, InputError) else HomeAssistantError
        raise kind(
            translation_domain=DOMAIN, translation_key=error.key, translation_placeholders=error.placeholders
        ) from error
