"""5.5.2: the costs and proxy offers that RUC works from."""

from dataclasses import dataclass, replace

from golden.kit import Book, Content, Sheet, Table

_MONEY = "#,##0.00"
# In the order of 6.5.7.3(5)(b), each with the services whose proxy price it may not undercut.
_LADDER = {
    "Non-Spin": (),
    "ECRS": ("Non-Spin",),
    "RRS": ("ECRS", "Non-Spin"),
    "Reg-Up": ("ECRS", "Non-Spin"),
    "Reg-Down": (),
}
Pair = tuple[Content, Content]


@dataclass(frozen=True)
class _Candidate:
    """Each pair is the cost of a start, and of minimum energy."""

    cold_start_time: float = 6.25
    offered: Pair = ("none", "none")
    verifiable: Pair = ("none", "none")
    generic: Pair = (7_213.57, 61.83)
    moc: float = 187.43


def _constants(sheet: Sheet, status: str, moc: float) -> tuple[str, str]:
    """Begins the inputs. Gives 1HRLESSCOSTSCALING, and the formula of the proxy energy price."""
    sheet.part("Inputs")
    sheet.value("status", status)
    energy = sheet.value("energy scaling", 0.0875, "In percent")
    scaling = sheet.value("1HRLESSCOSTSCALING", 22.375, "In percent")
    return scaling, f"={sheet.value('MOC', moc, '$/MWh')}*{energy}/100"


def _costs(book: Book, name: str, title: str, day: str, unit: _Candidate) -> None:
    paragraphs = (12, 13, 16, 18) if day >= "2025-12-05" else (6, 7, 8, 9)
    sheet = book.case(name, title, [f"5.5.2({n})" for n in paragraphs], day, "ruc_offers")
    scaling, energy_price = _constants(sheet, "OFF", unit.moc)
    sheet.value("LSL", 212.4, "MW")
    sheet.value("HSL", 787.9, "MW")
    cold = sheet.value("cold start time", unit.cold_start_time, "Hours")
    special = sheet.value("special consideration", True)
    offered, verifiable, generic = (
        [sheet.value(label, cost, "", _MONEY) for label, cost in zip(labels, pair, strict=True)]
        for labels, pair in (
            (("Startup Offer", "Minimum-Energy Offer"), unit.offered),
            (("verifiable startup cost", "verifiable minimum energy cost"), unit.verifiable),
            (("generic startup cost", "generic minimum energy cost"), unit.generic),
        )
    )
    for warmth, more in (("intermediate", 1.25), ("cold", 1.5)):
        sheet.value(
            f"{warmth} startup offer",
            f'=IF(ISNUMBER({offered[0]}),ROUND({offered[0]}*{more},2),"none")',
            "",
            _MONEY,
        )
    sheet.part("Working")
    quick = sheet.value("Its costs are scaled", f"=AND({special},{cold}<=1)")
    own = sheet.value("Its own offer is used", f"=AND(ISNUMBER({offered[0]}),NOT({quick}))")
    verified = sheet.value("It has verifiable costs", f"=ISNUMBER({verifiable[0]})")
    sheet.part("Expected")
    sheet.value("basis", f'=IF({own},"submitted",IF({verified},"verifiable","generic"))')
    for n, label in enumerate(("startup cost", "minimum energy cost")):
        approved = f"IF({verified},{verifiable[n]},{generic[n]})"
        sheet.value(label, f"=IF({own},{offered[n]},{approved}*IF({quick},{scaling}/100,1))", "", _MONEY)
        sheet.value(f"settlement {label}", f'=IF(ISNUMBER({offered[0]}),"none",{approved})', "", _MONEY)
    sheet.value("energy price", energy_price, "$/MWh")


def _proxy_prices(sheet: Sheet, floors: Table, steps: Table) -> Table:
    service, names = steps.column("service"), list(_LADDER)
    rows: list[list[Content]] = [
        [
            name,
            f"=COUNTIF({service},{{Service}})",
            f"=MAXIFS({steps.column('price')},{service},{{Service}})",
            f"=MAX(SUMIF({floors.column('service')},{{Service}},{floors.column('floor')}),{{Highest}}"
            + "".join(f",{{Proxy{names.index(lesser) - n}}}" for lesser in _LADDER[name])
            + ")",
        ]
        for n, name in enumerate(names)
    ]
    return sheet.table("6.5.7.3(5)(b)", ("Service", "Steps", "Highest", "Proxy"), rows)


