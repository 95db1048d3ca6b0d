"""The engine's and the bridge's errors, as Home Assistant shows them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
import re

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, async_get_hass
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import DOMAIN
from ..engine.effects import BUILT_IN
from ..engine.model.chips import LABELS
from ..engine.model.errors import InputError, PixelChainError

_FIELD_PLACEHOLDERS = ("field", "first", "second")
"""Each may hold the key of a field."""
_SETTING_PLACEHOLDERS = ("setting", "settings")
"""Each holds names of an effect's settings, joined by commas."""
_SETTING_LABELLED = {setting.label: name for name, setting in BUILT_IN.settings.items()}
_CHIP_LABELLED = {label: chip_id for chip_id, label in LABELS.items()}


def find_label(hass: HomeAssistant, path: str, domain: str = DOMAIN) -> str | None:
    """Return the text at a path of the translations, such as `services.sweep.fields.from.name`."""
    texts = async_get_cached_translations(hass, hass.config.language, path.partition(".")[0], domain)
    return texts.get(f"component.{domain}.{path}")


def _field_label(action: str, key: str) -> str:
    """Return what an action's form calls a field. Some fields have a label only in `light.turn_on`."""
    hass = async_get_hass()
    return (
        find_label(hass, f"services.{action}.fields.{key}.name")
        or find_label(hass, f"services.turn_on.fields.{key}.name", Platform.LIGHT)
        or key
    )


def _option_label(selector: str, key: str) -> str | None:
    return find_label(async_get_hass(), f"selector.{selector}.options.{key}")


def worded(placeholders: Mapping[str, str], action: str | None = None) -> dict[str, str]:
    """Return an error's placeholders in the words on screen: fields by their labels in this action's form."""
    words = dict(placeholders)
    if setting := _SETTING_LABELLED.get(words.get("field", "")):
        words["field"] = _field_label("set_effect", setting)
    if action:
        words |= {name: _field_label(action, words[name]) for name in _FIELD_PLACEHOLDERS if name in words}
    for name in words.keys() & _SETTING_PLACEHOLDERS:
        words[name] = ", ".join(_field_label("set_effect", key) for key in words[name].split(", "))
    if chip_id := _CHIP_LABELLED.get(words.get("chip", "")):
        words["chip"] = _option_label("chip", chip_id) or words["chip"]
    for kind in words.keys() & {"effect", "palette"}:
        # A message that has `ours` also names WLED's effect or palette, which is not translated.
        name = "ours" if "ours" in words else kind
        words[name] = _option_label(kind, words[name]) or words[name]
    if words.keys() >= {"suggestion", "nearest"}:
        words["suggestion"] = " " + message("did_you_mean", nearest=words["nearest"])
    return words


def message(key: str, /, **placeholders: object) -> str:
    """Return a message in the home's language. A form or an action's answer can't know the user's."""
    text = find_label(async_get_hass(), f"exceptions.{key}.message") or key
    return text.format_map(worded({name: str(value) for name, value in placeholders.items()}))


def sentence(error: PixelChainError) -> str:
    """Return an error's message in the home's language, without its last full stop."""
    return message(error.key, **error.placeholders).rstrip(".\N{IDEOGRAPHIC FULL STOP}")


def as_markdown(text: str) -> str:
    """Return a user's text so that a dialog, a repair or a notification shows it as it is."""
    return re.sub(r"[!-/:-@\[-`{-~]", lambda mark: f"&#{ord(mark[0])};", text)


@contextmanager
def translated(action: str | None = None) -> Iterator[None]:
    """Raise our errors as Home Assistant's. They name a field by its label in this action's form."""
    try:
        yield
    except PixelChainError as error:
        kind = ServiceValidationError if isinstance(error, InputError) else HomeAssistantError
        raise kind(
            translation_domain=DOMAIN,
            translation_key=error.key,
            translation_placeholders=worded(error.placeholders, action),
        ) from error
