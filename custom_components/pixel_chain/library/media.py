"""Reads a file that a user names: an upload, an uploaded image, or one in the media folders. Nothing else."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
import re
from typing import BinaryIO

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.components.media_source import Unresolvable, async_resolve_media
from homeassistant.core import HomeAssistant

from ..engine.model.errors import InputError
from ..engine.parsing.typed import is_blank, short_repr

DATA, MEDIA = "data", "media"
"""The fields of a save action that takes a file: its content, or where it is."""
_LOCAL = "media-source://media_source/"
_IMAGE_UPLOAD = "media-source://image_upload/"
_UPLOAD_ID = re.compile(r"[0-9a-f]{32}")
_MAX_NAME_LENGTH = 1000


async def async_read_file[T](
    hass: HomeAssistant,
    fields: Mapping[str, object],
    read_data: Callable[[object], T],
    read_content: Callable[[bytes], T],
    *,
    max_bytes: int,
    error_key: str,
) -> T:
    """Read either `data` or the file that `media` names, in the executor. Refuse both, and neither."""
    data, media = fields.get(DATA), fields.get(MEDIA)
    if is_blank(data) == is_blank(media):
        raise InputError(error_key)
    if is_blank(media):
        return await hass.async_add_executor_job(read_data, data)
    name = media_name(media, MEDIA)
    image = await _async_find_uploaded_image(hass, name) if name.startswith(_IMAGE_UPLOAD) else None
    return await hass.async_add_executor_job(lambda: read_content(_read_media(hass, name, image, max_bytes)))


def media_name(media: object, field: str) -> str:
    """Read a file's name, as typed or as Home Assistant's media picker gives it."""
    name = media.get("media_content_id") if isinstance(media, Mapping) else media
    if not isinstance(name, str) or len(name) > _MAX_NAME_LENGTH:
        raise InputError("media_not_allowed", field=field, value=short_repr(media))
    return name.strip()


async def _async_find_uploaded_image(hass: HomeAssistant, media_id: str) -> Path:
    with suppress(Unresolvable):
        if path := (await async_resolve_media(hass, media_id, None)).path:
            return path
    raise InputError("media_not_found", field=MEDIA, value=short_repr(media_id.removeprefix(_IMAGE_UPLOAD)))


def _read_media(hass: HomeAssistant, name: str, image: Path | None, max_bytes: int) -> bytes:
    _, file = open_media(hass, name, MEDIA, image)
    with file:
        content = file.read(max_bytes + 1)
    if len(content) > max_bytes:
        raise InputError("media_too_large", field=MEDIA, limit=max_bytes // 1000)
    return content


def open_media(
    hass: HomeAssistant, name: str, field: str, image: Path | None = None
) -> tuple[Path, BinaryIO]:
    """Open `image`, or else the file that is named. It blocks.

    `name` is an upload's id, a `media_content_id`, or a path. A relative path is within the first media
    folder. An upload is deleted, and lasts only while it is open.
    """
    try:
        if _UPLOAD_ID.fullmatch(name):
            with process_uploaded_file(hass, name) as path:
                return path, path.open("rb")
        if (path := image or _in_media_folder(hass.config.media_dirs, name, field)).is_file():
            return path, path.open("rb")
    except InputError:
        raise
    except OSError, ValueError:
        pass
    raise InputError("media_not_found", field=field, value=short_repr(name.removeprefix(_LOCAL)))


def _in_media_folder(folders: Mapping[str, str], name: str, field: str) -> Path:
    folder, within = next(iter(folders.values()), None), name
    if name.startswith(_LOCAL):
        key, _, within = name.removeprefix(_LOCAL).partition("/")
        folder = folders.get(key)
    if folder and "://" not in within:
        # Resolving follows `..` and links, so what is checked is the file that is read.
        path = Path(folder, within).resolve()
        if any(path.is_relative_to(Path(each).resolve()) for each in folders.values()):
            return path
    raise InputError("media_not_allowed", field=field, value=short_repr(name))
