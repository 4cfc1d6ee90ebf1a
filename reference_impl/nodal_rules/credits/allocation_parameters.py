"""The numbers of 14.8 and 14.9: offsets, capacity targets and the Capacity Conversion Factor."""

from decimal import Decimal

from nodal_rules.parameter import Parameter, Value

OFFSET_APPLICATION_DATE = Parameter(
    "rec_offset_application_date",
    "yyyymmdd",
    "Last day to apply for offsets",
    ("14.8(1)",),
    (Value(20010601),),
)
OFFSET_IN_SERVICE_BEFORE = Parameter(
    "rec_offset_in_service_before",
    "yyyymmdd",
    "Day before which an offset generator entered service",
    ("14.8(1)",),
    (Value(19990901),),
)
EXISTING_BEFORE = Parameter(
    "rps_existing_before",
    "yyyymmdd",
    "Day before which capacity is existing, and from which it is new",
    ("14.9.1(2)(b)[pre-NPRR1218]",),
    (Value(19990901),),
)
EXISTING_CAPACITY: Parameter[Decimal] = Parameter(
    "rps_existing_capacity",
    "MW",
    "Existing renewable capacity that the RPS counted on",
    ("14.9.1(1)[pre-NPRR1218]", "14.9.1(2)(b)[pre-NPRR1218]"),
    (Value(Decimal(880)), Value(None, revision="NPRR1218")),
)

# Each row of the old table holds from its year until the next row's.
RPS_TARGETS: dict[int, Parameter[Decimal]] = {
    year: Parameter(
        f"rps_target_{year}",
        "MW",
        f"Annual Capacity Target from {year}, before NPRR1218",
        ("14.9.1(1)[pre-NPRR1218]",),
        (Value(Decimal(mw)), Value(None, revision="NPRR1218")),
    )
    for year, mw in {2002: 400, 2004: 850, 2006: 1400, 2008: 2392, 2010: 3384, 2012: 4376, 2014: 5000}.items()
}
SOLAR_TARGETS = {
    year: Parameter(
        f"srps_target_{year}",
        "MW",
        f"Annual Capacity Target for solar in {year}",
        ("14.9.1(1)[NPRR1218]", "14.1(2)(a)[NPRR1218]"),
        (Value(Decimal(mw), revision="NPRR1218"),),
    )
    for year, mw in {2024: 1310, 2025: 655}.items()
}

RPS_HOURS = Parameter(
    "rps_hours",
    "hours",
    "Hours in a Compliance Period, before NPRR1218",
    ("14.9.2(1)[pre-NPRR1218]", "14.9.3(1)[pre-NPRR1218]"),
    (Value(8760), Value(None, revision="NPRR1218")),
)
SOLAR_HOURS = {
    year: Parameter(
        f"srps_hours_{year}",
        "hours",
        f"Hours in the {year} Compliance Period",
        ("14.9.2(1)[NPRR1218]", "14.9.3(1)[NPRR1218]"),
        (Value(hours, revision="NPRR1218"),),
    )
    for year, hours in {2024: 8760, 2025: 5840}.items()
}

CCF_LEAST_MONTHS = Parameter(
    "ccf_least_months",
    "months",
    "Data that a facility needs to count in the CCF",
    ("14.9.2(1)", "14.9.2(2)(a)"),
    (Value(12),),
)
CCF_YEARS = Parameter("ccf_years", "years", "Span of the data behind a CCF", ("14.9.2(2)(a)",), (Value(2),))
CCF_INSTRUCTION_DAYS = Parameter(
    "ccf_instruction_days",
    "Business Days",
    "Time to publish the PUCT's instruction to use another CCF",
    ("14.9.2(4)",),
    (Value(10),),
)
