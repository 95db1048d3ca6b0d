"""The ESPHome light behind each output: we make one from a pin, or check the one that the user gives."""

from typing import Any

from esphome.components import esp32
from esphome.components.esp32_rmt_led_strip import light as rmt_light
import esphome.config_validation as cv
from esphome.core import CORE

from .rmt import VARIANTS, Share, share_out
from .timing import Chip, idles_high

type Config = dict[str, Any]

RMT_PLATFORM = "esp32_rmt_led_strip"
_WAYS_TO_SPOIL_A_FRAME = ("effects", "max_refresh_rate")


def _channels(chip: Chip) -> str:
    # Home Assistant has already put the bytes in the strip's order.
    return "RGBW" if len(chip.order) == 4 else "RGB"


def _framing_bytes(chip: Chip) -> int:
    return len(chip.framing.header) + len(chip.framing.trailer)


def leds_for(pixels: int, chip: Chip) -> int:
    """Return a light's `num_leds`. Its LEDs have three or four bytes, whatever the chip's pixels have."""
    leds, spare = divmod(_framing_bytes(chip) + pixels * chip.bytes_per_pixel, len(_channels(chip)))
    # A trailer must be the very end of a frame, so the bytes have to fill the last LED.
    if spare and chip.framing.trailer:
        return leds_for(pixels + 1, chip)
    return int(leds + bool(spare))


def pixel_bytes_of(light: Config, chip: Chip) -> int:
    """Return how many of a light's bytes are left for pixels."""
    return int(light["num_leds"]) * len(_channels(chip)) - _framing_bytes(chip)


def _bit_times_ns(timing: Config) -> dict[str, int]:
    return {
        "bit0_high": timing["t0h_ns"],
        "bit0_low": timing["period_ns"] - timing["t0h_ns"],
        "bit1_high": timing["t1h_ns"],
        "bit1_low": timing["period_ns"] - timing["t1h_ns"],
    }


def light_for_pin(number: int, output: Config, chip: Chip) -> Config:
    """Return the validated configuration of the light for an output that names a pin."""
    if not (CORE.is_esp32 and esp32.get_esp32_variant() in VARIANTS):
        known = ", ".join(rmt.label for rmt in VARIANTS.values())
        raise cv.Invalid(
            f"'pin' works on {known}. On this board, set up an addressable light and give its 'light_id'.",
            ["pin"],
        )
    light: Config = rmt_light.CONFIG_SCHEMA(
        {
            "id": f"pixel_chain_output_{number}",
            "pin": output["pin"],
            "num_leds": leds_for(output["max_pixels"], chip),
            "channel_colors": _channels(chip),
            # The interrupt that feeds the RMT can't wait for PSRAM.
            "use_psram": False,
            **{key: f"{time_ns}ns" for key, time_ns in _bit_times_ns(output["timing"]).items()},
        }
    )
    light["pin"]["inverted"] ^= idles_high(chip)
    return light


def check_own_light(light: Config, output: Config, chip: Chip) -> None:
    """Refuse a light of the user's that would not send our bytes, or not in the timing that we report."""
    if not light.get("internal"):
        raise cv.Invalid(f"Remove 'name' from the light '{light['id']}': only Pixel Chain may command it.")
    for key in _WAYS_TO_SPOIL_A_FRAME:
        if light.get(key):
            raise cv.Invalid(f"Remove '{key}' from the light '{light['id']}': Pixel Chain sends every frame.")

    wanted = {"channel_colors": _channels(chip)}
    if light["platform"] == RMT_PLATFORM:
        wanted |= {key: f"{time_ns}ns" for key, time_ns in _bit_times_ns(output["timing"]).items()}
    if any(str(light.get(key)) != value for key, value in wanted.items()):
        lines = ", ".join(f"'{key}: {value}'" for key, value in wanted.items())
        instead = " in place of 'chipset'" if "chipset" in light and len(wanted) > 1 else ""
        raise cv.Invalid(f"For {chip.label}, the light '{light['id']}' needs {lines}{instead}.")
    if idles_high(chip) and not (isinstance(pin := light.get("pin"), dict) and pin.get("inverted")):
        raise cv.Invalid(f"For {chip.label}, the pin of the light '{light['id']}' needs 'inverted: true'.")

    pixels, spare = divmod(pixel_bytes_of(light, chip), chip.bytes_per_pixel)
    if pixels < 1 or (spare and chip.framing.trailer):
        leds = leds_for(max(pixels + 1, 1), chip)
        raise cv.Invalid(f"For {chip.label}, the light '{light['id']}' needs 'num_leds: {leds}'.")


def _other_rmt_users(full_config: Config, *, with_receivers: bool) -> list[Share]:
    users = [light for light in full_config.get("light", []) if light["platform"] == RMT_PLATFORM]
    users += full_config.get("remote_transmitter", [])
    users += full_config.get("remote_receiver", []) if with_receivers else []
    return [Share(user["rmt_symbols"], user.get("use_dma", False)) for user in users]


def share_rmt(lights: list[Config], full_config: Config) -> None:
    """Give the lights that we made their RMT memory."""
    rmt = VARIANTS[esp32.get_esp32_variant()]
    lengths_bytes = [light["num_leds"] * len(light["channel_colors"]) for light in lights]
    others = _other_rmt_users(full_config, with_receivers=rmt.receivers_share)
    for light, share in zip(lights, share_out(rmt, lengths_bytes, others), strict=True):
        light["rmt_symbols"] = share.symbols
        if share.dma:
            light["use_dma"] = True


async def lights_to_code(lights: list[Config]) -> None:
    """Generate the lights that we made."""
    for light in lights:
        await rmt_light.to_code(light)
    # This option keeps a frame whole while flash is written, but forbids PSRAM to every RMT sender, and
    # ESP-IDF then refuses to share the interrupt with a receiver. So set it only if the RMT is all ours.
    if not _other_rmt_users(CORE.config, with_receivers=True):
        esp32.add_idf_sdkconfig_option("CONFIG_RMT_TX_ISR_CACHE_SAFE", True)
    # The RMT's interrupt restarts the DMA, so that code must not be in flash either.
    if any(light.get("use_dma") for light in lights):
        esp32.add_idf_sdkconfig_option("CONFIG_GDMA_CTRL_FUNC_IN_IRAM", True)
