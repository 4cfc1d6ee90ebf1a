"""A replay's findings, its verdict, and its JSON. docs/replay.md describes the format."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Literal, NamedTuple

from nodal_rules.clock import operating_day
from nodalproof import __version__
from nodalproof.market.survey import Survey
from nodalproof.replay.settings import Settings
from nodalproof.replay.tally import Period, Tally

FORMAT = 1
Verdict = Literal["passed", "failed", "incomplete"]


class Check(NamedTuple):
    name: str
    title: str
    counts: str
    """What one comparison is, in the plural."""
    unit: str
    """Of its errors."""


class NotRun(NamedTuple):
    name: str
    reason: str
    gap: bool


@dataclass
class Checked:
    check: Check
    tally: Tally

    @cached_property
    def total(self) -> Period:
        return self.tally.total()

    @cached_property
    def days(self) -> dict[date, Period]:
        days: dict[date, Period] = {}
        for start, hour in sorted(self.tally.hours.items()):
            days.setdefault(operating_day(start), Period()).add(hour)
        return days

    @property
    def status(self) -> Verdict:
        if self.total.mismatched:
            return "failed"
        whole = self.total.compared and not any(reason.gap for reason in self.tally.reasons)
        return "passed" if whole else "incomplete"


class Replay(NamedTuple):
    checks: list[Checked]
    not_run: list[NotRun]
    files: Survey
    settings: Settings

    @property
    def verdict(self) -> Verdict:
        statuses = {checked.status for checked in self.checks}
        if "failed" in statuses:
            return "failed"
        whole = statuses == {"passed"} and not any(entry.gap for entry in self.not_run)
        return "passed" if whole and not self.files.without_rows else "incomplete"


def replay_json(replay: Replay) -> Iterator[str]:
    """The JSON in pieces, a mismatch to a line, since there may be more than fit in memory."""
    settings = replay.settings
    head = {
        "format": FORMAT,
        "nodalproof": __version__,
        "verdict": replay.verdict,
        "rules": {"with": settings.with_, "without": settings.without, "set": dict(settings.overrides)},
        "ordc": settings.ordc and {"mean": settings.ordc[0], "deviation": settings.ordc[1]},
    }
    yield f'{{{_members(head, 1)},\n  "checks": ['
    for number, checked in enumerate(replay.checks):
        yield f'{"," * bool(number)}\n    {{{_members(_check(checked), 3)},\n      "mismatches": ['
        for index, line in enumerate(checked.tally.mismatch_lines()):
            yield f"{',' * bool(index)}\n        {line}"
        yield "\n      ]\n    }"
    tail = {
        "not_run": [{"name": name, "reason": reason} for name, reason, _ in replay.not_run],
        "files": [{"file": report.place, "report": report.kind} for report in replay.files.reports],
        "passed_over": [entry._asdict() for entry in replay.files.passed_over],
    }
    yield f"\n  ],{_members(tail, 1)}\n}}\n"


def _members(data: dict[str, object] | dict[str, list[dict[str, str]]], depth: int) -> str:
    """An object's members without its braces, indented to `depth`."""
    return json.dumps(data, indent=2)[1:-2].replace("\n", "\n" + "  " * (depth - 1))


def _check(checked: Checked) -> dict[str, object]:
    return {
        "name": checked.check.name,
        "status": checked.status,
        **_counts(checked.total),
        "error_unit": checked.check.unit,
        "repeated_rows": checked.tally.repeats,
        "reasons": [
            {"reason": reason.text, "count": rows, "incomplete": reason.gap, "first": first}
            for reason, (rows, _, first) in sorted(checked.tally.reasons.items())
        ],
        "days": [{"day": day.isoformat(), **_counts(period)} for day, period in checked.days.items()],
    }


def _counts(period: Period) -> dict[str, object]:
    return {
        "compared": period.compared,
        "matched": period.matched,
        "not_judged": period.not_judged,
        "largest_error": period.largest_error,
        "mean_error": round(period.mean_error, 4),
    }
