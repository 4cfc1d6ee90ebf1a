"""Divides reports into days, each of which can be worked on alone and in any process."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date, datetime, timedelta
from typing import NamedTuple

from nodal_rules.clock import day_start
from nodalproof.market.layouts import Kind
from nodalproof.market.survey import Report


class Days(NamedTuple):
    """Consecutive Operating Days, with the reports that hold any of their rows."""

    first: date
    last: date
    reports: tuple[Report, ...]

    @property
    def start(self) -> datetime:
        return day_start(self.first)

    @property
    def end(self) -> datetime:
        return day_start(self.last + timedelta(days=1))

    def of(self, kind: Kind) -> list[Report]:
        return [report for report in self.reports if report.kind == kind]


def by_days(reports: Sequence[Report], rows: int = 0, margin: timedelta = timedelta()) -> list[Days]:
    """One day each, or as many days as fit in `rows`, so that a long thin file is not read once a day.

    A `margin` brings in the reports that come that near, for an interval that starts with yesterday's run.
    """
    sizes: Counter[date] = Counter()
    holding: dict[date, list[int]] = defaultdict(list)
    for number, report in enumerate(reports):
        sizes.update(report.days)
        for day in report.days:
            holding[day].append(number)
    spans: list[list[date]] = []
    size = 0
    for day in sorted(sizes):
        if not spans or size + sizes[day] > rows:
            spans.append([])
            size = 0
        spans[-1].append(day)
        size += sizes[day]
    divided = []
    for span in spans:
        days = Days(span[0], span[-1], ())
        numbers = {number for day in span for number in holding[day]}
        if margin:
            before, after = holding[days.first - timedelta(days=1)], holding[days.last + timedelta(days=1)]
            numbers.update(number for number in before if reports[number].last >= days.start - margin)
            numbers.update(number for number in after if reports[number].first <= days.end + margin)
        divided.append(days._replace(reports=tuple(reports[number] for number in sorted(numbers))))
    return divided
