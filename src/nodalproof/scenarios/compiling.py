"""Compiles a feature file to cases, with gherkin-official's own compiler as the plan."""

import hashlib
import re
from collections.abc import Sequence
from pathlib import Path, PurePosixPath
from typing import Any, cast

from gherkin.errors import CompositeParserException, ParserError
from gherkin.parser import Parser
from gherkin.pickles.compiler import Compiler

from nodalproof.cases.case import Case
from nodalproof.cases.nodes import refuse
from nodalproof.cases.script import Script
from nodalproof.cases.tagging import clauses_of
from nodalproof.catalogue.model import Catalogue, split_citation
from nodalproof.errors import Problem, Problems
from nodalproof.scenarios.lint import LABEL_COLUMN, Ast, lint, walk
from nodalproof.scenarios.phrases import Vocabulary, load_vocabulary
from nodalproof.tables.grids import Placed
from nodalproof.tables.text import read_text

_KEYWORDS = {"Context": "given", "Action": "when", "Outcome": "then"}


class _Compiler(Compiler):
    """gherkin-official reads a column's name as a regular expression, and so never fills `<HSL (MW)>`."""

    def _interpolate(self, name: Any, variable_cells: Any, value_cells: Any) -> Any:
        if name and "<" in name:
            for variable, value in zip(variable_cells, value_cells, strict=True):
                name = name.replace(f"<{variable['value']}>", value["value"])
        return name


def is_clause_tag(tag: str) -> bool:
    """Anything like a citation counts, so that a mistyped one is an error and not a mere label."""
    return re.search(r"^@?\d|\d\.\d|[(\[]", tag) is not None


def slug(text: str) -> str:
    return re.sub(r"[^\w.]+", "-", text.casefold()).strip("-.")


def compile_feature(
    path: Path, name: str, catalogue: Catalogue, vocabulary: Vocabulary | None = None
) -> list[Case]:
    """Every case of the file, or `Problems` with all of its faults. `name` is the path that users see."""
    document = _parse(path, name)
    feature = document["feature"]
    if problems := list(lint(feature, name)):
        raise Problems(problems)
    reader = _Reader(feature, name, catalogue, vocabulary or load_vocabulary())
    cases: list[Case] = []
    unused: dict[str, set[str]] = {}
    for pickle in _Compiler().compile(document | {"uri": name}):
        try:
            case = reader.case(pickle)
        except Problems as error:
            problems += error.problems
            continue
        cases.append(case)
        own = {tag["name"] for tag in reader.nodes[pickle["astNodeIds"][0]]["tags"]}
        tags = unused.setdefault(pickle["astNodeIds"][0], {tag for tag in own if split_citation(tag)[1]})
        tags -= {f"@{clause.key}" for clause in case.clauses}
    for node, tags in () if problems else unused.items():
        problems += [
            Problem(reader.place(node), f"{tag} is in force for none of its cases.") for tag in sorted(tags)
        ]
    if problems:
        raise Problems(problems)
    return cases


def _parse(path: Path, name: str) -> Ast:
    try:
        # Text pasted from Word or Outlook has no-break spaces, which look the same and match no keyword.
        document = Parser().parse(read_text(path).replace("\xa0", " ") + "\n")
    except ParserError as error:
        faults = error.errors if isinstance(error, CompositeParserException) else [error]
        raise Problems(_syntax_problem(str(fault), name) for fault in faults) from None
    if "feature" not in document:
        raise refuse(name, "the file has no Feature.")
    return document


def _syntax_problem(message: str, name: str) -> Problem:
    line, cause = cast(re.Match[str], re.match(r"(?s)(?:\((\d+):\d+\): )?(.*)", message)).groups()
    if found := re.search(r"got '(.*)'", cause):
        cause = (
            f'"{found[1]}" is not Gherkin here. Keywords begin with a capital: Scenario, Given, When, Then'
        )
    return Problem(f"{name}:{line}" if line else name, f"{cause}.")


class _Reader:
    def __init__(self, feature: Ast, name: str, catalogue: Catalogue, vocabulary: Vocabulary) -> None:
        self.name, self.catalogue, self.vocabulary = name, catalogue, vocabulary
        self.nodes: dict[str, Ast] = {}
        for scenario in (*walk(feature, "background"), *walk(feature, "scenario")):
            self.nodes |= {node["id"]: node for node in (scenario, *scenario["steps"])}
            for examples in scenario.get("examples", ()):
                columns = [cell["value"] for cell in examples["tableHeader"]["cells"]]
                for row in examples["tableBody"]:
                    values = dict(zip(columns, (cell["value"] for cell in row["cells"]), strict=True))
                    self.nodes[row["id"]] = {**row, "values": values}

    def place(self, *ids: str) -> str:
        lines = [self.nodes[id]["location"]["line"] for id in ids]
        return f"{self.name}:{lines[0]}" + (f" (example at line {lines[1]})" if lines[1:] else "")

    def case(self, pickle: Ast) -> Case:
        script, written = Script(), []
        for step in pickle["steps"]:
            script.place = self.place(*step["astNodeIds"])
            rows = step.get("argument", {}).get("dataTable", {}).get("rows", ())
            cells = [[cell["value"] for cell in row["cells"]] for row in rows]
            table = [[Placed(value, script.place) for value in row] for row in cells]
            self.vocabulary.perform(script, _KEYWORDS.get(step["type"], "given"), step["text"], table)
            written += [self.nodes[step["astNodeIds"][0]]["keyword"] + step["text"], *_aligned(cells)]
        scenario, *example = (self.nodes[id] for id in pickle["astNodeIds"])
        id, title = f"{PurePosixPath(self.name).with_suffix('')}/{slug(scenario['name'])}", pickle["name"]
        for row in example:
            # A row's id comes from its label or its values, so that adding a row renames no other.
            values = ", ".join(f"{column} {value}" for column, value in row["values"].items())
            label = row["values"].get(LABEL_COLUMN)
            id += f"/{slug(label) if label else hashlib.sha256(values.encode()).hexdigest()[:8]}"
            title += f" ({label or values})"
        origin = self.place(*pickle["astNodeIds"])
        citations = [tag["name"][1:] for tag in pickle["tags"] if is_clause_tag(tag["name"])]
        clauses = clauses_of(citations, script, self.catalogue, origin)
        return script.case(id, title, origin, clauses, "\n".join(written))


def _aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  | " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows]
