import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodalproof.redlines.edits import Edits
from nodalproof.redlines.figures import tokens_of
from tests.word_files import cover, grey_box, heading, p, prices, proxy_section, table, write_word

RTC_BOX = (
    "[NPRR1010:  Replace Section 6.5.7.3 above with the following upon system implementation of the "
    "Real-Time Co-Optimization (RTC) project:]"
)
OLD = [
    "9.9\tFees",
    "(1)\tA QSE pays within ten Business Days.",
    "(2)\tLate payers are named.",
    "(3)\tFees are posted each month.",
]
NEW = [
    "9.9\tFees",
    "(1)\tBanks may act for others.",
    "(2)\tA QSE pays within five Business Days.",
    "(3)\tFees are posted each month.",
]


def kinds(found):
    return [(change.kind, change.was, change.clause) for change in found.changes]


def parameters(found):
    return {entry.name: (entry.before, entry.after) for entry in found.parameters}


def test_added_deleted_reworded_and_renumbered(redline):
    found = redline(
        heading("9.9\tFees"),
        p("{-(1)\tLate payers are named.-}", mark="del"),
        p("({+1+}{-2-})\tFees are posted each month."),
        p("{+(2)\tBanks may act for others.+}", mark="ins"),
        p("(3)\tA QSE pays within {-ten-}{+five+} Business Days."),
        p("{-(4)\tThis is struck and typed again.-}", mark="del"),
        p("{+(4)\tThis is struck and typed again.+}", mark="ins"),
    )
    assert kinds(found) == [
        ("deleted", None, "9.9(1)"),
        ("renumbered", "9.9(2)", "9.9(1)"),
        ("added", None, "9.9(2)"),
        ("reworded", None, "9.9(3)"),
    ]
    assert found.changes[-1].numbers[0].model_dump() == {
        "before": 10,
        "after": 5,
        "unit": "Business Days",
        "parameters": [],
    }
    assert found.not_covered == ["9.9(1)", "9.9(2)", "9.9(3)"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_word_is_compared_with_plain_text(analyse, tmp_path, encoding):
    old = write_word(tmp_path / "old.docx", *map(p, OLD), p('(4)\tThe "fee" is:'), table(("Late", "$5")))
    (new := tmp_path / "new.txt").write_bytes(
        "\r\n".join([*NEW, "(4)   The “fee”  is:", "Late\t$5"]).encode(encoding)
    )
    assert kinds(analyse(old, new)) == [
        ("added", None, "9.9(1)"),
        ("reworded", "9.9(1)", "9.9(2)"),
        ("deleted", None, "9.9(2)"),
    ]


def test_a_renumbered_section_takes_its_paragraphs_along(analyse, tmp_path):
    old, new = (write_word(tmp_path / f"{n}.docx", p(f"{n}\tFees"), p(OLD[2])) for n in ("9.8", "9.9"))
    assert kinds(analyse(old, new)) == [("renumbered", "9.8", "9.9"), ("renumbered", "9.8(2)", "9.9(2)")]


def test_two_rounds_of_comments(analyse, tmp_path):
    first = write_word(tmp_path / "1.docx", cover(), proxy_section("${+110+}{-1,500-}"))
    extra = heading("9.9\tFees") + p(OLD[1]) + p("(2)\tLate payers are {+not +}named.")
    second = write_word(tmp_path / "2.docx", cover(), proxy_section("${+{-110-}120+}{-1,500-}"), extra)
    found = analyse(first, second)
    assert [change.clause for change in found.changes] == ["6.5.7.3(4)(e)(i)", "9.9(2)"]
    assert parameters(found) == {"ruc_offer_floor": (110, 120)}


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("-$249.99 per MWh, or $2,000 per MW per hour", [(-249.99, "$/MWh"), (2000, "$/MW/h")]),
        ("95% for twenty-four hours, in a 15-minute step", [(95, "%"), (24, "hours"), (15, "minutes")]),
        ("paragraph (4) of Section 3.9, NPRR1092, 6.5.7.3, June 1, 2014, PRC1", []),
        ("(-1) * RTOLCAP-3000", [(-1, ""), (3000, "")]),
        ("Name | Unit | Value\nLCAP | $/MWh | 2,000", [(2000, "$/MWh")]),
    ],
)
def test_numbers_have_units(text, numbers):
    assert [(float(t.value), t.unit) for t in tokens_of(text) if t.value is not None] == numbers


