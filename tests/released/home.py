"""Setting up and using a home as its owner does."""

DOMAIN = "pixel_chain"
ONE_PIXEL_GIF = "R0lGODlhAQABAIAAAP/XAAAAACwAAAAAAQABAAACAkQBADs="


def room_layout(**chain):
    return {
        "version": 1,
        "chains": [{"output": 1, "chip": "tm1804b", "pixels": 4, "gamma": 1, "supply": "Brick", **chain}],
        "supplies": [{"name": "Brick", "amps": 10}],
        "segments": [
            {"name": "Desk", "pixels": "1/1-2", "area": "Study"},
            {"name": "Shelf", "pixels": "1/3-4"},
        ],
        "groups": [{"name": "Office", "segments": ["Desk", "Shelf"]}],
    }


async def add_bridge(hass, board, title, layout):
    flows = hass.config_entries.flow
    result = await flows.async_init(DOMAIN, context={"source": "user"})
    for values in ({"device": board.device}, {"chip": "tm1804b", "pixels": 1}):
        result = await flows.async_configure(result["flow_id"], values)
    entry = result["result"]
    hass.config_entries.async_update_entry(entry, title=title)
    await hass.async_block_till_done()
    await set_layout(hass, entry.entry_id, layout)
    return entry


async def set_layout(hass, entry_id, layout):
    await hass.services.async_call(
        DOMAIN, "set_layout", {"config_entry_id": entry_id, "layout": layout}, True
    )
    await hass.async_block_till_done()


async def get_layout(hass, entry_id):
    data = {"config_entry_id": entry_id}
    return (await hass.services.async_call(DOMAIN, "get_layout", data, True, return_response=True))["layout"]


def lost(released, today, path=""):
    """Return where today's data differs from the release's. Keys that today's has added don't count."""
    if isinstance(released, dict) and isinstance(today, dict):
        return [
            difference
            for key, value in released.items()
            for difference in (
                lost(value, today[key], f"{path}/{key}") if key in today else [f"{path}/{key} is gone"]
            )
        ]
    if isinstance(released, list) and isinstance(today, list) and len(released) == len(today):
        return [
            difference
            for index, pair in enumerate(zip(released, today, strict=True))
            for difference in lost(*pair, f"{path}/{index}")
        ]
    return [] if released == today else [f"{path} was {released!r}, and is {today!r}"]
