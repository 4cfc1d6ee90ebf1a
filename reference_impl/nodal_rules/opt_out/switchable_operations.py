"""6.6.12(1): the Make-Whole Payment of a Switchable Generation Resource that was called in for an EEA."""

from decimal import Decimal
from typing import Annotated

from pydantic import Field

from nodal_rules.commitment.records import OperatingDay
from nodal_rules.errors import Rejected
from nodal_rules.operation import operation
from nodal_rules.opt_out.parameters import KNOWN_FROM
from nodal_rules.opt_out.records import RucResource
from nodal_rules.opt_out.treatment import treatment
from nodal_rules.record import Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import Dollars, to_cents
from nodal_rules.working import note, rests_on


class SwitchedResource(RucResource):
    """Its commitments are those of the instruction to switch."""

    operating_day: OperatingDay
    complied: bool = Field(description="It switched to the ERCOT Control Area and started.")
    disputed: bool = Field(description="A timely dispute has the attestation, amounts and documents.")
    swcg: Dollars = Field(title="SWCG", description="The day's cost guarantee, by 6.6.12.1.")
    swrtrev: Annotated[Dollars, Field(ge=0)] = Field(title="SWRTREV", description="The day's revenue.")


class MakeWhole(Record):
    eligible: bool = Field(title="eligibility")
    swmwamt: Dollars = Field(title="SWMWAMT", description="For each instructed hour. A payment is negative.")


@operation("its Switchable Generation Make-Whole Payment is calculated", known_from=KNOWN_FROM)
def switchable_make_whole(swgr: SwitchedResource, rules: Rulebook) -> MakeWhole:
    """6.6.12(1): whether the QSE is made whole for an Operating Day, and by how much an hour.

    It must have complied and disputed, and every instructed hour of the day must keep its RUC Settlement by
    `ruc_opt_out`. SWMWAMT is then -Max(0, SWCG - SWRTREV) over the number of those hours, to the cent with
    halves away from zero, and otherwise zero. Refused: a day with no instructed hour.
    """
    found = treatment(swgr, rules)
    hours = [number for number, (day, _) in found.committed.items() if day == swgr.operating_day]
    if not hours:
        raise Rejected(f"commitments: none is for {swgr.operating_day}")
    if swgr.cop_submissions and any(row.verbal for row in swgr.commitments):
        rests_on("opting-out-of-a-verbal-switch")
    eligible = not any(map(found.opted_out, hours)) and swgr.complied and swgr.disputed
    shortfall = max(Decimal(0), swgr.swcg - swgr.swrtrev) if eligible else Decimal(0)
    amount = -shortfall / note("6.6.12(1)", "SWIHR", len(hours))
    if to_cents(amount) != amount:
        rests_on("imbalance-rounding")
    return MakeWhole(eligible=eligible, swmwamt=to_cents(amount))
