"""A system outside this process, however its messages travel: the handshake, faults and when to give up."""

from abc import ABC, abstractmethod
from collections import Counter
from dataclasses import dataclass
from typing import Self

from nodalproof.cases.case import Request
from nodalproof.systems.base import NOT_ASKED, Identity, Reply, System
from nodalproof.systems.protocol import GREETING, Handshake, OutOfStep, encode, read_handshake, read_reply
from nodalproof.systems.tokens import bearer_token, without_token

MAX_LOG = 4_000
_STARTS = 3
_BYTES_PER_TIMEOUT = 50_000
# Faults in a row after which an operation, and then the whole system, is no longer asked. Without these
# a system that hangs would take a day to fail.
_OPERATION_STRIKES, _SYSTEM_STRIKES, _STRIKES_FOR_A_TIME_OUT = 15, 45, 5


@dataclass(frozen=True)
class Limits:
    timeout: float = 30.0
    """Seconds for one case of ordinary size."""
    start_timeout: float = 30.0
    """Seconds from the start to the handshake."""
    keep_going: bool = False
    """Ask every case, however many in a row end in a fault."""

    def time_for(self, message: bytes) -> float:
        """A whole market needs longer than a worked example."""
        return self.timeout * (1 + len(message) // _BYTES_PER_TIMEOUT)


class Fault(Exception):
    """No reply came. The message is a sentence."""


class TimedOut(Fault):
    pass


class Channel(ABC):
    """Carries one message and its reply. Opening and exchanging raise `Fault`."""

    @abstractmethod
    def open(self) -> None: ...

    @abstractmethod
    def exchange(self, message: bytes, timeout: float) -> bytes: ...

    @abstractmethod
    def take_log(self) -> bytes:
        """What the system has logged since the last call."""

    @abstractmethod
    def close(self, gently: bool = False) -> None: ...


class Remote(System):
    def __init__(self, channel: Channel, connection: str, limits: Limits | None = None) -> None:
        self.identity = Identity(name="(no handshake)", connection=connection)
        self.handshake: Handshake | None = None
        self._channel, self._limits, self._token = channel, limits or Limits(), bearer_token()
        self._id, self._ready = 0, False
        self._strikes: Counter[str] = Counter()
        self._answered: set[str] = set()
        self._given_up: dict[str, str] = {}

    def __enter__(self) -> Self:
        try:
            self._start()
        except BaseException:
            self._channel.close()
            raise
        return self

    def close(self) -> None:
        self._channel.close(gently=self._ready)
        self._ready = False

    def _exchange(self, message: bytes, timeout: float) -> bytes:
        return without_token(self._channel.exchange(message, timeout), self._token)

    def _log(self) -> str:
        text = without_token(self._channel.take_log(), self._token).decode("utf-8", "replace")
        return text if len(text) <= MAX_LOG else f"…{text[-MAX_LOG:]}"

    def _start(self) -> None:
        for _ in range(_STARTS):
            try:
                self._greet()
                return
            except Fault as fault:
                log = self._log().strip()
                self._channel.close()
                cause = f"{fault} Its last words:\n{log[-600:]}" if log else str(fault)
                if isinstance(fault, TimedOut) and self.handshake is None:
                    break  # it has never answered, and a second wait would be as long
        self.stopped = f"The system could not be started{' again' if self.handshake else ''}. {cause}"

    def _greet(self) -> None:
        self._channel.open()
        try:
            handshake = read_handshake(self._exchange(encode(GREETING), self._limits.start_timeout))
        except ValueError as error:
            raise Fault(f"The handshake is {error}") from None
        except TimedOut:
            wait = self._limits.start_timeout
            raise TimedOut(f"No handshake came within {wait:g} s (--start-timeout).") from None
        first = self.handshake = self.handshake or handshake
        if (handshake.name, handshake.version) != (first.name, first.version):
            raise Fault(f"It now calls itself {handshake.name} {handshake.version}. A run tests one system.")
        self.identity = self.identity.model_copy(update={"name": first.name, "version": first.version})
        self._log()  # what it says on starting belongs to no case
        self._ready = True

    def offers(self, operation: str) -> bool:
        return self.handshake is None or operation in self.handshake.operations

    def ask(self, request: Request) -> Reply:
        if not self.offers(request.operation):
            return Reply(kind="unsupported", reason=f"The handshake does not list {request.operation}.")
        return self.send(request)

    def send(self, request: Request) -> Reply:
        """Ask, whether or not the handshake lists the operation."""
        if request.operation in self._given_up:
            return Reply(kind="error", reason=f"{NOT_ASKED} {self._given_up[request.operation]}")
        if not self._ready and not self.stopped:
            self._start()
        if self.stopped:
            return Reply(kind="error", reason=f"{NOT_ASKED} {self.stopped.splitlines()[0]}")
        self._id += 1
        message = encode({"id": self._id, **request.to_json()})
        try:
            line = self._exchange(message, self._limits.time_for(message))
            reply = read_reply(line, self._id)
        except (Fault, OutOfStep) as fault:
            return self._faulted(request.operation, fault)
        except ValueError as error:
            reply = Reply(kind="error", reason=f"The reply is {error}.")
        self._answered.add(request.operation)
        self._strikes[request.operation] = self._strikes[""] = 0
        return reply.model_copy(update={"log": self._log()})

    def _faulted(self, operation: str, fault: Exception) -> Reply:
        reason = str(fault) if isinstance(fault, Fault) else f"The reply is {fault}"
        reply = Reply(kind="error", reason=reason, log=self._log())
        self._channel.close()
        self._ready = False
        if not self._limits.keep_going:
            # A crash costs only a restart, so an operation that has ever answered keeps being asked.
            cost = _STRIKES_FOR_A_TIME_OUT if isinstance(fault, TimedOut) else operation not in self._answered
            self._strikes.update({operation: cost, "": cost})
            why = f"gave no usable reply too many times in a row (--keep-going asks on). Last: {reason}"
            if self._strikes[""] >= _SYSTEM_STRIKES:
                self.stopped = f"The system {why}"
            elif self._strikes[operation] >= _OPERATION_STRIKES:
                self._given_up[operation] = f"{operation} {why}"
        return reply
