"""14.13(1): the figures of the annual report that are worked out, and not copied from a record."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import Annotated

from pydantic import Field

from nodal_rules.bounded import Energy, Name
from nodal_rules.calendar_dates import printed_date
from nodal_rules.credits.allocation_parameters import EXISTING_BEFORE
from nodal_rules.credits.ledger_operations import Reason
from nodal_rules.credits.target_operations import InstalledFacility
from nodal_rules.credits.terms import BOARD_REPORT, Credit, SignedRecs, Technology, WholeRecs
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.row_checks import no_repeats
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import ExactMW, ExactMWh


class ReportedFacility(InstalledFacility):
    production: Energy = Field(description="What it reported for the Compliance Period.")


class RecordedRetirement(Record):
    participant: Name
    credit: Credit
    reason: Reason = Field(description="A mandatory one is one that counts towards the requirement.")
    quantity: WholeRecs


class ProgramYear(Record):
    facilities: tuple[ReportedFacility, ...] = Field(description="All that take part, each once.")
    retirements: tuple[RecordedRetirement, ...] = Field(description="Each that belongs to the period.")
    requirements: dict[str, SignedRecs] = Field(
        description="Each Retail Entity's final requirement. There are none under NPRR1250."
    )


class RetirementTotals(Record):
    row_key = ("participant", "credit")

    participant: Name
    credit: Credit
    mandatory: WholeRecs
    voluntary: WholeRecs
    expiration: WholeRecs
    total: WholeRecs


class ReportFigures(Record):
    existing_capacity: dict[Technology, ExactMW] = Field(description="In Texas.")
    new_capacity: dict[Technology, ExactMW] = Field(description="In Texas.")
    outside_capacity: dict[Technology, ExactMW] = Field(description="Outside Texas, of any age.")
    energy: ExactMWh = Field(description="Of all the facilities.")
    retired: tuple[RetirementTotals, ...] = Field(description="For each participant and credit that has any.")
    compliant: Annotated[tuple[Name, ...], AnyOrder] = Field(title="compliant entities")
    deficiencies: dict[str, WholeRecs] = Field(description="Of each Retail Entity that is not compliant.")


@operation("the annual REC report's figures are worked out", known_from=BOARD_REPORT)
def rec_report_figures(year: ProgramYear, rules: Rulebook) -> ReportFigures:
    """14.13(1): capacity by technology, energy, retirements by category, and who met the requirement.

    Capacity is new if it entered service on or after 1999-09-01. A technology with no facility is left out.
    RECs and Compliance Premiums that were retired as mandatory count alike towards a requirement.
    """
    no_repeats(year.facilities, "facilities")
    new_from = printed_date(EXISTING_BEFORE, rules)
    in_texas = [facility for facility in year.facilities if facility.in_texas]
    retired: dict[tuple[str, Credit], Counter[Reason]] = defaultdict(Counter)
    owed = Counter(year.requirements)
    for row in year.retirements:
        retired[row.participant, row.credit][row.reason] += row.quantity
        if row.reason == "mandatory":
            owed[row.participant] -= row.quantity
    deficiencies = +owed
    return ReportFigures(
        existing_capacity=_by_technology(row for row in in_texas if row.in_service < new_from),
        new_capacity=_by_technology(row for row in in_texas if row.in_service >= new_from),
        outside_capacity=_by_technology(row for row in year.facilities if not row.in_texas),
        energy=sum(facility.production for facility in year.facilities),
        retired=tuple(
            RetirementTotals(
                participant=participant,
                credit=credit,
                mandatory=reasons["mandatory"],
                voluntary=reasons["voluntary"],
                expiration=reasons["expiration"],
                total=reasons.total(),
            )
            for (participant, credit), reasons in retired.items()
        ),
        compliant=tuple(name for name in year.requirements if name not in deficiencies),
        deficiencies=deficiencies,
    )


def _by_technology(facilities: Iterable[InstalledFacility]) -> dict[Technology, Decimal]:
    capacity: dict[Technology, Decimal] = defaultdict(Decimal)
    for facility in facilities:
        capacity[facility.technology] += facility.capacity
    return capacity
