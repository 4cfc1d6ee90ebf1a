"""Seeded random SCED cases, for the properties and the benchmarks.

Round prices and MW are common on purpose: they make the ties and corners that trouble a solver.
"""

import random
from typing import Any

SERVICES = ("reg_up", "reg_down", "rrs", "ecrs", "non_spin")
PLAN = dict(zip(SERVICES, (500, 400, 2800, 1500, 2500), strict=True))


def _curve(
    draw: random.Random, low: float, high: float, cheapest: float, dearest: float
) -> list[list[float]]:
    count = draw.randint(0, 6)
    mws = [low, *sorted(min(max(round(draw.uniform(low, high), -1), low), high) for _ in range(count)), high]
    prices = sorted(round(draw.uniform(cheapest, dearest), draw.choice((-1, 2))) for _ in mws)
    if draw.random() < 0.25:
        prices = [prices[0]] * len(mws)
    return [[mw, price] for mw, price in zip(mws, prices, strict=True)]


def _resource(draw: random.Random, name: str, bus: str, rtc: bool) -> dict[str, Any]:
    kind = draw.choice(["non_irr"] * 5 + ["irr"] * 2 + ["clr"] + ["esr"] * 2 * rtc)
    hsl = draw.randrange(20, 200, 10)
    lsl = {"esr": -hsl, "non_irr": draw.choice((0, 10))}.get(kind, 0)
    output = round(draw.uniform(lsl, hsl))
    resource: dict[str, Any] = {
        "name": name,
        "kind": kind,
        "bus": bus,
        "lsl": lsl,
        "hsl": hsl,
        "output": output,
    }
    if kind != "irr" and draw.random() < 0.5:
        resource |= {"ldl": max(lsl, output - 30), "hdl": min(hsl, output + 30)}
    if kind == "clr":
        resource["bid"] = [[0, 300], [hsl, draw.choice((20, 300))]]
    elif draw.random() < 0.85:
        resource["offer"] = _curve(
            draw, lsl, hsl, -30 if kind == "irr" else 10, draw.choice((60, 60, 200, 2000))
        )
    elif kind == "non_irr":
        resource["output_schedule"] = output
    if kind == "non_irr" and draw.random() < 0.3:
        resource |= {"mitigated": True, "moc": [[0, 40], [hsl, draw.choice((40, 90))]]}
    if kind == "esr":
        resource |= {"soc": round(draw.uniform(0, 2 * hsl), 1), "min_soc": 0, "max_soc": 2 * hsl}
    if rtc and kind != "irr" and draw.random() < 0.6:
        services = draw.sample(SERVICES, draw.randint(1, len(SERVICES)))
        resource["capabilities"] = {service: draw.randrange(0, hsl // 2 + 1, 5) for service in services}
    return resource


def random_case(
    seed: int, resources: int, constraints: int, rtc: bool, network: bool = False
) -> dict[str, Any]:
    """With `network`, a meshed network under N-1 stands in for constraints given as Shift Factors."""
    draw = random.Random(seed)
    names = [f"B{n}" for n in range(max(4, resources // 2))]
    units = [_resource(draw, f"R{n}", draw.choice(names), rtc) for n in range(resources)]
    capacity = sum(unit.get("hdl", unit["hsl"]) for unit in units if unit["kind"] != "clr")
    share = draw.uniform(0.5, 0.8) if resources > 100 else draw.uniform(0.05, 1.1)
    case: dict[str, Any] = {
        "gtbd": round(capacity * share, -1),
        "resources": units,
        "buses": [
            {"name": name, "load": draw.randint(1, 9), "load_zone": f"Z{n % 2}", "hubs": ["H"] * (n % 2)}
            for n, name in enumerate(names)
        ],
    }

    def element() -> dict[str, Any]:
        return {"kv": draw.choice((69, 138, 345)), "competitive": draw.random() < 0.5}

    if network:
        ends = [
            *zip(names, names[1:] + names[:1], strict=True),
            *(draw.sample(names, 2) for _ in range(constraints)),
        ]
        case["n_minus_1"] = draw.random() < 0.5
        case["branches"] = [
            {"name": f"L{n}", "from_bus": a, "to_bus": b, "reactance": draw.choice((0.05, 0.1, 0.2))}
            | {"limit": draw.randrange(20, 300, 10), **element()}
            for n, (a, b) in enumerate(ends)
        ]
    else:
        case["constraints"] = []
        for n in range(constraints):
            factors = {bus: round(draw.gauss(0, 0.2), 2) for bus in names if draw.random() < 0.5}
            flow = sum(
                factors.get(u["bus"], 0) * u["output"] * (-1 if u["kind"] == "clr" else 1) for u in units
            )
            case["constraints"].append(
                {"name": f"K{n}", "limit": round(flow), "shift_factors": factors, **element()}
                | {"contingency": draw.choice((None, "X"))}
            )
    if rtc:
        case |= _ancillary(draw, units)
    return case


def _ancillary(draw: random.Random, units: list[dict[str, Any]]) -> dict[str, Any]:
    offers = [
        {"resource": unit["name"], "mw": draw.randrange(5, 40, 5)}
        | {service: round(draw.uniform(0, 30), draw.choice((-1, 2))) for service in unit["capabilities"]}
        for unit in units
        if "capabilities" in unit
        for _ in range(draw.randint(0, 2))
    ]
    if len(units) > 100:
        return {"ancillary_offers": offers, "plan": dict(PLAN)}
    plan = {service: draw.randrange(10, 60, 10) for service in SERVICES}
    curves = {
        s: [[0, 5050], [mw / 2, 5050], [mw / 2, 100], [mw, draw.choice((15, 100))]] for s, mw in plan.items()
    }
    return {"ancillary_offers": offers, "plan": plan, "demand_curves": curves}
