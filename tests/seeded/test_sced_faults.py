"""A system that loses the end of a table, or a little precision, fails the whole markets of SCED."""

from copy import deepcopy
from functools import cache

import pytest

from tests.seeded.sced_markets import answer, graded, market, rounded, runs


def last(table, **values):
    return lambda data: data[table][-1].update(values)


def popped(table):
    return lambda data: data[table].pop()


def last_resource(data):
    name = data["resources"].pop()["name"]
    data["ancillary_offers"] = [offer for offer in data["ancillary_offers"] if offer["resource"] != name]


def last_points(field):
    def change(data):
        for resource in data["resources"]:
            resource[field] = resource[field] and resource[field][:-1]

    return change


def last_step_of_a_demand_curve(data):
    del data["demand_curves"]["ecrs"][-2:]


def twins_as_one(data):
    seen = []
    for resource in (each for each in data["resources"] if each["category"] != "other" and each["offer"]):
        if (resource["bus"], resource["offer"]) in seen:
            resource.update(status="OUT")
        seen.append((resource["bus"], resource["offer"]))


def equal_segments_as_one(data):
    data["ancillary_offers"] = list({repr(row): row for row in data["ancillary_offers"]}.values())


def parallel_circuits_as_one(data):
    lost = {name for row in data["contingencies"] for name in row["branches"]}
    data["branches"] = [b for b in data["branches"] if not b["name"].endswith("B") or b["name"] in lost]


EVERYWHERE = {
    "the last Resource": last_resource,
    "the last contingency": popped("contingencies"),
    "the last constraint": popped("constraints"),
    "the last branch's limits": last("branches", limit=None, emergency_limit=None),
    "the last bus's load": last("buses", load=0.0),
    "the last bus's last Hub": lambda data: data["buses"][-1]["hubs"].pop(),
    "the last Shift Factor": lambda data: data["constraints"][-1]["shift_factors"].popitem(),
}
CURVES = {
    "the last Resource's tenth point": lambda data: data["resources"][-1]["offer"].pop(),
    "each bid's tenth point": last_points("bid"),
    "each MOC's tenth point": last_points("moc"),
    "twins": twins_as_one,
    "parallel circuits": parallel_circuits_as_one,
    "the third digit of every number": lambda data: data.update(rounded(data)),
}
SERVICES = {
    "the last Ancillary Service Offer": popped("ancillary_offers"),
    "equal segments": equal_segments_as_one,
    "the last step of a demand curve": last_step_of_a_demand_curve,
}
PLANS = {
    "the last plan": last("plans", modeled=False),
    "the last plan's reactance": last("plans", reactances={}),
    "the last open branch": lambda data: (data["normally_open"].pop(), data["plans"][-1].update(closes=[])),
}
FAULTS = EVERYWHERE | CURVES | SERVICES | PLANS
TRIED = {
    "before": [*EVERYWHERE, *CURVES],
    "under": [*list(EVERYWHERE)[:5], *list(CURVES)[:1], *SERVICES],
    "scarce": list(EVERYWHERE)[:4],
    "hour": list(EVERYWHERE)[:4],
    "projected": list(EVERYWHERE)[:1],
    "plans": ["the last Resource", *PLANS],
}


def padded(name, output):
    """With the rows that a system would fill in for what it left out, so that no table gives it away."""
    data = market(name).request.input
    resource, constraint = data["resources"][-1], data["constraints"][-1]
    for run in runs(output):
        run["base_points"].setdefault(resource["name"], resource["output"])
        if constraint["name"] not in {row["name"] for row in run["constraints"]}:
            limit = constraint["limit"]
            row = {"flow": limit, "limit": limit, "shadow_price": 0.0, "violation": 0.0}
            run["constraints"].append({"name": constraint["name"], **row})
    return output


@pytest.mark.parametrize(("name", "fault"), [(name, fault) for name in TRIED for fault in TRIED[name]])
def test_a_system_that_ignores_it_fails(name, fault):
    outcome = graded(name, padded(name, answer(name, FAULTS[fault])))
    assert outcome.status == "failed"
    assert "missing" not in outcome.message


@cache
def right(name):
    return answer(name)


def moved_against_merit(output, data):
    """One MW between two Resources at one bus that have room for it, so that balance and flows still hold."""
    free = {}
    for unit in (unit for unit in data["resources"] if unit["kind"] == "non_irr" and unit["offer"]):
        mw, reach = output["base_points"][unit["name"]], 5 * min(unit["ramp_up"] or 0, unit["ramp_down"] or 0)
        if unit["lsl"] + 1 < mw < unit["hsl"] - 1 and abs(mw - unit["output"]) < reach - 1:
            if other := free.get(unit["bus"]):
                output["base_points"][unit["name"]] += 1
                output["base_points"][other] -= 1
                return
            free[unit["bus"]] = unit["name"]


def a_cent_at_the_last_bus(table):
    def change(output, data):
        output[table][data["buses"][-1]["name"]] += 0.01

    return change


def whole_mw(output, data):
    output["base_points"] = rounded(output["base_points"], 0)


def tenths_of_a_mw(output, data):
    output["base_points"] = rounded(output["base_points"], 1)


def cents_cut_off(output, data):
    output["lmp"] = {bus: int(100 * price) / 100 for bus, price in output["lmp"].items()}


WRONG = {
    "against merit": moved_against_merit,
    "one LMP": a_cent_at_the_last_bus("lmp"),
    "one Reference LMP": a_cent_at_the_last_bus("reference_lmp"),
    "whole MW": whole_mw,
    "tenths": tenths_of_a_mw,
    "cents cut off": cents_cut_off,
}


@pytest.mark.parametrize("name", ["before", "under"])
@pytest.mark.parametrize("wrong", WRONG)
def test_the_judge_is_no_looser_at_this_size(name, wrong):
    output = deepcopy(right(name))
    WRONG[wrong](output, market(name).request.input)
    assert graded(name, output).status == "failed"
