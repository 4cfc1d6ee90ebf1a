"""Tries an operation's outside faults against its cases, and looks for an input that shows each survivor."""

import json
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import Literal, NamedTuple

from nodal_rules import Rulebook
from nodal_rules.operation import all_operations
from nodalproof.cases.case import Case, Check, Request
from nodalproof.cases.grading import grade
from nodalproof.cases.literal import node_of
from nodalproof.cases.shapes import record_shape
from nodalproof.errors import BadInput
from nodalproof.runs.selection import reference_working
from nodalproof.strength.outside.clocks import clock_faults
from nodalproof.strength.outside.fault import OutsideFault, Turn
from nodalproof.strength.outside.limits import why_ruled_out
from nodalproof.strength.outside.lists import CUT, NEWEST, list_faults
from nodalproof.strength.outside.names import name_faults
from nodalproof.strength.outside.numbers import number_faults
from nodalproof.strength.outside.start_days import START_DAY, start_day_faults, start_days
from nodalproof.strength.outside.state import state_faults
from nodalproof.systems.base import Reply
from nodalproof.systems.reference import Reference

Fate = Literal["caught", "survived", "harmless", "ruled out"]
# How many of an operation's cases are bent, in the search for an input that shows a fault.
_MOST_PROBED = 120
_MOST_BULK = 400_000  # characters of input and answer


class Outcome(NamedTuple):
    operation: str
    kind: str
    bug: str
    place: str
    says: str
    fate: Fate
    why: str
    clauses: frozenset[str]
    """Those whose cases it reaches."""


@lru_cache(maxsize=2048)
def _asked(operation: str, rules: Rulebook, input: str) -> Reply:
    return Reference().ask(Request(operation, rules, json.loads(input)))


def ask(request: Request) -> Reply:
    return _asked(request.operation, request.rules, json.dumps(request.input))


def _is_draft(case: Case) -> bool:
    return bool(case.request.rules.with_ or case.request.rules.without)


def _to_probe(cases: Sequence[Case]) -> Iterator[Case]:
    """Half are spread over the suite, and half are the largest, while their bulk stays within bounds."""
    spread = cases[:: 1 + len(cases) // (_MOST_PROBED // 2)]
    largest = sorted(cases, key=lambda case: -len(str(case.request.input)))[: _MOST_PROBED // 2]
    bulk = 0
    for case in {c.id: c for pair in zip_longest(spread, largest) for c in pair if c}.values():
        yield case
        if (bulk := bulk + len(str((case.request.input, ask(case.request).output)))) > _MOST_BULK:
            return


class Trial:
    """One operation, with the cases that count towards a vendor's verdict."""

    def __init__(self, operation: str, cases: Sequence[Case]) -> None:
        self.operation = all_operations()[operation]
        self.cases = [c for c in cases if c.request.operation == operation and not c.input_check]
        self.small = [case for case in self.cases if not case.rejects and not case.whole_market]

    def faults(self) -> Iterator[OutsideFault]:
        facts, answer = record_shape(self.operation.input), record_shape(self.operation.output)
        days = start_days(self.small, [reference_working(case) for case in self.small])
        yield from list_faults(self.operation.name, facts, answer)
        yield from name_faults(facts)
        yield from number_faults(facts, answer)
        yield from clock_faults(facts, answer)
        yield from start_day_faults(days)
        yield from state_faults(facts, self.small, dated=bool(days))

    def outcome(self, fault: OutsideFault) -> Outcome:
        reached = [case for case in self._tried(fault) if fault.reaches(case)]
        fate, why = self._fate(fault, reached)
        if fate == "survived" and (reason := why_ruled_out(self.operation.name, fault.place, fault.bug)):
            fate, why = "ruled out", reason
        clauses = frozenset(clause.key for case in reached for clause in case.clauses)
        return Outcome(
            self.operation.name, fault.kind, fault.bug, fault.place, fault.says, fate, why, clauses
        )

    def _tried(self, fault: OutsideFault) -> list[Case]:
        """A refusal shows only which rules were used. A whole market is slow, and needed for its size."""
        if fault.kind == START_DAY:
            return [case for case in self.cases if not case.whole_market]
        return self.small + [case for case in self.cases if case.whole_market and fault.bug in (CUT, NEWEST)]

    def _fate(self, fault: OutsideFault, reached: Sequence[Case]) -> tuple[Fate, str]:
        """A draft's cases are not asked by default, so they count only where the fault needs the draft."""
        real, drafts = ([case for case in reached if _is_draft(case) == draft] for draft in (False, True))
        if case := self._first_to_catch(fault, real):
            return "caught", case.id
        fate, why = self._probed(fault, real) if real else ("harmless", "")
        if fate == "harmless" and (case := self._first_to_catch(fault, drafts)):
            return "caught", case.id
        if fate == "harmless" and drafts and (under_draft := self._probed(fault, drafts))[0] == "survived":
            return under_draft
        return (fate, why) if reached else ("survived", "No case gives it a value.")

    def _first_to_catch(self, fault: OutsideFault, cases: Sequence[Case]) -> Case | None:
        earlier: list[Request] = []
        for case in cases:
            reply = fault.answer(Turn(case.request, earlier), ask)
            if reply and reply != ask(case.request) and grade(case, reply).status != "passed":
                if grade(case, ask(case.request)).status != "passed":
                    raise BadInput(f"The sound reference must pass every case first, and it fails {case.id}.")
                return case
            earlier.append(case.request)
        return None

    def _probed(self, fault: OutsideFault, cases: Sequence[Case]) -> tuple[Fate, str]:
        if fault.provoke is None:
            return "survived", "No case shows it."
        answered = 0
        for case in _to_probe([case for case in cases if not case.rejects]):
            for turn in fault.provoke(case, ask):
                if (sound := ask(turn.request)).kind != "output":
                    continue
                answered += 1
                if (reply := fault.answer(turn, ask)) and (wrong := self._wrong(turn.request, sound, reply)):
                    return "survived", f"On an input like that of {case.id}: {wrong}"
        if answered or fault.refusal_settles:
            return "harmless", ""
        return "survived", "No case shows it."

    def _wrong(self, request: Request, sound: Reply, reply: Reply) -> str:
        """How a reply differs from the sound one, beyond the tolerances and the freedom of an optimum."""
        if reply == sound:
            return ""
        judged = self.operation.judge is not None
        whole = Check("answer", node_of(sound.output, record_shape(self.operation.output), "answer"))
        case = Case("", "", "answer", (), request, () if judged else (whole,), judged)
        outcome = grade(case, reply)
        if outcome.status == "passed" or grade(case, sound).status != "passed":
            return ""
        return outcome.message.removeprefix("answer: ")[:300]


def try_share(cases: Sequence[Case], share: int, shares: int) -> list[Outcome]:
    """Every so-manyth fault of these cases' operation, so that its work can spread over processes."""
    trial = Trial(cases[0].request.operation, cases)
    return [trial.outcome(fault) for fault in list(trial.faults())[share::shares]] if trial.small else []
