"""A DAM or RUC result for the terminal, as a workbook, as a page and as JSON."""

import json
from collections.abc import Iterator, Sequence

from nodal_rules.commitment.records import runs
from nodal_rules.day_ahead.records import DamResult
from nodal_rules.units import MW_TOLERANCE
from nodalproof.cases.shapes import Field, record_shape
from nodalproof.clearing.charts import commitment_grid, hour_labels, line_charts
from nodalproof.clearing.running import Clearing
from nodalproof.reports.pages import render
from nodalproof.reports.spreadsheet import Spreadsheet
from nodalproof.terminal import say, say_table

FILES = ("clearing.json", "clearing.xlsx", "clearing.html")
_TITLES = {"dam": "Day-Ahead Market", "ruc": "Reliability Unit Commitment"}
_MOST_WARNINGS = 20
_MOST_ON_SCREEN = 40
# An Excel sheet ends at 1,048,576 rows.
_MOST_IN_A_SHEET = 1_000_000

Table = tuple[str, list[str], list[list[object]]]


def facts(clearing: Clearing) -> list[tuple[str, str]]:
    job, result = clearing.job, clearing.result
    gap = "no gap was proved" if result.gap is None else f"the gap is {result.gap:.3g}%"
    search = f"Optimal within the {job.case.gap:g}% asked for: {gap}"
    if result.status != "optimal":
        search = f"Stopped at its limit of {job.case.time_limit:g} s, short of {job.case.gap:g}%: {gap}"
    meaning = (
        "bid revenues less offer costs" if isinstance(result, DamResult) else "commitment and proxy costs"
    )
    return [
        ("Operating Day", f"{job.case.operating_day}, {len(result.hours)} hours"),
        ("Rules", str(job.rules)),
        ("Search", search),
        (
            "Objective",
            f"{'-' * (result.objective < 0)}${abs(result.objective):,.2f} ({meaning}, with any penalties)",
        ),
    ]


def warnings(clearing: Clearing) -> list[str]:
    result = clearing.result
    amounts = [(row.hour, "generation is short", row.under_generation) for row in result.hours]
    amounts += [(row.hour, "generation is in excess", row.over_generation) for row in result.hours]
    amounts += [
        (row.hour, f"{row.constraint} is over its limit", row.violation) for row in result.constraints
    ]
    if isinstance(result, DamResult):
        amounts += [
            (row.hour, f"{row.service} is short of its plan", row.shortage) for row in result.services
        ]
    found = [
        f"Hour {hour}: {what} by {mw:,.2f} MW." for hour, what, mw in sorted(amounts) if mw > MW_TOLERANCE
    ]
    more = [f"There are {len(found) - _MOST_WARNINGS:,} more in the tables."] * (len(found) > _MOST_WARNINGS)
    return found[:_MOST_WARNINGS] + more


def remarks(clearing: Clearing) -> list[str]:
    readings = [f"Interpretation {id}: {taken}" for id, taken in clearing.interpretations.items()]
    return [*clearing.job.notes, *readings]


def _heading(field: Field) -> str:
    title = field.title[0].upper() + field.title[1:]
    return f"{title} ({field.shape.unit})" if field.shape.unit not in ("", title) else title


def tables(clearing: Clearing) -> Iterator[Table]:
    for field in record_shape(type(clearing.result)).fields.values():
        if field.shape.kind == "list" and (rows := getattr(clearing.result, field.name)):
            headings = [_heading(column) for column in field.shape.item.fields.values()]
            yield _heading(field), headings, [[cell for _, cell in row] for row in rows]


def _workbook(clearing: Clearing) -> bytes:
    book, labels = Spreadsheet(), hour_labels(clearing.result)
    said = [("Warning", text) for text in warnings(clearing)] + [("Note", text) for text in remarks(clearing)]
    book.add("Summary", {_TITLES[clearing.job.process]: 30, "Result": 100}, [*facts(clearing), *said])
    grid = (
        [
            name,
            *(
                round(cells[hour].mw, 1) if hour in cells and cells[hour].state != "off" else ""
                for hour in labels
            ),
        ]
        for name, cells in commitment_grid(clearing).items()
    )
    book.add("MW by hour", {"Resource": 24, **{str(hour): 8 for hour in labels}}, grid)
    for title, headings, rows in tables(clearing):
        for part, top in enumerate(range(0, len(rows), _MOST_IN_A_SHEET), 1):
            name = f"{title} {part}" if top else title
            book.add(name, dict.fromkeys(headings, 18), rows[top : top + _MOST_IN_A_SHEET])
    return book.to_bytes()


def files(clearing: Clearing) -> dict[str, bytes]:
    page = render(
        "clearing.html",
        title=_TITLES[clearing.job.process],
        process=clearing.job.process,
        optimal=clearing.result.status == "optimal",
        facts=facts(clearing),
        warnings=warnings(clearing),
        remarks=remarks(clearing),
        labels=hour_labels(clearing.result),
        grid=commitment_grid(clearing),
        charts=line_charts(clearing),
        tables=list(tables(clearing)),
    )
    text = json.dumps(clearing.to_json(), indent=1) + "\n"
    contents = text.encode(), _workbook(clearing), page.encode("utf-8", "backslashreplace")
    return dict(zip(FILES, contents, strict=True))


def _spans(hours: Sequence[int]) -> str:
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs(hours))


def say_summary(clearing: Clearing) -> None:
    say(_TITLES[clearing.job.process])
    for label, text in facts(clearing):
        say(f"{label + ':':<15}{text}")
    decisions = [
        (name, state, _spans(hours), f"{max(cells[hour].mw for hour in hours):,.1f}")
        for name, cells in commitment_grid(clearing).items()
        for state in ("committed", "decommitted")
        if (hours := [hour for hour, cell in cells.items() if cell.state == state])
    ]
    say()
    if decisions:
        say_table(("Resource", "Decision", "Hours", "Most MW"), decisions[:_MOST_ON_SCREEN])
    else:
        say("No Resource is committed or decommitted.")
    if len(decisions) > _MOST_ON_SCREEN:
        say(f"The report has {len(decisions) - _MOST_ON_SCREEN:,} more.")
    if isinstance(result := clearing.result, DamResult):
        services = list(dict.fromkeys(row.service for row in result.services))
        mcpcs = {
            (row.service, row.hour): f"{row.mcpc:,.2f}" for row in result.services if row.mcpc is not None
        }
        labels = hour_labels(result)
        prices = (
            (
                row.hour,
                labels[row.hour],
                f"{row.system_lambda:,.2f}",
                *(mcpcs.get((s, row.hour), "") for s in services),
            )
            for row in result.hours
        )
        say()
        say_table(("Hour", "Hour ending", "System Lambda", *(f"MCPC {name}" for name in services)), prices)
    if lines := [*warnings(clearing), *remarks(clearing)]:
        say("\n" + "\n".join(lines))
