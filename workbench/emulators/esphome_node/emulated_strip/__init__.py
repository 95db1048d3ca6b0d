"""An addressable light for the `host` platform, which stands in for `esp32_rmt_led_strip` and its chips."""
