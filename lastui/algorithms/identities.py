"""Whether two expressions are one function of the parameters. With roots in them, their forms do not tell."""

from contextlib import suppress
from itertools import islice, product

from flint import fmpq

from lastui.algorithms.working import Working
from lastui.errors import LastuiError, UnknownSignError
from lastui.exact import functions
from lastui.exact.polynomial import Scalar, fraction
from lastui.exact.positivity import is_never_negative
from lastui.exact.radicals import has_root_of_parameters, is_zero_divisor
from lastui.exact.scalars import is_real, parameters_of, substituted

_TRIALS = (fmpq(-1009), fmpq(1013), fmpq(-2, 7), fmpq(3, 11))
_MOST_TRIALS = 64


def are_identical(first: Scalar, second: Scalar, work: Working) -> bool:
    """True for |ab| and |a||b|, and false for |k| and k. An error where neither can be proven."""
    if work.is_zero(gap := first - second):
        return True
    if not _may_hide_zero(gap) or _has_counterexample(gap):
        return False
    if parameters_of(gap) <= work.real and first * first == second * second:
        top, bottom = fraction(first * second)
        if is_real(top * bottom) and is_real(first) and is_never_negative(top * bottom):
            return True
    message = "whether these are equal depends on the signs of the expressions under their roots"
    raise UnknownSignError("domain", message, "Compare their squares, or put in values with subs.")


def _may_hide_zero(gap: Scalar) -> bool:
    """The normal form of exponentials takes |k|t and kt for unrelated exponents."""
    exponents = (part for atom in functions.exponentials_in(gap) for part in atom.exponent.scalars)
    return is_zero_divisor(gap) or any(map(has_root_of_parameters, exponents))


def _has_counterexample(gap: Scalar) -> bool:
    letters = sorted(parameters_of(gap))
    for point in islice(product(_TRIALS, repeat=len(letters)), _MOST_TRIALS):
        with suppress(LastuiError):  # a pole
            if substituted(gap, {letter: x * (n + 1) for n, (letter, x) in enumerate(zip(letters, point))}):
                return True
    return False
