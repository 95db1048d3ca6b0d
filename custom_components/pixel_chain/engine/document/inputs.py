"""The keys of an input, which depend on its protocol. Documents, forms and subentries come through here."""

from collections.abc import Mapping
from typing import Any

from ..inputs.protocol import Kind
from ..inputs.protocols import INPUT_PROTOCOLS
from ..model.errors import InputError
from ..model.layout import Input
from ..parsing import typed
from .fields import Fields, as_given, field_of, read_fields

MAX_INPUTS = 64


def any_input_fields() -> Fields:
    """Return the keys of all protocols. Their values are read once the protocol is known."""
    keys = (key for protocol in INPUT_PROTOCOLS.values() for key in protocol.settings)
    return dict.fromkeys(("protocol", "light", *keys), as_given)


def make_input(input_id: str, name: str, values: Mapping[str, object], owner: str) -> Input:
    """Read an input's values, of which `light` must be an id already. Defaults fill in the rest."""
    protocol_id = typed.parse_choice(values["protocol"], field_of(owner, "protocol"), INPUT_PROTOCOLS)
    protocol = INPUT_PROTOCOLS[protocol_id]
    table = {"protocol": as_given} | {key: setting.parse for key, setting in protocol.settings.items()}
    if protocol.kind is Kind.PIXELS:
        table["light"] = as_given
    if other := next((key for key in values if key not in table), None):
        raise InputError("not_of_protocol", field=field_of(owner, other), protocol=protocol_id)
    required = [key for key, setting in protocol.settings.items() if setting.is_required]
    read = read_fields(values, table, owner, required)
    settings = {key: read.get(key, setting.default) for key, setting in protocol.settings.items()}
    return Input(id=input_id, name=name, protocol=protocol_id, light=read.get("light"), settings=settings)


def needs_light(item: Input) -> bool:
    return INPUT_PROTOCOLS[item.protocol].kind is Kind.PIXELS


def write_input(item: Input, lights: Mapping[str, str]) -> dict[str, Any]:
    """Return an input as a document holds it. `lights` gives what to call each light."""
    declared = INPUT_PROTOCOLS[item.protocol].settings
    settings = {key: value for key, value in item.settings.items() if value != declared[key].default}
    light = lights.get(item.light or "")
    return {"id": item.id, "name": item.name, "protocol": item.protocol, "light": light, **settings}
