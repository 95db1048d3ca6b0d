"""What "Updates" in docs/dev/protocol.md asks of every bridge, short of installing. Part of `Conformance`."""

from zlib import crc32

from custom_components.pixel_chain.bridge.messages import Capability, Reason, Refused
from custom_components.pixel_chain.bridge.protocol import encode
from custom_components.pixel_chain.bridge.update_messages import (
    BeginUpdate,
    GetUpdate,
    Install,
    Stage,
    UpdatePage,
    UpdateReason,
)

from .packets import packet
from .rig import wait_until

RP2040, RP2350 = 0xE48BFF56, 0xE48BFF59


def reach(rig, *stages):
    """Return the status once the update is in one of these stages."""
    return wait_until(lambda: (now := rig.ask(GetUpdate)).stage in stages and now, f"the stages {stages}")


def stage_image(rig, data, *, family=RP2040, crc=None):
    """Send an image, and return the status after its verification."""
    rig.ask(BeginUpdate, family, len(data), crc32(data) if crc is None else crc)
    status = reach(rig, Stage.RECEIVING)
    while status.stage == Stage.RECEIVING:
        status = rig.ask(UpdatePage, status.done_bytes, data[status.done_bytes :][:256])
    return reach(rig, Stage.VERIFIED, Stage.FAILED)


class UpdateConformance:
    def test_a_bad_update_is_refused_and_changes_nothing(self, bridge, power_up):
        if Capability.UPDATE in power_up[1].capabilities:
            self._refuses_bad_requests(bridge)
            self._refuses_bad_images(bridge)
        else:
            for kind in range(0x10, 0x14):
                for payload in (b"", bytes(260)):
                    bridge.write(packet(kind, bridge.next(), payload))
                    assert bridge.reply(bridge.sequence) == Refused(bridge.sequence, Reason.UNKNOWN_MESSAGE)
        self.assert_still_red()

    def _refuses_bad_requests(self, bridge):
        for kind, length in ((0x10, 11), (0x11, 259), (0x12, 3)):
            bridge.write(packet(kind, bridge.next(), bytes(length)))
            assert bridge.reply(bridge.sequence) == Refused(bridge.sequence, Reason.MALFORMED)
        for kind, fields, reason in (
            (Install, (0,), UpdateReason.OUT_OF_ORDER),
            (UpdatePage, (0, bytes(256)), UpdateReason.OUT_OF_ORDER),
            (BeginUpdate, (RP2350, 256, 0), UpdateReason.WRONG_CHIP),
            (BeginUpdate, (RP2040, 0, 0), UpdateReason.BAD_SIZE),
            (BeginUpdate, (RP2040, 300, 0), UpdateReason.BAD_SIZE),
            (BeginUpdate, (RP2040, 0xFFFF_FF00, 0), UpdateReason.BAD_SIZE),
        ):
            assert bridge.ask(kind, *fields) == Refused(bridge.sequence, reason)
        bridge.write(encode(BeginUpdate(bridge.sequence, RP2040, 256, 0)))
        assert bridge.reply(bridge.sequence) == Refused(bridge.sequence, Reason.STALE)
        assert bridge.ask(GetUpdate).stage == Stage.IDLE

    def _refuses_bad_images(self, bridge):
        data = bytes(range(256)) * 2
        bridge.ask(BeginUpdate, RP2040, len(data), crc32(data))
        reach(bridge, Stage.RECEIVING)
        for offset in (1, 256, 0xFFFF_FF00):
            assert bridge.ask(UpdatePage, offset, data[:256]).done_bytes == 0
        assert bridge.ask(Install, crc32(data)) == Refused(bridge.sequence, UpdateReason.OUT_OF_ORDER)
        # The second is intact, but no boot ROM would start it.
        for crc, reason in ((crc32(data) ^ 1, UpdateReason.DAMAGED), (crc32(data), UpdateReason.WRONG_CHIP)):
            status = stage_image(bridge, data, crc=crc)
            assert (status.stage, status.failure) == (Stage.FAILED, reason)
            assert bridge.ask(Install, crc) == Refused(bridge.sequence, reason)
