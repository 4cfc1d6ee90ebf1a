"""The numbers in the criteria that 4.4 sets for the DAM's offers and bids."""

from datetime import date

from nodal_rules.parameter import Parameter, Value

_CURVES = ("4.4.9.5.1(1)(c)(iii)", "4.4.9.6.1(1)(c)(iii)", "4.4.9.7.1(1)(c)")

MOST_PAIRS = Parameter(
    "dam_most_pairs",
    "pairs",
    "Most price/quantity pairs in a DAM curve other than a generator's",
    (*_CURVES, "4.4.9.8.1(1)(c)"),
    (Value(10),),
)
MOST_LEVEL_PAIRS = Parameter(
    "dam_most_level_pairs",
    "pairs",
    "Most consecutive pairs of such a curve at one price or one quantity; 0 where the wording sets no limit",
    tuple(f"{clause}[2026-08]" for clause in _CURVES),
    (Value(0), Value(2, since=date(2026, 8, 1), revision="RTC+B")),
)
PRICE_FLOOR = Parameter(
    "dam_offer_floor",
    "$/MWh",
    "Lowest price of an energy-only offer or an ESR's curve",
    ("4.4.9.5.1(2)", "4.4.9.7.1(2)"),
    (Value(-250.0),),
)
LEAST_ENERGY = Parameter(
    "dam_least_energy",
    "MW",
    "Smallest energy-only offer or energy bid",
    ("4.4.9.5.1(3)", "4.4.9.6.1(2)"),
    (Value(1.0),),
)
LEAST_CLR_BID = Parameter(
    "dam_least_clr_bid", "MW", "Smallest Energy Bid Curve of a CLR", ("4.4.9.8.1(3)",), (Value(0.1),)
)
LEAST_PTP = Parameter("dam_least_ptp", "MW", "Smallest PTP Obligation bid", ("4.4.6.1(9)",), (Value(1.0),))
LEAST_LINKED_PTP = Parameter(
    "dam_least_linked_ptp",
    "MW",
    "Smallest bid for a PTP Obligation with Links to an Option",
    ("4.4.6.1(9)",),
    (Value(0.1),),
)
LEAST_SERVICE = Parameter(
    "dam_least_service",
    "MW",
    "Least that may be offered of an Ancillary Service",
    ("4.4.7.2.1(4)", "4.4.7.2.3(4)"),
    (Value(0.1),),
)
LARGEST_BLOCK = Parameter(
    "dam_largest_service_block",
    "MW",
    "Largest fixed quantity block of an Ancillary Service",
    ("4.4.7.2.1(1)(g)(i)",),
    (Value(150.0),),
)
SIMILAR_REACTANCE = Parameter(
    "electrically_similar_reactance",
    "",
    "Per-unit reactance below which a branch makes the Settlement Points at its ends Electrically Similar",
    ("2.1-Electrically-Similar-Settlement-Points",),
    (Value(0.0005),),
)
