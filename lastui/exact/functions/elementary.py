"""exp, the circular and hyperbolic functions, powers and log, as sums of exponentials; and what they refuse."""

from collections.abc import Mapping

from flint import fmpq

from lastui import limits
from lastui.errors import LastuiError
from lastui.exact.angles import Arccosine
from lastui.exact.atoms import IMAGINARY_UNIT
from lastui.exact.functions import half_turns
from lastui.exact.functions.exponentials import (
    Exponent,
    Exponential,
    exponent_of,
    exponential,
    exponentials_in,
    has_functions,
    is_positive,
    parts_of,
)
from lastui.exact.functions.logarithms import Angle, Logarithm
from lastui.exact.polynomial import ONE, ZERO, Polynomial, Quotient, Scalar, fraction
from lastui.exact.radicals import has_root_of_parameters
from lastui.exact.ring import Atom, Parameter
from lastui.exact.roots import rational_power
from lastui.exact.scalars import (
    IMAGINARY,
    atom_derivative,
    atom_image,
    derivative,
    is_algebraic,
    is_integer,
    is_real,
    linear_parts,
    parameter,
    parameters_of,
    power,
    product,
    real_part,
    substituted,
    total,
)

EULER = exponential(Exponent(ONE))


def exp(argument: Scalar) -> Scalar:
    if exponentials_in(argument):
        raise _undecidable("a function of exp, sin, cos or a power such as 2^n")
    if not _is_linear(argument):
        raise _undecidable("exp, sin or cos of an expression that is not linear")
    if not has_functions(argument):
        return exponential(Exponent(argument))
    if not isinstance(argument, Polynomial):
        raise _undecidable("this function of a logarithm or an arccosine")
    return product(_exp_of_term(coefficient, dict(monomial)) for coefficient, monomial in argument.monomials())


def has_growth(value: Scalar) -> bool:
    """Whether it holds a power of e that is no mere sine or cosine."""
    arguments = (atom.exponent.argument for atom in exponentials_in(value))
    return any(has_root_of_parameters(argument) or real_part(argument) for argument in arguments)


def _is_linear(argument: Scalar) -> bool:
    """Whether each term is a constant, or a letter times other things, as in ω²t or t/m."""
    top, bottom = fraction(argument)
    verdicts = []
    for _, monomial in top.monomials() if isinstance(top, Polynomial) else [(top, [])]:
        letters = {atom.name for atom, n in monomial if isinstance(atom, Parameter) and n == 1}
        letters -= parameters_of(bottom).union(*(atom.parameters for atom, _ in monomial if atom.relation))
        verdicts.append(bool(letters) or not (parameters_of(bottom) or any(atom.parameters for atom, _ in monomial)))
    return any(verdicts) if parameters_of(bottom) else all(verdicts)


def _exp_of_term(coefficient: fmpq, powers: dict[Atom, int]) -> Scalar:
    """exp(t·log 2) is 2ᵗ, and exp(inθ) is (cos θ + i sin θ)ⁿ."""

    def without(*atoms: Atom) -> Scalar:
        return coefficient * product(power(Polynomial.of(atom), n - (atom in atoms)) for atom, n in powers.items())

    for atom in powers:
        if isinstance(atom, Logarithm):
            return raised(atom.number, without(atom))
        if isinstance(atom, Angle):
            if IMAGINARY_UNIT not in powers:
                raise _undecidable("exp of an arccosine")
            return raised(atom.direction, without(atom, IMAGINARY_UNIT))
    return exponential(Exponent(without()))


def _undecidable(subject: str) -> LastuiError:
    hint = "Keep to linear arguments, as in exp(2t), cos(a + b) and 2^(n - 1), or name the inner part with a letter."
    return LastuiError("domain", f"{subject} has no exact test for zero here", hint)


def cos(angle: Scalar | Arccosine) -> Scalar:
    if isinstance(angle, Arccosine) or _is_part_of_turn(angle):
        return half_turns.cos(angle)
    return cosh(IMAGINARY * angle)


def sin(angle: Scalar | Arccosine) -> Scalar:
    if isinstance(angle, Arccosine) or _is_part_of_turn(angle):
        return half_turns.sin(angle)
    return -IMAGINARY * sinh(IMAGINARY * angle)


def _is_part_of_turn(angle: Scalar) -> bool:
    return not parameters_of(angle) and isinstance(angle / half_turns.HALF_TURN, fmpq)


def tan(angle: Scalar | Arccosine) -> Scalar:
    if not (cosine := cos(angle)):
        raise LastuiError("domain", "tan is undefined here, since the cosine is zero", "Use another angle.")
    return sin(angle) / cosine


def cosh(argument: Scalar) -> Scalar:
    return (exp(argument) + exp(-argument)) / 2


def sinh(argument: Scalar) -> Scalar:
    return (exp(argument) - exp(-argument)) / 2


