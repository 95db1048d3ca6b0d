"""The picture follows from the lights' states, so a scene restores it."""

import random

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from custom_components.pixel_chain.engine.effects import EFFECTS
from tests.support.helpers import add_helper, add_plain_lights
from tests.support.lights import act, apply_scene, layout, off, on, restart, shown, state, take_scene

NEAR = {
    "chains": [
        {"output": 1, "chip": "tm1804b", "pixels": 20, "supply": "Small"},
        {"output": 2, "chip": "tm1923", "pixels": 4, "order": "tied"},
    ],
    "supplies": [{"name": "Small", "amps": 0.5}],
    "segments": [
        {"name": "A", "pixels": "1/1-6"},
        {"name": "B", "pixels": "1/14-7, gap 2"},
        {"name": "C", "pixels": "1/15-20, 2/1"},
        {"name": "D", "pixels": "2/2-4"},
    ],
}
GROUPS = {
    "All": {"segments": ["A", "B", "C", "D", "light.e", "light.f"]},
    "Left": {"segments": ["B", "A"], "lit_only": True},
    "Twin": {"segments": ["A", "B"]},
    "Across": {"segments": ["B", "D", "light.e"], "lit_only": True},
    "Lone": {"segments": ["C"]},
}
SEGMENTS = list("abcdef")
LIGHTS = [*SEGMENTS, *map(str.lower, GROUPS)]
# Each effect has one speed here. A change of speed shifts its phase, which no scene holds.
LOOPING = [name for name, effect in EFFECTS.items() if effect.run_s is None and name != "Chase"]
TUNED = [
    "Reef",
    "Reef(reverse)",
    "Chase(speed=2, palette=Ocean)",
    "Gradient(colors=red 00ff80 blue, reverse)",
]
# One of each kind, by kind and name. Each may name those before it.
LIBRARY = {
    ("palette", "Harbour"): {"colors": "navy teal gold", "positions": [0, 0.8, 1]},
    ("formula", "Billow"): {"formula": "palette(x + wave(t)) * noise(i, t)"},
    ("preset", "Dim"): {"effect": "Billow(palette=Harbour)", "brightness": 40},
    ("preset", "Ember"): {"effect": "Twinkle", "rgb_color": "orange", "brightness": 90},
    ("preset", "Warm"): {"color_temp_kelvin": 2200, "brightness": 120},
    ("playlist", "Inner"): {"steps": ["Dim(reverse)", "Wipe", "Warm"], "fade": 1, "repeat": False},
    ("playlist", "Outer"): {"steps": ["Inner", "Ember", "Breathe", "Inner"], "shuffle": True},
}
OWN = ["Gradient(palette=Harbour)", "Billow(palette=Harbour)", *(name for _, name in list(LIBRARY)[1:])]


async def set_up_two_bridges(hass, add_bridge, second_board):
    await add_bridge(layout({"E": "1-5", "F": "6-10"}), second_board)
    entry = await add_bridge(NEAR)
    groups = [{"name": name, **fields} for name, fields in GROUPS.items()]
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=NEAR | {"groups": groups})
    await act(hass, "save_preset", name="Reef", effect="Comet", palette="Ocean")
    for (kind, name), fields in LIBRARY.items():
        await act(hass, f"save_{kind}", name=name, **fields)
    return entry


async def any_commands(hass, chance, still, own=()):
    """Few values, so that lights often end up alike, which is when a scene skips them."""
    for _ in range(chance.randrange(1, 7)):
        names = " ".join(chance.sample(LIGHTS, chance.choice([1, 1, 2])))
        if chance.random() < 0.25:
            await off(hass, names)
            continue
        colour = [
            {},
            {},
            {"rgb_color": [255, 0, 0]},
            {"rgb_color": [9, 200, 77]},
            {"color_temp_kelvin": 2700},
        ]
        effects = ["off", "Gradient", TUNED[3]] if still else ["off", chance.choice(LOOPING), *TUNED, *own]
        await on(
            hass,
            names,
            **chance.choice([{}, {"brightness": 3}, {"brightness": 255}]),
            **chance.choice(colour),
            **chance.choice([{}, {"effect": chance.choice(effects)}]),
        )


