"""Rows that every whole commitment meets anyway. They bring the relaxation nearer, and shorten the search."""

from collections.abc import Iterable, Mapping

from nodal_rules.commitment.program import Program, Terms
from nodal_rules.commitment.units import Unit
from nodal_rules.day_ahead.records import ServiceOffer
from nodal_rules.services import Service


def share_offers(
    program: Program,
    offers: Iterable[ServiceOffer],
    awards: Mapping[tuple[str, Service, int], Terms],
    units: Iterable[Unit],
) -> None:
    """A fraction of a commitment sells only that fraction of an On-Line offer."""
    named = {unit.resource.name: unit for unit in units}
    for offer in offers:
        if offer.resource is None or offer.offline:
            continue
        unit = named[offer.resource]
        for hour in offer.span:
            made = unit.offered[hour - 1]
            if made.state == "offered" and offer.mw < made.hsl - made.lsl:
                sold = [term for service in offer.prices for term in awards[offer.name, service, hour]]
                program.row(unit.label(hour - 1, "HSL"), [*sold, (unit.on[hour - 1], -offer.mw)], upper=0.0)
