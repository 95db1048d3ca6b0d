"""A real Home Assistant and a real node: through its ESPHome integration, and by the direct URL."""

from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
import signal
import time

import pytest

from tests.firmware.rig import Emulation, FrameFile
from tests.support.real_ha import ApiError, RealHA, real_ha, wait_for

from .network import Encryption, delayed
from .node import Node

PIXELS = 300
CHAIN = {"chip": "tm1804b", "pixels": PIXELS, "order": "grb"}
ENTRIES = "/api/config/config_entries/entry"
FLOWS = "/api/config/config_entries/flow"
# With each character of base64 that means something in a URL.
KEY, NEW_KEY = (f"{start}+/{'A' * 38}=" for start in ("Old", "New"))

_hues = count(10, 47)


@dataclass
class Home:
    ha: RealHA
    node: Node
    entry_id: str

    def command(self):
        """Ask for a colour that the node isn't showing."""
        self.ha.call(
            "light.turn_on", entity_id="light.hall", hs_color=[next(_hues) % 360, 80], brightness=200
        )

    def new_picture(self):
        before = self.node.shown()
        self.command()
        assert self.node.shown() == self.ha.frame(self.entry_id)[1] != before
        assert any(self.node.shown())
        return self.node.shown()

    def wait_for_link(self, *, is_up):
        """A light that is on stays available while its bridge is away. Its button doesn't."""

        def has_changed():
            button = self.ha.state("button.hall_identify")
            return button and (button["state"] != "unavailable") == is_up

        wait_for(has_changed, "the link to change")

    def wait_until(self, state):
        wait_for(
            lambda: (self.ha.state("light.hall") or {}).get("state") == state, f"the light to be {state}"
        )


@pytest.fixture(scope="module")
def ha(tmp_path_factory):
    with real_ha(tmp_path_factory.mktemp("ha")) as ha:
        yield ha


@contextmanager
def entry(ha, entry_id):
    try:
        yield entry_id
    finally:
        ha.request("DELETE", f"{ENTRIES}/{entry_id}")


def listed_port(ha):
    ports = [port for port in ha.ws("usb/list_serial_ports") if port["device"].startswith("esphome-hass://")]
    return ports[0] if ports else None


@contextmanager
def esphome_entry(ha, node):
    step = ha.flow("esphome", {"host": "127.0.0.1", "port": node.port})
    assert step["type"] == "create_entry", step
    with entry(ha, step["result"]["entry_id"]):
        port = wait_for(lambda: listed_port(ha), "the node to be in the list of ports")
        assert port["description"].endswith("(Pixel Chain)")
        yield port["device"]


@contextmanager
def lit_hall(ha, node, device):
    with entry(ha, ha.add_bridge(device, name="Hall", **CHAIN)) as entry_id:
        home = Home(ha, node, entry_id)
        wait_for(lambda: (ha.state("light.hall") or {}).get("state") in ("on", "off"), "the light")
        yield home


@pytest.fixture
def node(tmp_path):
    with Node(tmp_path) as node:
        yield node


@pytest.fixture
def through_esphome(ha, node):
    with esphome_entry(ha, node) as device, lit_hall(ha, node, device) as home:
        yield home


@pytest.fixture
def direct(ha, node):
    with lit_hall(ha, node, node.url) as home:
        yield home


@pytest.fixture(params=["through_esphome", "direct"])
def home(request):
    return request.getfixturevalue(request.param)


def test_a_light_gives_the_same_bytes_as_over_serial(home, tmp_path):
    commands = [
        {"rgb_color": [255, 0, 0], "brightness": 255},
        {"rgb_color": [255, 128, 1], "brightness": 77},
        {"color_temp_kelvin": 2700, "brightness": 1},
        {"effect": "Gradient", "brightness": 255},
    ]
    with (
        Emulation("virtual", tmp_path) as serial,
        entry(home.ha, home.ha.add_bridge(str(serial.port), name="Serial", **CHAIN)),
    ):
        wait_for(lambda: (home.ha.state("light.serial") or {}).get("state") in ("on", "off"), "the light")
        over_serial, over_esphome = [], []
        for command in commands:
            home.ha.call("light.turn_on", entity_id=["light.hall", "light.serial"], transition=0, **command)
            over_esphome.append(home.node.shown())
            over_serial.append(FrameFile(serial.frames_path).history(1)[-1])

    assert over_esphome == over_serial
    assert over_esphome[0] == b"\x00\xff\x00" * PIXELS
    assert len(set(over_esphome)) == len(commands)


