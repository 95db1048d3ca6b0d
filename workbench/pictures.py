"""Draw the pictures of `docs/effects.md`, and write its tables, from the effects themselves.

With `--app`, take the manual's screenshots instead.
"""

import argparse
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
import re

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from custom_components.pixel_chain.engine.effects import (
    BUILT_IN,
    EFFECTS,
    PALETTES,
    Effect,
    EffectCall,
    Painter,
    Palette,
    Placement,
    parse_effect,
)
from custom_components.pixel_chain.engine.effects.sound.track import PreviewSignals
from custom_components.pixel_chain.engine.parsing.duration import write_duration

from .paths import ROOT
from .tools import WorkbenchError

PAGE = "effects.md"
FOLDER = "effects"
PIXELS = 60
SECONDS = 12
COLUMNS = 240

_LIGHT = np.array([[1.0], [0.62], [0.2]], np.float32)
_START_S = 1_800_000_000.0


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--docs", type=Path, default=ROOT / "docs", help=f"the folder of {PAGE} (default: the checkout's)"
    )
    parser.add_argument(
        "--app", action="store_true", help="take screenshots of the demo instead; run scripts/test once first"
    )


def run(args: argparse.Namespace) -> int:
    page, folder = args.docs / PAGE, args.docs / FOLDER
    if not page.is_file():
        raise WorkbenchError(f"There is no {page}. Run this in a checkout, or name its docs with --docs.")
    if args.app:
        # Only this needs Playwright, which comes with the tests.
        from .screenshots import take_screenshots

        take_screenshots(args.docs / "images")
        return 0
    folder.mkdir(exist_ok=True)
    for name in EFFECTS:
        _save(draw_effect(parse_effect(name)), folder / _file_name(name))
    for name, palette in PALETTES.items():
        _save(draw_palette(palette), folder / _file_name(f"palette {name}"))
    page.write_text(with_tables(page.read_text(encoding="utf-8")), encoding="utf-8")
    print(f"Drew {len(EFFECTS)} effects and {len(PALETTES)} palettes in {folder}, and listed them in {page}.")
    return 0


def draw_effect(call: EffectCall, pixels: int = PIXELS) -> NDArray[np.uint8]:
    """Return rows of RGB, with time running to the right and the strip's first pixel at the bottom."""
    painter = Painter(replace(call, signals=PreviewSignals()), [Placement(np.arange(pixels), pixels, seed=1)])
    times_s = _START_S + np.linspace(0, call.run_s or SECONDS, COLUMNS, endpoint=bool(call.run_s))
    frames = np.array([painter.paint(float(time_s), _LIGHT, times_s[:1]) for time_s in times_s])
    return np.rint(frames.transpose(2, 0, 1)[::-1] * 255).astype(np.uint8)


def draw_palette(palette: Palette) -> NDArray[np.uint8]:
    """Return rows of RGB: the blend from the first colour to the last."""
    ramp = palette.ramp.T[np.linspace(0, palette.ramp.shape[1] - 1, COLUMNS).astype(int)]
    return np.array(np.rint(np.tile(ramp, (20, 1, 1)) * 255), np.uint8)


def _save(rows: NDArray[np.uint8], path: Path) -> None:
    Image.fromarray(rows).quantize(128, dither=Image.Dither.NONE).save(path, optimize=True)


def _file_name(name: str) -> str:
    return f"{name.lower().replace(' ', '-')}.png"


def with_tables(page: str) -> str:
    """Return the page with a fresh table between each `<!-- table KIND -->` and `<!-- end -->`."""
    return re.sub(
        r"(<!-- table (\w+) -->\n).*?(<!-- end -->)",
        lambda match: match[1] + "".join(f"| {row} |\n" for row in _table(match[2])) + match[3],
        page,
        flags=re.DOTALL,
    )


def _table(kind: str) -> Iterable[str]:
    if kind == "settings":
        yield from ("setting | value | example", "--- | --- | ---")
        for name, setting in BUILT_IN.settings.items():
            yield f"`{name}` | {setting.hint} | `{setting.example}`"
        return
    if kind == "palettes":
        yield from ("palette | blend | colours", "--- | --- | ---")
        for name, palette in PALETTES.items():
            colours = " ".join(bytes(colour).hex() for colour in palette.colours)
            yield f"{name} | ![{name}]({FOLDER}/{_file_name(f'palette {name}')}) | `{colours}`"
        return
    yield from ("effect | picture | colours | settings", "--- | --- | --- | ---")
    yield from (_row(effect) for effect in EFFECTS.values() if effect.category == kind)


def _row(effect: Effect) -> str:
    about = f"**{effect.name}**<br>{effect.description}"
    if effect.run_s and effect.ending:
        look = f"at {effect.ending.kelvin} K" if effect.ending.kelvin else "on" if effect.ending.on else "off"
        about += f" Takes {write_duration(effect.run_s)}, and ends {look}."
    colours = effect.palette.name if effect.palette else "the light's"
    picture = f"![{effect.name}]({FOLDER}/{_file_name(effect.name)})"
    return f"{about} | {picture} | {colours} | {', '.join(effect.settings)}"
