"""A replay for people: a few lines for the terminal, and the files of its report."""

import csv
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from nodalproof.replay.page import replay_page
from nodalproof.replay.results import Checked, Replay, replay_json
from nodalproof.replay.wording import clock_text, rate_text, subject_of
from nodalproof.reports.staging import write_together

_MOST_SHOWN = 10
_COLUMNS = ("clause", "cause", "mw", "expected", "published", "error", "place")


def summary(replay: Replay) -> str:
    lines = [line for checked in replay.checks for line in (*_check_lines(checked), "")]
    lines += [f"{name} was not run. {reason}" for name, reason, _ in replay.not_run]
    passed_over = replay.files.passed_over
    lines += [f"Passed over {file}, which {reason}." for file, reason in passed_over[:_MOST_SHOWN]]
    if passed_over[_MOST_SHOWN:]:
        lines.append(f"Passed over {len(passed_over) - _MOST_SHOWN:,} more files, which replay.json lists.")
    nothing = not any(checked.total.compared for checked in replay.checks)
    return "\n".join([*lines, f"Verdict: {replay.verdict.upper()}{' (nothing could be compared)' * nothing}"])


def _check_lines(checked: Checked) -> list[str]:
    total, tally = checked.total, checked.tally
    counts = f"{total.matched:,} of {total.compared:,} {checked.check.counts} match"
    rate = f" ({rate_text(total.match_rate)})" if total.compared else ""
    lines = [f"{checked.check.name}: {checked.status.upper()}. {counts}{rate}."]
    for mismatch in islice(tally.mismatches(), _MOST_SHOWN):
        lines.append(f"  {subject_of(mismatch)}, {clock_text(mismatch['time'])}: {mismatch['cause']}.")
    if total.mismatched > _MOST_SHOWN:
        lines.append(f"  ... and {total.mismatched - _MOST_SHOWN:,} more, which mismatches.csv lists.")
    for reason, (rows, _, first) in sorted(tally.reasons.items()):
        lines.append(f"  {rows:,} cannot be judged. {reason.text}.\n    First: {first}")
    if tally.repeats:
        lines.append(f"  Repeated rows, counted once: {tally.repeats:,}.")
    return lines


def write_replay(replay: Replay, out: Path) -> Path:
    """Write the report's files, and return the path of its page."""
    files: dict[str, bytes | Iterable[bytes]] = {
        "replay.html": _encoded([replay_page(replay)]),
        "mismatches.csv": _encoded(_mismatches_csv(replay)),
        "replay.json": _encoded(replay_json(replay)),
    }
    write_together(out, files)
    return out / "replay.html"


def _encoded(pieces: Iterable[str]) -> Iterator[bytes]:
    return (piece.encode("utf-8", "backslashreplace") for piece in pieces)


class _Echo:
    """A file for `csv.writer`, which then returns each line instead of storing it."""

    def write(self, line: str) -> str:
        return line


def _mismatches_csv(replay: Replay) -> Iterator[str]:
    writer = csv.writer(_Echo())
    yield "\ufeff"  # tells Excel that the text is UTF-8
    yield writer.writerow(("check", "subject", "time", *_COLUMNS))
    for checked in replay.checks:
        for mismatch in checked.tally.mismatches():
            cells = (subject_of(mismatch), clock_text(mismatch["time"]), *map(mismatch.get, _COLUMNS))
            yield writer.writerow((checked.check.name, *map(_inert, cells)))


def _inert(cell: object) -> object:
    """Text that a spreadsheet would take for a formula gets an apostrophe."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell
