"""MRA payments (6.6.6.9 and 6.6.6.10) over whole days and for many MRAs, to the last digit."""

from collections.abc import Sequence
from datetime import date, timedelta

from golden.builders._made_up import LONG_DAY, SHORT_DAY, figure, hours_of, like, mixed
from golden.builders._mra_deployment import deployment
from golden.builders._mra_recharge import recharge
from golden.builders._mra_sheets import capacity_of, hours_served, monthly, party
from golden.builders._mra_variable import variable
from golden.kit import Book, Content

FIP = 3.2475
SUMMER = date(2026, 8, 12)


def build() -> Book:
    book = Book(
        "mra-whole-days",
        "Must-Run Alternative payments over whole days",
        "The formulas of mra.xlsx on days of 23, 24 and 25 hours, with rows out of order and amounts in "
        "millions. The text does not round, so each amount passes to the cent or unrounded. Companies and "
        "figures are made up.",
    )
    _deployment(book, "Deployment, 25 hours", "Events of 108 MRAs on the longest day", LONG_DAY, range(108))
    _deployment(book, "Deployment, 23 hours", "Events that fill the shortest day", SHORT_DAY, (0, 2, 3))
    _variable(book, "Variable, 108 MRAs", "One hour of each of 108 MRAs", SUMMER, range(108), ())
    _variable(book, "Variable, 96 intervals", "A Generation Resource's whole day", SUMMER, (0,), (0,))
    _variable(book, "Variable, 100 intervals", "The whole of the longest day", LONG_DAY, (0, 2), (0, 2))
    _variable(book, "Variable, 92 intervals", "The whole of the shortest day", SHORT_DAY, (1, 3), (1, 3))
    _recharge(
        book, "Recharge, 25 hours", "From Friday to Monday, over the repeated hour", LONG_DAY, 2, -18, 95
    )
    _recharge(
        book, "Recharge, 23 hours", "At scarcity prices, over the skipped hour", SHORT_DAY, 1, 900, 5000
    )
    return book


def _deployment(book: Book, name: str, title: str, day: date, numbers: Sequence[int]) -> None:
    """The price of an event is the greater term for some MRAs, and the fuel for others."""
    agreements: list[Sequence[Content]] = []
    hours: list[Sequence[Content]] = []
    for n in numbers:
        mra, qse, kind = party(n)
        k = like(n)
        fuel = (None, None) if kind == "ESR" else (figure(k, 1, 0.1, 0.9, 4), figure(k, 2, 200, 48_000, 3))
        agreements.append((mra, qse, kind, figure(k, 3, 900, 2_400_000 if k % 3 == 0 else 60_000, 2), *fuel))
        for place, hour in enumerate(hours_served(n, day, (0, 3))):
            followed = int((k + place) % 9 != 7) if n % 4 < 2 else None
            hours.append((mra, *hour, followed))
    scaled = [n for n in numbers if n % 4 >= 2]
    factors = monthly(scaled, day, 4, [1] * len(scaled))
    deployment(book, name, title, day, FIP, mixed(agreements), factors, mixed(hours), fractions=True)


def _variable(
    book: Book, name: str, title: str, day: date, numbers: Sequence[int], whole_day: Sequence[int]
) -> None:
    agreements: list[Sequence[Content]] = []
    hours: list[Sequence[Content]] = []
    intervals: list[Sequence[Content]] = []
    for n in numbers:
        mra, qse, kind = party(n)
        k = like(n)
        capacity = capacity_of(n)
        costs = (figure(k, 1, 0.1, 0.9, 4), figure(k, 2, 7, 16, 3), None)
        if kind == "ESR":
            costs = (None, None, figure(k, 2, 10, 140, 6))  # type: ignore[assignment]
        agreements.append((mra, qse, kind, capacity, figure(k, 3, 15, 70, 2), *costs))
        for place, hour in enumerate(hours_served(n, day, whole_day)):
            hours.append((mra, *hour, "no" if (k + place) % 5 == 3 else "yes"))
            for interval in range(1, 5):
                row = 100 * k + 4 * place + interval
                price = figure(row, 4, *((3000, 5000) if hour[0] == 20 else (-12, 110)), 2)
                intervals.append((mra, *hour, interval, *_determinants(n, row, capacity, price)))
    variable(book, name, title, day, FIP, mixed(agreements), mixed(hours), mixed(intervals), fractions=True)


def _determinants(n: int, row: int, capacity: float, price: float) -> Sequence[Content]:
    if n % 4 >= 2:
        return (*[None] * 5, figure(row, 5, 0.6, 1, 3), price if n % 4 == 2 else None)
    energy = figure(row, 5, 0.15 * capacity, 0.27 * capacity, 4)
    most = abs(energy * price) / 3
    others = [
        -figure(row, column, 0, high, 2) if price > 1000 or row % column == 0 else 0
        for column, high in ((7, most), (11, 400), (13, most))
    ]
    return (energy, round(energy * price, 2), *others, None, None)


def _recharge(
    book: Book, name: str, title: str, sunday: date, days_before: int, low: float, high: float
) -> None:
    """It charges in every interval between two blocks. The last of them is the cheapest."""
    injected, monday = sunday - timedelta(days=days_before), sunday + timedelta(days=1)
    days = [injected + timedelta(days=n) for n in range(days_before + 2)]
    times = [
        (day, *hour, interval)
        for day in days
        for hour in hours_of(day)
        for interval in range(1, 5)
        if (injected, 21) < (day, hour[0]) < (monday, 7)
    ]
    charging: list[Sequence[Content]] = []
    for n, time in enumerate(times):
        cheap = time[:2] in ((sunday, 2), (sunday, 4))
        price = low if n == len(times) - 1 else figure(like(n), 1, low, low + 9 if cheap else high, 2)
        charging.append((*time, figure(like(n), 2, 4, 31, 4), price, "yes" if n % 50 == 40 else "no"))
    blocks = [(injected, 18, 21), (monday, 7, 9)]
    recharge(book, name, title, (injected, 21), 1412.6375, blocks, mixed(charging))
