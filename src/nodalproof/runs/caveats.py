"""What must stand beside a verdict wherever it is shown, so that no run looks like more than it is."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from nodal_rules.revision import revision_id
from nodalproof.runs.results import CaseResult, ClauseResult, Results, RevisionResult
from nodalproof.runs.verdicts import unfinished

_MOST_NAMED = 8


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def is_full(results: Results) -> bool:
    return len(results.clauses) + len(results.not_asked.clauses) == results.catalogue_size


def share(results: Results) -> str:
    if len(results.clauses) == results.catalogue_size:
        return f"all {results.catalogue_size:,} clauses of the catalogue"
    return f"{len(results.clauses):,} of the catalogue's {results.catalogue_size:,} clauses"


def qualifications(results: Results) -> list[str]:
    scope, notes = results.scope, []
    if results.system.is_reference:
        notes.append("Answered by the reference itself: this says nothing of any vendor's system.")
        if results.plan:
            notes.append(
                "The reference never passes a plan. Name the system with --adapter, --url or --answers."
            )
    if scope.overrides:
        changed = ", ".join(f"{name}={value}" for name, value in scope.overrides.items())
        notes.append(f"Run with --set {changed}: these are not the Protocols' own values.")
    if scope.with_ or scope.without:
        forced = [*(f"{name} on" for name in scope.with_), *(f"{name} off" for name in scope.without)]
        notes.append(f"Revisions were forced: {', '.join(forced)}.")
    if not is_full(results):
        notes.append(f"Partial scope: {share(results)}.")
    if scope.revisions:
        sections = _some(list(results.sections))
        notes.append(
            f"Only what the revision wrote is in scope. For its whole sections, use --clause: {sections}."
        )
    notes += [*_revision_notes(results), *_day_notes(results), *_set_aside(results)]
    if results.markets_left_out:
        notes.append(
            f"{counted(len(results.markets_left_out), 'whole market')} left out. "
            "The run does not show that the system works at the market's size."
        )
    if results.system.connection == "answers":
        notes.append("The answers came from a file. The harness did not see a system produce them.")
    counts = {
        "{} waived, and not passed.": ("case", sum(case.status == "waived" for case in results.cases)),
        "{} with no case waived.": (
            "clause",
            sum(c.status == "waived" and not c.cases for c in results.clauses),
        ),
        "{} unsupported.": ("case", sum(case.status == "unsupported" for case in results.cases)),
        "{} in scope untested, and not shown to hold.": (
            "clause",
            sum(c.status == "untested" and c.kind == "executable" for c in results.clauses),
        ),
        "{} passed only as far as a case can show. The report says what is not tested.": (
            "clause",
            len(tested_in_part(results)),
        ),
        "{} with no attestation on record.": (
            "attested clause",
            sum(c.kind == "attested" and not c.attested_by for c in results.clauses),
        ),
        "{} from the user's own files.": ("case", sum(case.id.startswith("user/") for case in results.cases)),
        "{} of the user's own outside the scope, and not run.": ("case", len(results.left_out)),
    }
    return notes + [text.format(counted(number, noun)) for text, (noun, number) in counts.items() if number]


def tested_in_part(results: Results) -> list[ClauseResult]:
    return [clause for clause in results.clauses if clause.status == "passed" and clause.not_tested]


def input_check_outcome(case: CaseResult) -> str:
    """What the system did. Most inputs are to be refused, and the rest lack only what is never used."""
    if case.status == "passed":
        return "refused" if case.refusal else "answered"
    if case.status == "failed":
        refused = case.reply is not None and case.reply.kind == "rejected"
        return "accepted" if case.refusal else "needlessly refused" if refused else "answered wrongly"
    return "ended in an error" if case.status == "error" else "not answered"


def _some(names: Sequence[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")


def shortfall(revision: RevisionResult) -> str:
    """Why a run cannot speak for the whole revision. Empty where it can."""
    if revision.whole is None:
        return "The release that made this run did not check that it traced the whole revision."
    sentences = [
        "The scope's rules lack it, so only other wordings were asked." * (not revision.in_force),
        *(
            f"Its {part} had not begun by the scope's day, and was not asked."
            for part in revision.parts_to_come
        ),
        revision.left_out,
        f"The scope leaves out {revision.outside_scope:,} of its clauses." * bool(revision.outside_scope),
    ]
    return " ".join(filter(None, sentences))


def _revision_notes(results: Results) -> Iterator[str]:
    named, cannot_pass = set(map(revision_id, results.scope.revisions)), unfinished(results)
    traced = {name for clause in results.clauses for name in clause.revisions}
    partial = [revision for revision in results.revisions if revision.id in traced and shortfall(revision)]
    for revision in results.revisions:
        if revision in partial and revision.id in named:
            verb = "is partial, and cannot pass" if revision in cannot_pass else "is only partly in scope"
            yield f"{revision.id} {verb}. {shortfall(revision)}"
        elif revision in cannot_pass:
            yield f"{revision.id} cannot pass while a clause of it is untested."
    if others := [revision.id for revision in partial if revision.id not in named]:
        yield f"Partial, and not shown to hold whole: {_some(others)}. The report says what is left out."


def kept_own_day(results: Results) -> dict[str, list[CaseResult]]:
    """The cases that were asked about another day than the scope's, by that day."""
    found = defaultdict(list)
    for case in results.cases if results.scope.as_of else ():
        if (day := str(case.request.get("rules", {}).get("as_of"))) != str(results.scope.as_of):
            found[day].append(case)
    return dict(sorted(found.items()))


def _day_notes(results: Results) -> Iterator[str]:
    day = results.scope.as_of
    if kept := kept_own_day(results):
        number, total = sum(map(len, kept.values())), counted(len(results.cases), "case")
        yield (
            f"{number:,} of the {total} could not be moved to {day}, and kept their own day: "
            f"{_some(list(kept))}."
        )
    if results.unsure:
        yield (
            f"The first day of {_some(results.unsure)} is not known, and may be before {day}. "
            f"The run takes that as still to come. --with {results.unsure[0].partition(':')[0]} asks for it."
        )


def _set_aside(results: Results) -> Iterator[str]:
    if (aside := results.not_asked).cases or aside.clauses:
        switches = f" ({_some(aside.rules)})" * bool(aside.rules)
        yield (
            f"Not asked: {counted(len(aside.cases), 'case')} and {counted(len(aside.clauses), 'clause')} "
            f"under rules that no known day had{switches}. --with or --without asks for them."
        )
    if results.input_checks:
        outcomes = Counter(map(input_check_outcome, results.input_checks))
        found = ", ".join(f"{number:,} {outcome}" for outcome, number in outcomes.most_common())
        yield f"Input checks, which no paragraph demands and which do not move the verdict: {found}."


def limits(results: Results) -> list[str]:
    """The gravest qualifications, in a few words each, for the verdict's own line."""
    named = set(map(revision_id, results.scope.revisions))
    found = {
        "reference only": results.system.is_reference,
        "parameters changed": bool(results.scope.overrides),
        "partial scope": not is_full(results),
        "revision not whole": bool(unfinished(results))
        or any(shortfall(r) for r in results.revisions if r.id in named),
        "no whole markets": bool(results.markets_left_out),
        "some cases on other days": bool(kept_own_day(results)),
        "with waivers": any(clause.status == "waived" for clause in results.clauses)
        or any(case.status == "waived" for case in results.cases),
        "clauses untested": any(clause.status == "untested" for clause in results.clauses),
    }
    return [words for words, holds in found.items() if holds]