def test_a_killed_node_gets_its_picture_back(home):
    picture = home.new_picture()

    home.node.kill()
    home.wait_for_link(is_up=False)
    home.node.start()
    home.wait_for_link(is_up=True)

    assert home.node.shown() == picture
    assert not any(b"".join(home.node.frames()[:-1]))


def test_a_node_that_is_away_takes_one_log_line_each_way(direct):
    direct.new_picture()
    before = len(direct.ha.log)

    direct.node.kill()
    direct.wait_for_link(is_up=False)
    direct.node.start()
    direct.wait_for_link(is_up=True)

    # Home Assistant writes its log in another thread.
    wait_for(lambda: "is back" in direct.ha.log[before:], "the log")
    lost, back = direct.ha.log[before:].splitlines()
    assert "is unavailable" in lost
    assert "is back" in back


def test_a_frozen_node_keeps_its_picture_and_is_taken_back(home):
    picture = home.new_picture()
    before = home.node.frames()

    home.node.process.send_signal(signal.SIGSTOP)
    home.wait_for_link(is_up=False)
    home.node.process.send_signal(signal.SIGCONT)
    home.wait_for_link(is_up=True)

    assert home.node.frames() == before
    assert home.ha.frame(home.entry_id)[1] == picture
    home.new_picture()


def test_a_command_into_a_frozen_node_fails_and_is_shown_after_the_thaw(through_esphome):
    home = through_esphome
    home.new_picture()

    home.node.process.send_signal(signal.SIGSTOP)
    with pytest.raises(ApiError):
        home.ha.call("light.turn_on", entity_id="light.hall", rgb_color=[0, 0, 255], brightness=255)
    home.node.process.send_signal(signal.SIGCONT)
    home.wait_for_link(is_up=True)

    assert home.node.shown() == home.ha.frame(home.entry_id)[1] == b"\x00\x00\xff" * PIXELS


def test_reloading_the_esphome_entry_never_shows(through_esphome):
    home = through_esphome
    home.new_picture()
    before, changed = home.node.frames(), home.ha.state("button.hall_identify")["last_changed"]

    (esphome,) = home.ha.get(f"{ENTRIES}?domain=esphome")
    home.ha.post(f"{ENTRIES}/{esphome['entry_id']}/reload")
    wait_for(lambda: home.ha.state("button.hall_identify")["last_changed"] != changed, "the link to be lost")
    home.wait_for_link(is_up=True)

    assert home.node.frames() == before
    home.new_picture()


def test_home_assistant_may_start_before_the_node(through_esphome):
    home = through_esphome
    picture = home.new_picture()

    home.ha.stop()
    assert home.node.shown() == picture
    home.node.kill()
    home.ha.start()
    home.wait_for_link(is_up=False)
    home.node.start()
    home.wait_for_link(is_up=True)

    assert home.node.shown() == picture


def test_with_home_assistant_stopped_it_goes_from_power_to_the_fallback_and_toggles_it(ha, tmp_path):
    red, blue, dark = (
        bytes.fromhex(grb * PIXELS).ljust(3072, b"\0") for grb in ("00ff00", "0000ff", "000000")
    )
    hall = {"name": "Hall", "pixels": f"1/1-{PIXELS}", "power_on": "on", "fallback": {"color_name": "red"}}
    layout = {
        "chains": [{"output": 1, **CHAIN}],
        "segments": [hall],
        "buttons": [{"name": "Wall", "pin": 1, "light": "Hall"}],
    }
    with (
        Node(tmp_path, of_pins=True) as node,
        esphome_entry(ha, node) as device,
        lit_hall(ha, node, device) as home,
    ):
        ha.call("pixel_chain.set_layout", config_entry_id=home.entry_id, layout=layout)
        ha.call("light.turn_on", entity_id="light.hall", rgb_color=[0, 0, 255], brightness=255, transition=0)
        node.wait_for_save()
        node.pulse(1)
        home.wait_until("off")
        node.wait_to_show(dark)
        ha.call("esphome.pixel_chain_node_turn_on")  # an automation of the node's own
        home.wait_until("on")
        node.wait_to_show(blue)

        ha.process.send_signal(signal.SIGSTOP)
        try:
            node.power_cycle()
            # The level that a button has for its first 30 ms, or one burst, is no press.
            wait_for(lambda: len(node.bursts(1)) > 3, "the buttons to settle")
            node.set_button(1, is_down=True)
            node.wait_to_show(dark)
            node.set_button(1, is_down=False)
        finally:
            ha.process.send_signal(signal.SIGCONT)

        home.wait_until("off")
        home.wait_for_link(is_up=True)
        assert node.frames() == [red, dark]


