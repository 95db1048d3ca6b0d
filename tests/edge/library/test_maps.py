"""Maps: each format gives the pixels their places, and a bad file changes nothing."""

import json
import threading

import pytest

from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.parsing.pixel_map import read_map
from custom_components.pixel_chain.library import maps
from tests.support.flows import get_layout, set_layout
from tests.support.lights import act, colours, layout, on, refused, restart

PANEL = {"b": True, "r": False, "v": True, "s": True}
# Four LEDs: up the left side of a square, and down its right.
ARCH = [[0, 0, 0], [0, 1, 0], [1, 1, 0], [1, 0, 0]]
ARCHES = {
    "ledmap": '{"width": 2, "height": 2, "map": [1, 2, 0, 3]}',
    "ledmap with a name": '{"n": "Tree #1 // [a,]", "width": 2, "map": [1, 2, 0, 3]}&',
    "quoted decimal commas": '"0,5","1,25"\n"0,5","2,25"\n"1,5","2,25"\n"1,5","1,25"',
    "notes and units": 'Note,X (mm),Y (mm)\n"LED #1, left",0,0\n"a; b",0,9\n"two\nlines",9,9\nLED #4,9,0',
    "three decimals": "1,000;1,000\n1,000;2,000\n2,000;2,000\n2,000;1,000",
    "numbered": "#,x,y\n1,0,0\n2,0,1\n3,1,1\n4,1,0",
    "spaces and comments": '# the 5" arch\n0  0\n0  1\n// top\n1  1\n1  0',
    "panels": json.dumps({"hw": {"led": {"matrix": {"panels": [PANEL | {"w": 2, "h": 2, "x": 0, "y": 0}]}}}}),
    "early panels": json.dumps({"hw": {"led": {"matrix": {"pw": 2, "ph": 2, "panels": [PANEL]}}}}),
    "xmodel": '<?xml version="1.0"?>\n<custommodel parm1="9" CustomModel=",2,,3;,,,;,1,,4"/>',
    "compressed": '<custommodel CustomModelCompressed="2,0,0;3,0,5;1,5,0;4,5,5;"/>',
    "pixelblaze": "// An arch\n[[10, 50], [10, 30],\n [30, 30], [30, 50],\n]",
    "pixelblaze as a list": [[0, 1], [0, 0], [1, 0], [1, 1]],
    "tree": b"\xef\xbb\xbf-1,0,0\r\n-1,0,2\r\n1,0,2\r\n1,0,0\r\n",
    "tree in brackets": "[-1, 0, 0]\n[-1, 0, 2]\n[1, 0, 2]\n[1, 0, 0]",
    "spreadsheet": "My tree\n\nX;Y;Z\n0;0;0\n0;0;0,5\n;;\n0,5;0;0,5\n0,5;0;0".encode("utf-16"),
    "marimapper": "index,x,y,z,xn,error\n3,1,0,0,0,9\n0,0,0,0,0,9\n1,0,1,0,0,9\n2,1,1,0,0,9",
    "empty cells": "index,note,u,v\n0,,0,1\n1,top,0,0\n2,,1,0\n3,,1,1",
    "camera": "index,u,v\n0,0.1,0.9\n1,0.1,0.5\n2,0.5,0.5\n3,0.5,0.9",
}


@pytest.mark.parametrize("name", ARCHES)
def test_each_format_gives_the_same_places(name):
    assert read_map(ARCHES[name]).points.tolist() == ARCH


