"""5.5.2: an evening's HRUC, whose study runs to the end of the next day, with long hourly lists."""

from datetime import date

from golden.kit import Book, Content, Sheet, Table

Rows = list[list[Content]]
_SPAN = ("first hour", "last hour")
_SERVICES = ("Reg-Up", "Reg-Down", "RRS", "Non-Spin", "ECRS")
_CIRCUITS = [f"Circuit {n}" for n in range(1, 18)]


def _hourly(names: list[str], hours: range) -> Rows:
    """Each name is listed for four hours in five, and the last row is for the last hour."""
    return [
        [name, hour, hour]
        for hour in hours
        for n, name in enumerate(names, 1 - len(names))
        if (hours[-1] - hour + n) % 5 != 1
    ]


def _count(table: Table, hour: str) -> str:
    return f'COUNTIFS({table.column(_SPAN[0])},"<="&{hour},{table.column(_SPAN[1])},">="&{hour})'


def _network(sheet: Sheet, hours: range) -> tuple[Table, str]:
    """Equal circuits join Remote to the Load. Gives their outages, and the limit of each."""
    sheet.table("buses", ("bus", "load"), [["West", 0], ["City", 1]])
    limit = sheet.table(
        "branches",
        ("branch", "from", "to", "reactance", "limit"),
        [[name, "West", "City", 0.0873, "={limit-1}" if n else 141.3] for n, name in enumerate(_CIRCUITS)],
    ).cell(0, "limit")
    sheet.table("contingencies", ("contingency", "branches"), [["Substation", "; ".join(_CIRCUITS[:11])]])
    return sheet.table("branch outages", ("branch", *_SPAN), _hourly(_CIRCUITS[12:], hours)), limit


def _services(sheet: Sheet, hours: range) -> Table:
    """Under RTC+B: a plan for each hour. The last row has a demand curve of 801 steps."""
    sheet.value("service scaling", 0.1, "In percent")
    sheet.value("proxy floors", "; ".join(f"{service}: 14.94" for service in _SERVICES))
    flat = '={MW}&" @ 100"'
    rows: Rows = [
        [s, hour, 20 + (hour * 7 + n) % 40, flat] for hour in hours for n, s in enumerate(_SERVICES)
    ]
    steps = (f"{mw + end} @ {3_353.06 - 4.13 * mw:.2f}" for mw in range(801) for end in (0, 1))
    rows[-1][2:] = [801, "; ".join(steps)]
    return sheet.table("Ancillary Service Plan", ("service", "first hour", "MW", "demand curve"), rows)


