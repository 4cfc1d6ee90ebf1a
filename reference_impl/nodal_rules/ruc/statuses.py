"""What each COP status makes available to RUC."""

from collections.abc import Mapping
from dataclasses import replace

from nodal_rules.commitment.records import by_hour, limits_of
from nodal_rules.commitment.units import Offered, startup_costs
from nodal_rules.errors import Rejected
from nodal_rules.network.records import require_unique
from nodal_rules.ruc.costs import commitment_cost, energy_price
from nodal_rules.ruc.records import CopEntry, RucCase, RucResource, Status
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import SERVICES, Service
from nodal_rules.working import rests_on

ONLINE: tuple[Status, ...] = ("ON", "ONOS", "ONREG", "ONRUC", "ONOPTOUT", "ONEMR")
_CONDENSER: tuple[Status, ...] = ("ONRR", "ONECRS", "ONSC")
CANDIDATE: tuple[Status, ...] = ("OFF", "OFFNS", *_CONDENSER)
_BEFORE_RTC: tuple[Status, ...] = ("OFFNS", "ONREG", "ONRR", "ONECRS")
_LOAD: tuple[Status, ...] = ("ONL", "OUTL")
_STATUSES: Mapping[str, tuple[Status, ...]] = {
    "generation": (*ONLINE, *CANDIDATE, "ONTEST", "OFFQS", "EMR", "EMRSWGR", "OUT"),
    "esr": ("ON", "ONOS", "ONREG", "ONEMR", "ONTEST", "OUT"),
    "load": _LOAD,
    "clr": _LOAD,
}
# 5.5.2(5), (6), (7) under RTC+B. A candidate gives all once RUC has committed it.
_ELIGIBLE: Mapping[Status, tuple[Service, ...]] = {
    **dict.fromkeys((*ONLINE, "ONL", "OFF", "ONSC"), SERVICES),
    "OFFQS": ("ecrs", "non_spin"),
}
# 5.5.2(6) under RTC+B, and 3.9.1(5)(b)(i): what a candidate gives without being committed.
WITHOUT_COMMITMENT: Mapping[Status, tuple[Service, ...]] = {
    "OFF": ("non_spin",),
    **dict.fromkeys(_CONDENSER, ("rrs", "ecrs")),
}


def hourly_cop(case: RucCase, hours: range, rules: Rulebook) -> dict[tuple[str, int], CopEntry]:
    """Each Resource's entry for each hour, with a Forced Outage in place of what the COP says."""
    require_unique("resources", (resource.name for resource in case.resources))
    resources = {resource.name: resource for resource in case.resources}
    for field in ("cop", "forced_outages", "look_ahead", "service_offers"):
        if unknown := [row.resource for row in getattr(case, field) if row.resource not in resources]:
            raise Rejected(f"{field}: {unknown[0]} is not among the resources")
    by_hour("cop", case.cop, "resource")
    cop: dict[tuple[str, int], CopEntry] = {}
    for entry in case.cop:
        _check_entry(resources[entry.resource], entry, rules)
        cop |= {(entry.resource, hour): entry for hour in entry.span}
    for outage in case.forced_outages:
        out = CopEntry(resource=outage.resource, first_hour=outage.first_hour, status="OUT")
        cop |= {(outage.resource, hour): out for hour in outage.span}
    if missing := [(name, hour) for name in resources for hour in hours if (name, hour) not in cop]:
        raise Rejected(f"cop: {missing[0][0]} has no row for hour {missing[0][1]}")
    return cop


def _check_entry(resource: RucResource, entry: CopEntry, rules: Rulebook) -> None:
    name, status = resource.name, entry.status
    if status not in _STATUSES[resource.kind] or status in (_BEFORE_RTC if rules.rtc else ("ONSC",)):
        raise Rejected(f"cop: {name} cannot have the status {status} under these rules")
    if entry.responsibilities if rules.rtc else entry.capabilities:
        raise Rejected(f"cop: {name} has responsibilities before RTC+B, and capabilities under it")
    lsl, hsl = limits_of(resource, "cop", entry.lsl, entry.hsl)
    carried = sum(entry.responsibilities.values())
    if carried > (hsl if status in ("OFFQS", "OFFNS", *_CONDENSER) else hsl - lsl):
        raise Rejected(f"cop: the responsibilities of {name} do not fit between its limits")
    if carried and status in ("ONTEST", "OFF", "EMR", "EMRSWGR", "OUT", "OUTL"):
        raise Rejected(f"cop: {name} is {status}, and cannot carry responsibilities")
    if status == "OFFNS" and (not carried or entry.responsibilities.keys() != {"non_spin"}):
        raise Rejected(f"cop: {name} is OFFNS, so its responsibilities are Non-Spin alone")
    if status in _CONDENSER and any(
        mw for service, mw in entry.responsibilities.items() if service not in WITHOUT_COMMITMENT[status]
    ):
        raise Rejected(f"cop: {name} is {status}, so it can carry only RRS and ECRS")


def capabilities(entry: CopEntry) -> dict[Service, float]:
    """The services that its status makes it eligible for, up to the COP's capability."""
    return {name: mw for name, mw in entry.capabilities.items() if name in _ELIGIBLE.get(entry.status, ())}


def offered(resource: RucResource, entry: CopEntry, case: RucCase, rules: Rulebook) -> Offered:
    """Hours that the COP already has On-Line cost nothing up to LSL, since RUC does not choose them."""
    lsl, hsl = limits_of(resource, "cop", entry.lsl, entry.hsl)
    if entry.status == "ONTEST" or (entry.status == "ONEMR" and lsl < hsl):
        rests_on("ruc-held-units")
    if entry.status in _CONDENSER:
        rests_on("ruc-condenser-start")
    if entry.status == "ONL":
        return Offered("self-committed", lsl, hsl)
    if entry.status not in (*ONLINE, *CANDIDATE, "OFFQS", "ONTEST"):
        return Offered(lsl=lsl, hsl=hsl)
    price = energy_price(resource.name, resource.kind, resource, case, rules)
    if resource.kind == "esr":
        curve = ((lsl, 0.0), (0.0, 0.0), (0.0, price), (hsl, price))
        return Offered("self-committed", lsl, hsl, ((0.0, 0.0),) if entry.status == "ONTEST" else curve)
    if entry.status == "OFFQS":
        lsl = 0.0
    most = lsl if entry.status == "ONTEST" else hsl
    hour = Offered("self-committed", lsl, hsl, ((lsl, price), (most, price)))
    # RUC pays the difference when it moves a train out of a configuration that the COP has On-Line.
    if entry.status in CANDIDATE or resource.train:
        cost = commitment_cost(resource.name, resource, case, rules)
        hour = replace(hour, startup=startup_costs(resource, cost.startup, "resources"))
        if entry.status in CANDIDATE:
            return replace(hour, state="offered", running_cost=lsl * cost.minimum_energy)
    return hour


def in_time(resource: RucResource, hours_ahead: int, case: RucCase) -> bool:
    """Whether an instruction now has it at LSL by an hour that starts `hours_ahead` into the study."""
    needs = resource.cold_start_time if resource.start_time is None else resource.start_time
    assert needs is not None, "a candidate without a cold start time has been rejected"
    return case.lead_time is None or resource.online_at_start or needs <= case.lead_time + hours_ahead
