"""Each language's texts fit their English, and each of its names means one thing."""

import json
import re
import shutil

import pytest
import yaml

from custom_components.pixel_chain.engine.effects import BUILT_IN, make_call
from custom_components.pixel_chain.engine.effects.settings import PALETTE
from custom_components.pixel_chain.engine.parsing.colour import parse_colour
from custom_components.pixel_chain.engine.parsing.typed import bare
from strings import build

LANGUAGES = build.languages()


def placeholders(text):
    return set(re.findall(r"\{(\w+)\}", text))


def test_the_languages():
    assert {"de", "es", "fr", "nl", "zh-Hans"} <= set(LANGUAGES)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("subject", build.SUBJECTS)
def test_a_translation_has_the_placeholders_of_its_english(language, subject):
    for english, translated in build.read(language, subject).items():
        forms = translated if isinstance(translated, dict) else {"other": translated}
        assert placeholders(forms["other"]) == placeholders(english), english
        assert all(placeholders(form) <= placeholders(english) for form in forms.values()), english
        # Home Assistant's frontend takes a straight quote before a brace as "print this as it is".
        assert subject != "home_assistant" or not re.search(r"'[{}]", translated), english


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_two_effects_or_palettes_share_a_name(language):
    texts = build.read(language, "effects")
    for names in (BUILT_IN.effects, BUILT_IN.palettes):
        shown = [bare(texts.get(name, name)) for name in names]
        assert sorted(name for name in shown if shown.count(name) > 1) == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_typed_word_means_what_its_language_says(language):
    """English and WLED's names come first, and then the other languages, so a word must not clash."""
    read = {
        "effects": lambda word: make_call(word).name,
        "palettes": lambda word: make_call("Gradient", palette=word).get(PALETTE).name,
        "colours": lambda word: word if word == "and" else parse_colour(word),
    }
    wrong = [
        (kind, word, meant)
        for kind, word, meant in build.typed_words(language)
        if kind in read and meant != "and" and read[kind](word) != read[kind](meant)
    ]
    assert wrong == []


@pytest.fixture
def sources(tmp_path, monkeypatch):
    """A copy of the English texts, with nothing read from it yet."""
    shutil.copytree(build.SOURCES / "en", tmp_path / "en")
    monkeypatch.setattr(build, "SOURCES", tmp_path)
    for cached in (build.read, build._home_assistant_texts):
        cached.cache_clear()
    yield tmp_path
    for cached in (build.read, build._home_assistant_texts):
        cached.cache_clear()


def test_a_new_language_is_one_folder_and_a_changed_text_falls_back_to_english(sources):
    (sources / "sv").mkdir()
    (sources / "sv/effects.yaml").write_text("Candle: Stearinljus")
    translated = {"Delete preset": "Ta bort förval", "An earlier wording": "Något"}
    (sources / "sv/home_assistant.yaml").write_text(yaml.safe_dump(translated))

    made = {file.relative_to(build.INTEGRATION).as_posix(): text for file, text in build.build().items()}
    swedish = json.loads(made["translations/sv.json"])
    assert swedish["services"] == {"delete_preset": {"name": "Ta bort förval"}}
    assert swedish["entity"]["light"]["segment"]["state_attributes"]["effect"]["state"] == {
        "Candle": "Stearinljus"
    }
    assert '"stearinljus": "Candle"' in made["engine/parsing/words.py"]
    assert "Stearinljus" in made["frontend/languages/sv.js"]
    listed = "".join(build.missing("sv"))
    assert "delete these\nAn earlier wording: Något" in listed
    assert ("\nSave preset: Save preset" in listed, "\nCandle:" in listed) == (True, False)
