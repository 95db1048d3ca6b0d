"""What "Framing" in docs/dev/protocol.md asks of every bridge. It is a part of `Conformance`."""

from dataclasses import replace

import pytest

from custom_components.pixel_chain.bridge.messages import Configure, Reason, Refused, SetSilence, TimingMade
from custom_components.pixel_chain.bridge.protocol import encode
from custom_components.pixel_chain.engine.model.chips import FAST, PLAIN, Framing, Line

from .packets import packet
from .rig import wait_until

CLOCKED = Framing(Line.CLOCKED, b"head", b"tail", pixels_per_extra_byte=16, pixel_mark=0xE0)
DARK = b"\xe0\0\0\0"


class FramingConformance:
    def configure_framed(self, output, length_bytes, bytes_per_pixel, framing):
        """Return the reply, once it is no longer busy."""

        def ask():
            reply = self.rig.ask(Configure, output, FAST, length_bytes, bytes_per_pixel, framing)
            return reply != Refused(reply.sequence, Reason.BUSY, output) and reply

        return wait_until(ask, "the clock's pin")

    def test_a_framing_beyond_the_limits_is_malformed(self, bridge):
        settings = encode(Configure(0, 1, FAST, 12))[6:26]
        for framing in (
            "",
            "00000000",
            "0300000000",
            "00000f0000",
            f"00000009{'00' * 10}",
            f"0000000005{'00' * 5}",
        ):
            bridge.write(packet(0x0A, bridge.next(), settings + bytes.fromhex(framing)))
            assert bridge.reply(bridge.sequence) == Refused(bridge.sequence, Reason.MALFORMED)
        self.assert_still_red()

    def test_a_line_that_it_cannot_make_is_refused(self, bridge):
        if self.fixed:
            for framing in (Framing(Line.IDLE_HIGH), Framing(header=b"h"), Framing(trailer=b"t"), CLOCKED):
                assert self.refusal(Configure(bridge.next(), 1, FAST, 4, 4, framing)) == (Reason.BAD_LINE, 1)
        else:
            last = len(self.limits)
            assert self.refusal(Configure(bridge.next(), last, FAST, 4, 4, CLOCKED)) == (
                Reason.BAD_LINE,
                last,
            )
            bridge.configure(2, 3)
            assert self.refusal(Configure(bridge.next(), 1, FAST, 4, 4, CLOCKED)) == (Reason.PIN_TAKEN, 1)
            assert isinstance(self.configure_framed(3, 4, 4, CLOCKED), TimingMade)
            assert self.refusal(Configure(bridge.next(), 4, FAST, 3)) == (Reason.PIN_TAKEN, 4)
        self.assert_still_red()

    def test_a_pixel_may_have_ten_bytes(self, bridge):
        bridge.configure(1, 20, FAST, 10)
        bridge.show({1: bytes(range(1, 21))})
        self.expect(bytes(range(1, 21)))

    @pytest.mark.parametrize("line", Line)
    def test_pixels_are_wrapped_and_dark_in_their_own_terms(self, bridge, line):
        # A fixed output keeps its shape, so only the mark is tried there.
        framing = replace(PLAIN, pixel_mark=0xE0) if self.fixed else replace(CLOCKED, line=line)
        most = self.limits[0].max_bytes

        def wrapped(pixels, extra_bytes):
            return (
                (pixels + DARK * most)[:most]
                if self.fixed
                else b"head" + pixels + b"tail" + bytes(extra_bytes)
            )

        def expect(pixels, extra_bytes):
            bridge.frames.wait_for(1, wrapped(pixels, extra_bytes))

        assert isinstance(self.configure_framed(1, 64, 4, framing), TimingMade)
        expect(DARK * 16, 1)
        bridge.show({1: b"\xffbgr" * 16})
        self.configure_framed(1, 68, 4, framing)
        expect(b"\xffbgr" * 16 + DARK, 2)
        self.configure_framed(1, 4, 4, framing)
        expect(b"\xffbgr", 1)
        assert wrapped(b"\xffbgr" + DARK * 16, 2) in self.changes()[-2:]
        bridge.ask(SetSilence, 20)
        expect(DARK, 1)
