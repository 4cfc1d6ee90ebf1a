"""Section headings, attachments, defined terms and acronyms: the lines that start a part of the text."""

import re
from typing import NamedTuple

from nodalproof.redlines.blocks import Line

_HEADING = re.compile(r"(?:Section )?([1-9]\d?(?:\.\d{1,3}){0,9})\.?(\s+)(\S.{0,250})", re.DOTALL)
_ANNEX = re.compile(
    r"(?i:section\s+(\d\d)[,:]?\s+)?(?i:(attachment|form))\s+([A-Z])(?:\s*[:–—-]\s*(.{0,200}))?", re.S
)
_CHAPTER = re.compile(r"(?i)section\s+(\d{1,2}):\s+([^\t]{1,120})")
_ACRONYM = re.compile(r"([^\s|]{1,20}(?: [^\s|]{1,12})?) *(?:\t|  | \| )\s*(\S.*)", re.DOTALL)
# A glossary's own signposts.
_SIGNPOST = re.compile(r"[A-Z]|\[?Back to Top\]?|LINKS TO DEFINITIONS:|List of Acronyms")


class Heading(NamedTuple):
    number: str
    title: str


def heading_of(line: Line) -> Heading | None:
    if line.row or not (match := _HEADING.fullmatch(line.text)):
        return None
    number, gap, title = match.groups()
    title = re.sub(r"(?<=[^\t]{60})\t", " ", title, count=1)  # a long title is wrapped with a tab
    if line.layout.heading and ("." in number or gap != " "):
        return Heading(number, title)
    titled = re.match(r"[\[“\"(]?(?:[A-Z]|\d+-?[A-Za-z])", title) and not re.search(r"\t|=|[,;:]$", title)
    sentence = gap == " " and (title.endswith(".") or line.text.startswith("Section") or len(title) > 160)
    dotted = line.text.startswith(f"{number}.") and title.isupper()
    amount = re.match(r"(?:MWh?|MVAr?|Hz|kV|kWh?)\b(?! [A-Z])", title)
    if (
        titled
        and not sentence
        and not amount
        and ("." in number or dotted or (title.isupper() and gap != " "))
    ):
        return Heading(number, title)
    return None


def annex_of(line: Line) -> Heading | None:
    """`22P` for Section 22, Attachment P, and `23J` for Section 23, Form J."""
    if line.row or not (match := _ANNEX.fullmatch(line.text)) or line.text.endswith("."):
        return None
    chapter = match[1] or ("22" if match[2].lower() == "attachment" else "23")
    return Heading(chapter + match[3], match[4] or "")


def appendix_of(line: Line) -> Heading | None:
    match = (
        None
        if line.row
        else re.fullmatch(r"(?i:appendix) (\d{1,2}|[A-Z])(?:\s*[:–—\t-]\s*(.{0,200}))?", line.text)
    )
    return Heading(f"Appendix-{match[1]}", match[2] or "") if match else None


def table_of(line: Line) -> str | None:
    """An appendix has no labels, so a table there is cited by its caption: `Table-2-1`."""
    match = None if line.row else re.fullmatch(r"(?i:table) (\d{1,2}) ?[–—-] ?(\d{1,2})", line.text)
    return f"Table-{match[1]}-{match[2]}" if match else None


def chapter_of(line: Line) -> Heading | None:
    """The title page that each Section of an edition has."""
    match = None if line.row else _CHAPTER.fullmatch(line.text)
    return Heading(match[1], match[2]) if match else None


def is_signpost(line: Line) -> bool:
    return bool(_SIGNPOST.fullmatch(line.text))


def is_term(line: Line) -> bool:
    """In a glossary, a short line that is no sentence."""
    text = line.text
    ended = text.rstrip('”"’').endswith((".", ":", ";", ",", " and", " or"))
    return (
        not line.row and len(text) < 130 and text[0].isalnum() and not ended and not re.search("[=\t]", text)
    )


def term_id(term: str) -> str:
    """`Extended Action Plan (EAP)` is cited as `Extended-Action-Plan`."""
    words = re.findall(r"[^\W_]+", re.sub(r"\([^()]*\)", "", term))
    return "-".join([*words, "pointer"] if "(see " in term else words)


def form_item(line: Line, last: str) -> str | None:
    """A form has parts, with numbered items in each: `I`, then `I.4a`."""
    if match := re.match(r"(?i:part) ([IVX]+)\b\s*[–—:-]", line.text):
        return match[1]
    if last and (match := re.match(r"(\d{1,2}[a-z]?)\.\s", line.text)):
        return f"{last.partition('.')[0]}.{match[1]}"
    return None


def acronym_of(line: Line) -> str | None:
    match = _ACRONYM.fullmatch(line.text)
    return term_id(match[1]) if match else None
