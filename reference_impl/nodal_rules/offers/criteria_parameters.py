"""The numbers in the Energy Offer Curve criteria (4.4.9.3.1)."""

from datetime import date

from nodal_rules.parameter import Parameter, Value

MOST_OFFER_PAIRS = Parameter(
    "most_offer_pairs", "pairs", "Most price/quantity pairs in an offer", ("4.4.9.3.1(1)(c)",), (Value(10),)
)
MOST_BID_PAIRS = Parameter(
    "most_bid_pairs",
    "pairs",
    "Most price/quantity pairs in a CLR's bid to SCED",
    ("6.4.3.1.1(1)(c)",),
    (Value(10),),
)
MOST_LEVEL_PAIRS = Parameter(
    "most_level_pairs",
    "pairs",
    "Most consecutive pairs at one price or one quantity; 0 where the wording sets no limit",
    ("4.4.9.3.1(1)(c)[2026-08]",),
    (Value(0), Value(2, since=date(2026, 8, 1), revision="RTC+B")),
)
MOST_FUEL_PERCENT = Parameter(
    "most_fuel_percent",
    "%",
    "Limit on the sum of the percentages of FIP and FOP",
    ("4.4.9.3.1(1)(h)[pre-RTC]", "4.4.9.3.1(1)(g)[RTC+B]"),
    (Value(100.0),),
)
LEAST_OFFER = Parameter("least_offer", "MW", "Smallest amount of an offer", ("4.4.9.3.1(3)",), (Value(1.0),))
RTSWCAP_TIME = Parameter(
    "rtswcap_time",
    "hhmm",
    "Time in the Day-Ahead after which the RTSWCAP holds for offers",
    ("4.4.9.3.1(2)[RTC+B]",),
    (Value(1430),),
)