@pytest.mark.parametrize(
    ("data", "key"),
    [
        ("function (pixelCount) { return [[0, 0]] }", "map_is_script"),
        ('<!DOCTYPE m [<!ENTITY a "1,2">]><custommodel CustomModel="&a;"/>', "map_has_doctype"),
        ('<custommodel CustomModel="1,2"', "map_bad_line"),
        ('<treemodel parm1="16"/>', "map_not_custom_model"),
        ('<custommodel CustomModel="1,x"/>', "map_unknown_format"),
        ("0,0,0\n1,nan,1\n2,2,2", "map_bad_line"),
        ("0,0,0\n1,(1),1\n2,2,2", "map_bad_line"),
        ("0,0,0\n#N/A,1,1\n2,2,2", "map_bad_line"),
        ("0,0,0\n1,1\n2,2,2", "map_bad_line"),
        ("[[0, 0], [1, 1], [2]]", "map_bad_point"),
        ("[[0, 0], [1, 1], [2,", "map_bad_line"),
        ("1,1,1\n1,1,1", "map_has_no_points"),
        ('{"map": [0, 16384]}', "map_too_many_points"),
        ('{"name": "other"}', "map_unknown_format"),
        ('{"map": [1, 0,]}', "json_invalid"),
        ('// mine\n{"map": [1, 0]}', "json_invalid"),
        ("```\n0,0\n1,1\n```", "text_has_fence"),
        ('0,"1,250"\n900,"2,500"', "map_ambiguous_number"),
        ("0,5;1.250\n900;2.500", "map_ambiguous_number"),
        ("10;1.250\n900;2.500", "map_ambiguous_number"),
        ('x,y,note\n0,0,\n1,1,"top\n2,2,', "map_bad_line"),
        ('0,0\n1,1\n"2,2\n3,3', "map_bad_line"),
        ("Dear Santa", "map_unknown_format"),
    ],
)
def test_a_bad_map_is_refused_with_its_cause(data, key):
    with pytest.raises(InputError) as raised:
        read_map(data)
    assert raised.value.key == key


async def test_a_segment_follows_its_map(hass, clock, board, add_bridge):
    entry = await add_bridge(layout({"Tree": "1-3"}, pixels=3, gamma=1))
    shaped = layout({"Tree": {"pixels": "1-3", "shape": {"map": "spruce"}}}, pixels=3, gamma=1)
    with refused("map_unknown"):
        await set_layout(hass, entry, shaped)
    with refused("map_does_not_fit", count="3", points="4"):
        await set_layout(
            hass, entry, shaped | {"maps": [{"name": "Spruce", "data": ARCHES["tree in brackets"]}]}
        )

    await act(hass, "save_map", name="Spruce", data="0,0,0\n4,0,0\n0,4,4")
    await set_layout(hass, entry, shaped)
    await act(hass, "save_formula", name="Places", formula="rgb(x, y, z)")
    await on(hass, "tree", effect="Places", brightness=255)
    assert colours(board) == ["000000", "ff0000", "00ffff"]

    await act(hass, "rename_map", name="Spruce", new_name="Fir")
    with refused("map_in_use", users="Tree"):
        await act(hass, "delete_map", name="Fir")
    with refused("map_does_not_fit", count="3", points="4"):
        await act(hass, "save_map", name="Fir", data=ARCHES["camera"])
    # The middle LED was not seen, and so lies between the others.
    await act(hass, "save_map", name="Fir", data="index,u,v\n0,0,0\n2,1,1")
    await clock.advance(0.1)
    assert colours(board) in (["00ff00", f"{half:02x}{half:02x}00", "ff0000"] for half in (127, 128))

    before = colours(board)
    await set_layout(hass, entry, await get_layout(hass, entry))
    await restart(hass, clock)
    await clock.advance(2)
    assert colours(board) == before


async def test_a_file_comes_only_from_a_media_folder(hass, add_bridge, tmp_path):
    entry = await add_bridge(layout({"Tree": "1-4"}))
    (folder := tmp_path / "media").mkdir()
    hass.config.media_dirs = {"local": str(folder)}
    for path in (folder / "arch.csv", tmp_path / "outside.csv"):
        path.write_bytes(ARCHES["tree"])
    (folder / "link.csv").symlink_to(tmp_path / "outside.csv")
    (folder / "large.csv").write_bytes(b" " * 2_000_001)

    for media in ("../outside.csv", str(tmp_path / "outside.csv"), "link.csv", "media-source://other/a.csv"):
        with refused("media_not_allowed"):
            await act(hass, "save_map", name="Arch", media=media)
    for media, key in (
        ("none.csv", "media_not_found"),
        ("0" * 32, "media_not_found"),
        ("large.csv", "media_too_large"),
    ):
        with refused(key):
            await act(hass, "save_map", name="Arch", media=media)
    with refused("map_needs_one_source"):
        await act(hass, "save_map", name="Arch")
    assert "maps" not in await get_layout(hass, entry)

    await act(hass, "save_map", name="One", media="arch.csv")
    await act(
        hass, "save_map", name="Two", media={"media_content_id": "media-source://media_source/local/arch.csv"}
    )
    await act(hass, "save_map", name="Three", data=ARCHES["camera"])
    one, two, three = (await get_layout(hass, entry))["maps"]
    assert one["packed"] == two["packed"] == three["packed"]


