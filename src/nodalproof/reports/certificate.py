"""certificate.html: the verdict beside all that bounds it, on a page or two to print and sign."""

import hashlib
from collections import defaultdict
from itertools import groupby
from typing import NamedTuple

from nodalproof.reports.coverage import BASELINE, caveats, coverage, facts
from nodalproof.reports.pages import render
from nodalproof.runs.caveats import kept_own_day, limits, tested_in_part
from nodalproof.runs.results import STATUSES, ClauseResult, Results

_MOST_LISTED = 40


class _Section(NamedTuple):
    id: str
    status: str
    executable: int
    passed: int
    duties: int
    attested: int


def certificate_page(results: Results) -> str:
    unproven = defaultdict(list)
    for clause in sorted(results.clauses, key=lambda clause: STATUSES.index(clause.status)):
        if clause.kind == "attested" and not clause.attested_by:
            unproven["No attestation"].append(clause.key)
        elif clause.kind == "executable" and clause.status != "passed":
            unproven[clause.status.capitalize()].append(clause.key)
    return render(
        "certificate.html",
        results=results,
        facts=facts(results),
        caveats=caveats(results),
        limits=limits(results),
        sections=[_section(id, list(found)) for id, found in groupby(results.clauses, lambda c: c.section)],
        revisions=[group for group in coverage(results) if group.revision != BASELINE],
        own_days=kept_own_day(results),
        unproven=unproven,
        in_part=tested_in_part(results),
        most_listed=_MOST_LISTED,
        plan_digest=results.plan and hashlib.sha256(results.plan.text.encode()).hexdigest(),
    )


def _section(id: str, clauses: list[ClauseResult]) -> _Section:
    return _Section(
        id,
        min((clause.status for clause in clauses), key=STATUSES.index),
        executable=sum(clause.kind == "executable" for clause in clauses),
        passed=sum(clause.status == "passed" for clause in clauses),
        duties=sum(clause.kind == "attested" for clause in clauses),
        attested=sum(bool(clause.attested_by) for clause in clauses),
    )
