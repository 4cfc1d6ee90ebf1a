"""nodalproof explore"""

import secrets
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from nodalproof import __version__
from nodalproof.commands import _options as options
from nodalproof.commands import _systems as systems
from nodalproof.errors import BadInput
from nodalproof.terminal import progress, say, say_json, say_table, until_stopped

if TYPE_CHECKING:
    from nodalproof.cases.case import Case
    from nodalproof.explore.search import Exploration
    from nodalproof.runs.selection import Selection


def command(
    clause: options.Clauses = None,
    revision: options.Revisions = None,
    operation: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only this operation.")] = None,
    as_of: options.AsOf = None,
    with_: options.With = None,
    without: options.Without = None,
    adapter: systems.Adapter = None,
    url: systems.Url = None,
    python: systems.Python = None,
    seed: Annotated[int | None, typer.Option(min=0, help="Repeat a search. By default a new one.")] = None,
    examples: Annotated[int, typer.Option(min=1, max=100_000, help="Inputs for each operation.")] = 200,
    fresh: Annotated[
        bool, typer.Option("--fresh", help="Ask no system, and write every input as a scenario.")
    ] = False,
    timeout: systems.Timeout = systems.TIMEOUT,
    start_timeout: systems.StartTimeout = None,
    client_cert: systems.ClientCert = None,
    client_key: systems.ClientKey = None,
    ca: systems.Ca = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the scenarios go.")] = Path("explored"),
    json: options.Json = False,
) -> None:
    """Search for inputs on which a system differs from the reference.

    Each difference is cut down to its smallest input, and written as a scenario.
    """
    import hypothesis

    from nodal_rules.revision import revision_id
    from nodalproof.catalogue.loading import load_catalogue
    from nodalproof.catalogue.wholeness import left_out_of
    from nodalproof.explore.generating import scratch_storage
    from nodalproof.explore.journal import Journal
    from nodalproof.explore.search import Exploration, explore
    from nodalproof.reports.staging import check_folder
    from nodalproof.runs.own_files import select_with
    from nodalproof.runs.suite import suite_digest
    from nodalproof.systems.reference import Reference

    remote = systems.remote_of(adapter, url, python, timeout, start_timeout, (client_cert, client_key, ca))
    if fresh and remote:
        raise BadInput(
            "--fresh asks no system. Write the scenarios first, then give them to `run --features`."
        )
    check_folder(out)
    scope = options.scope_of(clause, revision, as_of, with_, without)
    # Fresh questions are written for a vendor too.
    selection = select_with(
        scope.model_copy(update={"whole_markets": False}), {}, vendor=fresh or remote is not None
    )
    groups = _by_operation(selection, options.names_of(operation))
    seed = secrets.randbelow(10**12) if seed is None else seed
    origin = f"Written by nodalproof {__version__} explore, with --seed {seed} --examples {examples}."
    if fresh:
        return _write_fresh(groups, examples, seed, origin, out, json, selection)
    system = remote or Reference()
    lacking = {name: left_out_of(name, load_catalogue()) for name in map(revision_id, scope.revisions)}
    head = Exploration(
        verdict="incomplete",
        partial={name: text for name, text in lacking.items() if text},
        seed=seed,
        examples=examples,
        harness=f"nodalproof {__version__}",
        hypothesis=hypothesis.__version__,
        suite_digest=suite_digest(),
        system=system.identity,
        scope=scope,
        rules_not_asked=selection.not_asked.rules,
        problems=[],
        operations=[],
        not_finished=[cases[0].request.operation for cases in groups],
    )
    journal = Journal(head, system, out, origin)
    with until_stopped(), scratch_storage(), system, progress("Exploring", len(groups) * examples) as advance:
        for cases in groups:
            watch = partial(journal.note, advance=advance)
            journal.finish(
                explore(system, cases, load_catalogue(), examples, seed, not as_of, watch), advance
            )
    exploration = journal.write()
    say_json(exploration.model_dump(mode="json")) if json else _say(exploration, journal.scenarios)
    raise typer.Exit(0 if exploration.verdict == "passed" else 1)


