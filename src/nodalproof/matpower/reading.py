"""A MATPOWER case as a SCED case, in MATPOWER's DC conventions."""

from math import inf, isfinite, radians
from pathlib import Path
from typing import Any, NamedTuple

from nodal_rules.dispatch.case import ScedCase
from nodal_rules.network.power_flow import BASE_MVA
from nodalproof.errors import BadInput
from nodalproof.matpower.costs import PIECEWISE, POLYNOMIAL, offer_curve
from nodalproof.matpower.parsing import Row, read_tables
from nodalproof.tables.text import read_text

_ISOLATED = 4
# The columns that a DC dispatch uses, under MATPOWER's names and counted from zero.
_COLUMNS = {
    "BUS_I": 0, "BUS_TYPE": 1, "PD": 2, "GS": 4,
    "GEN_BUS": 0, "GEN_STATUS": 7, "PMAX": 8, "PMIN": 9,
    "F_BUS": 0, "T_BUS": 1, "BR_X": 3, "RATE_A": 5, "TAP": 8, "SHIFT": 9, "BR_STATUS": 10,
    "MODEL": 0, "NCOST": 3,
}  # fmt: skip
_UNLIMITED = ("PMAX", "RATE_A")
_ANGLE_LIMITS, _FIRST_COST = slice(11, 13), 4


class Matpower(NamedTuple):
    case: ScedCase
    notes: list[str]
    """What the file holds that the dispatch leaves out."""


class _Element(NamedTuple):
    file: str
    name: str
    row: Row

    def refuse(self, cause: str) -> BadInput:
        return BadInput(f"{self.file}, line {self.row.line}: {self.name}: {cause}.")

    def read(self, *columns: str) -> list[float]:
        numbers = []
        for column in columns:
            if _COLUMNS[column] >= len(self.row.values):
                raise self.refuse(f"the row ends before {column}, which is column {_COLUMNS[column] + 1}")
            numbers.append(number := self.row.values[_COLUMNS[column]])
            if not isfinite(number) and not (number == inf and column in _UNLIMITED):
                raise self.refuse(f"{column} must be a finite number, found {number}".replace("nan", "NaN"))
        return numbers


def read_matpower(path: Path) -> Matpower:
    """A generator is `G` and its row. A branch is `L`, its row and its buses, as in `L7 (4-5)`."""
    file, tables = str(path), read_tables(read_text(path), str(path))
    for table in ("baseMVA", "bus", "gen", "branch", "gencost"):
        if table not in tables or not (tables[table] or table == "branch"):
            raise BadInput(f"{file}: has no mpc.{table}, and a MATPOWER case needs it to be dispatched.")
    for table in ("bus", "gen", "branch"):
        first = tables[table][:1]
        if odd := next((row for row in tables[table] if len(row.values) != len(first[0].values)), None):
            widths = f"{len(odd.values)} columns, and the first has {len(first[0].values)}"
            raise BadInput(f"{file}, line {odd.line}: this row of mpc.{table} has {widths}.")
    if not 0 < (base := tables["baseMVA"][0].values[0]) < inf:
        raise BadInput(f"{file}: mpc.baseMVA must be above zero, found {base:g}.")
    loads = _loads(file, tables["bus"])
    buses = [{"name": _label(bus), "load": mw} for bus, mw in loads.items() if mw is not None]
    resources, branches = _resources(file, tables, loads), _branches(file, tables["branch"], loads, base)
    if len(buses) > 1 and not branches:
        raise BadInput(f"{file}: no branch is in service, so bus {buses[1]['name']} is an island.")
    if not resources:
        raise BadInput(f"{file}: no generator is in service.")
    notes = [
        f"Bus {_label(bus)} is isolated (type 4), and has no LMP." for bus, mw in loads.items() if mw is None
    ]
    if tables.get("dcline"):
        notes.append("The DC lines are left out, as MATPOWER leaves them until toggle_dcline is on.")
    if tight := sum(map(_angle_can_bind, tables["branch"], [base] * len(tables["branch"]))):
        notes.append(f"Angle limits are left out. On {tight} of the branches they are tighter than RATE_A.")
    gtbd = sum(mw for mw in loads.values() if mw is not None)
    case = {"gtbd": gtbd, "buses": buses, "branches": branches, "resources": resources}
    return Matpower(ScedCase.model_validate(case), notes)


def _label(bus: float) -> str:
    return f"{bus:.15g}"


