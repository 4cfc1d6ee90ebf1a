"""The numbers of 6.5.1.1(4)(d), on refunding capital contributions."""

from decimal import Decimal

from nodal_rules.parameter import Parameter, Value

CAPITAL_ASSET_LIFE = Parameter(
    "capital_asset_life",
    "years",
    "An improvement with a longer tax life than this is a capital contribution",
    ("6.5.1.1(4)(d)",),
    (Value(Decimal(1)),),
)
CAPITAL_REFUND_SHARE = Parameter(
    "capital_refund_share",
    "%",
    "Share of the book value that a returning Generation Resource repays",
    ("6.5.1.1(4)(d)(i)",),
    (Value(Decimal(100)),),
)
CLAW_BACK_NOTICE_DAYS = Parameter(
    "claw_back_notice_days",
    "Business Days",
    "With more notice than this before a True-Up, capital payments are clawed back through Settlement",
    ("6.5.1.1(4)(d)(iii)(A)", "6.5.1.1(4)(d)(iii)(B)"),
    (Value(5),),
)
CLAW_BACK_DAYS = Parameter(
    "claw_back_days",
    "days",
    "Time from the notice within which any other capital payment is clawed back",
    ("6.5.1.1(4)(d)(iii)(B)",),
    (Value(45),),
)
