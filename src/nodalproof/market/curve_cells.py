"""Reads a curve from a row: ERCOT's pairs of columns, or gridstatus's list in one cell."""

import re
from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any

from pydantic import ConfigDict, TypeAdapter

from nodalproof.tables.cells import Cell, as_float, as_text, is_blank
from nodalproof.tables.memo import Memo
from nodalproof.tables.streaming import Row, Table

Pairs = tuple[tuple[float, float], ...]

# Most curves come back run after run, so those of the last few runs are kept.
_REMEMBERED = 8000
# No layout has fewer places for points, so a curve this long may be one that is padded with zeros.
_FEWEST_PLACES = 10
_NUMPY_WORDS = re.compile(r"np\.float\d\d\(([^()]*)\)")
_POINT = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_NOTHING = ("", "nan", "none", "null")
_FROM_JSON = TypeAdapter(Pairs, config=ConfigDict(strict=True, allow_inf_nan=False)).validator.validate_json


def curve_reader(table: Table, prefix: str, list_column: str) -> Callable[[Row], Pairs]:
    """For the columns `PREFIX-MW1`, `PREFIX-Price1` and so on, or else for `list_column`."""
    header = table.header
    # As many pairs as any column counts to, so that one which is missing from the middle is named.
    stem = header.keys[header.require(f"{prefix}-MW1", list_column)].removesuffix("mw1")
    numbered = (re.fullmatch(rf"{stem}(?:mw|price)(\d{{1,3}})", key) for key in header.keys)
    pairs = max((int(match[1]) for match in numbered if match), default=0)
    columns = [header.require(f"{prefix}-{part}{n + 1}") for n in range(pairs) for part in ("MW", "Price")]
    columns = columns or [header.require(list_column)]
    cells_of = itemgetter(*columns)
    known = Memo(_plain_columns if pairs else _plain_list, _REMEMBERED)

    def read(cells: Row) -> Pairs:
        try:
            return known[cells_of(cells)]
        except (ValueError, TypeError, RecursionError):
            curve = _any_columns(table, cells, columns) if pairs else table.read(cells, columns[0], _any_list)
            return known.keep(cells_of(cells), _unpadded(curve))

    return read


def _plain_columns(written: Any) -> Pairs:
    """Bare numbers and then empty cells. Anything else raises, and is read again with care."""
    filled = written[: len(written) - written.count("")]
    numbers = list(map(float, filled))
    if sum(numbers) * 0 != 0 or "_" in "".join(filled):
        raise ValueError
    return _unpadded(tuple(zip(numbers[::2], numbers[1::2], strict=True)))


def _plain_list(written: Any) -> Pairs:
    """JSON pairs of finite numbers. Anything else raises, and is read again with care."""
    return _unpadded(_FROM_JSON(written))


def _any_columns(table: Table, cells: Row, columns: Sequence[int]) -> Pairs:
    return tuple(
        (table.read(cells, mw, as_float, "MW"), table.read(cells, price, as_float, "$/MWh"))
        for mw, price in zip(columns[::2], columns[1::2], strict=True)
        if not (is_blank(cells[mw]) and is_blank(cells[price]))
    )


def _any_list(cell: Cell) -> Pairs:
    """A list of pairs as JSON, Python, NumPy or PostgreSQL writes it."""
    text = _NUMPY_WORDS.sub(r"\1", as_text(cell))
    if text.casefold() in _NOTHING or re.fullmatch(r"[\[({]\s*[\])}]", text):
        return ()
    try:
        if not re.fullmatch(r"[\[({][\s,]*[\])}]", _POINT.sub("", text)):
            raise ValueError
        points = [re.split(r"\s*,\s*|\s+", point.strip()) for point in _POINT.findall(text)]
        return tuple(
            (as_float(mw), as_float(price))
            for mw, price in points
            if not (mw.casefold() in _NOTHING and price.casefold() in _NOTHING)
        )
    except ValueError:
        raise ValueError(f'expected a curve such as [[0, 20.5], [100, 25]], found "{text:.80}"') from None


def _unpadded(curve: Pairs) -> Pairs:
    """Older files fill the unused places with 0,0. An ESR's curve may also truly end there."""
    if not curve or curve[-1] != (0, 0):
        return curve
    points = list(curve)
    while points and points[-1] == (0, 0):
        points.pop()
    mw, price = points[-1] if points else (0, 0)
    can_end_there = price <= 0 and (mw < 0 or (mw == 0 and len(curve) < _FEWEST_PLACES))
    return (*points, (0.0, 0.0)) if can_end_there else tuple(points)
