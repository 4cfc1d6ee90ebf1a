"""The limits of a whole SCED market. Some get a Shadow Price, and are set at the flow that it leaves."""

from collections.abc import Mapping, Sequence
from math import copysign, fsum
from typing import NamedTuple

from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Mesh, Row

# Attachment P's cutoff, with a margin. The text does not say whether it applies to the flow of load too, so
# no branch that binds has a Shift Factor so small.
_SMALLEST_FACTOR = 0.00011
_BINDING_BRANCHES, _NEIGHBOURS = 8, 8
_LOW_VOLTAGE_CAP = 2800.0


class Binding(NamedTuple):
    row: Row
    factors: Mapping[str, float]
    """By bus, in the direction that binds."""
    shadow_price: float
    lost: Row | None = None
    """The branch whose loss overloads this one."""


class Congestion:
    def __init__(self, draws: Draws, mesh: Mesh, injections: Mapping[str, float], scarce: bool) -> None:
        """`injections` are those at one price everywhere."""
        self._draws, self._mesh = draws, mesh
        self._near: dict[str, None] = {}
        """The branches that bind, and those whose loss would move them most."""
        self.branches: list[Binding] = []
        flows = mesh.flows(injections)
        busiest = sorted(mesh.branches, key=lambda branch: -abs(flows[branch["name"]]))
        for branch in draws.shuffled(busiest[: len(busiest) // 5]):
            if len(self.branches) < _BINDING_BRANCHES and branch["name"] not in self._near:
                self._congest(branch, flows)
        nodes = [bus for bus, mw in injections.items() if abs(mw) > 20] or list(injections)
        numbers = draws.shuffled(range(1, 2 + len(mesh.buses) * 2 // 5))
        self._constraints = [self._constraint(number, nodes) for number in numbers]
        binding = self._constraints[::-1][::15][::-1]
        self._given = [Binding(row, row["shift_factors"], draws.between(12, 40)) for row in binding]
        if scarce:
            binding[0] |= {"contingency": "OUTSIDE", "kv": 69, "competitive": True}
            self._given[0] = self._given[0]._replace(shadow_price=_LOW_VOLTAGE_CAP)

    def _congest(self, branch: Row, flows: Mapping[str, float]) -> None:
        """Every other one binds after a contingency, and the last of them does."""
        mesh, sign = self._mesh, copysign(1, flows[branch["name"]])
        factors = {bus: sign * factor for bus, factor in mesh.shift_factors(branch).items()}
        added = {
            other["name"]: (factors[other["from_bus"]] - factors[other["to_bus"]]) * flows[other["name"]]
            for other in mesh.branches
        }
        others = sorted((b for b in mesh.branches if b is not branch), key=lambda b: -added[b["name"]])
        lost = others[0] if len(self.branches) % 2 else None
        if any(each.lost in others[:_NEIGHBOURS] for each in self.branches):
            return
        if lost:
            if lost["name"] in self._near:
                return
            own, start, end = mesh.shift_factors(lost), lost["from_bus"], lost["to_bus"]
            share = (factors[start] - factors[end]) / (1 - own[start] + own[end])
            factors = {bus: factor + share * own[bus] for bus, factor in factors.items()}
        if min(map(abs, factors.values())) > _SMALLEST_FACTOR:
            branch["competitive"] = len(self.branches) % 4 < 2
            self.branches.append(Binding(branch, factors, self._draws.between(12, 30), lost))
            self._near |= dict.fromkeys(b["name"] for b in (branch, *others[:_NEIGHBOURS]))

    def _constraint(self, number: int, nodes: Sequence[str]) -> Row:
        draws = self._draws
        buses = [draws.pick(nodes) for _ in range(draws.whole(8, 30))]
        factors = {bus: round(draws.pick((-1, 1, 1)) * draws.between(0.02, 0.45), 5) for bus in buses}
        row = {"name": f"K{number:03}", "shift_factors": factors, "competitive": draws.chance(0.6)}
        return row | {"contingency": draws.pick((None, f"X{number:03}")), "kv": draws.pick((69, 138, 345))}

    def components(self, competitive: bool) -> dict[str, float]:
        """What the Competitive Constraints, or the others, add to the price at each bus."""
        kept = [each for each in (*self.branches, *self._given) if each.row["competitive"] == competitive]
        return {
            bus["name"]: -fsum(each.shadow_price * each.factors.get(bus["name"], 0.0) for each in kept)
            for bus in self._mesh.buses
        }

    def tables(self, injections: Mapping[str, float]) -> Row:
        """The network, limited around these injections. The last row of each table binds."""
        draws, mesh = self._draws, self._mesh

        def flow(factors: Mapping[str, float]) -> float:
            return fsum(factor * injections.get(bus, 0.0) for bus, factor in factors.items())

        for row in self._constraints:
            row["limit"] = round(flow(row["shift_factors"]) + draws.between(150, 600), 1)
        for row, factors, shadow_price, _ in self._given:
            row["limit"] = round(flow(factors) - (80 if shadow_price == _LOW_VOLTAGE_CAP else 0), 1)
        mesh.rate([mesh.flows(injections)], headroom=3)
        for row, factors, _, lost in self.branches:
            mw = round(abs(flow(factors)), 1)
            row |= {"limit": round(0.97 * mw, 1), "emergency_limit": mw} if lost else {"limit": mw}
        binding = [each.row for each in self.branches]
        others = [branch for branch in mesh.branches if branch["name"] not in {b["name"] for b in binding}]
        # Two equal circuits carry what one of half their reactance would.
        doubled = [branch for branch in others[::40] if branch["name"] not in self._near]
        for branch in doubled:
            branch["reactance"] *= 2
        others = draws.shuffled([*others, *(branch | {"name": branch["name"] + "B"} for branch in doubled)])
        return {
            "branches": spread(others, binding),
            "contingencies": self._contingencies(),
            "constraints": self._constraints,
        }

    def _contingencies(self) -> list[Row]:
        listed = self._mesh.contingencies(len(self._mesh.branches) * 3 // 5)
        far = [row for row in listed if not any(name in self._near for name in row["branches"])]
        lost = [each.lost["name"] for each in self.branches if each.lost]
        return spread(far, [{"name": f"C{name}", "branches": [name]} for name in lost])


def spread(rows: Sequence[Row], special: Sequence[Row]) -> list[Row]:
    """The special rows at even distances among the others, with the last of them at the end."""
    merged = list(rows)
    for place, row in reversed(list(enumerate(special, 1))):
        merged.insert(len(rows) * place // len(special), row)
    return merged
