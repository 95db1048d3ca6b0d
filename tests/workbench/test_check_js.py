"""`scripts/check-js`, with the real Biome and tsc, on a small checkout."""

import shutil

import pytest

from workbench import check_js
from workbench.check_js import FRONTEND, UNCHECKED_LIST, failed_checks
from workbench.paths import ROOT

OLD = "export function double(value) { debugger; return value*2 }\n"
GOOD = """\
import { double } from "../old.js";

/** @param {number} value */
export function quadruple(value) {
  return double(double(value));
}
"""
UNTYPED = GOOD.replace("/** @param {number} value */\n", "")
UNFORMATTED = GOOD.replace("  return", "      return")
NEW = FRONTEND / "parts/new.js"


def write(file, text):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text)


@pytest.fixture
def checkout(tmp_path):
    """It has one exempt file, which would fail every check."""
    for name in ("biome.json", "tsconfig.json"):
        shutil.copy(ROOT / name, tmp_path)
    write(tmp_path / FRONTEND / "old.js", OLD)
    write(tmp_path / UNCHECKED_LIST, f"# A comment\n{FRONTEND}/old.js\n")
    return tmp_path


@pytest.mark.parametrize(
    ("file", "text", "failed", "finding"),
    [
        (NEW, GOOD, [], ""),
        (NEW, UNFORMATTED, ["Biome"], "new.js format"),
        (NEW, GOOD.replace("  return", "  debugger;\n  return"), ["Biome"], "noDebugger"),
        (NEW, UNTYPED, ["tsc"], "implicitly has an 'any' type"),
        (NEW, GOOD.replace("(value));", "(value.length));"), ["tsc"], "'length' does not exist"),
        (NEW, GOOD.replace("old.js", "gone.js"), ["tsc"], "Cannot find module"),
        ("workbench/new.mjs", UNTYPED, [], ""),
        ("workbench/new.mjs", f"{GOOD}const unused = 1;\n", ["Biome"], "noUnusedVariables"),
        (".tools/theirs.js", OLD, [], ""),
    ],
    ids=["good", "format", "lint", "untyped", "mistyped", "import", "no types outside", "warning", "tools"],
)
def test_a_new_file_is_checked_with_no_further_step(checkout, capfd, file, text, failed, finding):
    write(checkout / file, text)
    assert failed_checks(checkout) == failed
    assert finding in "".join(capfd.readouterr())


def test_a_file_taken_off_the_list_fails_the_command(checkout, monkeypatch, capfd):
    monkeypatch.setattr(check_js, "ROOT", checkout)
    write(checkout / UNCHECKED_LIST, "")
    assert check_js.main([]) == 1
    assert "Failed: Biome, tsc" in capfd.readouterr().err


def test_the_list_names_no_file_that_is_gone(checkout, monkeypatch, capfd):
    monkeypatch.setattr(check_js, "ROOT", checkout)
    (checkout / FRONTEND / "old.js").unlink()
    assert check_js.main([]) == 1
    assert "don't exist: custom_components/pixel_chain/frontend/old.js" in capfd.readouterr().err


def test_fixing_formats_only_new_files(checkout):
    write(checkout / NEW, UNFORMATTED)
    assert failed_checks(checkout, fix=True) == []
    assert ((checkout / NEW).read_text(), (checkout / FRONTEND / "old.js").read_text()) == (GOOD, OLD)
