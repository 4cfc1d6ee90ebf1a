"""The Resources of a whole SCED market, in about ERCOT's proportions, before their telemetry is known.

They keep clear of every point that the Protocols leave open, so that each fair reading gives one answer.
"""

from collections.abc import Iterator, Sequence
from itertools import islice

from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Row

_SPANS = [((point - 0.3) / 9, (point + 0.3) / 9) for point in range(1, 9)]
_THERMAL = ("combined_cycle",) * 4 + ("combustion_turbine",) * 4 + ("steam", "coal", "lignite")


def fleet(draws: Draws, count: int, buses: Sequence[Row], rtc: bool, scarce: bool) -> list[Row]:
    """In no order of name or kind. Most IRRs are in the West, and on a day of scarcity they give little."""
    units = draws.shuffled(islice(_Maker(draws, buses, rtc, 40 if scarce else 130).units(), count))
    numbers = draws.shuffled(range(1, count + 1))
    return [{"name": f"R{number:04}", **unit} for number, unit in zip(numbers, units, strict=True)]


def curve(draws: Draws, mw: tuple[float, float], price: tuple[float, float]) -> list[list[float]]:
    """Ten points between these ends, in tenths of a MW and in cents."""
    # Each point lies a little off its even share of the way. Rounding to whole numbers is the quicker.
    tenths, cents = 10 * mw[0], 100 * price[0]
    width, rise = 10 * mw[1] - tenths, 100 * price[1] - cents
    shares = [(0.0, 0.0), *((draws.between(*span), draws.between(*span)) for span in _SPANS), (1.0, 1.0)]
    return [[round(tenths + width * x) / 10, round(cents + rise * y) / 100] for x, y in shares]


class _Maker:
    def __init__(self, draws: Draws, buses: Sequence[Row], rtc: bool, largest_irr: float) -> None:
        self._draws, self._rtc, self._largest_irr = draws, rtc, largest_irr
        self._anywhere = [bus["name"] for bus in buses]
        self._windy = self._anywhere + 4 * [bus["name"] for bus in buses if bus["load_zone"] == "LZ_WEST"]

    def units(self) -> Iterator[Row]:
        shares = {
            self._thermal: 33,
            self._twins: 1,
            self._off_line: 6,
            self._ruc_committed: 1,
            self._scheduled: 1,
            self._irr: 34,
            self._esr: 17,
            self._clr: 3,
            self._load: 4,
        }
        makers = [maker for maker, share in shares.items() for _ in range(share)]
        while True:
            for maker in self._draws.shuffled(makers):
                bus = self._draws.pick(self._windy if maker == self._irr else self._anywhere)
                yield from ({"kind": "non_irr", "bus": bus, "status": "ON", **unit} for unit in maker())

    def _thermal(self) -> list[Row]:
        draws = self._draws
        hsl = draws.between(30, 280, 2)
        lsl, cheapest = round(hsl * draws.between(0.2, 0.45), 1), draws.between(8, 55)
        # Some offers start above LSL or end below HSL, and leave the rest to a proxy.
        first = lsl + draws.between(2, 4) if draws.chance(0.15) else lsl
        last = hsl - draws.between(0.5, 3) if draws.chance(0.3) else hsl + 0.1
        # Steep enough that half a cent is a fraction of a MW.
        dearest = cheapest + 5 + (last - first) * draws.between(0.12, 0.4)
        offer = curve(draws, (first, last), (cheapest, dearest))
        return [{"category": draws.pick(_THERMAL), "lsl": lsl, "hsl": hsl, "offer": offer}]

    def _twins(self) -> list[Row]:
        return self._thermal() * 2

    def _off_line(self) -> list[Row]:
        return [self._thermal()[0] | {"status": self._draws.pick(("OFF", "OFF", "OUT"))}]

    def _ruc_committed(self) -> list[Row]:
        unit = self._thermal()[0] | {"status": "ONRUC", "category": "steam"}
        return [unit | {"offer": None} if self._draws.chance(0.3) else unit]

    def _scheduled(self) -> list[Row]:
        unit = self._thermal()[0]
        schedule = self._draws.between(unit["lsl"] + 2, unit["hsl"] - 2, 1)
        return [unit | {"status": "ONOS", "offer": None, "output_schedule": schedule}]

    def _irr(self) -> list[Row]:
        draws = self._draws
        hsl, cheapest = draws.between(6, self._largest_irr, 3), draws.between(-35, -5)
        offer = curve(draws, (0, hsl + draws.between(0.1, 15)), (cheapest, cheapest + draws.between(18, 50)))
        unit = {"kind": "irr", "category": draws.pick(("wind", "pv")), "lsl": 0.0, "hsl": hsl}
        return [unit if draws.chance(0.08) else unit | {"offer": offer}]

    def _esr(self) -> list[Row]:
        draws = self._draws
        mw, cheapest, dearest = draws.between(9.9, 100, 1), draws.between(-10, 25), draws.between(50, 180)
        if not self._rtc:
            middle = (cheapest + dearest) / 2
            seller = {"lsl": 0.0, "hsl": mw, "offer": curve(draws, (0, mw), (middle + 1, dearest))}
            bid = curve(draws, (0, mw), (middle, cheapest))
            return [seller, {"kind": "esr_clr", "lsl": 0.0, "hsl": mw, "bid": bid}]
        # Full enough, and empty enough, for all that it can be awarded.
        charge = {
            "soc": round(mw * draws.between(2.2, 3.2), 3),
            "min_soc": round(mw * draws.between(0, 0.2), 2),
            "max_soc": round(mw * draws.between(3.8, 4.1), 2),
        }
        offer = curve(draws, (-mw, mw), (cheapest, dearest))
        return [{"kind": "esr", "lsl": -mw, "hsl": mw, "offer": offer, **charge}]

    def _clr(self) -> list[Row]:
        draws = self._draws
        lpc, width = draws.between(0, 8, 1), draws.between(10, 70, 1)
        bid_for = width - draws.between(1, 3) if draws.chance(0.3) else width
        bid = curve(draws, (0, bid_for), (draws.between(60, 140), draws.between(10, 45)))
        return [{"kind": "clr", "lsl": lpc, "hsl": round(lpc + width, 1), "bid": bid}]

    def _load(self) -> list[Row]:
        """Before RTC+B, SCED has no use for a Load Resource that is no CLR."""
        return [{"kind": "load", "lsl": 0.0, "hsl": self._draws.between(8, 45, 1)}] if self._rtc else []
