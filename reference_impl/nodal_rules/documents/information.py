"""What can be said of a piece of information under 1.3.1.1."""

from datetime import date
from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.bounded import FuelPrice
from nodal_rules.business_days import CHRISTMAS_DAYS
from nodal_rules.calendar_dates import Day, Year
from nodal_rules.record import Record, added
from nodal_rules.units import CapacityPrice

# In the order of the items, which NPRR1250 reletters. These names stay.
InformationClass = Literal[
    "base_point",
    "ancillary_offer", "ancillary_offer_quantity", "energy_offer_curve", "energy_bid_curve", "other_pricing",
    "outage_resource_name", "outage_fuel_type", "outage_type", "outage_times", "outage_rating", "outage_mw",
    "outage_cause", "resource_status",
    "current_operating_plan", "trade", "ancillary_schedule", "ancillary_award", "dispatch_instruction",
    "qse_or_lse_load", "customer_load", "wholesale_storage_load", "statement_or_invoice", "esi_id_count",
    "interconnection_request", "resource_cost_or_design", "crr_ownership", "crr_bidding", "rec_balance",
    "qse_credit_limit", "designated_in_writing", "proprietary_customer", "vendor_software",
    "backup_plan", "dcto_backup_plan", "dc_tie_schedule", "tx_set_transaction",
    "mothballed_generator_return", "mothballed_esr_return", "net_generation_capacity", "fuel_availability",
    "counter_party_finances", "rps_opt_out", "srps_opt_out", "emergency_operations_plan", "risk_management",
    "load_response", "sog_status", "sog_output", "sog_liability_telemetry", "soess_status", "soess_output",
    "adr_material", "limit_override", "cybersecurity_incident", "gas_pipeline_declaration", "weatherization",
    "ffss_offer", "ffss_contract_certification", "ffss_force_majeure", "background_check", "coal_inventory",
]  # fmt: skip

Circumstance = Literal[
    "excluded", "not_identifiable", "price_spike_posting", "highest_offer_posting", "load_resource",
    "during_eea", "ruc_commitment", "publicly_available", "designated_late", "customer_released",
    "procured_by_ercot",
]  # fmt: skip

Disclosure = Literal[
    "public", "state_official_on_request", "puct_performance_report", "protocol_compliance", "tac_report",
    "lse_of_the_premise", "general_market_notice", "ffss_offer_posting",
]  # fmt: skip


class OfferPrices(Record):
    mcpc: CapacityPrice = Field(title="MCPC", description="Of the service, in the offer's hour or interval.")
    fip: FuelPrice = Field(title="FIP", description="Of the Operating Day.")
    offered: CapacityPrice = Field(description="The price of the part of the offer that is asked about.")


class Information(Record):
    classes: Annotated[tuple[InformationClass, ...], Field(min_length=1)] = Field(
        title="class",
        description="Each class that it holds or reveals, named in the order of the items of 1.3.1.1(1).",
    )
    day: Day = Field(description="The day that is asked about.")
    operating_day: Day | None = Field(
        None, title="Operating Day", description="Required where protection runs for a number of days."
    )
    year: Year | None = Field(
        None,
        description="Required for crr_bidding, as the year in which the CRR was effective, and for "
        "rec_balance, as the Compliance Period, whose Settlement period ends on March 31 of the next year. "
        "Protection is gone on the first day after the months or years that follow.",
    )
    market: Literal["dam", "sasm", "rtm"] | None = Field(
        None, description="Required for an Ancillary Service Offer or its quantity."
    )
    outage: Literal["forced_outage", "maintenance_outage", "forced_derate", "planned_outage"] | None = Field(
        None,
        title="kind of Outage",
        description="Required for the classes that begin with outage_, unless it is a load_resource.",
    )
    event_on: Day | None = Field(
        None,
        title="event date",
        description="None until it happens. For interconnection_request, the request for a Full "
        "Interconnection Study. For crr_ownership, the auction's end. For dc_tie_schedule, ERCOT's report to "
        "the PUCT. For adr_material, the Market Notice of the outcome. For ffss_offer, the awards.",
    )
    posting_due: Day | None = Field(
        None,
        title="required posting date",
        description="When a rule requires it to be published (1.3.1.4), beyond the postings named above. "
        "None if no rule does.",
    )
    circumstances: tuple[Circumstance, ...] = Field(
        (),
        description="excluded: 1.3.1.2 lists it. not_identifiable: it cannot be traced to a party, or is "
        "aggregated. price_spike_posting and highest_offer_posting: 3.2.5 has this offer or bid posted "
        "early. publicly_available: the interconnection request is public already. "
        "load_resource: the Outage is not of a generator or ESR. during_eea: the Outage ran into an EEA. "
        "ruc_commitment: the instruction commits or decommits under RUC. designated_late: it was marked only "
        "after it was handed over. customer_released: in a manner that the PUCT approved. procured_by_ercot: "
        "the Load response is such a service.",
    )
    disclosure: Disclosure = Field(
        "public",
        description="The disclosure that ERCOT has in mind. state_official_on_request allows the outage_ "
        "classes during an EEA. The two reports and protocol_compliance allow a tx_set_transaction, "
        "lse_of_the_premise a sog_output or soess_output, general_market_notice a cybersecurity_incident, "
        "and ffss_offer_posting an ffss_offer.",
    )
    christmas_holidays: tuple[Day, ...] = Field((), description=CHRISTMAS_DAYS)
    prices: OfferPrices | None = added(
        None, description="For an Ancillary Service Offer, to work out whether it has a price_spike_posting."
    )


class Protection(Record):
    protected: bool = Field(title="protection", description="Whether it is Protected Information on the day.")
    expires_on: date | None = Field(
        title="expiry date",
        description="The first day on which it is no longer protected. None if it never was, or if no end is "
        "yet fixed.",
    )
    may_disclose: bool = Field(
        title="permission to disclose",
        description="Whether it is unprotected, or 1.3.1.1 itself allows this disclosure.",
    )
    disclose_by: date | None = Field(
        title="last day to disclose",
        description="For the ffss_offer_posting of a protected ffss_offer, once the awards are made. "
        "Otherwise none.",
    )
