"""The sentences of `spoken/`, said in an English home to a pipeline of their language.

In a file, each entry of `ours` has what the desk shows at first (`from`), and what each sentence must
lead to: an effect on a light, or the desk's `colour`. `theirs` must be left alone once `others` are there.
"""

from pathlib import Path
from random import Random
import re

from hassil import Intents
from hassil.expression import Alternative, Group, ListReference, Permutation, RuleReference
from home_assistant_intents import get_intents, get_languages
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er
from homeassistant.util.language import matches
import pytest
import yaml

from strings.build import SOURCES, read
from tests.support.lights import act, off, on, shown, state
from tests.support.voice import DARK, HOUSE, add_other, looks, takes
from workbench.paths import ROOT

# Chat sessions expire on a timer of Home Assistant's own.
pytestmark = pytest.mark.parametrize("expected_lingering_timers", [True])

LANGUAGES = sorted({file.parent.name for file in SOURCES.glob("*/assist.yaml")} - {"en"})
LIGHTS = ("desk", "shelf", "stair")
PLACES = {"light": "Study", "media_player": "Study", "vacuum": "Hallway", "switch": "Hallway"}


def assists_own_sentences(language, light, area):
    """Yield a few ways to say each of Assist's own sentences about a light, with our names in them."""
    intents = Intents.from_dict(get_intents(matches(language, get_languages())[0]))
    random = Random(1)

    def said(part, data):
        if isinstance(part, Alternative):
            return said(random.choice(part.items), data)
        if isinstance(part, Group):
            items = (
                random.sample(part.items, len(part.items)) if isinstance(part, Permutation) else part.items
            )
            return "".join(said(item, data) for item in items)
        if isinstance(part, RuleReference):
            return said((intents.expansion_rules | data.expansion_rules)[part.rule_name].expression, data)
        if isinstance(part, ListReference):
            if values := getattr((intents.slot_lists | data.slot_lists).get(part.list_name), "values", None):
                return said(random.choice(values).text_in, data)
            return {"name": light, "area": area, "floor": area}.get(part.list_name, "50")
        return part.text

    for intent in ("HassTurnOn", "HassTurnOff", "HassLightSet"):
        for data in intents.intents[intent].data:
            for sentence in data.sentences:
                yield " ".join(said(sentence.expression, data).split())


@pytest.mark.parametrize("language", LANGUAGES)
async def test_a_language(hass, clock, board, say, add_bridge, language):
    spoken = yaml.safe_load((Path(__file__).parent / f"spoken/{language}.yaml").read_bytes())
    names, asker, texts = spoken["names"], spoken["asker"], read(language, "home_assistant")
    await add_bridge(HOUSE)
    for light in LIGHTS:
        er.async_get(hass).async_update_entity(f"light.{light}", aliases=[names[light]])
    for area in list(ar.async_get(hass).async_list_areas()):
        ar.async_get(hass).async_update(area.id, name=names[area.name])
    await act(hass, "save_preset", name=spoken["preset"], effect="Flag", colors="blue")
    await act(hass, "save_playlist", name=spoken["playlist"], steps=["red", "lime", "blue"], duration="1 h")
    done = texts.get("Done.", "Done.")[:-1]

    async def begin(effect):
        await on(hass, " ".join(LIGHTS), effect="off")
        await off(hass, " ".join(LIGHTS))
        if effect:
            await on(hass, "desk", effect=effect)

    def outcome():
        return [state(hass, light).get("effect") for light in LIGHTS], shown(board).tolist()

    wrong = {}
    assert sum(len(case["say"]) for case in spoken["ours"]) >= 20
    for case in spoken["ours"]:
        await begin(case.get("from"))
        for light in case.keys() & LIGHTS:
            await on(hass, light, effect=case[light])
        wanted = outcome()
        for sentence in case["say"]:
            await begin(case.get("from"))
            answer = await say(sentence, language=asker)
            is_right = (
                looks(board) == [tuple(case["colour"]), DARK, DARK]
                if "colour" in case
                else outcome() == wanted
            )
            if answer != done or not is_right:
                wrong[sentence] = answer, outcome()[0]
    assert not wrong

    await begin(spoken["playlist"])
    assert await say(spoken["random"], language=asker) == done
    assert looks(board)[0] in ((0, 255, 0), (0, 0, 255))

    await begin(None)
    sentence, meant = spoken["misheard"]
    question = texts.get("Did you mean {nearest}?", "Did you mean {nearest}?").format(nearest=meant)
    assert (await say(sentence, language=asker)).endswith(question)
    assert looks(board) == [DARK] * 3

    # Presets with the names of Assist's colours must not take its sentences either.
    for colour in read(language, "assist")["reserved"][:7]:
        await act(hass, "save_preset", name=colour, effect="Fire")
    own = set(assists_own_sentences(language, names["desk"], names["Study"]))
    assert [sentence for sentence in own if await takes(hass, sentence)] == []

    for domain, name in spoken["others"].items():
        add_other(hass, f"{domain}.other", name, names[PLACES[domain]])
    assert [sentence for sentence in spoken["theirs"] if await takes(hass, sentence)] == []


async def test_a_home_may_change_language_with_each_sentence(hass, board, say, add_bridge):
    hass.config.language = "zh-Hans"
    await add_bridge(HOUSE)
    for language, sentence, effect in (
        ("zh-CN", "把Desk设为彩虹", "Rainbow"),
        ("en-GB", "Play fire on the desk", "Fire"),
        ("de", "Starte den Kerzeneffekt am Desk", "Candle"),
        ("it", "Play rain on the desk", "Rain"),
    ):
        said = {"text": sentence, "language": language}
        await hass.async_block_till_done()
        await hass.services.async_call("conversation", "process", said, True)
        assert state(hass, "desk")["effect"] == effect
    assert "Kerze" in await say("Stoppe den Kerzeneffekt am Desk", language="de")
    assert [each for each in assists_own_sentences("en", "Desk", "Study") if await takes(hass, each)] == []


async def test_every_sentence_of_the_manual_is_ours(hass, say, add_bridge):
    await add_bridge(HOUSE)
    aliases = ["Schreibtisch", "bureau", "escritorio", "书桌"]
    er.async_get(hass).async_update_entity("light.desk", aliases=aliases)
    table = (ROOT / "docs/voice.md").read_text().split("### Other languages")[1].split("##")[0]
    sentences = re.findall(r'"([^"]+)"', "".join(re.findall(r"^\|.*", table, re.MULTILINE)))
    assert len(sentences) >= len(LANGUAGES)
    assert [sentence for sentence in sentences if not await takes(hass, sentence)] == []