@pytest.mark.parametrize("wrap", [dict, json.dumps, lambda document: {"layout": document}])
async def test_a_documents_maps_are_read_once_and_off_the_event_loop(hass, add_bridge, monkeypatch, wrap):
    threads = []
    monkeypatch.setattr(
        maps, "read_map", lambda data: threads.append(threading.get_ident()) or read_map(data)
    )
    entry = await add_bridge(layout({"Arch": "1-4"}, pixels=4))
    shaped = layout({"Arch": {"pixels": "1-4", "shape": {"map": "Arch"}}}, pixels=4)
    arch = {"name": "Arch", "Data": ARCHES["tree in brackets"], "grid": [1, 1]}
    await set_layout(hass, entry, wrap(shaped | {"Maps": [arch]}))
    assert len(threads) == 1
    assert threads != [threading.get_ident()]
    assert [each["name"] for each in (await get_layout(hass, entry))["maps"]] == ["Arch"]
    for wrong, key in (({"Data": "Dear Santa"}, "map_unknown_format"), ({"colour": "red"}, "unknown_key")):
        with refused(key):
            await set_layout(hass, entry, wrap(shaped | {"maps": [arch | wrong]}))


ARCHED = layout({"Arch": {"pixels": "1-4", "shape": {"map": "Arch"}}}, pixels=4, gamma=1)
WITH_MAP = ARCHED | {"maps": [{"name": "Arch", "data": ARCH}]}


def backup_of(*listed):
    return {"pixel_chain_backup": 1, "bridges": [], "library": {"maps": list(listed)}}


async def test_a_segment_keeps_its_renamed_map_when_another_takes_the_name(hass, clock, board, add_bridge):
    entry = await add_bridge(layout({"Arch": "1-4"}, pixels=4))
    await set_layout(hass, entry, WITH_MAP)
    await act(hass, "save_formula", name="Places", formula="rgb(x, y, z)")
    await on(hass, "arch", effect="Places", brightness=255)
    before = colours(board)
    await act(hass, "rename_map", name="Arch", new_name="Old arch")
    await act(hass, "save_map", name="Arch", data=ARCH[:3])
    await clock.advance(2)
    assert colours(board) == before
    assert (await get_layout(hass, entry))["segments"][0]["shape"] == {"map": "Old arch"}


async def test_no_document_replaces_a_map_by_one_that_does_not_fit(hass, add_bridge, second_board):
    entry = await add_bridge(layout({"Arch": "1-4"}, pixels=4))
    other = await add_bridge(layout({"Bed": "1"}), second_board)
    await set_layout(hass, entry, WITH_MAP)
    short = {"name": "arch", "data": ARCH[:3]}
    for bridge, document in ((entry, ARCHED), (other, layout({"Bed": "1"}))):
        with refused("map_does_not_fit", item="Arch", count="4", points="3"):
            await set_layout(hass, bridge, document | {"maps": [short]})
    with refused("map_does_not_fit", item="Arch"):
        await act(hass, "restore_backup", backup=backup_of(short))
    shortened = layout({"Arch": {"pixels": "1-3", "shape": {"map": "Arch"}}}, pixels=4)
    await set_layout(hass, entry, shortened | {"maps": [short]})
    assert (await get_layout(hass, entry))["segments"][0]["pixels"] == "1/1-3"


async def test_a_backups_maps_are_read_once_and_off_the_event_loop(hass, add_bridge, monkeypatch):
    threads = []
    monkeypatch.setattr(
        maps, "read_map", lambda data: threads.append(threading.get_ident()) or read_map(data)
    )
    entry = await add_bridge(layout({"Arch": "1-4"}))
    await act(hass, "restore_backup", backup=backup_of({"name": "Arch", "data": ARCHES["camera"]}))
    assert (len(threads), threading.get_ident() in threads) == (1, False)
    assert [each["name"] for each in (await get_layout(hass, entry))["maps"]] == ["Arch"]
