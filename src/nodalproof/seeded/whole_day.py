"""What a whole DAM and a whole RUC have in common: a day's Load, a fleet and a congested network."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import fsum

from nodal_rules.clock import operating_hours
from nodal_rules.services import SERVICES
from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Mesh, Row
from nodalproof.seeded.recipe import Recipe

# In percent of the peak, by hour ending.
_LOAD = (66, 63, 61, 60, 61, 65, 71, 75, 77, 79, 81, 83, 85, 87, 90, 93, 97, 100, 99, 96, 91, 85, 78, 71)
_SUN = (0, 0, 0, 0, 0, 0, 0, 12, 42, 70, 86, 94, 96, 92, 82, 64, 36, 8, 0, 0, 0, 0, 0, 0)
_WIND = (62, 64, 63, 60, 57, 53, 48, 42, 36, 31, 28, 26, 25, 25, 26, 27, 29, 32, 37, 43, 49, 54, 58, 60)
# Each kind's share of the fleet in percent, its range of HSL, its LSL in percent, and its range of price.
_KINDS = {
    "base": (10, (350, 700), 40, (11, 19)),
    "cycling": (24, (150, 350), 42, (19, 36)),
    "peaker": (24, (40, 100), 30, (38, 95)),
    "wind": (18, (100, 250), 0, (-24, -2)),
    "solar": (10, (80, 220), 0, (-9, 1)),
    "storage": (7, (30, 100), 0, (18, 34)),
    "load": (7, (20, 70), 0, (0, 0)),
}
# In percent of the peak Load.
_PLAN = dict(zip(SERVICES, (1.1, 0.9, 4.2, 2.3, 3.1), strict=True))
THERMAL = ("base", "cycling", "peaker")


@dataclass(frozen=True, eq=False)
class Plant:
    name: str
    kind: str
    bus: str
    lsl: float
    hsl: float
    price: float
    """Of its first MW above LSL."""
    weather: tuple[float, ...]
    """Its HSL in each hour."""
    seed: int
    """For all else that is drawn for it. Twins share theirs."""


class Day:
    def __init__(self, recipe: Recipe, peak: float) -> None:
        """`peak` is the highest Load, as a share of the thermal units' HSL."""
        if not 40 <= recipe.resources <= 2000:
            raise ValueError("it needs from 40 to 2,000 Resources.")
        self.draws, self.rules = Draws(recipe.seed), recipe.rules
        self._clock = [hour.hour_ending - 1 for hour in operating_hours(recipe.rules.as_of)]
        self.hours = range(1, len(self._clock) + 1)
        self.mesh = Mesh(self.draws, recipe.resources // 2, 120.0 * recipe.resources)
        self.buses: list[str] = [bus["name"] for bus in self.mesh.buses]
        self.plants = self.draws.shuffled(self._fleet(recipe.resources))
        self.peak = peak * fsum(plant.hsl for plant in self.plants if plant.kind in THERMAL)
        self.load = dict(zip(self.hours, self._shaped(_LOAD, self.peak, 0.008), strict=True))
        self.peak_hour = max(self.hours, key=self.load.__getitem__)

    def _shaped(self, shape: Sequence[int], mw: float, noise: float) -> tuple[float, ...]:
        """The repeated hour has a value of its own."""
        return tuple(round(mw * shape[at] / 100 * self.draws.between(1 - noise, 1), 1) for at in self._clock)

    def _fleet(self, size: int) -> Iterator[Plant]:
        draws = self.draws
        kinds = [kind for kind, (share, *_) in _KINDS.items() for _ in range(size * share // 100)]
        kinds = ["peaker"] * (size - len(kinds)) + kinds
        west = [bus["name"] for bus in self.mesh.buses if bus["load_zone"] == "LZ_WEST"]
        plant = None
        for at, (number, kind) in enumerate(zip(draws.shuffled(range(1, size + 1)), kinds, strict=True)):
            _, sizes, least, prices = _KINDS[kind]
            name, hsl = f"R{number:04}", draws.between(*sizes, 1)
            if plant and plant.kind == kind and at % 9 == 0:
                yield replace(plant, name=name)
                continue
            shape = {"wind": _WIND, "solar": _SUN}.get(kind)
            weather = self._shaped(shape, hsl, 0.2) if shape else (hsl,) * len(self.hours)
            bus = draws.pick(west if shape and draws.chance(0.6) else self.buses)
            lsl, price = round(hsl * least / 100, 1), draws.between(*prices, 2)
            yield (plant := Plant(name, kind, bus, lsl, hsl, price, weather, draws.whole(0, 10**9)))

    def of_kind(self, *kinds: str) -> list[Plant]:
        """The cheapest first."""
        return sorted((plant for plant in self.plants if plant.kind in kinds), key=lambda plant: plant.price)

    def span(self, draws: Draws, longest: int) -> Row:
        first = draws.pick(self.hours)
        return {"first_hour": first, "last_hour": min(first + draws.whole(0, longest - 1), self.hours[-1])}

    def parts(self, count: int) -> list[Row]:
        """The day, cut into so many spans."""
        ends = [len(self.hours) * part // count for part in range(count + 1)]
        return [{"first_hour": ends[at] + 1, "last_hour": ends[at + 1]} for at in range(count)]

    def plan(self, least_price: float) -> list[Row]:
        """Under RTC+B each service states its demand curve, since readings of 4.4.12 differ."""
        rows, draws = list[Row](), self.draws
        for hour in self.hours:
            for service in draws.shuffled(SERVICES):
                mw = round(self.peak * _PLAN[service] / 100 * draws.between(0.85, 1.15), 1)
                rows.append({"service": service, "first_hour": hour, "mw": mw})
                if self.rules.rtc:
                    edges = [0.0, *draws.rising(0.6 * mw, mw, 6, 1)]
                    prices = draws.rising(
                        least_price * draws.between(1, 2.5), draws.between(2000, 4900), 6, 2
                    )[::-1]
                    steps = enumerate(prices)
                    rows[-1]["demand_curve"] = [
                        [edges[n + end], price] for n, price in steps for end in (0, 1)
                    ]
        return rows

    def merit_order(self, load: float, ranges: Sequence[tuple[str, float, float]]) -> dict[str, float]:
        """MW by bus, if each range (a bus, its least and its most MW) in turn gave what is still wanted."""
        left, injections = load - fsum(low for _, low, _ in ranges), dict.fromkeys(self.buses, 0.0)
        for bus, low, high in ranges:
            mw = min(high - low, max(left, 0.0))
            injections[bus] += low + mw
            left -= mw
        return injections


def put_last(rows: Sequence[Row], **key: object) -> list[Row]:
    """A system that stops reading early must lose a row that matters."""
    return sorted(rows, key=lambda row: key.items() <= row.items())


def listed(plant: Plant) -> Row:
    """Its Resource Parameters."""
    draws = Draws(plant.seed)
    row: Row = {"name": plant.name, "bus": plant.bus, "lsl": plant.lsl, "hsl": plant.hsl}
    if plant.kind not in THERMAL:
        return row
    low, high = {"base": (8, 12), "cycling": (3, 7), "peaker": (1, 3)}[plant.kind]
    times = {"min_run_time": draws.whole(low, high), "min_down_time": draws.whole(low, high)}
    warmth = {"hours_to_intermediate": high + 1, "hours_to_cold": high + draws.whole(6, 12)}
    return row | times | warmth | {"hours_in_state": draws.whole(2, 30)}


def start_offers(plant: Plant) -> Row:
    """The first two parts of its Three-Part Supply Offer."""
    draws = Draws(plant.seed + 1)
    hot = plant.hsl * draws.between(12, 22)
    return {
        "startup_offer": round(hot, 2),
        "intermediate_startup_offer": round(hot * 1.2, 2),
        "cold_startup_offer": round(hot * 1.45, 2),
        "minimum_energy_offer": round(plant.price * draws.between(1.02, 1.2), 2),
    }
