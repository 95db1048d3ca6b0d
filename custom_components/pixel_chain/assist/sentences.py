"""Sentences for effects in Assist, with no file for the user to copy.

An integration can't add sentence files, but it can attach a sentence trigger, as an automation does.
Assist tries triggers before its own sentences, so ours matches only names that are surely meant for us.

After each change, Assist parses all triggers on the event loop. Six languages would take half a second, so
the trigger holds one: the home's, until a sentence for us comes in another.
"""

import asyncio
from functools import partial
import logging
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import async_listen_entity_updates
from homeassistant.core import CALLBACK_TYPE, Context, Event, HomeAssistant, callback, split_entity_id
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers.event import async_track_state_added_domain, async_track_state_removed_domain
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.translation import async_get_translations
from homeassistant.helpers.trigger import async_initialize_triggers
from homeassistant.util.language import matches

from ..const import DOMAIN
from ..core.errors import translated
from ..engine.model.errors import InputError
from ..home import get_home
from .language import Language, load_languages
from .listener import Listener
from .names import ASSIST, OTHER_DOMAINS, Names, area_of, present_names
from .requests import async_carry_out

_LOGGER = logging.getLogger(__name__)
_ENGLISH = "en"
_LONGEST_SENTENCE = 300
"""A longer text is a prompt for a language model."""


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
        self._languages = {language.code: language for language in languages}
        self._spoken = self._code_for(hass.config.language) or _ENGLISH
        self._stands_aside = False
        """Whether the last sentence was about another light. A trigger's "any words" can't rule that out."""
        self._listeners: dict[str, Listener] = {}
        self._names: Names | None = None
        self._templates: list[str] = []
        self._detach: CALLBACK_TYPE | None = None
        self._refresh_waits = False
        self._refreshing = asyncio.Lock()
        self._attaching = asyncio.Lock()

    def _code_for(self, language: str) -> str | None:
        """Return ours for a language such as `de-CH` or `zh-CN`."""
        return next(iter(matches(language, self._languages)), None)

    @callback
    def follow_names(self, hass: HomeAssistant) -> None:
        from homeassistant.components.conversation.chat_log import async_subscribe_chat_logs

        async_subscribe_chat_logs(hass, self._follow_language)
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
            self._listeners = await self._hass.async_add_executor_job(self._listeners_for, names)
            await self._async_attach()

    def _listeners_for(self, names: Names) -> dict[str, Listener]:
        return {code: Listener(language, names) for code, language in self._languages.items()}

    @callback
    def _follow_language(self, _conversation_id: str, _event: str, data: dict[str, Any]) -> None:
        """Assist logs a sentence just before it tries its triggers, so ours can still change or leave."""
        # Home Assistant 2026.12 tells of a conversation's first sentence only as the end of the new log.
        said = data.get("content") or data.get("chat_log", {}).get("content", [{}])[-1]
        if said.get("role") != "user" or len(text := said["content"]) > _LONGEST_SENTENCE:
            return
        if not (self._names and self._names.has_target_in(text)):
            return
        in_order = sorted(self._listeners, key=lambda code: code != self._spoken)
        code = next((each for each in in_order if self._listeners[each].may_hear(text)), self._spoken)
        stands_aside = code in self._listeners and self._listeners[code].is_about_other_light(text)
        if (code, stands_aside) != (self._spoken, self._stands_aside):
            self._spoken, self._stands_aside = code, stands_aside
            self._hass.async_create_task(self._async_attach(), f"{DOMAIN} language", eager_start=True)

    async def _async_attach(self) -> None:
        """After its first time this never waits, so it is done before Assist goes on."""
        async with self._attaching:
            templates = [] if self._stands_aside else self._listeners[self._spoken].templates
            if templates == self._templates:
                return
            if self._detach:
                self._detach()
            self._templates, self._detach = templates, None
            if templates:
                trigger = {"platform": ASSIST, "command": templates}
                heard = partial(self._async_heard, self._spoken)
                self._detach = await async_initialize_triggers(
                    self._hass, [trigger], heard, DOMAIN, "effects", _log_of_trigger
                )

    async def _async_heard(
        self, spoken: str, variables: dict[str, Any], _: Context | None = None
    ) -> ScriptRunResult:
        trigger = variables["trigger"]
        askers = self._code_for(trigger["user_input"]["language"])
        try:
            await self._async_obey(self._listeners[spoken], trigger)
        except HomeAssistantError as error:
            answer = await self._async_explain(error, self._listeners[askers or spoken])
            return ScriptRunResult(answer, None, {})
        # In a language that we lack, Assist has its own word for "Done".
        return ScriptRunResult(askers and await self._async_text(askers, "voice_done"), None, {})

    async def _async_obey(self, listener: Listener, trigger: dict[str, Any]) -> None:
        hass = self._hass
        if not (understood := await hass.async_add_executor_job(listener.understand, trigger["sentence"])):
            with translated():
                raise InputError("voice_no_target")  # Its name has changed since the trigger heard it.
        request, target = understood
        area = area_of(hass, None, trigger["device_id"])
        where = {target.slot: target.name, "preferred_area_id": area and area.id}
        context = Context(**trigger["user_input"]["context"])
        await async_carry_out(hass, get_home(hass), request, where, ASSIST, context)

    async def _async_explain(self, error: HomeAssistantError, listener: Listener) -> str:
        """Word an error for the asker. Its names and its hint come in the home's language."""
        language = listener.language
        if isinstance(error, Unauthorized):
            return await self._async_text(language.code, "voice_not_allowed")
        key, words = error.translation_key, dict(error.translation_placeholders or {})
        if isinstance(cause := error.__cause__, InputError) and "effect" in words:
            effect = cause.placeholders["effect"]
            words["effect"] = language.effects.get(effect, [effect])[0]
        if key in ("effect_unknown", "palette_unknown"):
            name = listener.nearest_name(words["name"], is_palette=key == "palette_unknown")
            question = name and await self._async_text(language.code, "did_you_mean", {"nearest": name})
            words["suggestion"] = f" {question}" if question else ""
        return await self._async_text(language.code, key, words) or str(error)

    async def _async_text(
        self, code: str, key: str | None, placeholders: dict[str, str] | None = None
    ) -> str:
        texts = await async_get_translations(self._hass, code, "exceptions", [DOMAIN])
        text = texts.get(f"component.{DOMAIN}.exceptions.{key}.message", "")
        return text.format_map(placeholders or {}).rstrip(".\N{IDEOGRAPHIC FULL STOP}")
