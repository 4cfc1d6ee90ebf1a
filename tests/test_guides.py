"""The vendor's and the coordinator's guides work as they are written."""

import shutil

import openpyxl
import pytest

from tests.guides import ROOT, follow_guide


def fill_in(path):
    """What the vendor guide leaves to its reader: answer 6.6.1.1(2) with formulas."""
    book = openpyxl.load_workbook(path)
    sheet = book["1 combined_cycle_lmp"]
    id, _, lmp, hrl, running, output = (f"'1.1 units'!${c}$3:${c}$500" for c in "ABCDEF")
    units = list(book["1.1 units"].values)[2:]
    for question, *_, answer, rejected in sheet.iter_rows(min_row=3):
        own = [unit for unit in units if unit[0] == question.value]
        weights = [unit[5] for unit in own if unit[4] == "yes"] or [unit[3] for unit in own]
        rows = f"({id}={question.coordinate})"
        on_line = any(unit[4] == "yes" for unit in own)
        weight = f'{rows}*({running}="yes")*{output}' if on_line else f"{rows}*{hrl}"
        if sum(weights) <= 0 or len({unit[1] for unit in own}) < len(own):
            rejected.value = "yes"
        else:
            answer.value = f"=SUMPRODUCT({weight}*{lmp})/SUMPRODUCT({weight})"
    book.save(path)


def test_the_vendor_guide(tmp_path):
    def by_hand(command):
        if "--answers" in command:
            fill_in(tmp_path / "questions.xlsx")

    follow_guide("docs/vendor-guide.md", tmp_path, by_hand)


@pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
def test_the_coordinator_guide(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    follow_guide("docs/coordinator-guide.md", tmp_path)


@pytest.mark.parametrize("stale", ["$ nodalproof no-such-command", "$ nodalproof --version\nanother text"])
def test_a_stale_guide_is_caught(tmp_path, stale):
    (tmp_path / "guide.md").write_text(f"```console\n{stale}\n```\n")
    with pytest.raises(AssertionError):
        follow_guide(tmp_path / "guide.md", tmp_path)
