"""The card with awkward names, out of sight, and while things around it go away."""

from contextlib import contextmanager
import re
import subprocess
import sys

from playwright.sync_api import expect

from tests.support.real_ha import wait_for
from workbench.paths import ROOT

from .conftest import ROOM
from .network import Network
from .page import DASHBOARD, Card, save_dashboard, segments

MARKUP = "<img src=x onerror=alert(1)>"


def test_names_stay_text(ha, add_bridge, open_card):
    segment = f"{MARKUP}\"'&amp; $& {{x y}}"
    entry_id = add_bridge(
        {
            "chains": [{"name": f"{MARKUP} chain", "output": 1, "chip": "tm1804b", "pixels": 10}],
            "segments": [{"name": segment, "pixels": "1-10"}],
            "groups": [{"name": "<b>Group</b>", "segments": [segment]}],
        }
    )
    ha.call("pixel_chain.save_preset", name="<i>Preset</i>", effect="Comet")
    card = open_card({"title": f"{MARKUP} title"})

    for text in (f"{MARKUP} title", f"{MARKUP} chain", segment, "<b>Group</b>"):
        expect(card.root.get_by_text(text, exact=True)).to_be_visible()
    card.open_light(segment)
    card.button("<i>Preset</i>").click()
    card.unfold()
    expect(card.button("Delete preset")).to_be_visible()
    card.open("Segments")
    card.button("Split").click()
    expect(card.root.get_by_role("slider", name=f"First pixel of {segment} 2")).to_be_visible()
    card.field("Name").fill(segment)
    card.button("Save").click()
    expect(card.root.get_by_role("alert")).to_contain_text(segment)
    card.field("Name").fill("<u>Half</u>")
    card.save()

    assert segments(ha, entry_id) == {segment: "1/1-5", "<u>Half</u>": "1/6-10"}
    assert card.root.locator("img, b, i, u").count() == 0
    ha.call("pixel_chain.delete_preset", name="<i>Preset</i>")


def test_nothing_flows_to_a_card_out_of_sight(ha, room, open_tab):
    spacer = {"type": "markdown", "content": "Room\n\n" * 100}
    stack = {"type": "vertical-stack", "cards": [{"type": "custom:pixel-chain-card"}, spacer]}
    save_dashboard(ha, [spacer], [stack])
    ha.call("light.turn_on", entity_id="light.desk", effect="Rainbow")
    tab = open_tab()
    page, card = tab.page, Card(tab)

    def streams():
        ended = {message.get("subscription") for message in tab.sent}
        kinds = [
            message["type"].rpartition("/")[2] for message in tab.sent if message.get("id", 0) not in ended
        ]
        return [kind for kind in kinds if kind in ("watch", "thumbnails")]

    def set_hidden(hidden):
        page.evaluate(
            """(value) => {
              Object.defineProperty(document, "hidden", { value, configurable: true });
              document.dispatchEvent(new Event("visibilitychange"));
            }""",
            hidden,
        )

    page.goto(f"/{DASHBOARD}")
    expect(page.get_by_text("Room").first).to_be_visible()
    tab.until(lambda: page.evaluate("Boolean(customElements.get('pixel-chain-card'))"), "the card's module")
    fetched = page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name)")
    ours = {url.rpartition("/")[2] for url in fetched if "/pixel_chain/" in url}
    assert (ours, streams()) == ({"pixel-chain-card.js", "options.js", "texts.js", "en.js"}, [])

    page.get_by_role("tab", name="View 2").click()
    card.open_light("Desk")
    for hide, show in (
        (page.get_by_text("Room").last.scroll_into_view_if_needed, card.root.scroll_into_view_if_needed),
        (lambda: set_hidden(True), lambda: set_hidden(False)),
        (page.get_by_role("tab", name="View 1").click, page.get_by_role("tab", name="View 2").click),
    ):
        tab.until(lambda: sorted(streams()) == ["thumbnails", "watch"], "both streams")
        hide()
        tab.until(lambda: not streams(), "the streams to end")
        show()
    ha.call("light.turn_on", entity_id="light.desk", effect="off", rgb_color=[0, 0, 255])
    card.expect_leds("bbbbbbbb", within=".hero")


@contextmanager
def plugged_in(port):
    command = [sys.executable, "-m", "workbench", "emulate", "virtual", "--link", port]
    with subprocess.Popen(command, cwd=ROOT) as board:
        try:
            wait_for(port.exists, "the board")
            yield
        finally:
            board.terminate()


