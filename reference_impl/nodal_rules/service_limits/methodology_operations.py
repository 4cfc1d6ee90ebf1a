"""3.16(2), (3): what the Ancillary Service methodology holds, and who approves it."""

from datetime import date
from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.calendar_dates import Day, add_days, add_years
from nodal_rules.errors import Rejected
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.service_limits.parameters import METHODOLOGY_YEARS, REVIEWS_RESOURCE_PFR_LIMIT
from nodal_rules.working import rests_on

KNOWN_FROM = date(2024, 6, 18)

ApprovalFault = Literal[
    "no_board_action", "no_puct_approval", "puct_before_board", "implemented_early", "overdue"
]


class MethodologyHistory(Record):
    previous: Day = Field(title="previous determination", description="When ERCOT last determined it.")
    determined: Day = Field(title="determination", description="When ERCOT determined this one.")
    board: Day | None = Field(
        title="Board action",
        description="When the Board approved it or, under NPRR1222, recommended it. None if it has not.",
    )
    puct: Day | None = Field(title="PUCT approval", description="None if the PUCT has not approved it.")
    implemented: Day = Field(title="implementation", description="The first Operating Day that is to use it.")


class MethodologyApproval(Record):
    earliest: date | None = Field(
        title="earliest Operating Day",
        description="The day after the final approval. None while the chain of approvals is incomplete or "
        "out of order.",
    )
    faults: Annotated[tuple[ApprovalFault, ...], AnyOrder] = Field(
        description="implemented_early: before an earliest Operating Day that is known. overdue: determined "
        "more than a year after the previous one."
    )


@operation("the methodology's approval is checked", known_from=KNOWN_FROM)
def methodology_approval(history: MethodologyHistory, rules: Rulebook) -> MethodologyApproval:
    """3.16(2), (3): the Board approves, but under NPRR1222 it recommends and then the PUCT approves.

    An Operating Day begins at midnight, so an approval on that same day does not come before it. A
    determination that is dated before the previous one, or after the Board's action, is refused.
    """
    if history.determined < history.previous:
        raise Rejected("previous: it is later than this determination")
    if history.board and history.board < history.determined:
        raise Rejected("board: the Board cannot act on a methodology before ERCOT determines it")
    faults: list[ApprovalFault] = [] if history.board else ["no_board_action"]
    final = history.board
    if rules.has("NPRR1222"):
        final = history.puct
        if history.puct is None:
            faults.append("no_puct_approval")
        elif history.board and history.puct < history.board:
            faults.append("puct_before_board")
    earliest = add_days(final, 1) if final and not faults else None
    if earliest and history.implemented < earliest:
        faults.append("implemented_early")
    if history.determined > add_years(history.previous, rules[METHODOLOGY_YEARS]):
        faults.append("overdue")
        if history.determined.year == history.previous.year + 1:
            rests_on("methodology-annually")
    return MethodologyApproval(earliest=earliest, faults=tuple(faults))


Topic = Literal[
    "minimum_requirements", "ecrs_load_limit", "ffr_maximum", "ffr_priority_hours", "frrs_up_maximum",
    "frrs_down_maximum", "pfr_minimum", "resource_pfr_maximum", "distribution_non_spin_maximum",
    "distribution_ecrs_maximum", "sced_non_spin_minimum",
]  # fmt: skip
Topics = Annotated[tuple[Topic, ...], AnyOrder]


class MethodologyContents(Record):
    contents: tuple[Topic, ...] = Field(
        description="What it sets. The distribution_ caps are on DGRs and DESRs whose circuits are subject "
        "to Load shed."
    )
    reviewed: tuple[Topic, ...] = Field(title="reviewed topics", description="What the Board reviewed.")


class MethodologyGaps(Record):
    missing: Topics = Field(
        title="missing topics", description="What paragraph (2) requires and the contents lack."
    )
    unreviewed: Topics = Field(
        title="unreviewed topics", description="What paragraph (3) has the Board review and it did not."
    )


@operation("the methodology's contents are checked", known_from=KNOWN_FROM)
def methodology_contents(methodology: MethodologyContents, rules: Rulebook) -> MethodologyGaps:
    """3.16(2), (3): what ERCOT must determine, and what the Board must review.

    Both cover the minimum requirements, the PFR minimum, the FFR cap, the FRRS caps until RTC+B, and the FFR
    hours under NPRR1128. ERCOT also limits ECRS from Load. The Board also reviews a Non-Spin minimum for SCED
    if there is one, the cap on one Resource's PFR from April 2025, and the caps of NPRR1171 and NPRR1213.
    """
    both: dict[Topic, bool] = {
        "minimum_requirements": True,
        "pfr_minimum": True,
        "ffr_maximum": True,
        "ffr_priority_hours": rules.has("NPRR1128"),
        "frrs_up_maximum": not rules.rtc,
        "frrs_down_maximum": not rules.rtc,
    }
    determined: dict[Topic, bool] = {**both, "ecrs_load_limit": True}
    reviewed: dict[Topic, bool] = {
        **both,
        "sced_non_spin_minimum": "sced_non_spin_minimum" in methodology.contents,
        "resource_pfr_maximum": bool(rules[REVIEWS_RESOURCE_PFR_LIMIT]),
        "distribution_non_spin_maximum": rules.has("NPRR1171"),
        "distribution_ecrs_maximum": rules.has("NPRR1213"),
    }
    return MethodologyGaps(
        missing=tuple(
            topic for topic, due in determined.items() if due and topic not in methodology.contents
        ),
        unreviewed=tuple(
            topic for topic, due in reviewed.items() if due and topic not in methodology.reviewed
        ),
    )
