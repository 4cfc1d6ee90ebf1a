"""6.6.6.10(2)(a): what it cost an ESR MRA to recharge."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from decimal import Decimal
from typing import ClassVar, Literal

from pydantic import Field

from nodal_rules.bounded import Day, Energy, EnergyPrice, HourEnding, IntervalNumber
from nodal_rules.clock import day_start, operating_hours
from nodal_rules.errors import Rejected, UnknownRules
from nodal_rules.mra.payments import REPEATED
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.row_checks import no_repeats, place_in_day
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import Dollars, ExactMWh, ExactPrice
from nodal_rules.working import note, rests_on

_HOUR = timedelta(hours=1)
_CLAUSE = "6.6.6.10(2)(a)"


class DatedHour(Record):
    row_key: ClassVar[tuple[str, ...]] = ("operating_day", "hour_ending", "repeated")

    operating_day: Day = Field(description="The day.")
    hour_ending: HourEnding = Field(description="An hour that the day has.")
    repeated: bool = Field(default=False, description=REPEATED)

    def start(self, field: str) -> datetime:
        place = place_in_day(self.operating_day, self.hour_ending, self.repeated, field)
        return day_start(self.operating_day) + place * _HOUR


class Charging(DatedHour):
    row_key = (*DatedHour.row_key, "interval")

    interval: IntervalNumber = Field(description="The 15-minute Settlement Interval within the hour.")
    energy: Energy = Field(description="What the meter that records load shows.")
    price: EnergyPrice = Field(description="What that energy cost.")
    retest: bool = Field(default=False, title="re-test", description="Whether it was consumed for a re-test.")


class Block(Record):
    operating_day: Day = Field(description="The day. A block that passes midnight is two rows.")
    first_hour_ending: HourEnding = Field(description="The block's first hour.")
    last_hour_ending: HourEnding = Field(description="Its last hour. Hour ending 2 includes its repeat.")


class Recharge(Record):
    cause: Literal["deployment", "capacity_test", "other"] = Field(
        description="Why it injected: a deployment, a Capacity Test that ERCOT required, or else, such as "
        "for a re-test, other."
    )
    last_injection: DatedHour = Field(description="The last hour of that injection.")
    energy_needed: Energy = Field(
        description="The energy, at the load meter, that restores the contracted amount of MRA Service."
    )
    contracted_blocks: tuple[Block, ...] = Field(
        description="The MRA Contracted Hours, from the injection up to and including the next block, if any."
    )
    charging: tuple[Charging, ...] = Field(description="Each interval in which the ESR consumed energy.")


class RechargeCost(Record):
    compensated_energy: ExactMWh = Field(description="The energy that counts, at most the energy needed.")
    cost: Dollars = Field(description="Its cost, not rounded. Negative prices lower it.")
    esrarcost: ExactPrice | None = Field(
        title="ESRARCOST", description="Cost over compensated energy, not rounded. Null if no energy counts."
    )
    recharged_in_time: bool = Field(
        description="Whether all that it consumed after the injection and before the next block, "
        "paid or not, reaches the energy needed."
    )
    charged_in_contracted_hours: bool = Field(
        description="Whether it consumed any energy in an MRA Contracted Hour, which it must not."
    )


@operation("the ESR's recharge cost is determined")
def esr_recharge_cost(recharge: Recharge, rules: Rulebook) -> RechargeCost:
    """6.6.6.10(2)(a): ESRARCOST, the average cost of the cheapest energy that recharges an ESR MRA.

    Needs NPRR1256. Energy can count if it was consumed after the last hour of injection and before the next
    block of MRA Contracted Hours starts, outside such hours, and not for a re-test. It is taken from the
    lowest price up until the energy needed is reached. None counts unless the cause was a deployment or a
    Capacity Test. Blocks that touch are one block.
    """
    if not rules.has("NPRR1256"):
        raise UnknownRules(f"The rules of {rules} pay for no recharge. Add --with NPRR885 --with NPRR1256.")
    no_repeats(recharge.charging, "charging")
    contracted = {hour for block in recharge.contracted_blocks for hour in _hours(block)}
    injected = recharge.last_injection.start("last_injection")
    next_block = min((h for h in contracted if h > injected and h - _HOUR not in contracted), default=None)

    starts = {row: row.start("charging") for row in recharge.charging if row.energy}
    in_time = [
        row for row, start in starts.items() if start > injected and (not next_block or start < next_block)
    ]
    eligible = [row for row in in_time if starts[row] not in contracted and not row.retest]
    if any(starts[row] in contracted for row in in_time):
        rests_on("mra-charging-in-contracted-hours")
    if next_block and any(start >= next_block for start in starts.values()):
        rests_on("mra-late-recharge")
    energy, cost = _cheapest_first(eligible if recharge.cause != "other" else (), recharge.energy_needed)
    return RechargeCost(
        compensated_energy=energy,
        cost=cost,
        esrarcost=cost / energy if energy else None,
        recharged_in_time=sum(row.energy for row in in_time) >= recharge.energy_needed,
        charged_in_contracted_hours=not contracted.isdisjoint(starts.values()),
    )


def _hours(block: Block) -> list[datetime]:
    if block.last_hour_ending < block.first_hour_ending:
        raise Rejected(f"contracted_blocks: the block of {block.operating_day} ends before it starts")
    day = block.operating_day
    return [
        day_start(day) + place * _HOUR
        for place, hour in enumerate(operating_hours(day))
        if block.first_hour_ending <= hour.hour_ending <= block.last_hour_ending
    ]


def _cheapest_first(charging: Iterable[Charging], needed: Decimal) -> tuple[Decimal, Decimal]:
    energy = cost = Decimal(0)
    for row in sorted(charging, key=lambda row: (row.price, row.energy)):
        taken = note(_CLAUSE, f"energy taken at ${row.price}/MWh", min(row.energy, needed - energy), "MWh")
        energy, cost = energy + taken, cost + taken * row.price
    return energy, cost
