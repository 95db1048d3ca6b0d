"""Every action of `services.yaml`, as Home Assistant's automation editor fills it in and runs it.

A required field gets its `example`, so an action's examples must work after those of the actions above it.
"""

import json

from playwright.sync_api import expect
import yaml

from tests.support.browser import PHONE
from tests.support.real_ha import wait_for
from workbench.paths import INTEGRATION

FORMS = yaml.safe_load((INTEGRATION / "services.yaml").read_text())
STUDY = {
    "chains": [{"output": 1, "chip": "tm1804b", "pixels": 60}],
    "segments": [{"name": "Desk", "pixels": "1-60", "area": "Study"}],
}
# Firing a control's own event is much quicker than working it, and suits every kind of field.
_FIRE = """(element, [name, detail]) =>
  element.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }))"""
_PLACE = "(all, key) => all.findIndex((each) => each.key === key) + 1"
# A change to the library empties the forms that list its items, and the page fetches them again 5 s later.
_HURRY = """() => {
  const later = setTimeout;
  window.setTimeout = (job, ms, ...rest) => later(job, ms === 5000 ? 50 : ms, ...rest);
}"""
_HAS_FIELDS = """(name) =>
  Object.keys(document.querySelector("home-assistant").hass.services.pixel_chain[name].fields ?? {}).length"""
_OPTIONS = "(field) => field.selector.select.options"


def tick(tab, form, key):
    """Tick the box that enables an optional field."""
    boxes = form.locator("ha-service-control ha-checkbox")
    boxes.nth(tab.until(lambda: boxes.evaluate_all(_PLACE, key), key) - 1).click()


class Editor:
    """An automation with these actions, open in the editor. They have no data yet, as when just added."""

    def __init__(self, ha, tab, actions):
        self._tab, self.page = tab, tab.page
        self._answers = {}
        self.page.on("websocket", lambda socket: socket.on("framereceived", self._overhear))
        ha.request("POST", "/api/config/automation/config/test", {"triggers": [], "actions": actions})
        self.page.goto("/config/automation/edit/test")
        self._sidebar = self.page.locator("ha-automation-sidebar-action")

    def _overhear(self, frame):
        messages = json.loads(frame)
        for message in messages if isinstance(messages, list) else [messages]:
            if message["type"] == "result":
                self._answers[message["id"]] = message

    def open(self, number, action):
        self.page.locator("ha-automation-action-row h3").nth(number).dispatch_event("click")
        self.wait_for(action)

    def wait_for(self, action):
        control = self._sidebar.locator("ha-service-control")
        self._tab.until(
            lambda: action.items() <= control.evaluate("(control) => control.value").items(), action
        )

    def field(self, key):
        selectors = self._sidebar.locator("ha-service-control ha-selector")
        return selectors.nth(self._tab.until(lambda: selectors.evaluate_all(_PLACE, key), key) - 1)

    def tick(self, key):
        tick(self._tab, self._sidebar, key)

    def run(self):
        """Choose "Run action". Return what the editor has sent, and the answer."""
        known = len(self._tab.sent)
        self._sidebar.locator("ha-dropdown").first.evaluate(_FIRE, ["wa-select", {"item": {"value": "run"}}])
        (sent,) = self._tab.until(
            lambda: [each for each in self._tab.sent[known:] if each["type"] == "execute_script"], "the call"
        )
        return sent["sequence"], self._tab.until(lambda: self._answers.get(sent["id"]), "the answer")


def fields_of(form):
    for key, field in form.get("fields", {}).items():
        yield from fields_of(field) if "fields" in field else [(key, field)]


