"""Sentences for effects in Assist, with no file for the user to copy.

An integration can't add sentence files, but it can attach a sentence trigger, as an automation does.
Assist tries triggers before its own sentences, so ours matches only names that are surely meant for us.
"""

import asyncio
import logging
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import async_listen_entity_updates
from homeassistant.core import CALLBACK_TYPE, Context, Event, HomeAssistant, callback, split_entity_id
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers.event import async_track_state_added_domain, async_track_state_removed_domain
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.translation import async_get_translations
from homeassistant.helpers.trigger import async_initialize_triggers

from ..const import DOMAIN
from ..core.errors import translated
from ..engine.model.errors import InputError
from ..home import get_home
from .language import Language, load_languages
from .names import ASSIST, OTHER_DOMAINS, Names, area_of, present_names
from .requests import async_carry_out

_LOGGER = logging.getLogger(__name__)


async def async_setup_sentences(hass: HomeAssistant, _component: str) -> None:
    sentences = _Sentences(hass, await hass.async_add_executor_job(load_languages))
    # Each entity that start-up adds would be a change of names.
    async_at_started(hass, sentences.follow_names)


def _log_of_trigger(level: int, message: str, **details: Any) -> None:
    """Log a trigger's info as debug: it logs every attachment, and we attach at each change of a name."""
    _LOGGER.log(level if level > logging.INFO else logging.DEBUG, message, **details)


@callback
def _may_be_named(data: er.EventEntityRegistryUpdatedData) -> bool:
    return split_entity_id(data["entity_id"])[0] in OTHER_DOMAINS


class _Sentences:
    """Keeps a sentence trigger attached that holds the present names, and acts on what it hears."""

    def __init__(self, hass: HomeAssistant, languages: list[Language]) -> None:
        self._hass = hass
        self._languages = languages
        self._names: Names | None = None
        self._templates: list[str] = []
        self._detach: CALLBACK_TYPE | None = None
        self._refresh_waits = False
        self._refreshing = asyncio.Lock()

    @callback
    def follow_names(self, hass: HomeAssistant) -> None:
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._refresh_soon, _may_be_named)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._refresh_soon)
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, self._refresh_soon)
        hass.bus.async_listen(fr.EVENT_FLOOR_REGISTRY_UPDATED, self._refresh_soon)
        async_track_state_added_domain(hass, OTHER_DOMAINS, self._refresh_soon)
        async_track_state_removed_domain(hass, OTHER_DOMAINS, self._refresh_soon)
        async_listen_entity_updates(hass, ASSIST, self._refresh_soon)
        get_home(hass).library.on_change(self._refresh_soon)
        self._refresh_soon()

    @callback
    def _refresh_soon(self, _: Event[Any] | None = None) -> None:
        if not self._refresh_waits:
            self._refresh_waits = True
            self._hass.async_create_task(self._async_refresh(), f"{DOMAIN} sentences", eager_start=False)

    async def _async_refresh(self) -> None:
        async with self._refreshing:
            self._refresh_waits = False
            names = present_names(self._hass, get_home(self._hass).library.current)
            if names == self._names:
                return
            self._names = names
            templates = await self._hass.async_add_executor_job(self._templates_for, names)
            if templates == self._templates:
                return
            if self._detach:
                self._detach()
            self._templates, self._detach = templates, None
            if templates:
                trigger = {"platform": ASSIST, "command": templates}
                self._detach = await async_initialize_triggers(
                    self._hass, [trigger], self._async_heard, DOMAIN, "effects", _log_of_trigger
                )

    def _templates_for(self, names: Names) -> list[str]:
        return [template for language in self._languages for template in language.templates(names)]

    async def _async_heard(self, variables: dict[str, Any], _: Context | None = None) -> ScriptRunResult:
        trigger, said = variables["trigger"], variables["trigger"]["user_input"]
        try:
            await self._async_obey(trigger["sentence"], trigger["device_id"], said)
        except HomeAssistantError as error:
            return ScriptRunResult(await self._async_in_words(error, said["language"]), None, {})
        return ScriptRunResult(None, None, {})  # Assist says "Done".

    async def _async_obey(self, sentence: str, device_id: str | None, said: dict[str, Any]) -> None:
        hass = self._hass
        assert self._names is not None
        # A trigger hears the sentences of every language. The speaker's own has the first claim.
        for language in sorted(self._languages, key=lambda each: not said["language"].startswith(each.code)):
            if understood := await hass.async_add_executor_job(language.understand, sentence, self._names):
                request, target = understood
                area = area_of(hass, None, device_id)
                where = {target.slot: target.name, "preferred_area_id": area and area.id}
                await async_carry_out(
                    hass, get_home(hass), request, where, ASSIST, Context(**said["context"])
                )
                return
        with translated():
            raise InputError("voice_no_target")  # Its name has changed since the trigger heard it.

    async def _async_in_words(self, error: HomeAssistantError, language: str) -> str:
        texts = await async_get_translations(self._hass, language, "exceptions", [DOMAIN])
        text = texts.get(f"component.{error.translation_domain}.exceptions.{error.translation_key}.message")
        return text.format_map(error.translation_placeholders or {}).rstrip(".") if text else str(error)
