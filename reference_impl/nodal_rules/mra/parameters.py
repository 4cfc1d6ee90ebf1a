"""The one number that the MRA formulas print."""

from decimal import Decimal

from nodal_rules.parameter import Parameter, Value

MRA_DEFAULT_PERFORMANCE_FACTOR = Parameter(
    "mra_default_performance_factor",
    "",
    "MRAEPRF of an MRA that has none yet",
    ("6.6.6.9(2)[NPRR885]", "6.6.6.9(3)[NPRR1256]"),
    (Value(Decimal(1)),),
)
