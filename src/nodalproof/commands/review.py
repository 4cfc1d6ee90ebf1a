"""nodalproof review"""

from pathlib import Path
from typing import Annotated

import typer

from nodalproof.commands import _options as options
from nodalproof.commands import _redline_options as shared
from nodalproof.errors import BadInput
from nodalproof.terminal import say, say_json


def command(
    file: Annotated[Path, typer.Argument(help="The document whose baseline made cases suspect.")],
    by: Annotated[str, typer.Option(metavar="NAME", help="Who read the wording against the cases.")],
    clause: options.Clauses = None,
    all_: Annotated[
        bool, typer.Option("--all", help="Every clause that the document makes suspect.")
    ] = False,
    note: Annotated[str | None, typer.Option(metavar="TEXT", help="What the review found.")] = None,
    as_of: shared.BaselineDay = None,
    reviews: shared.Reviews = shared.REVIEWS,
    json: options.Json = False,
) -> None:
    """Record that a clause's cases still hold for a document's wording.

    `redline` then stops marking them suspect, for that wording and no other.
    """
    from nodalproof.catalogue.loading import load_catalogue
    from nodalproof.redlines.document import read_document
    from nodalproof.redlines.reviews import record_reviews

    citations = options.names_of(clause)
    if bool(citations) == all_:
        raise BadInput("Name what you reviewed, with either --clause ID or --all.")
    if not by.strip():
        raise BadInput("--by: name who made the review.")
    document, day = read_document(file), options.day_of(as_of)
    recorded = record_reviews(document, load_catalogue(), reviews, citations, by.strip(), note, day)
    if json:
        say_json({"format": 1, "recorded": [entry.model_dump(mode="json") for entry in recorded]})
    elif recorded:
        say("\n  ".join([f"Recorded in {reviews}:", *(entry.clause for entry in recorded)]))
    else:
        say("Nothing to record: that wording is already known.")
