"""YAML or JSON text, however an editor saved it."""

from collections.abc import Iterable
from contextlib import suppress
import json
import re
from textwrap import dedent
from typing import Any, ClassVar

import yaml
from yaml.constructor import SafeConstructor
from yaml.resolver import Resolver

from ..model.errors import InputError
from ..parsing.typed import shown

MAX_TEXT_LENGTH = 80_000_000
"""Enough for 256 groups of 1024 members, each with the longest reference. The other limits fit that too."""
_MAX_LINES = 400_000
_MAX_YAML_LINE_LENGTH = 500_000
_MAX_VALUES = 300_000
_MAX_ALIASED_VALUES = 50_000
_MAX_DEPTH = 12
_MAX_TYPED_LENGTH = 500_000
_MAX_JSON_VALUES = 10

_BYTE_ORDER_MARK = re.compile("^(?:\ufeff|\xef\xbb\xbf)+")
_LINE_END = re.compile("\r+\n|[\r\x85\u2028\u2029]")
_NOT_SPACE = re.compile(r"\S")
_FENCE = re.compile(r"^ *```[a-z]* *$", re.MULTILINE)
_INDENT = re.compile("^[ \t\xa0]+", re.MULTILINE)
_CURLY_QUOTES = re.compile("[\u201c\u201d\u201e]")
_CURLY_APOSTROPHES = re.compile("(?<=[ \\[{,])\u2018([^\u2018\u2019\n]*)\u2019")
_JSON_START = re.compile(r"\s*(?:\{|//|/\*)")
_JSON_STRING = r'("(?:[^"\\\n]|\\.)*+"?)'
_STRING_OR_COMMENT = re.compile(rf"{_JSON_STRING}|//.*|/\*[\s\S]*?(?:\*/|\Z)")
_STRING_OR_LAST_COMMA = re.compile(rf"{_JSON_STRING}|,(?=\s*+[\]}}])")


