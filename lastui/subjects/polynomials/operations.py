"""Roots and factors of polynomials."""

from collections.abc import Sequence

from flint import fmpq, fmpz

from lastui import limits
from lastui.algorithms.variables import main_letter
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import zero_and_letters
from lastui.catalogue.entries import Trait, operation
from lastui.catalogue.kinds import EQUATION, LETTER, NUMBER
from lastui.catalogue.scope import Call
from lastui.display.numbers import Printer
from lastui.display.output import shown
from lastui.errors import LastuiError
from lastui.exact import dense
from lastui.exact.factorised import Factorised
from lastui.exact.factors import Factor, factorise, formal_factors
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Polynomial, Quotient, Scalar, fraction
from lastui.exact.residues import lifted, modulus_of
from lastui.exact.ring import Parameter
from lastui.exact.roots import is_solvable, zeros_of
from lastui.exact.scalars import is_algebraic, parameter, parameters_of, power, product
from lastui.exact.steps import Factored
from lastui.exact.values import Listing
from lastui.glyphs import raised
from lastui.marking.rules import Marking
from lastui.subjects.eigen import eigen
from lastui.subjects.polynomials import markers


def _coefficients(value: Scalar, letter: str) -> list[Scalar] | None:
    """Those of its numerator, constant term first; None if that is no polynomial in the letter."""
    top = fraction(value)[0]
    found: list[Scalar] = list(top.coefficients(Parameter(letter))) if isinstance(top, Polynomial) else [top]
    if len(found) > limits.ROOT_DEGREE + 1:
        raise limits.field_too_large()
    return None if any(letter in parameters_of(coefficient) for coefficient in found) else found


def _polynomial(call: Call, given: object, variable: str) -> tuple[list[Scalar], str]:
    if isinstance(given, Matrix) and given.is_vector and given.shape != (1, 1):
        call.work.note("The entries are taken as coefficients, from the highest power down.")
        letter = next(letter for letter in ("x", "λ", "t", "x0") if letter not in given.parameters or letter == "x0")
        return given.entries[::-1], letter
    value, letters = zero_and_letters(given)
    chosen = variable or main_letter(letters or {"x"}, "λxzt")
    if chosen is None:
        message = f"it is not clear which of {', '.join(sorted(letters))} is the unknown"
        raise LastuiError("domain", message, f"Name one, as in variable={min(letters)}.")
    if len(letters) > 1 and not variable:
        call.work.note(f"The unknown is {chosen}; variable= names another.")
    if (coefficients := _coefficients(value, chosen)) is None:
        raise LastuiError("domain", f"this is no polynomial in {chosen}", "Use only whole powers of it.")
    return coefficients, chosen


@operation(
    "Numbers",
    {"polynomial": EQUATION},
    "roots(x^3 - 2x + 1)",
    aliases="polroots",
    options={"variable": LETTER},
    topics="zeros, solve a quadratic, polynomial equation",
    modulo="prime",
    traits=Trait.IS_NUMERIC,
    marking=lambda: Marking(markers.roots, form="numbers"),
)
def roots(call: Call, polynomial: object, variable: str = "") -> Listing:
    """All roots of a polynomial, each as often as it occurs."""
    work, (coefficients, letter) = call.work, _polynomial(call, polynomial, variable)
    while coefficients and (work.vanishes(last) if parameters_of(last := coefficients[-1]) else not last):
        coefficients.pop()
    if not coefficients:
        message = "the polynomial is 0, so every number is a root"
        raise LastuiError("domain", message, "Give a polynomial that is not 0.")
    if len(coefficients) == 1:
        work.note("A constant other than 0 has no roots.")
        return Listing([])
    factors = factorise(coefficients)
    if not all(map(is_solvable, factors)):
        message = "with these parameters the polynomial has a factor of degree three or more"
        raise LastuiError("domain", message, "factor shows its factors; subs puts in values.")
    zeros = zeros_of(factors)
    if len(eigen.repeated(zeros)) < len(coefficients) - 1:
        work.note(f"The polynomial does not split mod {modulus_of(*coefficients)}. These are its roots there.")
    if work.shows_steps:
        _record_solving(factors, letter, work)
        work.confirm("check roots", not any(dense.value_at(coefficients, zero.value) for zero in zeros))
    return Listing(eigen.repeated(zeros))


