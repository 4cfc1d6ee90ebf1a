"""Keeps a search's files up to date as it goes, so that nothing found is lost however it ends."""

import sys
from collections.abc import Callable
from pathlib import Path

from nodalproof.explore.scenario_text import feature_text
from nodalproof.explore.search import Exploration, Explored, verdict_of
from nodalproof.reports.staging import write_together
from nodalproof.systems.base import System

Advance = Callable[[int], None]


class Journal:
    def __init__(self, head: Exploration, system: System, folder: Path, origin: str) -> None:
        self._head, self._system, self._folder, self._origin = head, system, folder, origin
        self.scenarios = folder / f"differences-{head.seed}.feature"
        self._found: dict[str, Explored] = {}
        self._left = list(head.not_finished)
        self._asked = 0

    def note(self, found: Explored, advance: Advance) -> None:
        before = self._found.get(found.operation)
        self._found[found.operation] = found.model_copy(update={"differences": list(found.differences)})
        self._count(found.agreed + found.differed + found.unanswered, advance)
        if found.differences != (before.differences if before else []):
            self.write()

    def finish(self, found: Explored, advance: Advance) -> None:
        self.note(found, advance)
        self._count(self._head.examples, advance)
        self._asked = 0
        self._left.remove(found.operation)
        if found.agreed + found.differed:
            self.write()
            if not sys.stderr.isatty():  # a terminal has the bar
                done = f"{len(self._found):,} of {len(self._head.not_finished):,}"
                counts = f"{found.agreed:,} agreed, {found.differed:,} differed"
                print(f"Explored {found.operation} ({done}): {counts}", file=sys.stderr)

    def _count(self, asked: int, advance: Advance) -> None:
        advance(asked - self._asked)
        self._asked = asked

    def write(self) -> Exploration:
        found, problems = list(self._found.values()), [self._system.stopped] * bool(self._system.stopped)
        verdict = verdict_of(found, problems)
        exploration = self._head.model_copy(
            update={
                "verdict": "incomplete"
                if verdict == "passed" and (self._head.partial or self._left)
                else verdict,
                "system": self._system.identity,
                "problems": problems,
                "operations": found,
                "not_finished": list(self._left),
            }
        )
        files = {}
        if scenarios := [difference.scenario for explored in found for difference in explored.differences]:
            text = feature_text("Differences from the reference", [self._origin], scenarios)
            files[self.scenarios.name] = text.encode()
        write_together(self._folder, files | {"explore.json": exploration.model_dump_json(indent=1).encode()})
        return exploration
