"""A few questions that show whether a system speaks the protocol, each with the cure for its failure."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import get_close_matches
from typing import NamedTuple

from nodal_rules.operation import all_operations
from nodalproof.cases.case import Case, Request
from nodalproof.cases.grading import read_output
from nodalproof.cases.shapes import record_shape
from nodalproof.systems.base import Reply
from nodalproof.systems.protocol import PROTOCOL
from nodalproof.systems.remote import Remote

_HANDSHAKE = json.dumps({"protocol": PROTOCOL, "name": "Example", "version": "1.0", "operations": ["..."]})
# The first whose words are in the fault. Our own messages are matched, so a test holds the two together.
_CURES = {
    "cannot be run": 'Give the whole command, such as "python adapter.py". No shell reads it.',
    "cannot be loaded": "Name a module that this Python can import, or a .py file, then :object.",
    "cannot be reached": "Start the service, and check the address, the port and the certificates.",
    "HTTP status": "Answer every POST to this address with status 200, a rejection too.",
    "within": "Flush standard output after each line, and end the line with a newline.",
    "without replying": "Keep reading lines until the input ends, and catch what one request raises.",
    "not a number": "JSON has no NaN or Infinity. Reject the input, or answer with a number.",
    "not JSON": "Print one JSON object on one line for each line read. Send logs to standard error.",
    "longer than": "End each reply with a newline, and send logs to standard error.",
    "for the id": 'Copy each request\'s "id" into its reply, as a number, and reply once.',
    "handshake": f"Answer the first line with {_HANDSHAKE}",
    "": 'Reply with "id" and one of "output": {...}, "rejected": "why" and "unsupported": "why".',
}


class Check(NamedTuple):
    name: str
    found: str = ""
    fix: str = ""
    """Empty when the check passed."""


def smoke(system: Remote, cases: Sequence[Case]) -> Iterator[Check]:
    if system.stopped or system.handshake is None:
        yield Check("starts and shakes hands", system.stopped, _cure(system.stopped))
        return
    yield Check(f"starts and shakes hands, as {system.identity.name} {system.identity.version}".rstrip())
    known, listed = all_operations(), list(dict.fromkeys(system.handshake.operations))
    for name in listed:
        if name not in known:
            near = get_close_matches(name, known, n=1)
            fix = f"Did you mean {near[0]}?" if near else "`nodalproof calc --list` shows the names."
            yield Check("lists known operations", f"{name} is not an operation.", fix)
    if not (supported := [name for name in listed if name in known]):
        yield Check("lists an operation", "It lists none.", 'Name what it implements under "operations".')
        return
    yield Check(f"lists {len(supported)} of the {len(known)} operations")
    sample = None
    for name in supported:
        plain = (case for case in cases if not case.rejects and not case.whole_market)
        requests = [case.request for case in plain if case.request.operation == name]
        if requests:
            check, request = _answers(system, requests)
            yield check
            sample = sample or (None if check.fix else request)
        if system.stopped:
            return
    if sample:
        yield from _manners(system, sample)


def _cure(fault: str) -> str:
    return next(cure for words, cure in _CURES.items() if words in fault)


def _fault(name: str, reply: Reply) -> Check:
    return Check(name, "\n".join([reply.reason, *reply.log.strip().splitlines()[-5:]]), _cure(reply.reason))


def _answers(system: Remote, requests: Sequence[Request]) -> tuple[Check, Request]:
    """A system may support only some days' rules, so each rulebook gets a try."""
    for request in {request.rules: request for request in reversed(requests)}.values():
        if (reply := system.ask(request)).kind != "unsupported":
            break
    name, sent = f"answers {request.operation}", f"The request: {json.dumps(request.to_json()):.600}"
    if reply.kind == "error":
        return _fault(name, reply), request
    if reply.kind != "output":
        found = f"A valid input was {reply.kind}: {reply.reason}\n{sent}"
        return Check(
            name, found, 'Answer it with "output", or take the operation out of the handshake.'
        ), request
    try:
        read_output(all_operations()[request.operation], reply.output)
    except ValueError as error:
        fix = f"`nodalproof calc {request.operation} --list` shows the output's fields."
        return Check(name, f"The output does not fit its schema: {error}", fix), request
    return Check(name), request


def _manners(system: Remote, sample: Request) -> Iterator[Check]:
    probes = [
        ("declines an unknown operation", replace(sample, operation="no_such_operation"), "unsupported")
    ]
    if any(
        field.required for field in record_shape(all_operations()[sample.operation].input).fields.values()
    ):
        probes.append(("rejects an input that lacks its fields", replace(sample, input={}), "rejected"))
    probes.append(("answers again after that", sample, "output"))
    for name, request, kind in probes:
        reply = system.send(request)
        if reply.kind == kind:
            yield Check(name)
        else:
            found = _fault(name, reply).found if reply.kind == "error" else f'It replied "{reply.kind}".'
            yield Check(name, found, f'Reply with "{kind}" to {json.dumps(request.to_json()):.200}')
