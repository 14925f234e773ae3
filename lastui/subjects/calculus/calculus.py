"""Integrals and Wronskians. Polynomials times exponentials are integrated here, and anything else by SymPy."""

from collections.abc import Sequence
from importlib import import_module

from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact import dense, functions
from lastui.exact.functions.modes import Mode
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.scalars import derivative, parameter, parameters_of, substituted, total


def antiderivative(value: Scalar, letter: str, work: Working) -> Scalar:
    modes = functions.modes_of(value, letter)
    result = _by_sympy(value, letter) if modes is None else total(_by_parts(mode, letter, work) for mode in modes)
    work.record("antiderivative", integrand=value, letter=parameter(letter), total=result)
    work.confirm("check antiderivative", derivative(result, letter) == value)
    return result


def integral(value: Scalar, letter: str, start: Scalar, end: Scalar, work: Working) -> Scalar:
    if functions.modes_of(value, letter) is None:
        if parameters_of(value) - {letter} or parameters_of(start) or parameters_of(end):
            message = "whether this integral exists depends on the parameters"
            raise LastuiError("domain", message, "Put in values with subs.")
        result = _by_sympy(value, letter, start, end)
        work.record("integral", integrand=value, start=start, end=end, total=result)
        return result
    primitive = antiderivative(value, letter, work)
    low, high = (substituted(primitive, {letter: point}) for point in (start, end))
    work.record("at the limits", start=start, end=end, low=low, high=high, total=high - low)
    return high - low


def _by_parts(mode: Mode, letter: str, work: Working) -> Scalar:
    """∫ p·exp(ax) = (p/a − p′/a² + p″/a³ − …)·exp(ax)"""
    exponential, x = mode.exponential(letter), parameter(letter)
    rate = derivative(exponential, letter) / exponential
    if work.vanishes(rate):
        return dense.value_at([ZERO, *(c / n for n, c in enumerate(mode.coefficients, 1))], x)
    coefficients: list[Scalar] = [ZERO]
    for degree, coefficient in reversed(list(enumerate(mode.coefficients))):
        coefficients.append((coefficient - (degree + 1) * coefficients[-1]) / rate)
    return dense.value_at(coefficients[:0:-1], x) * exponential


def _by_sympy(value: Scalar, letter: str, *limits: Scalar) -> Scalar:
    """SymPy takes a quarter of a second to import, so that waits until it is needed."""
    result: Scalar = import_module("lastui.algorithms.sympy_bridge").integrated(value, letter, *limits)
    return result


def wronski_matrix(members: Sequence[Scalar], letter: str) -> Matrix:
    rows = [list(members)]
    while len(rows) < len(members):
        rows.append([derivative(entry, letter) for entry in rows[-1]])
    return Matrix(rows)
