"""Drives flows through Home Assistant's managers, and checks that every screen on the way is translated."""

import json
from pathlib import Path
import re

from homeassistant.data_entry_flow import section
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.selector import SelectSelector
from probatio import to_field_list

from custom_components.pixel_chain import const
from custom_components.pixel_chain.const import DOMAIN

TEXTS = json.loads((Path(const.__file__).parent / "translations/en.json").read_text(encoding="utf-8"))


def filled(text, placeholders):
    """Return a text as it is shown. A placeholder that is missing raises KeyError."""
    return re.sub(r"\{(\w+)\}", lambda match: (placeholders or {})[match[1]], text)


def _check_fields(schema, texts):
    for marker, kind in schema.schema.items():
        if isinstance(kind, section):
            assert texts["sections"][marker]["name"]
            _check_fields(kind.schema, texts["sections"][marker])
            continue
        assert texts["data"][marker]
        assert texts["data_description"][marker]
        if isinstance(kind, SelectSelector) and (key := kind.config.get("translation_key")):
            for option in kind.config["options"]:
                value, label = (option, option) if isinstance(option, str) else option.values()
                assert label != value or value in TEXTS["selector"][key]["options"]


def _initial(fields):
    """Return what the browser sends if nothing is touched."""
    values = {}
    for field in fields:
        value = field.get("description", {}).get("suggested_value", field.get("default"))
        if field.get("type") == "expandable":
            values[field["name"]] = _initial(field["schema"])
        elif value is not None:
            values[field["name"]] = value
    return values


class Flow:
    def __init__(self, hass, manager, texts):
        self._hass, self._manager, self._texts = hass, manager, texts
        self.result = None

    @classmethod
    async def config(cls, hass, source="user", data=None, **context):
        flow = cls(hass, hass.config_entries.flow, TEXTS["config"])
        return await flow._take(
            flow._manager.async_init(DOMAIN, context={"source": source, **context}, data=data)
        )

    @classmethod
    async def options(cls, hass, entry):
        flow = cls(hass, hass.config_entries.options, TEXTS["options"])
        return await flow._take(flow._manager.async_init(entry.entry_id))

    @classmethod
    async def item(cls, hass, entry, kind, name=None):
        """Begin to add an item, or to change the one of that name."""
        flow = cls(hass, hass.config_entries.subentries, TEXTS["config_subentries"][kind])
        context = (
            {"source": "reconfigure", "subentry_id": item_id(entry, kind, name)}
            if name
            else {"source": "user"}
        )
        return await flow._take(flow._manager.async_init((entry.entry_id, kind), context=context))

    async def send(self, **values):
        """Submit exactly these values, as a script would."""
        return await self._take(self._manager.async_configure(self.result["flow_id"], values))

    async def submit(self, **changes):
        """Submit the form as the browser shows it, with these changes. None empties a field."""
        values = self.values
        for key, value in changes.items():
            if isinstance(value, dict):
                value = {name: inner for name, inner in (values[key] | value).items() if inner is not None}
            values[key] = value
        return await self.send(**{key: value for key, value in values.items() if value is not None})

    async def choose(self, option):
        return await self.send(next_step_id=option)

    async def refresh(self):
        """Ask for the step again, as the browser does while one shows progress."""
        return await self._take(self._manager.async_configure(self.result["flow_id"]))

    async def close(self):
        self._manager.async_abort(self.result["flow_id"])
        await self._hass.async_block_till_done()

    @property
    def step(self):
        """The step that shows, the reason of an abort, or `create_entry`."""
        return self.result.get("step_id") or self.result.get("reason") or self.result["type"]

    @property
    def errors(self):
        return self.result.get("errors") or {}

    @property
    def message(self):
        (key,) = self.errors.values()
        return filled(self._texts["error"][key], self.result["description_placeholders"])

    @property
    def description(self):
        return filled(self._texts["step"][self.step]["description"], self.result["description_placeholders"])

    @property
    def closing_note(self):
        text = self._texts["create_entry"][self.result["description"]]
        return filled(text, self.result["description_placeholders"])

    @property
    def fields(self):
        listed = to_field_list(self.result["data_schema"], custom_serializer=cv.custom_serializer)
        return {field["name"]: field for field in listed}

    @property
    def values(self):
        return _initial(self.fields.values())

    def labels(self, field):
        return [option["label"] for option in self.fields[field]["selector"]["select"]["options"]]

    async def _take(self, call):
        self.result = await call
        await self._hass.async_block_till_done()
        for entry in self._hass.config_entries.async_loaded_entries(DOMAIN):
            await entry.runtime_data.async_settle()
        self._check_translated()
        return self

    def _check_translated(self):
        result, placeholders = self.result, self.result.get("description_placeholders")
        if result["type"] == "abort" and not result.get("translation_domain"):
            assert filled(self._texts["abort"][result["reason"]], placeholders)
        if "step_id" not in result:
            return
        texts = self._texts["step"][self.step]
        assert filled(texts["title"], placeholders)
        for text in (texts.get("description", ""), *texts.get("data_description", {}).values()):
            filled(text, placeholders)
        if result["type"] == "menu":
            assert set(result["menu_options"]) == set(texts["menu_options"])
        elif result["type"] == "progress":
            assert filled(self._texts["progress"][result["progress_action"]], placeholders)
        else:
            _check_fields(result["data_schema"], texts)
            json.dumps(self.fields)
        if self.errors:
            assert self.message


def item_id(entry, kind, name):
    (found,) = (
        key for key, item in entry.subentries.items() if (item.subentry_type, item.title) == (kind, name)
    )
    return found


async def get_layout(hass, entry):
    data = {"config_entry_id": entry.entry_id}
    return (await hass.services.async_call(DOMAIN, "get_layout", data, blocking=True, return_response=True))[
        "layout"
    ]


async def set_layout(hass, entry, layout):
    data = {"config_entry_id": entry.entry_id, "layout": layout}
    await hass.services.async_call(DOMAIN, "set_layout", data, blocking=True)


async def pixels_by_name(hass, entry):
    return {segment["name"]: segment["pixels"] for segment in (await get_layout(hass, entry))["segments"]}


async def turn_on(hass, entity_id, rgb_color=(255, 0, 0)):
    data = {"entity_id": entity_id, "rgb_color": rgb_color, "brightness": 255}
    await hass.services.async_call("light", "turn_on", data, blocking=True)
