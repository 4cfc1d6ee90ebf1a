"""14.12 and 14.13: whether the directory, the list of facilities and the annual report are complete."""

from typing import Annotated, Literal, get_args

from pydantic import Field

from nodal_rules.credits.parameters import DIRECTORY_LISTS_FAX
from nodal_rules.credits.terms import BOARD_REPORT
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.rulebook import Rulebook

Detail = Literal[
    "name", "designated_representative", "address", "city", "state", "postal_code", "country", "telephone",
    "fax", "email", "website", "participation",
]  # fmt: skip
Participation = Literal[
    "generator", "retail_entity", "broker", "trader", "trading_exchange", "aggregator", "other"
]


class DirectoryEntry(Record):
    """An empty text is a detail that the entry lacks."""

    in_united_states: bool = Field(title="location in the United States")
    name: str = ""
    designated_representative: str = ""
    address: str = Field("", description="A street address or post office box.")
    city: str = ""
    state: str = Field("", description="Or province.")
    postal_code: str = ""
    country: str = ""
    telephone: str = ""
    fax: str = ""
    email: str = ""
    website: str = ""
    participation: tuple[Participation, ...] = ()


class DirectoryGaps(Record):
    missing: Annotated[tuple[Detail, ...], AnyOrder] = Field(title="missing details")


@operation("the REC directory entry is checked", known_from=BOARD_REPORT)
def rec_directory_entry(entry: DirectoryEntry, rules: Rulebook) -> DirectoryGaps:
    """14.12(1), (2): what an account holder's entry lacks.

    The country is needed only outside the United States, and the fax number only before August 2026.
    """
    given = entry.model_dump()
    missing = [name for name in get_args(Detail) if not "".join(given[name]).strip()]
    if "country" in missing and entry.in_united_states:
        missing.remove("country")
    if "fax" in missing and not rules[DIRECTORY_LISTS_FAX]:
        missing.remove("fax")
    return DirectoryGaps(missing=tuple(missing))


FacilityDetail = Literal["facility_id", "name", "location", "technology", "certification_data"]


class FacilityEntry(Record):
    """An empty text is a detail that the entry lacks."""

    facility_id: str = Field("", title="Facility Identification Number")
    name: str = ""
    location: str = ""
    technology: str = Field("", description="The facility's type.")
    certification_data: str = Field("", description="The part that is not competitive.")


class FacilityGaps(Record):
    missing: Annotated[tuple[FacilityDetail, ...], AnyOrder] = Field(title="missing details")


@operation("the posted REC facility is checked", known_from=BOARD_REPORT)
def rec_facility_entry(entry: FacilityEntry, rules: Rulebook) -> FacilityGaps:
    """14.12(7), and the duty to post in 14.2(1): what an entry in the list of facilities lacks."""
    given = entry.model_dump()
    return FacilityGaps(missing=tuple(name for name in get_args(FacilityDetail) if not given[name].strip()))


ReportItem = Literal[
    "existing_capacity", "new_capacity", "non_texas_capacity", "aggregator_activities", "owners",
    "start_dates", "energy_generated", "unit_retirements", "retail_entities", "final_requirements",
    "offsets_used", "offset_generators", "offsets_awarded", "offset_production",
    "recs_mandatory", "recs_voluntary", "recs_expired", "recs_total",
    "premiums_mandatory", "premiums_expired", "premiums_total",
    "compliant_entities", "deficient_entities", "deficiencies",
]  # fmt: skip
_OF_THE_STANDARD = ("final_requirements", "compliant_entities", "deficient_entities", "deficiencies")


class AnnualReport(Record):
    contents: tuple[ReportItem, ...] = Field(
        description="What the report holds. The values follow items (a) to (p) in order. An item with "
        "several parts has a value for each: recs_ and premiums_ are the categories of retirement."
    )


class ReportGaps(Record):
    missing: Annotated[tuple[ReportItem, ...], AnyOrder] = Field(title="missing items")


@operation("the annual REC report is checked", known_from=BOARD_REPORT)
def rec_annual_report(report: AnnualReport, rules: Rulebook) -> ReportGaps:
    """14.13(1): what the report to the PUCT lacks. NPRR1250 drops the requirements and who met them."""
    absent = (item for item in get_args(ReportItem) if item not in report.contents)
    return ReportGaps(
        missing=tuple(item for item in absent if not (item in _OF_THE_STANDARD and rules.has("NPRR1250")))
    )
