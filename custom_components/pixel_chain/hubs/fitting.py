"""Whether a layout fits a bridge: its outputs, its memory and the timings that it can make."""

from collections.abc import Awaitable, Callable, Iterable

from ..bridge.connection import Connection
from ..bridge.link import BridgeInfo, LinkError
from ..bridge.links import open_link
from ..engine.document.checks import check_made_timing, check_room
from ..engine.model.chips import CHIPS, MAX_CHANNELS, PLAIN, Line, Timing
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
    check_chips(layout, chains, info)
    check_room(layout, max_bytes, info.max_total_bytes, fixed)
    for chain in chains:
        if info.makes_waveform:
            made = fixed.get(chain.output) or await _async_made_timing(chain, try_timing)
            check_made_timing(chain, made, fixed=chain.output in fixed)


def check_chips(layout: Layout, chains: Iterable[Chain], info: BridgeInfo) -> None:
    """Refuse those of these chains whose chips the bridge can't drive, and two chains that need one pin."""
    for chain in chains:
        _check_chip(chain, info)
    clocks = clock_pins(layout, info)
    for chain in layout.chains.values():
        if clocked := clocks.get(chain.output):
            raise InputError("clock_taken", item=clocked.name, output=chain.output, other=chain.name)


def clock_pins(layout: Layout, info: BridgeInfo) -> dict[int, Chain]:
    """Return the clocked chains that take another output's pin, by that output."""
    clocked = {chain.output: chain for chain in layout.chains.values() if chain.framing.line is Line.CLOCKED}
    return {
        output.clock_output: clocked[number]
        for number, output in info.outputs.items()
        if output.clock_output and number in clocked
    }


def _check_chip(chain: Chain, info: BridgeInfo) -> None:
    about = {"item": chain.name, "chip": CHIPS[chain.chip].label, "count": chain.bytes_per_pixel}
    if not info.carries_framing and (chain.framing != PLAIN or chain.bytes_per_pixel > MAX_CHANNELS):
        if info.makes_waveform:
            raise InputError("firmware_too_old_for_chip", **about, firmware=info.firmware)
        raise InputError("chip_not_carried", **about)
    if chain.bytes_per_pixel > 4 and not info.carries_wide_pixels:
        if info.makes_waveform:
            raise InputError("firmware_too_old_for_chain", **about, firmware=info.firmware)
        raise InputError("pixel_too_wide", **about)
    if chain.bytes_per_pixel > 3 and not info.carries_white:
        raise InputError("white_not_carried", item=chain.name)
    if output := info.outputs.get(chain.output):
        line = chain.framing.line
        if not output.takes(chain.framing):
            raise InputError("chip_fixed", **about, output=chain.output, chip_id=chain.chip)
        if line is Line.CLOCKED and output.fixed_shape is None and output.clock_output is None:
            raise InputError("clock_missing", **about, output=chain.output)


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
