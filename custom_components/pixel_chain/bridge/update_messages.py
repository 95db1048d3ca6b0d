"""The messages of "Updates" in docs/dev/protocol.md. Each has fixed fields, so it knows its own payload."""

from dataclasses import astuple, dataclass
from enum import IntEnum
from struct import Struct
from typing import ClassVar

from .messages import Message


class Stage(IntEnum):
    """How far an update has come."""

    IDLE = 0
    ERASING = 1
    RECEIVING = 2
    VERIFYING = 3
    VERIFIED = 4
    INSTALLING = 5
    INSTALLED = 6
    FAILED = 7


class UpdateReason(IntEnum):
    """Why a bridge refused an update's request, or why the update failed."""

    WRONG_CHIP = 20
    BAD_SIZE = 21
    DAMAGED = 22
    OUT_OF_ORDER = 23
    FLASH_FAILED = 24


KEY_OF_UPDATE_REASON: dict[int, str] = {
    UpdateReason.WRONG_CHIP: "update_wrong_chip",
    UpdateReason.BAD_SIZE: "update_bad_size",
    UpdateReason.DAMAGED: "update_damaged",
    UpdateReason.OUT_OF_ORDER: "update_refused",
    UpdateReason.FLASH_FAILED: "update_flash_failed",
}


@dataclass(frozen=True, slots=True)
class UpdateMessage(Message):
    """The base of an update's messages. Every request is answered by `UpdateStatus`."""

    KIND: ClassVar[int]
    FIELDS: ClassVar[Struct]

    def payload(self) -> bytes:
        return self.FIELDS.pack(*astuple(self)[1:])


@dataclass(frozen=True, slots=True)
class BeginUpdate(UpdateMessage):
    """Announces an image, and drops any that was staged before."""

    KIND = 0x10
    FIELDS = Struct("<III")
    family: int
    length_bytes: int
    crc: int


@dataclass(frozen=True, slots=True)
class UpdatePage(UpdateMessage):
    """256 bytes of the image."""

    KIND = 0x11
    FIELDS = Struct("<I256s")
    offset: int
    data: bytes


@dataclass(frozen=True, slots=True)
class Install(UpdateMessage):
    """Has the bridge copy the verified image over its firmware, and restart."""

    KIND = 0x12
    FIELDS = Struct("<I")
    crc: int


@dataclass(frozen=True, slots=True)
class GetUpdate(UpdateMessage):
    """Asks how far the update has come."""

    KIND = 0x13
    FIELDS = Struct("")


@dataclass(frozen=True, slots=True)
class UpdateStatus(UpdateMessage):
    """A `Stage`, the bytes that it has done, and after a failure an `UpdateReason`."""

    KIND = 0x90
    FIELDS = Struct("<BIB")
    stage: int
    done_bytes: int = 0
    failure: int = 0


UPDATE_REQUESTS = (BeginUpdate, UpdatePage, Install, GetUpdate)
UPDATE_KINDS: dict[int, type[UpdateMessage]] = {each.KIND: each for each in (*UPDATE_REQUESTS, UpdateStatus)}
