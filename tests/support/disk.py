"""A disk that fails, for a Home Assistant in this process."""

from contextlib import contextmanager
from unittest.mock import patch

from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError


@contextmanager
def full_disk(prefix=""):
    """Let every write of a store fail, or only of those whose key begins with `prefix`."""
    write = Store._async_write_data

    async def fail(store, data):
        if not store.key.startswith(prefix):
            return await write(store, data)
        # Home Assistant collects the data first, and only then finds that it can't write.
        if "data_func" in data:
            data.pop("data_func")()
        raise WriteError("No space left on device")

    with patch.object(Store, "_async_write_data", fail):
        yield
