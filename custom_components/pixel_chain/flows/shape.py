"""A segment's shape: the choice in its form, and the further steps of a matrix or a tree."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import replace
from itertools import groupby
from typing import override

from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
import probatio

from ..bridge.link import LinkError
from ..engine.document.checks import check_shape
from ..engine.model.errors import InputError, PixelChainError
from ..engine.model.layout import Run, Segment
from ..engine.model.pixel_map import PixelMap
from ..engine.model.places import places_of
from ..engine.model.shapes import Corner, Direction, Mapped, Matrix, Shape, Tree
from ..engine.model.space import tree_heights
from ..engine.output.wiring_guide import WiringGuide
from ..engine.parsing.pixels import pixels_along, runs_of
from ..engine.parsing.shape import parse_shape, parse_turns, write_shape
from ..engine.parsing.spelling import find
from ..engine.render.marks import Marks
from ..home import get_home
from ..layout.subentries import layout_of
from .form import Dropdown, Fields, Result, Text, Values, choices, collapsed, flattened
from .item_form import Control
from .probes import HubProber
from .white import WhiteSteps

LINE, _MATRIX, _RING, _TREE = "line", "matrix", "ring", "tree"
MAP = "map: "
# Dim, since a whole panel may be lit.
_RED, _GREEN, _BLUE = (96, 0, 0), (0, 96, 0), (0, 0, 128)
_USUAL_TURNS = 10
_START_PIXELS = 5


def as_key(choice: str) -> str:
    """Return a choice as the key of its translation, which can't hold a space."""
    return choice.replace(" ", "_")


def saved_maps(hass: HomeAssistant) -> Mapping[str, PixelMap]:
    return get_home(hass).library.current.maps


def wiring_fields(prefix: str = "") -> Fields:
    return {
        probatio.Optional(f"{prefix}start"): Dropdown({as_key(each): each for each in Corner}, "corner"),
        probatio.Optional(f"{prefix}direction"): Dropdown(
            {each.value: each for each in Direction}, "wire_way"
        ),
        probatio.Optional(f"{prefix}zigzag"): selector.BooleanSelector(),
    }


