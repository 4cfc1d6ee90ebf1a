"""What real use puts on an operation's input: how long a list gets, and which faults no real input shows."""

from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Self

import yaml
from pydantic import model_validator

from nodalproof.catalogue.model import Entry

_FOLDER = Path(__file__).with_name("limits")


class Limit(Entry):
    operations: tuple[str, ...]
    places: tuple[str, ...] = ("*",)
    rows: int | None = None
    """The legal or usual length of these lists."""
    rules_out: tuple[str, ...] = ()
    why: str

    @model_validator(mode="after")
    def _says_one_thing(self) -> Self:
        if bool(self.rows) == bool(self.rules_out):
            raise ValueError("a limit gives either rows or rules_out")
        return self

    def covers(self, operation: str, place: str) -> bool:
        named = any(fnmatchcase(operation, pattern) for pattern in self.operations)
        return named and any(fnmatchcase(place, pattern) for pattern in self.places)


@cache
def limits() -> list[Limit]:
    files = sorted(_FOLDER.glob("*.yaml"))
    return [Limit.model_validate(entry) for path in files for entry in yaml.safe_load(path.read_bytes())]


def stated_rows(operation: str, place: str) -> int | None:
    """The first that is stated, so that a file can put the exception before the rule."""
    return next((limit.rows for limit in limits() if limit.rows and limit.covers(operation, place)), None)


def why_ruled_out(operation: str, place: str, bug: str) -> str:
    reasons = (limit.why for limit in limits() if bug in limit.rules_out and limit.covers(operation, place))
    return next(reasons, "")
