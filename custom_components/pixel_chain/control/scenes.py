"""What the scene that is being applied holds. Home Assistant calls only the lights that differ from it."""

from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers import entity_registry as er


def lights_in_scene(hass: HomeAssistant, context: Context | None) -> set[str]:
    """Return the unique ids of the entities in the last scene that this context has turned on."""
    scenes = [scene for scene in hass.states.async_all(Platform.SCENE) if scene.context == context]
    if not scenes:
        return set()
    held = max(scenes, key=lambda scene: scene.last_updated).attributes.get(ATTR_ENTITY_ID, ())
    return {entity.unique_id for entity in map(er.async_get(hass).async_get, held) if entity}
