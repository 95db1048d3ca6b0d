"""The demo's configuration folder, and what goes into it before Home Assistant boots."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
import fcntl
import json
from pathlib import Path
import secrets
from typing import Any

import yaml

from ..paths import INTEGRATION
from ..tools import WorkbenchError

HOST = "127.0.0.1"
USERNAME = "demo"
TEMPLATES = Path(__file__).parent / "templates"

_DASHBOARD = "pixel-chain"

# ESPHome depends on Bluetooth, which would scan with this computer's adapter. This takes its place.
_NO_BLUETOOTH = '''"""Stands in for Bluetooth in the Pixel Chain demo, which discovers nothing."""

from types import SimpleNamespace


async def async_setup(hass, config):
    hass.data["bluetooth_manager"] = SimpleNamespace(async_remove_scanner=lambda source: None)
    return True
'''
_NO_BLUETOOTH_MANIFEST = {
    "domain": "bluetooth",
    "name": "Bluetooth (off in the demo)",
    "version": "1.0.0",
    # The real integration depends on `usb` too. ESPHome offers its serial ports only if `usb` was set up
    # before it.
    "dependencies": ["usb"],
}


def _write(path: Path, text: str) -> None:
    """Replace a file atomically. Only its owner can read it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.new")
    draft.touch(0o600)
    draft.write_text(text, encoding="utf-8")
    draft.replace(path)


def _write_if_new(path: Path, text: str) -> None:
    if not path.exists():
        _write(path, text)


@dataclass(frozen=True)
class DemoFolder:
    """The demo's configuration folder. The user's changes stay, except to the address that it listens on."""

    path: Path

    @property
    def password(self) -> str:
        return (self.path / "password").read_text(encoding="utf-8").strip()

    @property
    def awaits_sample(self) -> bool:
        return self._sample_marker.exists()

    @property
    def _sample_marker(self) -> Path:
        return self.path / ".sample-pending"

    def sample_is_in(self) -> None:
        self._sample_marker.unlink()

    def write_token(self, token: str) -> None:
        _write(self.path / "token", token)

    def has_stored(self, key: str, text: str) -> bool:
        """Tell whether Home Assistant has written this text to one of its stores."""
        store = self.path / ".storage" / key
        return store.exists() and text in store.read_text(encoding="utf-8")

    @contextmanager
    def claimed(self) -> Iterator[None]:
        """Lock the folder against a second Home Assistant. While it is locked, a token in it means ready."""
        if self.path.exists() and not self.path.is_dir():
            raise WorkbenchError(f"{self.path} is a file. Give --config a folder.")
        if (self.path / ".storage").exists() and not (self.path / "password").exists():
            raise WorkbenchError(
                f"{self.path} holds a Home Assistant that the demo didn't make. Give --config another folder."
            )
        self.path.mkdir(parents=True, exist_ok=True)
        # The lock that `hass` itself takes.
        with (self.path / ".ha_run.lock").open("a") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise WorkbenchError(
                    f"Home Assistant already runs in {self.path}. Stop it, or give --config another folder."
                ) from None
            (self.path / "token").unlink(missing_ok=True)
            try:
                yield
            finally:
                (self.path / "token").unlink(missing_ok=True)

    def prepare(self, port: int, *, with_sample: bool) -> None:
        """Add what is missing. Only a folder's first run decides whether it gets the sample."""
        if with_sample and not (self.path / "password").exists():
            self._sample_marker.touch()
        _write_if_new(self.path / "password", f"{secrets.token_hex(8)}\n")
        _write_if_new(self.path / "configuration.yaml", (TEMPLATES / "configuration.yaml").read_text())
        for name, nothing in (("automations", "[]"), ("scenes", "[]"), ("scripts", "{}")):
            _write_if_new(self.path / f"{name}.yaml", f"{nothing}\n")
        self._add_integrations()
        self._set_address(port)
        # Onboarding would set up weather, radio and speech services on the internet.
        self._seed("onboarding", {"done": ["user", "core_config", "analytics", "integration"]}, version=4)
        if self.awaits_sample:
            self._add_dashboard()

    def _add_integrations(self) -> None:
        integrations = self.path / "custom_components"
        if not (integrations / "bluetooth").exists():
            _write(integrations / "bluetooth/__init__.py", _NO_BLUETOOTH)
            _write(integrations / "bluetooth/manifest.json", json.dumps(_NO_BLUETOOTH_MANIFEST))
        # Make the link anew, in case the checkout or the installation has moved. Leave a real folder alone:
        # the user put it there.
        ours = integrations / INTEGRATION.name
        if ours.is_symlink():
            ours.unlink()
        if not ours.exists():
            ours.symlink_to(INTEGRATION, target_is_directory=True)

    def _set_address(self, port: int) -> None:
        # Write the address to the store. Home Assistant takes `server_host` in YAML as a five-minute trial,
        # and then listens on every interface.
        stable = {
            "server_host": [HOST],
            "server_port": port,
            "cors_allowed_origins": [],
            "ip_ban_enabled": False,
            "login_attempts_threshold": -1,
            "ssl_profile": "modern",
            "use_x_frame_options": True,
            "created_at": datetime.now(UTC).isoformat(),
            "error": None,
            "error_message": None,
        }
        (self.path / ".storage/http").unlink(missing_ok=True)
        self._seed(
            "http", {"stable": stable, "pending": None, "yaml_migration_done": True}, version=2, minor=2
        )

    def _add_dashboard(self) -> None:
        config = yaml.safe_load((TEMPLATES / "dashboard.yaml").read_text(encoding="utf-8"))
        listing = {
            "id": "pixel_chain",
            "url_path": _DASHBOARD,
            "title": "Dashboard",
            "icon": "mdi:view-dashboard",
            "mode": "storage",
            "require_admin": False,
            "show_in_sidebar": True,
        }
        self._seed("lovelace_dashboards", {"items": [listing]})
        self._seed("lovelace.pixel_chain", {"config": config})
        self._seed("frontend.system_data", {"core": {"default_panel": _DASHBOARD}})

    def _seed(self, key: str, data: dict[str, Any], *, version: int = 1, minor: int = 1) -> None:
        store = {"version": version, "minor_version": minor, "key": key, "data": data}
        _write_if_new(self.path / ".storage" / key, json.dumps(store, indent=2))
