"""Releasing ECRS to SCED, and deploying it from Load Resources (6.5.7.6.2.4)."""

from collections.abc import Sequence

from golden.builders._made_up import Rows, cells, figure, like
from golden.kit import Book, Content

SECTION = "6.5.7.6.2.4"
READING = (
    "minute", "frequency", "Reg-Up sufficient", "steady state", "violation", "asked release", "asked recall",
)  # fmt: skip


def build() -> Book:
    book = Book(
        "ecrs-deployment",
        "Deploying and recalling ECRS",
        "6.5.7.6.2.4. Keep the readings in order of time, and the Load Resources in the order in which ERCOT "
        "calls them. NPRR1224 was rejected, and its sheet is asked only by name. Figures are made up.",
    )
    _release(book, "Frequency", "Twenty minutes of readings, four seconds apart", "2025-12-04", (3, 12))
    title = "The same readings allow manual releases under NPRR1224"
    _release(book, "Manual release", title, "2025-12-04 with NPRR1224", (3, 5, 13, 15))
    _loads(book, "240 Load Resources", "The last of 240 makes up the need", "2026-01-15", 9, 240)
    _loads(book, "120 Load Resources", "The last of 120 does, before RTC+B", "2025-12-04", 11, 120)
    return book


def _readings(asks: bool) -> Rows:
    """The violation lapses just below 40 MW at reading 20, so that its ten minutes end at reading 171."""
    events = {8: 59.911, 30: 59.909, 90: 59.969, 110: 59.971, 200: 59.887, 270: 59.974, 299: 59.907}
    releases = {165: 80.5, 170: 120.4, 171: 212.7, 190: 95.3, 240: 41.8, 275: 30.2} if asks else {}
    rows: list[Sequence[Content]] = []
    for n in range(300):
        frequency = events.get(n, figure(n, 1, 59.915, 59.965, 3))
        violation = {20: 39.996, 100: 40.004}.get(n, figure(n, 2, *((41, 190) if n < 260 else (0, 35)), 3))
        flags = ("no" if n in events or n % 3 else "yes", "no" if n % 7 == 3 else "yes")
        recall = "yes" if asks and n in (250, 265, 270) else "no"
        rows.append((round(n / 15, 4), frequency, *flags, violation, releases.get(n, 0), recall))
    return rows


def _release(book: Book, name: str, title: str, rules: str, paragraphs: Sequence[int]) -> None:
    sheet = book.case(name, title, [f"{SECTION}({n})" for n in paragraphs], rules, "ecrs_release")
    sheet.part("Inputs")
    ecrs = sheet.value("SCED-dispatchable ECRS", 1874.6, "MW")
    readings = sheet.table("readings", READING, _readings(asks="NPRR1224" in rules))

    sheet.part("Working")
    manual = sheet.value("Under NPRR1224", '=ISNUMBER(SEARCH("with NPRR1224",$B$4))')
    rows = []
    for n, at in enumerate(cells(readings, n) for n in range(readings.size)):
        stood, since, out = ("{automatic-1}", "{since-1}", "{manual-1}") if n else ("FALSE", '""', "0")
        hertz, violated = at["frequency"], "ISNUMBER({since})"
        room = f"IF({out}=0,MIN(500,{ecrs}),MAX(0,{ecrs}-900-{out}))"
        recalled = f'AND({at["asked recall"]}="yes",{at["steady state"]}="yes",{hertz}>59.97)'
        rows.append(
            [
                f'=OR(AND({hertz}<59.91,{at["Reg-Up sufficient"]}="no"),AND({stood},{hertz}<=59.97))',
                f'=IF(AND({manual},{at["violation"]}>=40),IF(ISNUMBER({since}),{since},{at["minute"]}),"")',
                f"=IF({violated},{out}+IF(ROUND({at['minute']}-{{since}},9)>=10,"
                f"MIN({at['asked release']},{room}),0),IF({recalled},0,{out}))",
            ]
        )
    states = sheet.table("After each reading", ("automatic", "since", "manual"), rows)

    sheet.part("Expected")
    sheet.table(
        "states",
        ("minute", "automatic release", "manual release"),
        [
            (
                f"={readings.cell(n, 'minute')}",
                f"={states.cell(n, 'automatic')}",
                f"={states.cell(n, 'manual')}",
            )
            for n in range(states.size)
        ],
    )


def _loads(book: Book, name: str, title: str, rules: str, paragraph: int, count: int) -> None:
    """The block before the last Resource is a tenth of a MW too large, and is skipped."""
    sheet = book.case(name, title, [f"{SECTION}({paragraph})"], rules, "ecrs_load_deployment")
    called = [(figure(like(n), 1, 0.1, 1800 / count, 1), like(n) % 3 == 0) for n in range(count - 2)]
    need = round(sum(mw for mw, _ in called) + 17.3, 1)
    sheet.part("Inputs")
    needed = sheet.value("ECRS needed", need, "MW")
    rows = [
        (f"LR{n * 77 % count + 1}", mw, "yes" if block else "no")
        for n, (mw, block) in enumerate([*called, (17.4, True), (25.6, False)])
    ]
    loads = sheet.table("Load Resources", ("name", "ECRS", "block"), rows)

    sheet.part("Working")
    turns = sheet.table(
        "In turn",
        ("still needed", "asked"),
        [
            [
                "=ROUND({still needed-1}-{asked-1},9)" if n else f"={needed}",
                f"=IF({at['ECRS']}<={{still needed}},{at['ECRS']},"
                f'IF({at["block"]}="yes",0,{{still needed}}))',
            ]
            for n, at in enumerate(cells(loads, n) for n in range(count))
        ],
    )

    sheet.part("Expected")
    asked = [(f"={loads.cell(n, 'name')}", f"={turns.cell(n, 'asked')}") for n in range(count)]
    sheet.table("instructions", ("name", "MW"), asked)
