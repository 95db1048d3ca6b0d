"""The commands that edit a layout, for admins."""

from dataclasses import replace
from typing import Any

from homeassistant.components.websocket_api import (
    ActiveConnection,
    async_response,
    require_admin,
    websocket_command,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.ulid import ulid_now
import probatio

from ..const import DOMAIN
from ..editing.change import Change, MakeChange
from ..editing.commit import UnconfirmedError, get_editor
from ..editing.splicing import async_splice
from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_PIXELS, Gap, Run
from ..engine.render.marks import Marks
from ..engine.state.look import Command
from ..home import Home, get_home
from ..hubs.hub import Hub
from ..layout.registries import name_by_user, name_to_store, registered_light, with_places
from ..layout.subentries import layout_of
from .edits import Edited, heirs_of, revision_of, with_segments
from .messages import RGB, describe_consequences, refusals

MARK_S = 60
"""An open editor renews its marks, so those of a phone that lost its network end by themselves."""

_PIXEL = probatio.All(int, probatio.Range(1, MAX_PIXELS))
_RUN = {
    probatio.Required("chain"): str,
    probatio.Required("first"): _PIXEL,
    probatio.Required("last"): _PIXEL,
}
_GAP = {probatio.Required("gap"): probatio.All(int, probatio.Range(min=1))}
_MARK = {
    probatio.Required("run"): _RUN,
    probatio.Required("rgb_color"): RGB,
}
_SEGMENT = {
    probatio.Exclusive("id", "origin"): str,
    probatio.Required("name"): str,
    probatio.Required("parts"): probatio.All([probatio.Any(_RUN, _GAP)], probatio.Length(min=1)),
    probatio.Exclusive("split_from", "origin"): str,
    probatio.Optional("joined", default=list): [str],
}


def _hub(hass: HomeAssistant, msg: dict[str, Any]) -> Hub:
    if hub := get_home(hass).hubs.get(msg["config_entry_id"]):
        return hub
    raise InputError("card_bridge_not_loaded")


@require_admin
@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/mark",
        probatio.Required("config_entry_id"): str,
        probatio.Required("editor"): int,
        probatio.Required("marks"): probatio.All([_MARK], probatio.Length(max=MAX_PIXELS)),
    }
)
@callback
def handle_mark(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Show an editor's selection on the strip, in place of its last one. No marks end it."""
    owner = f"card {id(connection)} {msg['editor']} {msg['config_entry_id']}"
    with refusals(connection, msg["id"]):
        marking = connection.subscriptions.get(owner)
        if msg["marks"]:
            hub = _hub(hass, msg)
            marks = [(Run(**mark["run"]), tuple(mark["rgb_color"])) for mark in msg["marks"]]
            for run, _ in marks:
                chain = hub.layout.chains.get(run.chain)
                if chain is None or max(run.first, run.last) > chain.pixels:
                    raise InputError("card_layout_changed")
            if not isinstance(marking, _Marking):
                marking = _Marking(get_home(hass), hub.entry.entry_id, owner)
                connection.subscriptions[owner] = marking
            marking.show(hub, marks)
        elif marking:
            connection.subscriptions.pop(owner)()
        connection.send_result(msg["id"])


class _Marking:
    """An editor's marks. An off on their chains ends them, since a page may be left open all night."""

    def __init__(self, home: Home, entry_id: str, owner: str) -> None:
        self._home, self._entry_id, self._owner = home, entry_id, owner
        self._marks: Marks = ()
        self._chains: set[str] = set()
        self._is_switched_off = False
        self._stop_listening = home.states.on_command(self._commanded)

    def show(self, hub: Hub, marks: Marks) -> None:
        """After an off, the same marks are only the page's renewal, and stay dark."""
        if marks != self._marks:
            self._marks, self._chains = marks, {run.chain for run, _ in marks}
            self._is_switched_off = False
        if not self._is_switched_off:
            hub.mark(self._owner, marks, MARK_S)

    def _commanded(self, segment_id: str, command: Command) -> None:
        if command.on or self._is_switched_off:
            return
        if any(run.chain in self._chains for run in self._home.topology.segments[segment_id].runs):
            self._is_switched_off = True
            # Wait for the batch to close: a frame in the middle of it would show half a scene.
            self._home.hass.loop.call_soon(self._end)

    def _end(self) -> None:
        if hub := self._home.hubs.get(self._entry_id):
            hub.end_marks(self._owner)

    def __call__(self) -> None:
        """Unsubscribe."""
        self._stop_listening()
        self._end()


@require_admin
@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/save",
        probatio.Required("config_entry_id"): str,
        probatio.Required("revision"): str,
        probatio.Required("segments"): [_SEGMENT],
        probatio.Optional("accepted", default=list): [str],
    }
)
@async_response
async def handle_save(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Replace a bridge's segments, unless they have changed since the editor read them.

    If that has consequences which the user has not accepted, only answer with those.
    """

    async def make() -> Change:
        entry = _hub(hass, msg).entry
        layout, edited = layout_of(entry), [_edited(hass, item) for item in msg["segments"]]
        ids = [item["id"] for item in msg["segments"] if "id" in item]
        if msg["revision"] != revision_of(layout) or len(ids) != len(layout.segments.keys() & ids):
            raise InputError("card_layout_changed")
        origins = {
            item.id: item.split_from
            for item in edited
            if item.split_from and item.split_from in layout.segments
        }
        change = Change(
            {entry.entry_id: with_places(hass, entry, with_segments(layout, edited), origins)},
            heirs=heirs_of(layout, edited),
            split_from=origins,
            edited=ids,
        )
        for item, typed in zip(edited, msg["segments"], strict=True):
            if name_by_user(hass, item.id) not in (None, typed["name"]):
                change.registry.drop_other_names(item.id)
        for key, origin in origins.items():
            # Favourites are our option of the light's entity.
            if (light := registered_light(hass, origin)) and DOMAIN in light.options:
                options = {DOMAIN: dict(light.options[DOMAIN])}
                change.registry.entities[key] = {"options": options, "hidden": light.hidden}
        return change

    await _async_commit(hass, connection, msg, make)


@require_admin
@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/splice",
        probatio.Required("config_entry_id"): str,
        probatio.Required("revision"): str,
        probatio.Required("output"): int,
        probatio.Required("at"): _PIXEL,
        probatio.Required("count"): int,
        probatio.Optional("accepted"): [str],
    }
)
@async_response
async def handle_splice(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Insert pixels, or with a `count` below 0 remove some. Without `accepted`, only tell the consequences.

    The revision keeps a request that is sent twice from counting twice.
    """

    async def make() -> Change:
        entry = _hub(hass, msg).entry
        if msg["revision"] != revision_of(layout_of(entry)):
            raise InputError("card_layout_changed")
        return await async_splice(get_home(hass), entry, msg["output"], msg["at"], msg["count"])

    if "accepted" in msg:
        await _async_commit(hass, connection, msg, make)
        return
    with refusals(connection, msg["id"]):
        consequences = await get_editor(hass).async_preview(make)
        connection.send_result(msg["id"], describe_consequences(consequences))


@require_admin
@websocket_command(
    {
        probatio.Required("type"): "pixel_chain/card/set_centre",
        probatio.Required("config_entry_id"): str,
        probatio.Required("light"): str,
        probatio.Required("centre"): probatio.Any(None, probatio.All(int, probatio.Range(min=1))),
    }
)
@async_response
async def handle_set_centre(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Give a segment or a group a centre, or none."""

    async def make() -> Change:
        entry, key = _hub(hass, msg).entry, msg["light"]
        layout = layout_of(entry)
        if key in layout.segments:
            layout.segments[key] = replace(layout.segments[key], centre=msg["centre"])
        elif key in layout.groups:
            layout.groups[key] = replace(layout.groups[key], centre=msg["centre"])
        else:
            raise InputError("card_layout_changed")
        return Change({entry.entry_id: layout}, edited=[key])

    await _async_commit(hass, connection, msg, make)


async def _async_commit(
    hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any], make: MakeChange
) -> None:
    with refusals(connection, msg["id"]):
        try:
            await get_editor(hass).async_commit(make, msg.get("accepted", ()))
        except UnconfirmedError as unconfirmed:
            connection.send_result(msg["id"], describe_consequences(unconfirmed.consequences))
        else:
            connection.send_result(msg["id"])


def _edited(hass: HomeAssistant, item: dict[str, Any]) -> Edited:
    former = get_home(hass).topology.segments.get(item.get("id", ""))
    return Edited(
        id=item.get("id") or ulid_now(),
        name=name_to_store(hass, former, item["name"]),
        parts=tuple(Gap(part["gap"]) if "gap" in part else Run(**part) for part in item["parts"]),
        split_from=item.get("split_from"),
        joined=tuple(item["joined"]),
    )
