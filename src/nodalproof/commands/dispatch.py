"""nodalproof dispatch"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, cast

import typer

from nodalproof.commands import _options as options
from nodalproof.errors import BadInput
from nodalproof.terminal import say, say_json, say_table

if TYPE_CHECKING:
    from nodal_rules.dispatch.result import ScedResult

FORMAT = 1


def command(
    case: Annotated[
        Path,
        typer.Argument(
            help="A SCED case as JSON, YAML or .xlsx, a MATPOWER .m file, or - for standard input."
        ),
    ],
    as_of: options.AsOf = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    json: options.Json = False,
) -> None:
    """Dispatch a case, and show its Base Points, Shadow Prices and LMPs.

    The rules are today's unless --as-of names a day. `nodalproof calc sced --list` shows a case's fields.
    """
    from nodal_rules import Rejected
    from nodal_rules.dispatch.dc_opf import dc_opf
    from nodal_rules.dispatch.result import ScedResult
    from nodal_rules.operation import all_operations
    from nodal_rules.optimisation.solvers import NoOptimum
    from nodalproof.cases.shapes import record_shape
    from nodalproof.clearing.slips import stray_buses, with_names
    from nodalproof.inputs import read_input
    from nodalproof.matpower.reading import read_matpower

    rules = options.rulebook_of(as_of, with_, without, set_)
    name = "standard input" if str(case) == "-" else case
    data = None
    try:
        if case.suffix.lower() == ".m":
            facts, notes = read_matpower(case)
            result = dc_opf(facts, rules)
        else:
            operation = all_operations()["sced"]
            data = read_input(case, record_shape(operation.input))
            given = operation.read(data)
            result, notes = cast(ScedResult, operation(given, rules)), stray_buses(given)
    except Rejected as error:
        raise BadInput(f"{name}: {with_names(str(error), data)}.") from None
    except NoOptimum as error:
        raise BadInput(
            f"{name}: {error}, so no price is given. Look for MW or prices of extreme size."
        ) from None
    notes += _violations(result)
    if json:
        say_json(
            {"format": FORMAT, "rules": rules.to_json(), **result.model_dump(mode="json"), "notes": notes}
        )
    else:
        say(f"Rules of {rules}. System Lambda: {_price(result.system_lambda)} $/MWh.")
        _say_result(result)
        if notes:
            say("\n" + "\n".join(notes))


def _violations(result: "ScedResult") -> list[str]:
    amounts = {
        "Generation falls short of the Load": result.under_generation,
        "Generation exceeds the Load": result.over_generation,
        **{f"{row.name} is over its limit": row.violation for row in result.constraints},
    }
    notes = [f"{what} by {_mw(mw)} MW, at the penalty price." for what, mw in amounts.items() if round(mw, 3)]
    return notes + ["The VOLL cap lowered prices. --json has them uncapped too."] * bool(result.uncapped_lmp)


def _price(price: float) -> str:
    return f"{round(price, 2) + 0.0:,.2f}"


def _mw(mw: float) -> float:
    return round(mw, 3)


def _say_result(result: "ScedResult") -> None:
    mcpc, awards = result.mcpc or {}, result.awards or {}
    step_1 = result.reference_lmp if result.reference_lmp != result.lmp else {}
    tables: dict[tuple[str, ...], list[list[object]]] = {
        ("Resource", "Base Point (MW)", *mcpc): [
            [name, _mw(mw), *(_mw(awards[name][s]) if s in awards.get(name, ()) else "" for s in mcpc)]
            for name, mw in result.base_points.items()
        ],
        ("Service", "MCPC ($/MW/h)"): [[service, _price(price)] for service, price in mcpc.items()],
        ("Constraint", "Flow (MW)", "Limit (MW)", "Shadow Price ($/MW)"): [
            [row.name, _mw(row.flow), _mw(row.limit), _price(row.shadow_price)] for row in result.constraints
        ],
        ("Bus", "LMP ($/MWh)", *["Reference LMP ($/MWh)"] * bool(step_1)): [
            [bus, _price(price), *([_price(step_1[bus])] if step_1 else [])]
            for bus, price in result.lmp.items()
        ],
        ("Hub", "LMP ($/MWh)"): [[hub, _price(price)] for hub, price in (result.hub_lmp or {}).items()],
        ("Load Zone", "LMP ($/MWh)"): [
            [zone, _price(price)] for zone, price in (result.load_zone_lmp or {}).items()
        ],
    }
    for header, rows in tables.items():
        if rows:
            say()
            say_table(header, rows)
