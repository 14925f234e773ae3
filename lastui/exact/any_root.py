"""A parameter that stands for every root of one irreducible polynomial at once."""

from collections.abc import Sequence

from lastui.exact.euclid import monic
from lastui.exact.polynomial import Scalar, Whole
from lastui.exact.ring import Atom, Parameter
from lastui.exact.scalars import atoms_of, parameter, substituted


class AnyRoot(Parameter):
    """Arithmetic reduces by its polynomial. It has no numerical value, so no result can hold for one root only."""

    def __init__(self, name: str, relation: Sequence[Whole]) -> None:
        relation = monic(relation)
        Atom.__init__(self, f"{name} of {relation!r}", tuple(relation))
        self.name = name
        self.parameters = frozenset([name])
        self.is_algebraic = False


def freed(value: Scalar) -> Scalar:
    """The value with an ordinary parameter for each such root."""
    return substituted(value, {a.name: parameter(a.name) for a in atoms_of(value) if isinstance(a, AnyRoot)})
