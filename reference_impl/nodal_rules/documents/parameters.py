"""The numbers of 1.1 and 1.3.1.1."""

from nodal_rules.parameter import Parameter, Value

LIST_REVIEW_YEARS = Parameter(
    "obd_list_review_years",
    "years",
    "Longest time between reviews of the Other Binding Documents List",
    ("1.1(3)",),
    (Value(4),),
)
PREVAILING_THROUGH = Parameter(
    "prevailing_sections_through",
    "Section",
    "Last of the first run of Sections that prevail",
    ("1.1(6)",),
    (Value(21),),
)
PREVAILING_AGAIN_FROM = Parameter(
    "prevailing_sections_again_from",
    "Section",
    "First of the second run of Sections that prevail",
    ("1.1(6)",),
    (Value(24),),
)
PREVAILING_AGAIN_THROUGH = Parameter(
    "prevailing_sections_again_through",
    "Section",
    "Last of the second run of Sections that prevail",
    ("1.1(6)",),
    (Value(27),),
)


def _period(name: str, what: str, amount: int, *items: str, unit: str = "days") -> Parameter[int]:
    """Each item prints its own period, so that a revision can change one and leave the others."""
    clauses = tuple(f"1.3.1.1(1){item}" for item in items)
    return Parameter(f"protection_{name}", unit, f"How long {what} protected", clauses, (Value(amount),))


BASE_POINTS = _period("base_points", "Base Points are", 60, "(a)")
OFFERS = _period("offers", "offers are", 60, "(b)")
PRICE_SPIKE_OFFERS = _period("price_spike_offers", "offers posted after a price spike are", 7, "(b)(iii)")
HIGHEST_OFFER = _period("highest_offer", "the highest-priced offer is", 2, "(b)(iii)")
OUTAGE_DETAILS = _period("outage_details", "the details of an unplanned Outage are", 3, "(c)(i)")
RESOURCE_STATUS = _period("resource_status", "a Resource's status is", 60, "(c)(iii)")
COPS = _period("cops", "Current Operating Plans are", 60, "(d)")
TRADES = _period("trades", "trades are", 180, "(e)")
ANCILLARY_SERVICES = _period("ancillary_services", "Ancillary Service Schedules or awards are", 60, "(f)")
DISPATCH_INSTRUCTIONS = _period("dispatch_instructions", "Dispatch Instructions are", 180, "(g)")
METERED_LOAD = _period("metered_load", "the metered Load of a QSE or LSE is", 180, "(h)(i)")
STORAGE_LOAD = _period("storage_load", "Wholesale Storage Load is", 60, "(i)")
STATEMENTS = _period("statements", "Settlement Statements and Invoices are", 180, "(j)")
ESI_ID_COUNTS = _period("esi_id_counts", "an LSE's count of ESI IDs is", 365, "(k)")
CRR_BIDS = _period("crr_bids", "CRR bids, after the CRR's year, are", 6, "(n)(ii)", unit="months")
REC_BALANCES = _period(
    "rec_balances", "REC balances, after their Settlement period, are", 3, "(o)", unit="years"
)
SOG_STATUS = _period(
    "sog_status", "the status of a Settlement Only Generator is", 60, "(ee)[baseline]", "(dd)[NPRR1250]"
)
LIMIT_OVERRIDES = _period(
    "limit_overrides", "the reasons for an HDL or LDL override are", 60, "(gg)[baseline]", "(ff)[NPRR1250]"
)
FFSS_DISCLOSURE = Parameter(
    "ffss_disclosure_days",
    "Business Days",
    "Time after FFSS awards in which ERCOT may disclose the offers",
    ("1.3.1.1(1)(kk)(i)", "1.3.1.1(1)(jj)(i)", "3.14.5(3)(e)"),
    (Value(10),),
)


def _posting(name: str, what: str, days: int, before_rtc: str, under_rtc: str) -> Parameter[int]:
    clauses = (f"3.2.5{before_rtc}[pre-RTC]", f"3.2.5{under_rtc}[RTC+B]")
    return Parameter(f"posting_{name}", "days", f"When {what} posted", clauses, (Value(days),))


BID_POSTING = _posting("bids", "a Load Resource's bid is", 60, "(4)(b)", "(4)(c)")
HIGHEST_BID_POSTING = _posting("highest_bid", "the highest-priced bid is", 3, "(8)", "(9)")
MCPC_SPIKE_POSTING = _posting(
    "mcpc_spike_offers", "Ancillary Service Offers, after a price spike, are", 7, "(6)", "(7)"
)
MCPC_SPIKE_MULTIPLE = Parameter(
    "posting_mcpc_spike_multiple",
    "MMBtu/MWh",
    "Multiple of the FIP above which an MCPC has offers posted",
    ("3.2.5(6)[pre-RTC]", "3.2.5(7)[RTC+B]"),
    (Value(50),),
)
HIGHEST_ANCILLARY_POSTING = _posting(
    "highest_ancillary_offer", "the highest-priced Ancillary Service Offer is", 3, "(9)", "(10)"
)
