"""WLED's outputs become chains, and its current limits supplies."""

from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from itertools import product
import re

from ...engine.model.chips import CHIPS, Currents, Framing, Line
from ...engine.model.layout import MAX_PIXELS, Chain, Layout, Run, Segment, Supply
from ...engine.model.leds import count_whites
from ...engine.output.power import dark_amps
from ...engine.parsing.typed import free_name
from ...engine.parsing.wled_values import Json
from .outputs import Output, common_limit_ma
from .report import Report, Section, Thing

USUAL_NAME = "WLED"
"""That of a board which nobody has named."""

type Pixel = tuple[str, int]
"""A chain's id, and a pixel's number on it."""

# WLED has one type for all of these, so a user who has named one of them knows more than its file.
_WS281X = {"ws2811", "ws2812b", "ws2813", "ws2815", "sk6812", "sm16703", "ucs1903"}
_FAMILIES = (
    _WS281X | {"ws2818", "gs8208", "ucs2903"},
    {"sk6812_rgbw", "ws2814", "ucs2904"},
    {"slow", "tm1803", "tm1804_slow"},
    {"ucs8903", "ws2816"},
    {"apa102", "sk9822"},
)
_LEAST_AMPS = 0.01


@dataclass(frozen=True, slots=True)
class Target:
    """The bridge that takes the set-up."""

    layout: Layout
    max_bytes: Mapping[int, int]
    """By output."""
    takes: Callable[[int, Framing], bool]
    """Whether an output can send a framing. Each of an ESPHome node's is built for one."""
    runs_wled: bool = False
    """Whether it is the WLED board itself, which goes on ordering channels and sharing out the pixels."""
    carries_white: bool = True
    clock_outputs: Mapping[int, int] = field(default_factory=dict)
    """By output, the one whose pin a clocked chip there takes as well. Empty if none does."""
    first_output: int | None = None
    """Where the user wants WLED's first strip, whatever is there. None leaves other chains alone."""
    used_elsewhere: Set[str] = frozenset()
    """The segments that the groups and inputs of other bridges name."""
    names_elsewhere: Set[str] = frozenset()
    """Those of the other bridges, and of their chains and lights."""
    supply_name: str = "{name} supply"
    """What a new supply is called, in the home's language."""


def choose_outputs(target: Target, outputs: Sequence[Output], board: str) -> dict[int, int]:
    """Return the bridge's output for each of WLED's that gets one, by WLED's number."""
    numbers, wanted = sorted(target.max_bytes), [output for output in outputs if output.chip]
    chosen: dict[int, int] = {}
    if target.first_output:
        free = [number for number in numbers if number >= target.first_output]
    else:
        chains = {each.output: each for each in target.layout.chains.values() if each.output in numbers}
        taken = {pin for number, each in chains.items() for pin in _pins(target, number, each.chip)}
        free = [number for number in numbers if number not in taken]
        for is_its_chain in (_has_its_name, _has_its_wiring):
            for output, number in product(wanted, sorted(chains)):
                is_open = output.number not in chosen and number not in chosen.values()
                if is_open and is_its_chain(chains[number], output, board, target):
                    chosen[output.number] = number
    # The strips that have a place come first, since one that is now clocked takes another pin.
    for output in sorted(wanted, key=lambda each: each.number not in chosen):
        if output.number not in chosen:
            fitting = [n for n in free if _pins(target, n, output.chip) <= set(free)]
            if not fitting:
                continue
            framing = CHIPS[str(output.chip)].framing
            # If none is built for the chip, the commit refuses the first, and says what to change.
            suited = (n for n in fitting if target.first_output or target.takes(n, framing))
            chosen[output.number] = next(suited, fitting[0])
        used = _pins(target, chosen[output.number], output.chip)
        free = [number for number in free if number not in used]
    return chosen


def _pins(target: Target, number: int, chip: str | None) -> set[int]:
    """Return the outputs whose pins a chip on this one takes. The last has no clock, which is a 0."""
    if chip and target.clock_outputs and CHIPS[chip].framing.line is Line.CLOCKED:
        return {number, target.clock_outputs.get(number, 0)}
    return {number}


def _has_its_name(chain: Chain, output: Output, board: str, _target: Target) -> bool:
    """Tell a chain that an earlier import made. Many boards have the usual name, so that proves nothing."""
    named = re.fullmatch(rf"{re.escape(board)}(?: \(\d+\))?(?: (\d+))?", chain.name)
    return board != USUAL_NAME and named is not None and int(named[1] or 1) == output.number


