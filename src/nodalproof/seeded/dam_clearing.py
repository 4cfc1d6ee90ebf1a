"""A whole Day-Ahead Market.

It has no Combined Cycle Train, and its blocks are far in or out of the money, so that no reading of the text
changes its answer and the search is short.
"""

from collections.abc import Iterator
from itertools import pairwise

from nodal_rules.services import SERVICES
from nodalproof.seeded import dam_orders
from nodalproof.seeded.congestion import network
from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Row
from nodalproof.seeded.recipe import Recipe
from nodalproof.seeded.whole_day import THERMAL, Day, Plant, listed, put_last, start_offers

# In percent: five times the gap at which the usual solvers stop, and about $10,000.
_GAP = 0.05
_LINKS = (("reg_up", "rrs"), ("reg_down",), ("rrs", "ecrs", "non_spin"), ("reg_up", "reg_down"), ("ecrs",))


def build(recipe: Recipe) -> Row:
    day = Day(recipe, peak=0.75)
    draws, cheapest, second = day.draws, *day.of_kind("cycling")[:2]
    offers = draws.shuffled(row for plant in day.plants for row in _energy_offers(day, plant))
    plan = [row | {"self_arranged": round(row["mw"] * draws.between(0, 0.2), 1)} for row in day.plan(15)]
    plants = day.of_kind(*THERMAL, "wind", "solar")
    samples = [
        day.merit_order(day.load[hour], [(plant.bus, 0.0, plant.weather[hour - 1]) for plant in plants])
        for hour in (day.peak_hour, 4, 13)
    ]
    return {
        "operating_day": recipe.rules.as_of.isoformat(),
        "gap": _GAP,
        **network(day, day.peak_hour, samples),
        "resources": put_last([_resource(day, plant) for plant in day.plants], name=cheapest.name),
        "resource_offers": put_last(offers, resource=second.name),
        "energy_only_offers": dam_orders.energy_only_offers(day),
        "energy_bids": dam_orders.energy_bids(day),
        "ptp_bids": dam_orders.ptp_bids(day),
        "service_offers": _service_offers(day),
        "plan": plan,
    }


def _resource(day: Day, plant: Plant) -> Row:
    row = listed(plant)
    if plant.kind in THERMAL:
        limits = {"service_limits": {"rrs": round(0.2 * plant.hsl, 1)}}
        return row | limits | {"online_at_start": plant.price < 24}
    if plant.kind == "storage" and day.rules.rtc:
        return row | {"kind": "esr", "lsl": -plant.hsl}
    return row | {"kind": "load"} if plant.kind in ("storage", "load") else row


def _curve(
    draws: Draws, mw: tuple[float, float], prices: tuple[float, float], points: int
) -> list[list[float]]:
    pairs = zip(draws.rising(*mw, points, 1), draws.rising(*prices, points, 2), strict=True)
    return [list(pair) for pair in pairs]


def _energy_offers(day: Day, plant: Plant) -> Iterator[Row]:
    draws, name = Draws(plant.seed + 2), {"resource": plant.name}
    if plant.kind in THERMAL:
        # A base unit commits itself with a curve alone. Of the others, most offer five flat steps.
        parts = {} if plant.kind == "base" else start_offers(plant)
        sloped = plant.kind == "base" or (plant.kind == "cycling" and draws.chance(0.25))
        for span in day.parts(draws.whole(1, 2)):
            low = plant.price + draws.between(0, 0.6)
            high = low * draws.between(1.15, 1.4) + (plant.kind == "base") * draws.between(4, 14)
            curve = _curve(draws, (plant.lsl, plant.hsl), (low, high), 10 if sloped else 6)
            if not sloped:
                curve = [[mw, start[1]] for start, end in pairwise(curve) for mw in (start[0], end[0])]
            yield name | span | parts | {"curve": curve}
    elif plant.kind in ("wind", "solar"):
        curve = _curve(draws, (0, plant.hsl), (plant.price, plant.price + draws.between(1, 6)), 2)
        for hour, hsl in zip(day.hours, plant.weather, strict=True):
            if hsl >= 1:
                yield name | {"first_hour": hour, "hsl": hsl, "curve": curve}
    elif plant.kind == "storage" and day.rules.rtc:
        curve = _curve(draws, (-plant.hsl, plant.hsl), (plant.price - 6, plant.price + 30), 10)
        yield name | day.parts(1)[0] | {"curve": curve}


def _resource_services(day: Day, plant: Plant) -> Iterator[Row]:
    draws = Draws(plant.seed + 3)
    esr = plant.kind == "storage" and day.rules.rtc
    for span in day.parts(3):
        row = {"resource": plant.name} | span
        if plant.kind == "peaker":
            yield row | {"mw": plant.hsl, "prices": {"non_spin": draws.between(1, 9, 2)}, "offline": True}
        elif plant.kind in THERMAL or esr:
            mw = round((plant.hsl - plant.lsl) * draws.between(0.15, 0.4), 1)
            yield row | {"mw": mw, "prices": {name: draws.between(2, 12, 2) for name in draws.pick(_LINKS)}}
        elif plant.kind in ("storage", "load"):
            block, mw = draws.pick(("no", "no", "fixed")), round(plant.hsl * draws.between(0.3, 0.6), 1)
            price = draws.between(0.05, 0.5, 2) if block == "fixed" else draws.between(1, 8, 2)
            yield row | {"mw": mw, "prices": {"rrs": price}, "block": block}


def _service_offers(day: Day) -> list[Row]:
    draws = day.draws
    rows = [row for plant in day.plants for row in _resource_services(day, plant)]
    for _ in range(len(day.plants) // 4 if day.rules.rtc else 0):
        prices = {draws.pick(SERVICES): draws.between(2, 14, 2)}
        rows.append(day.span(draws, 6) | {"mw": draws.between(1, 25, 1), "prices": prices})
    # The last is large and nearly free, from a unit that runs all day.
    plant = day.of_kind("base")[0]
    mw = round((plant.hsl - plant.lsl) * 0.45, 1)
    last = {"resource": plant.name, **day.parts(1)[0], "mw": mw, "prices": {"reg_down": 0.07}}
    return dam_orders.named(draws, "AS", rows, last)
