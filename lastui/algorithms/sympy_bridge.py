"""To and from SymPy, by walking the expressions: no text is ever handed to `sympify`."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import sympy
from flint import fmpq

from lastui.errors import LastuiError, quoted
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.atoms import PI, Radical, Root, Surd
from lastui.exact.decimals import from_decimal, rounded
from lastui.exact.functions import half_turns, textbook_form
from lastui.exact.functions.elementary import as_scalar
from lastui.exact.functions.logarithms import Angle, Logarithm
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial, Quotient, Scalar, Whole
from lastui.exact.radicals import sqrt
from lastui.exact.ring import Atom, Parameter
from lastui.exact.roots import all_roots, rational_power
from lastui.exact.scalars import IMAGINARY, derivative, parameter, product, total
from lastui.syntax.names import canonical, is_parameter

_MATCHED_DIGITS = 40  # the two libraries number roots differently, so a root is found by its value


def to_sympy(value: object) -> Any:
    if isinstance(value, Matrix):
        return sympy.Matrix([list(map(to_sympy, row)) for row in value.rows])
    if isinstance(value, Arccosine):
        return sympy.acos(to_sympy(value.cosine))
    if isinstance(value, Quotient):
        return to_sympy(value.numerator) / to_sympy(value.denominator)
    if isinstance(value, Polynomial):
        return sympy.Add(*(sympy.Mul(_polynomial(c), *map(_call, calls)) for c, calls in textbook_form.terms_of(value)))
    assert isinstance(value, fmpq)
    return sympy.Rational(int(value.p), int(value.q))


def _polynomial(value: Whole) -> Any:
    if isinstance(value, fmpq):
        return to_sympy(value)
    return sympy.Add(*(sympy.Mul(to_sympy(c), *(_atom(a) ** n for a, n in powers)) for c, powers in value.monomials()))


def _call(call: textbook_form.Elementary) -> Any:
    argument = to_sympy(call.argument)
    return to_sympy(call.base) ** argument if call.name == "power" else getattr(sympy, call.name)(argument)


@lru_cache(100)
def _atom(atom: Atom) -> Any:
    if isinstance(atom, Parameter):
        return sympy.Symbol(atom.name)
    if isinstance(atom, Surd):
        return sympy.sqrt(int(atom.radicand))
    if isinstance(atom, Radical):
        return sympy.sqrt(to_sympy(atom.radicand))
    if isinstance(atom, Root):
        polynomial = sympy.Poly([int(c) for c in reversed(atom.conjugates.polynomial.coeffs())], sympy.Symbol("x"))
        return min(polynomial.all_roots(radicals=False), key=lambda root: _distance(Polynomial.of(atom), root))
    if isinstance(atom, Logarithm):
        return sympy.log(to_sympy(atom.number))
    if isinstance(atom, Angle):
        return sympy.acos(to_sympy(atom.cosine))
    return sympy.pi if atom == PI else sympy.I


def _distance(ours: Scalar, theirs: Any) -> Any:
    value = theirs.eval_approx(_MATCHED_DIGITS) if isinstance(theirs, sympy.CRootOf) else theirs
    return abs(sympy.N(to_sympy(rounded(ours, _MATCHED_DIGITS)) - value, _MATCHED_DIGITS))


def from_sympy(expression: Any) -> Scalar:
    if expression.is_Rational:
        return fmpq(int(expression.p), int(expression.q))
    if expression.is_Float:
        return from_decimal(str(expression))
    if expression in (sympy.I, sympy.pi):
        return IMAGINARY if expression == sympy.I else half_turns.HALF_TURN
    if expression.is_Symbol and is_parameter(name := canonical(expression.name.replace("lamda", "lambda"))):
        return parameter(name)
    if expression.is_Add or expression.is_Mul:
        return (total if expression.is_Add else product)(map(from_sympy, expression.args))
    if expression == sympy.E:
        return functions.EULER
    if expression.is_Pow:
        return _power(expression)
    if isinstance(expression, sympy.CRootOf):
        roots = all_roots([from_sympy(c) for c in reversed(expression.poly.all_coeffs())])
        return min(roots, key=lambda root: _distance(root, expression))
    if function := _FUNCTIONS.get(expression.func):
        return function(from_sympy(expression.args[0]))
    hint = "Use rationals, i, roots, exp, sin, cos and symbols named by one small letter."
    raise LastuiError("domain", f"{quoted(str(expression))} cannot be held exactly", hint)


def _power(expression: Any) -> Scalar:
    if not expression.exp.is_Rational:
        return functions.raised(from_sympy(expression.base), from_sympy(expression.exp))
    base, exponent = from_sympy(expression.base), fmpq(int(expression.exp.p), int(expression.exp.q))
    if expression.base.is_negative and exponent.q > 2:  # SymPy means the principal root, and lastui the real one
        turn = half_turns.HALF_TURN * exponent
        return rational_power(-base, exponent) * (half_turns.cos(turn) + IMAGINARY * half_turns.sin(turn))
    return functions.raised(base, exponent)


def _acos(cosine: Scalar) -> Scalar:
    angle = half_turns.acos(cosine)
    if (number := as_scalar(angle) if isinstance(angle, Arccosine) else angle) is None:
        raise LastuiError("domain", "this angle cannot be held exactly", "Put in values for its symbols first.")
    return number


_FUNCTIONS: dict[Any, Callable[[Scalar], Scalar]] = {
    **{
        getattr(sympy, name): getattr(functions, name)
        for name in ("exp", "log", "cos", "sin", "tan", "cosh", "sinh", "tanh")
    },
    sympy.acos: _acos,
    sympy.asin: lambda sine: half_turns.HALF_TURN / 2 - _acos(sine),
    sympy.atan: lambda slope: half_turns.HALF_TURN / 2 - _acos(slope / sqrt(1 + slope * slope)),
}


def integrated(value: Scalar, letter: str, *limits: Scalar) -> Scalar:
    """SymPy's integral. An antiderivative is checked by its derivative, and a definite one by quadrature."""
    variable = sympy.Symbol(letter, real=True)
    integrand = to_sympy(value).subs(sympy.Symbol(letter), variable)
    problem = sympy.Integral(integrand, (variable, *map(to_sympy, limits)))
    found = problem.doit()
    if found.has(sympy.oo, -sympy.oo, sympy.zoo, sympy.nan):
        raise LastuiError("domain", "this integral does not converge", "Keep the poles of the integrand out of it.")
    try:
        result = from_sympy(found)
        is_right = _is_near(found, problem) if limits else derivative(result, letter) == value
    except LastuiError:
        is_right = False
    if not is_right:
        message = "no integral of this was found among the functions that are held exactly"
        raise LastuiError("domain", message, "Polynomials times exp, sin and cos always have one.")
    return result


def _is_near(found: Any, problem: Any) -> bool:
    try:
        return bool(abs(found.evalf(20) - problem.evalf(15)) <= 1e-4 * (1 + abs(found.evalf(20))))
    except (TypeError, ArithmeticError):  # the quadrature met a pole
        return False
