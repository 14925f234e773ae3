"""The solution of a system, as a value."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Literal, Self

from flint import fmpq

from lastui import limits
from lastui.display.blocks import Block, Formula, Grid, Piece, Prose
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Basis, PointSet, Record, Value
from lastui.glyphs import LOWERED

if TYPE_CHECKING:
    from lastui.display.composer import Composer


class Solution(Record, tag="solution"):
    kind: Literal["none", "unique", "infinite"]
    x: Matrix | None = None  # with every free unknown at 0
    basis: Basis  # of the directions in which x may move
    unknowns: Sequence[str]
    count: int | None = None  # of the solutions, if there are several modulo a prime

    @property
    def directions(self) -> list[Matrix]:
        return [vector for vector in self.basis.items if isinstance(vector, Matrix)]

    def __getitem__(self, name: str) -> Value:
        if name == "x" and self.x is None:
            raise LastuiError("domain", "the system has no solution, so there is no x", "lstsq gives the nearest fit.")
        return super().__getitem__(name)

    def as_table(self) -> Matrix | None:
        return self.x if self.kind == "unique" else None

    def as_set(self) -> PointSet | None:
        is_of_vectors = self.x is None or self.x.width == 1
        return PointSet(self.x, self.directions, is_empty=self.x is None) if is_of_vectors else None

    def is_same_as(self, other: Value) -> None:
        theirs = list(other.unknowns) if isinstance(other, Solution) else []
        if set(theirs) & set(self.unknowns) and theirs != list(self.unknowns):
            every = ", ".join(dict.fromkeys([*self.unknowns, *theirs]))
            message = "these solutions have other unknowns, or have them in another order"
            raise LastuiError("domain", message, f"Give both the same ones: unknowns=({every}).")

    def unpacked(self) -> Mapping[str, Value]:
        if not isinstance(x := self["x"], Matrix) or self.kind != "unique" or x.width > 1:
            raise LastuiError("domain", "there is no one value for each unknown", "Write S = solve(…), and look at S.")
        return dict(zip(self.unknowns, x.entries))

    def modulo(self, n: int) -> Self:
        if self.x is None or not self.directions:
            return self
        free = len(self.directions) * self.x.width // self.directions[0].width
        limits.check_bits(free * (n.bit_length() - 1))
        return replace(self, count=n**free)

    def layout(self, composer: Composer) -> Iterator[Block]:
        if self.x is None:
            yield composer.say("No solution: the equations contradict each other.")
            return
        unknowns = [composer.notation.name(name) for name in self.unknowns]
        x, directions = self.x, self.directions
        free = [unknowns[max(n for n, entry in enumerate(v.entries) if entry)] for v in directions]
        if free:
            listed = ", ".join(map(composer.notation.inline, free))
            is_by_columns = x.width > directions[0].width
            count = fmpq(self.count) if self.count else "Infinitely many"
            yield Prose(f"{count} solutions, with {listed} free" + (" in each column:" if is_by_columns else ":"))
        else:
            yield composer.say("One solution:")
        if not free and x.width == 1:
            for name, entry in zip(self.unknowns, x.entries):
                yield composer.number(entry, name.translate(LOWERED))
            return
        left: Piece = Grid([[name] for name in unknowns]) if x.width == 1 else "X"
        groups: list[list[Piece]] = [[left, *(composer.relation(True, x.entries)), composer.cells(x)]]
        groups += [["+", name, composer.cells(vector)] for name, vector in zip(free, directions)]
        yield Formula(groups)


class SpecialValues(Record, tag="special values"):
    """The value of k at which a system has no solution, and that at which it has infinitely many."""

    none: Scalar
    infinite: Scalar

    def layout(self, composer: Composer) -> Iterator[Block]:
        yield composer.say("No solution for $k = {none}$; infinitely many for $k = {infinite}$.", **self.fields)
