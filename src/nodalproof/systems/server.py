"""The reference behind the adapter protocol."""

from typing import Any, BinaryIO

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.operation import all_operations
from nodalproof.cases.case import Request
from nodalproof.systems.protocol import PROTOCOL, Handshake, decode, encode, reply_message
from nodalproof.systems.reference import Reference


def respond(line: bytes) -> dict[str, Any]:
    """The reply to one message, whatever it holds."""
    try:
        message = decode(line)
    except ValueError as error:
        return {"id": None, "error": f"The request is {error}"}
    reference, id = Reference(), message.get("id")
    if "protocol" in message:
        name, version = reference.identity.name, reference.identity.version
        return Handshake(
            protocol=PROTOCOL, name=name, version=version, operations=[*all_operations()]
        ).model_dump()
    if not isinstance(message.get("operation"), str) or "rules" not in message or "input" not in message:
        return {"id": id, "error": 'A request needs "operation", "rules" and "input".'}
    try:
        rules = Rulebook.from_json(message["rules"])
    except UnknownRules as error:
        return {"id": id, "unsupported": str(error)}
    return reply_message(reference.ask(Request(message["operation"], rules, message["input"])), id)


def serve(requests: BinaryIO, replies: BinaryIO) -> None:
    for line in requests:
        if line.strip():
            replies.write(encode(respond(line)))
            replies.flush()
