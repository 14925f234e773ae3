"""Whole values into the residues and out again, and quotients and factors of polynomials over a prime field."""

from collections.abc import Callable, Collection
from functools import reduce
from itertools import accumulate, combinations
from math import comb
from operator import mul
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpz_mod_mpoly_ctx, fmpz_mod_poly_ctx, nmod_mpoly_ctx

from lastui import limits
from lastui.errors import LastuiError
from lastui.exact.angles import Arccosine
from lastui.exact.factorised import Factorised
from lastui.exact.factors import atom_factors
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Polynomial, Quotient, Scalar, Whole, lowest_terms, normal_form, together
from lastui.exact.residue_matrix import lifted_matrix, reduced_matrix
from lastui.exact.residues import Modular, Modulus, Residue, lifted
from lastui.exact.ring import Atom, Parameter, Ring
from lastui.exact.scalars import atoms_of, linear_parts, parameter, parameters_of, power, product, total
from lastui.exact.values import Case, Cases, Listing, Record, Value

_MOST_TRIALS = 100_000
# The fields of records that count or measure, and so are no residues.
COUNTS = frozenset("count multiplicity rank nullity rows columns step row column seconds multiplications".split())  # noqa: SIM905


def reduced_value(value: Value, modulus: Modulus) -> Value:
    def checked(number: Scalar | Arccosine) -> Scalar:
        if isinstance(number, Arccosine) or not all(type(a) in (Parameter, Modulus) for a in atoms_of(number)):
            message = f"only fractions and letters have a residue mod {modulus}, and not i, pi, a root or a function"
            raise LastuiError("domain", message, "roots(x^2 + 1) gives the square roots of −1, if there are any.")
        return number

    def leaf(part: Scalar | Arccosine | Matrix) -> Value:
        if isinstance(part, Factorised) and modulus in part.atoms:
            return part
        if not isinstance(part, Matrix):
            return modulus.of(checked(part))
        if not part.residues and not (part.parts and part.parts[1] is None):
            part = part.map(checked)
        return reduced_matrix(part, modulus)

    return _converted(value, leaf, lambda zero: modulus.of(checked(zero)))


def as_function(value: Scalar, letters: Collection[str]) -> Scalar:
    """By Fermat, xᵖ is the same function of x as x itself. So x² is a linear map mod 2."""
    if not isinstance(value, Modular) or not value.modulus.is_prime:
        return value
    p = value.modulus.n

    def lowered(atom: Atom, exponent: int) -> Scalar:
        return power(Polynomial.of(atom), (exponent - 1) % (p - 1) + 1 if repr(atom) in letters else exponent)

    terms = (c * product(lowered(*factor) for factor in monomial) for c, monomial in value.monomials())
    return value.modulus.of(total(terms))


def lifted_value(value: Value) -> Value:
    """With the whole numbers from 0 to n − 1 for the residues."""

    def leaf(part: Scalar | Arccosine | Matrix) -> Value:
        if isinstance(part, Matrix):
            return part if part.parts else lifted_matrix(part) or part.map(lifted)
        if isinstance(part, Factorised):
            return _lifted_factors(part)
        return part if isinstance(part, Arccosine) else lifted(part)

    return _converted(value, leaf, _lifted_condition)


def _converted(value: Value, leaf: Callable[[Any], Value], condition: Callable[[Scalar], Scalar]) -> Value:
    def converted(part: Value) -> Value:
        match part:
            case bool() | str():
                return part
            case Listing():
                return part.map(converted)
            case Record():
                return part.map(converted, but=COUNTS)
            case Cases():
                return part._replace(cases=tuple(map(converted_case, part.cases)))
        return leaf(part)

    def converted_case(case: Case) -> Case:
        return case.map(converted)._replace(conditions=tuple(tuple(map(condition, each)) for each in case.conditions))

    return converted(value)


