"""25.3: when each market may restart, and what holds while it is suspended."""

from typing import Annotated, Literal, get_args

from pydantic import Field

from nodal_rules.filings import BOARD_REPORTS_OF_JUNE_2024
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.restart.approval import Approvals, board_or_officer_approved
from nodal_rules.row_checks import needed
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import rests_on

RTMNeed = Literal["ems", "mms", "single_island", "communications"]
DAMNeed = Literal["rtm_restarted", "grid_model", "market_submissions"]
Condition = Literal[RTMNeed, DAMNeed, "tac_approval", "board_approval", "market_notice"]


class Restart(Approvals):
    market: Literal["rtm", "dam"] = Field(description="The Real-Time Market or the Day-Ahead Market.")
    ready: Annotated[tuple[Literal[RTMNeed, DAMNeed], ...], AnyOrder] = Field(
        description="What is in place. The RTM needs the first four, and the DAM the other three."
    )


class RestartDecision(Record):
    may_restart: bool = Field(description="True if no condition is unmet.")
    unmet: Annotated[tuple[Condition, ...], AnyOrder] = Field(
        description="Every unmet condition. board_approval stands for the Board, or an officer in its place."
    )


@operation("the restart is decided", known_from=BOARD_REPORTS_OF_JUNE_2024)
def market_restart(restart: Restart, rules: Rulebook) -> RestartDecision:
    """25.3(3), (5) and (6): whether ERCOT may restart the RTM or the DAM.

    Each needs its systems and the Board's approval. Where that approval is not practicable, the CEO or a
    designated General Counsel may approve instead, with written agreement.

    Under NPRR1220 that is the agreement of the Board Chair (or the Vice Chair, if the Chair is not available)
    and of one committee chair. TAC must also approve. Only the DAM needs a Market Notice.

    Before NPRR1220 every Market Segment Director must be consulted, or the Alternate of one who is not
    available, and more than half must agree. TAC has no part. Both markets need a Market Notice.
    """
    needs = get_args(RTMNeed if restart.market == "rtm" else DAMNeed)
    unmet: list[Condition] = [need for need in needs if need not in restart.ready]
    if unmet and restart.market == "rtm":
        rests_on("restart-systems")
    if rules.has("NPRR1220") and "tac" not in restart.approved_by:
        unmet.append("tac_approval")
    if not board_or_officer_approved(restart, rules):
        unmet.append("board_approval")
    if not restart.market_notice_issued and (restart.market == "dam" or not rules.has("NPRR1220")):
        unmet.append("market_notice")
    return RestartDecision(may_restart=not unmet, unmet=tuple(unmet))


class SuspensionDay(Record):
    rtm_suspended: bool = Field(
        title="RTM suspended", description="Whether ERCOT declares the RTM suspended for the Operating Day."
    )
    single_island: bool = Field(description="Whether the ERCOT System operates as a single Island.")
    lfc_ready: bool = Field(title="LFC ready", description="Whether ERCOT can use Load Frequency Control.")
    dam_results_posted: bool = Field(title="DAM results posted", description="For the Operating Day.")
    conditions_allow: bool = Field(description="Whether operational conditions allow an assignment.")
    rtm_awards_services: bool | None = Field(
        default=None,
        title="RTM awards services",
        description="Under RTC+B: whether the RTM can award Ancillary Services. Needed where it decides.",
    )


class SuspensionRules(Record):
    rtm_settlement: Literal["normal", "market_suspension"] = Field(
        title="RTM settlement", description="market_suspension is Settlement under Section 25.5."
    )
    dam_settlement_suspended: bool = Field(
        title="DAM settlement suspended", description="Even if the DAM has results for the day."
    )
    may_assign_services: bool = Field(description="(3)(d): a single Island, and LFC is ready.")
    must_assign_services: bool = Field(description="(4): ERCOT assigns Ancillary Services to QSEs.")


@operation("the day of the Market Suspension is assessed", known_from=BOARD_REPORTS_OF_JUNE_2024)
def market_suspension_day(day: SuspensionDay, rules: Rulebook) -> SuspensionRules:
    """25.3(3)(b) to (d) and (4): Settlement and Ancillary Services on a day after a Market Suspension began.

    A suspended RTM suspends the Settlements of both markets. ERCOT must assign Ancillary Services if the day
    has no DAM results and conditions allow, and under RTC+B only until the RTM can award them.
    """
    must_assign = not day.dam_results_posted and day.conditions_allow
    if must_assign and rules.rtc:
        must_assign = not needed(day.rtm_awards_services, "rtm_awards_services", "a day under RTC+B")
    return SuspensionRules(
        rtm_settlement="market_suspension" if day.rtm_suspended else "normal",
        dam_settlement_suspended=day.rtm_suspended,
        may_assign_services=day.single_island and day.lfc_ready,
        must_assign_services=must_assign,
    )
