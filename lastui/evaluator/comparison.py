"""What `==` compares, for each pair of kinds of value. `algorithms/equality.py` then decides."""

from lastui.algorithms import equality
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import sized_by
from lastui.catalogue.scope import Call, Identity, Term
from lastui.display.output import shown
from lastui.errors import LastuiError, rewriting
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Basis, Listing, PointSet, Record, Subspace, Value, one_matrix, parameters_in, span_of


def are_equal(call: Call, left: Term, right: Term) -> bool:
    a, b = left.value, right.value
    if isinstance(a, Identity) != isinstance(b, Identity):
        a, b = (sized_by(term, other).value for term, other in ((left, right), (right, left)))
    a, b = (each.factor if isinstance(each, Identity) else each for each in (a, b))
    if (sets := _as_sets(a, b) or _as_sets(b, a)) is not None:
        call.work.note("The two sides are compared as sets of points.")
        return equality.are_same_set(*sets)
    if isinstance(a, Record) and (is_same := a.is_same_as(b)) is not None:
        return is_same
    first, second = _alike(call.work, *((b, a) if isinstance(b, Matrix) and not isinstance(a, Matrix) else (a, b)))
    if (witness := equality.difference(first, second, call.work)) is None:
        return True
    _refuse_if_alike_otherwise(left, right)
    if parameters_in(Listing([a, b])):
        point = witness.point or _point_apart(first, second)
        at = f", as for {', '.join(f'{letter} = {shown(x)}' for letter, x in point.items())}" if point else ""
        call.work.note(f"The two sides differ as expressions{at}; they may still agree for special values.")
    return False


def _point_apart(first: Value, second: Value) -> equality.Point:
    a, b = one_matrix(first), one_matrix(second)
    gaps = (a - b).entries if a and b and a.shape == b.shape and not (a.modulus or b.modulus) else []
    return next(filter(None, (equality.counterexample(gap) for gap in gaps if gap)), {})


def _as_sets(first: Value, second: Value) -> tuple[PointSet, PointSet] | None:
    """Beside a line, a plane or a solution, a basis stands for its span, and a vector for one point."""
    is_trivial = isinstance(first, Basis | Subspace) and not first.items
    ours = PointSet(None, []) if is_trivial else first.as_set() if isinstance(first, Record) else None
    if ours is None:
        return None
    if isinstance(second, Record):
        return (ours, theirs) if type(first) is not type(second) and (theirs := second.as_set()) else None
    if isinstance(second, Basis | Subspace):
        return (ours, span) if (span := span_of(second)) and not is_trivial else None
    if isinstance(second, Listing) and not second.items:
        return None if is_trivial else (ours, PointSet(None, [], is_empty=True))
    if (vector := one_matrix(second)) is None or not vector.is_vector:
        return None
    if (swept := equality.swept_by(vector, letters := sorted(vector.parameters - parameters_in(first)))) is None:
        raise equality.not_linear_in(letters)
    return ours, PointSet(None, []) if vector.is_zero and vector.shape == (1, 1) else swept  # 0 is the origin


def _alike(work: Working, a: Value, b: Value) -> tuple[Value, Value]:
    """Beside a matrix, a number or a list is one too."""
    if not isinstance(a, Matrix) or (other := one_matrix(b)) is None:
        return a, b
    if isinstance(b, Scalar) and a.shape != (1, 1):
        if b:
            raise LastuiError("shape", f"a {a.dimensions} matrix is compared with a number", "Compare with c*I.")
        other = Matrix.filled(*a.shape, b)
    if isinstance(b, Listing) and other.height == 1 and a.width == 1:
        other = other.transpose()
    if a.shape != other.shape:
        work.note(f"The shapes differ: {a.dimensions} and {other.dimensions}.")
    return a, other


def _refuse_if_alike_otherwise(left: Term, right: Term) -> None:
    """Lists that differ may be bases of one space, or one set in two orders."""
    a, b = left.value, right.value
    first, second = (term.source[slice(*term.span)] for term in (left, right))
    span = left.span[0], right.span[1]
    if isinstance(a, Basis) and isinstance(b, Basis) and (spans := _spans(a, b)):
        if equality.are_same_set(*spans):
            choices = {
                f"span({first}) == span({second})": "for the spaces",
                f"[{first}] == [{second}]": "for the vectors",
            }
            raise rewriting("these are different bases of one space", span, choices, "domain")
    elif any(text.startswith("{") for text in (first, second)) and any(isinstance(x, Listing) for x in (a, b)):
        ours, theirs = _members(a), _members(b)
        if len(ours) == len(theirs) and all(ours.count(each) == theirs.count(each) for each in ours) and ours != theirs:
            message = "these have the same members in another order, and == compares lists in order"
            raise LastuiError("domain", message, "Put them in the same order, or use check(…), which takes any.")


def _spans(*bases: Basis) -> tuple[PointSet, PointSet] | None:
    """Unlike `span_of`, of matrices too."""
    first, second = ([item for item in basis.items if isinstance(item, Matrix)] for basis in bases)
    return (PointSet(None, first), PointSet(None, second)) if first and second else None


def _members(value: object) -> list[Value]:
    return list(value.items if isinstance(value, Listing) else value.entries if isinstance(value, Matrix) else ())
