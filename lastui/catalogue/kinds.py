"""The kinds of operand that several subjects take. A subject defines any other kind that it needs."""

from collections.abc import Callable
from typing import Any, TypeVar

from flint import fmpq

from lastui.algorithms.working import Working
from lastui.catalogue import equations
from lastui.catalogue.conversions import as_count, as_digits, as_matrix, as_number, as_whole, refused
from lastui.catalogue.entries import Binding, Kind, Operand, Question, operation_of
from lastui.catalogue.scope import Equation
from lastui.catalogue.shapes import Shaped
from lastui.errors import LastuiError, quoted, rewriting
from lastui.exact.angles import Arccosine
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial, Scalar
from lastui.exact.scalars import gaussian_parts, linear_parts, monomials_of, parameters_of
from lastui.exact.values import Value, unbraced
from lastui.syntax.names import is_parameter
from lastui.syntax.spelling import spelt
from lastui.syntax.tree import Field, Name, Node, Number, OperationCall, items_of, name_of

T = TypeVar("T")


class ValueKind(Kind):
    """An argument that is worked out and then converted. An equation stays one."""

    keeps_braces = False  # `{u, v}` stays a list, and does not become a matrix

    def __init__(self, convert: Callable[[Value], Any] = lambda value: value) -> None:
        self._convert = convert

    def bind(self, binding: Binding, operand: Operand, node: Node) -> Any:
        if equations.stands_for_equation(node, binding.operation.equations):
            return equations.equation(binding.scope, node)
        value = binding.scope.value(node)
        return self.accepted(binding, node, value if self.keeps_braces else unbraced(value))

    def accepted(self, binding: Binding, node: Node, value: Value) -> Any:
        """The operand, once the argument has its value."""
        name, scope = name_of(node), binding.scope
        if name and binding.operation.takes.vectors and (vector := _in_i_and_k(value)):
            scope.call.work.note(
                f"{name} is read as a vector in i, j and k. A complex number stands in brackets: [{name}]."
            )
            value = vector
        if self.has_shape and name and not scope.is_defined(name) and name.upper() in scope.names:
            scope.call.work.note(f"{name} is a parameter here, and not the same as {name.upper()}.")
        is_map_for_matrix = isinstance(value, Map) and not binding.values and self.is_one_matrix(1)
        return value if is_map_for_matrix else self.converted(value)

    def converted(self, value: Value) -> Any:
        return self._convert(value)


def _in_i_and_k(value: Value) -> Matrix | None:
    """`2i + 3k` has no j, so a name holds it as a number until a vector is wanted."""
    parts = linear_parts(value, ["k"]) if isinstance(value, Polynomial) and parameters_of(value) == {"k"} else None
    along = parts and gaussian_parts(parts[1])
    is_vector = parts and along and isinstance(parts[0], fmpq) and along[1] and not along[0]
    return Matrix.column_of([along[1], along[0], parts[0]]) if parts and along and is_vector else None


class WholeKind(ValueKind):
    under_modulus = "whole"


class AnyKind(ValueKind):
    keeps_braces = True


class AnyOrEquationKind(AnyKind):
    equations = "algebra"


class EquationKind(AnyOrEquationKind):
    """An equation, or an expression in letters that stands for its equation with 0."""

    def accepted(self, binding: Binding, node: Node, value: Value) -> Any:
        if binding.values or not isinstance(value, Scalar):
            return super().accepted(binding, node, value)
        found = equations.expression(binding.scope, node, value)
        return found if isinstance(found, Equation) else self.converted(found)


class EntriesKind(ValueKind):
    """Any value, for an operation that works entry by entry."""

    has_shape = True


class FamilyKind(AnyKind):
    """Vectors, matrices, polynomials or functions: one of them, a list, or the columns of a matrix."""

    has_shape = holds_members = takes_vectors = True

    def bind(self, binding: Binding, operand: Operand, node: Node) -> Any:
        if isinstance(node, OperationCall) and node.name == "im":  # where a space is wanted, it is what Im is
            node = node._replace(name="Im")
        return super().bind(binding, operand, node)


class MatrixKind(ValueKind):
    """A number may stand for a 1×1 matrix. So may an expression, unless it could be a quadratic form."""

    has_shape = True

    def __init__(self, takes_expressions: bool = False) -> None:
        super().__init__(as_matrix)
        self.takes_expressions = takes_expressions

    def is_one_matrix(self, operands: int) -> bool:
        return True

    def accepted(self, binding: Binding, node: Node, value: Value) -> Any:
        is_expression = isinstance(value, Scalar) and parameters_of(value) and not _in_i_and_k(value)
        if not binding.values and is_expression and isinstance(value, Scalar) and not self.takes_expressions:
            if _is_form(value) and not self.takes_vectors:
                typed, message = spelt(node), "this may be a quadratic form, or a 1×1 matrix"
                choices = {f"quadform({typed})": "for the matrix of the form", f"[{typed}]": "for 1×1"}
                raise rewriting(message, node.span, choices, "shape")
            binding.scope.call.work.note(f"{quoted(spelt(node))[1:-1]} is a number here, and is taken as a 1×1 matrix.")
        return super().accepted(binding, node, value)


