import csv
import io
import zipfile
from datetime import datetime, time, timedelta
from decimal import Decimal
from unittest.mock import patch

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodalproof.errors import BadInput
from nodalproof.tables import cells, delimited, read_grids, sources, workbooks
from nodalproof.tables.delimited import Sieve, delimited_rows
from nodalproof.tables.text import decode

ROWS = [["Name", "Price"], ["Peñasco", "$1,234.50"], ["B", "(250.00)"]]
PRICES = {"Peñasco": Decimal("1234.50"), "B": Decimal(-250)}


def text_of(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def workbook_of(rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(data)
    return data.getvalue()


def prices(path):
    (grid,) = read_grids(path)
    header = grid.header("name", "price")
    name, price = header.require("Name"), header.require("Price")
    return {
        cells.as_text(row[name].value): cells.as_number(row[price].value, "$") for row in grid.body(header)
    }


FORMS = {
    "plain.csv": text_of(ROWS).encode(),
    "mark.csv": text_of(ROWS).encode("utf-8-sig"),
    "ansi.csv": text_of(ROWS).encode("cp1252"),
    "unicode.txt": text_of(ROWS, delimiter="\t").encode("utf-16"),
    "semicolons.CSV": text_of(ROWS, delimiter=";").encode(),
    "hint.csv": ("sep=|\n" + text_of(ROWS, delimiter="|")).encode(),
    "quoted.csv": text_of(ROWS, quoting=csv.QUOTE_ALL, lineterminator="\r").encode(),
    "title.csv": text_of(
        [["Prices, June"], [], ["Name", "of report"], [" NAME", "price ($) "], *ROWS[1:]]
    ).encode(),
    "joined.csv": text_of([*ROWS[:2], ["", ""], ROWS[0], ROWS[2]]).encode(),
    "book.xlsx": workbook_of(
        [["Prices"], [], [None, *ROWS[0]], [None, "Peñasco", "=1234+0.5"], [None, "B", -250]]
    ),
    "download": zipped({"a.zip": zipped({"a.csv": text_of(ROWS)}), "a.pdf": "x", "__MACOSX/._a.csv": "\0"}),
}


@pytest.mark.parametrize("name", FORMS)
def test_every_ordinary_form_reads_the_same(tmp_path, name):
    (tmp_path / name).write_bytes(FORMS[name])
    assert prices(tmp_path / name) == PRICES


def nested(depth):
    return zipped({"a.zip": nested(depth - 1)} if depth > 1 else {"a.csv": "a"})


FAULTS = {
    "empty.csv": (b"", "empty.csv: is empty"),
    "lacking.csv": (b"Name,Cost\nA,1\n", 'row 1: the header has no column "Price"'),
    "twice.csv": (b"Name,Price,price\nA,1,2\n", 'columns B and C are both "Price"'),
    "spilt.csv": (b"Name,Price\nA,1\nB,1,234.50\n", "row 3: has 3 cells, and the header has 2"),
    "open.csv": (b'Name,Price\n"A,1\nB,2\n', "row 2: a quotation mark opens a cell"),
    "binary.csv": (b"\x89PNG\0\0\0\1\2" * 9, "not a text file"),
    "long.csv": (b"a" * 2_000_000, "longer than the limit"),
    "old.xls": (b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
    "cut.zip": (zipped({"a.csv": text_of(ROWS)})[:60], "cannot be unpacked"),
    "deep.zip": (nested(5), "nested deeper than the limit of 4"),
    "other.zip": (zipped({"a.pdf": "x"}), "holds no .csv or .xlsx file"),
}


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_is_named_with_its_place(tmp_path, name):
    data, message = FAULTS[name]
    (tmp_path / name).write_bytes(data)
    with pytest.raises(BadInput) as error:
        prices(tmp_path / name)
    assert name in str(error.value) and message in str(error.value)


def test_a_member_that_packs_too_well_is_refused_unread(tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "_PACKING_MATTERS_FROM", 1000)
    (tmp_path / "a.zip").write_bytes(zipped({"a.csv": "0" * 2_000_000}))
    with pytest.raises(BadInput, match="500 times its size"):
        read_grids(tmp_path / "a.zip")


@pytest.mark.parametrize("last", [2.5, "#DIV/0!"])
def test_the_reader_of_large_sheets_keeps_places_and_errors(tmp_path, monkeypatch, last):
    monkeypatch.setattr(workbooks, "_LARGE_BYTES", 0)
    (tmp_path / "a.xlsx").write_bytes(workbook_of([[], [None, "Price"], [None, last]]))
    (grid,) = read_grids(tmp_path / "a.xlsx")
    assert grid.cell(2, 1).value == last and grid.cell(2, 1).place.endswith("cell B3")


@given(
    st.lists(st.lists(st.text('a1",\né', max_size=4), min_size=3, max_size=3), min_size=1, max_size=5),
    st.sampled_from([csv.QUOTE_ALL, csv.QUOTE_MINIMAL]),
)
def test_the_quick_splits_agree_with_the_csv_module(rows, quoting):
    assert list(delimited_rows(io.BytesIO(text_of(rows, quoting=quoting).encode()), "a.csv")) == rows


@pytest.mark.parametrize(
    "cell",
    [
        "06/10/2025 21:00:12",
        "6/10/25 9:00:12 PM",
        "2025-06-10T21:00:12",
        "10.06.2025 21:00:12",
        "45818.875138889",
    ],
)
def test_spellings_of_a_moment(cell):
    assert cells.as_datetime(cell) == datetime(2025, 6, 10, 21, 0, 12)


@pytest.mark.parametrize(
    "cell", ["24", 24.0, "24:00", "24:00:00", "HE24", timedelta(days=1), datetime(1900, 1, 1)]
)
def test_spellings_of_hour_ending_24(cell):
    assert cells.as_hour_ending(cell) == 24
    assert cells.as_hour_ending(time(1)) == 1


@pytest.mark.parametrize("cell", ["", "nan", "inf", "1_0", "12,5", "#N/A", "5 kW", True])
def test_what_is_no_number_is_never_read_as_one(cell):
    with pytest.raises(ValueError, match="expected a number"):
        cells.as_float(cell, "MW")


@given(
    st.lists(st.tuples(st.sampled_from("xy"), *[st.text('y",\n\0', max_size=5)] * 2).map(list), max_size=12),
    st.sampled_from([csv.QUOTE_ALL, csv.QUOTE_MINIMAL]),
    st.integers(1, 60),
)
def test_no_wanted_row_is_lost_or_renumbered_wherever_a_block_ends(rows, quoting, characters):
    rows = [["x", "a", "b"]] * 40 + rows
    stream = io.BytesIO(text_of(rows, quoting=quoting).encode())
    with (
        patch.object(delimited, "_BLOCK_CHARACTERS", characters),
        patch.object(delimited, "encoding_of", return_value=("utf-8", "strict")),
    ):
        found = list(delimited_rows(stream, "a.csv", Sieve(0, {"y", '"y"'})))
    for read, row in zip(found, rows, strict=True):
        assert read == row or (row[0] == "y" and not any(read))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_a_byte_pasted_from_windows_leaves_the_rest_of_a_text_as_it_is(encoding):
    data = "Peñasco λ, ".encode(encoding) + "Muñoz’s".encode("cp1252")
    assert decode(data, "plan.toml") == "Peñasco λ, Muñoz’s"
