"""Random choices that are the same on every machine and Python version: they are read off SHAKE-128."""

from collections.abc import Sequence
from typing import TypeVar

T = TypeVar("T")


class SeededRandom:
    def __init__(self, seed: str) -> None:
        self.seed = seed
        self.draws = 0

    def integers(self, low: int, high: int, count: int) -> list[int]:
        from hashlib import shake_128

        self.draws += 1
        choices = high - low + 1
        size = choices.bit_length() // 8 + 5  # four spare bytes leave the remainder no bias that could be seen
        stream = shake_128(f"{self.seed}/{self.draws}".encode()).digest(size * count)
        read = int.from_bytes
        return [low + read(stream[start : start + size], "big") % choices for start in range(0, len(stream), size)]

    def choices(self, items: Sequence[T], count: int) -> list[T]:
        return [items[place] for place in self.integers(0, len(items) - 1, count)]

    def distinct(self, low: int, high: int, count: int) -> list[int]:
        """The start of a Fisher–Yates shuffle, which keeps only the places that it has disturbed."""
        choices = high - low + 1
        moved: dict[int, int] = {}
        found = []
        for done, draw in enumerate(self.integers(0, choices << 32, count)):
            place = done + draw % (choices - done)
            found.append(low + moved.get(place, place))
            moved[place] = moved.pop(done, done)
        return found
