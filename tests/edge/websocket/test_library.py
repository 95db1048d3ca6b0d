"""What the card asks before it changes the library."""

from tests.support.lights import act, layout, on, take_scene

SCENES = [{"entity_id": "scene.taken", "name": "taken"}]


async def test_the_server_says_what_a_name_would_replace(hass, open_card, add_bridge, hass_read_only_user):
    await add_bridge(layout({"Desk": "1-10"}))
    card = await open_card()
    await act(hass, "save_preset", name="Night light", effect="Candle")
    await on(hass, "desk", effect="Night light")
    await take_scene(hass, "desk")

    async def check(name):
        answer = await card.ask("check_name", kind="presets", name=name)
        return answer["replaces"], answer["former_name_of"], answer["scenes"]

    assert await check("Nightlight") == ("Night light", None, SCENES)
    assert await check("Dawn chorus") == (None, None, [])
    await act(hass, "rename_preset", name="Night light", new_name="Glow worm")
    assert await check("Nightlight") == (None, "Glow worm", SCENES)
    assert await card.refusal("check_name", kind="presets", name="Comet") == "preset_name_taken"
    assert await card.ask("library_item", kind="presets", name="Night light") == {
        "name": "Glow worm",
        "fields": {"effect": "Candle"},
        "scenes": SCENES,
    }
    assert await card.refusal("library_item", kind="pictures", name="Glow worm") == "invalid_format"
    onlooker = await open_card(hass_read_only_user)
    for command in ("check_name", "library_item"):
        assert await onlooker.refusal(command, kind="presets", name="x") == "unauthorized"
