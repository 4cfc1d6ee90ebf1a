"""Formulas that read a table of rising points. Several dispatch workbooks use them."""

from golden.kit import Table


def along(curve: Table, given: str, sought: str, at: str) -> str:
    """Column `sought` where column `given` is `at`: level beyond the ends, and at a step its last value."""
    xs, ys = curve.column(given), curve.column(sought)
    row = f"MATCH({at},{xs},1)"
    x0, x1, y0, y1 = (f"INDEX({column},{row}{more})" for column in (xs, ys) for more in ("", "+1"))
    between = f"{y0}+({y1}-{y0})*({at}-{x0})/({x1}-{x0})"
    first, last = (curve.cell(n, sought) for n in (0, -1))
    return f"IF({at}<{curve.cell(0, given)},{first},IF({at}>={curve.cell(-1, given)},{last},{between}))"