class _AsTyped(SafeConstructor, Resolver):
    """Reads a word as a number or a flag only where nothing is lost: `On`, `007` and `2:45` stay text."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        _once((key.value, None) for key, _ in node.value if isinstance(key, yaml.ScalarNode))
        return super().construct_mapping(node, deep)


for _tag, _pattern in (
    ("null", "~|null|"),
    ("bool", "true|false"),
    ("int", "0|-?[1-9][0-9]{0,17}"),
    ("float", r"-?(?:0|[1-9][0-9]{0,8})\.[0-9]?[1-9]"),
    ("merge", "<<"),
):
    _AsTyped.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(f"(?:{_pattern})$"), None)
# Decimal only: in another base a tagged number can be longer than Python will write out again.
_AsTyped.add_constructor("tag:yaml.org,2002:int", lambda _, node: int(node.value))


class _Loader(_AsTyped, yaml.SafeLoader):
    """For text that someone may have typed. It forgives more than libyaml does: `{area:}`, say."""


class _FastLoader(_AsTyped, yaml.CSafeLoader):
    """For long backups, which would take minutes without libyaml."""


def load_text(text: str) -> object:
    """Return what the text holds. Slow for long text, so keep it off the event loop."""
    if len(text) > MAX_TEXT_LENGTH:
        raise InputError("text_too_long", field="layout", limit=MAX_TEXT_LENGTH)
    if max(text.count("\n"), text.count("\r")) > _MAX_LINES:
        raise InputError("text_too_complex")
    # YAML allows no tabs, and the text doesn't say how wide they were.
    for tab_width in (2, 4) if "\t" in text else ():
        try:
            return _load(_as_typed(text, tab_width))
        except InputError as error:
            if error.key != "text_unreadable":
                raise
    return _load(_as_typed(text, 8))


def load_json(text: str) -> list[object]:
    """Read one or more JSON values as leniently as WLED and code editors do. Raises `JSONDecodeError`."""
    text, decoder = _strict_json(_as_typed(text, 8)), json.JSONDecoder(strict=False)
    values: list[object] = []
    end = 0
    while (start := _NOT_SPACE.search(text, end)) and len(values) < _MAX_JSON_VALUES:
        value, end = decoder.raw_decode(text, start.start())
        values.append(value)
    if start:
        raise json.JSONDecodeError("Extra data", text, start.start())
    return values


def is_cut_off(text: str) -> bool:
    """Tell whether JSON without comments ends before its first brace is closed."""
    outside = re.sub(_JSON_STRING, "", text)
    return outside.count("{") > outside.count("}")


def _load(text: str) -> object:
    try:
        if _JSON_START.match(text):
            # YAML may begin with a brace too, but it can't read all JSON: an escaped emoji, say.
            with suppress(json.JSONDecodeError):
                return json.loads(_strict_json(text), object_pairs_hook=_once)
        elif max(map(len, text.split("\n"))) > _MAX_YAML_LINE_LENGTH:
            raise InputError("text_too_long", field="A line of YAML", limit=_MAX_YAML_LINE_LENGTH)
        loader = _Loader if len(text) <= _MAX_TYPED_LENGTH else _FastLoader
        _check_size(yaml.parse(text, loader))
        documents = [document for document in yaml.load_all(text, loader) if document is not None]
    except InputError:
        raise
    except RecursionError:
        raise InputError("text_too_complex") from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError("text_unreadable", line=line, problem=shown(error.problem)) from None
    except (yaml.YAMLError, ValueError, TypeError, LookupError, AttributeError) as error:
        # The last four are how PyYAML refuses a value that doesn't suit its `!!tag`.
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        raise InputError("text_unreadable", line=line, problem=shown(str(error))) from None
    if len(documents) > 1:
        raise InputError("several_documents")
    return documents[0] if documents else None


def _as_typed(text: str, tab_width: int) -> str:
    """Undo what editors, word processors and forums do to text."""
    text = _LINE_END.sub("\n", _BYTE_ORDER_MARK.sub("", text)).rstrip("\x00\x1a \t\n")
    text = _INDENT.sub(lambda indent: indent[0].replace("\xa0", " ").expandtabs(tab_width), text)
    text = "\n".join(line.rstrip() for line in text.split("\n"))
    text = re.sub("(?<=[:,-])[\t\xa0]", " ", _FENCE.sub("", text))
    if '"' not in text and "'" not in text:
        text = _CURLY_APOSTROPHES.sub(r"'\1'", _CURLY_QUOTES.sub('"', text))
    return dedent(text)


def _strict_json(text: str) -> str:
    """Return JSON without the comments and last commas that code editors allow."""
    for noise in (_STRING_OR_COMMENT, _STRING_OR_LAST_COMMA):
        text = noise.sub(lambda match: match[1] or "", text)
    return text


def _once(pairs: Iterable[tuple[str, object]]) -> dict[str, object]:
    """Refuse a repeated key, where both parsers would silently keep the last."""
    mapping: dict[str, object] = {}
    for key, value in pairs:
        if key in mapping:
            raise InputError("repeated_key", key=shown(key))
        mapping[key] = value
    return mapping


def _check_size(events: Iterable[yaml.Event]) -> None:
    """Count the values as if every alias were written out, without building any."""
    values = aliased = 0
    sizes: dict[str | None, int] = {}
    open_collections: list[tuple[str | None, int]] = []
    for event in events:
        if isinstance(event, yaml.CollectionStartEvent):
            open_collections.append((event.anchor, values))
            sizes[event.anchor] = _MAX_VALUES  # Until it ends, an alias to it would never end.
            values += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, values_before = open_collections.pop()
            sizes[anchor] = values - values_before
        elif isinstance(event, yaml.ScalarEvent):
            # Long text counts for more: aliases could otherwise multiply it.
            sizes[event.anchor] = 1 + len(event.value) // 100
            values += 1 + len(event.value) // 400
        elif isinstance(event, yaml.AliasEvent):
            values += sizes.get(event.anchor, 1)
            aliased += sizes.get(event.anchor, 1)
        if values > _MAX_VALUES or aliased > _MAX_ALIASED_VALUES or len(open_collections) > _MAX_DEPTH:
            raise InputError("text_too_complex")
