"""What all our forms share. Fields pass on what was typed, and the engine reads it as it reads a document."""

from collections.abc import Iterable, Mapping
from typing import Any, override

from homeassistant.data_entry_flow import FlowHandler, section
from homeassistant.helpers import selector
import probatio

from ..core.errors import find_label, worded
from ..engine.model.errors import PixelChainError
from ..engine.model.layout import ORDER_MONO, ORDER_TIED
from ..engine.parsing.typed import RGB_ORDERS, RGBW_ORDERS

type Values = dict[str, Any]
type Fields = dict[probatio.Marker, Any]
type Result = Any
"""A step's result. It is `Any` because config, options and subentry flows share steps."""

USUAL_ORDER = "usual"
_TWO_WHITE_ORDERS = (
    *("wcx", "cwx", "wxc", "cxw", "xwc", "xcw"),
    *(colours + whites for whites in ("wc", "cw", "wcx", "cwx") for colours in RGB_ORDERS),
)

# The field at which to show each error that doesn't name one itself.
_FIELD_OF_ERROR = {
    "cannot_tie": "order",
    "chain_too_long": "pixels",
    "chain_too_long_fixed": "pixels",
    "clock_missing": "output",
    "clock_taken": "output",
    "direct_white_impossible": "order",
    "duplicate_name": "name",
    "group_name_elsewhere": "name",
    "group_name_has_at": "name",
    "no_such_pin": "pin",
    "no_such_output": "output",
    "order_needs_white": "order",
    "order_wrong_size": "order",
    "output_taken": "output",
    "past_chain_end": "pixels",
    "order_mismatch": "order",
    "pin_taken": "pin",
    "pixels_repeated": "pixels",
    "powers_bridge_needs_relay": "relay",
    "shape_does_not_fit": "matrix",
    "shape_panels_uneven": "panels",
    "split_too_fine": "count",
    "timing_impossible": "timing",
    "timing_not_made": "timing",
    "timing_outside_windows": "timing",
    "timing_beyond_bridge": "timing",
    "timing_fixed_override": "timing",
    "timing_fixed": "chip",
    **dict.fromkeys(("whites_need_one", "whites_need_two", "whites_without_led"), "white_kelvin"),
}


class Text(selector.TextSelector):
    """A text box. Decimals use it too, since a browser's number box silently turns `2,5` into 25."""

    def __init__(self, unit: str | None = None) -> None:
        super().__init__(selector.TextSelectorConfig(suffix=unit) if unit else None)

    @override
    def __call__(self, data: Any) -> Any:
        return data


class Whole(selector.NumberSelector):
    """A number box that passes on what was typed, for the engine to check."""

    def __init__(self, low: int, high: int) -> None:
        super().__init__(
            selector.NumberSelectorConfig(min=low, max=high, mode=selector.NumberSelectorMode.BOX)
        )

    @override
    def __call__(self, data: Any) -> Any:
        return data


class Dropdown(selector.SelectSelector):
    """A dropdown whose value the engine checks. `labels` show where `translation_key` has no text."""

    def __init__(
        self, labels: Mapping[str, str], translation_key: str | None = None, *, searchable: bool = False
    ) -> None:
        # The frontend offers a search only where any text may be typed.
        config = selector.SelectSelectorConfig(
            options=options(labels), mode=selector.SelectSelectorMode.DROPDOWN, custom_value=searchable
        )
        if translation_key:
            config["translation_key"] = translation_key
        super().__init__(config)

    @override
    def __call__(self, data: Any) -> Any:
        return data


def one_of(names: Mapping[str, str]) -> selector.SelectSelector:
    """Return a dropdown of items, by id. It takes nothing else, since an id is stored as it comes."""
    return selector.SelectSelector(
        selector.SelectSelectorConfig(options=options(names), mode=selector.SelectSelectorMode.DROPDOWN)
    )


def options(labels: Mapping[str, str]) -> list[selector.SelectOptionDict]:
    return [selector.SelectOptionDict(value=value, label=label) for value, label in labels.items()]


def choices(values: Iterable[str], translation_key: str) -> selector.SelectSelector:
    """Return a list of radio buttons."""
    return selector.SelectSelector(
        selector.SelectSelectorConfig(
            options=list(values), mode=selector.SelectSelectorMode.LIST, translation_key=translation_key
        )
    )


def orders(*first: str) -> Dropdown:
    """Return the orders that strips are sold in, after `first`. The guide finds any other."""
    usual = (*RGB_ORDERS, "grbw", "rgbw", ORDER_MONO, ORDER_TIED, *_TWO_WHITE_ORDERS)
    listed = dict.fromkeys((*first, *usual, *RGBW_ORDERS))
    return Dropdown({order: order.upper() for order in listed}, "order")


def collapsed(fields: Fields) -> section:
    return section(probatio.Schema(fields), {"collapsed": True})


def as_typed(value: str | float | Iterable[float] | None) -> str | None:
    """Return a text, a number or several numbers for a text box."""
    if value is None or isinstance(value, str):
        return value
    numbers = value if isinstance(value, Iterable) else [value]
    return ", ".join(str(number).removesuffix(".0") for number in numbers) or None


def inserted(fields: Fields, before: str, extra: Fields) -> Fields:
    place = [marker.schema for marker in fields].index(before)
    pairs = list(fields.items())
    return dict([*pairs[:place], *extra.items(), *pairs[place:]])


def flattened(values: Values, *sections: str) -> Values:
    """Return a form's values with those of these sections among them, and none that is empty."""
    flat = {key: value for key, value in values.items() if key not in sections}
    for name in sections:
        flat |= values.get(name, {})
    return {key: value for key, value in flat.items() if value is not None}


class FormFlow(FlowHandler[Any, Any, Any]):
    """The base of all our flows. It shows a form, with an error at its field."""

    @property
    def texts_path(self) -> str:
        """Where the flow's texts are in the translations."""
        return "config"

    def show(
        self,
        step_id: str,
        fields: Fields,
        values: Values | None = None,
        error: PixelChainError | None = None,
        **placeholders: str,
    ) -> Result:
        """Show a form with these values filled in, and an error at the field that it is about."""
        errors = {}
        if error:
            # A document's messages put the item first, as in `Hall: relay`.
            named = error.placeholders.get("field", "").rpartition(": ")[2]
            place = _places(fields).get(_FIELD_OF_ERROR.get(error.key, named), "base")
            errors = {place: error.key}
            fields = {key: _opened(kind) if key.schema == place else kind for key, kind in fields.items()}
            placeholders |= worded(error.placeholders)
            if label := self._label(step_id, place, named):
                placeholders["field"] = label
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(probatio.Schema(fields), values),
            errors=errors,
            description_placeholders=placeholders,
        )

    def _label(self, step_id: str, place: str, key: str) -> str | None:
        step = f"{self.texts_path}.step.{step_id}"
        in_section = find_label(self.hass, f"{step}.sections.{place}.data.{key}")
        return in_section or find_label(self.hass, f"{step}.data.{key}")


def _places(fields: Fields) -> dict[str, str]:
    """Return where each field's error goes. The frontend shows none within a section, but one above it."""
    places: dict[str, str] = {}
    for marker, kind in fields.items():
        if isinstance(kind, section):
            places |= {inner.schema: marker.schema for inner in kind.schema.schema}
    return places | {marker.schema: marker.schema for marker in fields}


def _opened(kind: Any) -> Any:
    return section(kind.schema, {"collapsed": False}) if isinstance(kind, section) else kind
