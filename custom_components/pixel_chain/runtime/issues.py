"""A bridge's repairs. Each goes by itself when its cause has gone, so none needs a flow."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
import re

from awesomeversion import AwesomeVersion, AwesomeVersionException
from homeassistant.config_entries import SOURCE_REAUTH, SOURCE_RECONFIGURE
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.translation import async_get_exception_message

from ..bridge.health import Health
from ..bridge.link import LinkError, redact
from ..bridge.ports import KEY_FAULTS, is_url
from ..const import DOMAIN
from ..engine.model.chips import CHIPS
from ..engine.output.power import dark_amps
from ..storage.subentries import unreadable_subentries
from .hub import Hub
from .members import awaited_lights

OLDEST_GOOD_FIRMWARE = "1.0.0"
"""Raise this when a release mends the firmware, and not otherwise: flashing is a chore."""

_ISSUE_OF_ERROR = {
    "not_a_bridge": "wrong_device",
    "wrong_bridge": "wrong_device",
    "port_busy": "wrong_device",
    "port_forbidden": "no_access",
    "protocol_unsupported": "protocol_unsupported",
    **dict.fromkeys(KEY_FAULTS, "no_access"),
}
_WARNINGS = ("firmware_outdated", "link_noisy", "members_awaited", "pin_quiet")
_MAX_LISTED_LIGHTS = 20

type Finding = tuple[str, dict[str, str]]


def _plain(text: str) -> str:
    """Keep a name from being read as Markdown or HTML."""
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", text)


def _listed(names: Iterable[str]) -> str:
    return ", ".join(map(_plain, names))


def _reason(error: LinkError) -> dict[str, str]:
    return {"reason": _plain(async_get_exception_message(DOMAIN, error.key, error.placeholders))}


def _is_outdated(firmware: str) -> bool:
    with suppress(AwesomeVersionException):
        return AwesomeVersion(firmware) < OLDEST_GOOD_FIRMWARE
    return False


@callback
def clear_issues(hass: HomeAssistant, entry_id: str, keep: Collection[str] = ()) -> None:
    for domain, issue_id in list(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.endswith(entry_id) and issue_id not in keep:
            ir.async_delete_issue(hass, DOMAIN, issue_id)


class Issues:
    """Keeps the repairs of one bridge in line with its link and its layout."""

    def __init__(self, hub: Hub) -> None:
        self._hub = hub
        self._health = Health()

    def start(self) -> None:
        """Watch the bridge for as long as it is loaded."""
        hub = self._hub
        hub.connection.on_status = self._heartbeat
        hub.entry.async_on_unload(hub.on_change(self._update))
        hub.entry.async_on_unload(self._unloaded)

    def _heartbeat(self) -> None:
        if self._health.update(self._hub.connection.stats, self._hub.clock.now()):
            self._update()

    def _unloaded(self) -> None:
        # Keep the repairs through a reload: deleting one would forget that the user has ignored it.
        if self._hub.entry.disabled_by:
            clear_issues(self._hub.hass, self._hub.entry.entry_id)

    def _update(self) -> None:
        hub, found = self._hub, []
        if hub.closed:
            return
        if self._needs_a_key():
            hub.entry.async_start_reauth(hub.hass)
        elif hub.connection.available:
            for flow in list(hub.entry.async_get_active_flows(hub.hass, {SOURCE_REAUTH})):
                hub.hass.config_entries.flow.async_abort(flow["flow_id"])
        for key, placeholders in (*self._of_the_link(), *self._of_the_layout()):
            found.append(issue_id := f"{key}_{hub.entry.entry_id}")
            ir.async_create_issue(
                hub.hass,
                DOMAIN,
                issue_id,
                is_fixable=False,
                severity=ir.IssueSeverity.WARNING if key in _WARNINGS else ir.IssueSeverity.ERROR,
                translation_key=key,
                translation_placeholders={"bridge": hub.entry.title, **placeholders},
            )
        clear_issues(hub.hass, hub.entry.entry_id, found)

    def _needs_a_key(self) -> bool:
        """Tell whether to start reauthentication, which has its own repair. Reconfigure would block it."""
        hub, error = self._hub, self._hub.connection.error
        return (
            error is not None
            and error.key in KEY_FAULTS
            and "esphome://" in hub.connection.device
            and not any(hub.entry.async_get_active_flows(hub.hass, {SOURCE_RECONFIGURE}))
        )

    def _of_the_link(self) -> Iterator[Finding]:
        connection = self._hub.connection
        error, info = connection.error, connection.info
        if error and connection.available:
            yield "output_dark", _reason(error)
        # An ESPHome device is busy for a while after any broken connection, and that mends itself.
        elif (
            error
            and error.key in _ISSUE_OF_ERROR
            and not (error.key == "port_busy" and is_url(connection.device))
            and not self._needs_a_key()
        ):
            yield _ISSUE_OF_ERROR[error.key], _reason(error)
        if info and _is_outdated(info.firmware):
            yield "firmware_outdated", {"found": _plain(info.firmware), "wanted": OLDEST_GOOD_FIRMWARE}
        if self._health.noise.present:
            yield "link_noisy", {"device": _plain(redact(connection.device))}
        if self._health.quiets.present:
            # The chip `fast` stands for any unknown one, so it too may start a demo.
            chains = self._hub.layout.chains.values()
            if names := [
                each.name for each in chains if CHIPS[each.chip].demo_when_quiet or each.chip == "fast"
            ]:
                yield "pin_quiet", {"chains": _listed(names)}

    def _of_the_layout(self) -> Iterator[Finding]:
        layout = self._hub.layout
        if unreadable := unreadable_subentries(self._hub.entry):
            yield "items_unreadable", {"items": _listed(each.title for each in unreadable.values())}
        if awaited := sorted(awaited_lights(layout)):
            more = ["…"] if len(awaited) > _MAX_LISTED_LIGHTS else []
            yield "members_awaited", {"lights": _listed(awaited[:_MAX_LISTED_LIGHTS] + more)}
        if lost := [
            segment.name
            for segment in layout.segments.values()
            if not layout.is_wired(segment) and not any(run.chain in unreadable for run in segment.runs)
        ]:
            yield "segments_lost", {"segments": _listed(lost)}
        if small := [
            each.name for each in layout.supplies.values() if dark_amps(layout, each.id) >= each.amps
        ]:
            yield "supply_too_small", {"supplies": _listed(small)}
