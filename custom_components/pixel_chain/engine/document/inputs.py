"""Inputs as a kind of item. Their fields are the settings that their protocol declares."""

from collections.abc import Iterator, Mapping
from dataclasses import MISSING
from functools import cache, partial
from typing import Any, override

from ..inputs import protocol
from ..inputs.protocols import INPUT_PROTOCOLS
from ..model.errors import InputError
from ..model.layout import Input, Key, LightId
from ..parsing import typed
from ..parsing.fields import as_given, field_of
from .fields import Field, Kind

_PROTOCOL = Field("protocol", str, Key(), MISSING, partial(typed.parse_choice, choices=INPUT_PROTOCOLS))
_LIGHT = Field("light", LightId, Key(), None, as_given)


def needs_light(item: Input) -> bool:
    return "light" in _fields_of(item.protocol)


@cache
def _fields_of(protocol_id: str) -> dict[str, Field]:
    declared = INPUT_PROTOCOLS[protocol_id]
    fields = [_PROTOCOL, _LIGHT] if declared.kind is protocol.Kind.PIXELS else [_PROTOCOL]
    for key, setting in declared.settings.items():
        default = MISSING if setting.is_required else setting.default
        fields.append(
            Field(key, str, Key(unit=setting.unit), default, setting.parse, choices=setting.choices)
        )
    return {field.key: field for field in fields}


class InputKind(Kind[Input]):
    """`fields` holds the keys of all protocols."""

    @override
    def _declared_fields(self) -> dict[str, Field]:
        return {key: field for each in INPUT_PROTOCOLS for key, field in _fields_of(each).items()}

    @override
    def fields_for(self, given: Mapping[str, object], owner: str = "") -> Mapping[str, Field]:
        if typed.is_blank(given.get("protocol")):
            raise InputError("missing_value", field=field_of(owner, "protocol"))
        return _fields_of(_PROTOCOL.read(given["protocol"], field_of(owner, "protocol")))

    @override
    def read(self, given: Mapping[str, object], owner: str = "") -> dict[str, Any]:
        values = super().read(given, owner)
        for key in self.fields:
            if key not in values and not typed.is_blank(given.get(key)):
                raise InputError("not_of_protocol", field=field_of(owner, key), protocol=values["protocol"])
        return values

    @override
    def make(self, item_id: str, name: str, values: Mapping[str, Any]) -> Input:
        settings = {key: values.get(key, field.default) for key, field in self.fields_for(values).items()}
        protocol_id, light = settings.pop("protocol"), settings.pop("light", None)
        return Input(id=item_id, name=name, protocol=protocol_id, light=light, settings=settings)

    @override
    def values_of(self, item: Input) -> Iterator[tuple[Field, Any]]:
        values = {"protocol": item.protocol, "light": item.light, **item.settings}
        return ((field, values[key]) for key, field in _fields_of(item.protocol).items())
