"""A language's sentences: as templates for Assist's trigger, and as intents for our own matching.

hassil is Assist's matcher. The conversation integration installs it, so it is imported only once that runs.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
import json
from pathlib import Path
import re
from typing import TYPE_CHECKING, Any

from .names import Names, Taken, Target, as_spoken
from .requests import Verb

if TYPE_CHECKING:
    from hassil import Intents

FOLDER = Path(__file__).parent / "languages"
_RULE = re.compile(r"<(\w+)>")
_TARGET = re.compile(r"(<\w*target>)")
_SYNTAX = re.compile(r"[\\()\[\]{}<>|; ]")
"""What has a meaning in Assist's templates. With its spaces escaped, a name is parsed in one piece."""
_WORD = re.compile(r"[^\W_]+(?:['\u2019.&/+][^\W_]+)*")
_WILDCARD = re.compile(r"<(any_effect|any_palette|number)>")


@dataclass(frozen=True, kw_only=True)
class Language:
    """One file of `languages/`. Its source, `strings/en/assist.yaml`, explains the keys."""

    code: str
    frame: str
    article: str
    light_before: str
    light_after: str
    light_words: list[str]
    effect_words: list[str]
    joints: list[str]
    reserved: list[str]
    effects: dict[str, list[str]]
    palettes: dict[str, list[str]]
    rules: dict[str, str | list[str]]
    sentences: dict[str, list[str]]

    def templates(self, names: Names) -> list[str]:
        """Return the sentences with the home's names written into them, since a trigger takes no lists."""
        targets = by_words((target.name, target) for target in names.targets)
        taken = names.taken(self.light_words, self.effect_words, self.joints)
        effects = by_own_words(names.effects, self.effects)
        # "Set the desk to 50%" and "to blue" are Assist's own, and "Television" may be somebody's television.
        unclear = set(map(as_spoken, (*self.reserved, *(other.name for other in names.others))))
        rules = {
            "target": self._targets(targets, taken, must_be_clear=False),
            "clear_target": self._targets(targets, taken, must_be_clear=True),
            "effect": _one_of(effects),
            "clear_effect": _one_of(
                words
                for words in effects
                if not (as_spoken(words) in unclear or as_spoken(words).isdecimal())
            ),
            "preset": _one_of(by_own_words(names.presets, {})),
            "playlist": _one_of(by_own_words(names.playlists, {})),
            "palette": _one_of(by_own_words(names.palettes, self.palettes)),
        }
        # To a trigger, "50%" is any words, as "50" is.
        heard = [
            _WILDCARD.sub("{words}", each) for verb, each in self._expanded if verb != Verb.SPEED_PERCENT
        ]
        usable = [each for each in dict.fromkeys(heard) if all(map(rules.get, _RULE.findall(each)))]
        return [self._filled(sentence, rules) for sentence in _merged(usable)]

    @cached_property
    def intents(self) -> Intents:
        """The sentences with lists in place of names. They don't rule out what is meant for others."""
        from hassil import Intents

        target = self.article + self._alone_or_with_light_word("{target}")
        rules = {
            **dict.fromkeys(("target", "clear_target"), target),
            **dict.fromkeys(("effect", "clear_effect", "preset", "playlist"), "{effect}"),
            "palette": "{palette}",
            "any_effect": "({effect}|{words:effect})",
            "any_palette": "({palette}|{words:palette})",
            "number": "({numbers:number}|{words:number})",
        }
        intents: dict[str, Any] = {verb: {"data": []} for verb in self.sentences}
        for verb, sentence in self._expanded:
            intents[verb]["data"].append({"sentences": [self._filled(sentence, rules)]})
        return Intents.from_dict({"language": self.code, "intents": intents})

    @cached_property
    def _expanded(self) -> list[tuple[str, str]]:
        """Each verb with each of its sentences, in which only the code's rules are left."""
        expanded = []
        for verb, sentences in self.sentences.items():
            for name, rule in reversed(self.rules.items()):
                forms = [rule] if isinstance(rule, str) else rule
                sentences = [each.replace(f"<{name}>", form) for each in sentences for form in forms]
            expanded += [(verb, sentence) for sentence in dict.fromkeys(sentences)]
        return expanded

    def _filled(self, sentence: str, rules: Mapping[str, str]) -> str:
        return self.frame.replace("<sentence>", _RULE.sub(lambda rule: rules[rule[1]], sentence))

    @cached_property
    def _light_words(self) -> tuple[str, str]:
        """What says "light" before a name, and after it."""
        words = _one_of(self.light_words)
        before, after = (
            each.replace("<light_word>", words) for each in (self.light_before, self.light_after)
        )
        return before, after

    def _alone_or_with_light_word(self, name: str) -> str:
        before, after = self._light_words
        return _either([before, ""]) + name + _either([after, ""])

    def _targets(self, targets: Mapping[str, Target], taken: Taken, *, must_be_clear: bool) -> str:
        """Return a template of each name alone, with a word for "light", or both: whichever means ours."""
        alone = {
            words
            for words, target in targets.items()
            if not (target in taken.alone or (must_be_clear and target.is_shared))
        }
        with_word = {words for words, target in targets.items() if target not in taken.with_light_word}
        before, after = self._light_words
        forms = []
        if names := _one_of(sorted(alone & with_word)):
            forms.append(self._alone_or_with_light_word(names))
        if names := _one_of(sorted(alone - with_word)):
            forms.append(names)
        if names := _one_of(sorted(with_word - alone)):
            forms += [form for form in (before + names, names + after) if form != names]
        return self.article + _either(forms) if forms else ""