def _loads(file: str, rows: list[Row]) -> dict[float, float | None]:
    """Each bus's load, in which a shunt counts at 1 p.u. of voltage. None for an isolated bus."""
    loads: dict[float, float | None] = {}
    for row in rows:
        element = _Element(file, f"bus {_label(row.values[0])}", row)
        bus, kind, demand, shunt = element.read("BUS_I", "BUS_TYPE", "PD", "GS")
        if bus in loads:
            raise element.refuse("stands twice in mpc.bus")
        loads[bus] = None if kind == _ISOLATED else demand + shunt
    return loads


def _in_service(
    element: _Element, status: str, ends: tuple[str, ...], loads: dict[float, float | None]
) -> bool:
    switched_on, *buses = element.read(status, *ends)
    for bus in buses:
        if bus not in loads:
            raise element.refuse(f"bus {_label(bus)} is not in mpc.bus")
    return switched_on > 0 and None not in map(loads.get, buses)


def _branches(
    file: str, rows: list[Row], loads: dict[float, float | None], base: float
) -> list[dict[str, Any]]:
    branches = []
    for number, row in enumerate(rows, 1):
        ends = [_label(bus) for bus in row.values[:2]]
        name = f"L{number} ({'-'.join(ends)})"
        element = _Element(file, f"branch {name}", row)
        if _in_service(element, "BR_STATUS", ("F_BUS", "T_BUS"), loads):
            reactance, rating, tap, shift = element.read("BR_X", "RATE_A", "TAP", "SHIFT")
            if rating < 0:
                raise element.refuse(f"RATE_A is {rating:g}; write 0 for a branch with no limit")
            branch = {"name": name, "from_bus": ends[0], "to_bus": ends[1], "phase_shift": shift}
            limit = rating if 0 < rating < inf else None
            branches.append(branch | {"reactance": reactance * (tap or 1) * BASE_MVA / base, "limit": limit})
    return branches


def _angle_can_bind(row: Row, base: float) -> bool:
    angles = [abs(angle) for angle in row.values[_ANGLE_LIMITS] if 0 < abs(angle) < 360]
    if not angles or not row.values[_COLUMNS["BR_STATUS"]]:
        return False
    reactance, rating, tap = (row.values[_COLUMNS[column]] for column in ("BR_X", "RATE_A", "TAP"))
    return radians(min(angles)) < abs(reactance * (tap or 1)) * (rating or inf) / base


def _resources(
    file: str, tables: dict[str, list[Row]], loads: dict[float, float | None]
) -> list[dict[str, Any]]:
    generators, costs = tables["gen"], tables["gencost"]
    # A second set of rows prices reactive power.
    if len(costs) not in (len(generators), 2 * len(generators)):
        raise BadInput(f"{file}: mpc.gencost has {len(costs)} rows for {len(generators)} generators.")
    running = []
    for number, (row, cost) in enumerate(zip(generators, costs, strict=False), 1):
        element = _Element(file, f"generator G{number} at bus {_label(row.values[0])}", row)
        if _in_service(element, "GEN_STATUS", ("GEN_BUS",), loads):
            low, high = element.read("PMIN", "PMAX")
            running.append((f"G{number}", element, cost, low, high))
    # More than any one generator could be asked for, which stands in for a PMAX of Inf.
    plenty = 1 + sum(abs(mw or 0) for mw in loads.values()) + sum(abs(unit[3]) for unit in running)
    resources = []
    for name, element, cost, low, high in running:
        if low > high:
            raise element.refuse(f"PMIN of {low:g} MW is above PMAX of {high:g} MW")
        limits = {"lsl": low, "hsl": plenty if high == inf else high}
        offer = _offer(element._replace(row=cost), *limits.values())
        resources.append({"name": name, "bus": _label(element.row.values[0]), "offer": offer, **limits})
    return resources


def _offer(cost: _Element, low: float, high: float) -> object:
    model, count = cost.read("MODEL", "NCOST")
    if model not in (PIECEWISE, POLYNOMIAL):
        raise cost.refuse(f"its cost MODEL is {model:g}, and must be 1 (piecewise linear) or 2 (polynomial)")
    if count < 0:
        raise cost.refuse(f"NCOST cannot be {count:g}")
    wanted = count * (2 if model == PIECEWISE else 1)
    numbers = cost.row.values[_FIRST_COST:][: int(wanted)]
    if len(numbers) != wanted or count % 1 or not all(map(isfinite, numbers)):
        raise cost.refuse(f"its cost needs {wanted:g} finite numbers after NCOST, with no NaN")
    try:
        return offer_curve(model, numbers, low, high)
    except ValueError as error:
        raise cost.refuse(str(error)) from None
