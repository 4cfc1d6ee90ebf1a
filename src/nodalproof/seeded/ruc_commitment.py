"""A whole RUC study of one Operating Day, whose COPs fall short in the evening.

In each short hour the forecast takes all that the cheapest few candidates have, so that the search is short.
There is no ESR and no Combined Cycle Train, and no run that RUC adds can lead into a QSE's own, so that no
reading of the text changes the answer.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from math import fsum

from nodalproof.seeded.congestion import network
from nodalproof.seeded.grid import Row
from nodalproof.seeded.recipe import Recipe
from nodalproof.seeded.ruc_fleet import COST_SCALING, Fleet
from nodalproof.seeded.whole_day import Day, put_last

# In percent.
_GAP = 0.1
_CONGESTED_HOUR = 11


def build(recipe: Recipe) -> Row:
    day = Day(recipe, peak=0.84)
    fleet, rtc = Fleet(day), recipe.rules.rtc
    ties, plan = list(_ties(day)), day.plan(200) if rtc else []
    forecast, injections = [], {}
    for hour in day.hours:
        ranges = fleet.ranges(hour)
        ranges += [(tie["bus"], -tie["export"], -tie["export"]) for tie in ties if tie["first_hour"] == hour]
        capacity = fsum(high for _, _, high in ranges)
        most = capacity - _reserves(fleet, plan, hour)
        load = round(most - 0.4 if hour in fleet.running else min(day.load[hour], 0.97 * most), 1)
        injections[hour] = day.merit_order(load, ranges)
        # DRUC takes the Day-Ahead forecast, and HRUC the current one.
        other = round(load * day.draws.between(0.95, 0.98), 1)
        forecast.append(
            {"hour": hour, "load": load if rtc else other, "day_ahead_load": other if rtc else load}
        )
    samples = [injections[hour] for hour in (_CONGESTED_HOUR, 4)]
    case = {
        "operating_day": recipe.rules.as_of.isoformat(),
        "gap": _GAP,
        "process": "HRUC" if rtc else "DRUC",
        "energy_scaling": 0.1,
        "cost_scaling": COST_SCALING,
        "lead_time": 1.5 if rtc else 9.5,
        **network(day, _CONGESTED_HOUR, samples, [injections[hour] for hour in fleet.running]),
        "forecast": forecast,
        "resources": put_last(list(fleet.resources.values()), name=fleet.needed[0].name),
        "cop": put_last(day.draws.shuffled(fleet.cop), resource=day.of_kind("base")[0].name),
        "dc_ties": ties,
        "forced_outages": fleet.forced_outages,
        "look_ahead": [
            {"resource": plant.name, "first_hour": hour}
            for plant, hour in zip(fleet.spare, (8, day.hours[-1]), strict=False)
        ],
    }
    return (
        case | {"service_scaling": 0.1, "plan": plan, "service_offers": _offers(day, fleet)} if rtc else case
    )


def _reserves(fleet: Fleet, plan: Sequence[Row], hour: int) -> float:
    """The upward services that running generators must give, since nothing else can."""
    idle: Mapping[str, list[float]] = defaultdict(list)
    for plant in (*fleet.spare, *fleet.loads):
        for service, mw in fleet.entries[plant.name, hour].get("capabilities", {}).items():
            idle[service].append(mw)
    needs = (row for row in plan if row["first_hour"] == hour and row["service"] != "reg_down")
    return fsum(max(row["mw"] - fsum(idle[row["service"]]), 0.0) for row in needs)


def _ties(day: Day) -> Iterator[Row]:
    draws = day.draws
    for name, rating, sign in ("DC_N", 220.0, -1), ("DC_E", 600.0, -1), ("DC_L", 100.0, 1):
        tie = {"tie": name, "bus": draws.pick(day.buses), "rating": rating}
        for hour in day.hours:
            yield tie | {"first_hour": hour, "export": sign * draws.between(0.1 * rating, 0.4 * rating, 1)}


def _offers(day: Day, fleet: Fleet) -> list[Row]:
    """Two steps for each qualified service. The last is a Load Resource's, which the short hours need."""
    draws, steps = day.draws, []
    for plant in day.plants:
        for service in fleet.entries[plant.name, 1].get("capabilities", ()):
            for low, high in (1, 6), (7, 25):
                mw = round((plant.hsl - plant.lsl) * draws.between(0.1, 0.2), 1)
                price = draws.between(low, high, 2)
                steps.append({"resource": plant.name, "service": service, "mw": mw, "price": price})
    return put_last(draws.shuffled(steps), resource=fleet.loads[0].name)
