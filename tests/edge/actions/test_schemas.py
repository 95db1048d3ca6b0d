"""Every action reads a value as the others do, and refuses a bad one in a plain sentence."""

import json

from homeassistant.const import EVENT_SERVICE_REGISTERED
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.service import async_get_all_descriptions
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events
import yaml

from custom_components.pixel_chain.engine.effects import BUILT_IN
from tests.support.lights import act, colours, layout, refused, state
from workbench.paths import INTEGRATION, ROOT

FORMS = yaml.safe_load((INTEGRATION / "services.yaml").read_text())
TEXTS = yaml.safe_load((ROOT / "strings/en/lights.yaml").read_text())["services"]
LABELS = json.loads((INTEGRATION / "translations/en.json").read_text())["services"]
PAIR = layout({"Desk": "1", "Shelf": "2"}, groups={"Office": ["Desk", "Shelf"]}, pixels=2, gamma=1)


def selector_of(setting):
    shape = setting.shape
    return {
        "number": {
            "number": {"min": shape.get("least"), "max": shape.get("most"), "step": "any", "mode": "box"}
        },
        "duration": {"duration": None},
        "flag": {"boolean": None},
        "palette": {"select": {"options": list(BUILT_IN.palettes)}},
        "source": {"text": None},
        "text": {"text": None},
        "image": {"text": None},
        "entity": {"entity": None},
        "colour": {"color_rgb": None},
        "colours": {"text": {"multiple": True}},
    }[shape["type"]]


def form_fields(action):
    """Return a form's fields by name, those in its sections too."""
    parts = (field.get("fields", {key: field}) for key, field in FORMS[action]["fields"].items())
    return {name: field for part in parts for name, field in part.items()}


@pytest.mark.parametrize("action", FORMS)
def test_a_form_opens_with_few_fields_and_hides_none_that_is_required(action):
    sections = [field for field in FORMS[action]["fields"].values() if "fields" in field]
    assert len(FORMS[action]["fields"]) - len(sections) <= 8
    for section in sections:
        assert section["collapsed"]
        assert not any(field.get("required") for field in section["fields"].values())


@pytest.mark.parametrize("action", ["set_effect", "save_preset"])
def test_the_form_holds_the_declared_settings(action):
    fields, texts = form_fields(action), TEXTS[action]["fields"]
    look = ("brightness", "brightness_pct", "rgb_color", "color_temp_kelvin")
    listed = [name for name in fields if name not in ("name", "effect", "transition", *look)]
    assert {name: (texts[name]["name"], fields[name]["selector"]) for name in listed} == {
        name: (setting.label, selector_of(setting)) for name, setting in BUILT_IN.settings.items()
    }


async def test_values_are_read_alike_in_every_action(hass, clock, board, add_bridge):
    await add_bridge(PAIR)
    await act(hass, "overlay", "desk", colors=[255, 0, 0], duration="1 second")
    assert colours(board) == ["ff0000", "000000"]
    await act(hass, "sweep", "office", step_time="1 minute", rgb_color="#00f", transition="0 s")
    await clock.advance(59.9)
    assert colours(board) == ["0000ff", "000000"]
    await clock.advance(0.2)
    assert colours(board) == ["0000ff", "0000ff"]
    await act(
        hass, "set_effect", "desk", effect="Flag", colors="lime", reverse="Y", transition={"seconds": 2}
    )
    await clock.advance(1)
    assert colours(board)[0] not in ("0000ff", "00ff00")
    await clock.advance(1.1)
    assert (colours(board)[0], state(hass, "desk")["effect"]) == (
        "00ff00",
        "Flag(colors=00ff00, reverse=true)",
    )


