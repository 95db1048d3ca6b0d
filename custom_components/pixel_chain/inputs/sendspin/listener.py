"""What a connection to a Sendspin server reports."""

from ...engine.effects.sound.hearing import Reading


class Listener:
    """Is told what happens on one connection."""

    def access(self, *, is_granted: bool) -> None:
        """The server has said whether it will send sound. It does so on connecting, and after each change."""

    def code(self, digits: str | None) -> None:
        """Pairing has begun and the user must give the server this code, or it has ended."""

    def paired(self) -> None:
        """The credentials have changed."""

    def reading(self, reading: Reading, in_s: float) -> None:
        """This reading will sound so many seconds from now."""

    def beat(self, in_s: float) -> None:
        """A beat will sound so many seconds from now."""

    def cleared(self) -> None:
        """What has been announced will not sound after all."""
