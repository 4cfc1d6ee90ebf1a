"""Remembers how cells were read. A large file says the same few thousand things millions of times."""

from collections.abc import Callable, Hashable
from typing import TypeVar

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")


class Memo(dict[K, V]):
    """`memo[cell]` is `read(cell)`. It forgets all once it holds `most`, so memory stays level."""

    def __init__(self, read: Callable[[K], V], most: int = 50_000) -> None:
        self._read = read
        self._most = most

    def __missing__(self, key: K) -> V:
        return self.keep(key, self._read(key))

    def keep(self, key: K, value: V) -> V:
        if len(self) >= self._most:
            self.clear()
        self[key] = value
        return value
