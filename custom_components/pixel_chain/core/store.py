"""The base of every file that we keep in `.storage`.

It adds to Home Assistant's `Store`: a failed write is tried again, a damaged file is kept as a copy, and a
file of a later release is never written to. Each of these gives a repair.
"""

from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Mapping
from functools import partial
import logging
from pathlib import Path
from types import MappingProxyType
from typing import Any, ClassVar, override

from homeassistant.core import CoreState, HomeAssistant
from homeassistant.exceptions import HomeAssistantError, UnsupportedStorageVersionError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util

from ..const import DOMAIN

_LOGGER = logging.getLogger(__name__)

SAVE_DELAY_S = 2.0
"""The most that a power cut can lose. A shorter time would wear an SD card for little."""
RETRY_DELAYS_S = (2.0, 4.0, 8.0, 16.0, 30.0)
"""The pauses after failed writes. The last one repeats, and comes with a repair."""
DAMAGE = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError)
"""What reading data of the wrong shape raises."""
WRITE_ERRORS = (HomeAssistantError, OSError)

type Json = dict[str, Any]
type Migration = Callable[[Json], Json]


class _Unencoded(dict[str, Any]):
    """Stands for the data of a large store until it is written."""

    def __init__(self, encode: Callable[[], Json]) -> None:
        self.encode = encode


class _File(Store[Json]):
    """Home Assistant's store, with our migrations. It reports failed writes, which `Store` only logs."""

    def __init__(
        self,
        hass: HomeAssistant,
        key: str,
        version: int,
        migrations: Mapping[int, Migration],
        on_write: Callable[[Exception | None], None],
        before_write: Callable[[], Awaitable[None]] | None = None,
        *,
        is_large: bool = False,
    ) -> None:
        super().__init__(hass, version, key, atomic_writes=True, serialize_in_event_loop=not is_large)
        self._migrations = migrations
        self._on_write = on_write
        self._before_write = before_write

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: Json
    ) -> Json:
        if old_minor_version != 1:
            # Our minor version is always 1, so another release wrote this.
            raise UnsupportedStorageVersionError(self.key, old_major_version, self.version)
        for version in range(old_major_version, self.version):
            old_data = self._migrations[version](old_data)
        return old_data

    # The one private name of Home Assistant's that we use: `Store` hides a failed write, which we retry.
    @override
    async def _async_write_data(self, data: Json) -> None:
        if "data_func" in data:
            data["data"] = data.pop("data_func")()
        if isinstance(data["data"], _Unencoded):
            data["data"] = await self.hass.async_add_executor_job(data["data"].encode)
        try:
            if self._before_write:
                await self._before_write()
            await super()._async_write_data(data)
        except WRITE_ERRORS as error:
            self._on_write(error)
        else:
            self._on_write(None)


