"""The translations are current, and hold every message that the source can raise."""

import ast
import json
from string import Formatter

from strings.build import build
from workbench.paths import INTEGRATION, ROOT

ENGLISH = json.loads((INTEGRATION / "translations/en.json").read_bytes())
MESSAGES = {key: entry["message"] for key, entry in ENGLISH["exceptions"].items()}
SOURCES = {
    str(file.relative_to(ROOT)): ast.parse(file.read_bytes()) for file in sorted(INTEGRATION.rglob("*.py"))
}

# What takes a message's key first, and the placeholders that it adds by itself.
RAISERS = {"PixelChainError": set(), "InputError": set(), "LinkError": {"device"}, "_refusal": {"device"}}


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def literals(node):
    """The texts that an expression can stand for, as far as can be read off it."""
    if isinstance(node, ast.IfExp):
        return literals(node.body) + literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def raised(tree):
    """Yield the line, key and placeholders of each error. Placeholders that can't be read off are None."""
    for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", "")
        keywords = {keyword.arg: keyword.value for keyword in call.keywords}
        if name in RAISERS and call.args:
            given = None if None in keywords else keywords.keys() | RAISERS[name]
            yield from ((call.lineno, key, given) for key in literals(call.args[0]))
        elif name.endswith(("Error", "NotReady")) and "translation_key" in keywords:
            values = keywords.get("translation_placeholders", ast.Dict([], []))
            readable = isinstance(values, ast.Dict) and all(map(literals, values.keys))
            given = {key.value for key in values.keys} if readable else None
            yield from ((call.lineno, key, given) for key in literals(keywords["translation_key"]))


def faults(sources):
    for file, tree in sources.items():
        for line, key, given in raised(tree):
            if given is not None and ("/camera/" in file or "/mapping/" in file):
                given = given | {"video"}  # `mapping/reading.py` adds the file's name.
            if key not in MESSAGES:
                yield f"{file}:{line}: no message {key}"
            elif given is not None and (missing := placeholders(MESSAGES[key]) - given):
                yield f"{file}:{line}: {key} needs {', '.join(sorted(missing))}"


def test_the_translations_are_built_from_the_strings():
    stale = [file.name for file, text in build().items() if file.read_text(encoding="utf-8") != text]
    assert stale == [], "Run python -m strings.build"


def test_every_error_has_its_message_and_gives_its_placeholders():
    assert list(faults(SOURCES)) == []


def test_every_message_is_used():
    """This also catches a misspelt key that reaches its error through a variable."""
    spelt = {text for tree in SOURCES.values() for node in ast.walk(tree) for text in literals(node)}
    assert sorted(MESSAGES.keys() - spelt) == []


def test_every_repair_has_its_text():
    keys = {
        key
        for tree in SOURCES.values()
        for call in ast.walk(tree)
        if isinstance(call, ast.Call) and ast.unparse(call.func).endswith("create_issue")
        for keyword in call.keywords
        if keyword.arg == "translation_key"
        for key in literals(keyword.value)
    }
    assert keys <= ENGLISH.get("issues", {}).keys()


def test_the_search_finds_both_kinds_of_fault():
    source = 'InputError("no_such_key" if x else "not_whole", field=1)'
    assert list(faults({"a.py": ast.parse(source)})) == [
        "a.py:1: no message no_such_key",
        "a.py:1: not_whole needs value",
    ]
