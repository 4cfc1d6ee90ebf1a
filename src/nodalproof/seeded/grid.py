"""A meshed network of any size, with a DC power flow in plain arithmetic by which to set its limits."""

from collections.abc import Iterable, Mapping, Sequence
from math import fsum, isqrt
from operator import mul
from typing import Any

from nodalproof.seeded.draws import Draws

Row = dict[str, Any]
AREAS = ("WEST", "NORTH", "SOUTH", "HOUSTON")


class Mesh:
    """Buses on a lattice with some diagonals. `buses` and `branches` are an input's rows, in no order.

    Each quarter of the lattice is a Load Zone with a Hub. Branches have no limit until they are given one.
    """

    def __init__(self, draws: Draws, size: int, load: float) -> None:
        """`size` buses share about `load` MW."""
        if size < 9:
            raise ValueError("a meshed network needs at least nine buses.")
        self._draws, self._width = draws, isqrt(size)
        self._names = [f"B{number:04}" for number in draws.shuffled(range(1, size + 1))]
        self._places = {name: place for place, name in enumerate(self._names)}
        weights = [draws.between(0.2, 1.8) for _ in range(size)]
        scale = load / fsum(weights)
        self.buses = draws.shuffled(self._bus(place, mw * scale) for place, mw in enumerate(weights))
        ends = draws.shuffled(self._ends())
        self.branches = draws.shuffled(self._branch(number, *pair) for number, pair in enumerate(ends, 1))
        self._factorise()

    def _bus(self, place: int, load: float) -> Row:
        row, column = divmod(place, self._width)
        area = AREAS[2 * (2 * place >= len(self._names)) + (2 * column >= self._width)]
        hubs = [f"HB_{area}"] if (row + column) % 3 == 0 or len(self._names) < 36 else []
        return {"name": self._names[place], "load": round(load, 2), "load_zone": f"LZ_{area}", "hubs": hubs}

    def _ends(self) -> Iterable[tuple[int, int]]:
        width, size = self._width, len(self._names)
        for place in range(size):
            right, left = (place + 1) % width > 0, place % width > 0
            # The last bus may stand alone in its row, and needs a second branch.
            slant = left and (self._draws.chance(0.1) or place + width == size)
            wanted = (place + 1, right), (place + width, True), (place + width - 1, slant)
            yield from ((place, other) for other, joined in wanted if joined and other < size)

    def _branch(self, number: int, *ends: int) -> Row:
        start, end = (self._names[place] for place in self._draws.shuffled(ends))
        kv, low, high = (345, 0.006, 0.02) if self._draws.chance(0.4) else (138, 0.02, 0.06)
        reactance = self._draws.between(low, high, 5)
        return {"name": f"L{number:04}", "from_bus": start, "to_bus": end, "reactance": reactance, "kv": kv}

    def _factorise(self) -> None:
        """Gaussian elimination within the band. `_band[i][k]` joins bus `i` to bus `i + k`."""
        band = [[0.0] * (self._width + 1) for _ in self._names]
        for branch in self.branches:
            low, high = sorted((self._places[branch["from_bus"]], self._places[branch["to_bus"]]))
            band[low][0] += 1 / branch["reactance"]
            band[high][0] += 1 / branch["reactance"]
            band[low][high - low] -= 1 / branch["reactance"]
        band[0][0] += 1.0  # grounds the first bus, through which balanced injections send nothing
        for place, row in enumerate(band):
            for step, other in enumerate(band[place + 1 : place + len(row)], 1):
                share = row[step] / row[0]
                other[: len(row) - step] = [a - share * b for a, b in zip(other, row[step:], strict=False)]
        self._band = band

    def _angles(self, injections: Mapping[str, float]) -> dict[str, float]:
        width = self._width
        values = [injections.get(name, 0.0) for name in self._names] + [0.0] * width
        for place, row in enumerate(self._band):
            share, span = values[place] / row[0], slice(place + 1, place + width + 1)
            values[span] = [a - share * b for a, b in zip(values[span], row[1:], strict=True)]
        for place, row in reversed(list(enumerate(self._band))):
            known = fsum(map(mul, row[1:], values[place + 1 : place + width + 1]))
            values[place] = (values[place] - known) / row[0]
        return dict(zip(self._names, values, strict=False))

    def _flows(self, balanced: Mapping[str, float]) -> dict[str, float]:
        angles = self._angles(balanced)
        return {
            b["name"]: (angles[b["from_bus"]] - angles[b["to_bus"]]) / b["reactance"] for b in self.branches
        }

    def flows(self, injections: Mapping[str, float]) -> dict[str, float]:
        """Each branch's MW when the buses' load, in proportion, takes what is injected at these buses."""
        scale = fsum(injections.values()) / fsum(bus["load"] for bus in self.buses)
        return self._flows(
            {b["name"]: injections.get(b["name"], 0.0) - scale * b["load"] for b in self.buses}
        )

    def after_loss(self, flows: Mapping[str, float], lost: Row) -> dict[str, float]:
        """What these flows become when one branch is lost."""
        shares = self._flows({lost["from_bus"]: 1.0, lost["to_bus"]: -1.0})
        moved = flows[lost["name"]] / (1 - shares[lost["name"]])
        return {name: mw + shares[name] * moved for name, mw in flows.items()} | {lost["name"]: 0.0}

    def shift_factors(self, branch: Row) -> dict[str, float]:
        """By bus, against the distributed load reference."""
        angles = self._angles({branch["from_bus"]: 1.0, branch["to_bus"]: -1.0})
        load = fsum(bus["load"] for bus in self.buses)
        mean = fsum(angles[bus["name"]] * bus["load"] for bus in self.buses) / load
        return {bus["name"]: (angles[bus["name"]] - mean) / branch["reactance"] for bus in self.buses}

    def rate(self, flows: Sequence[Mapping[str, float]], headroom: float = 1.5) -> None:
        """Limit each branch to `headroom` times its largest of these flows plus the average branch's.

        Few such limits bind. To congest a branch, lower its `limit` or `emergency_limit` afterwards.
        """
        largest = [max(abs(each[branch["name"]]) for each in flows) for branch in self.branches]
        average = fsum(largest) / len(largest)
        for branch, mw in zip(self.branches, largest, strict=True):
            limit = headroom * (mw + average)
            branch |= {"limit": round(limit, 1), "emergency_limit": round(limit * 1.2, 1)}

    def contingencies(self, count: int) -> list[Row]:
        """At most one for each branch. Every fifth loses two, which share no bus and so make no island."""
        if count > len(self.branches):
            raise ValueError(f"{len(self.branches)} branches cannot have {count} contingencies.")
        draws, rows = self._draws, []
        for number, branch in enumerate(draws.shuffled(self.branches)[:count], 1):
            lost, other = [branch], draws.pick(self.branches)
            if (
                number % 5 == 0
                and len({b[end] for b in (branch, other) for end in ("from_bus", "to_bus")}) == 4
            ):
                lost.append(other)
            rows.append({"name": f"C{number:04}", "branches": [each["name"] for each in lost]})
        return draws.shuffled(rows)
