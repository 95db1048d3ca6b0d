"""The manual's Python examples run, and its effect texts can be read."""

import re

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import (
    EFFECTS,
    PALETTES,
    Effect,
    Library,
    Painter,
    Placement,
    calm,
    make_call,
    parse_effect,
    setting_types,
)
from custom_components.pixel_chain.engine.model import chips
from custom_components.pixel_chain.engine.model.animation import Animation

from .pages import PAGES

PYTHON = [
    pytest.param(code, id=f"{name}-{number}")
    for name, page in PAGES.items()
    for number, code in enumerate(re.findall(r"(?ms)^```python\n(.*?)^```", page), 1)
]
# A name with settings in brackets, such as `Wipe Off(duration=90s)`, or an effect's name after `effect:`.
WITH_SETTINGS = re.compile(r"\b(?:[A-Z][a-z]+ )?[A-Z][a-z]+\([a-z]+=[^)]*\)")
AFTER_KEY = re.compile(r"\beffect: \"?([A-Z][A-Za-z ]*[a-z])")


def run(code):
    """Run an example with the names that it would have in the source, and return what it defines."""
    names = vars(chips) | vars(setting_types) | vars(calm)
    if code.startswith("(Chip("):
        return list(eval(code, names))
    exec(code, scope := dict(names))
    defined = [value for name, value in scope.items() if value is not names.get(name)]
    return [value for value in defined if isinstance(value, Effect)]


@pytest.mark.parametrize("code", PYTHON)
def test_a_python_example_makes_a_new_chip_or_an_effect_that_moves(code):
    (made,) = run(code)
    if isinstance(made, chips.Chip):
        assert made.id not in chips.CHIPS
        return
    assert made.name not in EFFECTS
    call = parse_effect(made.name, Library(effects={made.name: made}))
    painter = Painter(call, [Placement(np.arange(60), 60, seed=1)])
    first, later = (painter.paint(t, np.ones((3, 1), np.float32), np.zeros(1)).copy() for t in (0.0, 7.3))
    assert first.shape == (3, 60)
    assert 0 <= first.min() < first.max() <= 1
    assert (first != later).any()


def test_every_effect_text_is_read():
    effects = {made.name: made for code in PYTHON for made in run(code.values[0]) if isinstance(made, Effect)}
    # The pages save the formula `Hearth`, the preset `Reef`, the palette `Harbour` and the image `Bell`.
    library = Library(
        effects={**EFFECTS, **effects, "Hearth": EFFECTS["Fire"]},
        presets={"Reef": parse_effect("Comet")},
        palettes={**PALETTES, "Harbour": PALETTES["Ocean"]},
        images={"Bell": Animation.of(np.zeros((1, 1, 1, 3), np.uint8), [100])},
    )
    prose = re.sub(r"(?ms)^```(?:python|c|cpp)\n.*?^```", "", "\n".join(PAGES.values()))
    texts = {*WITH_SETTINGS.findall(prose), *AFTER_KEY.findall(prose)}
    assert {"Comet(speed=2, palette=Ocean)", "Wipe Off(duration=90s)", "Comet"} <= texts
    for text in texts:
        make_call(text, library)
