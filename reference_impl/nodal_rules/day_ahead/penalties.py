"""Attachment P, Appendix 2 (Appendix 1 under RTC+B): what it costs the DAM to give up each constraint."""

from nodal_rules.commitment.system import Penalties
from nodal_rules.day_ahead import parameters as p
from nodal_rules.errors import Rejected
from nodal_rules.network.grid import Limit
from nodal_rules.offers.caps import swcap
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import Service
from nodal_rules.working import rests_on


def penalties(rules: Rulebook) -> Penalties:
    if not rules.rtc:
        rules[p.PENALTIES_FOLLOW_SWCAP]  # refuses the years whose table is not at hand
    return Penalties(
        rules[p.UNDER_GENERATION], rules[p.OVER_GENERATION], lambda limit: network_penalty(limit, rules)
    )


def network_penalty(limit: Limit, rules: Rulebook) -> float:
    """2.3: higher with the voltage, and higher in the base case than after a contingency."""
    if (kv := limit.element.kv) is None:
        return rules[p.NON_THERMAL]
    band = sum(kv > rules[top] for top in p.VOLTAGE_TOPS)
    return rules[(p.BASE_CASE if limit.contingency is None else p.CONTINGENCY)[band]]


def ancillary_service_penalty(service: Service, rules: Rulebook) -> float:
    """2.2: Regulation first, then RRS, and Non-Spin last."""
    if not rules[p.PENALTIES_FOLLOW_SWCAP]:
        if service not in p.FIXED_PENALTIES:
            raise Rejected(f"plan: the table of 2010 has no penalty factor for {service}")
        return rules[p.FIXED_PENALTIES[service]]
    if service == "rrs":
        return swcap(rules) - rules[p.RRS_BELOW_SWCAP]
    if service == "non_spin":
        return swcap(rules) - rules[p.NON_SPIN_BELOW_SWCAP]
    if service == "ecrs":
        rests_on("dam-ecrs-penalty")
        return swcap(rules) - (rules[p.RRS_BELOW_SWCAP] + rules[p.NON_SPIN_BELOW_SWCAP]) / 2
    return swcap(rules)
