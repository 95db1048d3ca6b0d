"""The bridge that takes a WLED board's set-up: one that is set up already, or a new one."""

from dataclasses import dataclass, field

from homeassistant.config_entries import SOURCE_IGNORE
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant
from homeassistant.util.ulid import ulid_now
from yarl import URL

from ..bridge.foreign import ddp
from ..bridge.link import BridgeInfo, LinkError
from ..bridge.links import is_foreign, open_link
from ..const import DOMAIN
from ..core.errors import message
from ..editing.commit import check_loaded
from ..engine.model.errors import InputError
from ..engine.model.layout import Layout
from ..hubs.fitting import async_check_new_bridge
from ..hubs.hub import PixelChainConfigEntry
from ..hubs.port_claims import async_check_unclaimed
from ..layout.registries import with_registry_values
from ..layout.subentries import layout_of
from .board import ddp_device
from .planning.chains import Target


@dataclass(frozen=True, slots=True)
class Destination:
    """A bridge, or all that it takes to add one."""

    device: str
    info: BridgeInfo
    entry: PixelChainConfigEntry | None = None
    new_entry_id: str = field(default_factory=ulid_now)

    @property
    def entry_id(self) -> str:
        return self.entry.entry_id if self.entry else self.new_entry_id

    @property
    def layout(self) -> Layout:
        return layout_of(self.entry) if self.entry else Layout()

    def target(self, hass: HomeAssistant, first_output: int | None) -> Target:
        if first_output and first_output not in self.info.outputs:
            raise InputError("wled_no_such_output", output=first_output)
        used: set[str] = set()
        names: set[str] = set()
        for entry in hass.config_entries.async_entries(DOMAIN, include_ignore=False):
            if entry is not self.entry:
                other = layout_of(entry)
                used.update(member for group in other.groups.values() for member in group.segments)
                used.update(item.light for item in other.light_users.values() if item.light)
                kinds = other.chains, other.segments, other.groups
                names.update([entry.title], (item.name for items in kinds for item in items.values()))
        return Target(
            with_registry_values(hass, self.entry, self.layout) if self.entry else Layout(),
            {number: output.max_bytes for number, output in self.info.outputs.items()},
            lambda number, framing: self.info.outputs[number].takes(framing),
            runs_wled=is_foreign(self.device),
            carries_white=self.info.carries_white,
            clock_outputs={n: out.clock_output for n, out in self.info.outputs.items() if out.clock_output},
            first_output=first_output,
            used_elsewhere=used,
            names_elsewhere=names,
            supply_name=message("usual_supply_name", name="{name}"),
        )

    async def async_check_new(self, hass: HomeAssistant, layout: Layout) -> None:
        """Refuse a layout that a new board can't play, or a port that has been taken since it was chosen."""
        await async_check_unclaimed(hass, self.device)
        if other := _entry_of(hass, self.info):
            raise LinkError("port_has_bridge", self.device, user=other.title)
        await async_check_new_bridge(self.device, self.info.id, layout)


def existing_bridge(entry: PixelChainConfigEntry) -> Destination:
    check_loaded(entry)
    if (info := entry.runtime_data.connection.info) is None:
        raise InputError("wled_bridge_away", item=entry.title)
    return Destination(entry.data[CONF_DEVICE], info, entry)


async def async_new_bridge(hass: HomeAssistant, device: str) -> Destination:
    await async_check_unclaimed(hass, device)
    link = await open_link(device)
    await link.close()
    return Destination(device, link.info)


async def async_board_itself(hass: HomeAssistant, address: URL) -> Destination:
    """Return the bridge that sends its frames to a WLED board, which an earlier import may have added."""
    device = ddp_device(address)
    for entry in hass.config_entries.async_entries(DOMAIN, include_ignore=False):
        own = entry.data[CONF_DEVICE]
        if own.startswith("ddp://") and ddp.parse(own)[0] == ddp.parse(device)[0]:
            return existing_bridge(entry)
    return await async_new_bridge(hass, device)


def _entry_of(hass: HomeAssistant, info: BridgeInfo) -> PixelChainConfigEntry | None:
    entry = hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, info.id)
    return entry if entry and entry.source != SOURCE_IGNORE else None
