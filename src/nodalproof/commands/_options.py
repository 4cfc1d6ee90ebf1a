"""Options that several commands share."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from nodalproof.errors import BadInput

if TYPE_CHECKING:
    from nodal_rules import Rulebook
    from nodalproof.runs.selection import Scope

AsOf = Annotated[
    str | None, typer.Option("--as-of", metavar="DAY", help="The Operating Day, such as 2025-06-10.")
]
With = Annotated[
    list[str] | None,
    typer.Option("--with", metavar="REVISION", help="Force a revision on: NPRR1224, or NPRR1092:submitted."),
]
Without = Annotated[
    list[str] | None, typer.Option("--without", metavar="REVISION", help="Force a revision off.")
]
Set = Annotated[list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Override a parameter.")]
Clauses = Annotated[
    list[str] | None,
    typer.Option("--clause", metavar="ID", help="Only this section or paragraph, and all below it."),
]
Revisions = Annotated[
    list[str] | None,
    typer.Option("--revision", metavar="NPRR", help="Only the clauses that this revision wrote."),
]
Features = Annotated[
    list[Path] | None, typer.Option("--features", metavar="DIR", help="Add your own scenarios.")
]
Golden = Annotated[list[Path] | None, typer.Option("--golden", metavar="DIR", help="Add your own workbooks.")]
Plan = Annotated[
    Path | None, typer.Option("--plan", metavar="TOML", help="A trial plan, which then sets the scope.")
]
NoWholeMarkets = Annotated[
    bool,
    typer.Option(
        "--no-whole-markets", help="Leave out the cases of the market's size. Every report says so."
    ),
]
Jobs = Annotated[int | None, typer.Option(metavar="N", min=1, help="Use this many cores, not all.")]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else, on standard output.")]


def day_of(text: str | None) -> date | None:
    from nodalproof.tables.cells import as_date

    try:
        return None if text is None else as_date(text)
    except ValueError as error:
        raise BadInput(f"--as-of: {error}.") from None


def names_of(options: list[str] | None) -> tuple[str, ...]:
    """A repeated option, each of which may also list several names with commas."""
    return tuple(name.strip() for option in options or () for name in option.split(","))


def overrides_of(options: list[str] | None) -> dict[str, str]:
    from nodal_rules.parameter import find_parameter
    from nodalproof.tables.cells import as_number

    overrides = {}
    for option in options or ():
        name, equals, value = option.partition("=")
        if not equals:
            raise BadInput(f"--set {option}: expected NAME=VALUE, such as ruc_offer_floor=75.")
        parameter = find_parameter(name)
        try:
            overrides[parameter.name] = format(as_number(value, parameter.unit), "f")
        except ValueError as error:
            raise BadInput(f"--set {name}: {error}.") from None
    return overrides


def rulebook_of(
    as_of: str | None, with_: With, without: Without, set_: Set, default: date | None = None
) -> "Rulebook":
    """The rules that the options name. With no day, they are those of `default` or of today."""
    from nodal_rules import Rulebook

    day = day_of(as_of) or default or date.today()
    return Rulebook(day, names_of(with_), names_of(without), overrides_of(set_))


def scope_of(
    clauses: Clauses,
    revisions: Revisions,
    as_of: str | None,
    with_: With,
    without: Without,
    set_: Set = None,
    whole_markets: bool = True,
) -> "Scope":
    from nodalproof.runs.selection import Scope

    return Scope.model_validate(
        {
            "clauses": names_of(clauses),
            "revisions": names_of(revisions),
            "as_of": day_of(as_of),
            "with": names_of(with_),
            "without": names_of(without),
            "set": overrides_of(set_),
            "whole_markets": whole_markets,
        }
    )