def _has_its_wiring(chain: Chain, output: Output, board: str, target: Target) -> bool:
    """Tell a chain that is wired as this output is, and whose names don't say that it is another strip."""
    layout = target.layout
    pixels = min(output.pixels, MAX_PIXELS, target.max_bytes[chain.output] // chain.bytes_per_pixel)
    if (chain.pixels, chain.order) != (pixels, output.order) or not _are_alike(chain.chip, output.chip):
        return False
    names = [chain.name, *(each.name for each in layout.supplies.values() if each.id == chain.supply)]
    names += (each.name for each in layout.segments.values() if each.runs[0].chain == chain.id)
    return chain.name == f"Chain {chain.output}" or any(name.startswith(board) for name in names)


def _are_alike(chip: str, other: str | None) -> bool:
    return chip == other or any({chip, other} <= family for family in _FAMILIES)


class Chains:
    """Changes a bridge's chains to those of a board, and tells which pixel each of WLED's LEDs is."""

    def __init__(self, target: Target, board: str, new_id: Callable[[], str], report: Report) -> None:
        self.layout = target.layout
        self.leds: dict[int, Pixel] = {}
        """By WLED's number."""
        self._taken: list[str] = []
        self._target, self._board, self._new_id, self._report = target, board, new_id, report

    def keep(self) -> None:
        """With no outputs to go by, WLED's row of LEDs is laid over the chains that the bridge has."""
        chains = sorted(self.layout.chains.values(), key=lambda chain: chain.output)
        row = ((chain.id, pixel) for chain in chains for pixel in range(1, chain.pixels + 1))
        self.leds, self._taken = dict(enumerate(row)), [chain.id for chain in chains]

    def take_outputs(self, outputs: Sequence[Output], chosen: Mapping[int, int], config: Json) -> None:
        """Make a chain of each output that `choose_outputs` has found a place for."""
        made: dict[str, Output] = {}
        for output in outputs:
            name = f"{self._board} {output.number}" if len(outputs) > 1 else self._board
            if output.chip is None:
                self._report.left_out(Thing.CHAIN, name, "wled_chip_unknown", chip=output.label)
            elif output.number not in chosen:
                count = len(self._target.max_bytes)
                self._report.left_out(Thing.CHAIN, name, "wled_no_output_free", count=count)
            else:
                made[self._take_output(output, output.chip, name, chosen[output.number])] = output
        limited = {chain_id: output for chain_id, output in made.items() if output.led_ma}
        if limit_ma := common_limit_ma(config):
            self._limit(list(limited), limit_ma, self._board)
            return
        for chain_id, output in limited.items():
            self._limit([chain_id], output.limit_ma, self.layout.chains[chain_id].name)

    def _take_output(self, output: Output, chip: str, name: str, number: int) -> str:
        chain = self._put(number, name, chip, output.order, output.pixels, output.channel_ma)
        if output.leds_to_a_pixel > 1:
            self._report.approximate(Thing.CHAIN, chain.name, "wled_three_leds_are_one")
        if self._target.layout.chains.get(chain.id) != chain:
            self._report.to_do(Thing.CHAIN, chain.name, "wled_move_wire", pin=output.pin, output=number)
            for clock in _pins(self._target, number, chip) - {number}:
                self._report.to_do(
                    Thing.CHAIN, chain.name, "wled_move_clock", pin=output.clock_pin, output=clock
                )
        else:
            self._report.say(Section.UNCHANGED, Thing.CHAIN, chain.name, "wled_same_strip", pin=output.pin)
        if chain.order.count("w") == 1 and not chain.white_kelvin:
            self._report.to_do(Thing.CHAIN, chain.name, "wled_name_whites")
        leds = {}
        for at in range(0, output.length, output.leds_to_a_pixel):
            place = output.length - 1 - at if output.backwards else at
            if (pixel := output.skipped + place // output.leds_to_a_pixel + 1) <= chain.pixels:
                leds[output.start + at] = chain.id, pixel
        if not leds.keys().isdisjoint(self.leds):
            self._report.approximate(Thing.CHAIN, chain.name, "wled_outputs_overlap")
        self.leds = leds | self.leds
        return chain.id

    def take_row(self, count: int, outputs: Sequence[Output], config: Json | None) -> None:
        """Make the one chain of a board that keeps WLED."""
        has_white = self._target.carries_white and any(output.has_white for output in outputs)
        chip, order = ("sk6812_rgbw", "rgbw") if has_white else ("ws2812b", "rgb")
        channel_ma = next((output.channel_ma for output in outputs if output.led_ma), None)
        chain = self._put(min(self._target.max_bytes), self._board, chip, order, count, channel_ma)
        self.leds = {led: (chain.id, led + 1) for led in range(min(count, chain.pixels))}
        if any(output.has_two_whites for output in outputs):
            self._report.approximate(Thing.CHAIN, chain.name, "wled_two_whites_as_one")
        elif has_white and not chain.white_kelvin:
            self._report.to_do(Thing.CHAIN, chain.name, "wled_name_whites")
        if any(output.led_ma for output in outputs):
            limit_ma = common_limit_ma(config) or sum(output.limit_ma for output in outputs)
            self._limit([chain.id], limit_ma, self._board)

    def unused(self, layout: Layout) -> int:
        """Return how many pixels of the board's chains are in none of a layout's segments."""
        runs = (
            run for segment in layout.segments.values() for run in segment.runs if run.chain in self._taken
        )
        return sum(layout.chains[chain_id].pixels for chain_id in self._taken) - sum(map(len, runs))

    def _put(self, output: int, name: str, chip: str, order: str, pixels: int, ma: float | None) -> Chain:
        """Add a chain, or change the one on this output. What WLED doesn't know about it stays."""
        chains = self.layout.chains
        former = next((chain for chain in chains.values() if chain.output == output), None)
        name = free_name(name, (chain.name for chain in chains.values()))
        volts = 12 if chip == "ws2815" else 5
        chain = former or Chain(id=self._new_id(), name=name, output=output, chip=chip, pixels=0, volts=volts)
        if not _are_alike(chain.chip, chip):
            if isinstance(CHIPS[chain.chip].wire, Currents):
                chain = replace(chain, channel_ma=None)  # It was an order to the former chip.
            chain = replace(chain, chip=chip, timing=None)
        elif former and isinstance(CHIPS[chip].wire, Currents):
            ma = None  # The user may have chosen another current than WLED's.
        if count_whites(order) != count_whites(chain.order) or ("r" in order) != ("r" in chain.order):
            chain = replace(chain, white_kelvin=(), direct_white=False)
        chain = replace(chain, order=order, channel_ma=ma or chain.channel_ma)
        most = min(MAX_PIXELS, self._target.max_bytes[output] // chain.bytes_per_pixel)
        if pixels > most:
            self._report.left_out(Thing.CHAIN, chain.name, "wled_chain_cut", count=pixels, limit=most)
        chain = replace(chain, pixels=min(pixels, most))
        if former and (needed := self._last_in_use(former)) > chain.pixels:
            self._report.approximate(Thing.CHAIN, chain.name, "wled_chain_stays_longer", count=pixels)
            chain = replace(chain, pixels=needed)
        self._taken.append(chain.id)
        self.layout = replace(self.layout, chains=chains | {chain.id: chain})
        if former and former.pixels != chain.pixels:
            resized = {
                segment.id: replace(segment, parts=(_whole_run(segment.runs[0], chain.pixels),))
                for segment in self.layout.segments.values()
                if covers(segment, former) and segment.shape is None
            }
            self.layout = replace(self.layout, segments=self.layout.segments | resized)
        return chain

    def _last_in_use(self, chain: Chain) -> int:
        """A plain segment of the whole chain follows its length. No other may lose a pixel."""
        segments = self.layout.segments.values()
        runs = (run for each in segments if each.shape or not covers(each, chain) for run in each.runs)
        return max((max(run.first, run.last) for run in runs if run.chain == chain.id), default=0)

    def _limit(self, chain_ids: list[str], limit_ma: int, name: str) -> None:
        """Put chains on a new supply, unless the user has given them one."""
        if not limit_ma:
            return
        layout, amps = self.layout, max(limit_ma / 1000, _LEAST_AMPS)
        name = free_name(
            self._target.supply_name.format(name=name), (each.name for each in layout.supplies.values())
        )
        supply, fed = Supply(id=self._new_id(), name=name, amps=amps), {}
        for chain in map(layout.chains.__getitem__, chain_ids):
            if (own := layout.supplies.get(chain.supply or "")) is None:
                fed[chain.id] = replace(chain, supply=supply.id)
            elif own.amps != amps:
                self._report.left_out(Thing.SUPPLY, own.name, "wled_supply_stays", amps=f"{amps:g}")
        layout = replace(layout, chains=layout.chains | fed, supplies=layout.supplies | {supply.id: supply})
        if fed and dark_amps(layout, supply.id) >= amps:
            if self._target.runs_wled:
                self._report.left_out(Thing.SUPPLY, name, "wled_limit_left_to_board", amps=f"{amps:g}")
                return
            self._report.to_do(Thing.SUPPLY, name, "wled_limit_too_low", amps=f"{amps:g}")
        if fed:
            self.layout = layout


def covers(segment: Segment, chain: Chain) -> bool:
    """Tell whether a segment is all of one chain, as the one that comes with a new chain is."""
    return segment.parts in ((Run(chain.id, 1, chain.pixels),), (Run(chain.id, chain.pixels, 1),))


def _whole_run(former: Run, pixels: int) -> Run:
    return Run(former.chain, 1, pixels) if former.first == 1 else Run(former.chain, pixels, 1)
