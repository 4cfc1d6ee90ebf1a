"""Lays out golden workbooks. Each method returns the addresses of what it wrote, for later formulas.

A text that begins with `=` is a formula. In a table, `{Column}` is that column's cell in the same row,
`{Column-1}` the cell above it, and `{Column:}` the whole column.
"""

import importlib
import io
import pkgutil
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path
from typing import Any

import formualizer
import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

FOLDER = Path(__file__).parent / "workbooks"
FORMAT = 1

Content = str | int | float | bool | date | datetime | None

_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 13},
    "part": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F"},
    "label": {"text_wrap": True, "valign": "top"},
    "header": {"bold": True, "bottom": 1, "text_wrap": True, "align": "right", "bg_color": "#E8ECF1"},
    "note": {"italic": True, "font_color": "#595959", "indent": 1, "valign": "top"},
    "text": {"align": "left"},
    "Inputs": {"font_color": "#0000FF", "bg_color": "#FFF9E5", "align": "right", "valign": "top"},
    "Working": {"align": "right", "valign": "top"},
    "Proof": {"align": "right", "valign": "top"},
    "Expected": {"bold": True, "bg_color": "#E6F4EA", "align": "right", "valign": "top"},
}
_DATE_FORMATS = {date: "yyyy-mm-dd", datetime: "yyyy-mm-dd hh:mm"}
_ABOUT = (
    "Each further sheet is one case: its inputs, the Protocol's formula worked step by step, and the result.",
    "Blue cells on yellow are inputs. Change them and the green expected results follow.",
    "To test a system against your copy: nodalproof run --golden FOLDER",
)


@dataclass(frozen=True)
class Table:
    columns: tuple[str, ...]
    top: int
    size: int

    def cell(self, row: int, column: str) -> str:
        """Rows count from 0, or back from -1."""
        return str(
            xl_rowcol_to_cell(self.top + range(self.size)[row], 1 + self.columns.index(column), True, True)
        )

    def column(self, column: str) -> str:
        return f"{self.cell(0, column)}:{self.cell(-1, column)}"

    def row(self, row: int, first: str, last: str) -> str:
        return f"{self.cell(row, first)}:{self.cell(row, last)}"


@dataclass
class Sheet:
    """One case. Call `part` with Inputs, Working, Proof (for an optimisation) and Expected, in that order."""

    name: str
    cells: dict[tuple[int, int], tuple[Content, str, str]] = field(default_factory=dict)
    _row: int = 0
    _part: str = "text"

    def part(self, name: str) -> None:
        self._part, self._row = name, self._row + 1
        self.cells |= {(self._row, column): (None if column else name, "part", "") for column in range(8)}
        self._row += 1

    def value(self, name: str, content: Content, note: str = "", number_format: str = "") -> str:
        """A named value. The note gives its unit, or the clause that its formula follows."""
        self.cells[self._row, 0] = (name, "label", "")
        self.cells[self._row, 1] = (content, "title" if self._row == 0 else self._part, number_format)
        if note:
            self.cells[self._row, 2] = (note, "note", "")
        self._row += 1
        return f"$B${self._row}"

    def table(
        self,
        name: str,
        columns: Sequence[str],
        rows: Sequence[Sequence[Content]],
        formats: dict[str, str] | None = None,
    ) -> Table:
        table = Table(tuple(columns), self._row + 1, len(rows))
        self.cells[self._row, 0] = (f"{name}:", "label", "")
        self.cells |= {(self._row, 1 + n): (column, "header", "") for n, column in enumerate(columns)}
        for at, row in enumerate(rows, table.top):
            for n, (column, content) in enumerate(zip(columns, row, strict=True)):
                content = _addressed(content, table, at) if _is_formula(content) else content
                self.cells[at, 1 + n] = (content, self._part, (formats or {}).get(column, ""))
        self._row = table.top + len(rows) + 1
        return table


def _is_formula(content: Content) -> bool:
    return isinstance(content, str) and content.startswith("=")


def _has_offset(content: Content) -> bool:
    return isinstance(content, str) and re.fullmatch(r"\d{4}-.*:\d\d-0[56]:00", content) is not None


