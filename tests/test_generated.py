"""The committed pages that are drawn from the code, and the commands of the README."""

import re

import pytest

from docs.generate import pages
from nodalproof.locations import SUITE
from tests.guides import follow_guide


def test_the_matrix_and_the_generated_pages_are_current():
    drawn = pages()
    stale = [
        name
        for name, text in drawn.items()
        if not (SUITE / name).exists() or (SUITE / name).read_text("utf-8") != text
    ]
    left_over = [
        path.name
        for path in (SUITE / "docs/operations").iterdir()
        if f"docs/operations/{path.name}" not in drawn
    ]
    assert (stale, left_over) == ([], []), "run make generated"
    assert "| untested |" not in drawn["reports/traceability.md"]


@pytest.mark.parametrize("page", ["README.md", "docs/runs.md"])
def test_the_commands_of_a_page_work(page, tmp_path):
    follow_guide(page, tmp_path)


def test_links_between_pages_lead_somewhere():
    broken = [
        f"{page.name}: {target}"
        for page in (SUITE / "README.md", *SUITE.glob("docs/*.md"))
        for target in re.findall(r"(?<!\\)\]\(([\w./-]+\.\w+)(?:#[\w-]+)?\)", page.read_text("utf-8"))
        if not (page.parent / target).exists()
    ]
    assert broken == []