TEXT = st.lists(st.sampled_from(["cap", "$5", "10 MW", "\n", "|", "or", "."]), max_size=12).map(" ".join)


@given(TEXT, TEXT)
def test_the_pieces_of_a_change_hold_both_texts(before, after):
    pieces = list(Edits(before, after).pieces())
    assert "".join(text for kind, text in pieces if kind != "deleted") == after
    assert "".join("".join(text for kind, text in pieces if kind != "inserted").split()) == "".join(
        before.split()
    )


def test_equal_numbers_in_two_clauses_are_two_parameters(redline):
    assert parameters(redline(cover(), proxy_section())) == {"ruc_offer_floor": (1500, 75)}
    assert parameters(redline(proxy_section())) == {"ruc_offer_floor": (1500, 75)}
    found = redline(cover(), proxy_section("$1,500", irr="${+900+}{-1,500-}"))
    assert parameters(found) == {"irr_proxy_price": (1500, 900)}


def test_one_id_is_another_clause_in_a_grey_box_or_under_rtc(redline):
    ruc = (
        heading("6.5.7.3\tDispatch")
        + p("(4)\tCurves:")
        + p("(d)\tRUC")
        + p("(i)\tThus:")
        + prices(("HSL", "${+75+}{-1,500-}"))
    )
    for found in (
        redline(cover(), proxy_section("$1,500"), grey_box(RTC_BOX, ruc)),
        redline(cover(day="March 2, 2026"), ruc),
    ):
        assert parameters(found) == {"ruc_offer_floor": (1500, 75)}
        assert found.changes[0].catalogue == ["6.5.7.3(4)(d)(i)[RTC+B]"]


@pytest.mark.parametrize(
    "floor",
    [
        "${+16*FIP + $5+}{-1,500-}",
        "${+75 plus FIP+}{-1,500-}",
        "{+Max(+}${+75+}{-1,500-}{+, FIP)+}",
        "{+75 MW+}{-$1,500-}",
        "$1,500{+ times two+}",
        "${+75+}{-1,234-}",
    ],
)
def test_what_is_not_a_plain_known_number_needs_a_model(redline, floor):
    found = redline(cover(), proxy_section(floor))
    assert found.parameters == []
    assert [(entry.clause, entry.covered) for entry in found.needs_model] == [("6.5.7.3(4)(e)(i)", True)]


def test_a_number_that_changes_in_one_row_of_two_is_not_applied(redline):
    found = redline(cover(), proxy_section(), table(("Midway", "$1,500")))
    assert found.parameters == []
    assert "not alike" in found.needs_model[0].reason


def test_a_parameter_gets_no_two_values_and_a_clause_left_behind_is_named(redline):
    offered = p("(ii)\tWith an offer:", 3)
    assert redline(cover(), proxy_section(), offered, prices(("HSL", "${+80+}{-1,500-}"))).parameters == []
    [floor] = redline(cover(), proxy_section(), offered, prices(("HSL", "$1,500"))).parameters
    assert floor.unchanged_in == ["6.5.7.3(4)(e)(ii)[pre-RTC]"]


def test_a_new_grey_box_is_read_against_the_text_that_it_replaces(redline):
    def boxed(price):
        when = "{+[NPRR9001:  Replace paragraph (i) above with the following upon system implementation:]+}"
        rows = table(("{+MW+}", "{+Price (per MWh)+}"), ("{+HSL+}", price), ("{+Zero+}", price))
        lead_in = p("{+(i)\tA RUC-committed Resource with no offer gets this curve:+}", 3)
        return redline(cover(), proxy_section("$1,500"), grey_box(when, lead_in, rows))

    assert parameters(boxed("{+$300+}")) == {"ruc_offer_floor": (1500, 300)}
    assert "16*FIP" in boxed("{+$16*FIP+}").needs_model[-1].reason


