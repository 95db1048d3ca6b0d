"""Dates as people type them."""

from datetime import date, timedelta

import pytest

from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.engine.parsing.dates import parse_dates

SEASON = [date(2027, 7, 1) + timedelta(days) for days in range(366)]
TYPED = {
    ("2027-12-01", "2028-01-06"): (
        "1 Dec - 6 Jan | Dec 1\u2013Jan 6 | from the 1st of December to January 6th | 1.12.-6.1."
        " | 01.12 bis 06.01 | 1. Dez. - 6. Jan. | 1er d\u00e9cembre au 6 janvier | 2027-12-01 - 2028-01-06"
        " | 2027-12-01..2028-01-06 | Dec 1, 2027 - Jan 6 | 1 Dec - 6 Jan 2028 | 1-Dec - 6-Jan"
        " | December, 1-6 Jan | vom 1. Dezember bis zum 6. Januar | van 1 december tot en met 6 januari"
        " | 1 dec t/m 6 jan | du 1er d\u00e9c. au 6 janv. | del 1 de diciembre al 6 de enero"
        " | desde el 1 de diciembre hasta el 6 de enero de 2028"
        " | 12月1日至1月6日 | 从2027年12月1号到2028年01月06号"
    ),
    ("2027-12-24", "2027-12-26"): (
        "24-26 Dec | DEC 24 - 26 | 24.-26.12. | 12/24-12/26 | 24/12 to 26/12 | 12-24 - 12-26"
        " | Dec 24-26, 2027 | \ufeff'24\u00a0Dec; 25 Dec and 26 Dec'\r\n"
        " | 24. Dez. und 25.-26. Dez. | 24 dic y 25-26 dic | 12月24-26日 | 12月24日、12月25日和12月26日"
    ),
    ("2027-12-01", "2027-12-26"): "12/1 - 12/26 | 1/12 - 26/12",
    ("2027-10-31", "2027-10-31"): "Oct 31 | 31oct | 31-10 | 10/31/2027 | 31.10.2027 | 2027/10/31",
    ("2028-02-29", "2028-02-29"): "29 Feb",
    (
        "2027-11-01",
        "2028-02-29",
    ): "Nov - Feb | November 2027 to February 2028 | de novembre \u00e0 f\u00e9vrier | 11月至2月",
}


@pytest.mark.parametrize(("ends", "texts"), TYPED.items())
def test_dates_are_read_as_typed(ends, texts):
    wanted = [day for day in SEASON if ends[0] <= day.isoformat() <= ends[1]]
    for text in texts.split(" | "):
        ranges = parse_dates(text)
        assert [day for day in SEASON if any(each.holds(day) for each in ranges)] == wanted, text


def test_only_a_date_without_a_year_recurs():
    later = date(2030, 11, 8)
    assert [parse_dates(each)[0].holds(later) for each in ("8 Nov", date(2026, 11, 8))] == [True, False]


@pytest.mark.parametrize(
    ("key", "values"),
    [
        ("dates_ambiguous", ["1/6", "12/1 - 1/6", "3-4", "03/04/2027"]),
        (
            "dates_invalid",
            [
                *(
                    "",
                    "soon",
                    "24",
                    "30 Feb",
                    "29 Feb 2027",
                    "0 Dec",
                    "26-24 Dec",
                    "13/13",
                    "1 jui",
                    "1 Dec -",
                ),
                *(
                    "6 Jan 2028 - 1 Dec 2027",
                    "Dec 24, 25",
                    "13月1日",
                    "12月240日",
                    "Dec " * 999,
                    24.10,
                    None,
                    ["Dec"],
                ),
            ],
        ),
    ],
)
def test_what_is_no_date_or_two_is_refused(key, values):
    for value in values:
        with pytest.raises(InputError, match=key):
            parse_dates(value)
