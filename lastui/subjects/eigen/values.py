"""Eigenvalues, singular values and eigenvectors, as values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, ClassVar

from lastui.display.blocks import Block, indented
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Basis, Listing, Record, Value
from lastui.glyphs import subscripted

if TYPE_CHECKING:
    from lastui.display.composer import Composer


class _Numbers(Listing):
    letter: ClassVar[str]

    def layout(self, composer: Composer) -> Iterator[Block]:
        if not self.items:
            yield composer.say("There are none.")
        for number, value in enumerate(self.items, 1):
            yield from composer.value(value, subscripted(self.letter, number))


class Eigenvalues(_Numbers, tag="eigenvalues"):
    letter = "λ"

    @property
    def spectrum(self) -> Sequence[Value]:
        return self.items


class SingularValues(_Numbers, tag="singular values"):
    letter = "σ"


class Eigenvectors(Record, tag="eigenspace"):
    """One eigenvalue, and a basis of its eigenspace."""

    value: Scalar
    multiplicity: int
    vectors: Basis

    @property
    def spectrum_in_list(self) -> Sequence[Value]:
        return [self.value]

    def layout(self, composer: Composer, name: str = "λ") -> Iterator[Block]:
        yield from composer.value(self.value, name)
        counts = {"a": self.multiplicity, "g": len(self.vectors.items)}
        note = composer.say("multiplicity: algebraic {a}, geometric {g}", "note", **counts)
        yield from indented([note, composer.vectors(self.vectors.items)])

    def numbered_layout(self, composer: Composer, number: int) -> Iterator[Block]:
        return self.layout(composer, subscripted("λ", number))
