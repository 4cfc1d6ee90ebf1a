"""2.1: what each kind of Constraint Management Plan may do."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.constraint_management.kinds import CMPKind
from nodal_rules.constraint_management.parameters import CMP_RESTORATION_HOURS, RAP_RELIEF_MINUTES
from nodal_rules.filings import BOARD_REPORTS_OF_JUNE_2024
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.row_checks import needed
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import NUMBER, Unit
from nodal_rules.working import rests_on

Minutes = Annotated[float, NUMBER, Unit("min"), Field(ge=0)]
Action = Literal[
    "series_reactor_switching",
    "transmission_switching",
    "generation_redispatch",
    "generation_tripping",
    "load_shedding",
]
Fault = Literal[
    "kind_not_defined", "is_a_ras", "sced_can_resolve", "execution", "timing", "actions",
    "restoration_too_slow", "relief_too_slow", "remote_monitoring", "on_irol", "no_fixed_period",
    "economic_criteria", "management", "not_implementable", "used_in_sced", "no_outage",
]  # fmt: skip

_GENERATION: set[Action] = {"generation_redispatch", "generation_tripping"}
_FORBIDDEN: dict[CMPKind, set[Action]] = {
    "amp": {"transmission_switching", "load_shedding", *_GENERATION},
    "eap": {"load_shedding"},
    "mitigation_plan": set(),
    "pcap": {"load_shedding"},
    "rap": {"load_shedding", *_GENERATION},
    "toap": set(),
}
_MINUTES_PER_HOUR = 60


class Plan(Record):
    kind: CMPKind = Field(description="What the plan is put forward as.")
    execution: Literal["manual", "automatic"] = Field(description="An AMP is automatic, and the rest manual.")
    timing: Literal["pre_contingency", "post_contingency"] = Field(
        description="An EAP and a PCAP act before the contingency, and the rest after it."
    )
    actions: Annotated[tuple[Action, ...], AnyOrder] = Field(
        min_length=1, description="transmission_switching is any switching but that of a series reactor."
    )
    sced_can_resolve: bool = Field(
        title="SCED can resolve", description="Whether SCED alone is sure to resolve the constraint."
    )
    restoration: Minutes | None = Field(
        default=None, description="All but an AMP: the time to restore normal operating conditions."
    )
    relief: Minutes | None = Field(
        default=None, description="RAP: the time to get below the Emergency Rating."
    )
    is_a_ras: bool | None = Field(
        default=None, title="is a RAS", description="Automatic plans: whether they amount to a RAS."
    )
    monitors_own_substation: bool | None = Field(
        default=None, description="AMP: whether all it monitors is at the switched device's substation."
    )
    on_irol: bool | None = Field(
        default=None, title="on IROL", description="AMP: whether it acts on an IROL."
    )
    fixed_period: bool | None = Field(default=None, description="EAP: whether its period is set in advance.")
    reason: Literal["reliability", "economic"] | None = Field(
        default=None, description="EAP: why it is proposed."
    )
    meets_economic_criteria: bool | None = Field(
        default=None,
        description="Economic EAP: whether congestion costs are high and the "
        "criteria of Nodal Operating Guide Section 11 are met.",
    )
    managed_by: Annotated[tuple[Literal["nomcr", "outage_scheduling"], ...], AnyOrder] | None = Field(
        default=None, description="EAP: the processes that manage it. It needs both."
    )
    implementable: bool | None = Field(default=None, description="Mitigation Plan and TOAP: it must be.")
    used_in_sced: bool | None = Field(
        default=None,
        title="used in SCED",
        description="Mitigation Plan and TOAP: whether it manages a constraint in SCED, which it must not.",
    )
    during_outage: bool | None = Field(
        default=None, description="TOAP: whether it is for a specified Outage."
    )

    def given(self, field: str) -> bool:
        return bool(needed(getattr(self, field), field, f"a plan of kind {self.kind}"))


class PlanDecision(Record):
    allowed: bool = Field(description="True if there is no fault.")
    faults: Annotated[tuple[Fault, ...], AnyOrder] = Field(description="Every condition that is not met.")
    forbidden_actions: Annotated[tuple[Action, ...], AnyOrder] = Field(
        description="The actions behind the fault `actions`."
    )


@operation("the plan is checked against its definition", known_from=BOARD_REPORTS_OF_JUNE_2024)
def constraint_management_plan(plan: Plan, rules: Rulebook) -> PlanDecision:
    """2.1, Constraint Management Plan and its kinds: whether a plan is what it is put forward as.

    An AMP may only switch series reactors. A RAP may not act on generation or shed Load. An EAP and a PCAP
    may not shed Load. Manual plans restore normal conditions within two hours, and a RAP gives relief within
    15 minutes. Each field says what else a kind needs, and is required of that kind.

    Without NPRR1198 an EAP has the one fault kind_not_defined, and any other plan has the fault
    sced_can_resolve if SCED can.
    """
    if plan.kind == "eap" and not rules.has("NPRR1198"):
        return PlanDecision(allowed=False, faults=("kind_not_defined",), forbidden_actions=())
    forbidden = _FORBIDDEN[plan.kind].intersection(plan.actions)
    silent_on = {"amp": set(), "rap": {"generation_tripping"}}.get(plan.kind, set(_GENERATION))
    if silent_on.intersection(plan.actions):
        rests_on("cmp-generation-actions")
    checks: list[tuple[Fault, bool]] = [
        ("actions", bool(forbidden)),
        *_of_every_plan(plan, rules),
        *_of_its_kind(plan, rules),
    ]
    faults = tuple(fault for fault, found in checks if found)
    return PlanDecision(allowed=not faults, faults=faults, forbidden_actions=tuple(sorted(forbidden)))


def _of_every_plan(plan: Plan, rules: Rulebook) -> Iterator[tuple[Fault, bool]]:
    automatic = plan.execution == "automatic"
    yield "is_a_ras", automatic and plan.given("is_a_ras")
    yield "execution", automatic != (plan.kind == "amp")
    yield "timing", (plan.timing == "pre_contingency") != (plan.kind in ("eap", "pcap"))
    if plan.sced_can_resolve and not rules.has("NPRR1198"):
        rests_on("cmp-where-sced-can-resolve")
        yield "sced_can_resolve", True
    if plan.kind != "amp":
        restoration = needed(plan.restoration, "restoration", "a manual plan")
        yield "restoration_too_slow", restoration > rules[CMP_RESTORATION_HOURS] * _MINUTES_PER_HOUR


def _of_its_kind(plan: Plan, rules: Rulebook) -> Iterator[tuple[Fault, bool]]:
    if plan.kind == "amp":
        yield "remote_monitoring", not plan.given("monitors_own_substation")
        yield "on_irol", plan.given("on_irol")
    if plan.kind == "eap":
        yield "no_fixed_period", not plan.given("fixed_period")
        yield (
            "management",
            set(needed(plan.managed_by, "managed_by", "an EAP")) != {"nomcr", "outage_scheduling"},
        )
        if needed(plan.reason, "reason", "an EAP") == "economic":
            yield "economic_criteria", not plan.given("meets_economic_criteria")
    if plan.kind == "rap":
        yield "relief_too_slow", needed(plan.relief, "relief", "a RAP") > rules[RAP_RELIEF_MINUTES]
    if plan.kind in ("mitigation_plan", "toap"):
        yield "not_implementable", not plan.given("implementable")
        yield "used_in_sced", plan.given("used_in_sced")
    if plan.kind == "toap":
        yield "no_outage", not plan.given("during_outage")