@cache
def load_languages() -> list[Language]:
    return [
        Language(code=file.stem, **json.loads(file.read_bytes())) for file in sorted(FOLDER.glob("*.json"))
    ]


def _merged(sentences: Iterable[str]) -> list[str]:
    """Join the sentences that agree before or after their target. They match the same texts as before.

    Assist parses our templates on the event loop, and each target in them lists every light's name.
    """
    endings: dict[tuple[str, str], list[str]] = {}
    for sentence in sentences:
        beginning, target, ending = _TARGET.split(sentence)
        endings.setdefault((beginning, target), []).append(ending)
    beginnings: dict[tuple[str, str], list[str]] = {}
    for (beginning, target), each in endings.items():
        beginnings.setdefault((target, _either(each)), []).append(beginning)
    return [_either(each) + target + ending for (target, ending), each in beginnings.items()]


def _either(templates: Sequence[str]) -> str:
    """Return a template that matches any of these. An empty one makes the rest optional."""
    if not (choices := "|".join(filter(None, templates))):
        return ""
    if "" in templates:
        return f"[{choices}]"
    return f"({choices})" if len(templates) > 1 else choices


def _one_of(phrases: Iterable[str]) -> str:
    choices = "|".join(_SYNTAX.sub(r"\\\g<0>", phrase) for phrase in phrases)
    return f"({choices})" if choices else ""


def by_own_words(names: Iterable[str], own: Mapping[str, list[str]]) -> dict[str, str]:
    """Return names by what a language calls them. A name that the user gave comes before a translation."""
    in_order = sorted(names, key=lambda name: name not in own)
    return by_words((words, name) for name in in_order for words in own.get(name, [name]))


def by_words[T](named: Iterable[tuple[str, T]]) -> dict[str, T]:
    """A name is heard as it is written, or as its bare words. Of two that clash, the later one is meant."""
    spellings = [(_spellings(name), meant) for name, meant in named]
    heard = {bare.lower(): (bare, meant) for (bare, _), meant in spellings}
    heard |= {written.lower(): (written, meant) for (_, written), meant in spellings}
    return {words: meant for words, meant in heard.values() if words}


@lru_cache(maxsize=4096)
def _spellings(name: str) -> tuple[str, str]:
    """Return a name's bare words, and the name without the punctuation that Assist drops from a sentence."""
    from hassil.util import normalize_text, remove_punctuation

    written = " ".join(remove_punctuation(normalize_text(name)).split())
    bare = " ".join(_WORD.findall(name))
    # Vowel marks are not word characters, so such scripts have no bare form.
    return bare if as_spoken(bare) == as_spoken(name) else "", written
