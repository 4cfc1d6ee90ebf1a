"""impact.html: what moves, with charts."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import accumulate, groupby
from operator import attrgetter
from typing import Any

from nodal_rules import Rulebook
from nodalproof.impact.model import Impact, MarketImpact, Period, Run, Shortage, ShortagePrices
from nodalproof.impact.summary import SERVICE_NAMES, counted, dollars, market_notes
from nodalproof.reports.pages import render

_MOST_RUNS_DRAWN = 1000
_PIXELS = 250


def _before_and_after(before: Sequence[Any], after: Sequence[Any]) -> list[dict[str, Any]]:
    return [
        {"name": "Before", "points": _thinned(before), "colour": "#8a94a3", "width": 4},
        {"name": "After", "points": _thinned(after), "colour": "#1656a8"},
    ]


def _thinned(points: Sequence[Any]) -> Sequence[Any]:
    """Without the points that a chart is too small to show. Both ends of a step stay."""
    if len(points) <= 2 * _PIXELS:
        return points
    spans = [(max(axis) - min(axis)) / _PIXELS or 1 for axis in zip(*points, strict=True)]
    cells = groupby(points, lambda point: (point[0] // spans[0], point[1] // spans[1]))
    return [*(next(cell) for _, cell in cells), points[-1]]


def _difference(before: object, after: object) -> float | None:
    try:
        return None if isinstance(before, bool) else float(str(after)) - float(str(before))
    except ValueError:
        return None


# What `trials.html` needs.
TRIAL_HELPERS: dict[str, Any] = {
    "before_and_after": _before_and_after,
    "difference": _difference,
    "rules_text": Rulebook.from_json,
    "counted": counted,
}


def impact_page(impact: Impact) -> str:
    return render(
        "impact.html",
        **TRIAL_HELPERS,
        impact=impact,
        services=SERVICE_NAMES,
        dollars=dollars,
        market_notes=market_notes,
        shortage_charts=list(_shortage_charts(impact.shortage)) if impact.shortage else [],
        market_charts=_market_charts(impact.market) if impact.market else None,
    )


def _shortage_charts(shortage: Shortage) -> Iterator[tuple[str, str, list[dict[str, Any]]]]:
    def series(price: Callable[[ShortagePrices], float]) -> list[dict[str, Any]]:
        before = [(level.reserves, price(level.before)) for level in shortage.levels]
        return _before_and_after(before, [(level.reserves, price(level.after)) for level in shortage.levels])

    yield "System Lambda", "$/MWh", series(attrgetter("system_lambda"))
    yield "System Lambda before the VOLL cap", "$/MWh", series(attrgetter("uncapped_system_lambda"))
    for service, name in SERVICE_NAMES.items():
        yield f"{name} MCPC", "$/MW/h", series(partial(_mcpc, service))


def _mcpc(service: str, prices: ShortagePrices) -> float:
    return prices.mcpc[service]


def _market_charts(market: MarketImpact) -> dict[str, Any]:
    """By run for a few days, and by day for more."""
    rows: Sequence[Run | Period]
    if market.run_count <= _MOST_RUNS_DRAWN:
        rows, labels = market.runs, [run.time[5:16].replace("T", " ") for run in market.runs]
        changes = [
            (r.system_lambda_after - r.system_lambda_before) * r.mw * r.minutes / 60 for r in market.runs
        ]
    else:
        rows, labels = list(market.days.values()), list(market.days)
        changes = [day.dollars_change for day in market.days.values()]
    before, after = [row.system_lambda_before for row in rows], [row.system_lambda_after for row in rows]
    return {
        "x": "SCED run" if rows is market.runs else "Operating Day",
        "labels": labels,
        "prices": _before_and_after(list(enumerate(before)), list(enumerate(after))),
        "dollars": [{"name": "Running total", "points": list(enumerate(map(round, accumulate(changes))))}],
        "largest": sorted(
            market.runs, key=lambda run: -abs(run.system_lambda_after - run.system_lambda_before)
        )[:10],
    }
