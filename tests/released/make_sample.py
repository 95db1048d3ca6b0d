"""Writes the sample of the version in the manifest. Run it once, on the very commit that is released:

    scripts/test tests/released/make_sample.py

First add to the home below whatever that release can store for the first time. The file's name keeps it out
of the suite. Its steps are tests only because each needs a fresh Home Assistant.
"""

import json
import shutil

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE, EVENT_HOMEASSISTANT_STOP
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest
import yaml

from tests.support.lights import act, off, on
from tests.support.udp import reserved_port
from workbench.paths import INTEGRATION

from .flash import KINDS, written_by
from .home import DOMAIN, ONE_PIXEL_GIF, add_bridge, get_layout, set_layout
from .sample import MADE_AT_S, SAMPLES, blueprints_folder, observe, open_sample, set_time, start

RELEASE = json.loads((INTEGRATION / "manifest.json").read_text())["version"]
FOLDER = SAMPLES / RELEASE
CORE_FILES = ("core.config_entries", "core.entity_registry", "core.device_registry", "core.area_registry")

GARDEN = """
chains:
  - {name: Fence, output: 1, chip: ws2812b, pixels: 24}
  - {name: Lanterns, output: 2, chip: tm1804b, pixels: 4, order: tied}
  - {name: Flood, output: 3, chip: tm1803, pixels: 10, supply: Small}
  - {name: Kitchen, output: 4, chip: sk6812_rgbw, pixels: 8, white_kelvin: 3000, max_brightness: 80}
  - {name: Counter, output: 5, chip: ws2805, pixels: 4, white_kelvin: [2700, 6000], direct_white: true}
  - {name: Larder, output: 6, chip: ws2811, pixels: 10, order: wcx, white_kelvin: [2200, 5000]}
  - {name: Shapes, output: 7, chip: ws2813, pixels: 108}
  - {name: Path, output: 8, chip: custom, pixels: 3, order: www,
     timing: {t0h_ns: 500, t1h_ns: 1200, period_ns: 2500, reset_ns: 400000}}
supplies:
  - {name: Small, amps: 0.5}
segments:
  - {name: Gate, pixels: 1/1-8, area: Garden}
  - {name: Hedge, pixels: 1/9-16}
  - {name: Pond, pixels: 1/17-24}
  - {name: Lanterns, pixels: 2/1-4}
  - {name: Flood, pixels: 3/1-10}
  - {name: Path, pixels: 8/1-3}
  - {name: Kitchen, pixels: 4/1-8, keep_effect: true}
  - {name: Counter, pixels: 5/1-4}
  - {name: Larder, pixels: 6/1-10, night_light: true}
  - {name: Sign, pixels: 7/1-64, shape: {matrix: 8x8, start: bottom right, direction: columns, zigzag: true,
     panels: 2x2, panel_start: top right, panel_direction: columns, panel_zigzag: true, panel_turned: true}}
  - {name: Dial, pixels: 7/65-76, shape: ring}
  - {name: Tree, pixels: 7/77-80, shape: {map: Spruce}}
  - {name: Upper, pixels: 7/81-86}
  - {name: Lower, pixels: 7/87-92}
  - {name: Roof, pixels: 7/93-100}
  - {name: Icon, pixels: 7/101-104, shape: {matrix: 2x2}}
  - {name: Bar, pixels: 7/105-108}
groups:
  - {name: Curtain, segments: [Upper, Lower], shape: {direction: rows, start: bottom left, zigzag: true},
     keep_effect: true}
maps:
  - {name: Spruce, data: "[[0, 0, 0], [2, 0, 1], [1, 2, 0], [1, 4, 1]]"}
palettes:
  - {name: Harbour, colors: navy teal gold, positions: 0 0.8 1}
formulas:
  - {name: Bands, formula: "palette(x / 2 + y / 2)"}
presets:
  - {name: Glow, color_temp_kelvin: 2400, brightness: 8}
  - {name: Quay, effect: "Pattern(palette=Harbour, size=2, mirror=true)", brightness: 200}
  - {name: Amber, effect: "Spotlights(background=navy, intensity=0.8)", rgb_color: [255, 160, 0]}
playlists:
  - {name: Evening, duration: 700, fade: 2, shuffle: true,
     steps: [Quay, Amber, {effect: Bands, duration: 900}]}
  - {name: Once, repeat: false, steps: [red, {effect: Evening, duration: 60, fade: 0}]}
"""
HOUSE = """
chains:
  - {name: Wall, output: 1, chip: tm1804b, pixels: 48, order: grb, gamma: 2, white_balance: [1, 0.9, 0.8],
     floor: 6, volts: 12, supply: Cellar, channel_ma: 17.5, idle_ma: 1.5,
     timing: {t0h_ns: 350, t1h_ns: 800, period_ns: 1300, reset_ns: 350000}}
  - {name: Ceiling, output: 2, chip: sk6812_rgbw, pixels: 12, supply: Cellar}
  - {name: Eaves, output: 3, chip: sm16825, pixels: 6, white_kelvin: [2700, 6500]}
  - {name: Bench, output: 4, chip: tm1814, pixels: 4}
  - {name: Fir, output: 5, chip: apa102, pixels: 30}
supplies:
  - {name: Cellar, amps: 8.5, relay: input_boolean.mains, relay_on_delay_s: 0.25, relay_off_delay_s: 45,
     powers_bridge: true}
segments:
  - {name: Desk, pixels: "1/1-4, gap 3, 1/10-5", order: brg, white_balance: [0.7, 1, 0.9], at_start: "on",
     area: Study, hidden: true}
  - {name: Shelf, pixels: "1/11-16, 2/1-2", area: Study}
  - {name: Step 1, pixels: 1/17-20, hidden: true}
  - {name: Step 2, pixels: 1/24-21, hidden: true}
  - {name: Porch, pixels: 1/25-30}
  - {name: Night light, pixels: 1/31-32, at_start: "off"}
  - {name: Küche & Bar, pixels: 1/33-36}
  - {name: Cupboard, pixels: 1/37-38}
  - {name: Mirror, pixels: 1/39-46}
  - {name: Bed, pixels: 2/3-8}
  - {name: Reading, pixels: 2/9-12}
  - {name: Eaves, pixels: 3/1-6, centre: 2, power_on: "on",
     fallback: {color_temp_kelvin: 3000, brightness_pct: 60}}
  - {name: Bench, pixels: 4/1-4, power_on: "off", fallback: {rgb_color: [255, 0, 40]}}
  - {name: Fir, pixels: 5/1-30, shape: {tree: 3, start: top}}
buttons:
  - {name: Door, pin: 1, kind: push, light: Eaves}
  - {name: Landing, pin: 2, kind: motion, light: Stair, on_time_s: 300}
  - {name: Rocker, pin: 3, kind: switch}
paintings:
  - {name: Ends, colors: "2700K black*2 red"}
groups:
  - {name: Stair, segments: [Step 1, Step 2], lit_only: true, centre: 3, area: Hall}
  - {name: Outside, segments: [Porch, light.gate]}
presets:
  - {name: Reef, effect: "Wave(speed=0.02, palette=Ocean, reverse=true)"}
  - {name: Fête, effect: "Stripes(colors=red white 0040ff)"}
  - {name: Slow dawn, effect: "Sunrise(duration=45min)"}
"""
INPUTS = """
- {name: TV, protocol: ddp, light: Roof, port: PORT, sender: 127.0.0.1, start_channel: 4, timeout_s: 5}
- {name: Show, protocol: e131, light: Curtain, port: PORT, universe: 3, universe_size: 512, channels: rgbw}
- {name: Music, protocol: sendspin, url: "ws://127.0.0.1:PORT/sendspin"}
- {name: Track, protocol: demo_track}
"""
OPTIONS = (
    {"default_transition": "0.4", "silence_timeout": "7200"},
    {"default_transition": "0.1", "silence_timeout": "0"},
)


