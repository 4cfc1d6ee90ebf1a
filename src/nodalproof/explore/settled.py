"""The part of a demand curve on which every reading of 4.4.12 agrees, under NPRR1268.

How the 1 MW segments are dealt out is open for every input, so no whole answer is the only right one. Each
curve's first block is settled: the service's share of the MCL at its highest price, and all of Reg-Down.
"""

from dataclasses import replace
from math import floor
from typing import Any

from nodal_rules.reserves.demand_curve_operations import ancillary_service_demand_curves, demand_curve_prices
from nodal_rules.working import Working, show_working
from nodalproof.cases.case import Request
from nodalproof.systems.base import Reply
from nodalproof.systems.reference import Reference

CURVES, PRICES = ancillary_service_demand_curves.__name__, demand_curve_prices.__name__
# The readings that differ only at a block's last MW or beyond it.
_BEYOND_THE_BLOCK = {
    "asdc-whole-mw",
    "asdc-evenly-spaced",
    "asdc-alternation",
    "asdc-linear-approximation",
    "asdc-plan-beyond-the-aordc",
}


def settle(request: Request) -> tuple[Request, Reply, Working, dict[str, Any]] | None:
    """The request with its quantities inside the blocks, its reply and working, and what must be answered."""
    plan = {name: value for name, value in request.input.items() if name != "quantities"}
    with show_working() as working:
        reply = Reference().ask(replace(request, operation=CURVES, input=plan))
    if reply.kind != "output":
        return None
    working.interpretations = [name for name in working.interpretations if name not in _BEYOND_THE_BLOCK]
    blocks = {service: block for service, curve in reply.output.items() if (block := _block(service, curve))}
    if request.operation == CURVES:
        # The tens of thousands of points that are not compared would only slow the search.
        tops = {service: blocks.get(service, curve[:1]) for service, curve in reply.output.items()}
        return (request, Reply(kind="output", output=tops), working, blocks) if blocks else None
    asked = request.input.get("quantities", {})
    inside = {
        service: sorted({min(mw, blocks[service][-1][0]) for mw in quantities})
        for service, quantities in asked.items()
        if service in blocks and quantities
    }
    request = replace(request, input=plan | {"quantities": inside})
    if not inside or (reply := Reference().ask(request)).kind != "output":
        return None
    return request, reply, working, {"prices": reply.output["prices"]}


def _block(service: str, curve: list[list[float]]) -> list[list[float]] | None:
    """Short of its last MW, which may be rounded either way. In the DAM it begins with what was added."""
    top = curve[0][1]
    # A block ends at a step, which is two points at one MW, even where the next price is the same.
    end = 0.0
    for mw, price in curve[1:]:
        if price != top or (mw == end > 0):
            break
        end = mw
    end = end if service == "reg_down" else floor(end) - 1.0
    return [[0.0, top], [end, top]] if end > 0 else None
