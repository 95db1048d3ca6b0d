"""What "Without a host" in docs/dev/protocol.md asks of every bridge. It is a part of `Conformance`."""

from dataclasses import replace

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.fallback import Button, ButtonKind, Fallback, Span, Zone
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.bridge.messages import Gesture, Reason, ZoneState
from custom_components.pixel_chain.bridge.protocol import encode, encode_resting
from custom_components.pixel_chain.engine.model.chips import FAST, Timing

from .packets import packet
from .rig import wait_until

WARM, GREEN, BLUE = b"\xff\xa0\x40", b"\0\xff\0", b"\0\0\xff"
HALL = Zone("hall", buttons=frozenset({1}), spans=(Span(1, 0, 1, WARM),))
FALLBACK = Fallback({1: OutputConfig(FAST, 6)}, (HALL,), {1: Button(ButtonKind.SWITCH)})


def bad_fallbacks(identity):
    good = FALLBACK.encode()
    yield from (good[:length] for length in (1, 4, 8, 20, 38, len(good) - 1))
    yield b"\2" + good[1:]
    yield good + bytes(identity.fallback_bytes + 1 - len(good))
    for change in (
        {"buttons": {len(identity.buttons) + 1: Button(ButtonKind.PUSH)}},
        {"buttons": {1: Button(4)}},
        {"outputs": {1: OutputConfig(FAST, 65535)}},
        {"outputs": {1: OutputConfig(Timing(9, 9, 9), 6)}},
        {"outputs": {**FALLBACK.outputs, 9: OutputConfig(FAST, 6)}},
        {"zones": (replace(HALL, power_on=3),)},
        {"zones": (replace(HALL, spans=(Span(1, 1, 2, WARM),)),)},
        {"zones": (replace(HALL, spans=(Span(2, 0, 1, WARM),)),)},
        {"zones": (replace(HALL, spans=HALL.spans * 3),)},
        {"zones": (Zone("any"),) * 257},
    ):
        yield replace(FALLBACK, **change).encode()


class StandaloneConformance:
    """Its rig needs a way to press button 1."""

    def attend(self, zones):
        """Attend once the pin has settled, and return the number of changes."""
        rig = self.rig
        return wait_until(
            lambda: (now := rig.ask(m.Attend, rig.ask(m.GetReport).changes, zones)).attended and now, "Attend"
        ).changes

    def test_a_bad_fallback_is_refused_and_changes_nothing(self, bridge, power_up):
        assert m.Capability.STANDALONE in power_up[1].capabilities
        assert bridge.ask(m.SetFallback, FALLBACK.encode()).zones == b"\0"
        for data in bad_fallbacks(power_up[1]):
            assert self.refusal(m.SetFallback(bridge.next(), data)) == (Reason.BAD_FALLBACK, 0), data[:60]
        assert self.refusal(m.Attend(bridge.next(), 0, b"")) == (Reason.BAD_FALLBACK, 0)
        for kind, payload in ((0x20, "01"), (0x21, "00"), (0x21, "0200 01"), (0x23, "00000000 0100")):
            bridge.write(packet(kind, bridge.next(), bytes.fromhex(payload)))
            assert bridge.reply(bridge.sequence) == m.Refused(bridge.sequence, Reason.MALFORMED)
        assert self.refusal(m.SetFallback(bridge.sequence - 10, b"")) == (Reason.STALE, 0)
        assert bridge.ask(m.GetReport).zones == b"\0"
        assert bridge.ask(m.SetFallback, b"").zones == b""
        self.assert_still_red()

    def test_a_resting_picture_must_be_whole_and_waits_unseen(self, bridge):
        n = bridge.next()
        assert self.refusal(m.Chunk(n, 1, 0, BLUE), m.Rest(n, {1: 0})) == (Reason.INCOMPLETE, 1)
        self.rest(BLUE * 2)
        self.assert_still_red()

    def rest(self, data):
        def offer():
            self.rig.write(encode_resting(n := self.rig.next(), {1: data}))
            return (reply := self.rig.reply(n)) != m.Refused(n, Reason.BUSY) and reply

        assert wait_until(offer, "room") == m.Done(self.rig.sequence)

    def test_a_switch_is_reported_and_acted_on_by_the_bridge_if_nobody_answers(self, bridge):
        bridge.ask(m.SetFallback, FALLBACK.encode())
        self.rest(bytes(3) + GREEN)
        changes, attend = self.attend(b"\0"), bridge.sequence
        bridge.set_button(1, True)
        report = bridge.reply(attend)
        assert (report.changes, report.events, report.active) == (changes + 1, ((1, Gesture.ACTIVE),), {1})
        self.expect(WARM + GREEN)
        assert self.changes() == [self.on_pin(WARM + GREEN)]
        assert self.refusal(m.Attend(bridge.next(), changes + 1, b"\1")) == (Reason.NO_SESSION, 0)

        bridge.hello()
        report = bridge.ask(m.Attend, changes, b"\0")
        assert (report.attended, report.events) == (False, ())
        assert report.zones == bytes([ZoneState.LIT | ZoneState.SWITCHED])
        self.attend(b"\1")
        bridge.write(encode(m.Leave(bridge.next())))
        assert bridge.reply(bridge.sequence) == m.Done(bridge.sequence)
        bridge.set_button(1, False)
        self.expect(bytes(3) + GREEN)
        assert bridge.ask(m.SetFallback, b"").changes == changes + 2
