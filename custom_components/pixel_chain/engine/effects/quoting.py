"""Quoted values in an effect's text: `Text(text="Tea, @ 5")`. A backslash goes before a quote inside."""

import re

_PAIRS = ('""', "''", "\N{LEFT DOUBLE QUOTATION MARK}\N{RIGHT DOUBLE QUOTATION MARK}")
_QUOTED = re.compile(
    "|".join(rf"{start}(?:\\.|[^\\{end}])*{end}" for start, end in map(tuple, _PAIRS)), re.DOTALL
)
# A quote opens only where a value starts, so that a name may hold an apostrophe.
_QUOTED_VALUE = re.compile(rf"([=:]\s*)({_QUOTED.pattern})", re.DOTALL)
_ESCAPED = re.compile(rf"\\([\\{''.join(_PAIRS)}])")
_PLAIN = re.compile(r"[\w.-]+(?: [\w.-]+)*")


def masked(text: str) -> str:
    """Blank out the quoted values and keep the length, so that a search finds only what is outside them."""
    return _QUOTED_VALUE.sub(lambda match: match[1] + '"' * len(match[2]), text)


def unquoted(value: str) -> str:
    """Return what stands in the quotes, if they hold the whole value."""
    return _ESCAPED.sub(r"\1", value[1:-1]) if _QUOTED.fullmatch(value) else value


def quoted(value: str) -> str:
    """Return a value as it stands in an effect's text: in quotes, unless it is plain words."""
    return value if _PLAIN.fullmatch(value) else in_quotes(value)


def in_quotes(value: str) -> str:
    return '"' + re.sub(r'["\\]', r"\\\g<0>", value) + '"'


def split_group(text: str) -> tuple[str, str | None]:
    """Return the effect and the group's name, if any, of `Comet @ Office`."""
    at = masked(text).find("@")
    return (text, None) if at < 0 else (text[:at], text[at + 1 :])
