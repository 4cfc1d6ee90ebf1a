"""1.3.1.1: whether information is protected on a day, and what ERCOT may disclose all the same."""

from datetime import date

from nodal_rules.business_days import add_business_days
from nodal_rules.documents.information import Disclosure, Information, InformationClass, Protection
from nodal_rules.documents.parameters import FFSS_DISCLOSURE
from nodal_rules.documents.precedence_operations import KNOWN_FROM
from nodal_rules.documents.protection import NO_END, OUTAGE_DETAILS, expiry, is_covered
from nodal_rules.operation import operation
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import note, rests_on

_MAY_HOLD: dict[Disclosure, tuple[InformationClass, ...]] = {
    "public": (),
    "state_official_on_request": OUTAGE_DETAILS,
    "puct_performance_report": ("tx_set_transaction",),
    "protocol_compliance": ("tx_set_transaction",),
    "tac_report": ("tx_set_transaction",),
    "lse_of_the_premise": ("sog_output", "soess_output"),
    "general_market_notice": ("cybersecurity_incident",),
    "ffss_offer_posting": ("ffss_offer",),
}


@operation("the information's protection is decided", known_from=KNOWN_FROM)
def protected_information(facts: Information, rules: Rulebook) -> Protection:
    """1.3.1.1(1): information is protected until the last of its classes expires, or until it must be posted.

    Protection that expires 60 days after the Operating Day is gone on the sixtieth day, and protection that
    ends with an event is gone on the day of the event. A class that the rules do not list protects nothing.
    A disclosure is allowed only if it is allowed for each class that still protects the information. FFSS
    offers may be posted from the day of the awards on, and the rest of such an offer stays protected.

    By 3.2.5, a price_spike_posting frees an Ancillary Service Offer and its quantity after seven days, and a
    highest_offer_posting frees the offer alone after three. Before NPRR1188 an energy_bid_curve expires after
    60 days, or three with a highest_offer_posting. Two things never expire: other_pricing, and an Ancillary
    Service Offer in a market that item (b) does not name, which is the RTM before RTC+B and a SASM under it.

    With its prices, an Ancillary Service Offer has a price_spike_posting if the MCPC is above 50 times the
    FIP, and the offer is at least that high.

    Only the classes that are given count: infer no other. Two of them yield to a second class. Outage or
    status information in a gas_pipeline_declaration expires as item (c) says, and an interconnection_request
    that is designated_in_writing is freed by the request for its study all the same.
    """
    ends = {}
    for kind in () if "excluded" in facts.circumstances else facts.classes:
        if is_covered(kind, facts, rules):
            ends[kind] = min(expiry(kind, facts, rules), facts.posting_due or NO_END)
            note("1.3.1.1(1)", f"{kind} expires", "never" if ends[kind] == NO_END else ends[kind])
    protecting = {kind for kind, end in ends.items() if facts.day < end}
    last = max(ends.values(), default=NO_END)
    allowed = protecting.issubset(_MAY_HOLD[facts.disclosure])
    disclose_by: date | None = None
    if facts.disclosure == "state_official_on_request":
        allowed &= "during_eea" in facts.circumstances
    if facts.disclosure == "ffss_offer_posting" and "ffss_offer" in protecting:
        if facts.event_on:
            disclose_by = add_business_days(facts.event_on, rules[FFSS_DISCLOSURE], facts.christmas_holidays)
            allowed &= facts.event_on <= facts.day
            if facts.day > disclose_by:
                rests_on("ffss-disclosure-window")
        else:
            allowed = False
    return Protection(
        protected=bool(protecting),
        expires_on=None if last == NO_END else last,
        may_disclose=allowed or not protecting,
        disclose_by=disclose_by,
    )
