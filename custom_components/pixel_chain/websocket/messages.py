"""What several commands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from homeassistant.components.websocket_api import (
    ERR_HOME_ASSISTANT_ERROR,
    ERR_UNAUTHORIZED,
    ActiveConnection,
)
from homeassistant.exceptions import HomeAssistantError, Unauthorized
import probatio

from ..const import DOMAIN
from ..core.errors import sentence, translated
from ..editing.consequences import Consequences
from ..engine.model.errors import PixelChainError

RGB = probatio.All([probatio.All(int, probatio.Range(0, 255))], probatio.Length(3, 3))


@contextmanager
def refusals(connection: ActiveConnection, msg_id: int, action: str | None = None) -> Iterator[None]:
    """Send our errors to the card, translated. Raised any further, they would also fill the log.

    They name a field by its label in the form of `action`.
    """
    try:
        with translated(action):
            yield
    except Unauthorized:
        connection.send_error(msg_id, ERR_UNAUTHORIZED, "Unauthorized")
    except HomeAssistantError as error:
        connection.send_error(
            msg_id,
            ERR_HOME_ASSISTANT_ERROR,
            str(error),
            error.translation_key,
            error.translation_domain,
            error.translation_placeholders,
        )


def describe_message(error: PixelChainError) -> dict[str, Any]:
    """Return a message in the shape of a refusal, which the card shows in the user's language."""
    return {
        "message": sentence(error),
        "translation_domain": DOMAIN,
        "translation_key": error.key,
        "translation_placeholders": error.placeholders,
    }


def describe_consequences(consequences: Consequences) -> dict[str, Any]:
    """The card shows the `messages`, and sends the `consequences` back if the user accepts them."""
    messages = [describe_message(each) for each in consequences.messages()]
    return {"consequences": consequences.sentences(), "messages": messages}
