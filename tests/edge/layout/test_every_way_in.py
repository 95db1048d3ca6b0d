"""An accepted edit reads back equal, whichever way it came in and whichever way it is read."""

from itertools import count
import json

import pytest

from custom_components.pixel_chain.engine.document.kinds import KINDS
from custom_components.pixel_chain.engine.document.read import read_document
from custom_components.pixel_chain.engine.document.write import write_document
from custom_components.pixel_chain.engine.model.layout import Layout
from custom_components.pixel_chain.layout.items import decode
from custom_components.pixel_chain.layout.subentries import layout_of
from tests.support.flows import Flow, get_layout, set_layout
from tests.support.layouts import drawn, layout_documents
from tests.support.lights import restart
from tests.support.udp import reserved_port

CASES = 8
# The registries hold these, and an edit that leaves them out keeps them.
OF_REGISTRIES = {"id", "entity_id", "area", "hidden"}


@pytest.fixture
def documents(socket_enabled):
    with reserved_port() as port:
        yield drawn(layout_documents(relays=["switch.plug"], udp_ports=[port]), CASES)


def comparable(document):
    return {
        (kind.name, item["name"]): {key: value for key, value in item.items() if key not in OF_REGISTRIES}
        for kind in KINDS
        for item in document.get(kind.section, [])
    }


def on_a_new_bridge(document):
    ids = count()
    return write_document(read_document(document, Layout(), lambda: str(next(ids)), {})[0], {})


def without_optional_values(document):
    def is_needed(kind, key):
        is_kept = key in ("name", "light", "port") or (kind.name, key) == ("chain", "order")
        return is_kept or kind.fields[key].is_required

    return {
        kind.section: [
            {key: value for key, value in item.items() if is_needed(kind, key)}
            for item in document.get(kind.section, [])
        ]
        for kind in KINDS
    }


def from_json(entry):
    """Return the layout that the subentries give once they have been through a file."""
    layout = Layout()
    for kind in KINDS:
        for key, each in entry.subentries.items():
            if each.subentry_type == kind.name:
                kind.items(layout)[key] = decode(
                    kind, key, each.title, json.loads(json.dumps(dict(each.data)))
                )
    return layout


async def submit_every_form(hass, entry, sent=None):
    """Submit each item's form as it opens, or with what was `sent` before. Return what was sent."""
    sent = sent or {}
    for kind in KINDS:
        for item in kind.items(layout_of(entry)).values():
            flow = await Flow.item(hass, entry, kind.name, item.name)
            while flow.step != "reconfigure_successful":
                await flow.send(**sent.setdefault((item.id, flow.step), flow.values))
                assert flow.errors == {}
    return sent


async def test_any_accepted_edit_reads_back_equal(hass, clock, plug, add_bridge, documents):
    entry = await add_bridge({"chains": []})
    assert any("shape" in segment for document in documents for segment in document["segments"])
    for document in documents:
        forms, layouts = [], []
        for wanted in (document, without_optional_values(document)):
            await set_layout(hass, entry, wanted)
            layouts.append(await get_layout(hass, entry))
            assert comparable(layouts[-1]) == comparable(on_a_new_bridge(wanted))
            forms.append(await submit_every_form(hass, entry))
            assert await get_layout(hass, entry) == layouts[-1]

        # The forms set every optional value, remove it, and set it again.
        for sent, layout in [*zip(forms, layouts, strict=True), (forms[0], layouts[0])]:
            await submit_every_form(hass, entry, sent)
            assert await get_layout(hass, entry) == layout

        stored = layout_of(entry)
        assert from_json(entry) == stored
        await set_layout(hass, entry, json.dumps(layouts[0]))
        await restart(hass, clock)
        assert (layout_of(entry), await get_layout(hass, entry)) == (stored, layouts[0])
