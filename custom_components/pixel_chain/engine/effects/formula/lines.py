"""Reading a formula's lines into syntax trees. Python's parser only reads them; nothing of them is run."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
import re
import warnings

from ...model.errors import InputError

# What phones and word processors put in. Each stands for one character, so places stay right.
_LOOKALIKES = str.maketrans("\u2212\u2013\xd7\xf7\u201c\u201d\u2018\u2019\xa0\t\ufeff", "--*/\"\"''   ")
_STATEMENT = re.compile(r"(?:\"[^\"]*\"|'[^']*'|[^;#])+|#.*")
_DEEPEST = 60


@dataclass(frozen=True, slots=True)
class Line:
    """One statement, and where it stands in what the user wrote."""

    number: int
    start: int
    text: str
    """As Python reads it: in lower case, and with `**` for each `^`."""
    carets: tuple[int, ...]
    """Where each of those `**` begins."""

    def place(self, characters: int) -> dict[str, int]:
        """Return the line and column, from 1, that come after this many characters of `text`."""
        column = self.start + characters - sum(caret < characters for caret in self.carets)
        return {"line": self.number, "column": column + 1}

    def place_of(self, node: ast.expr | ast.stmt) -> dict[str, int]:
        return self.place(len(self.text.encode()[: node.col_offset].decode()))

    def parse(self) -> ast.stmt:
        try:
            with warnings.catch_warnings(action="ignore"):
                (statement,) = ast.parse(self.text).body
        except SyntaxError as error:
            raise InputError("formula_syntax", **self.place(max((error.offset or 1) - 1, 0))) from None
        except ValueError:
            raise InputError("formula_syntax", **self.place(0)) from None
        except RecursionError, MemoryError:
            raise InputError("formula_too_deep", **self.place(0)) from None
        if _depth(statement) > _DEEPEST:
            raise InputError("formula_too_deep", **self.place(0))
        return statement


def _depth(tree: ast.AST) -> int:
    depth, level = 0, [tree]
    while level:
        depth, level = depth + 1, [child for node in level for child in ast.iter_child_nodes(node)]
    return depth


def lines_of(source: str) -> Iterator[Line]:
    """Return the statements, without comments or a forum's code fences. A semicolon ends one too."""
    for number, typed in enumerate(source.translate(_LOOKALIKES).split("\n"), 1):
        for found in _STATEMENT.finditer(typed):
            if (text := found[0].strip().lower()) and not text.startswith(("#", "```")):
                start = found.start() + len(found[0]) - len(found[0].lstrip())
                carets = [at for at, character in enumerate(text) if character == "^"]
                moved = tuple(at + before for before, at in enumerate(carets))
                yield Line(number, start, text.replace("^", "**"), moved)
