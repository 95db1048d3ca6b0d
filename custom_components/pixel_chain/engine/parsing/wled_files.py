"""Which of WLED's files a document is."""

from collections.abc import Mapping
from enum import StrEnum
from typing import Any


class WledFile(StrEnum):
    """The kinds of JSON that a WLED board serves."""

    CONFIG = "config"
    PRESETS = "presets"
    LEDMAP = "ledmap"
    PALETTE = "palette"
    STATE = "state"
    """The answer to `/json/state` or `/json`, or one preset."""


def kind_of(document: Mapping[Any, object]) -> WledFile | None:
    """Tell by its keys which of WLED's files a document is."""
    state = document.get("state", document)
    if isinstance(state, Mapping) and not state.keys().isdisjoint(("seg", "playlist", "win")):
        return WledFile.STATE
    if isinstance(document.get("hw"), Mapping):
        return WledFile.CONFIG
    if isinstance(document.get("map"), list):
        return WledFile.LEDMAP
    if isinstance(document.get("palette"), list):
        return WledFile.PALETTE
    presets = (each for key, each in document.items() if str(key).strip().isdecimal())
    return WledFile.PRESETS if any(isinstance(each, Mapping) for each in presets) else None
