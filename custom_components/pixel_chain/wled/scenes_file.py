"""Imported scenes go into `scenes.yaml`, where Home Assistant's own editor can change them."""

from collections.abc import Sequence
from hashlib import sha256
import os
from pathlib import Path
import re
from typing import Any

from homeassistant.config import SCENE_CONFIG_PATH, YAML_CONFIG_FILE
from homeassistant.const import CONF_ID, SERVICE_RELOAD, Platform
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.util.file import write_utf8_file_atomic
from homeassistant.util.yaml import dump, parse_yaml

from ..const import DOMAIN
from ..engine.model.errors import PixelChainError
from ..engine.parsing.typed import shown, tidy

type SceneConfig = dict[str, Any]

_EMPTY_LIST = re.compile(r"^\[\]", re.MULTILINE)
"""What the file holds before its first scene. No scene can follow it."""


def scene_id(entry_id: str, name: str) -> str:
    """The same preset gets the same id at each import, so that it is replaced and not added again."""
    return f"{DOMAIN}_{sha256(f'{entry_id} {tidy(name)}'.encode()).hexdigest()[:16]}"


def read_scenes(hass: HomeAssistant) -> dict[object, SceneConfig]:
    """Return the file's scenes by id, or raise if we could not add to it. It blocks."""
    path = Path(hass.config.path(SCENE_CONFIG_PATH))
    if not os.access(path if path.exists() else path.parent, os.W_OK):
        raise PixelChainError("wled_scenes_read_only")
    return {scene.get(CONF_ID): scene for scene in _parse(_text(path))}


def is_included(hass: HomeAssistant) -> bool:
    """Tell whether `configuration.yaml` names the file, as a new Home Assistant's does. It blocks."""
    lines = _text(Path(hass.config.path(YAML_CONFIG_FILE))).splitlines()
    return any(SCENE_CONFIG_PATH in line.partition("#")[0] for line in lines)


async def async_write_scenes(hass: HomeAssistant, scenes: Sequence[SceneConfig]) -> bool:
    """Add or replace scenes, and tell whether Home Assistant has them now. None is turned on."""
    await hass.async_add_executor_job(_write, Path(hass.config.path(SCENE_CONFIG_PATH)), scenes)
    try:
        await hass.services.async_call(Platform.SCENE, SERVICE_RELOAD, blocking=True)
    except HomeAssistantError:  # There is no `scene:`, or another part of the configuration has a fault.
        return False
    return bool(er.async_get(hass).async_get_entity_id(Platform.SCENE, "homeassistant", scenes[0][CONF_ID]))


def _text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8")
    except FileNotFoundError:
        return ""
    except (OSError, ValueError) as error:
        raise PixelChainError("wled_scenes_unreadable", problem=shown(str(error))) from None


def _parse(text: str) -> list[SceneConfig]:
    try:
        scenes = parse_yaml(text) or []
    except HomeAssistantError as error:
        raise PixelChainError("wled_scenes_unreadable", problem=shown(str(error))) from None
    if not isinstance(scenes, list) or not all(isinstance(scene, dict) for scene in scenes):
        raise PixelChainError("wled_scenes_unreadable", problem=shown(scenes))
    return scenes


def _write(path: Path, scenes: Sequence[SceneConfig]) -> None:
    before = _text(path)
    new = {scene[CONF_ID]: scene for scene in scenes}
    # A scene that is replaced keeps what the user has added to it, such as an icon.
    listed = [scene | new.pop(str(scene.get(CONF_ID)), {}) for scene in _parse(before)]
    listed += new.values()
    # Adding to the end keeps the file's comments. Where that won't do, write it anew, as the editor does.
    text = f"{_EMPTY_LIST.sub('', before).rstrip()}\n{dump(list(new.values()))}".lstrip("\n")
    is_right = len(new) == len(scenes) and _holds(text, listed)
    try:
        write_utf8_file_atomic(str(path.resolve()), text if is_right else dump(listed))
    except HomeAssistantError as error:
        raise PixelChainError("wled_scenes_not_saved", problem=shown(str(error))) from error


def _holds(text: str, scenes: list[SceneConfig]) -> bool:
    try:
        return _parse(text) == scenes
    except PixelChainError:
        return False
