"""From a document to a layout, and back."""

from copy import deepcopy
from dataclasses import replace
from itertools import count
import random

import pytest

from custom_components.pixel_chain.engine.document.checks import check_layout, check_made_timing
from custom_components.pixel_chain.engine.document.read import read_document
from custom_components.pixel_chain.engine.document.text import load_text
from custom_components.pixel_chain.engine.document.write import write_document
from custom_components.pixel_chain.engine.model.chips import Timing
from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.model.layout import AtStart, Chain, Group, Layout

_ids = count()
LIGHTS = {"FAR": "light.far"}
DOCUMENT = {
    "version": 1,
    "chains": [
        {
            "output": 1,
            "chip": "tm1804b",
            "pixels": 300,
            "order": "grb",
            "supply": "Hall",
            "timing": {"t0h_ns": 340},
        },
        {"output": 2, "chip": "tc1903", "pixels": 30, "white_balance": [1, 0.8, 0.7]},
    ],
    "supplies": [{"name": "Hall", "amps": 5}],
    "segments": [
        {"name": "Desk", "pixels": "1/1-60", "at_start": "on", "order": "rgb"},
        {"name": "Shelf", "pixels": "1/120-61, gap 4, 2/1-30"},
    ],
    "groups": [{"name": "Office", "segments": ["Desk", "Shelf", "light.far"]}],
}


def read(document, current=None):
    current = current or Layout()
    layout, _ = read_document(document, current, lambda: f"ID{next(_ids)}", LIGHTS)
    check_layout(layout, current)
    return layout


def changed(section, index, **values):
    document = deepcopy(DOCUMENT)
    document[section][index].update(values)
    return document


def ids(items):
    return {item.name: item.id for item in items.values()}


def pixels(layout):
    return {segment["name"]: segment["pixels"] for segment in write_document(layout, LIGHTS)["segments"]}


def test_references_become_ids_and_the_chip_fills_in_a_timing():
    layout = read(DOCUMENT)
    first, _ = layout.chains.values()
    (group,) = layout.groups.values()
    assert first.supply == ids(layout.supplies)["Hall"]
    assert first.timing == Timing(340, 720, 1250, 300_000)
    assert group.segments == (*layout.segments, "FAR")


def test_a_document_as_people_type_it_equals_the_clean_one():
    layout = read(DOCUMENT)
    typed = load_text(
        """
        Chains:
          - {Output: "1", Chip: TM1804B, Pixels: 300 LEDs, Order: GRB, supply: hall,
             timing: {T0H_ns: 0.34 µs}}
          - {output: 2.0, chip: TC 1903, pixels: 30, White Balance: "1; 0,8; 0,7", gamma: }
        supplies: [{name: " Hall", amps: "5,0 A"}]
        segments:
          - {name: Desk, pixels: 1/1 to 60, at-start: On, order: RGB}
          - {name: Shelf, pixels: [1/120..61, gap 4, 2/1 \u2013 30]}
        groups: [{name: Office, segments: "desk; SHELF, Light.Far"}]
        """
    )
    assert read(typed, layout) == layout


def test_a_bare_on_in_yaml_is_a_start():
    assert next(iter(read(changed("segments", 0, at_start=False)).segments.values())).at_start is AtStart.OFF


def test_an_id_wins_over_a_name_so_two_segments_can_swap_names():
    layout = read(DOCUMENT)
    before = ids(layout.segments)
    document = write_document(layout, LIGHTS)
    desk, shelf = document["segments"]
    desk["name"], shelf["name"] = "Shelf", "Desk"
    assert ids(read(document, layout).segments) == {"Shelf": before["Desk"], "Desk": before["Shelf"]}


def test_a_new_item_gets_a_fresh_id_whatever_the_document_says():
    document = changed("segments", 0, id="FAR")
    document["groups"][0]["segments"] = ["Desk"]
    assert "FAR" not in read(document).segments


def test_what_home_assistant_did_to_subentries_survives_a_round_trip():
    layout = read(DOCUMENT)
    del layout.chains[ids(layout.chains)["Chain 2"]]
    for items, name in ((layout.segments, "Same,  name"), (layout.groups, "A @ B")):
        items.update({key: replace(item, name=name) for key, item in items.items()})
    document = write_document(layout, LIGHTS)
    assert document["segments"][1]["pixels"] == "1/120-61, gap 4, ?/1-30"
    assert read(document, layout) == layout


