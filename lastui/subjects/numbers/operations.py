"""Functions of one number or of each entry, rounding, and putting in values for parameters."""

from collections.abc import Callable, Mapping
from contextlib import suppress

from lastui import limits
from lastui.algorithms.cases.selection import selected
from lastui.catalogue.conversions import as_number, as_place
from lastui.catalogue.entries import Trait, has_trait, operation
from lastui.catalogue.kinds import ANGLE, DIGITS, ENTRIES, NUMBER, VALUE
from lastui.catalogue.scope import Call, Scope
from lastui.errors import LastuiError
from lastui.exact import functions, radicals, roots, scalars
from lastui.exact.angles import Arccosine
from lastui.exact.decimals import rounded
from lastui.exact.functions import half_turns
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial, Scalar
from lastui.exact.ring import Parameter
from lastui.exact.scalars import is_algebraic, parameters_of
from lastui.exact.values import Listing, Value, mapped, parameters_in
from lastui.syntax.names import is_parameter
from lastui.syntax.tree import Equals, MapCall, MapsTo, Node, OperationCall, name_of, names_in, walk

_SQUARE_ROOTS = "roots(x^2 - 2) gives every square root of 2 among the residues."
DEFAULT_DIGITS = 10


def _substituting(scope: Scope, node: OperationCall) -> Scope:
    """The values go in before the operand is worked out, so that `subs(rank(A), k=1)` is a direct calculation."""
    pairs = [(each.left, each.right) if isinstance(each, Equals | MapsTo) else None for each in node.arguments[1:]]
    if len(node.arguments) == 3 and pairs == [None, None]:
        pairs = [(node.arguments[1], node.arguments[2])]
    if not pairs or not all(pair and is_parameter(name_of(pair[0]) or "") for pair in pairs):
        raise LastuiError("syntax", "subs takes an expression and values for its letters", "Write subs(A, k=2).")
    values = {str(name_of(pair[0])): as_number(scope.value(pair[1])) for pair in pairs if pair}
    if len(values) < len(pairs):
        raise LastuiError("syntax", "a letter is given two values here", "Remove one.")
    for letter in sorted(_absent(scope, node.arguments[0], set(values))):
        scope.call.work.note(f"There is no {letter} in this, so its value was not used.")
    return scope.but({**scope.bindings, **values}, values)


def _absent(scope: Scope, node: Node, letters: set[str]) -> set[str]:
    """Those that are neither written, nor in a named value, nor brought in by an operation."""
    names = set(names_in(node))
    letters = letters - names - parameters_in(Listing(scope.names[name] for name in names if scope.is_defined(name)))
    calls = [each for each in walk(node) if isinstance(each, OperationCall | MapCall)]
    if any(has_trait(each, Trait.GIVES_DATA) for each in calls):
        return set()
    for call in calls if letters else ():
        with suppress(LastuiError):
            letters -= parameters_in(scope.glance(call))
    return letters


@operation("Numbers", {"x": NUMBER}, "sqrt(8) + 1/√2", traits=Trait.IS_NUMERIC, instead_of_modulo=_SQUARE_ROOTS)
def sqrt(call: Call, x: Scalar) -> Scalar:
    """Square root."""
    if parameters_of(x) and functions.exponentials_in(x):  # √(e²ᵗ) is eᵗ
        call.work.take_as_real(x)
    return radicals.sqrt(x)


@operation("Numbers", {"angle": ANGLE}, "cos(pi/6) + cos(t)^2", traits=Trait.IS_NUMERIC)
def cos(call: Call, angle: Scalar | Arccosine) -> Scalar:
    """Cosine."""
    return functions.cos(angle)


@operation("Numbers", {"angle": ANGLE}, "sin(45°)", traits=Trait.IS_NUMERIC)
def sin(call: Call, angle: Scalar | Arccosine) -> Scalar:
    """Sine."""
    return functions.sin(angle)


@operation("Numbers", {"angle": ANGLE}, "tan(pi/3)", traits=Trait.IS_NUMERIC)
def tan(call: Call, angle: Scalar | Arccosine) -> Scalar:
    """Tangent."""
    tangent = functions.tan(angle)
    call.work.divides_by(functions.cos(angle))
    return tangent


@operation("Numbers", {"x": ENTRIES}, "exp(2t)*exp(-t)", traits=Trait.GIVES_EXPONENTIALS | Trait.IS_NUMERIC)
def exp(call: Call, x: Value) -> Scalar:
    """The exponential eˣ."""
    if isinstance(x, Matrix) and x.shape != (1, 1):
        hint = "Write expm(A) for the matrix exponential, or e.^A for that of each entry."
        raise LastuiError("shape", "exp of a matrix can be read in two ways", hint)
    return functions.exp(as_number(x))


@operation("Numbers", {"x": NUMBER}, "log(8)/log(2)", aliases="ln", traits=Trait.GIVES_EXPONENTIALS | Trait.IS_NUMERIC)
def log(call: Call, x: Scalar) -> Scalar:
    """Natural logarithm of a positive number."""
    return functions.log(x)


@operation("Numbers", {"x": NUMBER}, "cosh(t)^2 - sinh(t)^2", traits=Trait.GIVES_EXPONENTIALS | Trait.IS_NUMERIC)
def cosh(call: Call, x: Scalar) -> Scalar:
    """Hyperbolic cosine."""
    return functions.cosh(x)


@operation("Numbers", {"x": NUMBER}, "2sinh(t)*cosh(t)", traits=Trait.GIVES_EXPONENTIALS | Trait.IS_NUMERIC)
def sinh(call: Call, x: Scalar) -> Scalar:
    """Hyperbolic sine."""
    return functions.sinh(x)


