"""The comparison must fail every wrong answer, and pass every way of writing a right one."""

from datetime import datetime
from types import SimpleNamespace
from typing import Annotated, Literal

import pytest

from nodal_rules.curves import Curve
from nodal_rules.record import AnyOrder, Record
from nodal_rules.units import MW, Dollars, NonNegativeMW, Price
from nodalproof.cases.comparing import compare
from nodalproof.cases.grading import read_output
from nodalproof.cases.price_functions import curve_difference
from nodalproof.cases.script import statement
from nodalproof.cases.shapes import record_shape
from nodalproof.tables.grids import Placed


class Award(Record):
    row_key = ("name",)
    name: str
    base_point: MW


class Answer(Record):
    awards: tuple[Award, ...]
    lmp: dict[str, Price]
    payment: Dollars
    due: datetime | None
    faults: Annotated[tuple[Literal["late", "short"], ...], AnyOrder]
    order: tuple[str, ...]
    curve: Curve


ANSWER = {
    "awards": [{"name": "G2", "base_point": 20.0}, {"name": "G1", "base_point": 10.0}],
    "lmp": {"North": 25.0, "South": -250.0},
    "payment": "-1234.50",
    "due": "2025-06-10T19:30:00Z",
    "faults": ["short", "late"],
    "order": ["a", "b"],
    "curve": [[0.0, 5.0], [10.0, 15.0]],
}


def holds(name, value, **changes):
    shape = record_shape(Answer)
    expected = statement(Placed(name, "here"), Placed(value, "here"), shape)
    comparisons = list(compare(expected, ANSWER | changes, shape))
    assert comparisons
    return all(comparison.passed for comparison in comparisons)


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("Base Point of G1", "10.01 MW", "10.02 MW"),
        ("Base Point of G1", "at least 10", "at least 10.1"),
        ("Base Point of G1", "at most 10", "at most 9.9"),
        ("Base Point of G1", "between 5 and 10", "between 11 and 15"),
        ("Base Point of G1", "one of 0; 10", "one of 0; 20"),
        ("Base Point of G1", "10.4 within 0.5", "10.6 within 0.5"),
        ("LMP at South", "-$250.00", "-$249.99"),
        ("LMP", "South: -250; North: 25", "North: 25"),
        ("LMP", "North: 25; South: -250", "none"),
        ("awards", "G1 @ 10; G2 @ 20", "G1 @ 10"),
        ("awards", "G1 @ 10; G2 @ 20", "G1 @ 10; G1 @ 10"),
        ("awards", "G1 @ 10; G2 @ 20", "none"),
        ("payment", "($1,234.50)", "-1234.51"),
        ("due", "2025-06-10 14:30", "2025-06-10 19:30"),
        ("due", "2025-06-10 14:30", "none"),
        ("faults", "late, short", "late"),
        ("faults", "late, short", "late, late"),
        ("order", "a; b", "b; a"),
        ("curve", "0 @ 5; 5 @ 10; 10 @ 15", "none"),
    ],
)
def test_a_statement_holds_only_when_it_is_true(name, right, wrong):
    assert holds(name, right)
    assert not holds(name, wrong)


def test_what_is_missing_or_doubled_fails():
    assert not holds("Base Point of G3", "0")
    assert not holds("LMP at West", "0")
    assert not holds("due", "2025-06-10", due=None)
    assert not holds("Base Point of G1", "10", awards=ANSWER["awards"] * 2)


IRR = [(0, -250), (99, -249.99), (100, 1500)]


@pytest.mark.parametrize(
    "same",
    [
        [(0, -250), (49.5, -249.995), (99, -249.99), (99.5, 625.005), (100, 1500)],
        [(-5, -900), (0, -900), *IRR, (100, 5000), (120, 5000)],
        [(0.004, -250), (99.004, -249.99), (100.004, 1500)],
    ],
)
def test_other_points_on_the_same_price_function_agree(same):
    assert curve_difference(IRR, same) is None


@pytest.mark.parametrize(
    "other",
    [
        [],
        [(0, -250), (99, -249.99), (100, 1500.01)],
        [(0, -250), (99, -250), (100, 1500)],
        [(0, -250), (99.1, -249.99), (100, 1500)],
        [(1, -250), (99, -249.99), (100, 1500)],
        [(0, -250), (50, -249.995), (50.005, 900), (50.01, -249.995), (99, -249.99), (100, 1500)],
        [(0, -250), (99, -249.99), (101, 1500), (100, 1500)],
    ],
)
def test_a_curve_that_differs_anywhere_in_the_span_is_caught(other):
    assert curve_difference(IRR, other) is not None


class Reading(Record):
    row_key = ("mw",)
    mw: MW
    price: Price


class Readings(Record):
    readings: tuple[Reading, ...]


@pytest.mark.parametrize(
    ("rows", "passes"),
    [
        ([(0.1 + 0.2, 5), (28.000000001, 7)], True),
        ([(0.3, 5), (28.02, 7)], False),
        ([(0.3, 5), (28.001, 8)], False),
        ([(0.299, 5), (0.301, 5)], False),
    ],
)
def test_a_quantity_in_a_rows_key_has_its_tolerance(rows, passes):
    shape = record_shape(Readings)
    expected = statement(Placed("readings", ""), Placed("0.3 @ 5; 28 @ 7", ""), shape)
    answer = {"readings": [{"mw": mw, "price": price} for mw, price in rows]}
    assert all(comparison.passed for comparison in compare(expected, answer, shape)) is passes


def test_noise_below_zero_is_zero_and_a_negative_amount_is_refused():
    class Left(Record):
        left: tuple[NonNegativeMW, ...]

    operation = SimpleNamespace(output=Left)
    assert read_output(operation, {"left": [3, -1e-12, "-1e-9"]}).left == (3, 0, 0)
    with pytest.raises(ValueError, match="greater than or equal to 0"):
        read_output(operation, {"left": [-1e-12, -0.5]})
