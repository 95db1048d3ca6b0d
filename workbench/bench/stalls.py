"""The longest that each kind of large change holds the event loop, at the stated limits and at a tenth."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack
import json
from math import ceil
from time import sleep
from typing import Any

import numpy as np

from custom_components.pixel_chain.engine.document.checks import MAX_GROUPS, MAX_MEMBERS
from custom_components.pixel_chain.engine.model.animation import Animation
from custom_components.pixel_chain.engine.model.layout import MAX_OUTPUTS, MAX_PIXELS, MAX_SEGMENTS
from custom_components.pixel_chain.engine.parsing.pixel_map import map_of_points, pack_map
from custom_components.pixel_chain.library.collection import Kind
from custom_components.pixel_chain.library.formulas import FormulaKind
from custom_components.pixel_chain.library.images import ImageKind
from custom_components.pixel_chain.library.maps import MapKind
from custom_components.pixel_chain.library.palettes import PaletteKind
from custom_components.pixel_chain.library.playlists import PlaylistKind
from custom_components.pixel_chain.library.presets import PresetKind
from custom_components.pixel_chain.library.scenes import MAX_LOOKS_IN_ALL, SceneKind
from custom_components.pixel_chain.picture.overlays import MAX_PER_SEGMENT

from .measure import Row
from .rig import Rig

_TARGET_S = 0.25
_SAVED_AFTER_S = 11
"""Home Assistant saves its registries 10 s after a change. Setting up must not count in the next row."""
_SENSOR = "sensor.bar"


class _Bridge:
    """A virtual bridge whose outputs are cut into equal segments."""

    def __init__(self, rig: Rig, stack: ExitStack, name: str, segments: int, pixels: int) -> None:
        self._rig, self._name = rig, name
        self.entry_id = rig.home.add_bridge("virtual", chip="tm1804b", pixels=1)
        stack.callback(rig.home.request, "DELETE", f"/api/config/config_entries/entry/{self.entry_id}")
        self.lights = [f"light.{name}_s{number}" for number in range(segments)]
        each = ceil(segments / MAX_OUTPUTS)
        length = pixels // each
        self._chains = [{"output": n + 1, "chip": "tm1804b", "pixels": pixels} for n in range(MAX_OUTPUTS)]
        self._segments = [
            {
                "name": f"{name} s{n}",
                "pixels": f"{n // each + 1}/{n % each * length + 1}-{(n % each + 1) * length}",
            }
            for n in range(segments)
        ]
        self.set_groups([])

    def layout(self, groups: list[list[str]], kept: int | None = None) -> dict[str, Any]:
        """Return the fields of a `set_layout` with these groups, and with the first segments only."""
        named = [{"name": f"{self._name} g{n}", "segments": members} for n, members in enumerate(groups)]
        document = {"chains": self._chains, "segments": self._segments[:kept], "groups": named}
        return {"config_entry_id": self.entry_id, "layout": document}

    def set_groups(self, groups: list[list[str]]) -> list[str]:
        self._rig.home.call("pixel_chain.set_layout", **self.layout(groups))
        return [f"light.{self._name}_g{number}" for number in range(len(groups))]


def _row(work: str, reading: dict[str, float]) -> Row:
    result = (
        f"holds the loop for {reading['wall_s'] * 1000:.0f} ms, and for {reading['cpu_s'] * 1000:.0f} ms "
        f"in its CPU time; {reading['total_cpu_s'] * 1000:.0f} ms of CPU in all"
    )
    figures = {key: round(value, 4) for key, value in reading.items()}
    return Row(work, result, f"{_TARGET_S * 1000:.0f} ms", reading["wall_s"] <= _TARGET_S, figures)


def _held_by(rig: Rig, action: str, /, **data: Any) -> dict[str, float]:
    return rig.read("longest_hold", action=action, data=data)


def _many_groups(rig: Rig, share: float) -> Iterator[Row]:
    segments, groups = round(MAX_SEGMENTS * share), round(MAX_GROUPS * share)
    size = f"{segments} segments that are all in each of {groups} groups"
    with ExitStack() as stack:
        bridge = _Bridge(rig, stack, f"many{segments}", segments, round(MAX_PIXELS * share))
        group_lights = bridge.set_groups([bridge.lights] * groups)
        sleep(_SAVED_AFTER_S)
        reading = _held_by(rig, "light.turn_on", entity_id=bridge.lights + group_lights, brightness=99)
        yield _row(f"Turn on all lights: {size}", reading)
        reading = _held_by(rig, "pixel_chain.save_preset", name=f"Tide {segments}", effect="Flow")
        yield _row(f"Save a preset: {size}", reading)
        rig.home.call("pixel_chain.delete_preset", name=f"Tide {segments}")

        overlay: dict[str, Any] = {"entity_id": group_lights[0], "opacity": 0.5}
        rig.home.post(f"/api/states/{_SENSOR}", {"state": "10"})
        rig.home.call("pixel_chain.overlay", **overlay, name="bar", sensor=_SENSOR)
        for number in range(MAX_PER_SEGMENT - 1):
            rig.home.call("pixel_chain.overlay", **overlay, name=f"over {number}")
        work = f"Change the sensor of a bar under {MAX_PER_SEGMENT - 1} overlays, on {segments} segments"
        yield _row(work, rig.read("longest_hold", entity_id=_SENSOR, state="90"))
        rig.home.call("pixel_chain.clear_overlay", entity_id=group_lights[0])

        # A group needs a member, so one segment stays.
        fields = bridge.layout([bridge.lights[:1]] * groups, kept=1)
        yield _row(f"Delete all but one of {size}", _held_by(rig, "pixel_chain.set_layout", **fields))


def _wide_group(rig: Rig, share: float) -> Iterator[Row]:
    count = MAX_MEMBERS // MAX_SEGMENTS
    segments, pixels = round(MAX_SEGMENTS * share), round(MAX_PIXELS * share)
    with ExitStack() as stack:
        bridges = [_Bridge(rig, stack, f"wide{segments}_{n}", segments, pixels) for n in range(count)]
        members = [light for bridge in bridges for light in bridge.lights]
        (group,) = bridges[0].set_groups([members])
        sleep(_SAVED_AFTER_S)
        size = f"a group of {len(members)}"
        yield _row(f"Turn on {size}", _held_by(rig, "light.turn_on", entity_id=group, brightness=99))
        yield _row(f"Flash {size}", _held_by(rig, "light.turn_on", entity_id=group, flash="short"))
        looks = {
            light: {"state": "on", "brightness": n % 255 + 1, "rgb_color": [255, n // 255, 0]}
            for n, light in enumerate(members)
        }
        rig.home.call("scene.apply", entities=looks)
        sleep(_SAVED_AFTER_S)
        reading = _held_by(rig, "light.turn_on", entity_id=group, flash="short")
        yield _row(f"Flash {size}, of which no two are alike", reading)


def _largest_library(lights: list[str]) -> dict[str, list[dict[str, Any]]]:
    """Every kind at its limit, with formulas and images near theirs. It fits one websocket message."""
    formula = " + ".join(f"sin(x * {n} + t)" for n in range(40))
    ramp = np.arange(150, dtype=np.uint8)[:, None, None, None] + np.zeros((64, 64, 3), np.uint8)
    image = Animation.of(ramp, [100] * len(ramp)).to_fields()
    points = pack_map(map_of_points(np.random.default_rng(0).random((500, 3))))
    items: list[tuple[type[Kind[Any]], Callable[[int], dict[str, Any]]]] = [
        (PaletteKind, lambda n: {"colors": [[n % 256, step, 0] for step in range(32)]}),
        (FormulaKind, lambda n: {"formula": f"color * ({formula} + {n})"}),
        (ImageKind, lambda _: image),
        (MapKind, lambda _: points),
        (PresetKind, lambda n: {"effect": f"Comet(palette=palette {n % PaletteKind.limit})"}),
        (PlaylistKind, lambda n: {"steps": [f"preset {n}"]}),
        (SceneKind, lambda n: {"lights": {light: {"effect": f"preset {n}"} for light in lights}}),
    ]
    return {
        kind.key: [{"name": f"{kind.singular} {n}", **fields(n)} for n in range(kind.limit)]
        for kind, fields in items
    }


def restore(rig: Rig) -> Iterator[Row]:
    with ExitStack() as stack:
        bridge = _Bridge(rig, stack, "restored", 64, 1024)
        backup = rig.home.call("pixel_chain.get_backup", response=True)["backup"]
        # Earlier parts have left items, and a restore adds to those.
        for kind in (FormulaKind, MapKind):
            for item in backup["library"].get(kind.key, ()):
                rig.home.call(f"pixel_chain.delete_{kind.singular}", name=item["name"])
        backup["library"] = _largest_library(bridge.lights[: MAX_LOOKS_IN_ALL // SceneKind.limit])
        for work in ("Restore a full library", "Restore it again"):
            sleep(_SAVED_AFTER_S)
            yield _row(work, _held_by(rig, "pixel_chain.restore_backup", backup=json.dumps(backup)))
        sleep(_SAVED_AFTER_S)
        reading = _held_by(rig, "pixel_chain.save_palette", name="palette 0", colors="red blue")
        yield _row("Change a palette in that library", reading)


def _sentences(rig: Rig, names: int) -> Iterator[Row]:
    """Assist parses our sentences at the first that follows a change of names, or of language."""
    with ExitStack() as stack:
        _Bridge(rig, stack, f"voice{names}", names, 1024)
        sleep(_SAVED_AFTER_S)
        for language, text in (
            ("en", f"Play rainbow on voice{names} s1"),
            ("de", f"Starte den Kerzeneffekt auf voice{names} s1"),
        ):
            reading = _held_by(rig, "conversation.process", text=text, language=language)
            yield _row(f"The first sentence in `{language}`, with {names} lights", reading)


def stalls(rig: Rig) -> Iterator[Row]:
    for share in (0.1, 1):
        yield from _many_groups(rig, share)
        yield from _wide_group(rig, share)
        yield from _sentences(rig, round(200 * share))
