"""A time limit on a call that may block for ever, in a way that works on Windows too."""

import threading
import time
from collections.abc import Callable
from queue import Empty, SimpleQueue

from nodalproof.systems.remote import TimedOut

_GLANCE = 0.2


def within(seconds: float, work: Callable[[], bytes], check: Callable[[], None] = lambda: None) -> bytes:
    """The result of `work`, which is abandoned if it takes too long or if `check` raises."""
    done: SimpleQueue[bytes | Exception] = SimpleQueue()

    def attempt() -> None:
        try:
            done.put(work())
        except Exception as error:
            done.put(error)

    threading.Thread(target=attempt, daemon=True).start()
    deadline = time.monotonic() + seconds
    while (left := deadline - time.monotonic()) > 0:
        try:
            outcome = done.get(timeout=min(left, _GLANCE))
        except Empty:
            check()
            continue
        if isinstance(outcome, Exception):
            raise outcome
        return outcome
    raise TimedOut(f"No reply came within the time limit of {seconds:g} s (--timeout).")
