"""nodalproof clear"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from nodalproof.commands import _options as options
from nodalproof.errors import BadInput
from nodalproof.terminal import say, say_json


def command(
    process: Annotated[Literal["dam", "ruc"], typer.Argument(case_sensitive=False, help="What to run.")],
    case: Annotated[
        Path, typer.Argument(help="A JSON, YAML or .xlsx case, a PGLib .json file, or - for standard input.")
    ],
    as_of: options.AsOf = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    gap: Annotated[
        float | None, typer.Option(metavar="PERCENT", help="Stop this near the optimum. The case's, or 0.1.")
    ] = None,
    time_limit: Annotated[
        float | None, typer.Option(metavar="SECONDS", help="For the search. The case's, or 600.")
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Where the files go. reports/dam or reports/ruc by default."),
    ] = None,
    json: options.Json = False,
) -> None:
    """Clear the Day-Ahead Market or run RUC, and write the awards, prices and a commitment chart.

    The rules are those of the case's Operating Day unless --as-of names another. Exits 1 when the time limit
    ends the search. `nodalproof calc dam_clearing --list` and `ruc_commitment --list` show a case's fields.
    """
    from nodal_rules import Rejected
    from nodalproof.clearing.reporting import FILES, files, say_summary
    from nodalproof.clearing.running import prepare, solve
    from nodalproof.reports.staging import check_folder, write_together

    folder = out or Path("reports", process)
    check_folder(folder)
    if case.resolve() in [(folder / name).resolve() for name in FILES]:
        raise BadInput(f"--out {folder}: the results would replace {case}. Name another folder.")
    if gap is not None and not 0 <= gap < 100:
        raise BadInput(f"--gap {gap:g}: expected a percentage from 0 to below 100.")
    if time_limit is not None and not 0 < time_limit < float("inf"):
        raise BadInput(f"--time-limit {time_limit:g}: expected a number of seconds above 0.")
    limits = {name: given for name, given in (("gap", gap), ("time_limit", time_limit)) if given is not None}
    try:
        job = prepare(
            process, case, lambda day: options.rulebook_of(as_of, with_, without, set_, day), limits
        )
        clearing = solve(job)
    except Rejected as error:
        raise BadInput(f"{'standard input' if str(case) == '-' else case}: {error}.") from None
    write_together(folder, files(clearing))
    if json:
        say_json(clearing.to_json())
    else:
        say_summary(clearing)
        say(f"\nReport: {folder / FILES[-1]}")
    if clearing.result.status != "optimal":
        raise typer.Exit(1)
