"""What the signs share."""

from collections.abc import Callable
from types import MappingProxyType
from typing import Any

from ..catalogue import Category, Effect, Stepped
from ..setting_types import Setting
from ..stage import Stage


def sign(
    name: str, *settings: Setting[Any], reads_states: bool = False
) -> Callable[[Callable[[Stage], Stepped]], Effect]:
    """Make an effect that paints from the seconds since its start, and says when its picture changes."""
    return lambda build: Effect(
        name=name,
        category=Category.SIGN,
        description=build.__doc__ or "",
        settings=MappingProxyType({setting.name: setting for setting in settings}),
        build=build,
        reads_states=reads_states,
        needs_plane=True,
    )
