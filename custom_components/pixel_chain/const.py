"""Names that several modules share."""

from typing import Final

DOMAIN: Final = "pixel_chain"

CONF_DEFAULT_TRANSITION: Final = "default_transition"
CONF_HIDE_PANEL: Final = "hide_panel"
CONF_LET_GO: Final = "let_go_when_off"
CONF_SILENCE_TIMEOUT: Final = "silence_timeout"

SUBENTRY_BUTTON: Final = "button"
SUBENTRY_CHAIN: Final = "chain"
SUBENTRY_SEGMENT: Final = "segment"
SUBENTRY_GROUP: Final = "group"
SUBENTRY_INPUT: Final = "input"
SUBENTRY_SUPPLY: Final = "supply"

EFFECT_MIXED: Final = "Mixed"
"""What a group reports when no one command would restore its members."""
