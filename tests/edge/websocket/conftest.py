"""A stand-in for the card: Home Assistant's websocket, under a clock that stands still."""

from base64 import b64decode
import time

from homeassistant.auth.const import GROUP_ID_USER
from homeassistant.auth.models import Group
from homeassistant.auth.permissions import PermissionLookup
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest
from pytest_homeassistant_custom_component.common import CLIENT_ID, MockUser


class Card:
    def __init__(self, client, clock):
        self.client = client
        self._clock = clock
        self._events = []

    async def send(self, kind, /, **fields):
        await self.client.send_json_auto_id({"type": kind, **fields})
        while (message := await self.client.receive_json())["type"] == "event":
            self._events.append(message["event"])
        return message

    async def ask(self, command, **fields):
        answer = await self.send(f"pixel_chain/card/{command}", **fields)
        assert answer["success"], answer
        return answer["result"]

    async def refusal(self, command, **fields):
        """Return the error's translation key, or its code if it is Home Assistant's own."""
        error = (await self.send(f"pixel_chain/card/{command}", **fields))["error"]
        assert error["message"] != error.get("translation_key")
        return error.get("translation_key") or error["code"]

    async def unsubscribe(self, event):
        assert (await self.send("unsubscribe_events", subscription=event["stream"]))["success"]

    async def news(self, *, ask_for_next=True, within_s=1.1):
        """Return the event that comes within that time, if one does. Never may two."""
        await self._clock.advance(within_s)
        await self.send("ping")
        assert len(self._events) <= 1
        event = self._events.pop() if self._events else None
        if event and ask_for_next:
            await self.ask("next", stream=event["stream"])
        return event

    async def all_news(self):
        """Return the events until there are no more, each laid over the last."""
        merged = {}
        while event := await self.news():
            merged |= event
        return merged

    async def watch(self, **fields):
        await self.ask("watch", **fields)
        return await self.news()


async def plug_in(hass, clock, entry, board):
    """An attempt on the absent port may still be running in a thread, which the clock doesn't hurry."""
    board.plug()
    while not entry.runtime_data.connection.available:
        await hass.async_add_executor_job(time.sleep, 0.01)
        await clock.advance(0.25)


def words(encoded):
    """Return pixels as one hex word each."""
    return b64decode(encoded).hex(" ", 3).split()


@pytest.fixture
async def open_card(hass, clock, hass_ws_client, hass_access_token):
    """Return what connects a card: an admin's, or that of the given user."""

    async def connect(user=None):
        token = hass_access_token
        if user:
            refresh_token = await hass.auth.async_create_refresh_token(user, CLIENT_ID)
            token = hass.auth.async_create_access_token(refresh_token)
        return Card(await hass_ws_client(hass, token), clock)

    return connect


@pytest.fixture
async def resident(hass):
    """A user who may use every light, but is no admin."""
    return MockUser(groups=[await hass.auth.async_get_group(GROUP_ID_USER)]).add_to_hass(hass)


@pytest.fixture
def guest(hass):
    """Return what makes a user with this policy for entities."""

    def make(**policy):
        user = MockUser(groups=[Group(name="Guests", policy={"entities": policy})]).add_to_hass(hass)
        user.perm_lookup = PermissionLookup(er.async_get(hass), dr.async_get(hass))
        return user

    return make