class VersionedStore[T](ABC):
    """One file, which holds a `T`. A subclass gives the format: its version, migrations and keys."""

    is_large: ClassVar[bool] = False
    """Whether to encode and decode it in the executor. What `current` returns must then be immutable."""
    version: int
    migrations: Mapping[int, Migration] = MappingProxyType({})
    """For each earlier version, the function that turns its data into the next version's."""

    def __init__(self, hass: HomeAssistant, name: str, current: Callable[[], T]) -> None:
        """`current` returns what is to be saved. It is called at the moment of each write."""
        self._hass = hass
        self._key = f"{DOMAIN}.{name}"
        self._current = current
        self._file = _File(
            hass,
            self._key,
            self.version,
            self.migrations,
            self._after_write,
            self.async_before_write,
            is_large=self.is_large,
        )
        self._save_waits = False
        self._is_writing = False
        self._failures = 0
        self.is_read_only = False
        """Whether the file must stay as it is, so that nothing is saved until the next start."""

    @abstractmethod
    def encode(self, value: T) -> Json:
        """Return the file's data."""

    @abstractmethod
    def decode(self, data: Json) -> tuple[T, bool]:
        """Return what can be read, and whether that was all. May raise one of `DAMAGE` if nothing can."""

    async def async_before_write(self) -> None:  # noqa: B027 - Most stores have nothing to do here.
        """Runs when the data is encoded and about to be written. One of `WRITE_ERRORS` fails the write."""

    @property
    def has_unsaved_changes(self) -> bool:
        return self._save_waits or self._is_writing or self._failures > 0

    async def async_load(self) -> T | None:
        """Return what the file holds, or None if there is no file or nothing in it can be used."""
        try:
            # Home Assistant itself keeps and reports a file that isn't JSON.
            data = await self._file.async_load()
        except UnsupportedStorageVersionError:
            self._stop_writing()
            _LOGGER.error("%s was written by a later version, so it is neither read nor changed", self._key)
            self._report("newer_store")
            return None
        except (*DAMAGE, HomeAssistantError):
            await self._async_move_aside()
            return None
        if data is None:
            return None
        value: T | None
        try:
            if self.is_large:
                value, is_whole = await self._hass.async_add_executor_job(self.decode, data)
            else:
                value, is_whole = self.decode(data)
        except DAMAGE:
            value, is_whole = None, False
        if not is_whole:
            await self._async_keep_copy(data)
        return value

    def save_soon(self) -> None:
        self._save_after(SAVE_DELAY_S)

    async def async_save(self) -> bool:
        """Write now, and tell whether the data is on disk. If the write failed, it is tried again later."""
        await self._file.async_save(self._data())
        # While Home Assistant stops, `Store` puts every write off until the very end.
        return not (self._failures or self.is_read_only or self._hass.state is CoreState.stopping)

    async def async_remove(self) -> None:
        self._stop_writing()
        await self._file.async_remove()
        for issue in ("newer_store", "unwritable_store"):
            ir.async_delete_issue(self._hass, DOMAIN, f"{issue}_{self._key}")

    def _save_after(self, delay_s: float) -> None:
        # Each call of `async_delay_save` restarts its delay, so a busy automation would prevent every write.
        if not self._save_waits and not self.is_read_only:
            self._save_waits = True
            self._file.async_delay_save(self._data, delay_s)

    def _data(self) -> Json:
        self._save_waits, self._is_writing = False, not self.is_read_only
        encode = partial(self.encode, self._current())
        return _Unencoded(encode) if self.is_large else encode()

    def _after_write(self, error: Exception | None) -> None:
        self._is_writing = False
        if error is None:
            self._failures = 0
            ir.async_delete_issue(self._hass, DOMAIN, f"unwritable_store_{self._key}")
            return
        self._failures += 1
        if self._failures == 1:
            _LOGGER.warning("Could not write %s, and will keep trying: %s", self._key, error)
        if self._failures == len(RETRY_DELAYS_S):
            self._report("unwritable_store")
        # `Store` also does a delayed write when Home Assistant stops.
        self._save_after(RETRY_DELAYS_S[min(self._failures, len(RETRY_DELAYS_S)) - 1])

    def _stop_writing(self) -> None:
        self.is_read_only = True
        self._file.make_read_only()

    def _copy_key(self) -> str:
        return f"{self._key}.damaged.{dt_util.utcnow():%Y%m%d%H%M%S}"

    async def _async_move_aside(self) -> None:
        path, copy_key = Path(self._file.path), self._copy_key()
        try:
            await self._hass.async_add_executor_job(path.rename, path.with_name(copy_key))
        except OSError:
            self._report_damage(None)
        else:
            self._report_damage(copy_key)

    async def _async_keep_copy(self, data: Json) -> None:
        errors: list[Exception | None] = []
        copy = _File(self._hass, self._copy_key(), self.version, {}, errors.append)
        await copy.async_save(data)
        self._report_damage(copy.key if errors == [None] else None)
        self.save_soon()

    def _report_damage(self, copy_key: str | None) -> None:
        if copy_key is None:
            # With no copy, a write would destroy what we could not read.
            self._stop_writing()
            _LOGGER.error("Could neither read all of %s nor copy it, so it is not changed", self._key)
            self._report("unreadable_store")
            return
        _LOGGER.error("Could not read all of %s; it is kept as %s", self._key, copy_key)
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            f"damaged_store_{self._key}",
            is_fixable=True,
            is_persistent=True,
            severity=ir.IssueSeverity.ERROR,
            translation_key="damaged_store",
            translation_placeholders={"file": self._key, "copy": copy_key},
        )

    def _report(self, issue: str) -> None:
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            f"{issue}_{self._key}",
            is_fixable=False,
            severity=ir.IssueSeverity.ERROR,
            translation_key=issue,
            translation_placeholders={"file": self._key},
        )
