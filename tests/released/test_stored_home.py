"""Today's code opens the home that each release stored, and shows what that release showed."""

from base64 import b64decode

from homeassistant.helpers import issue_registry as ir
import pytest

from custom_components.pixel_chain.home import get_home
from tests.support.lights import act, on, restart, state
from workbench.paths import INTEGRATION

from .home import DOMAIN, get_layout, lost, set_layout
from .sample import RELEASES, SAMPLES, blueprints_folder, observe, open_sample, read, strips

pytestmark = [
    pytest.mark.parametrize("load_registries", [False]),
    pytest.mark.parametrize("release", RELEASES),
]


@pytest.fixture
async def opened(hass, hass_storage, clock, boards, release, caplog):
    """Open the sample, and return what its release showed. Nothing may complain meanwhile."""
    await open_sample(hass, hass_storage, clock, release)
    yield read(release, "opened.json")
    assert [issue_id for domain, issue_id in ir.async_get(hass).issues if domain == DOMAIN] == []
    records = [*caplog.get_records("setup"), *caplog.get_records("call")]
    assert [record.getMessage() for record in records if record.levelname == "ERROR"] == []


def unlike(released, today):
    """Return the strips that differ by more than rounding: a frame may be drawn an instant later."""

    def alike(first, second):
        pairs = zip(bytes.fromhex(first), bytes.fromhex(second), strict=True)
        return len(first) == len(second) and all(abs(one - other) <= 1 for one, other in pairs)

    return {name: (data, today[name]) for name, data in released.items() if not alike(data, today[name])}


async def test_it_opens_whole_and_its_fades_go_on(hass, clock, boards, opened):
    today = await observe(hass, clock, boards)

    assert lost(opened["bridges"], today["bridges"]) == []
    assert lost(opened["entities"], today["entities"]) == []
    for entity_id, kwh in opened["energy_kwh"].items():
        assert today["energy_kwh"][entity_id] == pytest.approx(kwh, rel=0.05)
    for then, now in zip(opened["moments"], today["moments"], strict=True):
        assert lost(then["states"], now["states"]) == []
        assert unlike(then["strips"], now["strips"]) == {}


async def test_it_is_still_whole_once_today_has_written_it(hass, clock, boards, opened):
    """Restoring the release's own backups makes today's code write every item."""
    for bridge in opened["bridges"].values():
        await set_layout(hass, bridge["entry_id"], bridge["layout"])
    await restart(hass, clock)
    await clock.advance(1)

    for bridge in opened["bridges"].values():
        assert lost(bridge["layout"], await get_layout(hass, bridge["entry_id"])) == []
    assert unlike(opened["moments"][0]["strips"], await strips(hass, boards)) == {}


async def test_old_scenes_find_their_presets_and_a_group_by_its_former_name(hass, clock, opened):
    for preset in opened["bridges"]["House"]["layout"]["presets"]:
        assert preset["name"] in state(hass, "cupboard")["effect_list"]
        await on(hass, "cupboard", effect=preset["name"])
        assert state(hass, "cupboard")["effect"] == (preset["name"] if "effect" in preset else "off")
    await on(hass, "porch", effect="Flag @ Outside")
    assert state(hass, "porch")["effect"] == "Flag @ Front"


async def test_keys_and_former_names_that_nothing_shows_are_read(hass, opened, release):
    stored = {file.name: read(release, file)["data"] for file in (SAMPLES / release / "storage").iterdir()}
    for input_id, keys in stored.get(f"{DOMAIN}.sendspin", {}).get("inputs", {}).items():
        assert (await get_home(hass).sendspin_keys.async_stored(input_id)).private_key == b64decode(
            keys["private_key"]
        )
    for names in stored.get(f"{DOMAIN}.inputs", {}).get("former_names", {}).values():
        await on(hass, "cupboard", effect=f"Meter(source={names[0]})")
        assert state(hass, "cupboard")["effect"].startswith("Meter")


async def test_its_library_is_whole_and_its_backup_is_restored(hass, clock, opened, release):
    library = (await act(hass, "get_backup"))["backup"]["library"]
    if not (SAMPLES / release / "backup.json").exists():
        # Before 2.0.0, a sample has its library only in its layouts.
        assert {each["name"] for each in opened["bridges"]["House"]["layout"]["presets"]} == {
            each["name"] for each in library["presets"]
        }
        return
    backup = read(release, "backup.json")
    assert lost(backup["library"], library) == []
    assert state(hass, "bench")["effect_list"][:4] == ["off", "Ends", "Fire", "Reef"]
    assert "Slip" in [each.name for each in get_home(hass).library.bin_of("presets")]

    await act(hass, "delete_scene", name="Late")
    await act(hass, "restore_backup", backup=backup)
    today = (await act(hass, "get_backup"))["backup"]
    assert lost({key: backup[key] for key in ("bridges", "library")}, today) == []
    await clock.advance(25)  # The device registry tidies up after a deletion.
    assert hass.states.get("scene.late")


async def test_only_untouched_blueprints_are_renewed(hass, opened, release):
    copies = blueprints_folder(hass)
    edited = (SAMPLES / release / "blueprints/doorbell_flash.yaml").read_text()
    assert (copies / "doorbell_flash.yaml").read_text() == edited
    assert not (copies / "sensor_gauge.yaml").exists()
    for name in ("motion_stair_light.yaml", "sunrise_alarm.yaml"):
        assert (copies / name).read_text() == (INTEGRATION / "blueprints" / name).read_text()
