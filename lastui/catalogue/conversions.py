"""Values as the numbers, matrices and words that an operation needs, with an error that says what was expected."""

from collections.abc import Sequence
from typing import TypeGuard

from flint import fmpq

from lastui import limits
from lastui.catalogue.scope import Equation, Identity, Term, unsized
from lastui.errors import ErrorKind, LastuiError, nearest
from lastui.exact.angles import Arccosine
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_integer, parameters_of
from lastui.exact.values import Basis, Listing, Record, Subspace, Value, described, one_matrix, parameters_in


def refused(wanted: str, value: object) -> LastuiError:
    hint = f"Put {wanted} here."
    if isinstance(value, Record):
        hint = f"Pick a field, such as .{'x' if 'x' in value.fields else next(iter(value.fields))}."
    if isinstance(value, Map):
        hint = "matrixof(T) gives its matrix, and T(v) an image."
    if isinstance(value, Arccosine):
        hint = "Round it first with approx(…, digits)."
    kind: ErrorKind = "shape" if isinstance(value, Matrix) else "domain"
    return LastuiError(kind, f"expected {wanted}, not {described(value)}", hint)


def as_matrix(value: object) -> Matrix:
    if (matrix := one_matrix(value)) is None:
        raise refused("a matrix", value)
    return matrix


def as_number(value: object) -> Scalar:
    if isinstance(value, Matrix) and value.shape == (1, 1):
        return value[0, 0]
    if isinstance(value, Scalar):
        return value
    raise refused("a number", value)


def as_function(value: Value) -> Value:
    """After `p(x) = 1 + x`, p stands for that polynomial where one is expected."""
    return value.image if isinstance(value, Map) and value.is_function else value


def is_basis(value: object) -> TypeGuard[Listing]:
    return isinstance(value, Subspace) or (isinstance(value, Basis) and bool(value.items))


def is_space(value: object) -> TypeGuard[Listing]:
    """Whether it stands for all that it spans. Any other basis of one vector may stand for that vector."""
    return is_basis(value) and (isinstance(value, Subspace) or len(value.items) > 1)


def check_variable(value: Value, variable: str) -> None:
    """After `f(t) = t^2`, f is not meant as a constant where the variable is x."""
    if isinstance(value, Map) and (function := value).is_function:
        (own,) = function.letters
        if own != variable and parameters_in(function.image) & {own, variable} == {own}:
            message = f"this is a function of {own}, and the variable here is {variable}"
            raise LastuiError("domain", message, f"Say where it is taken: f({variable}), or f({own}) for a constant.")


def as_whole(value: object) -> int:
    number = as_number(value)
    if not isinstance(number, fmpq) or not is_integer(number):
        raise LastuiError("domain", "expected a whole number", "Put a whole number here.")
    return int(number.p)


def as_count(value: object) -> int:
    if (number := as_whole(value)) < 1:
        raise LastuiError("domain", "expected a whole number of 1 or more", "Put a positive whole number here.")
    return number


def as_digits(value: object) -> int:
    if (number := as_count(value)) > limits.DIGITS:
        raise limits.too_many_digits()
    return number


def as_place(value: object, count: int, noun: str) -> int:
    """A row or a column as people count it, as Python counts it."""
    if not 1 <= (number := as_whole(value)) <= count:
        named = f"{noun} {number}" if abs(number) < 10**18 else f"such {noun}"
        hint = f"They count from 1 to {count}." if count else "The list is empty."
        raise LastuiError("domain", f"there is no {named} here", hint)
    return number - 1


def zero_and_letters(given: object) -> tuple[Scalar, frozenset[str]]:
    """An equation as the expression that is zero, or an expression as it is; and the letters written in it."""
    if not isinstance(given, Equation):
        return as_number(given), parameters_of(as_number(given))
    if len(given.zeros) != 1:
        raise LastuiError("shape", "this is an equation of matrices", "Give one equation, with a number on each side.")
    return given.zeros[0], given.letters


def one_of(word: str, choices: Sequence[str], noun: str) -> str:
    folded = "".join(filter(str.isalnum, word.lower()))
    if folded not in choices:
        guess = nearest(folded, choices)
        hint = (f"Did you mean {guess}? " if guess else "") + f"Choose from {', '.join(choices)}."
        raise LastuiError("name", f"there is no {noun} {folded[:30]} here", hint)
    return folded


def upright(right: Matrix, height: int) -> Matrix:
    return right if right.height == height else right.transpose()


def field_of(value: object, name: str) -> Value:
    if not isinstance(value, Record):
        raise LastuiError("domain", f"{described(value)} has no fields", "Fields belong to records: lu(A).U.")
    return value[name]


def sized_by(term: Term, neighbour: Term) -> Term:
    if not isinstance(term.value, Identity):
        return term
    if not isinstance(neighbour.value, Matrix):
        raise unsized()
    return term._replace(value=term.value.sized(neighbour.value.height))


def without_parameters(matrix: Matrix, name: str) -> None:
    if matrix.parameters:
        message = f"{name} depends on signs, which parameters do not have"
        raise LastuiError("domain", message, "Put in values with subs first.")
