"""The update entity: with the emulated Pico, and with boards that can't be updated or that misbehave."""

import asyncio
from dataclasses import replace
from random import Random
from types import SimpleNamespace

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge import update_messages as u
from custom_components.pixel_chain.bridge.firmware_image import (
    FIRMWARE_VERSION,
    PICO,
    PICO_2,
    labelled,
    to_uf2,
)
from custom_components.pixel_chain.bridge.protocol import Parser, encode
from custom_components.pixel_chain.hubs import firmware
from tests.firmware.images import flash_with, old_image, released_image
from tests.firmware.rig import Emulation, FrameFile

ENTITY = "update.bridge_firmware"
INSTALL = 1
DESK = {
    "chains": [{"output": 1, "chip": "tm1804b", "pixels": 2}],
    "segments": [{"name": "Desk", "pixels": "1/1-2"}],
}
SMALL_UF2 = to_uf2(labelled(PICO, FIRMWARE_VERSION, bytes(512)))
RED = b"\xff\0\0" * 2


@pytest.fixture
def uf2(tmp_path, monkeypatch):
    """The Pico's file in a release's firmware folder."""
    monkeypatch.setattr(firmware, "FOLDER", tmp_path)
    (tmp_path / PICO_2.uf2_name).touch()
    (tmp_path / PICO.uf2_name).write_bytes(SMALL_UF2)
    return tmp_path / PICO.uf2_name


def pose(board, model, version, answer=None):
    """Make the board another kind. With `answer`, it takes updates, and that gives its replies to them."""
    receive, asked = board.receive, []

    def twist(reply, requests):
        if isinstance(reply, m.Identity):
            capabilities = reply.capabilities | (m.Capability.UPDATE if answer else 0)
            return replace(reply, model=model, firmware=version, capabilities=capabilities)
        if isinstance(request := requests.get(reply.sequence), u.UpdateMessage):
            asked.append(request)
            return answer(request)
        return reply

    def posing(data):
        requests = {each.sequence: each for each in Parser().feed(data)}
        replies = (twist(reply, requests) for reply in Parser().feed(receive(data)))
        return b"".join(map(encode, filter(None, replies)))

    board.receive = posing
    return asked


async def install(hass, context=None):
    await hass.services.async_call("update", "install", {"entity_id": ENTITY}, True, context)


async def failure(hass, clock):
    """Install, and return the key of the error."""
    task = asyncio.create_task(install(hass))
    await clock.advance(100)
    with pytest.raises(HomeAssistantError) as caught:
        task.result()
    assert not hass.states.get(ENTITY).attributes.get("in_progress")
    return caught.value.translation_key


async def turn_red(hass):
    fields = {"entity_id": "light.desk", "rgb_color": [255, 0, 0], "brightness": 255}
    await hass.services.async_call("light", "turn_on", fields, True)


async def test_a_pico_is_updated_with_progress_and_gets_its_picture_back(hass, add_bridge, uf2, tmp_path):
    new = await hass.async_add_executor_job(released_image, PICO)
    uf2.write_bytes(to_uf2(new))
    (tmp_path / "flash").write_bytes(flash_with(old_image(PICO).data))
    # Pins that mostly rest make the emulator many times faster.
    restful = {"chip": "tm1804b", "pixels": 2, "timing": {"reset_ns": 15_000_000}}
    layout = DESK | {"chains": [{"output": n, **restful} for n in range(1, 9)]}
    with Emulation("pico", tmp_path, "--flash", tmp_path / "flash") as emulation:
        entry = await add_bridge(layout, SimpleNamespace(id="E66000000000C0DE", device=str(emulation.port)))
        await turn_red(hass)
        before = hass.states.get(ENTITY)
        assert (before.state, before.attributes["installed_version"]) == ("on", "1.0.9")
        changes = async_capture_events(hass, "state_changed")

        await install(hass)

        states = [change.data["new_state"] for change in changes if change.data["entity_id"] == ENTITY]
        shown = [state.attributes["update_percentage"] for state in states if state.attributes["in_progress"]]
        assert shown == sorted(shown)
        assert len(set(shown)) > 10
        assert (states[-1].state, states[-1].attributes["installed_version"]) == ("off", FIRMWARE_VERSION)
        assert not states[-1].attributes["in_progress"]
        assert (tmp_path / "flash").read_bytes().startswith(new.data)
        frames = FrameFile(emulation.frames_path)
        await hass.async_add_executor_job(frames.wait_for, 1, RED)
        assert [data for data in frames.history(1) if any(data)] == [RED, RED]
        await hass.config_entries.async_unload(entry.entry_id)