def write(name, data):
    (FOLDER / name).parent.mkdir(parents=True, exist_ok=True)
    (FOLDER / name).write_text(json.dumps(data, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")


async def light_up(hass, clock):
    """Moving effects are slow, so that the instant at which a frame is drawn hardly shows."""
    await on(hass, "desk", rgb_color=(255, 120, 40), brightness=200)
    await on(hass, "shelf", effect="Fête", brightness=150)
    await on(hass, "stair", color_temp_kelvin=2700, brightness=90)
    await on(hass, "outside", effect="Gradient(palette=Lava, reverse=true)", brightness=220)
    await on(hass, "night_light cupboard", rgb_color=(0, 255, 80), brightness=77)
    await on(hass, "mirror", effect="Reef", brightness=255)
    await on(hass, "hedge", effect="Rainbow(speed=0.02)", brightness=180)
    await on(hass, "pond", effect="Flag(colors=blue yellow)", brightness=255)
    await on(hass, "kuche_bar", rgb_color=(255, 0, 0), brightness=40)
    await on(hass, "reading", effect="Gradient(palette=Forest)", brightness=255)
    await on(hass, "lanterns path", brightness=130)
    await on(hass, "flood", rgb_color=(255, 255, 255), brightness=255)
    await on(hass, "kitchen", color_temp_kelvin=3000, brightness=255)
    await on(hass, "counter", rgbww_color=(10, 0, 30, 200, 100), brightness=255)
    await on(hass, "larder", effect="Glow")
    await on(hass, "sign", effect='Text(text="@")', brightness=255)
    await on(hass, "dial tree", effect="Gradient(palette=Harbour, angle=45)", brightness=255)
    await on(hass, "curtain", effect="Bands(palette=Ice)", brightness=255)
    await on(hass, "roof", effect="Evening", brightness=255)
    await on(hass, "icon", effect='Image(image="Dot")', brightness=255)
    await on(hass, "eaves", effect="Gradient(palette=Ice, mirror=true)", brightness=3)
    await on(hass, "bench", effect="Ends", brightness=255)
    await on(hass, "fir", effect="Gradient(palette=Forest, angle=90)", brightness=90)
    await clock.advance(2)
    await act(hass, "save_scene", "eaves stair cupboard", name="Late")
    await act(hass, "set_favorites", "bench", effects=["Ends", "Fire", "Reef"])
    await act(hass, "show_holiday", "step_1", usual_look="2700K")
    await off(hass, "desk cupboard")
    await on(hass, "kuche_bar", rgb_color=(0, 60, 255), brightness=250, transition=3600)
    await on(hass, "reading", effect="Ombre", rgb_color=(255, 0, 255), transition=3600)
    await off(hass, "pond", transition=3600)
    await on(hass, "bed", effect="Slow dawn", brightness=240)


async def add_inputs(hass, clock, entry):
    """They end switched off, so that opening the sample opens no port."""
    layout = await get_layout(hass, entry.entry_id)
    with reserved_port() as port:
        layout["inputs"] = yaml.safe_load(INPUTS.replace("PORT", str(port)))
        await set_layout(hass, entry.entry_id, layout)
        await clock.advance(1)
        await hass.services.async_call("switch", "turn_off", {"entity_id": "all"}, True)
    await on(hass, "bar", effect="Meter(source=Track)", brightness=255)
    layout = await get_layout(hass, entry.entry_id)
    layout["inputs"][-1]["name"] = "Tune"
    await set_layout(hass, entry.entry_id, layout)


async def personalise(hass, house):
    layout = await get_layout(hass, house.entry_id)
    layout["groups"][1]["name"] = "Front"
    await set_layout(hass, house.entry_id, layout)
    entities, devices = er.async_get(hass), dr.async_get(hass)
    attic = ar.async_get(hass).async_create("Attic").id
    entities.async_update_entity("light.mirror", new_entity_id="light.vanity", name="Vanity", area_id=attic)
    entities.async_update_entity("light.gate", new_entity_id="light.garden_gate")
    entities.async_update_entity("light.path", hidden_by=er.RegistryEntryHider.USER)
    entities.async_update_entity("light.step_2", hidden_by=None)
    devices.async_update_device(entities.async_get("light.bed").device_id, name_by_user="Bunk", area_id=attic)
    (blueprints_folder(hass) / "sensor_gauge.yaml").unlink()
    with (blueprints_folder(hass) / "doorbell_flash.yaml").open("a") as file:
        file.write("# Edited by its user.\n")


@pytest.mark.parametrize("load_registries", [False])
async def test_build_the_home(hass, hass_storage, clock, boards, socket_enabled):
    if FOLDER.exists():
        pytest.exit(f"{RELEASE} has its sample already")
    set_time(clock, MADE_AT_S)
    await start(hass)
    garden = await add_bridge(hass, boards["Garden"], "Garden", yaml.safe_load(GARDEN))
    house = await add_bridge(hass, boards["House"], "House", yaml.safe_load(HOUSE))
    for entry, options in zip((house, garden), OPTIONS, strict=True):
        form = await hass.config_entries.options.async_init(entry.entry_id)
        await hass.config_entries.options.async_configure(form["flow_id"], options)
    await clock.advance(1)
    await act(hass, "save_image", name="Dot", data=ONE_PIXEL_GIF)
    await add_inputs(hass, clock, garden)
    await light_up(hass, clock)
    await act(hass, "rename_palette", name="Harbour", new_name="Marina")
    await act(hass, "rename_playlist", name="Evening", new_name="Dusk")
    await act(hass, "save_preset", name="Hearth", effect="Fire", speed=0.5, palette="Autumn")
    await act(hass, "save_preset", name="Slip", effect="Candle")
    await act(hass, "delete_preset", name="Slip")
    await personalise(hass, house)
    await clock.advance(120)
    write("backup.json", (await act(hass, "get_backup"))["backup"])
    for event in (EVENT_HOMEASSISTANT_STOP, EVENT_HOMEASSISTANT_FINAL_WRITE):
        hass.bus.async_fire(event)
        await hass.async_block_till_done()

    for key, content in hass_storage.items():
        if key in CORE_FILES or key.startswith(DOMAIN):
            write(f"storage/{key}", content)
    shutil.copytree(blueprints_folder(hass), FOLDER / "blueprints")


@pytest.mark.parametrize("load_registries", [False])
async def test_note_what_it_shows(hass, hass_storage, clock, boards):
    await open_sample(hass, hass_storage, clock, RELEASE)
    write("opened.json", await observe(hass, clock, boards))


async def test_note_the_effects(hass, room, hass_ws_client):
    client = await hass_ws_client(hass)
    await client.send_json_auto_id({"type": "pixel_chain/card/effects"})
    listed = (await client.receive_json())["result"]
    effects = {effect["name"]: " ".join(effect["settings"]) for effect in listed["effects"]}
    write("effects.json", {"effects": effects, "palettes": [each["name"] for each in listed["palettes"]]})


@pytest.mark.parametrize("kind", KINDS)
def test_note_what_a_bridge_stores(kind, tmp_path, socket_enabled):
    (FOLDER / "flash").mkdir(exist_ok=True)
    (FOLDER / f"flash/{kind}.hex").write_text(written_by(kind, tmp_path).hex("\n", -48) + "\n")
