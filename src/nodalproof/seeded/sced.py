"""A whole market for `sced`, built backwards from its prices.

System Lambda and some Shadow Prices are drawn first. GTBD, the limits and the demand curves are then set to
about what the Resources would do at those prices. So chosen rows bind, and no solver is needed to know it.
"""

from collections.abc import Mapping, Sequence
from math import fsum

from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Mesh, Row
from nodalproof.seeded.recipe import Recipe
from nodalproof.seeded.sced_congestion import Congestion
from nodalproof.seeded.sced_fleet import curve, fleet
from nodalproof.seeded.sced_reserves import Reserves
from nodalproof.seeded.sced_response import injection, telemeter, wanted

FEWEST_RESOURCES, MOST_RESOURCES = 100, 5000


def build(recipe: Recipe) -> Row:
    """One seed in four gives a day of scarcity."""
    if not FEWEST_RESOURCES <= recipe.resources <= MOST_RESOURCES:
        raise ValueError(f"a SCED market has {FEWEST_RESOURCES} to {MOST_RESOURCES:,} Resources.")
    draws, rtc = Draws(recipe.seed), recipe.rules.rtc
    scarce = draws.chance(0.25)
    system_lambda = draws.between(1600, 1900) if scarce else draws.between(38, 48)
    mesh = Mesh(draws, recipe.resources * 3 // 13, 50.0 * recipe.resources)
    units = fleet(draws, recipe.resources, mesh.buses, rtc, scarce)
    unconstrained = _by_bus(units, [wanted(unit, system_lambda) for unit in units])
    congestion, reserves = (
        Congestion(draws, mesh, unconstrained, scarce),
        Reserves(draws, system_lambda, scarce),
    )
    in_step_1, in_step_2 = congestion.components(competitive=True), congestion.components(competitive=False)
    prices = {bus: system_lambda + in_step_1[bus] + in_step_2[bus] for bus in in_step_1}
    dispatch = []
    for unit in units:
        if in_step_2[unit["bus"]] > 1.5:
            _mitigate(draws, unit)
        if rtc:
            reserves.qualify(unit)
        dispatch.append(telemeter(draws, unit, reserves.award(unit, prices[unit["bus"]]), rtc))
    injections = _by_bus(units, dispatch)
    net_gtbd = round(fsum(injections.values()), 2)
    return {
        "gtbd": round(net_gtbd + fsum(unit["output"] for unit in units if unit.get("bid")), 3),
        "resources": _ending_on_a_tenth_point(units, dispatch),
        **congestion.tables(injections),
        "buses": _buses(mesh.buses, net_gtbd, prices),
        **(reserves.tables() if rtc else {}),
    }


def _by_bus(units: Sequence[Row], dispatch: Sequence[float]) -> dict[str, float]:
    injections: dict[str, float] = {}
    for unit, mw in zip(units, dispatch, strict=True):
        injections[unit["bus"]] = injections.get(unit["bus"], 0.0) + injection(unit, mw)
    return injections


def _mitigate(draws: Draws, unit: Row) -> None:
    """Most thermal units that relieve a Non-Competitive Constraint get a cap below their offer."""
    if unit["kind"] == "non_irr" and unit["status"] == "ON" and "category" in unit and draws.chance(0.7):
        prices = unit["offer"][0][1] * draws.between(0.7, 1), unit["offer"][-1][1] * draws.between(0.8, 0.95)
        unit |= {"mitigated": True, "moc": curve(draws, (unit["lsl"], unit["hsl"] + 0.1), prices)}


def _ending_on_a_tenth_point(units: Sequence[Row], dispatch: Sequence[float]) -> list[Row]:
    """The last Resource is the one that is deepest inside the last piece of its offer."""

    def depth(unit: Row, mw: float) -> float:
        if not unit.get("offer") or "capabilities" in unit or "moc" in unit or unit["kind"] != "non_irr":
            return 0.0
        reach = unit["output"] + 5 * unit.get("ramp_up", 0.0)
        return float(min(mw - unit["offer"][-2][0], min(unit["offer"][-1][0], unit["hsl"], reach) - mw))

    last = max(zip(units, dispatch, strict=True), key=lambda pair: depth(*pair))[0]
    return sorted(units, key=lambda unit: unit is last)


def _buses(buses: Sequence[Row], load: float, prices: Mapping[str, float]) -> list[Row]:
    """Their load adds up to `load`. The last has the dearest price, and is in a Hub with the cheapest."""
    scale = load / fsum(bus["load"] for bus in buses)
    rows = [bus | {"load": round(bus["load"] * scale, 2)} for bus in buses]
    rows[0]["load"] = round(load - fsum(bus["load"] for bus in rows[1:]), 2)
    cheapest, *_, dearest = sorted(rows, key=lambda bus: prices[bus["name"]])
    for bus in cheapest, dearest:
        bus["hubs"] = [*bus["hubs"], "HB_PAIR"]
    return sorted(rows, key=lambda bus: bus is dearest)
