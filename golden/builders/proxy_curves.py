"""The proxy tables of 6.5.7.3: short curves first, and then ten pairs between telemetered limits."""

from golden.builders import _proxy_energy as energy
from golden.builders._proxy_energy import Rows
from golden.builders._proxy_services import ancillary_offer, proxy_floors, segments, stairs
from golden.kit import Book, Content

BEFORE_RTC, UNDER_RTC = "2025-06-10", "2026-01-15"
EVE_OF_RTC, FIRST_OF_RTC, TODAY = "2025-12-04", "2025-12-05", "2026-08-12"

_MW = (152.4, 201.7, 255.3, 310.6, 362.4, 418.9, 470.1, 521.8, 566.3, 603.7)
_CHEAP = (-14.37, 16.06, 18.93, 21.47, 23.84, 26.16, 29.53, 33.77, 41.24, 87.66)
_DEAR = (91.43, 104.26, 131.84, 166.37, 189.14, 212.63, 250, 412.76, 863.34, 1874.47)


def _pairs(mws: tuple[float, ...], prices: tuple[float, ...]) -> Rows:
    return [[mw, price] for mw, price in zip(mws, prices, strict=True)]


def _short_curves(book: Book) -> None:
    energy.output_schedule(book, "Output Schedule", BEFORE_RTC, "SWCAP", 5000, (85, 412.5), 260.4)
    energy.output_schedule(book, "Output Schedule, RTC", UNDER_RTC, "RTSWCAP", 2000, (85, 412.5), 260.4)
    offer = _pairs((75, 160, 255), (18.4, 27.15, 88))
    energy.partial(book, "Partial offer", "(4)(c)(i)", BEFORE_RTC, "non-IRR", (12, 310), offer)
    offer = _pairs((12.6, 140, 310), (-31, -27.5, 0))
    energy.partial(book, "Partial IRR offer", "(4)(c)(ii)", UNDER_RTC, "IRR", (12, 310), offer)
    energy.irr(book, "IRR, no offer", "(4)(c)(i)", UNDER_RTC, (0, 187.3))
    offer = _pairs((60, 150, 240, 300), (42, 118, 640, 1900))
    for name, rules, floor in (
        ("RUC", BEFORE_RTC, 250),
        ("RUC before NPRR1092", "2022-05-12", 1500),
        ("RUC as submitted", "2022-05-12 with NPRR1092:submitted", 75),
    ):
        energy.ruc(book, name, "(4)(e)(ii)", rules, floor, (60, 340), offer)
    offer = _pairs((180, 720), (18.5, 61.7))
    energy.transition(book, "RUC transition", "(4)(d)(iv)", UNDER_RTC, (180, 720), 450, offer)
    energy.storage(book, "ESR, both ways", UNDER_RTC, (-150, 140), [[-90, 14], [0, 22], [65, 310]])
    energy.storage(book, "ESR, discharge only", UNDER_RTC, (-150, 140), [[20, 75], [110, 480]])
    energy.storage(book, "ESR, charge only", UNDER_RTC, (-150, 140), [[-120, -5], [-35, 19]])
    energy.partial_bid(book, "CLR bid", "(8)", UNDER_RTC, (14, 230), [[0, 1750], [45, 310], [120, 64.25]])
    offered: Rows = [
        ["Reg-Up", 12],
        ["RRS", 101],
        ["RRS", 8],
        ["ECRS", 6],
        ["Non-Spin", 118],
        ["Reg-Down", 3],
    ]
    ancillary_offer(
        book, "Ancillary Services", UNDER_RTC, {"HSL": 275}, (180, 95, 41, 14.99, 1999.99), offered
    )


