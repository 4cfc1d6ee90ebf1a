"""What must hold of the shipped suite as a whole."""

import io
from functools import cache

import ironcalc
import openpyxl
import pytest
import yaml

from golden.kit import FOLDER, builders
from nodal_rules.operation import all_operations
from nodal_rules.parameter import all_parameters
from nodalproof.cases.columns import columns
from nodalproof.cases.grading import grade
from nodalproof.cases.shapes import record_shape
from nodalproof.cases.sheets import read_golden
from nodalproof.cases.variants import shipped_variants
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.locations import CLAUSES
from nodalproof.runs.selection import reference_working
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.reference import Reference

WORKBOOKS = sorted(FOLDER.glob("*.xlsx"))


@cache
def workings():
    return [(case, reference_working(case)) for case in shipped_cases() if not case.whole_market]


def test_parameters_cite_clauses_of_the_catalogue():
    cited = {citation for parameter in all_parameters().values() for citation in parameter.clauses}
    assert sorted(citation for citation in cited if not load_catalogue().cited(citation)) == []


def test_working_cites_clauses_and_interpretations_of_the_catalogue():
    catalogue, unknown = load_catalogue(), set()
    for _, working in workings():
        unknown |= {line.clause for line in working.lines if not catalogue.under(line.clause)}
        unknown |= set(working.interpretations) - catalogue.interpretations.keys()
    assert sorted(unknown) == []


def test_the_reference_marks_each_reading_that_a_case_leaves_open():
    """`explore` goes by the mark, and without it would fail a vendor who takes the other reading."""
    left_open, marked = set(), set()
    for case, working in workings():
        if readings := {reading for check in case.checks for reading, _ in check.alternatives}:
            left_open |= readings
            marked |= readings & set(working.interpretations)
    assert left_open and sorted(left_open - marked) == []


def test_each_cross_reference_is_from_the_catalogue_and_says_what_it_does():
    files = (CLAUSES / "references").glob("*.yaml")
    entries = [entry for path in files for entry in yaml.load(path.read_text("utf-8"), yaml.BaseLoader)]
    assert {entry["use"] for entry in entries} == {"modelled", "input", "no effect", "not at hand"}
    assert [
        entry for entry in entries if not load_catalogue().under(entry["from"]) or not entry["note"]
    ] == []


def test_every_operation_has_schemas_and_a_case():
    for operation in all_operations().values():
        assert record_shape(operation.input).fields and record_shape(operation.output).fields
        assert operation.input.model_json_schema() and operation.output.model_json_schema()
    # These only repeat their input, so their duties are attested and they have unit tests.
    checklists = ["rec_annual_report", "rec_facility_entry"]
    assert (
        sorted(all_operations().keys() - {case.request.operation for case in shipped_cases()}) == checklists
    )


def test_every_operation_that_computes_money_mw_or_a_price_has_a_workbook():
    def computes(operation):
        numbers = columns(record_shape(operation.output), "number", "decimal")
        return any(column.shape.unit.startswith(("$", "MW")) for column in numbers)

    worked = {case.request.operation for case in shipped_cases() if case.id.startswith("golden/")}
    assert [name for name, op in all_operations().items() if computes(op) and name not in worked] == []


def test_each_variant_is_of_a_shipped_case_and_the_reference_passes_it():
    variants, cases = shipped_variants(), {case.id: case for case in shipped_cases()}
    ids = {f"{id}/{place}-reversed": id for id, places in variants.reversed.items() for place in places}
    for id, own in (ids | {f"{id}/long-names": id for id in variants.long_names}).items():
        assert str(cases[id].request.input) != str(cases[own].request.input), id
        assert grade(cases[id], Reference().ask(cases[id].request)).message == "", id


def test_no_clause_rests_on_rejections_alone():
    """Otherwise a system that rejects everything would pass it."""
    tested = {clause.key for case in shipped_cases() for clause in case.clauses}
    answered = {
        clause.key
        for case in shipped_cases()
        if not case.rejects and not case.input_check
        for clause in case.clauses
    }
    assert sorted(tested - answered) == []


@pytest.mark.parametrize("path", WORKBOOKS, ids=lambda path: path.stem)
def test_the_reference_agrees_with_the_workbook(path):
    grades = [
        grade(case, Reference().ask(case.request)) for case in read_golden(path, path.name, load_catalogue())
    ]
    assert [outcome.message for outcome in grades if outcome.status != "passed"] == []


@pytest.mark.parametrize("path", WORKBOOKS, ids=lambda path: path.stem)
def test_a_second_engine_recalculates_the_stored_values(path, tmp_path):
    # openpyxl stores no values, so the engine has only the formulas to go by.
    formulas = openpyxl.load_workbook(path)
    formulas.save(tmp_path / "bare.xlsx")
    model = ironcalc.load_from_xlsx(str(tmp_path / "bare.xlsx"), "en", "UTC")
    model.evaluate()
    model.save_to_xlsx(str(tmp_path / "again.xlsx"))
    stored, again = (openpyxl.load_workbook(file, data_only=True) for file in (path, tmp_path / "again.xlsx"))
    for sheet in formulas.worksheets[1:]:
        live = [cell.coordinate for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
        assert live, f"{sheet.title} has no formula"
        for address in live:
            value, other = (book[sheet.title][address].value for book in (stored, again))
            value, other = ("" if found is None else found for found in (value, other))
            expected = pytest.approx(value, rel=1e-9, abs=1e-7) if type(value) in (int, float) else value
            assert other == expected, f"{sheet.title}!{address}"


def test_the_workbooks_are_what_their_builders_write():
    def formulas(data):
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True)
        return {sheet.title: list(sheet.values) for sheet in book}

    books = [build() for build in builders().values()]
    assert sorted(book.name for book in books) == sorted(path.stem for path in WORKBOOKS)
    for book in books:
        committed = (FOLDER / f"{book.name}.xlsx").read_bytes()
        assert formulas(committed) == formulas(book.to_bytes()), f"{book.name}: run python -m golden"
