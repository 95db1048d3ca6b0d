"""Painting and compositing, and that drawing a frame leaves no trace."""

from dataclasses import replace
from math import inf
import random
from unittest.mock import patch

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import parse_effect
from custom_components.pixel_chain.engine.model.layout import Run
from custom_components.pixel_chain.engine.output.canvas import Canvas
from custom_components.pixel_chain.engine.output.quantiser import Quantiser
from custom_components.pixel_chain.engine.render.gauge import Gauge, Glide
from custom_components.pixel_chain.engine.render.layers import LayerStack
from custom_components.pixel_chain.engine.render.levels import Levels
from custom_components.pixel_chain.engine.render.marks import MarkLayer
from custom_components.pixel_chain.engine.render.overlay import Overlay
from custom_components.pixel_chain.engine.render.plan import Plan
from custom_components.pixel_chain.engine.render.renderer import Renderer
from custom_components.pixel_chain.engine.state.look import Command, RunningEffect
from custom_components.pixel_chain.engine.state.segment_state import SegmentState
from custom_components.pixel_chain.engine.state.topology import Topology
from tests.engine.canvases import one_chain, rows

RED, BLUE = (255, 0, 0), (0, 0, 255)
LAYOUT = one_chain(4, {"a": (1, 2), "b": (3, 4)}, gamma=2.0)
CANVAS, TOPOLOGY = Canvas(LAYOUT), Topology({"bridge": LAYOUT}, {})


def plan_of(state, time_s):
    levels = Levels(CANVAS, None)
    levels.set("a", state, 0.0, afresh=False)
    return Plan(CANVAS, TOPOLOGY, {"a": state}, levels.from_time(time_s), time_s, None)


def test_a_plain_look_is_painted_on_its_own_pixels_and_stands_for_ever():
    plan = plan_of(SegmentState().after(Command(rgb=RED), 0.0), 0.0)
    assert plan.paint(5.0)[0].T.tolist() == [[255, 0, 0]] * 2 + [[0, 0, 0]] * 2
    assert (plan.until_s, plan.next_s(5.0)) == (inf, inf)


def test_a_fade_is_even_to_the_eye_and_ends_its_plan():
    plan = plan_of(SegmentState().after(Command(rgb=RED, transition_s=10), 0.0), 0.0)
    assert plan.paint(5.0)[0][:, 0] == pytest.approx([255 * 0.5**2, 0, 0])
    assert plan.until_s == 10


def test_an_effect_takes_the_place_of_the_plain_colour():
    effect = RunningEffect(parse_effect("Gradient(colors=red blue)"))
    plan = plan_of(SegmentState().after(Command(sets_effect=True, effect=effect), 0.0), 0.0)
    assert plan.paint(0.0)[0] == pytest.approx(rows(RED, BLUE, (0, 0, 0), (0, 0, 0)), abs=0.5)


def test_layers_are_drawn_from_bottom_to_top_and_leave_their_input_alone():
    stack, grey = LayerStack(CANVAS, Quantiser(CANVAS)), np.full((3, 4), 100, np.float32)
    half_red = replace(Overlay.over(TOPOLOGY, "b", "half", colour=RED), opacity=0.5)
    stack.set([half_red, MarkLayer("editor", [(Run("chain", 4, 4), BLUE)], None, 0.0, 9.0)])
    light, next_s = stack.composite(grey, 0.0)
    assert light.T.tolist() == [[100] * 3, [100] * 3, [177.5, 50, 50], [0, 0, 255]]
    assert (next_s, set(grey.flat)) == (inf, {100})


def test_a_change_to_one_layer_rebuilds_no_other():
    stack = LayerStack(CANVAS, Quantiser(CANVAS))
    bar, other = (Overlay.over(TOPOLOGY, item, "name", colour=RED) for item in "ab")
    stack.set([bar, other])
    with patch.object(Overlay, "drawing", autospec=True, side_effect=Overlay.drawing) as drawing:
        stack.set([half := replace(bar, gauge=Gauge(glide=Glide(50, 50))), other])
    assert [call.args[0] for call in drawing.call_args_list] == [half]
    assert stack.composite(np.zeros((3, 4), np.float32), 0.0)[0][0].tolist() == [255, 0, 255, 255]


@pytest.mark.parametrize("seed", range(3))
def test_frames_that_are_thrown_away_leave_no_trace(seed):
    """One renderer also draws frames for other times, past the ends of fades too, under a tight limit."""
    chance, layout = random.Random(seed), one_chain(40, {"a": (1, 20), "b": (21, 40)}, amps=0.4)
    topology = Topology({"bridge": layout}, {})
    wasteful, plain = Renderer(layout, topology), Renderer(layout, topology)
    states, loads, limited = dict.fromkeys("ab", SegmentState()), [], 0
    for tick in range(600):
        now_s = 1.8e9 + tick / 20
        if chance.random() < 0.08:
            text = chance.choice([None, "Rainbow", "Strobe", "Fire", "Gradient", "Wipe"])
            command = Command(
                on=chance.random() < 0.85,
                brightness=chance.choice([None, 40, 255]),
                rgb=chance.choice([None, RED, (9, 200, 77)]),
                sets_effect=chance.random() < 0.6,
                effect=text and RunningEffect(parse_effect(text)),
                transition_s=chance.choice([None, 0.2, 3]),
            )
            name = chance.choice("ab")
            states[name] = states[name].after(command, now_s)
            for renderer in (wasteful, plain):
                renderer.set({name: states[name]}, now_s)
        wasteful.render(now_s + chance.uniform(0, 5), loads)
        frame = plain.render(now_s, loads)
        assert wasteful.render(now_s, loads) == frame
        loads = frame.loads
        limited += loads[0].limiting
    assert limited > 100
