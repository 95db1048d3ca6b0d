"""Whether a layout fits a bridge: its outputs, its memory and the timings that it can make."""

from collections.abc import Awaitable, Callable, Iterable

from ..bridge.connection import Connection
from ..bridge.link import BridgeInfo, LinkError
from ..bridge.links import open_link
from ..engine.document.checks import check_made_timing, check_room
from ..engine.model.chips import Timing
from ..engine.model.errors import InputError
from ..engine.model.layout import Chain, Layout

type TryTiming = Callable[[int, Timing], Awaitable[Timing]]


async def async_check_fit(
    layout: Layout, chains: Iterable[Chain], info: BridgeInfo, try_timing: TryTiming
) -> None:
    """Check the room for the whole layout, and the timing of these chains. Nothing changes on the pins."""
    max_bytes = {number: output.max_bytes for number, output in info.outputs.items()}
    fixed = {number: output.fixed_timing for number, output in info.outputs.items() if output.fixed_timing}
    chains = list(chains)
    if not info.carries_wide_pixels and (wide := [each for each in chains if each.bytes_per_pixel > 4]):
        about = {"item": wide[0].name, "count": wide[0].bytes_per_pixel}
        if info.makes_waveform:
            raise InputError("firmware_too_old_for_chain", **about, firmware=info.firmware)
        raise InputError("pixel_too_wide", **about)
    check_room(layout, max_bytes, info.max_total_bytes, fixed)
    for chain in chains:
        if chain.bytes_per_pixel > 3 and not info.carries_white:
            raise InputError("white_not_carried", item=chain.name)
        if info.makes_waveform:
            made = fixed.get(chain.output) or await _async_made_timing(chain, try_timing)
            check_made_timing(chain, made, fixed=chain.output in fixed)


async def _async_made_timing(chain: Chain, try_timing: TryTiming) -> Timing:
    try:
        return await try_timing(chain.output, chain.wanted_timing)
    except LinkError as error:
        # The link is sound: it is the chain that has to change.
        if error.key == "timing_refused":
            raise InputError("timing_beyond_bridge", item=chain.name, output=chain.output) from error
        raise


async def async_check_new_bridge(device: str, board_id: str, layout: Layout) -> None:
    """Check a whole layout on a board that has no connection yet. Its port is open only meanwhile."""
    link = await open_link(device, known_id=board_id)
    try:
        await async_check_fit(layout, layout.chains.values(), link.info, link.try_timing)
    finally:
        await link.close()


async def async_check_change(connection: Connection, layout: Layout, current: Layout) -> None:
    """Check what a change asks anew of the bridge. Any other change needs no bridge."""
    chains = [chain for chain in layout.chains.values() if _asks_more(chain, current.chains.get(chain.id))]
    if not chains:
        return
    away = LinkError("bridge_needed", item=chains[0].name)
    if connection.info is None:
        raise away
    try:
        await async_check_fit(layout, chains, connection.info, connection.try_timing)
    except LinkError as error:
        if connection.available:
            raise
        raise away from error


def _asks_more(chain: Chain, former: Chain | None) -> bool:
    return (
        former is None
        or chain.length_bytes > former.length_bytes
        or chain.bytes_per_pixel > former.bytes_per_pixel
        or (chain.output, chain.chip, chain.timing) != (former.output, former.chip, former.timing)
    )
