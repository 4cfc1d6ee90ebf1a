"""A result as a grid of Resources by hour, and as lines of price and MW."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from nodal_rules.day_ahead.records import DamResult
from nodal_rules.ruc.records import RucResult
from nodalproof.clearing.running import Clearing

# The chart has this many colours.
_MOST_LINES = 8


class Cell(NamedTuple):
    state: str
    """`committed` by this run, `planned` by its QSE, `decommitted`, or `off`."""
    mw: float


def hour_labels(result: DamResult | RucResult) -> dict[int, str]:
    return {row.hour: f"{row.hour_ending}{'*' * row.repeated_hour}" for row in result.hours}


def commitment_grid(clearing: Clearing) -> dict[str, dict[int, Cell]]:
    grid: dict[str, dict[int, Cell]] = defaultdict(dict)
    result = clearing.result
    if isinstance(result, DamResult):
        for award in result.resource_awards:
            state = "committed" if award.make_whole else "planned" if award.committed else "off"
            grid[award.resource][award.hour] = Cell(state, award.mw)
    else:
        for row in result.projections:
            instructed = {"commit": "committed", "decommit": "decommitted"}.get(row.instruction)
            grid[row.resource][row.hour] = Cell(instructed or ("planned" if row.online else "off"), row.mw)
    return dict(grid)


def line_charts(clearing: Clearing) -> list[dict[str, Any]]:
    result, first = clearing.result, clearing.result.hours[0].hour

    def chart(title: str, unit: str, points: Iterable[tuple[str, int, float | None]]) -> dict[str, Any]:
        lines: dict[str, list[list[float]]] = defaultdict(list)
        for name, hour, amount in points:
            if amount is not None:
                lines[name].append([hour - first, round(amount, 2)])
        series = [{"name": name, "points": sorted(line)} for name, line in list(lines.items())[:_MOST_LINES]]
        return {"title": title, "unit": unit, "series": series}

    if isinstance(result, RucResult):
        charts = [chart("Demand and output", "MW", _output(result))]
    else:
        charts = [
            chart("Energy prices", "$/MWh", _prices(clearing, result)),
            chart("MCPCs", "$/MW/h", ((row.service, row.hour, row.mcpc) for row in result.services)),
        ]
    return [found for found in charts if found["series"]]


def _prices(clearing: Clearing, result: DamResult) -> Iterator[tuple[str, int, float]]:
    """System Lambda, and the Hubs and Load Zones, or the buses where there are none."""
    named = {name for bus in clearing.job.case.buses for name in (bus.load_zone, *bus.hubs) if name}
    yield from (("System Lambda", row.hour, row.system_lambda) for row in result.hours)
    shown = (row for row in result.prices if row.settlement_point in named or not named)
    yield from ((row.settlement_point, row.hour, row.price) for row in shown)


def _output(result: RucResult) -> Iterator[tuple[str, int, float]]:
    committed = dict.fromkeys((row.hour for row in result.hours), 0.0)
    for row in result.projections:
        committed[row.hour] += row.mw if row.instruction == "commit" else 0.0
    yield from (("Demand", row.hour, row.demand) for row in result.hours)
    yield from (("From RUC's commitments", hour, mw) for hour, mw in committed.items())
