"""The labels of the forms' fields, so that a message calls a field what the screen does."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import DOMAIN


def find_label(hass: HomeAssistant, path: str, domain: str = DOMAIN) -> str | None:
    """Return the text at a path of the translations, such as `services.sweep.fields.from.name`."""
    texts = async_get_cached_translations(hass, hass.config.language, path.partition(".")[0], domain)
    return texts.get(f"component.{domain}.{path}")
