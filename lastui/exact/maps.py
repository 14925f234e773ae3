"""A map as a value: a pattern, and its image in the pattern's letters."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count, islice

from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import parameter, substituted
from lastui.exact.values import Basis, Listing, Member, Record, Value, parameters_in


class Map(Record, tag="map"):
    """The letters and the variable are bound: they mean nothing outside the map. Other letters are parameters."""

    input: Member
    image: Member
    letters: Sequence[str]
    variable: str  # of the polynomials or functions on either side; "" if there are none
    codomain: Sequence[Member]  # its basis
    real: frozenset[str] | None = None  # the letters that its formula took to be real; a proviso stores them

    @property
    def fields(self) -> Mapping[str, Value]:
        own = {name: field for name, field in super().fields.items() if name != "real"}
        return own | {"codomain": Basis(self.codomain)}

    @property
    def description(self) -> str:
        return "a map"

    @property
    def parameters(self) -> frozenset[str]:
        return parameters_in(self.image) - {*self.letters, self.variable}

    @property
    def is_function(self) -> bool:
        """Whether it is a function of one number, such as p(x) = 1 + x, which can itself be a member of a space."""
        return (
            len(self.letters) == 1 and self.input == parameter(self.letters[0]) and not isinstance(self.image, Matrix)
        )

    @property
    def units(self) -> list[list[Scalar]]:
        """Values for the letters: each in turn is 1, and the rest are 0."""
        return [[ONE if other == letter else ZERO for other in self.letters] for letter in self.letters]

    @property
    def domain(self) -> list[Member]:
        """Its standard basis."""
        return list(map(self.input_at, self.units))

    def input_at(self, values: Sequence[Scalar]) -> Member:
        return _with(self.input, dict(zip(self.letters, values)))

    def image_at(self, values: Sequence[Scalar]) -> Member:
        return _with(self.image, dict(zip(self.letters, values)))

    def avoiding(self, taken: Collection[str]) -> Map:
        """The same map in other letters, if its own are needed for something else."""
        if set(taken).isdisjoint(self.letters):
            return self
        letters = fresh_letters(len(self.letters), "abcd", {*taken, *self.parameters, self.variable})
        values = list(map(parameter, letters))
        real = self.real and frozenset(new for old, new in zip(self.letters, letters) if old in self.real)
        return replace(self, input=self.input_at(values), image=self.image_at(values), letters=letters, real=real)

    def specialised(self, bindings: Mapping[str, Scalar]) -> Map:
        """With values put in for its parameters."""
        values = {name: value for name, value in bindings.items() if name in self.parameters}
        apart = self.avoiding(parameters_in(Listing(values.values())))
        return replace(apart, image=_with(apart.image, values), codomain=[_with(m, values) for m in self.codomain])


def _with(member: Member, values: Mapping[str, Scalar]) -> Member:
    if isinstance(member, Matrix):
        return member.map(lambda entry: substituted(entry, values))
    return substituted(member, values)


def fresh_letters(number: int, usual: str, taken: Collection[str]) -> list[str]:
    """The usual letters if there are enough and they are free; otherwise the first of them, numbered."""
    if number <= len(usual) and set(taken).isdisjoint(usual[:number]):
        return list(usual[:number])
    numbered: Iterator[str] = (f"{usual[0]}{n}" for n in count(1))
    return list(islice((letter for letter in numbered if letter not in taken), number))