def _by_operation(selection: "Selection", names: tuple[str, ...]) -> list[list["Case"]]:
    from difflib import get_close_matches

    from nodal_rules.operation import all_operations

    groups: dict[str, list[Case]] = {}
    for case in selection.cases:
        groups.setdefault(case.request.operation, []).append(case)
    for name in names:
        if name not in groups:
            near = get_close_matches(name, groups, n=1)
            hint = f"Did you mean {near[0]}?" if near else "`nodalproof calc --list` shows them."
            if name in all_operations() and selection.not_asked.rules:
                hint = "If its rules were never in force, name their revision with --with."
            raise BadInput(f"--operation {name}: no such operation is in scope. {hint}")
    chosen = [groups[name] for name in sorted(set(names) or groups)]
    day = selection.scope.as_of
    return [[case for case in cases if case.request.rules.as_of == day] or cases for cases in chosen]


def _write_fresh(
    groups: list[list["Case"]],
    count: int,
    seed: int,
    origin: str,
    out: Path,
    json: bool,
    selection: "Selection",
) -> None:
    from nodalproof.atomic import write_file
    from nodalproof.catalogue.loading import load_catalogue
    from nodalproof.explore.generating import generate, scratch_storage
    from nodalproof.explore.scenario_text import feature_text, scenario_text

    scenarios, barren = [], []
    with scratch_storage(), progress("Drawing", len(groups)) as advance:
        for cases in groups:
            questions = generate(cases, count, seed, other_days=not selection.scope.as_of)
            scenarios += [scenario_text(question, cases, load_catalogue()) for question in questions]
            barren += [] if questions else [cases[0].request.operation]
            advance()
    if not scenarios:
        raise BadInput("No fresh input in this scope has one right answer. Widen the scope.")
    path = out / f"fresh-{seed}.feature"
    write_file(path, feature_text("Fresh questions", [origin], scenarios))
    if json:
        say_json({"format": 1, "seed": seed, "scenarios": len(scenarios), "file": str(path), "none": barren})
    else:
        say(f"Wrote {len(scenarios):,} scenarios to {path}, with the seed {seed}.")
        if barren:
            say(f"No fresh input with one right answer was found for {', '.join(barren)}.")
        if unreal := selection.not_asked.rules:
            say(_not_asked(unreal))


def _not_asked(switches: list[str]) -> str:
    return f"Rules that were never in force are left out unless you name them: {', '.join(switches)}."


def _say(exploration: "Exploration", path: Path) -> None:
    asked = [found for found in exploration.operations if found.note not in ("unsupported", "not asked")]
    scenarios = [difference.scenario for found in asked for difference in found.differences]
    for scenario in scenarios[:3]:
        say(scenario)
    rows = [(f.operation, f.agreed, f.differed, f.unanswered, f.note) for f in asked]
    say_table(("Operation", "Agreed", "Differed", "Unanswered", ""), rows)
    say("\n".join(["", *exploration.problems]))
    say(f"System:  {exploration.system.name} {exploration.system.version}".rstrip())
    say(f"Seed:    {exploration.seed}")
    if exploration.system.is_reference:
        say("Note:    The reference was compared with itself.")
    if left := len(exploration.operations) - len(asked):
        say(f"Note:    {left:,} of the operations in scope are unsupported or were not asked.")
    if idle := [found.operation for found in asked if not found.agreed + found.differed + found.unanswered]:
        say(f"Note:    Nothing was compared for {', '.join(idle)}.")
    for name, left_out in exploration.partial.items():
        say(f"Note:    {name} is partial, and cannot pass. {left_out}")
    if exploration.rules_not_asked:
        say(f"Note:    {_not_asked(exploration.rules_not_asked)}")
    if left := len(exploration.not_finished):
        say(f"Note:    The search was stopped, with {left:,} of its operations not finished.")
    if scenarios:
        say(f"Found:   {len(scenarios):,} written to {path}, which `run --features` takes.")
    say(f"Verdict: {exploration.verdict.upper()}")
