"""A bridge's options, as its form and a backup give them."""

from collections.abc import Mapping
import json
from typing import Any

from ..model.errors import InputError
from ..parsing import typed
from ..parsing.duration import parse_duration
from ..parsing.spelling import find

# The limit of the transition is the one that Home Assistant's light actions have.
LIMITS_S = {"default_transition": 6553, "silence_timeout": 86_400}
_MAX_TEXT_LENGTH = 100_000


def read_seconds(value: object, key: str) -> float:
    return 0 if typed.is_blank(value) else parse_duration(value, key, 0, LIMITS_S[key])


def read_options(value: object, field: str) -> dict[str, Any]:
    """Check the durations. Any other option is kept as it is, if it can be stored."""
    if not isinstance(value, Mapping):
        raise InputError("not_a_mapping", field=field, value=typed.short_repr(value))
    options: dict[str, Any] = {}
    for given, setting in value.items():
        if key := find(str(given), LIMITS_S):
            options[key] = read_seconds(setting, key)
        else:
            options[str(given)] = setting
    try:
        text = json.dumps(options, allow_nan=False, ensure_ascii=False).encode()
    except TypeError, ValueError:
        raise InputError("not_a_mapping", field=field, value=typed.short_repr(value)) from None
    if len(text) > _MAX_TEXT_LENGTH:
        raise InputError("text_too_long", field=field, limit=_MAX_TEXT_LENGTH)
    # Home Assistant can't store a whole number of more than 64 bits.
    return dict(json.loads(text, parse_int=lambda digits: int(digits) if len(digits) < 19 else float(digits)))
