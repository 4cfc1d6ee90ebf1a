"""The AORDC as operations: its pricing outcomes, its regression and its points."""

from typing import Annotated, ClassVar

from pydantic import Field

from nodal_rules.offers.caps import ECAP_PERIOD, LCAP_PERIOD, under_ecap, under_lcap
from nodal_rules.operation import operation
from nodal_rules.record import Record, added
from nodal_rules.reserves.aordc import aordc
from nodal_rules.reserves.demand_curves import require_demand_curves
from nodal_rules.reserves.regression import HistoricalInterval, average_outcomes, fitted_curve
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, Price

PositiveMW = Annotated[MW, Field(gt=0)]


class History(Record):
    mean: MW = Field(description="μ of the shifted LOLP distribution")
    deviation: PositiveMW = Field(description="σ of the shifted LOLP distribution")
    history: tuple[HistoricalInterval, ...] = Field(description="A row for each SCED interval")


class ReservePrice(Record):
    row_key: ClassVar = ("reserve_level",)

    reserve_level: MW
    price: Price


class Outcomes(Record):
    outcomes: tuple[ReservePrice, ...] = Field(description="The average outcome at each reserve level")


@operation("the historical reserve prices are averaged")
def reserve_pricing_outcomes(facts: History, rules: Rulebook) -> Outcomes:
    """4.4.12(6), (6)(a): the outcomes to which the AORDC is fitted.

    An interval's reserve level is RTOLCAP + RTOFFCAP, to the nearest MW. Intervals outside the study period,
    or with 10,000 MW of reserve or more, are left out. VOLL is the DAM's HCAP.
    """
    require_demand_curves(rules)
    averages = average_outcomes(facts.history, facts.mean, facts.deviation, rules)
    return Outcomes(outcomes=tuple(ReservePrice(reserve_level=mw, price=x) for mw, x in averages.items()))


class Fit(Record):
    aordc_mean: MW = Field(title="AORDC mean", description="μ*")
    aordc_deviation: MW = Field(title="AORDC deviation", description="σ*")


@operation("the AORDC is fitted")
def aordc_regression(facts: History, rules: Rulebook) -> Fit:
    """4.4.12(6)(b): μ* and σ* of the curve through the averages of `reserve_pricing_outcomes`.

    The reference takes least squares in price. Through two reserve levels every method gives one curve.
    A history with fewer levels is rejected, and so is one whose outcomes do not fall as reserves rise.
    """
    require_demand_curves(rules)
    mean, deviation = fitted_curve(average_outcomes(facts.history, facts.mean, facts.deviation, rules), rules)
    return Fit(aordc_mean=mean, aordc_deviation=deviation)


class AordcShape(Record):
    aordc_mean: MW | None = Field(None, title="AORDC mean", description="μ*. If null, ERCOT's: 675 MW")
    aordc_deviation: PositiveMW | None = Field(
        None, title="AORDC deviation", description="σ*. If null, ERCOT's: 1,524 MW"
    )
    ecap_period: bool = added(False, title="ECAP Effective Period", description=ECAP_PERIOD)
    lcap_period: bool = added(False, title="LCAP period", description=LCAP_PERIOD)

    def with_its_voll(self, rules: Rulebook) -> Rulebook:
        return under_lcap(under_ecap(rules, self.ecap_period), self.lcap_period)


class AordcQuestion(AordcShape):
    reserve_levels: tuple[MW, ...] = Field(description="The levels whose points are wanted")


class AordcPoints(Record):
    points: tuple[ReservePrice, ...] = Field(description="Those of the levels that are points of the AORDC")
    last_reserve_level: MW = Field(description="The level of the AORDC's last point")


@operation("the AORDC's points are calculated")
def aordc_points(facts: AordcQuestion, rules: Rulebook) -> AordcPoints:
    """4.4.12(6)(c): the AORDC has a point at each whole MW from the MCL on, while it is above $0.01.

    Its price is VOLL x (1 - pnorm(level - 3,000, μ*, σ*)). A shape that leaves no such point, or that runs on
    past 200,000 MW, is rejected.
    """
    require_demand_curves(rules)
    curve = aordc(facts.with_its_voll(rules), facts.aordc_mean, facts.aordc_deviation)
    prices = {curve.mcl + number: price for number, price in enumerate(curve.points)}
    levels = sorted(prices.keys() & facts.reserve_levels)
    return AordcPoints(
        points=tuple(ReservePrice(reserve_level=level, price=prices[level]) for level in levels),
        last_reserve_level=max(prices),
    )
