"""nodalproof redline"""

from pathlib import Path
from typing import Annotated

import typer

from nodalproof.commands import _options as options
from nodalproof.commands import _redline_options as shared
from nodalproof.terminal import progress, say


def command(
    file: Annotated[Path, typer.Argument(help="A revision request in Word, or the older of two documents.")],
    new: Annotated[Path | None, typer.Argument(help="The newer document, in Word or plain text.")] = None,
    as_of: shared.BaselineDay = None,
    reviews: shared.Reviews = shared.REVIEWS,
    features: options.Features = None,
    golden: options.Golden = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit 1 if a clause is suspect or a change needs a model.")
    ] = False,
    out: shared.Out = Path("reports"),
    json: options.Json = False,
) -> None:
    """Show what a redline changes, in words, numbers and cases.

    With two files, show what changes from the first to the second.
    """
    from nodalproof.catalogue.loading import load_catalogue
    from nodalproof.impact.files import write_report
    from nodalproof.impact.trials import trials
    from nodalproof.redlines.analysis import Analysis
    from nodalproof.redlines.document import read_document
    from nodalproof.redlines.fingerprints import known_fingerprints
    from nodalproof.redlines.page import redline_page
    from nodalproof.redlines.summary import say_redline
    from nodalproof.reports.staging import check_folder
    from nodalproof.runs.suite import shipped_cases, shipped_cases_of, users_cases

    check_folder(out)
    day, documents = options.day_of(as_of), [read_document(path) for path in (file, new) if path]
    catalogue, fingerprints = load_catalogue(), known_fingerprints(reviews)
    own, analysis = (
        users_cases(features or (), golden or ()),
        Analysis(documents, catalogue, fingerprints, day),
    )
    if (switch := analysis.switch).after:
        # A parameter can move the case of a clause that the document never names.
        cases = shipped_cases() + own
        with progress("Trying the new values", len(cases)) as advance:
            redline = analysis.redline(
                cases, list(trials(cases, switch, set(analysis.touched(cases)), advance))
            )
    else:
        redline = analysis.redline((shipped_cases_of(analysis.clauses) if analysis.clauses else ()) + own)
    data, page = write_report(out, "redline", redline, redline_page(redline, catalogue))
    if json:
        print(data, end="")
    else:
        say_redline(redline)
        say(f"\nPage: {page.absolute()}")
    raise typer.Exit(1 if strict and (redline.suspect or redline.needs_model) else 0)
