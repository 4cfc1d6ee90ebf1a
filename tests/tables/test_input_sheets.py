import json

import openpyxl
import pytest

from nodalproof.cases.sheets import read_golden
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.errors import Problems

INPUTS = [["LSL", 20], ["HSL", 1200]]
OFFER = [["MW", "Price"], [20, -30], [1100, 45]]
CURVE = [[20, -30], [1100, 45], [1200, 45]]
DETAILS = [["Exported by", "Example QSE"], ["On", "2025-06-10"], []]


def save(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def moved(rows):
    return [[], *([None, *row] for row in rows)]


def calc(cli, path):
    return cli("calc", "proxy_offer_curve", path, "--as-of", "2025-06-10", "--json")


BOOKS = {
    "plain": {"Inputs": INPUTS, "Offer": OFFER},
    "moved": {"inputs": moved(INPUTS), "OFFER ": moved(OFFER)},
    "titles": {"Inputs": [["Unit 1"], [], *INPUTS], "Offer": [["Offer of unit 1"], [], *OFFER]},
    "details": {"Inputs": [*DETAILS, ["Name", "Value"], *INPUTS], "Offer": DETAILS + OFFER},
    "notes": {
        "Read me": [["x"]],
        "Inputs": INPUTS,
        "Offer": [[*OFFER[0], "Notes"], [20, -30, "x"], OFFER[2]],
    },
    "typed": {
        "Inputs": [[" lsl ", "20 MW"], [], ["HSL (MW)", "=600*2"]],
        "Offer": [["price ($/MWh)", "mw"], ["(30.00)", 20], [], ["$45.00", "1,100"]],
    },
    "one sheet": {"Sheet1": [*INPUTS, ["Offer:", *OFFER[0]], *moved(OFFER[1:])]},
}


@pytest.mark.parametrize("name", BOOKS)
def test_an_input_workbook_as_people_keep_it(cli, tmp_path, name):
    outcome = calc(cli, save(tmp_path / "in.xlsx", BOOKS[name]))
    assert json.loads(outcome.out or "null")["output"]["curve"] == CURVE, outcome.err


def test_a_folder_of_csv_files_is_such_a_workbook(cli, tmp_path):
    (tmp_path / "inputs.csv").write_text("LSL;20\nHSL;1,200\n", "utf-16")
    (tmp_path / "offer.csv").write_text("MW,Price\n20,-30\n1100,45\n")
    assert json.loads(calc(cli, tmp_path).out)["output"]["curve"] == CURVE


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        ({"Inputs": INPUTS, "Ofer": OFFER}, 'sheet "Ofer": there is no such table'),
        ({"Inputs": [["Knd", "irr"], [], *INPUTS]}, 'cell A1: there is no "Knd" here'),
        ({"Inputs": moved([["LSL", "n/a"]])}, 'cell C2: expected a number, found "n/a"'),
        ({"Inputs": [*moved(INPUTS), ["Kind", "irr"]]}, "cell A4: this stands left of the names"),
        ({"Inputs": [*INPUTS, ["Offer:", "MW"], [None, 20, 5]]}, "cell C4: this column has no header"),
        ({"Inputs": [["LSL", "=1/0"]]}, "cell B1: holds the spreadsheet error #DIV/0!"),
    ],
)
def test_nothing_in_an_input_workbook_is_dropped_in_silence(cli, tmp_path, sheets, message):
    outcome = calc(cli, save(tmp_path / "in.xlsx", sheets))
    assert outcome.code == 2 and message in outcome.err


CASE = [
    *(["Case", "A RUC curve"], ["Format", 1], ["Clauses", "6.5.7.3(4)(e)(i)"], ["Rules", "2025-06-10"]),
    *(["Operation", "proxy_offer_curve"], ["Inputs"], ["LSL", 20], ["HSL", 1200], ["RUC-committed", True]),
    *(["Proof"], ["Holds", True], ["Expected"], ["Curve:", "MW", "Price"], [None, 0, 250], [None, 1200, 250]),
]


def golden(tmp_path, rows):
    (case,) = read_golden(
        save(tmp_path / "g.xlsx", {"Notes": [["x"]], "RUC": rows}), "g.xlsx", load_catalogue()
    )
    return case


def shouted(cell):
    return cell if cell is None or "6.5" in str(cell) else f" {str(cell).upper()} "


@pytest.mark.parametrize(
    "rows",
    [moved(CASE), DETAILS + CASE, [[shouted(cell) for cell in row] for row in CASE]],
    ids=["moved", "details", "text"],
)
def test_a_golden_workbook_as_people_keep_it(tmp_path, rows):
    assert golden(tmp_path, rows).request == golden(tmp_path, CASE).request


def test_a_golden_workbook_that_names_its_rules_twice_is_refused(tmp_path):
    with pytest.raises(Problems, match=r"cell B5: the row \"Rules\" stands twice"):
        golden(tmp_path, [["Rules", "2021-09-01"], *CASE])


def test_a_proof_that_libreoffice_saved_as_a_number_holds_only_if_it_is_one(tmp_path):
    def proved(value):
        return golden(tmp_path, [["Holds", value] if row[0] == "Holds" else row for row in CASE])

    assert proved(1).checks
    with pytest.raises(Problems, match="own proof fails"):
        proved(0)