def _generators(book: Book) -> None:
    """A limit that is rounded leaves part of the range without a price."""
    wide, narrow = (118.663, 641.337), (160.663, 598.337)
    cheap, dear = _pairs(_MW, _CHEAP), _pairs(_MW, _DEAR)
    for era, rules, cap, offers, irrs, ruc in (
        ("2025", EVE_OF_RTC, ("SWCAP", 5000), "(4)(c)", "(4)(d)", "(4)(e)"),
        ("RTC", TODAY, ("RTSWCAP", 2000), "(4)(b)", "(4)(c)", "(4)(d)"),
    ):
        energy.output_schedule(book, f"Telemetered schedule, {era}", rules, *cap, wide, 433.74)
        energy.irr(book, f"Telemetered IRR, {era}", f"{irrs}(i)", rules, (0, 287.337))
        energy.partial(book, f"Ten pairs, {era}", f"{offers}(i)", rules, "non-IRR", wide, cheap)
        energy.partial(book, f"Ten IRR pairs, {era}", f"{irrs}(ii)", rules, "IRR", (0, wide[1]), cheap)
        energy.ruc(book, f"Ten RUC pairs, {era}", f"{ruc}(ii)", rules, 250, wide, dear)
        energy.transition(book, f"Ten-pair transition, {era}", f"{ruc}(iv)", rules, narrow, 391.437, dear)
    energy.ruc(book, "Ten RUC pairs, 2022", "(4)(e)(ii)", "2022-05-13", 250, wide, dear)
    energy.dsr(book, "DSR, low schedule", EVE_OF_RTC, narrow, 183.64, cheap, dear)
    energy.dsr(book, "DSR, high schedule", EVE_OF_RTC, narrow, 581.34, cheap, dear)


def _storage_and_loads(book: Book) -> None:
    mws = (-180.3, -150.6, -101.4, -48.7, 0, 0, 52.3, 99.6, 147.4, 176.7)
    prices = (-4.63, 9.27, 9.27, 18.36, 21.53, 44.17, 61.74, 88.46, 130.93, 412.37)
    energy.storage(book, "ESR, ten pairs", TODAY, (-203.337, 198.337), _pairs(mws, prices))
    energy.storage(book, "ESR, first day", FIRST_OF_RTC, (-203.337, 198.337), _pairs(mws, prices))
    energy.storage_schedule(book, "ESR, Output Schedule", TODAY, (-203.337, 198.337), -61.74)
    bid = _pairs((0, 12.4, 31.7, 48.3, 66.6, 90.4, 117.9, 140.3, 166.7, 184.4), _DEAR[::-1])
    energy.partial_bid(book, "Ten CLR pairs, 2025", "(6)", EVE_OF_RTC, (22.663, 312.337), bid)
    energy.partial_bid(book, "Ten CLR pairs, first day", "(8)", FIRST_OF_RTC, (22.663, 312.337), bid)
    energy.partial_bid(book, "Ten CLR pairs, RTC", "(8)", TODAY, (22.663, 312.337), bid)


def _services(book: Book) -> None:
    low, high = (12.34, 9.87, 6.43, 2.16, 4.74), (250.24, 187.63, 104.36, 14.99, 1999.99)
    offered = segments((61.37, 48.84, 33.26, 17.43, 22.66))
    ancillary_offer(book, "Five segments each", TODAY, {"HSL": 641.337}, low, offered)
    storage: dict[str, Content] = {"kind": "ESR", "HSL": 198.337, "LSL": -203.337}
    ancillary_offer(book, "Services of an ESR", FIRST_OF_RTC, storage, high, offered)
    ancillary_offer(book, "Services of a load", TODAY, {"kind": "load", "MPC": 312.337}, low, offered[::-1])
    sloped = {
        service: (plan, _pairs(tuple(round(mw * plan / 600, 1) for mw in _MW), _DEAR[::-1]))
        for service, plan in (
            ("Non-Spin", 1878.4),
            ("Reg-Down", 392.3),
            ("RRS", 2300.6),
            ("Reg-Up", 411.4),
            ("ECRS", 1150.7),
        )
    }
    proxy_floors(book, "Floors, first day", FIRST_OF_RTC, sloped)
    stepped: dict[str, tuple[float, Rows]] = {
        "RRS": (2301, stairs(2150, 151, 7051, 100.14)),
        "Reg-Down": (392, _pairs((0, 392), (5000, 5000))),
        "Reg-Up": (411, stairs(370, 41, 9052, 250.26)),
        "ECRS": (1151, stairs(1000, 151, 5050, 15.37)),
        "Non-Spin": (1879, stairs(190, 1689, 1216.84, 9.43)),
    }
    proxy_floors(book, "Floors, steps of 1 MW", TODAY, stepped)


def build() -> Book:
    book = Book(
        "proxy-curves", "Proxy curves (6.5.7.3)", "The curves that SCED builds where an offer falls short."
    )
    for add in (_short_curves, _generators, _storage_and_loads, _services):
        add(book)
    return book
