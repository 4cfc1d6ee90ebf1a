"""The catalogue's entries with all that bears on them, for `nodalproof clauses`."""

from contextlib import suppress
from typing import Any

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.parameter import Parameter, Value, all_parameters
from nodal_rules.revision import all_revisions
from nodalproof.catalogue.loading import natural_order
from nodalproof.catalogue.model import Catalogue, Clause
from nodalproof.catalogue.wholeness import left_out_of, standing
from nodalproof.runs.suite import shipped_cases_of
from nodalproof.terminal import shown


def parameters_of(clause: Clause) -> list[Parameter[Any]]:
    """The parameters that the clause prints."""
    return [p for p in all_parameters().values() if clause.id in p.clauses or clause.key in p.clauses]


def clause_data(clause: Clause, catalogue: Catalogue) -> dict[str, Any]:
    return {
        **clause.model_dump(mode="json"),
        "parameters": [parameter.name for parameter in parameters_of(clause)],
        "interpretations": [entry.model_dump() for entry in catalogue.interpretations_of(clause)],
    }


def _dated(value: Value[Any]) -> str:
    since = f" {'from' if value.since_exact else 'by'} {value.since}" if value.since else ""
    amount = "not known" if value.amount is None else shown(value.amount)
    return amount + since + (f" with {value.revision}" if value.revision else "")


def explanation(clause: Clause, catalogue: Catalogue) -> str:
    conditions = [
        *(f"with {name}" for name in clause.requires),
        *(f"without {name}" for name in clause.unless),
        *(
            f"{word} {day}"
            for word, day in (("from" if clause.since_exact else "by", clause.since), ("until", clause.until))
            if day
        ),
    ]
    lines = [
        f"{clause.id}, wording {clause.wording}",
        f"  {clause.summary}",
        f"  Kind:       {clause.kind}" + (f". {clause.reason}" if clause.reason else ""),
        f"  Source:     {clause.source} ({clause.evidence})",
        f"  Written by: {', '.join(clause.revisions) or 'no revision in the catalogue'}",
        f"  In force:   {', '.join(conditions) or 'on every known day'}",
    ]
    lines += [f"  Also cited: as {label}, in {source}" for label, source in clause.labels.items()]
    for parameter in parameters_of(clause):
        lines.append(
            f"  Parameter {parameter.name} ({parameter.unit}): {'; '.join(map(_dated, parameter.values))}"
        )
    for entry in catalogue.interpretations_of(clause):
        lines += [
            f"  Interpretation {entry.id}: {entry.title}",
            *(f"    - {reading}" for reading in entry.readings),
        ]
        lines += [f"    Taken: {entry.taken}", f"    Why: {entry.why}"]
    if clause.not_tested:
        lines.append(f"  Not tested: {clause.not_tested}")
    if clause.kind == "executable":
        cases = [case for case in shipped_cases_of([clause]) if clause in case.clauses]
        lines += [
            f"  Cases: {len(cases) or 'none'}",
            *(f"    {case.title}  [{case.origin}]" for case in cases),
        ]
    return "\n".join(lines)


def revision_rows(catalogue: Catalogue) -> list[dict[str, Any]]:
    known = all_revisions()
    return [
        {
            "revision": name,
            "status": known[name].status,
            "from": known[name].in_force_from,
            "standing": standing(known[name]),
            "stand_in": known[name].absent_on is not None,
            "whole": not (left_out := left_out_of(name, catalogue)),
            "sections": list(catalogue.changes[name].sections) if name in catalogue.changes else [],
            "left_out": left_out,
            "needs": [*known[name].needs, *filter(None, [known[name].part_of])],
            "versions": list(known[name].versions),
            "evidence": catalogue.revisions[name].evidence,
            "title": catalogue.revisions[name].title,
        }
        for name in sorted(known, key=natural_order)
    ]


def revision_line(row: dict[str, Any]) -> dict[str, Any]:
    """A revision's row as the terminal shows it, with its day in words."""
    head = {
        "revision": row["revision"],
        "standing": row["standing"],
        "traced": "whole" if row["whole"] else "partial",
    }
    return head | {name: row[name] for name in ("needs", "versions", "evidence", "title")}


def parameter_rows(rules: Rulebook) -> list[dict[str, Any]]:
    rows = []
    for name, parameter in sorted(all_parameters().items()):
        row = {"parameter": name, "value": None, "unit": parameter.unit, "clause": parameter.clauses[0]}
        with suppress(UnknownRules):
            row["value"] = rules[parameter]
        rows.append({**row, "meaning": parameter.summary})
    return rows
