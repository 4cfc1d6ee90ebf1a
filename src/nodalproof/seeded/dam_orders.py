"""The energy bids, energy-only offers and PTP Obligation bids of a whole Day-Ahead Market."""

from collections.abc import Iterator, Sequence
from math import fsum

from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import AREAS, Row
from nodalproof.seeded.whole_day import Day

_HUBS = [f"HB_{area}" for area in AREAS]
_ZONES = [f"LZ_{area}" for area in AREAS]


def named(draws: Draws, prefix: str, rows: Sequence[Row], last: Row) -> list[Row]:
    """In no order, but for `last`."""
    rows = [*draws.shuffled(rows), last]
    numbers = draws.shuffled(range(1, len(rows) + 1))
    return [{"name": f"{prefix}{number:04}"} | row for number, row in zip(numbers, rows, strict=True)]


def _virtuals(day: Day, count: int, buying: bool) -> Iterator[Row]:
    """Most are priced where the market clears. Every twentieth stands twice."""
    draws = day.draws
    for number in range(count):
        point = draws.pick(_HUBS if draws.chance(0.3) else day.buses)
        row: Row = {"settlement_point": point} | day.span(draws, 5)
        mw, price = draws.between(5, 70, 1), draws.between(16, 52, 2)
        if number % 10 == 1:
            prices = draws.rising(price - 6, price + 6, 10, 2)[:: -1 if buying else 1]
            row["curve"] = [list(pair) for pair in zip(draws.rising(1, mw + 9, 10, 1), prices, strict=True)]
        elif number % 10 == 2:
            price = draws.between(90, 140, 2) if draws.chance(0.5) else draws.between(-12, 2, 2)
            row |= {"mw": mw, "price": price, "block": "fixed"}
        else:
            row |= {"mw": mw, "price": price} | ({"block": "variable"} if number % 10 == 3 else {})
        yield from [row] * (1 if number % 20 else 2)


def energy_only_offers(day: Day) -> list[Row]:
    last = {"settlement_point": "HB_HOUSTON", "first_hour": day.peak_hour, "last_hour": day.hours[-1]}
    rows = list(_virtuals(day, 7 * len(day.plants) // 4, buying=False))
    return named(day.draws, "EO", rows, last | {"mw": 187.3, "price": 4.19})


def energy_bids(day: Day) -> list[Row]:
    """Two QSEs buy each Load Zone's Load, hour by hour, at prices above the market's."""
    draws, rows = day.draws, list(_virtuals(day, 5 * len(day.plants) // 4, buying=True))
    whole = fsum(bus["load"] for bus in day.mesh.buses)
    for zone in _ZONES:
        share = fsum(bus["load"] for bus in day.mesh.buses if bus["load_zone"] == zone) / whole
        for qse, part in ("A", 0.62), ("B", 0.38):
            for hour, load in day.load.items():
                row = {"name": f"{zone}_{qse}", "settlement_point": zone, "first_hour": hour}
                rows.append(row | {"mw": round(load * share * part, 1), "price": draws.between(70, 130, 2)})
    last = {"settlement_point": "HB_NORTH", "first_hour": day.hours[-4], "last_hour": day.hours[-1]}
    return named(draws, "EB", rows, last | {"mw": 93.7, "price": 161.43})


def ptp_bids(day: Day) -> list[Row]:
    """About four to a path. Every twentieth stands twice."""
    draws, rows = day.draws, []
    points = [*day.buses, *_HUBS * 3, *_ZONES]
    ends = ((draws.pick(points), draws.pick(points)) for _ in range(len(day.plants) // 2))
    paths = [{"source": source, "sink": sink} for source, sink in ends if source != sink]
    for number in range(2 * len(day.plants)):
        row = draws.pick(paths) | day.span(draws, 5) | {"mw": draws.between(1, 45, 1)}
        row["price"] = draws.between(-2, 6, 2)
        if number % 12 == 1:
            price = draws.between(150, 200, 2) * draws.pick((1, -1))
            row |= {"price": price, "block": draws.pick(("fixed", "variable"))}
        rows += [row] * (1 if number % 20 else 2)
    last = {"source": rows[0]["source"], "sink": rows[0]["sink"], "first_hour": 9, "last_hour": day.hours[-1]}
    return named(draws, "PTP", rows, last | {"mw": 31.9, "price": 48.27})
