"""WLED's files in place of a layout document. Its state gives segments, and any other is for the import."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from ..model.errors import InputError
from ..model.layout import MAX_OUTPUTS, MAX_PIXELS, MAX_SEGMENTS, Layout, Segment
from ..parsing import typed
from ..parsing.fields import as_list, field_of
from ..parsing.pixels import runs_of
from ..parsing.wled_files import WledFile, kind_of

__all__ = ["WledFile", "kind_of"]

_MAX_INDEX = 65_535


def lit_places(length: int, lit: int, dark: int, offset: int, backwards: bool) -> Iterator[int]:
    """Yield the places in a segment that WLED lights, in the order in which its effects run."""
    for place in range(length):
        if place % (lit + dark) < lit:
            yield ((length - 1 - place if backwards else place) + offset) % length


def with_wled_segments(
    document: Mapping[object, object], current: Layout, new_id: Callable[[], str]
) -> Layout:
    """Return the current layout with WLED's segments in place of its own.

    WLED numbers the pixels of all its outputs in one row, so the chains stand in a row too, by output.
    """
    state = document.get("state", document)
    if kind_of(document) is not WledFile.STATE or not isinstance(state, Mapping) or "seg" not in state:
        raise InputError("wled_file_for_import")
    # A board's state always has this key, with 0 for "the usual one, if any". A preset has it only by choice.
    if "ledmap" in state and (state["ledmap"] or "n" in state):
        raise InputError("wled_names_ledmap")
    listed = state["seg"]
    chains = sorted(current.chains.values(), key=lambda chain: chain.output)
    row = [(chain.id, pixel) for chain in chains for pixel in range(1, chain.pixels + 1)]
    unmatched = {typed.tidy(segment.name): segment for segment in current.segments.values()}
    segments: dict[str, Segment] = {}
    imported = 0
    for number, seg in enumerate(
        as_list([listed] if isinstance(listed, Mapping) else listed, "seg", MAX_SEGMENTS)
    ):
        if not isinstance(seg, Mapping):
            raise InputError("not_a_mapping", field="seg", value=typed.shown(seg))
        if seg.get("stop") == 0:  # An unused slot.
            continue
        slot = typed.parse_whole(seg.get("id", number), "seg: id", 0, _MAX_INDEX)
        given = f"Segment {slot}" if typed.is_blank(seg.get("n")) else seg["n"]
        name = typed.free_name(typed.parse_name(given, "n"), (other.name for other in segments.values()))
        pixels = [row[index] for index in _indices(seg, name, len(row))]
        segment = unmatched.pop(typed.tidy(name), None) or Segment(id=new_id(), name=name, parts=())
        segments[segment.id] = replace(segment, name=name, parts=tuple(runs_of(pixels)))
        if (imported := imported + len(pixels)) > MAX_OUTPUTS * MAX_PIXELS:
            break  # Two of these overlap, which the checks will say.
    if not segments:
        raise InputError("wled_no_segments")
    return replace(current, segments=segments)


def _indices(seg: Mapping[object, object], name: str, available: int) -> Iterator[int]:
    """Return the pixels that WLED lights for a segment, in the order in which its effects run."""

    def whole(key: str, default: int | None, low: int = 0) -> int:
        if (value := seg.get(key, default)) is None:
            raise InputError("missing_value", field=field_of(name, key))
        return typed.parse_whole(value, field_of(name, key), low, _MAX_INDEX)

    if whole("stopY", 1) > 1:
        raise InputError("wled_matrix", item=name)
    start = whole("start", None)
    stop = (
        start + whole("len", None, 1)
        if "stop" not in seg and "len" in seg
        else whole("stop", None, start + 1)
    )
    if stop > available:
        raise InputError("wled_past_end", item=name, pixel=stop, count=available)
    spacing = whole("grp", 1) or 1, whole("spc", 0), whole("of", 0)
    backwards = typed.parse_flag(seg.get("rev", False), field_of(name, "rev"))
    return (start + place for place in lit_places(stop - start, *spacing, backwards))
