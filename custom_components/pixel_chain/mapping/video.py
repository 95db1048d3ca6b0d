"""Reads a video with PyAV. All of it blocks, and it is imported only when a video comes."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from io import SEEK_END
from typing import BinaryIO

import av
from av.container import InputContainer
from av.video.reformatter import VideoReformatter
import numpy as np

from ..engine.camera import rhythm, view
from ..engine.camera.pictures import Grey
from ..engine.model.arrays import Indices
from ..engine.model.errors import InputError

MAX_MEGABYTES = 500
MAX_MINUTES = 3
MAX_SIDE = 4096
_MAX_FRAMES = MAX_MINUTES * 60 * 60
_LEAST_SIDE = 64
_FORMATS = "mov,matroska,avi,mpegts"
"""Others, such as playlists, could name further files or addresses."""


def check_video(file: BinaryIO) -> None:
    """Refuse what the header tells is no video, too long or too large."""
    with _opened(file):
        pass


def read_video(file: BinaryIO, words: Indices, progress: Callable[[float], None]) -> view.View:
    """Find the LEDs that spell these words. It takes two passes, so that few frames are held at a time."""
    timed = _frames(file, rhythm.SIDE, None, lambda done: progress(0.3 * done))
    found = rhythm.find_rhythm((time_s, frame) for _, time_s, frame in timed)
    wanted = {number for numbers in found.frames for number in numbers}
    frames = _frames(file, view.SIDE, wanted, lambda done: progress(0.3 + 0.35 * done))
    numbered = ((number, frame) for number, _, frame in frames)
    return view.read_view(numbered, found, words, lambda done: progress(0.65 + 0.35 * done))


@contextmanager
def _opened(file: BinaryIO) -> Iterator[tuple[InputContainer, av.VideoStream]]:
    if file.seek(0, SEEK_END) > MAX_MEGABYTES * 1_000_000:
        raise _too_large()
    file.seek(0)
    try:
        with av.open(file, "r", container_options={"format_whitelist": _FORMATS}) as container:
            stream = next(iter(container.streams.video), None)
            if stream is None or stream.codec_context is None:
                raise InputError("camera_not_a_video")
            _check_length((container.duration or 0) / av.time_base, stream.frames)
            _check_size(stream.codec_context.width, stream.codec_context.height)
            yield container, stream
    except (av.FFmpegError, OSError) as error:
        raise InputError("camera_not_a_video") from error


def _too_large() -> InputError:
    return InputError("camera_too_large", side=MAX_SIDE, megabytes=MAX_MEGABYTES)


def _check_length(seconds: float, frames: int) -> None:
    if seconds > MAX_MINUTES * 60 or frames > _MAX_FRAMES:
        raise InputError("camera_too_long", minutes=MAX_MINUTES, seconds=rhythm.ADVISED_S)


def _check_size(width: int, height: int) -> None:
    if max(width, height) > MAX_SIDE:
        raise _too_large()
    if min(width, height) < _LEAST_SIDE:
        raise InputError("camera_not_a_video")


def _frames(
    file: BinaryIO, side: int, wanted: Collection[int] | None, progress: Callable[[float], None]
) -> Iterator[tuple[int, float, Grey]]:
    """Yield the number, the time and the upright picture of these frames, or else of all."""
    with _opened(file) as (container, stream):
        width, height = stream.codec_context.width, stream.codec_context.height
        scale = min(side / max(width, height), 1)
        size = round(width * scale), round(height * scale)
        length_s, last = (container.duration or 0) / av.time_base or MAX_MINUTES * 60, max(wanted or [0])
        reformatter, start_s, turns = VideoReformatter(), None, 0
        for number, frame in enumerate(container.decode(stream)):
            if (at_s := frame.time) is None:
                continue
            if start_s is None:
                start_s, turns = at_s, round(frame.rotation / 90)
            # A header may lack these figures, or be wrong.
            _check_length(time_s := at_s - start_s, number)
            _check_size(frame.width, frame.height)
            progress(number / last if last else min(time_s / length_s, 1))
            if wanted is None or number in wanted:
                grey = reformatter.reformat(frame, *size, "gray", interpolation="AREA", threads=1)
                yield number, time_s, np.array(np.rot90(grey.to_ndarray(), turns), np.uint8, order="C")
            if wanted and number == last:
                return
