"""What the operators do to each pair of kinds of value."""

from collections.abc import Sequence

from flint import fmpq

from lastui import limits
from lastui.algorithms import products
from lastui.catalogue.conversions import as_matrix, as_number, sized_by
from lastui.catalogue.entries import OperatorForm, by_operator
from lastui.catalogue.scope import BROADCAST_NOTE, Call, Identity, Term, ValueOrIdentity
from lastui.errors import LastuiError, located
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.scalars import bits_of, dot, is_integer, is_real, parameters_of, sign, within_limit
from lastui.exact.values import Value, one_matrix
from lastui.syntax.tree import Operator

_VECTOR_PRODUCTS: dict[Operator, OperatorForm] = {Operator.DOT: "u·v", Operator.CROSS: "u×v"}
_NOUNS = {"A+B": "a sum", "A-B": "a difference", "A*B": "a product", "A.*B": ".*", "A^n": "a power"}


def arithmetical(term: Term) -> Term:
    """Lists take part in arithmetic as the matrices that they make."""
    if isinstance(term.value, Arccosine) and (angle := functions.as_scalar(term.value)):
        return term._replace(value=angle)
    if isinstance(term.value, Scalar | Identity):
        return term
    with located(term.span):
        return term._replace(value=one_matrix(term.value) or as_number(term.value))


def run(call: Call, form: OperatorForm, terms: Sequence[Term], *numbers: Scalar) -> Value:
    """The catalogue's operation for an operator on matrices."""
    operation = by_operator(form)
    operation.check_shapes(terms, _NOUNS.get(form, ""))
    matrices = [as_matrix(term.value) for term in terms]
    with call.work.on(*matrices):
        return operation.run(call, *matrices, *numbers)


def negated(value: ValueOrIdentity) -> ValueOrIdentity:
    if isinstance(value, Identity):
        return Identity(-value.factor)
    return -value if isinstance(value, Scalar) else -as_matrix(value)


def added(call: Call, left: Term, right: Term, operator: Operator) -> ValueOrIdentity:
    a, b = left.value, right.value
    if isinstance(a, Scalar) and isinstance(b, Scalar):
        return within_limit(a + b if operator is Operator.PLUS else a - b)
    if isinstance(a, Identity) and isinstance(b, Identity):
        return Identity(a.factor + b.factor if operator is Operator.PLUS else a.factor - b.factor)
    terms = [sized_by(left, right), sized_by(right, left)]
    for place, (number, other) in enumerate((terms, terms[::-1])):
        if isinstance(number.value, Scalar) and isinstance(other.value, Matrix):
            scalar = number.label("c")
            multiple = f"{scalar}*I" if scalar.isalpha() else f"{scalar}I" if scalar.isalnum() else f"({scalar})I"
            sides = [multiple, other.label("A")]
            diagonal = f" {operator.value} ".join(sides[::-1] if place else sides)
            call.work.note(f"{BROADCAST_NOTE} For the diagonal alone, write {diagonal}.")
            terms[place] = number._replace(value=Matrix.filled(*other.value.shape, number.value))
    return run(call, "A+B" if operator is Operator.PLUS else "A-B", terms)


def product(call: Call, factors: Sequence[Term]) -> ValueOrIdentity:
    """Scalars commute, so they are gathered first, and the matrices are multiplied in the cheapest order."""
    scalar: Scalar = ONE
    matrices: list[Term] = []
    for factor in factors:
        value = factor.value
        if not isinstance(value, Matrix):
            scalar = within_limit(scalar * (value.factor if isinstance(value, Identity) else as_number(value)))
            continue
        while matrices and as_matrix(matrices[-1].value).width != value.height and (count := _one_by_one(matrices)):
            scalar *= products.chain([as_matrix(term.value) for term in matrices[-count:]], call.work)[0, 0]
            del matrices[-count:]
        if matrices and value.shape == (1, 1) and as_matrix(matrices[-1].value).width != 1:
            scalar *= value[0, 0]
            continue
        if matrices:
            with located((matrices[-1].span[0], factor.span[1])):
                by_operator("A*B").check_shapes([matrices[-1], factor], _NOUNS["A*B"])
        matrices.append(factor)
    if not matrices:
        return Identity(scalar) if any(isinstance(factor.value, Identity) for factor in factors) else scalar
    result = products.chain([as_matrix(term.value) for term in matrices], call.work)
    return result if scalar == 1 else run(call, "c*A", [matrices[0]._replace(value=result)], scalar)


def product_of_vectors(operator: Operator, left: Term, right: Term) -> OperatorForm | None:
    """`u·v` or `u×v`, where the shapes allow no matrix product."""
    u, v = left.value, right.value
    are_vectors = isinstance(u, Matrix) and isinstance(v, Matrix) and u.is_vector and u.shape == v.shape != (1, 1)
    return _VECTOR_PRODUCTS.get(operator) if are_vectors else None


