"""Everything that an import would do. Making the plan changes nothing, and is too slow for the event loop."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from ...engine.model.chips import CHIPS
from ...engine.model.layout import Layout, Segment
from ...engine.parsing.pixels import format_pixels
from ...engine.parsing.typed import free_name
from ...engine.parsing.wled_values import MAX_NUMBER, flag, mapping, whole
from .chains import USUAL_NAME, Chains, Target, choose_outputs
from .files import WledFiles
from .grid import Bounds, Grid, Table, read_table
from .items import Items, take_palettes
from .lights import Lights
from .outputs import Output, read_outputs, read_whites
from .pictures import Pictures
from .places import present_places
from .playlists import Playlists
from .presets import NOW, WledPreset, read_presets
from .report import Report, Section, Thing, outcome
from .settings import remark_on_live_mode, remark_on_settings, remark_on_wiring
from .shelf import Shelf
from .wishes import Segments, stand_side_by_side

_MOST_NAME = 60
_PIXELS_SHOWN = 40


@dataclass(frozen=True, slots=True)
class Plan:
    """The bridge's new layout. What goes into the library is on the `Shelf`."""

    board: str
    """The name after which its chains and lights are called."""
    layout: Layout
    heirs: Mapping[str, str]
    """For each group that takes the place of a segment, that segment's id."""
    longest_output: int | None
    """In pixels, for a board that keeps WLED and shares its frames out among several outputs."""


def make_plan(
    files: WledFiles,
    target: Target,
    shelf: Shelf,
    report: Report,
    new_id: Callable[[], str],
) -> Plan:
    outputs, presets = read_outputs(files.config), read_presets(files)
    own_name = (files.name or USUAL_NAME)[:_MOST_NAME].strip()
    chosen = choose_outputs(target, outputs, own_name) if outputs and not target.runs_wled else None
    board = free_name(own_name, _names_of_others(target, chosen))
    table = read_table(files.config, files.ledmap, files.gaps)
    if table.rows == 1 and not outputs and any(map(_is_on_matrix, presets)):
        report.left_out(Thing.SETTING, board, "wled_matrix_unknown")
        presets = list(map(_without_bounds, presets))
    chains = Chains(target, board, new_id, report)
    if target.runs_wled:
        table = _wire_board(chains, target, files, outputs, presets, table)
    elif chosen is None:
        chains.keep()
    else:
        chains.take_outputs(outputs, chosen, mapping(files.config))
        remark_on_wiring(files, table, outputs, board, report)
    if not outputs and target.layout.segments and _are_for_any_strip(presets):
        presets = list(map(_without_bounds, presets))
    pixels = {cell: chains.leds[led] for cell, led in table.leds_by_cell(chains.leds).items()}
    grid = Grid(pixels, table, stand_side_by_side(presets, table.columns, table.rows))

    segments = Segments(presets, grid, files.config, outputs)
    lights = Lights(chains.layout, grid, board, new_id, shelf, report)
    places = present_places(chains.layout, grid)
    is_wiring_known = bool(outputs or table.leds)
    if is_wiring_known or any(preset.places_all for preset in presets) or not places.all:
        places = lights.divide(segments.wishes(board), target.used_elsewhere, is_wiring_known=is_wiring_known)
    if (
        not outputs
        and not target.runs_wled
        and len(places.all) > 1
        and any(each.places_all for each in presets)
    ):
        report.approximate(Thing.SETTING, board, "wled_wiring_guessed")
    _list_layout(lights.layout, target, lights.heirs, report)
    if is_wiring_known and (unused := chains.unused(lights.layout)):
        report.left_out(Thing.SETTING, board, "wled_pixels_unused", count=unused)

    palettes, library = take_palettes(files, board, shelf, report)
    whites = read_whites(files.config, outputs, lights.layout)
    pictures = Pictures(segments, places, grid, palettes, library, whites)
    # A board's state only says where its segments lie.
    saved = [each for each in presets if each.number != NOW]
    shelf.own_segments = {*places.ids.values(), *lights.heirs.values()}
    items = Items(places.all, shelf, report)
    items.take([each for each in saved if not each.playlist], pictures)
    Playlists(items, lights.layout, library, shelf, report).take([each for each in saved if each.playlist])

    remark_on_settings(files, saved, board, report)
    if target.runs_wled:
        remark_on_live_mode(files.config, outputs, board, report)
    longest = max(output.wire_time for output in outputs) if target.runs_wled and len(outputs) > 1 else None
    return Plan(board, lights.layout, lights.heirs, longest)


