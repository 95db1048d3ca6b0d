"""The notation for pixels, both ways: `1-30, gap 12, 2/60-31`."""

from collections.abc import Iterable, Iterator, Mapping
import re
from typing import NamedTuple

from ..model.errors import InputError
from ..model.layout import MAX_PIXELS, Chain, Gap, Run, Segment
from .typed import short_repr, tidy

LOST = "?"
"""Stands for the output of a chain that has been deleted, and for that chain's id once it is forgotten."""

MAX_GAP_PIXELS = MAX_PIXELS
_MAX_TEXT_LENGTH = 118_000
"""Enough for every pixel of a bridge to be a part of its own, if written without spaces."""

_SEPARATOR = re.compile(r"(?:[,;+& ]|and)*")
_PART = re.compile(
    r"""(?: gap \ ?[:=]?\ ? (?P<gap>[0-9]{1,9})
          | (?: (?P<output>[0-9]{1,9}|\?) \ ?/\ ? )?
            (?P<first>[0-9]{1,9}) (?: \ ? (?:-{1,2}>?|\.{2,3}|to|through|~|→) \ ? (?P<last>[0-9]{1,9}) )?
        ) (?= [,;+&] | \ (?![-./~→]) | $ )""",
    re.VERBOSE,
)
# Read part by part, `1-1,024` would be the pixels 1 and 24.
_GROUPED_DIGITS = re.compile(r"[0-9][, ]0[0-9]{2}\b")


class _Range(NamedTuple):
    """Pixels as they were typed, before their output is looked up."""

    output: str | None
    first: int
    last: int


def pixels_text(value: object, field: str) -> str:
    """Return a number, a list or a text of pixels as one tidy text."""
    parts = value if isinstance(value, list | tuple) else [value]
    texts, length = [], 0
    for part in parts:
        if isinstance(part, bool) or not isinstance(part, str | int | float):
            raise InputError("pixels_unreadable", field=field, value=short_repr(part))
        texts.append(str(part).removesuffix(".0") if isinstance(part, float) else str(part))
        length += len(texts[-1]) + 1
        if length > _MAX_TEXT_LENGTH:
            raise InputError("text_too_long", field=field, limit=_MAX_TEXT_LENGTH)
    return tidy(",".join(texts)).strip("[]\"' ")


def _parts(value: object, field: str) -> Iterator[_Range | Gap]:
    text = pixels_text(value, field)
    if _GROUPED_DIGITS.search(text):
        raise InputError("pixels_unreadable", field=field, value=short_repr(text))
    position = 0
    while (separator := _SEPARATOR.match(text, position)) and separator.end() < len(text):
        if not (part := _PART.match(text, separator.end())):
            raise InputError("pixels_unreadable", field=field, value=short_repr(text[separator.end() :]))
        position = part.end()
        if part["gap"]:
            yield Gap(int(part["gap"]))
            continue
        first, last = int(part["first"]), int(part["last"] or part["first"])
        if not first or not last:
            raise InputError("pixels_from_one", field=field, value=part[0])
        yield _Range(part["output"], first, last)


def parse_pixels(
    value: object, chains: Mapping[str, Chain], field: str = "pixels", *, chain_id: str | None = None
) -> tuple[Run | Gap, ...]:
    """Read a segment's pixels. They begin on `chain_id`, or on the only chain, unless they name an output."""
    by_output = {chain.output: chain.id for chain in chains.values()}
    if chain_id is None and len(chains) == 1:
        (chain_id,) = chains
    parts: list[Run | Gap] = []
    for part in _parts(value, field):
        if isinstance(part, Gap):
            if part.pixels:
                parts.append(part)
            continue
        if part.output == LOST:
            chain_id = LOST
        elif part.output and (chain_id := by_output.get(int(part.output))) is None:
            raise InputError("no_chain_on_output", field=field, output=int(part.output))
        if chain_id is None:
            raise InputError("output_needed" if chains else "no_chains", field=field)
        if chain_id not in chains and max(part.first, part.last) > MAX_PIXELS:
            raise InputError("out_of_range", field=field, value=short_repr(value), low=1, high=MAX_PIXELS)
        parts.append(Run(chain_id, part.first, part.last))
    if not any(isinstance(part, Run) for part in parts):
        raise InputError("missing_value", field=field)
    if sum(part.pixels for part in parts if isinstance(part, Gap)) > MAX_GAP_PIXELS:
        raise InputError("gaps_too_long", field=field, limit=MAX_GAP_PIXELS)
    return tuple(parts)


def parse_pixels_within(value: object, count: int, field: str = "pixels") -> list[int]:
    """Read pixels that count within a light of `count` pixels. Return their places from 0, each once."""
    places: dict[int, None] = {}
    for part in _parts(value, field):
        if isinstance(part, Gap) or part.output:
            raise InputError("pixels_not_plain", field=field, value=short_repr(value))
        if (end := max(part.first, part.last)) > count:
            raise InputError("pixels_past_target", field=field, pixel=end, count=count)
        expected = len(places) + abs(part.last - part.first) + 1
        places.update((pixel - 1, None) for pixel in _between(part.first, part.last))
        if len(places) < expected:
            raise InputError("pixels_repeated", field=field, value=format_range(part.first, part.last))
    if not places:
        raise InputError("missing_value", field=field)
    return list(places)


def _between(first: int, last: int) -> range:
    return range(first, last + 1) if first <= last else range(first, last - 1, -1)


def pixels_of(run: Run) -> range:
    return _between(run.first, run.last)


def pixels_along(segment: Segment) -> Iterator[tuple[str, int]]:
    """Return a segment's pixels in its order, each as a chain's id and a number."""
    return ((run.chain, pixel) for run in segment.runs for pixel in pixels_of(run))


def runs_of(pixels: Iterable[tuple[str, int]]) -> list[Run]:
    """Join single pixels, each a chain's id and a number, into runs."""
    runs: list[Run] = []
    for chain_id, pixel in pixels:
        run = runs[-1] if runs else None
        if (
            run
            and run.chain == chain_id
            and abs(pixel - run.last) == 1
            and abs(pixel - run.first) == len(run)
        ):
            runs[-1] = Run(chain_id, run.first, pixel)
        else:
            runs.append(Run(chain_id, pixel, pixel))
    return runs


def format_range(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}-{last}"


def format_pixels(
    parts: Iterable[Run | Gap], chains: Mapping[str, Chain], *, chain_id: str | None = None
) -> str:
    """Write a segment's pixels, naming the output wherever it changes from `chain_id`."""
    texts = []
    for part in parts:
        if isinstance(part, Gap):
            texts.append(f"gap {part.pixels}")
            continue
        output = chains[part.chain].output if part.chain in chains else LOST
        texts.append(("" if part.chain == chain_id else f"{output}/") + format_range(part.first, part.last))
        chain_id = part.chain
    text = ", ".join(texts)
    return text if len(text) < _MAX_TEXT_LENGTH else text.replace(" ", "")
