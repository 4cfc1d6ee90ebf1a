"""The numbers of 6.4.4.3 and 6.5.7.6.2.4."""

from datetime import date

from nodal_rules.parameter import Parameter, Value

# The day of the Board Report on NPRR1224, which holds the oldest text at hand.
KNOWN_FROM = date(2024, 6, 18)

_RELEASE = ("6.5.7.6.2.4(5)[NPRR1224]",)

ECRS_OFFER_FLOOR = Parameter(
    "ecrs_offer_floor",
    "$/MWh",
    "Lowest price of the capacity that carries ECRS",
    tuple(f"6.4.4.3(1)({letter})" for letter in "abcd"),
    (Value(750.0, revision="NPRR1224"),),
)
RELEASE_FREQUENCY = Parameter(
    "ecrs_release_frequency",
    "Hz",
    "ECRS is released to SCED below this frequency",
    ("6.5.7.6.2.4(3)[pre-RTC]",),
    (Value(59.91),),
)
RECALL_FREQUENCY = Parameter(
    "ecrs_recall_frequency",
    "Hz",
    "An automatic release of ECRS is recalled above this frequency",
    ("6.5.7.6.2.4(12)[pre-RTC]", "6.5.7.6.2.4(13)[NPRR1224]"),
    (Value(59.97),),
)
MANUAL_RECALL_FREQUENCY = Parameter(
    "ecrs_manual_recall_frequency",
    "Hz",
    "A manual release of ECRS may be recalled above this steady-state frequency",
    ("6.5.7.6.2.4(15)",),
    (Value(59.97, revision="NPRR1224"),),
)
CONDENSER_RECALL_FREQUENCY = Parameter(
    "ecrs_condenser_recall_frequency",
    "Hz",
    "ECRS from a synchronous condenser is recalled above this frequency",
    ("6.5.7.6.2.4(10)[RTC+B]",),
    (Value(59.98, revision="RTC+B"),),
)
TRIGGER_VIOLATION = Parameter(
    "ecrs_trigger_violation",
    "MW",
    "Power balance violation from which ECRS may be released manually",
    _RELEASE,
    (Value(40.0, revision="NPRR1224"),),
)
TRIGGER_MINUTES = Parameter(
    "ecrs_trigger_minutes",
    "min",
    "How long that violation must have lasted",
    _RELEASE,
    (Value(10.0, revision="NPRR1224"),),
)
FIRST_RELEASE = Parameter(
    "ecrs_first_release",
    "MW",
    "Most ECRS in a first manual release",
    _RELEASE,
    (Value(500.0, revision="NPRR1224"),),
)
RESERVED = Parameter(
    "ecrs_reserved",
    "MW",
    "SCED-dispatchable ECRS that further manual releases must leave",
    _RELEASE,
    (Value(900.0, revision="NPRR1224"),),
)
RESPONSE_MINUTES = Parameter(
    "ecrs_response_minutes",
    "min",
    "Time within which a Resource must be able to deliver all its ECRS",
    ("6.5.7.6.2.4(8)[pre-RTC]", "6.5.7.6.2.4(9)[NPRR1224]", "6.5.7.6.2.4(6)[RTC+B]"),
    (Value(10.0),),
)
