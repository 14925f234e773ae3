"""Where functions are zero: never for eᵗ, and for cos t and sin t never at once."""

from lastui.exact.functions.exponentials import exponent_of, exponentials_in, parts_of
from lastui.exact.functions.laurent import Unfolding, balanced
from lastui.exact.functions.textbook_form import terms_of
from lastui.exact.polynomial import ZERO, Polynomial, Scalar, Whole, fraction, plain_quotient
from lastui.exact.radicals import has_root_of_parameters
from lastui.exact.scalars import derivative, is_algebraic, is_real, parameters_of, sign


def vanishing_parts(factor: Polynomial) -> list[Scalar] | None:
    """For one exponential with its coefficient, what must be zero for it to be: a, in aⁿ. None for anything else."""
    if len(parts := parts_of(factor)) > 1 or not parts[0][0]:
        return None
    return [parts[0][1], *(base for _, base in exponent_of(parts[0][0]).bases)]


def with_simple_zeros(factor: Polynomial) -> Polynomial:
    """A function with the same zeros that divides every other one that has them, if it is one of a single z."""
    if unfolding := _in_one_letter(factor):
        (value,), (letter,) = unfolding.values, unfolding.letters
        simple = fraction(derivative(value, *letter.parameters) / value)[1]
        if isinstance(result := balanced(unfolding.folded(simple)), Polynomial) and _degree(simple) < _degree(value):
            return result
    return factor


def common_zeros(first: Polynomial, second: Polynomial) -> Whole | None:
    """One function that is zero just where both are, or a constant if that is nowhere. None if it is not known."""
    if not (unfolding := _in_one_letter(first, second)):
        return None
    top, bottom = unfolding.values
    return balanced(unfolding.folded(fraction(bottom / fraction(plain_quotient(top, bottom))[1])[0]))


def least_sign(value: Polynomial) -> int:
    """For real letters: 1 if it is plainly positive, as 2 + cos t and cosh t are; 0 if never negative; else −1."""
    margin: Scalar = ZERO
    has_growth = False
    for coefficient, calls in terms_of(value):
        numbers = [coefficient, *(x for call in calls for x in (call.argument, call.base))]
        if not is_algebraic(coefficient) or any(has_root_of_parameters(x) or not is_real(x) for x in numbers):
            return -1
        if all(call.name in ("cos", "sin") for call in calls):
            margin += -coefficient * sign(coefficient) if calls else coefficient
        elif sign(coefficient) > 0 and all(call.name in ("exp", "cosh") for call in calls):
            has_growth = True
        else:
            return -1
    return sign(margin) or int(has_growth)


def _in_one_letter(*values: Polynomial) -> Unfolding | None:
    if not all(map(exponentials_in, values)):
        return None
    unfolding = Unfolding(values)
    letters = frozenset().union(*map(parameters_of, unfolding.values))
    is_unit = not any(parameters_of(base) for exponent in unfolding.letters.values() for _, base in exponent.bases)
    return unfolding if is_unit and len(letters) == len(unfolding.letters) == 1 else None


def _degree(value: Whole) -> int:
    assert isinstance(value, Polynomial)
    return max(int(degree) for atom, degree in zip(value.atoms, value.terms.degrees()) if atom.parameters)
