"""What can stand between Home Assistant and a node: a slow network, or the API's encryption."""

from base64 import b64decode
from contextlib import contextmanager, suppress
from queue import SimpleQueue
import socket
import struct
from threading import Thread
import time

from cryptography.exceptions import InvalidTag
from noise.connection import NoiseConnection

from tests.support.real_ha import sockets_allowed
from workbench.emulators.emulate_esphome import URL


@contextmanager
def _relayed(node, relay):
    """Yield a URL. `relay` gets each connection to it, one to the node, and a way to start threads."""
    with sockets_allowed():
        server = socket.create_server(("127.0.0.1", 0))
    sockets, threads = [], []

    def spawn(work, *arguments):
        def until_closed():
            with suppress(OSError):
                work(*arguments)

        threads.append(Thread(target=until_closed))
        threads[-1].start()

    def serve():
        while True:
            ends = server.accept()[0], socket.create_connection(("127.0.0.1", node.port))
            for end in ends:
                end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            sockets.extend(ends)
            spawn(relay, *ends, spawn)

    with sockets_allowed(), server:
        spawn(serve)
        try:
            yield URL.format(port=server.getsockname()[1])
        finally:
            server.shutdown(socket.SHUT_RDWR)
            threads[0].join()
            for each in sockets:
                _hang_up(each)
            for thread in threads:
                thread.join()
            for each in sockets:
                each.close()


def _hang_up(end):
    with suppress(OSError):
        end.shutdown(socket.SHUT_RDWR)


def delayed(node, round_trip_s):
    """Give a URL that reaches the node with half of this delay each way, however much is under way."""

    def take(source, under_way):
        try:
            while data := source.recv(65536):
                under_way.put((time.monotonic() + round_trip_s / 2, data))
        finally:
            under_way.put(None)

    def deliver(target, under_way):
        for due_s, data in iter(under_way.get, None):
            time.sleep(max(due_s - time.monotonic(), 0))
            target.sendall(data)
        target.shutdown(socket.SHUT_WR)

    def relay(near, far, spawn):
        for source, target in ((near, far), (far, near)):
            under_way = SimpleQueue()
            spawn(take, source, under_way)
            spawn(deliver, target, under_way)

    return _relayed(node, relay)


def _read(source, count):
    if len(data := source.recv(count, socket.MSG_WAITALL) if count else b"") < count:
        raise ConnectionResetError
    return data


def _read_varint(source):
    (byte,) = _read(source, 1)
    return byte if byte < 0x80 else byte & 0x7F | _read_varint(source) << 7


def _varint(number):
    return bytes([number]) if number < 0x80 else bytes([number & 0x7F | 0x80]) + _varint(number >> 7)


class Encryption:
    """A device's side of the API's Noise framing. A node's own needs libraries that the tests don't fetch."""

    def __init__(self, key):
        self._key, self._clients = key, []

    def before(self, node):
        """Give a URL, still without a key, that reaches the node only with one."""
        return _relayed(node, self._relay)

    def flash(self, key):
        """Take another key, and drop the connections as an update does."""
        self._key = key
        for client in self._clients:
            _hang_up(client)

    def _relay(self, near, far, spawn):
        self._clients.append(near)
        try:
            if noise := self._shake_hands(near):
                spawn(self._encrypt, noise, far, near)
                while True:
                    message = noise.decrypt(self._receive(near))
                    kind, length = struct.unpack_from(">HH", message)
                    far.sendall(b"\0" + _varint(length) + _varint(kind) + message[4:])
        finally:
            _hang_up(near)
            _hang_up(far)

    def _shake_hands(self, near):
        if near.recv(1, socket.MSG_PEEK) != b"\1":
            near.recv(65536)
            self._send(near, b"\1Bad indicator byte")
            return None
        noise = NoiseConnection.from_name(b"Noise_NNpsk0_25519_ChaChaPoly_SHA256")
        noise.set_as_responder()
        noise.set_psks(b64decode(self._key))
        hello = self._receive(near)
        noise.set_prologue(b"NoiseAPIInit" + struct.pack(">H", len(hello)) + hello)
        noise.start_handshake()
        self._send(near, b"\1")
        try:
            noise.read_message(self._receive(near)[1:])
        except InvalidTag:
            self._send(near, b"\1Handshake MAC failure")
            return None
        self._send(near, b"\0" + noise.write_message())
        return noise

    def _encrypt(self, noise, far, near):
        while _read(far, 1) == b"\0":
            length, kind = _read_varint(far), _read_varint(far)
            self._send(near, noise.encrypt(struct.pack(">HH", kind, length) + _read(far, length)))

    @staticmethod
    def _receive(near):
        _, length = struct.unpack(">BH", _read(near, 3))
        return _read(near, length)

    @staticmethod
    def _send(near, frame):
        near.sendall(struct.pack(">BH", 1, len(frame)) + frame)
