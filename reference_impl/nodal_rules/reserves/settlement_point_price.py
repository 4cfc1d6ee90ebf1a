"""The 15-minute Real-Time Settlement Point Price."""

from collections.abc import Sequence
from typing import NamedTuple

from nodal_rules.errors import Rejected
from nodal_rules.reserves.ordc_parameters import PRICE_FLOOR
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import note


class ScedInterval(NamedTuple):
    seconds: float
    """TLMP: how much of the SCED interval lies inside the Settlement Interval."""
    lmp: float
    reliability_adder: float
    """RTORDPA, or RTRDPA under RTC+B."""
    rtorpa: float
    """The On-Line Reserve Price Adder. It counts only before RTC+B."""


def settlement_point_price(intervals: Sequence[ScedInterval], rules: Rulebook) -> float:
    """6.6.1.1(1), 6.5.7.3(12): the time-weighted LMP with its adders, held to the floor. Not rounded."""
    seconds = sum(interval.seconds for interval in intervals)
    if seconds <= 0:
        raise Rejected("sced_runs: no SCED run covers the Settlement Interval")
    with_ordc = not rules.rtc
    total = sum(y.seconds * (y.lmp + y.reliability_adder + (y.rtorpa if with_ordc else 0)) for y in intervals)
    return max(rules[PRICE_FLOOR], note("6.6.1.1(1)", "Time-weighted price", total / seconds, "$/MWh"))
