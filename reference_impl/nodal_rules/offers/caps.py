"""Which offer cap, and which Value of Lost Load, holds on a day."""

from nodal_rules.offers.cap_parameters import HCAP, LCAP, LCAP_IN_EFFECT, RTSWCAP
from nodal_rules.rulebook import Rulebook


def swcap(rules: Rulebook) -> float:
    """4.4.11(1): the System-Wide Offer Cap. Under RTC+B this is the DASWCAP."""
    return rules[LCAP] if rules[LCAP_IN_EFFECT] else rules[HCAP]


def real_time_offer_cap(rules: Rulebook) -> float:
    """4.4.11(1): the cap on the offers that SCED sees: RTSWCAP under RTC+B, and SWCAP before."""
    return rules[RTSWCAP] if rules.rtc else swcap(rules)


def voll(rules: Rulebook) -> float:
    """4.4.11(1): the effective Value of Lost Load, which follows the SWCAP, or the DASWCAP under RTC+B."""
    return swcap(rules)
