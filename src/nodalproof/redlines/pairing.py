"""Which passage before is which passage after."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple

from nodalproof.redlines.blocks import UNTRACKED
from nodalproof.redlines.outline import Passage
from nodalproof.redlines.wording import likeness, shingles

# Below this, two paragraphs under different labels are not the same paragraph.
_ALIKE = 0.55
# Each passage is compared with this many either side of its place, which keeps a huge rewrite quick.
_WINDOW = 60


class Pair(NamedTuple):
    before: Passage | None
    after: Passage | None

    @property
    def either(self) -> Passage:
        passage = self.after or self.before
        assert passage is not None
        return passage


def paired(old: Sequence[Passage], new: Sequence[Passage], tracked: bool = False) -> list[Pair]:
    """In the order of the new text. `tracked` says that both are sides of one Word file."""
    return _Pairing(old, new).pairs(tracked)


class _Pairing:
    def __init__(self, old: Sequence[Passage], new: Sequence[Passage]) -> None:
        self._old, self._new = old, new
        self._old_set = set(old)
        self._origin: dict[Passage, Passage] = {}
        self._taken: set[Passage] = set()
        self._sections: dict[str, str] = {}
        """The new number of each renumbered section."""

    def pairs(self, tracked: bool) -> list[Pair]:
        ties = self._untouched_text() if tracked else []
        for (old, new), length in ties:
            if length > len(old.text) / 2 or old.id == new.id:
                self._join(old, new)
        self._follow_headings()
        self._by_key(lambda p: (self._group(p), _label(p), p.comparable, p.box and p.box.revisions))
        self._by_key(lambda p: (self._group(p), _label(p), p.comparable))
        self._by_key(lambda p: (self._group(p), p.comparable))
        self._by_likeness()
        for (old, new), _ in ties:
            self._join(old, new)
        self._by_key(lambda p: (self._group(p), _label(p), p.box and p.box.revisions))
        # A paragraph that moves to another section, or out of its grey box, word for word.
        self._by_key(lambda p: (p.comparable, p.instruction) if len(p.comparable) > 60 else p)
        gone: dict[Passage | None, list[Pair]] = defaultdict(list)
        last = None
        for passage in self._old:
            if passage in self._taken:
                last = passage
            else:
                gone[last].append(Pair(passage, None))
        pairs = gone[None]
        for passage in self._new:
            origin = self._origin.get(passage)
            pairs += [Pair(origin, passage), *(gone[origin] if origin else ())]
        return pairs

    def _group(self, passage: Passage) -> Hashable:
        moved = passage in self._old_set and self._sections.get(passage.section)
        return moved or passage.section, bool(passage.boxes), passage.instruction

    def _join(self, old: Passage, new: Passage) -> None:
        if old not in self._taken and new not in self._origin:
            self._origin[new] = old
            self._taken.add(old)

    def _left(self, key: Callable[[Passage], Hashable]) -> Iterable[tuple[list[Passage], list[Passage]]]:
        groups: dict[Hashable, tuple[list[Passage], list[Passage]]] = defaultdict(lambda: ([], []))
        for passage in self._old:
            if passage not in self._taken:
                groups[key(passage)][0].append(passage)
        for passage in self._new:
            if passage not in self._origin:
                groups[key(passage)][1].append(passage)
        return groups.values()

    def _by_key(self, key: Callable[[Passage], Hashable]) -> None:
        for olds, news in self._left(key):
            for old, new in zip(olds, news, strict=False):
                self._join(old, new)

    def _untouched_text(self) -> list[tuple[tuple[Passage, Passage], int]]:
        """Text that no one changed stands on both sides, and so ties them together."""
        homes = {part.number: new for new in self._new for line in new.lines for part in line.paragraphs}
        shared: Counter[tuple[Passage, Passage]] = Counter()
        for old in self._old:
            for part in (part for line in old.lines for part in line.paragraphs):
                if (new := homes.get(part.number)) and new.instruction == old.instruction:
                    shared[old, new] += sum(
                        len(s.text.strip()) for s in part.spans if s.tracking == UNTRACKED
                    )
        # It takes more than a label's brackets and a full stop.
        return [(pair, length) for pair, length in shared.most_common() if length > 6]

    def _follow_headings(self) -> None:
        """A section that keeps its title under another number has been renumbered."""

        def title(passage: Passage) -> Hashable:
            heading = passage.id == passage.section and not passage.boxes
            return passage.parts[0].casefold() if heading else passage

        for new, old in self._origin.items():
            if title(old) is not old and title(new) is not new:
                self._sections[old.section] = new.section
        for olds, news in self._left(title):
            if len(olds) == len(news) == 1:
                self._join(olds[0], news[0])
                self._sections[olds[0].section] = news[0].section

    def _by_likeness(self) -> None:
        for olds, news in self._left(self._group):
            if not olds or not news:
                continue
            words = {passage: shingles(passage.text) for passage in (*olds, *news)}
            scores = []
            for at, old in enumerate(olds):
                middle = at * len(news) // len(olds)
                for new in news[max(0, middle - _WINDOW) : middle + _WINDOW]:
                    score = likeness(words[old], words[new]) + 0.15 * (_label(old) == _label(new))
                    if (score >= _ALIKE and _term(old) == _term(new)) or score >= 0.9:
                        scores.append((score, old, new))
            for _, old, new in sorted(scores, key=lambda entry: -entry[0]):
                self._join(old, new)


def _label(passage: Passage) -> str:
    return passage.id.removeprefix(passage.section)


def _term(passage: Passage) -> str:
    return _label(passage).partition("(")[0]
