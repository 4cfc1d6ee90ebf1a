"""Finds what Gherkin accepts but would let a scenario pass without being run as its author meant."""

import re
from collections.abc import Iterator
from typing import Any

from nodalproof.errors import Problem

Ast = Any  # gherkin-official's nested dictionaries

_STEP_IN_PROSE = re.compile(r"\s*((given|when|then|and|but)\b|\|)", re.IGNORECASE)
# Above the first scenario any prose is allowed, so only the vocabulary's own openings betray a step.
_STRAY_STEP = re.compile(r"\s*(Given (the|an?)|Then the) ")
_HEADING_IN_PROSE = re.compile(
    r"\s*(scenario( outline| template)?|examples?|background|rule)\s*:", re.IGNORECASE
)
_PLACEHOLDER = re.compile(r"<([^<>]+)>")
_SKIPPING_TAGS = ("@skip", "@skipif", "@xfail")
LABEL_COLUMN = "case"


def walk(parent: Ast, kind: str) -> Iterator[Ast]:
    """Each scenario, background or rule of a feature, inside its rules too."""
    for child in parent["children"]:
        if kind in child:
            yield child[kind]
        if "rule" in child:
            yield from walk(child["rule"], kind)


def lint(feature: Ast, name: str) -> Iterator[Problem]:
    for node, cause in _faults(feature):
        yield Problem(f"{name}:{node['location']['line']}", cause)


def _faults(feature: Ast) -> Iterator[tuple[Ast, str]]:
    scenarios, backgrounds = list(walk(feature, "scenario")), list(walk(feature, "background"))
    if not scenarios:
        yield feature, "the feature has no scenario."
    for node in (feature, *walk(feature, "rule"), *backgrounds, *scenarios):
        for line in node["description"].splitlines():
            if _HEADING_IN_PROSE.match(line) or ("steps" in node and _STEP_IN_PROSE.match(line)):
                yield node, f'"{line.strip()}" is read as prose and never runs. Capitalise its keyword.'
            elif _STRAY_STEP.match(line):
                yield node, f'"{line.strip()}" is read as prose. Head it with Scenario: or Background:'
        for tag in node.get("tags", ()):
            if tag["name"] in _SKIPPING_TAGS:
                yield tag, f"{tag['name']} would hide a case. Waive it in a trial plan instead."
    for background in backgrounds:
        yield from _step_faults(background, set())
    first_lines: dict[str, int] = {}
    for scenario in scenarios:
        line = scenario["location"]["line"]
        if not scenario["name"]:
            yield scenario, "the scenario has no name."
        elif (first := first_lines.setdefault(scenario["name"], line)) != line:
            yield scenario, f"duplicate scenario name: the one at line {first} would never run under pytest."
        if not scenario["steps"]:
            yield scenario, "the scenario has no steps, so it could never fail."
        yield from _example_faults(scenario)


def _texts(step: Ast) -> list[str]:
    rows = step.get("dataTable", {}).get("rows", ())
    return [step["text"], *(cell["value"] for row in rows for cell in row["cells"])]


def _step_faults(scenario: Ast, columns: set[str]) -> Iterator[tuple[Ast, str]]:
    for step in scenario["steps"]:
        if step["keywordType"] == "Unknown":
            yield step, "begin the step with Given, When, Then, And or But."
        if "docString" in step:
            yield step, "no step takes a doc string, so this one would be ignored."
        for text in _texts(step):
            for placeholder in set(_PLACEHOLDER.findall(text)) - columns:
                yield step, f"the placeholder <{placeholder}> is not a column of the Examples."
            if "<" in _PLACEHOLDER.sub("", text):
                yield step, 'a bare "<" can block a placeholder. Write "at most" or "below".'


def _example_faults(scenario: Ast) -> Iterator[tuple[Ast, str]]:
    if not scenario["examples"]:
        if scenario["keyword"] in ("Scenario Outline", "Scenario Template"):
            yield scenario, "the outline has no Examples, so it has no cases."
        else:
            yield from _step_faults(scenario, set())
    texts = [scenario["name"], *(text for step in scenario["steps"] for text in _texts(step))]
    used = {placeholder for text in texts for placeholder in _PLACEHOLDER.findall(text)}
    for examples in scenario["examples"]:
        if examples["tags"]:
            yield examples, "tags on Examples are lost under pytest. Put them on the outline."
        if not examples["tableBody"]:
            yield examples, "the Examples have no rows, so they have no cases."
            continue
        columns = [cell["value"] for cell in examples["tableHeader"]["cells"]]
        if len(set(columns)) < len(columns):
            yield examples, "two columns of the Examples have one name."
        for column in sorted(set(columns) - used - {LABEL_COLUMN}):
            yield examples, f'no step uses the column "{column}", so its values would be ignored.'
        yield from _step_faults(scenario, set(columns))
