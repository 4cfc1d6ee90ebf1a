"""Reads a golden workbook's sheets as cases. docs/workbooks.md describes the layout."""

import re
from collections.abc import Iterator, Set
from pathlib import Path, PurePosixPath

from nodalproof.cases.case import Case
from nodalproof.cases.nodes import refuse
from nodalproof.cases.script import Script
from nodalproof.cases.tabular import Table
from nodalproof.cases.tagging import clauses_of
from nodalproof.catalogue.model import Catalogue, split_citation
from nodalproof.errors import Problem, Problems
from nodalproof.scenarios.compiling import slug
from nodalproof.tables.cells import as_text, fold, is_blank
from nodalproof.tables.grids import Grid, Placed, read_workbook

FORMAT = 1
_HEAD = ("case", "format", "clauses", "rules", "operation")
_PARTS = ("inputs", "working", "proof", "expected")
_MOST_MARGIN = 25


def read_golden(path: Path, name: str, catalogue: Catalogue, only: Set[str] | None = None) -> list[Case]:
    """`only` passes over the sheets that name none of these clause ids."""
    cases: list[Case] = []
    problems: list[Problem] = []
    for sheet in read_workbook(path, name):
        if (grid := _as_case(sheet)) is not None and (only is None or only & _cited(grid)):
            try:
                cases.append(_case(grid, catalogue))
            except Problems as error:
                problems += error.problems
    if not cases and not problems and only is None:
        problems.append(Problem(name, "no sheet is laid out as a case. See docs/workbooks.md."))
    if problems:
        raise Problems(problems)
    return cases


def _as_case(sheet: Grid) -> Grid | None:
    """The sheet from its column of names on, which need not be A. None for a sheet of notes."""
    for column in range(_MOST_MARGIN + 1):
        labels = {fold(as_text(cells[column])) for cells in sheet.rows if column < len(cells)}
        # Two marks are enough, so that a damaged case is reported and not taken for a sheet of notes.
        if len(labels & {"case", "clauses", "operation", "expected"}) >= 2:
            return sheet.from_column(column)
    return None


def _cited(grid: Grid) -> set[str]:
    rows = (row for row in range(len(grid.rows)) if _label(grid, row) == "clauses")
    return {split_citation(citation)[0] for citation in _citations(grid.cell(next(rows, 0), 1))}


def _citations(cell: Placed) -> list[str]:
    return [citation for citation in re.split(r"[\s,;]+", as_text(cell.value)) if citation]


def _label(grid: Grid, row: int) -> str:
    return fold(as_text(grid.rows[row][0])) if grid.rows[row] else ""


def _parts(grid: Grid) -> dict[str, range]:
    starts = {"head": -1}
    for row in range(len(grid.rows)):
        label = _label(grid, row)
        heading = label in _PARTS and not as_text(grid.cell(row, 0).value).endswith(":")
        if heading and all(map(is_blank, grid.rows[row][1:])) and starts.setdefault(label, row) != row:
            raise refuse(grid.cell(row, 0).place, f"the sheet has two {label.title()} parts.")
    ends = [*list(starts.values())[1:], len(grid.rows)]
    return {name: range(start + 1, end) for (name, start), end in zip(starts.items(), ends, strict=True)}


def _case(grid: Grid, catalogue: Catalogue) -> Case:
    parts = _parts(grid)
    head: dict[str, Placed] = {}
    for row in parts["head"]:
        label, cell = _label(grid, row), grid.cell(row, 1)
        if not is_blank(cell.value) and head.setdefault(label, cell).value != cell.value and label in _HEAD:
            raise refuse(cell.place, f'the row "{label.title()}" stands twice, with different values.')
    for label in _HEAD:
        if label not in head:
            raise refuse(
                grid.place, f'above its Inputs the sheet needs a row "{label.title()}" with a value.'
            )
    text = {label: as_text(head[label].value) for label in _HEAD}
    if text["format"].removesuffix(".0") != str(FORMAT):
        raise refuse(head["format"].place, f"format {text['format']} is not one that this release reads.")
    script = Script()
    script.place = head["rules"].place
    script.use_rules(text["rules"])
    for name, value in statements(grid, parts.get("inputs", range(0))):
        script.place = name.place
        if not (isinstance(value, Placed) and is_blank(value.value)):
            script.give(as_text(name.value), value)
    script.place = head["operation"].place
    script.ask(text["operation"])
    for name, value in statements(grid, parts.get("proof", range(0))):
        # LibreOffice saves a formatted TRUE as 1.
        if not isinstance(value, Placed) or as_text(value.value).casefold() not in ("true", "1"):
            place = value.place if isinstance(value, Placed) else name.place
            raise refuse(place, f'the workbook\'s own proof fails: "{name.value}" is not TRUE.')
    for name, value in statements(grid, parts.get("expected", range(0))):
        script.place = name.place
        _expect(script, as_text(name.value), value)
    clauses = clauses_of(_citations(head["clauses"]), script, catalogue, head["clauses"].place)
    id = f"{PurePosixPath(grid.file).with_suffix('')}/{slug(grid.sheet)}"
    return script.case(id, text["case"], grid.place, clauses)


def _expect(script: Script, name: str, value: Placed | Table) -> None:
    if isinstance(value, Placed) and is_blank(value.value):
        raise refuse(value.place, f"the expected {name} is empty. Write none if it has no value.")
    if fold(name) == "feasibleandoptimal":
        script.expect_optimal()
    elif match := re.fullmatch(r"(.+) under interpretation (\S+)", name, re.IGNORECASE):
        script.allow(match[2].lower(), match[1], value)
    else:
        partial = re.fullmatch(r"(.+?)\s+include", name, re.IGNORECASE)
        script.expect(partial[1] if partial else name, value, complete=not partial)


def statements(grid: Grid, rows: range) -> Iterator[tuple[Placed, Placed | Table]]:
    """Rows of name and value. A name that ends in a colon heads a table, which stands from column B on."""
    row = rows.start
    while row < rows.stop:
        name, value = grid.cell(row, 0), grid.cell(row, 1)
        row += 1
        if is_blank(name.value):
            if not is_blank(value.value):
                raise refuse(value.place, "this value has no name at its left, so it would be ignored.")
        elif not as_text(name.value).endswith(":"):
            yield name, value
        else:
            end = next(column for column in range(1, 2**14) if is_blank(grid.cell(row - 1, column).value))
            if end == 1:
                raise refuse(value.place, "a table's header stands beside its name, from column B on.")
            table = [grid.row(row - 1, 1, end)]
            while row < rows.stop and is_blank(grid.cell(row, 0).value):
                if not is_blank((beside := grid.cell(row, end)).value):
                    raise refuse(beside.place, "this column has no header, so it would be ignored.")
                table.append(grid.row(row, 1, end))
                row += 1
            yield Placed(as_text(name.value)[:-1].rstrip(), name.place), table
