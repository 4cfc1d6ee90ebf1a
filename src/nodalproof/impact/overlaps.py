"""Flags a clause that two revisions touch: each was written against text that the other changes."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import permutations

from nodal_rules.revision import all_revisions
from nodalproof.catalogue.loading import natural_order
from nodalproof.catalogue.model import Catalogue, Clause
from nodalproof.impact.model import Overlap


def revisers(clause: Clause) -> set[str]:
    """The revisions that wrote a clause, or that end it."""
    return {name.partition(":")[0] for name in (*clause.revisions, *clause.unless)}


def overlaps(
    touched: Mapping[str, Collection[Clause]], drafts: Mapping[str, set[str]], catalogue: Catalogue
) -> Iterator[Overlap]:
    """`touched` has the clauses of each part of the change, and `drafts` the citations of each redline."""
    found: dict[str, set[str]] = defaultdict(set)
    sections: dict[str, set[str]] = defaultdict(set)
    for name, clauses in touched.items():
        for clause in clauses:
            rivals = {rival for rival in revisers(clause) if _rival(name, rival)}
            found[clause.id] |= {name, *rivals} if rivals else set()
            if len(both := {other for other in touched if clause in touched[other]}) > 1:
                found[clause.id] |= both
        for section in {clause.section for clause in clauses}:
            own = [clause for clause in clauses if clause.section == section]
            near = (
                c for c in catalogue.clauses if c.section == section and any(_can_meet(c, o) for o in own)
            )
            sections[section] |= {
                name,
                *(rival for c in near for rival in revisers(c) if _rival(name, rival)),
            }
    for name, other in permutations(drafts, 2):
        for id in drafts[name] & drafts[other]:
            found[id] |= {name, other}
    # In one section, a revision can renumber or refer to a paragraph of another without touching it.
    for section, names in sections.items():
        paragraphs = {clause.id for clause in catalogue.clauses if clause.section == section}
        if len(names) > 1 and not any(names <= found.get(id, set()) for id in paragraphs):
            found[section] |= names
    for id in sorted(found, key=natural_order):
        if found[id]:
            yield Overlap(clause=id, revisions=sorted(found[id], key=natural_order))


def _can_meet(one: Clause, other: Clause) -> bool:
    """Before and under RTC+B, one id can be two different paragraphs."""
    return not any("RTC+B" in a.unless and _needs_rtc(b) for a, b in ((one, other), (other, one)))


def _needs_rtc(clause: Clause) -> bool:
    known = all_revisions()
    return any("RTC+B" in (name, *known[name].needs) for name in clause.requires if name in known)


def _rival(name: str, other: str) -> bool:
    """Not the project that rewrote nearly everything, nor what was long settled when this was written."""
    known = all_revisions()
    if other == name or other == "RTC+B" or known[other].part_of:
        return False
    theirs, own = known[other].in_force_from, known.get(name)
    if theirs is None or (own and other in own.needs):
        return True
    return bool(own and own.in_force_from and own.in_force_from <= theirs)
