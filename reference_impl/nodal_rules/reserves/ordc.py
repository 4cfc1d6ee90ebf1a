"""The reserve price adders of the Operating Reserve Demand Curve, which RTC+B ended."""

from typing import NamedTuple

from nodal_rules.errors import Rejected, UnknownRules
from nodal_rules.offers.caps import voll
from nodal_rules.reserves import ordc_parameters as p
from nodal_rules.reserves.aordc import exceedance
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import note, rests_on

_CLAUSE = "6.5.7.3(12)"


class Adders(NamedTuple):
    rtorpa: float
    rtoffpa: float


def require_ordc(rules: Rulebook) -> None:
    if rules.rtc:
        raise UnknownRules(f"RTC+B ended the ORDC and its adders, so the rules of {rules} have none.")


def ordc_adders(
    *,
    system_lambda: float,
    rtolcap: float,
    rtoffcap: float,
    prc: float,
    mean: float,
    deviation: float,
    rules: Rulebook,
) -> Adders:
    """6.5.7.3(12): one SCED run's adders. `mean` and `deviation` are the Season's shifted μ and σ."""
    require_ordc(rules)
    if deviation <= 0:
        raise Rejected(f"deviation: must be above zero, found {deviation:g}")
    if prc <= rules[p.EEA1_PRC]:
        rtoffcap = note(_CLAUSE, "RTOFFCAP at EEA Level 1", 0.0, "MW")

    def shortage(reserves: float, mean: float, deviation: float) -> float:
        above_mcl = reserves - rules[p.ORDC_MCL]
        return 1.0 if above_mcl <= 0 else exceedance(above_mcl, mean, deviation)

    value = note(_CLAUSE, "VOLL less System Lambda", max(0.0, voll(rules) - system_lambda), "$/MWh")
    on_line = shortage(rtolcap, rules[p.MEAN_SCALE] * mean, rules[p.DEVIATION_SCALE] * deviation)
    note(_CLAUSE, "Chance that On-Line reserves fall short", on_line)
    total = note(
        _CLAUSE, "Chance that all reserves fall short", shortage(rtolcap + rtoffcap, mean, deviation)
    )
    rtoffpa = rules[p.TOTAL_WEIGHT] * value * total
    rtorpa = rules[p.ON_LINE_WEIGHT] * value * on_line + rtoffpa
    floor = _rtorpa_floor(rtolcap, rules)
    if floor > value:
        rests_on("ordc-floor-above-voll")
    return Adders(max(rtorpa, floor), rtoffpa)


def _rtorpa_floor(rtolcap: float, rules: Rulebook) -> float:
    if rtolcap <= rules[p.FIRST_FLOOR_UP_TO]:
        return rules[p.FIRST_FLOOR]
    return rules[p.SECOND_FLOOR] if rtolcap <= rules[p.SECOND_FLOOR_UP_TO] else 0.0
