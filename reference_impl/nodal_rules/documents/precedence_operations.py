"""1.1: which edition and which document govern."""

from datetime import date
from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.bounded import Name
from nodal_rules.calendar_dates import Day, add_years
from nodal_rules.documents.parameters import (
    LIST_REVIEW_YEARS,
    PREVAILING_AGAIN_FROM,
    PREVAILING_AGAIN_THROUGH,
    PREVAILING_THROUGH,
)
from nodal_rules.errors import Rejected
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.row_checks import no_repeats
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import Count
from nodal_rules.working import rests_on

KNOWN_FROM = date(2024, 6, 18)


class DatedAction(Record):
    editions: tuple[Day, ...] = Field(
        description="The days on which editions of the Protocols took effect, in any order. One must be in "
        "effect on the action date."
    )
    acted_on: Day = Field(title="action date", description="When the action was done, or should have been.")


class GoverningEdition(Record):
    edition: date = Field(title="governing edition", description="The day on which it took effect.")


@operation("the governing edition of the Protocols is found", known_from=KNOWN_FROM)
def governing_edition(action: DatedAction, rules: Rulebook) -> GoverningEdition:
    """1.1(1): the edition in effect on the day of an action governs it, whatever came later."""
    earlier = [edition for edition in action.editions if edition <= action.acted_on]
    if not earlier:
        raise Rejected(f"editions: none had taken effect by {action.acted_on}")
    return GoverningEdition(edition=max(earlier))


class Policy(Record):
    """A policy, guideline, procedure, form or application for carrying out the Protocols."""

    author: Literal["board", "tac", "authorized_subcommittee", "ercot", "other"]
    internal: bool = Field(
        title="internal use", description="Whether it is one of ERCOT's internal administrative documents."
    )
    own_process: bool = Field(description="Whether it sets out how it is revised.")


class PolicyStanding(Record):
    other_binding_document: bool = Field(title="Other Binding Document status")
    revision_process: Literal["its_own", "section_21"] | None = Field(
        description="None if it is no Other Binding Document."
    )


@operation("the document's standing is decided", known_from=KNOWN_FROM)
def other_binding_document(policy: Policy, rules: Rulebook) -> PolicyStanding:
    """1.1(2), (4): whether a document is an Other Binding Document, and how it is then revised."""
    if policy.author == "other" or policy.internal:
        return PolicyStanding(other_binding_document=False, revision_process=None)
    return PolicyStanding(
        other_binding_document=True, revision_process="its_own" if policy.own_process else "section_21"
    )


class ListReview(Record):
    last_review: Day
    day: Day = Field(description="The day that is asked about.")


class ReviewDeadline(Record):
    due: date = Field(title="due date", description="The last day that is in time.")
    overdue: bool = Field(title="overdue status")


@operation("the review of the Other Binding Documents List is scheduled", known_from=KNOWN_FROM)
def binding_documents_review(review: ListReview, rules: Rulebook) -> ReviewDeadline:
    """1.1(3): the list is reviewed again by the fourth anniversary of its last review."""
    due = add_years(review.last_review, rules[LIST_REVIEW_YEARS])
    return ReviewDeadline(due=due, overdue=review.day > due)


class Provision(Record):
    row_key = ("name",)

    name: Name
    document: Literal["protocols", "attachment", "other_binding_document", "agreement"]
    section: Annotated[Count, Field(ge=1)] | None = Field(
        None, description="Required for the Protocols, from 1 to 27. Sections 22 and 23 rank as attachments."
    )
    board_approved: bool = Field(
        False,
        title="Board approved",
        description="Of an Agreement: whether the Board approved its deviation from the Protocols, for good "
        "cause.",
    )
    leaves_standard_form: bool = Field(
        False, description="Of an Agreement: whether it deviates from its form in Section 22."
    )
    says_so: bool = Field(False, description="Of an Agreement: whether it expressly states that deviation.")


class Conflict(Record):
    provisions: Annotated[tuple[Provision, ...], Field(min_length=2)] = Field(
        description="Each has a name of its own, and conflicts with all the others."
    )


Names = Annotated[tuple[str, ...], AnyOrder]


class Precedence(Record):
    prevailing: Names = Field(
        title="prevailing provisions", description="Several where they rank alike and 1.1 does not choose."
    )
    ineffective: Names = Field(
        title="ineffective provisions",
        description="Agreements that conflict with the Protocols or an attachment, without the Board's "
        "approval.",
    )
    unstated: Names = Field(
        title="unstated deviations", description="Agreements that leave the standard form and do not say so."
    )


_RANKS = ("other_binding_document", "attachment", "protocols", "agreement")


@operation("the conflict between documents is resolved", known_from=KNOWN_FROM)
def document_precedence(conflict: Conflict, rules: Rulebook) -> Precedence:
    """1.1(5), (6): which of several conflicting provisions prevails.

    An effective Agreement ranks first, then the Protocols, their attachments and Other Binding Documents.
    """
    kinds = {provision.name: _ranks_as(provision, rules) for provision in conflict.provisions}
    no_repeats(conflict.provisions, "provisions")
    agreements = [provision for provision in conflict.provisions if provision.document == "agreement"]
    against_protocols = not {"protocols", "attachment"}.isdisjoint(kinds.values())
    ineffective = tuple(p.name for p in agreements if against_protocols and not p.board_approved)
    ranks = {name: _RANKS.index(kind) for name, kind in kinds.items() if name not in ineffective}
    highest = max(ranks.values())
    if _RANKS[highest] == "attachment" and "other_binding_document" in kinds.values():
        rests_on("precedence-of-attachments")
    return Precedence(
        prevailing=tuple(name for name, rank in ranks.items() if rank == highest),
        ineffective=ineffective,
        unstated=tuple(p.name for p in agreements if p.leaves_standard_form and not p.says_so),
    )


def _ranks_as(provision: Provision, rules: Rulebook) -> str:
    if provision.document != "protocols":
        return provision.document
    last = rules[PREVAILING_AGAIN_THROUGH]
    if provision.section is None or provision.section > last:
        raise Rejected(f"section: {provision.name} needs one, from 1 to {last}")
    between = rules[PREVAILING_THROUGH] < provision.section < rules[PREVAILING_AGAIN_FROM]
    return "attachment" if between else "protocols"
