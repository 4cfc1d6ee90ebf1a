"""A fault that bends what goes in to a system, or what comes out."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from nodalproof.cases.case import Case, Request
from nodalproof.cases.columns import Column
from nodalproof.systems.base import Reply

Ask = Callable[[Request], Reply]
Bend = Callable[[Any], Any]


class Turn(NamedTuple):
    """A request, and those for the same operation that came before it."""

    request: Request
    earlier: Sequence[Request] = ()


Answer = Callable[[Turn, Ask], Reply | None]
Provoke = Callable[[Case, Ask], Iterable[Turn]]


@dataclass(frozen=True)
class OutsideFault:
    kind: str
    bug: str
    """Its name within the kind, by which a limit can rule it out."""
    place: str
    says: str
    answer: Answer
    """The faulty system's reply, given a way to ask the sound one. None where the fault does not act."""
    provoke: Provoke | None = None
    """Requests like a case's, on which the fault should act. Without any, only a case can settle it."""
    column: Column | None = None
    """The input that it bends, where that is one column."""
    refusal_settles: bool = False
    """Whether it is harmless once the reference refuses every request that would provoke it."""

    def reaches(self, case: Case) -> bool:
        return not self.column or any(v not in ([], {}) for v in self.column.values(case.request.input))


def bending_input(bend: Bend) -> Answer:
    def answer(turn: Turn, ask: Ask) -> Reply | None:
        bent = bend(turn.request.input)
        return None if bent == turn.request.input else ask(replace(turn.request, input=bent))

    return answer


def bending_output(bend: Bend) -> Answer:
    return lambda turn, ask: with_output(ask(turn.request), bend)


def with_output(reply: Reply, bend: Bend) -> Reply:
    return Reply(kind="output", output=bend(reply.output)) if reply.kind == "output" else reply


def within(column: Column, change: Bend) -> Bend:
    return lambda data: column.changed(data, change)


def provoking(*bends: Bend) -> Provoke:
    def provoke(case: Case, ask: Ask) -> Iterator[Turn]:
        return (Turn(replace(case.request, input=bend(case.request.input))) for bend in bends)

    return provoke


def as_it_is(case: Case, ask: Ask) -> list[Turn]:
    return [Turn(case.request)]


def at_a_boundary(column: Column, moved: Callable[[Any, int], Any], reaches: Sequence[int]) -> Provoke:
    """Finds two neighbouring values of a column whose answers differ, by moving it far and halving back."""

    def provoke(case: Case, ask: Ask) -> Iterator[Turn]:
        def at(steps: int) -> Request:
            data = column.changed(case.request.input, lambda value: moved(value, steps))
            return replace(case.request, input=data)

        yield Turn(case.request)
        own = ask(case.request)
        for far in (sign * reach for reach in reaches for sign in (1, -1)):
            near = 0
            if (reply := ask(at(far))).kind != "output" or reply == own:
                continue
            while abs(far - near) > 1:
                middle = (near + far) // 2
                near, far = (middle, far) if ask(at(middle)) == own else (near, middle)
            yield from (Turn(at(near)), Turn(at(far)))

    return provoke
