"""The report's lines for what is new or changed on the bridge. What the import doesn't touch goes unsaid."""

from collections.abc import Mapping

from ...engine.model.chips import CHIPS
from ...engine.model.layout import Layout, Segment
from ...engine.parsing.pixels import format_pixels
from .chains import Target
from .report import Report, Section, Thing, outcome

_PIXELS_SHOWN = 40


def list_layout(layout: Layout, target: Target, heirs: Mapping[str, str], report: Report) -> None:
    before = target.layout

    def say(section: Section, thing: Thing, name: str, key: str, **about: object) -> None:
        if section is not Section.UNCHANGED:
            report.say(section, thing, name, key, **about)

    for chain in layout.chains.values():
        section = outcome(before.chains.get(chain.id), chain)
        key = "wled_chain_over_ddp" if target.runs_wled else "wled_chain"
        about = {"count": chain.pixels, "chip": CHIPS[chain.chip].label, "order": chain.order.upper()}
        say(section, Thing.CHAIN, chain.name, key, output=chain.output, **about)
    for supply in layout.supplies.values():
        section = outcome(before.supplies.get(supply.id), supply)
        say(section, Thing.SUPPLY, supply.name, "wled_supply", amps=f"{supply.amps:g}")
    for segment in layout.segments.values():
        section = outcome(before.segments.get(segment.id), segment)
        say(section, Thing.SEGMENT, segment.name, _key_of(segment), pixels=_pixels_text(segment, layout))
    for group in layout.groups.values():
        count = len(group.segments)
        if group.id in heirs:
            say(Section.REPLACED, Thing.SEGMENT, group.name, "wled_segment_now_group", count=count)
        elif group.id not in before.groups:
            say(Section.ADDED, Thing.GROUP, group.name, "wled_group", count=count)


def _key_of(segment: Segment) -> str:
    if segment.hidden:
        return "wled_hidden_segment"
    return "wled_shaped_segment" if segment.shape else "wled_segment"


def _pixels_text(segment: Segment, layout: Layout) -> str:
    only_chain = next(iter(layout.chains)) if len(layout.chains) == 1 else None
    text = format_pixels(segment.parts, layout.chains, chain_id=only_chain)
    return text if len(text) <= _PIXELS_SHOWN else f"{text[:_PIXELS_SHOWN].rpartition(',')[0]}, …"
