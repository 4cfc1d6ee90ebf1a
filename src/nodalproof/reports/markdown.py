"""The traceability matrix as Markdown. It holds no time or digest, so that a committed copy diffs well."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from nodalproof.reports.coverage import (
    caveats,
    coverage,
    facts,
    faults_caught,
    input_check_rows,
    outside_faults_caught,
    plan_rows,
    source_file,
    strength_text,
    without_text,
)
from nodalproof.runs.results import ClauseResult, Results
from nodalproof.terminal import printable

_CLAUSE_HEADER = (
    "Clause",
    "Wording",
    "Revisions",
    "Result",
    "Cases",
    "Faults caught",
    "Outside faults caught",
    "Evidence",
)


def escaped(text: object) -> str:
    """One line in which nothing is markup. Brackets that no parenthesis follows cannot make a link."""
    line = " ".join(printable(str(text)).split()).replace("&", "&amp;").replace("<", "&lt;")
    return re.sub(r"([\\`*|$~]|(?<!\w)_|_(?!\w)|\](?=\())", r"\\\1", line)


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> list[str]:
    lines = [header, ["---"] * len(header), *([escaped(cell) for cell in row] for row in rows)]
    return [*(f"| {' | '.join(line)} |" for line in lines), ""]


def traceability_matrix(results: Results) -> str:
    lines = ["# Traceability matrix", "", f"- Verdict: **{results.verdict}**"]
    lines += [f"- {name}: {escaped(text)}" for name, text in facts(results).items()]
    lines += [f"- {escaped(caveat)}" for caveat in caveats(results)]
    if text := strength_text(results):
        lines.append(f"- {escaped(text)}")
    if names := without_text(results):
        lines.append(f"- Named in the filings without their text: {escaped(', '.join(names))}")
    if entries := plan_rows(results):
        columns = ("Entry", "Names", "Approver or attester", "Expiry or date", "Words", "Effect")
        lines += ["", "## Waivers and attestations", "", *table(columns, entries)[:-1]]
    lines += ["", "## Revisions", ""]
    lines += table(
        ("Revision", "Title", "Standing", "Result", "Executable clauses passed", "Cases", "Left out"),
        (
            (g.revision, g.title, g.standing, g.status, g.share, g.cases, g.left_out)
            for g in coverage(results)
        ),
    )
    files = {case.id: source_file(case).rpartition("/")[2] for case in results.cases}
    for section, clauses in groupby(results.clauses, lambda clause: clause.section):
        lines += [f"## {escaped(section)} {escaped(results.sections[section])}", ""]
        lines += table(_CLAUSE_HEADER, (_clause_row(results, clause, files) for clause in clauses))
    if unmet := [row[:3] for row in input_check_rows(results) if not row.passed]:
        lines += ["## Input checks that were not met", ""]
        lines += table(("Outcome", "Case", "The reference"), unmet)
    return "\n".join(lines)


def _clause_row(results: Results, clause: ClauseResult, files: dict[str, str]) -> tuple[object, ...]:
    evidence = ", ".join(dict.fromkeys(files[id] for id in clause.cases)) or clause.reason
    evidence += f". Not tested: {clause.not_tested}" * bool(clause.not_tested)
    counts = len(clause.cases) or "", faults_caught(results, clause), outside_faults_caught(results, clause)
    return clause.id, clause.wording, ", ".join(clause.revisions), clause.status, *counts, evidence
