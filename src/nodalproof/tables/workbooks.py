"""Reads the values of an .xlsx workbook. Formulas that were saved without values are calculated first."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from typing import cast

from nodalproof.errors import BadInput
from nodalproof.tables.cells import Cell

MAX_UNPACKED_BYTES = 500_000_000
MAX_CELLS = 10_000_000
# calamine is six times as fast, but it reads an error cell as empty and lays out the whole used range.
_LARGE_BYTES = 100_000

_FORMULA_WITHOUT_VALUE = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>'
)
_CELL = re.compile(rb'<c r="([A-Z]+)\d')

Sheets = list[tuple[str, list[list[Cell]]]]


def workbook_sheets(data: bytes, name: str) -> Sheets:
    """Each sheet's title and rows, from cell A1 on."""
    if not data:
        raise BadInput(f"{name}: is empty.")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise BadInput(f"{name}: has a password or Excel's old format. Save it as .xlsx with no password.")
    try:
        parts = _sheet_parts(data, name)
        if lacking := next(filter(None, map(_FORMULA_WITHOUT_VALUE.search, parts)), None):
            data = _calculated(data, name, lacking[1].decode())
            parts = _sheet_parts(data, name)
        plain = sum(map(len, parts)) > _LARGE_BYTES and all(map(_is_plain, parts))
        sheets: Sheets = []
        cells = 0
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            for title, rows in _by_calamine(data) if plain else _by_openpyxl(data):
                sheets.append((title, []))
                for values in rows:
                    if (cells := cells + len(row := list(values)) + 1) > MAX_CELLS:
                        raise BadInput(f"{name}: has more than the limit of {MAX_CELLS:,} cells. Use CSV.")
                    sheets[-1][1].append(cast(list[Cell], row))
        return sheets
    except BadInput:
        raise
    except Exception as error:  # a damaged zip or XML part surfaces as any of a dozen types
        raise BadInput(
            f"{name}: is not a readable .xlsx workbook ({error}). Save it again from Excel."
        ) from None


def _sheet_parts(data: bytes, name: str) -> list[bytes]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise BadInput(f"{name}: unpacks to more than the limit of {MAX_UNPACKED_BYTES // 10**6} MB.")
        return [archive.read(part) for part in archive.namelist() if part.startswith("xl/worksheets/")]


def _is_plain(part: bytes) -> bool:
    """Whether a sheet has no error cell, and a used range within the limit."""
    from openpyxl.utils import column_index_from_string

    last_row = re.match(rb'<row r="(\d+)"', part[part.rfind(b"<row ") :])
    if last_row is None:
        return b"row " not in part
    width = max((column_index_from_string(name.decode()) for name in set(_CELL.findall(part))), default=0)
    return b't="e"' not in part and 0 < width * int(last_row[1]) <= MAX_CELLS


def _by_openpyxl(data: bytes) -> Iterator[tuple[str, Iterable[Iterable[object]]]]:
    import openpyxl

    for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
        sheet.reset_dimensions()
        yield sheet.title, sheet.iter_rows(values_only=True)


def _by_calamine(data: bytes) -> Iterator[tuple[str, Iterable[Iterable[object]]]]:
    from python_calamine import CalamineWorkbook

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for title in book.sheet_names:
        yield title, book.get_sheet_by_name(title).to_python(skip_empty_area=False)


def _calculated(data: bytes, name: str, cell: str) -> bytes:
    import formualizer

    try:
        return cast(bytes, formualizer.recalculate_xlsx_bytes(data)["bytes"])
    except Exception as error:
        raise BadInput(
            f"{name}: has formulas with no stored value, the first in cell {cell}, and they could not be "
            f"calculated ({error}). Open it in Excel and save it."
        ) from None
