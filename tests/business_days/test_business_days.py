from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rejected
from nodal_rules.business_days import (
    add_business_days,
    holidays,
    is_business_day,
    subtract_business_days,
)
from nodal_rules.working import show_working

DAYS = st.dates(date(2011, 1, 1), date(2040, 12, 31))


@pytest.mark.parametrize(
    ("year", "days"),
    [
        (2025, "01-01 01-20 05-26 07-04 09-01 11-27 11-28 12-24 12-25"),
        # July 4 is a Sunday. Christmas and the next New Year's Day are Saturdays.
        (2021, "01-01 01-18 05-31 07-05 09-06 11-25 11-26 12-23 12-24 12-31"),
        (2022, "01-17 05-30 07-04 09-05 11-24 11-25 12-23 12-26"),
        # November has five Thursdays.
        (2023, "01-02 01-16 05-29 07-04 09-04 11-23 11-24 12-22 12-25"),
    ],
)
def test_the_holidays_of_a_year(year, days):
    assert " ".join(f"{day:%m-%d}" for day in sorted(holidays(year))) == days


@pytest.mark.parametrize("day", ["2025-02-17", "2025-04-18", "2025-06-19", "2025-10-13", "2025-11-11"])
def test_other_public_holidays_are_business_days(day):
    assert is_business_day(date.fromisoformat(day))


def test_designated_christmas_days_replace_the_assumed_ones_in_their_year_only():
    designated = (date(2025, 12, 25), date(2025, 12, 26))
    assert add_business_days(date(2025, 12, 23), 1, designated) == date(2025, 12, 24)
    assert add_business_days(date(2025, 12, 23), 2, designated) == date(2025, 12, 29)
    assert holidays(2026, designated) == holidays(2026)


@pytest.mark.parametrize("designated", [[date(2025, 12, 25)], [date(2025, 12, 25), date(2025, 6, 2)]])
def test_a_designation_is_two_days_of_december(designated):
    with pytest.raises(Rejected, match="christmas_holidays"):
        holidays(2025, designated)


@pytest.mark.parametrize(("day", "count"), [(date.max, 1), (date.min, -1)])
def test_the_edge_of_the_calendar_is_rejected(day, count):
    with pytest.raises(Rejected):
        add_business_days(day, count)


@pytest.mark.parametrize(
    ("day", "designated", "expected"),
    [
        (date(2026, 7, 3), (), ["holiday-on-a-weekend"]),
        (date(2026, 7, 6), (), ["holiday-on-a-weekend"]),
        (date(2025, 7, 3), (), []),
        (date(2025, 12, 26), (), ["two-days-at-christmas"]),
        (date(2025, 12, 26), (date(2025, 12, 25), date(2025, 12, 26)), []),
    ],
)
def test_an_assumed_holiday_shows_in_the_working(day, designated, expected):
    with show_working() as working:
        is_business_day(day, designated)
    assert working.interpretations == expected


@given(DAYS, st.integers(1, 40))
def test_counting_agrees_with_numpy(day, count):
    closed = [holiday for year in range(day.year - 1, day.year + 2) for holiday in holidays(year)]
    assert add_business_days(day, count) == np.busday_offset(day, count, "backward", holidays=closed)
    assert subtract_business_days(day, count) == np.busday_offset(day, -count, "forward", holidays=closed)
