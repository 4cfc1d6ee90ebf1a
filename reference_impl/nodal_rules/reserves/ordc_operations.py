"""The ORDC before RTC+B as operations: a SCED run's adders, and the two postings."""

from datetime import date, timedelta

from pydantic import Field

from nodal_rules.business_days import add_business_days
from nodal_rules.caps.days import Day
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.reserves import ordc_parameters as p
from nodal_rules.reserves.aordc_operations import PositiveMW
from nodal_rules.reserves.ordc import ordc_adders, require_ordc
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, NonNegativeMW, Price

# The day of the oldest text of 6.5.7.3 that is at hand: NPRR1092 as submitted.
KNOWN_FROM = date(2021, 8, 11)


class Reserves(Record):
    system_lambda: Price
    rtolcap: MW = Field(title="RTOLCAP", description="On-Line reserve capacity")
    rtoffcap: NonNegativeMW = Field(title="RTOFFCAP", description="Off-Line reserves, before the EEA rule")
    prc: NonNegativeMW = Field(title="PRC", description="Physical Responsive Capability in the SCED snapshot")
    mean: MW = Field(description="μ of the Season's shifted LOLP distribution")
    deviation: PositiveMW = Field(description="σ of the Season's shifted LOLP distribution")


class PriceAdders(Record):
    rtorpa: Price = Field(title="RTORPA", description="Real-Time On-Line Reserve Price Adder")
    rtoffpa: Price = Field(title="RTOFFPA", description="Real-Time Off-Line Reserve Price Adder")


@operation("the ORDC adders are calculated", known_from=KNOWN_FROM)
def reserve_price_adders(facts: Reserves, rules: Rulebook) -> PriceAdders:
    """6.5.7.3(12) before RTC+B, by ERCOT's ORDC methodology.

    RTOFFCAP is zero when PRC is at or below EEA Level 1. With v = Max(0, VOLL - System Lambda), and a chance
    of 1 for reserves at or below the minimum contingency level X:
    RTOFFPA = 0.5 v (1 - CDF(RTOLCAP + RTOFFCAP - X; μ, σ)), and
    RTORPA = 0.5 v (1 - CDF(RTOLCAP - X; 0.5 μ, 0.707 σ)) + RTOFFPA, or its floor if that is more.

    X is 2,000 MW, and 3,000 MW from 2022-01-01. EEA Level 1 is at 2,300 MW, and at 2,500 MW from 2023-11-01.
    From that day the floor is $20 for an RTOLCAP up to 6,500 MW, and $10 up to 7,000 MW.
    """
    return PriceAdders(**ordc_adders(**dict(facts), rules=rules)._asdict())


class Approval(Record):
    board_approval: Day = Field(description="The day on which the ERCOT Board approved the methodology")
    christmas_holidays: tuple[date, ...] = Field((), description="The two designated days, where they matter")


class Posting(Record):
    posting_day: date


@operation("the posting of the ORDC methodology is scheduled", known_from=KNOWN_FROM)
def ordc_methodology_posting(facts: Approval, rules: Rulebook) -> Posting:
    """6.5.7.3(13) before RTC+B: the last day on which an approved methodology may be posted."""
    require_ordc(rules)
    days = rules[p.METHODOLOGY_POSTING_DAYS]
    return Posting(posting_day=add_business_days(facts.board_approval, days, facts.christmas_holidays))


class SeasonDay(Record):
    operating_day: Day = Field(description="Any day of the Season that ends")


class SeasonPosting(Posting):
    season_start: date = Field(description="The first day of the Season that the posted ORDC is for")


@operation("the posting of next year's ORDC is scheduled", known_from=KNOWN_FROM)
def ordc_season_posting(facts: SeasonDay, rules: Rulebook) -> SeasonPosting:
    """6.5.7.3(14) before RTC+B: when a Season's ORDC for the next year is posted, in calendar days."""
    require_ordc(rules)
    day = facts.operating_day

    def season_start(seasons_on: int) -> date:
        # Seasons begin in March, June, September and December (2.1).
        year, month = divmod(12 * day.year + 3 * (day.month // 3 + seasons_on) - 1, 12)
        return date(year, month + 1, 1)

    last_day = season_start(1) - timedelta(days=1)
    return SeasonPosting(
        posting_day=last_day + timedelta(days=rules[p.ORDC_POSTING_DAYS]), season_start=season_start(4)
    )
