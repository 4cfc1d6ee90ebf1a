"""4.5.1(3): the DAM clears the offers and bids that 4.4 describes. One that 4.4 forbids is refused."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby
from math import inf

from nodal_rules.curves import Pairs
from nodal_rules.day_ahead import criteria_parameters as p
from nodal_rules.day_ahead import orders
from nodal_rules.day_ahead.mcpc import offer_cap
from nodal_rules.day_ahead.records import DamCase, MarketResource, ResourceOffer, ServiceOffer
from nodal_rules.errors import Rejected
from nodal_rules.offers import criteria_parameters as generator
from nodal_rules.offers.cap_parameters import OFFER_FLOOR
from nodal_rules.rulebook import Rulebook

_BLOCK_SERVICES = {"rrs", "ecrs", "non_spin"}


def check_offers(case: DamCase, rules: Rulebook) -> None:
    resources = {resource.name: resource for resource in case.resources}
    for offer in case.service_offers:
        _check_seller(offer, resources[offer.resource] if offer.resource else None, rules)
    if case.offer_limits:
        for energy in case.resource_offers:
            _check_resource_curve(energy, resources[energy.resource], rules)
        _check_orders(case, rules)
        _check_services(case.service_offers, rules)


def _check_seller(offer: ServiceOffer, resource: MarketResource | None, rules: Rulebook) -> None:
    """4.4.7.2, 4.4.7.2.1(1) and 3.9.1(6)(c)(ii): who may offer a service in which form."""
    kind, name = resource.kind if resource else None, f"service_offers: {offer.name}"
    if kind is None and not rules.rtc:
        raise Rejected(f"{name} needs a resource, as Ancillary Service Only Offers came with RTC+B")
    if kind is None and len(offer.prices) > 1:
        raise Rejected(f"{name} links services, which an Ancillary Service Only Offer may not")
    if kind == "esr" and not rules.rtc:
        raise Rejected(f"{name} is from an ESR, which before RTC+B offers as a generator and a CLR")
    if offer.block == "fixed" and kind != "load":
        raise Rejected(f"{name} is a fixed block, which only a Load Resource that is not a CLR may offer")
    if offer.block == "fixed" and offer.prices.keys() - _BLOCK_SERVICES:
        raise Rejected(f"{name} is a fixed block, which only an offer of RRS, ECRS or Non-Spin may be")
    if offer.offline and (kind != "generation" or offer.prices.keys() != {"non_spin"}):
        raise Rejected(f"{name} is Off-Line, which only a generator's offer of Non-Spin can be")
    if resource and offer.offline and resource.train and not resource.can_start:
        raise Rejected(f"{name} is Off-Line, but {resource.train} cannot start in {resource.name}")


def _check_resource_curve(offer: ResourceOffer, resource: MarketResource, rules: Rulebook) -> None:
    """4.4.9.3.1 for a generator, 4.4.9.7.1 for an ESR, and 4.4.9.8.1 for a CLR."""
    name, curve = f"resource_offers: the curve of {resource.name}", offer.curve
    prices = [point.price for point in curve]
    if resource.kind == "generation":
        _check_pairs(name, curve, rules[generator.MOST_OFFER_PAIRS], rules[generator.MOST_LEVEL_PAIRS])
        _check_prices(name, prices, rules[OFFER_FLOOR], rules)
        _check_amount(name, curve[-1].mw, rules[generator.LEAST_OFFER])
        return
    _check_pairs(name, curve, rules[p.MOST_PAIRS], rules[p.MOST_LEVEL_PAIRS])
    if resource.kind == "esr":
        _check_prices(name, prices, rules[p.PRICE_FLOOR], rules)
    else:
        _check_prices(name, prices, -inf, rules)
        _check_amount(name, curve[-1].mw, rules[p.LEAST_CLR_BID])


def _check_orders(case: DamCase, rules: Rulebook) -> None:
    """4.4.9.5.1, 4.4.9.6.1 and 4.4.6.1. None of them limits the price of a bid."""
    for field in ("energy_only_offers", "energy_bids"):
        for order in getattr(case, field):
            name, pairs = f"{field}: {order.name}", orders.pairs_of(order, field)
            _check_pairs(name, pairs, rules[p.MOST_PAIRS], rules[p.MOST_LEVEL_PAIRS])
            _check_amount(name, pairs[-1][0], rules[p.LEAST_ENERGY])
            if field == "energy_only_offers":
                _check_prices(name, (price for _, price in pairs), rules[p.PRICE_FLOOR], rules)
    for bid in case.ptp_bids:
        least = p.LEAST_LINKED_PTP if bid.linked_to_option else p.LEAST_PTP
        _check_amount(f"ptp_bids: {bid.name}", bid.mw, rules[least])


def _check_services(offers: Iterable[ServiceOffer], rules: Rulebook) -> None:
    """4.4.7.2.1 and 4.4.7.2.3. A Resource's minimum is on all that it offers of a service in an hour."""
    amounts: dict[tuple[str, int], float] = defaultdict(float)
    for offer in offers:
        name = f"service_offers: {offer.name}"
        _check_prices(name, offer.prices.values(), 0.0, rules)
        if offer.block == "fixed" and offer.mw > (most := rules[p.LARGEST_BLOCK]):
            raise Rejected(f"{name} is a fixed block of {offer.mw:g} MW, and may be {most:g} MW at most")
        for service in offer.prices:
            for hour in offer.span:
                whole = f"service_offers: the {service} of {offer.resource}" if offer.resource else name
                amounts[whole, hour] += offer.mw
    for (name, _), mw in amounts.items():
        _check_amount(name, round(mw, 9), rules[p.LEAST_SERVICE])


def _check_pairs(name: str, curve: Pairs, most: int, most_level: int) -> None:
    if len(curve) > most:
        raise Rejected(f"{name} has {len(curve)} price/quantity pairs, and may have {most} at most")
    level = max(len(list(run)) for column in zip(*curve, strict=True) for _, run in groupby(column))
    if 0 < most_level < level:
        raise Rejected(f"{name} has {level} pairs in a row at one price or MW, and may have {most_level}")


def _check_prices(name: str, prices: Iterable[float], floor: float, rules: Rulebook) -> None:
    cap = offer_cap(rules)
    for price in prices:
        if price < floor:
            raise Rejected(f"{name} has a price of {price:g}, below the floor of {floor:g}")
        if price > cap:
            raise Rejected(f"{name} has a price of {price:g}, above the offer cap of {cap:g}")


def _check_amount(name: str, mw: float, least: float) -> None:
    """A row of 0 MW offers nothing, and is let through."""
    if 0 < mw < least:
        raise Rejected(f"{name} is for {mw:g} MW, below the minimum of {least:g} MW")
