"""What several commands share."""

from collections.abc import Iterator
from contextlib import contextmanager

from homeassistant.components.websocket_api import (
    ERR_HOME_ASSISTANT_ERROR,
    ERR_UNAUTHORIZED,
    ActiveConnection,
)
from homeassistant.exceptions import HomeAssistantError, Unauthorized
import probatio

from ..core.errors import translated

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
