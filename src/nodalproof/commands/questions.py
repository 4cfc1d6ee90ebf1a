"""nodalproof questions"""

from pathlib import Path
from typing import Annotated

import typer

from nodalproof.commands import _options as options
from nodalproof.errors import BadInput
from nodalproof.terminal import say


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
    out: Annotated[Path, typer.Option(metavar="FILE", help="An .xlsx or .csv file.")] = Path(
        "questions.xlsx"
    ),
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Write the cases' inputs with empty answer cells, for `run --answers` to grade."""
    from nodalproof.commands._trial import trial_of
    from nodalproof.questions.asking import tables_of
    from nodalproof.questions.layout import question_id
    from nodalproof.questions.writing import write_questions

    if out.suffix.lower() not in (".xlsx", ".csv"):
        raise BadInput(f"--out {out}: name an .xlsx or a .csv file.")
    if out.exists() and not force:
        raise BadInput(f"{out}: exists, and may hold answers. Name another with --out, or add --force.")
    scope = options.scope_of(clause, revision, as_of, with_, without, set_, not no_whole_markets)
    selection = trial_of(scope, plan, features, golden, vendor=True).selection
    requests = [case.request for case in selection.asked]
    write_questions(tables_of(requests), selection.scope, out)
    say(f"Wrote {len(set(map(question_id, requests))):,} questions to {out.absolute()}")
    again = f" --plan {plan}" if plan else " with the same --features and --golden" * bool(features or golden)
    say(f"Fill in the answers, then: nodalproof run --answers {out}{again}")
    if markets := sum(case.whole_market for case in selection.asked):
        how = "whole_markets = false in the plan's [scope]" if plan else "--no-whole-markets"
        say(f"Whole markets, too large to answer by hand: {markets}. {how} leaves them out.")
