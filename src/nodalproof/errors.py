"""Bad usage or input. The command line shows the message, with no traceback, and exits 2."""

from collections.abc import Iterable
from typing import NamedTuple


class BadInput(Exception):
    """The message names the place, the cause and, where it can, the cure."""


class Problem(NamedTuple):
    place: str
    cause: str

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}"


class Problems(BadInput):
    """Several faults at once, so that the user need not find them one run at a time."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))

    def __reduce__(self) -> tuple[object, ...]:
        return Problems, (self.problems,)
