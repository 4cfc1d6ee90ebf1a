"""nodalproof run"""

import sys
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from nodalproof.commands import _options as options
from nodalproof.commands import _systems as systems
from nodalproof.errors import BadInput
from nodalproof.terminal import printable, progress, say


def command(
    clause: options.Clauses = None,
    revision: options.Revisions = None,
    as_of: options.AsOf = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    features: options.Features = None,
    golden: options.Golden = None,
    plan: options.Plan = None,
    no_whole_markets: options.NoWholeMarkets = False,
    adapter: systems.Adapter = None,
    url: systems.Url = None,
    python: systems.Python = None,
    answers: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Grade a filled file from `nodalproof questions`.")
    ] = None,
    jobs: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            min=1,
            max=256,
            help="Ask this many cases at a time. By default one, and of the reference one for each core.",
        ),
    ] = None,
    timeout: systems.Timeout = systems.TIMEOUT,
    start_timeout: systems.StartTimeout = None,
    keep_going: systems.KeepGoing = False,
    client_cert: systems.ClientCert = None,
    client_key: systems.ClientKey = None,
    ca: systems.Ca = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the results and reports go.")] = Path(
        "reports"
    ),
    json: options.Json = False,
) -> None:
    """Run the cases against a system, and write the reports.

    With no system named, the reference implementation answers. Any other system is asked only about rules
    that are or were in force, unless you name others.
    """
    from nodalproof.catalogue.loading import load_catalogue
    from nodalproof.commands._trial import trial_of
    from nodalproof.questions.answers import Answers, read_answers
    from nodalproof.reports.console import summary
    from nodalproof.reports.folder import write_run
    from nodalproof.reports.staging import check_folder
    from nodalproof.runs.results import results_json
    from nodalproof.runs.runner import run
    from nodalproof.runs.selection import Scope
    from nodalproof.systems.base import System
    from nodalproof.systems.reference import Reference
    from nodalproof.systems.several import Several

    certificates = (client_cert, client_key, ca)
    connect = partial(
        systems.remote_of, adapter, url, python, timeout, start_timeout, certificates, keep_going
    )
    remote: System | None = connect()
    if remote and jobs and jobs > 1:
        remote = Several([remote, *filter(None, (connect() for _ in range(jobs - 1)))])
    if remote and answers:
        raise BadInput("Name one system: --adapter, --url, --python or --answers.")
    check_folder(out)
    scope = options.scope_of(clause, revision, as_of, with_, without, set_)
    file = read_answers(answers) if answers else None
    if file and not plan and scope == Scope():
        scope = file.scope
    if no_whole_markets:
        scope = scope.model_copy(update={"whole_markets": False})
    trial = trial_of(scope, plan, features, golden, vendor=bool(remote or file))
    selection = trial.selection
    system: System = remote or Reference()
    if file:
        selection = selection.as_answered(file.answers)
        system = Answers(file, (case.request for case in selection.asked))
        if system.unused:
            note = (
                f"{len(system.unused):,} answers are to questions outside this run, first {system.unused[0]}."
            )
            print(printable(note), file=sys.stderr)
    with progress("Running", len(selection.asked)) as advance:
        results = run(selection, system, load_catalogue(), lambda result: advance(), trial.plan, jobs)
    results.own_files = trial.own_files
    report = write_run(results, out)
    if json:
        print(results_json(results), end="")
    else:
        say(f"{summary(results)}\nReport:  {report.absolute()}")
    raise typer.Exit(0 if results.verdict == "passed" else 1)
