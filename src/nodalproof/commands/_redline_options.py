"""Options that `redline`, `review` and `impact` share."""

from pathlib import Path
from typing import Annotated

import typer

REVIEWS = Path("nodalproof-reviews.json")

Reviews = Annotated[
    Path,
    typer.Option(
        "--reviews", metavar="FILE", envvar="NODALPROOF_REVIEWS", help="Your own record of reviewed wording."
    ),
]
BaselineDay = Annotated[
    str | None,
    typer.Option(
        "--as-of", metavar="DAY", help="The day of the baseline text, if not the document's own date."
    ),
]
Out = Annotated[Path, typer.Option("--out", metavar="DIR", help="Where the page and its JSON go.")]
