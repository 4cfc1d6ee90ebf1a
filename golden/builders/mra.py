"""MRA payments (6.6.6.9 and 6.6.6.10) and an ESR's recharge cost, in cases small enough to read."""

from datetime import date

from golden.builders._made_up import Rows
from golden.builders._mra_deployment import deployment
from golden.builders._mra_recharge import recharge
from golden.builders._mra_variable import variable
from golden.kit import Book, Content

FIP = 3.25


def build() -> Book:
    book = Book(
        "mra",
        "Must-Run Alternative payments",
        "6.6.6.9 and 6.6.6.10 under NPRR885 and NPRR1256. A payment to a QSE is negative. Each hourly "
        "amount is rounded to the cent, and totals add the rounded amounts.",
    )
    _deployment(
        book,
        "Deployment event",
        "Deployment event payments of all four kinds of MRA",
        date(2025, 8, 12),
        [
            ("G1", 17, "no", 1),
            ("G1", 18, "no", 0),
            ("G1", 19, "no", 1),
            ("E1", 18, "no", 1),
            ("E1", 19, "no", 1),
        ],
        [("O1", 18, "no", None), ("D1", 18, "no", None), ("D1", 19, "no", None)],
    )
    _deployment(
        book,
        "Deployment, 25 hours",
        "Deployment events across the repeated hour",
        date(2025, 11, 2),
        [
            ("G1", 1, "no", 1),
            ("G1", 2, "no", 1),
            ("G1", 2, "yes", 1),
            ("G1", 3, "no", 0),
            ("E1", 2, "yes", 1),
        ],
        [("O1", 2, "no", None), ("O1", 2, "yes", None), ("D1", 3, "no", None)],
    )
    _deployment(
        book,
        "Deployment, no ESR",
        "Deployment event payments under NPRR885 alone",
        date(2025, 8, 12),
        [("G1", 17, "no", 1), ("G1", 18, "no", 0), ("G1", 19, "no", 1)],
        [("O1", 18, "no", None), ("D1", 18, "no", None), ("D1", 19, "no", None)],
    )
    _variable(book, "Variable payment", "Variable payments of all four kinds of MRA, deployed and not", True)
    _variable(book, "Variable, no ESR", "Variable payments under NPRR885 alone", False)
    _recharge(book)
    return book


def _kept(rows: Rows, esr: bool) -> Rows:
    """Without NPRR1256 no formula covers the ESR."""
    return [row for row in rows if esr or row[0] != "E1"]


def _deployment(book: Book, name: str, title: str, day: date, flagged: Rows, others: Rows) -> None:
    agreements: Rows = [
        ("G1", "Q1", "Generation Resource", 8000, 0.5, 2400),
        ("E1", "Q2", "ESR", 6500, None, None),
        ("O1", "Q1", "Other Generation", 1200, 0.75, 250),
        ("D1", "Q2", "Demand Response", 3000, 0, 0),
    ]
    agreements = _kept(agreements, any(row[0] == "E1" for row in flagged))
    factors = [
        ("D1", date(2025, 6, 1), 0.97),
        ("D1", date(2025, 7, 1), 0.912),
        ("D1", date(2025, 10, 1), 0.85),
    ]
    deployment(book, name, title, day, FIP, agreements, factors, [*flagged, *others])


def _variable_intervals() -> Rows:
    """RTMG, RESREV, EMREAMT, VSSVARAMT, VSSEAMT, MRAIPF and RTSPP, four intervals to an hour."""
    metered: dict[tuple[str, int], Rows] = {
        ("G1", 17): [(18, 540, 0, 0, 0), (25, 800, -120, 0, 0), (27, 945, 0, -35.5, 0), (24, -96, 0, 0, -20)],
        ("G1", 18): [(10, 900, 0, 0, 0), (12, 1440, 0, 0, 0), (26, 3900, 0, 0, 0), (0, 0, 0, 0, 0)],
        ("E1", 17): [(10, 300, 0, 0, 0), (11, 352, -45, 0, 0), (9.5, 332.5, 0, -5, -7), (4, -16, 0, 0, 0)],
        ("E1", 18): [(2, 90, 0, 0, 0), (0, 0, 0, 0, 0), (1, 40, 0, 0, 0), (0, 0, 0, 0, 0)],
    }
    performed: dict[tuple[str, int], Rows] = {
        ("O1", 17): [(0.6, 30), (1, 32), (0.95, 35), (1, -4)],
        ("O1", 18): [(0.5, 90), (0.5, 120), (0.2, 150), (0, 80)],
        ("D1", 17): [(0.4, None), (0.9, None), (1, None), (1, None)],
    }
    values: dict[tuple[str, int], list[tuple[Content, ...]]] = {
        **{hour: [(*row, None, None) for row in rows] for hour, rows in metered.items()},
        **{hour: [(*[None] * 5, *row) for row in rows] for hour, rows in performed.items()},
    }
    return [(*hour, "no", n, *row) for hour, rows in values.items() for n, row in enumerate(rows, 1)]


def _variable(book: Book, name: str, title: str, esr: bool) -> None:
    agreements: Rows = [
        ("G1", "Q1", "Generation Resource", 100, 38, 0.5, 11.2, None),
        ("E1", "Q2", "ESR", 40, 45, None, None, 52.4),
        ("O1", "Q1", "Other Generation", 20, 70, 0.75, 14, None),
        ("D1", "Q2", "Demand Response", 12, 250, 0, 0, None),
    ]
    agreements = _kept(agreements, esr)
    hours = [(row[0], hour, "no", "yes" if hour == 17 else "no") for row in agreements for hour in (17, 18)]
    variable(book, name, title, date(2025, 8, 12), FIP, agreements, hours, _kept(_variable_intervals(), esr))


def _recharge(book: Book) -> None:
    first, second = date(2025, 8, 12), date(2025, 8, 13)
    charging = [
        (first, 11, "no", 2, 10, 9, "no"),
        (first, 22, "no", 1, 10, 61.5, "no"),
        (second, 2, "no", 3, 9.5, 21, "no"),
        (second, 3, "no", 1, 10, 21, "no"),
        (second, 10, "no", 4, 8, -3.25, "no"),
        (second, 11, "no", 1, 6, 2, "yes"),
        (second, 16, "no", 4, 10, 44, "no"),
        (second, 23, "no", 1, 10, 12, "no"),
    ]
    title = "An ESR's recharge cost, cheapest energy first"
    recharge(book, "Recharge cost", title, (first, 20), 40, [(first, 17, 20), (second, 17, 20)], charging)
