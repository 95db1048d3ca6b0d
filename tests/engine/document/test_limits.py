"""Whatever we write, we read: the largest documents that the stated limits allow."""

from itertools import count
import json

import pytest
import yaml

from custom_components.pixel_chain.engine.document.checks import check_layout
from custom_components.pixel_chain.engine.document.read import read_document
from custom_components.pixel_chain.engine.document.text import load_text
from custom_components.pixel_chain.engine.document.write import write_document
from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.model.layout import Chain, Gap, Group, Layout, Run, Segment

CHAINS = {
    f"C{n}": Chain(id=f"C{n}", name=f"Chain {n}", output=n, chip="tm1804b", pixels=2048) for n in range(1, 9)
}


def restored(layout, lights, dump):
    ids = count()
    text = dump(write_document(layout, lights))
    new, _ = read_document(load_text(text), Layout(), lambda: f"N{next(ids)}", lights)
    check_layout(new, Layout())
    return new


@pytest.mark.parametrize(
    "dump", [json.dumps, lambda document: yaml.dump(document, Dumper=yaml.CSafeDumper)], ids=["json", "yaml"]
)
def test_256_groups_of_1024_members_with_the_longest_names(dump):
    segments = {
        f"S{n}": Segment(id=f"S{n}", name=f"{n:x<99}\xe9", parts=(Run("C1", n, n),)) for n in range(1, 257)
    }
    lights = {f"F{n}": f"light.{n:x<100}" for n in range(768)}
    groups = {
        f"G{n}": Group(id=f"G{n}", name=f"{n:x<100}", segments=(*segments, *lights)) for n in range(256)
    }
    new = restored(Layout(chains=CHAINS, segments=segments, groups=groups), lights, dump)
    assert [group.segments for group in new.groups.values()] == [(*new.segments, *lights)] * 256


def test_a_segment_in_which_every_pixel_is_a_part_of_its_own():
    parts = [part for n in range(1, 2049) for part in (*(Run(chain, n, n) for chain in CHAINS), Gap(1))]
    layout = Layout(chains=CHAINS, segments={"S": Segment(id="S", name="All", parts=tuple(parts))})
    (segment,) = restored(layout, {}, json.dumps).segments.values()
    assert (len(segment.parts), segment.pixels) == (9 * 2048, 8 * 2048)


@pytest.mark.parametrize(
    ("piece", "times", "key"), [(" ", 80_000_001, "text_too_long"), ("- 1\n", 400_001, "text_too_complex")]
)
def test_a_larger_text_is_refused(piece, times, key):
    with pytest.raises(InputError, match=key):
        load_text(piece * times)
