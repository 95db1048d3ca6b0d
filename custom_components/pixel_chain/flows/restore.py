"""Restoring a backup from the first form, which is all that a Home Assistant without a bridge has of ours."""

from collections.abc import Collection, Iterable
from functools import partial

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigEntry, ConfigFlow
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
import probatio

from ..core.errors import as_markdown, sentence
from ..editing.commit import UnconfirmedError, get_editor, is_connected
from ..editing.consequences import Consequences
from ..editing.restore import async_read_backup, async_restoring
from ..engine.document.backup import Backup
from ..engine.model.errors import InputError, PixelChainError
from ..engine.parsing.text import file_text
from ..home import async_ensure_home
from .form import Fields, FormFlow, Result, Values, collapsed


def restore_fields() -> Fields:
    upload = selector.FileSelector(selector.FileSelectorConfig(accept=".json,.yaml,.yml,.txt"))
    return {probatio.Optional("restore"): collapsed({probatio.Optional("backup"): upload})}


def uploaded_backup(values: Values) -> str | None:
    """Return the id of the file that the form has been given."""
    file_id: str | None = values.get("restore", {}).get("backup")
    return file_id


def _uploaded_text(hass: HomeAssistant, file_id: str) -> str:
    try:
        with process_uploaded_file(hass, file_id) as path:
            content = path.read_bytes()
    except ValueError:
        raise InputError("backup_upload_gone") from None
    return file_text(content)


def _refusal(error: PixelChainError) -> InputError:
    """A form can show only the errors that it lists, and a backup can have any. So wrap it in one."""
    return InputError("backup_refused", reason=sentence(error))


def _listed(entries: Iterable[ConfigEntry]) -> str:
    return "\n".join(f"- {as_markdown(entry.title)}" for entry in entries)


class RestoreSteps(FormFlow, ConfigFlow):
    """Restores an uploaded backup. It asks first if that would replace or delete anything."""

    _backup: Backup
    _consequences: Consequences

    async def async_step_import(self, given: Values) -> Result:
        """Add a bridge for a commit, which then gives it its layout."""
        await self.async_set_unique_id(given["board"], raise_on_progress=False)
        return self.async_create_entry(title=given["name"], data=given["data"])

    async def async_restore_upload(self, file_id: str) -> Result:
        """Raises `InputError` for the first form to show."""
        await async_ensure_home(self.hass)
        try:
            text = await self.hass.async_add_executor_job(_uploaded_text, self.hass, file_id)
            self._backup = await async_read_backup(self.hass, text)
            return await self._async_restore(())
        except PixelChainError as error:
            raise _refusal(error) from error

    async def async_step_restore(self, user_input: Values | None = None) -> Result:
        error = None
        if user_input is not None:
            try:
                return await self._async_restore(self._consequences.sentences())
            except PixelChainError as failure:
                error = _refusal(failure)
        return self.show("restore", {}, error=error, consequences=self._consequences.as_markdown())

    async def _async_restore(self, accepted: Collection[str]) -> Result:
        try:
            make = partial(async_restoring, self.hass, self._backup)
            _, entries = await get_editor(self.hass).async_commit(make, accepted)
        except UnconfirmedError as unconfirmed:
            self._consequences = unconfirmed.consequences
            return await self.async_step_restore()
        away = [entry for entry in entries if not is_connected(entry) and not entry.disabled_by]
        return self.async_abort(
            reason="backup_restored_away" if away else "backup_restored",
            description_placeholders={"bridges": _listed(away or entries)},
        )
