"""Each way in which a scenario could pass without running as written must stop the run."""

import pytest

from nodalproof.catalogue.loading import load_catalogue
from nodalproof.errors import Problems
from nodalproof.scenarios.compiling import compile_feature
from nodalproof.scenarios.phrases import Vocabulary, load_vocabulary

SCENARIO = """
  @6.5.7.3(4)(e)(i)
  Scenario: Flat
    Given the rules in force on 2025-06-10
    And a RUC-committed Resource with LSL 50 MW and HSL 200 MW
    When its proxy Energy Offer Curve is built
    Then the curve is 0 @ 250; 200 @ 250
"""
OUTLINE = SCENARIO.replace("Scenario:", "Scenario Outline:").replace("200 @ 250", "200 @ <floor>")
EXAMPLES = "    Examples:\n      | floor |\n      | 250   |\n"
THEN = "    Then the curve is 0 @ 250; 200 @ 250\n"

TRAPS = {
    "two scenarios with one name": (SCENARIO * 2, "duplicate scenario name"),
    "no steps": ("  @6.5.7.3(4)(e)(i)\n  Scenario: Empty\n", "no steps"),
    "no scenario": ("", "no scenario"),
    "lowercase first step": (SCENARIO.replace("Given", "given").replace("And", "Given"), "read as prose"),
    "lowercase last step": (SCENARIO.replace("Then", "then"), "not Gherkin here"),
    "lowercase scenario": ("  scenario: Lost\n" + SCENARIO, "read as prose"),
    "numbered scenario": (SCENARIO.partition("(i)")[2].replace("o:", "o 1:") + SCENARIO, "Head it with"),
    "misspelt background": ("  Backgound:\n    Given the kind is IRR\n" + SCENARIO, "Head it with"),
    "unused table": (SCENARIO + "      | MW | price |\n", "takes no table"),
    "missing table": (SCENARIO + "    And the curve is:\n", "needs a table"),
    "doc string": (SCENARIO + '      """\n      text\n      """\n', "doc string"),
    "undefined step": (SCENARIO + "    And all goes well\n", "is not a Then step"),
    "starred step": (SCENARIO.replace("Then", "*"), "begin the step"),
    "bare less-than": (OUTLINE.replace("0 @ 250;", "0 @ < 250;") + EXAMPLES, 'bare "<"'),
    "unknown placeholder": (OUTLINE + EXAMPLES.replace("floor", "level"), "placeholder <floor>"),
    "unused column": (SCENARIO + EXAMPLES, 'no step uses the column "floor"'),
    "outline without examples": (OUTLINE, "no Examples"),
    "examples without rows": (OUTLINE + "    Examples:\n      | floor |\n", "no rows"),
    "tag on examples": (OUTLINE + "    @6.5.7.3(9)\n" + EXAMPLES, "tags on Examples"),
    "skip tag": ("  @skip" + SCENARIO, "would hide a case"),
    "no clause": (SCENARIO.replace("@6.5.7.3(4)(e)(i)", "@smoke"), "names no clause"),
    "unknown clause": (SCENARIO.replace("(e)(i)", "(z)(i)"), "unknown clause"),
    "clause of another wording": (SCENARIO.replace("2025-06-10", "2026-01-15"), "not in force"),
    "idle wording": ("  @6.5.7.3(4)(d)(i)[RTC+B]" + SCENARIO, "in force for none"),
    "heading as clause": (SCENARIO.replace("(e)(i)", "(e)"), "is informative"),
    "no comparison": (SCENARIO.replace(THEN, ""), "compares nothing"),
    "blank expectation": (
        SCENARIO.replace(THEN, "    Then the results are:\n      | curve | |\n"),
        "compares nothing",
    ),
    "no rules": (
        SCENARIO.replace("Given the rules in force on 2025-06-10\n    And", "Given"),
        "names no rules",
    ),
    "unknown name": (SCENARIO.replace("the curve", "the kurve"), 'no "kurve"'),
    "wrong unit": (SCENARIO.replace("0 @ 250;", "0 kW @ 250;"), "expected a number in MW"),
    "input twice": (SCENARIO.replace("    When", "    And the HSL is 9\n    When"), "given twice"),
    "late input": (SCENARIO + "    Given the kind is IRR\n", "never be sent"),
    "second question": (SCENARIO + "    When its proxy energy bid is built\n", "one question"),
    "unknown operation": (SCENARIO.replace("is built", "is made"), "Did you mean"),
    "impossible input": (SCENARIO.replace("LSL 50", "LSL -50"), "cannot be asked: lsl"),
    "unknown reading": (
        SCENARIO + "    But under interpretation x the curve may instead be 0 @ 1\n",
        "not a recorded",
    ),
}


def compile_text(tmp_path, text, vocabulary=None, encoding="utf-8"):
    path = tmp_path / "own.feature"
    path.write_bytes(f"Feature: Own\n{text}".encode(encoding))
    return compile_feature(path, "own.feature", load_catalogue(), vocabulary)


@pytest.mark.parametrize("trap", TRAPS)
def test_a_trap_is_refused_with_its_line(tmp_path, trap):
    text, cause = TRAPS[trap]
    with pytest.raises(Problems) as raised:
        compile_text(tmp_path, text)
    [problem, *_] = [problem for problem in raised.value.problems if cause in problem.cause]
    assert problem.place.startswith("own.feature:")


def test_a_step_that_two_phrases_match_is_refused(tmp_path):
    vocabulary = Vocabulary()
    vocabulary.phrases = list(load_vocabulary().phrases)
    vocabulary.step("then", "the curve .+")(lambda script: None)
    with pytest.raises(Problems, match="ambiguous"):
        compile_text(tmp_path, SCENARIO, vocabulary)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_sound_scenario_compiles_however_windows_saved_it(tmp_path, encoding):
    [case] = compile_text(tmp_path, ("  # café" + SCENARIO).replace("\n", "\r\n"), encoding=encoding)
    assert (case.id, [clause.key for clause in case.clauses]) == ("own/flat", ["6.5.7.3(4)(e)(i)[pre-RTC]"])


def test_adding_an_example_renames_no_other(tmp_path):
    [first] = compile_text(tmp_path, OUTLINE + EXAMPLES)
    longer = compile_text(tmp_path, OUTLINE + EXAMPLES.replace("| 250", "| 1 |\n | 250"))
    assert longer[1].id == first.id != longer[0].id


def test_no_break_spaces_pasted_from_word_are_spaces(tmp_path):
    assert compile_text(tmp_path, SCENARIO.replace(" ", "\xa0")) == compile_text(tmp_path, SCENARIO)


@pytest.mark.parametrize(("verb", "complete"), [("include", False), ("are", True)])
def test_another_reading_lists_every_row_only_if_the_first_does(tmp_path, verb, complete):
    row = "      | Operating Day | hour | buy back |\n      | 2025-06-10 | 24 | {} |\n"
    text = f"""
  @5.5.2(14)
  Scenario: Two readings
    Given the rules in force on 2025-06-10
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | 2025-06-10    | 23         | 24        |
    When its RUC-Committed Hours are classified
    Then the hours {verb}:
{row.format("yes")}    But under interpretation ruc-opt-out-across-days the hours may instead be:
{row.format("no")}"""
    [case] = compile_text(tmp_path, text)
    [(_, other)] = case.checks[0].alternatives
    assert other.members["hours"].complete is complete
