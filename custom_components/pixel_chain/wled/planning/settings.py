"""What a board's other settings mean for the move: those that stay behind, and those to change on it."""

from collections.abc import Sequence

from ...engine.model.colour import MAX_BRIGHTNESS
from ...engine.parsing.typed import short_repr
from ...engine.parsing.wled_values import Json, flag, listed, mapping, whole
from .files import WledFiles
from .grid import Table
from .outputs import Output
from .presets import USUAL_FADE_S, WledPreset
from .report import Report, Thing

_FULL_PER_CENT = 100
_USUAL_GAMMAS = (2.2, 2.8)
"""For colours: since WLED 16, and before."""
_NEVER_TENTHS = 650
_SERVICES = {"Alexa": ("va", "alexa"), "Hue": ("hue", "en"), "MQTT": ("mqtt", "en")}
_NO_COMMON_MODE = 255
_USUAL_SLIDERS = {"ix": 128, "c1": 128, "c2": 128, "c3": 16, "o1": False, "o2": False, "o3": False}


def remark_on_settings(files: WledFiles, presets: Sequence[WledPreset], board: str, report: Report) -> None:
    """Name each setting that is in use and is not imported."""
    config = files.config
    light = mapping(config, "light")
    timers = map(mapping, listed(mapping(config, "timers").get("ins")))
    fade_s = whole(mapping(light, "tr").get("dur"), USUAL_FADE_S * 10) / 10
    gamma = mapping(light, "gc")
    colour_gamma = gamma.get("col")
    in_use: dict[str, object] = {
        "wled_timers": any(flag(timer.get("en")) and timer.get("macro") for timer in timers),
        "wled_buttons": _has_controls(config),
        "wled_boot_preset": mapping(config, "def").get("ps"),
        "wled_brightness_factor": whole(light.get("scale-bri"), _FULL_PER_CENT) != _FULL_PER_CENT,
        "wled_extra_sliders": any(_is_tuned(part.seg) for each in presets for part in each.parts),
        "wled_usual_fade": fade_s != USUAL_FADE_S,
        "wled_gamma": isinstance(colour_gamma, int | float) and colour_gamma not in _USUAL_GAMMAS,
        "wled_clock_overlay": mapping(config, "ol").get("clock"),
        "wled_more_ledmaps": any(mapping(each).get("id") for each in listed(files.info.get("maps"))),
    }
    for key in filter(in_use.__getitem__, in_use):
        report.left_out(Thing.SETTING, board, key)
    add_ons = [
        short_repr(name) for name, each in mapping(config, "um").items() if mapping(each).get("enabled")
    ]
    services = [name for name, (part, key) in _SERVICES.items() if mapping(config, "if", part).get(key)]
    # Before 0.15, `dir` was the switch.
    sending = mapping(config, "if", "sync", "send")
    services += ["WLED Sync"] if sending.get("en", sending.get("dir")) else []
    for key, names in (("wled_add_ons", add_ons[:20]), ("wled_services", services)):
        if names:
            report.left_out(Thing.SETTING, board, key, names=", ".join(names))
    if gamma.get("bri") in (None, 1) and any(map(_is_dimmed, presets)):
        report.approximate(Thing.SETTING, board, "wled_brightness_scale")


def _has_controls(config: Json | None) -> bool:
    """Tell whether it has a button or a remote control. A button with no preset of its own switches it."""
    network = mapping(config, "nw")
    remotes = network.get("linked_remote")  # One address, or a list of them.
    buttons = map(mapping, listed(mapping(config, "hw", "btn").get("ins")))
    return bool(
        any(each.get("type") and listed(each.get("pin")) not in ([], [-1]) for each in buttons)
        or mapping(config, "hw", "ir").get("type")
        or (network.get("espnow") and any(listed(remotes) or [remotes]))
    )


def _starts_lit(config: Json | None) -> bool:
    return flag(mapping(config, "def").get("on")) or bool(mapping(config, "def").get("ps"))


def _is_tuned(seg: Json) -> bool:
    return bool(seg.get("fx")) and any(seg.get(key, usual) != usual for key, usual in _USUAL_SLIDERS.items())


def _is_dimmed(preset: WledPreset) -> bool:
    return preset.brightness not in (None, MAX_BRIGHTNESS) or any(0 < part.share < 1 for part in preset.parts)


def remark_on_wiring(
    files: WledFiles, table: Table, outputs: Sequence[Output], board: str, report: Report
) -> None:
    """For a move to a bridge: name what WLED has done at its pins, and a bridge won't."""
    hardware = mapping(files.config, "hw")
    if whole(mapping(hardware, "relay").get("pin"), -1, low=-1) >= 0:
        report.left_out(Thing.SETTING, board, "wled_relay")
    if _starts_lit(files.config):
        report.left_out(Thing.SETTING, board, "wled_on_at_power")
    if listed(hardware.get("com")):
        report.left_out(Thing.SETTING, board, "wled_order_overrides")
    cells, leds = sum(led is not None for led in table.leds), sum(output.length for output in outputs)
    if cells > leds and files.gaps is None and files.ledmap is None:
        report.approximate(Thing.SETTING, board, "wled_gaps_unknown", cells=cells, count=leds)


def remark_on_live_mode(config: Json | None, outputs: Sequence[Output], board: str, report: Report) -> None:
    """For a board that keeps WLED: name the settings that would spoil our frames."""
    live, led = mapping(config, "if", "live"), mapping(config, "hw", "led")
    holds = whole(live.get("timeout"), 0) == _NEVER_TENTHS
    report.to_do(Thing.SETTING, board, "wled_timeout_never" if holds else "wled_set_timeout")
    if not live:
        report.to_do(Thing.SETTING, board, "wled_check_live_mode")
        return
    modes = [whole(mapping(each).get("rgbwm"), 0) for each in listed(led.get("ins"))]
    if (common := whole(led.get("rgbwm"), _NO_COMMON_MODE)) != _NO_COMMON_MODE:
        modes = [common]
    is_wrong = {
        "wled_set_main_segment": flag(live.get("mso")),
        "wled_set_max_brightness": not flag(live.get("maxbri")),
        "wled_set_no_gamma": not flag(live.get("no-gc")),
        "wled_set_no_offset": whole(live.get("offset"), 0, low=-1)
        or whole(mapping(live, "dmx").get("addr"), 1) > 2,
        "wled_set_no_auto_white": any(modes) and any(output.has_white for output in outputs),
        "wled_set_dark_at_start": _starts_lit(config),
    }
    for key in filter(is_wrong.__getitem__, is_wrong):
        report.to_do(Thing.SETTING, board, key)
