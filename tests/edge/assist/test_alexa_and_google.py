"""Home Assistant's Alexa and Google Assistant handlers, called in process with those services' messages."""

from homeassistant.components import alexa, google_assistant
from homeassistant.components.alexa import smart_home as alexa_home
from homeassistant.components.google_assistant import smart_home as google_home
from homeassistant.components.google_assistant.http import GoogleConfig
from homeassistant.setup import async_setup_component
import pytest

from tests.support.lights import act, on
from tests.support.voice import DARK, HOUSE, WHITE, looks

HALF = pytest.approx(128, abs=2)


@pytest.fixture
async def house(hass, add_bridge):
    assert await async_setup_component(hass, "homeassistant", {})
    await add_bridge(HOUSE)


@pytest.fixture
async def ask_alexa(hass, house):
    config = alexa_home.AlexaConfig(hass, alexa.SMART_HOME_SCHEMA({}))
    await config.async_initialize()

    async def ask(directive, light=None, **payload):
        namespace, _, name = f"Alexa.{directive}".rpartition(".")
        header = {"namespace": namespace, "name": name, "messageId": "1", "payloadVersion": "3"}
        message = {"header": header, "payload": payload}
        if light:
            message["endpoint"] = {"endpointId": f"light#{light}"}
        answer = await alexa_home.async_handle_message(hass, config, {"directive": message})
        assert answer["event"]["header"]["name"] != "ErrorResponse"
        await hass.async_block_till_done()
        return answer

    return ask


async def test_alexa_finds_a_stair_as_one_light(ask_alexa):
    endpoints = (await ask_alexa("Discovery.Discover"))["event"]["payload"]["endpoints"]
    assert [each["friendlyName"] for each in endpoints] == ["Desk", "Shelf", "Stair"]
    for each in endpoints:
        interfaces = {capability["interface"] for capability in each["capabilities"]}
        kinds = ("Power", "Brightness", "Color", "ColorTemperature")
        assert interfaces >= {f"Alexa.{kind}Controller" for kind in kinds}


@pytest.mark.parametrize(("light", "place"), [("desk", 0), ("stair", 2)])
async def test_alexa_commands(board, ask_alexa, light, place):
    await ask_alexa("PowerController.TurnOn", light)
    assert looks(board) == [WHITE if each == place else DARK for each in range(3)]
    await ask_alexa("ColorTemperatureController.SetColorTemperature", light, colorTemperatureInKelvin=2700)
    assert looks(board)[place] == (255, 167, 87)
    report = {
        each["name"]: each["value"]
        for each in (await ask_alexa("ReportState", light))["context"]["properties"]
    }
    assert (report["powerState"], report["brightness"]) == ("ON", 100)
    await ask_alexa("ColorController.SetColor", light, color={"hue": 120, "saturation": 1, "brightness": 1})
    await ask_alexa("BrightnessController.SetBrightness", light, brightness=50)
    assert looks(board)[place] == (0, HALF, 0)
    await ask_alexa("PowerController.TurnOff", light)
    assert looks(board) == [DARK] * 3


@pytest.fixture
async def ask_google(hass, hass_admin_user, house):
    config = GoogleConfig(hass, google_assistant.GOOGLE_ASSISTANT_SCHEMA({"project_id": "house"}))
    await config.async_initialize()

    async def ask(intent, **payload):
        message = {"requestId": "1", "inputs": [{"intent": f"action.devices.{intent}", "payload": payload}]}
        user = hass_admin_user.id
        answer = await google_home.async_handle_message(hass, config, user, user, message, "cloud")
        await hass.async_block_till_done()
        return answer["payload"]

    yield ask
    config.async_deinitialize()


async def test_google_finds_a_stair_as_one_light_in_its_room(ask_google):
    devices = (await ask_google("SYNC"))["devices"]
    rooms = {each["name"]["name"]: each["roomHint"] for each in devices}
    assert rooms == {"Desk": "Study", "Shelf": "Study", "Stair": "Hallway"}
    for each in devices:
        assert each["attributes"]["colorTemperatureRange"] == {
            "temperatureMinK": 2000,
            "temperatureMaxK": 6500,
        }


@pytest.mark.parametrize(("room", "places"), [("Study", [0, 1]), ("Hallway", [2])])
async def test_google_commands_a_room(board, ask_google, room, places):
    devices = [
        {"id": each["id"]} for each in (await ask_google("SYNC"))["devices"] if each["roomHint"] == room
    ]

    async def command(name, colour, **params):
        execution = [{"command": f"action.devices.commands.{name}", "params": params}]
        answer = await ask_google("EXECUTE", commands=[{"devices": devices, "execution": execution}])
        assert {each["status"] for each in answer["commands"]} == {"SUCCESS"}
        assert looks(board) == [colour if place in places else DARK for place in range(3)]

    await command("OnOff", WHITE, on=True)
    await command("ColorAbsolute", (255, 167, 87), color={"temperature": 2700})
    for report in (await ask_google("QUERY", devices=devices))["devices"].values():
        assert (report["on"], report["brightness"], report["color"]["temperatureK"]) == (True, 100, 2700)
    await command(
        "ColorAbsolute", (0, 0, 255), color={"spectrumHSV": {"hue": 240, "saturation": 1, "value": 1}}
    )
    await command("BrightnessAbsolute", (0, 0, HALF), brightness=50)
    await command("OnOff", DARK, on=False)


async def test_white_ends_an_effect_and_off_reaches_a_bridge_that_is_away(
    hass, clock, board, ask_alexa, ask_google
):
    async def google(name, **params):
        execution = [{"command": f"action.devices.commands.{name}", "params": params}]
        await ask_google("EXECUTE", commands=[{"devices": [{"id": "light.desk"}], "execution": execution}])

    def alexa(directive, **payload):
        return ask_alexa(directive, "desk", **payload)

    warm = (255, 167, 87)
    for ask, colour in (
        (alexa("ColorTemperatureController.SetColorTemperature", colorTemperatureInKelvin=2700), warm),
        (alexa("ColorController.SetColor", color={"hue": 0, "saturation": 0, "brightness": 1}), WHITE),
        (google("ColorAbsolute", color={"temperature": 2700}), warm),
        (google("ColorAbsolute", color={"spectrumRGB": 0xFFFFFF}), WHITE),
        (google("ColorAbsolute", color={"spectrumHSV": {"hue": 0, "saturation": 0, "value": 1}}), WHITE),
    ):
        await on(hass, "desk", effect="Comet", rgb_color=[255, 0, 0])
        await ask
        assert looks(board) == [colour, DARK, DARK]

    for ask in (alexa("PowerController.TurnOff"), google("OnOff", on=False)):
        await on(hass, "desk")
        board.unplug()
        await clock.advance(310)
        await ask
        board.plug()
        await clock.advance(2)
        assert looks(board) == [DARK] * 3


async def test_google_is_offered_a_light_s_favourites_as_its_modes(hass, ask_google):
    await act(hass, "set_favorites", "desk", effects=["Candle", "Flag"])
    desk = next(each for each in (await ask_google("SYNC"))["devices"] if each["id"] == "light.desk")
    (modes,) = desk["attributes"]["availableModes"]
    assert [each["setting_name"] for each in modes["settings"]] == ["off", "Candle", "Flag"]
