import zipfile
from difflib import SequenceMatcher

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodalproof.errors import BadInput
from nodalproof.redlines import package
from nodalproof.redlines.document import read_document
from tests.word_files import (
    EQUATION,
    NAMESPACES,
    cover,
    document_xml,
    grey_box,
    heading,
    p,
    row,
    run,
    table,
    tracked,
    write_word,
)

WORDS = st.lists(
    st.sampled_from(["offer", "cap", "$1,500", "$250", "75", "MW", "<&>", "λ"]), min_size=1, max_size=5
)
TEXTS = st.lists(WORDS.map(" ".join), min_size=1, max_size=5).map(lambda lines: "\n".join(lines) + "\n")


def sides(path):
    document = read_document(path)
    return [[(x.id, x.text) for x in side.outline.passages] for side in (document.before, document.after)]


@given(TEXTS, TEXTS, TEXTS, st.booleans())
def test_rejecting_and_accepting_give_back_the_two_texts(tmp_path_factory, old, new, withdrawn, moved):
    """Edits fall on single characters, so they split numbers, and join and part paragraphs."""
    removal, addition = ("moveFrom", "moveTo") if moved else ("del", "ins")
    edits = []
    for tag, a, b, c, d in SequenceMatcher(None, old[:-1], new[:-1], autojunk=False).get_opcodes():
        struck_again = (withdrawn[: b - a], ("del", "ins"))
        changed = [(old[a:b], (removal,)), struck_again, (new[c:d], (addition,))]
        edits += [(old[a:b], ())] if tag == "equal" else changed
    body, held = "", ""
    for text, kinds in [*edits, ("\n", ())]:
        for character in text:
            if character == "\n":
                body += p(raw=held, properties=f"<w:rPr>{''.join(map(tracked, kinds))}</w:rPr>")
                held = ""
            else:
                xml = run(character)
                for kind in kinds:
                    xml = tracked(kind, xml)
                held += xml
    before, after = sides(write_word(tmp_path_factory.mktemp("word") / "a.docx", body))
    assert (before[0][1], after[0][1]) == (old.strip(), new.strip())


def test_one_number_made_by_several_authors(redline):
    [change] = redline(heading("9.9\tFees"), p("(1)\tIt is ${+25+}{+{-0-}0+}{+{-75-}+}{-1,500-}.")).changes
    assert (change.before, change.after) == ("It is $1,500.", "It is $250.")
    assert sorted(change.authors) == ["Commenter", "Sponsor"]


def test_rows_are_tracked_and_a_grey_box_can_sit_in_a_cell(tmp_path):
    box = grey_box(
        "[NPRR9002:  Replace the definition above with the following upon system implementation:]",
        p("Later."),
    )
    rows = table(("A", p("Now.") + box), row("B", "old", mark="del"), row("C", "new", mark="ins"))
    before, after = sides(write_word(tmp_path / "a.docx", heading("9.9\tFees"), p("(1)\tThus:"), rows))
    assert before[1] == ("9.9(1)", "Thus:\nA | Now.\nB | old")
    assert after[1] == ("9.9(1)", "Thus:\nA | Now.\nC | new")
    assert after[3] == ("9.9(1)", "Later.")


def test_formulas_symbols_text_boxes_and_footnotes_are_read(tmp_path):
    fraction = "<m:f><m:num><m:r><m:t>a+b</m:t></m:r></m:num><m:den><m:r><m:t>4</m:t></m:r></m:den></m:f>"
    box = f"<w:drawing><w:txbxContent>{p('boxed')}</w:txbxContent></w:drawing>"
    twice = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    raw = (
        run(" q", '<w:vertAlign w:val="subscript"/>')
        + run(" = 10")
        + run("2", '<w:vertAlign w:val="superscript"/>')
        + '<w:r><w:sym w:font="Symbol" w:char="F0B4"/></w:r>'
        + f"<m:oMath><m:d><m:e>{fraction}</m:e></m:d></m:oMath>"
        + f"<w:r><mc:AlternateContent>{twice}</mc:AlternateContent></w:r>"
        + '<w:r><w:instrText>PAGE</w:instrText><w:footnoteReference w:id="2"/></w:r>'
    )
    notes = f'<w:footnotes {NAMESPACES}><w:footnote w:id="2">{p("Rounded.")}</w:footnote></w:footnotes>'
    _, after = sides(write_word(tmp_path / "a.docx", p("AMT", raw=raw), footnotes=notes))
    assert after[0][1] == "AMT q = 10^2×((a+b)/(4)) boxed ⟦footnote: Rounded.⟧"


