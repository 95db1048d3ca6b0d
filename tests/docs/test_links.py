"""The manual's links lead somewhere, and the README leads to every page."""

import re

import pytest

from workbench.paths import ROOT

from .pages import PAGES


def links(name):
    """Return the file and the anchor of each link within the repository."""
    page = ROOT / name
    found = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", PAGES[name])
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in found]


def anchors(page):
    """Return the anchors that GitHub makes of a page's headings."""
    prose = re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8"))
    headings = re.findall(r"(?m)^#+ (.*)", prose)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("name", PAGES)
def test_every_link_has_its_file_and_its_heading(name):
    broken = [
        f"{path.name}#{anchor}"
        for path, anchor in links(name)
        if not path.exists() or (anchor and anchor not in anchors(path))
    ]
    assert broken == []


def test_the_readme_links_to_every_page():
    assert set((ROOT / "docs").rglob("*.md")) <= {path for path, _ in links("README.md")}
