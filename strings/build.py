"""Make the integration's translation files from the source texts in this folder.

`en/` holds the English texts, by key. Every other folder is a language, in which each English text leads to
its translation. So a text that stands in several places is translated once, and one that has changed is shown
in English until somebody translates it again.
"""

import argparse
from collections.abc import Callable, Iterator, Mapping
from functools import cache
import json
from pathlib import Path
from typing import Any

from homeassistant.generated.languages import LANGUAGES
import yaml

from custom_components.pixel_chain.const import EFFECT_MIXED
from custom_components.pixel_chain.engine.effects import BUILT_IN
from custom_components.pixel_chain.engine.effects.formula import EXAMPLES
from custom_components.pixel_chain.engine.effects.holidays import HOLIDAYS
from custom_components.pixel_chain.engine.parsing.typed import bare

SOURCES = Path(__file__).parent
INTEGRATION = SOURCES.parent / "custom_components/pixel_chain"
ENGLISH = "en"
SUBJECTS = ("home_assistant", "panel", "effects")
"""A language has a file for each, since a word such as "Flag" or "Still" may differ between them."""

type Tree = dict[str, Any]


@cache
def read(language: str, name: str) -> Tree:
    file = SOURCES / language / f"{name}.yaml"
    return (yaml.load(file.read_bytes(), yaml.CSafeLoader) if file.exists() else None) or {}


def languages() -> list[str]:
    """Return all but English."""
    return sorted({file.parent.name for file in SOURCES.glob("*/*.yaml")} - {ENGLISH})


def _merge(into: Tree, other: Tree, where: str) -> None:
    for key, value in other.items():
        if not isinstance(key, str):
            raise ValueError(f"{where}: quote the key that YAML reads as {key!r}")
        if isinstance(value, dict):
            _merge(into.setdefault(key, {}), value, f"{where}/{key}")
        elif key in into:
            raise ValueError(f"{where}/{key} is written twice")
        else:
            into[key] = value


def _copy_messages(tree: Tree, exceptions: Tree) -> None:
    """Home Assistant resolves no references for a custom integration, so a form lists the errors it needs."""
    for section in ("error", "abort"):
        for key in tree.pop(f"{section}_from", ()):
            tree.setdefault(section, {})[key] = exceptions[key]["message"]
    for value in tree.values():
        if isinstance(value, dict):
            _copy_messages(value, exceptions)


@cache
def _home_assistant_texts() -> Tree:
    merged: Tree = {}
    for source in sorted((SOURCES / ENGLISH).glob("*.yaml")):
        if source.stem not in ("panel", "assist"):
            _merge(merged, read(ENGLISH, source.stem), source.name)
    _copy_messages(merged, merged["exceptions"])
    return merged


def _leaves(tree: Tree) -> Iterator[str]:
    for value in tree.values():
        yield from _leaves(value) if isinstance(value, dict) else [value]


def _panel_key(text: str | Mapping[str, str]) -> str:
    """A text with a form for each number goes by its `other` form."""
    return text if isinstance(text, str) else text["other"]


def english(subject: str) -> Tree:
    """Return what a language's file would hold if it were English."""
    if subject == "panel":
        return {_panel_key(text): text for text in read(ENGLISH, subject).values()}
    if subject == "home_assistant":
        return {text: text for text in _leaves(_home_assistant_texts())}
    texts = [
        *(text for effect in BUILT_IN.effects.values() for text in (effect.name, effect.description)),
        *(text for setting in BUILT_IN.settings.values() for text in (setting.label, setting.hint)),
        *HOLIDAYS,
        *BUILT_IN.palettes,
        *EXAMPLES,
        EFFECT_MIXED,
    ]
    return {text: text for text in texts}


def _translated(tree: Tree, translate: Callable[[str], Any]) -> Tree:
    """Leave out what has no translation. Home Assistant then shows the English."""
    found = {
        key: _translated(value, translate) if isinstance(value, dict) else translate(value)
        for key, value in tree.items()
    }
    return {key: value for key, value in found.items() if value}


def _for_home_assistant(language: str) -> Tree:
    texts = _translated(_home_assistant_texts(), read(language, "home_assistant").get)
    names = {"effect": [*BUILT_IN.effects, *HOLIDAYS, EFFECT_MIXED], "palette": list(BUILT_IN.palettes)}
    options = {
        kind: _translated({name: name for name in each}, read(language, "effects").get)
        for kind, each in names.items()
    }
    # hassfest refuses keys such as "Candy Cane", but reads only the English file, which needs none.
    light = {"state_attributes": {"effect": {"state": options["effect"]}}}
    selectors = {kind: {"options": each} for kind, each in options.items()}
    _merge(texts, {"entity": {"light": {"segment": light, "group": light}}, "selector": selectors}, language)
    return texts


