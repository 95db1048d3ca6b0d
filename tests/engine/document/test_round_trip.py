"""Any layout reads back equal from its document."""

from itertools import count
import json

from hypothesis import given, settings

from custom_components.pixel_chain.engine.document.checks import check_layout
from custom_components.pixel_chain.engine.document.read import read_document
from custom_components.pixel_chain.engine.document.write import write_document
from custom_components.pixel_chain.engine.model.layout import Layout
from tests.support.layouts import layout_documents


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(layout_documents(relays=["switch.plug"], udp_ports=[4048]))
def test_a_written_document_gives_the_same_layout_on_a_new_bridge(document):
    ids = count()
    layout, _ = read_document(document, Layout(), lambda: f"ID{next(ids)}", {})
    check_layout(layout, Layout())
    written = json.loads(json.dumps(write_document(layout, {})))
    assert read_document(written, Layout(), str, {}, claim_id=bool)[0] == layout
