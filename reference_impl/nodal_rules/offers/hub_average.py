"""4.4.11.1(1)(c): the Real-Time Energy Price, worked out from the prices of the Hubs."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from typing import ClassVar, Literal

from pydantic import Field

from nodal_rules.bounded import HourEnding, IntervalNumber
from nodal_rules.calendar_dates import Day
from nodal_rules.clock import hour_index
from nodal_rules.errors import Rejected
from nodal_rules.record import Record
from nodal_rules.units import Price
from nodal_rules.working import rests_on

Hub = Literal["HB_BUSAVG", "HB_HOUSTON", "HB_NORTH", "HB_PAN", "HB_SOUTH", "HB_WEST"]
_AVERAGED: tuple[Hub, ...] = ("HB_NORTH", "HB_SOUTH", "HB_HOUSTON", "HB_WEST")


class HubInterval(Record):
    row_key: ClassVar = ("operating_day", "hour_ending", "repeated_hour", "interval")

    operating_day: Day
    hour_ending: HourEnding
    repeated_hour: bool = False
    interval: IntervalNumber
    prices: dict[Hub, Price] = Field(
        title="price",
        description="Real-Time Settlement Point Prices. North, South, Houston and West are needed",
    )


def hub_averages(intervals: Iterable[HubInterval]) -> dict[date, list[float]]:
    """3.5.2.6(3): each day's prices of the Hub Average 345 kV Hub, which is the mean of four Hubs."""
    averages, seen = defaultdict(list), set()
    for row in intervals:
        day = row.operating_day
        which = f"{day}, hour ending {row.hour_ending}, interval {row.interval}"
        if (key := (day, hour_index(day, row.hour_ending, row.repeated_hour), row.interval)) in seen:
            raise Rejected(f"intervals: {which} stands twice")
        seen.add(key)
        if lacking := [hub for hub in _AVERAGED if hub not in row.prices]:
            raise Rejected(f"intervals: {which} has no price for {lacking[0]}")
        average = sum(row.prices[hub] for hub in _AVERAGED) / len(_AVERAGED)
        if round(average, 6) != round(average, 2):
            rests_on("hub-average-in-cents")
        averages[day].append(average)
    return dict(averages)
