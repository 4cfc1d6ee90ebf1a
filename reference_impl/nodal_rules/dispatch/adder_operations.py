"""6.5.7.3(15), before RTC (11): the estimate behind the projected Reliability Deployment Price Adder."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from pydantic import Field

from nodal_rules.caps.power_balance import over_generation_penalty, under_generation_penalty
from nodal_rules.curves import Curve, Pairs, price_above, price_below
from nodal_rules.errors import Rejected
from nodal_rules.offers.caps import ECAP_PERIOD, under_ecap, voll
from nodal_rules.offers.checks import check_curve
from nodal_rules.operation import operation
from nodal_rules.record import Record, added
from nodal_rules.reserves.ordc_operations import KNOWN_FROM
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, Price
from nodal_rules.working import note, rests_on


class DeploymentInterval(Record):
    gtbd: MW = Field(
        title="GTBD", description="Of the projected interval, net of the CLRs available to SCED."
    )
    deployed_mw: MW = Field(
        title="deployed MW",
        description="What reliability deployments add to GTBD, those of Load Resources included.",
    )
    offers: dict[str, Curve] = Field(
        min_length=1,
        description="Each Resource's curve of Step 2, from the least MW that it can give to the most.",
    )
    virtual_offer: Curve = Field((), description="Of the deployed Load Resources, from zero to their MW.")
    system_lambda: Price = Field(title="System Lambda", description="Of the projected interval's Step 2.")
    ecap_period: bool = added(False, title="ECAP Effective Period", description=ECAP_PERIOD)


class ProjectedAdder(Record):
    estimated_system_lambda: Price = Field(title="estimated System Lambda")
    adder: Price | None = Field(
        None, description="The Real-Time Reliability Deployment Price Adder for Energy. Only under RTC+B."
    )


@operation("the Reliability Deployment Price Adder is projected", known_from=KNOWN_FROM)
def projected_deployment_adder(interval: DeploymentInterval, rules: Rulebook) -> ProjectedAdder:
    """6.5.7.3(15), before RTC (11): the price that a projected interval would have without its deployments.

    The estimate is the price at which the offers, the virtual offer and Attachment P's power balance
    penalties together meet GTBD plus the deployed MW. It observes no constraint and buys no service.
    Under RTC+B it stops at VOLL, and the adder is by how much it exceeds System Lambda, or zero.

    The price is that of the last MW. Below the least that the offers give, it is the over-generation penalty.
    Refused: a curve that has no points, or that falls.
    """
    rules = under_ecap(rules, interval.ecap_period)
    curves = {f"offers: {name}": curve for name, curve in interval.offers.items()}
    if interval.virtual_offer:
        curves["virtual_offer"] = interval.virtual_offer
    for name, curve in curves.items():
        if not curve:
            raise Rejected(f"{name}: has no points")
        check_curve(curve, name)
    clause = "6.5.7.3(15)" if rules.rtc else "6.5.7.3(11)"
    gtbd = note(clause, "updated GTBD", interval.gtbd + interval.deployed_mw, "MW")
    price = note(clause, "price that meets it", _meeting(list(curves.values()), gtbd, rules), "$/MWh")
    if not rules.rtc:
        return ProjectedAdder(estimated_system_lambda=price)
    if price > voll(rules):
        rests_on("projected-adder-above-voll")
    price = min(price, voll(rules))
    return ProjectedAdder(estimated_system_lambda=price, adder=max(price - interval.system_lambda, 0.0))


def _meeting(offers: Sequence[Pairs], gtbd: float, rules: Rulebook) -> float:
    """The price of the last MW, when the offers and the penalty for falling short are added up by price."""
    if gtbd < sum(offer[0][0] for offer in offers):
        return over_generation_penalty(rules)
    steps = under_generation_penalty(rules)
    ends = pairwise([0.0, *(step.up_to for step in steps)])
    penalty = [(mw, step.price) for step, span in zip(steps, ends, strict=True) for mw in span]
    by_price = [[(price, mw) for mw, price in curve] for curve in (*offers, penalty)]
    prices = sorted({price for curve in by_price for price, _ in curve})
    # A market has thousands of prices, and only the two beside GTBD matter.
    enough = bisect_left(prices, gtbd, key=lambda price: sum(price_above(curve, price) for curve in by_price))
    aggregate = [
        (sum(side(curve, price) for curve in by_price), price)
        for price in prices[max(enough - 1, 0) : enough + 1]
        for side in (price_below, price_above)
    ]
    return price_below(aggregate, gtbd)
