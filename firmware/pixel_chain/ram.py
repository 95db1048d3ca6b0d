"""What a bridge takes of its device's RAM. It imports nothing, so that the benchmark can read it too."""

# ESP-IDF's window is 4 segments, which carry 1024 pixels at their full rate only while a round trip takes
# under 58 ms. Each segment that waits holds one of Wi-Fi's 32 receive buffers.
TCP_WINDOW_SEGMENTS = 24
TCP_WINDOW_BYTES = TCP_WINDOW_SEGMENTS * 1440
FULL_WINDOW_RAM_BYTES = TCP_WINDOW_SEGMENTS * 1600

# The core itself, with a packet, its replies and the fallback.
CORE_BYTES = 16_000
# What playing ahead leaves free for updates and other components, besides a full window.
RESERVE_BYTES = 40_000
# Our own rule of thumb: what is free depends on the board and on the rest of the YAML.
MUCH_RAM_BYTES = 150_000


def output_ram_bytes(frame_bytes: int, leds: int) -> int:
    """Return what an output takes. `leds` are those of its light, or 0 if it has none."""
    # The core keeps three frames and a resting picture. A light keeps two more, and a byte for each LED.
    return 4 * frame_bytes + (2 * frame_bytes + leds if leds else 0)
