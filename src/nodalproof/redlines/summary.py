"""A redline in a screenful."""

from collections import Counter
from collections.abc import Sequence

from nodalproof.impact.summary import counted, say_trials
from nodalproof.redlines.model import ChangedNumber, ClauseChange, Redline
from nodalproof.terminal import say, say_table, shown

_MOST = 40


def headline(redline: Redline) -> str:
    kinds = Counter(change.kind for change in redline.changes)
    tally = ", ".join(f"{count:,} {kind}" for kind, count in kinds.most_common())
    return (
        f"{counted(len(redline.changes), 'change')} in {counted(len(redline.sections), 'section')}: {tally}"
    )


def number_text(number: ChangedNumber) -> str:
    values = [shown(float(value)) for value in (number.before, number.after) if value is not None]
    alone = "new" if number.before is None else "struck" if number.after is None else ""
    return " ".join(filter(None, (" -> ".join(values), number.unit, alone)))


def say_redline(redline: Redline) -> None:
    say(f"{redline.revision or ' and '.join(redline.files)}{redline.title and f': {redline.title}'}")
    for note in redline.notes:
        say(note)
    if redline.cover_changes:
        say(f"{counted(len(redline.cover_changes), 'change')} on the cover sheet or in the comments.")
    if redline.changes:
        say(f"\n{headline(redline)}.\nSections: {', '.join(filter(None, redline.sections))}\n")
        _say_changes(redline.changes)
    for parameter in redline.parameters:
        step = ChangedNumber(before=parameter.before, after=parameter.after, unit=parameter.unit)
        say(f"\nParameter {parameter.name}: {number_text(step)}")
        if parameter.unchanged_in:
            say(
                f"  The old value still stands in {', '.join(parameter.unchanged_in)}. "
                "The trial changes it there too."
            )
    if redline.changes:
        say(f"\n{counted(len(redline.affected_cases), 'case')} affected.")
    say_trials(redline.results)
    modelled = [entry for entry in redline.needs_model if entry.covered]
    _say_list("Needs a model", [f"{e.clause}{' (grey box)' * e.grey_box}: {e.reason}" for e in modelled])
    if redline.not_covered:
        say(f"\nNot covered by the catalogue: {counted(len(redline.not_covered), 'changed clause')}.")
    unread = [
        f"{change.clause}: {change.unread_equations}" for change in redline.changes if change.unread_equations
    ]
    _say_list("Changed clauses with equations or pictures that cannot be read", unread)
    if redline.grey_boxes:
        parsed = len(redline.grey_boxes) - len(redline.unparsed_grey_boxes)
        say(f"\nGrey boxes: {parsed:,} of {counted(len(redline.grey_boxes), 'instruction')} parsed.")
    _say_list("Not parsed", redline.unparsed_grey_boxes)
    _say_baseline(redline)


def _say_changes(changes: Sequence[ClauseChange]) -> None:
    # What the catalogue covers comes first, and what is only renumbered last.
    first = set(map(id, sorted(changes, key=lambda c: (c.kind == "renumbered", not c.covered))[:_MOST]))
    rows = [
        (
            f"{change.clause}{' (grey box)' * bool(change.grey_box)}",
            f"{change.kind}{f', was {change.was}' if change.was else ''}",
            change.effect if change.covered else "not covered",
            len(change.cases),
            "; ".join(map(number_text, change.numbers[:2])) + "; ..." * (len(change.numbers) > 2),
        )
        for change in changes
        if id(change) in first
    ]
    say_table(("Clause", "Change", "Effect", "Cases", "Numbers"), rows)
    if len(changes) > _MOST:
        say(f"... and {len(changes) - _MOST:,} more on the page.")


def _say_list(title: str, lines: Sequence[str]) -> None:
    if lines:
        more = [f"... and {len(lines) - _MOST:,} more on the page."] * (len(lines) > _MOST)
        say("\n  ".join([f"\n{title}:", *lines[:_MOST], *more]))


def _say_baseline(redline: Redline) -> None:
    baseline = redline.baseline
    if baseline.known or baseline.unchecked or redline.suspect:
        say(
            f"\nBaseline, as of {baseline.as_of}: "
            f"{counted(baseline.known, 'clause')} worded as the catalogue "
            f"knows, {len(redline.suspect):,} differently, {len(baseline.unchecked):,} with no fingerprint."
        )
    lines = [f"{entry.clause}: {counted(len(entry.cases), 'case')}" for entry in redline.suspect]
    _say_list("Suspect, until `nodalproof review` records that their cases still hold", lines)
