"""An impact in a screenful."""

from collections.abc import Iterator, Sequence

from nodalproof.impact.model import Impact, MarketImpact, ShortageLevel
from nodalproof.impact.moves import Move
from nodalproof.impact.trials import Trial
from nodalproof.terminal import say, say_table, shown

SERVICE_NAMES = {"reg_up": "Reg-Up", "rrs": "RRS", "ecrs": "ECRS", "non_spin": "Non-Spin"}
_MOST_CASES, _MOST_MOVES, _WIDTH = 8, 3, 48


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def move_text(move: Move) -> str:
    before, after = (
        text if len(text := shown(value)) <= _WIDTH else f"{text[:_WIDTH]}..."
        for value in (move.before, move.after)
    )
    return f"{move.name}: {before} -> {after} {move.unit}".rstrip()


def say_trials(trials: Sequence[Trial]) -> None:
    moved = [trial for trial in trials if trial.moves]
    if trials:
        say(f"The result moves in {len(moved):,} of the {counted(len(trials), 'case')} run both ways.")
    # Many cases differ only in their own rules, and so move alike.
    distinct = list({str(trial.moves[:_MOST_MOVES]): trial for trial in reversed(moved)}.values())
    for trial in (
        some := [trial for trial in moved if any(trial is other for other in distinct)][:_MOST_CASES]
    ):
        more = [f"... and {len(trial.moves) - _MOST_MOVES:,} more"] * (len(trial.moves) > _MOST_MOVES)
        say("\n    ".join([f"  {trial.title}", *map(move_text, trial.moves[:_MOST_MOVES]), *more]))
    if len(moved) > len(some):
        say(f"  ... and {len(moved) - len(some):,} more on the page.")


def dollars(amount: float, signed: bool = False) -> str:
    whole = round(amount)
    return f"{'-' if whole < 0 else '+' * (signed and whole > 0)}${abs(whole):,}"


def market_notes(market: MarketImpact) -> Iterator[str]:
    yield market.limits
    if market.co_optimised:
        yield (
            "Only energy is cleared, not Ancillary Services, "
            "so their offers and demand curves have no effect here."
        )
    yield (
        "Before the change, "
        f"this dispatch places {market.mw_from_disclosed:,.0f} MW otherwise than ERCOT did."
    )
    if count := market.fallbacks.get("published curve"):
        yield (
            f"{counted(count, 'row')} lacked what a proxy curve needs, "
            "and kept the curve that ERCOT published."
        )
    if count := market.fallbacks.get("held"):
        yield f"{counted(count, 'row')} lacked a limit, a Base Point or any curve, and could not be moved."
    if market.passed_over:
        yield (
            f"Passed over: {'; '.join(market.passed_over[:5])}{' and more' * (len(market.passed_over) > 5)}."
        )


def say_impact(impact: Impact) -> None:
    say("\n".join([f"The impact of {impact.change}", *impact.notes, ""]))
    if impact.parameters:
        rows = [(step.name, step.before, step.after, step.unit) for step in impact.parameters]
        say_table(("Parameter", "Before", "After", "Unit"), rows)
        say()
    for overlap in impact.overlaps:
        say(
            f"Overlap: {', '.join(overlap.revisions[:-1])} and {overlap.revisions[-1]} touch {overlap.clause}"
        )
    say(f"{counted(len(impact.affected_cases), 'case')} affected.")
    say_trials(impact.results)
    if impact.shortage:
        say("\nPrices as an example system runs short, before -> after:")
        say_table(
            ("Reserves, MW", "System Lambda", *SERVICE_NAMES.values()),
            map(_shortage_row, impact.shortage.levels[10::20]),
        )
    if impact.market:
        _say_market(impact.market)


def _shortage_row(level: ShortageLevel) -> list[object]:
    sides = ([side.system_lambda, *map(side.mcpc.get, SERVICE_NAMES)] for side in (level.before, level.after))
    return [level.reserves, *(f"{old:,.0f} -> {new:,.0f}" for old, new in zip(*sides, strict=True))]


def _say_market(market: MarketImpact) -> None:
    say(
        f"\n{counted(market.run_count, 'SCED run')} from {market.first_day} to {market.last_day}: "
        f"{market.runs_moved:,} moved."
    )
    say(f"Mean System Lambda: {market.system_lambda_before:,.2f} -> {market.system_lambda_after:,.2f} $/MWh")
    say(
        f"Energy at System Lambda: {dollars(market.dollars_before)} -> {dollars(market.dollars_after)} "
        f"({dollars(market.dollars_change, signed=True)})\n"
    )
    rows = [
        (
            entry.type,
            round(entry.base_point_before, 1),
            round(entry.base_point_after - entry.base_point_before, 1),
            dollars(entry.dollars_after - entry.dollars_before, signed=True),
        )
        for entry in market.resource_types
    ]
    say_table(("Resource type", "Base Points, MW", "Change, MW", "Change in dollars"), rows)
    say("\n".join(["", *market_notes(market)]))
