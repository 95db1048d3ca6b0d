"""What a bridge changes in the rest of its device: its network, and when it reboots."""

from esphome.components import esp32, wifi
import esphome.config_validation as cv
from esphome.core import CORE

from .lights import Config
from .ram import TCP_WINDOW_BYTES, TCP_WINDOW_SEGMENTS

# Each of these reboots the device after 15 minutes with no connection. A package can't stop that, since to
# name a component there would add it to every device.
_REBOOT_WHEN_OFFLINE = ("wifi", "mqtt", "wireguard")


def stay_awake(full_config: Config) -> None:
    """Change the defaults that would hold up frames or lose the picture. Call it in final validation."""
    if "wifi" in full_config:
        wifi.force_power_save_off("a dozing radio would hold up Pixel Chain's frames")
    for name in _REBOOT_WHEN_OFFLINE:
        if name in full_config and "reboot_timeout" not in (CORE.raw_config.get(name) or {}):
            full_config[name]["reboot_timeout"] = cv.positive_time_period_milliseconds("0s")


def widen_tcp_window() -> None:
    """Let enough frames be under way. ESPHome's own larger windows, and the user's options, win."""
    if CORE.is_esp32:
        esp32.set_idf_sdkconfig_default("CONFIG_LWIP_TCP_WND_DEFAULT", TCP_WINDOW_BYTES)
        # ESP-IDF asks for a place for each segment, and two more.
        esp32.set_idf_sdkconfig_default("CONFIG_LWIP_TCP_RECVMBOX_SIZE", TCP_WINDOW_SEGMENTS + 2)
