"""The adapter protocol's messages: one JSON object a line, and one reply to each."""

import json
import math
from typing import Any, NoReturn

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from nodal_rules.record import describe
from nodalproof import __version__
from nodalproof.systems.base import Reply

PROTOCOL = 1
GREETING = {"protocol": PROTOCOL, "harness": f"nodalproof {__version__}"}
# Every reply is kept in the results. The suite's largest is a few thousandths of this.
MAX_MESSAGE_BYTES = 8_000_000
MAX_NESTING = 50
MAX_REASON = 2_000
ANSWERS = ("output", "rejected", "unsupported", "error")


class Handshake(BaseModel):
    """A system's reply to the greeting."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    protocol: int
    name: str = Field(min_length=1, max_length=200)
    version: str = Field(default="", max_length=200)
    operations: list[str]


class OutOfStep(ValueError):
    """The line is not the reply to this request, so no later line can be trusted to be its own."""


def encode(message: dict[str, Any]) -> bytes:
    return json.dumps(message, allow_nan=False).encode("ascii") + b"\n"


def excerpt(line: bytes) -> str:
    return line[:120].decode("utf-8", "replace").strip()


def _parse(line: bytes) -> dict[str, Any]:
    def twice(key: str) -> NoReturn:
        raise ValueError(f"the key {key!r:.40} stands twice")

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        data: dict[str, Any] = {}
        for key, value in pairs:
            data[key] = twice(key) if key in data else value
        return data

    try:
        message = json.loads(line, object_pairs_hook=unique)
    except (ValueError, RecursionError) as error:
        raise OutOfStep(f"not JSON ({error}): {excerpt(line)}") from None
    if not isinstance(message, dict):
        raise OutOfStep(f"not a JSON object: {excerpt(line)}")
    return message


def _check(value: Any, path: str = "", depth: int = 0) -> None:
    """Refuses what Python reads as JSON, and no report could hold."""
    if depth > MAX_NESTING:
        raise ValueError(f"nested deeper than the limit of {MAX_NESTING} levels")
    if isinstance(value, float) and not math.isfinite(value):
        raise ValueError(f"not JSON: {path.lstrip('.'):.120} is {json.dumps(value)}, which is not a number")
    if isinstance(value, str) and not value.isascii():
        try:
            value.encode()
        except UnicodeEncodeError:
            raise ValueError("not Unicode: it holds half of a surrogate pair") from None
    elif isinstance(value, dict):
        for key, member in value.items():
            _check(key)
            _check(member, f"{path}.{key}", depth + 1)
    elif isinstance(value, list):
        for number, member in enumerate(value):
            _check(member, f"{path}[{number}]", depth + 1)


def decode(line: bytes) -> dict[str, Any]:
    """Raises ValueError with the cause."""
    _check(message := _parse(line))
    return message


def read_handshake(line: bytes) -> Handshake:
    try:
        handshake = Handshake.model_validate(decode(line))
    except ValidationError as error:
        raise ValueError(f"incomplete: {describe(error)}") from None
    if handshake.protocol != PROTOCOL:
        raise ValueError(f"in protocol {handshake.protocol}, and this release speaks {PROTOCOL}")
    return handshake


def read_reply(line: bytes, id: int) -> Reply:
    """Raises ValueError with the cause, worded to follow "The reply is"."""
    message = _parse(line)
    if message.get("id") != id or isinstance(message["id"], bool):
        raise OutOfStep(f"for the id {message.get('id')!r:.40}, and the request had the id {id}")
    _check(message)
    match [key for key in ANSWERS if message.get(key) is not None]:
        case ["output"]:
            return Reply(kind="output", output=message["output"])
        case [kind] if isinstance(message[kind], str):
            return Reply.model_validate({"kind": kind, "reason": message[kind][:MAX_REASON]})
    raise ValueError(
        'malformed: it must hold exactly one of "output": {...}, "rejected": "why" and "unsupported": "why"'
    )


def reply_message(reply: Reply, id: object) -> dict[str, Any]:
    return {"id": id, reply.kind: reply.output if reply.kind == "output" else reply.reason}
