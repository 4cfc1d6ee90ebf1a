from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodalproof.redlines.document import read_document, text_document
from nodalproof.redlines.enacting import enacted
from nodalproof.redlines.greyboxes import parse_instruction
from nodalproof.redlines.numbering import written_as
from tests.word_files import heading, p, write_word

WHEN = "upon system implementation"


def passages(*lines):
    return text_document("\n".join(lines), Path("a.txt")).after.outline.passages


def ids(*lines):
    return [f"{'>' * len(x.boxes)}{x.id}" for x in passages(*lines) if not x.instruction]


def labelled(labels):
    return ids("9.9\tFees", *(f"({label})\tText." for label in labels.split()))


def test_what_follows_tells_a_letter_from_a_numeral():
    assert labelled("1 g h i j")[-2] == "9.9(1)(i)"
    assert labelled("1 g h i ii i")[-3:] == ["9.9(1)(h)(i)", "9.9(1)(h)(ii)", "9.9(1)(i)"]
    assert labelled("1 z aa")[-1] == "9.9(1)(aa)"


@given(st.lists(st.sampled_from([1, 1, 0, 0, 0, 0, 0, -1, -2]), max_size=60))
def test_any_indented_outline_is_read_back(tmp_path_factory, steps):
    formats = ["decimal", "lowerLetter", "lowerRoman", "upperLetter"] * 2
    counts, body, expected = [0], [], []
    for step in [0, *steps]:
        counts = [*counts, 0][:7] if step == 1 else counts[: max(1, len(counts) + step)]
        counts[-1] += 1
        labels = [f"({written_as(count, format)})" for count, format in zip(counts, formats, strict=False)]
        body.append(p(f"{labels[-1]}\tText.", len(counts)))
        expected.append("9.9" + "".join(labels))
    path = write_word(tmp_path_factory.mktemp("word") / "a.docx", heading("9.9\tFees"), *body)
    assert [x.id for x in read_document(path).after.outline.passages[1:]] == expected


def test_a_grey_box_in_plain_text_holds_what_its_instruction_names():
    assert ids(
        "9.9\tFees\t9-1",
        "9.9\tFees",
        "(1)\tOne.",
        f"[NPRR9001:  Replace paragraph (1) above with the following {WHEN}:]",
        "(1)\tOne, later:",
        "(a)\tWith an item.",
        f"[NPRR9002:  Insert paragraph (2) below {WHEN} and renumber accordingly:]",
        "(2)\tNew.",
        "(2)\tTwo.",
        f"[NPRR9003:  Delete paragraph (2) above {WHEN}.]",
        "(3)\tThree.",
    ) == ["9.9", "9.9(1)", ">9.9(1)", ">9.9(1)(a)", ">9.9(2)", "9.9(2)", "9.9(3)"]


def test_carrying_out_a_box_renumbers_what_follows():
    box = f"[NPRR9003:  Delete paragraphs (1)-(2) above {WHEN} and renumber accordingly.]"
    text = passages("9.9\tFees", "(1)\tOne.", "(a)\tItem.", "(2)\tTwo.", box, "(3)\tThree.", "(a)\tIts item.")
    assert [(x.id, x.text) for x in enacted(text, ["NPRR9003"])[1:]] == [
        ("9.9(1)", "Three."),
        ("9.9(1)(a)", "Its item."),
    ]
    assert len(enacted(text, ["NPRR9004"])) == 6


def test_terms_acronyms_attachments_and_forms_have_citations():
    assert ids(
        "2.1\tDEFINITIONS", "Example Plan (EP)", "A plan that has:", "(a)\tA start.",
        "2.2\tACRONYMS AND ABBREVIATIONS", "EP\tExample Plan",
        "Attachment P:  Caps", "3.6.2\tSetting a Cap", "E.\tOne value.",
        "Form J:  Application", "PART I – ENTITY", "4a. Contact",
        "25.3\tRestart",
    ) == [
        "2.1", "2.1-Example-Plan", "2.1-Example-Plan(a)", "2.2", "2.2-EP",
        "22P", "22P-3.6.2", "22P-3.6.2(E)", "23J", "23J-I", "23J-I.4a", "25.3",
    ]  # fmt: skip


def test_each_revision_of_a_box_has_its_own_trigger():
    box = parse_instruction(
        "[NPRR9001, NPRR9002, and NPRR9003: "
        f" Insert applicable portions of items (b)-(d) below {WHEN} of the "
        f"Example (EX) project for NPRR9001; or {WHEN} of NPRR9000 for NPRR9002 or NPRR9003; and "
        "renumber accordingly:]"
    )
    assert (box.action, box.renumber, box.revisions) == ("insert", True, ("NPRR9001", "NPRR9002", "NPRR9003"))
    assert box.target.model_dump() == {
        "kind": "paragraph",
        "names": ("b", "d"),
        "range": True,
        "partial": True,
    }
    assert [(t.revisions, t.project, t.awaits) for t in box.triggers] == [
        (("NPRR9001",), "Example (EX)", ()),
        (("NPRR9002", "NPRR9003"), None, ("NPRR9000",)),
    ]


@pytest.mark.parametrize(
    ("text", "names", "trigger"),
    [
        ("Delete Section 9.9 above on March 1, 2030.", ("9.9",), {"kind": "date", "day": "2030-03-01"}),
        (
            f"Replace the definition “Fee” above with the following {WHEN} and satisfying the "
            "following conditions: "
            "(1) it is funded; and (2) it is signed:",
            ("Fee",),
            {"kind": "system implementation", "conditions": ["it is funded", "it is signed"]},
        ),
        (
            "Insert the variables “A q” and “B r” below upon project completion:",
            ("A q", "B r"),
            {"kind": "project"},
        ),
    ],
)
def test_targets_and_triggers(text, names, trigger):
    box = parse_instruction(f"[NPRR9001:  {text}]")
    assert box.target.names == names
    assert box.triggers[0].model_dump(mode="json").items() >= trigger.items()


def test_an_instruction_that_cannot_be_parsed_is_listed(redline):
    found = redline(heading("9.9\tFees"), p("[NPRR9001:  Think again.]"))
    assert found.unparsed_grey_boxes == ["[NPRR9001: Think again.]"]
