"""Derivatives and integrals, entry by entry, and Wronskians."""

from lastui import limits
from lastui.algorithms import determinants
from lastui.algorithms.coordinates import variable_among
from lastui.catalogue.conversions import as_function, as_matrix, check_variable
from lastui.catalogue.entries import operation
from lastui.catalogue.kinds import COUNT, ENTRIES, FAMILY, LETTER, NUMBER
from lastui.catalogue.scope import Call
from lastui.errors import LastuiError
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import derivative, is_real, parameter, parameters_of, within_limit
from lastui.exact.values import Listing, Value, leaves, mapped, parameters_in
from lastui.marking.rules import Marking
from lastui.subjects.calculus import calculus, markers

_HIGHEST_ORDER = 1000


def _entries(value: Value, letter: str) -> Value:
    check_variable(value, letter)
    value = as_function(value)
    return value if isinstance(value, Scalar | Listing) else as_matrix(value)


def _letter(call: Call, value: Value, letter: str | None, example: str) -> str:
    letters = parameters_in(value)
    if letter is None and not (letter := variable_among(letters)):
        raise LastuiError("domain", "there is no x or t here to be the variable", f"Name it: {example}.")
    if len(letters) > 1 and letter in ("x", "t") and {"x", "t"} <= letters:
        call.work.note(f"The variable is {letter}.")
    return letter


@operation(
    "Functions",
    {"f": ENTRIES, "variable": LETTER, "order?": COUNT},
    "diff([t^2 e^(2t); sin(t) 1], t)",
    aliases="derivative differentiate",
)
def diff(call: Call, value: Value, letter: str, order: int = 1) -> Value:
    """Derivative, entry by entry."""
    value = _entries(value, letter)
    if isinstance(value, Scalar) and any(value == parameter(other) for other in parameters_of(value) - {letter}):
        call.work.note(f"{min(parameters_of(value))} is a constant here. dsolve(…) takes unknown functions.")
    if order > _HIGHEST_ORDER:
        raise limits.polynomial_too_large()
    for number in range(1, order + 1):
        value = mapped(value, lambda entry: within_limit(derivative(entry, letter)))
        call.work.record("derivative", value, count=number, letter=parameter(letter))
    return value


@operation(
    "Functions",
    {"f": ENTRIES, "variable": LETTER, "start?": NUMBER, "end?": NUMBER},
    "integrate(x*sin(x), x, 0, pi)",
    aliases="int integral",
    marking=lambda: Marking(markers.integral, form="functions"),
)
def integrate(call: Call, value: Value, letter: str, start: Scalar | None = None, end: Scalar | None = None) -> Value:
    """Integral, entry by entry; without limits, an antiderivative."""
    work = call.work
    work.divisors[:] = [each for each in work.divisors if letter not in parameters_of(each)]  # poles are no cases
    if start is None:
        work.note("Any constant may be added.")
        return mapped(_entries(value, letter), lambda entry: calculus.antiderivative(entry, letter, work))
    if end is None:
        raise LastuiError("syntax", "an integral has two limits, or none", "Write integrate(f, x, 0, 1).")
    if letter in work.real and not (is_real(start) and is_real(end)):
        raise LastuiError("domain", f"the integrand was worked out for real {letter}", "Give real limits.")
    return mapped(_entries(value, letter), lambda entry: calculus.integral(entry, letter, start, end, work))


@operation(
    "Functions",
    {"functions*": FAMILY},
    "wronskian(1, cos(x), sin(x))",
    options={"variable": LETTER},
    topics="independence of functions",
)
def wronskian(call: Call, *operands: Value, variable: str | None = None) -> Scalar:
    """Wronskian: the determinant of some functions and their derivatives.

    That of vector functions, such as the solutions of a system, is the determinant of those columns.
    """
    parts = list(leaves(Listing(map(as_function, operands))))
    if not parts:
        raise LastuiError("syntax", "wronskian needs some functions", "Write wronskian(cos(x), sin(x)).")
    if all(isinstance(part, Scalar) for part in parts) or (len(parts) == 1 and as_matrix(parts[0]).is_vector):
        members = [entry for part in parts for entry in as_matrix(part).entries]
        letters = parameters_in(Listing(members))
        letter = _letter(call, Listing(members), variable or (None if letters else "x"), "wronskian(f, g, variable=s)")
        for operand in operands:
            check_variable(operand, letter)
        limits.check_entries(len(members), 100 * len(members))
        call.work.record("wronski matrix", matrix := calculus.wronski_matrix(members, letter), letter=parameter(letter))
    else:
        matrix = as_matrix(parts[0] if len(parts) == 1 else Listing(parts))
        if not matrix.is_square:
            message = "the Wronskian of vectors needs as many of them as each has entries"
            raise LastuiError("shape", message, "Give two vectors in the plane, or three in space.")
        call.work.record("wronski columns", matrix)
    return determinants.determinant(matrix, call.work)
