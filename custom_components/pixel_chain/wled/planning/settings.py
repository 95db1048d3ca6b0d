"""What a board's other settings mean for the move: those that stay behind, and those to change on it."""

from collections.abc import Sequence

from ...engine.parsing.typed import shown
from .outputs import Output
from .presets import NOW, WledPreset
from .report import Report, Thing
from .values import Json, flag, listed, mapping, whole

_FULL_PER_CENT = 100
_USUAL_FADE_S = 0.7
_NO_COMMON_MODE = 255
_USUAL_SLIDERS = {"ix": 128, "c1": 128, "c2": 128, "c3": 16, "o1": False, "o2": False, "o3": False}


def remark_on_settings(
    config: Json | None, presets: Sequence[WledPreset], board: str, report: Report
) -> None:
    """Name each setting that is in use and is not imported."""
    hardware = mapping(config, "hw")
    timers = map(mapping, listed(mapping(config, "timers").get("ins")))
    buttons = map(mapping, listed(mapping(hardware, "btn").get("ins")))
    has_actions = any(any(listed(button.get("macros"))) for button in buttons)
    factor = whole(mapping(config, "light").get("scale-bri"), _FULL_PER_CENT)
    fades = {each.fade_s for each in presets if each.number != NOW}
    in_use: dict[str, object] = {
        "wled_timers": any(flag(timer.get("en")) and timer.get("macro") for timer in timers),
        "wled_buttons": has_actions or mapping(hardware, "ir").get("type"),
        "wled_boot_preset": mapping(config, "def").get("ps"),
        "wled_brightness_factor": factor != _FULL_PER_CENT,
        "wled_extra_sliders": any(_is_tuned(part.seg) for each in presets for part in each.parts),
        "wled_preset_fades": fades - {None, _USUAL_FADE_S},
    }
    for key in filter(in_use.__getitem__, in_use):
        report.left_out(Thing.SETTING, board, key)
    if add_ons := [
        shown(name) for name, each in mapping(config, "um").items() if mapping(each).get("enabled")
    ]:
        report.left_out(Thing.SETTING, board, "wled_add_ons", names=", ".join(add_ons[:20]))


def _is_tuned(seg: Json) -> bool:
    return bool(seg.get("fx")) and any(seg.get(key, usual) != usual for key, usual in _USUAL_SLIDERS.items())


def remark_on_wiring(config: Json | None, board: str, report: Report) -> None:
    """For a move to a bridge: name what WLED has done at its pins, and a bridge won't."""
    hardware = mapping(config, "hw")
    if whole(mapping(hardware, "relay").get("pin"), -1, low=-1) >= 0:
        report.left_out(Thing.SETTING, board, "wled_relay")
    if listed(hardware.get("com")):
        report.left_out(Thing.SETTING, board, "wled_order_overrides")


def remark_on_live_mode(config: Json | None, outputs: Sequence[Output], board: str, report: Report) -> None:
    """For a board that keeps WLED: name the settings that would spoil our frames."""
    live, led = mapping(config, "if", "live"), mapping(config, "hw", "led")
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
        "wled_set_dark_at_start": flag(mapping(config, "def").get("on")) or mapping(config, "def").get("ps"),
    }
    for key in filter(is_wrong.__getitem__, is_wrong):
        report.to_do(Thing.SETTING, board, key)
