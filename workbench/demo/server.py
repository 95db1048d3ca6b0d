"""Run Home Assistant in this process, and make it ready to use."""

import asyncio
from collections.abc import Sequence
from datetime import timedelta
import logging
import os
import signal
from unittest.mock import patch

from homeassistant import bootstrap, runner
from homeassistant.auth.const import GROUP_ID_ADMIN
from homeassistant.auth.models import TOKEN_TYPE_LONG_LIVED_ACCESS_TOKEN, RefreshToken, User
from homeassistant.auth.providers.homeassistant import async_get_provider
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.start import async_at_started

from ..tools import say
from .button import add_press_action
from .folder import HOST, USERNAME, DemoFolder
from .loopback import confined
from .sample import async_add_sample

_LOGGER = logging.getLogger(__name__)
_TOKEN_NAME = "Pixel Chain demo"


def serve(folder: DemoFolder, port: int, stop_signals: Sequence[signal.Signals], *, may_install: bool) -> int:
    """Run until stopped, and return Home Assistant's exit status."""

    async def main(config: runner.RuntimeConfig) -> int:
        hass = await bootstrap.async_setup_hass(config)
        if hass is None or hass.config.recovery_mode:
            say(f"pixel-chain: Home Assistant could not start. See {folder.path / 'home-assistant.log'}.")
            os._exit(1)
        token = await _async_token(hass, await _async_owner(hass, folder))
        add_press_action(hass)

        @callback
        def on_started(hass: HomeAssistant) -> None:
            for number in stop_signals:
                hass.loop.add_signal_handler(number, lambda: hass.loop.create_task(hass.async_stop()))
            # A background task, so that Home Assistant cancels it if it is stopped early.
            hass.async_create_background_task(_async_get_ready(hass, folder, port, token), "demo")

        async_at_started(hass, on_started)
        return await hass.async_run(attach_signals=False)

    say(f"Starting Home Assistant in {folder.path}")
    # Home Assistant empties its folder of uploads, so two on one machine must not share it.
    (temporary := folder.path / "tmp").mkdir(exist_ok=True)
    with (
        confined(),
        patch("tempfile.tempdir", str(temporary)),
        patch.object(runner, "setup_and_run_hass", main),
    ):
        return runner.run(runner.RuntimeConfig(str(folder.path), skip_pip=not may_install))


async def _async_owner(hass: HomeAssistant, folder: DemoFolder) -> User:
    owner = await hass.auth.async_get_owner()
    provider = async_get_provider(hass)
    await provider.async_initialize()
    assert provider.data is not None
    if not provider.data.users:
        await provider.async_add_auth(USERNAME, await hass.async_add_executor_job(lambda: folder.password))
    if owner is None:
        owner = await hass.auth.async_create_user("Demo", group_ids=[GROUP_ID_ADMIN])
        credentials = await provider.async_get_or_create_credentials({"username": USERNAME})
        await hass.auth.async_link_user(owner, credentials)
    return owner


async def _async_token(hass: HomeAssistant, owner: User) -> RefreshToken:
    for token in owner.refresh_tokens.values():
        if token.client_name == _TOKEN_NAME:
            return token
    return await hass.auth.async_create_refresh_token(
        owner,
        client_name=_TOKEN_NAME,
        token_type=TOKEN_TYPE_LONG_LIVED_ACCESS_TOKEN,
        access_token_expiration=timedelta(days=3650),
    )


async def _async_get_ready(hass: HomeAssistant, folder: DemoFolder, port: int, token: RefreshToken) -> None:
    async def stored(key: str, text: str) -> None:
        # Home Assistant saves with a delay. Wait for it, so that a kill just after "ready" loses nothing.
        while not await hass.async_add_executor_job(folder.has_stored, key, text):  # noqa: ASYNC110
            await asyncio.sleep(0.1)

    try:
        if folder.awaits_sample:
            await stored("core.config_entries", await async_add_sample(hass))
            folder.sample_is_in()
        await stored("auth", token.id)
        await hass.async_add_executor_job(_announce, folder, port, hass.auth.async_create_access_token(token))
    except Exception:
        _LOGGER.exception("The demo could not be set up")
        hass.loop.create_task(hass.async_stop(1))


def _announce(folder: DemoFolder, port: int, token: str) -> None:
    print(
        "\nHome Assistant is ready. Ctrl-C stops it.\n"
        f"  Address:    http://{HOST}:{port}\n"
        f"  Username:   {USERNAME}\n"
        f"  Password:   {folder.password}\n"
        f"  API token:  {folder.path / 'token'}\n",
        flush=True,
    )
    folder.write_token(token)
