"""YAML and JSON, as editors save them."""

import json

import pytest

from custom_components.pixel_chain.engine.document.text import load_text
from custom_components.pixel_chain.engine.model.errors import InputError

DOCUMENT = {
    "chains": [{"output": 1, "gamma": 2.2}],
    "segments": [{"name": "K\xfcche // 1", "pixels": "1-3, 5"}],
}
YAML = 'chains:\n  - output: 1\n    gamma: 2.2\nsegments:\n  - {name: K\xfcche // 1, pixels: "1-3, 5"}\n'
JSON = json.dumps(DOCUMENT, indent="\t")

SAVED = {
    "yaml": YAML,
    "json": JSON,
    "windows": "\ufeff" + YAML.replace("\n", "\r\n"),
    "windows json": "\ufeff" + JSON.replace("\n", "\r\n"),
    "old mac": YAML.replace("\n", "\r"),
    "a tab after a colon": YAML.replace(": ", ":\t"),
    "trailing blanks": YAML.replace("\n", " \t\n \n"),
    "indented": "    " + YAML.replace("\n", "\n    "),
    "markers": f"%YAML 1.1\n---\n# mine\n{YAML}...\n",
    "yaml in braces": "{chains: [{output: 1, gamma: 2.2}], segments: [" + YAML.split("- ")[-1] + "]}",
}


@pytest.mark.parametrize("text", SAVED.values(), ids=SAVED)
def test_every_way_of_saving_gives_the_same(text):
    assert load_text(text) == DOCUMENT


@pytest.mark.parametrize(
    "word", ["On", "no", "007", "2:45", "1.000", "1.50", "2026-01-01", "1_0", "0x10", ".nan"]
)
def test_yaml_does_not_reinterpret_what_was_typed(word):
    assert load_text(f"name: {word}") == {"name": word}


@pytest.mark.parametrize(
    ("text", "key", "line"),
    [
        (YAML.replace("\n  ", "\n\t"), "yaml_bad_indent", 2),
        (YAML.replace("\n  ", "\n\xa0\xa0"), "yaml_bad_indent", 2),
        (f"```yaml\n{YAML}```", "text_has_fence", 1),
        (f"```json\n{JSON}\n```", "text_has_fence", 1),
        (YAML.replace('"1', "\u201c1").replace('5"', "5\u201d"), "yaml_curly_quotes", 5),
        ("a: 1\nname: \u2018Desk\u2019", "yaml_curly_quotes", 2),
        ("// mine\n" + JSON, "json_invalid", 1),
        (JSON.replace("2.2", "2.2 /* usual */"), "json_invalid", 5),
        (JSON.replace("2.2", "2.2,"), "json_invalid", 5),
    ],
)
def test_what_forums_and_word_processors_do_is_named_with_its_line(text, key, line):
    with pytest.raises(InputError) as caught:
        load_text(text)
    assert (caught.value.key, caught.value.placeholders["line"]) == (key, str(line))


def test_a_name_keeps_its_own_curly_quotes():
    assert load_text('["\u201cA\u201d", \u201cBig\u201d tree, Jo\u2019s]') == [
        "\u201cA\u201d",
        "\u201cBig\u201d tree",
        "Jo\u2019s",
    ]


def test_anchors_and_merges_work():
    assert load_text("a: &x {chip: fast, output: 1}\nb: {<<: *x, output: 2}")["b"] == {
        "chip": "fast",
        "output": 2,
    }


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))
REFUSED = {
    "aliases": (LAUGHS, "text_too_complex"),
    "long aliases": ("a: &a " + "x" * 100_000 + "\nb: [" + "*a, " * 100 + "]", "text_too_complex"),
    "a loop": ("a: &a [*a]", "text_too_complex"),
    "deep yaml": ("[" * 100_000, "text_too_complex"),
    "deep json": ('{"a":' + "[" * 400_000, "text_too_complex"),
    "long": ("#" * 500_001, "text_too_complex"),
    "repeated in yaml": ("a: 1\na: 2", "repeated_key"),
    "repeated in json": ('{"a": 1, "a": 2}', "repeated_key"),
    "two documents": ("a: 1\n---\na: 2", "several_documents"),
    "python": ("a: !!python/object/apply:os.getcwd []", "text_unreadable"),
    "a wrong tag": ("a: !!int x", "text_unreadable"),
    "an endless number": ('{"a": ' + "9" * 5000 + "}", "text_unreadable"),
    "an endless hexadecimal number": ("a: !!int 0x" + "f" * 5000, "text_unreadable"),
    "a tagged list": ("a: !!int [1]", "text_unreadable"),
    "binary": ("a: \x01", "text_unreadable"),
}


@pytest.mark.parametrize(("text", "key"), REFUSED.values(), ids=REFUSED)
def test_refusals(text, key):
    with pytest.raises(InputError) as caught:
        load_text(text)
    assert caught.value.key == key


def test_a_syntax_error_names_its_line():
    with pytest.raises(InputError) as caught:
        load_text("chains:\r\n  - output: 1\r\n   chip: fast\r\n")
    assert (caught.value.key, caught.value.placeholders["line"]) == ("text_unreadable", "3")
