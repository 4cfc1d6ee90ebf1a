"""The check `asdc`: each published point of an Ancillary Service Demand Curve, from the hour's plan."""

from bisect import bisect_left
from collections import defaultdict
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from nodal_rules import Rulebook
from nodal_rules.curves import Pairs, price_below
from nodal_rules.errors import Rejected, UnknownRules
from nodal_rules.reserves import demand_curve_parameters as p
from nodal_rules.reserves.aordc import aordc
from nodal_rules.reserves.demand_curves import demand_curves, require_demand_curves, ruc_demand_curves
from nodal_rules.services import SERVICES, Service
from nodal_rules.units import MW_TOLERANCE
from nodal_rules.working import show_working
from nodalproof.market.days import Days
from nodalproof.market.layouts import SERVICE
from nodalproof.replay.keyed_rows import RowReader, keyed_rows
from nodalproof.replay.settings import Settings
from nodalproof.replay.tally import NO_RULES, Reason, Tally
from nodalproof.tables.cells import Cell, as_datetime, as_float, as_text, fold
from nodalproof.tables.streaming import Row, Table

_CODES: dict[Service, str] = dict(zip(SERVICES, ("REGUP", "REGDN", "RRS", "ECRS", "NSPIN"), strict=True))
_SPELLINGS = {fold(name): service for service, code in _CODES.items() for name in (service, code)}
# Prices are published to the cent, and the text does not say whether they are rounded or cut.
_CENT = 0.01 + 1e-9
# Reg-Up and RRS may each have picked the segment next to ours, which moves what is left by as many.
_SEGMENTS_ASIDE = 2

_NO_PLAN = Reason("The Ancillary Service Plan of its hour was not given for all five services", gap=True)
_BAD_PLAN = Reason("The rules give no curves for the plan of its hour", gap=True)
_ROUNDING = Reason("It is a nearby segment of the AORDC, as another fair rounding of 4.4.12(7) would give")

Plan = tuple[tuple[Service, float], ...]


class Curves(NamedTuple):
    by_service: dict[Service, Pairs]
    mw_is_open: bool
    """A share of the MCL is no whole MW, so that every later segment may stand 1 MW aside."""


def check(settings: Settings, days: Days) -> Tally:
    tally = Tally()
    hours: dict[datetime, dict[Service, float]] = defaultdict(dict)
    for hour, planned, mw, _ in keyed_rows(days, "plan", _plan_reader):
        hours[hour][planned] = mw
    plans = {hour: tuple(sorted(plan.items())) for hour, plan in hours.items() if len(plan) == len(SERVICES)}
    for hour, (service, _, ruc), (mw, published), table in keyed_rows(
        days, "demand_curves", _point_reader, tally
    ):
        try:
            require_demand_curves(rules := settings.rules_at(hour))
            verdict = _judge(service, mw, published, plans.get(hour), bool(ruc), rules)
        except UnknownRules as error:
            tally.skip(hour, NO_RULES, f"{table.place()}: {error}")
        except Rejected as error:
            tally.skip(hour, _BAD_PLAN, f"{table.place()}: {error}")
        else:
            if verdict is None:
                tally.match(hour)
            elif isinstance(verdict, Reason):
                tally.skip(hour, verdict, table.place())
            else:
                clause = "5.5.2(2)" if ruc else "4.4.12"
                tally.mismatch(
                    hour, {"service": _CODES[service]}, clause, *verdict, published, table.place(), mw=mw
                )
    return tally.packed()


