"""How the AORDC's μ* and σ* come out of SCED history."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date
from statistics import NormalDist, fmean, linear_regression
from typing import Annotated

from pydantic import Field

from nodal_rules.errors import Rejected
from nodal_rules.offers.caps import voll
from nodal_rules.record import Record
from nodal_rules.reserves import demand_curve_parameters as p
from nodal_rules.reserves.aordc import exceedance, nearest_mw
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, NonNegativeMW, Price
from nodal_rules.working import rests_on


class HistoricalInterval(Record):
    operating_day: date
    rtolcap: Annotated[MW, Field(title="RTOLCAP", description="On-Line reserve capacity")]
    rtoffcap: Annotated[NonNegativeMW, Field(title="RTOFFCAP", description="Off-Line reserve capacity")]
    system_lambda: Price


def pricing_outcome(interval: HistoricalInterval, mean: float, deviation: float, rules: Rulebook) -> float:
    """4.4.12(6)(a). Unlike the ORDC's adders, it does not set a probability to 1 below the MCL."""
    above_mcl = interval.rtolcap - rules[p.MCL]
    on_line = exceedance(
        above_mcl, rules[p.HISTORY_MEAN_SCALE] * mean, rules[p.HISTORY_DEVIATION_SCALE] * deviation
    )
    total = exceedance(above_mcl + interval.rtoffcap, mean, deviation)
    probability = rules[p.HISTORY_ON_LINE_WEIGHT] * on_line + rules[p.HISTORY_TOTAL_WEIGHT] * total
    return probability * (voll(rules) - min(interval.system_lambda, rules[p.HISTORY_LAMBDA_LIMIT]))


def average_outcomes(
    history: Iterable[HistoricalInterval], mean: float, deviation: float, rules: Rulebook
) -> dict[float, float]:
    """4.4.12(6), (6)(a): the mean outcome at each reserve level, taken to the nearest MW."""
    outcomes: dict[float, list[float]] = defaultdict(list)
    for interval in history:
        level = interval.rtolcap + interval.rtoffcap
        if (
            p.HISTORY_FROM <= interval.operating_day <= p.HISTORY_TO
            and level < rules[p.HISTORY_RESERVE_LIMIT]
        ):
            outcomes[nearest_mw(level)].append(pricing_outcome(interval, mean, deviation, rules))
    return {level: fmean(outcomes[level]) for level in sorted(outcomes)}


def fitted_curve(averages: Mapping[float, float], rules: Rulebook) -> tuple[float, float]:
    """4.4.12(6)(b): the μ* and σ* that leave the least squared error in price, each level counting once."""
    import numpy as np
    from scipy.optimize import least_squares
    from scipy.special import ndtr

    shares = {level - rules[p.MCL]: price / voll(rules) for level, price in averages.items()}
    # On the probit scale the curve is a straight line, which gives the search its start.
    probits = {mw: -NormalDist().inv_cdf(share) for mw, share in shares.items() if 0 < share < 1}
    if len(probits) < 2:
        raise Rejected("history: a fit needs at least two reserve levels with outcomes between 0 and VOLL")
    slope, intercept = linear_regression(list(probits), list(probits.values()))
    if len(shares) > 2:
        rests_on("aordc-regression-method")
    levels, targets = np.array(list(shares)), np.array(list(shares.values()))
    fit = least_squares(
        lambda line: ndtr(-line[0] * levels - line[1]) - targets,
        [slope, intercept],
        method="lm",
        x_scale="jac",
        xtol=1e-14,
        ftol=1e-14,
    )
    slope, intercept = map(float, fit.x)
    if not fit.success or slope <= 0:
        raise Rejected("history: its outcomes do not fall as reserves rise, so no curve of this form fits")
    return -intercept / slope, 1 / slope
