"""What commands print. Text from users and systems is never markup and never moves the cursor."""

import json
import re
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from decimal import Decimal

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    return _CONTROLS.sub(lambda match: f"\\x{ord(match[0]):02x}", text)


def say(text: str = "") -> None:
    print(printable(text))


def say_json(data: object) -> None:
    print(json.dumps(data, indent=2, default=str))


def shown(value: object) -> str:
    """A value as an analyst would write it."""
    if value is None:
        return "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{round(value, 6) + 0.0:,.6f}".rstrip("0").rstrip(".")
    if isinstance(value, Decimal):
        return f"{value:,f}"
    if isinstance(value, dict):
        return "; ".join(f"{key}: {shown(item)}" for key, item in value.items()) or "none"
    if isinstance(value, list | tuple):
        parts = (
            " @ ".join(map(shown, item)) if isinstance(item, list | tuple) else shown(item) for item in value
        )
        return "; ".join(parts) or "none"
    return str(value)


def say_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Plain aligned columns, which survive a pipe and a paste into a message."""
    lines = [list(header), *([shown(cell) for cell in row] for row in rows)]
    widths = [min(max(map(len, column)), 60) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        say("  ".join(map(str.ljust, line, widths)).rstrip())


@contextmanager
def progress(label: str, total: float | None) -> Iterator[Callable[..., None]]:
    """Yield `advance(amount=1)`. The bar goes to standard error, and only to a terminal."""
    if not sys.stderr.isatty():
        yield lambda amount=1: None
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(escape(label), total=total)
        yield lambda amount=1: bar.advance(task, amount)


@contextmanager
def until_stopped() -> Iterator[None]:
    """Ctrl+C, or a request to terminate, ends the block and not the program."""
    main = threading.current_thread() is threading.main_thread()
    before = signal.signal(signal.SIGTERM, signal.default_int_handler) if main else None
    try:
        with suppress(KeyboardInterrupt):
            yield
    finally:
        if main:
            signal.signal(signal.SIGTERM, before)