def _for_panel(language: str) -> Tree:
    texts = {key: _panel_key(text) for key, text in read(ENGLISH, "panel").items()}
    return {
        "texts": _translated(texts, read(language, "panel").get),
        "effects": _translated(english("effects"), read(language, "effects").get),
    }


def _names(language: str, names: Mapping[str, object]) -> dict[str, list[str]]:
    return {name: [own] for name in names if (own := read(language, "effects").get(name))}


def _for_assist(language: str) -> Tree:
    sentences = dict(read(language, "assist"))
    for kind, names in (("effects", {**BUILT_IN.effects, **HOLIDAYS}), ("palettes", BUILT_IN.palettes)):
        own, others = _names(language, names), sentences.get(kind, {})
        sentences[kind] = {name: own.get(name, [name]) + others.get(name, []) for name in own | others}
    return sentences


def typed_words(language: str) -> Iterator[tuple[str, str, str]]:
    """Yield each word that may be typed, with its kind before it and its English after it."""
    labels = {each.name: [read(language, "effects").get(each.label)] for each in BUILT_IN.settings.values()}
    effects = _names(language, {**BUILT_IN.effects, **HOLIDAYS})
    named = {"effects": effects, "palettes": _names(language, BUILT_IN.palettes)}
    for kind, words in (named | {"settings": labels} | read(language, "words")).items():
        yield from ((kind, word, meant) for meant, each in words.items() for word in each if word)


def _words_module() -> str:
    tables: dict[str, dict[str, str]] = {
        kind: {} for kind in ("effects", "palettes", "settings", "colours", "durations", "flags")
    }
    for language in languages():
        for kind, word, meant in typed_words(language):
            tables[kind].setdefault(bare(word), meant)
    lines = ['"""Other languages\' words, as `bare` spells them, and their English. Made from `strings/`."""']
    for kind, table in tables.items():
        entries = [f"    {json.dumps(word)}: {json.dumps(meant)}," for word, meant in sorted(table.items())]
        start = f"\n{kind.upper()}: dict[str, str] = {{"
        lines += [start, *entries, "}"] if entries else [start + "}"]
    return "\n".join(lines) + "\n"


def _as_json(tree: Tree) -> str:
    return json.dumps(tree, indent=2, ensure_ascii=False, sort_keys=True) + "\n"


def _as_module(tree: Tree) -> str:
    """JSON in a template, which Biome leaves as it is. Older phones can't import a JSON file."""
    text = _as_json(tree).strip().replace("`", "\\u0060").replace("${", "\\u0024{")
    return f"// Made from `strings/`.\nexport default JSON.parse(String.raw`{text}`);\n"


def build() -> dict[Path, str]:
    """Return the text of each file that is made."""
    panel = {language: _for_panel(language) for language in languages()}
    made = {
        "engine/parsing/words.py": _words_module(),
        "frontend/languages/en.js": _as_module({"texts": read(ENGLISH, "panel"), "languages": list(panel)}),
        "translations/en.json": _as_json(_home_assistant_texts()),
    }
    for language, texts in panel.items():
        made[f"frontend/languages/{language}.js"] = _as_module(texts)
        # Home Assistant goes from `es-419` straight to English.
        for code in {language} | {each for each in LANGUAGES if each.startswith(f"{language}-")} - set(panel):
            made[f"translations/{code}.json"] = _as_json(_for_home_assistant(language))
    for language in (ENGLISH, *panel):
        if read(language, "assist"):
            # Not sorted: a rule may use those before it.
            sentences = json.dumps(_for_assist(language), indent=2, ensure_ascii=False)
            made[f"assist/languages/{language}.json"] = sentences + "\n"
    return {INTEGRATION / name: text for name, text in made.items()}


def missing(language: str) -> Iterator[str]:
    """Yield YAML of the texts that are shown in English, and of those whose English is gone."""
    for subject in SUBJECTS:
        wanted, given = english(subject), read(language, subject)
        for heading, texts in (
            ("translate and add these", {key: text for key, text in wanted.items() if not given.get(key)}),
            ("delete these", {key: text for key, text in given.items() if key not in wanted}),
        ):
            if texts:
                listed = yaml.safe_dump(texts, allow_unicode=True, sort_keys=False, width=10_000)
                yield f"# {language}/{subject}.yaml: {heading}\n{listed}"


def main() -> None:
    parser = argparse.ArgumentParser(description="Make the translation files.")
    parser.add_argument(
        "--missing", nargs="*", metavar="LANGUAGE", help="only list what these languages, or all, still lack"
    )
    if (wanted := parser.parse_args().missing) is not None:
        print(*(part for language in wanted or languages() for part in missing(language)), sep="\n", end="")
        return
    for file, text in build().items():
        file.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