def tanh(argument: Scalar) -> Scalar:
    return -IMAGINARY * tan(IMAGINARY * argument)


def raised(base: Scalar, exponent: Scalar) -> Scalar:
    """Any power that has a normal form. A letter in the exponent of a base that is not positive is a whole number."""
    if isinstance(exponent, fmpq) and (exponent.q == 1 or not exponentials_in(base)):
        return power(base, int(exponent.p)) if exponent.q == 1 else rational_power(base, exponent)
    if not base:
        raise LastuiError("domain", "a power of 0 depends on the sign of its exponent", "Put in a value with subs.")
    if not exponentials_in(base):
        return _plain_power(base, exponent)
    if isinstance(base, Quotient) or len(parts := parts_of(base)) > 1 or exponentials_in(parts[0][1]):
        if isinstance(exponent, fmpq):
            return rational_power(base, exponent)
        raise _undecidable("this power of a sum of functions")
    (atom, coefficient), slopes = parts[0], _slopes(exponent)
    argument, bases = exponent_of(atom)
    if not is_real(argument) and not (slopes and all(map(is_integer, slopes))):
        raise _undecidable("this power of a complex exponential")
    others = (raised(inner, parameter(letter) * exponent) for letter, inner in bases)
    return exp(argument * exponent) * raised(coefficient, exponent) * product(others)


def _slopes(exponent: Scalar) -> list[fmpq] | None:
    """The coefficient of each letter in order, and last the constant term, if they are all rational."""
    parts = linear_parts(exponent, sorted(parameters_of(exponent))) or []
    rational = [part for part in parts if isinstance(part, fmpq)]
    return rational if parts and len(rational) == len(parts) else None


def _plain_power(base: Scalar, exponent: Scalar) -> Scalar:
    if base == 1:
        return ONE
    letters = sorted(parameters_of(exponent))
    if (slopes := _slopes(exponent)) is None or has_functions(base) or not parameters_of(base).isdisjoint(letters):
        hint = "Use a rational exponent, or one that is linear in letters with rational coefficients, as in 2^(n - 1)."
        raise LastuiError("domain", "this power has no exact form", hint)
    if not is_positive(base) and not all(map(is_integer, slopes)):
        message = "a base that may not be positive has only whole powers in a letter"
        raise LastuiError("domain", message, "Use whole coefficients, as in (-2)^(n + 1).")
    bases = tuple((letter, raised(base, slope)) for letter, slope in zip(letters, slopes))
    return raised(base, slopes[-1]) * exponential(Exponent().plus(Exponent(ZERO, bases)))


def log(value: Scalar) -> Scalar:
    """The natural logarithm of a positive algebraic number, or of its product with a power of e."""
    parts = [] if isinstance(value, Quotient) or not is_positive(value) else parts_of(value)
    if len(parts) != 1 or not is_algebraic(number := parts[0][1]) or not is_real(number):
        message = "log is held exactly only for a positive number without pi or letters"
        raise LastuiError("domain", message, "Write, say, log(2).")
    argument = exponent_of(parts[0][0]).argument
    if isinstance(square := number * number, fmpq) and square.height_bits() < 6 * limits.CLOSED_DIGITS:
        primes = [*square.p.factor(), *((prime, -count) for prime, count in square.q.factor())]
        return argument + total(Polynomial.of(Logarithm(fmpq(prime))) * fmpq(count, 2) for prime, count in primes)
    return argument + Polynomial.of(Logarithm(number))


def as_scalar(angle: Arccosine) -> Scalar | None:
    """The angle as a number to calculate with, if its cosine is algebraic."""
    return (
        Polynomial.of(Angle(angle.cosine + IMAGINARY * half_turns.sin(angle))) if is_algebraic(angle.cosine) else None
    )


@atom_image.register
def _image(atom: Exponential, bindings: Mapping[str, Scalar]) -> Scalar:
    argument, bases = atom.exponent
    powers = [(substituted(base, bindings), bindings.get(letter, parameter(letter))) for letter, base in bases]
    for letter in atom.whole_letters & bindings.keys():
        if not parameters_of(bindings[letter]) and not is_integer(bindings[letter]):
            raise LastuiError("domain", f"this power holds for whole numbers {letter}", "Put in a whole number.")
    return exp(substituted(argument, bindings)) * product(raised(*pair) for pair in powers)


@atom_derivative.register
def _derivative(atom: Exponential, letter: str) -> Scalar:
    if letter in atom.whole_letters:
        message = f"this power holds for whole numbers {letter}, so it has no derivative by {letter}"
        raise LastuiError("domain", message, "Use a positive number as the base.")
    rate = derivative(atom.exponent.argument, letter)
    for name, base in atom.exponent.bases:
        rate += log(base) if name == letter else parameter(name) * derivative(base, letter) / base
    return rate * Polynomial.of(atom)
