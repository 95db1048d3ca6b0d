"""A document restores every kind that the library collects, and a kind may name those before it."""

from unittest.mock import patch

import pytest

from custom_components.pixel_chain.library.library import KINDS
from custom_components.pixel_chain.library.presets import PresetKind
from tests.support.flows import get_layout, set_layout
from tests.support.lights import act, layout, refused


class Favourites(PresetKind):
    """A kind that no other code knows. Each item names a preset."""

    key = "favourites"

    def put_in(self, library, items):
        return library


@pytest.fixture
async def entry(hass, add_bridge):
    with patch("custom_components.pixel_chain.library.library.KINDS", (*KINDS, Favourites())):
        return await add_bridge(layout({"Desk": "1"}))


def document(wanted):
    return layout({"Desk": "1"}) | {
        "favourites": [{"name": "Best", "effect": wanted}],
        "presets": [{"name": "Mine", "effect": "Comet(speed=2)"}],
    }


async def test_an_item_may_name_one_of_an_earlier_kind_in_the_same_document(hass, entry):
    await set_layout(hass, entry, document("Mine"))
    assert (await get_layout(hass, entry))["favourites"] == [{"name": "Best", "effect": "Comet(speed=2)"}]


async def test_a_fault_in_a_later_kind_leaves_the_earlier_ones_unchanged(hass, entry):
    with refused("effect_unknown"):
        await set_layout(hass, entry, document("Xyzzy"))
    assert "presets" not in await get_layout(hass, entry)


async def test_a_backup_holds_every_kind(hass, entry):
    library = {key: document("Mine")[key] for key in ("favourites", "presets")}
    await act(hass, "restore_backup", backup={"pixel_chain_backup": 1, "bridges": [], "library": library})
    saved = (await act(hass, "get_backup"))["backup"]["library"]
    assert saved == library | {"favourites": [{"name": "Best", "effect": "Comet(speed=2)"}]}
