"""`pixel-chain demo`, as a user meets it."""

from contextlib import suppress
import json
import signal
import socket
import subprocess
import sys
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

import psutil
import pytest
from websockets.exceptions import ConnectionClosed

from tests.support.real_ha import real_ha, sockets_allowed, wait_for
from workbench.cli import main
from workbench.deprecations import complaints
from workbench.paths import ROOT

LIGHTS = ("light.desk", "light.shelf", "light.window", "light.office", "light.stair")


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with real_ha(tmp_path_factory.mktemp("a demo"), sample=True) as ha:
        yield ha


def bridge_of(ha):
    (entry,) = ha.ws("config_entries/get", domain="pixel_chain")
    return entry["entry_id"]


def run_demo(*arguments):
    command = [sys.executable, "-m", "workbench", "demo", *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=120, check=False)


def test_the_sample_lights_work(demo):
    bridge = bridge_of(demo)
    assert {demo.state(light)["state"] for light in LIGHTS} == {"on"}
    assert [demo.state(light)["attributes"]["effect"] for light in LIGHTS[1:3]] == ["Oil Slick", "Evening"]
    first = demo.frame(bridge)
    lengths = {output: len(data) // 3 for output, data in first.items()}
    assert lengths == {1: 120, 2: 30, 3: 96, 4: 50, 5: 256, 6: 300}
    wait_for(lambda: any(demo.frame(bridge)[5]), "the sign's text to scroll in")
    assert any(first[6])
    wait_for(lambda: demo.frame(bridge)[3] != first[3], "the stair's effect to move")

    demo.call("light.turn_off", entity_id="light.office")
    demo.call("light.turn_on", entity_id="light.desk", rgb_color=[255, 0, 0], brightness=255)
    assert demo.frame(bridge)[1] == b"\xff\x00\x00" * 60 + bytes(180)


def test_the_printed_password_logs_in(demo):
    assert f"{demo.url}\n" in demo.log
    password = demo.log.split("Password:")[1].split()[0]
    client = {"client_id": f"{demo.url}/"}
    form = demo.post(
        "/auth/login_flow", {**client, "handler": ["homeassistant", None], "redirect_uri": demo.url}
    )
    done = demo.post(
        f"/auth/login_flow/{form['flow_id']}", {**client, "username": "demo", "password": password}
    )
    grant = urlencode({**client, "grant_type": "authorization_code", "code": done["result"]}).encode()
    with sockets_allowed(), build_opener(ProxyHandler({})).open(f"{demo.url}/auth/token", grant) as response:
        assert "access_token" in json.load(response)
    assert {(demo.config_dir / name).stat().st_mode & 0o777 for name in ("password", "token")} == {0o600}


def test_the_dashboard_opens_first_and_all_its_cards_work(demo):
    path = demo.ws("frontend/get_system_data", key="core")["value"]["default_panel"]
    (view,) = demo.ws("lovelace/config", url_path=path)["views"]
    cards = [card for section in view["sections"] for card in section["cards"]]
    assert cards[0]["type"] == "custom:pixel-chain-card"
    assert {card["entity"] for card in cards if "entity" in card} == set(LIGHTS)
    assert demo.state("light.desk")["state"] == "on"
    for button in (card["tap_action"] for card in cards if "tap_action" in card):
        demo.call(button["perform_action"], **button.get("target", {}), **button["data"])
    wait_for(lambda: demo.state("light.desk")["state"] == "off", "the desk's button to work")
    demo.call("pixel_chain.clear_overlay", entity_id="light.office")


def test_assist_sets_a_light(demo):
    with demo.websocket() as websocket:
        text = {"text": "turn off the window light"}
        websocket.command("assist_pipeline/run", start_stage="intent", end_stage="intent", input=text)
        while websocket.event()["type"] != "run-end":
            pass
    assert demo.state("light.window")["state"] == "off"


def test_it_stays_on_loopback_even_after_esphome_has_asked_for_mdns(demo):
    with sockets_allowed(), socket.socket() as nobody:
        nobody.bind(("127.0.0.1", 0))
        step = demo.flow("esphome", {"host": "127.0.0.1", "port": nobody.getsockname()[1]})
    assert step["errors"] == {"base": "connection_error"}

    sockets = psutil.Process(demo.process.pid).net_connections()
    assert {(each.type, each.laddr.ip) for each in sockets} == {(socket.SOCK_STREAM, "127.0.0.1")}
    # A pending address would be a trial, after which every interface is served.
    http = json.loads((demo.config_dir / ".storage/http").read_text())["data"]
    assert (http["stable"]["server_host"], http["pending"]) == (["127.0.0.1"], None)


def test_a_busy_port_and_a_busy_folder_are_named(demo, tmp_path):
    on_the_port = run_demo("--port", demo.port, "--config", tmp_path)
    assert on_the_port.returncode == 1
    assert on_the_port.stderr == f"pixel-chain: Port {demo.port} is in use. Choose another with --port.\n"

    in_the_folder = run_demo("--port", demo.port, "--config", demo.config_dir)
    assert in_the_folder.returncode == 1
    assert "already runs" in in_the_folder.stderr
    assert (demo.config_dir / "token").read_text() == demo.token


def test_a_second_run_goes_on_where_the_first_stopped(demo):
    bridge, token, password = bridge_of(demo), demo.token, demo.password
    demo.call("light.turn_on", entity_id="light.desk", rgb_color=[0, 0, 255], brightness=255)

    assert demo.stop(signal.SIGINT) == 0
    assert not (demo.config_dir / "token").exists()
    demo.start()

    demo.token = token
    assert (bridge_of(demo), demo.password) == (bridge, password)
    assert demo.frame(bridge)[1][:180] == b"\x00\x00\xff" * 60
    assert " ERROR " not in demo.log
    assert complaints(demo.log) == []


def test_an_empty_demo_takes_a_bridge_and_restarts_when_asked(tmp_path):
    with real_ha(tmp_path) as ha:
        assert ha.ws("config_entries/get", domain="pixel_chain") == []
        assert "pixel-chain" not in ha.ws("get_panels")
        ha.add_bridge("virtual", name="Hall", chip="tc1903", pixels=5)

        with suppress(ConnectionClosed):
            ha.call("homeassistant.restart")
        wait_for(lambda: ha.log.count("Starting Home Assistant") == 2, "the restart")
        ha.wait_until_ready()

        assert ha.state("light.hall")["state"] == "off"
        assert ha.stop(signal.SIGTERM) == 0


def test_another_home_assistants_folder_is_left_alone(tmp_path):
    (tmp_path / ".storage").mkdir()
    (tmp_path / ".storage/http").write_text("mine")
    done = run_demo("--config", tmp_path)
    assert (done.returncode, "didn't make" in done.stderr) == (1, True)
    assert [str(path.relative_to(tmp_path)) for path in sorted(tmp_path.rglob("*"))] == [
        ".storage",
        ".storage/http",
    ]
    assert (tmp_path / ".storage/http").read_text() == "mine"


def test_a_file_is_no_folder(tmp_path):
    (tmp_path / "file").touch()
    done = run_demo("--config", tmp_path / "file")
    assert (done.returncode, "is a file" in done.stderr) == (1, True)


@pytest.mark.parametrize("port", ["0", "65536", "http", "-1", "80.5"])
def test_a_port_that_is_none(port, capsys):
    with pytest.raises(SystemExit):
        main(["demo", f"--port={port}"])
    assert "from 1 to 65535" in capsys.readouterr().err
