"""The engine's and the bridge's errors, as Home Assistant shows them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
import re

from homeassistant.core import async_get_hass
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers.translation import async_get_exception_message

from ..const import DOMAIN
from ..engine.model.errors import InputError, PixelChainError
from .labels import find_label

_DID_YOU_MEAN = "did_you_mean"


def worded(placeholders: Mapping[str, str]) -> dict[str, str]:
    """Return an error's placeholders, with its guess at a mistyped name in the home's language."""
    if not placeholders.keys() >= {"suggestion", "nearest"}:
        return dict(placeholders)
    question = find_label(async_get_hass(), f"exceptions.{_DID_YOU_MEAN}.message") or "{nearest}?"
    return {**placeholders, "suggestion": f" {question.format(nearest=placeholders['nearest'])}"}


def sentence(error: PixelChainError) -> str:
    """Return an error's message in English, without its last full stop."""
    return async_get_exception_message(DOMAIN, error.key, worded(error.placeholders))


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
            translation_domain=DOMAIN,
            translation_key=error.key,
            translation_placeholders=worded(error.placeholders),
        ) from error
