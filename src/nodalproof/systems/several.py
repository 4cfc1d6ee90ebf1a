"""Several copies of one system, or several connections to it, asked side by side."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from queue import SimpleQueue
from typing import Self

from nodalproof.cases.case import Request
from nodalproof.systems.base import Reply, System


class Several(System):
    def __init__(self, copies: Sequence[System]) -> None:
        self._copies, self._stack = copies, ExitStack()
        self._idle: SimpleQueue[System] = SimpleQueue()
        self.identity = copies[0].identity

    def __enter__(self) -> Self:
        with ExitStack() as stack:
            for copy in self._copies:
                self._idle.put(stack.enter_context(copy))
                self.identity = self._copies[0].identity
                if not copy.stopped and copy.identity != self.identity:
                    other = f"{copy.identity.name} {copy.identity.version}"
                    copy.stopped = f"The system also calls itself {other}. A run tests one system."
                if copy.stopped:
                    self.stopped = copy.stopped
                    break
            self._stack = stack.pop_all()
        return self

    def close(self) -> None:
        self._stack.close()

    def offers(self, operation: str) -> bool:
        return self._copies[0].offers(operation)

    def ask(self, request: Request) -> Reply:
        copy = self._idle.get()
        try:
            copy.stopped = copy.stopped or self.stopped
            return copy.ask(request)
        finally:
            self.stopped = self.stopped or copy.stopped
            self._idle.put(copy)

    def ask_each(self, requests: Sequence[Request]) -> Iterator[Reply]:
        threads = ThreadPoolExecutor(len(self._copies))
        try:
            yield from threads.map(self.ask, requests)
        finally:
            threads.shutdown(wait=False, cancel_futures=True)