def _is_form(value: Scalar) -> bool:
    """Whether it has degree two in several of the usual coordinates."""
    coordinates = {letter for letter in parameters_of(value) if letter[0] in "xyz"}
    terms = monomials_of(value) if isinstance(value, Polynomial) and len(coordinates) > 1 else ()
    return max((sum(n for atom, n in term if atom.parameters & coordinates) for _, term in terms), default=0) == 2


class SquareKind(MatrixKind):
    def need(self, shape: Shaped) -> str | None:
        return None if shape.height == shape.width else "needs a square matrix"


class VectorKind(MatrixKind):
    takes_vectors = True

    def need(self, shape: Shaped) -> str | None:
        return None if 1 in shape[1:] else "needs a vector, as one row or one column"

    def is_one_matrix(self, operands: int) -> bool:
        return False


class WordKind(ValueKind):
    """It needs no quotes."""

    def bind(self, binding: Binding, operand: Operand, node: Node) -> Any:
        if isinstance(node, Number):
            return node.digits
        if isinstance(node, Name) and not binding.scope.is_defined(node.name):
            return node.name
        return super().bind(binding, operand, node)


class TextKind(ValueKind):
    def bind(self, binding: Binding, operand: Operand, node: Node) -> Any:
        if isinstance(node, Field):
            raise LastuiError("syntax", "the name of a file stands in quotes", f'Write "{spelt(node)[:60]}".')
        return super().bind(binding, operand, node)


class LetterKind(Kind):
    names_variables = True

    def bind(self, binding: Binding, operand: Operand, node: Node) -> str:
        if not is_parameter(name := name_of(node) or ""):
            raise LastuiError("domain", "expected the letter of a variable", "Put a small letter here, such as t.")
        return name


class UnknownsKind(Kind):
    """An option with letters that stand for themselves, whatever is assigned to them."""

    def bind(self, binding: Binding, operand: Operand, node: Node) -> list[str]:
        names = [name_of(item) or "" for item in items_of(node)]
        if not all(is_parameter(name.lower()) for name in names) or len(set(names)) < len(names):
            message = "the unknowns must be different small letters"
            raise LastuiError("domain", message, "Write unknowns=(x, y).", node.span)
        return names

    def given(self, binding: Binding) -> list[str]:
        return [name for o, node in binding.named if o.kind is self for name in self.bind(binding, o, node)]

    def prepared(self, binding: Binding) -> Binding:
        scope = binding.scope.but(hidden=(unknowns := self.given(binding)))
        if unknowns:
            equations.require_some(scope, unknowns, [node for _, node in binding.positional])
        return binding._replace(scope=scope)


class VariablesKind(UnknownsKind):
    names_variables = True


class QuestionKind(Kind):
    """An argument that is not worked out yet, for an operation on operations."""

    def bind(self, binding: Binding, operand: Operand, node: Node) -> Question | Equation:
        if self.equations and equations.is_equation(node):
            return equations.equation(binding.scope, node)
        return binding.question_in(binding.scope, node)


def exactly(kind: type[T], wanted: str) -> Callable[[object], T]:
    def convert(value: object) -> T:
        if not isinstance(value, kind):
            raise refused(wanted, value)
        return value

    return convert


MATRIX, SQUARE, VECTOR = MatrixKind(), SquareKind(), VectorKind()
BLOCK, SQUARE_BLOCK = MatrixKind(takes_expressions=True), SquareKind(takes_expressions=True)
ENTRIES, FAMILY, VALUE = EntriesKind(), FamilyKind(), AnyKind()
NUMBER, EQUATION = ValueKind(as_number), EquationKind()
ANGLE = ValueKind(lambda value: value if isinstance(value, Arccosine) else as_number(value))
WHOLE, COUNT, DIGITS = WholeKind(as_whole), WholeKind(as_count), WholeKind(as_digits)
POSITION = WholeKind()  # of a row or a column, which the operation checks against its matrix
TRUTH = ValueKind(exactly(bool, "true or false"))
TEXT, WORD = TextKind(exactly(str, 'a text in quotes, such as "a.csv"')), WordKind(exactly(str, "a word"))
LETTER, UNKNOWNS, VARIABLES, QUESTION = LetterKind(), UnknownsKind(), VariablesKind(), QuestionKind()
MEMBERS = {"A": FAMILY, "more*": FAMILY}


def rounding_of(node: Node, work: Working) -> int | None:
    """The digits to show, if the last thing done was to round."""
    entry = operation_of(node)
    return work.rounded_to if entry and any(operand.kind is DIGITS for operand in entry.operands) else None
