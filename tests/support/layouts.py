"""Hypothesis strategies for whole, valid layout documents that a default `Board` can drive.

Names come from short lists, so that two documents share some items, as one before and one after an edit do.
Numbers, flags and choices are drawn from the fields' declarations, so a new field is covered at once.
"""

from itertools import pairwise
from unittest.mock import patch

from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from hypothesis.internal.constants_ast import Constants

from custom_components.pixel_chain.engine.document.kinds import BUTTONS, CHAINS, GROUPS, SEGMENTS, SUPPLIES

_NAMES = st.sampled_from(["Desk", "Shelf", "Küche", "Step 1", "on", "12", "*Bed* <b>", "廊下"])
_ORDERS = {
    "tm1804b": ["rgb", "bgr", "www", "tied"],
    "ws2812b": ["grb", "rgb", "wcx"],
    "sk6812_rgbw": ["grbw", "wrgb"],
    "ws2805": ["grbwc"],
    "custom": ["rgb"],
}
_TIMINGS = [{"t0h_ns": 500, "t1h_ns": 1200, "period_ns": 2500}, {"reset_ns": 400_000}, {"reset_ns": 300_000}]
_BALANCES = st.lists(st.floats(0.1, 1), min_size=3, max_size=3)
_FALLBACKS = [{"color_temp_kelvin": 3000, "brightness_pct": 60}, {"color_name": "orange", "brightness": 7}]
_AREAS = st.sampled_from(["Hall", "Study"])
_WIRING = {
    "start": st.sampled_from(["top left", "top right", "bottom left", "bottom right"]),
    "direction": st.sampled_from(["rows", "columns"]),
    "zigzag": st.booleans(),
}


def drawn(strategy, count):
    """Hypothesis can't run a coroutine, so it draws the cases first, the same each time. Keep the richest."""
    cases = []

    @settings(
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        max_examples=3 * count,
        suppress_health_check=list(HealthCheck),
    )
    @given(strategy)
    def collect(case):
        cases.append(case)

    # Hypothesis mixes in constants of the modules that are loaded, which depend on the order of the tests.
    with patch("hypothesis.internal.conjecture.providers._get_local_constants", Constants):
        collect()
    return sorted(cases, key=lambda case: len(str(case)))[-count:]


def _some(optional, **required):
    return st.fixed_dictionaries({key: st.just(value) for key, value in required.items()}, optional=optional)


def _plain_fields(kind):
    """Return a strategy for each optional number, flag and choice of a kind."""
    plain = {}
    for key, field in kind.fields.items():
        if field.is_required:
            continue
        if field.type is bool:
            plain[key] = st.booleans()
        elif key == "centre":
            plain[key] = st.just(1)
        elif field.type in (int, float):
            numbers = st.integers if field.type is int else st.floats
            plain[key] = numbers(field.declared.low, field.declared.high)
        elif field.choices:
            plain[key] = st.sampled_from(field.choices)
    return plain


def _names(most, least=0):
    return st.lists(_NAMES, min_size=least, max_size=most, unique=True)


@st.composite
def _chain(draw, name, output, supplies):
    chip = draw(st.sampled_from(list(_ORDERS)))
    order = draw(st.sampled_from(_ORDERS[chip]))
    whites = 0 if order == "www" else order.count("w") + order.count("c")
    optional = _plain_fields(CHAINS) | {"white_balance": _BALANCES}
    if not (whites and "r" in order):
        del optional["direct_white"]
    if whites:
        optional["white_kelvin"] = st.sampled_from(
            [[2700, 6500], [2200, 5000]] if whites == 2 else [3000, 4000]
        )
    if supplies:
        optional["supply"] = st.sampled_from(supplies)
    if chip == "custom":
        optional["timing"] = st.sampled_from(_TIMINGS)
    return draw(
        _some(optional, name=name, output=output, chip=chip, order=order, pixels=draw(st.integers(1, 12)))
    )


