"""Lengths, other norms, and condition numbers."""

from collections.abc import Sequence
from typing import Any

from flint import fmpq

from lastui import limits
from lastui.algorithms import elimination, inverses
from lastui.catalogue.conversions import without_parameters
from lastui.catalogue.entries import operation
from lastui.catalogue.kinds import MATRIX, WORD, MatrixKind
from lastui.catalogue.scope import Call
from lastui.errors import LastuiError, quoted
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.radicals import magnitude
from lastui.exact.roots import rational_power
from lastui.exact.scalars import in_order, power, total
from lastui.exact.steps import Terms
from lastui.glyphs import subscripted
from lastui.subjects.eigen import similarity
from lastui.subjects.orthogonality import orthogonal
from lastui.subjects.orthogonality.measuring import PRODUCTS, measured_vectors, without_product

_NAMES = {"1": "1", "2": "2"} | dict.fromkeys(["inf", "infinity", "oo", "∞"], "inf")
_NAMES |= dict.fromkeys(["fro", "frobenius", "f"], "fro")


def _named(word: str, is_vector: bool = False) -> str:
    if is_vector and word.isdecimal() and len(word) < 4 and 2 < int(word) <= limits.FIELD_DEGREE:
        return word
    if word.lower() not in _NAMES:
        hint = "Choose from 1, 2, inf and fro. A vector also takes a whole number up to 100."
        raise LastuiError("domain", f"there is no norm {quoted(word)} here", hint)
    return _NAMES[word.lower()]


def _sum_of_sizes(call: Call, entries: Sequence[Scalar], name: str) -> Scalar:
    sizes = [magnitude(entry) for entry in entries]
    call.work.record("sum", name=name, terms=Terms([(1, [size]) for size in sizes]), total=(found := total(sizes)))
    return found


def _named_norm(call: Call, matrix: Matrix, word: str) -> Scalar:
    """A row counts as a vector, as a column does."""
    work, which = call.work, _named(word, matrix.is_vector)
    call.work.take_as_real(matrix)
    if which == "fro" or (which == "2" and matrix.is_vector):
        return orthogonal.length(matrix.entries, work, "v" if matrix.is_vector else "A")
    if which == "1" and matrix.is_vector:
        work.record("add sizes")
        return _sum_of_sizes(call, matrix.entries, "‖v‖₁")
    without_parameters(matrix, "this norm")
    if which == "2":
        largest = similarity.singular_values(matrix, work)[0]
    elif not matrix.is_vector:
        noun, lines = ("column", matrix.columns) if which == "1" else ("row", matrix.rows)
        work.record("add sizes by line", matrix, noun=noun)
        sums = [_sum_of_sizes(call, line, subscripted(noun[0], n)) for n, line in enumerate(lines, 1)]
        largest = max(sums, key=in_order)
    elif which == "inf":
        work.record("sizes", sizes := matrix.map(magnitude))
        largest = max(sizes.entries, key=in_order)
    else:
        powers = total(power(magnitude(entry), int(which)) for entry in matrix.entries)
        work.record("sum of powers", count=int(which), total=powers)
        return rational_power(powers, fmpq(1, int(which)))
    work.record("largest is norm", total=largest)
    return largest


@operation(
    "Applications",
    {"A": MATRIX, "p?": WORD},
    "cond([3 0; 4 5])",
    aliases="condition_number",
    topics="condition number, ill-conditioned",
)
def cond(call: Call, a: Matrix, word: str = "2") -> Scalar:
    """Condition number, in the norm 2 (the default), 1, inf or fro."""
    work, which = call.work, _named(word)
    without_parameters(a, "the condition number")
    if which != "2" and not a.is_square:
        raise LastuiError("shape", f"this norm needs a square matrix, not {a.dimensions}", "cond(A) takes any shape.")
    with work.silently():
        if elimination.rank(a, work) < min(a.shape):
            fault = "is singular" if a.is_square else "does not have full rank"
            raise LastuiError("singular", f"the matrix {fault}, so its condition number is infinite", "See rank(A).")
    if which == "2":
        values = similarity.singular_values(a, work)
        work.record("largest over smallest", part=values[0], pivot=values[-1], total=(found := values[0] / values[-1]))
        return found
    first = _named_norm(call, a, which)
    with work.silently():
        inverse = inverses.inverse(a, work)
    work.record("named", inverse, name="A⁻¹")
    second = _named_norm(call, inverse, which)
    work.record("sum", name="‖A‖·‖A⁻¹‖", terms=Terms.of_product([first, second]), total=first * second)
    return first * second


class _MeasuredKind(MatrixKind):
    takes_vectors = True


@operation(
    "Vectors",
    {"v": _MeasuredKind(takes_expressions=True), "p?": WORD},
    "norm((3, 4))",
    aliases="magnitude",
    options=PRODUCTS,
)
def norm(call: Call, v: Matrix, p: str | None = None, **options: Any) -> Scalar:
    """Length of a vector, or Frobenius norm of a matrix; p chooses another norm."""
    if p is not None:
        without_product(options, f"the norm {quoted(p)}")
        return _named_norm(call, v, p)
    product, (vector,) = measured_vectors(call, v if v.is_vector or options else Matrix([v.entries]), **options)
    call.work.take_as_real(*vector)
    if not v.is_vector and not options:
        call.work.note("This is the Frobenius norm. The spectral norm is norm(A, 2).")
    return orthogonal.length(vector, call.work, "v", product)
