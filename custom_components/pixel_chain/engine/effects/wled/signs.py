"""What WLED's Scrolling Text shows: the segment's name, in which `#TIME` and the like are filled in."""

import re

from ..signs.settings import one_line
from .remarks import Remarks
from .sliders import Settings

_LONGEST_NAME = 64
_DATE = re.compile(r"#(?:DATE|DDMM|MMDD|YYYY|MONL|DDDD|YY|MON|MO|DAY|DD)0?", re.IGNORECASE)
_TIME = re.compile(r"#(?:TIME|HHMM|HH|MM|SS)0?", re.IGNORECASE)


def sign_for(name: object, remarks: Remarks) -> Settings:
    """Return the text, or Clock as the effect."""
    # Without a name, WLED shows the date and the time.
    whole = (one_line(name[:_LONGEST_NAME]) if isinstance(name, str) else "") or "#DATE #TIME"
    undated = _DATE.sub("", whole)
    words = _TIME.sub("", undated)
    has_words = any(letter not in " .,:/-" for letter in words)
    if undated != whole:
        remarks.add("wled_look_date")
    if words == undated and (has_words or undated == whole):
        return {"text": words}
    if has_words:
        remarks.add("wled_look_clock_words")
    return {"effect": "Clock"}
