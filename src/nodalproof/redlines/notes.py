"""What a reviewer should know of the documents themselves."""

from collections import defaultdict
from collections.abc import Iterator

from nodal_rules.revision import all_revisions
from nodalproof.redlines.changes import Comparison

_LEFT_OUT = {
    "struck": "text that is struck through by formatting, not by a tracked change. It is left out.",
    "hidden": "hidden text. It is left out.",
    "comment": "comments in its margin. Read them in Word.",
}


def notes_on(comparison: Comparison) -> Iterator[str]:
    old, new, changes = comparison.old, comparison.new, comparison.changes
    if old is new and not new.tracked:
        yield (
            f"{new.name} has no tracked changes. To compare it with another document, name both: "
            "redline OLD NEW."
        )
    elif not changes:
        yield "No clause changes." if old is new else "The two documents word every clause alike."
    yield from comparison.notes
    if old is not new and [line.text for line in old.after.front] != [line.text for line in new.after.front]:
        yield "The cover sheets, or comments ahead of the Protocol language, differ. They are not compared."
    for document in (old,) if old is new else (old, new):
        yield from (f"{document.name} has {_LEFT_OUT[kind]}" for kind in sorted(document.left_out))
        expected = document.tracked or not document.cover.kind
        if expected and not any(passage.section for passage in document.after.outline.passages):
            yield (
                f"{document.name} has no section heading, "
                "such as “6.5.7.3 Security Constrained Economic Dispatch”."
            )
    if new.cover.kind not in ("", "NPRR"):
        yield (
            f"{new.cover.revision or new.cover.kind} revises another document than the Protocols, "
            "so the catalogue does not cover it."
        )
    if old is new and new.tracked and new.cover.sections:
        yield from _against_cover(comparison)
    known = all_revisions().get(new.cover.revision or "")
    if changes and known and known.status != "text not at hand":
        yield f"The reference models {known.id} too: nodalproof impact {known.part_of or known.id}"


def _against_cover(comparison: Comparison) -> Iterator[str]:
    listed = set(comparison.new.cover.sections)
    # A renumbered section is listed under either number.
    changed: dict[str, set[str]] = defaultdict(set)
    for change in comparison.changes:
        for side in filter(None, (change.before, change.after)):
            changed[change.passage.section] |= {side.section, side.section.partition("-")[0]}
    if unlisted := [section for section, names in changed.items() if section and not names & listed]:
        yield f"Changed, but not listed on the cover sheet: {', '.join(unlisted)}."
    if idle := [
        s for s in comparison.new.cover.sections if not any(s in names for names in changed.values())
    ]:
        yield f"Listed on the cover sheet, but with no net change: {', '.join(idle)}."


def cover_changes(comparison: Comparison) -> Iterator[dict[str, str]]:
    """Tracked changes on the cover sheet, or in the comments ahead of the Protocol language."""
    document = comparison.new
    if comparison.old is not document or not document.tracked:
        return
    old = {part.number: line for line in document.before.front for part in line.paragraphs}
    kept = set()
    for line in document.after.front:
        before = next((old[part.number] for part in line.paragraphs if part.number in old), None)
        kept.add(id(before))
        if before is None or before.text != line.text:
            yield {"before": before.text if before else "", "after": line.text}
    yield from ({"before": line.text, "after": ""} for line in document.before.front if id(line) not in kept)
