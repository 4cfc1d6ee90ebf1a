"""nodalproof replay"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from nodalproof.commands import _options as options
from nodalproof.errors import BadInput
from nodalproof.terminal import say


def command(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="ERCOT's reports: CSV, .xlsx, zips or folders.")
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the report goes.")] = Path("reports"),
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    ordc_mean: Annotated[
        str | None, typer.Option(metavar="MW", help="The Season's shifted mean, for the ORDC adders.")
    ] = None,
    ordc_deviation: Annotated[
        str | None, typer.Option(metavar="MW", help="The Season's standard deviation, for the ORDC adders.")
    ] = None,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
    json: options.Json = False,
) -> None:
    """Check ERCOT's published results against the rules of their own day.

    Files are known by their columns. Each check runs if its reports are among them.
    """
    from datetime import date

    from nodalproof.replay.checks import replay
    from nodalproof.replay.results import replay_json
    from nodalproof.replay.settings import Settings
    from nodalproof.replay.writing import summary, write_replay
    from nodalproof.reports.staging import check_folder
    from nodalproof.workers import Workers

    # A misspelt revision and a folder that cannot be written are found before the work, not after it.
    rules = options.rulebook_of(None, with_, without, set_, default=date.max)
    overrides = tuple((name, str(amount)) for name, amount in rules.overrides.items())
    settings = Settings(rules.with_, rules.without, overrides, _season(ordc_mean, ordc_deviation))
    check_folder(out)
    with Workers(scheduler, jobs) as workers:
        result = replay(files, settings, workers)
    report = write_replay(result, out)
    if json:
        sys.stdout.writelines(replay_json(result))
    else:
        say(f"{summary(result)}\nReport: {report.absolute()}")
    raise typer.Exit(0 if result.verdict == "passed" else 1)


def _season(mean: str | None, deviation: str | None) -> tuple[float, float] | None:
    from nodalproof.tables.cells import as_float

    if mean is None and deviation is None:
        return None
    if mean is None or deviation is None:
        raise BadInput("--ordc-mean and --ordc-deviation go together. Give both.")
    try:
        season = as_float(mean, "MW"), as_float(deviation, "MW")
    except ValueError as error:
        raise BadInput(f"--ordc-mean, --ordc-deviation: {error}.") from None
    if season[1] <= 0:
        raise BadInput(f"--ordc-deviation: must be above zero, found {deviation}.")
    return season
