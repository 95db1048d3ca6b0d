"""The change that cuts pixels out of a chain, or splices some in."""

from homeassistant.config_entries import ConfigEntry

from ..const import DOMAIN
from ..engine.document.paintings import spliced_paintings
from ..engine.document.splice import Splice, with_splice, with_spliced_maps
from ..engine.model.errors import InputError
from ..engine.parsing.pixel_map import pack_map
from ..home import Home
from ..layout.subentries import layout_of
from ..library.maps import MapKind
from ..library.paintings import PaintingKind
from .change import Change


async def async_splice(home: Home, entry: ConfigEntry, output: int | None, at: int, count: int) -> Change:
    """`at` and `count` are those of a `Splice`. A bridge with one chain needs no `output`."""
    hass = home.hass
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    before, maps = {each.entry_id: layout_of(each) for each in entries}, home.library.current.maps
    layout, paintings = before[entry.entry_id], home.library.collection(PaintingKind.key)
    chains = [each for each in layout.chains.values() if output in (None, each.output)]
    if output is None and len(chains) != 1:
        raise InputError("missing_value", field="output")
    if not chains:
        raise InputError("no_chain_on_output", field="output", output=output)
    splice = Splice(chains[0], at, count)

    def change() -> Change:
        after = before | {entry.entry_id: with_splice(layout, splice)}
        repainted = spliced_paintings(before, after, splice, maps, paintings.items)
        after, remapped = with_spliced_maps(before, after, splice, maps)
        return Change(
            {key: each for key, each in after.items() if each != before[key]},
            library={
                MapKind.key: [{"name": name, **pack_map(each)} for name, each in remapped.items()],
                PaintingKind.key: [
                    {"name": name, **paintings.kind.to_fields(each)} for name, each in repainted.items()
                ],
            },
            edited=[splice.chain.id],
            splice=splice,
        )

    return await hass.async_add_executor_job(change)
