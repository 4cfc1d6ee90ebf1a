"""A whole market's Resources as one constraint sees them, and the formulas that pick Resources C and D."""

from typing import NamedTuple

from golden.builders._long_lists import MONEY, Rows, item, length, listed, out_of_order, spread
from golden.kit import Sheet, Table

SIZE = 1300
GENERATOR = "Generation Resource"


class Unit(NamedTuple):
    name: str
    kind: str
    shift_factor: float
    moc: str


def name_of(n: int) -> str:
    return f"UNIT_{n + 1:04}"


def shift_factor(n: int) -> float:
    """One Resource in twelve relieves the constraint, one in twelve loads it, and the rest are far off."""
    low, high = {0: (-0.58, -0.05), 6: (0.05, 0.58)}.get(n % 12, (-0.0199, 0.0199))
    return spread(n, low, high, 5)


def _moc(top: float, points: int) -> str:
    return listed(
        [f"{round(41.5 + 23.7 * n, 1)} @ {round(top - 2.13 * (points - 1 - n), 2)}" for n in range(points)]
    )


def fleet(c_factor: float, c_moc: float) -> list[Unit]:
    """The last is Resource C. Before it stand D, and one whose Shift Factor is just short of 0.02."""
    units = [
        Unit(name_of(n), GENERATOR if n % 7 else "ESR", shift_factor(n), _moc(spread(n % 40, 30, 190), 2))
        for n in range(SIZE - 3)
    ]
    return [
        *out_of_order(units),
        Unit("EDGE_CT1", GENERATOR, -0.01996, _moc(97.42, 10)),
        Unit("NEAR_ST1", GENERATOR, -0.58317, _moc(74.91, 10)),
        Unit("FAR_CT2", GENERATOR, c_factor, _moc(c_moc, 10)),
    ]


def row_of(given: Table, extreme: str, storage: bool = True) -> str:
    """22P-3.6.1: `extreme` is MAX for Resource C, and MIN for Resource D."""
    factors = given.column("Shift Factor")
    generators = "" if storage else f',{given.column("kind")},"{GENERATOR}"'
    return f'MATCH({extreme}IFS({factors},{factors},"<=-0.02"{generators}),{factors},0)'


def cost_of_relief(sheet: Sheet, given: Table, row: str, which: str = "") -> str:
    """22P-3.6.2(F): the highest MOC of the Resource in that row, over the size of its Shift Factor."""
    curve = f"INDEX({given.column('MOC')},{row})"
    price = f"=IF({{Point}}>{length(curve)},0,{item(curve, '{Point}', '@')})"
    rows: Rows = [[n + 1, price] for n in range(10)]
    points = sheet.table(f"Resource C's MOC{which}", ("Point", "$/MWh"), rows, {"$/MWh": MONEY})
    cost = f"=MAX({points.column('$/MWh')})/ABS(INDEX({given.column('Shift Factor')},{row}))"
    return sheet.value(f"MOC over Shift Factor{which}", cost, "$/MW", MONEY)


def generic_cap(kind: str, kv: str) -> str:
    """22P-3.5."""
    return f'IF({kind}="contingency",IF({kv}>200,4500,IF({kv}>=100,3500,2800)),5251)'
