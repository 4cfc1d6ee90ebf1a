"""Helps the author of a case for `dispatch` or `clear` to find a slip in it."""

import re
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

_MOST = 10


def with_names(message: str, data: Any) -> str:
    """`resources[3].hsl` becomes `resources[3] (Harbor Peaker).hsl`."""

    def named(place: re.Match[str]) -> str:
        try:
            row = data[place[1]][int(place[2])]
            name = row.get("name") or row.get("resource")
        except (LookupError, TypeError, AttributeError):
            name = None
        return f"{place[0]} ({name})" if name else place[0]

    return re.sub(r"(\w+)\[(\d+)\]", named, message)


def stray_buses(case: BaseModel) -> list[str]:
    """A bus with no Shift Factor has one of zero, so a misspelt name changes the answer and is no error."""
    named = [bus for constraint in getattr(case, "constraints", ()) for bus in constraint.shift_factors]
    known = set(_words(case.model_dump())) if named else set()
    if not (stray := list(dict.fromkeys(bus for bus in named if bus not in known))):
        return []
    listed = ", ".join(stray[:_MOST]) + " and more" * (len(stray) > _MOST)
    return [f"Shift Factors are given for {listed}, where the case has nothing. Check the spelling."]


def _words(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _words(item)