@pytest.mark.parametrize(
    ("name", "expected"),
    [("LCAP", {"lcap": (2000, 1000)}), ("ECAP", {"ecap": (2000, 1000)}), ("New cap", {})],
)
def test_a_table_of_parameters_is_read_by_its_rows(redline, name, expected):
    rows = [
        (cap, "$/MWh", "{+1+}{-2-},000" if cap == name else "2,000")
        for cap in ("ECAP", "RTSWCAP", "LCAP", "New cap")
    ]
    caps = table(("Parameter", "Unit", "Value"), *rows)
    found = redline(
        cover(day="March 2, 2026"), heading("4.4.11\tCaps"), p("(1)\tThus:"), p("(a)\tAn item."), caps
    )
    assert parameters(found) == expected


def test_a_guide_is_not_the_protocols(redline):
    found = redline(cover(kind="NOGRR"), proxy_section())
    assert (found.revision, found.parameters, found.not_covered) == ("NOGRR9001", [], ["6.5.7.3(4)(e)(i)"])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("It offers {-$250-}{+$40+} per MWh for all of its range.", {"ruc_offer_floor": (250, 40)}),
        ("It offers {-$250-}{+$40+} for all of its {+own +}range.", {"ruc_offer_floor": (250, 40)}),
        (
            "It offers {-$250-}{+$40+} for its range. The fee is {+minus +}FIP.",
            {"ruc_offer_floor": (250, 40)},
        ),
        ("It offers {-$250-}{+$16+} for all of its range{+, multiplied by FIP+}.", {}),
        (
            "{-Its lowest offer price-}{+A late fee+} is {-$250-}{+$40+} for {-all output-}{+each filing+}.",
            {},
        ),
    ],
)
def test_a_number_whose_sentence_is_recast_is_not_applied(redline, text, expected):
    above = heading("6.5.7.3\tDispatch") + p("(4)\tCurves:") + p("(e)\tRUC")
    assert parameters(redline(cover(), above, p(f"(i)\t{text}"))) == expected


def test_a_row_that_replaces_another_does_not_set_its_parameter(redline):
    caps = table(("Name", "Unit", "Value"), ("{-LCAP-}{+XCAP+}", "$/MWh", "{-2-}{+3+},000"))
    found = redline(cover(day="March 2, 2026"), heading("4.4.11\tCaps"), p("(1)\tThus:"), caps)
    assert not found.parameters and "words around it" in found.needs_model[0].reason


def test_a_word_of_its_row_tells_equal_parameters_apart(redline):
    floors = table(("Category", "Floor"), ("Coal", "-${-2-}{+3+}0/MWh"), ("Combined Cycle", "-$20/MWh"))
    found = redline(cover(day="June 2, 2025"), heading("4.4.9.4.2\tFloors"), p("(1)\tThus:"), floors)
    assert parameters(found) == {"mitigated_floor_coal": (-20, -30)}


@pytest.mark.parametrize(
    ("count", "step", "expected"),
    [("{-one-}{+two+}", "1", {}), ("one", "{-1-}{+2+}", {"proxy_step": (1, 2)})],
)
def test_a_count_is_not_the_parameter_that_has_its_value(redline, count, step, expected):
    above = heading("6.5.7.3\tDispatch") + p("(4)\tCurves:") + p("(d)\tIRRs")
    curve = p(f"(i)\tFor at least {count} IRR:") + prices((f"HSL minus {step} MW", "-$249.99"))
    assert parameters(redline(cover(), above, curve)) == expected


@pytest.mark.parametrize(("digits", "expected"), [(15, [(10, 15)]), (10, [])])
def test_a_number_in_words_and_digits_is_one_number(digits, expected):
    figures = Edits("Within ten (10) days.", f"Within fifteen ({digits}) days.").figures
    assert [(f.old.value, f.new.value) for f in figures if f.plain] == expected


