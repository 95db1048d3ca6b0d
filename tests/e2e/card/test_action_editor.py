"""Every action of `services.yaml`, as Home Assistant's automation editor fills it in and runs it.

A required field gets its `example`, so an action's examples must work after those of the actions above it.
"""

import json

import yaml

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
_OPTIONS = "(field) => field.selector.select.options"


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
        place = "(all, key) => all.findIndex((each) => each.key === key) + 1"
        return selectors.nth(self._tab.until(lambda: selectors.evaluate_all(place, key), key) - 1)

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
    editor = Editor(ha, open_tab(reduced_motion="reduce"), actions)
    for number, action in enumerate(actions):
        name = action["action"].removeprefix("pixel_chain.")
        if "target" in action:
            ha.call("light.turn_off", entity_id="light.desk")
        editor.open(number, action)
        defaults = {}
        for key, field in fields_of(FORMS[name]):
            if "default" in field:
                defaults[key] = field["default"]
            elif field.get("required") or key in ("data", "presets"):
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
