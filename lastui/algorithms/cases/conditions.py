"""One condition on the parameters: its factors, and its solutions for a parameter where it has any."""

from lastui import limits
from lastui.errors import LastuiError
from lastui.exact import dense
from lastui.exact.atoms import Radical
from lastui.exact.factors import Factor, factorise, formal_factors, norm_of
from lastui.exact.functions.zeros import vanishing_parts, with_simple_zeros
from lastui.exact.generators import Parameter
from lastui.exact.polynomial import Polynomial, Scalar, Whole, fraction, together
from lastui.exact.residues import modulus_of
from lastui.exact.ring import joined
from lastui.exact.roots import is_solvable, zeros_of
from lastui.exact.scalars import atoms_of, is_algebraic, parameter, parameters_of
from lastui.syntax.names import natural_order

_MOST_ROOTS = 8
_SMALL_FIELD = 4  # in degree
Substitution = dict[str, Scalar]


def factors_with_parameters(value: Scalar) -> list[Polynomial]:
    """Polynomials, one of which is zero just where the value is."""
    found: list[Polynomial] = []
    for factor, _ in formal_factors(fraction(value)[0])[1]:
        if modulus_of(factor):  # it is irreducible, so in one letter it has a zero only if it is linear
            found += [factor] if len(factor.ring.parameters) > 1 or factor.terms.total_degree() == 1 else []
        elif (parts := vanishing_parts(factor)) is not None:
            found += (each for part in parts for each in factors_with_parameters(part))
        elif len(factor.terms) == 1 and isinstance(atom := factor.atoms[0], Radical):
            found += factors_with_parameters(atom.radicand)
        elif len(factor.atoms) > 1 and (letter := only_letter(factor)):  # FLINT takes √2 for one more letter
            pieces = (dense.value_at(f.coefficients, parameter(letter)) for f in factorise(in_powers(factor, letter)))
            found += (piece for piece in pieces if isinstance(piece, Polynomial))
        elif factor.ring.parameters:
            found.append(with_simple_zeros(factor))
    return found


def enclosed_letters(value: Scalar) -> frozenset[str]:
    """The parameters that stand under a root or in a function."""
    return frozenset().union(*(atom.parameters for atom in atoms_of(value) if not isinstance(atom, Parameter)))


def only_letter(factor: Polynomial) -> str | None:
    """The letter, if this is a polynomial in one with algebraic coefficients."""
    letters = [atom for atom in factor.atoms if not atom.is_algebraic]
    return letters[0].name if len(letters) == 1 and type(letters[0]) is Parameter else None


def letter_of_roots(factor: Polynomial) -> str | None:
    """The letter, if the factor says that it is a root of a polynomial of degree three or more."""
    letter = only_letter(factor)
    return letter if letter and len(in_powers(factor, letter)) > 3 else None


def in_powers(factor: Polynomial, letter: str) -> list[Whole]:
    return factor.coefficients(Parameter(letter))


def solutions(factor: Polynomial) -> list[Substitution] | None:
    """Every solution of an irreducible factor for one parameter, without dividing by another; None if there is none."""
    enclosed = enclosed_letters(factor)
    choices = {name: in_powers(factor, name) for name in sorted(factor.ring.parameters - enclosed, key=natural_order)}
    for name, coefficients in sorted(choices.items(), key=lambda choice: len(choice[1])):
        if parameters_of(coefficients[-1]):
            continue
        if len(coefficients) == 2:
            return [{name: -coefficients[0] / coefficients[1]}]
        if enclosed or not is_solvable(whole := Factor(dense.monic(coefficients), 1, is_irreducible=True)):
            continue
        try:
            values = [zero.value for zero in zeros_of([whole])]
        except LastuiError:  # a root with π under it, or a field too large
            continue
        if not any(map(enclosed_letters, values)):
            return [{name: value} for value in values]
    return None


def is_soluble(value: Scalar) -> bool:
    """Whether each factor has solutions that are cheap to try one by one."""
    return all(
        len(in_powers(factor, letter)) <= _MOST_ROOTS + 1 if (letter := only_letter(factor)) else solutions(factor)
        for factor in factors_with_parameters(value)
    )


def have_no_common_zero(first: Polynomial, second: Polynomial) -> bool:
    """Proven for two conditions on one letter whose norms are coprime."""
    ring = joined(first.ring, second.ring)
    if sum(not atom.relation for atom in ring.atoms) > 1 or ring.degree > limits.FIELD_DEGREE:
        return False
    norms = together(norm_of(first), norm_of(second))[1]
    return all(norms) and norms[0].gcd(norms[1]).is_constant()


def is_slow_to_factor(value: Scalar) -> bool:
    return isinstance(value, Polynomial) and value.ring.degree > _SMALL_FIELD and bool(only_letter(value))


def shared_part(first: Scalar, second: Scalar) -> Scalar:
    """The factor of the first that holds their common zeros, if both are polynomials in one letter; or all of it."""
    if isinstance(first, Polynomial) and isinstance(second, Polynomial):
        letter = only_letter(first)
        if letter and only_letter(second) == letter:
            return dense.value_at(dense.gcd(in_powers(first, letter), in_powers(second, letter)), parameter(letter))
    return first


def as_quotient(factor: Polynomial) -> tuple[str, Scalar, Polynomial] | None:
    """A letter in which the factor is linear, its value, and the divisor in that: ad − bc gives d, bc/a and a."""
    found = []
    for name in sorted(factor.ring.parameters, key=natural_order, reverse=True):
        constant, *slopes = in_powers(factor, name)
        if len(slopes) == 1 and isinstance(slope := slopes[0], Polynomial) and not is_algebraic(slope):
            found.append((name, -constant / slope, slope))
    return min(found, key=lambda each: (len(each[2].terms), each[2].terms.total_degree()), default=None)
