"""Square roots of exponentials, and of constants such as π and e² − 1, which lengths of functions lead to."""

from lastui.errors import LastuiError
from lastui.exact.atoms import Pi, Radical
from lastui.exact.factors import formal_factors
from lastui.exact.functions.exponentials import Exponent, exponential, exponentials_in, parts_of
from lastui.exact.functions.logarithms import Transcendental
from lastui.exact.functions.zeros import least_sign
from lastui.exact.polynomial import Polynomial, Quotient, Scalar, fraction
from lastui.exact.radicals import atom_square_root, sqrt
from lastui.exact.ring import Atom
from lastui.exact.scalars import IMAGINARY, is_algebraic, is_real, parameters_of, power, product, sign


class TranscendentalRoot(Radical, Transcendental):
    """The square root of a positive constant that is not algebraic."""

    may_hide_rational = True  # √(π + 2√π + 1) − √π is 1


@atom_square_root.register(Pi)
@atom_square_root.register(Transcendental)
def _square_root(_: Atom, value: Scalar) -> Scalar | None:
    if not isinstance(value, Quotient) and len(parts := parts_of(value)) == 1:
        atom, coefficient = parts[0]
        if atom and atom.is_real and not atom.whole_letters and not exponentials_in(coefficient):
            argument, bases = atom.exponent  # √(4e²ᵗ) is 2eᵗ, with t real
            return sqrt(coefficient) * exponential(Exponent(argument / 2, tuple((n, sqrt(b)) for n, b in bases)))
    if parameters_of(value):
        if not isinstance(value, Polynomial) or least_sign(value) < 0:
            return None
        return sqrt(size := value.content()) * Polynomial.of(Radical(value / size, is_real=True))
    if not is_real(value):
        message = "the square root of a complex number with pi or e in it cannot be held exactly"
        raise LastuiError("domain", message, "Round it first: sqrt(approx(pi + i, 20)).")
    if sign(value) < 0:
        return IMAGINARY * sqrt(-value)
    top, bottom = fraction(value)
    return _by_factors(top * sign(top)) / _by_factors(bottom * sign(bottom))


def _by_factors(value: Scalar) -> Scalar:
    """A root for each factor, so that √(2π) is √2·√π."""
    unit, factors = formal_factors(fraction(value)[0])
    if not all(is_real(factor) for factor, _ in factors):
        assert isinstance(value, Polynomial)
        return Polynomial.of(TranscendentalRoot(value, is_real=True))
    positive = [(factor if sign(factor) > 0 else -factor, count) for factor, count in factors]
    return sqrt(abs(unit)) * product(power(_of_factor(factor), count) for factor, count in positive)


def _of_factor(factor: Polynomial) -> Scalar:
    if is_algebraic(factor) or (len(parts := parts_of(factor)) == 1 and parts[0][0]):
        return sqrt(factor)
    return Polynomial.of(TranscendentalRoot(factor, is_real=True))
