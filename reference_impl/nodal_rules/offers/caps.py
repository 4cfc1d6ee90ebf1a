"""Which offer cap, and which Value of Lost Load, holds on a day."""

from nodal_rules.errors import Rejected
from nodal_rules.offers.cap_parameters import HCAP, LCAP, LCAP_IN_EFFECT, RTSWCAP
from nodal_rules.offers.scarcity_parameters import ECAP
from nodal_rules.rulebook import Rulebook

ECAP_PERIOD = "One holds, so that VOLL is ECAP, $2,000, and not $5,000. Refused before RTC+B."
LCAP_PERIOD = "The Peaker Net Margin has passed its threshold, so that the offer cap and VOLL are LCAP."


def swcap(rules: Rulebook) -> float:
    """4.4.11(1): the System-Wide Offer Cap. Under RTC+B this is the DASWCAP."""
    return rules[LCAP] if rules[LCAP_IN_EFFECT] else rules[HCAP]


def real_time_offer_cap(rules: Rulebook) -> float:
    """4.4.11(1): the cap on the offers that SCED sees: RTSWCAP under RTC+B, and SWCAP before."""
    return rules[RTSWCAP] if rules.rtc else swcap(rules)


def voll(rules: Rulebook) -> float:
    """4.4.11(1): the effective Value of Lost Load, which follows the SWCAP, or the DASWCAP under RTC+B."""
    return swcap(rules)


def under_ecap(rules: Rulebook, ecap_period: bool) -> Rulebook:
    """4.4.11(1)(a)(i): these rules, with ECAP as the DASWCAP and VOLL during an ECAP Effective Period."""
    if not ecap_period:
        return rules
    if not rules.rtc:
        raise Rejected("ecap_period: the wording before RTC+B has no Emergency Pricing Program")
    return rules.changed(overrides={HCAP.name: rules[ECAP]})


def under_lcap(rules: Rulebook, lcap_period: bool) -> Rulebook:
    """4.4.11.1(3)(c): these rules, from Day 3 of a year whose Peaker Net Margin has passed its threshold."""
    return rules.changed(overrides={LCAP_IN_EFFECT.name: 1}) if lcap_period else rules
