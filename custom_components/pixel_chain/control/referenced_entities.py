"""Which entities a call would give away, on a sign or as the colours of album art."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice
from typing import Any

from homeassistant.components.light import ATTR_EFFECT

from ..engine.effects import MAX_TEXT, Library, make_call, split_group
from ..engine.effects.palettes import MEDIA_PLAYER
from ..engine.effects.playlist_steps import MAX_STEPS
from ..engine.effects.signs.settings import ENTITY
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find

_EFFECT_FIELDS = (ATTR_EFFECT, "effects", "steps")


def referenced_entities(fields: Mapping[str, Any], library: Library) -> Iterator[str]:
    """Yield the entities that these fields name. Unreadable values are skipped: the action refuses them."""
    for key, value in fields.items():
        if find(str(key), [ENTITY.name]):
            with suppress(InputError):
                yield ENTITY.read(value, library)
        elif field := find(str(key), _EFFECT_FIELDS):
            if field == "steps" and isinstance(value, str):
                lines = filter(str.strip, value[: MAX_STEPS * MAX_TEXT].splitlines())
                yield from referenced_entities({field: list(islice(lines, MAX_STEPS))}, library)
            for each in value if isinstance(value, list | tuple) else [value]:
                yield from _in_effect(each, library)


def _in_effect(effect: object, library: Library) -> Iterator[str]:
    if isinstance(effect, Mapping):
        yield from referenced_entities(effect, library)
    elif isinstance(effect, str):
        for text in {effect, split_group(effect[: 2 * MAX_TEXT])[0]}:
            with suppress(InputError):
                yield from make_call(text, library).entities


def players_in(fields: object) -> Iterator[str]:
    """Find the media players that are named anywhere: in an effect's text, a field or a list of steps."""
    if isinstance(fields, str):
        yield from (player.lower() for player in MEDIA_PLAYER.findall(fields))
    elif isinstance(fields, Mapping | list | tuple):
        for value in fields.values() if isinstance(fields, Mapping) else fields:
            yield from players_in(value)
