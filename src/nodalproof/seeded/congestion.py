"""Sets a day's network limits so that a few bind, and among them the last row of each list."""

from collections import Counter
from collections.abc import Mapping, Sequence
from math import copysign

from nodalproof.seeded.grid import Row
from nodalproof.seeded.whole_day import Day, put_last

Flows = Mapping[str, float]


def network(day: Day, hour: int, samples: Sequence[Flows], fixed: Sequence[Flows] = ()) -> Row:
    """Each sample is MW by bus. The first, that of `hour`, overloads a few limits. Those `fixed` do not."""
    mesh = day.mesh
    flows, held = ([mesh.flows(each) for each in group] for group in (samples, fixed))
    mesh.rate([*flows, *held], headroom=1.8)
    free, least = flows[0], _largest(day, held)
    loaded = _apart(sorted(mesh.branches, key=lambda b: least[b["name"]] - abs(free[b["name"]])))
    if len(loaded) < 5:
        raise ValueError("its network is too small to congest. Try another seed.")
    thermal, generic, spare = loaded[:3]
    thermal["limit"] = _squeezed(free[thermal["name"]], least[thermal["name"]])
    contingencies = _contingencies(day, free, held, loaded[3:])
    constraints = [
        _generic(day, f"GTC{number}", branch, free[branch["name"]], least[branch["name"]], room)
        for number, branch, room in ((3, spare, 500), (1, day.draws.pick(loaded), 900), (2, generic, 0))
    ]
    return {
        "buses": mesh.buses,
        "branches": put_last(mesh.branches, name=thermal["name"]),
        "contingencies": contingencies,
        "constraints": constraints,
        "branch_outages": _outages(day, hour, free, thermal, loaded),
    }


def _largest(day: Day, flows: Sequence[Flows]) -> Flows:
    names = (branch["name"] for branch in day.mesh.branches)
    return {name: max((abs(each[name]) for each in flows), default=0.0) for name in names}


def _squeezed(flow: float, least: float) -> float:
    """A limit below `flow`, though still above `least`."""
    return round(max(0.9 * abs(flow), least + max(0.4 * (abs(flow) - least), 5)), 1)


def _after(day: Day, flows: Sequence[Flows], lost: Sequence[str]) -> Sequence[Flows]:
    """Exact for one branch. Two are far enough apart that one after the other comes near."""
    for branch in (branch for branch in day.mesh.branches if branch["name"] in lost):
        name = branch["name"]
        shares = day.mesh.after_loss(dict.fromkeys(flows[0], 0.0) | {name: 1.0}, branch)
        flows = [
            {key: mw + shares[key] * each[name] for key, mw in each.items()} | {name: 0.0} for each in flows
        ]
    return flows


def _apart(branches: Sequence[Row]) -> list[Row]:
    """Those that share no bus with an earlier one, so that relieving one does not relieve the rest."""
    kept: list[Row] = []
    for branch in branches:
        if not any({branch["from_bus"], branch["to_bus"]} & {b["from_bus"], b["to_bus"]} for b in kept):
            kept.append(branch)
    return kept


def _contingencies(day: Day, free: Flows, held: Sequence[Flows], choices: Sequence[Row]) -> list[Row]:
    """The middle one and the last each overload a branch that no other does."""
    branches, names = {b["name"]: b for b in day.mesh.branches}, [branch["name"] for branch in choices[:10]]
    drawn = day.mesh.contingencies(len(branches) // 2)
    rows = [row for row in drawn if not any(name in names for name in row["branches"])]
    flows = [free, *held]
    others = _largest(day, [*flows, *(each for row in rows for each in _after(day, flows, row["branches"]))])
    options = []
    for lost in names:
        after, *rest = _after(day, flows, [lost])
        least = _largest(day, [others, *rest])
        name = max(branches, key=lambda name: abs(after[name]) - least[name])
        options.append((abs(after[name]) - least[name], lost, name, _squeezed(after[name], least[name])))
    for at, (_, lost, name, limit) in zip((len(rows) // 2, -1), sorted(options)[-2:], strict=True):
        rows[at]["branches"] = [lost]
        branches[name] |= {"limit": min(limit, branches[name]["limit"]), "emergency_limit": limit}
    return rows


def _generic(day: Day, name: str, branch: Row, flow: float, least: float, room: float) -> Row:
    factors = day.mesh.shift_factors(branch)
    return {
        "name": name,
        "limit": round(_squeezed(flow, least) + room, 1),
        "shift_factors": {bus: round(copysign(1, flow) * factor, 5) + 0.0 for bus, factor in factors.items()},
    }


def _outages(day: Day, hour: int, flows: Flows, congested: Row, spared: Sequence[Row]) -> list[Row]:
    """Of well-meshed branches, so that no contingency makes an island. The last adds to the congestion."""
    ends = Counter(branch[end] for branch in day.mesh.branches for end in ("from_bus", "to_bus"))
    meshed = [b for b in day.mesh.branches if min(ends[b["from_bus"]], ends[b["to_bus"]]) >= 4]
    name = congested["name"]

    def burden(branch: Row) -> float:
        """Nearest to a twentieth more on the congested branch."""
        return abs(day.mesh.after_loss(flows, branch)[name] / flows[name] - 1.05)

    ranked = sorted((branch for branch in meshed if branch not in spared), key=burden)
    idle = min(ranked[1:], key=lambda branch: abs(flows[branch["name"]]))
    return [
        {"branch": idle["name"], "first_hour": 3, "last_hour": 9},
        {"branch": ranked[0]["name"], "first_hour": hour - 1, "last_hour": hour + 1},
    ]
