"""4.5.1(2): the Simultaneous Feasibility Test, on networks whose flows a formula can give."""

from golden.builders._made_up import mixed, only_if
from golden.kit import Book, Content, Sheet, Table

_MW = "#,##0.000"
_CRR = ("kind", "source", "sink", "first hour", "last hour", "MW")
_HUBS, _ZONES = ("West", "North", "Average"), ("LZ_WEST", "LZ_NORTH")
Rows = list[list[Content]]


def _start(book: Book, name: str, title: str, rules: str, *clauses: str) -> Sheet:
    sheet = book.case(name, title, ["4.5.1(2)", *clauses], rules, "oversold_crrs")
    sheet.part("Inputs")
    return sheet


def _kind(n: int) -> str:
    return "option" if n % 3 == 1 else "obligation"


def _expect(sheet: Sheet, excesses: list[tuple[str, str, str]]) -> None:
    """Each is the formula of a constraint's name, of its hour, and of the MW beyond its limit."""
    sheet.part("Expected")
    rows = [only_if(f"{row[2]}>0", *row) for row in excesses]
    sheet.table("oversold quantities", ("constraint", "hour", "MW"), rows, {"MW": _MW})


def _corridor(book: Book, name: str, rules: str, spans: int, count: int) -> None:
    """Span n joins bus n to the next by the circuits A and B. B has an outage, or else a contingency."""
    hour, order = 18, mixed(range(spans))
    sheet = _start(book, name, f"{count:,} CRRs on a corridor of {spans} double circuits", rules)
    sheet.table("buses", ("bus", "load"), [[f"N{n}", round(3.17 + n % 11, 2)] for n in (spans, *order)])
    out = [n for n in order if n % 2 and n > 24]
    towers = {"Tower": [n for n in order if n % 2 and n <= 24]} | {f"C{n}": [n] for n in order if not n % 2}
    rows: Rows = [
        [f"B{n}", f"N{n}", f"N{n + 1}", round(0.02163 + n % 5 * 0.00071, 5), None, None] for n in order
    ]
    for n in order:
        limits = (1810.4, 3900.6) if n in out else (1180.3 + n % 9 * 30, 1950.7)
        rows.append([f"A{n}", f"N{n}", f"N{n + 1}", round(0.01874 + n % 7 * 0.00093, 5), *limits])
    lines = sheet.table("branches", ("branch", "from", "to", "reactance", "limit", "emergency limit"), rows)
    lost = [[tower, "; ".join(f"B{n}" for n in circuits)] for tower, circuits in towers.items()]
    contingencies = sheet.table("contingencies", ("contingency", "branches"), lost)
    rows = [[f"B{n}", hour - n % 4, hour + n % 3] for n in out]
    outages = sheet.table("branch outages", ("branch", "first hour", "last hour"), rows)
    rows = []
    for n in range(count - 1):
        near = n // 2 * 53 % (spans - 4)  # each path is held twice
        ends = (near, near + 1 + n // 2 % 4)[:: 1 if n // 2 % 5 < 3 else -1]
        rows.append(
            [_kind(n), *(f"N{end}" for end in ends), hour, hour, round(0.1 + n // 2 * 89 % 311 / 10, 1)]
        )
    crrs = sheet.table("CRRs", _CRR, [*rows, ["obligation", "N0", f"N{spans}", hour, hour, 2400.3]])

    sheet.part("Working")
    when = sheet.value("Hour", f"=MIN({crrs.column('first hour')})")
    rows = [[f"=VALUE(MID({crrs.cell(n, end)},2,9))" for end in ("source", "sink")] for n in range(count)]
    places = sheet.table("Each CRR's buses, by number", ("Source", "Sink"), rows)

    def crossing(west: str, east: str, only: str = "") -> str:
        kinds = f',{crrs.column("kind")},"{only}"' if only else ""
        ends = f'{places.column(west)},"<="&{{Span}},{places.column(east)},">"&{{Span}}'
        return f"SUMIFS({crrs.column('MW')},{ends}{kinds})"

    is_out = f'{outages.column("first hour")},"<="&{when},{outages.column("last hour")},">="&{when}'
    rows = []
    for at, n in enumerate(order):
        a, b = (lines.cell(row, "reactance") for row in (spans + at, at))
        rows.append(
            [
                n,
                f"={crossing('Source', 'Sink')}-{crossing('Sink', 'Source', 'obligation')}",
                f"={{Eastward MW}}>={crossing('Sink', 'Source')}",
                f'=IF(COUNTIFS({outages.column("branch")},"B"&{{Span}},{is_out})>0,1,{b}/({a}+{b}))',
                f"={{Eastward MW}}*{{Share of A}}-{lines.cell(spans + at, 'limit')}",
                f"={{Eastward MW}}*{{Share of A}}<={lines.cell(spans + at, 'emergency limit')}",
            ]
        )
    columns = (
        "Span",
        "Eastward MW",
        "Fuller eastward",
        "Share of A",
        "Over the limit",
        "Within the emergency limit",
    )
    flows = sheet.table("Each span", columns, rows, {"Over the limit": _MW})

    sheet.part("Proof")
    sheet.value("Every CRR is for that hour alone", f"=MAX({crrs.column('last hour')})={when}")
    sheet.value("Every span is fuller eastward", f"=AND({flows.column('Fuller eastward')})")
    sheet.value("A contingency overloads only its own spans", f"=AND({flows.column(columns[-1])})")
    excesses = [
        (lines.cell(spans + at, "branch"), when, flows.cell(at, "Over the limit")) for at in range(spans)
    ]
    for row, circuits in enumerate(towers.values()):
        for at in map(order.index, circuits):
            label = f'{lines.cell(spans + at, "branch")}&" after "&{contingencies.cell(row, "contingency")}'
            alone = f"{flows.cell(at, 'Eastward MW')}-{lines.cell(spans + at, 'emergency limit')}"
            excesses.append((label, when, alone))
    _expect(sheet, excesses)


def _points(sheet: Sheet, buses: Table, lines: Table, given: Table) -> Table:
    """Each bus's, Hub's and Load Zone's Shift Factors on the ring's last branch and the generic limit."""
    ring = sheet.value("Reactance round the ring", f"=SUM({lines.column('reactance')})")
    rows: Rows = [[f"=VALUE(MID({lines.cell(n, 'from')},2,9))"] for n in range(lines.size)]
    starts = sheet.table("Each branch", ("From bus",), rows)
    rows = []
    for n in range(buses.size):
        number = f"VALUE(MID({buses.cell(n, 'bus')},2,9))"
        path = f'=SUMIF({starts.column("From bus")},"<"&{number},{lines.column("reactance")})/{ring}'
        share = f"1/COUNTIF({buses.column('Hub Bus')},{buses.cell(n, 'Hub Bus')})"
        hubs = [f'=IF(ISERROR(FIND("{hub}",{buses.cell(n, "Hubs")})),0,{share})' for hub in _HUBS]
        zones = [f'=IF({buses.cell(n, "Load Zone")}="{zone}",{buses.cell(n, "load")},0)' for zone in _ZONES]
        generic = f"=SUMIF({given.column('bus')},{{Point}},{given.column('factor')})"
        rows.append([f"={buses.cell(n, 'bus')}", path, generic, *hubs, *zones])
    weights = sheet.table("Each bus, and its weights", ("Point", "Tie", "Generic", *_HUBS, *_ZONES), rows)
    rows = [[f"={weights.cell(n, c)}" for c in weights.columns[:3]] for n in range(buses.size)]
    for point in (*_HUBS, *_ZONES):
        at = weights.column(point)
        rows.append(
            [point, *(f"=SUMPRODUCT({at},{weights.column(c)})/SUM({at})" for c in ("Tie", "Generic"))]
        )
    return sheet.table("Shift Factors", weights.columns[:3], rows)


def _ring(book: Book, name: str, rules: str, size: int, hours: int) -> None:
    title = f"Hubs and Load Zones on a ring of {size} buses, for {hours} hours"
    sheet = _start(book, name, title, rules, "4.5.1(5)", "4.5.1(6)")
    rows: Rows = []
    for n in mixed(range(size)):
        side = int(n < size / 2)
        hubs = f"{_HUBS[side]}; {_HUBS[2]}" if n // 3 % 2 else None
        hub_bus = f"H{n - (n % 3 == 2)}" if hubs else None
        rows.append([f"N{n}", round(2.437 + n // 2 * 89 % 311 / 17, 3), _ZONES[side], hubs, hub_bus])
    buses = sheet.table("buses", ("bus", "load", "Load Zone", "Hubs", "Hub Bus"), rows)
    rows = [
        [f"L{n}", f"N{n}", f"N{n + 1}", round(0.00874 + n % 7 * 0.00193, 5), None, None]
        for n in range(size - 1)
    ]
    rows.append(["Tie", f"N{size - 1}", "N0", 0.01163, 140.4, -2.3])
    lines = sheet.table("branches", ("branch", "from", "to", "reactance", "limit", "phase shift"), rows)
    generic = sheet.table("constraints", ("constraint", "limit"), [["West export", 95.3]])
    rows = [[f"N{n}", round(0.8134 * n / size - 0.3017, 4)] for n in mixed(range(size))]
    given = sheet.table("Shift Factors of West export", ("bus", "factor"), rows)
    extra = hours - 24
    blocks = ((7 + extra, 22 + extra), (1, 6 + extra), (23 + extra, hours), (hours, hours))
    paths = (
        ("West", "LZ_NORTH"),
        (f"N{size - 2}", "North"),
        ("Average", "LZ_WEST"),
        ("LZ_WEST", "N1"),
        ("N2", "Average"),
    )
    rows = [[_kind(n), *paths[n % 5], *blocks[n % 4], round(40.3 + n * 89 % 311 * 0.7, 1)] for n in range(39)]
    crrs = sheet.table("CRRs", _CRR, rows)

    sheet.part("Working")
    points = _points(sheet, buses, lines, given)
    shift = f"=-{lines.cell(-1, 'phase shift')}*PI()/180*100/SUM({lines.column('reactance')})"
    loop = sheet.value("Flow of the phase shifter", shift, "MW", _MW)
    rows = []
    for n in range(crrs.size):
        impacts = (
            "-".join(
                f"SUMIF({points.column('Point')},{crrs.cell(n, end)},{points.column(c)})"
                for end in ("source", "sink")
            )
            for c in ("Tie", "Generic")
        )
        option = f'{crrs.cell(n, "kind")}="option"'
        sides = (("MAX", "Tie"), ("MIN", "Tie"), ("MAX", "Generic"))
        counted = [f"=IF({option},{side}({{{c}}},0),{{{c}}})" for side, c in sides]
        rows.append([*(f"={crrs.cell(n, 'MW')}*({impact})" for impact in impacts), *counted])
    columns = ("Tie", "Generic", "Tie, forward", "Tie, back", "Generic, forward")
    each = sheet.table("Each CRR's flow", columns, rows, dict.fromkeys(columns, _MW))
    held = f'{crrs.column("first hour")},"<="&{{Hour}},{crrs.column("last hour")},">="&{{Hour}}'
    forward, back, export = (f"SUMIFS({each.column(column)},{held})" for column in columns[2:])
    over = (
        f"=MAX({forward}+{loop},-{back}-{loop})-{lines.cell(-1, 'limit')}",
        f"={export}-{generic.cell(0, 'limit')}",
    )
    rows = [[hour, *over] for hour in range(1, hours + 1)]
    hourly = sheet.table("MW over each limit", ("Hour", "Tie", "Generic"), rows, {"Tie": _MW, "Generic": _MW})
    names = {"Tie": lines.cell(-1, "branch"), "Generic": generic.cell(0, "constraint")}
    _expect(
        sheet, [(names[c], hourly.cell(n, "Hour"), hourly.cell(n, c)) for c in names for n in range(hours)]
    )


def _given_constraints(book: Book, name: str, rules: str, count: int) -> None:
    sheet = _start(book, name, f"{count} constraints that are given as Shift Factors", rules)
    factors = ("West in Shift Factors", "North in Shift Factors")
    rows: Rows = []
    for n in mixed(range(count)):
        m = n // 2  # constraints come in equal pairs
        shares = round(0.1137 + m * 89 % 311 / 500, 4), round(0.0462 - m * 53 % 97 / 400, 4)
        rows.append([f"K{n}", f"Loss {n // 4}", round(150.3 + m * 61 % 89 * 4.7, 1), *shares])
    rows[-1][2] = 60.4
    limits = sheet.table("constraints", ("constraint", "contingency", "limit", *factors), rows)
    crrs = sheet.table(
        "CRRs", _CRR[1:4] + _CRR[5:], [["West", "North", 17, 612.3], ["West", "North", 17, 612.3]]
    )
    sheet.part("Working")
    held = sheet.value("MW from West to North", f"=SUM({crrs.column('MW')})")
    rows = [
        [f"={held}*({'-'.join(limits.cell(n, c) for c in factors)})-{limits.cell(n, 'limit')}"]
        for n in range(count)
    ]
    over = sheet.table("Each constraint", ("Over its limit",), rows, {"Over its limit": _MW})
    hour = crrs.cell(0, "first hour")
    _expect(
        sheet, [(limits.cell(n, "constraint"), hour, over.cell(n, "Over its limit")) for n in range(count)]
    )


def build() -> Book:
    about = "Section 4.5.1(2). Each network's wiring is fixed. A constraint with room has a blank row."
    book = Book("oversold-crrs", "Oversold CRRs", about)
    _corridor(book, "Corridor", "2026-08-12", 228, 501)
    _corridor(book, "Short corridor", "2025-12-04", 30, 21)
    _ring(book, "Ring, 25 hours", "2026-11-01", 120, 25)
    _ring(book, "Ring, 23 hours", "2026-03-08", 12, 23)
    _ring(book, "Ring, 2025", "2025-11-02", 12, 25)
    _given_constraints(book, "Given constraints", "2026-08-12", 104)
    return book
