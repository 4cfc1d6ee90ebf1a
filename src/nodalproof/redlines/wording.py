"""What counts as the same wording, and how alike two wordings are."""

import re
import unicodedata
from collections import Counter
from itertools import pairwise

from nodalproof.redlines.equations import UNREAD

PUNCTUATION = str.maketrans(
    {
        **dict.fromkeys("‘’‚′", "'"),
        **dict.fromkeys("“”„″", '"'),
        **dict.fromkeys("‐‑‒–—―−", "-"),
        "\u2217": "*",
    }
)
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[\s|]+(?=\d)")


def comparable(text: str) -> str:
    """The text without what a conversion changes: white space, cell borders, and styles of quote and dash."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", UNREAD.sub("", text)).translate(PUNCTUATION)
    return "".join(_BETWEEN_DIGITS.sub("\0", text).replace(" | ", " ").split()).replace("\0", " ").strip("|")


def shingles(text: str) -> Counter[str]:
    """A text's words and pairs of words."""
    words = re.findall(r"\w+", UNREAD.sub("", text).lower())
    return Counter([*words, *map(" ".join, pairwise(words))])


def likeness(one: Counter[str], other: Counter[str]) -> float:
    """From 0 to 1."""
    shared = sum(min(one[key], other[key]) for key in one.keys() & other.keys())
    return 2 * shared / (one.total() + other.total() or 1)
