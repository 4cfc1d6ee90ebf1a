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

    Power balance and network limits give way at the penalty factors of Attachment P. A constraint without a
    voltage is a generic one. Before RTC+B a service that is short pays its penalty, and its need is then cut
    to what was met, so that the last MW awarded sets the MCPC. Under RTC+B each service has a demand curve. A
    service passes its need only where a block is too big, and is not bought in an hour without a plan.
    Of a train's Off-Line Non-Spin offers in an hour, only the configuration with the highest HSL counts.

    Prices are the duals of the same problem with commitments and fixed blocks held. A PTP bid whose price,
    over the hours of its block, exceeds its bid by more than $0.01 is withdrawn, worst first, and the DAM run
    again. An ESR's State of Charge plays no part.
    """
    from nodal_rules.day_ahead.clearing import clear_market

    return clear_market(case, rules)[1]
