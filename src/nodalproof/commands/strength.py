"""nodalproof strength"""

from pathlib import Path
from typing import Annotated

import typer

from nodalproof.commands import _options as options
from nodalproof.terminal import say, say_table


def command(
    clause: options.Clauses = None,
    revision: options.Revisions = None,
    rules: Annotated[
        list[str] | None,
        typer.Option(metavar="PATH", help="Only this part of the reference, such as offers."),
    ] = None,
    operation: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Only the faults of this operation.")
    ] = None,
    outside: Annotated[
        bool, typer.Option("--outside", help="Only the faults that wrap the reference from outside.")
    ] = False,
    sample: Annotated[
        int | None, typer.Option(min=1, help="Plant only this many mutations, drawn at random.")
    ] = None,
    seed: Annotated[int, typer.Option(help="Decides the sample.")] = 0,
    edges: Annotated[
        bool, typer.Option("--edges", help="Also swap < and <=, and count those apart.")
    ] = False,
    jobs: Annotated[
        int | None, typer.Option(min=1, help="How many processes. One per core by default.")
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the findings go.")] = Path(
        "reports/strength"
    ),
    json: options.Json = False,
) -> None:
    """Plant faults in the reference, and count how many the cases catch.

    Exits 1 when a moved parameter or an outside fault survives, or more than 5% of the mutations do. A full
    run takes minutes.
    """
    from nodalproof.atomic import write_file
    from nodalproof.reports.pages import render
    from nodalproof.runs.selection import Scope
    from nodalproof.strength.measuring import Plan, measure

    scope = Scope(clauses=options.names_of(clause), revisions=options.names_of(revision))
    plan = Plan(scope, options.names_of(rules), sample, seed, edges, outside, options.names_of(operation))
    findings = measure(plan, jobs)
    text = findings.model_dump_json(indent=1) + "\n"
    write_file(out / "strength.html", render("strength.html", findings=findings))
    write_file(out / "strength.json", text)
    if json:
        print(text, end="")
    else:
        if rows := [
            (f.place, f.kind, f.cases, f"{f.before}  =>  {f.after}"[:300]) for f in findings.survivors
        ]:
            say_table(("Survivor", "Kind", "Cases", "Change"), rows)
        if wrapped := findings.outside:
            for fault in wrapped.survivors:
                say(f"{fault.operation} {fault.place} [{fault.bug}]: {fault.says}. {fault.why}")
            say(f"Outside faults caught:   {wrapped.score}")
            say(f"Not counted: {len(wrapped.harmless):,} harmless, and {len(wrapped.ruled_out):,} ruled out")
        if findings.kinds:
            say(f"Parameter faults caught: {findings.parameters}")
            say(f"Mutations caught:        {findings.mutations}")
            say(f"Of those, by an input check alone: {findings.by_input_checks:,}")
        say(f"Report: {(out / 'strength.html').absolute()}")
    raise typer.Exit(0 if findings.meets_target else 1)
