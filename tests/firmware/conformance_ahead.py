"""What docs/dev/protocol.md asks of a bridge that plays ahead. It is a part of `Conformance`."""

from zlib import crc32

from custom_components.pixel_chain.bridge.messages import (
    Capability,
    Chunk,
    Configure,
    GetClock,
    Hello,
    Queue,
    Reason,
    Refused,
    SetSilence,
    Shown,
)
from custom_components.pixel_chain.bridge.protocol import encode, encode_frame
from custom_components.pixel_chain.engine.model.chips import FAST

from .packets import packet
from .rig import wait_until

RED, GREEN, BLUE, WHITE = (bytes.fromhex(colour) * 2 for colour in ("ff0000", "00ff00", "0000ff", "ffffff"))


class PlayingAhead:
    """Each test begins just after a Commit of red. Times are the bridge's own, however slowly it runs."""

    def begin(self):
        """Return the bridge's time."""
        self.follows = self.rig.sequence
        return self.now_us()

    def now_us(self):
        return self.rig.ask(GetClock).now_us

    def timed(self, data, due_us):
        return encode_frame(self.rig.next(), {1: data}, due_us, self.follows)

    def queue(self, data, due_us):
        self.rig.write(self.timed(data, due_us))
        return self.rig.sequence

    def reason_for(self, due_us):
        return self.rig.reply(self.queue(BLUE, due_us)).reason

    def wait_past(self, time_us):
        wait_until(lambda: self.now_us() > time_us, "the bridge's time")

    def test_it_tells_its_time_and_its_pool(self, bridge, power_up):
        assert Capability.PLAY_AHEAD in power_up[1].capabilities
        before_ms, clock, after_ms = (
            bridge.status().uptime_ms,
            bridge.ask(GetClock),
            bridge.status().uptime_ms,
        )
        assert before_ms - 1 <= clock.now_us / 1000 <= after_ms + 1
        assert clock.pool_bytes >= 3 * self.limits[0].max_bytes
        assert clock.pool_frames == 64

    def test_a_queued_frame_shows_when_it_is_due_and_not_before(self, bridge):
        now_us = self.begin()
        for data in (GREEN, BLUE):
            n = self.queue(data, due_us := now_us + 120_000)
            assert bridge.reply(n) == Shown(n)
            now_us = self.now_us()
            assert now_us >= due_us
            self.expect(data)
        status = bridge.status()
        assert (status.last_shown, status.frames_waiting) == (n, 0)

    def test_of_frames_that_are_due_together_only_the_newest_shows(self, bridge):
        due_us = self.begin() + 400_000
        bridge.write(b"".join(self.timed(data, due_us) for data in (GREEN, WHITE, BLUE)))
        n = bridge.sequence
        came_in_time = self.now_us() < due_us
        assert bridge.reply(n) == Shown(n)
        self.expect(BLUE)
        if came_in_time:  # unless this machine has held the test up
            assert (self.changes(), bridge.unread) == ([self.on_pin(BLUE)], [])

    def test_a_commit_replaces_all_that_is_queued(self, bridge):
        due_us = self.begin() + 100_000
        old = self.timed(BLUE, due_us) + self.timed(WHITE, due_us + 1_800_000)
        bridge.write(old + encode_frame(commit := bridge.next(), {1: GREEN}) + old)
        assert self.reason_for(due_us) == Reason.OUT_OF_ORDER, "it follows the Commit before"
        assert bridge.reply(commit) == Shown(commit)
        self.wait_past(due_us + 70_000)
        self.follows = commit
        n = self.queue(RED, self.now_us())
        assert bridge.reply(n) == Shown(n)
        self.expect(RED)
        assert self.changes()[-2:] == [self.on_pin(GREEN), self.on_pin(RED)]

    def test_a_time_far_ahead_or_behind_or_out_of_order_is_refused(self):
        self.begin()
        self.wait_past(1_001_000)
        assert self.reason_for(self.now_us() - 1_001_000) == Reason.TOO_LATE
        for ahead_us in (60_000_000, 1 << 32, 1 << 63):
            assert self.reason_for(self.now_us() + ahead_us) == Reason.TOO_EARLY
        assert self.reason_for(2**64 - 1) == Reason.TOO_EARLY
        self.queue(RED, due_us := self.now_us() + 1_990_000)
        assert self.reason_for(due_us - 1) == Reason.OUT_OF_ORDER
        self.assert_still_red()

    def test_a_full_pool_refuses_a_queued_frame_and_takes_a_commit(self, bridge):
        due_us = self.begin() + 1_990_000
        bridge.write(b"".join(self.timed(RED, due_us) for _ in range(64)))
        assert self.reason_for(due_us) == Reason.POOL_FULL
        self.assert_still_red()

    def test_a_partial_or_malformed_queued_frame_is_refused(self, bridge):
        due_us, n = self.begin(), bridge.next()
        messages = Chunk(n, 1, 0, BLUE[:3]), Queue(n, due_us, self.follows, {1: crc32(BLUE)})
        assert self.refusal(*messages) == (Reason.INCOMPLETE, 1)
        assert self.refusal(Queue(bridge.next(), due_us, self.follows, {9: 0})) == (Reason.BAD_OUTPUT, 9)
        for payload in (b"", bytes(11), bytes(12), bytes(13), bytes(12) + b"\x01\x01"):
            bridge.write(packet(0x09, bridge.next(), payload))
            assert bridge.reply(bridge.sequence) == Refused(bridge.sequence, Reason.MALFORMED)
        self.assert_still_red()

    def test_hello_lets_the_queue_play_on_and_nothing_join_it(self, bridge):
        due_us = self.begin() + 50_000
        bridge.write(self.timed(GREEN, due_us) + encode(Hello(bridge.next())))
        assert self.reason_for(due_us) == Reason.OUT_OF_ORDER
        self.expect(GREEN)

    def test_configure_drops_the_queue(self, bridge):
        due_us = self.begin() + 300_000
        bridge.write(self.timed(BLUE, due_us) + encode(Configure(bridge.next(), 1, FAST, 12)))
        came_in_time = self.now_us() < due_us
        self.wait_past(due_us + 70_000)
        if came_in_time:
            self.expect(RED + bytes(6))

    def test_going_dark_drops_the_queue(self, bridge):
        due_us = self.begin() + 300_000
        bridge.write(self.timed(BLUE, due_us) + encode(SetSilence(bridge.next(), 20)))
        self.expect(bytes(6))
        bridge.write(encode(Hello(bridge.next())) + encode(SetSilence(bridge.next(), 0)))
        self.wait_past(due_us + 70_000)
        assert self.changes()[-1] == self.on_pin(bytes(6))
