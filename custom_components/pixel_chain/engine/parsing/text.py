"""From a file's bytes to its text, and from JSON text to its value."""

import json

from charset_normalizer import from_bytes

from ..model.errors import InputError
from .typed import short_repr

# What editors, spreadsheets and PowerShell write. With more choices, the library misreads short files.
_ENCODINGS = ["utf_8", "utf_16", "utf_32", "cp1252"]


def file_text(content: bytes) -> str:
    """Return a file's text, without its byte order mark. Call it in the executor."""
    if (match := from_bytes(content, cp_isolation=_ENCODINGS).best()) is None:
        raise InputError("file_not_text")
    return str(match)


def read_wled_json(text: str) -> object:
    """Read the JSON value that the text begins with, or raise `JSONDecodeError`.

    Boards leave stray characters after a file's end, and control characters in names. WLED ignores both.
    """
    start = len(text) - len(text.lstrip("\ufeff \t\r\n"))
    value, end = json.JSONDecoder(strict=False).raw_decode(text, start)
    if "{" in text[end:]:
        raise json.JSONDecodeError("A second file begins", text, text.index("{", end))
    return value


def json_refusal(error: json.JSONDecodeError, key: str = "json_invalid", **placeholders: str) -> InputError:
    """Return the message for text that is not JSON, with the place and Python's words for the cause."""
    near = short_repr(error.doc[max(error.pos - 20, 0) : error.pos + 20])
    return InputError(key, line=error.lineno, near=near, problem=error.msg, **placeholders)