REFUSED = [
    (
        changed("segments", 1, pixels="1/55-70"),
        "overlap",
        {"pixels": "55-60", "item": "Desk", "other": "Shelf"},
    ),
    (changed("segments", 1, pixels="1/61-70, 70"), "pixels_repeated", {"value": "70"}),
    (changed("segments", 1, pixels="2/31-1"), "past_chain_end", {"count": "30", "pixel": "31"}),
    (changed("segments", 1, name="DESK ") | {"groups": []}, "duplicate_name", {}),
    (changed("segments", 1, order="grbw"), "order_mismatch", {}),
    (changed("segments", 1, order="tied"), "cannot_tie", {"chip": "TC1903"}),
    (changed("segments", 1, name=None), "missing_value", {"field": "segments #2: name"}),
    (changed("segments", 1, pixles="1"), "misspelt_key", {"nearest": "pixels", "field": "Shelf"}),
    (changed("segments", 1, zzz="1"), "unknown_key", {}),
    (changed("chains", 1, output=1), "output_taken", {}),
    (changed("chains", 1, output=9), "out_of_range", {}),
    (changed("chains", 1, pixels=2049), "out_of_range", {"high": "2048"}),
    (changed("chains", 1, gamma=float("nan")), "not_a_number", {"field": "chains #2: gamma"}),
    (changed("chains", 1, chip="tm9999"), "unknown_chip", {}),
    (changed("chains", 1, order="tied"), "cannot_tie", {}),
    (changed("chains", 1, chip="sk6812_rgbw", order="grb"), "order_needs_white", {}),
    (changed("chains", 1, timing={"t0h_ns": 400}), "timing_outside_windows", {"window": "250\u2013350"}),
    (changed("chains", 1, chip="custom", timing={"t1h_ns": 1300}), "timing_impossible", {}),
    (changed("chains", 1, supply="Hal"), "misspelt_name", {"nearest": "Hall"}),
    (changed("chains", 1, supply="Zzz"), "unknown_supply", {}),
    (changed("supplies", 0, relay="sensor.x"), "unknown_relay", {}),
    (changed("groups", 0, name="A@B"), "group_name_has_at", {}),
    (changed("groups", 0, segments=["Desk", "desk"]), "member_repeated", {}),
    (changed("groups", 0, segments=[]), "group_empty", {}),
    (changed("groups", 0, segments=["sun.sun"]), "unknown_segment", {}),
    (changed("groups", 0, lit_only="maybe"), "not_a_flag", {}),
    (DOCUMENT | {"supplies": load_text("[{name: Hall, amps: 2,5}]")}, "needs_quotes", {"key": "5"}),
    (DOCUMENT | {"segments": load_text("[{name: Desk, pixels: 1/1-30, 45}]")}, "needs_quotes", {"key": "45"}),
    (changed("chains", 1, **{"White Balance": 1}), "repeated_key", {"key": "white_balance"}),
    (DOCUMENT | {"supplies": [{"id": "a", "name": n, "amps": 1} for n in "ab"]}, "duplicate_id", {}),
    (DOCUMENT | {"version": 2, "novelty": 1}, "newer_version", {}),
    (DOCUMENT | {"segments": [{}] * 257}, "too_many", {"limit": "256"}),
    (DOCUMENT | {"segments": "Desk"}, "not_a_list", {}),
    (DOCUMENT | {"segments": ["Desk"]}, "not_a_mapping", {}),
    ({"version": 1}, "chains_missing", {}),
    ({}, "chains_missing", {}),
    (None, "not_a_layout", {}),
]


@pytest.mark.parametrize(("document", "key", "placeholders"), REFUSED, ids=[row[1] for row in REFUSED])
def test_each_fault_has_its_own_message(document, key, placeholders):
    with pytest.raises(InputError) as caught:
        read(document)
    assert caught.value.key == key
    assert placeholders.items() <= caught.value.placeholders.items()


def test_two_bridges_may_share_a_group_name_but_not_with_a_member_in_both():
    layout = read(DOCUMENT)
    check_layout(layout, Layout(), [Group(id="g", name="office", segments=("OTHER",))])
    with pytest.raises(InputError, match="group_name_elsewhere"):
        check_layout(layout, Layout(), [Group(id="g", name="office", segments=("FAR",))])


def test_any_value_anywhere_is_read_or_refused_with_a_message():
    rng = random.Random(2)
    junk = [
        None,
        True,
        -1,
        0,
        1.5,
        float("inf"),
        10**30,
        "",
        "x",
        "1-2",
        [],
        [[]],
        [None],
        {},
        {1: 2},
        {"seg": 1},
        b"x",
    ]
    current = read(DOCUMENT)
    outcomes = set()
    for _ in range(1500):
        parent = document = deepcopy(write_document(current, LIGHTS))
        while True:
            key = rng.choice(list(parent) if isinstance(parent, dict) else range(len(parent)))
            if not isinstance(parent[key], dict | list) or rng.random() < 0.2:
                break
            parent = parent[key]
        parent[key] = rng.choice(junk)
        try:
            layout = read(document, current)
        except InputError:
            outcomes.add("refused")
        else:
            outcomes.add("read")
            again = read(write_document(layout, LIGHTS), layout)
            assert write_document(again, LIGHTS) == write_document(layout, LIGHTS)
    assert outcomes == {"read", "refused"}


@pytest.mark.parametrize(
    ("chip", "wanted", "made", "fixed", "key"),
    [
        ("tc1903", None, Timing(360, 920, 1250), False, "timing_not_made"),
        ("tc1903", None, Timing(360, 720, 1250), True, "timing_fixed"),
        ("custom", Timing(100, 200, 400), Timing(125, 200, 400), False, "timing_not_made"),
        ("tm1804b", Timing(360, 950, 1250), Timing(360, 720, 1250), True, "timing_fixed_override"),
    ],
)
def test_what_the_bridge_makes_is_held_against_the_chip(chip, wanted, made, fixed, key):
    chain = Chain(id="a", name="A", output=1, chip=chip, pixels=1, timing=wanted)
    check_made_timing(chain, chain.wanted_timing, fixed=fixed)
    with pytest.raises(InputError, match=key):
        check_made_timing(chain, made, fixed=fixed)
