"""What it costs to make a map from 15 s of video in 1080p."""

from collections.abc import Iterator
import os
from pathlib import Path

import numpy as np

from custom_components.pixel_chain.engine.camera.code import words_for
from custom_components.pixel_chain.engine.parsing.pixel_map import unpack_map

from .footage import Phone, distances, playing, wound_tree, write_video
from .measure import Row
from .rig import Rig

_LEDS, _CPU_S, _MEGABYTES = 500, 30, 300


def camera(rig: Rig) -> Iterator[Row]:
    phone, tree = Phone(size=(1080, 1920), seconds=15, rate=32, spot=2.5), wound_tree(_LEDS)
    is_visible = phone.faces(tree)
    assert rig.home.process
    process = Path("/proc", str(rig.home.process.pid))
    with rig.bridge(_LEDS, 1) as (light,):
        words = words_for({rig.home.ws("config/entity_registry/get", entity_id=light)["unique_id"]: _LEDS})
        write_video(rig.folder / "tree.mp4", phone.frames(tree, playing(words), is_visible), sideways=True)
        (process / "clear_refs").write_text("5")  # forgets the peak so far
        before_s, before_mb = _cpu_s(process), _peak_mb(process)
        rig.home.call("pixel_chain.save_map", name="Tree", light=light, videos=["tree.mp4"])
        cpu_s, megabytes = _cpu_s(process) - before_s, _peak_mb(process) - before_mb
        points = unpack_map(
            rig.home.call("pixel_chain.get_backup", response=True)["backup"]["library"]["maps"][0]
        ).points
    is_right = distances(points[:, :2], phone.sees(tree)) < 0.01
    found = (is_right & is_visible).sum() / is_visible.sum()
    yield Row(
        f"A map of {_LEDS} LEDs from 15 s of video in 1080p",
        f"{cpu_s:.0f} s of CPU and {megabytes:.0f} MB; {found:.0%} of the visible LEDs placed, "
        f"and {(~is_right & ~np.isnan(points[:, 0])).sum()} misplaced",
        f"under {_CPU_S} s and {_MEGABYTES} MB",
        cpu_s < _CPU_S and megabytes < _MEGABYTES,
        {"cpu_s": round(cpu_s, 1), "megabytes": round(megabytes), "found_share": round(float(found), 3)},
    )


def _cpu_s(process: Path) -> float:
    user, system = (process / "stat").read_text().rpartition(")")[2].split()[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def _peak_mb(process: Path) -> float:
    return int((process / "status").read_text().partition("VmHWM:")[2].split()[0]) * 1024 / 1e6
