"""What `==` does to each pair of kinds of value."""

from lastui.algorithms import identities
from lastui.catalogue.conversions import as_matrix, sized_by
from lastui.catalogue.scope import Call, Identity, Term
from lastui.errors import LastuiError
from lastui.exact.angles import Arccosine
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Listing, Record, Value, one_matrix, parameters_in


def are_equal(call: Call, left: Term, right: Term) -> bool:
    a, b = left.value, right.value
    if isinstance(a, Identity) != isinstance(b, Identity):
        a, b = (sized_by(term, other).value for term, other in ((left, right), (right, left)))
    if isinstance(a, Identity) or isinstance(b, Identity):
        return a == b
    equal = _equal(call, a, b) or _agree_in_this_case(call, a, b)
    if not equal and (parameters_in(a) or parameters_in(b)):
        call.work.note("The two sides differ as expressions; they may still agree for special values.")
    return equal


def _agree_in_this_case(call: Call, a: Value, b: Value) -> bool:
    """With roots of parameters, or under a condition that is not solved, equal values may be written differently."""
    first, second = one_matrix(a), one_matrix(b)
    if not first or not second or first.shape != second.shape or not (first.parameters or second.parameters):
        return False
    return all(identities.are_identical(x, y, call.work) for x, y in zip(first.entries, second.entries))


def _equal(call: Call, a: Value, b: Value) -> bool:
    if isinstance(a, Record) and not isinstance(b, Matrix):
        return a.is_same_as(b)
    if isinstance(b, Matrix) and not isinstance(a, Matrix):
        a, b = b, a
    if not isinstance(a, Matrix):
        is_alike = type(a) is type(b) or isinstance(a, Listing) or (isinstance(a, Scalar) and isinstance(b, Scalar))
        return is_alike and bool(a == b)
    if isinstance(b, bool | str | Record | Arccosine) or (isinstance(b, Listing) and not b.items):
        return False
    if isinstance(b, Scalar) and a.shape != (1, 1):
        if b:
            raise LastuiError("shape", f"a {a.dimensions} matrix is compared with a number", "Compare with c*I.")
        return a.is_zero
    other = as_matrix(b)
    if isinstance(b, Listing) and other.height == 1 and a.width == 1:
        other = other.transpose()
    if a.shape != other.shape:
        call.work.note(f"The shapes differ: {a.dimensions} and {other.dimensions}.")
    return a == other