def _record_solving(factors: Sequence[Factor], letter: str, work: Working) -> None:
    written = [(dense.value_at(factor.coefficients, parameter(letter)), factor.multiplicity) for factor in factors]
    if len(factors) > 1 or factors[0].multiplicity > 1:
        work.record("monic factors", polynomial=Factored(written))
    for factor, (value, _) in zip(factors, written):
        (constant, linear, *_), polynomial = factor.coefficients, Factored([(value, 1)])
        if factor.degree == 1:
            work.record("solve linear", polynomial=polynomial, name=letter, total=-constant)
        elif modulus := modulus_of(*factor.coefficients):
            work.record("no root in the field", polynomial=polynomial, modulus=str(modulus))
        elif factor.degree == 2:
            spread = linear * linear - 4 * constant
            work.record("solve quadratic", polynomial=polynomial, name=letter, centre=-linear, discriminant=spread)
        else:
            work.record("higher factor", polynomial=polynomial)


def _factorised(value: Polynomial) -> Factorised:
    """Over the field of its coefficients, if it has one letter; otherwise with every atom as a letter."""
    letters = sorted(parameters_of(value))
    coefficients = _coefficients(value, letters[0]) if len(letters) == 1 and len(value.atoms) > 1 else None
    found: Sequence[tuple[Scalar, int]] = formal_factors(value)[1]
    if coefficients and all(map(is_algebraic, coefficients)):
        letter = parameter(letters[0])
        found = [(dense.value_at(f.coefficients, letter), f.multiplicity) for f in factorise(coefficients)]
    factors = [(_primitive(factor), exponent) for factor, exponent in found if parameters_of(factor)]
    factors.sort(key=lambda pair: _reading_order(pair[0]))
    unit = lifted(value / product(power(*pair) for pair in factors))
    return Factorised(value, unit, factors) if isinstance(unit, fmpq) else Factorised(value, ONE, [(unit, 1), *factors])


def _primitive(factor: Scalar) -> Scalar:
    """With whole coefficients, of which the first to be printed is positive."""
    assert isinstance(factor, Polynomial)
    return factor / (-factor.content() if Printer().expanded(factor).startswith("-") else factor.content())


def _reading_order(factor: Scalar) -> tuple[bool, int, str]:
    assert isinstance(factor, Polynomial)
    return len(factor.terms) > 1, int(factor.terms.total_degree()), Printer().expanded(factor).replace("-", " ")


def _note_primes(call: Call, number: fmpq) -> None:
    if max(abs(number.p), number.q) >= fmpz(10) ** limits.CLOSED_DIGITS:
        raise LastuiError("limit", "this number is too long to factor", f"Use at most {limits.CLOSED_DIGITS} digits.")
    primes = [(fmpq(p), side * e) for part, side in ((number.p, 1), (number.q, -1)) for p, e in sorted(part.factor())]
    if primes:
        written = "·".join(raised(str(prime), exponent) for prime, exponent in primes)
        call.work.note(f"In primes, that is {'−' if number < 0 else ''}{written}.")


@operation(
    "Numbers",
    {"polynomial": NUMBER},
    "factor(x^3 - 2x + 1)",
    aliases="factorise factorize",
    topics="factorisation, factorization, primes",
    modulo="prime",
    traits=Trait.IS_NUMERIC,
    marking=lambda: Marking(markers.factors, form="product"),
)
def factor(call: Call, value: Scalar) -> Scalar:
    """A polynomial in irreducible factors, or a whole number in primes."""
    if isinstance(value, fmpq):
        _note_primes(call, value)
    if isinstance(value, Quotient):
        top, bottom = (shown(_factorised(part) if isinstance(part, Polynomial) else part) for part in fraction(value))
        call.work.note(f"In factors, that is {top} over {bottom}.")
    if not isinstance(value, Polynomial) or not parameters_of(value):
        return value
    found = _factorised(value)
    if [exponent for each, exponent in found.factors if parameters_of(each)] == [1]:
        call.work.note("It does not factor any further with coefficients of this kind. roots gives its roots.")
    if call.work.shows_steps:
        holds = found.unit * product(power(*pair) for pair in found.factors) == value
        call.work.confirm("check factors", holds, polynomial=Factored([(value, 1)]))
    return found
