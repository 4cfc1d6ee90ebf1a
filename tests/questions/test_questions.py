import csv
import json
import zipfile
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from nodal_rules.operation import all_operations
from nodalproof.cases.grading import grade
from nodalproof.cases.notation import written
from nodalproof.questions.answers import Answers, read_answers
from nodalproof.questions.asking import Table, tables_of
from nodalproof.questions.layout import KEY, layout_of, question_id
from nodalproof.questions.writing import write_questions
from nodalproof.runs.selection import Scope
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.reference import Reference

BID = ("--clause", "6.5.7.3(8)", "--as-of", "2026-01-15")


def cell(column, value):
    if value is ... or (value and (column.columns or column.shape.fields) and not column.shape.positional):
        return None
    text = written(value, column.shape)
    return Decimal(text) if value is not None and column.shape.kind == "number" else text


def filled(requests):
    """The tables as a vendor whose system is the reference would fill them in."""
    replies = {question_id(request): Reference().ask(request) for request in requests}
    tables = tables_of(requests)
    for table in tables:
        columns = layout_of(table.operation).answers
        if table.header[-1] == "Rejected?":
            for row in table.rows:
                reply = replies[row[0]]
                row += [cell(c, c.of(reply.output)) if reply.output else None for c in columns]
                row.append("yes" if reply.kind == "rejected" else None)
        for column in columns:
            if table.header[1:] == [inner.label for inner in column.columns]:
                table.rows = [
                    [id, *row] for (id,) in table.rows for row in rows_of(column, replies[id].output)
                ]
    return tables


def rows_of(column, output):
    value, item = column.of(output) or [], column.shape.item
    for key, row in value.items() if isinstance(value, dict) else enumerate(value):
        row = dict(zip(item.fields, row, strict=True)) if item.positional else row
        yield [cell(inner, key if inner.path == KEY else inner.of(row)) for inner in column.columns]


