"""4.5.1(4): the DAM's program. It minimises offer costs and penalties, less bid revenues."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from nodal_rules.clock import operating_hours
from nodal_rules.commitment.needs import Need, curves_of, require
from nodal_rules.commitment.output import dispatch
from nodal_rules.commitment.program import Terms, times
from nodal_rules.commitment.records import by_hour, check_spans, clock_hours
from nodal_rules.commitment.system import System, Weights
from nodal_rules.commitment.trains import link_configurations, longest_online, trains_of
from nodal_rules.commitment.units import Unit, commit
from nodal_rules.curves import Pairs
from nodal_rules.day_ahead import orders, tightening
from nodal_rules.day_ahead.criteria import check_offers
from nodal_rules.day_ahead.penalties import ancillary_service_penalty, penalties
from nodal_rules.day_ahead.points import aggregates, electrically_similar, energized
from nodal_rules.day_ahead.records import DamCase, PtpBid
from nodal_rules.day_ahead.resources import beside_energy, limit_services, offered, one_configuration_off_line
from nodal_rules.day_ahead.self_commitment import self_committed
from nodal_rules.errors import Rejected
from nodal_rules.network.records import require_unique
from nodal_rules.offers.caps import under_lcap
from nodal_rules.reserves.demand_curves import demand_curves
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import Service
from nodal_rules.working import rests_on

_ORDERS = ("energy_only_offers", "energy_bids", "ptp_bids")


class Market:
    """The program, and the expression for each quantity that a result reports."""

    def __init__(self, case: DamCase, rules: Rulebook, withdrawn: Collection[PtpBid] = ()) -> None:
        """`withdrawn` PTP bids are not to be awarded."""
        rules = under_lcap(rules, case.lcap_period)
        self.case, self.rules = case, rules
        last = case.study_hours or len(operating_hours(case.operating_day))
        self.clock = clock_hours(case.operating_day, last)
        _check(case, last)
        check_offers(case, rules)
        live = energized(case, case.buses)
        self.points = aggregates(live)
        used = [name for name in _places(case) if name and name not in self.points]
        self.system = System(live, range(1, last + 1), used, penalties(rules))
        self.points = {bus: {bus: 1.0} for bus in self.system.buses} | self.points
        self.awards: dict[tuple[str, int], Terms] = {}
        self.service_awards: dict[tuple[str, Service, int], Terms] = {}
        self.outputs: dict[tuple[str, int], tuple[Unit, Terms]] = {}
        self.needs: dict[tuple[Service, int], Need] = {}
        self.planned: dict[tuple[Service, int], float] = {}
        """The plan, less what is self-arranged."""
        self.three_part_offers = {
            (row.resource, hour)
            for row in case.resource_offers
            if row.startup_offer is not None
            for hour in row.span
        }
        self._add_orders({*withdrawn, *electrically_similar(case.ptp_bids, self.points, live, rules)})
        self._add_resources()
        self._add_needs()

    @property
    def worth(self) -> float:
        """The objective is this, less the program's cost, which counts the demand curves' unmet MW."""
        return sum(need.worth for need in self.needs.values()) if self.rules.rtc else 0.0

    def place(self, name: str | None) -> Weights:
        return self.points[name] if name else {}

    def _add_orders(self, withdrawn: Collection[PtpBid]) -> None:
        case, system = self.case, self.system
        for field, sign in ("energy_only_offers", 1.0), ("energy_bids", -1.0):
            for order in getattr(case, field):
                for hour, mw in zip(
                    order.span, orders.energy(system.program, order, field, sign), strict=True
                ):
                    self.awards[order.name, hour] = mw
                    system.inject(hour, self.place(order.settlement_point), times(mw, sign))
        for bid in case.ptp_bids:
            awarded = orders.quantity(system.program, bid, 0.0 if bid in withdrawn else bid.mw, -bid.price)
            for hour, mw in zip(bid.span, awarded, strict=True):
                self.awards[bid.name, hour] = mw
                system.inject(hour, self.place(bid.source), mw)
                system.inject(hour, self.place(bid.sink), times(mw, -1.0))
        for load in case.fixed_loads:
            for hour in load.span:
                system.withdraw(hour, self.place(load.settlement_point), load.mw)

    def _add_resources(self) -> None:
        case, program, hours = self.case, self.system.program, self.system.hours
        online: dict[tuple[str | None, int], dict[Service, Terms]] = defaultdict(lambda: defaultdict(list))
        offline: dict[tuple[str | None, int], Terms] = defaultdict(list)
        for offer in case.service_offers:
            for service, awarded in orders.services(program, offer).items():
                for hour, mw in zip(offer.span, awarded, strict=True):
                    self.service_awards[offer.name, service, hour] = mw
                    key = offer.resource, hour
                    (offline[key] if offer.offline else online[key][service]).extend(mw)
        offers = by_hour("resource_offers", case.resource_offers, "resource")
        own_hours = self_committed(case)
        units = []
        for resource in longest_online(case.resources):
            keys = [(resource.name, hour) for hour in hours]
            day = [offered(resource, offers.get(key), key in own_hours, self.rules) for key in keys]
            units.append(unit := commit(program, resource, hours, day))
            beside = [
                beside_energy(resource, hour, key in offers, online.get(key, {}))
                for key, hour in zip(keys, day, strict=True)
            ]
            for key, mw in zip(keys, dispatch(program, unit, beside), strict=True):
                if key in online and day[key[1] - 1].state == "unavailable":
                    rests_on("dam-services-without-commitment")
                if key in offers or key in online or key in offline:
                    self.outputs[key] = unit, mw
                    self.system.inject(key[1], self.place(resource.bus), mw)
        tightening.share_offers(program, case.service_offers, self.service_awards, units)
        trains = trains_of(units)
        for (name, hour), (unit, _) in self.outputs.items():
            train = trains[unit.resource.train] if unit.resource.train else [unit]
            awards = online.get((name, hour), {}), offline.get((name, hour), [])
            limit_services(program, unit, hour - 1, *awards, train)
        for name, train in trains.items():
            link_configurations(program, name, train)
            for hour in hours:
                sold = [(offline.get((u.resource.name, hour), []), u.offered[hour - 1].hsl) for u in train]
                label = f"{name}, hour {hour}: Off-Line Non-Spin from the highest HSL"
                one_configuration_off_line(program, label, [pair for pair in sold if pair[0]])
            for unit in train:
                if unit.offered[-1].state == "offered" and not unit.resource.can_shut_down:
                    # 4.5.1(4)(c)(iii)(E)
                    if unit.resource.transitions_to:
                        rests_on("dam-last-hour")
                    program.row(unit.label(-1, "cannot shut down"), [(unit.on[-1], 1.0)], upper=0.0)

    def _add_needs(self) -> None:
        """4.5.1(4)(d): self-arranged MW come first. The rest has a demand curve, or else a penalty."""
        case, rules, program = self.case, self.rules, self.system.program
        procured: dict[tuple[Service, int], Terms] = defaultdict(list)
        for (_, service, hour), mw in self.service_awards.items():
            procured[service, hour] += mw
        if not rules.rtc and any(row.demand_curve for row in case.plan):
            raise Rejected("plan: a demand_curve needs RTC+B")
        curves = curves_of(case.plan, lambda plan: demand_curves(plan, rules)) if rules.rtc else {}
        for row in case.plan:
            for hour in row.span:
                key, label = (row.service, hour), f"hour {hour}: the need for {row.service}"
                curve: Pairs = curves.get(key) or [(row.mw, ancillary_service_penalty(row.service, rules))]
                self.needs[key] = require(program, label, procured.pop(key, []), curve, row.self_arranged)
                self.planned[key] = row.mw - row.self_arranged
        for (service, hour), mw in procured.items():
            program.row(f"hour {hour}: {service} is not in the plan", mw, upper=0.0)


def _places(case: DamCase) -> Iterator[str | None]:
    yield from (resource.bus for resource in case.resources)
    yield from (row.settlement_point for row in (*case.energy_only_offers, *case.energy_bids))
    yield from (row.settlement_point for row in case.fixed_loads)
    yield from (end for bid in case.ptp_bids for end in (bid.source, bid.sink))


def _check(case: DamCase, last: int) -> None:
    check_spans(case, last, *_ORDERS, "resource_offers", "service_offers", "plan", "fixed_loads")
    require_unique("resources", (resource.name for resource in case.resources))
    require_unique(
        "offers and bids", (n for field in _ORDERS for n in {row.name for row in getattr(case, field)})
    )
    for field in (*_ORDERS, "service_offers"):
        by_hour(field, getattr(case, field), "name")
    by_hour("plan", case.plan, "service")
    known = {None, *(resource.name for resource in case.resources)}
    for field in ("resource_offers", "service_offers"):
        if unknown := [row.resource for row in getattr(case, field) if row.resource not in known]:
            raise Rejected(f"{field}: {unknown[0]} is not among the resources")
    for branch in case.branches:
        if branch.kv is None and (branch.limit, branch.emergency_limit) != (None, None):
            raise Rejected(f"branches: {branch.name} needs its kv, which selects its penalty factor")
