"""Conics and quadric surfaces."""

from collections.abc import Sequence

from lastui.algorithms.variables import coordinate_names, coordinates_among
from lastui.catalogue.conversions import zero_and_letters
from lastui.catalogue.entries import operation
from lastui.catalogue.kinds import EQUATION, UNKNOWNS
from lastui.catalogue.scope import Call, Equation
from lastui.errors import LastuiError
from lastui.exact.scalars import is_algebraic, is_real, parameters_of
from lastui.marking.rules import Marking
from lastui.subjects.conics import conics, markers
from lastui.subjects.conics.values import Conic
from lastui.subjects.forms.quadratics import Quadratic


def _marking() -> Marking:
    fields = {"kind": markers.kind_of_conic, "standard": markers.standard_form, "Q": markers.principal_axes}
    return Marking(fields=fields)


def _classified(call: Call, given: object, unknowns: Sequence[str], count: int) -> Conic:
    noun, other = ("conic", "quadric takes three") if count == 2 else ("quadric", "conic takes two")
    zero, letters = zero_and_letters(given)
    names = unknowns or coordinates_among(letters, least=count)
    if len(names) != count:
        message = f"a {noun} has {count} variables, and this has {', '.join(names) or 'none'}"
        raise LastuiError("domain", message, f"Write it in {', '.join(coordinate_names(count))}; {other}.")
    quadratic = Quadratic.of(zero, names)
    if quadratic is None or quadratic.matrix.is_zero:
        hint = "line and plane take a linear equation." if quadratic else "Write, say, x^2 + 4x*y + y^2 = 1."
        raise LastuiError("domain", f"the equation is not of degree two in {', '.join(names)}", hint)
    if extra := sorted(parameters_of(zero) - set(names)):
        message = f"the kind of {noun} depends on signs, which parameters do not have"
        raise LastuiError("domain", message, f"Put in a value with subs(…, {extra[0]}=1).")
    coefficients = [*quadratic.matrix.entries, *quadratic.linear, quadratic.constant]
    if not all(is_algebraic(number) and is_real(number) for number in coefficients):
        raise LastuiError("domain", f"a {noun} needs real algebraic coefficients", "Leave out i, and round pi first.")
    if not isinstance(given, Equation) or given.is_implied:
        call.work.note("The expression is taken to equal 0.")
    found = conics.classified(quadratic, names, call.work)
    if found.round_kind:
        call.work.note(f"Its semi-axes are equal, so it is a {found.round_kind}.")
    return found


@operation(
    "Forms",
    {"equation": EQUATION},
    "conic(5x^2 - 4x*y + 8y^2 = 36)",
    options={"unknowns": UNKNOWNS},
    topics="ellipse, hyperbola, parabola, circle, rotate the axes, conic section",
    marking=_marking,
)
def conic(call: Call, equation: object, unknowns: Sequence[str] = ()) -> Conic:
    """Kind, new variables and standard form of a conic."""
    return _classified(call, equation, unknowns, 2)


@operation(
    "Forms",
    {"equation": EQUATION},
    "quadric(2x*y + z^2 = 1)",
    options={"unknowns": UNKNOWNS},
    topics="ellipsoid, hyperboloid, paraboloid, cone, cylinder",
    marking=_marking,
)
def quadric(call: Call, equation: object, unknowns: Sequence[str] = ()) -> Conic:
    """Kind, new variables and standard form of a quadric surface."""
    return _classified(call, equation, unknowns, 3)
