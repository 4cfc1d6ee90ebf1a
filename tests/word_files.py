"""Builds small Word files, laid out as ERCOT's are. Their wording is our own.

In a paragraph's text, `{+…+}` is inserted, `{-…-}` is deleted, and one can nest in the other.
"""

import re
import zipfile
from xml.sax.saxutils import escape, quoteattr

_OFFICE = "http://schemas.openxmlformats.org"
NAMESPACES = (
    f'xmlns:w="{_OFFICE}/wordprocessingml/2006/main" xmlns:m="{_OFFICE}/officeDocument/2006/math" '
    f'xmlns:mc="{_OFFICE}/markup-compatibility/2006" xmlns:o="urn:schemas-microsoft-com:office:office"'
)
EQUATION = '<w:r><w:object><o:OLEObject ProgID="Equation.3"/></w:object></w:r>'


def run(text, properties=""):
    parts = (f'<w:t xml:space="preserve">{escape(part)}</w:t>' for part in text.split("\t"))
    return f"<w:r><w:rPr>{properties}</w:rPr>{'<w:tab/>'.join(parts)}</w:r>"


def tracked(kind, inner="", author="Sponsor"):
    inner = re.sub(r"(</?w:)t\b", r"\1delText", inner) if kind == "del" else inner
    return f'<w:{kind} w:id="1" w:author={quoteattr(author)}>{inner}</w:{kind}>'


def runs(text):
    stack = [""]
    for part in re.split(r"(\{[+-]|[+-]\})", text):
        if part in ("{+", "{-"):
            stack.append("")
        elif part in ("+}", "-}"):
            inner, author = stack.pop(), "Commenter" if len(stack) > 1 else "Sponsor"
            stack[-1] += tracked("ins" if part == "+}" else "del", inner, author)
        elif part:
            stack[-1] += run(part)
    return stack[0]


def p(text="", depth=None, mark=None, raw="", properties=""):
    indent = f'<w:ind w:left="{720 * depth}" w:hanging="720"/>' if depth else ""
    ending = f"<w:rPr>{tracked(mark)}</w:rPr>" if mark else ""
    return f"<w:p><w:pPr>{properties}{indent}{ending}</w:pPr>{runs(text)}{raw}</w:p>"


def heading(text):
    return p(text, properties='<w:outlineLvl w:val="3"/>')


def row(*cells, mark=None):
    cells = "".join(f"<w:tc>{cell if cell.startswith('<w:') else p(cell)}</w:tc>" for cell in cells)
    return f"<w:tr><w:trPr>{tracked(mark) if mark else ''}</w:trPr>{cells}</w:tr>"


def table(*rows):
    return f"<w:tbl>{''.join(cells if isinstance(cells, str) else row(*cells) for cells in rows)}</w:tbl>"


def grey_box(instruction, *blocks):
    return table(row(p(instruction) + "".join(blocks) + p()))


def cover(number=9001, day="August 11, 2021", sections="6.5.7.3, Dispatch", kind="NPRR"):
    sheet = table(
        (f"{kind} Number", str(number), f"{kind} Title", "An example request"),
        ("Date Posted", day),
        ("Nodal Protocol Sections Requiring Revision", sections),
    )
    return sheet + p() + table(("Proposed Protocol Language Revision",))


def document_xml(*blocks):
    return f"<w:document {NAMESPACES}><w:body>{''.join(blocks)}</w:body></w:document>"


def write_word(path, *blocks, **parts):
    """Each keyword names a part under `word/`, such as `numbering`, and gives its XML."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        for name, xml in {"document": document_xml(*blocks), **parts}.items():
            package.writestr(f"word/{name}.xml", xml)
    return path


def prices(*rows):
    return table(("MW", "Price (per MWh)"), *rows)


def proxy_section(floor="${+75+}{-1,500-}", irr="$1,500"):
    """The two paragraphs of 6.5.7.3 that both printed $1,500 before RTC+B."""
    return (
        heading("6.5.7.3\tSecurity Constrained Economic Dispatch")
        + p("(4)\tEach committed Resource gets a curve:", 1)
        + p("(d)\tIRRs", 2)
        + p("(i)\tAn IRR with no offer gets this curve:", 3)
        + prices(("HSL", irr), ("LSL", "-$250.00"))
        + p("(e)\tRUC-committed Resources", 2)
        + p("(i)\tA RUC-committed Resource with no offer gets this curve:", 3)
        + prices(("HSL", floor), ("Zero", floor))
    )
