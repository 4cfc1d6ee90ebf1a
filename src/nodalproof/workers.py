"""Spreads independent pieces of work over this machine's cores, or over a Dask cluster."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor, as_completed
from contextlib import ExitStack, contextmanager
from functools import partial
from multiprocessing.context import BaseContext
from pathlib import Path
from typing import Any, Self, TypeVar

from nodalproof import __version__
from nodalproof.errors import BadInput
from nodalproof.terminal import progress

T = TypeVar("T")
R = TypeVar("R")

CONNECT_SECONDS = 10
_LOG_SECONDS = 5
_MOST_ON_WINDOWS = 61
_HELD: list[Any] = []


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Workers:
    """`with Workers(scheduler) as workers: for result in workers.map(work, days, "Replaying"): ...`"""

    def __init__(self, scheduler: str | None = None, jobs: int | None = None) -> None:
        self.count = min(jobs or cores(), _MOST_ON_WINDOWS if os.name == "nt" else sys.maxsize)
        self._scheduler = scheduler
        self._executor: Executor | None = None
        self._stack = ExitStack()

    def __enter__(self) -> Self:
        if self._scheduler is not None:
            with ExitStack() as stack:
                self._executor, self.count = _cluster(self._scheduler, stack)
                self._stack = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    def map(self, work: Callable[[T], R], items: Sequence[T], label: str, light: bool = False) -> Iterator[R]:
        """`work(item)` for each item, in order, with progress on standard error.

        `work` is a module's function or a `functools.partial` of one, since it travels to other processes.
        Work that is `light` would take less time than starting them, and stays in this one.
        """
        if not items:
            return
        here = self._scheduler is None and (light or self.count == 1 or len(items) < 2)
        logged = time.monotonic()
        if not here and self._executor is None:
            self._start()
        with progress(label, len(items)) as advance:
            for done, result in enumerate(map(work, items) if here else self._spread(work, items), 1):
                advance()
                if not sys.stderr.isatty() and time.monotonic() > logged + _LOG_SECONDS and len(items) > 1:
                    print(f"{label}: {done:,} of {len(items):,}", file=sys.stderr)
                    logged = time.monotonic()
                yield result

    def _start(self) -> None:
        self._executor = ProcessPoolExecutor(self.count, _context(), _end_with_the_parent)
        self._stack.callback(self._executor.shutdown, cancel_futures=True)
        self._executor.submit(int)  # the processes are made on first use

    def _spread(self, work: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
        assert self._executor is not None
        # Only a few items are ahead at a time, so that finished results do not pile up.
        pending: deque[Future[R]] = deque()
        try:
            with _alive():
                for item in items:
                    pending.append(self._executor.submit(work, item))
                    if len(pending) > 3 * self.count:
                        yield pending.popleft().result()
                while pending:
                    yield pending.popleft().result()
        finally:
            for future in pending:
                future.cancel()


def _context() -> BaseContext:
    # A fork spares each worker its imports, but it can hang beside any other thread. Python does not
    # count a solver's threads, so the system is asked.
    can_fork = sys.platform == "linux" and len(list(Path("/proc/self/task").glob("*"))) == 1
    return multiprocessing.get_context("fork" if can_fork else "spawn")


def side_by_side(
    work: Callable[[T], R], items: Sequence[T], jobs: int | None = None
) -> Iterator[tuple[int, R]]:
    """Each item's number and result, as they come, so that a long item holds up no other."""
    count, context = min(Workers(jobs=jobs).count, len(items)), _context()
    if count < 2:
        yield from enumerate(map(work, items))
        return
    # A fork inherits the items, and only their numbers need travel.
    held = items if context.get_start_method() == "fork" else ()
    pool = ProcessPoolExecutor(count, context, _hold, (held,))
    try:
        with _alive():
            sent = (
                partial(_on_held, work, n) if held else partial(work, item) for n, item in enumerate(items)
            )
            numbers = {pool.submit(task): n for n, task in enumerate(sent)}
            for future in as_completed(numbers):
                yield numbers.pop(future), future.result()
    finally:
        pool.shutdown(cancel_futures=True)


def _hold(items: Sequence[Any]) -> None:
    _end_with_the_parent()
    _HELD[:] = items
    gc.freeze()  # or a collection would copy every inherited page


def _on_held(work: Callable[[Any], R], number: int) -> R:
    return work(_HELD[number])


@contextmanager
def _alive() -> Iterator[None]:
    try:
        yield
    except BrokenExecutor:
        raise BadInput("A worker process was ended, perhaps for memory. Try fewer with --jobs.") from None


def _end_with_the_parent() -> None:
    """Ctrl+C ends a worker without a traceback, and no worker outlives a parent that was killed."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)

    def watch() -> None:
        if (parent := multiprocessing.parent_process()) is not None:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _cluster(address: str, stack: ExitStack) -> tuple[Executor, int]:
    if not address.strip():
        raise BadInput("--scheduler: expected an address such as tcp://scheduler:8786.")
    try:
        from distributed import Client
    except ImportError:
        raise BadInput(
            "--scheduler needs Dask. Install nodalproof with its extra, nodalproof[dask]."
        ) from None
    try:
        client = stack.enter_context(Client(address, timeout=CONNECT_SECONDS, set_as_default=False))
    except (OSError, ValueError, TypeError) as error:
        raise BadInput(f"--scheduler {address}: no Dask scheduler answers there ({error}).") from None
    try:
        client.wait_for_workers(1, timeout=CONNECT_SECONDS)
    except TimeoutError:
        raise BadInput(f"--scheduler {address}: the cluster has no workers. Start some.") from None

    def release() -> str:  # nested, so that it travels whole to a worker that lacks this package
        import importlib.util

        found = importlib.util.find_spec("nodalproof")
        return str(importlib.import_module("nodalproof").__version__) if found else "none"

    for worker, found in client.run(release).items():
        if found != __version__:
            raise BadInput(
                f"--scheduler: the worker {worker} needs nodalproof {__version__}, and has {found}."
            )
    return client.get_executor(pure=False), sum(client.nthreads().values())
