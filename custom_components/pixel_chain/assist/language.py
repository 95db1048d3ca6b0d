"""A language's sentences: as templates for Assist's trigger, and as the reader of what that has heard.

hassil is Assist's matcher. The conversation integration installs it, so it is imported only once that runs.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
import json
from pathlib import Path
import re
from typing import TYPE_CHECKING, Any

from .names import Names, Target, as_spoken
from .requests import Request, Verb

if TYPE_CHECKING:
    from hassil import Intents

FOLDER = Path(__file__).parent / "languages"
_RULE = re.compile(r"<(\w+)>")
_TARGET = re.compile(r"(<\w*target>)")
_SYNTAX = re.compile(r"[\\()\[\]{}<>|;]")
"""What has a meaning in Assist's templates."""
_WORD = re.compile(r"[^\W_]+(?:['\u2019.&/+][^\W_]+)*")
_WILDCARDS = {"any_effect": "{effect}", "any_palette": "{palette}", "number": "{number}"}


@dataclass(frozen=True, kw_only=True)
class Language:
    """One file of `languages/`. Its source, `strings/en/assist.yaml`, explains the keys."""

    code: str
    frame: str
    target: str
    light_words: list[str]
    effect_words: list[str]
    reserved: list[str]
    effects: dict[str, list[str]]
    palettes: dict[str, list[str]]
    rules: dict[str, str | list[str]]
    sentences: dict[str, list[str]]

    def templates(self, names: Names) -> list[str]:
        """Return the sentences with the home's names written into them, since a trigger takes no lists."""
        targets = _by_words((target.name, target) for target in names.targets)
        reserved = set(map(as_spoken, self.reserved))
        # "Set the desk to 50%" and "to blue" are Assist's own.
        effects = [
            words
            for words in _with_other_words(names.effects, self.effects)
            if as_spoken(words) not in reserved and not as_spoken(words).isdecimal()
        ]
        rules = _WILDCARDS | {
            "target": self._targets(targets, names, must_be_clear=False),
            "clear_target": self._targets(targets, names, must_be_clear=True),
            "effect": _one_of(effects),
            "preset": _one_of(_with_other_words(names.presets, {})),
            "playlist": _one_of(_with_other_words(names.playlists, {})),
        }
        usable = [each for _, each in self._expanded() if all(map(rules.get, _RULE.findall(each)))]
        return [self._filled(sentence, rules) for sentence in _merged(usable)]

    def understand(self, text: str, names: Names) -> tuple[Request, Target] | None:
        """Match a sentence again, because a trigger doesn't say which words it has heard. This may block."""
        from hassil import RecognizeResult, TextSlotList, WildcardSlotList, recognize_all

        lists: dict[str, Mapping[str, Any]] = {
            "target": _by_words((target.name, target) for target in names.targets),
            "effect": _with_other_words(names.effects, self.effects),
            "palette": _with_other_words(names.palettes, self.palettes),
        }
        results = recognize_all(
            text,
            self._intents,
            {"words": WildcardSlotList("words")}
            | {
                key: TextSlotList.from_tuples(each.items(), allow_template=False)
                for key, each in lists.items()
            },
        )

        def doubt(result: RecognizeResult) -> tuple[int, int]:
            """The best reading leaves the least unknown, and then has the longest names."""
            unknown = sum(len(slot.text) for slot in result.entities_list if slot.is_wildcard)
            return unknown, -sum(len(slot.text.strip()) for slot in result.entities_list)

        if (best := min(results, key=doubt, default=None)) is None:
            return None
        slots = {key: slot.value for key, slot in best.entities.items()}
        meant = slots.pop("target")
        return Request(Verb(best.intent.name), **slots), meant

    @cached_property
    def _intents(self) -> Intents:
        """The sentences with lists in place of names. The trigger has already ruled out what isn't ours."""
        from hassil import Intents

        target = self._target("{target}", f"[{'|'.join(self.light_words)}]")
        rules = {
            **dict.fromkeys(("target", "clear_target"), target),
            **dict.fromkeys(("effect", "preset", "playlist"), "{effect}"),
            "any_effect": "({effect}|{words:effect})",
            "any_palette": "({palette}|{words:palette})",
            "number": "({1..200:number}|{words:number})",
        }
        intents: dict[str, Any] = {verb: {"data": []} for verb in self.sentences}
        for verb, sentence in self._expanded():
            intents[verb]["data"].append({"sentences": [self._filled(sentence, rules)]})
        return Intents.from_dict({"language": self.code, "intents": intents})

    def _expanded(self) -> Iterator[tuple[str, str]]:
        """Yield each verb with each of its sentences, in which only the code's rules are left."""
        for verb, sentences in self.sentences.items():
            for name, rule in reversed(self.rules.items()):
                forms = [rule] if isinstance(rule, str) else rule
                sentences = [each.replace(f"<{name}>", form) for each in sentences for form in forms]
            yield from ((verb, sentence) for sentence in dict.fromkeys(sentences))

    def _filled(self, sentence: str, rules: Mapping[str, str]) -> str:
        return self.frame.replace("<sentence>", _RULE.sub(lambda rule: rules[rule[1]], sentence))

    def _target(self, name: str, light_word: str) -> str:
        return self.target.replace("<light_word>", light_word).replace("<name>", name)

    def _targets(self, targets: Mapping[str, Target], names: Names, *, must_be_clear: bool) -> str:
        """Return a template of each name alone, with a word for "light", or both: whichever means ours."""
        light_word = "|".join(self.light_words)
        forms = {(True, True): f"[{light_word}]", (True, False): "", (False, True): f"({light_word})"}
        by_form: dict[str, list[str]] = {}
        taken = names.taken(self.light_words, self.effect_words)
        for words, target in targets.items():
            alone = not (target in taken.alone or (must_be_clear and target.is_shared))
            if (form := forms.get((alone, target not in taken.with_light_word))) is not None:
                by_form.setdefault(form, []).append(words)
        parts = [self._target(_one_of(each), form).strip() for form, each in by_form.items()]
        return f"({'|'.join(parts)})" if parts else ""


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
        beginning, target, ending = (part.strip() for part in _TARGET.split(sentence))
        endings.setdefault((beginning, target), []).append(ending)
    beginnings: dict[tuple[str, str], list[str]] = {}
    for (beginning, target), each in endings.items():
        beginnings.setdefault((target, "|".join(each)), []).append(beginning)
    return [
        " ".join(f"({part})" for part in ("|".join(each), target, ending) if part)
        for (target, ending), each in beginnings.items()
    ]


def _one_of(phrases: Iterable[str]) -> str:
    choices = "|".join(_SYNTAX.sub(r"\\\g<0>", phrase) for phrase in phrases)
    return f"({choices})" if choices else ""


def _with_other_words(names: Iterable[str], others: Mapping[str, list[str]]) -> dict[str, str]:
    pairs = [(words, name) for name, each in others.items() for words in each]
    return _by_words([*pairs, *((name, name) for name in names)])


def _by_words[T](named: Iterable[tuple[str, T]]) -> dict[str, T]:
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
