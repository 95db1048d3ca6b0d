"""`pixel_chain.playlists`: each playlist's names, its steps as text, and its times in seconds."""

from typing import override

from ..core.store import Json
from ..engine.effects.playlist_steps import Playlist
from ..engine.effects.read_playlist import FIELDS, read_playlist, write_playlist
from .store import LibraryStore


class PlaylistsStore(LibraryStore[Playlist]):
    """Keeps the home's playlists, by name."""

    key = "playlists"
    version = 1

    @override
    def encode_item(self, item: Playlist) -> Json:
        return write_playlist(item)

    @override
    def decode_item(self, data: Json) -> Playlist:
        return read_playlist({key: data.get(key) for key in FIELDS})