@pytest.mark.parametrize("seed", range(4))
async def test_any_scene_restores_its_frame(hass, clock, board, second_board, add_bridge, seed):
    """The clock stands still, so that moving effects have the same frame too."""
    entry = await set_up_two_bridges(hass, add_bridge, second_board)
    chance = random.Random(seed)
    pictures, own, held_effects = set(), OWN if seed >= 2 else (), set()
    for round_ in range(60):
        await any_commands(hass, chance, still=seed == 0, own=own)
        held = SEGMENTS + chance.sample(LIGHTS[6:], chance.randrange(len(GROUPS) + 1))
        await take_scene(hass, " ".join(chance.sample(held, len(held))))
        picture = board.shown(1), board.shown(2), second_board.shown(1)
        pictures.add(picture)
        held_effects |= {state(hass, name)["effect"] for name in SEGMENTS}
        await any_commands(hass, chance, still=seed == 0, own=own)
        if round_ % 10 == 0:
            group = entry.subentries[er.async_get(hass).async_get("light.all").unique_id]
            hass.config_entries.async_update_subentry(entry, group, title=f"All {round_}")
            await hass.async_block_till_done()
        if round_ % 4 == 3:
            kind, name = list(LIBRARY)[round_ // 4 % len(LIBRARY)]
            await act(hass, f"rename_{kind}", name=name, new_name=f"{name} {round_}")
        if round_ % 30 == 7:
            await restart(hass, clock)
        await apply_scene(hass)
        assert (board.shown(1), board.shown(2), second_board.shown(1)) == picture, f"round {round_}"
    assert len(pictures) > 45
    # A light never reports a preset that is just a colour.
    assert not own or all(name in str(held_effects) for _, name in LIBRARY if name != "Warm")


def facets(hass, name):
    light = state(hass, name)
    return {
        "state": light["state"],
        "brightness": light["brightness"],
        "colour": light.get("color_temp_kelvin") or light.get("rgb_color"),
        "effect": light["effect"] and light["effect"].partition(" @ ")[0],
    }


@pytest.mark.parametrize(
    ("held", "members"), [("twin", "ab"), ("left", "ba"), ("all", "abcdef"), ("helper", "abce")]
)
async def test_a_group_alone_restores_what_a_helper_over_plain_lights_does(
    hass, clock, add_bridge, second_board, held, members
):
    """Plain twins take the members' states, and a helper over them is in the same scene."""
    await set_up_two_bridges(hass, add_bridge, second_board)
    # A plain twin has colours, which the single-colour segment lacks.
    compared = members.replace("d", "")
    twins = await add_plain_lights(hass, [f"plain_{member}" for member in members])
    await add_helper(hass, "plain", " ".join(f"plain_{member}" for member in members))
    await add_helper(hass, "helper", "a b c e")
    chance, restored = random.Random(held), 0

    async def change_both():
        await any_commands(hass, chance, still=False)
        for member, twin in zip(members, twins, strict=True):
            twin.show(state(hass, member)["state"] == "on", state(hass, member))
        await hass.async_block_till_done()

    for round_ in range(40):
        # Any new effect changes what is drawn, so go on past 20 rounds until enough has been compared.
        if round_ >= 20 and restored > 20 * len(compared):
            break
        await change_both()
        await take_scene(hass, f"{held} plain")
        taken, reported = {member: facets(hass, member) for member in members}, facets(hass, held)
        was_mixed = reported["effect"] == "Mixed"
        await change_both()
        if was_mixed and facets(hass, held) == reported:
            # Home Assistant skips a light that reports what the scene holds, and `Mixed` hides a change.
            continue
        await apply_scene(hass)
        await hass.async_block_till_done()
        colours_differ = len({each["colour"] for each in taken.values() if each["state"] == "on"}) > 1
        for member in compared:
            ours, plain = facets(hass, member), facets(hass, f"plain_{member}")
            for facet, value in taken[member].items():
                if was_mixed and facet == "effect":
                    assert ours[facet] == "off", f"round {round_}"
                elif plain[facet] == value and not (facet == "colour" and colours_differ):
                    assert ours[facet] == value, f"round {round_}: {facet} of {member}"
                    restored += 1
    assert restored > 20 * len(compared)


async def test_a_scene_of_a_group_keeps_its_effect_though_a_colour_differs(hass, clock, add_bridge):
    await add_bridge(layout({"A": "1-5", "B": "6-10"}, groups={"Stair": ["A", "B"]}))
    await on(hass, "b", rgb_color=[0, 0, 255])
    await on(hass, "stair", effect="Fire")
    await take_scene(hass, "stair")
    await off(hass, "stair")
    await apply_scene(hass)
    assert [state(hass, name)["effect"] for name in ("stair", "a", "b")] == ["Fire", *["Fire @ Stair"] * 2]


async def test_a_scene_of_a_half_lit_group_ends_a_later_colour(hass, clock, board, add_bridge):
    await add_bridge(layout({"A": "1-5", "B": "6-10"}, groups={"Stair": ["A", "B"]}))
    await on(hass, "a", rgb_color=[0, 0, 255])
    await take_scene(hass, "stair")
    await on(hass, "stair", rgb_color=[255, 0, 0])
    await apply_scene(hass)
    assert shown(board).tolist() == [[0, 0, 255]] * 10


@pytest.mark.parametrize("changed", [None, "a", "stair"])
async def test_a_scene_that_the_release_stored_as_mixed_keeps_its_effect(hass, clock, add_bridge, changed):
    """Release 1.0 reported `Mixed` for members that ran one effect at different brightness."""
    await add_bridge(layout({"A": "1-5", "B": "6-10"}, groups={"Stair": ["A", "B"]}))
    await on(hass, "stair", effect="Fire", brightness=200)
    await on(hass, "b", brightness=100)
    before = {f"light.{name}": state(hass, name) for name in ("a", "b", "stair")}
    stored = before | {"light.stair": before["light.stair"] | {"effect": "Mixed"}}
    await hass.services.async_call("scene", "create", {"scene_id": "taken", "entities": stored}, True)
    await hass.async_block_till_done()
    if changed:
        await off(hass, changed)
    await apply_scene(hass)
    assert {name: state(hass, name.removeprefix("light.")) for name in before} == before


async def test_a_group_alone_restores_members_that_were_alike(hass, clock, board, second_board, add_bridge):
    await set_up_two_bridges(hass, add_bridge, second_board)
    await on(hass, "left", effect="Reef", brightness=90)
    await take_scene(hass, "left")
    picture = shown(board)
    await off(hass, "a")
    await on(hass, "b", rgb_color=[0, 255, 0], brightness=10)
    await apply_scene(hass)
    assert (shown(board) == picture).all()
    assert state(hass, "a")["effect"] == "Reef @ Left"


async def test_a_scene_of_many_segments_and_groups_is_one_frame(hass, clock, board, add_bridge):
    segments = {f"S{n}": f"{n * 5 + 1}-{n * 5 + 5}" for n in range(24)}
    await add_bridge(layout(segments, groups={"End": ["S20", "S21"], "Last": ["S22", "S23"]}, pixels=120))
    assert await async_setup_component(hass, "scene", {})
    await hass.async_block_till_done()
    looks = {
        f"light.s{n}": {"state": "on", "brightness": 255 - n, "rgb_color": [255, n, 0], "effect": effect}
        for n, effect in enumerate(["off", "Gradient"] * 10)
    }
    looks |= {"light.end": looks["light.s1"], "light.last": {"state": "on"}}
    del board.frames[:]
    await hass.services.async_call("scene", "apply", {"entities": looks}, True)
    await clock.advance(1)
    assert len(board.frames) == 1
    assert shown(board).reshape(24, -1).any(axis=1).all()
