"""Writes a run's folder."""

from pathlib import Path

from nodalproof.reports.certificate import certificate_page
from nodalproof.reports.junit import junit_xml
from nodalproof.reports.markdown import traceability_matrix
from nodalproof.reports.page import report_page
from nodalproof.reports.staging import write_together
from nodalproof.reports.workbook import traceability_workbook
from nodalproof.runs.results import Results, results_json


def draw_reports(results: Results) -> dict[str, str | bytes]:
    """Each report's file name and content."""
    return {
        "report.html": report_page(results),
        "certificate.html": certificate_page(results),
        "traceability.xlsx": traceability_workbook(results),
        "junit.xml": junit_xml(results),
        "report.md": traceability_matrix(results),
    }


def run_files(results: Results) -> dict[str, bytes]:
    """The results come last: until they have taken their place, the folder holds the run before."""
    files = {**draw_reports(results), "results.json": results_json(results)}
    return {
        name: content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content
        for name, content in files.items()
    }


def write_run(results: Results, folder: Path) -> Path:
    """Write the results and every report, and return the path of the page."""
    write_together(folder, run_files(results))
    return folder / "report.html"
