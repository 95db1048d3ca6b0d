"""How the card's files reach a browser."""

from pathlib import Path
import re
import shutil

from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL, DATA_PANELS
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.setup import async_setup_component
import pytest

from custom_components.pixel_chain import websocket
from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.websocket.card_files import RESOURCE_URL
from strings import build
from tests.support.flows import Flow
from tests.support.lights import layout

FRONTEND = Path(websocket.__file__).parent.parent / "frontend"
SOURCES = {
    path: path.read_text(encoding="utf-8")
    for path in FRONTEND.rglob("*.js")
    if path.parent.name != "languages"
}


@pytest.mark.parametrize("order", [("frontend", DOMAIN), (DOMAIN, "frontend")])
async def test_pages_load_the_card_whichever_is_set_up_first(hass, hass_client_no_auth, order):
    for domain in order:
        assert await async_setup_component(hass, domain, {})
    await hass.async_block_till_done()

    (url,) = hass.data[DATA_EXTRA_MODULE_URL].urls
    response = await (await hass_client_no_auth()).get(url)
    assert await response.text() == SOURCES[FRONTEND / "pixel-chain-card.js"]
    assert response.content_type == "text/javascript"
    assert "max-age" in response.headers["Cache-Control"]


async def test_a_change_to_any_module_moves_them_all(hass, hass_client_no_auth, tmp_path, monkeypatch):
    former = await hass.async_add_executor_job(lambda: websocket._read_folder()[1])
    await hass.async_add_executor_job(shutil.copytree, FRONTEND, tmp_path / "frontend")
    (tmp_path / "frontend/editor/draft.js").write_text("// new")
    monkeypatch.setattr(websocket, "_FOLDER", tmp_path / "frontend")
    for domain in ("frontend", DOMAIN):
        assert await async_setup_component(hass, domain, {})
    await hass.async_block_till_done()

    (url,) = hass.data[DATA_EXTRA_MODULE_URL].urls
    client = await hass_client_no_auth()
    assert former not in url
    assert await (await client.get(url.replace("pixel-chain-card", "editor/draft"))).text() == "// new"


def test_the_card_never_parses_html():
    assert len(SOURCES) > 10
    sinks = re.compile(r"innerHTML|outerHTML|insertAdjacentHTML|setHTML|DOMParser|Fragment|srcdoc|eval\(")
    assert [path.name for path, source in SOURCES.items() if sinks.search(source)] == []


def test_every_text_that_the_card_names_exists():
    written = build.read("en", "panel").keys()
    named = {key for source in SOURCES.values() for key in re.findall(r'\bt\("(\w+)"', source)}
    assert len(named) > 40
    assert named - written == set()


async def test_only_the_cards_own_files_are_served_under_another_version(hass, hass_client_no_auth):
    assert await async_setup_component(hass, DOMAIN, {})
    client = await hass_client_no_auth()
    for version in ("latest", "fresh1"):
        response = await client.get(f"/{DOMAIN}/{version}/editor/draft.js")
        assert await response.text() == SOURCES[FRONTEND / "editor/draft.js"]
        assert (await client.get(f"/{DOMAIN}/{version}/manifest.json")).status == 404


async def test_a_dashboard_resource_is_kept_while_there_is_a_bridge(hass, add_bridge):
    assert await async_setup_component(hass, "frontend", {})
    resources = hass.data[LOVELACE_DATA].resources
    for url in ("/local/theirs.js", "data:text/javascript,/*pixel_chain*/older"):
        await resources.async_create_item({"res_type": "module", "url": url})

    entry = await add_bridge(layout({"Desk": "1-10"}))
    await hass.async_block_till_done()
    assert [item["url"] for item in resources.async_items()] == ["/local/theirs.js", RESOURCE_URL]

    await hass.config_entries.async_remove(entry.entry_id)
    await hass.async_block_till_done()
    assert [item["url"] for item in resources.async_items()] == ["/local/theirs.js"]


async def test_the_panel_is_there_while_there_is_a_bridge_unless_it_is_turned_off(
    hass, add_bridge, second_board
):
    assert await async_setup_component(hass, "frontend", {})
    assert await async_setup_component(hass, DOMAIN, {})

    async def panel():
        await hass.async_block_till_done()
        return hass.data[DATA_PANELS].get(DOMAIN)

    assert not await panel()
    first = await add_bridge(layout({"Desk": "1-10"}))
    assert ((await panel()).sidebar_title, (await panel()).require_admin) == ("Pixel Chain", False)
    await (await Flow.options(hass, first)).submit(hide_panel=True)
    second = await add_bridge(layout({"Shelf": "1-10"}), second_board)
    assert not await panel()

    form = await Flow.options(hass, second)
    assert form.values["hide_panel"] is True
    await form.submit(hide_panel=False)
    assert await panel()
    for entry in (first, second):
        await hass.config_entries.async_remove(entry.entry_id)
    assert not await panel()