def _one_by_one(matrices: Sequence[Term]) -> int:
    """How many of the last factors multiply to a 1×1 matrix, which is a number where the shapes allow nothing else."""
    heights = [as_matrix(term.value).height for term in reversed(matrices)]
    return heights.index(1) + 1 if as_matrix(matrices[-1].value).width == 1 and 1 in heights else 0


def contracted(call: Call, left: Term, right: Term) -> ValueOrIdentity:
    """`u.dot(v)`: nothing is conjugated, and a vector stands whichever way fits."""
    a, b = left.value, right.value
    if isinstance(a, Matrix) and isinstance(b, Matrix) and a.is_vector and a.shape == b.shape:
        return dot(a.entries, b.entries)
    if isinstance(a, Matrix) and isinstance(b, Matrix) and b.height == 1 < a.width == b.width:
        return as_matrix(product(call, [left, right._replace(value=b.transpose())])).transpose()
    return product(call, [left, right])


def reciprocal(call: Call, divisor: Term) -> Scalar:
    if isinstance(divisor.value, Identity) or (isinstance(divisor.value, Matrix) and divisor.value.shape != (1, 1)):
        raise LastuiError("shape", "there is no division by a matrix", "Multiply by its inverse: A*inv(B).")
    number = as_number(divisor.value)
    call.work.divides_by(number)
    return 1 / number


def left_divided(call: Call, left: Term, right: Term) -> ValueOrIdentity:
    """The one solution of Ax = b."""
    if not isinstance(left.value, Matrix):
        raise LastuiError("shape", "\\ needs a matrix on its left", "Divide by a number with /, and multiply with *.")
    a, b = left.value, as_matrix(sized_by(right, left).value)
    if a.height != b.height:
        message = f"\\ needs as many rows on its right as on its left; they are {a.dimensions} and {b.dimensions}"
        raise LastuiError("shape", message, "Give the right side as a column: (1, 2).")
    return run(call, "A\\b", [left, right._replace(value=b)])


def entrywise(call: Call, left: Term, right: Term, operator: Operator) -> ValueOrIdentity:
    left, right = sized_by(left, right), sized_by(right, left)
    if operator is Operator.ENTRYWISE_OVER:
        divisor = right
        inverted = as_matrix(right.value).map(lambda entry: reciprocal(call, divisor._replace(value=entry)))
        right = right._replace(value=inverted if isinstance(right.value, Matrix) else inverted[0, 0])
    if isinstance(left.value, Matrix) and isinstance(right.value, Matrix):
        return run(call, "A.*B", [left, right])
    return product(call, [left, right])


def raised(call: Call, base: Term, exponent: Term) -> ValueOrIdentity:
    with located(exponent.span):
        if isinstance(exponent.value, Matrix) and isinstance(base.value, Scalar) and base.value == functions.EULER:
            return run(call, "e^A", [exponent])
        amount = as_number(exponent.value)
        if isinstance(base.value, Identity) and not (is_integer(amount) or parameters_of(amount)):
            raise LastuiError("domain", "a matrix has only whole powers", "Give a whole number. A^T transposes.")
    if isinstance(base.value, Matrix):
        try:
            return run(call, "A^n", [base], amount)
        except LastuiError as error:
            raise (error if is_integer(amount) or error.kind != "domain" else error.at(exponent.span)) from None
    number = base.value.factor if isinstance(base.value, Identity) else as_number(base.value)
    if isinstance(amount, fmpq):
        if amount < 0:
            call.work.divides_by(number)
        if amount.q % 2 and amount.q > 1 and not parameters_of(number) and is_real(number) and sign(number) < 0:
            call.work.note("An odd root of a negative number is taken to be the real one.")
    result = functions.raised(number, amount)
    if letters := sorted(functions.whole_letters(result) & parameters_of(amount)):
        call.work.note(f"In this power, {' and '.join(letters)} must be whole.")
    elif parameters_of(amount) and not functions.is_positive(number):
        call.work.take_as_whole(sorted(parameters_of(amount)))
    return Identity(result) if isinstance(base.value, Identity) else result


def raised_to_each(call: Call, base: Term, exponents: Matrix, exponent: Term) -> Matrix:
    return exponents.map(lambda entry: as_number(raised(call, base, exponent._replace(value=entry))))


def raised_entrywise(call: Call, matrix: Matrix, base: Term, exponent: Term) -> Matrix:
    if isinstance(exponent.value, fmpq):
        bits = sum(max(bits_of(entry) - 1, 0) for entry in matrix.entries if isinstance(entry, fmpq))
        limits.check_bits(1, bits * int(abs(exponent.value).floor()))
    return matrix.map(lambda entry: as_number(raised(call, base._replace(value=entry), exponent)))
