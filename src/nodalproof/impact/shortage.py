"""What a change to the demand curves does to prices, as an example system runs out of reserves."""

from collections.abc import Iterator, Sequence

from nodal_rules import Rulebook
from nodal_rules.caps.power_balance import under_generation_penalty
from nodal_rules.dispatch.voll_cap import Prices, capped
from nodal_rules.reserves.demand_curve_operations import Curves
from nodal_rules.reserves.demand_curves import demand_curves
from nodal_rules.services import SERVICES, Service
from nodalproof.cases.shapes import record_shape
from nodalproof.impact.merit_order import MeritOrder
from nodalproof.impact.model import Shortage, ShortageLevel, ShortagePrices
from nodalproof.impact.moves import moves

# A made-up hour, of about ERCOT's size.
PLAN: dict[Service, float] = {"reg_up": 500, "reg_down": 400, "rrs": 2500, "ecrs": 1500, "non_spin": 2500}
ENERGY_OFFER = 50.0
_LOAD = 80_000
_RESERVES = range(9000, 0, -50)


def shortage_study(before: Rulebook, after: Rulebook) -> Shortage | None:
    """None unless both rulebooks have demand curves, and these differ."""
    if not (before.rtc and after.rtc):
        return None
    old, new = (
        Curves.model_validate(demand_curves(PLAN, rules)).model_dump(mode="json") for rules in (before, after)
    )
    if not (curves := list(moves(old, new, record_shape(Curves)))):
        return None
    levels = zip(_RESERVES, *(shortage_prices(rules, _RESERVES) for rules in (before, after)), strict=True)
    return Shortage(
        plan={str(service): mw for service, mw in PLAN.items()},
        energy_offer=ENERGY_OFFER,
        rules_before=before.to_json(),
        rules_after=after.to_json(),
        demand_curves=curves,
        levels=[ShortageLevel(reserves=mw, before=old, after=new) for mw, old, new in levels],
    )


def shortage_prices(rules: Rulebook, levels: Sequence[float]) -> Iterator[ShortagePrices]:
    """As SCED prices a fleet that can give any service for nothing: the cheapest demand is given up first."""
    curves = demand_curves(PLAN, rules)
    upward = [service for service in SERVICES if service != "reg_down"]
    given_up = [[(-mw, price) for mw, price in reversed(curves[service])] for service in upward]
    load_price = under_generation_penalty(rules)[0].price - ENERGY_OFFER
    order = MeritOrder([*given_up, [(0, load_price), (_LOAD, load_price)]])
    wanted = sum(curves[service][-1].mw for service in upward)
    for reserves in levels:
        price, short = order.clear(wanted - reserves) if reserves < wanted else (0.0, [0.0] * len(upward))
        # A service that gets nothing is priced at the top of its curve.
        mcpc: dict[Service, float] = {service: min(price, curves[service][0].price) for service in upward}
        shown = capped(Prices(ENERGY_OFFER + price, {}, mcpc), rules)
        yield ShortagePrices(
            system_lambda=round(shown.system_lambda, 4),
            uncapped_system_lambda=round(ENERGY_OFFER + price, 4),
            mcpc={service: round(shown.mcpc[service], 4) for service in upward},
            awards={s: round(curves[s][-1].mw - mw, 3) for s, mw in zip(upward, short, strict=False)},
        )