def sample():
    """Of each operation, its first, last and middle case, and one that expects a rejection."""
    for name in all_operations():
        cases = [case for case in shipped_cases() if case.request.operation == name and not case.whole_market]
        yield from (
            *cases[:1],
            *cases[len(cases) // 2 :][:1],
            *cases[-1:],
            *[c for c in cases if c.rejects][:1],
        )


@pytest.mark.parametrize("name", ["answers.xlsx", "answers.csv"])
def test_every_operation_can_be_answered_in_a_file(tmp_path, name):
    cases = list(sample())
    requests = [case.request for case in cases]
    write_questions(filled(requests), Scope(), tmp_path / name)
    system = Answers(read_answers(tmp_path / name), requests)
    grades = {case.id: grade(case, system.ask(case.request)) for case in cases}
    assert {id: outcome.message for id, outcome in grades.items() if outcome.status != "passed"} == {}


def test_a_whole_market_can_be_answered_in_a_file(tmp_path):
    case = next(c for c in shipped_cases() if c.whole_market and c.request.operation == "sced")
    write_questions(filled([case.request]), Scope(), tmp_path / "answers.csv")
    system = Answers(read_answers(tmp_path / "answers.csv"), [case.request])
    assert grade(case, system.ask(case.request)).status == "passed"


def test_an_input_that_is_too_long_for_a_cell_goes_on_in_another_sheet(tmp_path):
    text = "; ".join(f"{mw} @ {9000 - mw}.25" for mw in range(5000))
    table = Table("1 long", "proxy_ancillary_floors", "Long", ["Question", "curve"], 2, [["Q1", text]])
    write_questions([table], Scope(), tmp_path / "long.xlsx")
    book = openpyxl.load_workbook(tmp_path / "long.xlsx")
    rows = list(book["Long inputs"].values)[2:]
    assert book["1 long"]["B3"].value == "see Long inputs" and {row[:2] for row in rows} == {
        ("Q1", "1 long, B3")
    }
    assert "".join(row[2] for row in rows) == text


def test_an_empty_file_passes_nothing(cli):
    assert cli("questions", *BID).code == 0
    outcome = cli("run", "--answers", "questions.xlsx", "--json")
    results = json.loads(outcome.out)
    assert (outcome.code, results["verdict"], results["scope"]["clauses"]) == (
        1,
        "incomplete",
        ["6.5.7.3(8)"],
    )
    assert {case["status"] for case in results["cases"]} == {"unsupported"}


def test_the_questions_give_nothing_away():
    cases = list(sample())
    tables = tables_of(case.request for case in cases)
    for table in tables:
        ids = [row[0] for row in table.rows]
        assert ids == sorted(ids)
        if table.asked_from < len(table.header):
            assert len(set(ids)) == len(ids) and {len(row) for row in table.rows} == {table.asked_from}
    text = repr([table.rows for table in tables])
    assert not [
        case.id for case in cases if case.id in text or (f"'{case.title}'" in text and " " in case.title)
    ]


def test_an_input_to_be_rejected_shows_its_defaults_like_any_other():
    valid = next(c.request for c in shipped_cases() if c.request.operation == "proxy_offer_curve")
    bare = replace(valid, input={"lsl": -1.0, "hsl": 100.0})
    full = replace(valid, input=all_operations()[valid.operation].read({"lsl": 1, "hsl": 100}).model_dump())
    [one], [other] = (tables_of([request])[0].rows for request in (bare, full))
    assert [(a, b) for a, b in zip(one[1:], other[1:], strict=True) if a != b] == [(-1, 1)]


def test_a_file_that_may_hold_answers_is_not_overwritten(cli):
    Path("questions.xlsx").write_text("a week of work")
    assert cli("questions", *BID).code == 2
    assert Path("questions.xlsx").read_text() == "a week of work"
    assert cli("questions", *BID, "--force").code == 0


@pytest.fixture
def book(cli):
    """A filled workbook, and a function that saves and grades it."""
    results = json.loads(cli("run", *BID, "--json").out)
    ids = {case["id"] for case in results["cases"]}
    tables = filled([case.request for case in shipped_cases() if case.id in ids])
    write_questions(tables, Scope.model_validate(results["scope"]), Path("a.xlsx"))
    book = openpyxl.load_workbook("a.xlsx")
    main, curve = book["1 proxy_energy_bid"], book["1.2 answer curve"]
    row = next(row for row in main.iter_rows(min_row=3) if row[0].value == curve["A3"].value)
    book.cells = dict(zip((cell.value for cell in main[2]), row, strict=True))
    book.curve, book.grade = curve, lambda: book.save("a.xlsx") or cli("run", "--answers", "a.xlsx")
    return book


def test_formulas_names_and_columns_of_ones_own_are_fine(book):
    book["About"]["B2"], book["About"]["B3"] = "Example Sheets", 3
    book.curve["C3"] = f"={book.curve['C3'].value}*2/2"
    book.curve["E2"], book.curve["E3"] = "Checked by", "the desk"
    outcome = book.grade()
    assert outcome.code == 0 and "System:  Example Sheets 3" in outcome.out


def test_a_wrong_value_fails_and_an_empty_cell_is_unsupported(book):
    book.curve["C3"] = book.curve["C3"].value + 1
    assert "Verdict: FAILED" in book.grade().out
    book.cells["Answer: proxy marking"].value = None
    outcome = book.grade()
    assert "1 unsupported" in outcome.out and "Verdict: INCOMPLETE" in outcome.out


@pytest.mark.parametrize(
    ("where", "value", "message"),
    [
        ("C3", "n/a", 'a.xlsx, sheet "1.2 answer curve", cell C3: expected a number, found "n/a"'),
        ("C3", "at least 0", "not a range"),
        ("C3", None, 'this row has no "Answer: curve: price"'),
        ("A3", None, "an answer and no Question"),
        ("C2", "Answer: cost", "Restore the header"),
        ("Rejected?", "yes", "both rejected and answered"),
        ("Rejected?", "#N/A", "expected yes or no"),
        ("Answer: curve", "0 @ 1; 5 @ 1", "also has rows in its own table"),
    ],
)
def test_a_faulty_cell_is_named(book, where, value, message):
    (book.cells[where] if where in book.cells else book.curve[where]).value = value
    outcome = book.grade()
    assert outcome.code == 2 and message in outcome.err


def test_a_zip_of_the_sheets_as_csv_is_read_too(book, cli):
    with zipfile.ZipFile("a.zip", "w") as archive:
        for sheet in book:
            with Path("sheet.csv").open("w", newline="", encoding="utf-16") as file:
                csv.writer(file, delimiter=";").writerows(sheet.values)
            archive.write("sheet.csv", f"{sheet.title}.csv")
    assert cli("run", "--answers", "a.zip").code == 0


def test_answers_to_other_questions_are_refused(book, cli):
    outcome = cli("run", "--answers", "a.xlsx", "--clause", "6.6.1.1(2)")
    assert outcome.code == 2 and "asks none of the file's questions" in outcome.err


def test_sheets_print_one_page_wide_and_leave_room_for_long_text(cli):
    assert cli("questions", "--clause", "6.5.7.3(8)").code == 0
    book = openpyxl.load_workbook("questions.xlsx")
    assert all(sheet.sheet_properties.pageSetUpPr.fitToPage for sheet in book)
    longest = max(book["Fields"]["D"], key=lambda cell: len(cell.value or ""))
    assert book["Fields"].row_dimensions[longest.row].height > 30
