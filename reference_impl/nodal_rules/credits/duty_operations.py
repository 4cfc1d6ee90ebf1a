"""14.2(1): the duties that ERCOT has once a year."""

from collections.abc import Iterable
from datetime import date
from typing import Annotated

from pydantic import Field

from nodal_rules.bounded import Name
from nodal_rules.calendar_dates import Day, Year
from nodal_rules.credits.terms import BOARD_REPORT
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.row_checks import no_repeats
from nodal_rules.rulebook import Rulebook


class OffsetGenerator(Record):
    row_key = ("name",)

    name: Name
    audits: tuple[Day, ...] = Field((), description="Each day on which ERCOT audited its production.")


class DutyLog(Record):
    year: Year = Field(description="A calendar year that has ended.")
    settlements: tuple[Day, ...] = Field((), description="Each day on which ERCOT settled the program.")
    offset_generators: tuple[OffsetGenerator, ...] = Field(
        (), description="Those that produced offsets for Retail Entities all year. Each is named once."
    )


class YearlyDuties(Record):
    settled: bool = Field(title="yearly Settlement", description="Whether one took place in the year.")
    unaudited: Annotated[tuple[Name, ...], AnyOrder] = Field(
        title="unaudited generators", description="Those with no audit in the year."
    )


@operation("the year's REC duties are checked", known_from=BOARD_REPORT)
def rec_yearly_duties(log: DutyLog, rules: Rulebook) -> YearlyDuties:
    """14.2(1): whether the program was settled, and each offset generator audited, in a calendar year."""
    no_repeats(log.offset_generators, "offset_generators")

    def done(days: Iterable[date]) -> bool:
        return any(day.year == log.year for day in days)

    return YearlyDuties(
        settled=done(log.settlements),
        unaudited=tuple(row.name for row in log.offset_generators if not done(row.audits)),
    )
