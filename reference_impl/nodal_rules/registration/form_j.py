"""Form J as an applicant fills it in. An empty box is a fault to list, and no bad input."""

from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from nodal_rules.calendar_dates import Day
from nodal_rules.record import AnyOrder, Record
from nodal_rules.units import Dollars

Box = Annotated[str, StringConstraints(strip_whitespace=True)]
Role = Literal[
    "ar",
    "backup_ar",
    "usa",
    "backup_usa",
    "cybersecurity",
    "control_center",
    "compliance",
    "tab",
    "tar",
    "tat",
]
Structure = Literal["individual", "partnership", "mou", "electric_cooperative", "llc", "corporation", "other"]


class Contact(Record):
    row_key = ("role",)

    role: Role = Field(
        description="ar is the Authorized Representative, and usa the User Security Administrator. tab, tar "
        "and tat are the business, regulatory and technical contacts for Transition/Acquisition."
    )
    name: Box = Field("", description="For the control center, its desk name.")
    title: Box = ""
    address: Box = ""
    city: Box = ""
    state: Box = ""
    zip: Box = ""
    telephone: Box = ""
    fax: Box = ""
    email: Box = ""


class Affiliate(Record):
    name: Box = ""
    legal_structure: Box = ""
    relationship: Box = ""


class Payment(Record):
    amount: Dollars
    method: Literal["wire", "ach", "other"]
    remarks: Box = Field("", description="They hold the legal name, in any case, and the DUNS Number.")


class TdspApplication(Record):
    emailed_as_pdf: bool = Field(False, title="emailed PDF", description="Whether it came by email as a PDF.")
    payment: Payment | None = Field(None, description="None if no fee was received.")
    legal_name: Box = ""
    address: Box = ""
    city: Box = ""
    state: Box = ""
    zip: Box = ""
    duns: Box = Field("", title="DUNS Number", description="Nine digits, with or without hyphens.")
    provider_type: Literal["tsp", "dsp", "both"] | None = Field(None, title="type")
    legal_structures: tuple[Structure, ...] = Field(
        (), title="legal structure", description="Each box that is ticked."
    )
    other_structure: Box = Field("", description="What is written beside the box Other.")
    organized_in: Box = Field("", title="state of organization")
    organized_on: Day | None = Field(None, title="date of organization")
    contacts: tuple[Contact, ...] = ()
    usa_opt_out: bool = Field(False, title="USA opt-out", description="Whether box 4a is ticked.")
    opt_out_refused: bool = Field(
        False, title="opt-out refusal", description="Whether ERCOT found the applicant ineligible."
    )
    also_lse: bool = Field(
        False, title="LSE registration", description="Whether it also registers as an LSE."
    )
    transmission_operator: bool = Field(
        False, title="Transmission Operator status", description="Whether it is one, or will be."
    )
    metering_form: bool = Field(False, description="Whether the form on metering points is attached.")
    customer_choice: Literal["opt_in", "noie"] | None = Field(None, title="Customer Choice status")
    officers: tuple[Box, ...] = Field(
        (),
        description="Those whom the Secretary of State's list, or other documents, show to have binding "
        "authority.",
    )
    affiliates: tuple[Affiliate, ...] = Field((), description="With any other ERCOT registrations.")
    signed: bool = Field(False, title="signature")
    printed_name: Box = Field(
        "", description="It is matched with the signers' names, in any case and spacing."
    )
    signed_on: Day | None = Field(None, title="signature date")


Item = Literal[
    "submission", "company", "legal_structure", "usa_opt_out", "assets", "affiliates", "signature", Role
]
Fault = Literal[
    "emailed_as_pdf", "payment", "amount", "method", "remarks",
    "legal_name", "duns", "provider_type",
    "not_one", "other_structure", "organized_in", "organized_on",
    "not_mou_or_cooperative", "not_dsp_or_lse", "transmission_operator",
    "name", "title", "address", "city", "state", "zip", "telephone", "fax", "email",
    "metering_form", "customer_choice", "legal_structure", "relationship",
    "signed", "printed_name", "signed_on", "not_authorized",
]  # fmt: skip


class ApplicationReview(Record):
    complete: bool = Field(title="completeness", description="Whether there is no fault at all.")
    faults: dict[Item, Annotated[tuple[Fault, ...], AnyOrder]] = Field(
        description="Every item, with an empty list where it is sound. A fault is the name of a field that "
        "is empty or wrong, or one of these: not_one, for no legal structure or several; "
        "not_mou_or_cooperative and not_dsp_or_lse, for the opt-out; not_authorized, for a printed name that "
        "is no signer's."
    )
