"""The rules of hassfest and HACS that bear on us. The real ones are in no registry: GitHub runs those."""

import ast
from importlib import metadata, resources
import json
import re
from string import Formatter
import tomllib

from homeassistant.const import Platform
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import selector
from packaging.requirements import Requirement
from PIL import Image
import pytest
import voluptuous as vol
import yaml

from workbench.paths import INTEGRATION, ROOT

BUILT_IN = resources.files("homeassistant") / "components"
MANIFEST = json.loads((INTEGRATION / "manifest.json").read_bytes())
ENGLISH = json.loads((INTEGRATION / "translations/en.json").read_bytes())
ICONS = json.loads((INTEGRATION / "icons.json").read_bytes())
ACTIONS = yaml.safe_load((INTEGRATION / "services.yaml").read_bytes())


def text(value):
    cv.string_with_no_html(vol.Schema(str)(value))
    rules = {
        "has spaces at an end": value != value.strip(),
        "has a placeholder in single quotes": re.search(r"'\{\w+\}'", value),
        "has a URL, which belongs in a placeholder": re.search(
            r"((https?|socket)://|www\.)[\w.-]+\.[a-z]{2}", value
        ),
        "has a reference, which only built-in integrations may have": "[%key:" in value,
        "has braces that are no placeholder": any(
            name is not None and not name.isidentifier() for _, name, _, _ in Formatter().parse(value)
        ),
    }
    if broken := [rule for rule, found in rules.items() if found]:
        raise vol.Invalid(f"{value!r} {broken[0]}")
    return value


KEY = vol.Match(r"^(?!.+[_-]{2})(?![_-])[a-z0-9_-]+(?<![_-])$")
LABELS = {"description": text, "data": {str: text}, "data_description": {str: text}}
FLOW = {
    "flow_title": text,
    vol.Required("step"): {
        str: {
            **LABELS,
            "title": text,
            "submit": text,
            "menu_options": {str: text},
            "menu_option_descriptions": {str: text},
            "sections": {str: {**LABELS, "name": text}},
        }
    },
    **{section: {str: text} for section in ("error", "abort", "progress", "create_entry")},
}
NAMED = {vol.Required("name"): text, "description": text}
STATES = {"name": text, "state": {KEY: text}}
TRANSLATIONS = vol.Schema(
    {
        "title": text,
        "config": {**FLOW, "entry_type": text, "initiate_flow": {str: text}},
        "options": FLOW,
        "config_subentries": {
            cv.slug: {**FLOW, vol.Required("entry_type"): text, vol.Required("initiate_flow"): {str: text}}
        },
        "selector": {
            KEY: {
                "options": {KEY: text},
                "choices": {KEY: text},
                "unit_of_measurement": {KEY: text},
                "fields": {str: NAMED},
            }
        },
        "device": {KEY: {"name": text}},
        "entity": {
            cv.slug: {KEY: {**STATES, "unit_of_measurement": text, "state_attributes": {KEY: STATES}}}
        },
        "exceptions": {cv.slug: {vol.Required("message"): text}},
        "issues": {
            str: vol.Any(
                {vol.Required("title"): text, vol.Required("description"): text},
                {vol.Required("title"): text, vol.Required("fix_flow"): FLOW},
            )
        },
        "services": {KEY: {**NAMED, "fields": {KEY: {**NAMED, "example": text}}, "sections": {KEY: NAMED}}},
        "system_health": {"info": {KEY: text}},
        "common": {KEY: text},
    }
)
FIELD = {
    "required": bool,
    "advanced": bool,
    "example": object,
    "default": object,
    "filter": dict,
    vol.Required("selector"): selector.validate_selector,
}
ACTION = {
    "target": vol.Any(None, selector.TargetSelector.CONFIG_SCHEMA),
    "fields": {str: vol.Any(FIELD, {"collapsed": bool, vol.Required("fields"): {str: FIELD}})},
}


def icon(value):
    if value.removeprefix("mdi:") not in FRONTEND_ICONS or not value.startswith("mdi:"):
        raise vol.Invalid(f"The frontend has no icon {value}")
    return value


FRONTEND_ICONS = {
    entry["name"]
    for entry in json.loads((resources.files("hass_frontend") / "static/mdi/iconList.json").read_bytes())
}
STATE_ICONS = {"default": icon, "state": {KEY: icon}, "range": {str: icon}}
FLOW_ICONS = {"step": {str: {"sections": {str: icon}}}}
ICON_FILE = vol.Schema(
    {
        "config": FLOW_ICONS,
        "options": FLOW_ICONS,
        "services": {KEY: {vol.Required("service"): icon, "sections": {KEY: icon}}},
        "entity": {cv.slug: {KEY: {**STATE_ICONS, "state_attributes": {KEY: STATE_ICONS}}}},
    }
)


