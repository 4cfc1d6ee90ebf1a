"""1.3.1.1(1): which classes of information are protected, and until when."""

from datetime import date

from nodal_rules.calendar_dates import add_days, add_months, add_years, quarter_end
from nodal_rules.documents import parameters as periods
from nodal_rules.documents.information import Circumstance, Information, InformationClass, OfferPrices
from nodal_rules.parameter import Parameter
from nodal_rules.row_checks import needed
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import rests_on

NO_END = date.max

OUTAGE_DETAILS: tuple[InformationClass, ...] = (
    "outage_resource_name", "outage_fuel_type", "outage_type", "outage_times", "outage_rating", "outage_mw",
    "outage_cause",
)  # fmt: skip

_ADDED_BY: dict[InformationClass, str] = {
    "ancillary_award": "RTC+B",
    "dcto_backup_plan": "NPRR857",
    "mothballed_esr_return": "RTC+B",
    "srps_opt_out": "NPRR1218",
    "sog_liability_telemetry": "NPRR829",
    "soess_status": "NPRR995",
    "soess_output": "NPRR995",
}
_REMOVED_BY: dict[InformationClass, str] = {
    "ancillary_schedule": "RTC+B",
    "rps_opt_out": "NPRR1250",
    "srps_opt_out": "NPRR1250",
}

_ONLY_IF_IDENTIFIABLE: tuple[InformationClass, ...] = (
    "ancillary_offer", "ancillary_offer_quantity", "energy_offer_curve", "energy_bid_curve", "other_pricing",
    "trade", "ancillary_schedule", "ancillary_award", "dispatch_instruction", "qse_or_lse_load",
    "customer_load", "wholesale_storage_load", "statement_or_invoice", "esi_id_count", "crr_ownership",
    "crr_bidding", "qse_credit_limit", "proprietary_customer", "load_response", "weatherization",
)  # fmt: skip
_TAKES_OUT: dict[Circumstance, tuple[InformationClass, ...]] = {
    "not_identifiable": _ONLY_IF_IDENTIFIABLE,
    "ruc_commitment": ("dispatch_instruction",),
    "publicly_available": ("interconnection_request",),
    "designated_late": ("designated_in_writing",),
    "customer_released": ("proprietary_customer",),
    "procured_by_ercot": ("load_response",),
}

_DAYS: dict[InformationClass, Parameter[int]] = {
    "base_point": periods.BASE_POINTS,
    "resource_status": periods.RESOURCE_STATUS,
    "current_operating_plan": periods.COPS,
    "trade": periods.TRADES,
    "ancillary_schedule": periods.ANCILLARY_SERVICES,
    "ancillary_award": periods.ANCILLARY_SERVICES,
    "dispatch_instruction": periods.DISPATCH_INSTRUCTIONS,
    "qse_or_lse_load": periods.METERED_LOAD,
    "wholesale_storage_load": periods.STORAGE_LOAD,
    "statement_or_invoice": periods.STATEMENTS,
    "esi_id_count": periods.ESI_ID_COUNTS,
    "sog_status": periods.SOG_STATUS,
    "sog_output": periods.SOG_STATUS,
    "sog_liability_telemetry": periods.SOG_STATUS,
    "soess_status": periods.SOG_STATUS,
    "soess_output": periods.SOG_STATUS,
    "limit_override": periods.LIMIT_OVERRIDES,
}
_UNTIL_AN_EVENT = ("interconnection_request", "crr_ownership", "dc_tie_schedule", "adr_material")


def is_covered(kind: InformationClass, facts: Information, rules: Rulebook) -> bool:
    """Whether these rules list the class, and the information is none of its exceptions."""
    if kind in _ADDED_BY and not rules.has(_ADDED_BY[kind]):
        return False
    if kind in _REMOVED_BY and rules.has(_REMOVED_BY[kind]):
        return False
    if kind == "gas_pipeline_declaration":
        # Outage information in a declaration expires as item (c) says.
        return {*OUTAGE_DETAILS, "resource_status"}.isdisjoint(facts.classes)
    return not any(kind in _TAKES_OUT.get(circumstance, ()) for circumstance in facts.circumstances)


def expiry(kind: InformationClass, facts: Information, rules: Rulebook) -> date:
    """The first day on which a class no longer protects the information."""
    # Item (q) yields to 1.3.1.4, whose paragraph (4) frees an interconnection request.
    freed = kind == "designated_in_writing" and "interconnection_request" in facts.classes
    if kind in _UNTIL_AN_EVENT or freed:
        return facts.event_on or NO_END
    if kind == "crr_bidding":
        rests_on("protection-after-a-period")
        return add_months(date(needed(facts.year, "year", kind) + 1, 1, 1), rules[periods.CRR_BIDS])
    if kind == "rec_balance":
        rests_on("protection-after-a-period")
        settled = quarter_end(needed(facts.year, "year", kind) + 1, 1)
        return add_years(add_days(settled, 1), rules[periods.REC_BALANCES])
    if (period := _days(kind, facts, rules)) is None:
        return NO_END
    return add_days(needed(facts.operating_day, "operating_day", kind), rules[period])


def _days(kind: InformationClass, facts: Information, rules: Rulebook) -> Parameter[int] | None:
    highest = "highest_offer_posting" in facts.circumstances
    spike = "price_spike_posting" in facts.circumstances
    if kind in ("ancillary_offer", "ancillary_offer_quantity"):
        market = needed(facts.market, "market", kind)
        if market != "dam" and market != ("rtm" if rules.rtc else "sasm"):
            return None
        # The posting of the highest offer gives its price, and not its quantity.
        if highest and kind == "ancillary_offer":
            return periods.HIGHEST_ANCILLARY_POSTING
        return periods.MCPC_SPIKE_POSTING if spike or _in_a_spike(facts.prices, rules) else periods.OFFERS
    if kind == "energy_bid_curve" and not rules.has("NPRR1188"):
        return periods.HIGHEST_BID_POSTING if highest else periods.BID_POSTING
    if kind in ("energy_offer_curve", "energy_bid_curve"):
        if highest:
            return periods.HIGHEST_OFFER
        return periods.PRICE_SPIKE_OFFERS if spike else periods.OFFERS
    if kind in OUTAGE_DETAILS:
        if "load_resource" in facts.circumstances or needed(facts.outage, "outage", kind) == "planned_outage":
            return periods.RESOURCE_STATUS
        return periods.OUTAGE_DETAILS
    return _DAYS.get(kind)


def _in_a_spike(prices: OfferPrices | None, rules: Rulebook) -> bool:
    """3.2.5: the MCPC must exceed the level, and the offer need only reach it."""
    if prices is None:
        return False
    level = float(rules[periods.MCPC_SPIKE_MULTIPLE] * prices.fip)
    return prices.mcpc > level and prices.offered >= level
