"""Takes videos in, and has them read in the executor, one job at a time."""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterator, Sequence
from contextlib import ExitStack, asynccontextmanager, contextmanager
from functools import partial
from threading import Event
from typing import BinaryIO, NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton

from ..const import DOMAIN
from ..engine.camera.code import light_words
from ..engine.camera.places import Places, find_places, within_wires
from ..engine.camera.view import View
from ..engine.model.arrays import Doubles, Indices
from ..engine.model.errors import InputError
from ..engine.parsing.typed import short_repr
from ..engine.state.topology import Topology
from ..library.known_lights import known_lights
from ..library.media import media_name, open_media

type Progress = Callable[[float], None]
"""Told how much is done, from 0 to 1."""


class Video(NamedTuple):
    """An open file, and what its owner calls it."""

    name: str
    file: BinaryIO


class FilmedLight(NamedTuple):
    """A segment or a group, as it was when the work began."""

    id: str
    words: Indices
    sizes: list[int]
    """The number of each member's pixels."""


def light_to_map(hass: HomeAssistant, topology: Topology, given: object) -> FilmedLight:
    reference = given[0] if isinstance(given, list) and len(given) == 1 else given
    item = known_lights(hass).find(reference) if isinstance(reference, str) else None
    if item is None or item.id not in topology.members:
        raise InputError("not_our_light", name=short_repr(given))
    sizes = [topology.pixels[member] for member in topology.members[item.id]]
    return FilmedLight(item.id, light_words(topology, item.id), sizes)


@asynccontextmanager
async def async_videos(
    hass: HomeAssistant, names: Sequence[object], field: str
) -> AsyncIterator[list[Video]]:
    """Open uploads, or files in the media folders.

    An upload shows somebody's home, so it is deleted once it is open. Not even a crash leaves it behind.
    """
    files = ExitStack()

    def open_all() -> list[Video]:
        videos, errors = [], []
        for name in names:
            try:
                path, file = open_media(hass, media_name(name, field), field)
                videos.append(Video(short_repr(path.name), files.enter_context(file)))
            except InputError as error:
                errors.append(error)
        if errors:
            raise errors[0]
        return videos

    opening = hass.async_add_executor_job(open_all)
    try:
        yield await asyncio.shield(opening)
    finally:
        await asyncio.wait([opening])
        await hass.async_add_executor_job(files.close)


async def async_read_views(
    hass: HomeAssistant, videos: Sequence[Video], light: FilmedLight, progress: Progress | None = None
) -> list[View]:
    def read(report: Progress) -> list[View]:
        # PyAV takes time and memory to import, which a home that maps nothing is spared.
        from .video import check_video, read_video

        for video in videos:
            with _naming(video):
                check_video(video.file)
        views: list[View] = []
        for video in videos:
            with _naming(video):
                views.append(
                    read_video(
                        video.file, light.words, lambda done: report((len(views) + done) / len(videos))
                    )
                )
        return views

    return await _async_run(hass, read, progress)


async def async_find_places(
    hass: HomeAssistant, views: Sequence[Doubles], light: FilmedLight, progress: Progress | None = None
) -> Places:
    return within_wires(await _async_run(hass, partial(find_places, views), progress), light.sizes)


def about(video: Video, error: InputError) -> InputError:
    return InputError(error.key, **error.placeholders, video=video.name)


@contextmanager
def _naming(video: Video) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise about(video, error) from error


class _StoppedError(Exception):
    """Ends a job that nobody waits for any longer."""


@singleton(f"{DOMAIN}_mapping")
def _turn(_hass: HomeAssistant) -> asyncio.Lock:
    """Each job takes a core and much memory."""
    return asyncio.Lock()


async def _async_run[T](hass: HomeAssistant, work: Callable[[Progress], T], progress: Progress | None) -> T:
    """Run a job in the executor. If the caller is cancelled, the job ends at its next report."""
    stop, told = Event(), -1.0

    def report(done: float) -> None:
        nonlocal told
        if stop.is_set() or hass.is_stopping:
            raise _StoppedError
        if progress and done >= told + 0.02:
            hass.loop.call_soon_threadsafe(progress, told := done)

    def run() -> list[T]:
        try:
            return [work(report)]
        except _StoppedError:
            return []

    async with _turn(hass):
        job = hass.async_add_executor_job(run)
        try:
            results = await asyncio.shield(job)
        finally:
            stop.set()
            await asyncio.wait([job])
    if not results:
        raise asyncio.CancelledError
    return results[0]
