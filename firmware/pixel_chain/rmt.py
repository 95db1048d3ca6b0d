"""Share an ESP32's RMT memory among the outputs. Knows nothing of ESPHome.

ESPHome doesn't check that its lights fit, and one that doesn't only fails at boot. A channel's memory is
refilled from an interrupt, which Wi-Fi can delay, so each output gets as much as there is.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil

DMA_SYMBOLS = 1024


@dataclass(frozen=True)
class Rmt:
    """The RMT channels of one ESP32 variant. Each has a block of memory, and may take its neighbours'."""

    label: str
    blocks: int
    block_symbols: int
    has_dma: bool = False
    """On the last channel only, which then needs its own block and no more."""
    receivers_share: bool = False


VARIANTS = {
    "ESP32": Rmt("ESP32", 8, 64, receivers_share=True),
    "ESP32S3": Rmt("ESP32-S3", 4, 48, has_dma=True),
    "ESP32C3": Rmt("ESP32-C3", 2, 48),
}


@dataclass(frozen=True)
class Share:
    """The RMT memory that one output gets, and whether it uses DMA."""

    symbols: int
    dma: bool = False


def share_out(rmt: Rmt, lengths_bytes: Sequence[int], others: Sequence[Share]) -> list[Share]:
    """Return each output's share of what the device's other components leave."""
    taken = sum(1 if other.dma else ceil(other.symbols / rmt.block_symbols) for other in others)
    free, count = max(rmt.blocks - taken, 0), len(lengths_bytes)
    if count > rmt.blocks:
        raise ValueError(f"Too many outputs: an {rmt.label} has {rmt.blocks}, and {count} are listed.")
    if count > free:
        raise ValueError(
            f"Too many outputs: other lights or remote controls take {taken} of this {rmt.label}'s "
            f"{rmt.blocks} RMT blocks, which leaves {free} for {count}. "
            f"Give those 'rmt_symbols: {rmt.block_symbols}', or list fewer outputs."
        )

    longest_first = sorted(range(count), key=lambda index: -lengths_bytes[index])
    shares: dict[int, Share] = {}
    if rmt.has_dma and not any(other.dma for other in others):
        shares[longest_first.pop(0)] = Share(DMA_SYMBOLS, dma=True)
        free -= 1
    for rank, index in enumerate(longest_first):
        blocks, spare = divmod(free, len(longest_first))
        shares[index] = Share((blocks + (rank < spare)) * rmt.block_symbols)
    return [shares[index] for index in range(count)]
