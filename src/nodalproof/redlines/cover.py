"""The cover sheet of a revision request, and where its Protocol language starts."""

import re
from collections.abc import Sequence
from datetime import date

from pydantic import BaseModel

from nodalproof.redlines.blocks import CELL, Line
from nodalproof.redlines.greyboxes import day_in
from nodalproof.redlines.headings import annex_of, heading_of

_LANGUAGE = re.compile(r"(?i)(?:revised )?proposed [\w ]{0,50}language(?: revisions?)?:?")
_NUMBER = re.compile(r"([A-Z]{2,6}RR|SCR)\s+(?i:number|no\.?):?[\s|]+(?:\1 ?)?(\d{1,5})?")
_SECTION = re.compile(
    r"(?:Section )?(?P<chapter>2[23]),? (?:Attachment|Form) (?P<letter>[A-Z])\b"
    r"|(?<![\d.,-])(?P<number>\d{1,2}(?:\.\d{1,3})+|\d{1,2}(?= ?, [A-Z]))(?= ?,| [A-Z(]|$)"
)


class Cover(BaseModel):
    kind: str = ""
    """`NPRR`, `NOGRR` and so on. Empty for a document that is no revision request."""
    revision: str | None = None
    title: str = ""
    day: date | None = None
    sections: list[str] = []
    """The sections that it says it revises."""
    fields: dict[str, str] = {}


def language_start(lines: Sequence[Line]) -> int:
    """The first line after the cover sheet and any comments."""
    banners = [
        at
        for at, line in enumerate(lines)
        if len(line.text) < 90 and _LANGUAGE.fullmatch(line.text.strip(" |"))
    ]
    request = any(_NUMBER.match(line.text) for line in lines[:20])
    first = next((at for at, line in enumerate(lines) if heading_of(line) or annex_of(line)), len(lines))
    # Comments may quote sections ahead of the banner. With no cover sheet, such words are the text's own.
    if banners and (banners[0] < first or any(_NUMBER.match(line.text) for line in lines[:first])):
        return banners[0] + 1
    return first if request else 0


def read_cover(lines: Sequence[Line], file_name: str) -> Cover:
    fields: dict[str, str] = {}
    for line in lines:
        cells = [" ".join(cell.split()) for cell in line.text.split(CELL if line.row else "\t")]
        # Comments repeat the fields that they revise, so the last one holds.
        fields |= {
            name.rstrip(":"): value
            for name, value in zip(cells[::2], cells[1::2], strict=False)
            if 0 < len(name) < 80
        }

    def field(pattern: str) -> str:
        return next((value for name, value in fields.items() if re.search(pattern, name, re.IGNORECASE)), "")

    kind = number = ""
    if match := next(filter(None, (_NUMBER.match(line.text) for line in lines)), None):
        kind, number = match[1], match[2]
    elif match := re.match(r"(\d{2,4})([A-Z]{2,6}RR)", file_name):  # as ERCOT names its files
        kind, number = match[2], match[1]
    listed = _SECTION.finditer(field("sections? requiring revision"))
    return Cover(
        kind=kind,
        revision=f"{kind}{number}" if number else None,
        title=field(r"^\w+ title"),
        day=day_in(field(r"^date|analysis date")),
        sections=list(dict.fromkeys(m["number"] or m["chapter"] + m["letter"] for m in listed)),
        fields=fields,
    )
