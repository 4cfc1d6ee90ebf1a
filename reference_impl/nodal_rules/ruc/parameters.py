"""The numbers of 5.5.2."""

from datetime import date

from nodal_rules.parameter import Parameter, Value

# The oldest edition of 5.5.2 at hand.
KNOWN_FROM = date(2025, 4, 1)


def _both(before_rtc: str, under_rtc: str) -> tuple[str, str]:
    return f"5.5.2{before_rtc}[pre-RTC]", f"5.5.2{under_rtc}[RTC+B]"


MOST_ENERGY_SCALING = Parameter(
    "ruc_most_energy_scaling",
    "%",
    "Largest share of the MOC that RUC may use",
    _both("(6)", "(16)"),
    (Value(0.10),),
)
MOST_SERVICE_SCALING = Parameter(
    "ruc_most_service_scaling",
    "%",
    "Largest share of an Ancillary Service Offer that RUC may use",
    ("5.5.2(17)[RTC+B]",),
    (Value(0.1, revision="RTC+B"),),
)
MOST_COST_SCALING = Parameter(
    "ruc_most_cost_scaling", "%", "Largest value of 1HRLESSCOSTSCALING", _both("(9)", "(18)"), (Value(100.0),)
)
CREATED_OFFER_SHARE = Parameter(
    "ruc_created_offer_share",
    "%",
    "Share of its costs at which RUC creates a Resource's offer",
    _both("(8)", "(13)"),
    (Value(100.0),),
)
QUICK_COLD_START = Parameter(
    "ruc_quick_cold_start",
    "h",
    "Longest cold start time that has its costs scaled",
    (*_both("(7)", "(12)"), *_both("(9)", "(18)")),
    (Value(1.0),),
)
DURATION = Parameter(
    "ruc_duration",
    "minutes",
    "How long an ESR must sustain energy and Ancillary Services in RUC",
    ("5.5.2(8)[RTC+B]",),
    (Value(60.0, revision="RTC+B"),),
)
FFR_DURATION = Parameter(
    "ruc_ffr_duration",
    "minutes",
    "How long an ESR must sustain RRS given as FFR in RUC",
    ("5.5.2(8)[RTC+B]",),
    (Value(15.0, revision="RTC+B"),),
)
LIMITATION_NOTICE = Parameter(
    "ruc_limitation_notice",
    "days",
    "Notice of a physical limitation that excuses a QSE",
    _both("(4)(a)", "(14)(a)"),
    (Value(7),),
)
CHANGES_POSTED_WITHIN = Parameter(
    "ruc_changes_posted_within",
    "days",
    "Time to post a change to RUC's recommendations",
    _both("(3)", "(11)"),
    (Value(1),),
)
FACTORS_POSTED_BY = Parameter(
    "ruc_factors_posted_by",
    "",
    "When projected deployment factors are due in the Day-Ahead, as HHMM",
    ("5.5.2(3)(b)[RTC+B]",),
    (Value(600, revision="RTC+B"),),
)
