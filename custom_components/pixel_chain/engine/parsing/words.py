"""Other languages' words, as `bare` spells them, and their English. Made from `strings/`."""

EFFECTS: dict[str, str] = {}

PALETTES: dict[str, str] = {}

SETTINGS: dict[str, str] = {}

COLOURS: dict[str, str] = {}

DURATIONS: dict[str, str] = {}

FLAGS: dict[str, str] = {}
