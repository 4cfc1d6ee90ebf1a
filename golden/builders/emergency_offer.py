"""The proxy offer of capacity that ERCOT contracted against an emergency (6.5.1.1(4)(e))."""

from golden.builders._made_up import DOLLARS, day_of_the_rules, only_if
from golden.kit import Book


def build() -> Book:
    book = Book(
        "emergency-offer",
        "The proxy offer of emergency capacity",
        "6.5.1.1(4)(e): a committed, On-Line Generation Resource is offered at the cap in Real-Time, and "
        "never in the DAM. The rows of the curve are blank where there is no offer.",
    )
    _offer(book, "SWCAP", "The day before RTC+B", "2025-12-04", 47.3, 412.4)
    _offer(book, "RTSWCAP", "The first day of RTC+B", "2025-12-05", 47.638, 412.443)
    return book


def _offer(book: Book, name: str, title: str, rules: str, lsl: float, hsl: float) -> None:
    sheet = book.case(name, title, ["6.5.1.1(4)(e)"], rules, "emergency_capacity_offer")
    sheet.part("Inputs")
    market = sheet.value("market", "RTM", "or DAM")
    flags = [sheet.value(flag, "yes") for flag in ("Generation Resource", "committed", "On-Line")]
    limits = [sheet.value("LSL", lsl, "MW"), sheet.value("HSL", hsl, "MW")]
    sheet.part("Working")
    day = day_of_the_rules(sheet)
    cap = sheet.value("Cap", f"=IF({day}>=DATE(2025,12,5),2000,5000)", "4.4.11(1), while HCAP holds", DOLLARS)
    conditions = ",".join(f'{flag}="yes"' for flag in flags)
    offered = sheet.value("Offered", f'=AND({market}="RTM",{conditions})')
    sheet.part("Expected")
    sheet.table("curve", ("MW", "$/MWh"), [only_if(offered, limit, cap) for limit in limits])
