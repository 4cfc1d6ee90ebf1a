"""The Resources of a whole RUC study, with their costs and their COPs."""

from collections.abc import Iterator
from math import fsum

from nodal_rules.services import SERVICES
from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Row
from nodalproof.seeded.whole_day import THERMAL, Day, Plant, listed, start_offers

# 1HRLESSCOSTSCALING, in percent.
COST_SCALING = 85.0
# The thirds of the needed candidates that run in each short hour.
_THIRDS = (1, 2, 3, 3, 3, 2, 1)
_OTHER_PEAKERS = ("OFFQS", "OFFQS", "OUT", "OFFQS", "EMR", "OUT", "OFFQS")


class Fleet:
    """The QSEs leave their dearer units Off-Line. Some of those are `needed`, and the dearest are `spare`."""

    def __init__(self, day: Day) -> None:
        cycling, peakers = day.of_kind("cycling"), day.of_kind("peaker")
        third = len(peakers) // 3
        needed, self.spare = [*cycling[len(cycling) * 8 // 10 :], *peakers[:third]], peakers[-third:]
        self._day, self.loads = day, day.of_kind("storage", "load")
        self._statuses = {plant.name: "ONL" if plant in self.loads else "ON" for plant in day.plants}
        self._statuses |= {plant.name: _OTHER_PEAKERS[at % 7] for at, plant in enumerate(peakers)}
        self._statuses |= {plant.name: "OFF" for plant in (*needed, *self.spare)}
        self.resources = {plant.name: self._resource(plant) for plant in day.plants}
        self.needed = sorted(needed, key=self._hourly_cost)
        first = day.peak_hour - 2
        self.running = {
            hour: self.needed[: len(needed) * thirds // 3] for hour, thirds in enumerate(_THIRDS, first)
        }
        """The best commitment, in each short hour."""
        for plant in needed:
            row, hours = self.resources[plant.name], sum(plant in on for on in self.running.values())
            row["min_run_time"] = min(row["min_run_time"], hours)
        self.cop = [row for plant in day.plants for row in self._cop(plant)]
        self.entries = {(row["resource"], hour): row for row in self.cop for hour in _hours(row)}
        self.forced_outages: list[Row] = [
            {"resource": day.of_kind("wind")[0].name, "first_hour": 2, "last_hour": 9},
            {"resource": day.of_kind("base")[1].name, "first_hour": first, "last_hour": day.hours[-1]},
        ]

    def _resource(self, plant: Plant) -> Row:
        """A candidate has verifiable or generic costs, and most have an offer too."""
        draws, row, status = Draws(plant.seed + 2), listed(plant), self._statuses[plant.name]
        if status == "ONL":
            return row | {"kind": "load"}
        moc = round(max(plant.price, 0) * 2 + draws.between(1, 4), 2)
        row |= {"online_at_start": status == "ON", "moc": moc}
        if status != "OFF":
            return row
        factor = 1.6 if plant in self.spare else 1.0
        offer = {name: round(cost * factor, 2) for name, cost in start_offers(plant).items()}
        quick = plant.kind == "peaker" and draws.chance(0.6)
        row["cold_start_time"] = draws.pick((0.5, 1.0) if quick else (2.0, 4.5, 7.0))
        basis = draws.pick(("verifiable", "generic"))
        for cost, offered in ("startup", "cold_startup"), ("minimum_energy", "minimum_energy"):
            row[f"{basis}_{cost}_cost"] = round(offer[f"{offered}_offer"] * draws.between(0.9, 1.1), 2)
        return row | offer if draws.chance(0.7) else row

    def _hourly_cost(self, plant: Plant) -> float:
        """For each MW of capacity."""
        row = self.resources[plant.name]
        approved = row.get("verifiable_minimum_energy_cost") or row["generic_minimum_energy_cost"]
        quick = row["cold_start_time"] <= 1
        price = approved * COST_SCALING / 100 if quick else row.get("minimum_energy_offer") or approved
        return float(price) * plant.lsl / plant.hsl

    def _qualified(self, plant: Plant) -> list[str]:
        status = self._statuses[plant.name]
        if status == "ON":
            return [*Draws(plant.seed + 4).shuffled(SERVICES)[:2]]
        if status == "ONL":
            return ["rrs"]
        if not self._day.rules.rtc or status in ("OUT", "EMR"):
            return []
        return ["non_spin"] if plant in self.spare else ["ecrs"]

    def _cop(self, plant: Plant) -> Iterator[Row]:
        day, draws, status = self._day, Draws(plant.seed + 3), self._statuses[plant.name]
        row = {"resource": plant.name, "status": status}
        if plant.kind in ("wind", "solar"):
            yield from (row | {"first_hour": hour, "hsl": plant.weather[hour - 1]} for hour in day.hours)
            return
        field, most = ("capabilities", 0.3) if day.rules.rtc else ("responsibilities", 0.07)
        for span in day.parts(3):
            hsl = plant.hsl if status == "OFF" else round(plant.hsl * draws.between(0.97, 1), 1)
            room = (hsl - plant.lsl) * (most if plant.kind in THERMAL else 0.7)
            services = {name: round(room * draws.between(0.5, 1), 1) for name in self._qualified(plant)}
            yield row | span | {"hsl": hsl, field: services}

    def ranges(self, hour: int) -> list[tuple[str, float, float]]:
        """The bus, least MW and most MW of each generator that runs, in the order of their MOCs."""
        out = [row["resource"] for row in self.forced_outages if hour in _hours(row)]
        ranges = []
        for plant in self._day.plants:
            entry = self.entries[plant.name, hour]
            planned = entry["status"] in ("ON", "OFFQS") and plant.name not in out
            if planned or plant in self.running.get(hour, ()):
                held = dict(entry.get("responsibilities", {}))
                low = (entry["status"] != "OFFQS") * plant.lsl + held.pop("reg_down", 0.0)
                ranges.append(
                    (self.resources[plant.name]["moc"], plant.bus, low, entry["hsl"] - fsum(held.values()))
                )
        return [each[1:] for each in sorted(ranges)]


def _hours(row: Row) -> range:
    return range(row["first_hour"], (row.get("last_hour") or row["first_hour"]) + 1)
