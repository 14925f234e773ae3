"""Square roots of expressions in real parameters, in simplest form: √((k² + 1)²k²) is (k² + 1)·|k|."""

from functools import lru_cache

from lastui.exact.atoms import Radical
from lastui.exact.factors import plain_factors
from lastui.exact.generators import Atom
from lastui.exact.polynomial import Polynomial, Quotient, Scalar, fraction, ruled_atom, settled, together
from lastui.exact.positivity import is_never_negative
from lastui.exact.radicals import has_root_of_parameters, sqrt
from lastui.exact.scalars import power, rebuilt
from lastui.exact.spelling import Spelling

_REMEMBERED = 200


def root_of_square(square: Scalar) -> Scalar:
    """The root of what is known never to be negative, such as a sum of squares. Its two parts have one sign."""
    top, bottom = (_split(part, is_square=True) for part in fraction(square))
    return top / bottom


def with_split_roots(value: Scalar) -> Scalar:
    """The same value for real parameters, with a root for each factor, so that equal values are spelt alike."""

    def image(atom: Atom) -> Scalar:
        return _split(atom.radicand) if isinstance(atom, Radical) and atom.parameters else Polynomial.of(atom)

    return rebuilt(value, image) if has_root_of_parameters(value) else value


def _split(radicand: Scalar, is_square: bool = False) -> Scalar:
    if not isinstance(radicand, Polynomial) or not radicand.ring.parameters or ruled_atom(radicand.ring):
        return sqrt(radicand)
    if has_root_of_parameters(radicand) or not all(atom.is_real for atom in radicand.atoms):
        return sqrt(radicand)
    unit, factors = plain_factors(radicand)
    if is_square and [exponent for _, exponent in factors] == [1]:
        return sqrt(radicand)
    root: Scalar = sqrt(abs(unit))
    rest: Scalar = unit / abs(unit)
    for factor, exponent in factors:
        if not factor.ring.parameters:
            rest *= power(factor, exponent)
        elif side := _side(Spelling(factor)):
            root *= power(sqrt(side * factor), exponent)
            rest *= side**exponent
        else:
            root *= power(sqrt(factor * factor), exponent // 2)
            rest *= power(factor, exponent % 2)
    return root * sqrt(rest)


@lru_cache(_REMEMBERED)
def _side(factor: Spelling) -> int:
    """The sign that it keeps, or 0 if none is proven."""
    return next((side for side in (1, -1) if is_never_negative(side * factor.value)), 0)


def with_cancelled_roots(value: Scalar) -> Scalar:
    """√p/p as 1/√p, and p/√p as √p. FLINT takes √p for a letter of its own, and so sees neither."""
    if not isinstance(value, Quotient) or ruled_atom(value.denominator.ring):
        return value
    ring, parts = together(*fraction(value))
    for place, atom in enumerate(ring.atoms):
        if isinstance(atom, Radical) and atom.parameters:
            root, square = ring.context.gen(place), ring.adopt(atom.radicand.ring, atom.radicand.terms)
            for side in (0, 1):
                if not parts[side] % root and not parts[1 - side] % square:
                    parts[side], parts[1 - side] = parts[side] / root, parts[1 - side] / square * root
                    break
    return settled(ring, parts[0]) / settled(ring, parts[1])
