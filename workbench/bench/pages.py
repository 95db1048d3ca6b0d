"""What open panels cost Home Assistant, with the most segments and presets."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from statistics import median
from threading import Event
from time import sleep

from ..demo.process import wait_for
from .measure import MOVING_GRADIENT, READINGS, SAVED_AFTER_S, Row
from .rig import Rig

_SEGMENTS = 256
_PRESETS = 1000
_PAGES = (1, 10)
_THUMBNAILS = 24
_EFFECTS = ("Fire", "Aurora", "Twinkle", "Comet", "Rainbow", "Plasma")
_MOST_SHARE = 0.1


class _Page:
    """A page that shows every output and a screenful of presets, and draws in no time."""

    def __init__(self) -> None:
        self.frames = 0

    def stay_open(self, rig: Rig, closing: Event) -> None:
        with rig.home.websocket() as socket:
            socket.command("pixel_chain/card/watch")
            effects = [f"preset {number}" for number in range(_THUMBNAILS)]
            socket.command("pixel_chain/card/thumbnails", effects=effects, rgb_color=[255, 0, 0])
            while not closing.is_set():
                event = socket.event()
                self.frames += "pixels" in event
                socket.command("pixel_chain/card/next", stream=event["stream"])


def _core_share(rig: Rig) -> tuple[float, float]:
    """Return the share, and how long it was measured for."""
    readings = [rig.read("watch", seconds=rig.seconds) for _ in range(READINGS)]
    return median(each["cpu_s"] / each["wall_s"] for each in readings), sum(
        each["wall_s"] for each in readings
    )


def _with_pages(rig: Rig, count: int) -> tuple[float, float]:
    """Return Home Assistant's share of a core, and the frames a second of the page that got the fewest."""
    opened, closing = [_Page() for _ in range(count)], Event()
    with ThreadPoolExecutor(count) as threads:
        running = [threads.submit(page.stay_open, rig, closing) for page in opened]
        try:
            wait_for(lambda: all(page.frames > 1 for page in opened), "the pages to open")
            before = [page.frames for page in opened]
            share, seconds = _core_share(rig)
            frames = min(page.frames - first for page, first in zip(opened, before, strict=True))
        finally:
            closing.set()
    for each in running:
        each.result()
    return share, frames / seconds


def pages(rig: Rig) -> Iterator[Row]:
    """Its presets stay, until those of `restore` take their place."""
    presets = [
        {
            "name": f"preset {number}",
            "effect": f"{_EFFECTS[number % len(_EFFECTS)]}(speed={1 + number / 1000})",
        }
        for number in range(_PRESETS)
    ]
    with rig.bridge(8192, _SEGMENTS, outputs=8) as lights:
        layout = rig.home.call("pixel_chain.get_layout", response=True)["layout"]
        rig.home.call("pixel_chain.set_layout", layout=layout | {"presets": presets})
        rig.home.call("light.turn_on", entity_id=lights, effect=MOVING_GRADIENT)
        sleep(SAVED_AFTER_S)
        alone, _ = _core_share(rig)
        for count in _PAGES:
            share, rate = _with_pages(rig, count)
            yield Row(
                f"Open pages: {count}, with {_SEGMENTS} moving segments and {_PRESETS} presets",
                f"{share - alone:.1%} of a core more than with none; each gets {rate:.1f} frames/s or more",
                f"at most {_MOST_SHARE:.0%}",
                share - alone <= _MOST_SHARE,
                {"core_share": round(share - alone, 4), "frames_per_s": round(rate, 1)},
            )
