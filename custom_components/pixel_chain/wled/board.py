"""Asks a WLED board for its files. It only reads, and only these few paths."""

import asyncio
from http import HTTPStatus

import aiohttp
from homeassistant.core import HomeAssistant
from homeassistant.helpers.aiohttp_client import async_get_clientsession
from yarl import URL

from ..engine.model.errors import InputError, PixelChainError
from ..engine.parsing.typed import MAX_VALUE_LENGTH, short_repr, tidy
from ..engine.parsing.wled_values import mapping, whole
from .planning.files import MAX_FILE_BYTES, MAX_PALETTES, WledFiles

TIMEOUT_S = 20
"""For all the files together."""
_CONNECT_TIMEOUT_S = 5


def parse_address(typed: object, label: str) -> URL:
    """Read `192.0.2.7`, `wled.local`, or whatever the browser shows on one of the board's pages."""
    text = tidy(typed[:MAX_VALUE_LENGTH]).strip("\"'<> ") if isinstance(typed, str) else ""
    try:
        url = URL(text if "://" in text else f"http://{text}")
        if url.scheme == "ddp":
            url = url.with_scheme("http").with_port(None)
        if url.scheme in ("http", "https") and url.host and " " not in text and url.port:
            return url.origin()
    except ValueError:
        pass
    raise InputError("wled_address_invalid", field=label, value=short_repr(typed))


def ddp_device(address: URL) -> str:
    """Return the device of a bridge that sends its frames to the board."""
    return f"ddp://{address.host_subcomponent}"


async def async_fetch_files(hass: HomeAssistant, address: URL) -> WledFiles:
    files, host = WledFiles(), address.authority
    try:
        async with asyncio.timeout(TIMEOUT_S):
            try:
                await _async_fetch(hass, address, "json", files)
            except InputError as error:
                # WLED lets anyone read this one, so a stranger's page and a login both mean another device.
                if error.key not in ("wled_file_unknown", "wled_board_locked"):
                    raise
            if files.state is None:
                raise InputError("wled_not_wled", address=host)
            # Every board has `cfg.json`, but the others exist only once the user has made them.
            if not await _async_fetch(hass, address, "cfg.json", files):
                raise InputError(
                    "wled_board_refuses", address=host, file="cfg.json", status=HTTPStatus.NOT_FOUND.value
                )
            count = whole(files.info.get("cpalcount"), 1, low=1, high=MAX_PALETTES)
            gaps = ["2d-gaps.json"] if mapping(files.config, "hw", "led", "matrix") else []
            palettes = (f"palette{number}.json" for number in range(count))
            for name in ("presets.json", "ledmap.json", *gaps, *palettes):
                await _async_fetch(hass, address, name, files)
    except aiohttp.ClientConnectorError, aiohttp.ConnectionTimeoutError:
        raise PixelChainError("wled_board_absent", address=host) from None
    except TimeoutError:
        raise PixelChainError("wled_board_slow", address=host, seconds=TIMEOUT_S) from None
    except aiohttp.ClientError:
        if files.state is None:
            raise InputError("wled_not_wled", address=host) from None
        raise PixelChainError("wled_board_broke_off", address=host) from None
    return files


async def _async_fetch(hass: HomeAssistant, address: URL, name: str, files: WledFiles) -> bool:
    """Add one file, and tell whether the board has it."""
    timeout = aiohttp.ClientTimeout(sock_connect=_CONNECT_TIMEOUT_S)
    # A redirect could lead anywhere, and WLED sends none for a file that it has.
    async with async_get_clientsession(hass).get(
        address / name, allow_redirects=False, timeout=timeout
    ) as answer:
        if (
            answer.status == HTTPStatus.NOT_FOUND
            or HTTPStatus.MULTIPLE_CHOICES <= answer.status < HTTPStatus.BAD_REQUEST
        ):
            return False
        if answer.status == HTTPStatus.UNAUTHORIZED:
            raise InputError("wled_board_locked", address=address.authority)
        if answer.status != HTTPStatus.OK:
            raise InputError("wled_board_refuses", address=address.authority, file=name, status=answer.status)
        content = b""
        async for chunk in answer.content.iter_any():
            if len(content := content + chunk) > MAX_FILE_BYTES:
                break
    if content.strip() in (b"", b"{}", b"[]"):
        return False
    await hass.async_add_executor_job(files.add, f"/{name}", content)
    return True
