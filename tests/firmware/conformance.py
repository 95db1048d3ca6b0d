"""What docs/dev/protocol.md asks of every bridge.

Subclass `Conformance`, and give it a class-scoped fixture `bridge`: the `Rig` of a bridge that has just
powered up. The tests adapt to its number of outputs, and to fixed timing. Output 1 must be for plain chips.
"""

from dataclasses import replace
import random
import time
from zlib import crc32

import pytest

from custom_components.pixel_chain.bridge.fields import PLAIN_SHAPE
from custom_components.pixel_chain.bridge.messages import (
    Capability,
    Chunk,
    Commit,
    Configure,
    Done,
    GetStatus,
    Hello,
    Reason,
    Refused,
    SetSilence,
    Shown,
    Status,
    TimingMade,
    TryTiming,
)
from custom_components.pixel_chain.bridge.protocol import encode, encode_frame
from custom_components.pixel_chain.engine.model.chips import FAST, SLOW, Timing

from .conformance_ahead import PlayingAhead
from .conformance_framing import FramingConformance
from .conformance_standalone import StandaloneConformance
from .conformance_update import UpdateConformance
from .packets import packet
from .rig import wait_until

RED, GREEN, BLUE = b"\xff\x00\x00", b"\x00\xff\x00", b"\x00\x00\xff"
BLACK_2048 = bytes(6144)


