"""The page of a replay: match rates and errors over time, and where the mismatches are."""

import json
from collections import Counter
from datetime import timedelta
from itertools import islice
from typing import Any

from nodal_rules.clock import CENTRAL
from nodalproof.market.layouts import TITLES
from nodalproof.market.moments import ONE_HOUR
from nodalproof.replay.results import Checked, Replay
from nodalproof.replay.tally import Period
from nodalproof.replay.wording import clock_text, rate_text, subject_of
from nodalproof.reports.pages import render

# The page stays small for a year of mismatches. mismatches.csv and replay.json hold them all.
MOST_MISMATCHES = 50
MOST_SUBJECTS = 10
MOST_FILES = 100
_BY_THE_HOUR_WITHIN = timedelta(days=3)


def replay_page(replay: Replay) -> str:
    days = sorted({day for checked in replay.checks for day in checked.days})
    settings = replay.settings
    changes = [
        *(f"with {name}" for name in settings.with_),
        *(f"without {name}" for name in settings.without),
        *(f"{name} = {amount}" for name, amount in settings.overrides),
        *(["ORDC μ = {:g} MW and σ = {:g} MW".format(*settings.ordc)] if settings.ordc else []),
    ]
    return render(
        "replay.html",
        replay=replay,
        days=days,
        changes=changes,
        kinds=Counter(TITLES[report.kind] for report in replay.files.reports),
        sections=[_section(checked) for checked in replay.checks],
        most_files=MOST_FILES,
        rate_text=rate_text,
        clock_text=clock_text,
        subject_of=subject_of,
    )


def _section(checked: Checked) -> dict[str, Any]:
    tally = checked.tally
    step, timeline = _timeline(checked)
    judged = [(at, period) for at, (_, period) in enumerate(timeline) if period.compared]
    subjects = Counter(map(subject_of, tally.mismatches()))
    rates = [(at, round(100 * period.matched / period.compared, 4)) for at, period in judged]
    return {
        "checked": checked,
        "step": step,
        "labels": [label for label, _ in timeline],
        "periods": [(label, period) for label, period in timeline if period.compared or period.not_judged],
        "rates": rates,
        "rate_range": (min([99.0, *(rate for _, rate in rates)]), 100),
        "largest": [(at, period.largest_error) for at, period in judged],
        "mean": [(at, round(period.mean_error, 4)) for at, period in judged],
        "subjects": subjects.most_common(MOST_SUBJECTS) if len(subjects) > 1 else [],
        "mismatches": [json.loads(line) for line in islice(tally.mismatch_lines(), MOST_MISMATCHES)],
    }


def _timeline(checked: Checked) -> tuple[str, list[tuple[str, Period]]]:
    """Every hour or day from the first to the last, so that one with no data keeps its place on the axis."""
    hours, days = checked.tally.hours, checked.days
    if not hours:
        return "Operating Day", []
    first, last = min(hours), max(hours)
    if last - first < _BY_THE_HOUR_WITHIN:
        starts = (first + n * ONE_HOUR for n in range((last - first) // ONE_HOUR + 1))
        return "Hour from (Central)", [
            (f"{start.astimezone(CENTRAL):%m-%d %H:%M}", hours.get(start, Period())) for start in starts
        ]
    every = (min(days) + timedelta(days=n) for n in range((max(days) - min(days)).days + 1))
    return "Operating Day", [(day.isoformat(), days.get(day, Period())) for day in every]
