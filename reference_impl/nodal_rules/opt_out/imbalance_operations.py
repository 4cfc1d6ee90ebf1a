"""6.7.5(4), (7) and (8) before RTC+B: the Ancillary Service imbalance, and bought-back RUC reserves."""

from decimal import Decimal
from typing import NamedTuple

from nodal_rules.clock import INTERVALS_PER_HOUR
from nodal_rules.errors import UnknownRules
from nodal_rules.operation import operation
from nodal_rules.opt_out.hours import number_of
from nodal_rules.opt_out.imbalance_records import (
    NONE,
    Imbalance,
    LoadResources,
    OnLineGenerator,
    QseInterval,
    Storage,
)
from nodal_rules.opt_out.parameters import KNOWN_FROM, LOAD_CAPACITY_MULTIPLE
from nodal_rules.opt_out.treatment import treatment
from nodal_rules.row_checks import no_repeats
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import to_cents
from nodal_rules.working import note, rests_on


class _Share(NamedTuple):
    """A Resource's MWh in each sum, before the discount."""

    reserve: Decimal
    ruc_responsibility: Decimal
    bought_responsibility: Decimal
    rmr_responsibility: Decimal


def _share(unit: OnLineGenerator, hour: int, rules: Rulebook) -> _Share:
    found = treatment(unit, rules)
    opted_out = found.opted_out(hour)
    on_ruc = hour in found.committed and not opted_out
    excepted = hour in found.awarded or unit.released_for_eea or unit.larger_configuration
    excluded = unit.rmr or (unit.mra and rules.has("NPRR885")) or (on_ruc and not excepted)
    note("6.7.5(4)", f"{unit.name} is excluded", excluded)
    award = unit.rtrucasa / INTERVALS_PER_HOUR
    return _Share(
        reserve=(NONE if excluded else unit.hsl - min(unit.rtmg, unit.hsl)) - unit.ugena,
        ruc_responsibility=award if on_ruc else NONE,
        bought_responsibility=award if opted_out else NONE,
        rmr_responsibility=unit.cop_responsibility / INTERVALS_PER_HOUR if unit.rmr else NONE,
    )


def _interruptible(loads: LoadResources, services: Decimal, rules: Rulebook) -> Decimal:
    return min(max(loads.rtnclrnpcr - loads.rtnclrlpcr, NONE), services * rules[LOAD_CAPACITY_MULTIPLE])


def _rtesrcapr(esr: Storage) -> Decimal:
    if esr.rtmga > esr.hsl:
        rests_on("esr-output-above-its-hsl")
    return min(esr.hsl - min(esr.rtmga, esr.hsl) + esr.rtclrnpcr, esr.rtclrnpcr + esr.soct - esr.socom)


def _rtolcap(qse: QseInterval, generation: Decimal, rules: Rulebook) -> Decimal:
    loads = qse.loads
    controllable = loads.rtclrnpcr - loads.rtclrlpcr - loads.rtclrnsr + loads.rtclrregr
    interruptible = _interruptible(loads, loads.rtnclrecrsr + loads.rtnclrrrsr, rules)
    discounted = generation - sum(esr.upesra for esr in qse.esrs) + controllable + interruptible
    return qse.discount * discounted + sum(map(_rtesrcapr, qse.esrs))


def _rtoffcap(qse: QseInterval, rules: Rulebook) -> Decimal:
    non_spin = qse.loads.rtclrnsr + _interruptible(qse.loads, qse.loads.rtnclrnsr, rules)
    return qse.discount * (qse.rtcst30hsl + qse.rtoffnshsl + non_spin)


@operation("its Ancillary Service imbalance is settled", known_from=KNOWN_FROM)
def ancillary_service_imbalance(qse: QseInterval, rules: Rulebook) -> Imbalance:
    """6.7.5(4), (7) and (8) before RTC+B: a QSE's imbalance amounts for one interval of the given hour.

    A Resource has opted out if its hour has no RUC Settlement by `ruc_opt_out`. Its RTRUCASA then goes to
    RTRUCRESP, which is not discounted, and otherwise to RTRUCNBBRESP. The HSL and RTMG of these are left out:
    an RMR Unit, an MRA under NPRR885, and a Resource with a RUC instruction that has not opted out, has no
    DAM award, was not released for an EEA and is not a larger configuration. RTMGA counts up to the HSL,
    and that of an ESR may instead count in full.

    The formulas are those printed in May 2022 with the grey boxes of NPRR863, NPRR987 and NPRR1093. A
    determinant that the day's wording lacks is left out of the input. PRC is above the level of EEA 1, so
    paragraph (5) does not apply. Only the four amounts are rounded, to the cent with halves away from zero.

    Refused: two generators or two ESRs with one name, and an hour that the day does not have.
    """
    if rules.rtc:
        raise UnknownRules(f"RTC+B replaced the imbalance Settlement of 6.7.5, so {rules} does not have it.")
    no_repeats(qse.generators, "generators")
    no_repeats(qse.esrs, "esrs")
    hour = number_of(qse)
    shares = [_share(unit, hour, rules) for unit in qse.generators]
    total = _Share(*(sum((share[n] for share in shares), NONE) for n in range(len(_Share._fields))))
    rtolcap = _rtolcap(qse, total.reserve, rules)
    rtrucnbbresp = qse.discount * total.ruc_responsibility
    rtrmrresp = note("6.7.5(7)", "RTRMRRESP", qse.discount * total.rmr_responsibility, "MWh")
    off_line = qse.discount * (qse.rtasoffr + qse.loads.rtclrnsrespr + qse.loads.rtnclrnsrespr)
    responsibility = qse.discount * qse.rtasresp / INTERVALS_PER_HOUR
    rtasolimb = rtolcap - (responsibility - off_line - rtrucnbbresp - rtrmrresp)
    rtasoffimb = note("6.7.5(7)", "RTOFFCAP", _rtoffcap(qse, rules), "MWh") - off_line

    # Each price is kept times the seconds, so that one division, the last step, decides a half cent.
    seconds = sum(y.tlmp for y in qse.sced_intervals)
    rtrsvpor = sum(y.tlmp * y.rtorpa for y in qse.sced_intervals)
    rtrsvpoff = sum(y.tlmp * y.rtoffpa for y in qse.sced_intervals)
    rtrdp = sum(y.tlmp * y.rtordpa for y in qse.sced_intervals)

    def paid(weighted: Decimal) -> Decimal:
        amount = to_cents(-weighted / seconds)
        if amount * seconds != -weighted:
            rests_on("imbalance-rounding")
        return amount

    if any(to_cents(Decimal(price) / seconds) * seconds != price for price in (rtrsvpor, rtrsvpoff, rtrdp)):
        rests_on("imbalance-rounding")

    return Imbalance(
        rtolcap=rtolcap,
        rtrucnbbresp=rtrucnbbresp,
        rtasolimb=rtasolimb,
        rtasoffimb=rtasoffimb,
        rtasiamt=paid(rtasolimb * rtrsvpor + rtasoffimb * rtrsvpoff),
        rtrdasiamt=paid(rtasolimb * rtrdp),
        rtrucresp=total.bought_responsibility,
        rtrucrsvamt=paid(total.bought_responsibility * rtrsvpor),
        rtrdrucrsvamt=paid(total.bought_responsibility * rtrdp),
    )
