"""English sentences for effects in Assist, with no file for the user to copy.

An integration can't add sentence files, but it can attach a sentence trigger, as an automation does.
Assist tries triggers before its own sentences, so ours matches only the names of our own exposed lights.
"""

import asyncio
import logging
import re
from typing import Any
import unicodedata

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.core import CALLBACK_TYPE, Context, Event, HomeAssistant, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import intent
from homeassistant.helpers.event import async_track_state_added_domain
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.trigger import async_initialize_triggers

from ..const import DOMAIN
from ..layout.registries import running_lights

_LOGGER = logging.getLogger(__name__)

INTENT_SET_EFFECT = "PixelChainSetEffect"
_ASSIST = "conversation"
_TARGET = "[the|my] <name> [light|lights]"
_SENTENCES = tuple(
    f"[please] {sentence}"
    for sentence in (
        f"(set|change|switch) {_TARGET} effect to {{effect}}",
        f"(set|change|switch) [the] effect (of|on|in|for) {_TARGET} to {{effect}}",
        f"(play|start|run|show) [the] {{effect}} (effect|playlist|preset) (on|in) {_TARGET}",
        f"(stop|end|turn off) {_TARGET} (effect|playlist)",
        f"(stop|end|turn off) [the] (effect|playlist) (of|on|in) {_TARGET}",
    )
)
_WORD = re.compile(r"[^\W_]+(?:['\u2019.&/+][^\W_]+)*")
_SYNTAX = re.compile(r"[\\()\[\]{}<>|;]")
"""What has a meaning in Assist's sentence templates."""
_UNHEARD = re.compile(r"[\s_'\u2019-]")


def as_spoken(text: str) -> str:
    """Return a text's letters and digits, without case. Many scripts write their vowels as marks."""
    return "".join(each for each in _folded(text) if unicodedata.category(each)[0] in "LNM")


def _folded(text: str) -> str:
    return unicodedata.normalize("NFC", text).casefold()


def _as_assist_reads(text: str) -> str:
    """Drop the punctuation that Assist drops from names and sentences. Brackets and symbols stay."""
    # The conversation integration brings hassil, and is set up before any sentence is made.
    from hassil.util import normalize_text, remove_punctuation

    return " ".join(remove_punctuation(normalize_text(text)).split())


def _squeezed(text: str) -> str:
    """Return what is equal for a name and for any way to write it that Assist accepts."""
    return _UNHEARD.sub("", _folded(_as_assist_reads(text)))


def exposed_lights(hass: HomeAssistant, assistant: str) -> list[er.RegistryEntry]:
    return [each for each in running_lights(hass) if async_should_expose(hass, assistant, each.entity_id)]


async def async_setup_sentences(hass: HomeAssistant, _component: str) -> None:
    sentences = _Sentences(hass)
    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, sentences.refresh_soon, _is_of_a_light)
    hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, sentences.refresh_soon)
    hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, sentences.refresh_soon)
    hass.bus.async_listen(fr.EVENT_FLOOR_REGISTRY_UPDATED, sentences.refresh_soon)
    async_track_state_added_domain(hass, "light", sentences.refresh_soon)
    sentences.refresh_soon()


def _log_of_trigger(level: int, message: str, **details: Any) -> None:
    """Log a trigger's info as debug: it logs every attachment, and we attach at each change of a name."""
    _LOGGER.log(level if level > logging.INFO else logging.DEBUG, message, **details)


@callback
def _is_of_a_light(data: er.EventEntityRegistryUpdatedData) -> bool:
    return data["entity_id"].startswith("light.")


class _Sentences:
    """Keeps a sentence trigger attached that holds the present names of our lights and their areas."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._slots: dict[str, tuple[str, str]] = {}
        """The intent's slot and its value, by the words that name it."""
        self._detach: CALLBACK_TYPE | None = None
        self._refresh_waits = False
        self._refreshing = asyncio.Lock()

    @callback
    def refresh_soon(self, _: Event[Any] | None = None) -> None:
        if not self._refresh_waits:
            self._refresh_waits = True
            self._hass.async_create_task(self._async_refresh(), f"{DOMAIN} sentences", eager_start=False)

    async def _async_refresh(self) -> None:
        async with self._refreshing:
            self._refresh_waits = False
            before, self._slots = self._slots, self._names()
            if before.keys() == self._slots.keys():
                return
            if self._detach:
                self._detach()
                self._detach = None
            if self._slots:
                names = f"({'|'.join(_SYNTAX.sub(r'\\\g<0>', name) for name in self._slots)})"
                trigger = {"platform": _ASSIST, "command": [s.replace("<name>", names) for s in _SENTENCES]}
                self._detach = await async_initialize_triggers(
                    self._hass, [trigger], self._async_heard, DOMAIN, "effects", _log_of_trigger
                )

    def _names(self) -> dict[str, tuple[str, str]]:
        hass, floors, areas, lights = self._hass, [], [], []
        for light in exposed_lights(hass, _ASSIST):
            lights += [("name", name) for name in er.async_get_entity_aliases(hass, light)]
            if area := ar.async_get(hass).async_get_area(self._area_id(light.area_id, light.device_id) or ""):
                areas += [("area", name) for name in (area.name, *area.aliases)]
                if floor := fr.async_get(hass).async_get_floor(area.floor_id or ""):
                    floors += [("floor", name) for name in (floor.name, *floor.aliases)]
        # A name is heard as it is written, or as its bare words. Of two that clash, the later one is meant.
        named = (*floors, *areas, *lights)
        slots = {" ".join(_WORD.findall(name.lower())): (slot, name) for slot, name in named}
        for slot, name in named:
            slots.pop(written := _as_assist_reads(name), None)
            slots[written] = slot, name
        return {words: slot for words, slot in slots.items() if words}

    def _area_id(self, own_area_id: str | None, device_id: str | None) -> str | None:
        device = dr.async_get(self._hass).async_get(device_id or "")
        return own_area_id or (dr.async_get_effective_area_id(self._hass, device) if device else None)

    def _slot_in(self, heard: str) -> tuple[str, str] | None:
        """A trigger doesn't say which name it heard, so match again. The longest name that fits wins."""
        slots = {_squeezed(words): slot for words, slot in self._slots.items()}
        names, heard = "|".join(map(re.escape, sorted(slots, key=len, reverse=True))), _squeezed(heard)
        for sentence in _SENTENCES:
            pattern = (
                sentence.replace(" ", "").replace("[", "(").replace("]", ")??").replace("{effect}", ".*")
            )
            if match := re.fullmatch(pattern.replace("<name>", f"(?P<name>{names})"), heard):
                return slots[match["name"]]
        return None

    async def _async_heard(self, variables: dict[str, Any], _: Context | None = None) -> ScriptRunResult:
        trigger, said = variables["trigger"], variables["trigger"]["user_input"]
        slots = {"effect": trigger["slots"].get("effect", "off")}
        if target := self._slot_in(trigger["sentence"]):
            slots[target[0]] = target[1]
        if area_id := self._area_id(None, trigger["device_id"]):
            slots["preferred_area_id"] = area_id
        try:
            await intent.async_handle(
                self._hass,
                DOMAIN,
                INTENT_SET_EFFECT,
                {name: {"value": value} for name, value in slots.items()},
                trigger["sentence"],
                Context(**said["context"]),
                said["language"],
                _ASSIST,
            )
        except intent.IntentError as error:
            return ScriptRunResult(str(error), None, {})
        return ScriptRunResult(None, None, {})  # Assist says "Done".
