"""Equations and symbols as text. What cannot be read becomes a mark that says so."""

import re
from collections.abc import Callable, Iterator

from nodalproof.redlines.blocks import Span, Tracking
from nodalproof.redlines.package import Element

M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
UNREAD = re.compile(r"⟦unread \w+ [0-9a-f]{4}⟧")

# The Symbol font draws these where its code page has Latin letters.
_SYMBOLS = {
    **dict(zip("abcdefghiklmnopqrstuwxyz", "αβχδεφγηικλμνοπθρστυωξψζ", strict=True)),
    **dict(zip("DFGLPQSW", "ΔΦΓΛΠΘΣΩ", strict=True)),
    **dict(zip('£³´¸¹±¾å¥®·Öò»ÕÎ"', "≤≥×÷≠±—∑∞→•√∫≈∏∈∀", strict=True)),
}
_FROM_SYMBOL = str.maketrans(_SYMBOLS)
PRIVATE_SYMBOLS = {0xF000 + code: _SYMBOLS.get(chr(code), chr(code)) for code in range(0x20, 0x100)}

# What goes before and after each argument of a structure.
_FRAMES = {
    ("f", "num"): ("(", ")"),
    ("f", "den"): ("/(", ")"),
    ("rad", "deg"): ("root(", ")"),
    ("rad", "e"): ("√(", ")"),
    ("nary", "e"): (" ", ""),
    ("func", "e"): (" ", ""),
    ("eqArr", "e"): ("", "; "),
    ("m", "mr"): ("[", "]"),
    ("mr", "e"): ("", ", "),
    ("bar", "e"): ("bar(", ")"),
    ("acc", "e"): ("accent(", ")"),
    ("limLow", "lim"): ("_(", ")"),
    ("limUpp", "lim"): ("^(", ")"),
}
_SCRIPTS = {"sub": ("_(", ")"), "sup": ("^(", ")")}


def unread(kind: str, checksum: int) -> str:
    return f"⟦unread {kind} {checksum & 0xFFFF:04x}⟧"


def from_symbol_font(text: str) -> str:
    return text.translate(_FROM_SYMBOL).translate(PRIVATE_SYMBOLS)


def math_spans(
    element: Element, tracking: Tracking, read: Callable[[Element, Tracking], list[Span]]
) -> Iterator[Span]:
    """One structure of an Office Math equation, on one line. `read` gives the spans inside an argument."""
    name = element.tag.removeprefix(M)

    def setting(key: str, default: str) -> str:
        found = element.find(f"{M}{name}Pr/{M}{key}")
        return default if found is None else found.get(f"{M}val", default)

    if name in ("d", "nary"):
        yield Span(setting("begChr", "(") if name == "d" else setting("chr", "∫"), tracking)
    for place, argument in enumerate(child for child in element if not child.tag.endswith("Pr")):
        role = argument.tag.removeprefix(M)
        spans = list(math_spans(argument, tracking, read)) if role == "mr" else read(argument, tracking)
        opening, closing = _FRAMES.get((name, role)) or _SCRIPTS.get(role, ("", ""))
        if name == "d" and place:
            opening = setting("sepChr", "|")
        if spans:
            yield from (Span(opening, tracking), *spans, Span(closing, tracking))
    if name == "d":
        yield Span(setting("endChr", ")"), tracking)
