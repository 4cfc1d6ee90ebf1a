"""For fingerprints only: the Protocol language in Board Reports that survive as text converted from a PDF."""

import re
from collections.abc import Iterator
from pathlib import Path

from nodalproof.redlines.document import Document, text_document
from nodalproof.tables.text import read_text

MARKS = re.compile(r"~~|</?u>")


def filed_requests(path: Path) -> Iterator[Document]:
    """Each request, without page headers and the conversion's markup. Struck and new text stand fused."""
    text = re.sub(r"(?m)^(?: *[-#]+ )+|\*\*|\\(?=[$*_])|</?(?:sub|sup|b|i|p)>", "", read_text(path))
    text = re.sub(r"(?m)^NPRR Number\t<u>(\d+)</u>", "NPRR Number\t\\1", text)
    text = re.sub(r"(?<![.:;\]\n])\n+Board Report\n+(?=[a-z])", " ", text)
    text = re.sub(r"(?m)^Board Report\n|^\n", "", text)
    text = re.sub(r"(?m)^([A-Z]|\d)\. ", "\\1.\t", text)
    for request in re.split(r"(?m)^(?=NPRR Number\t)", text):
        yield text_document(request, path)