class Conformance(PlayingAhead, FramingConformance, StandaloneConformance, UpdateConformance):
    @pytest.fixture(scope="class")
    @classmethod
    def power_up(cls, bridge):
        """What the bridge did before any test."""
        before_hello = bridge.status()
        identity = bridge.hello()
        outputs = range(1, len(identity.outputs) + 1)
        wait_until(lambda: all(map(bridge.frames.history, outputs)), "a frame on every output")
        return before_hello, identity, bridge.status(), [bridge.frames.history(each) for each in outputs]

    @pytest.fixture(autouse=True)
    def _two_red_pixels_on_output_1(self, bridge, power_up):
        self.limits = power_up[1].outputs
        self.fixed = self.limits[0].fixed_timing
        self.plain = [n for n, each in enumerate(self.limits, 1) if each.fixed_shape == PLAIN_SHAPE]
        self.rig = bridge
        # In one write: Hello restarts the few milliseconds of silence that the last test may have set.
        bridge.write(encode(Hello(bridge.next())) + encode(SetSilence(bridge.next(), 0)))
        for output in wait_until(self._settled_status, "earlier frames").configured - {1}:
            bridge.configure(output, 0)
        bridge.configure(1, 6)
        bridge.show({1: RED * 2})
        self.expect(RED * 2)
        bridge.unread.clear()
        self.start = len(bridge.frames.history(1))

    def _settled_status(self):
        status = self.rig.status()
        return None if status.frames_waiting else status

    def on_pin(self, data, output=1):
        """What an output sends for these bytes; for none, what it sends while not configured."""
        limits = self.limits[output - 1]
        return data.ljust(limits.max_bytes, b"\0") if limits.fixed_timing else data or BLACK_2048

    def expect(self, data, output=1):
        self.rig.frames.wait_for(output, self.on_pin(data, output))

    def changes(self):
        return self.rig.frames.history(1)[self.start :]

    def assert_still_red(self):
        """Let a whole frame go out, then show another: nothing else may have reached the pin."""
        self.rig.show({1: RED * 2})
        self.rig.show({1: GREEN * 2})
        self.expect(GREEN * 2)
        assert self.changes() == [self.on_pin(GREEN * 2)]
        assert self.rig.unread == []

    def refusal(self, *messages):
        self.rig.write(b"".join(map(encode, messages)))
        reply = self.rig.reply(messages[-1].sequence)
        assert isinstance(reply, Refused), reply
        return reply.reason, reply.output

    def test_power_up_is_black_and_asks_for_hello(self, power_up):
        before_hello, _, status, latched = power_up
        assert before_hello == Refused(before_hello.sequence, Reason.NO_SESSION)
        assert [latched[n - 1] for n in self.plain] == [[self.on_pin(b"", n)] for n in self.plain]
        assert (status.frames_shown, status.last_shown, status.frames_waiting) == (0, 0, 0)
        assert status.configured == frozenset()

    def test_hello_is_the_same_for_a_newer_host_and_changes_nothing(self, bridge, power_up):
        identity = power_up[1]
        assert identity.model
        assert identity.firmware
        assert Capability.DARK_AFTER_SILENCE in identity.capabilities
        assert identity.capabilities & 1 << 3, "five and six bytes a pixel"
        bridge.write(packet(0x01, bridge.next(), b"\x07and fields of a later version"))
        assert bridge.reply(bridge.sequence) == replace(identity, sequence=bridge.sequence)
        self.assert_still_red()

    @pytest.mark.parametrize("timing", [FAST, SLOW, Timing(360, 720, 1250, 80_000)])
    def test_a_trial_tells_the_timing_that_configure_makes(self, bridge, timing):
        tried = bridge.ask(TryTiming, 1, timing)
        self.assert_still_red()
        assert tried == TimingMade(tried.sequence, 1, bridge.configure(1, 6, timing))
        made, wanted = tried.timing, self.fixed or timing
        assert (made.t0h_ns, made.t1h_ns) == pytest.approx((wanted.t0h_ns, wanted.t1h_ns), abs=13)
        assert (made.period_ns, made.reset_ns) == (wanted.period_ns, wanted.reset_ns)

    def test_bad_settings_are_refused_and_change_nothing(self, bridge):
        most = self.limits[0].max_bytes
        for output in (0, len(self.limits) + 1, 255):
            assert self.refusal(Configure(bridge.next(), output, FAST, 3)) == (Reason.BAD_OUTPUT, output)
            assert self.refusal(TryTiming(bridge.next(), output, FAST)) == (Reason.BAD_OUTPUT, output)
        for length in ((most + 3 - most % 3, 3), (4, 3), (6, 4), (6, 0), (6, 2), (12, 5), (22, 11)):
            assert self.refusal(Configure(bridge.next(), 1, FAST, *length)) == (Reason.BAD_LENGTH, 1)
        for timing in (
            Timing(0, 920, 1250),
            Timing(920, 920, 1250),
            Timing(330, 1250, 1250),
            Timing(330, 920, 10_001),
            Timing(330, 920, 1250, 999),
            Timing(330, 920, 1250, 15_000_001),
        ):
            assert self.refusal(Configure(bridge.next(), 1, timing, 3)) == (Reason.BAD_TIMING, 1)
            assert self.refusal(TryTiming(bridge.next(), 1, timing)) == (Reason.BAD_TIMING, 1)
        self.assert_still_red()

    def test_messages_that_it_cannot_read_get_an_error_and_no_more(self, bridge):
        row = b"\x01" + bytes(4)
        for kind, payload, reason in (
            (0x00, b"", Reason.UNKNOWN_MESSAGE),
            (0x7F, b"future", Reason.UNKNOWN_MESSAGE),
            (0x01, b"", Reason.MALFORMED),
            (0x02, bytes(16), Reason.MALFORMED),
            (0x03, bytes(19), Reason.MALFORMED),
            (0x04, bytes(3), Reason.MALFORMED),
            (0x06, b"\x02" + row, Reason.MALFORMED),
            (0x06, b"\x02" + row * 2, Reason.MALFORMED),
            (0x06, b"\x09" + b"".join(bytes([n, 0, 0, 0, 0]) for n in range(1, 10)), Reason.MALFORMED),
        ):
            bridge.write(packet(kind, bridge.next(), payload))
            assert bridge.reply(bridge.sequence) == Refused(bridge.sequence, reason)
        self.assert_still_red()

    def test_echoed_replies_and_bad_chunks_get_no_answer(self, bridge):
        for kind, payload in ((0x86, b""), (0xFF, b"\x01\x00"), (0x90, b""), (0x05, b""), (0x05, bytes(9))):
            bridge.write(packet(kind, bridge.next(), payload))
        self.assert_still_red()

    def test_every_output_sends_its_own_bytes(self, bridge):
        generator = random.Random(1)
        frame = {n: generator.randbytes(3 * n) for n in self.plain}
        for output, data in frame.items():
            bridge.configure(output, len(data), SLOW if output % 2 == 0 else FAST)
        bridge.show(frame)
        bridge.show({1: BLUE})
        for output, data in (frame | {1: BLUE}).items():
            self.expect(data, output)
        assert bridge.status().configured == set(frame)

    @pytest.mark.parametrize(
        ("bytes_per_pixel", "pattern"),
        [(3, bytes(range(255))), (4, b"\xc0\xdb\xdc\xdb"), (5, bytes(range(1, 252)))],
    )
    def test_the_longest_frame_arrives_exactly(self, bridge, bytes_per_pixel, pattern):
        length = self.limits[0].max_bytes // bytes_per_pixel * bytes_per_pixel
        data = (pattern * length)[:length]
        bridge.configure(1, length, FAST, bytes_per_pixel)
        bridge.show({1: data})
        self.expect(data)

    def test_a_frame_may_come_a_byte_at_a_time_in_small_and_repeated_chunks(self, bridge):
        data, n = BLUE + GREEN, bridge.next()
        chunks = [Chunk(n, 1, 0, data[:1]), Chunk(n, 1, 0, data[:1]), Chunk(n, 1, 1, data[1:])]
        for byte in b"".join(map(encode, [*chunks, Commit(n, {1: crc32(data)})])):
            bridge.write(bytes([byte]))
        assert bridge.reply(n) == Shown(n)
        self.expect(data)

    def test_a_chunk_that_runs_past_the_length_is_ignored(self, bridge):
        n = bridge.next()
        chunks = [Chunk(n, 1, 0, BLUE), Chunk(n, 1, 3, RED * 2), Chunk(n, 1, 3, GREEN), Chunk(n, 1, 6, RED)]
        bridge.write(b"".join(map(encode, chunks)))
        assert bridge.send(Commit(n, {1: crc32(BLUE + GREEN)})) == Shown(n)
        self.expect(BLUE + GREEN)

    def test_a_partial_or_wrong_frame_is_never_shown(self, bridge):
        blue = BLUE * 2
        for parts, crc in (
            ([], crc32(b"")),
            ([(0, BLUE)], crc32(BLUE)),
            ([(3, BLUE), (0, BLUE)], crc32(blue)),
            ([(0, BLUE * 3)], crc32(blue)),
            ([(0, blue)], crc32(blue) ^ 1),
        ):
            n = bridge.next()
            chunks = [Chunk(n, 1, offset, data) for offset, data in parts]
            assert self.refusal(*chunks, Commit(n, {1: crc})) == (Reason.INCOMPLETE, 1)
        halves = Chunk(bridge.next(), 1, 0, BLUE), Chunk(bridge.next(), 1, 3, BLUE)
        assert self.refusal(*halves, Commit(bridge.sequence, {1: crc32(blue)})) == (Reason.INCOMPLETE, 1)
        self.assert_still_red()

    def test_a_commit_takes_all_its_outputs_or_none(self, bridge):
        second = Reason.NOT_CONFIGURED if len(self.limits) > 1 else Reason.BAD_OUTPUT
        for other, reason in ((2, second), (9, Reason.BAD_OUTPUT)):
            n = bridge.offer({1: BLUE * 2, other: BLUE})
            assert bridge.reply(n) == Refused(n, reason, other)
        self.assert_still_red()

    def test_hello_drops_an_unfinished_frame(self, bridge):
        hello, n = Hello(bridge.next()), bridge.next()
        messages = Chunk(n, 1, 0, BLUE * 2), hello, Commit(n, {1: crc32(BLUE * 2)})
        assert self.refusal(*messages) == (Reason.INCOMPLETE, 1)

    def test_no_flipped_or_lost_byte_shows(self, bridge):
        before = bridge.status()
        for place in range(1, len(encode_frame(0, {1: BLUE * 2})) - 1):
            for flip in (True, False):
                stream = encode_frame(bridge.next(), {1: BLUE * 2})
                damage = bytes([stream[place] ^ 0x10]) if flip else b""
                bridge.write(stream[:place] + damage + stream[place + 1 :])
        after = bridge.status()
        assert (after.frames_shown, after.frames_waiting) == (before.frames_shown, 0)
        assert {reply.reason for reply in bridge.unread} == {Reason.INCOMPLETE}
        bridge.unread.clear()
        self.assert_still_red()

    def test_it_finds_its_place_after_garbage_and_counts_it(self, bridge):
        noise = random.Random(2).randbytes(9000).replace(b"\xc0", b"")
        cut_off = encode_frame(bridge.next(), {1: BLUE * 2})[:9]
        for garbage in (b"AT+GCAP\r\n", b"\xdb", noise, cut_off, packet(0x07, 0, bytes(4100))):
            errors = bridge.status().crc_errors
            bridge.write(garbage)
            assert bridge.status().crc_errors == errors + 1
        self.assert_still_red()

    def test_repeated_bytes_cannot_bring_back_an_old_frame_or_setting(self, bridge):
        old = [encode(Configure(bridge.next(), 1, FAST, 3)), encode(SetSilence(bridge.next(), 1))]
        old.append(encode_frame(bridge.next(), {1: BLUE * 2}))
        first = bridge.sequence - 2
        bridge.show({1: RED * 2})
        bridge.write(b"".join(old) + encode_frame(bridge.sequence, {1: BLUE * 2}))
        for n in range(first, first + 4):
            assert bridge.reply(n) == Refused(n, Reason.STALE)
        self.assert_still_red()

    def test_hello_may_start_anywhere_and_numbers_wrap(self, bridge):
        bridge.sequence = 0xFFFF_FFFD
        bridge.hello()
        self.assert_still_red()
        assert bridge.sequence == 0
        assert self.refusal(Commit(1 << 31, {})) == (Reason.STALE, 0)

    def test_two_frames_may_be_in_flight_and_a_third_is_refused_whole(self, bridge):
        length = min(3000, self.limits[0].max_bytes // 3 * 3)
        bridge.configure(1, length, SLOW)
        frames = {bridge.next(): bytes([n, 0x55, n]) * (length // 3) for n in range(1, 9)}
        bridge.write(b"".join(encode_frame(n, {1: data}) for n, data in frames.items()))
        status = wait_until(self._settled_status, "the frames")
        shown = [reply.sequence for reply in bridge.unread if isinstance(reply, Shown)]
        refused = [reply for reply in bridge.unread if isinstance(reply, Refused)]
        assert shown[:2] == list(frames)[:2]
        assert shown == sorted(shown)
        assert refused
        assert refused == [Refused(n, Reason.BUSY) for n in frames if n not in shown]
        assert status.last_shown == shown[-1]
        self.expect(frames[shown[-1]])
        assert self.changes()[-len(shown) :] == [self.on_pin(frames[n]) for n in shown]

    def test_status_tells_of_a_frame_and_of_time(self, bridge):
        before = bridge.status()
        n = bridge.offer({1: BLUE * 2})
        during = bridge.status()
        assert (during.last_shown, during.frames_waiting) in {(n, 0), (before.last_shown, 1)}
        assert bridge.reply(n) == Shown(n)
        bridge.show({})
        after = bridge.status()
        assert (after.frames_shown, after.last_shown) == (before.frames_shown + 2, after.sequence - 1)
        assert after.longest_quiet_us >= 300
        wait_until(lambda: bridge.status().uptime_ms > after.uptime_ms, "the uptime to grow")

    def test_repeating_configure_changes_nothing(self, bridge):
        bridge.configure(1, 6)
        self.assert_still_red()

    def test_added_pixels_are_black_and_the_others_stay(self, bridge):
        bridge.configure(1, 12)
        self.expect(RED * 2 + bytes(6))

    def test_pixels_that_are_cut_off_are_blacked_out_first(self, bridge):
        bridge.configure(1, 3)
        bridge.show({1: GREEN})
        self.expect(GREEN)
        if not self.fixed:  # where every frame covers them anyway
            assert self.changes() in ([RED + bytes(3), GREEN], [RED + bytes(3), RED, GREEN])
        bridge.configure(1, 6)
        self.expect(GREEN + bytes(3))

    def test_another_size_of_pixel_starts_black(self, bridge):
        bridge.configure(1, 8, FAST, 4)
        self.expect(bytes(8))

    def test_a_released_output_is_blacked_out_and_then_as_at_power_up(self, bridge):
        made = bridge.send(Configure.release(bridge.next(), 1)).timing
        self.expect(b"")
        assert self.changes() == ([self.on_pin(b"")] if self.fixed else [bytes(6), BLACK_2048])
        assert made == bridge.ask(TryTiming, 1, Timing(330, 920, 1250, 300_000)).timing
        assert bridge.status().configured == frozenset()

    def test_silence_turns_it_dark_and_ends_the_session(self, bridge):
        assert bridge.ask(SetSilence, 50) == Done(bridge.sequence)
        self.expect(bytes(6))
        assert self.refusal(GetStatus(bridge.next())) == (Reason.NO_SESSION, 0)
        assert self.refusal(Commit(bridge.next(), {})) == (Reason.NO_SESSION, 0)
        bridge.write(encode(Hello(bridge.next())) + encode(SetSilence(bridge.next(), 0)))
        assert bridge.status().configured == {1}
        bridge.show({1: GREEN * 2})
        self.expect(GREEN * 2)
        assert self.changes() == [self.on_pin(bytes(6)), self.on_pin(GREEN * 2)]

    def test_requests_keep_silence_away(self, bridge):
        start_ms = bridge.status().uptime_ms
        bridge.ask(SetSilence, 1500)
        while isinstance(status := bridge.status(), Status) and status.uptime_ms < start_ms + 1700:
            time.sleep(0.02)
        assert bridge.ask(SetSilence, 0) == Done(bridge.sequence)
        self.assert_still_red()
