"""The time limits of Constraint Management Plans and of their notices."""

from nodal_rules.parameter import Parameter, Value

CMP_RESTORATION_HOURS = Parameter(
    "cmp_restoration_hours",
    "h",
    "Time within which a manual Constraint Management Plan restores normal conditions",
    (
        "2.1-Extended-Action-Plan",
        "2.1-Mitigation-Plan",
        "2.1-Pre-Contingency-Action-Plan",
        "2.1-Remedial-Action-Plan",
        "2.1-Temporary-Outage-Action-Plan",
    ),
    (Value(2),),
)
RAP_RELIEF_MINUTES = Parameter(
    "rap_relief_minutes",
    "min",
    "Time within which a Remedial Action Plan brings loading below the Emergency Rating",
    ("2.1-Remedial-Action-Plan",),
    (Value(15),),
)
PLAN_POSTING_DAYS = Parameter(
    "plan_posting_days",
    "Business Days",
    "Time from the receipt of a proposed plan or scheme to its posting",
    ("3.10.7.4(2)",),
    (Value(5),),
)
PLAN_NOTICE_DAYS = Parameter(
    "plan_notice_days",
    "Business Days",
    "Least notice of an approved plan or scheme before its implementation",
    ("3.10.7.4(3)",),
    (Value(2),),
)
