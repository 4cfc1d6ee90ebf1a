"""The difference between two wordings of a passage: word by word, and number by number."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from nodalproof.redlines.blocks import CELL
from nodalproof.redlines.equations import UNREAD
from nodalproof.redlines.figures import Token, tokens_of
from nodalproof.redlines.wording import comparable

# Past this many pairs of tokens, matching word by word is too slow, and common words are not matched.
_MANY = 1_000_000
_ARITHMETIC = re.compile(
    r"(?i)[*\u2217/+×÷]|times|multiplied|divided|plus|minus|sum|product|greater|lesser|higher|lower|max(imum)?|min(imum)?"
)


class Hunk(NamedTuple):
    old: list[Token]
    new: list[Token]

    @property
    def substance(self) -> tuple[list[Token], list[Token]]:
        """Without punctuation."""
        old, new = ([token for token in side if token.text not in ".,;:|"] for side in self)
        return old, new


class Figure(NamedTuple):
    """A number that changes. It is `plain` when another number in the same unit takes its place alone."""

    old: Token | None
    new: Token | None
    plain: bool = False


class Piece(NamedTuple):
    kind: Literal["same", "deleted", "inserted"]
    text: str


def _key(token: Token) -> object:
    if token.value is not None:
        return token.value, token.unit
    return token.text if token.text.isascii() else comparable(token.text) or token.text


@dataclass(frozen=True)
class Edits:
    before: str
    after: str

    @cached_property
    def old(self) -> list[Token]:
        return tokens_of(self.before)

    @cached_property
    def new(self) -> list[Token]:
        return tokens_of(self.after)

    @cached_property
    def hunks(self) -> list[Hunk]:
        return [Hunk(self.old[a:b], self.new[c:d]) for a, b, c, d in self._ranges]

    @cached_property
    def _ranges(self) -> list[tuple[int, int, int, int]]:
        """Whole lines are matched first, so that a table's rows stay apart and long tables stay quick."""
        (old_lines, old_starts), (new_lines, new_starts) = _lines(self.old), _lines(self.new)
        ranges = []
        for tag, a, b, c, d in _opcodes(old_lines, new_lines):
            if tag == "equal":
                continue
            blocks = (
                [(a + n, a + n + 1, c + n, c + n + 1) for n in range(b - a)]
                if b - a == d - c
                else [(a, b, c, d)]
            )
            for first, last, new_first, new_last in blocks:
                at, to = old_starts[first], new_starts[new_first]
                old = [key for line in old_lines[first:last] for key in line]
                new = [key for line in new_lines[new_first:new_last] for key in line]
                ranges += [
                    (at + i, at + j, to + k, to + m) for t, i, j, k, m in _opcodes(old, new) if t != "equal"
                ]
        return ranges

    @cached_property
    def figures(self) -> list[Figure]:
        return [figure for hunk in self.hunks for figure in _figures(hunk)]

    @cached_property
    def rest(self) -> list[Hunk]:
        """What changes besides plain numbers, letter case and punctuation."""
        return [
            hunk
            for hunk in self.hunks
            if not _is_plain(hunk)
            and len({"".join(t.text for t in side).casefold() for side in hunk.substance}) > 1
        ]

    def in_row(self, token: Token) -> bool:
        """Whether an old token stands in a table."""
        return CELL in self.before.split("\n")[token.line]

    def recast(self, old: Token, new: Token) -> bool:
        """Whether a number's row or sentence changes so much that the new number may mean another thing."""
        own = _statement(self.old, old), _statement(self.new, new)
        changed = [
            [token for hunk in self.rest for token in hunk.substance[side] if token in own[side]]
            for side in (0, 1)
        ]
        words = [token for side in changed for token in side if not token.citation]
        if self.in_row(old):
            return bool(words)
        return any(_ARITHMETIC.fullmatch(token.text) for token in words) or len(changed[0]) > len(own[0]) / 3

    @property
    def moves_cells(self) -> bool:
        """Whether a row keeps its entries and puts them in other columns."""
        old, new = (_rows(text) for text in (self.before, self.after))
        return any(len(old[row]) == len(new[row]) and old[row] != new[row] for row in old.keys() & new.keys())

    @property
    def changes_unread(self) -> bool:
        return any(UNREAD.fullmatch(token.text) for hunk in self.hunks for token in (*hunk.old, *hunk.new))

    def pieces(self) -> Iterator[Piece]:
        done = 0
        for a, b, c, d in self._ranges:
            start = self.new[c].start if c < len(self.new) else len(self.after)
            yield Piece("same", self.after[done:start])
            if a < b:
                follows = self.old[b].start if c == d and b < len(self.old) else self.old[b - 1].end
                gap = self.before[self.old[a - 1].end : self.old[a].start] if a and c == len(self.new) else ""
                yield Piece("deleted", gap + self.before[self.old[a].start : follows])
            done = self.new[d - 1].end if c < d else start
            yield Piece("inserted", self.after[start:done])
        yield Piece("same", self.after[done:])


def _statement(tokens: list[Token], token: Token) -> set[Token]:
    """The sentence around a token, within its line."""
    line = [other for other in tokens if other.line == token.line]
    stops = [other.start for other in line if other.text == "."]
    start = max((stop for stop in stops if stop < token.start), default=-1)
    end = min((stop for stop in stops if stop > token.start), default=line[-1].end)
    return {other for other in line if start < other.start < end}


def _rows(text: str) -> dict[tuple[str, ...], list[list[int]]]:
    """The columns that each row's entries stand in."""
    rows: dict[tuple[str, ...], list[list[int]]] = {}
    for line in text.split("\n") if "|" in text else ():
        filled = {at: cell.strip() for at, cell in enumerate(line.split("|")) if cell.strip()}
        rows.setdefault(tuple(filled.values()), []).append(list(filled))
    return {entries: places for entries, places in rows.items() if entries}


def _opcodes(old: Sequence[object], new: Sequence[object]) -> list[tuple[str, int, int, int, int]]:
    if len(old) * len(new) > 50 * _MANY:
        return [("equal" if old == new else "replace", 0, len(old), 0, len(new))]
    return list(SequenceMatcher(None, old, new, autojunk=len(old) * len(new) > _MANY).get_opcodes())


def _lines(tokens: list[Token]) -> tuple[list[tuple[object, ...]], list[int]]:
    starts = [at for at, token in enumerate(tokens) if not at or token.line != tokens[at - 1].line]
    starts.append(len(tokens))
    return [tuple(map(_key, tokens[a:b])) for a, b in pairwise(starts)], starts


def _is_plain(hunk: Hunk) -> bool:
    old, new = hunk.substance
    return 0 < len(old) == len(new) and all(
        one.value is not None and other.value is not None and one.unit == other.unit
        for one, other in zip(old, new, strict=True)
    )


def _figures(hunk: Hunk) -> list[Figure]:
    # "One" with no unit is most often a word of the sentence.
    plain = _is_plain(hunk)
    old, new = (
        [
            token
            for token in side
            if token.value is not None and (plain or token.unit or not token.text.isalpha())
        ]
        for side in hunk
    )
    if [token.unit for token in old] == [token.unit for token in new]:
        return [
            Figure(one, other, plain) for one, other in zip(old, new, strict=True) if one.value != other.value
        ]
    return [*(Figure(token, None) for token in old), *(Figure(None, token) for token in new)]