def _shapes(span):
    sizes = [(columns, span // columns) for columns in range(1, span + 1) if span % columns == 0]
    panels = {f"panel_{key}": each for key, each in _WIRING.items()} | {"panel_turned": st.booleans()}

    def matrices(size):
        counts = st.sampled_from(["1x1", f"{size[0]}x1", f"1x{size[1]}"])
        return _some(_WIRING | panels | {"panels": counts}, matrix="{}x{}".format(*size))

    return st.sampled_from(["line", "ring"]) | st.sampled_from(sizes).flatmap(matrices)


@st.composite
def _segments(draw, chains):
    """Cut the chains into runs, and deal those out. Some belong to no segment."""
    names = draw(_names(4, least=1))
    runs = {name: [] for name in names}
    for chain in chains:
        cuts = draw(st.sets(st.integers(0, chain["pixels"]), max_size=3))
        for before, last in pairwise(sorted({0, chain["pixels"], *cuts})):
            if owner := draw(st.sampled_from([*names, None])):
                ends = (last, before + 1) if draw(st.booleans()) else (before + 1, last)
                runs[owner].append((chain, "{}/{}-{}".format(chain["output"], *ends), last - before))
    segments = []
    for name, own in runs.items():
        if not own:
            continue
        gap = draw(st.integers(0, 2))
        pixels = f", gap {gap}, ".join(text for _, text, _ in own)
        span = sum(length for *_, length in own) + gap * (len(own) - 1)
        optional = _plain_fields(SEGMENTS) | {
            "shape": _shapes(span),
            "white_balance": _BALANCES,
            "area": _AREAS,
            "fallback": st.sampled_from(_FALLBACKS),
        }
        if all(chain["chip"] in ("tm1804b", "ws2812b") for chain, *_ in own):
            optional["order"] = st.sampled_from(["brg", "www"])
        segments.append(draw(_some(optional, name=name, pixels=pixels)))
    return segments


@st.composite
def layout_documents(draw, *, relays=(), udp_ports=()):
    """Draw a document. `relays` are switches that exist, and each of `udp_ports` may get an input."""
    optional = _plain_fields(SUPPLIES) | ({"relay": st.sampled_from(relays)} if relays else {})
    supply_names = draw(_names(2))
    supplies = [draw(_some(optional, name=name, amps=draw(st.floats(0.01, 1000)))) for name in supply_names]
    for supply in supplies:
        if "relay" not in supply:
            supply.pop("powers_bridge", None)

    outputs = draw(st.permutations([1, 2, 3]))
    chains = [
        draw(_chain(name, output, supply_names))
        for name, output in zip(draw(_names(3, least=1)), outputs, strict=False)
    ]
    segments = draw(_segments(chains))
    lights = [segment["name"] for segment in segments]

    groups, inputs, buttons = [], [], []
    if lights:
        members = st.lists(st.sampled_from(lights), min_size=1, unique=True)
        optional = _plain_fields(GROUPS) | {"shape": st.just("line") | _some(_WIRING), "area": _AREAS}
        groups = [
            draw(_some(optional, name=f"All {name}", segments=draw(members))) for name in draw(_names(2))
        ]
        shown_on = st.sampled_from(lights + [group["name"] for group in groups])
        optional = {"sender": st.just("127.0.0.1"), "timeout_s": st.floats(0.1, 3600)}
        for name, port in zip(draw(_names(len(udp_ports))), udp_ports, strict=False):
            inputs.append(draw(_some(optional, name=name, protocol="ddp", port=port, light=draw(shown_on))))
        optional = _plain_fields(BUTTONS) | {"light": shown_on}
        buttons = [draw(_some(optional, name=name, pin=pin)) for pin, name in enumerate(draw(_names(2)), 1)]
    items = {"chains": chains, "supplies": supplies, "segments": segments, "groups": groups}
    return items | {"inputs": inputs, "buttons": buttons}
