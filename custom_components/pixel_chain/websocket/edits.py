"""Fold the segments that the card's editor made into a layout, keeping all that the card doesn't show."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from hashlib import sha256

from ..engine.document.centres import followed_centre
from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_OUTPUTS, MAX_PIXELS, Gap, Layout, Run, Segment
from ..engine.parsing.pixels import pixels_along

type Heirs = dict[str, list[str]]


@dataclass(frozen=True, slots=True, kw_only=True)
class Edited:
    """A segment as the editor left it."""

    id: str
    name: str
    parts: tuple[Run | Gap, ...]
    split_from: str | None = None
    """For a new one: the stored segment whose settings and groups it shares."""
    joined: tuple[str, ...] = ()
    """The stored segments that it has swallowed."""


def revision_of(layout: Layout) -> str:
    """Return a fingerprint of what the editor shows, and so could overwrite."""
    chains = sorted((chain.id, chain.output, chain.pixels) for chain in layout.chains.values())
    segments = sorted((item.id, item.name, repr(item.parts)) for item in layout.segments.values())
    return sha256(repr((chains, segments)).encode()).hexdigest()[:16]


def with_segments(layout: Layout, edited: Sequence[Edited]) -> Layout:
    """Return the layout with these as its segments."""
    # A stored segment may have lost its chain, and passes through the editor as it is.
    chains = {*layout.chains, *(run.chain for item in layout.segments.values() for run in item.runs)}
    segments = {}
    for item in edited:
        model = layout.segments.get(item.id) or layout.segments.get(item.split_from or "")
        model = model or Segment(id=item.id, name=item.name, parts=item.parts)
        segment = replace(model, id=item.id, name=item.name, parts=item.parts)
        if model.centre and segment.parts != model.parts and segment.pixels <= MAX_OUTPUTS * MAX_PIXELS:
            had, has = list(pixels_along(model)), list(pixels_along(segment))
            segment = replace(segment, centre=followed_centre(model.centre, had, has))
        segments[item.id] = segment
        used = {run.chain for run in segments[item.id].runs}
        if not used or not used <= chains:
            raise InputError("card_no_pixels", segment=item.name)
    return replace(layout, segments=segments)


def heirs_of(layout: Layout, edited: Sequence[Edited]) -> Heirs:
    """Return who stands for each stored segment now. A split's second half comes after its first."""
    heirs: Heirs = {key: [] for key in layout.segments}
    for item in edited:
        for key in (item.id, item.split_from, *item.joined):
            if key in layout.segments:
                heirs[key].append(item.id)
    return {key: each for key, each in heirs.items() if each != [key]}
