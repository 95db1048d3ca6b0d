"""The YAML or JSON text of a layout or a backup."""

from collections.abc import Iterable
import json
import re
from typing import Any, ClassVar

import yaml

from ..model.errors import InputError
from ..parsing.text import json_refusal
from ..parsing.typed import short_repr

MAX_TEXT_LENGTH = 80_000_000
"""Enough for 256 groups of 1024 members, each with the longest reference. The other limits fit that too."""
_MAX_YAML_LINES = 400_000
_MAX_YAML_LINE_LENGTH = 500_000
_MAX_VALUES = 300_000
_MAX_ALIASED_VALUES = 50_000
_MAX_DEPTH = 12

# YAML may begin with a brace too, but then its keys are seldom quoted.
_JSON_START = re.compile(r'\s*(?:\{\s*)?(?://|/\*)|\s*\{\s*"')
_IN_CURLY_QUOTES = re.compile("[\u201c\u201e\u2018][^\u201c\u201d\u2019]*[\u201c\u201d\u2019]?")


class _AsTyped(yaml.CSafeLoader):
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


def load_text(text: str) -> object:
    """Return what the text holds. Slow for long text, so keep it off the event loop."""
    if len(text) > MAX_TEXT_LENGTH:
        raise InputError("text_too_long", field="layout", limit=MAX_TEXT_LENGTH)
    text = text.removeprefix("\ufeff")
    try:
        return json.loads(text, object_pairs_hook=_once) if _JSON_START.match(text) else _load_yaml(text)
    except InputError:
        raise
    except RecursionError:
        raise InputError("text_too_complex") from None
    except json.JSONDecodeError as error:
        raise json_refusal(error) from None
    except yaml.MarkedYAMLError as error:
        raise _yaml_refusal(
            text, error.problem_mark.line if error.problem_mark else 0, error.problem
        ) from None
    except (yaml.YAMLError, ValueError, TypeError, LookupError, AttributeError) as error:
        # The last four are how PyYAML refuses a value that doesn't suit its `!!tag`.
        lines_before = text.encode(errors="replace").count(b"\n", 0, getattr(error, "position", 0))
        raise _yaml_refusal(text, lines_before, getattr(error, "reason", str(error))) from None


def _load_yaml(text: str) -> object:
    if max(text.count("\n"), text.count("\r")) > _MAX_YAML_LINES:
        raise InputError("text_too_complex")
    if max(map(len, text.split("\n"))) > _MAX_YAML_LINE_LENGTH:
        raise InputError("text_too_complex")
    _check_events(yaml.parse(text, _AsTyped))
    documents = [document for document in yaml.load_all(text, _AsTyped) if document is not None]
    if len(documents) > 1:
        raise InputError("several_documents")
    return documents[0] if documents else None


def _yaml_refusal(text: str, lines_before: int, problem: str | None) -> InputError:
    """Name the usual causes in words: libyaml says only that a character "cannot start any token"."""
    line = "".join(text.splitlines()[lines_before : lines_before + 1]).lstrip(" ")
    if line.startswith(("\t", "\xa0")):
        return InputError("yaml_bad_indent", line=lines_before + 1)
    if line.startswith("```"):
        return InputError("text_has_fence", line=lines_before + 1)
    return InputError("text_unreadable", line=lines_before + 1, problem=short_repr(problem))


def _check_unquoted(value: str, line: int) -> None:
    """Refuse what web pages and word processors put into YAML, and it would take as part of a value."""
    if value.startswith("\xa0"):
        raise InputError("yaml_bad_indent", line=line)
    if _IN_CURLY_QUOTES.fullmatch(value):
        raise InputError("yaml_curly_quotes", line=line, value=short_repr(value))


def _once(pairs: Iterable[tuple[str, object]]) -> dict[str, object]:
    """Refuse a repeated key, where both parsers would silently keep the last."""
    mapping: dict[str, object] = {}
    for key, value in pairs:
        if key in mapping:
            raise InputError("repeated_key", key=short_repr(key))
        mapping[key] = value
    return mapping


def _check_events(events: Iterable[yaml.Event]) -> None:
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
            if not event.style and event.start_mark:
                _check_unquoted(event.value, event.start_mark.line + 1)
            # Long text counts for more: aliases could otherwise multiply it.
            sizes[event.anchor] = 1 + len(event.value) // 100
            values += 1 + len(event.value) // 400
        elif isinstance(event, yaml.AliasEvent):
            values += sizes.get(event.anchor, 1)
            aliased += sizes.get(event.anchor, 1)
        if values > _MAX_VALUES or aliased > _MAX_ALIASED_VALUES or len(open_collections) > _MAX_DEPTH:
            raise InputError("text_too_complex")
