"""Copies our blueprints to the user's folder, which is the only place where Home Assistant looks for them.

A copy is renewed only while it is exactly what we wrote, or what an earlier release had. One that the user
has edited or deleted stays so.
"""

from hashlib import sha256
import logging
from pathlib import Path

from homeassistant.components import automation
from homeassistant.const import SERVICE_RELOAD
from homeassistant.core import HomeAssistant
from homeassistant.helpers.start import async_at_started
from homeassistant.util.file import WriteError, write_utf8_file

from ..const import DOMAIN
from .store import BlueprintsStore

_LOGGER = logging.getLogger(__name__)

SOURCES = Path(__file__).parent
_RELEASED = SOURCES / "released.txt"
"""The SHA-256 of each release's blueprints, for a home that has lost the record of its copies."""


def install_blueprints_soon(hass: HomeAssistant) -> None:
    # Home Assistant adds its own examples during start-up, and only if their folder doesn't exist yet.
    async_at_started(hass, _async_install)


async def _async_install(hass: HomeAssistant) -> None:
    if automation.DOMAIN not in hass.config.components:
        return
    written: dict[str, str] = {}
    store = BlueprintsStore(hass, lambda: written)
    written.update(await store.async_load() or {})
    if store.is_read_only:
        return  # Without the record, we would bring back the blueprints that the user has deleted.
    before = dict(written)
    try:
        await hass.async_add_executor_job(
            _copy, Path(hass.config.path("blueprints/automation", DOMAIN)), written
        )
    except (OSError, WriteError) as error:
        _LOGGER.warning("Could not install the blueprints: %s", error)
    if renewed := [name for name in written if written[name] != before.get(name)]:
        store.save_soon()
    # Automations were loaded from the old copies, before we got here.
    if any(automation.automations_with_blueprint(hass, f"{DOMAIN}/{name}") for name in renewed):
        await hass.services.async_call(automation.DOMAIN, SERVICE_RELOAD)


def _copy(folder: Path, written: dict[str, str]) -> None:
    """Copy what may be copied, and note each copy's digest."""
    released = _RELEASED.read_text().split()
    for source in sorted(SOURCES.glob("*.yaml")):
        target, content = folder / source.name, source.read_bytes()
        found = sha256(target.read_bytes()).hexdigest() if target.exists() else None
        wanted = sha256(content).hexdigest()
        if found == wanted:
            written[source.name] = wanted
        elif found == written.get(source.name) or found in released:
            folder.mkdir(parents=True, exist_ok=True)
            write_utf8_file(str(target), content, mode="wb")
            written[source.name] = wanted
