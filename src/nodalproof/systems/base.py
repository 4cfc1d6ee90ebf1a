"""What every system under test looks like to the harness."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from types import TracebackType
from typing import Any, Literal, Self

from pydantic import BaseModel

from nodalproof.cases.case import Request

REFERENCE_NAME = "nodalproof reference"
# How the reason begins when the harness has given up, and the error is not this request's own.
NOT_ASKED = "Not asked."


class Reply(BaseModel):
    """A crash, a time-out or a malformed message is an `error`, and never a rejection."""

    kind: Literal["output", "rejected", "unsupported", "error"]
    output: Any = None
    reason: str = ""
    log: str = ""
    """What the system wrote to standard error during the case."""


class Identity(BaseModel):
    name: str
    version: str = ""
    connection: str
    """How the harness reached it: `reference`, `adapter`, `url`, `python` or `answers`."""

    @property
    def is_reference(self) -> bool:
        """Directly, or through `nodalproof serve`. Such a run says nothing of any vendor's system."""
        return self.connection == "reference" or self.name == REFERENCE_NAME


class System(ABC):
    """Use it in a `with` block. `identity` is final once the block has been entered."""

    identity: Identity
    stopped: str = ""
    """Why the harness gave up on the system, if it did. Every later reply is an error."""

    @abstractmethod
    def ask(self, request: Request) -> Reply:
        """Answer one request. A fault of the system is a reply, not an exception."""

    def ask_each(self, requests: Sequence[Request]) -> Iterator[Reply]:
        """The replies, in order."""
        return map(self.ask, requests)

    def offers(self, operation: str) -> bool:
        """False where the system has said that it lacks the operation."""
        return True

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        self.close()

    def close(self) -> None:  # noqa: B027 - most systems hold nothing to release
        """Release whatever the system holds."""