def _judge(
    service: Service, mw: float, published: float, plan: Plan | None, ruc: bool, rules: Rulebook
) -> tuple[str, float | None] | Reason | None:
    """A point carries the price of the MW that ends at its quantity."""
    found = f"at {mw:g} MW the price is {published:,.2f}"
    if plan is None:
        return _judge_without_plan(service, mw, published, rules, found)
    curves = _curves(plan, ruc, rules)
    curve = curves.by_service[service]
    expected, beyond = _price(curve, mw), mw > curve[-1][0] + MW_TOLERANCE
    if published == 0 if beyond else abs(published - expected) <= _CENT:
        return None
    segments = aordc(rules).points
    if service != "reg_down" and rules.has("NPRR1268") and (curves.mw_is_open or expected <= segments[0]):
        aside = 1 if curves.mw_is_open else 0
        highest, lowest = (_place(segments, _price(curve, at)) for at in (mw - aside, mw + aside))
        near = segments[max(highest - _SEGMENTS_ASIDE, 0) : lowest + _SEGMENTS_ASIDE + 1]
        fair = (*(near if _price(curve, mw + aside) <= segments[0] else ()), _price(curve, mw - aside))
        if mw <= curve[-1][0] + aside and any(abs(published - price) <= _CENT for price in fair):
            return _ROUNDING
    if beyond:
        return f"{found}, and the curve should end at {curve[-1][0]:g} MW", None
    return f"{found}, and should be {expected:,.2f}", expected


def _judge_without_plan(
    service: Service, mw: float, published: float, rules: Rulebook, found: str
) -> tuple[str, float | None] | Reason | None:
    """NPRR1268 fixes each curve's first price, and every other is one of the AORDC's, whatever the plan."""
    if not rules.has("NPRR1268"):
        return _NO_PLAN
    top = _curves(tuple((name, 1.0) for name in SERVICES), False, rules).by_service[service][0][1]
    if mw == 0 or service == "reg_down":
        return None if abs(published - top) <= _CENT else (f"{found}, and should be {top:,.2f}", top)
    segments = aordc(rules).points
    place = _place(segments, published)
    floor = rules[p.ASDC_FLOOR] if rules.has("NPRR1269") else 0.0
    fair = (top, floor, *segments[max(place - 1, 0) : place + 1])
    if any(abs(published - price) <= _CENT for price in fair):
        return _NO_PLAN
    return f"{found}, which is no price of the AORDC under any plan", None


@lru_cache(maxsize=32)
def _curves(plan: Plan, ruc: bool, rules: Rulebook) -> Curves:
    with show_working() as working:
        curves = (ruc_demand_curves if ruc else demand_curves)(dict(plan), rules)
    return Curves(dict(curves), "asdc-whole-mw" in working.interpretations)


def _price(curve: Pairs, mw: float) -> float:
    """As `price_below`, which would walk the thousands of points of a curve for each of them."""
    after = bisect_left(curve, mw, key=lambda point: point[0])
    return price_below(curve[max(after - 1, 0) : after + 1], mw)


def _place(segments: tuple[float, ...], price: float) -> int:
    return bisect_left(segments, -price, key=float.__neg__)


def _service(cell: Cell) -> Service:
    if (service := _SPELLINGS.get(fold(as_text(cell)))) is None:
        raise ValueError(f'expected one of {", ".join(_CODES.values())}, found "{as_text(cell)}"')
    return service


def _plan_reader(table: Table) -> RowReader[Service, float]:
    service, quantity = table.header.require(*SERVICE), table.header.require("Quantity")
    return lambda cells: (table.read(cells, service, _service), table.read(cells, quantity, as_float, "MW"))


def _point_reader(table: Table) -> RowReader[tuple[Service, str, str], tuple[float, float]]:
    header = table.header
    service, ruc = header.require(*SERVICE), header.find("RUC Time Stamp")
    number, quantity, price = map(header.require, ("Demand Curve Point", "Quantity", "Price"))
    moment = lru_cache(as_datetime)

    def read(cells: Row) -> tuple[tuple[Service, str, str], tuple[float, float]]:
        point = f"point {table.read(cells, number, as_float):g}"
        run = "" if ruc is None else f"of the RUC at {table.read(cells, ruc, moment)}"
        values = table.read(cells, quantity, as_float, "MW"), table.read(cells, price, as_float, "$/MW/h")
        return (table.read(cells, service, _service), point, run), values

    return read