def refusal(ha, *answers):
    """Return the key and the text of the error with which a flow meets these answers."""
    step = ha.flow("pixel_chain", *answers)
    ha.request("DELETE", f"{FLOWS}/{step['flow_id']}")
    (key,) = step["errors"].values()
    texts = ha.ws("frontend/get_translations", language="en", category="config", integration="pixel_chain")
    template = texts["resources"][f"component.pixel_chain.config.error.{key}"]
    return key, template.format(**step["description_placeholders"])


@pytest.mark.parametrize("route", ["through_esphome", "direct"])
def test_a_second_flow_on_the_live_port_leaves_the_first_alone(ha, node, route):
    with esphome_entry(ha, node) as listed:
        ours, other = (listed, node.url) if route == "through_esphome" else (node.url, listed)
        with lit_hall(ha, node, ours) as home:
            home.new_picture()
            before, state = node.frames(), ha.state("light.hall")

            assert refusal(ha, {"device": ours})[0] == "port_has_bridge"
            assert refusal(ha, {"device": ours.replace("+", "%20")})[0] in ("port_has_bridge", "port_busy")
            assert refusal(ha, {"device": other})[0] == "port_busy"

            assert (node.frames(), ha.state("light.hall")) == (before, state)
            home.new_picture()


def test_an_effect_over_a_slow_network_keeps_its_rate_and_ends_at_once(ha, node):
    with delayed(node, 0.2) as url, lit_hall(ha, node, url):
        ha.call("light.turn_on", entity_id="light.hall", effect="Rainbow", brightness=255)

        def frames_in_half_a_second():
            before, began_s = len(node.frames()), time.monotonic()
            time.sleep(0.5)
            return (len(node.frames()) - before) * 0.5 / (time.monotonic() - began_s)

        # The wire takes 16. Without playing ahead there would be two in each round trip, or 5.
        wait_for(lambda: frames_in_half_a_second() > 10, "the effect to run at the wire's rate")
        ha.call("light.turn_off", entity_id="light.hall", transition=0)

        assert node.shown() == bytes(3 * PIXELS)


@pytest.mark.parametrize(
    ("chain", "line"),
    [
        ({"chip": "tc1903"}, "chip: tc1903"),
        ({"chip": "tm1803"}, "chip: tm1803"),
        ({"pixels": 1025}, "max_pixels: 1025"),
    ],
)
def test_the_flow_names_the_line_of_yaml_to_change(ha, node, chain, line):
    assert line in refusal(ha, {"device": node.url}, CHAIN | chain)[1]
    assert not any(b"".join(node.frames()))


def test_the_flow_says_what_is_wrong_with_a_key(ha, node):
    with Encryption(KEY).before(node) as url:
        refusals = [
            refusal(ha, {"device": device})
            for device in (url, f"{url}&key={NEW_KEY}", f"{url}&key={KEY[:20]}", f"{node.url}&key={KEY}")
        ]

    assert [key for key, _ in refusals] == ["key_needed", "key_refused", "key_refused", "key_unwanted"]
    assert "AAAA" not in str(refusals) + ha.log


def key_repairs(ha):
    return [issue for issue in ha.ws("repairs/list_issues")["issues"] if "pixel_chain" in str(issue)]


def test_a_changed_key_is_asked_for(ha, node):
    encryption = Encryption(KEY)
    with encryption.before(node) as url, lit_hall(ha, node, f"{url}&key={KEY}") as home:
        picture = home.new_picture()

        encryption.flash(NEW_KEY)
        (repair,) = wait_for(lambda: key_repairs(ha), "a repair")
        assert repair["translation_key"] == "config_entry_reauth"
        (flow,) = wait_for(lambda: ha.ws("config_entries/flow/progress"), "the question for a key")
        form = f"{FLOWS}/{flow['flow_id']}"
        assert ha.post(form, {"key": KEY})["errors"] == {"base": "key_refused"}
        assert ha.post(form, {})["errors"] == {"base": "key_needed"}
        assert ha.post(form, {"key": f' key: "{NEW_KEY}"\r\n'})["reason"] == "reauth_successful"
        home.wait_until("on")

        assert node.shown() == picture
        wait_for(lambda: not key_repairs(ha), "the repair to end")
        assert "AAAA" not in ha.log
        home.new_picture()


def test_the_question_for_a_key_ends_when_the_old_one_fits_again(ha, node):
    encryption = Encryption(KEY)
    with encryption.before(node) as url, lit_hall(ha, node, f"{url}&key={KEY}") as home:
        home.new_picture()

        encryption.flash(NEW_KEY)
        wait_for(lambda: key_repairs(ha), "a repair")
        encryption.flash(KEY)
        home.wait_until("on")

        wait_for(lambda: key_repairs(ha) == ha.ws("config_entries/flow/progress") == [], "the repair to end")
