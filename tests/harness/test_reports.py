"""The reports of a failing run, read as their users read them."""

from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
from playwright.sync_api import expect

CLAUSE = "6.5.7.3(4)(e)(ii)[pre-RTC]"


@pytest.fixture
def failing_run(cli, adapter):
    assert cli("run", "--clause", "6.5.7.3(4)", "--adapter", adapter("old-floor")).code == 1
    return Path("reports").absolute()


@pytest.fixture
def markup_run(cli, adapter):
    outcome = cli("run", "--clause", "6.5.7.3(4)(e)(i)", "--adapter", adapter("markup"))
    assert outcome.code == 1 and "\x1b" not in outcome.out
    return Path("reports").absolute()


def test_the_page_drills_down_from_revision_to_values(failing_run, open_page):
    page = open_page(failing_run / "report.html")
    expect(page.locator("#verdict")).to_have_text("failed")
    page.locator("#coverage").get_by_role("link", name="NPRR1092").click()
    expect(page.locator('[id="6.5.7.3(4)(d)(i)[pre-RTC]"]')).to_be_hidden()
    clause = page.locator(f'[id="{CLAUSE}"]')
    clause.locator("summary .badge").click()
    expect(clause).to_contain_text("Interpretation ruc-floor-crossing")
    case = clause.locator(".case", has_text="is lifted to it (as approved)")
    case.locator("summary").first.click()
    expect(case.locator("tr.failed td").nth(1)).to_have_text("0 @ 250; 200 @ 250")
    expect(case.locator("tr.failed td").nth(2)).to_contain_text("0 @ 1,500")
    expect(case.locator("svg polyline")).to_have_count(2)


def test_the_page_searches_filters_and_links(failing_run, open_page):
    page = open_page(failing_run / "report.html")
    shown = page.locator(".clause:visible")
    page.get_by_role("searchbox").fill("wholly below (4)(e)")
    expect(shown).to_have_count(1)
    expect(shown).to_have_id(CLAUSE)
    page.get_by_role("searchbox").fill("no such words")
    expect(shown).to_have_count(0)
    page.get_by_role("button", name="Clear").click()
    page.locator('button[data-status="failed"]').click()
    assert set(shown.locator("> summary .badge").all_inner_texts()) == {"failed"}
    page.goto(f"{page.url.partition('#')[0]}#6.5.7.3(4)(b)(i)")
    expect(page.locator('[id="6.5.7.3(4)(b)(i)[pre-RTC]"] .case').first).to_be_in_viewport()


def test_the_workbook_traces_and_lists_failures(failing_run):
    book = openpyxl.load_workbook(failing_run / "traceability.xlsx")
    assert all(sheet.auto_filter.ref and sheet.freeze_panes for sheet in book)
    assert book["Summary"]["B1"].value == "failed"
    traces = {(row[0], row[1], row[7]) for row in book["Traceability"].values}
    assert ("NPRR1092", "6.5.7.3(4)(e)(ii)", "failed") in traces
    assert ("0 @ 250; 200 @ 250", "0 @ 1,500; 200 @ 1,500") in {row[4:6] for row in book["Failures"].values}


def test_junit_counts_what_it_lists(failing_run):
    root = ElementTree.parse(failing_run / "junit.xml").getroot()
    assert int(root.get("failures")) == len(root.findall(".//failure")) > 0
    assert int(root.get("tests")) == len(root.findall(".//testcase"))


def test_a_systems_text_stays_text_in_every_format(markup_run, open_page):
    page = open_page(markup_run / "report.html")
    page.locator("#failures td:last-child a").first.click()
    expect(page.locator(".case .problem")).to_contain_text("<img src=x")
    assert page.locator("img").count() == 0 and page.title() != "1"
    cells = [
        c for sheet in openpyxl.load_workbook(markup_run / "traceability.xlsx") for r in sheet for c in r
    ]
    assert any(str(cell.value).startswith("=HYPERLINK") for cell in cells)
    assert not any(cell.data_type == "f" for cell in cells)
    assert "<img src=x" in ElementTree.parse(markup_run / "junit.xml").find(".//failure").text
    markdown = (markup_run / "report.md").read_text("utf-8")
    assert "<img" not in markdown and "[a](b)" not in markdown


def test_reports_are_drawn_again_from_the_results_alone(cli, failing_run):
    assert cli("report", failing_run / "results.json", "--out", "again").code == 1
    assert Path("again/report.html").read_bytes() == (failing_run / "report.html").read_bytes()
