"""The panel and the card, as a user finds their way round them: by what they say and by what they draw."""

from playwright.sync_api import expect

DASHBOARD = "pixel-lights"

# Off the very middle of an LED, which is drawn whiter.
_COLOURS = """(canvas, count) => Array.from({ length: count }, (_, led) => {
  const [x, y] = [((led + 0.5) * canvas.width) / count, canvas.height / 2 + 3 * devicePixelRatio];
  return [...canvas.getContext("2d").getImageData(x, y, 1, 1).data];
})"""
_SCROLLERS = """(app) => [...app.querySelectorAll("*")]
  .filter((each) => each.scrollHeight > each.clientHeight + 1 || each.scrollWidth > each.clientWidth + 1)
  .filter((each) => /auto|scroll/.test(getComputedStyle(each).overflow))
  .map((each) => each.className)"""


def letter(red, green, blue, alpha):
    if alpha < 100:
        return "?"
    if max(red, green, blue) < 70:
        return "."
    (_, _), (second, _), (first, channel) = sorted(zip((red, green, blue), "rgb", strict=True))
    return channel if first > 200 and first - second > 50 else "?"


def save_dashboard(ha, *views):
    config = {"views": [{"title": f"View {number}", "cards": cards} for number, cards in enumerate(views, 1)]}
    ha.ws("lovelace/config/save", url_path=DASHBOARD, config=config)


def segments(ha, entry_id):
    layout = ha.call("pixel_chain.get_layout", response=True, config_entry_id=entry_id)["layout"]
    return {segment["name"]: segment["pixels"] for segment in layout["segments"]}


def enter_virtual_port(page):
    port = page.locator("ha-selector-serial_port")
    # It is a plain field until the list of ports has come.
    port.locator("ha-generic-picker").click()
    page.get_by_text("Enter manually").click()
    port.locator("input:not([placeholder=Search])").fill("virtual")


class Card:
    def __init__(self, tab):
        self.tab = tab
        self.page = tab.page
        self._screen = None
        self.root = tab.page.locator("pixel-chain-card, pixel-chain-panel")

    @classmethod
    def on_dashboard(cls, ha, tab, options=None):
        save_dashboard(ha, [{"type": "custom:pixel-chain-card", **(options or {})}])
        tab.page.goto(f"/{DASHBOARD}")
        return cls(tab)

    @classmethod
    def in_panel(cls, tab, path=""):
        tab.page.goto(f"/pixel_chain{path}")
        return cls(tab)

    def go_to_start(self):
        view = self.root.locator(".app")
        while (name := view.get_attribute("data-view")) not in ("lights", "strips"):
            self.button("Back").press("Enter")
            expect(view).not_to_have_attribute("data-view", name)

    def open(self, name):
        """Open a tab of Build, from wherever the user is."""
        tabs = self.root.get_by_role("navigation", name="Build")
        if not tabs.is_visible():
            self.go_to_start()
            self.button("Build").press("Enter")
        if tabs.is_visible():
            tabs.get_by_role("button", name=name).press("Enter")

    def open_light(self, name):
        self.go_to_start()
        in_list = self.root.locator(".opener", has=self.page.get_by_text(name, exact=True))
        in_list.or_(self.root.get_by_role("button", name=f"{name}, ")).first.click()
        expect(self.root.get_by_role("heading", name=name, level=2)).to_be_visible()

    def effect(self, name):
        """Search a light's page for an effect, and return its thumbnail."""
        self.field("Find an effect").fill(name)
        return self.root.locator(".browser .tile", has=self.page.get_by_text(name, exact=True))

    def unfold(self):
        """Show all the settings of the effect. A wide page always does."""
        expect(self.root.locator(".bar h3")).to_be_visible()
        if self.button("Settings").is_visible():
            self.button("Settings").click()

    def button(self, name):
        return self.root.get_by_role("button", name=name, exact=True)

    def segment(self, name):
        return self.root.locator(".stage").get_by_role("button", name=f"{name}, ")

    def field(self, name):
        return self.root.get_by_label(name, exact=True)

    def save(self, *warnings):
        """Save the segments, and agree to what the server then warns of."""
        self.button("Save").click()
        for warning in warnings:
            expect(self.root.get_by_text(warning)).to_be_visible()
        if warnings:
            self.button("Save anyway").click()
        expect(self.button("Build")).to_be_visible()

    def touch(self, kind, *points):
        self._screen = self._screen or self.page.context.new_cdp_session(self.page)
        touches = [{"x": x, "y": y} for x, y in points]
        self._screen.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches})

    def swipe(self, start, *points):
        self.touch("Start", start)
        for point in points:
            self.touch("Move", point)
        self.touch("End")

    def expect_leds(self, letters, row=0, within=".stage"):
        """Wait until a row of the canvas reads so: r, g or b for a bright LED, a dot for a dark one."""
        canvas = self.root.locator(f"{within} canvas.dots").nth(row)
        expect(canvas).to_be_visible()
        seen = set()

        def matches():
            read = "".join(letter(*rgba) for rgba in canvas.evaluate(_COLOURS, len(letters)))
            seen.add(read)
            return read == letters

        self.tab.until(matches, (letters, "among", seen))

    def expect_to_fit(self):
        """Nothing sticks out sideways, and nothing scrolls but the page."""
        frame = self.root.locator(".app")
        self.tab.until(lambda: frame.evaluate("app => app.scrollWidth <= app.clientWidth"), "no overflow")
        assert frame.evaluate(_SCROLLERS) == []

    def centre_of_boundary(self, after_pixel, of):
        box = self.root.locator(".stage canvas.dots").first.bounding_box()
        return box["x"] + box["width"] * after_pixel / of, box["y"] + box["height"] / 2
