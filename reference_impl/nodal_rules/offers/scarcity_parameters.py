"""The numbers that lower the offer caps: the Peaker Net Margin and the Emergency Pricing Program."""

from nodal_rules.parameter import Parameter, Value

PNM_THRESHOLD = Parameter(
    "pnm_threshold",
    "$/MW-year",
    "Peaker Net Margin above which LCAP holds",
    ("4.4.11(1)",),
    (Value(315000.0),),
)
PNM_THRESHOLD_MULTIPLE = Parameter(
    "pnm_threshold_multiple",
    "times",
    "The Peaker Net Margin threshold, as a multiple of the cost of new entry",
    ("4.4.11(1)(c)[pre-RTC]", "4.4.11(1)(f)[RTC+B]"),
    (Value(3.0),),
)
PEAKING_HEAT_RATE = Parameter(
    "peaking_heat_rate",
    "MMBtu/MWh",
    "The Peaking Operating Cost, as a multiple of FIP",
    ("4.4.11.1(1)(b)",),
    (Value(10.0),),
)
PNM_POSTING_DAYS = Parameter(
    "pnm_posting_days",
    "Business Days",
    "Time after an Operating Day to post its Peaker Net Margin",
    ("4.4.11.1(2)",),
    (Value(1),),
)
LCAP_NOTICE_DAY = Parameter(
    "lcap_notice_day",
    "day",
    "Day of the Market Notice of LCAP, where the threshold is passed on Day 1",
    ("4.4.11.1(3)(b)",),
    (Value(2),),
)
LCAP_FIRST_DAY = Parameter(
    "lcap_first_day",
    "day",
    "First day of LCAP, where the threshold is passed on Day 1",
    ("4.4.11.1(3)(c)",),
    (Value(3),),
)
ECAP = Parameter(
    "ecap", "$/MWh", "Emergency Offer Cap", ("4.4.11(1)[RTC+B]",), (Value(2000.0, revision="RTC+B"),)
)
EPP_TRIGGER_HOURS = Parameter(
    "epp_trigger_hours",
    "hours",
    "Time at HCAP that activates the Emergency Pricing Program",
    ("4.4.11(1)(a)(i)",),
    (Value(12),),
)
EPP_WINDOW_HOURS = Parameter(
    "epp_window_hours",
    "hours",
    "Rolling period over which time at the cap is added up",
    ("4.4.11(1)(a)(i)", "4.4.11(1)(c)[RTC+B]"),
    (Value(24),),
)
EPP_LEAST_HOURS = Parameter(
    "epp_least_hours", "hours", "Least time for which ECAP holds", ("4.4.11(1)(a)(i)(A)",), (Value(24),)
)
EPP_HOURS_AFTER_EEA = Parameter(
    "epp_hours_after_eea",
    "hours",
    "Time for which ECAP holds after an Energy Emergency Alert",
    ("4.4.11(1)(a)(i)(B)",),
    (Value(24),),
)
EPP_INITIAL_REPORT_DAYS = Parameter(
    "epp_initial_report_days",
    "Business Days",
    "Time after the ECAP Effective Period to file the initial report",
    ("4.4.11(1)(d)",),
    (Value(10),),
)
EPP_FINAL_REPORT_DAYS = Parameter(
    "epp_final_report_days",
    "days",
    "Time after the ECAP Effective Period to file the final report",
    ("4.4.11(1)(e)",),
    (Value(90),),
)
