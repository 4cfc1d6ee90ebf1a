"""The shipped whole markets of SCED, and ways to answer them."""

from copy import deepcopy
from dataclasses import replace
from functools import cache

from nodalproof.cases.grading import grade
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.base import Reply
from nodalproof.systems.reference import Reference

SCENARIOS = {
    "before": "size-before-rtc",
    "under": "size-under-rtc",
    "scarce": "short-of-reserves",
    "hour": "projected-for-a-whole-hour",
    "projected": "projected-for-15-minutes",
    "plans": "plans-answer",
}


@cache
def market(name):
    file = "features/6.5.7.3/whole-markets"
    (case,) = (case for case in shipped_cases() if case.id.startswith(file) and SCENARIOS[name] in case.id)
    return case


def answer(name, change=None, **request):
    """The reference's answer, once `change` has worked on a copy of the input."""
    data = deepcopy(market(name).request.input)
    if change:
        change(data)
    reply = Reference().ask(replace(market(name).request, input=data, **request))
    assert reply.kind == "output", reply.reason
    return reply.output


def graded(name, output):
    return grade(market(name), Reply(kind="output", output=output))


def runs(output):
    return output.get("intervals", [output])


def rounded(value, digits=2):
    if isinstance(value, dict):
        return {key: rounded(item, digits) for key, item in value.items()}
    if isinstance(value, list):
        return [rounded(item, digits) for item in value]
    return round(value, digits) if isinstance(value, float) else value
