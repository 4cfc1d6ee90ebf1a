"""The numbers of Section 14 on awards, accounts and deadlines."""

from datetime import date
from decimal import Decimal

from nodal_rules.parameter import Parameter, Value

SITE_VISIT_NOTICE = Parameter(
    "rec_site_visit_notice",
    "hours",
    "Notice that an IRR is owed before a site visit",
    ("14.2.1(1)",),
    (Value(48),),
)

_IDENTITY = ("14.3.2(3)[baseline]", "14.3.2(2)[NPRR1250]")
YEAR_DIGITS = Parameter("rec_year_digits", "digits", "Length of a REC's year", _IDENTITY, (Value(4),))
FACILITY_DIGITS = Parameter(
    "rec_facility_digits", "digits", "Length of a Facility Identification Number", _IDENTITY, (Value(5),)
)
NUMBER_DIGITS = Parameter("rec_number_digits", "digits", "Length of a REC Number", _IDENTITY, (Value(8),))
FACILITY_CHANGE_DAYS = Parameter(
    "rec_facility_change_days",
    "days",
    "Time to file a change of a facility's name, owner or certification data",
    ("14.3.2(4)[baseline]", "14.3.2(3)[NPRR1250]"),
    (Value(30),),
)

_LIFE = ("14.3.2(7)", "14.3.2(6)[NPRR1250]")
LIFE = Parameter(
    "rec_life", "Compliance Periods", "Useful life of a REC or Compliance Premium", _LIFE, (Value(3),)
)
RETIREMENT_DATE = Parameter(
    "rec_retirement_date",
    "mmdd",
    "Last day to retire credits for the year before: March 31",
    _LIFE,
    (Value(331),),
)
EXPIRY_DELAY = Parameter(
    "rec_expiry_delay",
    "Business Days",
    "Time from a credit's last retirement date to its expiry",
    _LIFE,
    (Value(1),),
)

EMPTY_ACCOUNT_YEARS = Parameter(
    "rec_empty_account_years",
    "years",
    "Time for which an account is empty before it can be closed",
    ("14.4(2)",),
    (Value(1),),
)
CLOSURE_NOTICE = Parameter(
    "rec_closure_notice", "days", "Notice of closing an account", ("14.4(2)",), (Value(30),)
)

PRODUCTION_REPORT_DAYS = Parameter(
    "rec_production_report_days",
    "days",
    "Time to report a quarter's production",
    ("14.5.1(1)",),
    (Value(38),),
)
METER_VERIFICATION_YEARS = Parameter(
    "rec_meter_verification_years",
    "years",
    "Longest time between tests of a generator's own meters",
    ("14.5.1(1)(a)(ii)(D)",),
    (Value(6),),
)
LOAD_REPORT_DAYS = Parameter(
    "rec_load_report_days", "days", "Time to report a month's Load", ("14.5.2(1)",), (Value(38),)
)
DECEMBER_LOAD_DATE = Parameter(
    "rec_december_load_date",
    "mmdd",
    "Last day to report December's Load outside ERCOT: January 15",
    ("14.5.2(1)(b)(ii)",),
    (Value(115),),
)

AWARD_DELAY = Parameter(
    "rec_award_delay", "Business Days", "Time to credit RECs once all data is in", ("14.6(1)",), (Value(1),)
)
ROUND_UP_FROM = Parameter(
    "rec_round_up_from", "MWh", "Smallest fraction that earns a REC", ("14.6(1)",), (Value(Decimal("0.5")),)
)
CO_FIRING_THRESHOLD = Parameter(
    "rec_co_firing_threshold",
    "%",
    "Share of fossil fuel above which an award is reduced",
    ("14.6.1(1)", "14.6.1(1)(a)(i)"),
    (Value(Decimal(2)),),
)
CO_FIRING_LIMIT = Parameter(
    "rec_co_firing_limit",
    "%",
    "Largest share of fossil fuel with which RECs are earned",
    ("14.6.1(1)(a)(i)",),
    (Value(Decimal(25)),),
)
REPOWERED_CAPACITY: Parameter[Decimal] = Parameter(
    "rec_repowered_capacity",
    "MW",
    "Capacity on which a Repowered Facility earned RECs, before NPRR1218",
    ("14.6.1(1)(b)(i)", "14.6.1(1)(b)(ii)"),
    (Value(Decimal(150)), Value(None, revision="NPRR1218")),
)
ESTIMATED_MWH_PER_REC = Parameter(
    "rec_estimated_mwh",
    "MWh",
    "Estimated output for which an aggregator earns one REC",
    ("14.6.1(1)(c)", "14.6.1(1)(b)[NPRR1218]"),
    (Value(Decimal("1.25")),),
)
PREMIUM_INSTALLED_AFTER = Parameter(
    "premium_installed_after",
    "yyyymmdd",
    "Day after which a Resource must be installed and certified to earn premiums",
    ("14.6.2(1)",),
    (Value(20050901),),
)
PREMIUM_ENERGY_AFTER = Parameter(
    "premium_energy_after",
    "year",
    "Year after which energy earned Compliance Premiums, before NPRR1218",
    ("14.6.2(2)[pre-NPRR1218]",),
    (Value(2007), Value(None, revision="NPRR1218")),
)
PREMIUM_ENERGY_UNTIL = Parameter(
    "premium_energy_until",
    "year",
    "Last year whose energy earns Compliance Premiums",
    ("14.6.2(2)[NPRR1218]", "14.3.2(2)[NPRR1218]"),
    (Value(2024, revision="NPRR1218"),),
)

DIRECTORY_LISTS_FAX = Parameter(
    "rec_directory_lists_fax",
    "",
    "1 while the directory of account holders gives fax numbers, else 0",
    ("14.12(1)(g)[baseline]",),
    (Value(1), Value(0, since=date(2026, 8, 1))),
)
