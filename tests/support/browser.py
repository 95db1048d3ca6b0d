"""Chromium, logged in to a real Home Assistant and able to reach nothing else."""

from contextlib import contextmanager
import json
import re
import shutil

from playwright.sync_api import expect, sync_playwright

from workbench.tools import ensure_programs

PATIENCE_MS = 60_000
DESKTOP = {"viewport": {"width": 1280, "height": 900}}
PHONE = {"viewport": {"width": 360, "height": 740}, "is_mobile": True, "has_touch": True}

_OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
# Playwright's own report of a rejected plain object, as the websocket's errors are, says only "Object".
_REPORT_UNCAUGHT = """
addEventListener("error", (event) => {
  // The frontend keeps some harmless ones out of the console.
  setTimeout(() => event.defaultPrevented || console.error(event.error?.stack ?? event.message));
});
addEventListener("unhandledrejection", ({ reason }) => {
  // From lit-virtualizer, when one of Home Assistant's own pickers closes before its list has settled.
  if (reason === "disconnected") return;
  console.error(reason?.stack ?? JSON.stringify(reason));
});
"""
_ALL_TEXT = """() => {
  const texts = [];
  const visit = (node) => {
    if (node.nodeType === Node.TEXT_NODE) texts.push(node.data);
    if (["STYLE", "SCRIPT"].includes(node.nodeName)) return;
    // Home Assistant gives the switch of an action's field no label, whatever our strings say.
    if (node.nodeName === "HA-SWITCH" && node.getAttribute("aria-label") === "undefined") return;
    for (const name of ["aria-label", "title", "placeholder"]) texts.push(node.getAttribute?.(name) ?? "");
    for (const child of [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])]) visit(child);
  };
  visit(document.body);
  return texts.map((text) => text.trim()).filter(Boolean);
}"""
# A whole key, a bare name_like_this, a placeholder that nothing filled, or the frontend's own complaint.
_UNTRANSLATED = re.compile(
    r"\b(component|ui)\.\w+\.\w+|^[a-z]+(_[a-z]+)+$|\{\w+\}|\bundefined\b|\bNaN\b|Translation error", re.I
)


class Tab:
    """A page, with what it has complained of and what it has said over its websocket."""

    def __init__(self, page):
        self.page = page
        self.errors = []
        self.excused = []
        self.sent = []
        page.add_init_script(_REPORT_UNCAUGHT)
        page.on("console", self._hear)
        page.on("websocket", lambda socket: socket.on("framesent", self._overhear))

    def _hear(self, message):
        if message.type == "error":
            self.errors.append(f"{message.text} ({message.location['url']})")

    def _overhear(self, frame):
        self.sent.append(json.loads(frame))

    def until(self, condition, what):
        """Like `wait_for`, but Playwright goes on delivering events meanwhile."""
        for _ in range(PATIENCE_MS // 50):
            if value := condition():
                return value
            self.page.wait_for_timeout(50)
        raise TimeoutError(f"Waited in vain for {what}")

    def unexcused_errors(self):
        return [
            error for error in self.errors if not any(re.search(pattern, error) for pattern in self.excused)
        ]

    def untranslated(self):
        """Return the texts that stay untranslated. The frontend shows some while it fetches its strings."""

        def found():
            return [text for text in self.page.evaluate(_ALL_TEXT) if _UNTRANSLATED.search(text)]

        try:
            self.until(lambda: not found(), "translations")
        except TimeoutError:
            return found()
        return []


def _blank_icon(route):
    route.fulfill(content_type="image/svg+xml", body='<svg xmlns="http://www.w3.org/2000/svg"/>')


@contextmanager
def browser(ha, **context_options):
    """Yield a Tab, whose `goto` takes paths. Playwright's locators see through shadow roots."""
    ensure_programs({"chromium": "chromium"})
    expect.set_options(timeout=PATIENCE_MS)
    tokens = {"access_token": ha.token, "hassUrl": ha.url, "expires": 10**14, "expires_in": 10**9}
    storage = {"origin": ha.url, "localStorage": [{"name": "hassTokens", "value": json.dumps(tokens)}]}
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=_OFFLINE)
        try:
            logged_in = {"storage_state": {"cookies": [], "origins": [storage]}}
            context = chromium.new_context(
                base_url=ha.url, locale="en-GB", **DESKTOP | logged_in | context_options
            )
            context.set_default_timeout(PATIENCE_MS)
            context.route(re.compile(f"^(?!{re.escape(ha.url)}/)"), lambda route: route.abort())
            # Home Assistant would fetch other integrations' icons from the internet.
            context.route(re.compile("/api/brands/(?!integration/pixel_chain/)"), _blank_icon)
            yield Tab(context.new_page())
        finally:
            chromium.close()
