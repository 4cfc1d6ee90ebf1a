"""Checks on an input that its model cannot make alone. Each rejection names the field."""

from collections import Counter
from collections.abc import Collection, Iterable
from datetime import date
from typing import TypeVar

from nodal_rules.clock import hour_index
from nodal_rules.errors import Rejected
from nodal_rules.record import Record

T = TypeVar("T")


def needed(value: T | None, field: str, of: str) -> T:
    """A fact that only some inputs must give, such as the heat rate of an MRA that burns fuel."""
    if value is None:
        raise Rejected(f"{field}: missing for {of}")
    return value


def no_repeats(rows: Iterable[Record], field: str) -> None:
    keys = Counter(tuple(getattr(row, name) for name in row.row_key) for row in rows)
    for key, times in keys.items():
        if times > 1:
            name = ", ".join(str(part) for part in key if not isinstance(part, bool))
            raise Rejected(f"{field}: the row {name} is given {times} times")


def all_listed(names: Iterable[str], listed: Collection[str], field: str, where: str) -> None:
    if strangers := sorted(set(names).difference(listed)):
        raise Rejected(f"{field}: {strangers[0]} is not among the {where}")


def place_in_day(day: date, hour_ending: int, repeated: bool, field: str) -> int:
    """The hour's place in its Operating Day, from 0."""
    try:
        return hour_index(day, hour_ending, repeated)
    except Rejected as error:
        raise Rejected(f"{field}.{error}") from None
