"""An import's report in words: as an action's answer, and as the text of a form."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from ..core.errors import message
from .importing import Outcome
from .planning.report import Line, Report, Section, Thing

_HEADINGS = {
    Section.REPLACED: "wled_heading_replaced",
    Section.ADDED: "wled_heading_added",
    Section.LEFT_OUT: "wled_heading_left_out",
    Section.TO_DO: "wled_heading_to_do",
    Section.APPROXIMATE: "wled_heading_approximate",
    Section.UNCHANGED: "wled_heading_unchanged",
}
"""In the form's order: what the user must not miss comes first."""
_ONE_OR_MANY = {
    Thing.BRIDGE: ("wled_a_bridge", "wled_a_bridge"),
    Thing.CHAIN: ("wled_a_chain", "wled_chains"),
    Thing.SUPPLY: ("wled_a_supply", "wled_supplies"),
    Thing.SEGMENT: ("wled_a_light", "wled_lights"),
    Thing.GROUP: ("wled_a_group", "wled_groups"),
    Thing.MAP: ("wled_a_map", "wled_maps"),
    Thing.PALETTE: ("wled_a_palette", "wled_palettes"),
    Thing.PRESET: ("wled_a_preset", "wled_presets"),
    Thing.PLAYLIST: ("wled_a_playlist", "wled_playlists"),
    Thing.SCENE: ("wled_a_scene", "wled_scenes"),
}


def _note(line: Line) -> str:
    return message(line.key, **dict(line.placeholders)) if line.key else ""


def _consequences(outcome: Outcome, escape: Callable[[str], str] = str) -> list[str]:
    # The report has a line for each item of the library that is replaced.
    return replace(outcome.consequences, library_replaced=[]).sentences(escape)


def as_answer(outcome: Outcome) -> dict[str, Any]:
    """Return a list for each heading."""
    answer: dict[str, Any] = (
        {} if outcome.report.changes_anything else {"note": message("wled_nothing_changes")}
    )
    answer |= {"consequences": _consequences(outcome)} | {section.value: [] for section in Section}
    for line in outcome.report.lines:
        note = {"note": _note(line)} if line.key else {}
        answer[line.section].append({"kind": line.thing.value, "name": line.name, **note})
    return answer


def as_preview(outcome: Outcome, escape: Callable[[str], str]) -> str:
    """Return all of it as Markdown. `escape` keeps names plain text."""
    is_idle = not outcome.report.changes_anything
    paragraphs = [f"**{message('wled_nothing_changes')}**"] if is_idle else _consequences(outcome, escape)
    return "\n\n".join([*paragraphs, as_text(outcome.report, escape)])


def as_text(report: Report, escape: Callable[[str], str], sections: Iterable[Section] = _HEADINGS) -> str:
    """Return Markdown, in which things that share a note share a line."""
    paragraphs = []
    for section in sections:
        names: dict[tuple[Thing, str], list[str]] = {}
        for line in report.lines:
            if line.section is section:
                names.setdefault((line.thing, _note(line)), []).append(line.name)
        items = []
        for (thing, note), some in names.items():
            if thing is Thing.SETTING:
                items.append(f"- {escape(note)}")
                continue
            listed = ", ".join(f"**{escape(name)}**" for name in some)
            about = message(_ONE_OR_MANY[thing][len(some) > 1], names=listed, count=len(some))
            items.append(f"- {about}: {escape(note)}" if note else f"- {about}")
        if items:
            paragraphs += [f"### {message(_HEADINGS[section])}", "\n".join(items)]
    return "\n\n".join(paragraphs)
