"""Writes the questions as a workbook with a sheet per table, or as one CSV file of tables."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from nodal_rules.operation import all_operations
from nodalproof.atomic import write_file
from nodalproof.questions.asking import Table, Value
from nodalproof.questions.layout import FORMAT, QUESTION, REJECTED, layout_of
from nodalproof.reports.spreadsheet import row_height
from nodalproof.runs.selection import Scope
from nodalproof.worked import type_text

_TITLE = "nodalproof questions"
_INSTRUCTIONS = (
    "Name your system above. Then put each question to it, and fill in the columns that begin with Answer.",
    f"Where your system refuses an input, write yes under {REJECTED} and leave the answer empty.",
    "Leave a question empty to mark it unsupported. Write none for an answer that has no value or no rows.",
    "An answer that is a curve or a list of rows has a table of its own. Give every row its Question.",
    "In one cell, a list is a; b, a curve is 0 @ -250; 100 @ 35, and a map is North: 0.4; South: 0.6.",
    "An empty input cell is an input that is missing. Times are Central Prevailing Time. 95 under % is 95%.",
    "Formulas, sorting and columns of your own do no harm. Keep the headers and the Question column.",
    "To grade it: nodalproof run --answers FILE",
)
_LONGEST_CELL, _EXCEL_DIGITS = 32_767, 15
_LONG_INPUTS, _FIRST_ROW = "Long inputs", 2


def write_questions(tables: Sequence[Table], scope: Scope, path: Path) -> None:
    about: list[list[Value]] = [
        ["System", None],
        ["Version", None],
        ["Format", str(FORMAT)],
        ["Scope", scope.model_dump_json(exclude_defaults=True)],
    ]
    write_file(path, _csv(tables, about) if path.suffix.lower() == ".csv" else _workbook(tables, about))


def _csv(tables: Sequence[Table], about: list[list[Value]]) -> str:
    rows: list[Sequence[Value]] = [[_TITLE], *about, *([f"# {line}"] for line in _INSTRUCTIONS)]
    for table in tables:
        rows += [[], table.header, *table.rows]
    text, width = io.StringIO(), max(map(len, rows))
    csv.writer(text).writerows(
        [
            *(format(cell, "f") if isinstance(cell, Decimal) else cell for cell in row),
            *[""] * (width - len(row)),
        ]
        for row in rows
    )
    return "\ufeff" + text.getvalue()  # without the mark, Excel reads it as ANSI


def _within_cells(tables: Sequence[Table]) -> Iterator[Table]:
    """An input that is too long for a cell of Excel goes on in the rows of a last sheet."""
    parts: list[list[Value]] = []
    for table in tables:
        rows = [list(row) for row in table.rows]
        for number, row in enumerate(rows, _FIRST_ROW):
            for column, cell in enumerate(row):
                if isinstance(cell, str) and len(cell) > _LONGEST_CELL:
                    place = f"{table.name}, {xl_rowcol_to_cell(number, column)}"
                    pieces = re.findall(r"(?s).{1,4000}(?:[;,]|$)|.{4000}", cell)
                    parts += [[row[0], place, piece] for piece in pieces]
                    row[column] = f"see {_LONG_INPUTS}"
        yield replace(table, rows=rows)
    if parts:
        title = "Inputs that are too long for one cell. Join the rows of each, in order."
        yield Table(_LONG_INPUTS, tables[0].operation, title, [QUESTION, "Sheet and cell", "Text"], 3, parts)


def _workbook(tables: Sequence[Table], about: list[list[Value]]) -> bytes:
    data, tables = io.BytesIO(), list(_within_cells(tables))
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        head = {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1}
        styles = {
            name: book.add_format(style)
            for name, style in {
                "title": {"bold": True, "font_size": 13},
                "given": head | {"bg_color": "#E3E8EF"},
                "asked": head | {"bg_color": "#FFD966"},
                "blank": {"bg_color": "#FFF8DC", "border": 1, "border_color": "#D9D9D9"},
                "wrap": {"text_wrap": True, "valign": "top"},
            }.items()
        }
        _about_sheet(book.add_worksheet("About"), tables, about, styles)
        _fields_sheet(book.add_worksheet("Fields"), tables, styles)
        for table in tables:
            _table_sheet(book.add_worksheet(table.name), table, styles)
        for sheet in book.worksheets():
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
    return data.getvalue()


def _about_sheet(
    sheet: Any, tables: Sequence[Table], about: list[list[Value]], styles: dict[str, Any]
) -> None:
    sheet.set_column(0, 1, 36)
    sheet.set_column(2, 2, 70)
    sheet.write_string(0, 0, _TITLE, styles["title"])
    for row, (label, value) in enumerate(about, 1):
        sheet.write_string(row, 0, label)
        sheet.write_string(row, 1, value) if value else sheet.write_blank(row, 1, None, styles["blank"])
    top = len(about) + 2
    sheet.write_column(top, 0, _INSTRUCTIONS)
    top += len(_INSTRUCTIONS) + 1
    sheet.write_row(top, 0, ("Sheet", "To do", "What it holds"), styles["given"])
    for row, table in enumerate(tables, top + 1):
        sheet.write_url(row, 0, f"internal:'{table.name}'!A1", string=table.name)
        sheet.write_string(row, 1, "Fill in" if table.asked_from < len(table.header) else "Read")
        sheet.write_string(row, 2, table.title)


def _field_rows(operation: str) -> Iterator[tuple[str, str, str, str]]:
    yield operation, "", "", all_operations()[operation].summary
    layout = layout_of(operation)
    for outer in (*layout.inputs, *layout.answers):
        for column in (outer, *outer.columns):
            kind = type_text(column.shape) + ", or none" * column.shape.optional
            yield operation, column.name, kind, column.description


def _fields_sheet(sheet: Any, tables: Sequence[Table], styles: dict[str, Any]) -> None:
    sheet.set_column(0, 2, 32, styles["wrap"])
    sheet.set_column(3, 3, 110, styles["wrap"])
    sheet.write_row(0, 0, ("Operation", "Column", "Type", "Meaning"), styles["given"])
    sheet.freeze_panes(1, 0)
    operations = dict.fromkeys(table.operation for table in tables)
    for row, cells in enumerate((cells for name in operations for cells in _field_rows(name)), 1):
        sheet.set_row(row, row_height(cells, (32, 32, 32, 110)))
        for column, text in enumerate(cells):
            sheet.write_string(row, column, text, styles["wrap"])


def _table_sheet(sheet: Any, table: Table, styles: dict[str, Any]) -> None:
    sheet.write_string(0, 0, table.title, styles["title"])
    sheet.freeze_panes(2, 1)
    sheet.set_row(1, max(48, row_height(table.header, [12] * len(table.header))))
    if table.asked_from < len(table.header):
        sheet.set_tab_color("#FFD966")
    for column, label in enumerate(table.header):
        asked = column >= table.asked_from
        sheet.write_string(1, column, label, styles["asked" if asked else "given"])
        cells = [row[column] if column < len(row) else None for row in table.rows]
        widest = max(len(str(cell)) for cell in (*cells, *label.split()))
        sheet.set_column(column, column, min(max(widest + 3, 16 if asked else 11), 48))
        for row, cell in enumerate(cells, _FIRST_ROW):
            if cell is None:
                sheet.write_blank(row, column, None, styles["blank"] if asked else None)
            elif isinstance(cell, Decimal) and len(cell.as_tuple().digits) <= _EXCEL_DIGITS:
                sheet.write_number(row, column, float(cell))
            else:
                sheet.write_string(row, column, str(cell))