def _study(book: Book, name: str, day: date, hours: range, paragraphs: str) -> None:
    clauses = [f"5.5.2{paragraph}" for paragraph in paragraphs.split()]
    title = f"A study of {len(hours)} hours, into a day on which the clocks change"
    sheet = book.case(name, title, clauses, day.isoformat(), "ruc_commitment")
    sheet.part("Inputs")
    sheet.value("Operating Day", day)
    sheet.value("energy scaling", 0.1, "In percent")
    sheet.value("1HRLESSCOSTSCALING", 20, "In percent")
    outages, limit = _network(sheet, hours)
    winds, held = ([f"{kind} {n}" for n in range(1, 6)] for kind in ("Wind", "Steam"))
    rows: Rows = [
        ["Remote", "West", 0, 2_400.6, 31.27, None, None, None],
        ["Local", "City", 0, 2_800.4, 96.14, None, None, None],
    ]
    for n, wind in enumerate(winds):
        rows.append([wind, "City", 0, "={HSL-1}" if n else 63.7, 0, None, None, None])
    for n, unit in enumerate(held):
        rows.append([unit, "City", "={LSL-1}" if n else 41.3, 180.2, 120.43, 118.26, 74.32, 4])
    costs = ("Startup Offer", "Minimum-Energy Offer", "cold start time")
    units = sheet.table("Resources", ("Resource", "bus", "LSL", "HSL", "MOC", *costs), rows)
    cop: Rows = [[row[0], hours[0], hours[-1], "OFF" if row[0] in held else "ON"] for row in rows]
    plan = _services(sheet, hours) if day >= date(2025, 12, 5) else None
    capable = "; ".join(f"{service}: 900" for service in _SERVICES) if plan else None
    cop = [[*row, capable if row[0] == "Local" else None] for row in cop]
    sheet.table("COP", ("resource", *_SPAN, "status", "capabilities"), cop)
    forced = sheet.table(
        "Forced Outages", ("resource", *_SPAN), [[winds[0], hours[0], hours[1]], *_hourly(winds, hours[3:])]
    )
    ahead = sheet.table(
        "look ahead", ("resource", *_SPAN), [[held[0], hours[0], hours[1]], *_hourly(held, hours[3:])]
    )
    schedules: Rows = [
        [tie, "City", hour, round((hour * 37.3 + 11.9 * n) % 90 - 61.4, 1)]
        for n, tie in enumerate(("North", "East", "Railroad", "Laredo"))
        for hour in hours
    ]
    ties = sheet.table("DC Tie Schedules", ("tie", "bus", "first hour", "export"), schedules)
    loads: Rows = [[hour, round(1_903.7 + hour * 71.3 % 400, 1)] for hour in hours]
    forecast = sheet.table("forecast", ("hour", "load"), loads)

    sheet.part("Working")
    exports = f"SUMIF({ties.column('first hour')},{{Hour}},{ties.column('export')})"
    work = sheet.table(
        "Each hour",
        ("Hour", "Demand", "Remote", "Wind", "Steam", "Local"),
        [
            [
                f"={forecast.cell(n, 'hour')}",
                f"={forecast.cell(n, 'load')}+{exports}",
                f"=({len(_CIRCUITS)}-11-{_count(outages, '{Hour}')})*{limit}",
                f"=({len(winds)}-{_count(forced, '{Hour}')})*{units.cell(2, 'HSL')}",
                f"={_count(ahead, '{Hour}')}*{units.cell(-1, 'LSL')}",
                "={Demand}-{Remote}-{Wind}-{Steam}",
            ]
            for n in range(forecast.size)
        ],
    )
    sheet.part("Proof")
    local, (cheap, marginal, dear) = work.column("Local"), (units.cell(n, "MOC") for n in (0, 1, -1))
    sheet.value("Local is always marginal", f"=AND(MIN({local})>0,MAX({local})<{units.cell(1, 'HSL')})")
    sheet.value(
        "Remote is cheaper, and the steam units dearer", f"=AND({cheap}<{marginal},{marginal}<{dear})"
    )
    winds_cost = f"{units.cell(2, 'MOC')}:{units.cell(1 + len(winds), 'MOC')}"
    sheet.value("Wind is cheaper too", f"=MAX({winds_cost})<{marginal}")
    restart = f"={units.cell(-1, costs[0])}<{units.cell(-1, costs[1])}*{units.cell(-1, 'LSL')}/2"
    sheet.value("A steam unit's start costs far less than a spare hour", restart)
    if plan:
        mw, output = plan.column("MW"), work.cell(-1, "Local")
        last = f"SUMIFS({mw},{plan.column('first hour')},{work.cell(-1, 'Hour')}"
        services, down = f"{last})", f'{last},{plan.column("service")},"Reg-Down")'
        room = f"=AND(MAX({mw})<=900,{output}>={down},{output}+{services}<={units.cell(1, 'HSL')})"
        sheet.value("Local has room for the last hour's services", room)

    sheet.part("Expected")
    sheet.value("Feasible and optimal", "yes")
    each = range(work.size)
    sheet.table(
        "hours", ("hour", "demand"), [[f"={work.cell(n, c)}" for c in ("Hour", "Demand")] for n in each]
    )
    outputs: Rows = [
        [unit, f"={work.cell(n, 'Hour')}", f"={work.cell(n, unit)}"]
        for unit in ("Remote", "Local")
        for n in each
    ]
    sheet.table("projections include", ("resource", "hour", "MW"), outputs)
    if plan:
        sheet.value(f"ECRS of Local, {hours[-1]}", f"={plan.cell(-1, 'MW')}", "MW")


def build() -> Book:
    about = (
        "Section 5.5.2. Outages, the look-ahead and DC Tie Schedules change in every hour of a long study."
    )
    book = Book("ruc-study", "A long RUC study", about)
    before, under = "(11)(c) (11)(i) (11)(j) (12)(b)", "(19)(b) (19)(d) (19)(j) (19)(k) (20)(b)"
    _study(book, "Before RTC+B", date(2025, 11, 1), range(17, 50), before)
    _study(book, "Under RTC+B", date(2026, 3, 7), range(17, 48), under)
    return book
