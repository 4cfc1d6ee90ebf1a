"""The market reports that are read, each known by its columns and never by its file's name."""

from typing import Literal, NamedTuple

from nodalproof.tables.headers import Header

Kind = Literal["disclosure", "lmps", "prices", "adders", "constraints", "demand_curves", "plan"]
Spellings = tuple[str, ...]

# Letter case, spaces and punctuation never matter, so only spellings that differ in more are listed.
SCED_TIME = ("SCED Time Stamp", "sced_timestamp_utc", "sced_timestamp_local")
REPEATED = ("Repeated Hour Flag", "Repeat Hour Flag", "DST Flag")
DAY = ("Delivery Date", "Operating Day")
HOUR = ("Hour Ending", "Delivery Hour")
POINT = ("Settlement Point", "Settlement Point Name")
SERVICE = ("AS Type", "Ancillary Type")
STEP_1 = ("SCED1 Curve-MW1", "SCED1 Offer Curve")
OFFER = ("Submitted TPO-MW1", "SCED TPO Offer Curve")


class Layout(NamedTuple):
    kind: Kind
    title: str
    columns: tuple[Spellings, ...]
    marks: Spellings
    """Columns that no other report has. A file with one is this report, even if it lacks the rest."""

    def missing(self, header: Header) -> list[Spellings]:
        return [spellings for spellings in self.columns if not header.has(*spellings)]


def _each(*names: str) -> tuple[Spellings, ...]:
    return tuple((name,) for name in names)


LAYOUTS = (
    Layout(
        "disclosure",
        "60-day SCED disclosure (NP3-965-ER)",
        (
            SCED_TIME,
            *_each("Resource Name", "Resource Type", "Telemetered Resource Status"),
            *_each("Output Schedule", "HSL", "LSL"),
            STEP_1,
            OFFER,
        ),
        (*STEP_1, *OFFER),
    ),
    Layout("lmps", "LMPs by Settlement Point (NP6-788-CD)", (SCED_TIME, POINT, ("LMP",)), ()),
    Layout(
        "prices",
        "Settlement Point Prices (NP6-905-CD)",
        (DAY, HOUR, ("Delivery Interval",), POINT, ("Settlement Point Price",)),
        (),
    ),
    Layout("adders", "price adders (NP6-323-CD)", (SCED_TIME, ("RTORPA", "RTRDPA")), ()),
    Layout(
        "constraints",
        "SCED Shadow Prices (NP6-86-CD)",
        (SCED_TIME, *_each("Constraint Name", "Contingency Name", "Shadow Price", "Max Shadow Price")),
        ("CCT Status",),
    ),
    Layout(
        "demand_curves",
        "Ancillary Service Demand Curves (NP4-212-CD)",
        (DAY, HOUR, SERVICE, *_each("Demand Curve Point", "Quantity", "Price")),
        ("Demand Curve Point",),
    ),
    Layout("plan", "Ancillary Service Plan (NP4-33-CD)", (DAY, HOUR, ("Ancillary Type",), ("Quantity",)), ()),
)
TITLES = {layout.kind: layout.title for layout in LAYOUTS}


def recognise(headers: list[Header], insist: bool) -> tuple[Layout, Header] | None:
    """The report that one of these rows heads. One that lacks a column is refused, with the column's name.

    A download holds other reports with much the same columns, so a near miss counts only if it bears a
    mark, or if the user named the file and so `insist`s on it.
    """
    pairs = [(layout, header) for header in headers for layout in LAYOUTS]
    for layout, header in pairs:
        if not layout.missing(header):
            return layout, header
    for layout, header in sorted(
        pairs, key=lambda pair: len(pair[0].missing(pair[1])) / len(pair[0].columns)
    ):
        missing = layout.missing(header)
        if header.has(*layout.marks) or (insist and 2 * len(missing) < len(layout.columns)):
            header.require(*missing[0])
    return None


def why_unknown(headers: list[Header]) -> str:
    """What to say of a table that is passed over."""
    for layout in LAYOUTS:
        for header in headers:
            if len(missing := layout.missing(header)) == 1 and len(layout.columns) > 2:
                return f'has no column "{missing[0][0]}", and so is not the {layout.title}'
    return "is not one of the reports that are read"