@operation("Numbers", {"x": NUMBER}, "tanh(t)*cosh(t)", traits=Trait.GIVES_EXPONENTIALS | Trait.IS_NUMERIC)
def tanh(call: Call, x: Scalar) -> Scalar:
    """Hyperbolic tangent."""
    return functions.tanh(x)


@operation("Numbers", {"x": NUMBER}, "acos(1/2)", aliases="arccos", traits=Trait.IS_NUMERIC)
def acos(call: Call, x: Scalar) -> Value:
    """The angle with this cosine."""
    return half_turns.acos(x)


@operation("Numbers", {"top": NUMBER, "bottom": NUMBER}, "Rational(1, 2)", modulo="any", traits=Trait.IS_NUMERIC)
def rational(call: Call, top: Scalar, bottom: Scalar) -> Scalar:
    """A quotient, as SymPy writes it."""
    call.work.divides_by(bottom)
    return top / bottom


@operation(
    "Numbers",
    {"polynomial": NUMBER, "k": VALUE},
    "root(x^3 - x - 1, 3)",
    traits=Trait.IS_NUMERIC,
    instead_of_modulo=_SQUARE_ROOTS,
)
def root(call: Call, polynomial: Scalar, k: Value) -> Scalar:
    """The k-th root of a polynomial, by real and then imaginary part."""
    letters = parameters_of(polynomial)
    if not isinstance(polynomial, Polynomial) or len(letters) != 1:
        message = "root needs a polynomial in one letter"
        raise LastuiError("domain", message, "Write root(x^3 - x - 1, 1). A cube root is 2^(1/3).")
    coefficients = polynomial.coefficients(Parameter(*letters))
    if not all(map(is_algebraic, coefficients)):
        raise LastuiError("domain", "the coefficients must be algebraic numbers", "Round pi with approx first.")
    if len(coefficients) > limits.ROOT_DEGREE + 1:
        raise limits.field_too_large()
    return roots.all_roots(coefficients)[as_place(k, len(coefficients) - 1, "root")]


@operation(
    "Parameters",
    {"A": ENTRIES, "values": VALUE},
    "subs([k 1; 1 k], k=2)",
    aliases="substitute",
    modulo="any",
    inner_scope=_substituting,
)
def subs(call: Call, value: Value, values: Mapping[str, Scalar]) -> Value:
    """Put in values for parameters.

    They are in already, apart from those for the letters of a map, which then gives way to its image.
    """
    if isinstance(value, Map) and values.keys() & {*value.letters, value.variable}:
        if any(name in (value.real or ()) and not scalars.is_real(number) for name, number in values.items()):
            raise LastuiError("domain", "this map was worked out for real inputs", "Put the value into the formula.")
        own = {name: number for name, number in values.items() if name in (*value.letters, value.variable)}
        return selected(value.image, own, call.work)
    return value


def _entrywise(call: Call, value: Value, function: Callable[[Scalar], Scalar]) -> Value:
    call.work.take_as_real(value)
    entries = value if isinstance(value, Matrix | Listing) else as_number(value)
    return mapped(entries, lambda entry: function(radicals.with_real_roots(entry)))


@operation("Basics", {"A": ENTRIES}, "conj([1+i 2])", aliases="conjugate")
def conj(call: Call, value: Value) -> Value:
    """Complex conjugate of each entry."""
    return _entrywise(call, value, scalars.conjugate)


@operation("Basics", {"A": ENTRIES}, "re([1+i 2])", aliases="real")
def re(call: Call, value: Value) -> Value:
    """Real part of each entry."""
    return _entrywise(call, value, scalars.real_part)


def _image_if_real(scope: Scope, node: OperationCall) -> str | None:
    """Books write Im for the image too. Nobody asks for the imaginary part of a map, and few for a real matrix's."""
    is_wolfram = scope.source[node.span[1] - 1] == "]"
    if node.name.lower() != "im" or len(node.arguments) != 1 or is_wolfram:
        return None
    value = scope.glance(node.arguments[0])
    is_matrix = isinstance(value, Matrix) and value.width > 1
    is_real = isinstance(value, Matrix) and all(map(scalars.is_real, value.entries))
    if isinstance(value, Map) or (is_matrix and is_real and node.name == "Im"):
        scope.call.work.note("Im is read as the image, or column space. The imaginary part is imag(…).")
        return "image"
    if is_matrix and (is_real or node.name == "Im"):
        scope.call.work.note(f"{node.name} is read as the imaginary part. The image, or column space, is image(…).")
    return None


@operation("Basics", {"A": ENTRIES}, "im([1+i 2])", aliases="imag", meant=_image_if_real)
def im(call: Call, value: Value) -> Value:
    """Imaginary part of each entry."""
    return _entrywise(call, value, scalars.imaginary_part)


@operation("Basics", {"A": ENTRIES}, "abs([3+4i -2])", traits=Trait.IS_NUMERIC)
def abs_(call: Call, value: Value) -> Value:
    """Absolute value of each entry."""
    return _entrywise(call, value, radicals.magnitude)


@operation("Basics", {"A": ENTRIES, "digits?": DIGITS}, "approx(sqrt(2), 20)", aliases="evalf vpa numeric")
def approx(call: Call, value: Value, digits: int = DEFAULT_DIGITS) -> Value:
    """Decimals, to so many significant digits."""
    call.work.rounded_to = digits
    call.work.note(f"Rounded to {digits} significant digits.")
    return rounded(value, digits) if isinstance(value, Arccosine) else mapped(value, lambda x: rounded(x, digits))
