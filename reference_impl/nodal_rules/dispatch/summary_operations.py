"""6.5.7.3(14)(c), before RTC (10)(c): the monthly summary of constraints."""

from collections import defaultdict
from datetime import datetime
from typing import Annotated

from pydantic import Field

from nodal_rules.clock import CENTRAL
from nodal_rules.errors import Rejected
from nodal_rules.network.records import Name, ShadowPrice
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, Count


class ArchivedConstraint(Record):
    """One constraint in one step of one SCED run."""

    timestamp: datetime = Field(description="With no offset, a time is in Central Prevailing Time.")
    step: Annotated[Count, Field(ge=1, le=2)]
    name: Name = Field(title="constraint")
    limiting_element: Name | None = Field(None, description="An operator-entered constraint has none.")
    comment: Name | None = Field(None, description="The operator's reason, and the effect of any override.")
    shadow_price: Annotated[ShadowPrice, Field(ge=0)] = Field(title="Shadow Price")
    violation: MW = Field(description="Flow less limit. Zero or negative within the limit.")


class Archive(Record):
    year: Count
    month: Annotated[Count, Field(ge=1, le=12)]
    archive: tuple[ArchivedConstraint, ...]


class SummarisedConstraint(Record):
    row_key = ("name",)

    name: str = Field(title="constraint")
    description: Annotated[tuple[str, ...], AnyOrder] = Field(
        description="Each different limiting element and operator's comment, as given."
    )
    binding_runs: Count = Field(description="Runs with a Shadow Price above zero, whether violated or not.")
    violated_runs: Count
    highest_shadow_price: ShadowPrice = Field(title="highest Shadow Price")
    largest_violation: MW = Field(description="Zero if it was never violated.")


class MonthlySummary(Record):
    summary: tuple[SummarisedConstraint, ...]


@operation("the monthly summary of constraints is made")
def monthly_constraint_summary(facts: Archive, rules: Rulebook) -> MonthlySummary:
    """6.5.7.3(14)(c), before RTC (10)(c): the constraints that bound or were violated in Step 2.

    Refuse the archive if one of those has neither a limiting element nor a comment.
    """
    runs = defaultdict(list)
    for row in facts.archive:
        local = row.timestamp.astimezone(CENTRAL) if row.timestamp.tzinfo else row.timestamp
        in_month = (local.year, local.month) == (facts.year, facts.month)
        if in_month and row.step == 2 and (row.shadow_price > 0 or row.violation > 0):
            if not (row.limiting_element or row.comment):
                raise Rejected(f"archive: {row.name} needs its limiting element, or the operator's comment")
            runs[row.name].append(row)
    return MonthlySummary(summary=tuple(_summarised(name, rows) for name, rows in sorted(runs.items())))


def _summarised(name: str, rows: list[ArchivedConstraint]) -> SummarisedConstraint:
    texts = (text for row in rows for text in (row.limiting_element, row.comment) if text)
    return SummarisedConstraint(
        name=name,
        description=tuple(dict.fromkeys(texts)),
        binding_runs=sum(row.shadow_price > 0 for row in rows),
        violated_runs=sum(row.violation > 0 for row in rows),
        highest_shadow_price=max(row.shadow_price for row in rows),
        largest_violation=max(0.0, *(row.violation for row in rows)),
    )
