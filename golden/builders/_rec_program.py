"""A made-up REC Trading Program of the real one's size, and the days on which it is asked about."""

from datetime import date, timedelta

from golden.builders._made_up import figure, like, mixed
from golden.kit import Content

RPS, SOLAR, LAST_SOLAR_DAY, VOLUNTARY, TODAY = (
    "2024-07-01", "2025-06-10", "2025-08-31", "2025-09-01", "2026-04-15",
)  # fmt: skip
RECS, WHOLE = "#,##0.000", "#,##0"
ENTITIES, FACILITIES = 200, 600
TECHNOLOGIES = ("solar", "wind", "biomass", "tidal", "geothermal", "hydro", "landfill_gas", "other")
FLEET = ("Name", "Technology", "Capacity", "In service", "In Texas")


def worded(rules: str, rps: str, solar: str, voluntary: str = "") -> list[str]:
    """The clauses as the rules of that day letter them."""
    return (rps if rules == RPS else solar if rules < VOLUNTARY else voluntary).split()


def entity(n: int) -> str:
    return f"Retail {n + 1:03}"


def sales(n: int, column: int, most: float) -> float:
    """MWh to the kWh. Most Retail Entities are small, and a few very large."""
    return round(most * figure(like(n), 1, 0.2, 1, 6) ** 9 + figure(like(n), column, 900, 40_000, 3), 3)


def fleet(count: int) -> list[list[Content]]:
    """Mostly wind and solar. One in eleven is from before 1999, and one in 23 is outside Texas."""
    rows: list[list[Content]] = []
    for n in range(count - 1):
        k = like(n)
        old = k % 11 == 3
        technology = TECHNOLOGIES[k // 3 % 8] if k % 3 == 0 else TECHNOLOGIES[k % 2]
        first, most = (date(1975, 1, 1), 35) if old else (date(2001, 1, 1), 340)
        in_service = first + timedelta(days=figure(k, 2, 0, 8_300, 0))
        where = "no" if k % 23 == 5 else "yes"
        rows.append([f"Facility {n + 1:03}", technology, figure(k, 3, 0.5, most, 3), in_service, where])
    return mixed([*rows, ["Facility 000", "solar", 4.875, date(2023, 12, 29), "yes"]])