def _addressed(formula: Content, table: Table, row: int) -> str:
    def address(match: re.Match[str]) -> str:
        if match[1].endswith(":"):
            return table.column(match[1][:-1])
        name, shift = (match[1], 0) if match[1] in table.columns else (match[1][:-2], int(match[1][-2:]))
        return str(xl_rowcol_to_cell(row + shift, 1 + table.columns.index(name)))

    return re.sub(r"\{([^{}]+)\}", address, str(formula))


@dataclass
class Book:
    name: str
    title: str
    about: str
    sheets: list[Sheet] = field(default_factory=list)

    def case(self, name: str, title: str, clauses: Sequence[str], rules: str, operation: str) -> Sheet:
        """`rules` is written as in a scenario: `2025-06-10 with NPRR1224`."""
        sheet = Sheet(name)
        head = {
            "Case": title,
            "Format": FORMAT,
            "Clauses": ", ".join(clauses),
            "Rules": rules,
            "Operation": operation,
        }
        for label, content in head.items():
            sheet.value(label, content)  # type: ignore[arg-type]
        self.sheets.append(sheet)
        return sheet

    def to_bytes(self) -> bytes:
        """The workbook, with each formula's value stored, so that it reads without a spreadsheet."""
        engine = formualizer.Workbook.from_bytes(self._write(lambda sheet, row, column: ""))
        engine.evaluate_all()

        def value(sheet: str, row: int, column: int) -> object:
            result = engine.get_value(sheet, row + 1, column + 1)
            if isinstance(result, date):
                moment = (
                    result
                    if isinstance(result, datetime)
                    else datetime(result.year, result.month, result.day)
                )
                return (moment - datetime(1899, 12, 30)).total_seconds() / 86400
            if not isinstance(result, str | int | float):
                raise ValueError(f"{self.name}, {sheet}!{xl_rowcol_to_cell(row, column)} gives {result}")
            return result

        return self._write(value)

    def _write(self, value: Callable[[str, int, int], object]) -> bytes:
        data = io.BytesIO()
        options = {"in_memory": True, "strings_to_urls": False, "use_future_functions": True}
        with xlsxwriter.Workbook(data, options) as book:
            # A fixed date keeps a rebuilt workbook the same, byte for byte.
            book.set_properties({"title": self.title, "created": datetime(2000, 1, 1)})
            about = book.add_worksheet("About")
            about.set_column(0, 0, 110, book.add_format(_STYLES["label"]))
            about.write_string(0, 0, self.title, book.add_format(_STYLES["title"]))
            about.write_column(2, 0, [self.about, "", *_ABOUT, ""])
            for row, sheet in enumerate(self.sheets, 4 + len(_ABOUT) + 1):
                about.write_url(
                    row, 0, f"internal:'{sheet.name}'!A1", string=f"{sheet.name}: {sheet.cells[0, 1][0]}"
                )
                _write_sheet(book, sheet, value)
            for page in book.worksheets():
                page.hide_gridlines(2)
                page.set_landscape()
                page.fit_to_pages(1, 0)
        return data.getvalue()


def _write_sheet(book: Any, sheet: Sheet, value: Callable[[str, int, int], object]) -> None:
    page = book.add_worksheet(sheet.name)
    page.set_column(0, 0, 44)
    page.set_column(1, 40, 17)
    for column in {column for (_, column), (content, *_) in sheet.cells.items() if _has_offset(content)}:
        page.set_column(column, column, 27)
    for (row, column), (content, style, number_format) in sorted(sheet.cells.items()):
        number_format = number_format or _DATE_FORMATS.get(type(content), "")  # type: ignore[arg-type]
        result = value(sheet.name, row, column) if _is_formula(content) else content
        if isinstance(result, bool):
            number_format = '"TRUE";"TRUE";"FALSE"'  # or LibreOffice shows 1 and 0
        look = book.add_format(_STYLES[style] | ({"num_format": number_format} if number_format else {}))
        if _is_formula(content):
            page.write_formula(row, column, content, look, result)
        else:
            page.write(row, column, content, look)


def builders() -> dict[str, Callable[[], Book]]:
    names = (module.name for module in pkgutil.iter_modules([str(FOLDER.with_name("builders"))]))
    return {
        name: importlib.import_module(f"golden.builders.{name}").build for name in names if name[0] != "_"
    }
