"""Random choices that come out the same on every platform and in every version of Python.

Stored evidence is matched by its request, so a builder must repeat itself digit for digit. It may use these
draws, the four operations of arithmetic, `round` and `math.fsum`. It may not use `sum` on floats, which
changed in Python 3.12, nor the order of a set, nor `**` or `math.exp`, which differ between platforms.
"""

from collections.abc import Iterable, Sequence
from math import fsum
from random import Random
from typing import TypeVar

T = TypeVar("T")


class Draws:
    def __init__(self, seed: int) -> None:
        # The only method of `Random` whose sequence Python promises to keep.
        self._fraction = Random(seed).random

    def between(self, low: float, high: float, digits: int | None = None) -> float:
        """Rounded, if asked, to so many decimal places."""
        value = low + (high - low) * self._fraction()
        return value if digits is None else round(value, digits) + 0.0

    def whole(self, low: int, high: int) -> int:
        """Either end can come."""
        return low + int((high - low + 1) * self._fraction())

    def chance(self, share: float) -> bool:
        return self._fraction() < share

    def pick(self, options: Sequence[T]) -> T:
        return options[self.whole(0, len(options) - 1)]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        return sorted(items, key=lambda _: self._fraction())

    def rising(self, low: float, high: float, count: int, digits: int) -> list[float]:
        """`count` values, at least two, that rise in uneven steps from `low` to `high`."""
        steps = [self.between(0.4, 1.6) for _ in range(count - 1)]
        scale, values = (high - low) / fsum(steps), [low]
        for step in steps:
            values.append(values[-1] + step * scale)
        return [round(value, digits) + 0.0 for value in values]
