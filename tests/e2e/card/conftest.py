"""One real Home Assistant for the card's tests, and a browser for each."""

from contextlib import ExitStack

import pytest

from tests.support.browser import browser
from tests.support.real_ha import real_ha

from .page import DASHBOARD, Card

ROOM = {
    "chains": [{"name": "Strip", "output": 1, "chip": "tm1804b", "pixels": 20}],
    "segments": [{"name": "Desk", "pixels": "1-8"}, {"name": "Shelf", "pixels": "9-16"}],
    "groups": [{"name": "Office", "segments": ["Desk", "Shelf"]}],
}


@pytest.fixture(scope="package")
def _running(tmp_path_factory):
    # Without a recorder, the frontend itself logs an error.
    with real_ha(tmp_path_factory.mktemp("card"), configuration="recorder:\n") as ha:
        ha.ws("lovelace/dashboards/create", url_path=DASHBOARD, title="Lights")
        yield ha


@pytest.fixture
def ha(_running):
    """It has no bridge. A test fails if our integration has logged an exception meanwhile."""
    for entry in _running.get("/api/config/config_entries/entry?domain=pixel_chain"):
        _running.request("DELETE", f"/api/config/config_entries/entry/{entry['entry_id']}")
    known = len(_running.log)
    yield _running
    assert "custom_components/pixel_chain" not in _running.log[known:]


@pytest.fixture
def add_bridge(ha):
    def add(layout, device="virtual"):
        entry_id = ha.add_bridge(device, name="First", chip="tm1804b", pixels=1)
        ha.call("pixel_chain.set_layout", config_entry_id=entry_id, layout=layout)
        return entry_id

    return add


@pytest.fixture
def room(add_bridge):
    return add_bridge(ROOM)


@pytest.fixture
def open_tab(ha):
    """Return what opens the browser. A test fails on any console error or untranslated text."""
    tabs = []
    with ExitStack() as stack:

        def open_one(**options):
            # Moving thumbnails cost more than all the rest, in a browser without a graphics card.
            options.setdefault("reduced_motion", "reduce")
            tabs.append(stack.enter_context(browser(ha, **options)))
            return tabs[-1]

        yield open_one
        for tab in tabs:
            assert not (errors := tab.unexcused_errors()), "\n".join(errors)
            assert tab.untranslated() == []


@pytest.fixture
def open_card(ha, open_tab):
    """Return what shows a dashboard with a card of these options."""
    return lambda options=None, **browser_options: Card.on_dashboard(ha, open_tab(**browser_options), options)


@pytest.fixture
def open_panel(open_tab):
    """Return what shows the panel, perhaps at a path such as /library. It needs a bridge."""
    return lambda path="", **browser_options: Card.in_panel(open_tab(**browser_options), path)