def _services(book: Book, name: str, title: str, day: str, offers: list[list[Content]]) -> None:
    sheet = book.case(name, title, ["5.5.2(16)", "5.5.2(17)"], day, "ruc_offers")
    _, energy_price = _constants(sheet, "ON", 4_321.87)
    lsl, hsl = sheet.value("LSL", 212.4, "MW"), sheet.value("HSL", 787.9, "MW")
    scaling = sheet.value("service scaling", 0.0925, "In percent")
    sheet.value("qualified services", "; ".join(_LADDER))
    lowest: list[list[Content]] = [
        [s, p] for s, p in zip(_LADDER, (11.37, 14.99, 17.52, 21.68, 9.41), strict=True)
    ]
    floors = sheet.table("proxy floors", ("service", "floor"), lowest)
    steps = sheet.table("Ancillary Service Offers", ("service", "MW", "price"), offers)

    sheet.part("Working")
    width = sheet.value("From LSL to HSL", f"={hsl}-{lsl}", "MW")
    proxies = _proxy_prices(sheet, floors, steps)
    service, mw, price = (steps.column(column) for column in steps.columns)

    def step(n: int) -> list[Content]:
        own, cost = steps.cell(n, "service"), steps.cell(n, "price")
        above = f"{steps.cell(0, 'service')}:{own},{own},{steps.cell(0, 'price')}:{cost},{cost}"
        return [
            f'=SUMIFS({mw},{service},{own},{price},"<"&{cost})',
            f"=IF({cost}=MAXIFS({price},{service},{own}),{width},"
            f"MIN({width},{{From}}+SUMIFS({mw},{service},{own},{price},{cost})))",
            f"=AND({{From}}<{width},COUNTIFS({above})=1)",
        ]

    placed = sheet.table(
        "Each step, with those at its price", ("From", "To", "Shown"), [step(n) for n in range(steps.size)]
    )

    sheet.part("Expected")
    sheet.value("energy price", energy_price, "$/MWh")
    rows = [
        (placed.cell(n, "Shown"), steps.cell(n, "service"), placed.cell(n, "To"), steps.cell(n, "price"))
        for n in range(steps.size)
    ] + [
        (f"{proxies.cell(n, 'Steps')}=0", proxies.cell(n, "Service"), width, proxies.cell(n, "Proxy"))
        for n in range(proxies.size)
    ]
    sheet.table(
        "proxy Ancillary Service Offers",
        ("service", "up to", "price"),
        [
            [f'=IF({shown},{cell},"")' for cell in (own, to, f"{cost}*{scaling}/100")]
            for shown, own, to, cost in rows
        ],
    )


def build() -> Book:
    about = (
        "Section 5.5.2. What RUC takes a start, minimum energy, energy and each Ancillary Service to cost."
    )
    book = Book("ruc-offers", "The offers that RUC works from", about)
    # Fuel at about $200 a MMBtu, as in February 2021, takes a large unit's start past a million dollars.
    dear = _Candidate(verifiable=(2_384_517.37, 2_163.59), moc=4_321.87)
    quick = _Candidate(cold_start_time=0.9833)
    units = {
        "Offered": (
            "A submitted offer",
            replace(dear, offered=(2_296_408.64, 2_051.47), cold_start_time=1.0167),
        ),
        "Verifiable": ("No offer, and verifiable costs", dear),
        "Generic": ("No offer, and generic costs", _Candidate()),
        "Quick": ("A quick starter's generic costs are scaled", quick),
        "Quick, offered": (
            "A quick starter's offer is set aside",
            replace(quick, offered=(3_118.26, 48.31), verifiable=(4_377.49, 52.67)),
        ),
    }
    for name, (title, unit) in units.items():
        _costs(book, f"{name}, before RTC+B", f"{title}, before RTC+B", "2025-12-04", unit)
        _costs(book, name, title, "2026-08-18", unit)
    names = list(_LADDER)
    # No service's prices are in order, and the services share quantities and prices.
    full: list[list[Content]] = [
        [
            names[n % 5],
            round(12.3 + 7.4 * (n % 4), 1),
            round(1_873.19 - 311.57 * ((n // 5 * 3 + n % 2) % 5), 2),
        ]
        for n in range(25)
    ]
    _services(book, "Five steps of each", "Five steps of each Ancillary Service", "2026-08-18", full)
    twice: list[list[Content]] = [["RRS", mw, 31.17 if mw > 40 else 8.43] for mw in (40.3, 25.6, 25.6, 10.9)]
    _services(book, "Steps at one price", "Steps at one price, beside four floors", "2025-12-05", twice)
    one: list[list[Content]] = [["Non-Spin", 30.6, 19.26], ["Non-Spin", 30.6, 4.08]]
    _services(book, "Above a floor", "An offer of Non-Spin lifts two other proxy prices", "2026-03-08", one)
    return book
