import json

import pytest

from nodalproof.redlines.fingerprints import hash_of
from tests.word_files import cover, heading, p, proxy_section, write_word

pytestmark = pytest.mark.usefixtures("proxy_cases")
FLOOR = "6.5.7.3(4)(e)(i)"


def test_a_new_number_is_tried_on_its_cases(cli, tmp_path, proxy_cases):
    write_word(tmp_path / "a.docx", cover(), proxy_section())
    code, out, _ = cli("redline", "a.docx", "--json", "--out", "out")
    found = json.loads(out)
    assert code == 0 and found == json.loads((tmp_path / "out/redline.json").read_text())
    assert found["changes"][0].items() >= {"section": "6.5.7.3", "clause": FLOOR, "kind": "reworded"}.items()
    assert found["parameters"][0].items() >= {"name": "ruc_offer_floor", "before": 1500, "after": 75}.items()
    own = {case.id for case in proxy_cases if f"{FLOOR}[pre-RTC]" in [c.key for c in case.clauses]}
    irrs = {
        case.id
        for case in proxy_cases
        if case.request.input.get("kind") == "irr" and not case.request.input.get("ruc_committed")
    }
    assert own and own <= set(found["affected_cases"])
    assert irrs and not irrs & set(found["affected_cases"])
    [move] = next(result for result in found["results"] if result["id"] in own and result["moves"])["moves"]
    assert ({price for _, price in move["before"]}, {price for _, price in move["after"]}) == ({1500}, {75})


def test_a_document_stays_text_on_the_page(cli, tmp_path):
    write_word(tmp_path / "a.docx", heading("9.9\t<b>Fees"), p("(1)\tPay {+</ins><script>x()</script>+}."))
    assert cli("redline", "a.docx").code == 0
    page = (tmp_path / "reports/redline.html").read_text("utf-8")
    assert "<ins>&lt;/ins&gt;&lt;script&gt;x()" in page and "<b>Fees" not in page
    assert cli("redline", "a.docx", "--strict").code == 1


def test_cases_are_suspect_until_that_wording_is_reviewed(cli, tmp_path):
    def suspects(*options):
        found = json.loads(cli("redline", "a.docx", "--json", *options).out)
        return {entry["clause"]: entry["cases"] for entry in found["suspect"]}

    write_word(tmp_path / "a.docx", cover(), proxy_section("$1,500"))
    assert suspects()[f"{FLOOR}[pre-RTC]"]
    assert cli("review", "a.docx", "--by", "Analyst").code == 2
    assert cli("review", "a.docx", "--by", "Analyst", "--clause", "9.9").code == 2
    assert cli("review", "a.docx", "--by", "Analyst", "--clause", FLOOR).code == 0
    assert f"{FLOOR}[pre-RTC]" not in suspects() and suspects()
    assert "gets this curve" not in (tmp_path / "nodalproof-reviews.json").read_text()
    assert cli("review", "a.docx", "--by", "Analyst", "--all").code == 0
    assert not suspects() and suspects("--reviews", "none.json")
    write_word(tmp_path / "a.docx", cover(), proxy_section("$1,501"))
    assert list(suspects()) == [f"{FLOOR}[pre-RTC]"]


def test_a_damaged_record_of_reviews_is_refused_and_kept(cli, tmp_path):
    write_word(tmp_path / "a.docx", cover(), proxy_section())
    (reviews := tmp_path / "nodalproof-reviews.json").write_text('{"format": 2}')
    code, _, err = cli("review", "a.docx", "--by", "Analyst", "--all")
    assert code == 2 and "format 1" in err and reviews.read_text() == '{"format": 2}'


def test_a_fingerprint_ignores_spacing_and_quotes_and_nothing_else():
    assert hash_of("The QSE’s  “cap” – $5 | 10") == hash_of('The QSE\'s "cap" - $5\t10')
    assert len({hash_of(text) for text in ("cap 1 50", "cap 15 0", "Cap 1 50", "cap -1 50", "cap 1.50")}) == 5
