"""redline.html: each change, with its effect beside it."""

from itertools import groupby

from nodalproof.catalogue.model import Catalogue
from nodalproof.impact.page import TRIAL_HELPERS
from nodalproof.redlines.blocks import CELL
from nodalproof.redlines.edits import Edits, Piece
from nodalproof.redlines.model import Redline
from nodalproof.redlines.summary import headline, number_text
from nodalproof.reports.pages import render

Cells = list[list[Piece]]


def redline_page(redline: Redline, catalogue: Catalogue) -> str:
    return render(
        "redline.html",
        **TRIAL_HELPERS,
        redline=redline,
        headline=headline(redline) if redline.changes else "None",
        sections=[(name, list(changes)) for name, changes in groupby(redline.changes, lambda c: c.section)],
        summaries={clause.key: clause.summary for clause in catalogue.clauses},
        results={trial.id: (number, trial) for number, trial in enumerate(redline.results)},
        number_text=number_text,
        blocks=_blocks,
        compared=lambda change: list(Edits(change["before"], change["after"]).pieces()),
    )


def _blocks(pieces: list[Piece]) -> list[tuple[bool, list[Cells]]]:
    """Runs of lines that are or are not a table's rows. Each line is its cells."""
    lines: list[Cells] = [[[]]]
    for kind, text in pieces:
        for at, line in enumerate(text.split("\n")):
            lines += [[[]]] if at else []
            for column, cell in enumerate(line.split(CELL.strip())):
                lines[-1] += [[]] if column else []
                lines[-1][-1] += [Piece(kind, cell)] if cell else []
    return [(table, list(run)) for table, run in groupby(lines, lambda cells: len(cells) > 1)]
