"""What the flows for chains, segments, groups and supplies share."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from typing import TYPE_CHECKING, override

from homeassistant.config_entries import SOURCE_USER, ConfigEntryState, ConfigSubentryFlow
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.util.ulid import ulid_now

from ..editing.change import Change
from ..editing.commit import UnconfirmedError, get_editor
from ..editing.consequences import Consequences
from ..engine.model.errors import PixelChainError
from ..engine.model.layout import Layout
from ..layout.registries import name_by_user
from ..layout.subentries import layout_of
from .form import Fields, FormFlow, Result, Values

if TYPE_CHECKING:
    from ..hubs.hub import PixelChainConfigEntry


class ItemFlow(FormFlow, ConfigSubentryFlow, ABC):
    """One form that adds or changes an item. If that has further consequences, the user is asked."""

    _values: Values
    _consequences: Consequences
    _committed: set[str] | None = None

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
        try:
            return await self.async_save(values)
        except PixelChainError as error:
            return self.show_item_form(values, error)

    def edited_layouts(self, values: Values) -> dict[str, Layout]:
        """Return the layouts that the form changes, by entry id."""
        return {self.entry.entry_id: self.edit(layout_of(self.entry), values)}

    async def async_save(self, values: Values, accepted: Collection[str] = ()) -> Result:
        """Save the item, or first ask about the consequences that are not `accepted`."""

        async def make() -> Change:
            change = Change(self.edited_layouts(values), edited=[self.item_id])
            if name_by_user(self.hass, self.item_id) not in (None, values.get("name")):
                change.registry.drop_other_names(self.item_id)
            return change

        try:
            await get_editor(self.hass).async_commit(make, accepted)
        except UnconfirmedError as unconfirmed:
            self._values, self._consequences = values, unconfirmed.consequences
            return await self.async_step_confirm()
        return self._created() if self.source == SOURCE_USER else await self.async_changed(values)

    async def async_step_confirm(self, user_input: Values | None = None) -> Result:
        return self.async_show_menu(
            step_id="confirm",
            menu_options=["accept", "back"],
            description_placeholders={"consequences": self._consequences.as_markdown()},
        )

    async def async_step_accept(self, user_input: None = None) -> Result:
        try:
            return await self.async_save(self._values, self._consequences.sentences())
        except PixelChainError as error:
            return self.show_item_form(self._values, error)

    async def async_step_back(self, user_input: None = None) -> Result:
        return self.show_item_form(self._values)

    def _created(self) -> Result:
        if (own := self.entry.subentries.get(self.item_id)) is None:
            raise AbortFlow("item_deleted")
        self._committed = set(self.entry.subentries)
        note, placeholders = self.closing_note(layout_of(self.entry))
        return self.async_create_entry(
            title=own.title, data=own.data, description=note, description_placeholders=placeholders
        )

    @callback
    @override
    def async_remove(self) -> None:
        """A form that adds must end with a new subentry. The commit has added it, so remove the twin."""
        if self._committed:
            entry = self._get_entry()
            for twin in entry.subentries.keys() - self._committed:
                self.hass.config_entries.async_remove_subentry(entry, twin)
