"""4.5.1: clearing the DAM."""

from collections.abc import Iterable

from nodal_rules.day_ahead.records import DamCase, DamResult
from nodal_rules.operation import Finding, operation
from nodal_rules.rulebook import Rulebook


def _judge(case: DamCase, answer: DamResult, rules: Rulebook) -> Iterable[Finding]:
    from nodal_rules.day_ahead.judge import judge_dam

    return judge_dam(case, answer, rules)


@operation("the DAM is cleared", judge=_judge)
def dam_clearing(case: DamCase, rules: Rulebook) -> DamResult:
    """4.5.1(4): the commitments, awards and prices that maximise bid revenues less offer costs over the day.

    Self-commitment (4.4.9.1(3); 4.4.7.2(7), which is (8) under RTC+B) is settled hour by hour. A bare curve,
    with no Startup Offer or Minimum-Energy Offer, self-commits a generator, unless another configuration of
    its train has one too. So does an On-Line Ancillary Service Offer, unless the generator or its train has a
    Three-Part Supply Offer, or another configuration offers On-Line services or is self-committed by its
    curve. An Off-Line Non-Spin offer from the generator or its train stops both kinds.

    A self-committed generator is committed at no cost and is not made whole. Its curve clears from 0 MW to
    HSL, whatever its LSL, minimum times and transitions, and its Reg-Down needs no energy. Without a curve it
    sells no energy. A bare curve that does not self-commit may be committed by the DAM, with a free start and
    the curve's price at LSL for the MW up to LSL. A generator that is neither self-committed nor has a curve
    stays off, and its On-Line offers get nothing. An ESR or a Load Resource that offers anything is On-Line.

    On-Line services together fit in HSL less LSL. Upward ones also fit between the energy award and HSL, and
    Reg-Down between LSL and that award. For a Load Resource with no curve, and an ESR with none whose limits
    exclude 0 MW, only the first holds. Off-Line Non-Spin is held to HSL. Of a train's Off-Line offers in an
    hour, only the configuration with the highest HSL counts. A train is committed in the last hour only in a
    configuration that can shut down. Of several On-Line at the start, that with the most `hours_in_state`
    is so and the others have long been off. One that gives none counts as the longest. A tie is refused.

    Power balance and network limits give way at the penalty factors of Attachment P. A constraint without a
    voltage is a generic one, and a branch with a limit needs its voltage. Before RTC+B a service that is
    short pays its penalty, and its need is then cut to what was met, so that the last MW awarded sets the
    MCPC. Under RTC+B each service has a demand curve. A service passes its need only where a block is too
    big, and is not bought in an hour without a plan.

    Prices are the duals of the same problem with commitments and fixed blocks held. An MCPC is capped at
    SWCAP before RTC+B, and at VOLL under NPRR1268. A PTP bid whose price, over the hours of its block,
    exceeds its bid by more than $0.01 is withdrawn, worst first, and the DAM run again. One between
    Electrically Similar Settlement Points gets nothing: two that lie wholly at one bus, or at the ends of a
    branch whose reactance is below 0.0005. An ESR's State of Charge plays no part.

    An offer or bid that 4.4 or 3.9.1 forbids is refused, though a system may instead leave it out and clear
    the rest. That is a curve that runs the wrong way, has over ten pairs, or from 2026-08-01 has three in a
    row at one price or MW; an energy offer below -$250; any offer, or a CLR's bid, above SWCAP (DASWCAP under
    RTC+B); a generator's curve, an energy-only offer, an energy bid or a PTP bid of under 1 MW; a CLR's bid,
    a PTP bid that is linked to an Option, or all that a Resource or an Ancillary Service Only Offer offers of
    a service in an hour, of under 0.1 MW; a fixed block of services that is over 150 MW, is for Regulation,
    or is not from a `load`; an Ancillary Service Only Offer of several services; and Off-Line Non-Spin from a
    configuration that cannot start. A row of 0 MW is let through. An ESR's offers and Ancillary Service Only
    Offers need RTC+B, and a CLR's curve NPRR1188. Nothing may be offered or bid at a de-energized bus.
    """
    from nodal_rules.day_ahead.clearing import clear_market

    return clear_market(case, rules)[1]
