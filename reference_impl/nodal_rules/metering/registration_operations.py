"""10.3.2.1: whether a Generation Resource may be split, and the capacity of each part."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.bounded import Capacity, Name, Share
from nodal_rules.filings import BOARD_REPORTS_OF_JUNE_2024
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.row_checks import needed, no_repeats
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import ExactMW

Fault = Literal[
    "not_jointly_owned",
    "capacity_not_allocated",
    "ownership_not_fixed",
    "documents_missing",
    "agreement_not_approved",
    "agreement_not_executed",
    "no_real_time_signals",
]
_WHOLE = 100
_IF_SPLIT = "Needed for two parts or more."


class Part(Record):
    row_key = ("name",)

    name: Name = Field(description="A Split Generation Resource, or the whole Resource if it is not split.")
    qse: Name = Field(title="QSE", description="The one QSE that represents it. Parts may share a QSE.")
    capacity_share: Share | None = Field(
        default=None, description="Its allocation. Null if none was submitted."
    )
    ownership_share: Share | None = Field(default=None, description="Null if the agreement fixes none.")
    signed: bool | None = Field(
        default=None, description=f"Whether its owner's Authorized Representative signed. {_IF_SPLIT}"
    )


class SplitRegistration(Record):
    ownership: Literal["sole", "joint", "irr", "san_miguel", "gibbons_creek"] = Field(
        description="An IRR and the two named projects count as jointly owned."
    )
    capacity: Capacity = Field(description="Of the whole Generation Resource.")
    parts: tuple[Part, ...] = Field(min_length=1, description="One row means that it is not split.")
    documents_submitted: bool | None = Field(
        default=None, description=f"Whether all Facility registration documents are in. {_IF_SPLIT}"
    )
    agreement_approved: bool | None = Field(
        default=None, description=f"Whether ERCOT approved the splitting agreement. {_IF_SPLIT}"
    )
    method: Literal["real_time_signals", "static_ratio"] | None = Field(
        default=None, description=f"How the output will be split. {_IF_SPLIT}"
    )


class SplitDecision(Record):
    allowed: bool = Field(description="True if there is no fault.")
    faults: Annotated[tuple[Fault, ...], AnyOrder] = Field(description="Every condition that is not met.")
    capacities: dict[str, ExactMW] = Field(description="Each part's capacity. Empty unless it is allowed.")


@operation("the split is registered", known_from=BOARD_REPORTS_OF_JUNE_2024)
def split_registration(registration: SplitRegistration, rules: Rulebook) -> SplitDecision:
    """10.3.2.1: only a jointly owned Generation Resource may be split, on these conditions.

    The capacity shares, and likewise the ownership shares, must all be given and add up to exactly 100%.
    The documents must be in, the agreement approved and signed for every part, and Real-Time signals used.
    A Resource in one part is always allowed, and has the whole capacity.
    """
    parts = sorted(registration.parts, key=lambda part: part.name)
    no_repeats(parts, "parts")
    if len(parts) == 1:
        return SplitDecision(allowed=True, faults=(), capacities={parts[0].name: registration.capacity})
    shares = {part.name: part.capacity_share for part in parts}
    signed = [needed(part.signed, "parts.signed", part.name) for part in parts]
    met: dict[Fault, bool] = {
        "not_jointly_owned": registration.ownership != "sole",
        "capacity_not_allocated": _make_a_whole(list(shares.values())),
        "ownership_not_fixed": _make_a_whole([part.ownership_share for part in parts]),
        "documents_missing": needed(registration.documents_submitted, "documents_submitted", "a split"),
        "agreement_not_approved": needed(registration.agreement_approved, "agreement_approved", "a split"),
        "agreement_not_executed": all(signed),
        "no_real_time_signals": needed(registration.method, "method", "a split") == "real_time_signals",
    }
    if faults := tuple(fault for fault, holds in met.items() if not holds):
        return SplitDecision(allowed=False, faults=faults, capacities={})
    capacities = {name: registration.capacity * (share or 0) / _WHOLE for name, share in shares.items()}
    return SplitDecision(allowed=True, faults=(), capacities=capacities)


def _make_a_whole(shares: Sequence[Decimal | None]) -> bool:
    return None not in shares and sum(filter(None, shares)) == _WHOLE