def test_an_equation_that_cannot_be_read_is_flagged(redline):
    found = redline(heading("9.9\tFees"), p("(1)\tAMT = ", raw=tracked("ins", EQUATION)))
    assert found.unread_equations == {"9.9(1)": 1}
    assert "cannot be read" in found.changes[0].reasons[0]


LETTERS = (
    f'<w:numbering {NAMESPACES}><w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0">'
    '<w:numFmt w:val="lowerLetter"/><w:lvlText w:val="(%1)"/></w:lvl></w:abstractNum>'
    '<w:num w:numId="5"><w:abstractNumId w:val="0"/></w:num></w:numbering>'
)
COUNTED = '<w:numPr><w:numId w:val="5"/></w:numPr>'


def test_a_paragraph_that_only_joins_a_list_is_a_change(redline):
    joined = f'{COUNTED}<w:pPrChange w:author="Sponsor"><w:pPr/></w:pPrChange>'
    items = p(properties=COUNTED), p("A late fee.", properties=joined), p("A toll.", properties=COUNTED)
    found = redline(heading("9.9\tFees"), p("(1)\tThey are:"), *items, numbering=LETTERS)
    assert found.authors == ["Sponsor"]
    assert (found.changes[-1].was, found.changes[-1].clause) == ("9.9(1)(b)", "9.9(1)(c)")


def test_labels_that_word_counts_follow_each_side(redline):
    found = redline(
        heading("9.9\tFees"),
        p("(1)\tThey are:"),
        p("{+A new fee.+}", mark="ins", properties=COUNTED),
        p("The standing fee.", properties=COUNTED),
        numbering=LETTERS,
    )
    assert [(c.kind, c.was, c.clause) for c in found.changes] == [
        ("added", None, "9.9(1)(a)"),
        ("renumbered", "9.9(1)(a)", "9.9(1)(b)"),
    ]


def test_the_cover_sheet_is_read_and_held_against_the_changes(redline):
    sheet = cover(sections="9.8 , Dues 9.9, Fees (new) Section 22, Attachment P, Caps")
    found = redline(
        sheet.replace(run("An example request"), tracked("ins", run("New"))), heading("9.7\tTolls{+ too+}")
    )
    assert (found.revision, found.title, str(found.cover.day)) == ("NPRR9001", "New", "2021-08-11")
    assert found.cover.sections == ["9.8", "9.9", "22P"]
    assert found.cover_changes[0]["after"].endswith("New")
    assert "Changed, but not listed on the cover sheet: 9.7." in found.notes


@pytest.mark.parametrize(("format", "note"), [("strike", "by formatting"), ("vanish", "hidden text")])
def test_text_that_formatting_removes_is_no_part_of_a_number(analyse, tmp_path, format, note):
    old = write_word(tmp_path / "old.docx", p("It is $250"))
    new = write_word(tmp_path / "new.docx", p("It is $", raw=run("250", f"<w:{format}/>") + run("400")))
    found = analyse(old, new)
    assert found.changes[0].after == "It is $400"
    assert any(note in line for line in found.notes)
    assert "no tracked changes" in analyse(new).notes[0]


def field(code, result=""):
    def mark(kind):
        return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'

    codes = "".join(f"<w:r><w:instrText>{part}</w:instrText></w:r>" for part in (code[:2], code[2:]))
    return mark("begin") + codes + (mark("separate") + result if result else "") + mark("end")


def control(inner):
    return f"<w:sdt><w:sdtPr><w:alias w:val='Fee'/></w:sdtPr><w:sdtContent>{inner}</w:sdtContent></w:sdt>"