def test_it_comes_back_by_itself_and_keeps_unsaved_edits(ha, add_bridge, open_card, tmp_path):
    with plugged_in(tmp_path / "port"):
        entry_id = add_bridge(ROOM, str(tmp_path / "port"))
        ha.call("light.turn_on", entity_id="light.desk", rgb_color=[255, 0, 0])
        card = open_card()
        card.open("Segments")
        card.expect_leds("gbbbbbbr............")
        ha.call("light.turn_off", entity_id="light.shelf")
        card.expect_leds("rrrrrrrr............")
    expect(card.root.get_by_text("Not connected", exact=True)).to_be_visible()
    card.expect_leds("....................")

    with plugged_in(tmp_path / "port"):
        card.expect_leds("rrrrrrrr............")
        # The marks that the off has ended would cover this.
        ha.call("light.turn_on", entity_id="light.desk", rgb_color=[0, 0, 255])
        card.expect_leds("bbbbbbbb............")
        card.button("Cancel").click()
        ha.post(f"/api/config/config_entries/entry/{entry_id}/reload")
        ha.call("light.turn_on", entity_id="light.desk", rgb_color=[0, 255, 0])
        card.expect_leds("gggggggg............")

        card.open("Segments")
        card.field("Name").fill("Table")
        # Chromium and the frontend complain of a server that is down. From here on only ours count.
        assert card.tab.errors == []
        card.tab.excused.append(r"(?s)^(?!.*/pixel_chain/)")
        ha.stop()
        expect(card.root.get_by_text("Connecting…")).to_be_visible()
        ha.start()
        card.expect_leds("gbbbbbbr............")
        card.save()
        card.expect_leds("gggggggg............")
    assert ha.state("light.desk")["attributes"]["friendly_name"] == "Table"
    card.open_light("Table")
    expect(card.root.get_by_text("is not connected.")).to_be_in_viewport()


def test_it_says_whether_a_save_got_through_a_lost_network(ha, room, open_tab):
    tab = open_tab()
    tab.excused.append(r"(?s)^(?!.*/pixel_chain/)")
    network = Network(tab.page)
    card = Card.in_panel(tab)
    card.open("Segments")
    card.field("Name").fill(" Long  table")
    card.button("Split").click()

    for arrives, word, names in (
        (False, "Your changes were not saved", {"Desk", "Shelf"}),
        (True, "Your changes were saved.", {"Long table", "Long table 2", "Shelf"}),
    ):
        network.cut_at("pixel_chain/card/save", arrives=arrives)
        card.button("Save").click()
        expect(card.root.get_by_text("The connection was lost while saving")).to_be_visible()
        network.is_down = False
        # A plain text would ignore case, and so be found in the message above.
        expect(card.root.get_by_text(re.compile(word))).to_be_visible()
        expect(card.root.get_by_text("Somebody else")).to_be_hidden()
        assert segments(ha, room).keys() == names
        # On a new connection the sidebar renews this, and ends whatever has its former number by then.
        last = {message["type"]: at for at, message in enumerate(tab.sent)}
        assert last["persistent_notification/subscribe"] < last["pixel_chain/card/watch"]

    # The user goes elsewhere during a slow save. They stay there, and no draft is left.
    expect(card.button("Build")).to_be_visible()
    card.open("Segments")
    card.field("Name").fill("Bench")
    network.hold()
    card.button("Save").click()
    card.open("Repair")
    expect(card.button("Find a dead pixel")).to_be_visible()
    network.release()
    tab.until(lambda: "Bench" in segments(ha, room), "the save")
    tab.until(lambda: not tab.page.evaluate("JSON.stringify(sessionStorage).includes('Bench')"), "no draft")
    card.root.get_by_role("navigation", name="Build").get_by_role("button", name="Segments").click()
    expect(card.field("Name")).to_be_visible()
    expect(card.segment("Bench")).to_be_visible()
    expect(card.root.get_by_text("Somebody else")).to_be_hidden()


def test_a_page_from_before_the_start_gets_its_card_and_an_outdated_one_asks_for_a_reload(ha, room, open_tab):
    ha.call("light.turn_on", entity_id="light.desk", rgb_color=[255, 0, 0])
    tab = open_tab()
    page, network = tab.page, Network(tab.page)
    tab.excused.append(r"ERR_FAILED \(.*/app\.js")

    def still_starting(message):
        if isinstance(config := message.get("result"), dict) and "components" in config:
            config["components"].remove("pixel_chain")
            config["state"] = "NOT_RUNNING"

    def of_another_release(message):
        if "protocol" in message.get("event", {}):
            message["event"]["protocol"] += 1

    # A page from before the start doesn't import the card.
    nothing = {"content_type": "text/javascript", "body": ""}
    page.route(re.compile(r"/\w{12}/pixel-chain-card\.js"), lambda route: route.fulfill(**nothing), times=1)
    network.alter = still_starting
    card = Card.on_dashboard(ha, tab)
    tab.excused.append("Custom element doesn't exist")
    expect(page.locator("hui-error-card")).to_be_attached()

    # The card's first fetch meets a restart, and its second brings a card that the server has outgrown.
    page.route("**/app.js", lambda route: route.abort(), times=1)
    network.alter = of_another_release
    ha.post("/api/events/core_config_updated")
    expect(page.get_by_text("Pixel Chain has been updated. Reload this page.")).to_be_visible()
    assert any("app.js" in error for error in tab.errors)
    network.alter = lambda message: None
    page.reload()
    card.expect_leds("rrrrrrrr............")