REFUSALS = [
    ("sweep", "office", {"step_time": "2 min"}, "Step time must be from 0 to 60 s, not 2 min"),
    ("sweep", "office", {"state": None}, "State must be true or false, not “None”"),
    ("sweep", "office", {"brightness_pct": 150}, "Brightness can't be “150”. It takes what it does in"),
    ("sweep", "office", {"rgb_color": "red", "color_temp_kelvin": 3000}, "Give either Colour or Colour temp"),
    ("sweep", "office", {"steptim": 1}, "Sweep: unknown key “steptim”. Did you mean step_time?"),
    (
        "overlay",
        "desk",
        {"duration": {"hours": 25, "minutes": 0}},
        'Duration can\'t be "25 hours". Give from',
    ),
    ("overlay", "desk", {"opacity": {"a": 1}}, "Opacity must be a number, not “a: 1”"),
    ("overlay", "desk", {"pixels": "1-5"}, "Pixels: there is no pixel 5"),
    ("overlay", "desk", {"pixels": "0"}, "Pixels: “0” has a pixel 0"),
    ("sweep", "office", {"color_name": ["red"]}, "Color name can't be"),
    ("save_preset", None, {"name": "x" * 101, "effect": "Comet"}, "Name can have at most"),
    ("overlay", None, {}, "Overlay needs a target"),
    ("set_effect", "desk", {}, "Effect is missing or empty"),
    ("set_effect", "desk", {"effect": ["Comet"]}, "Effect must be text"),
    (
        "set_effect",
        "desk",
        {"effect": "Comet", "sparkle": 1},
        "Set effect: unknown key “sparkle”. The keys are",
    ),
    ("set_layout", None, {}, "Layout is missing or empty"),
    ("set_effect", "desk", {"effect": "Clock", "idle": 1}, "Clock has no use for In silence. It takes: "),
    ("set_effect", "desk", {"effect": "Comet(colors=red, color=blue)"}, "The setting Colours is given twice"),
    ("overlay", "desk", {"flashes": 2, "duration": 1}, "An overlay takes Flashes or Duration, not both"),
    ("overlay", "desk", {"while_on": "the bell"}, "Only while on: “the bell” is not an entity id"),
    (
        "save_preset",
        None,
        {"name": "x", "effect": "off", "rgb_color": "red", "color_temp_kelvin": 3000},
        "Give either Colour or Colour temperature",
    ),
]


async def test_a_refusal_names_the_field_by_its_label(hass, add_bridge):
    await add_bridge(PAIR)
    for action, target, fields, message in REFUSALS:
        with pytest.raises(ServiceValidationError) as caught:
            await act(hass, action, target, **fields)
        assert str(caught.value).startswith(message)


async def test_every_field_of_every_form_refuses_nonsense_in_words(hass, board, add_bridge):
    await add_bridge(PAIR)
    for action, form in FORMS.items():
        required = {name: "Comet" for name, field in form["fields"].items() if field.get("required")}
        for name in form_fields(action):
            with pytest.raises(ServiceValidationError) as caught:
                await act(
                    hass, action, "office" if "target" in form else None, **required | {name: [{"a": {}}]}
                )
            assert caught.value.translation_key not in ("unknown_key", "misspelt_key"), (action, name)
            assert "{" not in str(caught.value), (action, name)
            assert " " in str(caught.value), (action, name)
            if field := caught.value.translation_placeholders.get("field"):
                assert field == LABELS[action]["fields"][name]["name"], (action, name)
    assert colours(board) == ["000000"] * 2


async def test_a_key_is_read_however_it_is_spelt(hass, clock, board, add_bridge):
    await add_bridge(PAIR)
    await act(hass, "set_effect", "desk", Effect="Flag", colours="lime")
    assert colours(board) == ["00ff00", "000000"]
    with refused("repeated_key"):
        await act(hass, "overlay", "desk", colors="red", colours="lime")


async def test_the_forms_list_the_effects_and_the_presets(hass, add_bridge):
    async def offered(action, field):
        fields = (await async_get_all_descriptions(hass))["pixel_chain"][action]["fields"]
        return fields[field]["selector"]["select"]["options"]

    await add_bridge(PAIR)
    announced = async_capture_events(hass, EVENT_SERVICE_REGISTERED)
    await act(hass, "save_preset", name="Reef", effect="Comet")
    for action in ("set_effect", "sweep", "overlay", "save_preset"):
        assert {"Reef", *BUILT_IN.effects} <= set(await offered(action, "effect"))
    assert await offered("delete_preset", "name") == ["Reef"]
    assert announced, "open pages are told"
    await act(hass, "delete_preset", name="Reef")
    assert "Reef" not in await offered("set_effect", "effect")


async def test_a_name_is_guessed_only_when_it_is_close(hass, add_bridge):
    await add_bridge(PAIR)
    await act(hass, "save_preset", name="Reef", effect="Comet")
    for effect, message in {
        "Comet(wobbly)": 'Effects have no setting named "wobbly"',
        "Comet(colrs=red)": 'Effects have no setting named "colrs". Did you mean colors?',
        "Xylophone": 'There is no effect or preset named "Xylophone"',
        "Reeef": 'There is no effect or preset named "Reeef". Did you mean Reef?',
        "Comet(palette=Zzz)": 'There is no palette named "Zzz"',
        "Comet(colors=xkcd)": 'There is no colour named "xkcd"',
        "Comet @ Garden": "There is no group named “Garden”",
    }.items():
        with pytest.raises(ServiceValidationError) as caught:
            await act(hass, "set_effect", "desk", effect=effect)
        assert str(caught.value).rstrip(".") == message
