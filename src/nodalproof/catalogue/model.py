"""The catalogue's entries, and how a citation finds them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from difflib import get_close_matches
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, model_validator

from nodal_rules import Rulebook

Evidence = Literal["read", "quoted", "second-hand", "inferred"]
ClauseKind = Literal["executable", "attested", "informative"]

_CITATION = re.compile(r"(.*?)(?:\[(.+)\])?")


class Entry(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)


class Clause(Entry):
    """One labelled paragraph in one wording."""

    id: str
    wording: str
    section: str
    kind: ClauseKind
    summary: str
    source: str
    evidence: Evidence
    reason: str = ""
    """Why an attested clause cannot be executed."""
    not_tested: str = ""
    """What an executable clause demands that none of its cases shows."""
    revisions: tuple[str, ...] = ()
    """The revisions that wrote it."""
    requires: tuple[str, ...] = ()
    unless: tuple[str, ...] = ()
    since: date | None = None
    since_exact: bool = False
    """False where `since` is only the day of the oldest edition at hand."""
    until: date | None = None
    labels: dict[str, str] = {}
    """Other labels of the same paragraph, each with the filing that prints it so."""

    def __hash__(self) -> int:
        return hash(self.key)

    @model_validator(mode="after")
    def _attested_says_why(self) -> Self:
        if (self.kind == "attested") != bool(self.reason):
            raise ValueError("an attested clause, and no other, gives the reason that it cannot be executed")
        if self.not_tested and self.kind != "executable":
            raise ValueError("only an executable clause can have a part that is not tested")
        return self

    @property
    def key(self) -> str:
        return f"{self.id}[{self.wording}]"

    def in_force(self, rules: Rulebook) -> bool:
        dated = (self.since or date.min) <= rules.as_of <= (self.until or date.max)
        return dated and all(map(rules.has, self.requires)) and not any(map(rules.has, self.unless))

    def under(self, citation: str, by_id: bool = False) -> bool:
        """Whether this is the cited section or paragraph, or stands below it, by its id or another label."""
        id, wording = split_citation(citation)
        labels = (self.id,) if by_id else (self.id, *self.labels)
        return wording in (None, self.wording) and any(is_under(label, id) for label in labels)


class Interpretation(Entry):
    id: str
    title: str
    clauses: tuple[str, ...]
    readings: tuple[str, ...]
    taken: str
    why: str


class RevisionNote(Entry):
    """What is known of a revision. Its status and date are the Rulebook's."""

    id: str
    title: str
    evidence: Evidence
    source: str
    note: str = ""


class Changes(Entry):
    """The sections that a revision changed, and how much of that the catalogue holds."""

    revision: str
    source: str
    cover_sheet: bool = True
    """False where the sections were gathered from grey boxes, so that there may be others."""
    whole: bool = False
    """Each paragraph that it changed is catalogued, attributed and, if executable, tested."""
    sections: dict[str, tuple[str, ...]] = {}
    """For a whole revision, each has its changed paragraphs."""
    unchanged: dict[str, str] = {}
    """Sections of the cover sheet in which nothing changed in the end, each with the reason."""
    left_out: str = ""


def is_under(label: str, top: str) -> bool:
    return label.startswith(top) and label[len(top) :][:1] in ("", "(", ".", "-")


def cited_among(clauses: Sequence[Clause], citation: str) -> list[Clause]:
    """Those that a citation means first of all: another filing's label counts only where no id has it."""
    own = [clause for clause in clauses if clause.under(citation, by_id=True)]
    return own or [clause for clause in clauses if clause.under(citation)]


def key_under(key: str, citation: str) -> bool:
    """As `Clause.under`, for a clause of which only the key is at hand."""
    (id, wording), (top, wanted) = split_citation(key), split_citation(citation)
    return is_under(id, top) and wanted in (None, wording)


def split_citation(citation: str) -> tuple[str, str | None]:
    """`6.5.7.3(4)[RTC+B]` as its id and wording."""
    match = _CITATION.fullmatch(re.sub(r"\s", "", citation).lstrip("@§"))
    assert match is not None
    return match[1], match[2]


class Catalogue:
    def __init__(
        self,
        sections: dict[str, str],
        clauses: Iterable[Clause],
        interpretations: Iterable[Interpretation],
        revisions: Iterable[RevisionNote],
        changes: Iterable[Changes] = (),
    ) -> None:
        self.sections = sections
        """Each section's title."""
        self.clauses = tuple(clauses)
        self.interpretations = {entry.id: entry for entry in interpretations}
        self.revisions = {entry.id: entry for entry in revisions}
        self.changes = {entry.revision: entry for entry in changes}
        self._by_id: dict[str, list[Clause]] = defaultdict(list)
        for clause in self.clauses:
            self._by_id[clause.id].append(clause)
        self._readings: dict[str, list[Interpretation]] = defaultdict(list)
        for entry in self.interpretations.values():
            for key in {clause.key for citation in entry.clauses for clause in self.cited(citation)}:
                self._readings[key].append(entry)

    def cited(self, citation: str) -> list[Clause]:
        """Every wording of an id, or the one named in brackets."""
        id, wording = split_citation(citation)
        return [clause for clause in self._by_id.get(id, ()) if wording in (None, clause.wording)]

    def labelled(self, citation: str) -> list[Clause]:
        """The clauses that some filing prints under this label."""
        id, wording = split_citation(citation)
        return [
            clause for clause in self.clauses if id in clause.labels and wording in (None, clause.wording)
        ]

    def under(self, citation: str) -> list[Clause]:
        return [clause for clause in self.clauses if clause.under(citation)]

    def interpretations_of(self, clause: Clause) -> list[Interpretation]:
        return self._readings.get(clause.key, [])

    def hint(self, citation: str) -> str:
        id, _ = split_citation(citation)
        if id in self._by_id:
            return f"Its wordings are: {', '.join(clause.wording for clause in self._by_id[id])}."
        near = get_close_matches(id, self._by_id, n=1, cutoff=0.8)
        return f"Did you mean {near[0]}?" if near else "`nodalproof clauses` lists the catalogue."
