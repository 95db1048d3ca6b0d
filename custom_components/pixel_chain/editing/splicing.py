"""The change that cuts pixels out of a chain, or splices some in."""

from homeassistant.config_entries import ConfigEntry

from ..const import DOMAIN
from ..engine.document.splice import Splice, with_splice, with_spliced_maps
from ..engine.model.errors import InputError
from ..engine.parsing.pixel_map import pack_map
from ..home import Home
from ..layout.subentries import layout_of
from ..library.maps import MapKind
from .change import Change


async def async_splice(home: Home, entry: ConfigEntry, output: int | None, at: int, count: int) -> Change:
    """`at` and `count` are those of a `Splice`. A bridge with one chain needs no `output`."""
    hass = home.hass
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    before, maps = {each.entry_id: layout_of(each) for each in entries}, home.library.current.maps
    layout = before[entry.entry_id]
    chains = [each for each in layout.chains.values() if output in (None, each.output)]
    if output is None and len(chains) != 1:
        raise InputError("missing_value", field="output")
    if not chains:
        raise InputError("no_chain_on_output", field="output", output=output)
    splice = Splice(chains[0], at, count)

    def change() -> Change:
        after = before | {entry.entry_id: with_splice(layout, splice)}
        after, changed = with_spliced_maps(before, after, splice, maps)
        listed = [{"name": name, **pack_map(each)} for name, each in changed.items()]
        return Change(
            {key: each for key, each in after.items() if each != before[key]},
            library={MapKind.key: listed} if listed else {},
            edited=[splice.chain.id],
            splice=splice,
        )

    return await hass.async_add_executor_job(change)
