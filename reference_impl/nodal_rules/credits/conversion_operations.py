"""14.9.2: the Capacity Conversion Factor."""

from collections import Counter, defaultdict
from decimal import Decimal
from typing import Annotated

from pydantic import Field

from nodal_rules.bounded import Capacity, Energy, Name
from nodal_rules.calendar_dates import MONTHS_PER_YEAR, Year
from nodal_rules.credits.allocation_parameters import CCF_LEAST_MONTHS, CCF_YEARS
from nodal_rules.credits.target_operations import period_hours, require_period
from nodal_rules.credits.terms import BOARD_REPORT, PERIODS, Rating, Technology, in_standard
from nodal_rules.errors import Rejected
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.row_checks import all_listed, no_repeats
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import Count, ExactRatio
from nodal_rules.working import note, rests_on

# Above 1 only by the division of whole years by 5,840 hours. A percentage is refused.
Factor = Annotated[ExactRatio, Field(gt=0, le=Decimal("1.5"))]


class ParticipatingFacility(Record):
    row_key = ("name",)

    name: Name
    technology: Technology
    participating_capacity: Capacity = Field(
        description="PC: on September 30 of the year in which the CCF is set."
    )
    in_texas: bool = Field(True, title="in Texas")


class Performance(Record):
    """One month of a facility's operation, or several months of one year at one capacity."""

    facility: Name
    year: Year
    months: Annotated[Count, Field(ge=1)] = Field(description="How many months of that year the row covers.")
    output: Energy = Field(description="HO: production over those months together.")
    capacity: Rating = Field(description="HC: average capacity in each of them.")
    testing: bool = Field(False, description="Whether they were a testing period.")


class PerformanceHistory(Record):
    compliance_period: Year = Field(description=f"The period that the CCF is for: {PERIODS}")
    facilities: tuple[ParticipatingFacility, ...] = Field(description="Each once.")
    performance: tuple[Performance, ...]
    instructed_ccf: Factor | None = Field(
        None,
        title="instructed CCF",
        description="The number that the PUCT told ERCOT to use instead, if any.",
    )


class ConversionFactor(Record):
    set_in: Year = Field(title="year set", description="The odd year in which this period's CCF is set.")
    facility_factors: dict[str, ExactRatio] = Field(
        description="The CCF of each facility that counts, and of no other."
    )
    ccf: ExactRatio = Field(title="CCF", description="Not rounded.")


@operation("the Capacity Conversion Factor is set", known_from=BOARD_REPORT)
def capacity_conversion_factor(history: PerformanceHistory, rules: Rulebook) -> ConversionFactor:
    """14.9.2: the mean of the facilities' factors, weighted by Participating Capacity.

    A CCF is set in an odd year, from the data of that year and the one before, and serves the next two
    periods. A facility's factor is (12 / n) × Σ HO / (HC × h) over its n months outside testing. It counts if
    it is in Texas, has 12 such months and, under NPRR1218, is solar.

    Data of an unlisted facility, or of more than 12 months in a year, is refused. So is a list in which no
    facility counts, unless the PUCT has instructed a CCF.
    """
    period = history.compliance_period
    require_period(period, rules)
    set_in = period - 1 - period % 2
    data = _usable(history, set_in, rules)
    hours = period_hours(period, rules)
    if hours != period_hours(set_in + 1, rules):
        rests_on("ccf-hours-2025")
    factors, weighted, capacity = {}, Decimal(0), Decimal(0)
    for facility in history.facilities:
        n = sum(row.months for row in data[facility.name])
        if n >= rules[CCF_LEAST_MONTHS] and facility.in_texas and in_standard(facility.technology, rules):
            factor = (
                MONTHS_PER_YEAR
                * sum(row.output / row.capacity for row in data[facility.name])
                / Decimal(n * hours)
            )
            factors[facility.name] = note("14.9.2(1)", f"CCF of {facility.name}, over {n} months", factor)
            weighted += factor * facility.participating_capacity
            capacity += facility.participating_capacity
    if history.instructed_ccf is not None:
        ccf = note("14.9.2(4)", "CCF that the PUCT instructed", history.instructed_ccf)
    elif capacity:
        ccf = note("14.9.2(1)", "CCF", weighted / capacity)
    else:
        raise Rejected(f"facilities: none that counts has capacity, and enough data up to {set_in}")
    return ConversionFactor(set_in=set_in, facility_factors=factors, ccf=ccf)


def _usable(history: PerformanceHistory, set_in: int, rules: Rulebook) -> dict[str, list[Performance]]:
    """14.9.2(2): each facility's data of the two years, without its testing periods."""
    no_repeats(history.facilities, "facilities")
    names = {facility.name for facility in history.facilities}
    all_listed((row.facility for row in history.performance), names, "performance", "facilities")
    data: dict[str, list[Performance]] = defaultdict(list)
    months: Counter[tuple[str, int]] = Counter()
    for row in history.performance:
        months[row.facility, row.year] += row.months
        if months[row.facility, row.year] > MONTHS_PER_YEAR:
            raise Rejected(f"performance: {row.facility} has more months than there are in {row.year}")
        if set_in - rules[CCF_YEARS] < row.year <= set_in:
            if row.testing:
                rests_on("ccf-testing-months")
            else:
                data[row.facility].append(row)
    return data
