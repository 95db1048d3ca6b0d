"""The manual's screenshots, which Chromium takes of the demo."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from io import BytesIO
import json
from pathlib import Path
import shutil
import sys
from tempfile import TemporaryDirectory
from typing import Any

from PIL import Image, ImageDraw
from playwright.sync_api import Browser, Page, sync_playwright

from .demo.process import DemoProcess
from .paths import ROOT
from .tools import ensure_programs

_OFFLINE = ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
_SCALE = 1.5
_GAP_PX = 24
_DRAWN_MS = 2500


def take_screenshots(folder: Path) -> None:
    ensure_programs({"chromium": "chromium"})
    with (
        TemporaryDirectory(prefix="pixel-chain-") as config,
        closing(
            DemoProcess([sys.executable, "-m", __package__], Path(config), sample=True, cwd=ROOT)
        ) as demo,
        sync_playwright() as playwright,
    ):
        demo.start()
        favourites = ["Oil Slick", "Fire", "Aurora", "Christmas"]
        demo.call("pixel_chain.set_favorites", entity_id="light.shelf", effects=favourites)
        for name in ("Dinner", "Film night", "Reading"):
            demo.call("pixel_chain.save_scene", entity_id="light.office", name=name)
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=_OFFLINE)
        with _page(browser, demo, 1280, 800, color_scheme="dark") as page:
            page.goto("/pixel_chain")
            page.locator(".lamp canvas").first.wait_for()
            _save(_shot(page), folder / "panel.png")
        with _page(browser, demo, 360, 740, is_mobile=True, has_touch=True) as page:
            _save(_side_by_side(list(_on_a_phone(page))), folder / "phone.png")
        with _page(browser, demo, 1280, 760) as page:
            page.goto("/")
            page.locator(".stage canvas").first.wait_for()
            _save(_shot(page, clip=page.locator("pixel-chain-card").bounding_box()), folder / "card.png")


@contextmanager
def _page(browser: Browser, demo: DemoProcess, width: int, height: int, **options: Any) -> Iterator[Page]:
    tokens = {"access_token": demo.token, "hassUrl": demo.url, "expires": 10**14, "expires_in": 10**9}
    with browser.new_context(
        base_url=demo.url,
        locale="en-GB",
        viewport={"width": width, "height": height},
        device_scale_factor=_SCALE,
        reduced_motion="reduce",
        **options,
    ) as context:
        context.add_init_script(f"localStorage.hassTokens = {json.dumps(json.dumps(tokens))}")
        context.set_default_timeout(60_000)
        yield context.new_page()


def _on_a_phone(page: Page) -> Iterator[Image.Image]:
    page.goto("/pixel_chain")
    page.locator(".lamp canvas").first.wait_for()
    yield _shot(page)
    page.locator(".opener", has_text="Shelf").tap()
    page.locator(".tile canvas").first.wait_for()
    yield _shot(page)
    page.get_by_role("button", name="Colour Waves").tap()
    yield _shot(page)
    page.locator(".fold").tap()
    yield _shot(page)


def _shot(page: Page, **options: Any) -> Image.Image:
    page.wait_for_timeout(_DRAWN_MS)
    return Image.open(BytesIO(page.screenshot(**options)))


def _side_by_side(screens: list[Image.Image]) -> Image.Image:
    width, height = screens[0].size
    sheet = Image.new("RGB", ((width + _GAP_PX) * len(screens) + _GAP_PX, height + 2 * _GAP_PX), "#30343c")
    corners = Image.new("L", (width, height))
    ImageDraw.Draw(corners).rounded_rectangle((0, 0, width - 1, height - 1), _GAP_PX, fill=255)
    for at, screen in enumerate(screens):
        sheet.paste(screen, (_GAP_PX + at * (width + _GAP_PX), _GAP_PX), corners)
    return sheet


def _save(image: Image.Image, path: Path) -> None:
    image.save(path, optimize=True)
    print(f"Wrote {path}.")
