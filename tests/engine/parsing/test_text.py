"""A file's bytes become its text."""

import pytest

from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.parsing.text import file_text
from custom_components.pixel_chain.wled.planning.files import WledFiles

FORMS = ['{"1":{"n":"%s"}}', 'segments:\n  - {name: %s, pixels: "1-3"}\n', "%s\n0;0\n1;1\n"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_unicode_is_never_mistaken(encoding):
    for name in ("Desk", "Größe ÄÖÜ", "½°€", "aÉé", "Кухня", "厨房", "❤️🎄", "Łódź"):
        for form in FORMS:
            assert file_text((form % name).encode(encoding)) == form % name


def test_what_windows_calls_ansi_is_read():
    for name in ("Küche", "Salle à manger", "Añejo", "Smørrebrød"):
        for form in FORMS:
            assert file_text((form % name).encode("cp1252")) == form % name


def test_what_is_not_text_is_refused():
    with pytest.raises(InputError, match="file_not_text"):
        file_text(bytes(range(256)))


PRESETS = '{"0":{},\n"1":{"n":"Tree #1"}}'


@pytest.mark.parametrize("end", ["&", "\0\0", "  }\r\n"])
def test_what_a_board_leaves_after_its_presets_is_ignored(end):
    files = WledFiles()
    files.add("presets.json", (PRESETS + end).encode())
    assert files.presets == {"0": {}, "1": {"n": "Tree #1"}}


@pytest.mark.parametrize(
    ("text", "line", "problem"),
    [
        (f"{PRESETS}\n{PRESETS}", "3", "A second file begins"),
        (PRESETS[:-1] + ",}", "2", "trailing comma"),
        (f"// mine\n{PRESETS}", "1", "Expecting value"),
    ],
)
def test_a_presets_file_that_is_not_json_is_refused_with_its_cause(text, line, problem):
    with pytest.raises(InputError, match=f"json_file_invalid .line={line}, .*{problem}"):
        WledFiles().add("presets.json", text)
