"""4.4.12(6): the AORDC from a long history, and its points."""

from datetime import date, timedelta
from statistics import NormalDist, fmean

from golden.builders._long_lists import MONEY, Rows, out_of_order, spread
from golden.builders.demand_curves import DAY, within
from golden.kit import Book, Sheet, Table

_MEAN, _DEVIATION = 912.46, 1218.37
_FIT = NormalDist(3000 + 688.3, 1537.6)
_LEVELS = range(3600, 7400, 100)
_RAREST = 3500


def _at_level(level: int, days: list[date], kinds: list[int]) -> Rows:
    """Intervals whose average lies on one curve, so that every method of regression finds that curve.

    The split between On-Line and Off-Line reserves is searched for. Intervals of one kind are alike.
    """
    on_line, total = NormalDist(3000 + _MEAN / 2, 0.707 * _DEVIATION), NormalDist(3000 + _MEAN, _DEVIATION)
    shares, lambdas = [spread(n, 0.4, 1.3) for n in kinds], [spread(n + 5000, 18, 420) for n in kinds]
    low, high = 0.0, float(level)
    while high - low > 1e-4:
        off = (low + high) / 2
        chances = (1 - (on_line.cdf(level - off * share) + total.cdf(level)) / 2 for share in shares)
        price = fmean(chance * (5000 - min(x, 250)) for chance, x in zip(chances, lambdas, strict=True))
        low, high = (off, high) if price < 5000 * (1 - _FIT.cdf(level)) else (low, off)
    offs = (round(low * share, 2) for share in shares)
    return [[day, round(level - mw, 2), mw, x] for day, mw, x in zip(days, offs, lambdas, strict=True)]


def _history() -> Rows:
    first, last = date(2014, 6, 1), date(2025, 8, 31)
    rows: Rows = [
        [first - timedelta(days=1), 2210.55, 1289.45, 41.07],
        [last + timedelta(days=1), 2388.21, 1111.79, 63.52],
        [date(2021, 7, 9), 3912.64, 6087.37, 29.84],
    ]
    for level in _LEVELS:
        kinds = [level + n for n in range(27)]
        rows += _at_level(level, [first + timedelta(days=n // 3 * 37 % 4100) for n in kinds], kinds)
    return out_of_order(rows + _at_level(_RAREST, [last, last, first], [3, 3, 2]))


def _averages(book: Book, name: str, title: str, clauses: list[str], operation: str) -> tuple[Sheet, Table]:
    sheet = book.case(name, title, ["4.4.12(6)", "4.4.12(6)(a)", *clauses], DAY, operation)
    sheet.part("Inputs")
    mean, deviation = sheet.value("mean", _MEAN, "MW, μ"), sheet.value("deviation", _DEVIATION, "MW, σ")
    history = sheet.table("history", ("Operating Day", "RTOLCAP", "RTOFFCAP", "System Lambda"), _history())
    sheet.part("Working")

    def outcome(day: str, on_line: str, off_line: str, system_lambda: str) -> list[str]:
        total = f"{on_line}+{off_line}"
        chances = (
            f"0.5*(1-NORM.DIST({on_line}-3000,0.5*{mean},0.707*{deviation},TRUE))"
            f"+0.5*(1-NORM.DIST({total}-3000,{mean},{deviation},TRUE))"
        )
        return [
            f"=IF(AND({day}>=DATE(2014,6,1),{day}<=DATE(2025,8,31),{total}<10000),ROUND({total},0),0)",
            f"=({chances})*(5000-MIN({system_lambda},250))",
        ]

    rows: Rows = [[*outcome(*(history.cell(n, c) for c in history.columns))] for n in range(history.size)]
    priced = sheet.table("Outcomes, with level 0 if left out", ("Level", "Price"), rows, {"Price": MONEY})
    levels, prices = map(priced.column, priced.columns)
    rows = [
        [
            f'=MINIFS({levels},{levels},">"&{"{Level-1}" if n else 0})',
            f"=AVERAGEIF({levels},{{Level}},{prices})",
            "=NORM.S.INV(1-{Average}/5000)",
        ]
        for n in range(len(_LEVELS) + 1)
    ]
    averages = sheet.table("Each reserve level", ("Level", "Average", "z"), rows, {"Average": MONEY})
    sheet.part("Proof")
    sheet.value("Each reserve level has a row", f"={averages.cell(-1, 'Level')}=MAX({levels})")
    return sheet, averages


def _outcomes(book: Book) -> None:
    title = "A thousand SCED intervals, priced and averaged"
    sheet, averages = _averages(book, "Outcomes", title, [], "reserve_pricing_outcomes")
    sheet.part("Expected")
    rows: Rows = [[f"={averages.cell(n, c)}" for c in ("Level", "Average")] for n in range(averages.size)]
    sheet.table("outcomes", ("reserve level", "price"), rows, {"price": MONEY})


def _fit(book: Book) -> None:
    title = "The curve through the averages of 39 reserve levels"
    sheet, averages = _averages(book, "Fit", title, ["4.4.12(6)(b)"], "aordc_regression")
    levels, z = averages.column("Level"), averages.column("z")
    sheet.value("The averages lie on one curve", f"=STEYX({levels},{z})<0.05", "Or the method would matter")
    sheet.part("Expected")
    sheet.value("AORDC mean", within(f"INTERCEPT({levels},{z})-3000", 0.5))
    sheet.value("AORDC deviation", within(f"SLOPE({levels},{z})", 0.5))


def _points(book: Book) -> None:
    clauses = ["4.4.12(6)(b)", "4.4.12(6)(c)"]
    sheet = book.case("Points", "The AORDC from end to end", clauses, "2025-12-05", "aordc_points")
    sheet.part("Inputs")
    mean = sheet.value("AORDC mean", 675.38, "MW, μ*")
    deviation = sheet.value("AORDC deviation", 1523.64, "MW, σ*")
    asked = sheet.table("reserve levels", ("MW",), out_of_order([[mw] for mw in range(3000, 10701, 25)], 80))
    sheet.part("Working")
    voll = sheet.value("VOLL", 5000, "$/MWh, 4.4.11(1)")
    cent = sheet.value("Level at $0.01", f"=3000+{mean}-{deviation}*NORM.S.INV(0.01/{voll})", "MW")
    sheet.part("Proof")
    sheet.value(
        "Each level is a point", f"=AND(MIN({asked.column('MW')})>=3000,MAX({asked.column('MW')})<{cent})"
    )
    sheet.part("Expected")
    sheet.value("last reserve level", f"=ROUNDUP({cent},0)-1", "MW")
    price = f"={voll}*(1-NORM.DIST({{reserve level}}-3000,{mean},{deviation},TRUE))"
    rows: Rows = [[f"={asked.cell(n, 'MW')}", price] for n in range(asked.size)]
    sheet.table("points", ("reserve level", "price"), rows, {"price": MONEY})


def build() -> Book:
    about = "4.4.12(6) in formulas: each SCED interval's outcome, the averages, the fit and the points."
    book = Book("aordc", "The Aggregate Operating Reserve Demand Curve", about)
    _outcomes(book)
    _fit(book)
    _points(book)
    return book
