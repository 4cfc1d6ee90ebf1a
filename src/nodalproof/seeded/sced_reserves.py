"""The Ancillary Service Offers of a whole market, and demand curves that clear them near chosen prices."""

from collections.abc import Iterator
from math import fsum, inf, sqrt

from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Row
from nodalproof.seeded.sced_response import LOADS, OFF_LINE, wanted

# The first and the last price of each demand curve. They keep the proxy floors in the order of the services.
_CURVES = {
    "reg_up": (9052.0, 19.0),
    "rrs": (7051.0, 17.0),
    "ecrs": (5050.0, 15.0),
    "non_spin": (5000.0, 0.01),
    "reg_down": (5000.0, 5000.0),
}
_LEVEL_SHARE = 0.55
# For each service of each kind of Resource: the share of them that have it, and its most MW per MW of HSL.
_CAPABILITIES = {
    "ON": {"reg_up": (0.2, 0.06), "reg_down": (0.2, 0.06), "rrs": (0.3, 0.15), "ecrs": (0.3, 0.2)}
    | {"non_spin": (0.3, 0.2)},
    "OFF": {"non_spin": (0.7, 0.8)},
    "esr": {"reg_up": (0.4, 0.2), "reg_down": (0.4, 0.2), "rrs": (0.7, 0.5), "ecrs": (0.6, 0.4)},
    "clr": {"rrs": (0.5, 0.3), "ecrs": (0.5, 0.3)},
    "load": {"rrs": (1.0, 0.85), "ecrs": (0.3, 0.85)},
}


class Reserves:
    def __init__(self, draws: Draws, system_lambda: float, scarce: bool) -> None:
        self._draws, self._size = draws, 0.5 if scarce else 1.0
        below = {"reg_up": 45, "rrs": 55, "ecrs": 65, "non_spin": system_lambda / 2}
        self._mcpc = {service: draws.between(7, 11) for service in _CURVES}
        self._mcpc |= {service: system_lambda - gap for service, gap in below.items() if scarce}
        self._offers: dict[str, list[Row]] = {}
        self._awards: dict[str, list[float]] = {service: [] for service in _CURVES}
        self._awarded: list[Row] = []

    def qualify(self, unit: Row) -> None:
        """Give it capabilities, and up to five segments in which to offer them."""
        draws, kind = self._draws, unit["status"] if unit["kind"] == "non_irr" else unit["kind"]
        able = {
            service: round(unit["hsl"] * self._size * most * draws.between(0.4, 1), 2)
            for service, (share, most) in _CAPABILITIES.get(kind, {}).items()
            if draws.chance(share)
        }
        if not able:
            return
        unit["capabilities"], count = able, draws.pick((0, 1, 1, 1, 2, 2, 3, 5))
        offers = self._offers[unit["name"]] = []
        for _ in range(count):
            mw = round(0.1 + max(able.values()) * draws.between(0.5, 1.2) / count, 1)
            prices = {service: draws.between(0, 20, 2) for service in able}
            # Two equal segments are twice the MW.
            again = offers and draws.chance(0.1)
            offers.append(dict(offers[-1]) if again else {"resource": unit["name"], "mw": mw, **prices})

    def _profitable(self, unit: Row) -> Iterator[tuple[float, str, float, Row]]:
        """The margin, service and MW of what it would sell if it had the room, best first."""
        left, offers = dict(unit.get("capabilities", {})), self._offers.get(unit["name"], [])
        proxy = {s: max([_CURVES[s][1] + 1, *(offer[s] for offer in offers)]) for s in left}
        segments = [*offers, {"mw": inf, **proxy}]
        unsold = [segment["mw"] for segment in segments]
        margins = [(self._mcpc[s] - each[s], s, n) for n, each in enumerate(segments) for s in left]
        for margin, service, n in sorted(margins, reverse=True):
            if margin > 0 and (mw := min(left[service], unsold[n])) > 0:
                left[service] -= mw
                unsold[n] -= mw
                yield margin, service, mw, segments[n]

    def award(self, unit: Row, price: float) -> float:
        """Count what it would sell, and return the MW of energy that go with that."""
        mw, sold, sign = wanted(unit, price), 0.0, -1 if unit["kind"] in LOADS else 1
        top = -unit["lsl"] if sign < 0 else unit["hsl"]
        for margin, service, offered, segment in self._profitable(unit):
            if service != "reg_down":
                offered = max(min(offered, top - sold - sign * wanted(unit, price - margin)), 0.0)
                sold += offered
            self._awards[service].append(offered)
            if offered > 3 and margin > 3 and "resource" in segment:
                self._awarded.append(segment)
        return mw if unit["status"] in OFF_LINE else sign * min(sign * mw, float(top) - sold)

    def tables(self) -> Row:
        """The last offer is one that is awarded. Call this once every Resource has been counted."""
        offers = self._draws.shuffled(offer for offers in self._offers.values() for offer in offers)
        last = self._awarded[-1] if self._awarded else None
        curves = {service: self._curve(service, fsum(mws)) for service, mws in self._awards.items()}
        return {
            "ancillary_offers": sorted(offers, key=lambda offer: offer is last),
            "plan": {service: curve[-1][0] for service, curve in curves.items()},
            "demand_curves": curves,
        }

    def _curve(self, service: str, sold: float) -> list[list[float]]:
        """Level, and then falling in steps of 1 MW, so that it buys about `sold` at the chosen MCPC."""
        top, last = _CURVES[service]
        left = sqrt(sqrt((self._mcpc[service] - last) / (top - last))) if self._mcpc[service] > last else 0
        end = max(int(sold / (1 - left * (1 - _LEVEL_SHARE))), 1)
        # The proxy floor is read at 95% of the plan, which must not fall on a step.
        end += end % 20 == 0
        level = end if top == last else int(end * _LEVEL_SHARE) + 1
        points = [[0.0, top], [float(level), top]]
        for mw in range(level, end):
            share = (end - 1 - mw) / (end - level)
            price = round(last + (top - last) * share * share * share * share, 2)
            points += [float(mw), price], [mw + 1.0, price]
        return points