@pytest.mark.parametrize(
    "wrapped",
    [
        control,
        lambda inner: field(" REF fee ", inner),
        lambda inner: f'<w:fldSimple w:instr="REF fee">{inner}</w:fldSimple>',
        lambda inner: f"<w:hyperlink><w:smartTag>{inner}</w:smartTag></w:hyperlink>",
        lambda inner: f"<w:commentRangeStart/>{inner}<w:commentRangeEnd/><w:r><w:commentReference/></w:r>",
    ],
    ids=["content control", "field", "simple field", "link", "comment"],
)
def test_a_change_is_found_inside_what_word_wraps_it_in(redline, wrapped):
    fee = wrapped(tracked("del", run("$5")) + tracked("ins", run("$7")))
    found = redline(heading("9.9\tFees"), control(p("(1)\tIt is ", raw=fee)))
    assert [(c.clause, c.before, c.after) for c in found.changes] == [("9.9(1)", "It is $5", "It is $7")]
    assert any("margin" in note for note in found.notes) == ("comment" in fee)


def test_a_formula_that_is_a_field_is_read(redline):
    formulas = tracked("del", field(r" EQ \f(A,4)")) + tracked("ins", field(r" EQ \f(A,12)"))
    [change] = redline(heading("9.9\tFees"), p("(1)\tAMT =", raw=formulas)).changes
    assert (change.before, change.after) == (r"AMT = EQ \f(A,4)", r"AMT = EQ \f(A,12)")


LAUGHS = '<!DOCTYPE a [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>'


@pytest.mark.parametrize(
    ("xml", "cause"),
    [
        (LAUGHS + document_xml("<w:p><w:r><w:t>&b;</w:t></w:r></w:p>"), "DOCTYPE"),
        ((LAUGHS + document_xml("<w:p/>")).encode("utf-16"), "DOCTYPE"),
        (document_xml("<w:sdt>" * 120 + "</w:sdt>" * 120), "limit of 100 levels"),
        (document_xml("<w:sdt>" * 5000 + "</w:sdt>" * 5000), "limit of 100 levels"),
        (document_xml("<w:p>"), "is corrupt"),
        ("<workbook/>", "holds no Word document"),
        (document_xml("<w:altChunk/>"), "in another file"),
    ],
    ids=["entities", "entities in UTF-16", "deep", "very deep", "broken", "other", "unmerged"],
)
def test_bad_xml_is_refused(tmp_path, xml, cause):
    with pytest.raises(BadInput, match=cause):
        read_document(write_word(tmp_path / "a.docx", document=xml))


@pytest.mark.parametrize("limit", ["MAX_XML_BYTES", "MAX_ELEMENTS", "MAX_PARTS"])
def test_a_file_past_a_limit_is_refused(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(package, limit, 0)
    with pytest.raises(BadInput, match="more than the limit"):
        read_document(write_word(tmp_path / "a.docx", p("Text")))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.doc", b"\xd0\xcf\x11\xe0\xa1\xb1", "Save As"),
        ("a.docx", b"\xd0\xcf\x11\xe0\xa1\xb1", "Save As"),
        ("a.pdf", b"%PDF-1.7", "save it as .docx"),
        ("a.docx", b"<html>Not found</html>", "is corrupt"),
        ("a.docx", b"PK\x03\x04cut short", "is corrupt"),
        ("a.txt", b"", "is empty"),
    ],
)
def test_other_files_get_a_cure(cli, tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    code, out, err = cli("redline", name, "--json")
    assert (code, out) == (2, "")
    assert err.startswith(name) and cause in err


def test_strict_open_xml_reads_the_same(tmp_path):
    usual = write_word(tmp_path / "a.docx", p("A {+new +}fee"))
    xml = zipfile.ZipFile(usual).read("word/document.xml")
    xml = xml.replace(
        b"schemas.openxmlformats.org/wordprocessingml/2006", b"purl.oclc.org/ooxml/wordprocessingml"
    )
    assert sides(write_word(tmp_path / "b.docx", document=xml)) == sides(usual)