async def test_only_an_admin_may_install(hass, board, add_bridge, uf2, hass_admin_user):
    asked = pose(board, PICO.model, "1.0.9", lambda request: None)
    await add_bridge(DESK)
    user = await hass.auth.async_create_user("Guest", group_ids=["system-users"])
    with pytest.raises(Unauthorized):
        await install(hass, Context(user_id=user.id))
    assert asked == []


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (PICO.model, ["BOOTSEL", "RPI-RP2", '<a href="/api/pixel_chain/firmware/pixel_chain_pico.uf2"']),
        (PICO_2.model, ["RP2350", "pixel_chain_pico2.uf2"]),
        ("ESPHome ESP32-S3", ["Open the device in ESPHome"]),
        ("Somebody's board", ["pixel_chain_core"]),
    ],
)
async def test_firmware_1_0_0_gets_instructions(hass, board, add_bridge, uf2, hass_ws_client, model, words):
    pose(board, model, "1.0.0")
    await add_bridge(DESK)
    state = hass.states.get(ENTITY)
    assert (state.state, state.attributes["supported_features"] & INSTALL) == ("on", 0)
    client = await hass_ws_client(hass)
    await client.send_json_auto_id({"type": "update/release_notes", "entity_id": ENTITY})
    notes = (await client.receive_json())["result"]
    if isinstance(notes, dict):  # Since Home Assistant 2026.12.
        notes = notes["release_notes"]
    assert [each for each in words if each not in notes] == []


@pytest.mark.parametrize("version", [FIRMWARE_VERSION, "12.0.0", "home-made"])
async def test_other_firmware_is_not_outdated(hass, board, add_bridge, version):
    pose(board, PICO.model, version)
    await add_bridge(DESK)
    assert hass.states.get(ENTITY).state == "off"
    board.unplug()
    await hass.async_block_till_done()
    assert hass.states.get(ENTITY).state == "unavailable"


async def test_a_bad_file_never_reaches_the_bridge(hass, clock, board, add_bridge, uf2):
    asked = pose(board, PICO.model, "1.0.9", lambda request: None)
    await add_bridge(DESK)
    for content, key in (
        (SMALL_UF2[:40] + b"\1" + SMALL_UF2[41:], "image_damaged"),
        (to_uf2(labelled(PICO, "1.0.9", bytes(512))), "image_damaged"),
        (to_uf2(labelled(PICO_2, FIRMWARE_VERSION, bytes(512))), "image_for_other_chip"),
        (None, "image_damaged"),
    ):
        uf2.write_bytes(content) if content else uf2.unlink()
        assert await failure(hass, clock) == key
    assert asked == []


async def test_a_bridge_that_fails_or_lies_ends_in_an_error_and_keeps_its_picture(
    hass, clock, board, add_bridge, uf2
):
    def always(*fields):
        return lambda request: u.UpdateStatus(request.sequence, *fields)

    def until_install(then):
        return lambda request: (then if isinstance(request, u.Install) else always(u.Stage.VERIFIED))(request)

    def nonsense(request):
        return u.UpdateStatus(request.sequence, generator.randint(1, 3), generator.getrandbits(32))

    generator, answers = Random(1), []
    pose(board, PICO.model, "1.0.9", lambda request: answers[-1](request))
    await add_bridge(DESK)
    await turn_red(hass)
    for answer, key in (
        (lambda request: m.Refused(request.sequence, u.UpdateReason.WRONG_CHIP), "update_wrong_chip"),
        (always(u.Stage.FAILED, 0, u.UpdateReason.DAMAGED), "update_damaged"),
        (always(200), "update_refused"),
        (nonsense, "update_stalled"),
        (until_install(always(u.Stage.FAILED, 0, u.UpdateReason.FLASH_FAILED)), "update_flash_failed"),
        (until_install(always(u.Stage.INSTALLED)), "update_not_taken"),
        (until_install(lambda _: board.unplug()), "update_not_back"),
    ):
        answers.append(answer)
        assert await failure(hass, clock) == key
        assert board.shown(1) == RED
