"""The card as a user finds their way round it: by what it says and by what it draws."""

from playwright.sync_api import expect

DASHBOARD = "pixel-lights"

# Off the very middle of an LED, which is drawn whiter.
_COLOURS = """(canvas, count) => Array.from({ length: count }, (_, led) => {
  const [x, y] = [((led + 0.5) * canvas.width) / count, canvas.height / 2 + 3 * devicePixelRatio];
  return [...canvas.getContext("2d").getImageData(x, y, 1, 1).data];
})"""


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
        self.root = tab.page.locator("pixel-chain-card")

    @classmethod
    def on_dashboard(cls, ha, tab, options=None):
        save_dashboard(ha, [{"type": "custom:pixel-chain-card", **(options or {})}])
        tab.page.goto(f"/{DASHBOARD}")
        return cls(tab)

    def button(self, name):
        return self.root.get_by_role("button", name=name, exact=True)

    def segment(self, name):
        return self.root.locator(".stage").get_by_role("button", name=f"{name}, ")

    def field(self, name):
        return self.root.get_by_label(name, exact=True)

    def save(self):
        self.button("Save").click()
        expect(self.button("Lights")).to_have_attribute("aria-pressed", "true")

    def expect_leds(self, letters, row=0, within=".stage"):
        """Wait until a row of the canvas reads so: r, g or b for a bright LED, a dot for a dark one."""
        canvas = self.root.locator(f"{within} canvas.dots").nth(row)
        seen = set()

        def matches():
            read = "".join(letter(*rgba) for rgba in canvas.evaluate(_COLOURS, len(letters)))
            seen.add(read)
            return read == letters

        self.tab.until(matches, (letters, "among", seen))

    def expect_to_fit(self):
        frame = self.root.locator("ha-card")
        self.tab.until(lambda: frame.evaluate("card => card.scrollWidth <= card.clientWidth"), "no overflow")

    def centre_of_boundary(self, after_pixel, of):
        box = self.root.locator(".stage canvas.dots").first.bounding_box()
        return box["x"] + box["width"] * after_pixel / of, box["y"] + box["height"] / 2