class ShapeSteps(WhiteSteps):
    """Asks for a matrix's size and wiring, or for a tree's turns. It can light pixels to help find them."""

    _segment_values: Values
    _matrix: Matrix | None = None
    _tree: Tree | None = None
    _wiring_guide: WiringGuide

    @abstractmethod
    def unshaped(self, values: Values) -> Segment:
        """Return the segment's name and pixels, as the form gives them."""

    def shape_control(self) -> Control:
        """Return the choice of a shape. The further steps give a matrix or a tree."""
        maps = saved_maps(self.hass)
        labels = {choice: choice for choice in (LINE, _MATRIX, _RING, _TREE)} | {
            MAP + name: name for name in maps
        }

        def show(shape: Shape | None) -> str:
            if isinstance(shape, Mapped):
                return MAP + (find(shape.name, maps) or shape.name)
            if isinstance(shape, Tree):
                return _TREE
            return _MATRIX if isinstance(shape, Matrix) else _RING if shape else LINE

        def take(choice: object) -> object:
            if isinstance(choice, str) and choice.startswith(MAP):
                return {"map": choice.removeprefix(MAP)}
            if choice == _TREE:
                return write_shape(self._tree)
            return write_shape(self._matrix) if choice == _MATRIX else choice

        return Control(Dropdown(labels, "shape"), show, take)

    @override
    async def async_submit(self, values: Values) -> Result:
        former = layout_of(self.entry).segments.get(self.item_id)
        match former and former.shape:
            case Matrix() as matrix:
                self._matrix = self._matrix or matrix
            case Tree() as tree:
                self._tree = self._tree or tree
        if (choice := flattened(values, "more").get("shape")) not in (_MATRIX, _TREE):
            return await super().async_submit(values)
        try:
            self.unshaped(values)
        except PixelChainError as error:
            return self.show_item_form(values, error)
        self._segment_values = values
        if choice == _MATRIX:
            return self._show_matrix(_as_values(self._matrix))
        tree = self._tree or Tree(_USUAL_TURNS)
        start = "top" if tree.starts_at_top else "bottom"
        return self._show_tree({"turns": f"{tree.turns:g}", "start": start, "picture": self._tree is None})

    def _show_tree(self, values: Values, error: PixelChainError | None = None) -> Result:
        fields: Fields = {
            probatio.Required("turns"): Text(),
            probatio.Required("start"): choices(("bottom", "top"), "tree_start"),
            probatio.Optional("picture"): selector.BooleanSelector(),
        }
        return self.show("tree", fields, values, error)

    async def async_step_tree(self, user_input: Values) -> Result:
        try:
            tree = Tree(parse_turns(user_input["turns"], "turns"), user_input["start"] == "top")
            if user_input.get("picture"):
                self._mark(_turn_marks(self.unshaped(self._segment_values), tree))
                return self._show_tree(user_input)
        except PixelChainError as error:
            return self._show_tree(user_input, error)
        self._tree = tree
        return await self._async_finish()

    def _mark(self, marks: Marks) -> None:
        entry = self.entry
        if not entry.runtime_data.connection.available:
            raise LinkError("not_connected", entry.data["device"])
        if not layout_of(entry).is_wired(self.unshaped(self._segment_values)):
            raise InputError("shape_guide_not_wired")
        HubProber(entry, self.flow_id).mark(marks, (1, 1, 1))

    def _show_matrix(self, values: Values, error: PixelChainError | None = None) -> Result:
        panels: Fields = {
            **wiring_fields("panel_"),
            probatio.Optional("panel_turned"): selector.BooleanSelector(),
        }
        fields: Fields = {
            probatio.Required("matrix"): Text(),
            probatio.Optional("panels"): Text(),
            probatio.Optional("guide", default=self._matrix is None): selector.BooleanSelector(),
            probatio.Optional("wiring"): collapsed(wiring_fields() | panels),
        }
        return self.show("matrix", fields, values, error, count=str(self.unshaped(self._segment_values).span))

    async def async_step_matrix(self, user_input: Values) -> Result:
        given = flattened(user_input, "wiring")
        is_guided = given.pop("guide", False)
        try:
            matrix = parse_shape(given, "shape")
            check_shape(replace(self.unshaped(self._segment_values), shape=matrix))
        except PixelChainError as error:
            return self._show_matrix(user_input, error)
        assert isinstance(matrix, Matrix)
        if not is_guided:
            self._matrix = matrix
            return await self._async_finish()
        self._wiring_guide = WiringGuide(matrix)
        return await self._async_ask_wiring()

    async def _async_finish(self) -> Result:
        HubProber(self.entry, self.flow_id).end()
        return await super().async_submit(self._segment_values)

    async def _async_ask_wiring(self, user_input: Values | None = None) -> Result:
        guide = self._wiring_guide
        error: PixelChainError | None = None
        if user_input:
            guide.see(user_input["answer"].replace("_", " "))
        elif user_input is not None:
            error = InputError("guide_unanswered")
        if (question := guide.question) is None:
            self._matrix = guide.matrix
            return await self._async_finish()
        segment = self.unshaped(self._segment_values)
        lit = ((question.red, _RED), (question.green, _GREEN))
        try:
            self._mark([(run, colour) for places, colour in lit for run in _runs_at(segment, places)])
        except PixelChainError as failure:
            return self._show_matrix(_as_values(guide.matrix), failure)
        # Optional, since the frontend would preselect a required field.
        fields: Fields = {probatio.Optional("answer"): choices(map(as_key, question.answers), "wiring_seen")}
        return self.show(f"wiring_{question.name}", fields, error=error)

    async_step_wiring_start = async_step_wiring_direction = async_step_wiring_zigzag = _async_ask_wiring
    async_step_wiring_panel_start = async_step_wiring_panel_direction = _async_ask_wiring
    async_step_wiring_panel_zigzag = async_step_wiring_panel_turned = _async_ask_wiring


def _runs_at(segment: Segment, places: range) -> list[Run]:
    pixels = pixels_along(segment)
    placed = zip(pixels, places_of(segment).tolist(), strict=True)
    return list(runs_of(pixel for pixel, place in placed if place in places))


def _turn_marks(segment: Segment, tree: Tree) -> Marks:
    """Red at the start of the wire, and then green and blue by turns."""
    heights = tree_heights(tree, segment.span)[places_of(segment)]
    turns = (abs(heights - heights[0]) * tree.turns * 0.9999).astype(int).tolist()
    colours = [_RED if at < _START_PIXELS else (_GREEN, _BLUE)[turn % 2] for at, turn in enumerate(turns)]
    stretches = groupby(zip(pixels_along(segment), colours, strict=True), lambda each: each[1])
    return [(run, colour) for colour, stretch in stretches for run in runs_of(pixel for pixel, _ in stretch)]


def _as_values(matrix: Matrix | None) -> Values:
    if not isinstance(written := write_shape(matrix), dict):
        return {}
    size = {key: written.pop(key) for key in ("matrix", "panels") if key in written}
    return size | {
        "wiring": {key: as_key(each) if isinstance(each, str) else each for key, each in written.items()}
    }