def test_every_action_runs_with_the_editors_defaults(ha, add_bridge, open_tab):
    entry_id = add_bridge(STUDY)
    desk = ha.ws("config/entity_registry/get", entity_id="light.desk")
    targets = [{"entity_id": "light.desk"}, {"device_id": desk["device_id"]}, {"area_id": "study"}]
    described = ha.ws("get_services")["pixel_chain"]
    actions = [
        {"action": f"pixel_chain.{name}"}
        | ({"target": target} if target else {})
        | ({"response_variable": "answer"} if "response" in described[name] else {})
        for name, form in FORMS.items()
        for target in (targets if "target" in form else [None])
    ]
    tab = open_tab()
    editor = Editor(ha, tab, actions)
    expect(tab.page.locator("ha-automation-action-row")).to_have_count(len(actions))
    tab.page.evaluate(_HURRY)
    for number, action in enumerate(actions):
        name = action["action"].removeprefix("pixel_chain.")
        if "target" in action:
            ha.call("light.turn_off", entity_id="light.desk")
        # An empty form would get no defaults.
        if FORMS[name].get("fields"):
            tab.until(lambda name=name: tab.page.evaluate(_HAS_FIELDS, name), f"the form of {name}")
        editor.open(number, action)
        defaults = {}
        for key, field in fields_of(FORMS[name]):
            is_needed = key in ("data", "presets") or (name, key) == ("set_effect", "effect")
            if "default" in field:
                defaults[key] = field["default"]
            elif field.get("required") or is_needed:
                editor.field(key).evaluate(_FIRE, ["value-changed", {"value": field["example"]}])
        sent, answer = editor.run()
        assert answer["success"], (sent, answer)
        assert defaults.items() <= sent["data"].items()
        if name in ("sweep", "overlay"):
            wait_for(lambda: any(ha.frame(entry_id)[1]), f"light from {sent}")


def test_an_effect_is_picked_from_a_list_whatever_the_target(ha, add_bridge, open_tab):
    add_bridge(STUDY)
    actions = [
        {"action": "pixel_chain.save_preset", "data": {"name": "Hearth"}},
        {"action": "pixel_chain.set_effect", "target": {"area_id": "study"}},
    ]
    tab = open_tab(reduced_motion="reduce")
    editor = Editor(ha, tab, actions)
    for number, effect in enumerate(("Candle", "Hearth")):
        editor.open(number, actions[number])
        # The page learns of a new preset by itself.
        field = editor.field("effect")
        if number:
            editor.tick("effect")
        tab.until(lambda field=field, effect=effect: effect in field.evaluate(_OPTIONS), effect)
        field.click()
        tab.page.locator("ha-picker-combo-box input").fill(effect[:4])
        tab.page.locator("ha-picker-combo-box").get_by_text(effect, exact=True).click()
        # The picker hands its value over only once it has closed.
        editor.wait_for({"data": actions[number].get("data", {}) | {"effect": effect}})
        sent, answer = editor.run()
        assert answer["success"], (sent, answer)
    assert ha.state("light.desk")["attributes"]["effect"] == "Hearth"
    ha.call("pixel_chain.delete_preset", name="Hearth")


def test_the_editor_counts_the_lights_of_an_area_and_of_a_device(ha, add_bridge, open_tab):
    add_bridge(STUDY)
    device_id = ha.ws("config/entity_registry/get", entity_id="light.desk")["device_id"]
    targets = [{"area_id": "study"}, {"device_id": device_id}]
    editor = Editor(ha, open_tab(), [{"action": "pixel_chain.overlay", "target": each} for each in targets])
    expect(editor.page.locator("ha-automation-row-targets .label")).to_have_text(["Study (1)", "Desk (1)"])


def test_the_developer_tools_tune_an_effect_with_only_a_speed(ha, add_bridge, open_tab):
    add_bridge(STUDY)
    ha.call("light.turn_on", entity_id="light.desk", effect="Comet")
    tab = open_tab(**PHONE)
    tab.page.goto("/config/tools/action?service=pixel_chain.set_effect")
    target = tab.page.locator("ha-service-control ha-selector-target")
    target.evaluate(_FIRE, ["value-changed", {"value": {"area_id": "study"}}])
    tick(tab, tab.page, "speed")
    tab.page.locator("ha-service-control ha-selector-number input").first.fill("2")
    tab.page.get_by_role("button", name="Perform action").click()
    wait_for(lambda: ha.state("light.desk")["attributes"]["effect"] == "Comet(speed=2)", "the new speed")
