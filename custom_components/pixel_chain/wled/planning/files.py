"""A board's files, each recognised by what it holds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
import json
import re

from ...engine.model.errors import InputError
from ...engine.parsing.text import file_text, json_refusal, read_wled_json
from ...engine.parsing.typed import short_repr
from ...engine.parsing.wled_files import WledFile, kind_of
from ...engine.parsing.wled_values import Json, mapping, name_in

MAX_FILE_BYTES = 2_000_000
"""More than the file system of a usual board holds."""
MAX_PALETTES = 100
MAX_PRESETS = 255

_PALETTE_NUMBER = re.compile(r"(?:^|palette\D?)(\d{1,3})(?!\d)", re.IGNORECASE)


@dataclass(slots=True)
class WledFiles:
    """What is known of one board. Any part may be missing."""

    config: Json | None = None
    presets: Json | None = None
    ledmap: Json | None = None
    gaps: list[object] | None = None
    """`2d-gaps.json`: for each cell of the panels, 1 for an LED, 0 for an unused one, and -1 for none."""
    palettes: dict[int, Json] = field(default_factory=dict)
    """By the number in the file's name."""
    state: Json | None = None
    """What the board shows now."""
    one_preset: Json | None = None
    info: Json = field(default_factory=dict)

    @property
    def name(self) -> str | None:
        return name_in(mapping(self.config, "id").get("name")) or name_in(self.info.get("name"))

    def add(self, label: str, content: object) -> None:
        """Take a file as bytes, as text or as an object. `label` is what messages call it. It is slow."""
        label, document = short_repr(label), _load(short_repr(label), content)
        if isinstance(document, list) and document and all(each in (-1, 0, 1) for each in document):
            if self.gaps is not None:
                raise InputError("wled_file_twice", file=label)
            self.gaps = document
            return
        if not isinstance(document, Mapping) or (kind := kind_of(document)) is None:
            raise InputError("wled_file_unknown", file=label)
        if kind is WledFile.PALETTE:
            self._add_palette(label, document)
            return
        attribute = "one_preset" if kind is WledFile.STATE and _is_preset(document) else kind
        if getattr(self, attribute) is not None:
            raise InputError("wled_file_twice", file=label)
        if kind is WledFile.PRESETS and len(document) > MAX_PRESETS + 1:
            raise InputError("too_many", field=label, count=len(document), limit=MAX_PRESETS)
        if kind is WledFile.STATE and "state" in document:
            self.info, document = mapping(document, "info"), mapping(document, "state")
        setattr(self, attribute, document)

    def _add_palette(self, label: str, document: Json) -> None:
        named = _PALETTE_NUMBER.search(label)
        number = int(named[1]) if named else max(self.palettes, default=-1) + 1
        if number in self.palettes:
            raise InputError("wled_file_twice", file=label)
        if len(self.palettes) >= MAX_PALETTES:
            raise InputError("library_full", limit=MAX_PALETTES)
        self.palettes[number] = document


def _is_preset(document: Json) -> bool:
    """WLED's page shows a preset without its name. Only a board's state says which playlist is running."""
    return "state" not in document and ("n" in document or "pl" not in document)


def _load(label: str, content: object) -> object:
    if not isinstance(content, bytes | str):
        # As text, an object gets the same limit, and its keys become text too.
        content = json.dumps(content, default=str, skipkeys=True, separators=(",", ":"))
    if len(content) > MAX_FILE_BYTES:
        raise InputError("wled_file_too_large", file=label, limit=MAX_FILE_BYTES // 1_000_000)
    try:
        return read_wled_json(file_text(content) if isinstance(content, bytes) else content)
    except json.JSONDecodeError as error:
        if "{" not in error.doc or error.doc.lstrip().startswith("<"):
            raise InputError("wled_file_unknown", file=label) from None
        if error.doc.count("{") > error.doc.count("}") and "}" not in error.doc[error.pos :]:
            raise InputError("wled_file_cut_off", file=label) from None
        raise json_refusal(error, "json_file_invalid", file=label) from None
    except RecursionError, ValueError:
        raise InputError("wled_file_unknown", file=label) from None
