"""4.5.1(9) and (10): the cap on a Day-Ahead MCPC."""

from math import inf

from nodal_rules.day_ahead.parameters import PENALTIES_FOLLOW_SWCAP
from nodal_rules.offers.caps import swcap, voll
from nodal_rules.rulebook import Rulebook


def mcpc_cap(rules: Rulebook) -> float:
    """VOLL under NPRR1268, and SWCAP before RTC+B. The table of 2010 names no cap, nor does RTC+B alone."""
    if rules.rtc:
        return voll(rules) if rules.has("NPRR1268") else inf
    return swcap(rules) if rules[PENALTIES_FOLLOW_SWCAP] else inf
