"""Paragraph labels to any depth: which (i) is a letter and which a numeral, and under what each stands."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

_ONES = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
ROMAN = tuple(tens + ones for tens in ("", "x", "xx", "xxx", "xl", "l") for ones in _ONES)[1:]
# ERCOT's order of levels, which then starts again.
_ORDER = ("1", "a", "i", "A")
_LABEL = re.compile(
    r"\( ?([0-9]{1,3}|[a-z]{1,7}|[A-Z]{1,5}) ?\)(?:\s+|$|(?=[A-Z][a-z]))"
    r"|([0-9]{1,2}|[A-Za-z]|[ivx]{2,4})[.)] *\t\s*"
)
_STEP = 720
MAX_LEVELS = 12


class Level(NamedTuple):
    label: str
    series: str
    place: int
    indent: int | None = None


Path = tuple[Level, ...]


@cache
def readings(label: str) -> tuple[tuple[str, int], ...]:
    """Each series that a label can belong to, with its place there. After (z) comes (aa)."""
    if label.isdigit():
        return (("1", int(label)),)
    low, found = label.lower(), []
    if len(set(low)) == 1 and len(low) <= 3:
        found.append(("a" if label == low else "A", 26 * (len(low) - 1) + ord(low[0]) - 96))
    if low in ROMAN:
        found.append(("i" if label == low else "I", ROMAN.index(low) + 1))
    return tuple(found)


def split_label(text: str) -> tuple[str, str] | None:
    """A paragraph's label, without its brackets, and the rest of its text."""
    match = _LABEL.match(text)
    if match and readings(label := match[1] or match[2]) and not re.match(r"[*/=+] ", text[match.end() :]):
        return label, text[match.end() :]
    return None


def citation(path: Path) -> str:
    return "".join(f"({level.label})" for level in path)


def _options(path: Path, label: str, indent: int | None, again: bool) -> Iterator[tuple[float, Path]]:
    """Each place that a label could take, with how unusual it would be there."""
    for series, place in readings(label):
        level = Level(label, series, place, indent)
        for depth, sibling in enumerate(path):
            if sibling.series == series:
                step = place - sibling.place
                if again:
                    cost = 0 if step == 0 else 2 + min(abs(step), 20) / 4
                else:
                    cost = 0 if step == 1 else 2 + min(step, 20) / 4 if step >= 0 else 6
                # Of two levels that fit alike, the deeper one is still open.
                cost += (len(path) - depth) / 100 + _shift(indent, sibling.indent, 0)
                yield cost, (*path[:depth], level)
        if len(path) < MAX_LEVELS:
            above = path[-1].series if path else "A"
            usual = above in _ORDER and series == _ORDER[(_ORDER.index(above) + 1) % len(_ORDER)]
            cost = (
                (0.1 if place == 1 else 3.5 + min(place, 20) / 4)
                + (0 if usual else 3 if series == "I" else 1.5)
                + 3 * again
            )
            cost += 3 * (bool(path) and above == series)
            yield cost + _shift(indent, path[-1].indent if path else None, _STEP), (*path, level)


def _shift(indent: int | None, other: int | None, expected: int) -> float:
    """Indents have strays, so they settle a doubt and never overrule a plain sequence."""
    return 0 if indent is None or other is None or abs(indent - other - expected) < _STEP / 2 else 1.2


@lru_cache(maxsize=4096)
def placed(
    path: Path, label: str, indent: int | None = None, ahead: tuple[str, ...] = (), again: bool = False
) -> Path:
    """The path after `label`. `ahead` holds the next labels. `again` expects one that has just stood."""

    def rest(path: Path, labels: Sequence[str]) -> float:
        if not labels:
            return 0
        options = _options(path, labels[0], None, False)
        return min((cost + rest(after, labels[1:]) for cost, after in options), default=9)

    options = sorted(_options(path, label, indent, again), key=lambda option: option[0])
    if not options:
        return (*path[:-1], Level(label, *readings(label)[0], indent))
    close = [option for option in options if option[0] < options[0][0] + 3]
    if len(close) == 1:
        return close[0][1]
    return min(close, key=lambda option: option[0] + 0.9 * rest(option[1], ahead))[1]
