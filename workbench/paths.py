"""Where the sources and the caches are, in a checkout or installed from the wheel."""

from collections.abc import Iterator
from contextlib import contextmanager
import fcntl
import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

IN_CHECKOUT = not (_PACKAGE / "data").is_dir()
ROOT = _PACKAGE.parent if IN_CHECKOUT else _PACKAGE / "data"
"""The folder that holds `custom_components` and `firmware`."""

FIRMWARE = ROOT / "firmware"
INTEGRATION = ROOT / "custom_components" / "pixel_chain"


def _cache_root() -> Path:
    if IN_CHECKOUT:
        return ROOT / ".tools"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "pixel-chain"


def cache_dir(name: str) -> Path:
    """Return a folder, made if need be, for builds and downloads that can be made again."""
    # Builds record their own path. Resolved, it is the same for all checkouts that link to one cache.
    folder = _cache_root().resolve() / name
    folder.mkdir(parents=True, exist_ok=True)
    return folder


@contextmanager
def locked(name: str) -> Iterator[None]:
    """Hold a lock across processes. It is not reentrant: taking it again inside waits for ever."""
    with (cache_dir("locks") / name.replace("/", "-")).open("w") as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        yield
