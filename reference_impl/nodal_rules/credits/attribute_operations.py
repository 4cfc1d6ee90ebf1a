"""14.3.2: what identifies a credit, and how long it lasts."""

from datetime import date
from typing import Annotated, Literal, get_args

from pydantic import Field

from nodal_rules.business_days import add_business_days
from nodal_rules.calendar_dates import Day, Quarter, Year, printed_date, quarter_of
from nodal_rules.credits.parameters import (
    EXPIRY_DELAY,
    FACILITY_DIGITS,
    LIFE,
    NUMBER_DIGITS,
    RETIREMENT_DATE,
    YEAR_DIGITS,
)
from nodal_rules.credits.terms import BOARD_REPORT, Technology, WholeRecs
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import Count

Component = Literal["year", "quarter", "resource_type", "facility_number", "rec_number"]


class RecComponents(Record):
    year: Count
    quarter: Count
    resource_type: str = Field(
        description="Solar, wind, biomass, tidal, geothermal, hydro, landfill gas or other, in any case."
    )
    facility_number: Count = Field(description="The Facility Identification Number, without leading zeros.")
    rec_number: Count = Field(title="REC number", description="Without leading zeros.")
    awarded: WholeRecs = Field(
        title="quarter's RECs", description="How many the facility earned in that quarter."
    )


class RecIdentity(Record):
    faults: Annotated[tuple[Component, ...], AnyOrder] = Field(
        description="Each component that no REC can have."
    )


@operation("the REC's identity is checked", known_from=BOARD_REPORT)
def rec_identity(rec: RecComponents, rules: Rulebook) -> RecIdentity:
    """14.3.2: whether five components can identify a REC or Compliance Premium.

    The year has exactly four digits, the facility's number at most five and the REC Number at most eight. REC
    Numbers run from 1 to the quarter's award.
    """
    sound: dict[Component, bool] = {
        "year": len(str(rec.year)) == rules[YEAR_DIGITS],
        "quarter": rec.quarter in (1, 2, 3, 4),
        "resource_type": "_".join(rec.resource_type.casefold().split()) in get_args(Technology),
        "facility_number": len(str(rec.facility_number)) <= rules[FACILITY_DIGITS],
        "rec_number": 1 <= rec.rec_number <= rec.awarded and len(str(rec.rec_number)) <= rules[NUMBER_DIGITS],
    }
    return RecIdentity(faults=tuple(component for component, holds in sound.items() if not holds))


class RecGeneration(Record):
    generated_on: Day = Field(title="generation date")


class RecLife(Record):
    issue_year: Year
    issue_quarter: Quarter
    compliance_periods: tuple[Count, ...] = Field(description="The years that it can be used for, in order.")
    expires_on: date = Field(title="expiry date", description="The first day on which it no longer exists.")


def useful_life(issue_year: int, rules: Rulebook) -> range:
    return range(issue_year, issue_year + rules[LIFE])


def expiry(issue_year: int, rules: Rulebook) -> date:
    last_retirement = printed_date(RETIREMENT_DATE, rules, useful_life(issue_year, rules).stop)
    return add_business_days(last_retirement, rules[EXPIRY_DELAY])


@operation("the REC's life is worked out", known_from=BOARD_REPORT)
def rec_life(energy: RecGeneration, rules: Rulebook) -> RecLife:
    """14.3.2: a REC or Compliance Premium serves its year of generation and the next two.

    It expires on the first Business Day after the March 31 that follows them.
    """
    year = energy.generated_on.year
    return RecLife(
        issue_year=year,
        issue_quarter=quarter_of(energy.generated_on),
        compliance_periods=tuple(useful_life(year, rules)),
        expires_on=expiry(year, rules),
    )
