"""The form of the step vocabulary. Its phrases are in `steps/vocabulary.py`, which ships with the suite."""

import re
import runpy
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Literal, cast

from nodalproof.cases.nodes import refuse
from nodalproof.cases.script import Script
from nodalproof.cases.tabular import Table
from nodalproof.locations import VOCABULARY

Keyword = Literal["given", "when", "then"]
Action = Callable[..., None]


@dataclass(frozen=True)
class Phrase:
    keyword: Keyword
    pattern: re.Pattern[str]
    action: Action
    takes_table: bool


class Vocabulary:
    def __init__(self) -> None:
        self.phrases: list[Phrase] = []

    def step(self, keyword: Keyword, pattern: str) -> Callable[[Action], Action]:
        """Register an action on the script. A pattern that ends in a colon takes a table."""

        def register(action: Action) -> Action:
            self.phrases.append(Phrase(keyword, re.compile(pattern), action, pattern.endswith(":")))
            return action

        return register

    def perform(self, script: Script, keyword: str, text: str, table: Table | None) -> None:
        """Carry out the one phrase that matches. None, or two, is an error and never a guess."""
        matches = [(p, m) for p in self.phrases if p.keyword == keyword and (m := p.pattern.fullmatch(text))]
        if not matches:
            cure = "End it with a colon if a table follows. " if table else ""
            raise refuse(
                script.place, f'"{text}" is not a {keyword.title()} step. {cure}See docs/scenarios.md.'
            )
        if len(matches) > 1:
            names = " and ".join(phrase.action.__name__ for phrase, _ in matches)
            raise refuse(script.place, f'"{text}" is ambiguous: it matches the steps {names}.')
        [(phrase, match)] = matches
        if table and not phrase.takes_table:
            raise refuse(script.place, "this step takes no table, so the one below it would be ignored.")
        if phrase.takes_table and not table:
            raise refuse(script.place, "a step that ends in a colon needs a table below it.")
        phrase.action(script, **match.groupdict(), **({"table": table} if table else {}))


@cache
def load_vocabulary() -> Vocabulary:
    # By path, because the suite is data to the harness and no package called `steps` is installed.
    return cast(Vocabulary, runpy.run_path(str(VOCABULARY))["vocabulary"])
