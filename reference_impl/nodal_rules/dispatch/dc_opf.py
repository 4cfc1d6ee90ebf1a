"""A DC optimal power flow as the textbooks have it, for cases that come from outside the ERCOT market."""

from dataclasses import replace
from math import inf

from nodal_rules.dispatch.case import ScedCase
from nodal_rules.dispatch.clearing import clear
from nodal_rules.dispatch.formulation import Formulation
from nodal_rules.dispatch.market import market_of
from nodal_rules.dispatch.result import ScedResult
from nodal_rules.dispatch.two_step import published
from nodal_rules.optimisation.program import KKT_TOLERANCE
from nodal_rules.optimisation.solvers import NoOptimum
from nodal_rules.rulebook import Rulebook


def dc_opf(case: ScedCase, rules: Rulebook) -> ScedResult:
    """One step with hard limits: no mitigation, no Shift Factor cutoff and no cap on any price.

    Only when no dispatch meets every limit do ERCOT's penalties and caps decide what is violated.
    """
    market = market_of(case, rules, cutoff=0.0)
    curves = [unit.curve for unit in market.participants]
    # Penalties keep each program feasible, and change nothing unless they are paid.
    clearing = clear(Formulation(market), curves, market.grid.given)
    if clearing.solution.x[clearing.violated].max() > KKT_TOLERANCE:
        hard = replace(market, under_generation=(), over_generation=(), shadow_price_cap=lambda limit: inf)
        try:
            clearing = clear(Formulation(hard), curves, clearing.step.limits)
        except NoOptimum:
            return published(clearing, clearing.lmp, rules)
    return published(clearing, clearing.lmp, None)
