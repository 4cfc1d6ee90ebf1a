"""ERCOT's own files, where they are at hand."""

import pytest

from nodalproof.catalogue.loading import load_catalogue
from nodalproof.redlines.fingerprints import shipped_fingerprints


@pytest.fixture
def filed(analyse, corpus):
    return lambda *names: analyse(*(next((corpus / "redlines").glob(f"{name}*.docx")) for name in names))


def floors(found):
    return {entry.name: (entry.before, entry.after) for entry in found.parameters}


@pytest.mark.parametrize(
    ("names", "step"),
    [
        (["1092NPRR-01"], (1500, 75)),
        (["1092NPRR-42"], (1500, 250)),
        (["1092NPRR-01", "1092NPRR-42"], (75, 250)),
    ],
)
def test_nprr1092_moves_the_ruc_floors_and_nothing_else(filed, names, step):
    found = filed(*names)
    assert floors(found) == {"ruc_offer_floor": step, "ruc_ancillary_offer_floor": step}
    assert "6.5.7.3(4)(d)(i)[pre-RTC]" not in {key for change in found.changes for key in change.catalogue}
    assert not [entry for entry in found.needs_model if entry.clause.startswith("6.5.7.3(")]


def test_the_fuel_indexed_floor_needs_a_model(filed):
    found = filed("1092NPRR-05")
    assert any(entry.clause == "6.5.7.3(4)(e)(i)" and "16*FIP" in entry.reason for entry in found.needs_model)
    assert floors(found)["ruc_offer_floor"] == (1500, 75)


def test_nprr1309_changes_the_sections_on_its_cover_sheet(filed):
    found = filed("1309NPRR-04")
    # The cover sheet lists 6.7.2.9 under its old number, 6.7.2.8.
    assert set(found.sections) == {*found.cover.sections, "6.7.2.9"} and len(found.sections) == 45
    assert found.unread_equations and not found.suspect and found.baseline.known > 150


def test_an_impact_analysis_has_no_tracked_changes(filed):
    assert "no tracked changes" in filed("1092NPRR-15").notes[0]


def test_the_grey_boxes_of_a_whole_edition_parse(analyse, corpus):
    path = corpus / "protocols/nodal-protocols-2025-04.txt"
    found = analyse(path)
    printed = sum(
        line.lstrip().startswith(("[NPRR", "[PIR")) for line in path.read_text("utf-8").splitlines()
    )
    assert len(found.grey_boxes) == printed > 750
    assert not found.suspect
    assert len(found.unparsed_grey_boxes) <= printed / 100


def test_every_fingerprint_is_of_a_clause_of_the_catalogue():
    assert {entry.clause for entry in shipped_fingerprints()} <= {c.key for c in load_catalogue().clauses}