def test_the_penalty_table_of_an_appendix_is_covered(redline):
    rows = table(("Constraint", "Penalty ($/MWh)"), ("Over", "5,000,000"), ("Under", "{-5-}{+6+},000,000"))
    found = redline(
        cover(day="June 2, 2025"),
        p("Section 22, Attachment P"),
        p("Appendix 2: Controls"),
        p("TABLE 2 - 1"),
        rows,
        heading("2.3\tThe Network"),
        p("Low voltages give way {-first-}{+last+}."),
    )
    assert parameters(found) == {"dam_under_generation_penalty": (5_000_000, 6_000_000)}
    assert found.changes[1].catalogue == ["22P-Appendix-2.3[pre-RTC]"]


def test_an_entry_that_moves_to_another_column_is_a_change(redline):
    marks = table(("Duty", "QSE", "TSP"), ("Pays", "{-Yes-}", "{+Yes+}"))
    [change] = redline(heading("9.9\tFees"), p("(1)\tThus:"), marks).changes
    assert (change.kind, change.reasons) == ("reworded", ["An entry of a table moves to another column."])


@pytest.mark.parametrize(
    ("text", "effect"),
    [
        ("AMT = (A)/({-4-}{+12+})", "needs a model"),
        ("AMT = MW({-a-}{+b+})", "needs a model"),
        ("See paragraph ({-4-}{+5+})(a).", "editorial"),
    ],
)
def test_a_term_in_brackets_is_no_reference(redline, text, effect):
    found = redline(heading("9.9\tFees"), p(f"(1)\t{text}"), p("({-3-}{+2+})\tFees are posted."))
    assert found.changes[0].effect == effect


def test_a_paragraph_that_moves_under_another_is_not_editorial(redline):
    found = redline(
        heading("9.9\tFees"),
        p("{+(1)\tBanks pay nothing.+}", mark="ins"),
        p("({-1-}{+2+})\tA QSE pays:"),
        p("(a)\tA toll."),
        p("{-(b)\tA late fee.-}", mark="moveFrom"),
        p("({-2-}{+3+})\tA TSP pays:"),
        p("{+(a)\tA late fee.+}", mark="moveTo"),
    )
    moved = {change.clause: change.effect for change in found.changes if change.kind == "renumbered"}
    assert moved.pop("9.9(3)(a)") == "needs a model"
    assert set(moved.values()) == {"editorial"}


@pytest.mark.parametrize(
    "lines",
    [
        "9.9\tFees\n(1)\tThus:\n1\tFirst tier\t10-{}",
        "9.9\tFees\n(1)\tIt is ${}.\nProposed language\n(2)\tNone.",
    ],
    ids=["a row like the contents", "a line like the banner"],
)
def test_no_line_of_plain_text_is_taken_for_front_matter(analyse, tmp_path, lines):
    for number in (20, 30):
        (tmp_path / f"{number}.txt").write_text(f"9.9\tFees\t{number}\n{lines.format(number)}")
    assert kinds(analyse(tmp_path / "20.txt", tmp_path / "30.txt")) == [("reworded", None, "9.9(1)")]


def test_two_cover_sheets_are_said_not_to_be_compared(analyse, tmp_path):
    old, new = (write_word(tmp_path / f"{n}.docx", cover(n), proxy_section()) for n in (9001, 9002))
    assert any("not compared" in note for note in analyse(old, new).notes)
    assert not any("not compared" in note for note in analyse(old, old).notes)


def test_an_instruction_is_read_over_the_lines_of_a_page(analyse, tmp_path):
    for name, box in (("old", RTC_BOX), ("new", RTC_BOX.replace(" the ", "\nthe "))):
        (tmp_path / name).write_text(f"6.5.7.3\tDispatch\n(1)\tNow.\n{box}\n6.5.7.3\tDispatch\n(1)\tLater.")
    found = analyse(tmp_path / "old", tmp_path / "new")
    assert (found.changes, [box.action for box in found.grey_boxes]) == ([], ["replace"])