def _lifted_factors(value: Factorised) -> Scalar:
    factors = [(lifted(factor), exponent) for factor, exponent in value.factors]
    whole = value.unit * product(power(*pair) for pair in factors)
    return Factorised(whole, value.unit, factors) if isinstance(whole, Polynomial) else whole


def _lifted_condition(zero: Scalar) -> Scalar:
    """k + 1 becomes k − 6, which reads as k = 6."""
    for name in sorted(parameters_of(zero)):
        if (parts := linear_parts(zero, [name])) and not parameters_of(parts[0]):
            return parameter(name) - lifted(-parts[1] / parts[0])
    return lifted(zero)


def _over_field(modulus: Modulus, ring: Ring, terms: fmpq_mpoly) -> Any:
    kind: Any = nmod_mpoly_ctx if modulus.n < 2**64 else fmpz_mod_mpoly_ctx
    context = kind.get(("x", len(ring.atoms)), modulus=modulus.n, ordering="lex")
    return context.from_dict({powers: modulus.remainder(c) for powers, c in terms.terms()})


def _from_field(modulus: Modulus, ring: Ring, terms: Any) -> Whole:
    return modulus.settled(ring, ring.context.from_dict({powers: int(c) for powers, c in terms.terms()}))


normal_form.register(Modulus, Modulus.settled)


@lowest_terms.register
def _lowest_terms(modulus: Modulus, top: Whole, bottom: Polynomial) -> Scalar:
    if isinstance(bottom, Residue):
        return top * bottom.inverse()
    modulus.require_prime("dividing by an expression in letters")
    ring, parts = together(top, bottom)
    upper, lower = (_over_field(modulus, ring, part) for part in parts)
    common = upper.gcd(lower) * lower.leading_coefficient()
    above, below = (_from_field(modulus, ring, part / common) for part in (upper, lower))
    return Quotient(above, below) if above and isinstance(below, Polynomial) and parameters_of(below) else above


@atom_factors.register
def _factors(modulus: Modulus, value: Polynomial) -> tuple[fmpq, list[tuple[Polynomial, int]]]:
    if not modulus.is_prime:
        return ONE, [(value, 1)]
    whole = _over_field(modulus, value.ring, value.terms)
    # python-flint sorts the factors by their coefficients as C ints, and overflows on larger ones.
    unit, found = whole.factor() if modulus.n < 2**31 else (whole.leading_coefficient(), _kronecker(modulus, whole))
    factors = [(_from_field(modulus, value.ring, terms), int(exponent)) for terms, exponent in found]
    return fmpq(int(unit)), [(factor, exponent) for factor, exponent in factors if isinstance(factor, Polynomial)]


def _kronecker(modulus: Modulus, whole: Any) -> list[tuple[Any, int]]:
    """The monic factors, from those in one letter z, of which each letter has become a power."""
    sizes = [int(degree) + 1 for degree in whole.degrees()]
    *weights, length = accumulate(sizes, mul, initial=1)
    if length > limits.DEGREE:
        raise limits.polynomial_too_large()
    terms = {sum(map(mul, powers, weights)): int(c) for powers, c in whole.terms()}
    image = fmpz_mod_poly_ctx(modulus.n)([terms.get(degree, 0) for degree in range(length)])
    pieces = [piece for piece, count in image.factor()[1] for _ in range(count)]
    found: list[Any] = []
    size = 1
    while pieces:
        if comb(len(pieces), size) > _MOST_TRIALS:
            raise limits.polynomial_too_large()
        for chosen in combinations(pieces, size):
            coefficients = enumerate(reduce(mul, chosen).coeffs())
            factor = whole.context().from_dict(
                {tuple(degree // w % n for w, n in zip(weights, sizes)): int(c) for degree, c in coefficients if c}
            )
            if not whole % factor:
                found.append(factor / factor.leading_coefficient())
                whole /= factor
                for piece in chosen:
                    pieces.remove(piece)
                break
        else:
            size += 1
    return [(factor, found.count(factor)) for place, factor in enumerate(found) if factor not in found[:place]]
