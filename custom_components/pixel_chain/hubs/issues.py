"""A bridge's repairs. Each goes by itself when its cause has gone."""

from collections.abc import Collection, Iterable, Iterator
from math import inf

from homeassistant.config_entries import SOURCE_REAUTH, SOURCE_RECONFIGURE, ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..bridge.health import Health
from ..bridge.link import redact
from ..bridge.ports import KEY_FAULTS, is_url
from ..const import DOMAIN
from ..core.errors import as_markdown, sentence
from ..engine.document.names import awaited_members
from ..engine.model.chips import CHIPS
from ..engine.model.errors import InputError, PixelChainError
from ..engine.model.layout import AtStart, Layout
from ..engine.output.power import dark_amps
from ..layout.registries import name_by_user
from ..layout.subentries import layout_of, note_deleted_chains, unreadable_subentries
from .hub import Hub
from .standby import check_abilities

AWAY_S = 300
"""A bridge that is away for this long has not just restarted or been updated."""
SEGMENTS_LOST = "segments_lost"

_ISSUE_OF_ERROR = {
    "not_a_bridge": "wrong_device",
    "wrong_bridge": "wrong_device",
    "port_busy": "wrong_device",
    "port_forbidden": "no_access",
    "protocol_unsupported": "protocol_unsupported",
    **dict.fromkeys(KEY_FAULTS, "no_access"),
}
_WARNINGS = ("button_faulty", "link_noisy", "members_awaited", "pin_quiet")
_MAX_LISTED_LIGHTS = 20

type Finding = tuple[str, dict[str, str]]


def _listed(names: Iterable[str]) -> str:
    return ", ".join(map(as_markdown, names))


def listed_lights(hass: HomeAssistant, entry: ConfigEntry, item_ids: Iterable[str]) -> str:
    return _listed(name_by_user(hass, key) or entry.subentries[key].title for key in item_ids)


def lost_segments(entry: ConfigEntry, layout: Layout) -> list[str]:
    """Return the segments that lack pixels. Those of a chain that can't be read have another repair."""
    unreadable = unreadable_subentries(entry)
    return [
        segment.id
        for segment in layout.segments.values()
        if segment.id in entry.subentries
        and not layout.is_wired(segment)
        and not any(run.chain in unreadable for run in segment.runs)
    ]


def _reason(error: PixelChainError) -> dict[str, str]:
    return {"reason": as_markdown(sentence(error))}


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
        self._last_layout = layout_of(hub.entry)
        # A reload must not start the wait again: the repair would go, and with it that it is ignored.
        issue = ir.async_get(hub.hass).async_get_issue(DOMAIN, f"bridge_away_{hub.entry.entry_id}")
        self._is_long_away = bool(issue and issue.active)
        self._away_since_s = inf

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
        self._hub.clock.cancel(self)
        # Keep the repairs through a reload: deleting one would forget that the user has ignored it.
        if self._hub.entry.disabled_by:
            clear_issues(self._hub.hass, self._hub.entry.entry_id)

    def _update(self) -> None:
        hub, found = self._hub, []
        if hub.closed:
            return
        before, self._last_layout = self._last_layout, layout_of(hub.entry)
        note_deleted_chains(hub.hass, hub.entry, before)
        self._time_absence()
        if self._needs_a_key():
            hub.entry.async_start_reauth(hub.hass)
        elif hub.connection.available:
            for flow in list(hub.entry.async_get_active_flows(hub.hass, {SOURCE_REAUTH})):
                hub.hass.config_entries.flow.async_abort(flow["flow_id"])
        for key, placeholders in (*self._of_the_link(), *self._of_the_layout(), *self._of_the_wall()):
            found.append(issue_id := f"{key}_{hub.entry.entry_id}")
            ir.async_create_issue(
                hub.hass,
                DOMAIN,
                issue_id,
                is_fixable=key == SEGMENTS_LOST,
                severity=ir.IssueSeverity.WARNING if key in _WARNINGS else ir.IssueSeverity.ERROR,
                translation_key=key,
                translation_placeholders={"bridge": hub.entry.title, **placeholders},
            )
        clear_issues(hub.hass, hub.entry.entry_id, found)

    def _time_absence(self) -> None:
        clock = self._hub.clock
        if self._hub.connection.available:
            self._is_long_away, self._away_since_s = False, inf
        elif self._hub.player.is_unplugged:
            self._away_since_s = inf
        else:
            self._away_since_s = min(self._away_since_s, clock.now())
        clock.set(self, inf if self._is_long_away else self._away_since_s + AWAY_S, self._wait_ended)

    def _wait_ended(self) -> None:
        self._is_long_away = True
        self._update()

    def _needs_a_key(self) -> bool:
        """Tell whether to start reauthentication, which has its own repair. Reconfigure would block it."""
        hub, error = self._hub, self._hub.connection.error
        return (
            error is not None
            and error.key in KEY_FAULTS
            and "esphome://" in hub.connection.device
            and not any(hub.entry.async_get_active_flows(hub.hass, {SOURCE_RECONFIGURE}))
        )

    def _is_behind_a_switch(self) -> bool:
        """Tell whether the bridge is meant to be without power for hours."""
        return any(segment.power_on == AtStart.ON for segment in self._hub.layout.segments.values())

    def _of_the_link(self) -> Iterator[Finding]:
        connection = self._hub.connection
        error = None if self._hub.player.is_unplugged else connection.error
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
        elif error and self._is_long_away and not (self._needs_a_key() or self._is_behind_a_switch()):
            yield "bridge_away", _reason(error)
        if self._health.noise.present:
            yield "link_noisy", {"device": as_markdown(redact(connection.device))}
        if self._health.quiets.present:
            # The chip `fast` stands for any unknown one, so it too may start a demo.
            chains = self._hub.layout.chains.values()
            if names := [
                each.name for each in chains if CHIPS[each.chip].demo_when_quiet or each.chip == "fast"
            ]:
                yield "pin_quiet", {"chains": _listed(names)}

    def _of_the_wall(self) -> Iterator[Finding]:
        layout, connection = self._hub.layout, self._hub.connection
        error: PixelChainError | None = connection.standalone.error
        if connection.info:
            try:
                check_abilities(layout, Layout(), connection.info)
            except InputError as lack:
                error = lack
        if error:
            yield "cannot_stand_alone", _reason(error)
        if names := [
            each.name for each in layout.buttons.values() if each.pin in connection.standalone.faulty
        ]:
            yield "button_faulty", {"buttons": _listed(names)}

    def _of_the_layout(self) -> Iterator[Finding]:
        layout = self._hub.layout
        if unreadable := unreadable_subentries(self._hub.entry):
            yield "items_unreadable", {"items": _listed(each.title for each in unreadable.values())}
        if awaited := sorted(awaited_members(layout)):
            more = ["…"] if len(awaited) > _MAX_LISTED_LIGHTS else []
            yield "members_awaited", {"lights": _listed(awaited[:_MAX_LISTED_LIGHTS] + more)}
        if lost := lost_segments(self._hub.entry, layout):
            yield SEGMENTS_LOST, {"segments": listed_lights(self._hub.hass, self._hub.entry, lost)}
        if small := [
            each.name for each in layout.supplies.values() if dark_amps(layout, each.id) >= each.amps
        ]:
            yield "supply_too_small", {"supplies": _listed(small)}
