"""A made-up piece of music, to try sound effects with nothing else set up. It opens no port."""

from ..protocol import InputProtocol, Kind

PROTOCOL = InputProtocol(kind=Kind.SOUND, settings={})
