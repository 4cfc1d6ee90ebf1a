"""How the terminal, the page and the list of mismatches put the same things."""

from typing import Any


def subject_of(mismatch: dict[str, Any]) -> str:
    """What a mismatch is about. Its names stand before its time."""
    return " / ".join(list(mismatch.values())[: list(mismatch).index("time")])


def rate_text(rate: float | None) -> str:
    """Never rounded up to 100%."""
    return "none" if rate is None else f"{min(rate, 0.9999) if rate < 1 else rate:.2%}"


def clock_text(time: str) -> str:
    """2025-06-10T21:00:12-05:00 as 2025-06-10 21:00:12 CDT."""
    return f"{time[:10]} {time[11:19]} {'CDT' if time.endswith('-05:00') else 'CST'}"
