"""Every step, error and abort in the flows' code has its text. `Flow` checks each screen that tests reach."""

import ast
from pathlib import Path
import re

import pytest

from custom_components.pixel_chain import config_flow
from custom_components.pixel_chain.config_flow import PixelChainConfigFlow
from tests.support.flows import TEXTS

ROOT = Path(config_flow.__file__).parent
SOURCES = ["config_flow.py", "editing/commit.py", "hubs/fitting.py", "layout/registries.py"]
SOURCES += ["flows/*.py", "engine/document/*.py", "engine/parsing/typed.py", "engine/parsing/pixels.py"]
FLOWS = {"config": (PixelChainConfigFlow, TEXTS["config"])} | {
    kind: (flow, TEXTS["config_subentries"][kind])
    for kind, flow in PixelChainConfigFlow.async_get_supported_subentry_types(None).items()
}


def calls(patterns, *names):
    for path in (path for pattern in patterns for path in ROOT.glob(pattern)):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func).endswith(names):
                yield node


def keys(call):
    first = call.args[0] if call.args else call.keywords[0].value
    options = (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,)
    return {option.value for option in options if isinstance(option, ast.Constant)}


def raised(*patterns):
    return {key for call in calls(patterns, "InputError", "LinkError") for key in keys(call)}


def test_every_error_has_a_message_and_gives_all_its_placeholders():
    checked = 0
    for call in calls(SOURCES, "InputError", "LinkError"):
        given = {keyword.arg for keyword in call.keywords}
        given |= {"device"} if ast.unparse(call.func) == "LinkError" else set()
        for key in keys(call):
            wanted = set(re.findall(r"\{(\w+)\}", TEXTS["exceptions"][key]["message"]))
            assert None in given or wanted <= given, key
            checked += 1
    assert checked > 70


@pytest.mark.parametrize(("flow", "texts"), FLOWS.values(), ids=FLOWS)
def test_every_step_has_its_texts(flow, texts):
    steps = {name.removeprefix("async_step_") for name in dir(flow) if name.startswith("async_step_")}
    ours = {
        step
        for step in steps
        if not getattr(flow, f"async_step_{step}").__module__.startswith("homeassistant")
    }
    # These show no screen of their own.
    ours -= {"usb", "reauth", "import", "accept", "back"}
    # An input is changed in the form of its protocol.
    ours -= {"reconfigure"} if "pair" in ours else set()
    assert ours == set(texts["step"])


def test_every_abort_has_its_text():
    for files, flows in (
        (["config_flow.py", "flows/reconfigure.py", "flows/wled.py"], ["config"]),
        (["flows/[!brw]*.py", "flows/white.py"], [flow for flow in list(FLOWS)[1:] if flow != "input"]),
        (["flows/button.py"], ["button"]),
        (["flows/input.py", "flows/item.py", "flows/sendspin.py"], ["input"]),
    ):
        reasons = {key for call in calls(files, "AbortFlow", "async_abort") for key in keys(call)}
        assert reasons
        assert all(reasons <= set(FLOWS[flow][1]["abort"]) for flow in flows)


@pytest.mark.parametrize("flow", ["config", "chain"])
def test_a_chain_form_can_show_every_error_of_a_link_or_a_chain(flow):
    possible = raised(
        "bridge/**/*.py",
        "hubs/port_claims.py",
        "flows/probes.py",
        "hubs/fitting.py",
        "engine/parsing/typed.py",
    )
    possible |= raised("engine/document/checks.py", "engine/document/edits.py")
    assert possible - set(FLOWS[flow][1]["error"]) == {
        "group_empty",
        "member_repeated",
        "not_a_flag",
        "pixels_repeated",
    }


def test_a_segment_form_can_show_every_error_of_its_pixels():
    only_for_overlays = {"pixels_not_plain", "pixels_past_target"}
    assert raised("engine/parsing/pixels.py") - set(FLOWS["segment"][1]["error"]) == only_for_overlays
