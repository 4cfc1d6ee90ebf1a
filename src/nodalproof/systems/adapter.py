"""A vendor's program, reached over its standard input and output."""

import os
import shlex
import threading
import time
from collections.abc import Sequence
from contextlib import suppress

from nodalproof.errors import BadInput
from nodalproof.systems.processes import ErrorLog, ProcessTree
from nodalproof.systems.protocol import MAX_MESSAGE_BYTES
from nodalproof.systems.remote import Channel, Fault, Limits, Remote
from nodalproof.systems.waiting import within

# Seconds that a program has to end by itself, and that its last reply has to arrive once it has.
_GRACE = 2.0


class Adapter(Remote):
    def __init__(
        self, command: str | Sequence[str], limits: Limits | None = None, connection: str = "adapter"
    ) -> None:
        super().__init__(_Pipes(_words(command) if isinstance(command, str) else command), connection, limits)


def _words(command: str) -> str | list[str]:
    """No shell reads the command. Windows programs split their own command line."""
    if not command.strip():
        raise BadInput('--adapter: the command is empty. Give one, such as "python adapter.py".')
    try:
        return command if os.name == "nt" else shlex.split(command)
    except ValueError as error:
        raise BadInput(f"--adapter: the command cannot be split into words: {error}.") from None


class _Pipes(Channel):
    def __init__(self, command: str | Sequence[str]) -> None:
        self._command = command
        self._tree: ProcessTree | None = None
        self._log: ErrorLog | None = None

    def open(self) -> None:
        self._log = ErrorLog()
        try:
            self._tree = ProcessTree(self._command, self._log.writing)
        except OSError as error:
            raise Fault(f"{error.filename or 'The program'} cannot be run: {error.strerror}.") from None

    def exchange(self, message: bytes, timeout: float) -> bytes:
        assert self._tree is not None
        tree, ended = self._tree, None

        def talk() -> bytes:
            assert tree.process.stdin is not None and tree.process.stdout is not None
            with suppress(OSError, ValueError):  # what it printed before it went is still worth reading
                tree.process.stdin.write(message)
                tree.process.stdin.flush()
            left = MAX_MESSAGE_BYTES
            while line := tree.process.stdout.readline(left + 1):
                if (left := left - len(line)) < 0:
                    raise Fault(f"The reply is longer than the limit of {MAX_MESSAGE_BYTES // 10**6} MB.")
                if not line.isspace():
                    return line
            raise _gone(tree.status(_GRACE))

        def check() -> None:
            # A child of the program can hold its output open after it has crashed.
            nonlocal ended
            if (status := tree.status()) is not None:
                ended = ended or time.monotonic()
                if time.monotonic() - ended > _GRACE:
                    raise _gone(status)

        return within(timeout, talk, check)

    def take_log(self) -> bytes:
        return self._log.take() if self._log else b""

    def close(self, gently: bool = False) -> None:
        tree, log, self._tree, self._log = self._tree, self._log, None, None
        if tree:
            # Closing a pipe waits for any thread that is stuck on it, so that is left to a thread too.
            closing = threading.Thread(target=_close_pipes, args=(tree,), daemon=True)
            try:
                closing.start()
                tree.status(_GRACE if gently else 0)
            finally:
                tree.kill()
        if log:
            log.close()


def _close_pipes(tree: ProcessTree) -> None:
    for pipe in (tree.process.stdin, tree.process.stdout):
        with suppress(OSError):
            assert pipe is not None
            pipe.close()
        tree.status(_GRACE)


def _gone(status: int | None) -> Fault:
    if status is None:
        return Fault("The program closed its standard output without replying.")
    how = f"was ended by signal {-status}" if status < 0 else f"exited with status {status}"
    return Fault(f"The program {how} without replying.")
