"""What is said, or refused, where the values show that an operator may have been meant otherwise."""

from collections.abc import Sequence

from lastui.catalogue.scope import Scope, Term, ValueOrIdentity
from lastui.errors import LastuiError, Span, quoted, rewriting
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_real, parameters_of
from lastui.exact.values import Basis, Subspace
from lastui.syntax.names import is_parameter
from lastui.syntax.tree import Link, Node, Operator, Power, Transpose, Transposition, name_of, names_in

_VARIABLES = frozenset("xtn")
_FUNCTIONS = frozenset("fguδ")  # the usual letters for one that is not known


def check_transpose(scope: Scope, node: Transpose, value: ValueOrIdentity) -> None:
    letter = name_of(node.operand) or ""
    is_letter = is_parameter(letter) and not scope.is_defined(letter)
    if isinstance(value, Scalar) and node.mark is Transposition.PRIME and (is_letter or parameters_of(value)):
        hint = "For a derivative write diff(f, t), for a differential equation dsolve(…), and for a transpose ^T."
        raise LastuiError("domain", "a prime transposes a matrix, and this is an expression in letters", hint)
    if isinstance(value, Scalar) and node.mark is Transposition.PLAIN and is_letter:
        hint = f"Give it a value first, as in {letter} = (1, 2) or {letter} = ({letter}1, {letter}2)."
        raise LastuiError("name", f"{letter} is a parameter, and no vector to transpose", hint)
    if node.mark is Transposition.PRIME and (not is_real(value) if isinstance(value, Scalar) else _is_complex(value)):
        scope.call.work.note("' transposes and does not conjugate. For MATLAB's, write A^H.")
    if node.mark is Transposition.PLAIN and scope.is_defined("T") and isinstance(scope.names["T"], Scalar):
        scope.call.work.note("^T transposes, although T has a value. For that power, write ^(1*T).")


def _is_complex(value: ValueOrIdentity) -> bool:
    return isinstance(value, Matrix) and value.parts is not None and value.parts[1] is not None


def check_power(scope: Scope, node: Power, base: ValueOrIdentity) -> None:
    if node.is_entrywise or not isinstance(base, Matrix):
        return
    scope.heed_doubt(node.place)
    if node.may_be_transpose and not scope.is_defined("t"):
        base = scope.source[node.span[0] : node.place[0]]
        choices = {f"{base}^T": "for the transpose", f"{base}^(t)": "for the power"}
        raise rewriting("^t can be read in two ways here", node.span, choices)


def check_application(scope: Scope, left: Node, link: Link, value: ValueOrIdentity) -> None:
    """A letter that has no value, with a bracket straight after it: `f(x)`, or R's `t(A)`."""
    letter, inside = name_of(left) or "", names_in(link.operand)
    is_applied = link.operator is Operator.JUXTAPOSED and scope.source.startswith("(", left.span[1])
    if not is_applied or not is_parameter(letter) or scope.is_defined(letter) or letter in scope.unknowns:
        return
    if letter == "t" and isinstance(value, Matrix) and not value.is_vector:
        scope.call.work.note("t(…) is read as the letter t times the matrix. For R's transpose, write (…)^T.")
    variables = {name for name in _VARIABLES.intersection(inside) if not scope.is_defined(name)} - {letter}
    if variables and letter not in _VARIABLES | scope.hidden and (name_of(link.operand) or letter in _FUNCTIONS):
        typed = scope.source[left.span[0] : scope.source.find(")", link.operand.span[1]) + 1]
        message = f"{quoted(typed)} may be an unknown function, or a product"
        error = rewriting(message, left.span, {f"{letter}*": "before the bracket for a product"}, "name")
        error.hint += f" A function is defined first: {letter}({min(variables)}) = …."
        raise error


def check_product(scope: Scope, place: Span, before: Sequence[Term], factor: Term) -> None:
    are_matrices = isinstance(factor.value, Matrix) and any(isinstance(term.value, Matrix) for term in before)
    if are_matrices:
        scope.heed_doubt(place)
    letter = scope.source[slice(*factor.span)]
    follows_matrix = isinstance(last := before[-1].value, Matrix) and not last.is_vector
    looks_like_vector = follows_matrix and letter in ("x", "u", "v", "w", "b")
    if looks_like_vector and letter not in {*scope.names, *scope.hidden, *scope.unknowns}:
        scope.call.work.note(f"{letter} has no value, so it is a number here and no vector.")


def check_composition(operator: Operator, left: Term, right: Term) -> None:
    if operator is Operator.COMPOSED and not (isinstance(left.value, Map) and isinstance(right.value, Map)):
        raise LastuiError("syntax", "∘ composes two maps", "For matrices, write A*B, or A .* B entry by entry.")


def check_sum(scope: Scope, left: Term, right: Term, operator: Operator) -> None:
    kinds = {type(each.value) for each in (left, right) if not isinstance(each.value, Matrix)}
    if operator is Operator.PLUS and any(isinstance(each.value, Matrix) for each in (left, right)):
        if kinds == {Subspace}:
            hint = "Write a letter for each direction, as in (1, 0) + t*(1, -1)."
            raise LastuiError("domain", "a vector plus a span is a whole set of points, and no vector", hint)
        if kinds == {Basis}:
            scope.call.work.note("The basis is added as a matrix, and does not stand for its span.")
    if operator is Operator.PLUS and isinstance(left.value, Basis) and isinstance(right.value, Basis):
        scope.call.work.note("The two bases are added as matrices. For the sum of the spaces, write span(U) + span(W).")
