"""What the flows for chains, segments, groups and supplies share."""

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, override

from homeassistant.config_entries import SOURCE_USER, ConfigEntryState, ConfigSubentryFlow
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.util.ulid import ulid_now

from ..editing.editing import checked_edit
from ..engine.document.edits import losses, with_id
from ..engine.model.errors import PixelChainError
from ..engine.model.layout import Layout
from ..home import get_home
from ..layout.names import forget_other_name
from ..layout.subentries import layout_of, subentries_of, write_layout
from .form import Fields, FormFlow, Result, Values, as_markdown

if TYPE_CHECKING:
    from ..hubs.hub import PixelChainConfigEntry


class ItemFlow(FormFlow, ConfigSubentryFlow, ABC):
    """One form that adds or changes an item. If other segments would lose pixels by it, the user is asked."""

    _values: Values
    _asked: dict[str, str | None]
    _unwritten: tuple[Layout, set[str]] | None = None

    def __init__(self) -> None:
        self._new_id = ulid_now()

    @abstractmethod
    def fields(self, layout: Layout) -> Fields:
        """Return the form's fields."""

    @abstractmethod
    def first_values(self, layout: Layout) -> Values:
        """Return the values that the form opens with."""

    @abstractmethod
    def edit(self, layout: Layout, values: Values) -> Layout:
        """Return the layout with the item as the form describes it."""

    def closing_note(self, layout: Layout) -> tuple[str | None, dict[str, str]]:
        """Return the key and the placeholders of what to tell the user once the item is added."""
        return None, {}

    async def async_changed(self, values: Values) -> Result:
        """Return the step that follows once an existing item has been saved."""
        return self.async_abort(reason="reconfigure_successful")

    @property
    @override
    def texts_path(self) -> str:
        return f"config_subentries.{self._subentry_type}"

    @property
    def item_id(self) -> str:
        return self._new_id if self.source == SOURCE_USER else self._reconfigure_subentry_id

    @property
    def entry(self) -> PixelChainConfigEntry:
        """The bridge. The flow ends if that, or the item, has gone while the form was open."""
        entry = self.hass.config_entries.async_get_entry(self._entry_id)
        if not entry or entry.state is not ConfigEntryState.LOADED:
            raise AbortFlow("entry_not_loaded")
        if self.source != SOURCE_USER and self.item_id not in entry.subentries:
            raise AbortFlow("item_deleted")
        return entry

    async def async_step_user(self, user_input: Values | None = None) -> Result:
        if user_input is None:
            return self.show_item_form(self.first_values(layout_of(self.entry)))
        return await self.async_submit(user_input)

    async_step_reconfigure = async_step_user

    def show_item_form(self, values: Values, error: PixelChainError | None = None) -> Result:
        return self.show(self.init_step, self.fields(layout_of(self.entry)), values, error)

    async def async_submit(self, values: Values) -> Result:
        return await self._async_try(values, {})

    async def _async_try(self, values: Values, accepted: dict[str, str | None]) -> Result:
        try:
            return await self.async_save(values, accepted)
        except PixelChainError as error:
            return self.show_item_form(values, error)

    async def async_save(self, values: Values, accepted: dict[str, str | None]) -> Result:
        """Save the item, or first ask about losses of pixels other than those already `accepted`."""
        entry = self.entry

        def edit(layout: Layout) -> Layout:
            self.entry  # noqa: B018 - Ends the flow if an earlier edit has deleted the item.
            return self.edit(layout, values)

        async with checked_edit(self.hass, entry, edit) as layout:
            if (left := losses(layout_of(entry), layout, self.item_id)) and left != accepted:
                self._values, self._asked = values, left
                return await self.async_step_losses()
            if self.source == SOURCE_USER:
                return self._create(entry, layout)
            write_layout(self.hass, entry, layout)
            forget_other_name(self.hass, self.item_id, values["name"])
        await entry.runtime_data.async_reconcile()
        return await self.async_changed(values)

    async def async_step_losses(self, user_input: Values | None = None) -> Result:
        segments = get_home(self.entry.runtime_data.hass).topology.segments
        rows = [
            f"- {as_markdown(segments[key].name)}: {left or '\N{EM DASH}'}"
            for key, left in self._asked.items()
            if key in segments
        ]
        return self.async_show_menu(
            step_id="losses" if all(self._asked.values()) else "deletions",
            menu_options=["accept", "back"],
            description_placeholders={"kept": "\n".join(rows)},
        )

    async_step_deletions = async_step_losses

    async def async_step_accept(self, user_input: None = None) -> Result:
        return await self._async_try(self._values, self._asked)

    async def async_step_back(self, user_input: None = None) -> Result:
        return self.show_item_form(self._values)

    def _create(self, entry: PixelChainConfigEntry, layout: Layout) -> Result:
        self._unwritten = layout, set(entry.subentries)
        own = next(subentry for subentry in subentries_of(layout) if subentry["subentry_id"] == self._new_id)
        note, placeholders = self.closing_note(layout)
        return self.async_create_entry(
            title=own["title"], data=own["data"], description=note, description_placeholders=placeholders
        )

    @callback
    @override
    def async_remove(self) -> None:
        """Write the rest of the layout. That had to wait until Home Assistant gave the new item its id."""
        if self._unwritten:
            layout, ids_before = self._unwritten
            entry = self._get_entry()
            for subentry_id in entry.subentries.keys() - ids_before:
                write_layout(self.hass, entry, with_id(layout, self._new_id, subentry_id))
