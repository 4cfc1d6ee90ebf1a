"""The check `shadow_price_cap`: each constraint's cap, and its Shadow Price against it (Attachment P)."""

from typing import NamedTuple

from nodal_rules import Rulebook
from nodal_rules.caps.generic import generic_cap
from nodal_rules.caps.special_parameters import LEAST_CAP_F, NET_MARGIN_CAP
from nodal_rules.errors import UnknownRules
from nodalproof.market.days import Days
from nodalproof.replay.keyed_rows import RowReader, as_name, keyed_rows
from nodalproof.replay.settings import Settings
from nodalproof.replay.tally import NO_RULES, Reason, Tally
from nodalproof.tables.cells import as_float, as_text, fold, is_blank
from nodalproof.tables.streaming import Row, Table

_CENT = 0.01
# Flows and limits are published to 0.1 MW, so less than this may be rounding.
_VIOLATION = 0.1 + 1e-9

_IRRESOLVABLE = Reason("Its cap is under the generic one, as that of an irresolvable constraint may be")
_IROL = Reason("Its cap is over the generic one, as that of an IROL may be")
_NO_VOLTAGE = Reason("It is an N-1 constraint with no voltage, and its cap is none of the generic ones")


class Constraint(NamedTuple):
    shadow_price: float
    cap: float
    violated_mw: float | None
    from_kv: float | None
    to_kv: float | None


class Fault(NamedTuple):
    clause: str
    cause: str
    expected: float
    published: float


def check(settings: Settings, days: Days) -> Tally:
    tally = Tally()
    for time, (name, contingency, _), row, table in keyed_rows(days, "constraints", _reader, tally):
        try:
            verdict = _price_fault(row) or _judge_cap(
                row, fold(contingency) == "basecase", settings.rules_at(time)
            )
        except UnknownRules as error:
            tally.skip(time, NO_RULES, f"{table.place()}: {error}")
            continue
        if verdict is None:
            tally.match(time)
        elif isinstance(verdict, Reason):
            tally.skip(time, verdict, table.place())
        else:
            tally.mismatch(time, {"constraint": name, "contingency": contingency}, *verdict, table.place())
    return tally.packed()


def _price_fault(row: Constraint) -> Fault | None:
    price, cap = row.shadow_price, row.cap
    found = f"the Shadow Price is {price:,.2f}"
    if price > cap + _CENT:
        return Fault("22P-3.5", f"{found}, above its cap of {cap:,.2f}", cap, price)
    if price < -_CENT:
        return Fault("22P-3.5", f"{found}, below zero", 0.0, price)
    if (row.violated_mw or 0) > _VIOLATION and price < cap - _CENT:
        cause = f"{found}, and a violation of {row.violated_mw:g} MW should take it to its cap of {cap:,.2f}"
        return Fault("22P-3.5", cause, cap, price)
    return None


def _judge_cap(row: Constraint, base_case: bool, rules: Rulebook) -> Fault | Reason | None:
    # A transformer has two voltages, and the text does not say which counts. An interface has none.
    voltages = [] if base_case else [kv for kv in (row.from_kv, row.to_kv) if kv is not None and kv > 0]
    caps = [generic_cap("contingency", kv, rules) for kv in voltages] or [
        generic_cap("base_case", None, rules)
    ]
    if any(abs(row.cap - cap) <= _CENT for cap in caps):
        return None
    generic = max(caps)
    if not base_case and not voltages:
        return _NO_VOLTAGE
    if row.cap > generic and base_case:
        return _IROL
    if min(rules[LEAST_CAP_F], rules[NET_MARGIN_CAP]) - _CENT <= row.cap < generic:
        return _IRRESOLVABLE
    return Fault(
        "22P-3.5", f"the cap is {row.cap:,.2f}, and the generic cap is {generic:,.2f}", generic, row.cap
    )


def _reader(table: Table) -> RowReader[tuple[str, str, str], Constraint]:
    header = table.header
    name, contingency = header.require("Constraint Name"), header.require("Contingency Name")
    price, cap = header.require("Shadow Price"), header.require("Max Shadow Price")
    number, violated = header.find("Constraint ID"), header.find("Violated MW")
    voltages = header.require("From Station kV"), header.require("To Station kV")

    def optional(cells: Row, column: int | None, unit: str) -> float | None:
        return (
            None if column is None or is_blank(cells[column]) else table.read(cells, column, as_float, unit)
        )

    def read(cells: Row) -> tuple[tuple[str, str, str], Constraint]:
        names = table.read(cells, name, as_name), table.read(cells, contingency, as_name)
        return (*names, "" if number is None else as_text(cells[number])), Constraint(
            table.read(cells, price, as_float, "$/MW"),
            table.read(cells, cap, as_float, "$/MW"),
            optional(cells, violated, "MW"),
            *(optional(cells, column, "kV") for column in voltages),
        )

    return read
