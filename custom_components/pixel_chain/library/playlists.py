"""Playlists as a kind of the library."""

from collections.abc import Mapping, Set
from dataclasses import replace
from functools import cache, partial
from typing import Any, override

from ..engine.effects import Library
from ..engine.effects.playlist_steps import MAX_STEPS_IN_ALL, Playlist, Resolver, respelt
from ..engine.effects.read_playlist import FIELDS, read_playlist, write_playlist
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import Named
from .collection import Kind, SaveField
from .effect_names import check_effect_name


class PlaylistKind(Kind[Playlist]):
    """A playlist names effects, presets and other playlists, and appears among the effects of every light."""

    key = "playlists"
    singular = "playlist"
    version = 1
    fields = tuple(SaveField(name, required=name == "steps") for name in FIELDS)
    limit = 500
    # A playlist only combines what a user can set on a light anyway.
    is_for_admins = False

    @override
    def check_new_name(self, name: str, library: Library) -> None:
        check_effect_name(name, library)

    @override
    def parse(self, fields: Mapping[str, object], library: Library) -> Playlist:
        return read_playlist(fields)

    @override
    def check_together(self, items: Named[Playlist], new: Set[str], library: Library) -> None:
        if sum(len(playlist.entries) for playlist in items.values()) > MAX_STEPS_IN_ALL:
            raise InputError("playlists_too_many_steps", limit=MAX_STEPS_IN_ALL)
        resolver = Resolver(items, library)
        resolver.effects()
        for name, fault in resolver.faults:
            # Going back a release may have left another playlist with a step that can't be read.
            if fault.key.startswith("playlist_") or name in new:
                raise fault

    @override
    def to_fields(self, item: Playlist) -> dict[str, Any]:
        return write_playlist(item)

    @override
    def renewed(self, items: Named[Playlist], library: Library) -> Mapping[str, Playlist]:
        spelling = cache(partial(respelt, library=self.put_in(library, items)))

        def renew(_name: str, playlist: Playlist) -> Playlist:
            entries = (replace(each, text=spelling(each.text) or each.text) for each in playlist.entries)
            return replace(playlist, entries=tuple(entries))

        return items.mapped(renew)

    @override
    def broken(self, items: Named[Playlist], library: Library) -> set[str]:
        spelling = cache(partial(respelt, library=library))
        return {
            name for name in items if any(spelling(each.text) != each.text for each in items[name].entries)
        }

    @override
    def put_in(self, library: Library, items: Named[Playlist]) -> Library:
        return replace(library, effects=Resolver(items, library).effects().added_to(library.effects))
