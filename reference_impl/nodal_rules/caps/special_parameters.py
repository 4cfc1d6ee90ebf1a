"""The numbers behind the caps of irresolvable constraints (3.6) and of IROLs (3.7) in Attachment P."""

from datetime import date

from nodal_rules.parameter import N, Parameter, Value

# The day of the oldest edition at hand that has these two sections.
KNOWN_FROM = date(2025, 4, 1)


def _printed(name: str, unit: str, summary: str, paragraph: str, amount: N) -> Parameter[N]:
    return Parameter(name, unit, summary, (f"22P-{paragraph}",), (Value(amount, since=KNOWN_FROM),))


RESOLVABLE_NOTICE = _printed(
    "resolvable_notice_days", "days", "Notice before a constraint is deemed resolvable", "3.6", 30
)
SPELL_HOURS = _printed(
    "irresolvable_spell_hours", "h", "A day counts when one violation lasts longer than this", "3.6.1(A)", 2.0
)
SPELL_DAYS = _printed(
    "irresolvable_spell_days", "days", "More such days in a row than this meet the trigger", "3.6.1(A)", 4
)
TOTAL_HOURS = _printed(
    "irresolvable_total_hours", "h", "More hours of violation than this meet the trigger", "3.6.1(B)", 20.0
)
TOTAL_DAYS = _printed(
    "irresolvable_total_days", "days", "The rolling period in which those hours add up", "3.6.1(B)", 30
)
LEAST_SHIFT_FACTOR = _printed(
    "irresolvable_least_shift_factor", "", "Least size of Shift Factor for Resources C and D", "3.6.1", 0.02
)
LEAST_CAP_F = _printed("irresolvable_least_cap", "$/MW", "Least value of F", "3.6.2(F)", 2000.0)
NET_MARGIN_THRESHOLD = _printed(
    "constraint_net_margin_threshold", "$/MW", "Net margin above which the cap is lowered", "3.6.2", 95000.0
)
NET_MARGIN_CAP = _printed(
    "constraint_net_margin_cap", "$/MW", "Highest cap once that net margin is passed", "3.6.2", 2000.0
)
OUTAGE_REVIEW = _printed(
    "irresolvable_outage_review_days", "Business Days", "Time to review and recall Outages", "3.6.2(1)", 10
)
ACTION_PLANS = _printed(
    "irresolvable_action_plan_days", "days", "Time to develop RAPs or TOAPs", "3.6.2(2)", 30
)
PROPOSALS = _printed(
    "irresolvable_proposal_days", "days", "Time to propose protection or transmission", "3.6.2(3)", 90
)
POC_HEAT_RATE = _printed(
    "constraint_poc_heat_rate", "MMBtu/MWh", "Proxy Operating Cost as a multiple of FIP", "3.6.3(3)", 10.0
)
IROL_LEAST_SHIFT_FACTOR = _printed(
    "irol_least_shift_factor", "%", "Least Shift Factor for Resource H", "3.7", 10.0
)
IROL_NOTICE = _printed("irol_notice_days", "days", "Notice before an IROL's cap changes", "3.7", 30)
IROL_REVIEW = _printed(
    "irol_review_years", "years", "Longest time between reviews of an IROL's cap", "3.7", 1
)