def test_manifest():
    lower, upper = vol.Match(r"^[^A-Z]+$"), vol.Match(r"^[0-9A-F]{4}$")
    required = {
        "domain": INTEGRATION.name,
        "name": str,
        "codeowners": [vol.Match("^@")],
        "config_flow": True,
        "documentation": vol.Match("^https://"),
        "integration_type": "hub",
        "iot_class": vol.In(["local_push", "local_polling", "assumed_state"]),
        "issue_tracker": vol.Match("^https://"),
        "version": vol.Match(r"^\d+\.\d+\.\d+$"),
    }
    optional = {
        **{key: [str] for key in ("after_dependencies", "dependencies", "loggers", "requirements")},
        "quality_scale": str,
        "usb": [{"vid": upper, "pid": upper, "description": lower, "manufacturer": lower}],
    }
    vol.Schema({vol.Required(key): rule for key, rule in required.items()} | optional)(MANIFEST)
    assert list(MANIFEST) == ["domain", "name", *sorted(MANIFEST.keys() - {"domain", "name"})]


def test_home_assistants_own_pins_meet_our_requirements():
    for requirement in map(Requirement, MANIFEST["requirements"]):
        assert metadata.version(requirement.name) in requirement.specifier
        assert "==" not in str(requirement), "An exact pin would fight Home Assistant's"


def test_every_integration_that_we_import_is_declared():
    declared = [*MANIFEST["dependencies"], *MANIFEST["after_dependencies"]]
    assert len(set(declared)) == len(declared)
    assert [domain for domain in declared if not (BUILT_IN / domain).is_dir()] == []
    imported = {
        f"{node.module}.{name.name}".split(".")[2]
        for file in INTEGRATION.rglob("*.py")
        for node in ast.walk(ast.parse(file.read_bytes()))
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("homeassistant.components")
        for name in node.names
    }
    always = {"automation", "conversation", "frontend", "homeassistant", "persistent_notification", "script"}
    our_platforms = {path.stem for path in INTEGRATION.iterdir()}
    assert imported - {*declared, *always, *Platform, *our_platforms} == set()


def test_translations():
    assert TRANSLATIONS(ENGLISH) == ENGLISH


@pytest.mark.parametrize(
    "wrong", ["See https://a.example", "It is '{name}'", "<b>Bold</b>", "End ", "Empty {}"]
)
def test_the_rules_refuse(wrong):
    with pytest.raises(vol.Invalid):
        TRANSLATIONS({"exceptions": {"key": {"message": wrong}}})


@pytest.mark.parametrize("domain", ["elgato", "habitica", "peblar", "wled"])
def test_the_rules_accept_what_hassfest_has_passed(domain):
    english = json.loads((BUILT_IN / domain / "translations/en.json").read_bytes())
    assert TRANSLATIONS(english) == english


def fields_of(action):
    """Yield every field, whether in a section or not."""
    for name, field in (action or {}).get("fields", {}).items():
        yield from fields_of(field) if "fields" in field else [(name, field)]


@pytest.mark.parametrize("name", ACTIONS)
def test_action_is_described_and_has_an_icon(name):
    action, strings = ACTIONS[name] or {}, ENGLISH["services"][name]
    vol.Schema(ACTION)(action)
    assert "device" not in (action.get("target") or {}), "hassfest refuses device filters"
    fields = dict(fields_of(action))
    assert strings.get("fields", {}).keys() == fields.keys()
    assert strings.get("sections", {}).keys() == action.get("fields", {}).keys() - fields.keys()
    assert all("description" in item for item in (strings, *strings.get("fields", {}).values()))
    for field in fields.values():
        if key := (field["selector"].get("select") or {}).get("translation_key"):
            assert set(field["selector"]["select"]["options"]) <= ENGLISH["selector"][key]["options"].keys()


def test_icons():
    assert ICON_FILE(ICONS) == ICONS
    assert ICONS["services"].keys() == ENGLISH["services"].keys() == ACTIONS.keys()


def test_what_hacs_asks_for():
    assert [path.parent.name for path in ROOT.glob("custom_components/*/manifest.json")] == ["pixel_chain"]
    for name, side in (("icon.png", 256), ("icon@2x.png", 512)):
        with Image.open(INTEGRATION / "brand" / name) as image:
            assert (image.format, image.size) == ("PNG", (side, side))


def test_the_oldest_home_assistant_is_the_same_everywhere():
    oldest = json.loads((ROOT / "hacs.json").read_bytes())["homeassistant"]
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    assert f"homeassistant=={oldest}" in project["project"]["dependencies"]
