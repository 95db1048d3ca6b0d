"""The segments and groups of all bridges, whether they are connected or not."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from zlib import crc32

import numpy as np

from ..effects import Placement
from ..model.arrays import Doubles, Indices
from ..model.colour import BLACK
from ..model.errors import InputError
from ..model.layout import Group, Input, Layout, Segment
from ..model.pixel_map import PixelMap
from ..model.places import places_of
from ..model.shapes import Mapped
from ..model.space import Space, line_through, map_space, segment_space, stacked_space
from ..parsing.spelling import suggestion
from ..parsing.typed import short_repr, tidy
from .gamut import Gamut
from .look import Command, RunningEffect

MAX_FORMER_NAMES = 32


def _ending_in(name: str, names: list[str]) -> list[str]:
    return [*[each for each in names if each != name][-MAX_FORMER_NAMES:], name]


class Topology:
    """Which segments each light has, which groups hold each segment, and on which bridge each item is."""

    def __init__(
        self,
        layouts: Mapping[str, Layout],
        names: Mapping[str, list[str]],
        maps: Mapping[str, PixelMap] | None = None,
    ) -> None:
        """Take the layouts by bridge, the names that items have had, and the maps that segments name."""
        self.maps = maps or {}
        self.layouts = dict(layouts)
        self.segments: dict[str, Segment] = {}
        self.groups: dict[str, Group] = {}
        self.bridge_of: dict[str, str] = {}
        self.gamuts: dict[str, Gamut] = {}
        for bridge, layout in layouts.items():
            self.segments |= layout.segments
            self.groups |= layout.groups
            self.bridge_of |= dict.fromkeys((*layout.chains, *layout.segments, *layout.groups), bridge)
            self.gamuts |= {key: Gamut.of_segment(layout, each) for key, each in layout.segments.items()}
        self._keeping_effects = {key for key, segment in self.segments.items() if segment.keep_effect}

        self.members: dict[str, tuple[str, ...]] = {item: (item,) for item in self.segments}
        """The segments behind each light."""
        self.groups_of: dict[str, list[str]] = {item: [] for item in self.segments}
        inputs = (item for layout in layouts.values() for item in layout.inputs.values())
        named: list[Group | Input] = [*self.groups.values(), *inputs]
        self.names = {item.id: _ending_in(item.name, names.get(item.id, [])) for item in named}
        """What each group and input has been called, the present name last. Effects' texts may hold any."""
        self.pixels = {segment.id: segment.pixels for segment in self.segments.values()}
        """The number of each segment's pixels."""
        self._known_places: dict[str, Indices] = {}
        self._spaces: dict[str, Space | None] = {}
        self._lines: dict[str, tuple[Indices, int] | None] = {}
        self._centres: dict[str, int | None] = {}
        self._offsets: dict[tuple[str, str], int] = {}
        self._lengths = {segment.id: segment.span for segment in self.segments.values()}
        for group in self.groups.values():
            self._add_group(group)

    def _add_group(self, group: Group) -> None:
        members = tuple(member for member in dict.fromkeys(group.segments) if member in self.segments)
        self.members[group.id] = members
        self.gamuts[group.id] = Gamut.of_all([self.gamuts[member] for member in members])
        if group.keep_effect:
            self._keeping_effects.update(members)
        length = 0
        for member in members:
            self.groups_of[member].append(group.id)
            self._offsets[group.id, member] = length
            length += self._lengths[member]
        self._lengths[group.id] = length

    def fit(self, segment_id: str, command: Command) -> Command:
        """Return what a command means for this segment, given its LEDs and its options."""
        if command.default_brightness and command.brightness is None:
            command = replace(command, brightness=command.default_brightness)
        if not command.sets_colour or segment_id not in self.gamuts:
            return command
        gamut = self.gamuts[segment_id]
        if command.rgb == BLACK and not gamut.has_colours:
            # Such a light could neither report black nor be given another colour.
            if command.effect and not command.effect.call.uses_colour:
                return replace(command, rgb=None, channels=None)
            return Command(on=False, transition_s=command.transition_s)
        if segment_id in self._keeping_effects:
            command = replace(command, asks_for_white=False, keeps_effect=command.kelvin is not None)
        return gamut.fit(command)

    def placement(self, segment_id: str, group_id: str | None) -> Placement:
        """Return a segment's place in its own effect, or in one that runs across a group."""
        whole = group_id if group_id and (group_id, segment_id) in self._offsets else segment_id
        return self._placement(whole, (segment_id,))

    def whole_placement(self, item_id: str) -> Placement:
        """Return the places of all a light's pixels, member after member."""
        return self._placement(item_id, self.members[item_id])

    def _placement(self, item_id: str, members: tuple[str, ...]) -> Placement:
        seed, space = crc32(item_id.encode()), self.space(item_id)
        index, centre = self._index(item_id, members), self._centre(item_id)
        if space is None and (line := self._line_through_shapes(item_id)):
            places, length = line
        elif space and space.is_line:
            places, length = space.cells[0], space.columns
        else:
            return Placement(index, self._lengths[item_id], seed, space, centre)
        return Placement(places[index], length, seed, centre=None if centre is None else int(places[centre]))

    def _centre(self, item_id: str) -> int | None:
        """Return the centre's place. One past the end, as after a member was deleted, counts as none."""
        members = self.members[item_id]
        centre = (self.segments.get(item_id) or self.groups[item_id]).centre
        if centre is None:
            return self._centre(members[0]) if self.width(item_id) == 1 else None
        if item_id not in self._centres:
            places = self._index(item_id, members)
            self._centres[item_id] = int(places[centre - 1]) if centre <= len(places) else None
        return self._centres[item_id]

    def _index(self, item_id: str, members: tuple[str, ...]) -> Indices:
        """Return where these members' pixels are among all the places of a light."""
        places = [self._places(member) + self._offsets.get((item_id, member), 0) for member in members]
        return np.concatenate([np.empty(0, np.intp), *places])

    def space(self, item_id: str) -> Space | None:
        """Return where a light's places are, or None if it is a line."""
        if item_id not in self._spaces:
            members = self.members.get(item_id, ())
            shape = self.groups[item_id].shape if members and item_id in self.groups else None
            if item_id in self.segments:
                space = segment_space(self.segments[item_id], self.maps)
            elif isinstance(shape, Mapped):
                pixel_map, places = self.maps.get(shape.name), self._index(item_id, members)
                space = None
                if pixel_map and pixel_map.fits(len(places)):
                    space = map_space(pixel_map, places, self._lengths[item_id])
            elif shape:
                space = stacked_space([(self._lengths[each], self.space(each)) for each in members], shape)
            else:
                space = self.space(members[0]) if len(members) == 1 else None
            self._spaces[item_id] = space
        return self._spaces[item_id]

    def _line_through_shapes(self, item_id: str) -> tuple[Indices, int] | None:
        if item_id not in self._lines:
            members = [(self._lengths[each], self.space(each)) for each in self.members[item_id]]
            self._lines[item_id] = line_through(members) if any(space for _, space in members) else None
        return self._lines[item_id]

    def points(self, item_id: str) -> Doubles | None:
        """Return (3, pixels) places as in `Space.points`, member after member, or None for a line."""
        space = self.space(item_id)
        return space.points[:, self._index(item_id, self.members[item_id])] if space else None

    def stream_positions(self, item_id: str) -> dict[str, Indices]:
        """Return, for each of a light's segments, where in a stream each of its pixels is.

        A stream fills a matrix row by row from the top left, and anything else in the order of its pixels.
        A group that is no matrix is filled member after member, each in its own way.
        """
        positions, start, space = {}, 0, self.space(item_id)
        for member in self.members.get(item_id, ()):
            if space and space.is_grid:
                column, row = space.cells[:, self._index(item_id, (member,))]
                positions[member] = row * space.columns + column
            elif (own := self.space(member)) and own.is_grid:
                positions[member] = start + self.stream_positions(member)[member]
                start += own.columns * own.rows
            else:
                positions[member] = np.arange(start, start := start + self.pixels[member])
        return positions

    def stream_length(self, item_id: str) -> int:
        """Return how many pixels a stream needs to fill a light."""
        return max((int(each.max()) + 1 for each in self.stream_positions(item_id).values()), default=0)

    def _places(self, segment_id: str) -> Indices:
        if segment_id not in self._known_places:
            self._known_places[segment_id] = places_of(self.segments[segment_id])
        return self._known_places[segment_id]

    def divide(self, item_ids: Iterable[str], *, narrow_wins: bool = False) -> dict[str, list[str]]:
        """Give each segment to one of the lights that cover it, and leave out the lights that get none.

        An area often holds a group and its members. The widest light wins, unless the narrowest is to. Of
        two that are equally wide, the later wins. The lights keep their order.
        """
        lights = {item_id: self.members.get(item_id, ()) for item_id in item_ids}
        winners: dict[str, str] = {}
        for item_id in sorted(lights, key=self.width, reverse=narrow_wins):
            winners |= dict.fromkeys(lights[item_id], item_id)
        won = {item: [each for each in members if winners[each] == item] for item, members in lights.items()}
        return {item_id: members for item_id, members in won.items() if members}

    def width(self, item_id: str) -> int:
        """Return a group's number of members. A segment has 0, so it is narrower than any group."""
        return len(self.members[item_id]) if item_id in self.groups else 0

    def widest(self, item_ids: Iterable[str]) -> set[str]:
        return set(self.divide(item_ids))

    def effect_name(self, item_id: str, effect: RunningEffect) -> str:
        """Return an effect's text on a light. It names the group, if the effect runs across another."""
        if effect.group is None or effect.group == item_id:
            return effect.label
        return f"{effect.label} @ {self.groups[effect.group].name}"

    @cached_property
    def _groups_by_name(self) -> dict[str, list[str]]:
        """The groups that have each name, and after them those that have had it."""
        present = [(group.name, group.id) for group in self.groups.values()]
        former = [(name, group_id) for group_id in self.groups for name in self.names[group_id]]
        groups: dict[str, list[str]] = {}
        for name, group_id in (*present, *former):
            groups.setdefault(tidy(name), []).append(group_id)
        return groups

    def group_named(self, name: str, item_id: str, *, may_lie_outside: bool = False) -> str | None:
        """Return the group of this name, or else of this former name, that holds all of a light."""
        named = self._groups_by_name.get(tidy(name), [])
        for group in named:
            if all((group, member) in self._offsets for member in self.members[item_id]):
                return group
        if named and may_lie_outside:
            return None
        if named:
            light = self.segments.get(item_id) or self.groups[item_id]
            raise InputError("effect_group_not_member", light=light.name, group=self.groups[named[0]].name)
        if not self.groups:
            raise InputError("effect_group_none", group=short_repr(name))
        names = [group.name for group in self.groups.values()]
        raise InputError("effect_group_unknown", group=short_repr(name), **suggestion(name, names))
