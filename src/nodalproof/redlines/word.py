"""Reads the body of a Word file into paragraphs and tables, keeping every tracked change and its author."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import count

from nodalproof.errors import BadInput
from nodalproof.redlines.blocks import UNTRACKED, Block, Paragraph, Row, Span, Table, Tracking
from nodalproof.redlines.equations import M, from_symbol_font, math_spans, unread
from nodalproof.redlines.numbering import Styles
from nodalproof.redlines.package import Element, Package, W

_MC = "{http://schemas.openxmlformats.org/markup-compatibility/2006}"
_R = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"
_P, _TABLE, _ROW, _CELL, _RUN_PROPERTIES = f"{W}p", f"{W}tbl", f"{W}tr", f"{W}tc", f"{W}rPr"
_RUNS, _TEXTS = {f"{W}r", f"{M}r"}, {f"{W}t", f"{W}delText", f"{M}t"}
_W14 = "{http://schemas.microsoft.com/office/word/2010/wordml}"
_INSERTIONS = {f"{W}ins", f"{W}moveTo", f"{W}cellIns", f"{_W14}conflictIns"}
_DELETIONS = {f"{W}del", f"{W}moveFrom", f"{W}cellDel", f"{_W14}conflictDel"}
_CHANGES = _INSERTIONS | _DELETIONS
_CHARACTERS = {f"{W}tab": "\t", f"{W}ptab": "\t", f"{W}br": "\n", f"{W}cr": "\n", f"{W}noBreakHyphen": "-"}
_PICTURES = {f"{W}object", f"{W}drawing", f"{W}pict"}
_NOTES = {f"{W}footnoteReference": "footnote", f"{W}endnoteReference": "endnote"}
_UNSEEN = {f"{W}strike": "struck", f"{W}dstrike": "struck", f"{W}vanish": "hidden"}
# These fields have no stored result: Word draws them from their code.
_DRAWN = re.compile(r"(?i)\s*(?:EQ|SYMBOL)\b")
# Word stores a text box twice, the second time as a fallback.
_SKIPPED = {f"{W}pPr", f"{W}sdtPr", f"{W}proofErr", f"{_MC}Fallback", _RUN_PROPERTIES}


def _tracked(change: Element, tracking: Tracking) -> Tracking:
    author = change.get(f"{W}author") or "unknown"
    if change.tag in _INSERTIONS:
        return Tracking(author, tracking.deleted_by)
    return Tracking(tracking.inserted_by, author)


def _marked(properties: Element | None, tracking: Tracking) -> Tracking:
    """A paragraph mark, a row or a cell records its own insertion and deletion among its properties."""
    for child in () if properties is None else properties:
        if child.tag in _CHANGES:
            tracking = _tracked(child, tracking)
    return tracking


def _children(
    parent: Element, tags: tuple[str, ...], tracking: Tracking
) -> Iterator[tuple[Element, Tracking]]:
    """Looks through content controls and other wrappers."""
    for child in parent:
        if child.tag in tags:
            yield child, tracking
        elif len(child) and not child.tag.endswith("Pr") and child.tag not in _SKIPPED:
            yield from _children(
                child, tags, _tracked(child, tracking) if child.tag in _CHANGES else tracking
            )


class WordReader:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._styles = Styles(package.part("styles"))
        self._numbers = count()
        self._notes: dict[tuple[str, str | None], Element] = {}
        for kind in _NOTES.values():
            if (notes := package.part(f"{kind}s")) is not None:
                self._notes |= {(kind, note.get(f"{W}id")): note for note in notes}
        self._in_note = False
        self.left_out: Counter[str] = Counter()
        """Runs that formatting has `struck` or `hidden`, which is no tracked change, and each `comment`."""

    def read(self) -> list[Block]:
        body = self._package.body()
        if next(body.iter(f"{W}altChunk", f"{W}subDoc"), None) is not None:
            raise BadInput(
                f"{self._package.name}: part of its text is in another file, which Word merges on opening. "
                "Open it in Word, and save it again as one document."
            )
        self.left_out.update("comment" for _ in body.iter(f"{W}commentReference"))
        self._apply_formats(body)
        _show_field_codes(body)
        return self._blocks(body, UNTRACKED)

    def _apply_formats(self, body: Element) -> None:
        """Write into the text the few formats that change its meaning. Most runs have none."""
        for setting in body.iter(f"{W}rFonts", f"{W}vertAlign", *_UNSEEN):
            value = setting.get(f"{W}ascii" if setting.tag == f"{W}rFonts" else f"{W}val")
            unseen = value not in ("0", "false", "off") and _UNSEEN.get(str(setting.tag))
            if not unseen and value not in ("Symbol", "superscript"):
                continue
            run = next(setting.iterancestors(), setting).getparent()
            for text in run.iterchildren(*_TEXTS) if run is not None and run.tag in _RUNS else ():
                words = text.text or ""
                if unseen:
                    # Left in, a struck 250 and the 400 beside it would read as 250400.
                    if words.strip() and text.tag != f"{W}delText":
                        self.left_out[unseen] += 1
                        text.text = ""
                elif value == "Symbol":
                    text.text = from_symbol_font(words)
                elif words[:1].isdigit():
                    text.text = f"^{words}"

    def _blocks(self, parent: Element, outer: Tracking) -> list[Block]:
        return [
            self._paragraph(child, tracking) if child.tag == _P else self._table(child, tracking)
            for child, tracking in _children(parent, (_P, _TABLE), outer)
        ]

    def _table(self, table: Element, outer: Tracking) -> Table:
        rows = []
        for row, around in _children(table, (_ROW,), outer):
            tracking = _marked(row.find(f"{W}trPr"), around)
            cells = [
                self._blocks(cell, _marked(cell.find(f"{W}tcPr"), inner))
                for cell, inner in _children(row, (_CELL,), tracking)
            ]
            rows.append(Row(cells, tracking))
        return Table(rows)

    def _paragraph(self, paragraph: Element, tracking: Tracking) -> Paragraph:
        properties = paragraph.find(f"{W}pPr")
        before = after = self._styles.layout(properties)
        mark, renumbered_by = tracking, None
        if properties is not None:
            mark = _marked(properties.find(_RUN_PROPERTIES), tracking)
            if (change := properties.find(f"{W}pPrChange")) is not None:
                before = self._styles.layout(change.find(f"{W}pPr"))
                if before.numbering != after.numbering:
                    renumbered_by = change.get(f"{W}author") or "unknown"
        spans = self._spans(paragraph, tracking)
        return Paragraph(next(self._numbers), spans, mark, before, after, renumbered_by)

    def _spans(self, parent: Element, tracking: Tracking) -> list[Span]:
        spans: list[Span] = []
        for child in parent:
            tag = child.tag
            if tag in _SKIPPED:
                continue
            if tag in _TEXTS:
                spans.append(Span(child.text or "", tracking))
            elif tag in _RUNS:
                spans += self._spans(child, tracking)
            elif tag in _CHANGES:
                spans += self._spans(child, _tracked(child, tracking))
            elif tag in _CHARACTERS:
                spans.append(Span(_CHARACTERS[tag], tracking))
            elif tag == f"{W}sym":
                spans.append(Span(_symbol(child), tracking))
            elif tag == f"{W}fldSimple" and _DRAWN.match(code := child.get(f"{W}instr", "")):
                spans.append(Span(code, tracking))
            elif tag in _PICTURES:
                spans += self._picture(child, tracking)
            elif tag in _NOTES:
                spans += self._note(_NOTES[tag], child.get(f"{W}id"), tracking)
            elif tag.startswith(M) and not tag.startswith(f"{M}oMath"):
                if not tag.endswith("Pr"):
                    own = _marked(child.find(f"{tag}Pr/{M}ctrlPr"), tracking)
                    spans += math_spans(child, own, self._spans)
            elif len(child):
                spans += self._spans(child, tracking)
        return spans

    def _picture(self, picture: Element, tracking: Tracking) -> list[Span]:
        """Old equations are embedded objects or pictures of them. The words in text boxes can be read."""
        boxes = [box for box, _ in _children(picture, (f"{W}txbxContent",), tracking)]
        words = [span for box in boxes for span in self._inner(box, tracking)]
        images = [
            image.get(f"{_R}id") or image.get(f"{_R}embed") or ""
            for image in picture.iter("{*}imagedata", "{*}blip")
        ]
        if boxes and not images:
            return [*words, Span(" ", tracking)]
        programs = [found.get("ProgID", "") for found in picture.iter("{*}OLEObject")]
        kind = "equation" if any("Equation" in program for program in programs) else "picture"
        return [Span(unread(kind, sum(map(self._package.checksum, images))), tracking), *words]

    def _note(self, kind: str, id: str | None, tracking: Tracking) -> list[Span]:
        # Each note is read once, so that notes that cite each other cannot multiply.
        if self._in_note or (note := self._notes.pop((kind, id), None)) is None:
            return []
        self._in_note = True
        words = self._inner(note, tracking)
        self._in_note = False
        return [Span(f" ⟦{kind}:", tracking), *words, Span("⟧", tracking)]

    def _inner(self, container: Element, outer: Tracking) -> list[Span]:
        return [
            span
            for paragraph, tracking in _children(container, (_P,), outer)
            for span in (Span(" ", tracking), *self._spans(paragraph, tracking))
        ]


def _show_field_codes(body: Element) -> None:
    """Turn into text the code of each field that is a formula or a symbol. It may be split over runs."""
    parts: list[Element] = []
    for element in list(body.iter(f"{W}fldChar", f"{W}instrText", f"{W}delInstrText")):
        if element.tag != f"{W}fldChar":
            parts.append(element)
            continue
        if _DRAWN.match("".join(part.text or "" for part in parts)):
            for part in parts:
                part.tag = f"{W}t"
        parts = []


def _symbol(symbol: Element) -> str:
    try:
        code = int(symbol.get(f"{W}char", ""), 16)
    except ValueError:
        code = 0
    if symbol.get(f"{W}font") == "Symbol" and code & 0xFF >= 0x20:
        return from_symbol_font(chr(code & 0xFF))
    return chr(code) if 0x20 <= code < 0xD800 else unread("symbol", code)
