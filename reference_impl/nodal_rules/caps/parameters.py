"""The generic Shadow Price caps (3.5) and the Power Balance Penalty (4.1, 4.3) of Attachment P."""

from datetime import date

from nodal_rules.parameter import Parameter, Value

# The Business Practice holds its values until the nodal market opens, on 2010-12-01. The editions from
# then until the one that OBDRR037 amended are not at hand.
AFTER_THE_2010_EDITION = date(2010, 12, 2)
EDITION_OF_2021 = date(2021, 7, 1)

BASE_CASE_CAP = Parameter[float](
    "base_case_shadow_price_cap",
    "$/MW",
    "Generic Shadow Price cap of a base case or voltage constraint",
    ("22P-3.5",),
    (
        Value(5000.0),
        Value(None, since=AFTER_THE_2010_EDITION),
        Value(9251.0, since=EDITION_OF_2021),
        Value(5251.0, since=date(2022, 4, 1)),
    ),
)
HIGH_VOLTAGE_CAP = Parameter(
    "high_voltage_shadow_price_cap",
    "$/MW",
    "Generic Shadow Price cap of an N-1 constraint in the highest voltage class (345 kV)",
    ("22P-3.5",),
    (Value(4500.0),),
)
MIDDLE_VOLTAGE_CAP = Parameter(
    "middle_voltage_shadow_price_cap",
    "$/MW",
    "Generic Shadow Price cap of an N-1 constraint in the middle voltage class (138 kV)",
    ("22P-3.5",),
    (Value(3500.0),),
)
LOW_VOLTAGE_CAP = Parameter(
    "low_voltage_shadow_price_cap",
    "$/MW",
    "Generic Shadow Price cap of an N-1 constraint in the lowest voltage class (69 kV)",
    ("22P-3.5",),
    (Value(2800.0),),
)
MIDDLE_VOLTAGE_FROM = Parameter(
    "middle_voltage_from", "kV", "Lowest voltage of the middle class", ("22P-3.5[2025]",), (Value(100.0),)
)
MIDDLE_VOLTAGE_TO = Parameter(
    "middle_voltage_to", "kV", "Highest voltage of the middle class", ("22P-3.5[2025]",), (Value(200.0),)
)


def _penalty_step(number: int, mw: float, price: float) -> tuple[Parameter[float], Parameter[float]]:
    name, step = f"power_balance_step_{number}", f"step {number} of the under-generation penalty curve"
    cited = ("22P-4.3[pre-RTC]",)
    return (
        Parameter(f"{name}_mw", "MW", f"Last MW of {step}", cited, (Value(mw, since=EDITION_OF_2021),)),
        Parameter(
            f"{name}_price", "$/MWh", f"Price of {step}", cited, (Value(price, since=EDITION_OF_2021),)
        ),
    )


PENALTY_STEPS = (
    _penalty_step(1, 5.0, 250.0),
    _penalty_step(2, 10.0, 300.0),
    _penalty_step(3, 20.0, 400.0),
    _penalty_step(4, 30.0, 500.0),
    _penalty_step(5, 40.0, 1000.0),
    _penalty_step(6, 50.0, 2250.0),
    _penalty_step(7, 100.0, 4500.0),
)
PENALTY_ABOVE_CAP = Parameter(
    "power_balance_penalty_above_cap",
    "$/MWh",
    "How far the top of the under-generation penalty curve stands above HCAP or LCAP",
    ("22P-4.3[pre-RTC]",),
    (Value(1.0),),
)
MOST_PENALTY_STEPS = Parameter(
    "most_power_balance_steps",
    "",
    "Most steps that a Power Balance Penalty Curve may have",
    ("22P-4.1[2010]", "22P-4.1[pre-RTC]"),
    (Value(10),),
)
UNDER_GENERATION_ADDER = Parameter(
    "under_generation_penalty_adder",
    "$/MWh",
    "What the under-generation penalty price adds to VOLL and RTSWCAP",
    ("22P-4.1[RTC+B]", "22P-4.1[NPRR1268]"),
    (Value(0.01, revision="RTC+B"), Value(4052.01, revision="NPRR1268")),
)
OVER_GENERATION_PENALTY = Parameter(
    "over_generation_penalty",
    "$/MWh",
    "Over-generation penalty price",
    ("22P-4.1[RTC+B]", "22P-4.1[NPRR1268]"),
    (Value(-250.0, revision="RTC+B"),),
)