def _names_of_others(target: Target, chosen: Mapping[int, int] | None) -> set[str]:
    """Return the names in the home that are not this board's. With no outputs chosen, the whole bridge is."""
    layout = target.layout
    chains = {
        key: each for key, each in layout.chains.items() if chosen and each.output not in chosen.values()
    }
    segments = {key: each for key, each in layout.segments.items() if each.runs[0].chain in chains}
    groups = [each for each in layout.groups.values() if segments.keys() >= set(each.segments)]
    names = {each.name for each in chains.values()} | {each.name for each in segments.values()}
    return {*target.names_elsewhere, *names, *(each.name for each in groups)}


def _is_on_matrix(preset: WledPreset) -> bool:
    return any(part.bounds and 1 < part.bounds.bottom < MAX_NUMBER for part in preset.parts)


def _are_for_any_strip(presets: Sequence[WledPreset]) -> bool:
    """Tell whether presets are all for one whole strip. They may be somebody else's, of another length."""
    all_bounds = {part.bounds for preset in presets for part in preset.parts if part.bounds}
    return (
        len(all_bounds) == 1
        and min(all_bounds).start == 0
        and not any(each.number == NOW for each in presets)
    )


def _without_bounds(preset: WledPreset) -> WledPreset:
    return replace(preset, parts=tuple(replace(part, bounds=None) for part in preset.parts))


def _wire_board(
    chains: Chains,
    target: Target,
    files: WledFiles,
    outputs: Sequence[Output],
    presets: Sequence[WledPreset],
    table: Table,
) -> Table:
    """Make the chain of a board that keeps WLED, and return the table that leads from cells to its pixels."""
    all_bounds = (part.bounds or Bounds(stop=0) for preset in presets for part in preset.parts)
    count = (
        max((output.start + output.length for output in outputs), default=0)
        or whole(mapping(files.info, "leds").get("count"), 0)
        or sum(chain.pixels for chain in target.layout.chains.values())
        or max(
            (*(bounds.stop for bounds in all_bounds), *(led + 1 for led in table.leds if led is not None)),
            default=0,
        )
    )
    if table.leds and flag(mapping(files.config, "if", "live").get("rlm"), default=True):
        # The board puts our frames through its own table, so we send cells and not LEDs.
        cells = table.leds_by_cell(range(count))
        count = max(cells, default=-1) + 1
        table = table._replace(leds=[cell if cell in cells else None for cell in range(count)])
    if count:
        chains.take_row(count, outputs, files.config)
    return table


def _list_layout(layout: Layout, target: Target, heirs: Mapping[str, str], report: Report) -> None:
    """Report what is new or changed on the bridge."""
    before = target.layout

    def say(section: Section, thing: Thing, name: str, key: str, **about: object) -> None:
        if section is not Section.UNCHANGED:
            report.say(section, thing, name, key, **about)

    for chain in layout.chains.values():
        section = outcome(before.chains.get(chain.id), chain)
        key = "wled_chain_over_ddp" if target.runs_wled else "wled_chain"
        about = {"count": chain.pixels, "chip": CHIPS[chain.chip].label, "order": chain.order.upper()}
        say(section, Thing.CHAIN, chain.name, key, output=chain.output, **about)
    for supply in layout.supplies.values():
        section = outcome(before.supplies.get(supply.id), supply)
        say(section, Thing.SUPPLY, supply.name, "wled_supply", amps=f"{supply.amps:g}")
    for segment in layout.segments.values():
        section = outcome(before.segments.get(segment.id), segment)
        say(section, Thing.SEGMENT, segment.name, _key_of(segment), pixels=_pixels_text(segment, layout))
    for group in layout.groups.values():
        count = len(group.segments)
        if group.id in heirs:
            say(Section.REPLACED, Thing.SEGMENT, group.name, "wled_segment_now_group", count=count)
        elif group.id not in before.groups:
            say(Section.ADDED, Thing.GROUP, group.name, "wled_group", count=count)


def _key_of(segment: Segment) -> str:
    if segment.hidden:
        return "wled_hidden_segment"
    return "wled_shaped_segment" if segment.shape else "wled_segment"


def _pixels_text(segment: Segment, layout: Layout) -> str:
    only_chain = next(iter(layout.chains)) if len(layout.chains) == 1 else None
    text = format_pixels(segment.parts, layout.chains, chain_id=only_chain)
    return text if len(text) <= _PIXELS_SHOWN else f"{text[:_PIXELS_SHOWN].rpartition(',')[0]}, …"
