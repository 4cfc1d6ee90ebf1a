"""What one check found, by the hour, in a form that is small to keep and can be added up in any order."""

import json
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from nodalproof.market.moments import local_text

_LINES_PER_PACK = 500
_ENCODE = json.JSONEncoder(check_circular=False).encode


class Reason(NamedTuple):
    """Why a row cannot be judged."""

    text: str
    gap: bool = False
    """Something that the check needs is missing, so the replay is incomplete."""


NO_RULES = Reason("The rules of its day are not known", gap=True)


class Unjudged(NamedTuple):
    rows: int
    time: datetime
    first: str


@dataclass(slots=True)
class Period:
    matched: int = 0
    mismatched: int = 0
    not_judged: int = 0
    largest_error: float = 0.0
    total_error: float = 0.0
    priced: int = 0
    """Mismatches whose error is an amount of money."""

    @property
    def compared(self) -> int:
        return self.matched + self.mismatched

    @property
    def match_rate(self) -> float | None:
        return self.matched / self.compared if self.compared else None

    @property
    def mean_error(self) -> float:
        return self.total_error / self.priced if self.priced else 0.0

    def add(self, other: "Period") -> None:
        self.matched += other.matched
        self.mismatched += other.mismatched
        self.not_judged += other.not_judged
        self.largest_error = max(self.largest_error, other.largest_error)
        self.total_error += other.total_error
        self.priced += other.priced


@dataclass
class Tally:
    hours: dict[datetime, Period] = field(default_factory=dict)
    reasons: dict[Reason, Unjudged] = field(default_factory=dict)
    repeats: int = 0
    """Rows that say again what another row said, and count once."""
    # A year can have millions of mismatches and all are listed, so they wait as packed lines of JSON.
    _packs: dict[datetime, list[bytes]] = field(default_factory=dict)
    _lines: dict[datetime, list[str]] = field(default_factory=dict)
    _loose: int = 0

    def hour(self, time: datetime) -> Period:
        start = _hour_of(time)
        return self.hours.get(start) or self.hours.setdefault(start, Period())

    def match(self, time: datetime) -> None:
        self.hour(time).matched += 1

    def skip(self, time: datetime, reason: Reason, place: str) -> None:
        self.hour(time).not_judged += 1
        self._note(reason, Unjudged(1, time, place))

    def mismatch(
        self,
        time: datetime,
        subject: dict[str, str],
        clause: str,
        cause: str,
        expected: float | None,
        published: float | None,
        place: str,
        **more: object,
    ) -> None:
        hour, error = self.hour(time), None
        hour.mismatched += 1
        if expected is not None and published is not None:
            error = round(published - expected, 4)
            hour.largest_error = max(hour.largest_error, abs(error))
            hour.total_error += abs(error)
            hour.priced += 1
        record = {
            **subject,
            "time": local_text(time),
            "clause": clause,
            "cause": cause,
            "expected": expected and round(expected, 4),
            "published": published and round(published, 4),
            "error": error,
            "place": place,
            **more,
        }
        self._lines.setdefault(_hour_of(time), []).append(_ENCODE(record))
        self._loose += 1
        if self._loose >= _LINES_PER_PACK:
            self.packed()

    def packed(self) -> "Tally":
        for start, lines in self._lines.items():
            self._packs.setdefault(start, []).append(zlib.compress("\n".join(lines).encode(), 1))
        self._lines, self._loose = {}, 0
        return self

    def mismatch_lines(self) -> Iterator[str]:
        """Each mismatch as JSON, by the hour and then as it was found."""
        for _, packs in sorted(self.packed()._packs.items()):
            for pack in packs:
                yield from zlib.decompress(pack).decode().split("\n")

    def mismatches(self) -> Iterator[dict[str, Any]]:
        """Each mismatch without its curves, which stand last and take the longest to read."""
        for line in self.mismatch_lines():
            head, curves, _ = line.partition(', "expected_curve": ')
            yield json.loads(head + "}" if curves else line)

    def add(self, other: "Tally") -> None:
        for start, hour in other.hours.items():
            self.hour(start).add(hour)
        for start, packs in other.packed()._packs.items():
            self._packs.setdefault(start, []).extend(packs)
        for reason, unjudged in other.reasons.items():
            self._note(reason, unjudged)
        self.repeats += other.repeats

    def _note(self, reason: Reason, new: Unjudged) -> None:
        if (old := self.reasons.get(reason)) is not None:
            new = Unjudged(old.rows + new.rows, *(new if new.time < old.time else old)[1:])
        self.reasons[reason] = new

    def total(self) -> Period:
        total = Period()
        for _, hour in sorted(self.hours.items()):
            total.add(hour)
        return total


def _hour_of(time: datetime) -> datetime:
    return time.replace(minute=0, second=0, microsecond=0)
