"""Packets made straight from docs/dev/protocol.md, without the codec under test."""


def crc(data):
    value = 0xFFFFFFFF
    for byte in data:
        value ^= byte
        for _ in range(8):
            value = (value >> 1) ^ (0xEDB88320 if value & 1 else 0)
    return value ^ 0xFFFFFFFF


def packet(kind, sequence, payload=b""):
    body = bytes([kind]) + sequence.to_bytes(4, "little") + payload
    body += crc(body).to_bytes(4, "little")
    escapes = {0xC0: b"\xdb\xdc", 0xDB: b"\xdb\xdd"}
    return b"\xc0" + b"".join(escapes.get(byte, bytes([byte])) for byte in body) + b"\xc0"
