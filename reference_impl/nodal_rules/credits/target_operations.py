"""14.9.1: the Annual Capacity Target, and the capacity that counts towards it."""

from datetime import date
from decimal import Decimal

from pydantic import Field

from nodal_rules.bounded import Capacity, Name
from nodal_rules.calendar_dates import Day, Year, printed_date
from nodal_rules.credits.allocation_parameters import (
    EXISTING_BEFORE,
    EXISTING_CAPACITY,
    RPS_HOURS,
    RPS_TARGETS,
    SOLAR_HOURS,
    SOLAR_TARGETS,
)
from nodal_rules.credits.terms import BOARD_REPORT, PERIODS, Technology, in_standard, require_standard
from nodal_rules.errors import Rejected
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.row_checks import no_repeats
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import ExactMW
from nodal_rules.working import note


def require_period(period: int, rules: Rulebook) -> None:
    """Refuse a Compliance Period that the table of 14.9.1(1) does not have."""
    require_standard(rules, "compliance_period")
    if rules.has("NPRR1218"):
        if period not in SOLAR_TARGETS:
            years = " and ".join(map(str, SOLAR_TARGETS))
            raise Rejected(f"compliance_period: NPRR1218 sets targets for {years}, and none for {period}")
    elif period < min(RPS_TARGETS):
        raise Rejected(f"compliance_period: the targets begin in {min(RPS_TARGETS)}")


def table_target(period: int, rules: Rulebook) -> Decimal:
    """14.9.1(1): the Annual Capacity Target as the table prints it."""
    if rules.has("NPRR1218"):
        return rules[SOLAR_TARGETS[period]]
    return rules[RPS_TARGETS[max(year for year in RPS_TARGETS if year <= period)]]


def period_hours(period: int, rules: Rulebook) -> int:
    """14.9.2(1) and 14.9.3(1): h, the hours of a Compliance Period."""
    return rules[SOLAR_HOURS[period] if rules.has("NPRR1218") else RPS_HOURS]


class InstalledFacility(Record):
    row_key = ("name",)

    name: Name
    technology: Technology
    capacity: Capacity
    in_service: Day = Field(description="The day it was placed in service.")
    in_texas: bool = Field(title="in Texas", description="One outside Texas is listed only if it earns RECs.")


class RenewableFleet(Record):
    compliance_period: Year = Field(description=PERIODS)
    facilities: tuple[InstalledFacility, ...] = Field(
        description="All that are still in the program, each once."
    )


class CapacityTarget(Record):
    annual_target: ExactMW = Field(description="ACT: the target for new capacity, with any increase.")
    total_target: ExactMW = Field(
        description="The table's target for new and existing capacity together, with no increase. Under "
        "NPRR1218 it is the ACT."
    )
    installed: ExactMW = Field(description="New capacity in Texas that counts towards the ACT.")
    shortfall: ExactMW = Field(description="The ACT less what is installed, and at least zero.")


@operation("the renewable capacity target is set", known_from=BOARD_REPORT)
def rec_capacity_target(fleet: RenewableFleet, rules: Rulebook) -> CapacityTarget:
    """14.9.1: a Compliance Period's Annual Capacity Target, and how far Texas is from it.

    Capacity is new if it entered service on or after 1999-09-01. Under NPRR1218 only solar counts, and only
    if it was in service by January 1 of the period (14.1(2)(a)). Before it, the target rises by the capacity
    outside Texas, and by what existing capacity in Texas lacks of 880 MW.
    """
    require_period(fleet.compliance_period, rules)
    no_repeats(fleet.facilities, "facilities")
    new_from = printed_date(EXISTING_BEFORE, rules)
    due = date(fleet.compliance_period, 1, 1) if rules.has("NPRR1218") else date.max
    outside = existing = installed = Decimal(0)
    for facility in fleet.facilities:
        if not facility.in_texas:
            outside += facility.capacity
        elif facility.in_service < new_from:
            existing += facility.capacity
        elif in_standard(facility.technology, rules) and facility.in_service <= due:
            installed += facility.capacity
    target = total = note(
        "14.9.1(1)", "target of the table", table_target(fleet.compliance_period, rules), "MW"
    )
    if not rules.has("NPRR1218"):
        total += rules[EXISTING_CAPACITY]
        lost = max(Decimal(0), rules[EXISTING_CAPACITY] - existing)
        target += note("14.9.1(2)", "increase", outside + lost, "MW")
    return CapacityTarget(
        annual_target=target,
        total_target=total,
        installed=installed,
        shortfall=max(Decimal(0), target - installed),
    )
