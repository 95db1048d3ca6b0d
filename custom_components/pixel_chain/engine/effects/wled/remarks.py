"""What a conversion has to say about its result."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import override


@dataclass(frozen=True)
class Remark:
    """Names a sentence under `exceptions` in the translations, and holds the values that it needs."""

    key: str
    placeholders: Mapping[str, str] = field(default_factory=dict)

    @override
    def __hash__(self) -> int:
        return hash((self.key, frozenset(self.placeholders.items())))


class Remarks(list[Remark]):
    """Collects remarks, each once."""

    def add(self, key: str, /, **placeholders: object) -> None:
        remark = Remark(key, {name: str(value) for name, value in placeholders.items()})
        if remark not in self:
            self.append(remark)
