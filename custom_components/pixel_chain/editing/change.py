"""What somebody wants the layouts and the library to become. Only `Editor.async_commit` carries it out."""

from collections.abc import Awaitable, Callable, Collection, Mapping
from dataclasses import dataclass, field

from ..core.store import Json
from ..engine.document.splice import Splice
from ..engine.model.layout import Layout
from ..layout.registry_settings import RegistrySettings


@dataclass(frozen=True, slots=True)
class NewBridge:
    """What it takes to add a bridge."""

    board: str
    device: str
    disabled: bool = False


@dataclass(frozen=True, slots=True)
class BridgeSettings:
    """A bridge's name and options."""

    name: str
    options: Json
    new: NewBridge | None = None


@dataclass(frozen=True, slots=True)
class Change:
    """Whatever it leaves out stays as it is."""

    layouts: Mapping[str, Layout] = field(default_factory=dict)
    """By entry id. A new bridge has any free id, until Home Assistant gives it its own."""
    bridges: Mapping[str, BridgeSettings] = field(default_factory=dict)
    library: Mapping[str, object] = field(default_factory=dict)
    """Items to save, as a layout document lists them."""
    registry: RegistrySettings = field(default_factory=RegistrySettings)

    heirs: Mapping[str, list[str]] = field(default_factory=dict)
    """For a segment that is split or joined, those that have its pixels. Groups, inputs and scenes follow."""
    split_from: Mapping[str, str] = field(default_factory=dict)
    """For a new segment, the one whose look it begins with."""
    successors: Mapping[str, str] = field(default_factory=dict)
    """For a light that goes, the new one that takes over its entity and its device."""
    edited: Collection[str] = ()
    """The items that the user has just changed by hand, and so needn't be asked about."""
    splice: Splice | None = None
    """The pixels that were cut out of a chain or spliced in, which has renumbered those after them."""

    is_document: bool = False
    """Whether the user has written `layouts`, as for `set_layout`, and so has given every centre."""
    is_restore: bool = False
    """Whether boards, relays and maps may be missing, since they can come later."""
    inputs_off: list[str] = field(default_factory=list)
    former_names: dict[str, list[str]] = field(default_factory=dict)
    """More names that groups and inputs have had, by their ids."""


type MakeChange = Callable[[], Awaitable[Change]]
"""Works a change out from the home as it is now. It is called again if the home changes meanwhile."""
