"""Long inputs from a plain pattern, and formulas that read a list which stands in one cell."""

from collections.abc import Sequence
from math import gcd
from typing import TypeVar

from golden.kit import Content

MONEY = "#,##0.00"
Rows = list[list[Content]]
T = TypeVar("T")


def spread(n: int, low: float, high: float, digits: int = 2) -> float:
    """The nth of 10,007 different values, which jump about from `low` to `high`."""
    return round(low + (high - low) * (n * 6185 % 10007) / 10007, digits)


def out_of_order(rows: Sequence[T], last: int = -1) -> list[T]:
    """The rows dealt out afresh, with the one that decides the answer at the end."""
    rest = list(rows)
    deciding = rest.pop(last)
    stride = next(n for n in range(2 * len(rest) // 5 + 1, len(rest) + 2) if gcd(n, len(rest)) == 1)
    return [*(rest[(n + 1) * stride % len(rest)] for n in range(len(rest))), deciding]


def listed(values: Sequence[object]) -> str:
    return "; ".join(map(str, values))


def item(cell: str, n: int | str, separator: str = ";") -> str:
    """The number that follows the nth separator. A list's first item counts as following one."""
    text = f'";"&{cell}' if separator == ";" else cell
    rest = f'MID({text},FIND("|",SUBSTITUTE({text},"{separator}","|",{n}))+1,20)'
    return f'VALUE(TRIM(LEFT(SUBSTITUTE({rest},";",REPT(" ",20)),20)))'


def length(cell: str) -> str:
    return f'(LEN({cell})-LEN(SUBSTITUTE({cell},";",""))+1)'
