"""The settings that say what a sign shows."""

from dataclasses import dataclass
from typing import Any, override
from unicodedata import category, normalize

from ...model.animation import Animation
from ...model.errors import InputError
from ...parsing.spelling import find, suggestion
from ...parsing.typed import ENTITY_ID, short_repr
from ..quoting import in_quotes
from ..setting_types import Choices, Flag, Setting

MAX_CHARACTERS = 200


def one_line(text: str) -> str:
    """Make line ends and other control characters spaces, and join each accent to its letter."""
    spaced = "".join(" " if category(each) in ("Cc", "Cs") else each for each in normalize("NFC", text))
    return " ".join(spaced.split())


@dataclass(frozen=True, kw_only=True)
class Words(Setting[str]):
    """Any text. Nothing in it has a meaning."""

    @override
    def read(self, value: object, choices: Choices) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise InputError("not_text", field=self.label, value=short_repr(value))
        # Refuse a huge text unread. Count the rest after `one_line` has joined accents to their letters.
        if len(text := str(value)) > 10 * MAX_CHARACTERS or len(text := one_line(text)) > MAX_CHARACTERS:
            raise InputError("sign_text_too_long", most=MAX_CHARACTERS)
        return text

    @override
    def write(self, value: str) -> str:
        # Always in quotes: a bare word such as "reverse" would be read as a setting.
        return in_quotes(value)

    @property
    @override
    def accepts(self) -> str:
        return f"up to {MAX_CHARACTERS} characters"

    @property
    @override
    def shape(self) -> dict[str, Any]:
        return {"type": "text", "most": MAX_CHARACTERS}


@dataclass(frozen=True, kw_only=True)
class EntityId(Setting[str]):
    """An entity's id. It needn't exist, because a stored effect may be read before its entity is there."""

    @override
    def read(self, value: object, choices: Choices) -> str:
        if not isinstance(value, str) or not ENTITY_ID.fullmatch(entity_id := value.strip().lower()):
            raise InputError("sign_entity_invalid", value=short_repr(value))
        return entity_id

    @override
    def write(self, value: str) -> str:
        return value

    @property
    @override
    def accepts(self) -> str:
        return "an entity's id"

    @property
    @override
    def shape(self) -> dict[str, Any]:
        return {"type": "entity"}


@dataclass(frozen=True, kw_only=True)
class ImageName(Setting[Animation]):
    """One of the library's images. The value is the image itself, so painting needs no library."""

    @override
    def read(self, value: object, choices: Choices) -> Animation:
        typed = short_repr(value).strip()
        if name := find(typed, choices.images):
            return choices.images[name]
        raise InputError("image_unknown", name=typed, **suggestion(typed, choices.images))

    @override
    def write(self, value: Animation) -> str:
        return in_quotes(value.name)

    @override
    def to_json(self, value: Animation) -> str:
        return value.name

    @property
    @override
    def accepts(self) -> str:
        return "an image's name"

    @property
    @override
    def shape(self) -> dict[str, Any]:
        return {"type": "image"}


TEXT = Words("text", label="Text", meaning="for a sign to show", example='Text(text="Tea, @ 5")')
ENTITY = EntityId(
    "entity",
    label="Entity",
    meaning="whose state follows the text",
    example='Text(text="Out", entity=sensor.outside)',
)
TWELVE_HOUR = Flag(
    "twelve_hour",
    label="Twelve hours",
    meaning="to count the hours from 1 to 12",
    example="Clock(twelve_hour=true)",
)
IMAGE = ImageName("image", label="Image", meaning="from the library", example='Image(image="Bell")')
